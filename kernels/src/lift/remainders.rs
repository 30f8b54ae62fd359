//! The Chinese remainder theorem, prepared once for many numbers.

use num_bigint::{BigInt, BigUint, Sign};

use crate::{Error, Field, PrimeField};

/// Combines residues modulo fixed distinct primes `p_i` into one modulo their product `M`.
#[derive(Clone, Debug)]
pub struct ChineseRemainders {
    primes: Vec<PrimeField>,
    modulus: BigUint,
    half: BigUint,
    /// The inverse of `M / p_i` modulo `p_i`.
    weights: Vec<u64>,
    /// Digit `k` of `M / p_i`, in base 2^64, at `k · primes.len() + i`.
    digits: Vec<u64>,
}

impl ChineseRemainders {
    /// Prepares for these primes. Fails if one is repeated.
    pub fn new(primes: &[PrimeField]) -> Result<Self, Error> {
        let modulus: BigUint = primes.iter().map(PrimeField::modulus).product();
        let (mut weights, mut digits) = (Vec::new(), vec![0; modulus.iter_u64_digits().len() * primes.len()]);
        for (i, field) in primes.iter().enumerate() {
            let cofactor = BigInt::from(&modulus / field.modulus());
            let repeated = || Error::Shape(format!("the prime {} is repeated", field.modulus()));
            weights.push(field.inverse(&field.big_integer(&cofactor)).ok_or_else(repeated)?);
            cofactor.iter_u64_digits().enumerate().for_each(|(k, digit)| digits[k * primes.len() + i] = digit);
        }
        Ok(Self { primes: primes.to_vec(), half: &modulus >> 1, modulus, weights, digits })
    }

    pub(super) fn len(&self) -> usize {
        self.primes.len()
    }

    /// The product `M` of the primes.
    pub fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    /// The integer in (−M/2, M/2] with these residues. Fails unless there is one for each prime.
    pub fn combine(&self, residues: &[u64]) -> Result<BigInt, Error> {
        if residues.len() != self.primes.len() {
            return Err(Error::Shape(format!("{} residues for {} primes", residues.len(), self.primes.len())));
        }
        Ok(self.combine_weighted(&self.weights, residues.iter().zip(&self.primes).map(|(&x, field)| field.reduce(x))))
    }

    /// The weights with which `combine_weighted` multiplies its result by `factor`.
    pub(super) fn weights(&self, factor: &BigInt) -> Vec<u64> {
        // Horner's rule for all primes at once, so that no reduction waits for the one before it.
        let mut residues = vec![0; self.primes.len()];
        for word in factor.iter_u64_digits().rev() {
            for (residue, field) in residues.iter_mut().zip(&self.primes) {
                *residue = field.reduce_wide(u128::from(*residue) << 64 | u128::from(word));
            }
        }
        let signed = |field: &PrimeField, x: u64| if factor.sign() == Sign::Minus { field.neg(&x) } else { x };
        self.primes.iter().zip(&self.weights).zip(residues).map(|((f, w), x)| f.mul(w, &signed(f, x))).collect()
    }

    /// `Σ (residue_i · weight_i mod p_i) · M / p_i`, centred modulo `M`.
    pub(super) fn combine_weighted(&self, weights: &[u64], residues: impl Iterator<Item = u64>) -> BigInt {
        let factors: Vec<u64> = self.primes.iter().zip(weights).zip(residues).map(|((f, w), x)| f.mul(w, &x)).collect();
        let mut halves = Vec::with_capacity(2 * self.digits.len() / factors.len().max(1) + 4);
        let mut carry = 0u128;
        for digits in self.digits.chunks_exact(factors.len().max(1)) {
            let (sum, overflows) = digits.iter().zip(&factors).fold((carry, 0u64), |(sum, overflows), (&a, &b)| {
                let (sum, overflowed) = sum.overflowing_add(u128::from(a) * u128::from(b));
                (sum, overflows + u64::from(overflowed))
            });
            halves.extend([sum as u32, (sum >> 32) as u32]);
            carry = sum >> 64 | u128::from(overflows) << 64;
        }
        halves.extend([0, 32, 64, 96].map(|shift| (carry >> shift) as u32));
        let sum = BigUint::new(halves) % &self.modulus;
        if sum > self.half { BigInt::from_biguint(Sign::Minus, &self.modulus - sum) } else { sum.into() }
    }
}
