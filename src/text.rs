//! Lists and sums as text.

use std::fmt::{self, Display};

use num_traits::{One, Signed};

use crate::Field;

pub(crate) fn separated(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// Writes terms as Macaulay2 source, wherever their coefficients lie in the prime field. The monomial 1 is empty.
pub(crate) fn write_sum<'a, F: Field>(
    out: &mut fmt::Formatter<'_>,
    field: &F,
    terms: impl ExactSizeIterator<Item = (String, &'a F::Element)>,
) -> fmt::Result {
    if terms.len() == 0 {
        return out.write_str("0");
    }
    for (place, (monomial, coefficient)) in terms.enumerate() {
        let value = field.to_rational(coefficient);
        let plus = if place > 0 { "+" } else { "" };
        out.write_str(if value.as_ref().is_some_and(Signed::is_negative) { "-" } else { plus })?;
        let times = if monomial.is_empty() { "" } else { "*" };
        match value.map(|value| value.abs()) {
            Some(size) if size.is_one() && !monomial.is_empty() => out.write_str(&monomial)?,
            Some(size) => write!(out, "{size}{times}{monomial}")?,
            None => write!(out, "({coefficient:?}){times}{monomial}")?,
        }
    }
    Ok(())
}
