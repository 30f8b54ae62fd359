//! The integers modulo a prime below 2^63 that is chosen at run time.

use num_bigint::{BigInt, Sign};

use crate::Error;

/// Arithmetic on the residues `0..p`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Prime {
    pub p: u64,
    /// ⌊(2^64 − 1) / p⌋, for Barrett reduction of one word.
    barrett: u64,
    /// ⌊(2^128 − 1) / d⌋ − 2^64, where d is p shifted until its top bit is set.
    reciprocal: u64,
}

/// The quotient and the remainder of any word, given the reciprocal ⌊(2^64 − 1) / divisor⌋.
#[inline]
pub(crate) fn divide(x: u64, divisor: u64, reciprocal: u64) -> (u64, u64) {
    // The estimated quotient is short by at most 1.
    let quotient = ((u128::from(x) * u128::from(reciprocal)) >> 64) as u64;
    let rest = x - quotient * divisor;
    (quotient + u64::from(rest >= divisor), rest.min(rest.wrapping_sub(divisor)))
}

impl Prime {
    /// Fails unless `p` is a prime below 2^63.
    pub fn new(p: u64) -> Result<Self, Error> {
        if p >> 63 != 0 {
            return Err(Error::ModulusTooLarge(p));
        }
        if p < 2 {
            return Err(Error::NotPrime(p));
        }
        let reciprocal = (u128::MAX / u128::from(p << p.leading_zeros())) as u64;
        let ring = Self { p, barrett: u64::MAX / p, reciprocal };
        if ring.is_field() { Ok(ring) } else { Err(Error::NotPrime(p)) }
    }

    /// The residue of any word.
    #[inline]
    pub fn reduce(&self, x: u64) -> u64 {
        // The estimated quotient is short by at most 1.
        let quotient = ((u128::from(x) * u128::from(self.barrett)) >> 64) as u64;
        self.fold(x - quotient * self.p)
    }

    /// The quotient and the remainder of any word.
    #[inline]
    pub fn divide(&self, x: u64) -> (u64, u64) {
        divide(x, self.p, self.barrett)
    }

    /// The residue of `x < 2p`.
    #[inline]
    fn fold(&self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.p))
    }

    /// The residue of `x < p · 2^64`, by Möller and Granlund's division with a precomputed reciprocal.
    #[inline]
    pub fn reduce_wide(&self, x: u128) -> u64 {
        let shift = self.p.leading_zeros() & 63;
        let (d, x) = (self.p << shift, x << shift);
        let estimate = (u128::from(self.reciprocal) * (x >> 64)).wrapping_add(x);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let r = (x as u64).wrapping_sub(quotient.wrapping_mul(d));
        let r = if r > estimate as u64 { r.wrapping_add(d) } else { r };
        r.min(r.wrapping_sub(d)) >> shift
    }

    /// The representative of a residue in (−p/2, p/2].
    #[inline]
    pub fn centred(&self, a: u64) -> i64 {
        a.wrapping_sub(std::hint::select_unpredictable(a > self.p / 2, self.p, 0)) as i64
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        power(base, exponent, |a, b| self.mul(a, b))
    }

    /// The Miller–Rabin test. The first twelve primes as bases decide every number below 2^64, and the
    /// first four every number below 3,215,031,751.
    fn is_field(&self) -> bool {
        const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        let n = self.p;
        if let Some(&factor) = BASES.iter().find(|&&base| n.is_multiple_of(base)) {
            return n == factor;
        }
        let twos = (n - 1).trailing_zeros();
        BASES[..if n < 3_215_031_751 { 4 } else { 12 }].iter().all(|&base| {
            let x = self.power(base, (n - 1) >> twos);
            x == 1 || std::iter::successors(Some(x), |x| Some(self.mul(*x, *x))).take(twos as usize).any(|x| x == n - 1)
        })
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.fold(a.wrapping_add(b))
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.p))
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        if self.p >> 32 == 0 { self.reduce(a.wrapping_mul(b)) } else { self.reduce_wide(u128::from(a) * u128::from(b)) }
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        self.sub(0, a)
    }

    pub fn inverse(&self, a: u64) -> Option<u64> {
        // Euclid's algorithm, keeping r ≡ t·a. The cofactors alternate in sign and stay within ±p.
        let (mut r, mut t) = ((self.p, self.reduce(a)), (0i64, 1i64));
        while r.1 > 1 {
            let quotient = r.0 / r.1;
            (r, t) = ((r.1, r.0 - quotient * r.1), (t.1, t.0 - quotient as i64 * t.1));
        }
        (r.1 == 1).then(|| self.integer(t.1))
    }

    #[inline]
    pub fn integer(&self, n: i64) -> u64 {
        let residue = self.reduce(n.unsigned_abs());
        if n < 0 { self.neg(residue) } else { residue }
    }

    pub fn big_integer(&self, n: &BigInt) -> u64 {
        let residue =
            n.iter_u64_digits().rev().fold(0, |high, low| self.reduce_wide(u128::from(high) << 64 | u128::from(low)));
        if n.sign() == Sign::Minus { self.neg(residue) } else { residue }
    }
}

/// `base^exponent` by repeated squaring, in a ring whose 1 is the word 1.
pub(super) fn power(base: u64, exponent: u64, mul: impl Fn(u64, u64) -> u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |x, bit| {
        let square = mul(x, x);
        if exponent >> bit & 1 == 1 { mul(square, base) } else { square }
    })
}
