//! The ranks at one twist by elimination on the matrices themselves.
//!
//! The pivot columns of a map give rows that the next map does not need, since the other rows span a complement of the
//! image. In the same way its pivot rows give columns that the map before it does not need. So along a row that is
//! nearly exact, each matrix is nearly square and nearly invertible.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use wtate_kernels::{Pivots, Progress, SparseMatrix};

use super::page::Page;
use super::ranks::{Position, Sizes, Strand};
use crate::exterior::others;
use crate::{Field, Result, tuning};

pub(super) struct Direct<'a, F: Field> {
    page: Page<'a, F>,
    pivots: BTreeMap<Position, Pivots>,
    /// Whether to find the pivots of smaller neighbours first. Over Q their ranks might need a proof.
    looks_around: bool,
}

impl<'a, F: Field> Direct<'a, F> {
    pub fn new(page: Page<'a, F>, looks_around: bool) -> Self {
        Direct { page, pivots: BTreeMap::new(), looks_around }
    }

    fn size(&self, at: Position) -> usize {
        self.page.terms.sizes.at(at).to_usize().unwrap_or(usize::MAX)
    }

    /// The rows at a position that the known pivots of the map into it leave.
    fn open_rows(&self, at: Position) -> Result<Vec<u32>> {
        let cleared = self.pivots.get(&at.plus(-1)).map_or(&[][..], |pivots| &pivots.columns);
        Ok(others(self.page.basis(at)?.size, cleared))
    }

    /// Finds the pivots of the maps beyond this one in a direction, as long as those get smaller.
    fn approach(&mut self, at: Position, direction: i32) -> Result<()> {
        let neighbour = at.plus(direction);
        let (near, far) = if direction < 0 { (at, neighbour) } else { (neighbour, neighbour.plus(1)) };
        let is_smaller = (1..self.size(near)).contains(&self.size(far));
        if is_smaller && !self.pivots.contains_key(&neighbour) {
            self.approach(neighbour, direction)?;
            self.eliminate(neighbour, None)?;
        }
        Ok(())
    }

    /// The rank of the first-order map that leaves a position. Its pivots are kept.
    fn eliminate(&mut self, at: Position, bound: Option<usize>) -> Result<usize> {
        if let Some(known) = self.pivots.get(&at) {
            return Ok(known.rows.len());
        }
        let rows = self.open_rows(at)?;
        let cleared = self.pivots.get(&at.plus(1)).map_or(&[][..], |pivots| &pivots.rows);
        let matrix = self.page.first_order(at, &rows, cleared)?;
        let (columns, context) = (matrix.columns() - cleared.len(), self.page.context);
        context.report(Progress::new("ranks of the complex").size(rows.len(), columns));
        let mut pivots = matrix.pivots(Some(bound.unwrap_or(columns).min(columns)), context)?;
        pivots.rows.iter_mut().for_each(|row| *row = rows[*row as usize]);
        Ok(self.pivots.entry(at).or_insert(pivots).rows.len())
    }
}

impl<F: Field> Strand for Direct<'_, F> {
    fn sizes(&self) -> &Sizes {
        &self.page.terms.sizes
    }

    fn first_order(&mut self, at: Position, bound: &BigInt) -> Result<Option<BigInt>> {
        if self.looks_around
            && self.size(at).min(self.size(at.plus(1))) >= tuning::SMALL_MAP
            && !self.pivots.contains_key(&at)
        {
            self.approach(at, -1)?;
            self.approach(at, 1)?;
        }
        Ok(Some(self.eliminate(at, bound.to_usize())?.into()))
    }

    /// Goes down the rows of the target, and carries along the vectors whose images have been 0 so far. Only these need
    /// their higher maps. With K_q the vectors from the rows ≥ q whose images are 0 in those rows,
    ///
    /// ```text
    ///     K_q = ker(K_(q+1) ⊕ (row q of T^total) → row q of T^(total+1)),
    /// ```
    ///
    /// and the rank of D is the sum of the ranks of these maps.
    fn whole(&mut self, total: i32) -> Result<Option<BigInt>> {
        let (page, context, field) = (&self.page, self.page.context, self.page.expanded.field());
        let targets: Vec<Position> = self.sizes().positions(total + 1).collect();
        let mut rows: Vec<usize> =
            self.sizes().positions(total).chain(targets.iter().copied()).map(|at| at.q).collect();
        rows.sort_unstable();
        rows.dedup();
        let lowest = targets.first().map_or(usize::MAX, |target| target.q);
        // The images of the carried vectors in each row below.
        let empty = |target: &Position| Ok((target.q, SparseMatrix::new(field.clone(), page.basis(*target)?.size)));
        let mut carried: BTreeMap<usize, SparseMatrix<F>> = targets.iter().map(empty).collect::<Result<_>>()?;
        let mut rank = 0;
        for q in rows.into_iter().rev().take_while(|&q| q >= lowest) {
            let at = Position { total, q };
            let count = carried[&lowest].rows();
            let open = self.open_rows(at)?;
            let mut matrix = carried.remove(&q).unwrap_or_else(|| SparseMatrix::zero(field.clone(), count, 0));
            // If nothing is carried into this row, its first-order rank may be all that is needed: the kernel is of no
            // use in the last row, and is K_(q+1) if that map is injective.
            if matrix.nonzeros() == 0
                && let Some(Pivots { rows: known, .. }) = self.pivots.get(&at)
                && (q == lowest || known.len() == open.len())
            {
                rank += known.len();
                continue;
            }
            matrix.append(&page.first_order(at, &open, &[])?);
            context.report(Progress::new("higher maps of the complex").size(matrix.rows(), matrix.columns()));
            if q == lowest {
                rank += matrix.rank(context)?;
                break;
            }
            let kernel = matrix.kernel(context)?;
            rank += matrix.rows() - kernel.rows();
            // A vector of the kernel is a combination of carried vectors plus one of the classes in this row.
            let earlier = kernel.select_columns(&(0..count as u32).collect::<Vec<_>>());
            let mut classes = SparseMatrix::new(field.clone(), page.basis(at)?.size);
            for i in 0..kernel.rows() {
                let own = kernel.entries(i).filter(|(j, _)| *j as usize >= count);
                classes.push_row(own.map(|(j, value)| (open[j as usize - count], value.clone())));
            }
            for (lower, image) in page.apply(at, &classes, q - 1)? {
                let of_earlier = earlier.product(&carried[&lower], context)?;
                carried.insert(lower, sum(&of_earlier, &image));
            }
        }
        let known = self.sizes().positions(total).filter_map(|at| self.pivots.get(&at));
        let added = rank - known.map(|pivots| pivots.rows.len()).sum::<usize>();
        context.note(|| format!("higher maps add {added} to the rank of D_{total}"));
        Ok(Some(rank.into()))
    }
}

fn sum<F: Field>(left: &SparseMatrix<F>, right: &SparseMatrix<F>) -> SparseMatrix<F> {
    let mut sum = SparseMatrix::new(left.field().clone(), left.columns());
    for i in 0..left.rows() {
        sum.push_row(left.entries(i).chain(right.entries(i)).map(|(j, value)| (j, value.clone())));
    }
    sum
}
