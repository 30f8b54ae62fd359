//! The number of monomials of a high degree d, which is the coefficient of t^d in 1 / ∏(1 − t^a).
//!
//! | Way | Steps for n weights | Suits |
//! |---|---|---|
//! | Binomial coefficients | n | Weights that are all 1 |
//! | Listing all exponents but two | (d / a)^(n − 2) / (n − 2)! for each degree | Few variables, or large weights |
//! | Halving the degree | n · Σ a · log d for a whole range of degrees | All others |

use std::ops::AddAssign;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::{Context, Result, tuning};

/// The term c t^e of a numerator, as (e, c).
type Term = (i64, BigInt);

/// An integer type that is large enough for the counts at hand.
trait Number: Clone + Zero + One + for<'a> AddAssign<&'a Self> + Into<BigInt> {}

impl Number for u64 {}
impl Number for u128 {}
impl Number for BigInt {}

pub(super) fn zeros<N: Clone + Zero>(length: i64, context: &Context) -> Result<Vec<N>> {
    let length = usize::try_from(length).unwrap_or(0);
    context.reserve(length.saturating_mul(2 * size_of::<N>()))?;
    Ok(vec![N::zero(); length])
}

/// Adds the coefficients of Σ c t^e / ∏(1 − t^a) to `sum`, which starts at the degree `lo`.
///
/// The weights and the exponents e ascend, and each e is below `lo`.
pub(super) fn add_far_terms(
    sum: &mut [BigInt],
    lo: i64,
    terms: &[Term],
    weights: &[u32],
    context: &Context,
) -> Result<()> {
    if sum.is_empty() || weights.is_empty() {
        return Ok(());
    }
    let (hi, total_weight) = (lo + sum.len() as i64 - 1, weights.iter().map(|&a| i64::from(a)).sum::<i64>());
    // Halving widens a range of degrees by Σ a in any case, so terms that are closer than that share one.
    for cluster in terms.chunk_by(|a, b| b.0 - a.0 <= total_weight.max(tuning::GAP_IN_A_NUMERATOR)) {
        let (least, most) = (lo - cluster[cluster.len() - 1].0, hi - cluster[0].0);
        let by_listing = (cluster.len() * sum.len()) as f64 * listing_steps(weights, most) * tuning::ADDITIONS_PER_PAIR;
        let by_halving = weights.len() as f64 * halving_length(total_weight, least, most);
        let bound = monomials_up_to(weights, most);
        if weights.iter().all(|&a| a == 1) {
            add_multiples(sum, cluster, &binomials(weights.len() as i64 - 1, least, most, context)?, context)?;
        } else if by_listing < by_halving {
            let pair = Pair::new(weights);
            for ((e, c), k) in cluster.iter().flat_map(|term| (0..=hi - lo).map(move |k| (term, k))) {
                sum[k as usize] += c * listed(&pair, weights.get(2..).unwrap_or_default(), lo + k - e, context)?;
            }
        } else if bound < u64::MAX as f64 / 2.0 {
            add_multiples(sum, cluster, &halved::<u64>(weights, least, most, context)?, context)?;
        } else if bound < u128::MAX as f64 / 2.0 {
            add_multiples(sum, cluster, &halved::<u128>(weights, least, most, context)?, context)?;
        } else {
            add_multiples(sum, cluster, &halved::<BigInt>(weights, least, most, context)?, context)?;
        }
    }
    Ok(())
}

/// Adds c times the counts for each term. They start at the degree that the last term needs.
fn add_multiples<N: Number>(sum: &mut [BigInt], terms: &[Term], counts: &[N], context: &Context) -> Result<()> {
    let last = terms[terms.len() - 1].0;
    for (e, c) in terms {
        context.check()?;
        for (total, count) in sum.iter_mut().zip(&counts[(last - e) as usize..]) {
            *total += c * count.clone().into();
        }
    }
    Ok(())
}

/// An upper bound on the monomials of degree at most d: the volume (d + Σ a)^n / (n! ∏ a) of a simplex that holds a
/// unit cube for each.
fn monomials_up_to(weights: &[u32], degree: i64) -> f64 {
    let side = degree as f64 + weights.iter().map(|&a| f64::from(a)).sum::<f64>();
    (1..).zip(weights).map(|(k, &a)| (side / (f64::from(k) * f64::from(a))).ln()).sum::<f64>().exp()
}

fn listing_steps(weights: &[u32], degree: i64) -> f64 {
    monomials_up_to(weights.get(2..).unwrap_or_default(), degree)
}

/// The total length of the ranges that halving goes through. They tend to the length 2 Σ a, until they reach 0.
fn halving_length(total_weight: i64, lo: i64, hi: i64) -> f64 {
    (0..i64::BITS - hi.leading_zeros()).map(|k| (hi >> k).min(((hi - lo) >> k) + 2 * total_weight) as f64).sum()
}

/// The monomials in the two lightest variables, or in the only one.
enum Pair {
    Single(i64),
    /// The weights are `divisor` times a and b, and `inverse` is that of a modulo b.
    Two {
        divisor: i64,
        a: i64,
        b: i64,
        inverse: i64,
    },
}

impl Pair {
    fn new(weights: &[u32]) -> Self {
        let [a, b, ..] = *weights else { return Pair::Single(weights[0].into()) };
        let (a, b) = (i64::from(a), i64::from(b));
        let bezout = a.extended_gcd(&b);
        let (divisor, a, b) = (bezout.gcd, a / bezout.gcd, b / bezout.gcd);
        Pair::Two { divisor, a, b, inverse: bezout.x.rem_euclid(b) }
    }

    /// The solutions of a x + b y = d have x = x_0, x_0 + b, … up to d / a, where x_0 is d / a modulo b.
    fn count(&self, degree: i64) -> u128 {
        match *self {
            Pair::Single(a) => u128::from(degree % a == 0),
            Pair::Two { divisor, .. } if degree % divisor != 0 => 0,
            Pair::Two { divisor, a, b, inverse } => {
                let d = degree / divisor;
                let left = d - a * (d % b * inverse % b);
                if left < 0 { 0 } else { (left / (a * b) + 1) as u128 }
            }
        }
    }
}

/// The monomials of one degree in a pair of variables and some others.
fn listed(pair: &Pair, others: &[u32], degree: i64, context: &Context) -> Result<u128> {
    let Some((&heaviest, rest)) = others.split_last() else { return Ok(pair.count(degree)) };
    context.check()?;
    (0..=degree / i64::from(heaviest)).map(|e| listed(pair, rest, degree - e * i64::from(heaviest), context)).sum()
}

/// The counts in the degrees lo..=hi, where 0 ≤ lo ≤ hi. No number on the way exceeds [`monomials_up_to`] hi.
///
/// For odd a, 1 / (1 − t^a) = (1 + t^a) / (1 − t^2a). That leaves a series in t², at half the degree.
fn halved<N: Number>(weights: &[u32], lo: i64, hi: i64, context: &Context) -> Result<Vec<N>> {
    if hi == 0 {
        return Ok(vec![N::one()]);
    }
    let odd = || weights.iter().copied().filter(|a| a % 2 == 1);
    let start = (lo - odd().map(i64::from).sum::<i64>()).max(0) / 2;
    let halves: Vec<u32> = weights.iter().map(|&a| if a % 2 == 0 { a / 2 } else { a }).collect();
    let half: Vec<N> = halved(&halves, start, hi / 2, context)?;
    let mut values: Vec<N> = zeros(hi - 2 * start + 1, context)?;
    values.iter_mut().step_by(2).zip(half).for_each(|(value, count)| *value = count);
    for a in odd() {
        context.check()?;
        times_one_plus(&mut values, a as usize);
    }
    values.drain(..(lo - 2 * start) as usize);
    Ok(values)
}

/// Multiplies a truncated series by 1 + t^a, in blocks of length a from the top.
fn times_one_plus<N: Number>(values: &mut [N], a: usize) {
    let mut end = values.len();
    while end > a {
        let start = (end - a).max(a);
        let (lower, block) = values[..end].split_at_mut(start);
        block.iter_mut().zip(&lower[start - a..]).for_each(|(value, below)| *value += below);
        end = start;
    }
}

/// The binomial coefficients (d + n choose n) for d = lo..=hi.
fn binomials(n: i64, lo: i64, hi: i64, context: &Context) -> Result<Vec<BigInt>> {
    let (mut values, mut value) = (zeros(hi - lo + 1, context)?, (1..=n).fold(BigInt::one(), |c, k| c * (lo + k) / k));
    for (place, d) in values.iter_mut().zip(lo + 1..) {
        context.check()?;
        let next = &value * (d + n) / d;
        *place = std::mem::replace(&mut value, next);
    }
    Ok(values)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn listing_and_halving_agree_with_the_recurrence() {
        let (context, mut random, top) = (Context::default(), fastrand::Rng::with_seed(0), 400);
        for _ in 0..60 {
            let weights: Vec<u32> = (0..random.usize(1..=5)).map(|_| random.u32(4..40)).collect();
            let mut counts = vec![0u64; top + 1];
            counts[0] = 1;
            for &a in &weights {
                (a as usize..=top).for_each(|d| counts[d] += counts[d - a as usize]);
            }
            assert!(counts.iter().sum::<u64>() as f64 <= monomials_up_to(&weights, top as i64));
            assert_eq!(halved::<u64>(&weights, 390, top as i64, &context).unwrap(), counts[390..], "{weights:?}");
            let (pair, others) = (Pair::new(&weights), weights.get(2..).unwrap_or_default());
            for (d, &count) in counts.iter().enumerate().skip(390) {
                assert_eq!(listed(&pair, others, d as i64, &context).unwrap(), count.into(), "{weights:?}");
            }
        }
    }

    /// On P(1^n, 2), the degree 2k has the monomials of the degrees 0, 2, …, 2k in n variables.
    #[test]
    fn counts_past_each_machine_integer() {
        for n in [3, 6, 10, 14] {
            let (mut sum, k) = ([BigInt::zero()], 10_000);
            let weights = [vec![1; n], vec![2]].concat();
            add_far_terms(&mut sum, 2 * k, &[(0, 1.into())], &weights, &Context::default()).unwrap();
            let all = binomials(n as i64 - 1, 0, 2 * k, &Context::default()).unwrap();
            assert_eq!(sum[0], all.into_iter().step_by(2).sum());
        }
    }
}
