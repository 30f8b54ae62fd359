//! Linear algebra over S: minimal generators, kernels, linear systems, elimination, pruning.

use wtate_kernels::Field;

use super::{Basis, F4};
use crate::{Context, Matrix, Result};

impl<F: Field> Matrix<F> {
    /// Those of the columns that generate their span minimally.
    pub fn minimal_generators(&self, context: &Context) -> Result<Self> {
        Ok(self.select_columns(F4::new(self, self.order()).minimal_columns(context)?))
    }

    /// The graph: the matrix with the identity below it.
    pub(crate) fn graph(&self) -> Self {
        self.above(&Matrix::identity(self.ring(), self.source_degrees().clone()))
    }

    /// The rows of a matrix with the target of the graph that belong to the source.
    pub(crate) fn lower_part(&self, stacked: &Self) -> Self {
        stacked.select_rows(self.target().len()..stacked.target().len())
    }

    /// Elements of the graph whose upper parts are a Gröbner basis of the image, up to the degrees of `right`.
    pub(crate) fn solver_for(&self, right: &Self, context: &Context) -> Result<Basis<F>> {
        let (rows, top) = (self.target().len(), right.source().iter().copied().max().unwrap_or(i64::MIN));
        let graph = self.graph();
        let mut run = F4::new(&graph, graph.order().splitting(rows)).pairing_before(rows);
        run.advance(top, context)?;
        Ok(run.into_basis())
    }

    /// A matrix X with `self · X = right`, if there is one, given [`Self::solver_for`] it.
    pub(crate) fn solve_by(&self, solver: &Basis<F>, right: &Self, context: &Context) -> Result<Option<Self>> {
        // (−right, 0) is congruent to (0, X) modulo the graph.
        let below = Matrix::zero(self.ring(), self.source_degrees().clone(), right.source_degrees().clone());
        let reduced = solver.normal_form(&right.negated().above(&below), context)?;
        Ok(reduced.select_rows(0..self.target().len()).is_zero().then(|| self.lower_part(&reduced)))
    }

    /// Its cokernel, presented without unit entries.
    pub(crate) fn without_units(self, context: &Context) -> Result<Pruned<F>> {
        let (scalars, mut rows) = (self.scalar_part(), (0..self.target().len()).collect::<Vec<_>>());
        let mut columns: Vec<usize> = (0..self.source().len()).collect();
        if scalars.nonzeros() == 0 {
            return Ok(Pruned { matrix: self, rows, columns });
        }
        // Columns with independent scalar parts reduce to distinct leads 1·e_i, which form no pairs.
        let mut chosen = scalars.pivots(None, context)?.rows;
        chosen.sort_unstable();
        let basis = Basis::new(&self.select_columns(chosen.iter().map(|&j| j as usize)), context)?;
        columns.retain(|&j| chosen.binary_search(&(j as u32)).is_err());
        rows.retain(|&i| basis.leads().in_component(i as u32).next().is_none());
        let reduced = basis.normal_form(&self.select_columns(columns.iter().copied()), context)?;
        Ok(Pruned { matrix: reduced.select_rows(rows.iter().copied()), rows, columns })
    }
}

/// A matrix after the elimination of its unit entries, with the rows and columns that remain.
pub(crate) struct Pruned<F: Field> {
    pub matrix: Matrix<F>,
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
}
