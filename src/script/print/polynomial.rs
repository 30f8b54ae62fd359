//! Numbers and polynomials in Macaulay2's three styles: raised exponents, source, and the compact form in a matrix.

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::script::values::{AnyField, Coefficient, Net, Poly, Ring};

/// Exponents, which may be negative, and a coefficient.
pub(crate) type Term = (Vec<i64>, BigRational);

/// A polynomial, ready to be written. The generator of its field counts as a first variable.
pub(crate) struct Spelled {
    names: Vec<String>,
    terms: Vec<Term>,
    /// For each term, a sum in the generator that stands before it in brackets, unless it is empty.
    brackets: Vec<Vec<Term>>,
}

impl Spelled {
    pub fn new(ring: &Ring, f: &Poly) -> Self {
        let generator = if let AnyField::Galois(field) = ring.field() { field.generator() } else { None };
        let parts = |coefficient| match coefficient {
            Coefficient::Number(number) => vec![(0, number)],
            Coefficient::Galois(coordinates) => {
                let used = coordinates.into_iter().enumerate().rev().filter(|(_, c)| *c != 0);
                used.map(|(power, c)| (power as i64, BigRational::from_integer(c.into()))).collect()
            }
        };
        Spelled::of_terms(
            generator,
            ring.names(),
            f.terms().into_iter().map(|(exponents, c)| (exponents, parts(c))).collect(),
        )
    }

    /// From the exponents of each term, with the powers of the generator in its coefficient.
    pub fn of_terms(generator: Option<&str>, names: &[String], given: Vec<crate::number_field::Term>) -> Self {
        let names = generator.map(String::from).into_iter().chain(names.iter().cloned()).collect();
        let (mut terms, mut brackets) = (Vec::new(), Vec::new());
        for (exponents, parts) in given {
            let monomial =
                |power| generator.map(|_| power).into_iter().chain(exponents.iter().map(|&e| e.into())).collect();
            if parts.len() > 1 && exponents.iter().any(|&e| e > 0) {
                terms.push((monomial(0), BigRational::one()));
                brackets.push(parts.into_iter().map(|(power, c)| (vec![power], c)).collect());
            } else {
                terms.extend(parts.into_iter().map(|(power, c)| (monomial(power), c)));
                brackets.resize(terms.len(), Vec::new());
            }
        }
        Spelled { names, terms, brackets }
    }

    /// Whether it is 0, a number or the power of one name.
    pub fn is_power(&self) -> bool {
        match self.terms.as_slice() {
            [(exponents, c)] => {
                self.brackets[0].is_empty()
                    && exponents.iter().filter(|&&e| e > 0).count() + usize::from(!c.is_one()) <= 1
            }
            terms => terms.is_empty(),
        }
    }

    pub fn net(&self) -> Net {
        let bracket = |k: usize| {
            (!self.brackets[k].is_empty()).then(|| sum_net(&self.names, &self.brackets[k]).enclosed("(", ")"))
        };
        bracketed_net(&self.names, &self.terms, &bracket)
    }

    pub fn source(&self) -> String {
        self.flat("*", &|exponents, size| term_source(&self.names, exponents, size))
    }

    /// As in `x2-1/3yz`. An exponent needs its `^` after a name that is longer than a letter.
    pub fn compact(&self) -> String {
        self.flat("", &|exponents, size| {
            let power = |(name, e): (&str, i64)| match (e, name.chars().count()) {
                (1, _) => name.to_owned(),
                (_, 1) => format!("{name}{e}"),
                _ => format!("{name}^{e}"),
            };
            let monomial: String = powers(&self.names, exponents).map(power).collect();
            if size.is_one() && !monomial.is_empty() { monomial } else { format!("{size}{monomial}") }
        })
    }

    fn flat(&self, times: &str, term: &dyn Fn(&[i64], &BigRational) -> String) -> String {
        flat_sum(&self.terms, &|k, exponents, size| match self.brackets[k].as_slice() {
            [] => term(exponents, size),
            sum => format!("({}){times}{}", flat_sum(sum, &|_, own, size| term(own, size)), term(exponents, size)),
        })
    }
}

fn size_net(size: &BigRational) -> Net {
    if size.is_integer() {
        size.to_string().into()
    } else {
        Net::fraction(size.numer().to_string().into(), size.denom().to_string().into())
    }
}

pub(crate) fn number_net(number: &BigRational) -> Net {
    if number.is_negative() && !number.is_integer() {
        Net::from("- ").then(size_net(&number.abs()))
    } else {
        size_net(number)
    }
}

/// A variable with its subscript below, and an exponent above.
pub(super) fn power_net(name: &str, exponent: i64) -> Net {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    let above = if exponent == 1 { String::new() } else { exponent.to_string() };
    Net::from(stem).scripted(&above, subscript.trim_matches(['(', ')']))
}

fn powers<'a>(names: &'a [String], exponents: &'a [i64]) -> impl Iterator<Item = (&'a str, i64)> {
    names.iter().zip(exponents).filter(|(_, e)| **e != 0).map(|(name, &e)| (name.as_str(), e))
}

pub(crate) fn sum_net(names: &[String], terms: &[Term]) -> Net {
    bracketed_net(names, terms, &|_| None)
}

fn bracketed_net(names: &[String], terms: &[Term], bracket: &dyn Fn(usize) -> Option<Net>) -> Net {
    let mut parts = Vec::new();
    for (k, (exponents, coefficient)) in terms.iter().enumerate() {
        let sign = match (k, coefficient.is_negative()) {
            (0, false) => "",
            (0, true) if terms.len() == 1 && coefficient.is_integer() => "-",
            (0, true) => "- ",
            (_, false) => " + ",
            (_, true) => " - ",
        };
        parts.push(sign.into());
        parts.extend(bracket(k));
        let (size, powers) = (coefficient.abs(), powers(names, exponents).collect::<Vec<_>>());
        // A star stands between two factors only where both lie flat on the line.
        let mut is_flat = false;
        if !size.is_one() || powers.is_empty() {
            parts.push(size_net(&size));
        }
        for (place, &(name, e)) in powers.iter().enumerate() {
            let power = power_net(name, e);
            let after_number = place == 0
                && !size.is_one()
                && size.is_integer()
                && name.split('_').next().is_some_and(|stem| stem.len() > 1);
            if is_flat || after_number {
                parts.push("*".into());
            }
            is_flat = power.rows() == 1;
            parts.push(power);
        }
    }
    if parts.is_empty() { "0".into() } else { Net::row(parts) }
}

fn flat_sum(terms: &[Term], term: &dyn Fn(usize, &[i64], &BigRational) -> String) -> String {
    let mut text = String::new();
    for (k, (exponents, coefficient)) in terms.iter().enumerate().filter(|(_, term)| !term.1.is_zero()) {
        text += if coefficient.is_negative() {
            "-"
        } else if k > 0 {
            "+"
        } else {
            ""
        };
        text += &term(k, exponents, &coefficient.abs());
    }
    if text.is_empty() { "0".into() } else { text }
}

pub(crate) fn sum_source(names: &[String], terms: &[Term]) -> String {
    flat_sum(terms, &|_, exponents, size| term_source(names, exponents, size))
}

fn term_source(names: &[String], exponents: &[i64], size: &BigRational) -> String {
    let power = |(name, e): (&str, i64)| match e {
        1 => name.to_owned(),
        2.. => format!("{name}^{e}"),
        _ => format!("{name}^({e})"),
    };
    let mut factors: Vec<String> = powers(names, exponents).map(power).collect();
    if factors.is_empty() || !size.is_one() {
        factors.insert(0, if size.is_integer() || factors.is_empty() { size.to_string() } else { format!("({size})") });
    }
    factors.join("*")
}

/// A field on one line. As in Macaulay2, GF(q) shows only its size.
pub(super) fn field_name(field: AnyField) -> String {
    if let AnyField::Galois(field) = field { format!("GF {}", field.order()) } else { field.to_string() }
}

/// The variables of a ring, with each run of letters or of subscripts as its two ends.
pub(super) fn variable_runs(names: &[String]) -> Vec<Vec<&str>> {
    let follows = |a: &String, b: &String| {
        let last_index = |name: &str| {
            let trimmed = name.trim_end_matches(')');
            let start = trimmed.rfind(['_', ',', '('])? + 1;
            Some((trimmed[..start].to_owned(), trimmed[start..].parse::<i64>().ok()?))
        };
        match (a.as_bytes(), b.as_bytes(), last_index(a), last_index(b)) {
            ([a], [b], ..) => a + 1 == *b,
            (_, _, Some(a), Some(b)) => a.0 == b.0 && a.1 + 1 == b.1,
            _ => false,
        }
    };
    let ends = |run: &'_ [String]| if run.len() == 1 { vec![0] } else { vec![0, run.len() - 1] };
    names.chunk_by(follows).map(|run| ends(run).into_iter().map(|k| run[k].as_str()).collect()).collect()
}
