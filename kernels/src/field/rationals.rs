//! The rational numbers.

use std::borrow::Cow;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::Field;
use crate::euclid::gcd;

/// The field of rational numbers. Elements are [`BigRational`]s in lowest terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rationals;

impl Field for Rationals {
    type Element = BigRational;

    fn zero(&self) -> BigRational {
        BigRational::zero()
    }

    fn one(&self) -> BigRational {
        BigRational::one()
    }

    #[inline]
    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            (a.numer() + b.numer()).into()
        } else {
            add_fractions(a, b.numer(), b.denom())
        }
    }

    fn sub(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            (a.numer() - b.numer()).into()
        } else {
            add_fractions(a, &-b.numer(), b.denom())
        }
    }

    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            return (a.numer() * b.numer()).into();
        }
        let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
        let numerator = &*cancel(a.numer(), &first) * &*cancel(b.numer(), &second);
        BigRational::new_raw(numerator, &*cancel(a.denom(), &second) * &*cancel(b.denom(), &first))
    }

    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn inverse(&self, a: &BigRational) -> Option<BigRational> {
        (!a.is_zero()).then(|| a.recip())
    }

    fn integer(&self, n: i64) -> BigRational {
        BigRational::from_integer(n.into())
    }

    fn big_integer(&self, n: &BigInt) -> BigRational {
        BigRational::from_integer(n.clone())
    }

    fn rational(&self, q: &BigRational) -> Option<BigRational> {
        Some(q.clone())
    }

    fn to_rational(&self, a: &BigRational) -> Option<BigRational> {
        Some(a.clone())
    }

    fn characteristic(&self) -> BigUint {
        BigUint::zero()
    }

    fn name(&self) -> String {
        "QQ".into()
    }
}

fn cancel<'a>(x: &'a BigInt, factor: &BigInt) -> Cow<'a, BigInt> {
    if factor.is_one() { Cow::Borrowed(x) } else { Cow::Owned(x / factor) }
}

/// `a + numerator / denominator`. Only a factor that the denominators share can cancel (Henrici).
fn add_fractions(a: &BigRational, numerator: &BigInt, denominator: &BigInt) -> BigRational {
    let shared = gcd(a.denom(), denominator);
    let rest = cancel(a.denom(), &shared);
    let sum = a.numer() * &*cancel(denominator, &shared) + numerator * &*rest;
    let common = gcd(&sum, &shared);
    BigRational::new_raw(if common.is_one() { sum } else { sum / &common }, &*rest * &*cancel(denominator, &common))
}
