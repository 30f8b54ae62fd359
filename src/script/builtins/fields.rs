//! Fields of coefficients.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::table::{Call, Row, table};
use super::types::{Array, Element, Int, Natural, Number, Own, Ring, opaque_parameter};
use crate::script::session::not_a_field;
use crate::script::values::{self, AnyField, Equation, Poly, Value};
use crate::{Error, Result};

opaque_parameter!(Equation, "QuotientRing in one variable");

pub(super) const ROWS: &[Row] = table! { |call, context|
    "GF" (q: Number) => galois(call, &whole(&q)?, 1)?;
    "GF" (p: Number, k: Natural) => AnyField::modulo(&whole(&p)?).and_then(|_| galois(call, &whole(&p)?, k))?;
    "/" (ring: Own<Ring>, f: Element) if is_equation(&ring, &f) => {
        let equation = Equation::new(&ring, &f, call.is_run)?;
        // The variable is a root from now on, and has a value again once the quotient is a field.
        call.scopes.forget(&ring.names()[0]);
        Value::opaque(equation)
    };
    "/" (ring: Own<Ring>, ideal: super::affine::Affine) if ring.names().len() == 1 => match call.builtin("_*", &call.values[1..])?.items() {
        Some([f]) => call.again(&[ring.into(), f.clone()])?,
        _ => return Ok(None),
    };
    "GF toField" (equation: Equation) => {
        let name = call.name_option("Variable", &equation.ring.names()[0])?;
        chosen(call, equation.field(&name)?)?
    };
    "GF toField" (field: Own<Ring>) if field.is_field() && field.field() != AnyField::Rational => field;
    "SPACE" (_: Equation, _: Array) =>
        Err::<Value, _>(not_a_field("a quotient ring").with_help("make it a field first, as in GF(ZZ/3[t]/(t^2 + 1))[x, y, z]"))?;

    // As in Macaulay2, GF(q) has one generator. The rest of its presentation is not kept.
    "numgens" (field: Ring) if is_extension(&field) => 1i64;
    "_* gens generators" (field: Ring) if is_extension(&field) => call.elements(field.generator().into_iter().collect())?;
    "_" (field: Ring, index: Int) if is_extension(&field) && matches!(index, 0 | -1) => {
        let Some(generator) = field.generator() else { return Ok(None) };
        call.element(generator)
    };
    "ambient coefficientRing degrees presentation vars" (field: Ring) if is_extension(&field) =>
        Err::<Value, _>(Error::input(format!("`{}` is not supported for {}", call.name, field.field())))?;
};

/// ZZ/p.
pub(super) fn prime_field(call: &mut Call, p: &BigRational) -> Result<values::Ring> {
    chosen(call, AnyField::modulo(&whole(p)?)?)
}

fn whole(number: &BigRational) -> Result<BigInt> {
    if number.is_integer() {
        Ok(number.to_integer())
    } else {
        Err(Error::input("expected a prime, but found a fraction"))
    }
}

fn is_extension(ring: &values::Ring) -> bool {
    ring.is_field() && matches!(ring.field(), AnyField::Galois(_))
}

/// Whether `ring / f` adjoins a root of f to a field, where every other quotient must be homogeneous.
fn is_equation(ring: &values::Ring, f: &Poly) -> bool {
    ring.names().len() == 1 && ring.depth() == 0 && f.size() > 1
}

/// GF(base^exponent).
fn galois(call: &mut Call, base: &BigInt, exponent: usize) -> Result<values::Ring> {
    let name = call.name_option("Variable", "a")?;
    chosen(call, AnyField::galois(base, exponent, &name)?)
}

/// The field that a script names, or the one that replaces all such. The name of a generator comes into use.
fn chosen(call: &mut Call, named: AnyField) -> Result<values::Ring> {
    call.spend(256)?;
    let field = values::Ring::of_field(call.field.unwrap_or(named));
    if let AnyField::Galois(named) = named {
        // A new field may have cost a search and tables.
        call.context.check()?;
        call.use_generator(named.generator().unwrap_or_default(), &field);
    }
    Ok(field)
}
