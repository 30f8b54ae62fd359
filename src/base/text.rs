//! Lists and sums as text.

use std::any::Any;
use std::fmt::{self, Display};

use num_traits::{One, Signed};

use crate::{Field, FiniteField};

pub(crate) fn separated(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// The help for what wtate leaves to Macaulay2.
pub(crate) const INSIDE_MACAULAY2: &str = "for the rest, run the script in Macaulay2 at wtate's speed, after the line: needsPackage \"WeightedTate\"; useWtate()";

/// A time in the largest unit of which it has at least two.
pub(crate) fn duration(seconds: f64) -> String {
    let units = [(31_557_600.0, "years"), (86_400.0, "days"), (3600.0, "h"), (60.0, "min"), (1.0, "s")];
    match units.into_iter().find(|unit| seconds >= 2.0 * unit.0) {
        Some((size, name)) => format!("{:.0} {name}", seconds / size),
        None => format!("{:.0} ms", (1000.0 * seconds).ceil()),
    }
}

/// An element outside the prime field: in GF(q) a polynomial in the generator, among variables with the given names.
pub(crate) fn outside_prime_field<F: Field>(field: &F, element: &F::Element, variables: &[String]) -> String {
    let finite = (field as &dyn Any).downcast_ref::<FiniteField>();
    let Some((field, &element)) = finite.zip((element as &dyn Any).downcast_ref()) else {
        return format!("{element:?}");
    };
    let name = field.generator().unwrap_or_default();
    // A variable may have taken the name of the generator, or of its stem.
    let generator = match variables.iter().find(|variable| variable.split('_').next() == Some(name)) {
        Some(variable) => format!("(coefficientRing ring {variable})_0"),
        None => name.to_owned(),
    };
    let power = |i| match i {
        0 => String::new(),
        1 => generator.clone(),
        _ => format!("{generator}^{i}"),
    };
    let used = field.coordinates(element).into_iter().enumerate().rev().filter(|(_, c)| *c != 0);
    let terms: Vec<_> = used.map(|(i, c)| (power(i), field.integer(c))).collect();
    let mut text = String::new();
    _ = write_sum(&mut text, field, &[], &mut terms.iter().map(|(power, c)| (power.clone(), c)));
    text
}

/// Writes terms as Macaulay2 source, in a ring whose variables have the given names. The monomial 1 is empty.
pub(crate) fn write_sum<F: Field>(
    out: &mut dyn fmt::Write,
    field: &F,
    variables: &[String],
    terms: &mut dyn ExactSizeIterator<Item = (String, &F::Element)>,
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
            None => write!(out, "({}){times}{monomial}", outside_prime_field(field, coefficient, variables))?,
        }
    }
    Ok(())
}
