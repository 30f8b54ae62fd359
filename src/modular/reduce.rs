//! What can be reduced modulo a prime, and the only passage between a field F and Q.

use std::any::{Any, TypeId};

use wtate_kernels::{Field, PrimeField, Rationals, SparseMatrix};

use super::Prime;
use crate::{Context, Matrix, Result};

/// Data over a field, which have reductions if that field is Q. A tuple is reduced as a whole or not at all.
pub(crate) trait Reduce {
    type Field: Field;
    type Reduced;

    /// `None` if the prime does not suit, as when it divides a denominator.
    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>>;
}

/// Data that are reduced only at primes where they are flat. The layer that defines them proves that.
pub(crate) struct Flat<'a, T>(pub &'a T, pub &'a Context);

impl<F: Field> Reduce for &Matrix<F> {
    type Field = F;
    type Reduced = Matrix<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Matrix<PrimeField>>> {
        Ok(reduce(self, prime.field))
    }
}

impl<F: Field> Reduce for &SparseMatrix<F> {
    type Field = F;
    type Reduced = SparseMatrix<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<SparseMatrix<PrimeField>>> {
        let mut reduced = SparseMatrix::new(prime.field, self.columns());
        for i in 0..self.rows() {
            let row: Option<Vec<_>> = self.entries(i).map(|(j, x)| Some((j, residue::<F>(x, prime.field)?))).collect();
            let Some(row) = row else { return Ok(None) };
            reduced.push_row(row);
        }
        Ok(Some(reduced))
    }
}

impl<A: Reduce, B: Reduce<Field = A::Field>> Reduce for (A, B) {
    type Field = A::Field;
    type Reduced = (A::Reduced, B::Reduced);

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let Some(first) = self.0.reduce(prime)? else { return Ok(None) };
        Ok(self.1.reduce(prime)?.map(|second| (first, second)))
    }
}

/// Whether F is Q.
pub(crate) fn is_rational<F: Field>() -> bool {
    TypeId::of::<F>() == TypeId::of::<Rationals>()
}

/// The matrix modulo a prime, if its field is Q and the prime divides none of its denominators.
pub(crate) fn reduce<F: Field>(matrix: &Matrix<F>, field: PrimeField) -> Option<Matrix<PrimeField>> {
    as_rational(matrix)?.over(field, |value| field.rational(value))
}

/// A coefficient modulo a prime, if its field is Q and the prime does not divide its denominator.
pub(crate) fn residue<F: Field>(value: &F::Element, field: PrimeField) -> Option<u64> {
    field.rational((value as &dyn Any).downcast_ref()?)
}

/// The matrix, if its field is Q.
pub(super) fn as_rational<F: Field>(matrix: &Matrix<F>) -> Option<&Matrix<Rationals>> {
    (matrix as &dyn Any).downcast_ref()
}

/// A matrix over Q as one over F, which must be Q.
pub(super) fn from_rational<F: Field>(matrix: Matrix<Rationals>) -> Matrix<F> {
    *(Box::new(matrix) as Box<dyn Any>).downcast().expect("the field is Q")
}
