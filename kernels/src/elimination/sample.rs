//! The bulk of the rank of a large Schur complement, from rows that are drawn at random, and then from random sums of them.
//!
//! While most of those turn out to be pivots, each costs one lane of one sweep, which is half of what probing takes.

use fastrand::Rng;

use super::schur::{Split, Sweeper};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::gpu::{Load, Part, Vectors};
use crate::indices::numbers;
use crate::triangular::{Slots, sweep_cost};
use crate::tuning::{CARD_DRAW_GROWTH, MOST_DRAWN_BATCHES};
use crate::{Context, Field, Stop, parallel};

/// Every arithmetic has slots with so many lanes.
const COMBINATIONS: usize = 8;

/// The terms `(lane, row, factor)` of some sums of rows, by ascending lanes.
type Draw<A> = Vec<(u32, u32, Element<A>)>;

/// What is known when the draws end short of the bound.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Span {
    Partial,
    /// Random sums of all rows added nothing.
    Likely,
    /// Every row was drawn.
    Whole,
}

pub(super) struct Sampler<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    split: &'a Split<Element<A>>,
    sweeper: Sweeper<A>,
    /// The rows of `S` in a random order, of which the last are drawn first. The others are in the span of the echelon form.
    undrawn: Vec<u32>,
    /// Whether the caller asks which rows gave the pivots. Then no sums are drawn, and no draw depends on a GPU.
    names_rows: bool,
    takes_sums: bool,
    random: Rng,
}

impl<'a, A: Arithmetic> Sampler<'a, A> {
    pub fn new(arithmetic: &'a A, split: &'a Split<Element<A>>, names_rows: bool, context: &'a Context) -> Self {
        let (mut undrawn, mut random) = (numbers(split.size().0), Rng::with_seed(0));
        random.shuffle(&mut undrawn);
        let sweeper = Sweeper::new(split.times_row(arithmetic, |_, x| x.clone()), undrawn.len());
        Sampler { arithmetic, context, split, sweeper, undrawn, names_rows, takes_sums: false, random }
    }

    /// For each column of `S`, whether it is 0 in a few random combinations of all rows.
    pub fn likely_zeros(&self) -> Result<Vec<bool>, Stop> {
        let Sampler { arithmetic, context, split, sweeper: Sweeper { terms: ref program, .. }, .. } = *self;
        let ((rows, columns), mut random) = (split.size(), Rng::with_seed(0));
        let mut slots = Slots::new(arithmetic, rows + program.len(), COMBINATIONS, context)?;
        for i in 0..rows as u32 {
            slots.add(i, random.usize(..COMBINATIONS), &arithmetic.field().pick(random.i64(..)));
        }
        slots.sweep(rows, program, 0..program.len(), context)?;
        Ok((0..columns).map(|j| arithmetic.all_zero(slots.get(rows + split.pivots + j))).collect())
    }

    /// Adds rows of `S` to `echelon` until fewer than half of a draw are new, and then sums until none is.
    pub fn absorb(&mut self, echelon: &mut DenseEchelon<A>) -> Result<Span, Stop> {
        let (width, one) = (self.arithmetic.slot_width(), self.arithmetic.field().one());
        // Slots are large, and are kept from draw to draw. The streak is the pivots since a draw last had few.
        let (mut scratch, mut streak) = (Vec::new(), echelon.rank());
        while echelon.room() > 0 && !self.undrawn.is_empty() {
            // A draw has about as many rows as there are pivots, up to a limit. One for a GPU has many more.
            let (least, found) = if self.takes_sums { (1, streak) } else { (2, echelon.rank()) };
            let batches = (found / width).clamp(least, MOST_DRAWN_BATCHES).min(echelon.room().div_ceil(width));
            let count =
                (batches * width).max(self.draw_for_a_card(echelon, streak).unwrap_or(0)).min(self.undrawn.len());
            self.takes_sums &= count < self.undrawn.len();
            let labels = self.undrawn[self.undrawn.len() - count..].to_vec();
            let draw = match self.takes_sums {
                true => self.sums(count),
                false => (0..).zip(&labels).map(|(lane, &i)| (lane, i, one.clone())).collect(),
            };
            let before = echelon.rank();
            echelon.absorb(self.rows(&draw, count, &mut scratch)?, &labels)?;
            let gain = echelon.rank() - before;
            if !self.takes_sums {
                // The rows after the one that reached the bound were not looked at.
                let is_unseen = |&i: &&u32| echelon.room() == 0 && Some(i) != echelon.labels().last();
                self.undrawn.truncate(self.undrawn.len() - count);
                self.undrawn.extend(labels.iter().rev().take_while(is_unseen));
            } else if gain == 0 {
                return Ok(Span::Likely);
            }
            if 2 * gain >= count || echelon.room() == 0 {
                streak += gain;
            } else if self.names_rows {
                break;
            } else {
                (streak, self.takes_sums) = (gain / CARD_DRAW_GROWTH, true);
            }
        }
        Ok(if self.undrawn.is_empty() { Span::Whole } else { Span::Partial })
    }

    /// The rows that are left, dealt out to so many sums.
    fn sums(&mut self, count: usize) -> Draw<A> {
        self.random.shuffle(&mut self.undrawn);
        let (field, rows) = (self.arithmetic.field(), self.undrawn.len() as u64);
        let term = |(k, &i): (u64, _)| ((k * count as u64 / rows) as u32, i, field.pick(self.random.i64(..)));
        (0..).zip(&self.undrawn).map(term).collect()
    }

    /// The size of the next draw, if a GPU should take it.
    fn draw_for_a_card(&self, echelon: &DenseEchelon<A>, streak: usize) -> Option<usize> {
        let (arithmetic, least) = (self.arithmetic, self.arithmetic.slot_width());
        let socket = arithmetic.offload().filter(|_| !self.names_rows)?.socket;
        let most = (CARD_DRAW_GROWTH * streak).min(echelon.room() + least).min(self.undrawn.len());
        // The rows are held beside the echelon form that they become, and beside what comes back from the card.
        let fits = |count: &usize| self.context.reserve(3 * count * self.split.size().1 * size_of::<A::Word>()).is_ok();
        let count =
            std::iter::successors(Some(most), |count| Some(count / 2)).take_while(|&count| count > least).find(fits)?;
        let (cost, on_card) = draw_costs(arithmetic, self.split, echelon, count, echelon.room());
        socket.for_whole(cost, on_card, self.context).map(|_| count)
    }

    /// So many sums of rows of `S`, as [`DenseEchelon::absorb`] takes them.
    fn rows(&self, draw: &Draw<A>, count: usize, scratch: &mut Vec<Slots<'a, A>>) -> Result<Aligned<A::Word>, Stop> {
        let Sampler { arithmetic, context, split, ref sweeper, .. } = *self;
        let ((rows, columns), width, program) = (split.size(), arithmetic.slot_width(), &sweeper.terms);
        let (stride, cost) =
            (dense::stride(arithmetic, columns), sweep_cost(arithmetic, count, program.len(), program.items.len()));
        let mut words = Aligned::filled(arithmetic.zero(), count, stride, context)?;
        let is_done = sweeper.on_card((arithmetic, context), ((count, columns), cost), |card, program, offload| {
            let entry =
                |(lane, i, x): &(u32, u32, _)| [*lane as i32, *i as i32, (offload.integer)(&arithmetic.word(x))];
            let vectors =
                Vectors { lanes: count, entries: &Vec::from_iter(draw.iter().map(entry)), ..Vectors::default() };
            card.images(
                program,
                &vectors,
                ((offload.bytes)(&mut words), &Part { stride, columns: 0..columns }),
                context,
            )
        });
        if is_done.transpose()? == Some(true) {
            return Ok(words);
        }
        let batches = Vec::from_iter(draw.chunk_by(|a, b| a.0 as usize / width == b.0 as usize / width));
        let share = batches.len().div_ceil(parallel::threads(cost));
        while scratch.len() < batches.len().div_ceil(share) {
            scratch.push(Slots::new(arithmetic, rows + program.len(), width, context)?);
        }
        let tasks = batches.chunks(share).zip(words.chunks_mut(share * width * stride)).zip(scratch);
        parallel::for_each(tasks, cost, |((batches, words), slots)| {
            for (batch, words) in batches.iter().zip(words.chunks_mut(width * stride)) {
                slots.clear(0);
                batch.iter().for_each(|(lane, i, x)| slots.add(*i, *lane as usize % width, x));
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
    let (sweeping, absorbing) = (Load::sweep(lists + terms, count, split.size().1), echelon.load(count, new));
    let cost = sweep_cost(arithmetic, count, lists, terms) + absorbing.products * arithmetic.product_cost();
    (cost, sweeping.cost(word) + absorbing.cost(word))
}
