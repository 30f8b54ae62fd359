//! Dense rows in the memory of the processor.

use std::ops::Range;

use super::card;
use super::recursion::{Place, Profile};
use crate::aligned::panels;
use crate::arithmetic::{Arithmetic, Element, Update};
use crate::gpu::Offload;
use crate::tuning::{CARD_BASE_ROWS, FETCH_COST, STRIP_COLUMNS, SWAP_COST};
use crate::{Context, Field, Stop, parallel};

/// A search for a nonzero word tests so many at once.
const SCANNED: usize = 64;

pub(super) struct Host<'a, A> {
    pub arithmetic: &'a A,
    pub context: &'a Context,
    pub stride: usize,
}

impl<A: Arithmetic> Place for Host<'_, A> {
    type Cell = A::Word;
    type Error = Stop;

    fn stride(&self) -> usize {
        self.stride
    }

    fn base_rows(&self) -> usize {
        self.arithmetic.base_rows()
    }

    fn eliminate_at_once(&self, profile: &mut Profile, rows: &mut [A::Word], labels: &[u32]) -> Result<bool, Stop> {
        if labels.len() <= self.base_rows() {
            return self.eliminate_few(profile, rows, labels).map(|()| true);
        }
        let offload = self.arithmetic.offload().filter(|_| 2 * labels.len() > CARD_BASE_ROWS);
        let Some(Offload { socket, field, bytes, .. }) = offload else { return Ok(false) };
        let rows = card::Rows { field, bytes: bytes(rows), stride: self.stride, labels };
        card::eliminate(socket, profile, rows, self.context)
    }

    fn reduce(
        &self,
        profile: &Profile,
        rows: &mut [A::Word],
        basis: &[A::Word],
        pivots: Range<usize>,
    ) -> Result<(), Stop> {
        let swaps = profile.swaps(pivots.clone());
        if !swaps.is_empty() {
            let cost = SWAP_COST * (swaps.len() * (rows.len() / self.stride)) as f64;
            parallel::run(rows.chunks_exact_mut(self.stride), cost, |row| {
                swaps.iter().for_each(|&(k, j)| row.swap(k, j))
            });
        }
        self.arithmetic.update(Update { rows, basis, stride: self.stride, factors: pivots }, self.context)
    }
}

impl<A: Arithmetic> Host<'_, A> {
    /// Row operations. While the pivots turn up in a first strip of columns, the later strips wait, and then catch up at once.
    fn eliminate_few(&self, profile: &mut Profile, rows: &mut [A::Word], labels: &[u32]) -> Result<(), Stop> {
        let (arithmetic, first, stride) = (self.arithmetic, profile.rank(), self.stride);
        let mut end = (profile.swapped_end.max(first) + STRIP_COLUMNS).next_multiple_of(arithmetic.lanes()).min(stride);
        let mut waiting = Vec::new();
        for (i, &label) in labels.iter().enumerate() {
            let k = profile.rank();
            if k == profile.bound {
                break;
            }
            let columns = profile.order.len();
            let mut position = self.leftmost(profile, &rows[i * stride..][..end.min(columns)]);
            if position.is_none() && end < stride {
                self.catch_up(rows, end, &std::mem::take(&mut waiting))?;
                position = self.leftmost(profile, &rows[i * stride..][..columns]);
                end = position.map_or(end, |found| {
                    end.max(found + STRIP_COLUMNS).next_multiple_of(arithmetic.lanes()).min(stride)
                });
            }
            let Some(position) = position else { continue };
            self.context.check()?;
            profile.push(position, label);
            rows.chunks_exact_mut(stride).for_each(|row| row.swap(k, position));

            let place = k - first;
            let inverse =
                arithmetic.field().inverse(&arithmetic.element(&rows[i * stride + k])).expect("a pivot is not zero");
            let factors = (0..place).chain(i + 1..labels.len()).map(|other| (other, rows[other * stride + k].clone()));
            let factors = factors.filter(|(_, factor)| !arithmetic.is_zero(factor)).collect();
            let step = Step { row: i, place, inverse, factors };
            let start = (k + 1) / arithmetic.lanes() * arithmetic.lanes();
            let mut strip: Vec<&mut [A::Word]> =
                rows.chunks_exact_mut(stride).map(|row| &mut row[start..end]).collect();
            step.apply(arithmetic, &mut strip);
            waiting.push(step);
        }
        self.catch_up(rows, end, &waiting)
    }

    /// Takes the steps on the columns from `start` on.
    fn catch_up(&self, rows: &mut [A::Word], start: usize, steps: &[Step<A>]) -> Result<(), Stop> {
        if steps.is_empty() || start == self.stride {
            return Ok(());
        }
        let cells = (rows.len() / self.stride * (self.stride - start)) as f64;
        let strips = panels(rows, self.stride, start..self.stride, STRIP_COLUMNS);
        let cost = cells * (FETCH_COST + 2.0 * steps.len() as f64 * self.arithmetic.product_cost());
        parallel::for_each(strips.into_iter(), cost, |mut strip| {
            steps.iter().for_each(|step| step.apply(self.arithmetic, &mut strip));
            Ok(())
        })
    }

    /// The position of the first column, in the original order, that is no pivot and where `row` is not zero.
    fn leftmost(&self, profile: &Profile, row: &[A::Word]) -> Option<usize> {
        let (k, arithmetic) = (profile.rank(), self.arithmetic);
        let key = |(word, &column)| if arithmetic.is_zero(word) { u32::MAX } else { column };
        let zeros = k + SCANNED * row[k..].chunks(SCANNED).position(|words| !arithmetic.all_zero(words))?;
        let first = zeros + row[zeros..].iter().position(|word| !arithmetic.is_zero(word))?;
        let end = profile.swapped_end.max(first + 1);
        let column = row[first..end].iter().zip(&profile.order[first..end]).map(key).min()?;
        profile.order[first..].iter().position(|&j| j == column).map(|offset| first + offset)
    }
}

/// What one pivot does to the rows: its own moves up to `place`, is scaled, and is subtracted from others.
struct Step<A: Arithmetic> {
    row: usize,
    place: usize,
    inverse: Element<A>,
    factors: Vec<(usize, A::Word)>,
}

impl<A: Arithmetic> Step<A> {
    fn apply(&self, arithmetic: &A, strip: &mut [&mut [A::Word]]) {
        if let Ok([upper, lower]) = strip.get_disjoint_mut([self.place, self.row]) {
            upper.swap_with_slice(lower);
        }
        arithmetic.scale(strip[self.place], &self.inverse);
        for (other, factor) in &self.factors {
            let [row, pivot] = strip.get_disjoint_mut([*other, self.place]).expect("a pivot row clears only others");
            arithmetic.subtract_multiple(row, factor, pivot);
        }
    }
}
