//! Elimination of a Schur complement `S` that is too large to form, as its rank is far below its size.
//!
//! Let `E` be the echelon form of the rows of `S` found so far. A sweep through the sparse matrix gives `S·K`
//! for a batch `K` of vectors from the kernel of `E`. Rows that are independent in `S·K` are independent modulo
//! `E`, so they are computed and added. At first `K` holds seeded random combinations, which find nearly every
//! pivot. The elimination ends only when `S` has been seen to kill each vector of a basis of that kernel:
//! chance decides how long it takes, never what the rank is.

use super::schur::{Program, Split};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::{self, DenseEchelon};
use crate::triangular::{Reducer, Slots, sweep_cost};
use crate::tuning::{
    DENSE_FILL_COST, FILL_COST, LARGE_FILL, LARGE_FILL_COST, MOST_PROBED_BATCHES, PROBE_GAIN, PROBE_SETUP_COST,
    TESTED_BATCHES,
};
use crate::{Context, Field, Stop, Triangular, parallel};

/// The rows of `S·K` that are in slots at one time.
const WINDOW: usize = 256;

/// Whether probing should beat forming the Schur complement, whose rank is at most `room`.
pub(super) fn pays<A: Arithmetic>(
    arithmetic: &A,
    split: &Split<Element<A>>,
    reducer: &Reducer<A>,
    room: usize,
) -> bool {
    let (rows, columns, entries) = (split.others.len(), split.order.len() - split.pivots, split.rows.values.len());
    let (cells, sweeps) = (rows as f64 * columns as f64, room + 2 * arithmetic.slot_width());
    let probing = PROBE_SETUP_COST * entries as f64 + sweep_cost(arithmetic, sweeps, split.rows.columns.len(), entries);
    let fill_cost = if reducer.fill > LARGE_FILL { LARGE_FILL_COST } else { FILL_COST };
    let forming = reducer.cost() + if reducer.is_dense() { DENSE_FILL_COST * cells } else { fill_cost * reducer.fill };
    PROBE_GAIN * probing < forming
}

/// Brings all of the Schur complement into `echelon`.
pub(super) fn eliminate<A: Arithmetic>(
    arithmetic: &A,
    split: &Split<Element<A>>,
    system: &Triangular<A::Field>,
    echelon: &mut DenseEchelon<A>,
    context: &Context,
) -> Result<(), Stop> {
    if echelon.room() == 0 {
        return Ok(());
    }
    let (prober, width) = (Prober::new(arithmetic, split, context), arithmetic.slot_width());
    let (free, mut random) = (system.free_columns(), fastrand::Rng::with_seed(0));
    // A column is settled once it is known to depend on pivot columns. It can then never become one.
    let mut is_settled = vec![false; free.len()];
    let (given, mut is_guessing) = (echelon.rank(), true);
    while echelon.room() > 0 {
        let columns = echelon.columns().1;
        let pending: Vec<usize> = (0..columns.len()).filter(|&t| !is_settled[columns[t] as usize]).collect();
        let lanes = width
            * (1 + (echelon.rank() - given) / (2 * width)).min(MOST_PROBED_BATCHES).min(echelon.room().div_ceil(width));
        if pending.is_empty() {
            break;
        }
        let unit_vectors = |batch: &[usize]| batch.iter().enumerate().map(|(lane, &t)| (t, lane, 1)).collect();
        let mut batches: Vec<Batch> = if is_guessing && pending.len() > lanes {
            let mut batches = vec![Vec::new(); lanes / width];
            for &t in &pending {
                let lane = random.u32(..lanes as u32) as usize;
                batches[lane / width].push((t, lane % width, random.i64(1..1 << 30)));
            }
            batches
        } else {
            is_guessing = false;
            pending.chunks(width).take(TESTED_BATCHES).map(unit_vectors).collect()
        };
        if !is_guessing && pending.len() > lanes {
            // Only learn which batches fail, and keep the images of a few of them.
            let images = prober.images(echelon, &batches, 1)?;
            let mut fails = images.iter().map(|image| !image.rows.is_empty());
            batches.retain(|batch| {
                let fails = fails.next() == Some(true);
                batch.iter().for_each(|&(t, ..)| is_settled[columns[t] as usize] = !fails);
                fails
            });
            batches.truncate(MOST_PROBED_BATCHES);
        }
        let rows = prober.independent_rows(&prober.images(echelon, &batches, usize::MAX)?, echelon.room())?;
        if rows.is_empty() && !is_guessing {
            batches.iter().flatten().for_each(|&(t, ..)| is_settled[columns[t] as usize] = true);
        }
        is_guessing = !rows.is_empty();
        if is_guessing {
            let found: Vec<_> = rows.iter().map(|&i| split.other_row(i as usize)).collect();
            echelon.absorb(Reducer::new(arithmetic, system, &found, context)?.dense(&free)?, &rows)?;
        }
    }
    Ok(())
}

/// Kernel vectors of the echelon form, by their entries `(index of a column that is no pivot, lane, value)`.
type Batch = Vec<(usize, usize, i64)>;

/// The nonzero rows of `S·K` for one batch.
struct Image<W> {
    rows: Vec<u32>,
    words: Vec<W>,
}

/// The map `K ↦ S·K` as a sweep. The slots are the columns of `S`, then the pivot columns from the last to the
/// first, which are solved for, and then a window of the rows of `S·K`.
struct Prober<'a, A: Arithmetic> {
    arithmetic: &'a A,
    context: &'a Context,
    pivots: usize,
    columns: usize,
    terms: Program<A>,
}

impl<'a, A: Arithmetic> Prober<'a, A> {
    fn new(arithmetic: &'a A, split: &Split<Element<A>>, context: &'a Context) -> Self {
        Self {
            arithmetic,
            context,
            pivots: split.pivots,
            columns: split.size().1,
            terms: split.times_column(arithmetic),
        }
    }

    /// For each batch, the nonzero rows of its image, stopping soon after `most` of them.
    fn images(&self, echelon: &DenseEchelon<A>, batches: &[Batch], most: usize) -> Result<Vec<Image<A::Word>>, Stop> {
        let (arithmetic, width) = (self.arithmetic, self.arithmetic.slot_width());
        let cost = sweep_cost(arithmetic, batches.len() * width, self.terms.len(), self.terms.items.len());
        let tasks = batches.chunks(batches.len().div_ceil(parallel::tasks(cost)).max(1));
        let images = parallel::map(tasks, cost, |batches| {
            let mut slots = Slots::new(arithmetic, self.columns + self.pivots + WINDOW, width, self.context)?;
            batches.iter().map(|batch| self.image(echelon, batch, most, &mut slots)).collect::<Result<Vec<_>, _>>()
        })?;
        Ok(images.into_iter().flatten().collect())
    }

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
        slots.sweep(self.columns, &self.terms, 0..self.pivots, self.context)?;

        let (mut image, window) = (Image { rows: Vec::new(), words: Vec::new() }, self.columns + self.pivots);
        for first in (self.pivots..self.terms.len()).step_by(WINDOW) {
            let count = WINDOW.min(self.terms.len() - first);
            slots.clear(window);
            slots.sweep(window, &self.terms, first..first + count, self.context)?;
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
        let mut places = vec![None; (self.terms.len() - self.pivots) * images.len()];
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
