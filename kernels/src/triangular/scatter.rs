//! Division of a batch of lanes by the pivot rows as they are stored, without listing them by column.
//!
//! From left to right, each slot of a lead is settled, and that multiple of its pivot row is subtracted from sums that
//! wait in memory. A row that the batch does not reach costs nothing. The rows of a bundle are subtracted together,
//! so that each sum is loaded once for several of them.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::lanes::Slots;
use super::{Row, Triangular};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element, Multiple};
use crate::tuning::{
    CONVERSION_COST, PANEL_ENTRIES, PLACE_COST, SCATTERED_ENTRY_COST, SCATTERED_ROWS, SEGMENT_COST, SLOT_COST,
};
use crate::{Context, Stop, parallel};

/// The context is checked after about this many entries.
const CHECK_INTERVAL: usize = 1 << 14;

/// The columns of a bundle that are reached by the same of its rows.
struct Segment<'a> {
    columns: &'a [u32],
    /// The numbers of those pivot rows.
    rows: Range<usize>,
    /// How many columns of the bundle come after these.
    later: usize,
}

/// The segments of a system, by their first columns. The leads of a segment's rows lie before that.
pub(super) struct Schedule<'a> {
    segments: Vec<Segment<'a>>,
    /// The work of a batch that reaches no row, and what it adds to reach all, counted in entries.
    fixed_work: usize,
    work: usize,
}

/// The negated values of the pivot rows. Rows that share their values share the words.
pub(super) struct Words<W> {
    distinct: Vec<Vec<W>>,
    numbers: Vec<u32>,
}

impl<W: Send> Words<W> {
    pub(super) fn new<A: Arithmetic<Word = W>>(
        arithmetic: &A,
        pivots: &[Row<Element<A>>],
        context: &Context,
    ) -> Result<Self, Stop> {
        let (distinct, numbers) = distinct_values(pivots);
        let size: usize = distinct.iter().map(|values| values.len()).sum();
        context.reserve(size * size_of::<W>())?;
        let distinct = parallel::map(distinct.into_iter(), CONVERSION_COST * size as f64, |values| {
            Ok::<_, Stop>(arithmetic.negative_words(values))
        })?;
        Ok(Words { distinct, numbers })
    }
}

/// The arrays of values that some rows borrow, and the number of each row's.
pub(super) fn distinct_values<'a, E>(rows: &[Row<'a, E>]) -> (Vec<&'a [E]>, Vec<u32>) {
    let (mut known, mut distinct) = (FxHashMap::default(), Vec::new());
    let number = |row: &Row<'a, E>| {
        *known.entry(std::ptr::from_ref(row.values)).or_insert_with(|| {
            distinct.push(row.values);
            distinct.len() as u32 - 1
        })
    };
    let numbers = rows.iter().map(number).collect();
    (distinct, numbers)
}

impl<'a> Schedule<'a> {
    /// For a system whose rows are in bundles, with ascending columns.
    pub(super) fn new<F: crate::Field>(system: &Triangular<'a, F>) -> Self {
        let (mut segments, mut first) = (Vec::new(), 0);
        let mut work = system.entries;
        for bundle in super::bundles(&system.pivots).flat_map(|same| same.chunks(SCATTERED_ROWS)) {
            for (k, row) in bundle.iter().enumerate() {
                let later = bundle.get(k + 1).map_or(0, |shorter| shorter.columns.len());
                let columns = &row.columns[..row.columns.len() - later];
                if !columns.is_empty() {
                    work += PLACE_COST * columns.len();
                    segments.push(Segment { columns, rows: first..first + k + 1, later });
                }
            }
            first += bundle.len();
        }
        segments.sort_by_cached_key(|segment| segment.columns[0]);
        Schedule { fixed_work: SLOT_COST * system.columns() + SEGMENT_COST * segments.len(), segments, work }
    }

    /// Rough cycles to divide so many rows, if each batch reaches this share of the entries.
    pub(super) fn cost<A: Arithmetic>(&self, arithmetic: &A, rows: usize, share: f64) -> f64 {
        let (lanes, work) = (rows.next_multiple_of(arithmetic.slot_width() / 4), share * self.work as f64);
        lanes as f64 * (self.fixed_work as f64 + work) * arithmetic.product_cost() * SCATTERED_ENTRY_COST
    }

    /// Divides the rows in the slots, on up to so many threads.
    ///
    /// With several, the columns are taken in panels. Within a panel one thread subtracts what falls into it, and
    /// then any that are idle help with what falls beyond. Each helper needs sums of its own, which are made when it first comes.
    pub(super) fn divide<A: Arithmetic>(
        &self,
        system: &Triangular<A::Field>,
        words: &Words<A::Word>,
        slots: &mut Slots<A>,
        threads: usize,
        context: &Context,
    ) -> Result<(), Stop> {
        let (arithmetic, width, columns) = (slots.arithmetic, slots.width, system.columns());
        let per_column = system.entries / columns.max(1);
        let panel = if threads > 1 { (threads * PANEL_ENTRIES).div_ceil(per_column.max(1)) } else { columns };
        let empty = || Aligned::filled(arithmetic.zero(), columns, 2 * width, context);
        let mut sums = vec![empty()?];
        let division = Division::<A> { system, words, context };
        let (mut segments, mut settled) = (&self.segments[..], 0);
        let mut is_reached = vec![false; columns];
        let mut settle = |slots: &mut Slots<A>, sums: &[Aligned<A::Word>], is_reached: &mut [bool], end: usize| {
            arithmetic.settle(&mut slots.words, width, sums, settled..end);
            (settled..end).for_each(|j| is_reached[j] = !arithmetic.all_zero(slots.get(j)));
            settled = end;
        };
        let mut scratch = Scratch::default();
        while let Some(first) = segments.first() {
            let (end, mut beyond) = (first.columns[0] as usize + panel, Vec::new());
            while let Some((segment, rest)) =
                segments.split_first().filter(|(next, _)| (next.columns[0] as usize) < end)
            {
                settle(slots, &sums, &mut is_reached, segment.columns[0] as usize);
                let all = segment.columns;
                let inside = if end >= columns { all.len() } else { all.partition_point(|&j| (j as usize) < end) };
                let near = Segment {
                    columns: &all[..inside],
                    rows: segment.rows.clone(),
                    later: segment.later + all.len() - inside,
                };
                if division.subtract(&near, slots, &is_reached, &mut sums[0], &mut scratch)? && inside < all.len() {
                    beyond.push(Segment { columns: &all[inside..], rows: near.rows, later: segment.later });
                }
                segments = rest;
            }
            let entries = |segment: &Segment| segment.columns.len() * (segment.rows.len() + PLACE_COST);
            let cost = (beyond.iter().map(entries).sum::<usize>() * width) as f64 * arithmetic.product_cost();
            let (slots, next, spare) = (&*slots, AtomicUsize::new(0), Mutex::new(sums));
            let spare_sums = || spare.lock().unwrap_or_else(PoisonError::into_inner);
            parallel::for_each(0..threads, cost, |_| {
                let mut taken = std::iter::from_fn(|| beyond.get(next.fetch_add(1, Relaxed))).peekable();
                if taken.peek().is_some() {
                    let known = spare_sums().pop();
                    let (mut own, mut scratch) = (known.map_or_else(empty, Ok)?, Scratch::default());
                    for segment in taken {
                        division.subtract(segment, slots, &is_reached, &mut own, &mut scratch)?;
                    }
                    spare_sums().push(own);
                }
                Ok::<(), Stop>(())
            })?;
            sums = spare.into_inner().unwrap_or_else(PoisonError::into_inner);
        }
        settle(slots, &sums, &mut is_reached, columns);
        Ok(())
    }
}

/// What one thread keeps from segment to segment.
struct Scratch<'w, W> {
    multiples: Vec<Multiple<'w, W>>,
    /// The entries since the context was checked.
    unchecked: usize,
}

impl<W> Default for Scratch<'_, W> {
    fn default() -> Self {
        Scratch { multiples: Vec::new(), unchecked: 0 }
    }
}

struct Division<'a, A: Arithmetic> {
    system: &'a Triangular<'a, A::Field>,
    words: &'a Words<A::Word>,
    context: &'a Context,
}

impl<'a, A: Arithmetic> Division<'a, A> {
    /// Subtracts from the sums the multiples of a segment's rows by the slots of their leads. Says if there are any.
    fn subtract(
        &self,
        segment: &Segment,
        slots: &Slots<A>,
        is_reached: &[bool],
        sums: &mut [A::Word],
        Scratch { multiples, unchecked }: &mut Scratch<'a, A::Word>,
    ) -> Result<bool, Stop> {
        multiples.clear();
        for k in segment.rows.clone() {
            if let Some(slot) = self.system.pivots[k].lead.filter(|&lead| is_reached[lead as usize]) {
                let words = &self.words.distinct[self.words.numbers[k] as usize];
                let end = words.len() - segment.later;
                multiples.push(Multiple { slot, words: &words[end - segment.columns.len()..end] });
            }
        }
        if multiples.is_empty() {
            return Ok(false);
        }
        slots.arithmetic.scatter(sums, &slots.words, slots.width, segment.columns, multiples);
        *unchecked += multiples.len() * segment.columns.len();
        if *unchecked >= CHECK_INTERVAL {
            *unchecked = 0;
            self.context.check()?;
        }
        Ok(true)
    }
}
