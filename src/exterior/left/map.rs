//! Homogeneous maps between free left modules, with each monomial as a set of bits.

use std::cmp::Reverse;

use crate::polynomial::{Degrees, Vector};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Polynomial, Result, Ring, limits};

/// The term coefficient · e_I · g_row.
#[derive(Clone, Debug)]
pub(crate) struct Term<F: Field> {
    pub monomial: u64,
    pub row: u32,
    pub coefficient: F::Element,
}

/// The terms of a column ascend in the reverse lexicographic order: by descending bits, and then by row.
#[derive(Clone, Debug)]
pub(crate) struct Map<F: Field> {
    pub target: Degrees,
    pub source: Degrees,
    pub columns: Vec<Vec<Term<F>>>,
}

/// The variables of a monomial, ascending.
pub(crate) fn members(monomial: u64) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(monomial), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// Whether e_I · e_J = −e_(I ∪ J), for disjoint sets.
#[inline]
pub(crate) fn is_odd(left: u64, right: u64) -> bool {
    members(left).map(|k| (right & ((1 << k) - 1)).count_ones()).sum::<u32>() % 2 == 1
}

/// The terms of a polynomial that are squarefree.
pub(super) fn terms<F: Field>(f: &Polynomial<F>) -> impl Iterator<Item = (u64, &F::Element)> {
    let bits =
        |exponents: &[u32]| exponents.iter().rev().try_fold(0, |bits, &e| (e < 2).then(|| bits << 1 | u64::from(e)));
    f.terms().filter_map(move |(exponents, x)| Some((bits(exponents)?, x)))
}

/// The sum of terms in any order.
fn collected<F: Field>(field: &F, mut terms: Vec<Term<F>>) -> Vec<Term<F>> {
    terms.arrange_by_key(|term| (Reverse(term.monomial), term.row));
    terms.dedup_by(|later, first| {
        let is_alike = (later.monomial, later.row) == (first.monomial, first.row);
        if is_alike {
            first.coefficient = field.add(&first.coefficient, &later.coefficient);
        }
        is_alike
    });
    terms.retain(|term| !field.is_zero(&term.coefficient));
    terms
}

impl<F: Field> Map<F> {
    pub fn of(matrix: &Matrix<F>) -> Self {
        let mut columns = vec![Vec::new(); matrix.source().len()];
        for (i, j, entry) in matrix.entries() {
            columns[j].extend(terms(&entry).map(|(monomial, x)| Term {
                monomial,
                row: i as u32,
                coefficient: x.clone(),
            }));
        }
        let columns = columns.into_iter().map(|column| collected(matrix.ring().field(), column)).collect();
        Map { target: matrix.target_degrees().clone(), source: matrix.source_degrees().clone(), columns }
    }

    /// The map from the module 0.
    pub fn from_zero(target: &Degrees) -> Self {
        Map { target: target.clone(), source: Degrees::default(), columns: Vec::new() }
    }

    pub fn to_matrix(&self, ring: &Ring<F>) -> Matrix<F> {
        let vector = |column: &Vec<Term<F>>| {
            let mut keys = Vec::with_capacity(column.len() * (ring.variables() + 1));
            for term in column {
                keys.push(term.row);
                keys.extend((0..ring.variables()).map(|k| (term.monomial >> k & 1) as u32));
            }
            let coefficients = column.iter().map(|term| term.coefficient.clone()).collect();
            Vector::from_flat(ring.field(), ring.variables(), keys, coefficients)
        };
        Matrix::from_columns(ring, self.target.clone(), self.source.clone(), self.columns.iter().map(vector).collect())
    }

    /// Leaves out all but the first rows.
    pub fn keep_rows(&mut self, rows: usize) {
        self.target = self.target.select(0..rows);
        self.columns.iter_mut().for_each(|column| column.retain(|term| (term.row as usize) < rows));
    }

    /// The composite `self ∘ first`.
    pub fn after(&self, first: &Self, field: &F, context: &Context) -> Result<Self> {
        let mut columns = Vec::new();
        for column in &first.columns {
            context.check()?;
            let mut terms = Vec::new();
            for left in column {
                for right in self.columns[left.row as usize].iter().filter(|right| left.monomial & right.monomial == 0)
                {
                    let product = field.mul(&left.coefficient, &right.coefficient);
                    let coefficient = if is_odd(left.monomial, right.monomial) { field.neg(&product) } else { product };
                    terms.push(Term { monomial: left.monomial | right.monomial, row: right.row, coefficient });
                }
                limits::MATRIX_TERMS.check(terms.len())?;
            }
            columns.push(collected(field, terms));
        }
        Ok(Map { target: self.target.clone(), source: first.source.clone(), columns })
    }
}
