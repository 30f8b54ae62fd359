//! Remainders column by column: one free column in each lane of a vector.
//!
//! The remainder of the lead of a pivot row is minus that of its tail. So one sweep from right to left gives some
//! coordinates of the remainders of all leads, and then of the rows. Its cost follows the number of free columns, and
//! not that of the rows. Entries in free columns cost no products, and the pivot rows need not be listed by column.

use super::lanes::Slots;
use super::{FREE, Row, Triangular};
use crate::aligned::{Aligned, panels};
use crate::arithmetic::{Arithmetic, Element};
use crate::dense;
use crate::lists::Lists;
use crate::tuning::{LEAST_SAMPLING_STEP, MOST_SAMPLED_ROWS};
use crate::{Context, Field, Stop, parallel};

/// So many rows are listed in one task.
const PORTION: usize = 512;

/// Some consecutive slots. There is one for each pivot row, from right to left, and then one for each row to reduce.
struct Portion<W> {
    /// For each slot, the earlier slots that it is a combination of.
    terms: Lists<(u32, W)>,
    /// The entries in free columns, by batch of lanes: the slot in this portion, the lane and the value.
    entries: Vec<Vec<(u16, u16, W)>>,
}

/// The number of entries in pivot columns, roughly.
pub(super) fn products<F: Field>(system: &Triangular<F>, rows: &[Row<F::Element>]) -> usize {
    let step = ((system.pivots.len() + rows.len()) / MOST_SAMPLED_ROWS).max(LEAST_SAMPLING_STEP);
    let sample = system.pivots.iter().chain(rows).step_by(step).flat_map(|row| row.columns);
    step * sample.filter(|&&j| system.places[j as usize] != FREE).count()
}

/// The remainders on all free columns, as dense rows.
pub(super) fn remainders<A: Arithmetic>(
    arithmetic: &A,
    system: &Triangular<A::Field>,
    rows: &[Row<Element<A>>],
    cost: f64,
    context: &Context,
) -> Result<Aligned<A::Word>, Stop> {
    let (free, pivots, width) = (system.free_columns(), system.pivots.len(), arithmetic.slot_width());
    // Pivot columns are numbered by their slots, and the free ones after those.
    let (mut numbers, mut sorted) = (vec![0; system.columns()], Vec::with_capacity(pivots + rows.len()));
    for (j, &place) in system.places.iter().enumerate().rev().filter(|(_, place)| **place != FREE) {
        numbers[j] = sorted.len() as u32;
        sorted.push((Row { lead: None, ..system.pivots[place as usize] }, true));
    }
    (pivots as u32..).zip(&free).for_each(|(number, &j)| numbers[j as usize] = number);
    sorted.extend(rows.iter().map(|&row| (row, false)));
    let size: usize = sorted.iter().map(|(row, _)| row.columns.len()).sum();
    context.reserve(size.saturating_mul(size_of::<(u32, A::Word)>()))?;
    let portions = parallel::map(sorted.chunks(PORTION), 6.0 * size as f64, |rows| {
        context.check().map(|()| list(arithmetic, rows, &numbers, pivots as u32, free.len().div_ceil(width)))
    })?;

    let stride = dense::stride(arithmetic, free.len());
    let mut words = Aligned::filled(arithmetic.zero(), rows.len(), stride, context)?;
    let batches: Vec<_> = panels(&mut words, stride, 0..free.len(), width).into_iter().enumerate().collect();
    let tasks = parallel::dealt(batches, cost);
    parallel::for_each(tasks.into_iter(), cost, |batches| {
        let mut slots = Slots::new(arithmetic, sorted.len(), width, context)?;
        for (round, (batch, panel)) in batches.into_iter().enumerate() {
            if round > 0 {
                slots.clear(0);
            }
            let mut is_reached = vec![false; sorted.len()];
            // Up to the first entry in these columns, all slots stay 0.
            let first = portions.iter().position(|portion| !portion.entries[batch].is_empty());
            for (k, portion) in portions.iter().enumerate().skip(first.unwrap_or(portions.len())) {
                for (slot, lane, word) in &portion.entries[batch] {
                    slots.add_word(k * PORTION + usize::from(*slot), usize::from(*lane), word);
                    is_reached[k * PORTION + usize::from(*slot)] = true;
                }
                slots.sweep_sifted(k * PORTION, &portion.terms, 0..portion.terms.len(), &mut is_reached, context)?;
            }
            for (slot, part) in (pivots..).zip(panel) {
                part.clone_from_slice(&slots.get(slot)[..part.len()]);
            }
        }
        Ok::<(), Stop>(())
    })?;
    Ok(words)
}

/// Sorts the entries of some rows, each with whether it is negated, into terms and entries in free columns.
fn list<A: Arithmetic>(
    arithmetic: &A,
    rows: &[(Row<Element<A>>, bool)],
    numbers: &[u32],
    pivots: u32,
    batches: usize,
) -> Portion<A::Word> {
    let (one, width) = (arithmetic.field().one(), arithmetic.slot_width() as u32);
    let (mut terms, mut entries, mut numbered) = (Lists::new(), vec![Vec::new(); batches], Vec::new());
    for (slot, (row, is_negated)) in (0..).zip(rows) {
        let word = |x: &Element<A>| if *is_negated { arithmetic.negative_word(x) } else { arithmetic.word(x) };
        numbered.clear();
        numbered.extend(row.lead.map(|j| (numbers[j as usize], word(&one))));
        numbered.extend(row.tail().map(|(j, x)| (numbers[j as usize], word(x))));
        for (number, word) in numbered.drain(..).filter(|(_, word)| !arithmetic.is_zero(word)) {
            match number.checked_sub(pivots) {
                None => terms.items.push((number, word)),
                Some(free) => entries[(free >> width.ilog2()) as usize].push((slot, (free & (width - 1)) as u16, word)),
            }
        }
        terms.starts.push(terms.items.len());
    }
    Portion { terms, entries }
}
