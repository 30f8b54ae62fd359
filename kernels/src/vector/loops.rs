//! Three inner loops: a row operation, a matrix product and a sparse sweep.
//!
//! Rows are whole numbers of vectors. Vector operations stay out of closures, which would not be compiled for
//! the caller's instruction set.

use super::{Job, Scheme, Vector};
use crate::tuning::{PASS_STEPS, PREFETCH_BYTES, PREFETCH_TERMS};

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
            for (tile, cells) in self.rows.chunks_mut(TILE_ROWS).zip(self.left.chunks_exact(all_steps)) {
                let cells = &cells[first..first + steps];
                for strip in 0..strips {
                    let mut sums = [[zero; 2]; TILE_ROWS];
                    for (i, sums) in sums.iter_mut().enumerate() {
                        if let Some(row) = tile.get(i) {
                            *sums = S::start(V::load(&row[strip * lanes..]), 1);
                        }
                    }
                    let sums = multiply_tile(scheme, sums, cells, &spread[strip * steps..][..steps]);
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
fn fold_all<S: Scheme, V: Vector, const N: usize>(scheme: S, sums: &mut [[V; 2]; N]) {
    for sums in sums {
        *sums = [scheme.fold(sums[0]), scheme.fold(sums[1])];
    }
}

/// For each list of terms `(source, factor)` in turn: `slot[target] += Σ factor · slot[source]`, then `target += 1`.
pub(crate) struct Sweep<'a, S: Scheme> {
    pub scheme: S,
    pub slots: &'a mut [S::Word],
    /// The words in a slot: 1, 2 or 4 vectors.
    pub width: usize,
    pub target: usize,
    /// List `k` is `terms[starts[k]..starts[k + 1]]`.
    pub starts: &'a [usize],
    pub terms: &'a [(u32, S::Word)],
}

impl<S: Scheme> Job for Sweep<'_, S> {
    const SUMS_DOTS: bool = S::TERMS == 2;

    #[inline(always)]
    fn run<V: Vector>(self) {
        match self.width / lanes::<S, V>() {
            1 => self.run_with::<V, 1, false>(),
            2 if size_of_val(self.slots) > PREFETCH_BYTES => self.run_with::<V, 2, true>(),
            2 => self.run_with::<V, 2, false>(),
            _ if size_of_val(self.slots) > PREFETCH_BYTES => self.run_with::<V, 4, true>(),
            _ => self.run_with::<V, 4, false>(),
        }
    }
}

impl<S: Scheme> Sweep<'_, S> {
    #[inline(always)]
    fn run_with<V: Vector, const N: usize, const PREFETCH: bool>(self) {
        let (scheme, lanes) = (self.scheme, lanes::<S, V>());
        let width = N * lanes;
        assert_eq!(width, self.width);
        for (target, list) in (self.target..).zip(self.starts.windows(2)) {
            let terms = &self.terms[list[0]..list[1]];
            if terms.is_empty() {
                continue;
            }
            let mut sums = [[V::splat32(0); 2]; N];
            let slot = &self.slots[target * width..][..width];
            for (i, sums) in sums.iter_mut().enumerate() {
                *sums = S::start(V::load(&slot[i * lanes..]), 1);
            }
            // Each run ends in a fold, so that the inner loop has no branch and its sums stay in registers.
            let run_length = scheme.steps().min(if PREFETCH { PREFETCH_TERMS / S::TERMS } else { 1 << 20 }) * S::TERMS;
            for (k, run) in terms.chunks(run_length).enumerate() {
                if PREFETCH {
                    let ahead = self.terms.get(list[0] + k * run_length + PREFETCH_TERMS..).unwrap_or_default();
                    for &(source, _) in &ahead[..ahead.len().min(run.len())] {
                        Self::prefetch::<V, N>(self.slots, source);
                    }
                }
                let steps = run.chunks_exact(S::TERMS);
                if let &[last] = steps.remainder() {
                    sums = Self::add_terms(sums, self.slots, last, (last.0, S::Word::default()));
                }
                for step in steps {
                    sums = Self::add_terms(sums, self.slots, step[0], step[S::TERMS - 1]);
                }
                fold_all(scheme, &mut sums);
            }
            let slot = &mut self.slots[target * width..][..width];
            for (i, sums) in sums.iter().enumerate() {
                scheme.finish(*sums).store(&mut slot[i * lanes..]);
            }
        }
    }

    #[inline(always)]
    fn prefetch<V: Vector, const N: usize>(slots: &[S::Word], source: u32) {
        let slot = slots.as_ptr().wrapping_add(source as usize * N * lanes::<S, V>()).cast::<[u8; 64]>();
        for line in 0..(N * size_of::<V>()).div_ceil(64) {
            V::prefetch(slot.wrapping_add(line));
        }
    }

    #[inline(always)]
    fn add_terms<V: Vector, const N: usize>(
        mut sums: [[V; 2]; N],
        slots: &[S::Word],
        first: (u32, S::Word),
        second: (u32, S::Word),
    ) -> [[V; 2]; N] {
        let lanes = lanes::<S, V>();
        let cell = V::splat32(S::cell(first.1.into(), second.1.into()));
        let (first, second) = (first.0 as usize * N * lanes, second.0 as usize * N * lanes);
        let (first, second) = (&slots[first..first + N * lanes], &slots[second..second + N * lanes]);
        for (i, sums) in sums.iter_mut().enumerate() {
            let operands = S::spread(V::load(&first[i * lanes..]), V::load(&second[i * lanes..]));
            *sums = [S::step(sums[0], operands[0], cell), S::step(sums[1], operands[1], cell)];
        }
        sums
    }
}
