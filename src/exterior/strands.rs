//! A differential module as linear algebra: its dimension, ∂ and the action of E in each bidegree.
//!
//! A free module is V ⊗ E for a bigraded vector space V, so its piece in bidegree b is the sum of the
//! spaces V_(b − deg e_I) ⊗ e_I, and a monomial names each summand. Maps between pieces are then block
//! matrices, and multiplying by e_I only moves blocks and changes their signs.

use std::ops::Range;
use std::sync::Arc;

use wtate_kernels::block::Sign;
use wtate_kernels::{BlockMatrix, Field, SparseMatrix};

use super::{Algebra, Bidegree, Monomial};
use crate::polynomial::Degrees;
use crate::{Context, Result};

/// The part of a list of vectors that lies in one summand of a piece: a row of `±matrix` for each vector.
#[derive(Clone, Debug)]
pub(crate) struct Term<F: Field> {
    pub summand: Monomial,
    pub sign: Sign,
    pub matrix: Arc<SparseMatrix<F>>,
}

impl<F: Field> Term<F> {
    pub fn new(summand: Monomial, matrix: SparseMatrix<F>) -> Self {
        Term { summand, sign: Sign::Plus, matrix: Arc::new(matrix) }
    }

    /// The product with a monomial in a free module, unless it is 0.
    pub fn times(&self, monomial: &Monomial) -> Option<Self> {
        let (sign, summand) = self.summand.times(monomial)?;
        Some(Term { summand, sign: product(sign, self.sign), matrix: self.matrix.clone() })
    }

    pub fn negated(&self) -> Self {
        Term { sign: product(Sign::Minus, self.sign), ..self.clone() }
    }
}

/// The product of two signs.
pub(crate) fn product(a: Sign, b: Sign) -> Sign {
    if a == b { Sign::Plus } else { Sign::Minus }
}

/// `±x`.
pub(crate) fn signed<F: Field>(field: &F, sign: Sign, x: &F::Element) -> F::Element {
    if sign == Sign::Plus { x.clone() } else { field.neg(x) }
}

/// The nonzero summands of a piece with their dimensions, in the order of its coordinates.
pub(crate) type Layout = Vec<(Monomial, usize)>;

/// A differential module whose pieces have finite dimension. This is all that the sweep asks of one.
pub(crate) trait Strands<F: Field>: Sync {
    fn algebra(&self) -> &Algebra<F>;

    fn summands(&self, at: Bidegree, context: &Context) -> Result<Layout>;

    /// With several gradings, the internal degree of each basis vector of a piece, if that is known.
    fn degrees(&self, at: Bidegree, context: &Context) -> Result<Option<Degrees>>;

    /// ∂ of the basis of one summand of the piece `at`.
    fn boundary(&self, at: Bidegree, summand: &Monomial, context: &Context) -> Result<Vec<Term<F>>>;

    /// Vectors in the piece `at`, times a monomial. The default is right for a free module.
    fn times(&self, _at: Bidegree, vectors: &[Term<F>], monomial: &Monomial, _: &Context) -> Result<Vec<Term<F>>> {
        Ok(vectors.iter().filter_map(|term| term.times(monomial)).collect())
    }

    /// The dimension of a piece.
    fn dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        Ok(self.summands(at, context)?.iter().map(|summand| summand.1).sum())
    }

    /// ∂ on the piece `at`.
    fn blocks(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        let (source, target) = (self.summands(at, context)?, self.summands(at.below(), context)?);
        assemble(self.algebra().field(), source, target, |summand| self.boundary(at, summand, context))
    }

    /// Multiplication by a monomial on the piece `at`.
    fn action(&self, at: Bidegree, monomial: &Monomial, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        let (field, source) = (self.algebra().field(), self.summands(at, context)?);
        let target = self.summands(at + self.algebra().bidegree(monomial), context)?;
        assemble(field, source.clone(), target, |summand| {
            let basis = source.iter().filter(|(key, _)| key == summand);
            let basis = basis.map(|(key, rank)| Term::new(key.clone(), SparseMatrix::identity(field.clone(), *rank)));
            self.times(at, &basis.collect::<Vec<_>>(), monomial, context)
        })
    }

    /// The dimension of the homology in one bidegree.
    fn homology_dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        let outgoing = self.blocks(at, context)?;
        Ok(outgoing.rows() - outgoing.rank(context)? - self.blocks(at.above(), context)?.rank(context)?)
    }
}

/// The map between two pieces that sends the basis of each summand to `image(summand)`.
pub(crate) fn assemble<F: Field>(
    field: &F,
    source: Layout,
    target: Layout,
    image: impl Fn(&Monomial) -> Result<Vec<Term<F>>>,
) -> Result<BlockMatrix<Monomial, F>> {
    let mut matrix = BlockMatrix::new(field.clone(), source.iter().cloned(), target)?;
    for (summand, _) in &source {
        for term in image(summand)? {
            matrix.insert(summand, &term.summand, term.sign, term.matrix)?;
        }
    }
    Ok(matrix)
}

/// `count` vectors in the coordinates of their piece.
pub(crate) fn join<F: Field>(field: &F, count: usize, vectors: &[Term<F>], piece: Layout) -> Result<SparseMatrix<F>> {
    Ok(assemble(field, vec![(Monomial::default(), count)], piece, |_| Ok(vectors.to_vec()))?.to_sparse())
}

/// The inverse of [`join`].
pub(crate) fn terms<F: Field>(vectors: &SparseMatrix<F>, piece: Layout) -> Vec<Term<F>> {
    let mut end = 0;
    let range = |(summand, dimension)| {
        end += dimension;
        (summand, end - dimension..end)
    };
    let summands: Vec<(Monomial, Range<usize>)> = piece.into_iter().map(range).collect();
    split(vectors, &summands).map(|(summand, part)| Term::new(summand.clone(), part)).collect()
}

/// Cuts the rows of a matrix into their nonzero parts in each of the `summands`, which tile its columns.
pub(crate) fn split<'a, K, F: Field>(
    vectors: &SparseMatrix<F>,
    summands: &'a [(K, Range<usize>)],
) -> impl Iterator<Item = (&'a K, SparseMatrix<F>)> + use<'a, K, F> {
    let empty = |(_, range): &(K, Range<usize>)| SparseMatrix::new(vectors.field().clone(), range.len());
    let mut parts: Vec<_> = summands.iter().map(empty).collect();
    for i in 0..vectors.rows() {
        let (mut columns, mut values) = vectors.row(i);
        for (part, (_, range)) in parts.iter_mut().zip(summands) {
            let inside = columns.iter().take_while(|&&j| (j as usize) < range.end).count();
            part.push_row(columns[..inside].iter().zip(values).map(|(j, x)| (j - range.start as u32, x.clone())));
            (columns, values) = (&columns[inside..], &values[inside..]);
        }
    }
    summands.iter().map(|summand| &summand.0).zip(parts).filter(|(_, part)| part.nonzeros() > 0)
}

/// Writes a block matrix out, once the context has granted the memory.
pub(crate) fn flatten<K: Ord + Clone, F: Field>(
    matrix: &BlockMatrix<K, F>,
    context: &Context,
) -> Result<SparseMatrix<F>> {
    let entries: usize = matrix.blocks().map(|(.., block)| block.nonzeros()).sum();
    context.reserve(entries.saturating_mul(size_of::<(u32, F::Element)>()))?;
    Ok(matrix.to_sparse())
}
