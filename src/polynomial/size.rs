//! Bounds on products, powers and lists of monomials, so that those past the limits are refused before any work.

use std::any::Any;

use super::Vector;
use crate::{Context, Field, Rationals, Result, limits};

/// The binomial coefficient, or `u64::MAX` if it is larger.
pub(crate) fn binomial(n: u64, k: u64) -> u64 {
    let Some(rest) = n.checked_sub(k) else { return 0 };
    let step = |c: u64, j: u64| u64::try_from(u128::from(c) * u128::from(n - j) / u128::from(j + 1)).ok();
    (0..k.min(rest)).try_fold(1, step).unwrap_or(u64::MAX)
}

/// The bits of the numerator and the denominator together; 1 for ±1.
pub(crate) fn bits(number: &num_rational::BigRational) -> u64 {
    number.numer().bits() + number.denom().bits() - 1
}

/// Refuses a number of so many bits.
pub(crate) fn check_bits(bits: u64) -> Result<()> {
    limits::DIGITS.check((bits as f64 * std::f64::consts::LOG10_2) as u64)
}

/// The bits of the largest coefficient over Q, and 0 over a finite field.
pub(crate) fn height<F: Field>(vector: &Vector<F>) -> u64 {
    let rational = (vector as &dyn Any).downcast_ref::<Vector<Rationals>>();
    rational.and_then(|vector| vector.coefficients().iter().map(bits).max()).unwrap_or(0)
}

/// A pair of terms over Q counts as many, by the cost of its arithmetic.
pub(super) fn check_pairs(pairs: u64, bits: u64) -> Result<()> {
    check_bits(bits)?;
    limits::PRODUCT.check(pairs.saturating_mul(if bits == 0 { 1 } else { 16 + (bits / 64).pow(2) / 64 }))
}

/// A number that the monomials of degree at most `degree` are sure to reach.
fn least_count_up_to(mut weights: Vec<u64>, degree: u64) -> u64 {
    weights.sort_unstable();
    // Among them are all of total degree at most degree/a in the variables of weight at most a.
    (1..).zip(weights).map(|(variables, a)| binomial(degree / a + variables, variables)).max().unwrap_or(1)
}

/// Refuses to list the monomials of a degree if they are sure to be too many, or too hard to find.
pub(crate) fn check_monomials(weights: &[u32], degree: i64, context: &Context) -> Result<()> {
    let (Ok(degree), Some((&first, others))) = (u64::try_from(degree), weights.split_first()) else { return Ok(()) };
    limits::DEGREE.check(degree)?;
    let (first, others) = (u64::from(first), others.iter().map(|&a| u64::from(a)));
    // The search runs through the other variables, and the first one completes what it can.
    if degree % first == 0 {
        let found = least_count_up_to(others.clone().filter(|a| a % first == 0).collect(), degree);
        limits::TERMS.check(found)?;
        context.reserve(found as usize * (12 * weights.len() + 64))?;
    }
    limits::SEARCH.check(least_count_up_to(others.collect(), degree))
}
