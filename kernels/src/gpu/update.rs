//! The step of dense elimination on rows that the host holds, in tiles that fit on the card.

use std::ops::Range;

use super::choice::{Load, Socket};
use super::device::Fault;
use super::job::{Job, Part, word_size};
use super::matrix::Factors;
use crate::{Context, PrimeField, Stop};

/// An [`Update`](crate::arithmetic::Update), with its rows as bytes.
pub(crate) struct Update<'a> {
    pub field: PrimeField,
    pub rows: &'a mut [u8],
    pub basis: &'a [u8],
    pub stride: usize,
    pub factors: Range<usize>,
}

impl Socket {
    /// Takes an update that costs the processor so much, if the card should. Marks the rows that it has done.
    pub(crate) fn update(&self, update: Update, cost: f64, context: &Context) -> Result<Option<Vec<bool>>, Stop> {
        let word = word_size(update.field);
        let count = update.rows.len() / (update.stride * word);
        let [rows, depth, width] =
            [count, update.factors.len(), update.stride - update.factors.end].map(|size| size as f64);
        let moved = rows * (depth + 2.0 * width) + depth * width;
        let load = Load { moved, products: rows * depth * width, ..Load::default() };
        let Some(card) = self.for_step(cost, load.cost(word), context) else { return Ok(None) };
        let mut is_done = vec![false; count];
        card.attempt(update.field, context, |job| job.update(update, &mut is_done))?;
        Ok(Some(is_done))
    }
}

impl Job<'_> {
    /// A tile of rows stays on the card while the basis passes through it. A third of the room is left for packed factors.
    fn update(&self, update: Update, is_done: &mut [bool]) -> Result<(), Fault> {
        let Update { rows, basis, stride, factors, .. } = update;
        let (tails, length) = (Part { stride, columns: factors.end..stride }, stride * self.word);
        let (share, width) = (self.card.room() / 3, tails.columns.len());
        let height = (share / self.pitch(width)).clamp(1, is_done.len().max(1));
        let depth = (share / (self.pitch(width) + height * self.word)).max(1);
        for (rows, is_done) in rows.chunks_mut(height * length).zip(is_done.chunks_mut(height)) {
            let tile = self.upload(rows, &tails)?;
            for (first, basis) in factors.clone().step_by(depth).zip(basis.chunks(depth * length)) {
                let depth = basis.len() / length;
                let left = self.upload(rows, &Part { stride, columns: first..first + depth })?;
                let right = self.upload(basis, &tails)?;
                let (left, right, rows) = (left.view, right.view, is_done.len());
                self.subtract_product(tile.view, Factors { left, right, rows, depth, columns: 0..width })?;
            }
            self.download_marking(&tile, is_done, rows, &tails)?;
        }
        Ok(())
    }
}
