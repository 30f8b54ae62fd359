//! The same module in other coordinates, so that a second computation shares little with the first.
//!
//! The variables come in the opposite order, which changes each Gröbner basis and each contraction. The degrees
//! change sign, so that a product is no longer read as one: its cohomology then comes from its fan, by lattice points.

use crate::toric::Shape;
use crate::{Field, Grading, Matrix, Module, Polynomial, Result, Ring};

pub(super) fn times(sign: i64, degree: &[i64]) -> Vec<i64> {
    degree.iter().map(|part| sign * part).collect()
}

/// The module, and the sign that its degrees were multiplied by.
pub(super) fn image<F: Field>(module: &Module<F>) -> Result<(Module<F>, i64)> {
    let (old, matrix, count) = (module.ring().grading(), module.presentation(), module.ring().variables());
    let shape = Shape::of(old)?;
    // A point has no fan.
    let sign = if shape.dimension() == 0 { 1 } else { -1 };
    let signed = |degrees: &[Vec<i64>]| degrees.iter().map(|degree| times(sign, degree)).collect::<Vec<_>>();
    let cone = |chart: &Vec<usize>| (0..count).filter(|k| !chart.contains(&(count - 1 - k))).collect();
    let grading = Grading::with_heft(signed(old.multidegrees()).into_iter().rev(), times(sign, old.heft()))?;
    let ring = Ring::graded(
        module.ring().field().clone(),
        grading.with_cones(shape.charts(count)?.iter().map(cone).collect()),
    );
    let reversed = |entry: Polynomial<F>| {
        ring.from_terms(
            entry.terms().map(|(exponents, c)| (Vec::from_iter(exponents.iter().rev().copied()), c.clone())),
        )
    };
    let entries = matrix.entries().map(|(i, j, entry)| Ok((i, j, reversed(entry)?))).collect::<Result<Vec<_>>>()?;
    let [target, source] = [matrix.target_multidegrees(), matrix.source_multidegrees()].map(|free| signed(&free));
    let (target, source) = (ring.grading().free(target)?, ring.grading().free(source)?);
    Ok((Module::cokernel(Matrix::homogeneous(&ring, target, source, entries)?), sign))
}
