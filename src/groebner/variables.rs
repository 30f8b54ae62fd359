//! The order of the variables, which decides how small the Gröbner basis and the subring are.

use std::cmp::Reverse;

use wtate_kernels::Field;

use crate::groebner::Basis;
use crate::polynomial::Key;
use crate::sort::Arrange;
use crate::{Context, Matrix, Result};

/// The variables with those first that the module is likely to be finite without, and how many those are.
///
/// A variable with no pure power in some row has its coordinate point in the support, so it must come
/// late. So must d of the variables whose weights share a factor, if the support meets their span in
/// dimension d. Otherwise heavy variables come first, since the rank over the last ones grows with
/// their weights. Any order gives the same results.
pub(crate) fn best_order<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<(Vec<usize>, usize)> {
    let weights = matrix.ring().weights();
    let mut pure = Vec::new();
    for (key, _) in matrix.columns().iter().flat_map(|column| column.terms()) {
        let mut support = key.exponents().iter().enumerate().filter(|(_, e)| **e > 0);
        if let (Some((k, _)), None) = (support.next(), support.next()) {
            pure.push((k, key.component()));
        }
    }
    pure.sort_unstable();
    pure.dedup();
    let mut rows = vec![0; weights.len()];
    pure.iter().for_each(|&(k, _)| rows[k] += 1);
    let mut must_stay: Vec<bool> = rows.iter().map(|&count| count < matrix.target().len()).collect();
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.arrange_by_key(|&k| Reverse(weights[k]));
    let mut factors: Vec<u32> = order.iter().map(|&k| weights[k]).collect();
    factors.dedup();
    for factor in factors {
        let mut span: Vec<usize> = order.iter().copied().filter(|&k| weights[k].is_multiple_of(factor)).collect();
        span.arrange_by_key(|&k| must_stay[k]);
        if span.len() >= 2 && span.len() + 2 <= weights.len() {
            let dimension = Basis::new(&matrix.on_variables(&span), context)?.hilbert_series(context)?.dimension();
            span.iter().rev().take(dimension.unwrap_or(0)).for_each(|&k| must_stay[k] = true);
        }
    }
    order.arrange_by_key(|&k| must_stay[k]);
    Ok((order, must_stay.iter().filter(|&&stays| !stays).count()))
}

/// The matrix over the ring with its variables in the best order.
pub(crate) fn in_best_order<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
    Ok(matrix.on_variables(&best_order(matrix, context)?.0))
}
