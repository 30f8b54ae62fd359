//! The proof that a table computed modulo p is the table over Q.
//!
//! Once M is flat at p, a resolution modulo p lifts, and each dual map has over Q at least its rank
//! modulo p. A larger rank in some degree would lower two neighbouring local cohomology modules
//! there. So only ranks between two nonzero neighbours are in doubt, and those are verified exactly.

use num_traits::Zero;
use wtate_kernels::{Field, PrimeField, Rationals};

use super::choose::{Outcome, in_own_field};
use super::local::Local;
use crate::betti::Lifting;
use crate::module::Span;
use crate::{Matrix, Method, Module, Options, Result};

/// Whether what was found for the reduction holds for the cokernel of `exact`, whose columns make the span.
pub(super) fn holds_over_rationals<F: Field>(
    span: &Span<F>,
    exact: &Matrix<Rationals>,
    reduced: &Module<PrimeField>,
    found: &Outcome,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<bool> {
    let local = match found {
        Outcome::Local(local) => local,
        // A determinantal module modulo p is one over Q, with the same resolution.
        Outcome::Rows(_) if reduced.buchsbaum_rim(options)?.is_some() => return Ok(true),
        Outcome::Rows(_) => {
            let by_duality =
                in_own_field(reduced, window, &options.clone().method(Method::Duality)).map_err(|s| s.error)?;
            return holds_over_rationals(span, exact, reduced, &by_duality, window, options);
        }
    };
    let ring = exact.ring();
    // H^0_m and H^1_m enter h^0 with opposite signs, so a window does not see them drop together.
    let first = if window.is_some() { 1 } else { 0 };
    let mut doubts = Vec::new();
    for k in first..ring.variables() {
        // H^k_m and H^(k+1)_m at the twist j lie on either side of the dual of d_(N − k), in the degree −j − a.
        if let Some(top) = highest_doubt(local, k, window, options)? {
            doubts.push((ring.variables() - k, top.saturating_sub(ring.total_weight())));
        }
    }
    let field = *reduced.ring().field();
    if doubts.is_empty() && span.has_known_series() {
        return Ok(span.flat_modulo(field, &options.context)?.is_some());
    }
    let Some(mut lifting) = Lifting::flat(exact, reduced, options)? else {
        return Ok(false);
    };
    span.set_flat_at(field);
    lifting.keeps_dual_ranks(&doubts)
}

/// A bound on −j over the twists j at which both H^k_m and H^{k+1}_m are nonzero, if there are any.
fn highest_doubt(local: &Local, k: usize, window: Option<(i64, i64)>, options: &Options) -> Result<Option<i64>> {
    let Some((lo, hi)) = window else {
        let both = local.modules.get(k..k + 2).is_some_and(|pair| pair.iter().all(|series| !series.is_zero()));
        return Ok(both.then_some(i64::MAX));
    };
    let lower = local.dimensions(k, lo, hi, &options.context)?;
    let upper = local.dimensions(k + 1, lo, hi, &options.context)?;
    let first = lower.iter().zip(&upper).position(|(a, b)| !a.is_zero() && !b.is_zero());
    Ok(first.map(|place| -(lo + place as i64)))
}
