//! What the coefficients of a matrix say about whether exact arithmetic or a prime is the cheaper way.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use rustc_hash::FxHashMap;
use wtate_kernels::{Field, PrimeField, Rationals, lift};

use super::reduce::as_rational;
use crate::groebner::Basis;
use crate::polynomial::{Vector, size};
use crate::{Matrix, tuning};

/// Binomials stay binomials, so their exact arithmetic costs less than any proof.
pub(crate) fn is_binomial<F: Field>(matrix: &Matrix<F>) -> bool {
    matrix.columns().iter().all(|column| column.len() <= 2)
}

/// Whether a matrix is over Q, and has a coefficient so long that exact arithmetic is dear.
pub(crate) fn has_long_coefficients<F: Field>(matrix: &Matrix<F>) -> bool {
    let Some(exact) = as_rational(matrix) else { return false };
    exact.columns().iter().flat_map(Vector::coefficients).any(|x| size::bits(x) >= tuning::LONG_COEFFICIENT_BITS)
}

/// Whether a basis modulo a large prime looks like one of short fractions, which costs less over Q than any lifting.
pub(crate) fn has_short_coefficients(basis: &Basis<PrimeField>) -> bool {
    let p = basis.ring().field().modulus();
    let is_small = |x: BigRational| x.numer().bits().max(x.denom().bits()) <= tuning::SHORT_FRACTION_BITS;
    basis.all_coefficients(|&residue| {
        residue.min(p - residue) >> tuning::SHORT_FRACTION_BITS == 0
            || lift::reconstruct(&residue.into(), &BigUint::from(p)).is_some_and(is_small)
    })
}

/// The numbers of the columns that are neither 0 nor, over Q, among the known ones. The others need no lifting.
pub(crate) fn new_columns<F: Field>(matrix: &Matrix<F>, known: Option<&Matrix<F>>) -> Vec<usize> {
    fn first_term(column: &Vector<Rationals>) -> Option<(&[u32], &BigInt)> {
        column.terms().next().map(|(key, x)| (key, x.numer()))
    }
    let mut numbers: Vec<usize> = (0..matrix.source().len()).filter(|&j| !matrix.columns()[j].is_zero()).collect();
    if let Some((matrix, known)) = as_rational(matrix).zip(known.and_then(as_rational)) {
        let mut alike: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for column in known.columns() {
            alike.entry(first_term(column)).or_default().push(column);
        }
        let is_known = |column| alike.get(&first_term(column)).is_some_and(|alike| alike.contains(&column));
        numbers.retain(|&j| !is_known(&matrix.columns()[j]));
    }
    numbers
}
