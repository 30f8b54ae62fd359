//! Numbers and polynomials in Macaulay2's three styles: raised exponents, source, and the compact form in a matrix.

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::script::values::{Net, Poly, Ring};

/// Exponents, which may be negative, and a coefficient.
pub(crate) type Term = (Vec<i64>, BigRational);

pub(super) fn terms(f: &Poly) -> Vec<Term> {
    f.terms().into_iter().map(|(exponents, c)| (exponents.into_iter().map(i64::from).collect(), c)).collect()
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
    let mut parts = Vec::new();
    for (k, (exponents, coefficient)) in terms.iter().enumerate() {
        let first = if terms.len() > 1 { "- " } else { "-" };
        parts.push([["", first], [" + ", " - "]][usize::from(k > 0)][usize::from(coefficient.is_negative())].into());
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

fn flat_sum(terms: &[Term], term: impl Fn(&[i64], &BigRational) -> String) -> String {
    let mut text = String::new();
    for (k, (exponents, coefficient)) in terms.iter().enumerate().filter(|(_, term)| !term.1.is_zero()) {
        text += if coefficient.is_negative() {
            "-"
        } else if k > 0 {
            "+"
        } else {
            ""
        };
        text += &term(exponents, &coefficient.abs());
    }
    if text.is_empty() { "0".into() } else { text }
}

pub(crate) fn sum_source(names: &[String], terms: &[Term]) -> String {
    flat_sum(terms, |exponents, size| {
        let power = |(name, e): (&str, i64)| match e {
            1 => name.to_owned(),
            2.. => format!("{name}^{e}"),
            _ => format!("{name}^({e})"),
        };
        let mut factors: Vec<String> = powers(names, exponents).map(power).collect();
        if factors.is_empty() || !size.is_one() {
            factors.insert(
                0,
                if size.is_integer() || factors.is_empty() { size.to_string() } else { format!("({size})") },
            );
        }
        factors.join("*")
    })
}

/// As in `x2-1/3yz`. An exponent needs its `^` after a name that is longer than a letter.
pub(super) fn compact(ring: &Ring, f: &Poly) -> String {
    flat_sum(&terms(f), |exponents, size| {
        let power = |(name, e): (&str, i64)| match (e, name.chars().count()) {
            (1, _) => name.to_owned(),
            (_, 1) => format!("{name}{e}"),
            _ => format!("{name}^{e}"),
        };
        let monomial: String = powers(ring.names(), exponents).map(power).collect();
        if size.is_one() && !monomial.is_empty() { monomial } else { format!("{size}{monomial}") }
    })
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
