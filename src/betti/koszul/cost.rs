//! What the rank of a block is expected to cost. The figures decide the order of the work and the route, never a result.

use crate::tuning::{
    BYTES_FOR_A_DENSE_ENTRY, BYTES_FOR_AN_ENTRY, PRODUCTS_FOR_A_LANCZOS_ENTRY, SECONDS_FOR_A_BLOCK,
    SECONDS_FOR_A_DENSE_ENTRY, SECONDS_FOR_A_PRODUCT, SECONDS_FOR_AN_ENTRY,
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Cost {
    /// On one core.
    pub seconds: f64,
    pub bytes: f64,
}

impl Cost {
    /// The cost of this and then another.
    pub fn then(self, other: Cost) -> Cost {
        Cost { seconds: self.seconds + other.seconds, bytes: self.bytes.max(other.bytes) }
    }
}

/// For making a matrix with so many entries.
pub(super) fn of_entries(entries: f64) -> Cost {
    Cost {
        seconds: SECONDS_FOR_A_BLOCK + SECONDS_FOR_A_DENSE_ENTRY * entries,
        bytes: BYTES_FOR_A_DENSE_ENTRY * entries,
    }
}

/// The products x_i·m, for the basis elements m that some variable does not kill.
#[derive(Clone, Copy)]
pub(super) struct Density {
    /// The share that are not 0.
    pub share: f64,
    /// The average number of terms in those.
    pub terms: f64,
}

/// For a block of Λ^p V ⊗ M → Λ^{p−1} V ⊗ M.
///
/// Pivots that need no arithmetic leave a *gap* of g rows or columns, which costs g sweeps through the entries and a dense
/// elimination. With one term in a product, g measured 9%, 3.4% and 1.1% of the shorter side where the other was 1.08, 1.28 and
/// 1.49 times as long. With many terms it is about half.
///
/// If the rank `reaches_its_bound`, the Lanczos method can replace the elimination. That was seen to pay only with many terms.
pub(super) fn of_block(
    p: usize,
    rows: f64,
    columns: f64,
    Density { share, terms }: Density,
    reaches_its_bound: bool,
) -> Cost {
    let (short, long) = (rows.min(columns), rows.max(columns));
    let entries = rows * p as f64 * share * terms;
    let sparse_share = 0.13 * (short / long.max(1.0)).powf(5.7);
    let gap = short * sparse_share.max(0.5 * (1.0 - 1.0 / terms.max(1.0)));
    let most = if reaches_its_bound && terms > 2.0 { PRODUCTS_FOR_A_LANCZOS_ENTRY } else { f64::INFINITY };
    let products = gap * (4.0 * entries + gap * (gap / 3.0).min(most));
    Cost {
        seconds: SECONDS_FOR_A_BLOCK + SECONDS_FOR_AN_ENTRY * (entries + long) + SECONDS_FOR_A_PRODUCT * products,
        bytes: BYTES_FOR_AN_ENTRY * (entries + rows + columns) + 4.0 * gap * gap,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_square_or_dense_block_costs_more_than_a_long_sparse_one() {
        let seconds = |rows, terms| of_block(5, rows, 1e6, Density { share: 1.0, terms }, false).seconds;
        assert!(seconds(1e6, 1.0) > 10.0 * seconds(5e5, 1.0) && seconds(5e5, 10.0) > 10.0 * seconds(5e5, 1.0));
    }
}
