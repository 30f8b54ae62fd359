//! Cohomology from the Tate resolution: the cone of the minimal free flag resolution of R(M_{≥r}).
//!
//! A basis of H^i(F(j)) is a basis of the summand ω_E(−j; i)^h. Write T(j, i) for the piece in the bidegree
//! of those generators, so that T(j, i) = ⊕_I H^(i − |I|)(F(j + a_I)) ⊗ e_I. Before the generators of twist
//! j < r are added, the homology at T(j, i + 1) is H^i(F(j)). It vanishes for i > dim F and for i + j ≥ r,
//! so only monomials with |I| ≤ dim F + 2 are ever needed.

use wtate_kernels::{Field, Progress};

use super::local::Local;
use super::table::{Numbers, Stopped};
use crate::exterior::{Algebra, Cone, Search, Truncation};
use crate::groebner::Basis;
use crate::{Context, Count, Method, Pieces, Result, Series, limits, tuning};

/// The paper's algorithm for the stack, for all the twists of a window at once. The table gets `count` rows.
///
/// | Step | The paper | Here |
/// |---|---|---|
/// | 1 | r = reg M, or one more | The argument `r` |
/// | 2 | For j ≥ r, h^0 is dim M_j and all else is 0 | The table starts as the Hilbert function |
/// | 3 | h^i(F(j)) = 0 for i + j ≥ r | The levels in [`search`] |
/// | 4 | A finite piece of R(M_{≥r}) | [`Truncation`], read in the twists j < r only |
/// | 5 | Its minimal free flag resolution | [`resolve`] |
/// | 6 | h^i(F(j)) counts the generators in one bidegree | The columns that [`sweep`] reports |
pub(super) fn table<F: Field>(
    basis: Basis<F>,
    hilbert: &Series,
    r: i64,
    count: usize,
    (lo, hi): (i64, i64),
    context: &Context,
) -> Result<Numbers, Stopped> {
    let mut rows = Local { hilbert: hilbert.clone(), modules: Vec::new() }.rows(count, lo, hi, context)?;
    // The lowest twist that is right so far.
    let mut lowest = r.max(lo);
    let mut record = |twist: i64, column: &[usize]| {
        lowest = twist;
        if twist <= hi {
            rows.iter_mut().zip(column).for_each(|(row, &h)| row[(twist - lo) as usize] = Count::from(h as u64));
        }
    };
    let outcome = match hilbert.dimension() {
        _ if r <= lo => Ok(()),
        Some(dimension @ 1..) => sweep(&Pieces::new(basis), r, dimension - 1, lo, context, &mut record),
        // The sheaf of a module of finite length is 0.
        _ => {
            (lo..r.min(hi + 1)).rev().for_each(|twist| record(twist, &[0]));
            Ok(())
        }
    };
    let Err(error) = outcome else {
        return Ok(Numbers { method: Method::Tate, lowest: lo, rows });
    };
    let finished = (lowest <= hi).then(|| {
        let rows = rows.iter().map(|row| row[(lowest - lo) as usize..].to_vec()).collect();
        Numbers { method: Method::Tate, lowest, rows }
    });
    Err(Stopped { error, finished })
}

/// Where the strand of a twist j < r can have homology: at T(j, i + 1), for 0 ≤ i ≤ min(dim F, r − 1 − j).
fn search<F: Field>(algebra: &Algebra<F>, r: i64, dimension: usize, twist: i64, cycles: bool) -> Search {
    let (top, variables) = ((dimension as i64).min(r - 1 - twist), algebra.ring().variables() as i64);
    let level = |i: i64| algebra.omega(-twist, i).homological;
    Search {
        degree: algebra.omega(-twist, 0).degree,
        levels: level(top + 1)..=level(1),
        support: (variables <= top + 2 + tuning::SPARE_VARIABLES).then(|| level(top + variables)..=level(1)),
        cycles,
        progress: Progress::new("Tate resolution").twist(twist),
    }
}

/// Calls `finished(j, [h^0, …, h^dimension])` for each twist j from r − 1 down to `lowest`.
///
/// `dimension` is at least dim F, and M_{≥r} is r-regular without H^0_m.
pub(crate) fn sweep<F: Field>(
    pieces: &Pieces<F>,
    r: i64,
    dimension: usize,
    lowest: i64,
    context: &Context,
    finished: &mut dyn FnMut(i64, &[usize]),
) -> Result<()> {
    let base = Truncation { algebra: &Algebra::new(pieces.ring()), pieces, from: r };
    resolve(&base, dimension, lowest, Keep::Numbers, context, finished).map(drop)
}

/// What the caller needs of a resolution.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    /// Each piece is freed once no later twist reads it, and the last twists need only ranks.
    Numbers,
    /// The generators of the twists up to this one, with their differential.
    UpTo(i64),
}

/// The Tate resolution in the twists from `lowest` on, reported as in [`sweep`].
#[inline(never)]
pub(super) fn resolve<'a, F: Field>(
    base: &'a Truncation<'a, F>,
    dimension: usize,
    lowest: i64,
    keep: Keep,
    context: &Context,
    finished: &mut dyn FnMut(i64, &[usize]),
) -> Result<Cone<'a, F, Truncation<'a, F>>> {
    let (&Truncation { algebra, pieces, from: r }, mut cone) = (base, Cone::new(base));
    limits::SWEEP.check((r - lowest).max(0)).map_err(|error| error.with_help("local duality reaches any twist"))?;
    // A generator first enters another strand through the lightest variable.
    let lightest = pieces.ring().weights().iter().copied().min().unwrap_or(1);
    let is_read = |twist: i64| keep != Keep::Numbers || twist - i64::from(lightest) >= lowest;
    // The cycle of a generator of the twist j is read down to the twist j − reach, and its number down to j − total.
    let (reach, total) = (algebra.heaviest(dimension + 1), pieces.ring().total_weight());
    let mut high = r - 1;
    while high >= lowest {
        context.check()?;
        let twists = (lowest.max(high + 1 - i64::from(lightest.min(tuning::TWISTS_IN_A_BATCH)))..=high).rev();
        let searches: Vec<Search> = twists.clone().map(|j| search(algebra, r, dimension, j, is_read(j))).collect();
        for (twist, found) in twists.zip(cone.homologies(&searches, context)?) {
            let mut column = vec![0; dimension + 1];
            for classes in found {
                // These classes become the generators of ω_E(−j; i)^h, where h = h^i(F(j)).
                let i = (algebra.omega(0, 0) - classes.at.above()).homological as usize;
                column[i] = classes.count;
                cone.kill(classes);
            }
            finished(twist, &column);
            high = twist - 1;
            if keep == Keep::Numbers && twist + total >= r {
                pieces.release(twist + total);
            }
        }
        let kept = |span: i64| match keep {
            Keep::Numbers => algebra.omega(-(high + span), 0).degree,
            Keep::UpTo(twist) => algebra.omega(-(high + span).max(twist), 0).degree,
        };
        cone.forget_above(kept(reach), kept(total));
    }
    Ok(cone)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Module, PrimeField, Ring};

    /// The rows h^0, …, h^dimension at the twists `lowest..r` of S/(the sums of the given monomials).
    fn rows(weights: &[u32], sums: &[&[&[u32]]], r: i64, dimension: usize, lowest: i64) -> Vec<Vec<usize>> {
        let context = Context::default();
        let ring = Ring::new(PrimeField::new(101).unwrap(), weights.iter().copied()).unwrap();
        let sum = |monomials: &&[&[u32]]| ring.from_terms(monomials.iter().map(|m| (m, 1))).unwrap();
        let pieces = Module::cyclic(&ring, sums.iter().map(sum).collect()).unwrap().pieces(&context).unwrap();
        let mut rows = vec![Vec::new(); dimension + 1];
        let mut record = |_, column: &[usize]| rows.iter_mut().zip(column).for_each(|(row, &h)| row.insert(0, h));
        sweep(&pieces, r, dimension, lowest, &context, &mut record).unwrap();
        rows
    }

    #[test]
    fn the_table_of_the_elliptic_curve_does_not_depend_on_r() {
        for r in 2..6 {
            let rows = rows(&[1, 1, 2], &[&[&[4, 0, 0], &[0, 4, 0], &[0, 0, 2]]], r, 1, -3);
            assert_eq!([&rows[0][..5], &rows[1][..5]], [[0, 0, 0, 1, 2], [6, 4, 2, 1, 0]]);
        }
    }

    #[test]
    fn line_bundles_follow_serre_duality() {
        // h^2(O(j)) = dim S_(−j − 10) on P(2, 3, 5), for j = −17, …, −10.
        let rows = rows(&[2, 3, 5], &[], -7, 2, -17);
        assert_eq!(rows[2], [2, 2, 2, 1, 1, 1, 0, 1, 0, 0]);
        assert!(rows[..2].iter().flatten().all(|&h| h == 0));
    }

    #[test]
    fn a_point_in_many_variables_needs_few_monomials() {
        let variables: Vec<Vec<u32>> = (1..70).map(|k| (0..70).map(|j| u32::from(j == k)).collect()).collect();
        let monomials: Vec<[&[u32]; 1]> = variables.iter().map(|m| [&m[..]]).collect();
        let sums: Vec<&[&[u32]]> = monomials.iter().map(|m| &m[..]).collect();
        assert_eq!(rows(&[1; 70], &sums, 0, 0, -3), [[1, 1, 1]]);
    }
}
