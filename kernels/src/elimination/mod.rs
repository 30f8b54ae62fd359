//! The one elimination under rank, echelon form, kernel, image and homology.
//!
//! Each round splits the matrix into independent blocks, takes the pivots that need no arithmetic, and goes on
//! with their Schur complement: as a sparse matrix, as a dense one, or without ever forming it.

mod blocks;
mod probe;
mod reduced;
mod remainders;
mod structural;

use blocks::Block;
pub use reduced::Reduced;
pub(crate) use reduced::back_substitute;
pub use remainders::Search;

use crate::arithmetic::{Arithmetic, Element};
use crate::dense::DenseEchelon;
use crate::lists::Rows;
use crate::triangular::Reducer;
use crate::{Context, Field, Pivots, Row, SparseMatrix, Stop, Triangular, parallel};

/// A matrix with at most this many cells, or with at least one cell in this many nonzero, is dense.
const SMALL_CELLS: usize = 256;
const DENSE_RATIO: usize = 3;
/// Dense rows are made in portions of about this many cells, or as many as could be pivots.
const PORTION_CELLS: usize = 1 << 20;

/// The cycles that a sparse round takes for each entry, and that filling a dense matrix takes for each cell.
const ROUND_COST: f64 = 60.0;
const CELL_COST: f64 = 2.0;

/// What an elimination must find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Only the positions of pivots.
    Pivots,
    /// A triangular basis of the row space, with any pivots.
    Basis,
    /// The same with the leftmost pivots: those of the echelon form.
    Leftmost,
}

/// Pivots in the order of elimination. No row has an entry at the lead of an earlier one.
pub(crate) struct Basis<E> {
    rows: Vec<u32>,
    pub leads: Vec<u32>,
    /// The entries of each pivot row besides the 1 at its lead. Empty for [`Goal::Pivots`].
    tails: Rows<E>,
}

impl<E> Basis<E> {
    fn new() -> Self {
        Self { rows: Vec::new(), leads: Vec::new(), tails: Rows::new() }
    }

    fn append(&mut self, other: Self) {
        self.rows.extend(other.rows);
        self.leads.extend(other.leads);
        self.tails.append(other.tails);
    }

    /// The first `bound` pivots, which are those of an invertible submatrix.
    pub(crate) fn into_pivots(mut self, bound: usize) -> Pivots {
        for indices in [&mut self.rows, &mut self.leads] {
            indices.truncate(bound);
            indices.sort_unstable();
        }
        Pivots { rows: self.rows, columns: self.leads }
    }
}

pub(crate) struct Elimination<'a, A> {
    pub arithmetic: &'a A,
    pub goal: Goal,
    pub context: &'a Context,
}

impl<A: Arithmetic> Elimination<'_, A> {
    /// Eliminates until the rank or `bound` is reached.
    pub(crate) fn run(&self, matrix: &SparseMatrix<A::Field>, bound: usize) -> Result<Basis<Element<A>>, Stop> {
        self.eliminate(Block::whole(matrix), bound)
    }

    fn eliminate(&self, block: Block<A::Field>, bound: usize) -> Result<Basis<Element<A>>, Stop> {
        let (mut basis, mut next) = (Basis::new(), Some(block));
        while let Some(mut block) = next.filter(|block| block.matrix.nonzeros() > 0 && basis.rows.len() < bound) {
            // A round holds the block, its pattern by columns, and one renumbered copy.
            self.context.reserve(2 * block.matrix.nonzeros() * size_of::<(u32, Element<A>)>())?;
            self.context.check()?;
            if !is_dense(&block.matrix) {
                let (main, others) = block.split();
                let (room, cost) =
                    (bound - basis.rows.len(), others.iter().map(|b| b.matrix.nonzeros()).sum::<usize>());
                for part in parallel::map(others.into_iter(), 100.0 * cost as f64, |block| self.eliminate(block, room))?
                {
                    basis.append(part);
                }
                let Some(main) = main.filter(|_| basis.rows.len() < bound) else { break };
                block = main;
            }
            if self.goal == Goal::Pivots && block.matrix.rows() < block.matrix.columns() {
                block = block.transpose();
            }
            next = self.round(block, bound - basis.rows.len(), &mut basis)?;
        }
        Ok(basis)
    }

    /// Adds at most about `room` pivots of the block to the basis, and gives what is left to eliminate.
    fn round<'m>(
        &self,
        block: Block<A::Field>,
        room: usize,
        basis: &mut Basis<Element<A>>,
    ) -> Result<Option<Block<'m, A::Field>>, Stop> {
        let matrix = &*block.matrix;
        self.context.check()?;
        let pivots = match self.goal {
            _ if is_dense(matrix) => Vec::new(),
            Goal::Leftmost => structural::leftmost(matrix),
            Goal::Pivots | Goal::Basis => structural::peel(matrix),
        };
        let is_complete = pivots.len() >= room.min(matrix.rows()).min(matrix.columns());
        // A dense pivot costs a product for half of the cells.
        let saved = (pivots.len() * matrix.rows()) as f64 * matrix.columns() as f64 * self.arithmetic.product_cost();
        let is_futile = saved / 2.0 + CELL_COST * cells(matrix) as f64 <= ROUND_COST * matrix.nonzeros() as f64;
        if pivots.is_empty() || is_futile && !is_complete {
            self.record_dense(&self.dense(matrix, room)?, &block.names, basis)?;
            return Ok(None);
        }
        pivots.iter().for_each(|&(i, j)| block.names.record(i, j, basis));
        if is_complete && self.goal == Goal::Pivots {
            return Ok(None);
        }

        self.context.check()?;
        let split = Split::new(matrix, &pivots);
        if self.goal != Goal::Pivots {
            for row in split.pivot_rows() {
                let name = |j: u32| block.names.columns[split.order[j as usize] as usize];
                basis.tails.push(row.tail().map(|(j, x)| (name(j), x.clone())));
            }
        }
        if is_complete {
            return Ok(None);
        }
        let (k, names) = (pivots.len(), block.names.select(&split.others, &split.order[pivots.len()..]));
        let system = Triangular::trusted(matrix.field(), matrix.columns(), split.pivot_rows().collect());
        let rows: Vec<_> = split.other_rows().collect();
        let reducer = Reducer::new(self.arithmetic, &system, &rows, self.context)?;
        let mut echelon = DenseEchelon::new(self.arithmetic, matrix.columns() - k, room - k, self.context);
        if probe::pays(self.arithmetic, &split, &reducer, echelon.room()) {
            probe::eliminate(self.arithmetic, &split, &system, &mut echelon, self.context)?;
        } else if reducer.is_dense() {
            echelon.absorb(reducer.dense(&system.free_columns())?, &numbers(rows.len()))?;
        } else {
            return Ok(Some(Block::new(
                reducer.sparse(false)?.1.renumbered(matrix.columns() - k, |j| j - k as u32),
                names,
            )));
        }
        self.record_dense(&echelon, &names, basis)?;
        Ok(None)
    }

    fn dense(&self, matrix: &SparseMatrix<A::Field>, room: usize) -> Result<DenseEchelon<'_, A>, Stop> {
        let mut echelon = DenseEchelon::new(self.arithmetic, matrix.columns(), room, self.context);
        let (labels, mut done) = (numbers(matrix.rows()), 0);
        while done < matrix.rows() && echelon.room() > 0 {
            let portion =
                if done == 0 { echelon.room() + 8 } else { echelon.room().max(PORTION_CELLS / matrix.columns()) };
            let rows = done..matrix.rows().min(done + portion.max(echelon.rank().min(256)));
            done = rows.end;
            echelon.absorb(echelon.scatter(matrix, rows.clone())?, &labels[rows])?;
        }
        Ok(echelon)
    }

    fn record_dense(
        &self,
        echelon: &DenseEchelon<A>,
        names: &blocks::Names,
        basis: &mut Basis<Element<A>>,
    ) -> Result<(), Stop> {
        echelon.labels().iter().zip(echelon.columns().0).for_each(|(&i, &j)| names.record(i, j, basis));
        if self.goal == Goal::Pivots { Ok(()) } else { echelon.push_tails(&names.columns, &mut basis.tails) }
    }
}

fn numbers(count: usize) -> Vec<u32> {
    (0..count as u32).collect()
}

fn cells<F: Field>(matrix: &SparseMatrix<F>) -> usize {
    matrix.rows().saturating_mul(matrix.columns())
}

fn is_dense<F: Field>(matrix: &SparseMatrix<F>) -> bool {
    cells(matrix) <= SMALL_CELLS.max(DENSE_RATIO * matrix.nonzeros())
}

/// A matrix arranged as `[U B; C D]` with `U` unit upper triangular. Its Schur complement is `D − C·U⁻¹·B`.
struct Split<E> {
    /// The size of `U`.
    pivots: usize,
    /// The old number of each column.
    order: Vec<u32>,
    /// The old number of each row of `[C D]`.
    others: Vec<u32>,
    /// All rows, without the diagonal of `U`.
    rows: Rows<E>,
}

impl<E: Clone> Split<E> {
    fn new<F: Field<Element = E>>(matrix: &SparseMatrix<F>, pivots: &[(u32, u32)]) -> Self {
        let (pivot_rows, mut order): (Vec<u32>, Vec<u32>) = pivots.iter().copied().unzip();
        order.extend(complement(&order, matrix.columns()));
        let (field, places, others) = (matrix.field(), places(&order), complement(&pivot_rows, matrix.rows()));
        let mut rows = Rows::new();
        rows.reserve(matrix.rows(), matrix.nonzeros());
        for &(i, lead) in pivots {
            let (columns, values) = matrix.row(i as usize);
            let inverse = field.inverse(&values[columns.partition_point(|&j| j < lead)]).expect("entries are not zero");
            let tail = matrix.entries(i as usize).filter(|&(j, _)| j != lead);
            rows.push(tail.map(|(j, x)| (places[j as usize], field.mul(x, &inverse))));
        }
        for &i in &others {
            rows.push(matrix.entries(i as usize).map(|(j, x)| (places[j as usize], x.clone())));
        }
        Self { pivots: pivots.len(), order, others, rows }
    }

    fn pivot_rows(&self) -> impl Iterator<Item = Row<'_, E>> {
        (0..self.pivots).map(|k| self.rows.get(k, Some(k as u32)))
    }

    fn other_row(&self, i: usize) -> Row<'_, E> {
        self.rows.get(self.pivots + i, None)
    }

    fn other_rows(&self) -> impl Iterator<Item = Row<'_, E>> {
        (0..self.others.len()).map(|i| self.other_row(i))
    }
}

/// The numbers below `count` that are not listed, in ascending order.
pub(crate) fn complement(listed: &[u32], count: usize) -> Vec<u32> {
    let mut is_listed = vec![false; count];
    listed.iter().for_each(|&k| is_listed[k as usize] = true);
    (0..count as u32).filter(|&k| !is_listed[k as usize]).collect()
}

/// The inverse of a permutation.
pub(crate) fn places(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&j, place)| places[j as usize] = place);
    places
}
