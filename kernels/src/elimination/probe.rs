//! Elimination of a Schur complement `S` that is too large to form, as its rank is far below its size.
//!
//! Let `E` be the echelon form of the rows of `S` found so far. A sweep through the sparse matrix gives `S·K`
//! for a batch `K` of vectors from the kernel of `E`. Rows that are independent in `S·K` are independent modulo
//! `E`, so they are computed and added. At first `K` holds seeded random combinations, which find nearly every
//! pivot. The elimination ends only when `S` has been seen to kill each vector of a basis of that kernel:
//! chance decides how long it takes, never what the rank is.

use std::sync::OnceLock;

use super::reach::{Dependents, Reach};
use super::schur::{Split, Sweeper};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::gpu::Vectors;
use crate::triangular::{Reducer, Slots, sweep_cost};
use crate::tuning::{LEAST_BATCHES_FOR_REACH, MOST_PROBED_BATCHES, MOVE_COST, TERMS_PER_REACHED_TERM, TESTED_BATCHES};
use crate::{Context, Field, Stop, Triangular, parallel};

/// The rows of `S·K` that are in slots at one time.
const WINDOW: usize = 256;

/// Kernel vectors of the echelon form, by their entries `(index of a column that is no pivot, lane, value)`.
type Batch = Vec<(usize, usize, i64)>;

fn unit_vectors(columns: &[usize]) -> Batch {
    columns.iter().enumerate().map(|(lane, &t)| (t, lane, 1)).collect()
}

/// Brings together the columns that depend on the same first pivots, as their kernel vectors reach the same slots.
fn sort_by_support<A: Arithmetic>(arithmetic: &A, echelon: &DenseEchelon<A>, columns: &mut [usize]) {
    let mut keys = vec![0u64; echelon.columns().1.len()];
    for k in 0..echelon.rank() {
        let bit = 1 << (k * 64 / echelon.rank());
        keys.iter_mut()
            .zip(echelon.tail(k))
            .for_each(|(key, word)| *key |= if arithmetic.is_zero(word) { 0 } else { bit });
    }
    columns.sort_by_key(|&t| keys[t]);
}

/// The nonzero rows of `S·K` for one batch.
struct Image<W> {
    rows: Vec<u32>,
    words: Vec<W>,
}

/// The map `K ↦ S·K` as a sweep. The slots are the columns of `S`, then the pivot columns from the last to the
/// first, which are solved for, and then a window of the rows of `S·K`.
pub(super) struct Prober<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    split: &'a Split<Element<A>>,
    pivots: usize,
    columns: usize,
    sweeper: Sweeper<A>,
    /// The expected cost of testing a batch of basis vectors.
    cost_of_a_test: f64,
    /// If a batch of basis vectors is expected to reach few slots: the terms by their sources, once they are needed.
    dependents: Option<OnceLock<Dependents<A::Word>>>,
}

impl<'a, A: Arithmetic> Prober<'a, A> {
    /// `by_reach` is the expected cost of a sweep that visits only what a batch reaches.
    pub fn new(arithmetic: &'a A, split: &'a Split<Element<A>>, by_reach: f64, context: &'a Context) -> Self {
        let (terms, pivots, columns) = (split.times_column(arithmetic), split.pivots, split.size().1);
        let whole = sweep_cost(arithmetic, arithmetic.slot_width(), terms.len(), terms.items.len());
        let (sweeper, dependents) = (Sweeper::new(terms, columns), (by_reach < whole).then(OnceLock::new));
        Self { arithmetic, context, split, pivots, columns, sweeper, cost_of_a_test: by_reach.min(whole), dependents }
    }

    /// Brings all of the Schur complement into `echelon`. Without `is_guessing`, it begins with the tests of a basis.
    pub fn eliminate(
        &self,
        system: &Triangular<A::Field>,
        echelon: &mut DenseEchelon<A>,
        mut is_guessing: bool,
    ) -> Result<(), Stop> {
        let (free, width, mut random) =
            (system.free_columns(), self.arithmetic.slot_width(), fastrand::Rng::with_seed(0));
        // A column is settled once it is known to depend on pivot columns. It can then never become one.
        let mut is_settled = vec![false; free.len()];
        let given = echelon.rank();
        while echelon.room() > 0 {
            let columns = echelon.columns().1;
            let mut pending: Vec<usize> = (0..columns.len()).filter(|&t| !is_settled[columns[t] as usize]).collect();
            let count = (1 + (echelon.rank() - given) / (2 * width)).min(MOST_PROBED_BATCHES);
            let lanes = width * count.min(echelon.room().div_ceil(width));
            if pending.is_empty() {
                break;
            }
            is_guessing &= pending.len() > lanes;
            let mut batches: Vec<Batch> = if is_guessing {
                let mut batches = vec![Vec::new(); lanes / width];
                for &t in &pending {
                    let lane = random.u32(..lanes as u32) as usize;
                    batches[lane / width].push((t, lane % width, random.i64(1..1 << 30)));
                }
                batches
            } else {
                if self.dependents.is_some() && pending.len() > LEAST_BATCHES_FOR_REACH * width {
                    sort_by_support(self.arithmetic, echelon, &mut pending);
                }
                pending.chunks(width).take(TESTED_BATCHES).map(unit_vectors).collect()
            };
            if !is_guessing && pending.len() > lanes {
                // Only learn which batches fail, and keep the images of a few of them.
                let mut verdicts = self.are_killed(echelon, &batches)?.into_iter();
                batches.retain(|batch| {
                    let is_killed = verdicts.next() == Some(true);
                    batch.iter().for_each(|&(t, ..)| is_settled[columns[t] as usize] = is_killed);
                    !is_killed
                });
                batches.truncate(MOST_PROBED_BATCHES);
            }
            let rows = self.independent_rows(&self.images(echelon, &batches)?, echelon.room())?;
            if rows.is_empty() && !is_guessing {
                batches.iter().flatten().for_each(|&(t, ..)| is_settled[columns[t] as usize] = true);
            }
            is_guessing = !rows.is_empty();
            if is_guessing {
                let found: Vec<_> = rows.iter().map(|&i| self.split.other_row(i as usize)).collect();
                echelon.absorb(Reducer::new(self.arithmetic, system, &found, self.context)?.dense(&free)?, &rows)?;
            }
        }
        Ok(())
    }

    /// The columns of `S` but for those candidates that are shown to be 0.
    pub fn without_zeros(&self, is_candidate: &[bool]) -> Result<Vec<u32>, Stop> {
        let candidates: Vec<usize> = (0..self.columns).filter(|&j| is_candidate[j]).collect();
        let batches: Vec<Batch> = candidates.chunks(self.arithmetic.slot_width()).map(unit_vectors).collect();
        let (none, mut is_zero) =
            (DenseEchelon::new(self.arithmetic, self.columns, 0, self.context), vec![false; self.columns]);
        for (batch, is_killed) in batches.iter().zip(self.are_killed(&none, &batches)?) {
            batch.iter().for_each(|&(j, ..)| is_zero[j] = is_killed);
        }
        Ok((0..self.columns as u32).filter(|&j| !is_zero[j as usize]).collect())
    }

    /// The results of a task that takes a part of the batches at a time, and so can keep its scratch space.
    fn in_parts<T: Send>(
        &self,
        batches: &[Batch],
        task: impl Fn(&[Batch]) -> Result<Vec<T>, Stop> + Sync,
    ) -> Result<Vec<T>, Stop> {
        let lanes = batches.len() * self.arithmetic.slot_width();
        let cost = sweep_cost(self.arithmetic, lanes, self.sweeper.terms.len(), self.sweeper.terms.items.len());
        let parts = batches.chunks(batches.len().div_ceil(parallel::tasks(cost)).max(1));
        Ok(parallel::map(parts, cost, task)?.into_iter().flatten().collect())
    }

    fn slots(&self) -> Result<Slots<'a, A>, Stop> {
        Slots::new(self.arithmetic, self.columns + self.pivots + WINDOW, self.arithmetic.slot_width(), self.context)
    }

    /// For each batch of basis vectors, whether `S` kills them all.
    fn are_killed(&self, echelon: &DenseEchelon<A>, batches: &[Batch]) -> Result<Vec<bool>, Stop> {
        let Some(is_zero) = self.zeros_on_card(echelon, batches).transpose()? else {
            return self.are_killed_here(echelon, batches);
        };
        let mut verdicts = Vec::from_iter(is_zero.into_iter().step_by(self.arithmetic.slot_width()));
        let doubtful = Vec::from_iter(batches.iter().zip(&verdicts).filter(|pair| !pair.1).map(|pair| pair.0.clone()));
        let second = self.are_killed_here(echelon, &doubtful)?;
        verdicts.iter_mut().filter(|is_killed| !**is_killed).zip(second).for_each(|(first, second)| *first = second);
        Ok(verdicts)
    }

    /// For each lane of the batches, whether a GPU saw that `S` kills it and the rest of its batch.
    fn zeros_on_card(&self, echelon: &DenseEchelon<A>, batches: &[Batch]) -> Option<Result<Vec<bool>, Stop>> {
        let (arithmetic, context, (leads, others)) = (self.arithmetic, self.context, echelon.columns());
        let (width, cost) = (arithmetic.slot_width(), batches.len() as f64 * self.cost_of_a_test);
        let lanes = batches.len() * width;
        let columns = || {
            batches
                .iter()
                .enumerate()
                .flat_map(|(k, batch)| batch.iter().map(move |&(t, lane, _)| (k * width + lane, t)))
        };
        self.sweeper.on_card((arithmetic, context), ((lanes, leads.len()), cost), |card, program, offload| {
            // The processor needs no such copy, so the lack of memory for it is no reason to stop.
            let Ok(mut words) = Aligned::filled(arithmetic.zero(), leads.len(), lanes, context) else {
                return Ok(vec![false; lanes]);
            };
            let cost = MOVE_COST * words.len() as f64;
            parallel::run(words.chunks_exact_mut(lanes).enumerate(), cost, |(k, row)| {
                let tail = echelon.tail(k);
                columns().for_each(|(lane, t)| row[lane] = tail[t].clone());
            });
            let entries = Vec::from_iter(columns().map(|(lane, t)| [lane as i32, others[t] as i32, -1]));
            let vectors = Vectors { lanes, entries: &entries, slots: leads, words: (offload.bytes)(&mut words) };
            card.zeros(program, &vectors, self.split.size().0, context)
        })
    }

    fn are_killed_here(&self, echelon: &DenseEchelon<A>, batches: &[Batch]) -> Result<Vec<bool>, Stop> {
        let dependents = self.dependents.as_ref().filter(|_| batches.len() >= LEAST_BATCHES_FOR_REACH);
        let dependents = dependents.map(|known| {
            known.get_or_init(|| Dependents::new(self.arithmetic, &self.sweeper.terms, self.columns, self.pivots))
        });
        self.in_parts(batches, |batches| {
            let mut verdicts = Vec::new();
            if let Some(dependents) = dependents {
                let mut reach = Reach::new(self.arithmetic, dependents, self.context);
                for batch in batches {
                    let Some(verdict) = self.is_killed_within_reach(echelon, batch, &mut reach)? else { break };
                    verdicts.push(verdict);
                }
            }
            if verdicts.len() < batches.len() {
                let mut slots = self.slots()?;
                for batch in &batches[verdicts.len()..] {
                    verdicts.push(self.image(echelon, batch, 1, &mut slots)?.rows.is_empty());
                }
            }
            Ok(verdicts)
        })
    }

    /// Whether `S` kills a batch of basis vectors, unless they reach so much that a whole sweep costs less.
    fn is_killed_within_reach(
        &self,
        echelon: &DenseEchelon<A>,
        batch: &Batch,
        reach: &mut Reach<A>,
    ) -> Result<Option<bool>, Stop> {
        let (arithmetic, (leads, others)) = (self.arithmetic, echelon.columns());
        let minus_one = arithmetic.negative_word(&arithmetic.field().one());
        for &(t, lane, _) in batch {
            reach.set(others[t] as usize, |slot| slot[lane] = minus_one.clone())?;
        }
        for (k, &lead) in leads.iter().enumerate() {
            let tail = echelon.tail(k);
            reach.set(lead as usize, |slot| batch.iter().for_each(|&(t, lane, _)| slot[lane] = tail[t].clone()))?;
        }
        reach.vanishes(self.sweeper.terms.items.len() / TERMS_PER_REACHED_TERM)
    }

    /// For each batch, the nonzero rows of its image.
    fn images(&self, echelon: &DenseEchelon<A>, batches: &[Batch]) -> Result<Vec<Image<A::Word>>, Stop> {
        self.in_parts(batches, |batches| {
            let mut slots = self.slots()?;
            batches.iter().map(|batch| self.image(echelon, batch, usize::MAX, &mut slots)).collect()
        })
    }

    /// The nonzero rows of the image of a batch, up to a little over `most` of them.
    fn image(
        &self,
        echelon: &DenseEchelon<A>,
        batch: &Batch,
        most: usize,
        slots: &mut Slots<A>,
    ) -> Result<Image<A::Word>, Stop> {
        let (arithmetic, field, (leads, others)) = (self.arithmetic, self.arithmetic.field(), echelon.columns());
        slots.clear(0);
        let entries: Vec<_> = batch.iter().map(|&(t, lane, value)| (t, lane, field.integer(value))).collect();
        entries.iter().for_each(|(t, lane, value)| slots.add(others[*t], *lane, value));
        let mut sums = vec![arithmetic.empty_sum(); arithmetic.slot_width()];
        for (k, &lead) in leads.iter().enumerate() {
            let tail = echelon.tail(k);
            for (t, lane, value) in &entries {
                arithmetic.add_product(&mut sums[*lane], value, &arithmetic.element(&tail[*t]));
            }
            for (lane, sum) in sums.iter_mut().enumerate() {
                if let Some(sum) = arithmetic.take(sum) {
                    slots.add(lead, lane, &field.neg(&sum));
                }
            }
            self.context.check()?;
        }
        slots.sweep(self.columns, &self.sweeper.terms, 0..self.pivots, self.context)?;

        let (mut image, window) = (Image { rows: Vec::new(), words: Vec::new() }, self.columns + self.pivots);
        for first in (self.pivots..self.sweeper.terms.len()).step_by(WINDOW) {
            let count = WINDOW.min(self.sweeper.terms.len() - first);
            slots.clear(window);
            slots.sweep(window, &self.sweeper.terms, first..first + count, self.context)?;
            for k in (0..count).filter(|k| !arithmetic.all_zero(slots.get(window + k))) {
                image.rows.push((first + k - self.pivots) as u32);
                image.words.extend_from_slice(slots.get(window + k));
            }
            if image.rows.len() >= most {
                break;
            }
        }
        Ok(image)
    }

    /// Up to `room` rows that are independent in the images, laid side by side.
    fn independent_rows(&self, images: &[Image<A::Word>], room: usize) -> Result<Vec<u32>, Stop> {
        let (arithmetic, width) = (self.arithmetic, self.arithmetic.slot_width());
        let mut echelon = DenseEchelon::new(arithmetic, images.len() * width, room, self.context);
        // For each row, its place in each image.
        let mut places = vec![None; (self.sweeper.terms.len() - self.pivots) * images.len()];
        for (k, image) in images.iter().enumerate() {
            (0u32..).zip(&image.rows).for_each(|(place, &i)| places[i as usize * images.len() + k] = Some(place));
        }
        let places: Vec<&[Option<u32>]> = places.chunks(images.len().max(1)).collect();
        let mut rows: Vec<u32> =
            (0..).zip(&places).filter(|row| row.1.iter().any(Option::is_some)).map(|row| row.0).collect();
        // Neighbouring rows tend to depend on each other.
        fastrand::Rng::with_seed(0).shuffle(&mut rows);
        let stride = dense::stride(arithmetic, images.len() * width);
        for portion in rows.chunks(4 * WINDOW) {
            let mut words = Aligned::filled(arithmetic.zero(), portion.len(), stride, self.context)?;
            for (row, i) in words.chunks_exact_mut(stride).zip(portion) {
                for ((part, image), place) in row.chunks_exact_mut(width).zip(images).zip(places[*i as usize]) {
                    if let &Some(k) = place {
                        part.clone_from_slice(&image.words[k as usize * width..][..width]);
                    }
                }
            }
            let before = echelon.rank();
            echelon.absorb(words, portion)?;
            // Once a portion adds nothing, the rest seldom does. What is missed shows in the next probe.
            if echelon.room() == 0 || echelon.rank() == before {
                break;
            }
        }
        Ok(echelon.labels().to_vec())
    }
}
