//! The bulk of the rank of a large Schur complement, from rows that are drawn at random.
//!
//! While most drawn rows turn out to be pivots, each costs one lane of one sweep, which is half of what probing takes.

use super::schur::Split;
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::indices::numbers;
use crate::triangular::{Slots, sweep_cost};
use crate::tuning::MOST_DRAWN_BATCHES;
use crate::{Context, Stop, parallel};

/// Adds rows of `S` to `echelon` until fewer than half of a draw are new.
pub(super) fn absorb<A: Arithmetic>(
    arithmetic: &A,
    split: &Split<Element<A>>,
    echelon: &mut DenseEchelon<A>,
    context: &Context,
) -> Result<(), Stop> {
    let (program, (rows, columns), width) =
        (split.times_row(arithmetic, |_, x| x.clone()), split.size(), arithmetic.slot_width());
    let (stride, one) = (dense::stride(arithmetic, columns), crate::Field::one(arithmetic.field()));
    let mut order = numbers(rows);
    fastrand::Rng::with_seed(0).shuffle(&mut order);
    // Slots are large, and are kept from draw to draw.
    let (mut undrawn, mut scratch) = (&order[..], Vec::new());
    while echelon.room() > 0 && !undrawn.is_empty() {
        // A draw has about as many rows as the rank so far.
        let batches = (echelon.rank() / width).clamp(1, MOST_DRAWN_BATCHES).min(echelon.room().div_ceil(width));
        let drawn;
        (drawn, undrawn) = undrawn.split_at(undrawn.len().min(batches * width));
        let cost = sweep_cost(arithmetic, drawn.len(), program.len(), program.items.len());
        let share = batches.div_ceil(parallel::threads(cost)) * width;
        while scratch.len() < drawn.len().div_ceil(share) {
            scratch.push(Slots::new(arithmetic, rows + program.len(), width, context)?);
        }
        let mut words = Aligned::filled(arithmetic.zero(), drawn.len(), stride, context)?;
        let tasks = drawn.chunks(share).zip(words.chunks_mut(share * stride)).zip(&mut scratch);
        parallel::for_each(tasks, cost, |((drawn, words), slots)| {
            for (batch, words) in drawn.chunks(width).zip(words.chunks_mut(width * stride)) {
                slots.clear(0);
                batch.iter().enumerate().for_each(|(lane, &i)| slots.add(i, lane, &one));
                slots.sweep(rows, &program, 0..program.len(), context)?;
                for j in 0..columns {
                    let lanes = words.chunks_exact_mut(stride).zip(slots.get(rows + split.pivots + j));
                    lanes.for_each(|(row, word)| row[j] = word.clone());
                }
            }
            Ok::<(), Stop>(())
        })?;
        let before = echelon.rank();
        echelon.absorb(words, drawn)?;
        if 2 * (echelon.rank() - before) < drawn.len() {
            break;
        }
    }
    Ok(())
}
