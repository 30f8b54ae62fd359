//! Coefficients on their way from and to Macaulay2, whose engine reads integers alone.

use std::cmp::Ordering;
use std::fmt::Write;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::{Field, FiniteField, Rationals};

/// Over a finite field, the engine reads a coefficient into 32 bits with a sign.
const DIGIT: i64 = 1 << 31;

/// An element is written as Σ c_k b^k with an integer c_k in each *layer*. The base b is the generator of GF(q), or
/// 2^31 for a large prime.
pub(super) trait Coefficients: Field {
    fn layers(&self) -> usize;

    /// Appends c_k with its sign, unless it is 0. Says whether it has.
    fn write_layer(&self, element: &Self::Element, layer: usize, out: &mut String) -> bool;

    /// The generator of GF(q).
    fn adjoined(&self) -> Option<Self::Element>;

    /// The order in which Macaulay2 sorts them. That of GF(q) depends on how the field was made, and is not kept.
    fn compare(a: &Self::Element, b: &Self::Element) -> Ordering;

    /// The factor that brings a vector to Macaulay2's form: monic, or over Q integral and primitive with a positive lead.
    fn normaliser(&self, lead: &Self::Element, all: &[Self::Element]) -> Self::Element;
}

impl Coefficients for FiniteField {
    fn layers(&self) -> usize {
        match self.generator() {
            Some(_) => self.polynomial().len() - 1,
            None if self.modulus() / 2 < DIGIT as u64 => 1,
            None => 2,
        }
    }

    fn write_layer(&self, &element: &u64, layer: usize, out: &mut String) -> bool {
        let digit = if self.generator().is_some() {
            self.coordinates(element)[layer]
        } else {
            let residue = element as i64 - if element > self.modulus() / 2 { self.modulus() as i64 } else { 0 };
            if layer == 0 { residue % DIGIT } else { residue / DIGIT }
        };
        digit != 0 && write!(out, "{digit:+}").is_ok()
    }

    fn adjoined(&self) -> Option<u64> {
        self.generator().map(|_| self.element(&[0, 1]))
    }

    fn compare(a: &u64, b: &u64) -> Ordering {
        b.cmp(a)
    }

    fn normaliser(&self, lead: &u64, _: &[u64]) -> u64 {
        self.inverse(lead).unwrap_or(self.one())
    }
}

impl Coefficients for Rationals {
    fn layers(&self) -> usize {
        1
    }

    fn write_layer(&self, element: &BigRational, _: usize, out: &mut String) -> bool {
        assert!(element.is_integer(), "a column is normalised before it is written");
        write!(out, "{:+}", element.numer()).is_ok()
    }

    fn adjoined(&self) -> Option<BigRational> {
        None
    }

    fn compare(a: &BigRational, b: &BigRational) -> Ordering {
        a.cmp(b)
    }

    fn normaliser(&self, lead: &BigRational, all: &[BigRational]) -> BigRational {
        let (mut content, mut denominator) = (BigInt::zero(), BigInt::one());
        for coefficient in all {
            if !content.is_one() {
                content = content.gcd(coefficient.numer());
            }
            if !denominator.is_multiple_of(coefficient.denom()) {
                denominator = denominator.lcm(coefficient.denom());
            }
        }
        BigRational::new(denominator * lead.numer().signum(), content)
    }
}
