//! Storage for dense rows and slots.

use std::ops::{Deref, DerefMut, Range};

use crate::tuning::{BYTES_FILLED_PER_CYCLE, TRANSFER_BYTES};
use crate::{Context, Stop, parallel};

const CACHE_LINE: usize = 64;

/// Words that start on a cache line.
pub(crate) struct Aligned<W> {
    words: Vec<W>,
    range: Range<usize>,
}

impl<W: Clone + Send> Aligned<W> {
    pub(crate) fn empty() -> Self {
        Self { words: Vec::new(), range: 0..0 }
    }

    pub(crate) fn filled(word: W, rows: usize, width: usize, context: &Context) -> Result<Self, Stop> {
        let (len, slack) = (rows.saturating_mul(width), CACHE_LINE / size_of::<W>());
        context.reserve(len.saturating_mul(size_of::<W>()))?;
        let words = vec![word; len + slack];
        let start = words.as_ptr().align_offset(CACHE_LINE).min(slack);
        Ok(Self { words, range: start..start + len })
    }

    /// Moves `more` behind the first `kept` words. Where those are the fewer, both go to a new block, whose pages all threads touch.
    pub(crate) fn append(&mut self, kept: usize, more: &mut [W], word: W, context: &Context) -> Result<(), Stop> {
        let len = kept + more.len();
        if len > self.len() && kept < more.len() && context.reserve(len * size_of::<W>()).is_ok() {
            let mut old = std::mem::replace(self, Self::filled(word, len, 1, context)?);
            exchange(&mut self[..kept], &mut old[..kept]);
        } else {
            self.grow(word, len, context)?;
        }
        exchange(&mut self[kept..len], more);
        Ok(())
    }

    /// Makes room for `len` words. The allocator extends a large block where it stands, so there is no second copy.
    pub(crate) fn grow(&mut self, word: W, len: usize, context: &Context) -> Result<(), Stop> {
        let (old, slack) = (self.range.clone(), CACHE_LINE / size_of::<W>());
        if len > old.len() {
            context.reserve((len - old.len()) * size_of::<W>())?;
            self.words.resize(len + slack, word);
            let start = self.words.as_ptr().align_offset(CACHE_LINE).min(slack);
            match start.checked_sub(old.start) {
                Some(later) => self.words[old.start..old.end + later].rotate_right(later),
                None => self.words[start..old.end].rotate_left(old.start - start),
            }
            self.range = start..start + len;
        }
        Ok(())
    }
}

fn exchange<W: Send>(some: &mut [W], others: &mut [W]) {
    let (cost, length) = (size_of_val(some) as f64 / BYTES_FILLED_PER_CYCLE, TRANSFER_BYTES / size_of::<W>());
    parallel::run(some.chunks_mut(length).zip(others.chunks_mut(length)), cost, |(some, others)| {
        some.swap_with_slice(others)
    });
}

impl<W> Deref for Aligned<W> {
    type Target = [W];

    #[inline]
    fn deref(&self) -> &[W] {
        &self.words[self.range.clone()]
    }
}

impl<W> DerefMut for Aligned<W> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [W] {
        &mut self.words[self.range.clone()]
    }
}

/// Some columns of dense rows, cut into panels of a width. A panel has its part of each row, and can go to a thread.
pub(crate) fn panels<W>(rows: &mut [W], stride: usize, columns: Range<usize>, width: usize) -> Vec<Vec<&mut [W]>> {
    let height = rows.len() / stride;
    let mut panels: Vec<_> = columns.clone().step_by(width).map(|_| Vec::with_capacity(height)).collect();
    for row in rows.chunks_exact_mut(stride) {
        panels.iter_mut().zip(row[columns.clone()].chunks_mut(width)).for_each(|(panel, part)| panel.push(part));
    }
    panels
}
