//! The quasi-polynomial that gives the coefficients of a series in all large degrees.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::Series;
use crate::{Context, Result, limits};

/// A function of an integer j that is a polynomial on each residue class modulo its period.
///
/// For the Hilbert series of a module it is the Euler characteristic χ(F(j)) on the stack, at every j.
///
/// ```
/// use wtate::{Context, Module, Rationals, Ring};
/// let line = Module::free(&Ring::new(Rationals, [1, 2])?, [0])?;
/// let euler = line.hilbert_series()?.quasi_polynomial(&Context::default())?;
/// assert_eq!((euler.period(), euler.at(7)), (2, 4.into()));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QuasiPolynomial {
    polynomials: Vec<Vec<BigRational>>,
}

impl QuasiPolynomial {
    /// The least period.
    pub fn period(&self) -> usize {
        self.polynomials.len()
    }

    /// The coefficients of 1, j, j², … for the j in the class of `residue`. The last is not 0.
    pub fn polynomial(&self, residue: i64) -> &[BigRational] {
        &self.polynomials[residue.rem_euclid(self.period() as i64) as usize]
    }

    /// The value at j.
    pub fn at(&self, j: i64) -> BigInt {
        self.polynomial(j).iter().rev().fold(BigRational::zero(), |value, c| value * BigInt::from(j) + c).to_integer()
    }
}

/// The polynomial through (start + k · step, values[k]), by Newton's forward differences.
fn interpolate(start: i64, step: i64, mut values: Vec<BigInt>) -> Vec<BigRational> {
    for round in 1..values.len() {
        (round..values.len()).rev().for_each(|k| values[k] = &values[k] - &values[k - 1]);
    }
    while values.last().is_some_and(Zero::is_zero) {
        values.pop();
    }
    // Horner's rule, with the denominators k · step collected in `scale`.
    let (mut polynomial, mut scale): (Vec<BigInt>, BigInt) = (Vec::new(), 1.into());
    for (k, difference) in values.iter().enumerate().rev() {
        if !polynomial.is_empty() {
            scale *= (k as i64 + 1) * step;
        }
        polynomial.insert(0, difference * &scale);
        for power in 1..polynomial.len() {
            let product = &polynomial[power] * (start + k as i64 * step);
            polynomial[power - 1] -= product;
        }
    }
    polynomial.into_iter().map(|c| BigRational::new(c, scale.clone())).collect()
}

impl Series {
    /// The quasi-polynomial of the coefficients in large degrees.
    pub fn quasi_polynomial(&self, context: &Context) -> Result<QuasiPolynomial> {
        let series = self.reduced();
        let period = series.denominator().iter().fold(BigInt::from(1), |lcm, &a| lcm.lcm(&a.into()));
        limits::PERIOD.check(&period)?;
        let (period, points) = (i64::try_from(period).unwrap_or(1), series.denominator().len());
        // The coefficients follow the quasi-polynomial from the top degree of the numerator on, plus one.
        let start = series.numerator().last().map_or(0, |term| (term.0.div_euclid(period) + 1) * period);
        let values = series.expand(start, start + period * points as i64 - 1, context)?;
        let mut polynomials = Vec::new();
        for residue in 0..period {
            context.check()?;
            let class = values.iter().skip(residue as usize).step_by(period as usize).cloned().collect();
            polynomials.push(interpolate(start + residue, period, class));
        }
        let length = polynomials.len();
        let least = (1..length).find(|&q| length.is_multiple_of(q) && polynomials[q..] == polynomials[..length - q]);
        polynomials.truncate(least.unwrap_or(length));
        Ok(QuasiPolynomial { polynomials })
    }
}
