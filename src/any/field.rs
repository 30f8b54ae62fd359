//! The fields that input can name.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use crate::{Error, Field, FiniteField, PrimeField, Rationals, Result};

pub(crate) const NUMBER_FIELDS: &str = "`wtate run` and the prompt have them; or work modulo a prime: where the polynomial has no root, in GF(ZZ/p[t]/(f))";
/// No field of a higher degree fits a word.
const MOST_DEGREE: usize = 62;

/// A field that is known only at run time.
///
/// ```
/// use wtate::AnyField;
/// assert_eq!("32003".parse::<AnyField>()?.to_string(), "ZZ/32003");
/// assert_eq!("GF(3^2)".parse::<AnyField>()?.to_string(), "GF(9)");
/// assert!("ZZ/32001".parse::<AnyField>().is_err());
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyField {
    /// ZZ/p.
    Prime(PrimeField),
    /// QQ.
    Rational,
    /// GF(p^k), for k ≥ 2.
    Galois(FiniteField),
}

impl From<FiniteField> for AnyField {
    fn from(field: FiniteField) -> Self {
        if field.generator().is_some() { AnyField::Galois(field) } else { AnyField::Prime(field) }
    }
}

impl AnyField {
    /// The field with a prime number of elements.
    pub(crate) fn modulo(modulus: &BigInt) -> Result<Self> {
        match u64::try_from(modulus) {
            Ok(p) => PrimeField::new(p).map(AnyField::Prime).map_err(|error| {
                Error::from(error).with_help(
                    "the coefficients must form a field: QQ, ZZ/p such as ZZ/32003, or GF(q) for a power q of a prime",
                )
            }),
            Err(_) if modulus.is_negative() => Err(Error::input(format!("the modulus {modulus} is not prime"))),
            Err(_) => Err(Error::limit(format!("a modulus of {} bits is past the limit of 2^63", modulus.bits()))),
        }
    }

    /// GF(base^exponent), whose generator is a root of the Conway polynomial.
    pub(crate) fn galois(base: &BigInt, exponent: usize, generator: &str) -> Result<Self> {
        let Some(base) = base.to_u64() else { return AnyField::modulo(base) };
        let order = u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent));
        let too_large = || Error::limit(format!("a field of {base}^{exponent} elements is past the limit of 2^63"));
        Ok(FiniteField::with_order(order.ok_or_else(too_large)?, generator)?.into())
    }

    /// This prime field with a root of the polynomial that has these exponents and coefficients.
    pub(crate) fn extended(self, terms: Vec<(usize, BigInt)>, generator: &str) -> Result<Self> {
        let AnyField::Prime(field) = self else {
            return Err(Error::input("number fields are not supported").with_help(NUMBER_FIELDS));
        };
        let mut sums = [0; MOST_DEGREE + 1];
        for (exponent, coefficient) in terms {
            let too_high =
                || Error::limit(format!("an extension of degree {exponent} is past the limit of {MOST_DEGREE}"));
            let sum = sums.get_mut(exponent).ok_or_else(too_high)?;
            *sum = field.add(sum, &field.big_integer(&coefficient));
        }
        Ok(FiniteField::with_polynomial(field.modulus(), &sums.map(|sum| sum as i64), generator)?.into())
    }

    /// The field of a name without blanks, or `None` if it has no known form.
    fn named(name: &str) -> Option<Result<Self>> {
        if ["QQ", "Q", "0"].iter().any(|known| name.eq_ignore_ascii_case(known)) {
            return Some(Ok(AnyField::Rational));
        }
        if let Some(arguments) = after(name, "GF").or(after(name, "toField")) {
            return AnyField::of_arguments(unbracketed(arguments));
        }
        if ["QQ[", "Q[", "QQ(", "Q(", "NumberField", "QuadraticField", "CyclotomicField"]
            .iter()
            .any(|start| after(name, start).is_some())
        {
            return Some(AnyField::Rational.extended(Vec::new(), ""));
        }
        let digits = after(name, "ZZ/").or(after(name, "Z/")).unwrap_or(name);
        Some(AnyField::modulo(&unbracketed(digits).parse().ok()?))
    }

    /// What stands between the brackets of `GF`: `9`, `3^2` or `3,2`, perhaps with `,Variable=>w`; or `ZZ/3[t]/(t^2+1)`.
    fn of_arguments(arguments: &str) -> Option<Result<Self>> {
        if let Some((base, rest)) = arguments.split_once('[') {
            let (generator, polynomial) = rest.split_once("]/")?;
            let base =
                if after(base, "GF").or(after(base, "toField")).is_some() { None } else { AnyField::named(base) };
            let terms = terms_of(unbracketed(polynomial), generator)?;
            return Some(base?.and_then(|base| base.extended(terms, generator)));
        }
        let (order, generator) = arguments.split_once(",Variable=>").unwrap_or((arguments, "a"));
        let (base, exponent) = order.split_once(['^', ',']).unwrap_or((order, "1"));
        Some(AnyField::galois(&base.parse().ok()?, exponent.parse().ok()?, generator))
    }
}

/// What follows a prefix in any letter case.
fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    text.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

fn unbracketed(text: &str) -> &str {
    text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text)
}

/// The exponents and coefficients of a sum such as `t^2-2*t+1`.
fn terms_of(sum: &str, variable: &str) -> Option<Vec<(usize, BigInt)>> {
    let term = |text: &str| {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (number, power) = match text.split_once('*') {
            Some(factors) => factors,
            None if text.starts_with(variable) => ("1", text),
            None => return Some((0, sign * text.parse::<BigInt>().ok()?)),
        };
        let exponent =
            if power == variable { 1 } else { power.strip_prefix(variable)?.strip_prefix('^')?.parse().ok()? };
        Some((exponent, sign * number.parse::<BigInt>().ok()?))
    };
    let signed = sum.replace('-', "+-");
    signed.strip_prefix('+').unwrap_or(&signed).split('+').map(term).collect()
}

/// Reads `QQ`, a prime `p`, `ZZ/p`, `GF(q)`, `GF(p^k)`, `GF(q,Variable=>w)` or `GF(ZZ/p[t]/(t^2+1))`. The characteristic `0`
/// is `QQ`.
impl FromStr for AnyField {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        AnyField::named(&text.replace(char::is_whitespace, "")).unwrap_or_else(|| {
            Err(Error::input(format!("{text:?} is not a field")).with_help("write QQ, a prime such as 32003, or GF(9)"))
        })
    }
}

impl fmt::Display for AnyField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            AnyField::Prime(field) | AnyField::Galois(field) => out.write_str(&field.name()),
            AnyField::Rational => out.write_str(&Rationals.name()),
        }
    }
}
