//! The pivots of a Schur complement `S` modulo 2 or 3, with 512 of its columns at a time as bits.
//!
//! One sweep gives a batch Y of columns. Each earlier batch has left some pivot columns B, which are invertible on
//! their pivot rows P, and Y − B·B_P⁻¹·Y_P is 0 on those rows. What is left after all of them has the new pivots.

use std::ops::Range;

use super::bits::{AHEAD, Bits, Factor, LANES, Sheet, WORDS, lanes_of};
use super::schur::Split;
use crate::indices::numbers;
use crate::lists::Lists;
use crate::tuning::{PACKED_ADDITION_COST, PACKED_TERM_COST};
use crate::vector::{Job, Kernel, Vector};
use crate::{Context, Field, Stop, parallel};

/// The context is checked after this many rows of a sweep.
const CHECK_INTERVAL: usize = 4096;

/// Rough cycles for all the sweeps.
pub(super) fn least_cost<E: Clone + Send + Sync>(split: &Split<E>) -> f64 {
    let terms = split.rows.values.len() + split.rows.columns.len();
    split.size().1.div_ceil(LANES) as f64 * terms as f64 * PACKED_TERM_COST
}

/// A [`Split`] by columns, without the diagonal of U. An entry is twice its row, plus 1 if its negative is −1.
pub(super) struct Signs {
    is_binary: bool,
    pivots: usize,
    rows: usize,
    columns: Lists<u32>,
}

impl Signs {
    /// For a field with 2 or 3 elements.
    pub fn new<F: Field>(field: &F, split: &Split<F::Element>) -> Self {
        let (rows, one) = (split.rows.columns.len(), &field.one());
        let entry = |i: usize, place: usize| 2 * i as u32 + u32::from(split.rows.values[place] == *one);
        let columns = split.rows.columns.by_number(split.order.len(), 0, entry);
        Signs { is_binary: field.is_zero(&field.integer(2)), pivots: split.pivots, rows, columns }
    }

    /// Up to `room` pivots of `S`, as rows and columns. `None` if the products would take more than so many cycles.
    pub fn pivots(&self, room: usize, budget: f64, context: &Context) -> Result<Option<Vec<(u32, u32)>>, Stop> {
        if self.is_binary {
            self.eliminate::<1>(room, budget, context)
        } else {
            self.eliminate::<2>(room, budget, context)
        }
    }

    fn eliminate<const N: usize>(
        &self,
        room: usize,
        budget: f64,
        context: &Context,
    ) -> Result<Option<Vec<(u32, u32)>>, Stop> {
        let (rows, mut columns) = (self.rows, numbers(self.columns.len() - self.pivots));
        let batches = columns.len().div_ceil(LANES);
        let cost = (batches * (self.columns.items.len() + rows * batches)) as f64 * PACKED_TERM_COST;
        let threads = parallel::threads(cost).min(batches).max(1);
        context.reserve(threads * rows * size_of::<Bits<N>>())?;
        let mut sheets = parallel::map(0..threads, cost, |_| Ok::<_, Stop>(Sheet::<N>::zero(rows)))?;
        let (mut blocks, mut pivots, mut additions) = (Vec::<Block<N>>::new(), Vec::new(), 0);
        // A batch costs the same however many of its columns are 0. Where most are, the others wait to fill a new one.
        for may_wait in [batches > 1, false] {
            for wave in std::mem::take(&mut columns).chunks(threads * LANES) {
                let known = blocks.len();
                let begun = parallel::map(wave.chunks(LANES).zip(&mut sheets), cost, |(batch, sheet)| {
                    self.sweep(batch, sheet, context)?;
                    let used = sheet.lanes_from(self.pivots);
                    if may_wait && 2 * lanes_of(&used).count() < batch.len() {
                        return Ok(Err(used));
                    }
                    Block::reduce(&blocks, sheet, context).map(Ok)
                })?;
                for ((batch, sheet), begun) in wave.chunks(LANES).zip(&mut sheets).zip(begun) {
                    match begun {
                        Ok(so_far) => additions += so_far + Block::reduce(&blocks[known..], sheet, context)?,
                        Err(used) => {
                            columns.extend(lanes_of(&used).map(|lane| batch[lane]));
                            continue;
                        }
                    }
                    if additions as f64 * PACKED_ADDITION_COST * N as f64 > budget {
                        return Ok(None);
                    }
                    context.reserve(2 * sheet.rows_from(self.pivots).count() * size_of::<Bits<N>>())?;
                    let Some(block) = Block::new(sheet, self.pivots, room - pivots.len()) else { continue };
                    pivots.extend(block.pivots.iter().map(|&(row, lane)| ((row - self.pivots) as u32, batch[lane])));
                    blocks.push(block);
                    if pivots.len() == room {
                        return Ok(Some(pivots));
                    }
                }
            }
        }
        Ok(Some(pivots))
    }

    /// Fills a sheet, whose last rows are then the negatives of some columns of `S`. The others solve for the pivot columns.
    fn sweep<const N: usize>(&self, batch: &[u32], sheet: &mut Sheet<N>, context: &Context) -> Result<(), Stop> {
        sheet.clear();
        for (lane, &column) in batch.iter().enumerate() {
            for &entry in self.columns.get(self.pivots + column as usize) {
                sheet.open(entry as usize / 2).set(lane, entry % 2 == 1);
            }
        }
        for first in (0..self.pivots).step_by(CHECK_INTERVAL).rev() {
            context.check()?;
            let pivots = first..self.pivots.min(first + CHECK_INTERVAL);
            Kernel::selected().run(Substitution { columns: &self.columns, pivots, sheet });
        }
        Ok(())
    }
}

/// Some steps of a sweep, from the last of these pivots to the first.
struct Substitution<'a, const N: usize> {
    columns: &'a Lists<u32>,
    pivots: Range<usize>,
    sheet: &'a mut Sheet<N>,
}

impl<const N: usize> Job for Substitution<'_, N> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let Substitution { columns, pivots, sheet } = self;
        for k in pivots.rev() {
            let [soon, later] = [k.saturating_sub(AHEAD), k.saturating_sub(4 * AHEAD)];
            if sheet.get(later).is_some() {
                sheet.prefetch::<V>(later);
            }
            if sheet.get(soon).is_some_and(|row| !row.is_zero()) {
                for &entry in columns.get(soon) {
                    sheet.prefetch::<V>(entry as usize / 2);
                }
            }
            let Some(&solved) = sheet.get(k) else { continue };
            if !solved.is_zero() {
                for &entry in columns.get(k) {
                    sheet.open(entry as usize / 2).add(&solved, entry % 2 == 1);
                }
            }
        }
    }
}

/// The pivot columns B of one batch.
struct Block<const N: usize> {
    /// The row and the lane of each pivot.
    pivots: Vec<(usize, usize)>,
    columns: Factor<N>,
    /// −B_P⁻¹, with a row for each lane and a column for each pivot.
    inverse: Factor<N>,
}

impl<const N: usize> Block<N> {
    /// Up to `room` pivots among the rows from `first` on, by Gauss–Jordan elimination. `None` if there is none.
    fn new(sheet: &Sheet<N>, first: usize, room: usize) -> Option<Self> {
        let (rows, open) = (sheet.rows_from(first), lanes_of(&sheet.lanes_from(first)).count());
        if open == 0 {
            return None;
        }
        // By its lane, a row of the reduced form, and that row as a combination of the pivot rows.
        let (mut reduced, mut combinations) = (vec![Bits::ZERO; LANES], vec![Bits::ZERO; LANES]);
        let (mut pivots, mut leads) = (Vec::<(usize, usize)>::new(), [0; WORDS]);
        for (i, given) in rows.clone() {
            if pivots.len() == room.min(open) {
                break;
            }
            let (mut row, mut combination) = (*given, Bits::ZERO);
            given.entries(&leads).for_each(|(lane, is_negative)| row.add(&reduced[lane], !is_negative));
            let Some((lead, is_negative)) = row.entries(&[!0; WORDS]).next() else { continue };
            combination.set(pivots.len(), false);
            given.entries(&leads).for_each(|(lane, is_negative)| combination.add(&combinations[lane], !is_negative));
            if is_negative {
                row.negate();
                combination.negate();
            }
            for &(_, lane) in &pivots {
                if let Some(is_negative) = reduced[lane].sign(lead) {
                    reduced[lane].add(&row, !is_negative);
                    combinations[lane].add(&combination, !is_negative);
                }
            }
            (reduced[lead], combinations[lead]) = (row, combination);
            leads[lead / 64] |= 1 << (lead % 64);
            pivots.push((i, lead));
        }
        combinations.iter_mut().for_each(Bits::negate);
        let inverse = Factor::new(combinations.iter().enumerate(), &[!0; WORDS]);
        Some(Block { pivots, columns: Factor::new(rows, &leads), inverse })
    }

    /// Makes a batch 0 on the pivot rows of some blocks. Gives the number of additions of vectors.
    fn reduce(blocks: &[Self], sheet: &mut Sheet<N>, context: &Context) -> Result<usize, Stop> {
        let (mut on_pivots, mut factors, mut additions) = (Sheet::zero(LANES), Sheet::zero(LANES), 0);
        for block in blocks {
            context.check()?;
            on_pivots.clear();
            factors.clear();
            for (k, &(row, _)) in block.pivots.iter().enumerate() {
                on_pivots.set(k, sheet.get(row).copied().unwrap_or(Bits::ZERO));
            }
            additions += block.inverse.subtract_product(&on_pivots, &mut factors);
            additions += block.columns.subtract_product(&factors, sheet);
        }
        Ok(additions)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::elimination::structural::peel;
    use crate::{PrimeField, SparseMatrix};

    /// Products through a smaller space: dense ones, which take the tables, and sparse ones with structural pivots.
    #[test]
    fn the_pivots_are_an_invertible_submatrix_of_the_rank_of_the_echelon_form() {
        let (context, mut random) = (Context::default(), fastrand::Rng::with_seed(1));
        for field in [2, 3].map(|p| PrimeField::new(p).unwrap()) {
            for (rows, inner, columns, weight) in [(1300, 700, 1100, 40), (3000, 1400, 2600, 4), (40, 9, 1500, 300)] {
                let mut sparse = |rows: usize, columns: u32| {
                    let mut matrix = SparseMatrix::new(field, columns as usize);
                    (0..rows)
                        .for_each(|_| matrix.push_row((0..weight).map(|_| (random.u32(..columns), random.u64(..)))));
                    matrix
                };
                let matrix = sparse(rows, inner).product(&sparse(inner as usize, columns), &context).unwrap();
                let split = Split::new(&matrix, &if weight < 10 { peel(&matrix, usize::MAX) } else { Vec::new() });
                let signs = Signs::new(&field, &split);
                let found = signs.pivots(usize::MAX, f64::INFINITY, &context).unwrap().unwrap();
                let rank = |matrix: &SparseMatrix<PrimeField>| matrix.echelon(&context).unwrap().pivots().len();
                assert_eq!(split.pivots + found.len(), rank(&matrix));

                let mut rows = crate::indices::complement(&split.others, matrix.rows());
                rows.extend(found.iter().map(|&(i, _)| split.others[i as usize]));
                let mut columns = split.order[..split.pivots].to_vec();
                columns.extend(found.iter().map(|&(_, j)| split.order[split.pivots + j as usize]));
                columns.sort_unstable();
                assert_eq!(rank(&matrix.select_rows(&rows).select_columns(&columns)), rows.len());
                assert_eq!(signs.pivots(5, f64::INFINITY, &context).unwrap().unwrap().len(), 5);
            }
        }
    }
}
