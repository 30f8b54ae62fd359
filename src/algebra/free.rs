//! Maps of free modules: sums, tensor products, Koszul and Jacobian matrices.
//!
//! The generator e_i ⊗ f_j of F ⊗ G has the number i · rank G + j, as in Macaulay2.

use crate::module::Span;
use crate::polynomial::subsets::{position, subsets, without};
use crate::polynomial::{Degrees, Key, Shape, Vector, products};
use crate::{Context, Error, Field, Matrix, Result, Ring, limits};

impl<F: Field> Matrix<F> {
    /// Refuses to build a matrix over this ring with too many terms.
    pub(crate) fn reserve_terms(&self, terms: usize, context: &Context) -> Result<()> {
        limits::MATRIX_TERMS.check(terms)?;
        Ok(context.reserve(terms * (4 * self.ring().variables() + 4 + size_of::<F::Element>()))?)
    }

    /// The columns of both, within the limits.
    pub(crate) fn joined(&self, other: &Self) -> Result<Self> {
        limits::RANK.check(self.source().len() + other.source().len())?;
        limits::MATRIX_TERMS.check(self.term_count() + other.term_count())?;
        Ok(self.clone().beside(other))
    }

    /// The block diagonal matrix.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.ring().require(other.ring())?;
        let target = self.target_degrees().followed_by(other.target_degrees());
        limits::RANK.check(target.len())?;
        let placed = |part: &Self, first: usize| {
            let lower = |column: &Vector<F>| column.map_components(self.ring().field(), |i| Some(i + first as u32));
            let columns = part.columns().iter().map(lower).collect();
            Matrix::from_columns(self.ring(), target.clone(), part.source_degrees().clone(), columns)
        };
        placed(self, 0).joined(&placed(other, self.target().len()))
    }

    /// The tensor product.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let (ring, rows) = (self.ring(), other.target().len() as u32);
        ring.require(other.ring())?;
        let target = self.target_degrees().tensor(other.target_degrees())?;
        let source = self.source_degrees().tensor(other.source_degrees())?;
        limits::PRODUCT.check(self.term_count().saturating_mul(other.term_count()))?;
        self.reserve_terms(
            (self.term_count() * other.source().len()).min(other.term_count() * self.source().len()),
            context,
        )?;
        let (mut columns, mut terms) = (Vec::with_capacity(source.len()), 0);
        let (field, variables) = (ring.field(), ring.variables());
        let shape = Shape { variables, is_homogeneous: true, limit: limits::MATRIX_TERMS };
        for left in self.columns() {
            let (places, entries): (Vec<u32>, Vec<Vector<F>>) = left.entries().unzip();
            let entries: Vec<&Vector<F>> = entries.iter().collect();
            for right in other.columns() {
                for i in places.iter().filter(|_| !right.is_zero()) {
                    limits::DEGREE
                        .check(source[columns.len()] - target[(i * rows + right.key(0).component()) as usize])?;
                }
                let blocks = places.iter().zip(products(field, &[right], &entries, shape, context)?);
                let mut blocks: Vec<_> = blocks.map(|(i, block)| block.lowered(i * rows)).collect();
                let column = if blocks.len() == 1 { blocks.remove(0) } else { Vector::sum(field, variables, &blocks) };
                terms += column.len();
                limits::MATRIX_TERMS.check(terms)?;
                columns.push(column);
            }
        }
        Matrix::checked(ring, target, source, columns)
    }

    /// The identity of the free module with the given degrees, tensored with this.
    pub(crate) fn on_each(&self, degrees: &Degrees, context: &Context) -> Result<Self> {
        Matrix::identity(self.ring(), degrees.clone()).tensor(self, context)
    }

    /// The differential Λ^p → Λ^(p−1) in the Koszul complex of a matrix with one row.
    pub fn koszul(&self, p: usize, context: &Context) -> Result<Self> {
        if self.target().len() != 1 {
            return Err(Error::input("a Koszul complex needs a matrix with one row"));
        }
        let (ring, n) = (self.ring(), self.source().len());
        let degrees = self.source_degrees().shifted(&-self.target_degrees().at(0));
        let faces = p.checked_sub(1).map_or(Ok(Vec::new()), |below| subsets(n, below, limits::RANK))?;
        let cells = subsets(n, p, limits::RANK)?;
        self.reserve_terms(cells.iter().flatten().map(|&k| self.columns()[k].len()).sum(), context)?;
        let signed = [self.clone(), self.negated()];
        let boundary = |cell: &Vec<usize>| {
            let face =
                |k: usize| signed[k % 2].columns()[cell[k]].clone().in_component(position(&without(cell, k)) as u32);
            Vector::sum(ring.field(), ring.variables(), &(0..p).map(face).collect::<Vec<_>>())
        };
        Matrix::checked(ring, degrees.products(&faces), degrees.products(&cells), cells.iter().map(boundary).collect())
    }

    /// The Jacobian matrix: the derivative of row i by x_k is row k · rows + i.
    pub fn jacobian(&self) -> Result<Self> {
        let variables: Degrees = self.ring().grading().variables().iter().cloned().collect();
        let (count, rows) = (variables.len(), self.target().len());
        let entries =
            self.entries().flat_map(|(i, j, entry)| (0..count).map(move |k| (k * rows + i, j, entry.derivative(k))));
        Matrix::homogeneous(
            self.ring(),
            variables.tensor(self.target_degrees())?,
            self.source_degrees().clone(),
            entries,
        )
    }

    /// Generators of the vectors that this maps into the span of `relations`.
    pub(crate) fn kernel_modulo(&self, relations: &Self, context: &Context) -> Result<Self> {
        let zero = Span::zero(self.ring(), self.source_degrees().clone());
        Ok(Span::of_columns(relations.clone()).preimage(self, &zero, context)?.columns().clone())
    }

    /// Those of the columns that generate their span minimally modulo that of `relations`.
    pub(crate) fn minimal_generators_modulo(&self, relations: &Self, context: &Context) -> Result<Self> {
        Span::of_columns(relations.clone()).minimal_generators(self, context)
    }

    /// Whether every column of `other` lies in the span of the columns.
    pub(crate) fn spans(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(other.is_zero() || Span::of_columns(self.clone()).contains(other, context)?)
    }

    /// The matrix over `ring`, where this one is over the ring on the given variables of that.
    pub(crate) fn moved_back(&self, ring: &Ring<F>, variables: &[usize]) -> Self {
        let moved = |column: &Vector<F>| {
            column.map_keys(ring.field(), ring.variables(), |old, new| {
                new.set_component(old.component());
                variables.iter().zip(old.exponents()).for_each(|(&k, &e)| new.exponents_mut()[k] = e);
                true
            })
        };
        let columns = self.columns().iter().map(moved).collect();
        Matrix::from_columns(ring, self.target_degrees().clone(), self.source_degrees().clone(), columns)
    }
}
