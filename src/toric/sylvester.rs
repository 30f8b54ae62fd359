//! A proof that a sheaf on a product of projective spaces is 0, by the rank of one matrix.
//!
//! If a module is 0 in a degree D that is nowhere below the degree of a generator, then on each chart some monomial
//! in the units kills each generator. A Gröbner basis would also work through the irrelevant components.
//!
//! Forms of one degree d without a common zero on P^(n_1) × … × P^(n_r) fill the degree with
//! D_k = (1 + n_1 + … + n_k) d_k − n_k, as in Sylvester's resultant. For other maps, the largest degrees stand in for
//! d. That is a guess, which can only fail to give a proof.

use wtate_kernels::SparseMatrix;

use crate::polynomial::Monomials;
use crate::polynomial::size::binomial;
use crate::sort::Arrange;
use crate::{Context, Field, Grading, Matrix, Result, tuning};

/// A degree in which a cokernel is likely to be 0 if its sheaf is.
pub(super) struct Piece {
    degree: Vec<i64>,
    /// The dimension of the target in that degree.
    pub columns: u64,
}

impl Piece {
    /// The smaller piece of two orders of the factors, unless it is too large or a factor has weights.
    pub fn choose<F: Field>(matrix: &Matrix<F>, blocks: &[Vec<usize>]) -> Option<Self> {
        let (target, source) = (matrix.target_multidegrees(), matrix.source_multidegrees());
        let is_plain = |grading: &Grading| grading.multidegrees().iter().flatten().all(|&part| part <= 1);
        if !is_plain(matrix.ring().grading()) || target.is_empty() {
            return None;
        }
        let mut order: Vec<usize> = (0..blocks.len()).collect();
        order.arrange_by_key(|&k| blocks[k].len());
        let reversed = order.iter().rev().copied().collect();
        let pieces = [order, reversed].map(|order: Vec<usize>| Piece::in_order(&target, &source, blocks, &order));
        pieces
            .into_iter()
            .flatten()
            .min_by_key(|piece| piece.columns)
            .filter(|piece| piece.columns <= tuning::MOST_SYLVESTER_COLUMNS)
    }

    fn in_order(target: &[Vec<i64>], source: &[Vec<i64>], blocks: &[Vec<usize>], order: &[usize]) -> Option<Self> {
        let (mut degree, mut forms) = (vec![0; blocks.len()], target.len());
        for &k in order {
            let (n, rows) = (blocks[k].len() - 1, target.iter().map(|row| row[k]));
            let (lowest, highest) = (rows.clone().min()?, rows.clone().max()?);
            let mut columns: Vec<i64> = source.iter().map(|column| column[k] - lowest).collect();
            columns.arrange_by(|a, b| b.cmp(a));
            forms += n;
            let reach = columns.get(..forms)?.iter().sum::<i64>() - rows.map(|row| row - lowest).sum::<i64>();
            degree[k] = (lowest + reach - n as i64).max(highest);
        }
        let monomials = |row: &Vec<i64>| {
            let in_factor = |k: usize| {
                binomial((degree[k] - row[k]) as u64 + blocks[k].len() as u64 - 1, blocks[k].len() as u64 - 1)
            };
            (0..blocks.len()).map(in_factor).fold(1, u64::saturating_mul)
        };
        Some(Piece { columns: target.iter().map(monomials).fold(0, u64::saturating_add), degree })
    }

    /// Whether the matrix is onto in this degree.
    pub fn is_filled_by<F: Field>(&self, matrix: &Matrix<F>, context: &Context) -> Result<bool> {
        let (ring, grading) = (matrix.ring(), matrix.ring().grading());
        let degree = grading.degree(&self.degree)?;
        let (mut basis, mut key) = (Monomials::new(ring.variables() + 1), vec![0; ring.variables() + 1]);
        for (component, generator) in (0..).zip(matrix.target_degrees().each()) {
            for exponents in grading.monomials(&(&degree - generator), context)? {
                basis.intern(&[&[component], exponents.as_slice()].concat());
            }
        }
        let mut multiples = SparseMatrix::new(ring.field().clone(), basis.len());
        for (column, own) in matrix.columns().iter().zip(matrix.source_degrees().each()) {
            let factors = grading.monomials(&(&degree - own), context)?;
            context.reserve(factors.len().saturating_mul(column.len() * size_of::<(u32, F::Element)>()))?;
            for factor in factors {
                context.check()?;
                multiples.push_row(column.terms().filter_map(|(term, coefficient)| {
                    key.copy_from_slice(term);
                    key[1..].iter_mut().zip(&factor).for_each(|(e, more)| *e += more);
                    Some((basis.find(&key)?, coefficient.clone()))
                }));
            }
        }
        Ok(multiples.rank(context)? == basis.len())
    }
}
