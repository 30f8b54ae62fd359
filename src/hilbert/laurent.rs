//! Sparse Laurent polynomials with integer coefficients: Betti numbers, and the numerators of Hilbert series.

use std::fmt;
use std::ops::Add;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::polynomial::Degree;

/// An exponent of t: an integer, or a [`Degree`] in Z^r.
pub(crate) trait Exponent: Clone + Default + Ord + for<'a> Add<&'a Self, Output = Self> {}

impl Exponent for i64 {}
impl Exponent for Degree {}

/// Terms (exponent, coefficient) by ascending exponent, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Laurent<E = i64>(Vec<(E, BigInt)>);

impl<E: Exponent> Laurent<E> {
    pub fn sum(terms: impl IntoIterator<Item = (E, BigInt)>) -> Self {
        Laurent::collected(terms.into_iter().collect())
    }

    fn collected(mut terms: Vec<(E, BigInt)>) -> Self {
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 += &later.1;
            }
            same
        });
        terms.retain(|term| !term.1.is_zero());
        Laurent(terms)
    }

    /// Σ t^d over the degrees.
    pub fn counting(degrees: impl IntoIterator<Item = E>) -> Self {
        let mut degrees: Vec<E> = degrees.into_iter().collect();
        degrees.sort_unstable();
        Laurent(degrees.chunk_by(E::eq).map(|run| (run[0].clone(), run.len().into())).collect())
    }

    /// levels[0] − levels[1] + levels[2] − …
    pub fn alternating_sum(levels: &[Self]) -> Self {
        levels.iter().rev().fold(Laurent::default(), |rest, level| level.minus(&rest))
    }

    pub fn terms(&self) -> &[(E, BigInt)] {
        &self.0
    }

    /// Whether it has a term with this exponent.
    pub fn has(&self, exponent: &E) -> bool {
        self.0.binary_search_by(|term| term.0.cmp(exponent)).is_ok()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn plus(&self, other: &Self) -> Self {
        Laurent::sum(self.0.iter().chain(&other.0).cloned())
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn negated(&self) -> Self {
        Laurent(self.0.iter().map(|(e, c)| (e.clone(), -c)).collect())
    }

    pub fn times(&self, other: &Self) -> Self {
        Laurent::sum(self.0.iter().flat_map(|(e, c)| other.0.iter().map(move |(f, d)| (e.clone() + f, c * d))))
    }

    /// The product with t^shift.
    pub fn shifted(self, shift: E) -> Self {
        Laurent::sum(self.0.into_iter().map(|(e, c)| (e + &shift, c)))
    }

    /// The product with 1 − t^a.
    pub fn times_binomial(&self, a: E) -> Self {
        Laurent::sum(self.0.iter().cloned().chain(self.0.iter().map(|(e, c)| (e.clone() + &a, -c))))
    }
}

impl Laurent<Degree> {
    /// The polynomial in one variable that the heft gives.
    pub fn by_heft(&self) -> Laurent {
        Laurent::sum(self.0.iter().map(|(degree, c)| (degree.heft, c.clone())))
    }
}

impl Laurent {
    /// The value at 1/t.
    pub fn inverted(&self) -> Self {
        Laurent(self.0.iter().rev().map(|(e, c)| (-e, c.clone())).collect())
    }

    /// The quotient by 1 − t^a, if there is one with at most `most` terms.
    pub fn over_binomial(&self, a: i64, most: usize) -> Option<Self> {
        let mut terms: Vec<&(i64, BigInt)> = self.0.iter().collect();
        terms.sort_by_key(|term| term.0.rem_euclid(a));
        let mut quotient = Vec::new();
        for class in terms.chunk_by(|x, y| (x.0 - y.0) % a == 0) {
            let mut total = class[0].1.clone();
            for pair in class.windows(2) {
                if !total.is_zero() {
                    if quotient.len() as u64 + ((pair[1].0 - pair[0].0) / a) as u64 > most as u64 {
                        return None;
                    }
                    quotient.extend((pair[0].0..pair[1].0).step_by(a as usize).map(|e| (e, total.clone())));
                }
                total += &pair[1].1;
            }
            if !total.is_zero() {
                return None;
            }
        }
        Some(Laurent::sum(quotient))
    }

    /// The order c of the zero at t = 1, and the value there of the quotient by (1 − t)^c.
    pub fn zero_at_one(&self) -> Option<(usize, BigInt)> {
        let lowest = self.0.first()?.0;
        // The coefficient of s^c in t^e at t = 1 − s is (−1)^c · binomial(e, c).
        let mut terms: Vec<BigInt> = self.0.iter().map(|term| term.1.clone()).collect();
        (0..).find_map(|order: usize| {
            let value: BigInt = terms.iter().sum();
            for (term, (e, _)) in terms.iter_mut().zip(&self.0) {
                *term = &*term * (order as i64 - (e - lowest)) / (order + 1);
            }
            (!value.is_zero()).then_some((order, value))
        })
    }
}

/// Macaulay2 source in the variable t.
impl fmt::Display for Laurent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        for (k, (e, c)) in self.0.iter().enumerate() {
            out.write_str([["", "-"], [" + ", " - "]][usize::from(k > 0)][usize::from(c.is_negative())])?;
            let power = match e {
                1 => "t".to_owned(),
                0.. => format!("t^{e}"),
                _ => format!("t^({e})"),
            };
            match c.magnitude() {
                size if *e == 0 => write!(out, "{size}")?,
                size if size.is_one() => out.write_str(&power)?,
                size => write!(out, "{size}*{power}")?,
            }
        }
        Ok(())
    }
}
