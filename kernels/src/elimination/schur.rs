//! A Schur complement `S = D − C·U⁻¹·B` that is never formed. It is applied, from either side, to the lanes of a sweep.

use std::sync::OnceLock;

use crate::arithmetic::{Arithmetic, Element};
use crate::gpu::{self, Card, Levels, Offload};
use crate::indices::{complement, places};
use crate::lists::{Lists, Rows};
use crate::{Context, Field, Row, SparseMatrix};

/// For each slot in turn, the pairs `(source, factor)` whose sum it gets.
pub(super) type Program<A> = Lists<(u32, <A as Arithmetic>::Word)>;

/// A program that may also run on a GPU.
pub(super) struct Sweeper<A: Arithmetic> {
    pub terms: Program<A>,
    inputs: usize,
    levels: OnceLock<Levels>,
}

impl<A: Arithmetic> Sweeper<A> {
    pub fn new(terms: Program<A>, inputs: usize) -> Self {
        Self { terms, inputs, levels: OnceLock::new() }
    }

    /// The result of work with the card, if that should take a sweep of this cost, with so many lanes and slots to transfer.
    pub fn on_card<T>(
        &self,
        (arithmetic, context): (&A, &Context),
        (size, cost): ((usize, usize), f64),
        work: impl FnOnce(&Card, &gpu::Program, &Offload<A::Word>) -> T,
    ) -> Option<T> {
        let (offload, Self { terms, inputs, levels }) = (arithmetic.offload()?, self);
        let term = &|k: usize| (terms.items[k].0, (offload.integer)(&terms.items[k].1));
        let program = gpu::Program { field: offload.field, inputs: *inputs, starts: &terms.starts, term, levels };
        Some(work(offload.socket.for_sweep(&program, size, cost, context)?, &program, &offload))
    }
}

/// A matrix arranged as `[U B; C D]` with `U` unit upper triangular. Its Schur complement is `D − C·U⁻¹·B`.
pub(super) struct Split<E> {
    /// The size of `U`.
    pub pivots: usize,
    /// The old number of each column.
    pub order: Vec<u32>,
    /// The old number of each row of `[C D]`.
    pub others: Vec<u32>,
    /// All rows, without the diagonal of `U`.
    pub rows: Rows<E>,
}

impl<E: Clone + Send + Sync> Split<E> {
    pub fn new<F: Field<Element = E>>(matrix: &SparseMatrix<F>, pivots: &[(u32, u32)]) -> Self {
        let (pivot_rows, mut order): (Vec<u32>, Vec<u32>) = pivots.iter().copied().unzip();
        order.extend(complement(&order, matrix.columns()));
        let (field, places, others) = (matrix.field(), places(&order), complement(&pivot_rows, matrix.rows()));
        let old = |k: usize| if k < pivots.len() { pivot_rows[k] } else { others[k - pivots.len()] } as usize;
        let lengths = (0..matrix.rows()).map(|k| matrix.row(old(k)).0.len() - usize::from(k < pivots.len()));
        let rows = Rows::of_entries(lengths, field.zero(), |k| {
            let ((columns, values), lead) = (matrix.row(old(k)), pivots.get(k).map(|pivot| pivot.1));
            let inverse = lead.and_then(|lead| field.inverse(&values[columns.partition_point(|&j| j < lead)]));
            let (tail, places) = (matrix.entries(old(k)).filter(move |&(j, _)| Some(j) != lead), &places);
            tail.map(move |(j, x)| {
                (places[j as usize], inverse.as_ref().map_or_else(|| x.clone(), |c| field.mul(x, c)))
            })
        });
        Self { pivots: pivots.len(), order, others, rows }
    }

    pub fn pivot_rows(&self) -> impl Iterator<Item = Row<'_, E>> {
        (0..self.pivots).map(|k| self.rows.get(k, Some(k as u32)))
    }

    pub fn other_row(&self, i: usize) -> Row<'_, E> {
        self.rows.get(self.pivots + i, None)
    }

    pub fn other_rows(&self) -> impl Iterator<Item = Row<'_, E>> {
        (0..self.others.len()).map(|i| self.other_row(i))
    }
}

impl<E: Clone + Send + Sync> Split<E> {
    /// The rows and columns of `S`.
    pub fn size(&self) -> (usize, usize) {
        (self.others.len(), self.order.len() - self.pivots)
    }

    /// The same with only some columns of `S`, which ascend.
    pub fn on_columns(self, kept: &[u32]) -> Self {
        let old: Vec<u32> = (0..self.pivots as u32).chain(kept.iter().map(|j| self.pivots as u32 + j)).collect();
        let (mut new, mut rows) = (vec![None; self.order.len()], Rows::new());
        (0..).zip(&old).for_each(|(place, &j)| new[j as usize] = Some(place));
        rows.reserve(self.rows.columns.len(), self.rows.values.len());
        for i in 0..self.rows.columns.len() {
            rows.push(self.rows.get(i, None).tail().filter_map(|(j, x)| Some((new[j as usize]?, x.clone()))));
        }
        Split { order: old.iter().map(|&j| self.order[j as usize]).collect(), rows, ..self }
    }

    /// `x ↦ S·x`. The slots are `x`, then the pivot columns from the last to the first, which are solved for, then `−S·x`.
    pub fn times_column<A: Arithmetic<Field: Field<Element = E>>>(&self, arithmetic: &A) -> Program<A> {
        let (pivots, all) = (self.pivots as u32, self.order.len() as u32);
        let slot = |j: u32| if j < pivots { all - 1 - j } else { j - pivots };
        let row = |k: usize| self.rows.get(if k < self.pivots { self.pivots - 1 - k } else { k }, None);
        let lengths = (0..self.rows.columns.len()).map(|k| row(k).columns.len());
        Lists::tabulate(lengths, (0, arithmetic.zero()), |k, terms| {
            terms
                .iter_mut()
                .zip(row(k).tail())
                .for_each(|(term, (j, x))| *term = (slot(j), arithmetic.negative_word(x)));
        })
    }

    /// `y ↦ y·Λ·S` for the diagonal matrix Λ that `scale` gives. The slots are `y`, then the pivot columns, then the result.
    pub fn times_row<A: Arithmetic<Field: Field<Element = E>>>(
        &self,
        arithmetic: &A,
        scale: impl Fn(usize, &Element<A>) -> Element<A>,
    ) -> Program<A> {
        let (scale, rows) = (&scale, self.others.len());
        let given = (0..rows)
            .flat_map(|i| self.other_row(i).tail().map(move |(j, x)| (j, (i as u32, arithmetic.word(&scale(i, x))))));
        let solved = (0..self.pivots).flat_map(|k| {
            self.rows.get(k, None).tail().map(move |(j, x)| (j, ((rows + k) as u32, arithmetic.negative_word(x))))
        });
        Lists::group(
            self.order.len(),
            self.rows.columns.items.iter().copied(),
            given.chain(solved),
            (0, arithmetic.zero()),
        )
    }
}
