//! Many rows at a time, one in each lane of a vector.
//!
//! Column `j` of all rows is one *slot*. With the pivot rows listed by column, the division is one sweep from
//! left to right, `x_j −= Σ_i x_i · U_ij`: each sum stays in registers and is reduced once. The slots of the
//! leads end as the quotients, and the others as the remainders.

use super::Row;
use super::terms::Terms;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::Aligned;
use crate::lists::Lists;
use crate::{Context, Field, Stop};

/// The context is checked after this many slots.
const CHECK_INTERVAL: usize = 256;

/// Terms are sifted in portions of about this many, which stay in the first-level cache.
const SIFTED_TERMS: usize = 2048;
/// Where a portion keeps more than this share of its terms, the next few are swept as they are.
const SIFTING_PAYS: f64 = 0.75;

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
    arithmetic: &'a A,
    words: Aligned<A::Word>,
    count: usize,
    width: usize,
}

impl<'a, A: Arithmetic> Slots<'a, A> {
    /// `count` empty slots, for batches of up to `rows` rows.
    pub(crate) fn new(arithmetic: &'a A, count: usize, rows: usize, context: &Context) -> Result<Self, Stop> {
        let width = rows.next_power_of_two().clamp(arithmetic.lanes(), arithmetic.slot_width());
        Ok(Self { arithmetic, words: Aligned::filled(arithmetic.zero(), count, width, context)?, count, width })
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
        let (arithmetic, word) = (self.arithmetic, &mut self.words[slot as usize * self.width + lane]);
        *word = if arithmetic.is_zero(word) {
            arithmetic.word(value)
        } else {
            let field = arithmetic.field();
            arithmetic.word(&field.add(&arithmetic.element(word), &field.canonical(value.clone())))
        };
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
        range: std::ops::Range<usize>,
        context: &Context,
    ) -> Result<(), Stop> {
        for first in range.clone().step_by(CHECK_INTERVAL) {
            let starts = &lists.starts[first..=range.end.min(first + CHECK_INTERVAL)];
            self.arithmetic.sweep(&mut self.words, self.width, target + first - range.start, starts, &lists.items);
            context.check()?;
        }
        Ok(())
    }

    /// Divides a batch of rows by the system whose terms are given. The slots must be empty.
    pub(super) fn divide(
        &mut self,
        terms: &Terms<A::Word>,
        rows: &[Row<Element<A>>],
        context: &Context,
    ) -> Result<(), Stop> {
        let (one, mut is_reached) = (self.arithmetic.field().one(), vec![false; self.count]);
        for (lane, row) in rows.iter().enumerate() {
            row.lead.map(|j| (j, &one)).into_iter().chain(row.tail()).for_each(|(j, value)| {
                self.add(j, lane, value);
                is_reached[j as usize] = true;
            });
        }
        self.sweep_reached(&mut is_reached, terms, context)
    }

    /// Sweeps all slots, but leaves out the terms whose sources the rows do not reach, as long as those are many.
    fn sweep_reached(
        &mut self,
        is_reached: &mut [bool],
        terms: &Terms<A::Word>,
        context: &Context,
    ) -> Result<(), Stop> {
        let first = is_reached.iter().position(|&reached| reached).unwrap_or(self.count);
        let (mut needed, mut unsifted) = (Lists::new(), 0);
        for (k, tile) in terms.tiles.iter().enumerate().skip(first / terms.width) {
            let (offset, mut next) = (k * terms.width, first.saturating_sub(k * terms.width));
            while next < tile.len() {
                let starts = &tile.starts[next..tile.len().min(next + CHECK_INTERVAL)];
                let portion = next..next + starts.partition_point(|&start| start < starts[0] + SIFTED_TERMS);
                let given = tile.starts[portion.end] - starts[0];
                let targets = offset + portion.start..offset + portion.end;
                if unsifted > 0 {
                    unsifted -= 1;
                    self.sweep(targets.start, tile, portion.clone(), context)?;
                    targets.for_each(|j| is_reached[j] = !self.arithmetic.all_zero(self.get(j)));
                } else {
                    let kept = sift(self.arithmetic, tile, portion.clone(), offset, is_reached, &mut needed);
                    self.sweep(targets.start, &needed, 0..portion.len(), context)?;
                    targets.for_each(|j| is_reached[j] = is_reached[j] && !self.arithmetic.all_zero(self.get(j)));
                    unsifted = if kept as f64 > SIFTING_PAYS * given as f64 { 7 } else { 0 };
                }
                next = portion.end;
            }
        }
        Ok(())
    }

    /// The same for a batch of sums Σ factor · row.
    pub(super) fn divide_sums(
        &mut self,
        terms: &Terms<A::Word>,
        batch: &[Combination<Element<A>>],
        context: &Context,
    ) -> Result<(), Stop> {
        let (arithmetic, one, mut first) = (self.arithmetic, self.arithmetic.field().one(), self.count);
        let mut sums = vec![arithmetic.empty_sum(); self.count];
        for (lane, summands) in batch.iter().enumerate() {
            context.check()?;
            for (factor, row) in summands {
                let entries = row.lead.map(|j| (j, &one)).into_iter().chain(row.tail());
                entries.for_each(|(j, value)| arithmetic.add_product(&mut sums[j as usize], factor, value));
            }
            for (j, sum) in sums.iter_mut().enumerate() {
                if let Some(value) = arithmetic.take(sum) {
                    self.words[j * self.width + lane] = arithmetic.word(&value);
                    first = first.min(j);
                }
            }
        }
        for (k, tile) in terms.tiles.iter().enumerate().skip(first / terms.width) {
            let skipped = first.saturating_sub(k * terms.width);
            self.sweep(k * terms.width + skipped, tile, skipped..tile.len(), context)?;
        }
        Ok(())
    }
}

/// Writes into `needed` those terms of some lists of a tile whose sources are reached, and marks the columns that they
/// reach in turn. The tile begins at the column `offset`. Gives the number of those terms.
fn sift<A: Arithmetic>(
    arithmetic: &A,
    tile: &Lists<(u32, A::Word)>,
    lists: std::ops::Range<usize>,
    offset: usize,
    is_reached: &mut [bool],
    needed: &mut Lists<(u32, A::Word)>,
) -> usize {
    let all = &tile.items[tile.starts[lists.start]..tile.starts[lists.end]];
    if needed.items.len() < all.len() {
        needed.items = all.to_vec();
    }
    needed.starts.truncate(1);
    let (items, mut kept) = (&mut needed.items[..], 0);
    for k in lists {
        let before = kept;
        // Every term is written, and kept by advancing the count, so that no branch depends on it.
        // A group is read before it is written, as a load may have to wait until all earlier stores have their address.
        let (groups, rest) = tile.get(k).as_chunks::<8>();
        for group in groups {
            let are_needed: [bool; 8] =
                std::array::from_fn(|i| is_reached[group[i].0 as usize] & !arithmetic.is_zero(&group[i].1));
            for (term, is_needed) in group.clone().into_iter().zip(are_needed) {
                items[kept] = term;
                kept += usize::from(is_needed);
            }
        }
        for term in rest {
            items[kept] = term.clone();
            kept += usize::from(is_reached[term.0 as usize]);
        }
        is_reached[offset + k] |= kept > before;
        needed.starts.push(kept);
    }
    kept
}
