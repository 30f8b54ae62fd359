//! Python's integers as arguments, and the numbers of a field in both directions.

use num_bigint::BigInt;
use num_rational::BigRational;
use pyo3::prelude::*;
use wtate::{AnyField, binding};

use crate::errors::{Failure, Result, narrow};

/// An integer that fits a word. Any other is past a limit.
#[derive(Clone, Copy)]
pub struct Integer(pub i64);

/// An [`Integer`] that is not negative.
#[derive(Clone, Copy)]
pub struct Natural(pub usize);

impl FromPyObject<'_, '_> for Integer {
    type Error = PyErr;

    fn extract(given: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let Ok(n) = given.extract::<BigInt>() else {
            let error = given.py().import("wtate._values")?.call_method1("misfit", ("an integer", given))?;
            return Err(PyErr::from_value(error));
        };
        Ok(Integer(narrow(&n, "an integer here")?))
    }
}

impl FromPyObject<'_, '_> for Natural {
    type Error = PyErr;

    fn extract(given: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let Integer(n) = given.extract()?;
        let negative = |_| Failure::input(format!("expected an integer that is not negative, but found {n}"));
        Ok(Natural(n.try_into().map_err(negative)?))
    }
}

pub fn integers(list: &[Integer]) -> Vec<i64> {
    list.iter().map(|n| n.0).collect()
}

pub fn naturals(list: &[Natural]) -> Vec<usize> {
    list.iter().map(|n| n.0).collect()
}

/// A numerator and a denominator, or in GF(q) the coordinates in the powers of the generator.
#[derive(FromPyObject, IntoPyObject)]
pub enum Number {
    Fraction(BigInt, BigInt),
    Coordinates(Vec<i64>),
}

impl Number {
    pub fn in_field(self, field: AnyField) -> Result<binding::Coefficient> {
        match self {
            Number::Fraction(numerator, denominator) => {
                fraction(numerator, denominator, field).map(binding::Coefficient::Number)
            }
            Number::Coordinates(coordinates) => Ok(binding::Coefficient::Galois(coordinates)),
        }
    }
}

fn fraction(numerator: BigInt, denominator: BigInt, field: AnyField) -> Result<BigRational> {
    let in_prime_field = match field {
        AnyField::Prime(field) | AnyField::Galois(field) => &denominator % field.modulus(),
        _ => denominator.clone(),
    };
    if in_prime_field == BigInt::ZERO {
        return Err(Failure::input(format!("{numerator}/{denominator} divides by 0 in {field}")));
    }
    Ok(BigRational::new(numerator, denominator))
}

impl From<BigRational> for Number {
    fn from(number: BigRational) -> Self {
        let (numerator, denominator) = number.into_raw();
        Number::Fraction(numerator, denominator)
    }
}

/// The entries of a matrix over the field, by rows.
pub fn rows_of_numbers(
    matrix: &binding::Matrix,
    field: AnyField,
    context: &wtate::Context,
) -> Result<Vec<Vec<Number>>> {
    let map = binding::Map::of(&binding::Ring::of_field(field), matrix, context)?;
    let entry = |i: usize, j: usize| match map.entry(i, j).terms().pop() {
        None => Number::Fraction(0.into(), 1.into()),
        Some((_, binding::Coefficient::Number(number))) => number.into(),
        Some((_, binding::Coefficient::Galois(coordinates))) => Number::Coordinates(coordinates),
    };
    Ok((0..map.rows()).map(|i| (0..map.columns()).map(|j| entry(i, j)).collect()).collect())
}
