//! The Hodge numbers of a quasi-smooth complete intersection in a weighted projective space, from its degrees.
//!
//! The Euler and conormal sequences make Ω^p a complex of sums of O_X(j), which have only H^0 and H^n. So h^q(Ω^p) is
//! [p = q] for p + q < n, by duality also for p + q > n, and χ(Ω^p) gives the rest. This holds in any characteristic in
//! which the Euler sequence is exact.

use num_bigint::BigInt;

use super::numbers::Diamond;
use crate::cohomology::intersection::Intersection;
use crate::hilbert::Laurent;
use crate::{Context, Count, Result};

/// For an X that is not empty. Write Ω^p = Σ c_e O_X(−e) in K-theory, where e ≥ 0 and c_0 = (−1)^p. Then
///
/// ```text
///     χ(Ω^p) = (−1)^p + (−1)^n Σ c_e dim R_(κ + e),        h^{p,n−p} = [2p = n] + (−1)^p Σ c_e dim R_(κ + e).
/// ```
pub(super) fn diamond(x: Intersection, context: &Context) -> Result<Diamond> {
    let (n, canonical) = (x.dimension() as usize, x.canonical());
    let mut h: Diamond = (0..=n).map(|p| (0..=n).map(|q| u64::from(p == q).into()).collect()).collect();
    // Duality gives the rows past the middle.
    for (p, class) in classes_of_forms(x, n / 2, context)?.iter().enumerate() {
        let sum: BigInt = x.series(class.inverted()).coefficients(canonical..=canonical, context)?.into_iter().sum();
        let primitive = if p % 2 == 0 { sum } else { -sum };
        let middle = Count::from_signed(primitive + u8::from(2 * p == n))?;
        h[p][n - p] = middle.clone();
        h[n - p][p] = middle;
    }
    Ok(h)
}

/// The classes of Ω^0, …, Ω^last as polynomials in t = O_X(−1):
///
/// ```text
///     Σ Ω^p y^p = Π (1 + y t^a_i) / ((1 + y) Π (1 + y t^d_j)).
/// ```
fn classes_of_forms(x: Intersection, last: usize, context: &Context) -> Result<Vec<Laurent>> {
    let mut classes = vec![Laurent::default(); last + 1];
    classes[0] = Laurent::counting([0]);
    // A product reads the old coefficient of y^(p−1), and a quotient the new one.
    for &a in x.weights {
        context.check()?;
        for p in (1..=last).rev() {
            classes[p] = classes[p].plus(&classes[p - 1].clone().shifted(a.into()));
        }
    }
    for &d in x.degrees.iter().chain(&[0]) {
        context.check()?;
        for p in 1..=last {
            classes[p] = classes[p].minus(&classes[p - 1].clone().shifted(d));
        }
    }
    Ok(classes)
}
