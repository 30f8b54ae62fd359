//! Sheaves on the variety whose support meets the singular locus of Proj S in finitely many points, or in parts far apart.
//!
//! The pull-back N of M differs from M only where there is a stabiliser, and near a point whose stabiliser has an order that
//! divides q, the period q serves as well as the whole period ℓ. So the primes of ℓ fall into groups, whose loci do not meet on
//! the support. Let M′ be the image of N in M, which needs no syzygy of monomials. If the loci are finite, so is the kernel K in
//!
//! ```text
//!     0 → K → N → M′ → 0.
//! ```
//!
//! Then N has the table of M′, but for χ(K) = χ(N) − χ(M′) more sections. And χ(N) − χ(M) is the sum of its values for the
//! periods of the groups, so N itself is never made.

use num_bigint::BigUint;

use super::smooth::vanishes;
use super::variety::{Stabilisers, fixed_by, tensor_up};
use crate::lattice::zero_sums::Completions;
use crate::module::Subquotient;
use crate::{Context, Field, Matrix, Module, Result, Series, limits};

/// M′ and the series of a module with the sheaf K. The groups whose loci are not finite are pulled back first.
pub(super) fn image_and_kernel<F: Field>(
    matrix: &Matrix<F>,
    groups: &[Stabilisers],
    context: &Context,
) -> Result<(Matrix<F>, Series)> {
    let period = |is_finite: bool| {
        groups.iter().filter(|group| group.is_finite == is_finite).map(|group| &group.period).product()
    };
    let numerator =
        |matrix: Matrix<F>| Module::cokernel(matrix).without_units(context)?.span()?.numerator(context).cloned();
    let start = match groups.iter().all(|group| group.is_finite) {
        true => matrix.clone(),
        false => {
            Module::cokernel(tensor_up(matrix, &period(false), true, context)?).prune(context)?.presentation().clone()
        }
    };
    let mut pulled = numerator(start.clone())?;
    for group in groups.iter().filter(|group| group.is_finite) {
        let near = near(matrix, group, context)?;
        pulled = pulled.plus(&numerator(tensor_up(&near, &group.period, true, context)?)?).minus(&numerator(near)?);
    }
    let image =
        Subquotient::new(&matrix.ring().into(), completed(&start, &period(true), context)?, start)?.prune(context)?;
    let kernel = Series::new(pulled.minus(image.series(context)?.laurent()), matrix.ring().weights());
    Ok((image.presentation(context)?.clone(), kernel))
}

/// A presentation of a submodule on few of the generators, which is the whole module near the points of a group.
fn near<F: Field>(matrix: &Matrix<F>, group: &Stabilisers, context: &Context) -> Result<Matrix<F>> {
    let loci = group.primes.iter().map(|&p| matrix.on_variables(&fixed_by(matrix.ring().weights(), p.into())));
    let (loci, mut dropped): (Vec<_>, _) = (loci.collect(), Vec::new());
    // By Nakayama's lemma the others generate near a locus if the quotient by them is 0 on it.
    for generator in (0..matrix.target().len()).rev() {
        dropped.insert(0, generator);
        for locus in &loci {
            if !vanishes(&locus.select_rows(dropped.iter().copied()), context)? {
                dropped.remove(0);
                break;
            }
        }
    }
    let kept = (0..matrix.target().len()).filter(|generator| !dropped.contains(generator));
    let generators = Matrix::identity(matrix.ring(), matrix.target_degrees().clone()).select_columns(kept);
    Subquotient::new(&matrix.ring().into(), generators, matrix.clone())?.presentation(context).cloned()
}

/// Columns that generate the sheaf of the submodule which the elements of degrees divisible by the period span.
fn completed<F: Field>(matrix: &Matrix<F>, period: &BigUint, context: &Context) -> Result<Matrix<F>> {
    let (mut completions, mut products) = (Completions::new(matrix.ring().weights(), period, context)?, Vec::new());
    for (generator, &degree) in matrix.target().iter().enumerate() {
        products.extend(completions.saturated(degree)?.into_iter().map(|monomial| (generator, monomial)));
        limits::RANK.check(products.len())?;
    }
    let generators = Matrix::identity(matrix.ring(), matrix.target_degrees().clone());
    generators.multiples(products.iter().map(|(generator, monomial)| (*generator, &monomial[..])), context)
}
