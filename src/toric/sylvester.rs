//! A proof that a sheaf on a product of projective spaces is 0, by the rank of one matrix.
//!
//! If a module is 0 in a degree D that is nowhere below the degree of a generator, then on each chart some monomial
//! in the units kills each generator. A Gröbner basis would also work through the irrelevant components.
//!
//! Forms of one degree d without a common zero on P^(n_1) × … × P^(n_r) fill the degree with
//! D_k = (1 + n_1 + … + n_k) d_k − n_k, as in Sylvester's resultant. For other maps, the largest degrees stand in for
//! d. That is a guess, which can only fail to give a proof.

use wtate_kernels::SparseMatrix;

use crate::lattice::hermite::column;
use crate::polynomial::size::binomial;
use crate::polynomial::{Key, Monomials};
use crate::sort::Arrange;
use crate::{Context, Field, Grading, Matrix, Result, tuning};

/// A degree in which a cokernel is likely to be 0 if its sheaf is.
pub(super) struct Piece {
    degree: Vec<i64>,
    /// The dimension of the target in that degree.
    columns: u64,
}

impl Piece {
    /// The smaller piece of two orders of the factors, unless it is too large or a factor has weights.
    pub fn choose<F: Field>(matrix: &Matrix<F>, blocks: &[Vec<usize>]) -> Option<Self> {
        let (target, source) = (matrix.target_multidegrees(), matrix.source_multidegrees());
        let is_plain = |grading: &Grading| {
            !grading.has_torsion() && grading.multidegrees().iter().flatten().all(|&part| part <= 1)
        };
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

    /// The formula for D_k, with the degrees counted from the lowest generator. For g generators, the g + n_1 + … + n_k
    /// largest degrees of relations stand in for the multiple of d_k, less the degrees of the generators.
    fn in_order(target: &[Vec<i64>], source: &[Vec<i64>], blocks: &[Vec<usize>], order: &[usize]) -> Option<Self> {
        let mut degree = vec![0; blocks.len()];
        let mut forms = target.len();
        for &k in order {
            let n = blocks[k].len() - 1;
            forms += n;
            let generators = column(target, k);
            let (lowest, highest) = (*generators.iter().min()?, *generators.iter().max()?);
            let mut relations = column(source, k);
            relations.arrange_by(|a, b| b.cmp(a));
            let above_lowest = |degrees: &[i64]| degrees.iter().map(|d| d - lowest).sum::<i64>();
            let reach = above_lowest(relations.get(..forms)?) - above_lowest(&generators);
            degree[k] = (lowest + reach - n as i64).max(highest);
        }
        // A generator of degree e has Π_k (D_k − e_k + n_k choose n_k) multiples.
        let multiples = |e: &Vec<i64>| {
            let in_factor = |k: usize| {
                let n = blocks[k].len() as u64 - 1;
                binomial((degree[k] - e[k]) as u64 + n, n)
            };
            (0..blocks.len()).map(in_factor).fold(1, u64::saturating_mul)
        };
        Some(Piece { columns: target.iter().map(multiples).fold(0, u64::saturating_add), degree })
    }

    /// About how long its rank takes.
    pub fn seconds(&self) -> f64 {
        tuning::SECONDS_FOR_A_RANK * (self.columns as f64).powi(3)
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
        for (relation, own) in matrix.columns().iter().zip(matrix.source_degrees().each()) {
            let factors = grading.monomials(&(&degree - own), context)?;
            context.reserve(factors.len().saturating_mul(relation.len() * size_of::<(u32, F::Element)>()))?;
            for factor in factors {
                context.check()?;
                multiples.push_row(relation.terms().filter_map(|(term, coefficient)| {
                    key.copy_from_slice(term);
                    key.multiply(&factor);
                    Some((basis.find(&key)?, coefficient.clone()))
                }));
            }
        }
        Ok(multiples.rank(context)? == basis.len())
    }
}
