//! The bulk of the rank of a large Schur complement, from rows that are drawn at random.
//!
//! While most drawn rows turn out to be pivots, each costs one lane of one sweep, which is half of what probing takes.

use super::schur::{Program, Split};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::indices::numbers;
use crate::triangular::{Slots, sweep_cost};
use crate::tuning::MOST_DRAWN_BATCHES;
use crate::{Context, Field, Stop, parallel};

/// Every arithmetic has slots with so many lanes.
const COMBINATIONS: usize = 8;

pub(super) struct Sampler<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    split: &'a Split<Element<A>>,
    program: Program<A>,
    /// The rows of `S` in a random order, of which the last are drawn first.
    undrawn: Vec<u32>,
}

impl<'a, A: Arithmetic> Sampler<'a, A> {
    pub fn new(arithmetic: &'a A, split: &'a Split<Element<A>>, context: &'a Context) -> Self {
        let mut undrawn = numbers(split.size().0);
        fastrand::Rng::with_seed(0).shuffle(&mut undrawn);
        Sampler { arithmetic, context, split, program: split.times_row(arithmetic, |_, x| x.clone()), undrawn }
    }

    /// For each column of `S`, whether it is 0 in a few random combinations of all rows.
    pub fn likely_zeros(&self) -> Result<Vec<bool>, Stop> {
        let Sampler { arithmetic, context, split, ref program, .. } = *self;
        let ((rows, columns), mut random) = (split.size(), fastrand::Rng::with_seed(0));
        let mut slots = Slots::new(arithmetic, rows + program.len(), COMBINATIONS, context)?;
        for i in 0..rows as u32 {
            slots.add(i, random.usize(..COMBINATIONS), &arithmetic.field().pick(random.i64(..)));
        }
        slots.sweep(rows, program, 0..program.len(), context)?;
        Ok((0..columns).map(|j| arithmetic.all_zero(slots.get(rows + split.pivots + j))).collect())
    }

    /// Adds rows of `S` to `echelon` until fewer than half of a draw are new.
    pub fn absorb(&mut self, echelon: &mut DenseEchelon<A>) -> Result<(), Stop> {
        let Sampler { arithmetic, context, split, ref program, ref mut undrawn } = *self;
        let ((rows, columns), width) = (split.size(), arithmetic.slot_width());
        let (stride, one) = (dense::stride(arithmetic, columns), arithmetic.field().one());
        // Slots are large, and are kept from draw to draw.
        let mut scratch = Vec::new();
        while echelon.room() > 0 && !undrawn.is_empty() {
            // A draw has about as many rows as the rank so far.
            let batches = (echelon.rank() / width).clamp(2, MOST_DRAWN_BATCHES).min(echelon.room().div_ceil(width));
            let drawn = undrawn.split_off(undrawn.len().saturating_sub(batches * width));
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
                    slots.sweep(rows, program, 0..program.len(), context)?;
                    for j in 0..columns {
                        let lanes = words.chunks_exact_mut(stride).zip(slots.get(rows + split.pivots + j));
                        lanes.for_each(|(row, word)| row[j] = word.clone());
                    }
                }
                Ok::<(), Stop>(())
            })?;
            let before = echelon.rank();
            echelon.absorb(words, &drawn)?;
            if 2 * (echelon.rank() - before) < drawn.len() {
                break;
            }
        }
        Ok(())
    }
}
