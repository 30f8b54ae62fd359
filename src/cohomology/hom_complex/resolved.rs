//! The first steps of a resolution by free R-modules, for a sheaf that is made of forms on a quasi-smooth X.
//!
//! The differential squares to 0 modulo the equations of X. All homology is locally free, so the complex splits locally,
//! and its powers resolve the powers of the sheaf as far as it goes.

use std::sync::Arc;

use crate::cohomology::complex::BundleComplex;
use crate::error::found;
use crate::sheaf::expression::Expression;
use crate::{Context, Field, Matrix, QuotientRing, Result, Sheaf};

/// A complex down to the level −length, with the sheaf as its homology at level 0 and no other above that last level.
pub(super) fn resolved<F: Field>(
    sheaf: &Sheaf<F>,
    length: usize,
    context: &Context,
) -> Result<Option<BundleComplex<F>>> {
    let (ring, of) = (sheaf.ring(), |inner| resolved(inner, length, context));
    let complex = match sheaf.expression() {
        Expression::Module(module) if module.is_free() => BundleComplex::free(ring.ambient(), module.cover()),
        Expression::Forms(p) => found!(cotangent(ring, length, context)?.exterior_power(*p, context)),
        Expression::Twist(inner, degree) => found!(of(inner)).twisted(degree)?,
        Expression::Tensor(left, right) => found!(found!(of(left)).tensor(&found!(of(right)), context)),
        Expression::TensorPower(inner, n @ 1..) => {
            let base = found!(of(inner));
            let mut power = base.clone();
            for _ in 1..*n {
                power = found!(power.tensor(&base, context)).down_to(-(length as i32));
            }
            power
        }
        Expression::Exterior(inner, p) => found!(found!(of(inner)).exterior_power(*p, context)),
        Expression::Symmetric(inner, k) => found!(found!(of(inner)).symmetric_power(*k, context)),
        _ => return Ok(None),
    };
    Ok(Some(complex.down_to(-(length as i32))))
}

/// Ω = [… → P_2 → P_1 → ⊕ O(−a_i) → O], from the Euler sequence and the resolution of the forms on the cone.
fn cotangent<F: Field>(ring: &QuotientRing<F>, length: usize, context: &Context) -> Result<BundleComplex<F>> {
    let (euler, steps) = (ring.euler_row(context)?, (1..=length).rev().map(|k| step(ring, k, context)));
    let steps = steps.collect::<Result<Vec<_>>>()?;
    Ok(BundleComplex::of_maps(-(length as i32), &steps.iter().map(Arc::as_ref).chain([&euler]).collect::<Vec<_>>()))
}

#[derive(PartialEq)]
struct StepOfForms(usize);

/// The map P_k → P_(k−1): the Jacobian matrix, and then its syzygies over R.
fn step<F: Field>(ring: &QuotientRing<F>, k: usize, context: &Context) -> Result<Arc<Matrix<F>>> {
    ring.memo().recall(StepOfForms(k), || match k {
        1 => ring.relations().minimal_generators(context)?.jacobian().map(Arc::new),
        _ => ring.syzygies(&*step(ring, k - 1, context)?, context).map(Arc::new),
    })
}
