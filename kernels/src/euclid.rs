//! Euclid's algorithm with Lehmer's acceleration: greatest common divisors and rational reconstruction.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// The 64 bits of `x` from bit `shift` on.
pub(crate) fn word_at(x: &BigUint, shift: u64) -> u64 {
    let mut digits = x.iter_u64_digits().skip((shift / 64) as usize).map(u128::from);
    ((digits.next().unwrap_or(0) | digits.next().unwrap_or(0) << 64) >> (shift % 64)) as u64
}

/// The product of several steps, without its alternating signs.
struct Steps {
    matrix: [[u64; 2]; 2],
    is_odd: bool,
}

impl Steps {
    /// The steps on `a ≥ b` that their leading 64 bits decide, if there are any. Cofactors stay below 2^32.
    fn leading(a: &BigUint, b: &BigUint) -> Option<Self> {
        let shift = a.bits().saturating_sub(64);
        let (mut x, mut y) = (word_at(a, shift), word_at(b, shift));
        let mut steps = Self { matrix: [[1, 0], [0, 1]], is_odd: false };
        while y >> 32 != 0 {
            let (quotient, remainder, [upper, lower]) = (x / y, x % y, steps.matrix);
            let next = [upper[0] + quotient * lower[0], upper[1] + quotient * lower[1]];
            // Jebelean's condition: the bits cut off cannot change this quotient.
            if remainder < next[1] || y - remainder < next[1] + lower[1] {
                break;
            }
            (x, y, steps) = (y, remainder, Self { matrix: [lower, next], is_odd: !steps.is_odd });
        }
        (steps.matrix[0][1] != 0).then_some(steps)
    }

    fn remainders(&self, a: &BigUint, b: &BigUint) -> (BigUint, BigUint) {
        let [upper, lower] = self.matrix;
        let difference = |x: BigUint, y: BigUint, is_negative| if is_negative { y - x } else { x - y };
        (difference(a * upper[0], b * upper[1], self.is_odd), difference(a * lower[0], b * lower[1], !self.is_odd))
    }
}

fn gcd_magnitudes(a: &BigUint, b: &BigUint) -> BigUint {
    let (a, b) = if a >= b { (a, b) } else { (b, a) };
    let by_word = |a: &BigUint, word: u64| match word {
        0 => a.clone(),
        1 => BigUint::one(),
        _ => word.gcd(&a.to_u64().or_else(|| (a % word).to_u64()).unwrap_or(0)).into(),
    };
    if let Some(word) = b.to_u64() {
        return by_word(a, word);
    }
    let (mut a, mut b) = (b.clone(), a % b);
    loop {
        if let Some(word) = b.to_u64() {
            return by_word(&a, word);
        }
        (a, b) = match Steps::leading(&a, &b) {
            Some(steps) => steps.remainders(&a, &b),
            None => (b.clone(), a % b),
        };
    }
}

/// The greatest common divisor, which is never negative. Several times faster than that of `num-bigint`.
pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    gcd_magnitudes(a.magnitude(), b.magnitude()).into()
}

/// The greatest common divisor of some integers, which is 0 if all are.
///
/// ```
/// assert_eq!(wtate_kernels::lift::content(&[12.into(), (-18).into()]), 6.into());
/// ```
pub fn content<'a>(integers: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    integers.into_iter().fold(BigInt::ZERO, |common, x| if common.is_one() { common } else { gcd(&common, x) })
}

/// The least common multiple of the denominators.
pub(crate) fn common_denominator(values: &[BigRational]) -> BigInt {
    values.iter().map(BigRational::denom).fold(BigInt::one(), |common, denominator| {
        if denominator.is_one() || common == *denominator {
            common
        } else {
            denominator / gcd(&common, denominator) * common
        }
    })
}

/// The first `(r, t)` of Euclid's algorithm with `r ≡ t · x (mod modulus)`, `|r| ≤ bound` and `t > 0`.
pub(crate) fn short_multiple(x: &BigInt, modulus: &BigUint, bound: &BigUint) -> (BigInt, BigUint) {
    let (mut r, mut t) = ((modulus.clone(), x.magnitude() % modulus), (BigUint::zero(), BigUint::one()));
    let mut is_negative = x.sign() == Sign::Minus;
    while r.1 > *bound {
        // Steps taken together shorten the larger remainder by at most 34 bits, so it stays above the bound.
        if let Some(steps) = (r.0.bits() > bound.bits() + 40).then(|| Steps::leading(&r.0, &r.1)).flatten() {
            let [upper, lower] = steps.matrix;
            t = (&t.0 * upper[0] + &t.1 * upper[1], &t.0 * lower[0] + &t.1 * lower[1]);
            r = steps.remainders(&r.0, &r.1);
            is_negative ^= steps.is_odd;
        } else {
            let (quotient, remainder) = r.0.div_rem(&r.1);
            let next = t.0 + quotient * &t.1;
            (r, t, is_negative) = ((r.1, remainder), (t.1, next), !is_negative);
        }
    }
    (BigInt::from_biguint(if is_negative { Sign::Minus } else { Sign::Plus }, r.1), t.1)
}

/// The fraction congruent to `residue` whose numerator and denominator are below √(modulus / 2) in absolute
/// value. There is at most one.
pub fn reconstruct(residue: &BigInt, modulus: &BigUint) -> Option<BigRational> {
    if modulus.is_zero() {
        return None;
    }
    let bound = ((modulus - 1u8) >> 1u8).sqrt();
    let (numerator, denominator) = short_multiple(residue, modulus, &bound);
    (denominator <= bound && gcd_magnitudes(numerator.magnitude(), &denominator).is_one())
        .then(|| BigRational::new_raw(numerator, denominator.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gcds_agree_with_num_bigint() {
        let mut rng = fastrand::Rng::with_seed(7);
        let mut big = |most_bytes: usize| {
            BigInt::from_signed_bytes_le(&(0..rng.usize(..=most_bytes)).map(|_| rng.u8(..)).collect::<Vec<_>>())
        };
        for _ in 0..2000 {
            let common = big(20);
            let (a, b) = (big(60) * &common, big(60) * &common);
            assert_eq!(gcd(&a, &b), a.gcd(&b));
            assert_eq!(gcd(&a, &(&a + &common)), a.gcd(&common));
        }
    }
}
