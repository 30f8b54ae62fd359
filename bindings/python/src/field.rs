//! The two kinds of field that Python can name, for the matrices of scalars that it exchanges with SciPy.

use num_bigint::BigInt;
use num_rational::BigRational;
use pyo3::prelude::*;
use wtate::{AnyField, Field, PrimeField, Rationals};

use crate::errors::{Failure, Result};

/// Something over a finite field, or its twin over the rationals.
#[derive(Clone)]
pub enum Over<P, Q> {
    Prime(P),
    Rational(Q),
}

fn unsupported(field: AnyField) -> Failure {
    Failure::input(format!("the Python package cannot compute over {field}"))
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

pub fn element<F: Field>(field: &F, numerator: BigInt, denominator: BigInt) -> Result<F::Element> {
    if denominator == BigInt::from(1) {
        return Ok(field.big_integer(&numerator));
    }
    let quotient = field.inverse(&field.big_integer(&denominator));
    quotient
        .map(|inverse| field.mul(&field.big_integer(&numerator), &inverse))
        .ok_or_else(|| Failure::input(format!("{numerator}/{denominator} divides by 0 in {}", field.name())))
}

/// An element as a number: modulo p, the residue of least size.
pub fn number<F: Field>(field: &F, element: &F::Element) -> Result<BigRational> {
    field.to_rational(element).ok_or_else(|| {
        Failure::input(format!("the matrix has entries of {} that SciPy cannot hold as integers", field.name()))
    })
}
