//! The Hodge numbers of a quasi-smooth complete intersection in a weighted projective space, from its degrees.
//!
//! The Euler and conormal sequences make Ω^p a complex of sums of O_X(j), which have only H^0 and H^n. So h^q(Ω^p) is
//! [p = q] for p + q < n, by duality also for p + q > n, and χ(Ω^p) gives the rest. This holds in any characteristic in
//! which the Euler sequence is exact. Modulo a finite group it holds for the invariant parts.

use super::numbers::Diamond;
use crate::geometry::WeightedIntersection;
use crate::{Context, Count, Result};

/// There are no rows if X is empty. Write Ω^p = Σ c_e O_X(−e) in K-theory, where e ≥ 0 and c_0 = (−1)^p. Then
///
/// ```text
///     χ(Ω^p) = (−1)^p + (−1)^n Σ c_e dim R_(κ + e),        h^{p,n−p} = [2p = n] + (−1)^p Σ c_e dim R_(κ + e).
/// ```
pub(super) fn diamond(x: &WeightedIntersection, context: &Context) -> Result<Diamond> {
    let Some(n) = x.dimension() else { return Ok(Vec::new()) };
    let mut h: Diamond = (0..=n).map(|p| (0..=n).map(|q| u64::from(p == q).into()).collect()).collect();
    // Duality gives the rows past the middle.
    for (p, class) in x.classes_of_forms(n / 2, context)?.iter().enumerate() {
        let sum = x.sections(&WeightedIntersection::dual(class), &x.canonical(), context)?;
        let primitive = if p % 2 == 0 { sum } else { -sum };
        let middle = Count::from_signed(primitive + u8::from(2 * p == n))?;
        h[p][n - p] = middle.clone();
        h[n - p][p] = middle;
    }
    Ok(h)
}
