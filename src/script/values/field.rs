//! The fields that input can name.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;
use num_traits::Signed;

use crate::{Error, Field, PrimeField, Rationals, Result};

/// A field that is known only at run time.
///
/// ```
/// use wtate::AnyField;
/// assert_eq!("32003".parse::<AnyField>()?.to_string(), "ZZ/32003");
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
}

impl AnyField {
    /// The field with a prime number of elements.
    pub(crate) fn modulo(modulus: &BigInt) -> Result<Self> {
        match u64::try_from(modulus) {
            Ok(p) => PrimeField::new(p).map(AnyField::Prime).map_err(|error| {
                Error::from(error).with_help("the coefficients must form a field: QQ, or ZZ/p such as ZZ/32003")
            }),
            Err(_) if modulus.is_negative() => Err(Error::input(format!("the modulus {modulus} is not prime"))),
            Err(_) => Err(Error::limit(format!("a modulus of {} bits is past the limit of 2^63", modulus.bits()))),
        }
    }
}

/// Reads `QQ`, a prime `p`, `ZZ/p` or `GF(p)`. The characteristic `0` is `QQ`.
impl FromStr for AnyField {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name: String = text.chars().filter(|c| !c.is_whitespace()).map(|c| c.to_ascii_uppercase()).collect();
        let digits = ["ZZ/", "Z/", "GF"].iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name);
        let digits = digits.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(digits);
        match digits.parse() {
            _ if matches!(name.as_str(), "QQ" | "Q" | "0") => Ok(AnyField::Rational),
            Ok(modulus) => AnyField::modulo(&modulus),
            Err(_) => {
                Err(Error::input(format!("{text:?} is not a field")).with_help("write QQ, or a prime such as 32003"))
            }
        }
    }
}

impl fmt::Display for AnyField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            AnyField::Prime(field) => out.write_str(&field.name()),
            AnyField::Rational => out.write_str(&Rationals.name()),
        }
    }
}
