//! Hilbert series in several variables: N(t) / ∏(1 − t^a) over the degrees a in Z^r of the variables.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Laurent, Series};
use crate::polynomial::Degree;
use crate::{Context, Grading, Result};

/// The series Σ dim M_d · t^d over the degrees d in Z^r.
///
/// ```
/// use wtate::{Context, Grading, Options, Rationals, Ring};
/// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
/// let series = ring.quotient(["x_0*x_3 - x_1*x_2"])?.multigraded_series(&Options::default())?;
/// assert_eq!(series.to_string(), "(1 - t_0*t_1) / ((1 - t_1)^2*(1 - t_0)^2)");
/// assert_eq!(series.coefficient(&[3, 4], &Context::default())?, 8.into());
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MultigradedSeries {
    numerator: Laurent<Degree>,
    grading: Grading,
}

impl MultigradedSeries {
    pub(crate) fn new(numerator: Laurent<Degree>, grading: &Grading) -> Self {
        MultigradedSeries { numerator, grading: grading.clone() }
    }

    /// The series of a module over a weighted ring, which has a factor for each variable.
    pub(crate) fn of_weighted(series: &Series, grading: &Grading) -> Self {
        MultigradedSeries::new(
            Laurent::sum(series.numerator().iter().map(|(e, c)| (Degree::of_heft(*e), c.clone()))),
            grading,
        )
    }

    /// The terms (exponents, coefficient) of the numerator, by ascending heft.
    pub fn numerator(&self) -> Vec<(Vec<i64>, BigInt)> {
        let mut terms: Vec<_> =
            self.numerator.terms().iter().map(|(d, c)| (d.heft, self.grading.multidegree(d), c)).collect();
        terms.sort_unstable();
        terms.into_iter().map(|(_, exponents, c)| (exponents, c.clone())).collect()
    }

    /// The a of each factor 1 − t^a of the denominator: the degrees of the variables.
    pub fn denominator(&self) -> &[Vec<i64>] {
        self.grading.multidegrees()
    }

    /// The series in one variable that the heft gives.
    pub fn by_heft(&self) -> Series {
        Series::new(self.numerator.by_heft(), self.grading.weights())
    }

    /// The terms of the multidegree: those of least total degree in the numerator, after t_k ↦ 1 − t_k.
    ///
    /// That degree is the codimension. The coefficient of t^a in (1 − t)^e is (−1)^a times e choose a, for any integer e.
    pub(crate) fn multidegree(&self, context: &Context) -> Result<Vec<(Vec<i64>, BigInt)>> {
        self.grading.require_free("`multidegree`")?;
        let Some(dimension) = self.by_heft().dimension() else { return Ok(Vec::new()) };
        let (codimension, numerator) = (self.grading.weights().len() - dimension, self.numerator());
        let signed_binomial =
            |(&e, &a): (&i64, &u32)| (0..i64::from(a)).fold(BigInt::one(), |c, j| c * (j - e) / (j + 1));
        let mut terms = Vec::new();
        for powers in crate::polynomial::monomial::of_degree(
            &vec![1; self.grading.rank()],
            codimension as i64,
            |_| true,
            context,
        )? {
            context.check()?;
            let parts = numerator
                .iter()
                .map(|(exponents, c)| c * exponents.iter().zip(&powers).map(signed_binomial).product::<BigInt>());
            terms.push((powers.iter().map(|&a| a.into()).collect(), parts.sum()));
        }
        Ok(terms)
    }

    /// The Hilbert function: dim M_d for a degree d in Z^r.
    pub fn coefficient(&self, multidegree: &[i64], context: &Context) -> Result<BigInt> {
        self.at(&self.grading.degree(multidegree)?, context)
    }

    pub(crate) fn at(&self, degree: &Degree, context: &Context) -> Result<BigInt> {
        if self.grading.rank() == 1 {
            return Ok(self.by_heft().coefficients(degree.heft..=degree.heft, context)?.remove(0));
        }
        let rests: Vec<_> = self.numerator.terms().iter().map(|(shift, c)| (degree - shift, c.clone())).collect();
        self.grading.count_monomials(&rests, context)
    }
}

/// A monomial in t_0, t_1, …, which is empty for 1.
fn monomial(exponents: &[i64]) -> String {
    let power = |(k, &e): (usize, &i64)| match e {
        0 => None,
        1 => Some(format!("t_{k}")),
        2.. => Some(format!("t_{k}^{e}")),
        _ => Some(format!("t_{k}^({e})")),
    };
    exponents.iter().enumerate().filter_map(power).collect::<Vec<_>>().join("*")
}

/// Macaulay2 source in the variables t_0, t_1, ….
impl fmt::Display for MultigradedSeries {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.numerator.is_zero() {
            return out.write_str("0");
        }
        for (k, (exponents, c)) in self.numerator().iter().enumerate() {
            out.write_str([["(", "(-"], [" + ", " - "]][usize::from(k > 0)][usize::from(c.is_negative())])?;
            match (c.magnitude(), monomial(exponents)) {
                (size, monomial) if monomial.is_empty() => write!(out, "{size}")?,
                (size, monomial) if size.is_one() => out.write_str(&monomial)?,
                (size, monomial) => write!(out, "{size}*{monomial}")?,
            }
        }
        let mut degrees = self.denominator().to_vec();
        degrees.sort_unstable();
        let factor = |run: &[Vec<i64>]| match run.len() {
            1 => format!("(1 - {})", monomial(&run[0])),
            power => format!("(1 - {})^{power}", monomial(&run[0])),
        };
        write!(out, ") / ({})", degrees.chunk_by(Vec::eq).map(factor).collect::<Vec<_>>().join("*"))
    }
}
