//! The two kinds of field that Python can name, and numbers in them.

use std::any::Any;

use num_bigint::BigInt;
use num_rational::BigRational;
use pyo3::prelude::*;
use wtate::{AnyField, AnyModule, ErrorKind, Field, FiniteField, PrimeField, Rationals};

use crate::errors::{Failure, Result};

/// Something over a finite field, or its twin over the rationals.
#[derive(Clone)]
pub enum Over<P, Q> {
    Prime(P),
    Rational(Q),
}

pub fn unsupported(field: AnyField) -> Failure {
    Failure::new(ErrorKind::Input, format!("the Python package cannot compute over {field}"))
}

pub fn named(name: &str) -> Result<Over<PrimeField, Rationals>> {
    match name.parse()? {
        AnyField::Prime(field) | AnyField::Galois(field) => Ok(Over::Prime(field)),
        AnyField::Rational => Ok(Over::Rational(Rationals)),
        other => Err(unsupported(other)),
    }
}

/// The library's name for a field, its characteristic, and the polynomial of its generator from the constant on.
#[pyfunction]
pub fn describe_field(py: Python<'_>, name: &str) -> Result<(String, u64, Vec<u64>)> {
    Ok(match py.detach(|| named(name))? {
        Over::Prime(field) => (field.name(), field.modulus(), field.polynomial()),
        Over::Rational(field) => (field.name(), 0, Vec::new()),
    })
}

/// The coefficient of a term: a numerator and a denominator, or in GF(q) the coordinates in the powers of the generator.
#[derive(FromPyObject)]
pub enum Coefficient {
    Fraction(BigInt, BigInt),
    Coordinates(Vec<i64>),
}

impl Coefficient {
    pub fn read<F: Field>(self, field: &F) -> Result<F::Element> {
        match self {
            Coefficient::Fraction(numerator, denominator) => element(field, numerator, denominator),
            Coefficient::Coordinates(coordinates) => {
                let found = (field as &dyn Any).downcast_ref::<FiniteField>().map(|field| field.element(&coordinates));
                let found = found.and_then(|found| (&found as &dyn Any).downcast_ref().cloned());
                found.ok_or_else(|| Failure::new(ErrorKind::Input, format!("a coefficient is not in {}", field.name())))
            }
        }
    }
}

pub fn opened(module: &AnyModule) -> Result<Over<&wtate::Module<PrimeField>, &wtate::Module<Rationals>>> {
    match module {
        AnyModule::Prime(module) | AnyModule::Galois(module) => Ok(Over::Prime(module)),
        AnyModule::Rational(module) => Ok(Over::Rational(module)),
        other => Err(unsupported(other.field())),
    }
}

pub fn element<F: Field>(field: &F, numerator: BigInt, denominator: BigInt) -> Result<F::Element> {
    if denominator == BigInt::from(1) {
        return Ok(field.big_integer(&numerator));
    }
    let quotient = field.inverse(&field.big_integer(&denominator));
    quotient.map(|inverse| field.mul(&field.big_integer(&numerator), &inverse)).ok_or_else(|| {
        Failure::new(ErrorKind::Input, format!("{numerator}/{denominator} divides by 0 in {}", field.name()))
    })
}

/// An element as a number: modulo p, the residue of least size.
pub fn number<F: Field>(field: &F, element: &F::Element) -> Result<BigRational> {
    field.to_rational(element).ok_or_else(|| {
        Failure::new(
            ErrorKind::Input,
            format!("the matrix has entries of {} that SciPy cannot hold as integers", field.name()),
        )
    })
}
