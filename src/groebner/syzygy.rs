//! Linear algebra over S: minimal generators, kernels, linear systems, elimination, pruning.

use wtate_kernels::Field;

use super::{Basis, F4, Order};
use crate::{Context, Error, Matrix, Module, Result};

impl<F: Field> Matrix<F> {
    /// Those of the columns that generate their span minimally.
    pub fn minimal_generators(&self, context: &Context) -> Result<Self> {
        self.minimal_generators_modulo(&self.without_columns(), context)
    }

    /// Those of the columns that generate their span minimally modulo that of `relations`.
    pub(crate) fn minimal_generators_modulo(&self, relations: &Self, context: &Context) -> Result<Self> {
        Ok(self.select_columns(self.minimal_columns_modulo(relations, context)?))
    }

    /// The numbers of those columns.
    pub(crate) fn minimal_columns_modulo(&self, relations: &Self, context: &Context) -> Result<Vec<usize>> {
        let top = self.source().iter().copied().max().unwrap_or(i64::MIN);
        let minimal = F4::minimal_columns(&relations.clone().beside(self), top, context)?;
        Ok(minimal.into_iter().filter_map(|j| j.checked_sub(relations.source().len())).collect())
    }

    /// The graph, which is the span of the matrix with the identity below it, and the order with the upper rows
    /// first. The target is taken modulo `relations`.
    fn graph(&self, relations: &Self) -> (Self, Order) {
        let relations = relations.above(&Matrix::zero(
            self.ring(),
            self.source_degrees().clone(),
            relations.source_degrees().clone(),
        ));
        let graph = relations.beside(&self.above(&Matrix::identity(self.ring(), self.source_degrees().clone())));
        let order = graph.order().splitting(self.target().len());
        (graph, order)
    }

    /// The rows of a matrix with the target of the graph that belong to the source.
    fn lower_part(&self, stacked: &Self) -> Self {
        stacked.select_rows(self.target().len()..stacked.target().len())
    }

    /// Generators of the vectors that this maps into the span of `relations`, from a Gröbner basis of the graph.
    /// `None` if that is not finished when the coefficients of its latest element fail a test.
    pub(crate) fn syzygies_while(
        &self,
        relations: &Self,
        is_small: impl Fn(&F::Element) -> bool,
        context: &Context,
    ) -> Result<Option<Self>> {
        let (graph, order) = self.graph(relations);
        let mut run = F4::new(&graph, order);
        while let Some(degree) = run.next_degree() {
            let elements = &run.basis().elements;
            let latest = (elements.len() as u32).checked_sub(1);
            if latest.is_some_and(|number| !elements.tail(number).values.iter().all(&is_small)) {
                return Ok(None);
            }
            run.advance(degree, context)?;
        }
        // By Schreyer's theorem, the pairs above the split leave generators of the kernel below it.
        Ok(Some(self.lower_part(&run.basis().select(|lead| lead[0] as usize >= self.target().len()))))
    }

    /// A matrix X with `self · X = right`, if there is one.
    pub fn solve(&self, right: &Self, context: &Context) -> Result<Option<Self>> {
        self.ring().require(right.ring())?;
        if self.target_degrees() != right.target_degrees() {
            return Err(Error::input("the two matrices have different targets"));
        }
        let (rows, top) = (self.target().len(), right.source().iter().copied().max().unwrap_or(i64::MIN));
        let (graph, order) = self.graph(&self.without_columns());
        let basis = Basis::up_to(&graph, order, top, context)?;
        // (−right, 0) is congruent to (0, X) modulo the graph.
        let below = Matrix::zero(self.ring(), self.source_degrees().clone(), right.source_degrees().clone());
        let reduced = basis.normal_form(&right.negated().above(&below), context)?;
        Ok(reduced.select_rows(0..rows).is_zero().then(|| self.lower_part(&reduced)))
    }

    /// Generators of the part of the span that is free of the first `count` variables.
    pub(crate) fn eliminate(&self, count: usize, context: &Context) -> Result<Self> {
        let basis = Basis::up_to(self, self.order().eliminating(count), i64::MAX, context)?;
        Ok(basis.select(|lead| lead[1..=count].iter().all(|&e| e == 0)))
    }

    /// The same cokernel, presented without unit entries.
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

impl<F: Field> Module<F> {
    /// The same module with a minimal presentation.
    pub fn prune(&self, context: &Context) -> Result<Self> {
        let pruned = self.presentation().clone().without_units(context)?;
        pruned.matrix.minimal_generators(context).map(Module::cokernel)
    }
}
