//! Dense rows that stay on a GPU for a whole elimination.
//!
//! A cell is the number of a row, so no row ever moves. The pivots of a few rows are found by the processor, from a narrow strip of
//! their columns. It sends back the row operations as one small matrix.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::recursion::{Place, Profile};
use super::{DenseEchelon, stride};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Packed};
use crate::gpu::{Factors, Fault, Job, Load, Part, Socket, View, WRITTEN_TOGETHER};
use crate::indices::numbers;
use crate::tuning::{CARD_BASE_ROWS, SPARE_CARD_COLUMNS, STAGED_BYTE_COST};
use crate::vector::{Kernel, Narrow, Scheme, Wide};
use crate::{Context, Gpu, PrimeField, Stop, parallel};

/// Rows that the host holds, as bytes.
pub(super) struct Rows<'a> {
    pub field: PrimeField,
    pub bytes: &'a mut [u8],
    pub stride: usize,
    pub labels: &'a [u32],
}

/// What it asks of a card to eliminate so many rows and columns, at the largest rank that they can have.
pub(super) fn load(rows: usize, columns: usize, room: usize) -> Load {
    let [rank, rows, columns] = [rows.min(room), rows, columns].map(|size| size as f64);
    let products = rank * (rank * (columns - 2.0 * rank / 3.0) + (rows - rank) * (columns - rank));
    Load { moved: rows * columns + 2.0 * rank * (columns - rank), products, rows, ..Load::default() }
}

/// [`Place::eliminate`] on the card, if the rows fit there and it should take them. Says whether it did.
pub(super) fn eliminate(socket: &Socket, profile: &mut Profile, rows: Rows, context: &Context) -> Result<bool, Stop> {
    let (field, kernel) = (rows.field, Kernel::selected());
    match (Narrow::new(field.modulus()), Wide::new(field.modulus())) {
        (Some(scheme), _) => eliminate_in(&Packed::new(field, scheme, kernel), socket, profile, rows, context),
        (_, Some(scheme)) => eliminate_in(&Packed::new(field, scheme, kernel), socket, profile, rows, context),
        _ => Ok(false),
    }
}

fn eliminate_in<S: Scheme>(
    arithmetic: &Packed<S>,
    socket: &Socket,
    profile: &mut Profile,
    rows: Rows,
    context: &Context,
) -> Result<bool, Stop> {
    let (first, columns, word) = (profile.rank(), profile.order.len(), size_of::<S::Word>());
    let (origin, count) = (first / WRITTEN_TOGETHER * WRITTEN_TOGETHER, rows.labels.len());
    let load = load(count, columns - first, profile.room());
    let card = socket.for_whole(load.products * arithmetic.product_cost(), load.cost(word), context);
    // As much again is left for packed factors, and for the result.
    let Some(card) = card.filter(|card| 2 * (count + 2 * CARD_BASE_ROWS) * (columns - origin) * word <= card.room())
    else {
        return Ok(false);
    };
    let (mut new, alone) = (profile.clone(), context.clone().with_gpu(Gpu::Off));
    let tails = card.attempt(rows.field, context, |job| {
        let matrix = job.upload(rows.bytes, &Part { stride: rows.stride, columns: origin..columns })?;
        let place = OnCard { arithmetic, job, context: &alone, view: matrix.view, origin };
        let mut cells = numbers(count);
        place.eliminate(&mut new, &mut cells, rows.labels)?;
        let (found, width) = (new.rank() - first, columns - new.rank());
        // Elimination in place needs no such copy, so the lack of memory for it is no reason to stop.
        context.reserve(found * width * word).or(Err(Fault::Full))?;
        let mut tails = vec![0; found * width * word];
        if !tails.is_empty() {
            let (pivot_rows, compact) = (job.select(matrix.view, &cells[..found])?, job.matrix(found, width)?);
            job.copy(pivot_rows.view.skip_columns(new.rank() - origin), compact.view, found, width)?;
            job.download(&compact, &mut tails, &Part { stride: width, columns: 0..width })?;
        }
        Ok(tails)
    })?;
    let Some(tails) = tails else { return Ok(false) };
    let places = new.rank() * word..columns * word;
    let pairs = rows.bytes.chunks_exact_mut(rows.stride * word).zip(tails.chunks_exact(places.len().max(1)));
    parallel::run(pairs, STAGED_BYTE_COST * tails.len() as f64, |(row, tail)| {
        row[places.clone()].copy_from_slice(tail);
    });
    *profile = new;
    Ok(true)
}

struct OnCard<'j, 'a, S> {
    arithmetic: &'j Packed<S>,
    job: &'j Job<'a>,
    /// For the work of the processor.
    context: &'j Context,
    /// All rows, from the position `origin` on.
    view: View,
    origin: usize,
}

/// The elimination of a few rows on some of their columns.
struct Operations<W> {
    /// Each pivot, as its row and its position.
    pivots: Vec<(usize, u32)>,
    /// The negatives of the combinations of the rows that are the pivot rows, and then of those that are 0 on these columns.
    words: Vec<W>,
}

impl<S: Scheme> OnCard<'_, '_, S> {
    fn on_card(&self, positions: impl Iterator<Item = usize>) -> Vec<u32> {
        positions.map(|position| (position - self.origin) as u32).collect()
    }

    fn swap_columns(&self, rows: View, count: usize, swaps: &[(usize, usize)]) -> Result<(), Fault> {
        let mut sources = FxHashMap::default();
        for &(k, j) in swaps {
            let [of_k, of_j] = [k, j].map(|position| sources.get(&position).copied().unwrap_or(position));
            sources.extend([(k, of_j), (j, of_k)]);
        }
        let mut moves = Vec::from_iter(sources);
        moves.sort_unstable();
        let (to, from) = (self.on_card(moves.iter().map(|m| m.0)), self.on_card(moves.iter().map(|m| m.1)));
        self.job.move_columns(rows, count, &from, &to)
    }

    /// Eliminates the columns of some rows at these positions, with an identity matrix to their right.
    fn operations(&self, rows: View, count: usize, strip: &[u32]) -> Result<Operations<S::Word>, Fault> {
        let (arithmetic, job, width) = (self.arithmetic, self.job, strip.len());
        let (listed, compact) = (self.on_card(strip.iter().map(|&j| j as usize)), job.matrix(count, width)?);
        job.copy(job.select(rows.transposed(), &listed)?.view.transposed(), compact.view, count, width)?;
        let (stride, one) = (stride(arithmetic, width + count), arithmetic.word(&1));
        let mut words = Aligned::filled(arithmetic.zero(), count, stride, self.context)?;
        job.download(&compact, bytemuck::cast_slice_mut(&mut words), &Part { stride, columns: 0..width })?;
        words.chunks_exact_mut(stride).enumerate().for_each(|(i, row)| row[width + i] = one);
        let mut echelon = DenseEchelon::new(arithmetic, width + count, count, self.context);
        echelon.absorb(words, &numbers(count))?;

        let (leads, others) = echelon.columns();
        let (found, dependent): (Vec<_>, Vec<_>) = (0..count).partition(|&i| (leads[i] as usize) < width);
        let mut words = vec![arithmetic.zero(); count * count];
        for (combination, &i) in words.chunks_exact_mut(count).zip(found.iter().chain(&dependent)) {
            for (&j, &word) in others.iter().zip(echelon.tail(i)).chain([(&leads[i], &one)]) {
                if let Some(place) = (j as usize).checked_sub(width) {
                    combination[place] = arithmetic.negative_word(&arithmetic.element(&word));
                }
            }
        }
        Ok(Operations { pivots: found.into_iter().map(|i| (i, strip[leads[i] as usize])).collect(), words })
    }

    /// Writes some combinations of so many rows to `result`, from the first position that is no pivot on.
    fn combine(
        &self,
        profile: &Profile,
        words: &[S::Word],
        (right, depth): (View, usize),
        result: View,
    ) -> Result<(), Fault> {
        let left = self.job.upload(bytemuck::cast_slice(words), &Part { stride: depth, columns: 0..depth })?;
        let (rows, columns) = (words.len() / depth, profile.rank() - self.origin..profile.order.len() - self.origin);
        self.job.write_negated_product(result, Factors { left: left.view, right, rows, depth, columns })
    }

    /// The positions at which some combination is not 0.
    fn support(&self, profile: &Profile, words: &[S::Word], rows: (View, usize)) -> Result<Vec<u32>, Fault> {
        let (count, first, end) = (words.len() / rows.1, profile.rank(), profile.order.len());
        let result = self.job.matrix(count, end - self.origin)?;
        self.combine(profile, words, rows, result.view)?;
        let is_used = self.job.used_columns(result.view.skip_columns(first - self.origin), count, end - first)?;
        Ok((first as u32..).zip(is_used).filter_map(|(position, is_used)| is_used.then_some(position)).collect())
    }

    /// The elimination of the first rows, as many as the bound lets count, and their number.
    ///
    /// A pivot in a strip of the leftmost columns is one of the whole rows too. The others lie where the combinations that are 0 on the
    /// strip are not. So the next strip is the pivots that are known, and the leftmost of those columns. Where any pivots will do,
    /// columns from all over serve better, as neighbours tend to depend on each other.
    fn few(&self, profile: &Profile, rows: View, mut count: usize) -> Result<(Operations<S::Word>, usize), Fault> {
        let (mut width, mut strip, mut missing) = (count + SPARE_CARD_COLUMNS, Vec::new(), count);
        let sorted_from = if profile.is_free { profile.rank() } else { profile.swapped_end.max(profile.rank()) };
        let end = (sorted_from + width).min(profile.order.len());
        let mut open = Vec::from_iter(profile.rank() as u32..end as u32);
        loop {
            let column = |&position: &u32| profile.order[position as usize];
            if open.len() > width && profile.is_free {
                open = (0..width).map(|k| open[k * open.len() / width]).collect();
            } else if open.len() > width {
                open.select_nth_unstable_by_key(width, column);
                open.truncate(width);
            }
            strip.append(&mut open);
            strip.sort_unstable_by_key(column);
            let operations = self.operations(rows, count, &strip)?;
            if let Some(&(last, _)) = operations.pivots.get(profile.room() - 1).filter(|pivot| pivot.0 + 1 < count) {
                count = last + 1;
                continue;
            }
            if operations.pivots.len() < count {
                open = self.support(profile, &operations.words[operations.pivots.len() * count..], (rows, count))?;
            }
            if open.is_empty() {
                return Ok((operations, count));
            }
            strip = operations.pivots.iter().map(|pivot| pivot.1).collect();
            if 4 * (count - strip.len()) > 3 * missing {
                width *= 2;
            }
            missing = count - strip.len();
        }
    }
}

impl<S: Scheme> Place for OnCard<'_, '_, S> {
    type Cell = u32;
    type Error = Fault;

    fn stride(&self) -> usize {
        1
    }

    fn base_rows(&self) -> usize {
        CARD_BASE_ROWS
    }

    fn eliminate_at_once(&self, profile: &mut Profile, cells: &mut [u32], labels: &[u32]) -> Result<bool, Fault> {
        if cells.len() > CARD_BASE_ROWS || profile.room() == 0 {
            return Ok(profile.room() == 0);
        }
        let (rows, first) = (self.job.select(self.view, cells)?, profile.rank());
        let (Operations { mut pivots, words }, count) = self.few(profile, rows.view, cells.len())?;
        if !pivots.is_empty() {
            self.combine(profile, &words[..pivots.len() * count], (rows.view, count), rows.view)?;
        }
        for k in 0..pivots.len() {
            let (i, position) = pivots[k];
            profile.push(position as usize, labels[i]);
            pivots[k..].iter_mut().filter(|later| later.1 as usize == first + k).for_each(|later| later.1 = position);
        }
        self.swap_columns(rows.view, pivots.len(), &profile.swaps(first..profile.rank()))?;
        Ok(true)
    }

    fn reduce(&self, profile: &Profile, cells: &mut [u32], basis: &[u32], pivots: Range<usize>) -> Result<(), Fault> {
        let (rows, right) = (self.job.select(self.view, cells)?, self.job.select(self.view, basis)?);
        self.swap_columns(rows.view, cells.len(), &profile.swaps(pivots.clone()))?;
        let (left, depth) = (rows.view.skip_columns(pivots.start - self.origin), pivots.len());
        let columns = pivots.end - self.origin..profile.order.len() - self.origin;
        self.job.subtract_product(rows.view, Factors { left, right: right.view, rows: cells.len(), depth, columns })
    }
}
