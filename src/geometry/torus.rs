//! The fixed points of a torus that acts on X in projective space by scaling the coordinates.
//!
//! The torus is that of the finest grading for which each equation is homogeneous. If it gives the coordinates distinct
//! characters, its fixed points are coordinate points. Every closed invariant subset of X holds one of them, and so they
//! decide whether X is smooth. They also give its cells, by the theorem of Białynicki-Birula.

use num_bigint::BigInt;
use wtate_kernels::{Rationals, SparseMatrix};

use crate::module::QuotientRing;
use crate::polynomial::Key;
use crate::{Context, Field, Result};

/// The tangent space of X at a fixed point.
pub(crate) struct FixedPoint {
    pub tangent: usize,
    /// The dimension of the part on which a general one-parameter subgroup has positive weights.
    pub attracting: usize,
}

impl<F: Field> QuotientRing<F> {
    /// Distinct weights for the variables for which every equation is homogeneous, if there are such.
    fn separating_weights(&self, context: &Context) -> Result<Option<Vec<BigInt>>> {
        let variables = self.ambient().variables();
        let mut differences = SparseMatrix::new(Rationals, variables);
        for equation in self.relations().columns().iter().filter(|equation| !equation.is_zero()) {
            for (key, _) in equation.terms().skip(1) {
                let steps =
                    key.exponents().iter().zip(equation.key(0).exponents()).map(|(&a, &b)| i64::from(a) - i64::from(b));
                let row: Vec<(u32, i64)> = (0..).zip(steps).filter(|&(_, step)| step != 0).collect();
                // Two terms that differ by x_i/x_j give these variables one weight. That ends most searches at once.
                if matches!(row[..], [(_, a), (_, b)] if a == -b) {
                    return Ok(None);
                }
                differences.push_row(row.into_iter().map(|(k, step)| (k, Rationals.integer(step))));
            }
        }
        let (gradings, mut random) = (differences.transpose().kernel(context)?, fastrand::Rng::with_seed(1));
        let mut weights = vec![BigInt::ZERO; variables];
        for i in 0..gradings.rows() {
            let factor = random.u64(..);
            gradings.entries(i).for_each(|(k, weight)| weights[k as usize] += weight.numer() * factor);
        }
        let mut sorted: Vec<&BigInt> = weights.iter().collect();
        sorted.sort_unstable();
        let are_distinct = sorted.windows(2).all(|pair| pair[0] != pair[1]);
        Ok(are_distinct.then_some(weights))
    }

    /// The fixed points on X, if all weights are 1 and the torus has finitely many on the whole space.
    pub(crate) fn fixed_points(&self, context: &Context) -> Result<Option<Vec<FixedPoint>>> {
        let (ambient, equations) = (self.ambient(), self.relations());
        if !ambient.grading().is_weighted() || ambient.weights().iter().any(|&a| a != 1) {
            return Ok(None);
        }
        let Some(weights) = self.separating_weights(context)? else { return Ok(None) };
        let mut points = Vec::new();
        for k in 0..ambient.variables() {
            context.check()?;
            // In the chart x_k = 1, each equation is homogeneous and the coordinates have distinct weights. So its
            // linear part is at most one term, and that takes its coordinate out of the tangent space.
            let mut is_tangent: Vec<bool> = (0..ambient.variables()).map(|j| j != k).collect();
            let mut is_on_x = true;
            for (equation, &degree) in equations.columns().iter().zip(equations.source()) {
                for (key, _) in equation.terms() {
                    match degree - i64::from(key.exponents()[k]) {
                        0 => is_on_x = false,
                        1 => is_tangent.iter_mut().zip(key.exponents()).for_each(|(is_free, &e)| *is_free &= e == 0),
                        _ => {}
                    }
                }
            }
            let tangent = || weights.iter().zip(&is_tangent).filter(|(_, is_free)| **is_free);
            let attracting = tangent().filter(|(weight, _)| **weight > weights[k]).count();
            if is_on_x {
                points.push(FixedPoint { tangent: tangent().count(), attracting });
            }
        }
        Ok(Some(points))
    }
}
