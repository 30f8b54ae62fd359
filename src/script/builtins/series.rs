//! Hilbert series and polynomials as values.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::betti::Tally;
use super::table::{Row, table};
use super::types::{Int, opaque_parameter};
use crate::script::print::{sum_net, sum_source};
use crate::script::values::{Net, Opaque, Value};
use crate::sort::Arrange;
use crate::{Context, Error, Grading, MultigradedSeries, Result, limits};

/// A Laurent polynomial in T, or in T_0, T_1, …: the coefficient for each heft and list of exponents.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Laurent(BTreeMap<(i64, Vec<i64>), BigInt>);

/// A Laurent polynomial over a product of factors 1 − T^a.
pub(crate) struct Quotient {
    numerator: Laurent,
    factors: Vec<Vec<i64>>,
    heft: Vec<i64>,
    whole: MultigradedSeries,
}

/// A polynomial as its coefficients of the Hilbert polynomials P_0, P_1, … of projective spaces.
#[derive(PartialEq)]
pub(crate) struct Projective(Vec<BigRational>);

opaque_parameter!(Laurent, "Laurent polynomial");
opaque_parameter!(Quotient, "Hilbert series");
opaque_parameter!(Projective, "ProjectiveHilbertPolynomial");

pub(super) const ROWS: &[Row] = table! { |call, context|
    "== !=" (a: Laurent, b: Laurent) => call.compared(a == b);
    "+ -" (a: Laurent, b: Laurent) => Value::opaque(Laurent::sum(a.terms(1).chain(b.terms(if call.name == "+" { 1 } else { -1 }))));
    "*" (n: Int, a: Laurent) => Value::opaque(Laurent::sum(a.terms(n)));
    "*" (a: Laurent, b: Laurent) => {
        call.spend(a.0.len() * b.0.len())?;
        Value::opaque(a.times(&b)?)
    };
    "numerator" (series: Quotient) => Value::opaque(series.numerator.clone());
    "reduceHilbert" (series: Quotient) => Value::opaque(series.reduced()?);
    "== !=" (a: Quotient, b: Quotient) if a.factors == b.factors => call.compared(a.numerator == b.numerator);
    "== !=" (a: Projective, b: Projective) => call.compared(a == b);
    "SPACE" (polynomial: Projective, j: Int) => Value::simplest(polynomial.at(j));
    "dim" (polynomial: Projective) => polynomial.0.len() as i64 - 1;
    "degree" (polynomial: Projective) => Value::simplest(polynomial.0.last().cloned().unwrap_or_default());
    "euler" (polynomial: Projective) => Value::simplest(polynomial.at(0));
};

fn names(rank: usize) -> Vec<String> {
    if rank == 1 { vec!["T".into()] } else { (0..rank).map(|k| format!("T_{k}")).collect() }
}

impl Laurent {
    fn sum(terms: impl IntoIterator<Item = ((i64, Vec<i64>), BigInt)>) -> Self {
        let mut sum = Laurent::default();
        terms.into_iter().for_each(|(key, c)| *sum.0.entry(key).or_default() += c);
        sum.0.retain(|_, c| !c.is_zero());
        sum
    }

    fn terms(&self, factor: i64) -> impl Iterator<Item = ((i64, Vec<i64>), BigInt)> {
        self.0.iter().map(move |(key, c)| (key.clone(), c * factor))
    }

    fn times(&self, other: &Self) -> Result<Self> {
        let mut products = Vec::new();
        for ((heft, exponents), c) in &self.0 {
            for ((other_heft, others), d) in &other.0 {
                let sums: Vec<i64> = exponents.iter().zip(others).map(|(a, b)| a + b).collect();
                sums.iter()
                    .chain([&(heft + other_heft)])
                    .try_for_each(|part| limits::PIECE.check(part.unsigned_abs()))?;
                crate::polynomial::size::check_bits(c.bits() + d.bits())?;
                products.push(((heft + other_heft, sums), c * d));
            }
        }
        Ok(Laurent::sum(products))
    }

    pub fn of_series(series: &MultigradedSeries, grading: &Grading) -> Self {
        Laurent::sum(series.numerator().into_iter().map(|(exponents, c)| ((grading.heft_of(&exponents), exponents), c)))
    }

    fn in_one_variable(terms: impl IntoIterator<Item = (i64, BigInt)>) -> Self {
        Laurent::sum(terms.into_iter().map(|(e, c)| ((e, vec![e]), c)))
    }

    pub fn of_tally(tally: &Tally) -> Self {
        Laurent::sum(tally.0.iter().map(|((i, degree, heft), rank)| {
            // A table may have a multiple of the heft, which with one grading is the degree up to sign.
            let heft = if let [single] = degree[..] { single.abs() * heft.signum() } else { *heft };
            ((heft, degree.clone()), if i % 2 == 0 { rank.clone() } else { -rank })
        }))
    }

    /// The names of the variables, and the terms by ascending heft.
    fn written(&self) -> (Vec<String>, Vec<(Vec<i64>, BigRational)>) {
        let mut terms: Vec<_> = self.0.iter().collect();
        terms.arrange_by(|(a, _), (b, _)| a.0.cmp(&b.0).then_with(|| b.1.cmp(&a.1)));
        let rank = terms.first().map_or(1, |(key, _)| key.1.len());
        (names(rank), terms.into_iter().map(|(key, c)| (key.1.clone(), c.clone().into())).collect())
    }
}

impl Opaque for Laurent {
    fn describe(&self) -> &'static str {
        "a Laurent polynomial"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol(&format!(
            "ZZ[{}]",
            match &self.written().0[..] {
                [first, .., last] => format!("{first}..{last}"),
                _ => "T".into(),
            }
        )))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let (names, terms) = self.written();
        Ok(sum_net(&names, &terms))
    }

    fn source(&self) -> Option<String> {
        let (names, terms) = self.written();
        Some(sum_source(&names, &terms))
    }
}

/// The names of the variables, the two terms of a factor 1 − T^d, and its exponent.
type Power = (Vec<String>, [(Vec<i64>, BigRational); 2], usize);

impl Quotient {
    pub fn new(whole: MultigradedSeries, grading: &Grading) -> Self {
        Quotient {
            numerator: Laurent::of_series(&whole, grading),
            factors: whole.denominator().to_vec(),
            heft: grading.heft().to_vec(),
            whole,
        }
    }

    fn by_weights(&self, what: &str) -> Result<crate::Series> {
        match self.whole.denominator().iter().all(|degree| matches!(degree[..], [part] if part > 0)) {
            true => Ok(self.whole.by_heft()),
            false => Err(Error::input(format!("{what} a Hilbert series is not supported for a multigraded ring"))),
        }
    }

    pub fn reduced(&self) -> Result<Self> {
        let series = self.by_weights("reducing")?.reduced();
        let factors = series.denominator().iter().map(|&a| vec![a.into()]).collect();
        Ok(Quotient {
            numerator: Laurent::in_one_variable(series.numerator().to_vec()),
            factors,
            heft: vec![1],
            whole: self.whole.clone(),
        })
    }

    /// The terms below T^order.
    pub fn expanded(&self, order: i64, context: &Context) -> Result<Laurent> {
        let series = self.by_weights("expanding")?;
        let lowest = series.numerator().first().map_or(0, |term| term.0);
        Ok(Laurent::in_one_variable((lowest..).zip(series.coefficients(lowest..=order.saturating_sub(1), context)?)))
    }

    /// Each distinct factor with its exponent, the heaviest first.
    fn powers(&self) -> Vec<Power> {
        let mut factors = self.factors.clone();
        let heft = |degree: &[i64]| degree.iter().zip(&self.heft).map(|(a, b)| a * b).sum::<i64>();
        factors.arrange_by(|a, b| heft(b).cmp(&heft(a)).then_with(|| a.cmp(b)));
        let power = |run: &[Vec<i64>]| {
            let terms = [(vec![0; run[0].len()], BigRational::one()), (run[0].clone(), -BigRational::one())];
            (names(run[0].len()), terms, run.len())
        };
        factors.chunk_by(Vec::eq).map(power).collect()
    }
}

impl Opaque for Quotient {
    fn describe(&self) -> &'static str {
        "a Hilbert series"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("Divide"))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let factors = self.powers().into_iter().map(|(names, terms, power)| {
            let factor = sum_net(&names, &terms).enclosed("(", ")");
            let height = factor.height();
            if power > 1 { factor.then(Net::from(power.to_string()).raised(height + 1)) } else { factor }
        });
        Ok(Net::fraction(
            self.numerator.net(show)?,
            if self.factors.is_empty() { "1".into() } else { Net::row(factors) },
        ))
    }

    fn source(&self) -> Option<String> {
        let factors = self.powers().into_iter().map(|(names, terms, power)| match power {
            1 => format!("({})", sum_source(&names, &terms)),
            _ => format!("({})^{power}", sum_source(&names, &terms)),
        });
        let below = if self.factors.is_empty() { "1".into() } else { factors.collect::<Vec<_>>().join("*") };
        Some(format!("({})/({below})", self.numerator.source()?))
    }
}

impl Projective {
    /// From the coefficients of 1, j, j², …. That of P_k is the k-th backward difference at j = −1.
    pub fn new(coefficients: &[BigRational]) -> Self {
        let at = |j: i64| coefficients.iter().rev().fold(BigRational::zero(), |value, c| value * BigInt::from(j) + c);
        let mut values: Vec<BigRational> = (1..=coefficients.len() as i64).map(|k| at(-k)).collect();
        for round in 1..values.len() {
            (round..values.len()).rev().for_each(|k| values[k] = &values[k - 1] - &values[k]);
        }
        Projective(values)
    }

    /// P_k(j) is the binomial coefficient (j + k choose k).
    fn at(&self, j: i64) -> BigRational {
        let (mut sum, mut binomial) = (BigRational::zero(), BigInt::one());
        for (k, c) in (1i64..).zip(&self.0) {
            sum += c * &binomial;
            binomial = binomial * (BigInt::from(j) + k) / k;
        }
        sum
    }
}

impl Opaque for Projective {
    fn describe(&self) -> &'static str {
        "a Hilbert polynomial"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("ProjectiveHilbertPolynomial"))
    }

    fn source(&self) -> Option<String> {
        let terms = self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()).map(|(k, c)| format!("{k} => {c}"));
        Some(format!("new ProjectiveHilbertPolynomial from {{{}}}", terms.collect::<Vec<_>>().join(", ")))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let terms: Vec<(usize, &BigRational)> = self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        let term = |(place, &(k, c)): (usize, &(usize, &BigRational))| {
            let sign = [["", "- "], [" + ", " - "]][usize::from(place > 0)][usize::from(c.is_negative())];
            let factor = if c.abs().is_one() { String::new() } else { format!("{}*", c.abs()) };
            Net::from(format!("{sign}{factor}P")).scripted("", &k.to_string())
        };
        Ok(if terms.is_empty() { "0".into() } else { Net::row(terms.iter().enumerate().map(term)) })
    }
}
