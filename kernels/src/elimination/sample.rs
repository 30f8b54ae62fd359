//! The bulk of the rank of a large Schur complement, from rows that are drawn at random.
//!
//! While most drawn rows turn out to be pivots, each costs one lane of one sweep, which is half of what probing takes.

use super::schur::{Program, Split};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::gpu::{self, Images, Levels, Offload};
use crate::indices::numbers;
use crate::triangular::{Slots, sweep_cost};
use crate::tuning::{CARD_DRAW_CELLS, CARD_DRAW_GROWTH, MOST_DRAWN_BATCHES};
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
    levels: Option<Levels>,
}

impl<'a, A: Arithmetic> Sampler<'a, A> {
    pub fn new(arithmetic: &'a A, split: &'a Split<Element<A>>, context: &'a Context) -> Self {
        let mut undrawn = numbers(split.size().0);
        fastrand::Rng::with_seed(0).shuffle(&mut undrawn);
        let program = split.times_row(arithmetic, |_, x| x.clone());
        Sampler { arithmetic, context, split, program, undrawn, levels: None }
    }

    /// Whether every row is in the span of the echelon form.
    pub fn is_exhausted(&self) -> bool {
        self.undrawn.is_empty()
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
    ///
    /// With `probing`, the cost of testing one vector of the kernel, the rows of the pivots may depend on whether there is a GPU. Draws for one are larger,
    /// and go on to the last row if that is faster than those tests.
    pub fn absorb(&mut self, echelon: &mut DenseEchelon<A>, probing: Option<f64>) -> Result<(), Stop> {
        let width = self.arithmetic.slot_width();
        // Slots are large, and are kept from draw to draw.
        let (mut scratch, mut is_fertile) = (Vec::new(), true);
        while echelon.room() > 0 && !self.is_exhausted() {
            // A draw has about as many rows as the rank so far.
            let batches = (echelon.rank() / width).clamp(2, MOST_DRAWN_BATCHES).min(echelon.room().div_ceil(width));
            let wide = probing.and_then(|probing| self.draw_for_a_card(echelon, (!is_fertile).then_some(probing)));
            let Some(count) = wide.or(is_fertile.then_some(batches * width)) else { break };
            let drawn = self.undrawn.split_off(self.undrawn.len().saturating_sub(count));
            let before = echelon.rank();
            echelon.absorb(self.rows(&drawn, &mut scratch)?, &drawn)?;
            is_fertile = 2 * (echelon.rank() - before) >= drawn.len();
            if echelon.room() == 0 {
                self.undrawn.extend(drawn.iter().rev().take_while(|&i| Some(i) != echelon.labels().last()));
            }
        }
        Ok(())
    }

    /// The size of the next draw, if a GPU should take it. Once few rows are new, it must beat `probing` with all that are left.
    fn draw_for_a_card(&self, echelon: &DenseEchelon<A>, probing: Option<f64>) -> Option<usize> {
        let (arithmetic, left, least) = (self.arithmetic, self.undrawn.len(), self.arithmetic.slot_width());
        let socket = arithmetic.offload()?.socket;
        let count = left.min(match probing {
            None => (CARD_DRAW_GROWTH * echelon.rank()).min(echelon.room() + least),
            Some(_) => echelon.rank().max(CARD_DRAW_CELLS / self.split.size().1),
        });
        let bytes = |count: usize| 3 * count * self.split.size().1 * size_of::<A::Word>();
        let halved = std::iter::successors(Some(count), |count| Some(count / 2));
        let count = halved
            .take_while(|&count| count >= left.min(least))
            .find(|&count| self.context.reserve(bytes(count)).is_ok())?;
        let (cost, on_card) = match probing {
            None => draw_costs(arithmetic, self.split, echelon, count, echelon.room()),
            Some(probing) => {
                let one_draw = draw_costs(arithmetic, self.split, echelon, count, 0).1;
                (probing * echelon.columns().1.len() as f64, one_draw * left as f64 / count as f64)
            }
        };
        socket.for_whole(cost, on_card, self.context).map(|_| count)
    }

    /// Some rows of `S`, as [`DenseEchelon::absorb`] takes them.
    fn rows(&mut self, drawn: &[u32], scratch: &mut Vec<Slots<'a, A>>) -> Result<Aligned<A::Word>, Stop> {
        let Sampler { arithmetic, context, split, ref program, ref mut levels, .. } = *self;
        let ((rows, columns), width) = (split.size(), arithmetic.slot_width());
        let (stride, one) = (dense::stride(arithmetic, columns), arithmetic.field().one());
        let cost = sweep_cost(arithmetic, drawn.len(), program.len(), program.items.len());
        let mut words = Aligned::filled(arithmetic.zero(), drawn.len(), stride, context)?;
        if let Some(Offload { socket, field, integer, bytes }) = arithmetic.offload() {
            let term = &|k: usize| (program.items[k].0, integer(&program.items[k].1));
            let program = gpu::Program { field, inputs: rows, starts: &program.starts, term };
            let images = Images { inputs: drawn, rows: bytes(&mut words), stride, columns };
            if socket.sweep((&program, levels), images, cost, context)? {
                return Ok(words);
            }
        }
        let share = drawn.len().div_ceil(width).div_ceil(parallel::threads(cost)) * width;
        while scratch.len() < drawn.len().div_ceil(share) {
            scratch.push(Slots::new(arithmetic, rows + program.len(), width, context)?);
        }
        let tasks = drawn.chunks(share).zip(words.chunks_mut(share * stride)).zip(scratch);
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
        Ok(words)
    }
}

/// The cycles of one core, and those of a GPU, to draw and absorb so many rows, of which up to `new` are pivots.
pub(super) fn draw_costs<A: Arithmetic>(
    arithmetic: &A,
    split: &Split<Element<A>>,
    echelon: &DenseEchelon<A>,
    count: usize,
    new: usize,
) -> (f64, f64) {
    let (lists, terms, word) = (split.order.len(), split.rows.values.len(), size_of::<A::Word>());
    let (sweeping, absorbing) = (gpu::Load::sweep(lists + terms, count, split.size().1), echelon.load(count, new));
    let cost = sweep_cost(arithmetic, count, lists, terms) + absorbing.products * arithmetic.product_cost();
    (cost, sweeping.cost(word) + absorbing.cost(word))
}
