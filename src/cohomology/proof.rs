//! The proof that a table computed modulo p is the table over Q.
//!
//! Once M is flat at p, a resolution modulo p lifts, and each dual map has over Q at least its rank
//! modulo p. A larger rank in some degree would lower two neighbouring local cohomology modules
//! there. So only ranks between two nonzero neighbours are in doubt, and those are verified exactly.

use num_traits::Zero;
use wtate_kernels::{PrimeField, Rationals};

use super::local::Local;
use super::plan::{self, Found};
use crate::betti::Lifting;
use crate::{Matrix, Method, Options, Result};

pub(super) fn holds_over_rationals(
    exact: &Matrix<Rationals>,
    reduced: &Matrix<PrimeField>,
    found: &Found,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<bool> {
    let local = match found {
        Found::Local(local) => local,
        Found::Rows(_) => {
            let by_duality =
                plan::run(reduced, window, &options.clone().method(Method::Duality)).map_err(|s| s.error)?;
            return holds_over_rationals(exact, reduced, &by_duality, window, options);
        }
    };
    let Some(mut lifting) = Lifting::flat(exact, reduced, options)? else {
        return Ok(false);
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
