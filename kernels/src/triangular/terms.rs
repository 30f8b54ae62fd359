//! The pivot rows listed by column, as a sweep from left to right reads them.
//!
//! The rows of a bundle are listed together. Each column then takes one step for all of them.

use std::ops::Range;

use super::{Row, Triangular};
use crate::arithmetic::{Arithmetic, Element};
use crate::lists::Lists;
use crate::tuning::{LISTED_ROWS, TILE_COLUMNS, TILE_ENTRIES};
use crate::{Context, Stop, parallel};

/// For each column, the leads of the pivot rows that have an entry there, with its negative.
pub(super) struct Terms<W: Send> {
    /// The columns in each tile but the last.
    pub width: usize,
    pub tiles: Vec<Lists<(u32, W)>>,
}

impl<W: Send> Drop for Terms<W> {
    /// Returning this much memory to the system is slow enough to share out.
    fn drop(&mut self) {
        let cost = self.tiles.iter().map(|tile| tile.items.len()).sum::<usize>() as f64 / 4.0;
        parallel::run(self.tiles.drain(..), cost, drop);
    }
}

/// Lists the pivot rows by column. Where their columns ascend, the tiles are independent tasks.
pub(super) fn terms<A: Arithmetic>(
    arithmetic: &A,
    system: &Triangular<A::Field>,
    context: &Context,
) -> Result<Terms<A::Word>, Stop> {
    context.reserve(system.entries.saturating_mul(size_of::<(u32, A::Word)>()))?;
    let mut rows: Vec<_> = system.pivots.iter().copied().filter(|row| !row.columns.is_empty()).collect();
    super::sort_into_bundles(&mut rows);
    let bundles: Vec<_> = super::bundles(&rows).flat_map(|same| same.chunks(LISTED_ROWS)).collect();

    let columns = system.columns();
    let most = (columns / TILE_COLUMNS).min(system.entries / (TILE_ENTRIES * bundles.len()).max(1));
    let width = columns.div_ceil(if system.ascending { most.max(1) } else { 1 }).max(1);
    let tiles = parallel::map((0..columns).step_by(width), 8.0 * system.entries as f64, |start| {
        context.check().map(|()| tile(arithmetic, &bundles, start..columns.min(start + width)))
    })?;
    Ok(Terms { width, tiles })
}

/// Calls `visit` with each place in a piece of the longest row of a bundle, and those of its rows that reach it.
#[inline]
fn for_places<'r, E>(bundle: &'r [Row<'r, E>], piece: Range<usize>, mut visit: impl FnMut(usize, &'r [Row<'r, E>])) {
    let (length, mut place) = (bundle[0].columns.len(), piece.start);
    for count in 1..=bundle.len() {
        let next = bundle.get(count).map_or(piece.end, |row| piece.end.min(length - row.columns.len()));
        (place..next).for_each(|place| visit(place, &bundle[..count]));
        place = place.max(next);
    }
}

/// The lists of some columns. A single tile takes whole rows, in whatever order their columns are.
fn tile<A: Arithmetic>(arithmetic: &A, bundles: &[&[Row<Element<A>>]], columns: Range<usize>) -> Lists<(u32, A::Word)> {
    let before = |all: &[u32], end: usize| all.partition_point(|&j| (j as usize) < end);
    let piece = |all: &[u32]| before(all, columns.start)..before(all, columns.end);
    let pieces: Vec<Range<usize>> = bundles.iter().map(|bundle| piece(bundle[0].columns)).collect();

    // The start of list k is first its count, at k + 2, and then its cursor, at k + 1.
    let mut starts = vec![0; columns.len() + 2];
    for (bundle, piece) in bundles.iter().zip(&pieces) {
        let all = bundle[0].columns;
        for_places(bundle, piece.clone(), |place, rows| starts[all[place] as usize - columns.start + 2] += rows.len());
    }
    (2..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
    let mut items = vec![(0, arithmetic.zero()); starts.pop().unwrap_or(0)];
    for (bundle, piece) in bundles.iter().zip(pieces) {
        let all = bundle[0].columns;
        for_places(bundle, piece, |place, rows| {
            let cursor = &mut starts[all[place] as usize - columns.start + 1];
            for (item, row) in items[*cursor..][..rows.len()].iter_mut().zip(rows) {
                let value = &row.values[row.values.len() - (all.len() - place)];
                *item = (row.lead.unwrap_or(0), arithmetic.negative_word(value));
            }
            *cursor += rows.len();
        });
    }
    // The rows of a bundle hold zeros, which every sweep would meet again.
    let (mut kept, mut start) = (0, 0);
    for end in &mut starts[1..] {
        for k in start..*end {
            items[kept] = items[k].clone();
            kept += usize::from(!arithmetic.is_zero(&items[kept].1));
        }
        start = std::mem::replace(end, kept);
    }
    items.truncate(kept);
    Lists { starts, items }
}
