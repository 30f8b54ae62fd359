//! Elements of rings.

use super::table::{Call, Row, largest_ring, table};
use super::types::{Degree, Element, Int, Own, Reduced, Ring, Scalar};
use crate::polynomial::{self, Vector};
use crate::script::session::Session;
use crate::script::syntax::Monomials;
use crate::script::values::{self, Object, Poly, Value, over};
use crate::{Error, Field, Polynomial, Result, limits};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "+" (f: Element) => call.element(f);
    "-" (f: Element) => call.element(f.negated());
    "+" (f: Scalar, g: Scalar) => call.element(f.plus(&g)?);
    "-" (f: Scalar, g: Scalar) => call.element(f.minus(&g)?);
    "*" (f: Scalar, g: Scalar) => call.product(&f, &g).map(|product| call.element(product))?;
    "/" (f: Scalar, g: Reduced) => call.product(&f, &call.ring().inverse(&g)?).map(|quotient| call.element(quotient))?;
    "^" (f: Element, n: Int) => {
        let power = call.ring().power(&f, n, context)?;
        call.spend(power.size())?;
        call.element(power)
    };
    "_ promote" (_: Own<Scalar>, ring: Own<Ring>) => Value::element(&ring, call.polynomial(&call.values[0], &ring)?);

    "_" (_: Element, _: Element) if call.values[0].name().is_none() => call.builtin("coefficient", &[call.values[1].clone(), call.values[0].clone()])?;
    "random" (field: Ring) if field.is_field() => {
        let height = height(call)?;
        Value::element(&field, random_form(call, &polynomial::Degree::ZERO, height)?)
    };
    "random" (degree: Degree, ring: Ring) => {
        let height = height(call)?;
        Value::element(&ring, random_form(call, &degree, height)?)
    };

    "isHomogeneous" (f: Reduced) if call.values[0].object().is_some() => f.degree().is_ok();
    "degree" (f: Reduced) if call.values[0].object().is_some() =>
        if f.is_zero() { Value::Infinity(false) } else { call.degree_value(&f.degree_bound())? };
    "degree" (x: Element, f: Reduced) => {
        let Some(k) = x.as_variable() else { return Ok(None) };
        f.terms().iter().map(|term| term.0[k]).max().map_or(Value::Infinity(false), |e| Value::Integer(e.into()))
    };
    "index" (x: Element) => x.as_variable().map_or(Value::Null, Value::from);
    "size" (_: Element) => terms(call)?.len();
    "terms" (_: Element) => {
        let each = terms(call)?.into_iter().map(|term| call.ring().polynomial(&[term])).collect::<Result<_>>()?;
        call.elements(each)?
    };
    "exponents" (_: Element) => Value::try_list(terms(call)?.into_iter().map(|term| Value::list(term.0.into_iter().map(i64::from))))?;
    "leadTerm" (_: Element) => terms(call).and_then(|all| call.ring().polynomial(&all[..all.len().min(1)])).map(|f| call.element(f))?;
    "leadMonomial" (_: Element) => {
        let Some(lead) = terms(call)?.into_iter().next() else { return Ok(None) };
        call.element(call.ring().monomial(&lead.0)?)
    };
    "leadCoefficient" (_: Element) => terms(call).and_then(|all| coefficient(call, all.first()))?;
    "coefficient" (monomial: Element, f: Reduced) => {
        let [(exponents, _)] = &monomial.terms()[..] else { return Ok(None) };
        if call.ring().monomial(exponents)? != monomial {
            return Ok(None);
        }
        coefficient(call, f.terms().iter().find(|term| term.0 == *exponents))?
    };
};

/// The terms of the first argument.
fn terms(call: &mut Call) -> Result<Vec<values::Term>> {
    let f = call.take::<Reduced>(&call.values[0])?;
    call.spend(f.size()).map(|()| f.terms())
}

fn coefficient(call: &Call, term: Option<&values::Term>) -> Result<Value> {
    let field = values::Ring::of_field(call.ring().field());
    let constant = term.map(|term| (Vec::new(), term.1.clone()));
    Ok(Value::element(&field, field.polynomial(constant.as_slice())?))
}

/// The bound on random integers, which the option `Height` sets.
pub(super) fn height(call: &mut Call) -> Result<i64> {
    call.option("Height").map_or(Ok(values::DEFAULT_HEIGHT), |height| Ok(call.integer(&height)?.max(1)))
}

/// The form of a degree with random coefficients.
pub(super) fn random_form(call: &mut Call, degree: &polynomial::Degree, height: i64) -> Result<Poly> {
    let (ring, context) = (call.ring(), call.context.clone());
    let session = call.host.session_mut();
    session.has_random_forms = true;
    let form = match &mut session.draws {
        Some(draws) => {
            let globals = session.scopes.globals().map(|(_, value)| value);
            let monomials = draws.monomials(ring.grading(), degree, globals, &context)?;
            ring.random_sum(monomials, height, &mut draws.generator)?
        }
        None => ring.random_form(degree, height, &mut session.generator, &context)?,
    };
    let form = if ring.is_skew() { ring.squarefree(&form)? } else { form };
    call.hold(form.size() * (8 * ring.names().len() + 64)).map(|()| form)
}

/// A sum of numbers and at least one element, each with a flag that negates it.
#[inline(never)]
pub(crate) fn sum_of_scalars(session: &mut Session, summands: Vec<(Value, bool)>) -> Result<Value> {
    let (values, negated): (Vec<Value>, Vec<bool>) = summands.into_iter().unzip();
    let ring = largest_ring(&values).ok_or_else(|| Error::internal("a sum has no ring"))?;
    let (mut parts, mut terms) = (Vec::with_capacity(values.len()), 0);
    for (value, negated) in values.iter().zip(negated) {
        let part = session.polynomial(value, &ring)?;
        terms += part.size();
        limits::MATRIX_TERMS.check(terms)?;
        session.hold(64 + part.size() * (8 * ring.names().len() + 32))?;
        parts.push(if negated { part.negated() } else { part });
    }
    let sum = ring.sum(&parts)?;
    limits::TERMS.check(sum.size()).map(|()| Value::element(&ring, sum))
}

/// A sum of monomials, built in place, if all its names are variables of one ring.
#[inline(never)]
pub(crate) fn sum_of_monomials(session: &mut Session, sum: &Monomials, bases: &[Value]) -> Result<Option<Value>> {
    let Some(ring) = bases[0].object().map(Object::ring).filter(|ring| !ring.is_skew()) else { return Ok(None) };
    let place = |base: &Value| match base {
        Value::Object(Object::Element(own, f)) if *own == ring => {
            f.as_variable().map(|k| (k + 1, u64::from(ring.grading().weights()[k])))
        }
        _ => None,
    };
    let Some(places) = bases.iter().map(place).collect::<Option<Vec<_>>>() else { return Ok(None) };
    let (width, terms) = (ring.names().len() + 1, sum.terms().len());
    limits::TERMS.check(terms)?;
    session.hold(terms * (4 * width + 8))?;
    let (mut keys, mut top) = (vec![0; terms * width], 0);
    for ((_, powers), key) in sum.terms().zip(keys.chunks_exact_mut(width)) {
        // A term has fewer than 2^8 factors, each with an exponent below 2^16.
        let mut degree = 0;
        for power in powers {
            let (place, weight) = places[usize::from(power.base)];
            key[place] += u32::from(power.exponent);
            degree += weight * u64::from(power.exponent);
        }
        top = degree.max(top);
    }
    limits::DEGREE.check(top)?;
    Ok(over!(ring => with_coefficients(ring.ambient(), keys, sum)).transpose().map(|f| Value::element(&ring, f)))
}

/// `None` if a denominator is not invertible: the ordinary evaluation then tells where.
fn with_coefficients<F: Field>(ring: &crate::Ring<F>, keys: Vec<u32>, sum: &Monomials) -> Option<Polynomial<F>> {
    let field = ring.field();
    let mut coefficients: Vec<F::Element> = sum.terms().map(|(coefficient, _)| field.integer(coefficient)).collect();
    for (term, factor) in &sum.factors {
        coefficients[*term] = field.mul(&coefficients[*term], &field.rational(factor)?);
    }
    Some(Polynomial::new(ring, Vector::from_flat(field, ring.variables(), keys, coefficients)))
}

/// Polynomials in the short form of `ideal"a2b-3cd"`, which is rewritten as `a^2*b-3*c*d`.
pub(super) fn short_form(call: &mut Call, text: &str) -> Result<Value> {
    let (mut long, mut before, mut inside) = (String::from("{"), ' ', false);
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        let after_value = !inside && (before.is_alphanumeric() || matches!(before, ')' | ']'));
        match c {
            '[' => long.push_str("_("),
            ']' => long.push(')'),
            '-' if before == '-' => return Err(Error::input("unexpected `--` in the string")),
            '0'..='9' if after_value && !before.is_ascii_digit() => long.extend(['^', c]),
            '(' | 'a'..='z' | 'A'..='Z' if after_value => long.extend(['*', c]),
            '0'..='9' | 'a'..='z' | 'A'..='Z' | '(' | ')' | '+' | '-' | ',' | '/' | '*' | '^' => long.push(c),
            _ => return Err(Error::input(format!("unexpected {c:?} in the string"))),
        }
        (before, inside) = (c, (inside || c == '[') && c != ']');
    }
    call.spend(text.len())?;
    call.host.evaluate_text(&(long + "}"))
}
