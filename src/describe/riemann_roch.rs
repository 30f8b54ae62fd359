//! Orbifold Riemann–Roch, as a check of the strata against the Hilbert series P(t).
//!
//! Let ε be a root of unity, and m the largest dimension of a component Z of its fixed locus. Then
//!
//! ```text
//!     P(ε·exp(−s)) = s^−(m + 1) · Σ_Z deg Z / Π_a (1 − ε^a) + lower poles,
//! ```
//!
//! over the Z of dimension m, with the weights a of its normal space. A point with a stabiliser of order r has the degree
//! 1/r. If all points are isolated, these are all the periodic terms of the Hilbert function. The identity is tested
//! modulo a large prime that has the root.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::strata::Locus;
use crate::{Context, Error, Field, PrimeField, Result, Series};

/// A primitive root of unity in a prime field, by its powers.
struct Root {
    field: PrimeField,
    powers: Vec<u64>,
}

impl Root {
    /// The characteristic is above every weight and every degree.
    fn new(order: u64) -> Result<Self> {
        let field = ((1 << 40) / order..).find_map(|k| PrimeField::new(k * order + 1).ok());
        let field = field.ok_or_else(|| Error::internal("no prime has a root of unity"))?;
        let (p, mut base) = (BigInt::from(field.order()), BigInt::from(1));
        loop {
            base += 1;
            let root = field.big_integer(&base.modpow(&((&p - 1) / order), &p));
            let next = |power: &u64| Some(field.mul(power, &root)).filter(|next| *next != field.one());
            let powers: Vec<u64> = std::iter::successors(Some(field.one()), next).collect();
            if powers.len() as u64 == order {
                return Ok(Root { field, powers });
            }
        }
    }

    fn power(&self, exponent: i64) -> u64 {
        self.powers[exponent.rem_euclid(self.powers.len() as i64) as usize]
    }

    fn fixes(&self, weight: u32) -> bool {
        (weight as usize).is_multiple_of(self.powers.len())
    }

    /// The first term of Π (1 − t^a) at t = ε·exp(−s), without its power of s.
    fn denominator(&self, weights: impl Iterator<Item = u32>) -> u64 {
        let field = self.field;
        let factor = |a: u32| {
            if self.fixes(a) { field.integer(a.into()) } else { field.sub(&field.one(), &self.power(a.into())) }
        };
        weights.fold(field.one(), |product, a| field.mul(&product, &factor(a)))
    }

    fn quotient(&self, a: u64, b: u64) -> u64 {
        self.field.mul(&a, &self.field.inverse(&b).unwrap_or_default())
    }

    /// The order of the pole of a series and its first coefficient, if it has a pole here.
    fn pole(&self, series: &Series) -> Option<(usize, u64)> {
        let (field, weights) = (self.field, series.denominator());
        let most = weights.iter().filter(|&&a| self.fixes(a)).count();
        // The coefficient of s^k in c·t^e is c·ε^e·(−e)^k / k!.
        let mut terms: Vec<u64> =
            series.numerator().iter().map(|(e, c)| field.mul(&field.big_integer(c), &self.power(*e))).collect();
        for k in 0..most {
            let sum = terms.iter().fold(field.zero(), |sum, term| field.add(&sum, term));
            if !field.is_zero(&sum) {
                return Some((most - k, self.quotient(sum, self.denominator(weights.iter().copied()))));
            }
            for (term, (e, _)) in terms.iter_mut().zip(series.numerator()) {
                *term = self.quotient(field.mul(term, &field.integer(-e)), field.integer(k as i64 + 1));
            }
        }
        None
    }
}

/// Fails unless the loci give the poles of the series at each root of unity other than 1.
pub(super) fn check(series: &Series, weights: &[u32], loci: &[Locus], context: &Context) -> Result<()> {
    let divisors = |a: u32| (2..=a).filter(move |order| a.is_multiple_of(*order));
    for order in weights.iter().copied().flat_map(divisors).collect::<BTreeSet<u32>>() {
        context.check()?;
        let root = Root::new(order.into())?;
        let is_component = |locus: &&Locus| {
            locus.group.order() % i64::from(order) == 0 && !locus.normal.iter().any(|&k| root.fixes(weights[k]))
        };
        let fixed: Vec<&Locus> = loci.iter().filter(is_component).collect();
        let highest = fixed.iter().map(|locus| locus.dimension + 1).max().unwrap_or(0);
        let mut expected = root.field.zero();
        for locus in fixed.iter().filter(|locus| locus.dimension + 1 == highest) {
            let points = BigRational::new(locus.components.clone(), locus.group.order().into());
            let degree = locus.degree.as_ref().filter(|_| locus.dimension > 0).unwrap_or(&points);
            let normal = root.denominator(locus.normal.iter().map(|&k| weights[k]));
            expected =
                root.field.add(&expected, &root.quotient(root.field.rational(degree).unwrap_or_default(), normal));
        }
        let agree = match root.pole(series) {
            Some((pole, coefficient)) if pole >= highest => (pole, coefficient) == (highest, expected),
            // The terms of several components may cancel.
            _ => root.field.is_zero(&expected),
        };
        if !agree {
            return Err(Error::internal(format!("the stabilisers of order {order} contradict the Hilbert series")));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::describe::strata::of_degrees;
    use crate::geometry::WeightedIntersection;
    use crate::polynomial::Degree;

    #[test]
    fn a_wrong_basket_is_caught() {
        let (weights, context) = ([4, 5, 6, 7, 23], Context::default());
        let x = WeightedIntersection {
            grading: crate::Grading::of_weights(&weights),
            equations: vec![Degree::of_heft(46)],
        };
        let (series, loci) = (x.series().by_heft(), of_degrees(&x, &context).unwrap());
        assert!(check(&series, &weights, &loci, &context).is_ok());
        for k in 0..loci.len() {
            let (mut more, mut fewer) = (loci.clone(), loci.clone());
            more[k].components += 1;
            fewer.remove(k);
            assert!(
                check(&series, &weights, &more, &context).is_err()
                    && check(&series, &weights, &fewer, &context).is_err()
            );
        }
    }
}
