//! The one elimination under rank, echelon form, kernel, image and homology.
//!
//! Each round splits the matrix into independent blocks, takes the pivots that need no arithmetic, and goes on
//! with their Schur complement: as a sparse matrix, as a dense one, or without ever forming it (`unformed.rs`).

mod basis;
mod bits;
mod blocks;
mod lanczos;
mod packed;
mod probe;
mod reach;
mod reduced;
mod remainders;
mod sample;
mod schur;
mod structural;
mod unformed;

use basis::Basis;
use blocks::{Block, Names};
pub use reduced::Reduced;
pub(crate) use reduced::back_substitute;
use schur::Split;
use unformed::Outcome;

use crate::arithmetic::{Arithmetic, Element};
use crate::dense::DenseEchelon;
use crate::indices::numbers;
use crate::triangular::Reducer;
use crate::tuning::{CELL_COST, DENSE_RATIO, PORTION_CELLS, ROUND_COST, SMALL_CELLS};
use crate::{Context, Field, SparseMatrix, Stop, Triangular, parallel};

/// What an elimination must find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Only the number of pivots.
    Rank,
    /// Only their positions.
    Pivots,
    /// A triangular basis of the row space, with any pivots.
    Basis,
    /// A triangular basis with the leftmost pivots: those of the echelon form.
    Leftmost,
}

impl Goal {
    fn needs_rows(self) -> bool {
        matches!(self, Goal::Basis | Goal::Leftmost)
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
        while let Some(mut block) = next.filter(|block| block.matrix.nonzeros() > 0 && basis.rank() < bound) {
            // A round holds the block, its pattern by columns, and one renumbered copy.
            self.context.reserve(2 * block.matrix.nonzeros() * size_of::<(u32, Element<A>)>())?;
            self.context.check()?;
            if !is_dense(&block.matrix) {
                let (main, others) = block.split();
                let (room, cost) = (bound - basis.rank(), others.iter().map(|b| b.matrix.nonzeros()).sum::<usize>());
                for part in
                    parallel::map(others.into_iter(), ROUND_COST * cost as f64, |block| self.eliminate(block, room))?
                {
                    basis.append(part);
                }
                let Some(main) = main.filter(|_| basis.rank() < bound) else { break };
                block = main;
            }
            if !self.goal.needs_rows() && block.matrix.rows() < block.matrix.columns() {
                block = block.transpose();
            }
            next = self.round(block, bound - basis.rank(), &mut basis)?;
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
            Goal::Rank | Goal::Pivots | Goal::Basis => structural::peel(matrix, room),
        };
        let is_complete = pivots.len() >= room.min(matrix.rows()).min(matrix.columns());
        // The round is futile if it costs more than a dense matrix and its first pivots. Each of those takes a product for
        // half of the cells.
        let cost_of_a_cell = CELL_COST + pivots.len() as f64 * self.arithmetic.product_cost() / 2.0;
        let is_futile = cost_of_a_cell * cells(matrix) as f64 <= ROUND_COST * matrix.nonzeros() as f64;
        if pivots.is_empty() || is_futile && !is_complete {
            let packs = self.packs(matrix.rows(), matrix.columns());
            if !packs || !self.by_bits(&Split::new(matrix, &[]), &block.names, room, f64::INFINITY, basis)? {
                self.record_dense(&self.dense(matrix, room)?, &block.names, basis)?;
            }
            return Ok(None);
        }
        pivots.iter().for_each(|&(i, j)| block.names.record(i, j, basis));
        if is_complete && !self.goal.needs_rows() {
            return Ok(None);
        }

        self.context.check()?;
        let split = Split::new(matrix, &pivots);
        if self.goal.needs_rows() {
            for row in split.pivot_rows() {
                let name = |j: u32| block.names.columns[split.order[j as usize] as usize];
                basis.tails.push(row.tail().map(|(j, x)| (name(j), x.clone())));
            }
        }
        if is_complete {
            return Ok(None);
        }
        let names = block.names.select(&split.others, &split.order[pivots.len()..]);
        self.complement(matrix.field(), split, names, room - pivots.len(), basis)
    }

    /// Adds at most about `room` pivots of a Schur complement to the basis, or gives it as a sparse block.
    fn complement<'m>(
        &self,
        field: &A::Field,
        split: Split<Element<A>>,
        names: Names,
        room: usize,
        basis: &mut Basis<Element<A>>,
    ) -> Result<Option<Block<'m, A::Field>>, Stop> {
        let (k, columns) = (split.pivots, split.size().1);
        let system = Triangular::trusted(field, k + columns, split.pivot_rows().collect());
        let (rows, room): (Vec<_>, _) = (split.other_rows().collect(), room.min(columns));
        let reducer = Reducer::new(self.arithmetic, &system, &rows, self.context)?;
        match self.unformed((&split, &names), (&system, &reducer), room, basis)? {
            Outcome::Done => return Ok(None),
            Outcome::Narrowed(kept) => {
                drop(reducer);
                let names = names.select(&numbers(rows.len()), &kept);
                return self.complement(field, split.on_columns(&kept), names, room, basis);
            }
            Outcome::BetterFormed => {}
        }
        if !reducer.is_dense() {
            let complement = reducer.sparse(false)?.1.renumbered(columns, |j| j - k as u32);
            return Ok(Some(Block::new(complement, names)));
        }
        let mut echelon = self.echelon(columns, room);
        echelon.absorb(reducer.dense(&system.free_columns())?, &numbers(rows.len()))?;
        self.record_dense(&echelon, &names, basis)?;
        Ok(None)
    }

    fn echelon(&self, columns: usize, bound: usize) -> DenseEchelon<'_, A> {
        DenseEchelon::new(self.arithmetic, columns, bound, self.context).with_any_pivots(self.goal == Goal::Rank)
    }

    fn dense(&self, matrix: &SparseMatrix<A::Field>, room: usize) -> Result<DenseEchelon<'_, A>, Stop> {
        let mut echelon = self.echelon(matrix.columns(), room);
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
        names: &Names,
        basis: &mut Basis<Element<A>>,
    ) -> Result<(), Stop> {
        echelon.labels().iter().zip(echelon.columns().0).for_each(|(&i, &j)| names.record(i, j, basis));
        if self.goal.needs_rows() { echelon.push_tails(&names.columns, &mut basis.tails) } else { Ok(()) }
    }
}

fn cells<F: Field>(matrix: &SparseMatrix<F>) -> usize {
    matrix.rows().saturating_mul(matrix.columns())
}

fn is_dense<F: Field>(matrix: &SparseMatrix<F>) -> bool {
    cells(matrix) <= SMALL_CELLS.max(DENSE_RATIO * matrix.nonzeros())
}
