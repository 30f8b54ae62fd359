//! The two dense inner loops: a row operation and a matrix product.
//!
//! Rows are whole numbers of vectors. Vector operations stay out of closures, which would not be compiled for
//! the caller's instruction set.

use std::ops::Range;

use super::{Job, Scheme, Vector};
use crate::tuning::PASS_STEPS;

/// The rows of the product whose accumulators are in registers together.
pub(crate) const TILE_ROWS: usize = 4;

#[inline(always)]
pub(super) fn lanes<S: Scheme, V: Vector>() -> usize {
    size_of::<V>() / size_of::<S::Word>()
}

/// `row ← scale · row + factor · other`.
pub(crate) struct Combine<'a, S: Scheme> {
    pub scheme: S,
    pub row: &'a mut [S::Word],
    pub scale: i32,
    pub other: Option<(i32, &'a [S::Word])>,
}

impl<S: Scheme> Job for Combine<'_, S> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let (scheme, lanes) = (self.scheme, lanes::<S, V>());
        let Some((factor, other)) = self.other else {
            for words in self.row.chunks_exact_mut(lanes) {
                scheme.finish(S::start(V::load(words), self.scale)).store(words);
            }
            return;
        };
        for (words, other) in self.row.chunks_exact_mut(lanes).zip(other.chunks_exact(lanes)) {
            let (ours, theirs) = (V::load(words), V::load(other));
            let (sums, operands, cell) = if S::TERMS == 2 {
                ([V::splat32(0); 2], S::spread(ours, theirs), S::cell(self.scale, factor))
            } else {
                (S::start(ours, self.scale), S::spread(theirs, theirs), factor)
            };
            let cell = V::splat32(cell);
            scheme.finish([S::step(sums[0], operands[0], cell), S::step(sums[1], operands[1], cell)]).store(words);
        }
    }
}

/// `rows += left · right`.
pub(crate) struct Product<'a, 'b, S: Scheme> {
    pub scheme: S,
    /// Rows of one length.
    pub rows: &'a mut [&'b mut [S::Word]],
    /// For each tile of rows and each step, the cells of those rows.
    pub left: &'a [[i32; TILE_ROWS]],
    /// Row `k` of the right factor starts at `k · stride`.
    pub right: &'a [S::Word],
    pub stride: usize,
    /// The rows of the right factor.
    pub depth: usize,
}

impl<S: Scheme> Job for Product<'_, '_, S> {
    const SUMS_DOTS: bool = S::TERMS == 2;

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (scheme, lanes, zero) = (self.scheme, lanes::<S, V>(), V::splat32(0));
        let (strips, all_steps) = (self.rows[0].len() / lanes, self.depth.div_ceil(S::TERMS));
        let mut spread = vec![[zero; 2]; strips * all_steps.min(PASS_STEPS)];
        for first in (0..all_steps).step_by(PASS_STEPS) {
            let steps = PASS_STEPS.min(all_steps - first);
            for step in 0..steps {
                // A missing last row meets a zero in its cell, so any row can stand in for it.
                let k = (first + step) * S::TERMS;
                let (upper, lower) = (k * self.stride, (k + 1).min(self.depth - 1) * self.stride);
                for strip in 0..strips {
                    let (upper, lower) = (&self.right[upper + strip * lanes..], &self.right[lower + strip * lanes..]);
                    spread[strip * steps + step] = S::spread(V::load(upper), V::load(lower));
                }
            }
            // The matrices of a Gröbner basis are staircases, so both factors have long runs of zeros at the ends of a pass.
            let filled = (0..strips).map(|strip| {
                without_zero_ends(steps, |step| {
                    let rows = (first + step) * S::TERMS..self.depth.min((first + step + 1) * S::TERMS);
                    let mut words = rows.flat_map(|k| &self.right[k * self.stride + strip * lanes..][..lanes]);
                    words.all(|word| *word == S::Word::default())
                })
            });
            let filled: Vec<_> = filled.collect();
            for (tile, cells) in self.rows.chunks_mut(TILE_ROWS).zip(self.left.chunks_exact(all_steps)) {
                let cells = &cells[first..first + steps];
                let used = without_zero_ends(steps, |step| cells[step] == [0; TILE_ROWS]);
                for (strip, filled) in filled.iter().enumerate() {
                    let steps_here = used.start.max(filled.start)..used.end.min(filled.end);
                    if steps_here.is_empty() {
                        continue;
                    }
                    let mut sums = [[zero; 2]; TILE_ROWS];
                    for (i, sums) in sums.iter_mut().enumerate() {
                        if let Some(row) = tile.get(i) {
                            *sums = S::start(V::load(&row[strip * lanes..]), 1);
                        }
                    }
                    let operands = &spread[strip * steps..][steps_here.clone()];
                    let sums = multiply_tile(scheme, sums, &cells[steps_here], operands);
                    for (i, sums) in sums.iter().enumerate() {
                        if let Some(row) = tile.get_mut(i) {
                            scheme.finish(*sums).store(&mut row[strip * lanes..]);
                        }
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn without_zero_ends(count: usize, is_zero: impl Fn(usize) -> bool) -> Range<usize> {
    let start = (0..count).find(|&k| !is_zero(k)).unwrap_or(count);
    start..(start..count).rfind(|&k| !is_zero(k)).map_or(start, |last| last + 1)
}

#[inline(always)]
fn multiply_tile<S: Scheme, V: Vector>(
    scheme: S,
    mut sums: [[V; 2]; TILE_ROWS],
    cells: &[[i32; TILE_ROWS]],
    operands: &[[V; 2]],
) -> [[V; 2]; TILE_ROWS] {
    let mut room = scheme.steps();
    for (cells, operands) in cells.iter().zip(operands) {
        if room == 0 {
            fold_all(scheme, &mut sums);
            room = scheme.steps();
        }
        room -= 1;
        for i in 0..TILE_ROWS {
            let cell = V::splat32(cells[i]);
            sums[i] = [S::step(sums[i][0], operands[0], cell), S::step(sums[i][1], operands[1], cell)];
        }
    }
    sums
}

#[inline(always)]
pub(super) fn fold_all<S: Scheme, V: Vector, const N: usize>(scheme: S, sums: &mut [[V; 2]; N]) {
    for sums in sums {
        *sums = [scheme.fold(sums[0]), scheme.fold(sums[1])];
    }
}
