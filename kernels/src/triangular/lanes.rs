//! Many rows at a time, one in each lane of a vector.
//!
//! Column `j` of all rows is one *slot*. With the pivot rows listed by column, the division is one sweep from
//! left to right, `x_j −= Σ_i x_i · U_ij`: each sum stays in registers and is reduced once. The slots of the
//! leads end as the quotients, and the others as the remainders.

use std::ops::Range;

use super::Row;
use super::terms::Terms;
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::lists::Lists;
use crate::tuning::{SIFTED_TERMS, SIFTING_PAYS, UNSIFTED_PORTIONS, WINDOW_ENTRIES, WINDOW_SLOTS};
use crate::{Context, Field, SparseMatrix, Stop, parallel};

/// The context is checked after this many slots.
const CHECK_INTERVAL: usize = 256;
const LANES_READ_TOGETHER: usize = 8;

/// Rough cycles to sweep `rows` rows through a system of this size.
pub(crate) fn sweep_cost<A: Arithmetic>(arithmetic: &A, rows: usize, slots: usize, terms: usize) -> f64 {
    let lanes = rows.next_multiple_of(arithmetic.slot_width() / 2);
    // Clearing, reducing and reading a slot costs as much as about 12 terms.
    let in_cache = lanes as f64 * (terms + 12 * slots) as f64 * arithmetic.product_cost();
    // Beyond some 16 MiB of slots, each term waits for main memory.
    let misses = if slots > 1 << 17 { rows.div_ceil(arithmetic.slot_width()) as f64 * terms as f64 } else { 0.0 };
    in_cache + 40.0 * misses
}

/// Rows, each with its factor.
pub(super) type Combination<'a, E> = Vec<(E, Row<'a, E>)>;

/// The slots of one batch of rows.
pub(crate) struct Slots<'a, A: Arithmetic> {
    pub(super) arithmetic: &'a A,
    pub(super) words: Aligned<A::Word>,
    count: usize,
    pub(super) width: usize,
    /// So many more portions of terms are swept as they are.
    unsifted: usize,
}

impl<'a, A: Arithmetic> Slots<'a, A> {
    /// `count` empty slots, for batches of up to `rows` rows.
    pub(crate) fn new(arithmetic: &'a A, count: usize, rows: usize, context: &Context) -> Result<Self, Stop> {
        let width = rows.next_power_of_two().clamp(arithmetic.lanes(), arithmetic.slot_width());
        Ok(Self {
            arithmetic,
            words: Aligned::filled(arithmetic.zero(), count, width, context)?,
            count,
            width,
            unsifted: 0,
        })
    }

    /// Empties the slots from `first` on.
    pub(crate) fn clear(&mut self, first: usize) {
        self.words[first * self.width..].fill(self.arithmetic.zero());
    }

    #[inline]
    pub(crate) fn get(&self, slot: usize) -> &[A::Word] {
        &self.words[slot * self.width..][..self.width]
    }

    #[inline]
    pub(crate) fn add(&mut self, slot: u32, lane: usize, value: &Element<A>) {
        add_to(self.arithmetic, &mut self.words[slot as usize * self.width + lane], value);
    }

    #[inline]
    pub(super) fn add_word(&mut self, slot: usize, lane: usize, word: &A::Word) {
        if self.arithmetic.is_zero(&self.words[slot * self.width + lane]) {
            self.words[slot * self.width + lane] = word.clone();
        } else {
            self.add(slot as u32, lane, &self.arithmetic.element(word));
        }
    }

    /// Adds the combinations `lists[range]` to the slots from `target` on, in turn.
    pub(crate) fn sweep(
        &mut self,
        target: usize,
        lists: &Lists<(u32, A::Word)>,
        range: Range<usize>,
        context: &Context,
    ) -> Result<(), Stop> {
        for first in range.clone().step_by(CHECK_INTERVAL) {
            let starts = &lists.starts[first..=range.end.min(first + CHECK_INTERVAL)];
            self.arithmetic.sweep(&mut self.words, self.width, target + first - range.start, starts, &lists.items);
            context.check()?;
        }
        Ok(())
    }

    /// Adds the first lanes to a matrix as rows. Its column `j` is the slot `first + j`, and only the given columns are read.
    pub(crate) fn push_rows(&self, lanes: usize, first: usize, columns: &[u32], matrix: &mut SparseMatrix<A::Field>) {
        let arithmetic = self.arithmetic;
        let used = columns.iter().map(|&j| (j, self.get(first + j as usize)));
        let used: Vec<_> = used.filter(|(_, slot)| !arithmetic.all_zero(slot)).collect();
        let nonzeros = |slot: &[A::Word]| slot.iter().filter(|word| !arithmetic.is_zero(word)).count();
        matrix.reserve(lanes, used.iter().map(|(_, slot)| nonzeros(slot)).sum());
        // Several lanes are read in one pass, as each slot is a cache line of its own.
        let mut rows = vec![(0, arithmetic.zero()); LANES_READ_TOGETHER.min(lanes) * used.len()];
        for start in (0..lanes).step_by(LANES_READ_TOGETHER) {
            let (together, mut counts) = (start..lanes.min(start + LANES_READ_TOGETHER), [0; LANES_READ_TOGETHER]);
            for (j, slot) in &used {
                // Every entry is written, and kept by advancing the count, so that no branch depends on it.
                for (k, (word, count)) in slot[together.clone()].iter().zip(&mut counts).enumerate() {
                    rows[k * used.len() + *count] = (*j, word.clone());
                    *count += usize::from(!arithmetic.is_zero(word));
                }
            }
            for (k, &count) in counts[..together.len()].iter().enumerate() {
                let row = &rows[k * used.len()..][..count];
                matrix.push_nonzero(
                    row.iter().map(|entry| entry.0),
                    row.iter().map(|entry| arithmetic.element(&entry.1)),
                );
            }
        }
    }

    /// Puts a batch of rows into empty slots. Gives the slots that they reach.
    pub(super) fn load(&mut self, rows: &[Row<Element<A>>], context: &Context) -> Result<Vec<bool>, Stop> {
        let (arithmetic, one, width) = (self.arithmetic, self.arithmetic.field().one(), self.width);
        self.load_windows(rows.iter().copied(), context, |window, words, is_reached| {
            for (lane, row) in rows.iter().enumerate() {
                entries_in(row, &window, &one).for_each(|(k, value)| {
                    add_to(arithmetic, &mut words[k * width + lane], value);
                    is_reached[k] = true;
                });
            }
        })
    }

    /// Puts a batch of sums Σ factor · row into empty slots.
    pub(super) fn load_sums(
        &mut self,
        batch: &[Combination<Element<A>>],
        context: &Context,
    ) -> Result<Vec<bool>, Stop> {
        let (arithmetic, one, width) = (self.arithmetic, self.arithmetic.field().one(), self.width);
        self.load_windows(batch.iter().flatten().map(|summand| summand.1), context, |window, words, is_reached| {
            let mut sums = vec![arithmetic.empty_sum(); window.len()];
            for (lane, summands) in batch.iter().enumerate() {
                for (factor, row) in summands {
                    entries_in(row, &window, &one).for_each(|(k, x)| arithmetic.add_product(&mut sums[k], factor, x));
                }
                for (k, sum) in sums.iter_mut().enumerate() {
                    if let Some(value) = arithmetic.take(sum) {
                        words[k * width + lane] = arithmetic.word(&value);
                        is_reached[k] = true;
                    }
                }
            }
        })
    }

    /// Calls `fill` with ranges of slots, their words and their marks of being reached.
    ///
    /// Long rows whose columns ascend are cut into several ranges, which stay in cache and are independent tasks.
    fn load_windows<'r>(
        &mut self,
        mut rows: impl Iterator<Item = Row<'r, Element<A>>> + Clone,
        context: &Context,
        fill: impl Fn(Range<usize>, &mut [A::Word], &mut [bool]) + Sync,
    ) -> Result<Vec<bool>, Stop> {
        let (count, entries) =
            rows.clone().fold((1, 0), |(count, entries), row| (count + 1, entries + row.columns.len()));
        let windows = (self.count / WINDOW_SLOTS).min(entries / (count * WINDOW_ENTRIES));
        let windows = if windows > 1 && rows.all(|row| row.is_ascending()) { windows } else { 1 };
        let (length, mut is_reached) = (self.count.div_ceil(windows).max(1), vec![false; self.count]);
        let parts = self.words.chunks_mut(length * self.width).zip(is_reached.chunks_mut(length)).enumerate();
        parallel::for_each(parts, 4.0 * entries as f64, |(k, (words, marks))| {
            fill(k * length..k * length + marks.len(), words, marks);
            context.check()
        })?;
        Ok(is_reached)
    }

    /// Sweeps all slots from the first that the rows reach.
    pub(super) fn sweep_reached(
        &mut self,
        is_reached: &mut [bool],
        terms: &Terms<A::Word>,
        context: &Context,
    ) -> Result<(), Stop> {
        let first = is_reached.iter().position(|&reached| reached).unwrap_or(self.count);
        for (k, tile) in terms.tiles.iter().enumerate().skip(first / terms.width) {
            let next = first.saturating_sub(k * terms.width).min(tile.len());
            self.sweep_sifted(k * terms.width + next, tile, next..tile.len(), is_reached, context)?;
        }
        Ok(())
    }

    /// [`Self::sweep`], which leaves out the terms whose sources are not marked as reached, as long as those are many.
    pub(super) fn sweep_sifted(
        &mut self,
        target: usize,
        lists: &Lists<(u32, A::Word)>,
        range: Range<usize>,
        is_reached: &mut [bool],
        context: &Context,
    ) -> Result<(), Stop> {
        let mut next = range.start;
        while next < range.end {
            let starts = &lists.starts[next..range.end.min(next + CHECK_INTERVAL)];
            let count = starts.partition_point(|&start| start < starts[0] + SIFTED_TERMS);
            let (starts, first) = (&lists.starts[next..=next + count], target + next - range.start);
            if self.unsifted > 0 {
                self.unsifted -= 1;
                self.arithmetic.sweep(&mut self.words, self.width, first, starts, &lists.items);
                (first..first + count).for_each(|j| is_reached[j] = !self.arithmetic.all_zero(self.get(j)));
            } else {
                let marked = (&mut self.words[..], &mut *is_reached);
                let kept = self.arithmetic.sifting_sweep(marked, self.width, first, starts, &lists.items);
                if kept as f64 > SIFTING_PAYS * (starts[count] - starts[0]) as f64 {
                    self.unsifted = UNSIFTED_PORTIONS;
                }
            }
            context.check()?;
            next += count;
        }
        Ok(())
    }
}

#[inline]
fn add_to<A: Arithmetic>(arithmetic: &A, word: &mut A::Word, value: &Element<A>) {
    *word = if arithmetic.is_zero(word) {
        arithmetic.word(value)
    } else {
        let field = arithmetic.field();
        arithmetic.word(&field.add(&arithmetic.element(word), &field.canonical(value.clone())))
    };
}

/// The entries of a row in a range of columns, counted from its start. The columns ascend, or the range has them all.
#[inline]
fn entries_in<'r, E>(row: &Row<'r, E>, window: &Range<usize>, one: &'r E) -> impl Iterator<Item = (usize, &'r E)> {
    let [first, end] = [window.start, window.end].map(|end| row.columns.partition_point(|&j| (j as usize) < end));
    let (lead, start) = (row.lead.filter(|&j| window.contains(&(j as usize))), window.start);
    let tail = row.columns[first..end].iter().copied().zip(&row.values[first..end]);
    lead.map(|j| (j, one)).into_iter().chain(tail).map(move |(j, value)| (j as usize - start, value))
}
