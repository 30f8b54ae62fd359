//! A module in other coordinates, so that a second computation shares little with the first.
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

    // The new variable k is the old variable count − 1 − k. A cone is the complement of a chart.
    let cone = |chart: &Vec<usize>| (0..count).filter(|k| !chart.contains(&(count - 1 - k))).collect();
    let cones = shape.charts(count)?.iter().map(cone).collect();
    let degrees = signed(old.multidegrees()).into_iter().rev();
    let grading = Grading::with_torsion(degrees, old.orders(), Some(&times(sign, old.heft())))?;
    let ring = Ring::graded(module.ring().field().clone(), grading.with_cones(cones));

    let backwards = |exponents: &[u32]| Vec::from_iter(exponents.iter().rev().copied());
    let reversed = |entry: Polynomial<F>| ring.from_terms(entry.terms().map(|(e, c)| (backwards(e), c.clone())));
    let entries = matrix.entries().map(|(i, j, entry)| Ok((i, j, reversed(entry)?))).collect::<Result<Vec<_>>>()?;
    let target = ring.grading().free(signed(&matrix.target_multidegrees()))?;
    let source = ring.grading().free(signed(&matrix.source_multidegrees()))?;
    Ok((Module::cokernel(Matrix::homogeneous(&ring, target, source, entries)?), sign))
}
