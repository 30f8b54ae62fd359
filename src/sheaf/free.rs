//! Maps of free modules: sums, tensor products, Koszul and Jacobian matrices.
//!
//! The generator e_i ⊗ f_j of F ⊗ G has the number i · rank G + j, as in Macaulay2.

use super::subsets::{position, subsets, without};
use crate::polynomial::{Sum, Vector};
use crate::{Context, Error, Field, Matrix, Result, limits};

/// For each list of generators, the degree of their product.
pub(super) fn sums(degrees: &[i64], products: &[Vec<usize>]) -> Vec<i64> {
    products.iter().map(|factors| factors.iter().fold(0i64, |sum, &k| sum.saturating_add(degrees[k]))).collect()
}

/// The degrees of the generators of a tensor product.
pub(super) fn tensor_degrees(left: &[i64], right: &[i64]) -> Result<Vec<i64>> {
    limits::RANK.check(left.len().saturating_mul(right.len()))?;
    let degrees: Vec<i64> = left.iter().flat_map(|a| right.iter().map(move |b| a + b)).collect();
    degrees.iter().try_for_each(|degree| limits::TWIST.check(degree.unsigned_abs()))?;
    Ok(degrees)
}

impl<F: Field> Matrix<F> {
    /// Refuses to build a matrix over this ring with too many terms.
    pub(super) fn reserve_terms(&self, terms: usize, context: &Context) -> Result<()> {
        limits::MATRIX_TERMS.check(terms)?;
        Ok(context.reserve(terms * (4 * self.ring().variables() + 4 + size_of::<F::Element>()))?)
    }

    /// The columns of both, within the limits.
    pub(super) fn joined(&self, other: &Self) -> Result<Self> {
        limits::RANK.check(self.source().len() + other.source().len())?;
        limits::MATRIX_TERMS.check(self.term_count() + other.term_count())?;
        Ok(self.clone().beside(other))
    }

    /// The block diagonal matrix.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.ring().require(other.ring())?;
        let target = [self.target(), other.target()].concat();
        limits::RANK.check(target.len())?;
        let placed = |part: &Self, first: usize| {
            let lower = |column: &Vector<F>| column.map_components(self.ring().field(), |i| Some(i + first as u32));
            let columns = part.columns().iter().map(lower).collect();
            Matrix::from_columns(self.ring(), target.clone(), part.source().to_vec(), columns)
        };
        placed(self, 0).joined(&placed(other, self.target().len()))
    }

    /// The tensor product.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let (ring, rows) = (self.ring(), other.target().len() as u32);
        ring.require(other.ring())?;
        let target = tensor_degrees(self.target(), other.target())?;
        let source = tensor_degrees(self.source(), other.source())?;
        limits::PRODUCT.check(self.term_count().saturating_mul(other.term_count()))?;
        self.reserve_terms(
            (self.term_count() * other.source().len()).min(other.term_count() * self.source().len()),
            context,
        )?;
        let (mut columns, mut terms) = (Vec::with_capacity(source.len()), 0);
        for left in self.columns() {
            for right in other.columns() {
                let mut sum = Sum::new(ring.field(), ring.variables());
                for (i, entry) in left.entries().take_while(|_| !right.is_zero()) {
                    let block = right.map_components(ring.field(), |k| Some(i * rows + k));
                    limits::DEGREE.check(source[columns.len()] - target[block.key(0)[0] as usize])?;
                    for (key, coefficient) in entry.terms() {
                        context.check()?;
                        sum.add_multiple(coefficient, &key[1..], &block);
                        limits::MATRIX_TERMS.check(terms + sum.len())?;
                    }
                }
                terms += sum.len();
                columns.push(sum.finish());
            }
        }
        Matrix::checked(ring, target, source, columns)
    }

    /// The identity of the free module with the given degrees, tensored with this.
    pub(super) fn on_each(&self, degrees: &[i64], context: &Context) -> Result<Self> {
        Matrix::identity(self.ring(), degrees.to_vec()).tensor(self, context)
    }

    /// The differential Λ^p → Λ^(p−1) in the Koszul complex of a matrix with one row.
    pub fn koszul(&self, p: usize, context: &Context) -> Result<Self> {
        let &[shift] = self.target() else { return Err(Error::input("a Koszul complex needs a matrix with one row")) };
        let (ring, n) = (self.ring(), self.source().len());
        let degrees: Vec<i64> = self.source().iter().map(|degree| degree - shift).collect();
        let faces = p.checked_sub(1).map_or(Ok(Vec::new()), |below| subsets(n, below, limits::RANK))?;
        let cells = subsets(n, p, limits::RANK)?;
        self.reserve_terms(cells.iter().flatten().map(|&k| self.columns()[k].len()).sum(), context)?;
        let signed = [self.clone(), self.negated()];
        let boundary = |cell: &Vec<usize>| {
            let face =
                |k: usize| signed[k % 2].columns()[cell[k]].clone().in_component(position(&without(cell, k)) as u32);
            Vector::sum(ring.field(), ring.variables(), &(0..p).map(face).collect::<Vec<_>>())
        };
        Matrix::checked(ring, sums(&degrees, &faces), sums(&degrees, &cells), cells.iter().map(boundary).collect())
    }

    /// The Jacobian matrix: the derivative of row i by x_k is row k · rows + i.
    pub fn jacobian(&self) -> Result<Self> {
        let weights: Vec<i64> = self.ring().weights().iter().map(|&a| a.into()).collect();
        let rows = self.target().len();
        let entries = self
            .entries()
            .flat_map(|(i, j, entry)| (0..weights.len()).map(move |k| (k * rows + i, j, entry.derivative(k))));
        Matrix::from_entries(self.ring(), tensor_degrees(&weights, self.target())?, self.source().to_vec(), entries)
    }

    /// Generators of the vectors that this maps into the span of `relations`; minimal ones if that is 0.
    pub(super) fn kernel_modulo(&self, relations: &Self, context: &Context) -> Result<Self> {
        if self.is_zero() {
            return Ok(Matrix::identity(self.ring(), self.source().to_vec()));
        }
        if relations.is_zero() { self.syzygies(context) } else { self.syzygies_modulo(relations, context) }
    }

    /// Whether every column of `other` lies in the span of the columns.
    pub(super) fn spans(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(other.is_zero() || other.minimal_columns_modulo(self, context)?.is_empty())
    }
}
