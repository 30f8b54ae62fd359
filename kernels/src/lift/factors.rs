//! A block LU factorisation of a dense matrix `T` modulo a prime, for many solutions of `y·T + v = 0`.
//!
//! The rows are taken in panels. With `T_k` the rows of panel k, and the columns cut in the same way,
//!
//! ```text
//! U_k = E_k · (T_k − Σ_{j<k} L_kj · U_j) = [0 … 0  I  U_k,k+1  U_k,k+2 …].
//! ```
//!
//! `L` takes the place of `T` below the diagonal, `E` on it, and `U` above it. That is n³/3 products, a quarter of
//! those of an inverse, and a solution takes the same n².

use std::ops::Range;

use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Packed, Update};
use crate::vector::Wide;
use crate::{Context, Field, Stop};

/// The rows of a panel, which are also the words in the widest slot of a sweep.
pub(super) const PANEL: usize = 32;

/// The factors of a largest invertible submatrix.
pub(super) struct Factors {
    /// Its rows: those that are independent of the earlier ones.
    pub rows: Vec<u32>,
    /// Its columns, in the order of their pivots.
    pub columns: Vec<u32>,
    /// The factors as a sweep reads them: for each panel of columns, a slot for each row and one more for the result.
    slots: Vec<i32>,
}

impl Factors {
    /// Factors a matrix with so many columns, whose rows are `stride` words apart.
    pub(super) fn new(
        arithmetic: &Packed<Wide>,
        matrix: &mut [i32],
        [width, stride]: [usize; 2],
        context: &Context,
    ) -> Result<Self, Stop> {
        let (mut rows, mut columns): (Vec<u32>, Vec<u32>) = (Vec::new(), (0..width as u32).collect());
        let (height, mut first) = (matrix.len() / stride, 0);
        for candidate in 0..height {
            let k = rows.len();
            if k == width {
                break;
            }
            matrix.copy_within(candidate * stride..(candidate + 1) * stride, k * stride);
            reduce_by_panel(arithmetic, matrix, stride, first..k);
            context.check()?;
            let Some(pivot) = (k..width).find(|&j| matrix[k * stride + j] != 0) else { continue };
            if pivot != k {
                columns.swap(k, pivot);
                matrix.chunks_exact_mut(stride).for_each(|row| row.swap(k, pivot));
            }
            add_to_panel(arithmetic, matrix, stride, first..k);
            rows.push(candidate as u32);
            // T_i ← T_i − L_ik · U_k for the later rows, where L_ik is what they have under the panel.
            if rows.len() == first + PANEL && rows.len() < width && candidate + 1 < height {
                let (done, later) = matrix.split_at_mut((candidate + 1) * stride);
                let basis = &done[first * stride..rows.len() * stride];
                arithmetic.update(Update { rows: later, basis, stride, factors: first..rows.len() }, context)?;
                first = rows.len();
            }
        }
        let rank = rows.len();
        columns.truncate(rank);
        context.reserve(rank.next_multiple_of(PANEL) * (rank + 1) * size_of::<i32>())?;
        let mut slots = vec![0; rank.next_multiple_of(PANEL) * (rank + 1)];
        for (i, row) in matrix.chunks_exact(stride).take(rank).enumerate() {
            for (k, words) in row[..rank].chunks(PANEL).enumerate() {
                slots[(k * (rank + 1) + i) * PANEL..][..words.len()].copy_from_slice(words);
            }
        }
        Ok(Self { rows, columns, slots })
    }

    /// A copy of the factors for [`Self::solve`] to write into.
    pub(super) fn scratch(&self, context: &Context) -> Result<Aligned<i32>, Stop> {
        let mut slots = Aligned::filled(0, self.slots.len(), 1, context)?;
        slots.copy_from_slice(&self.slots);
        Ok(slots)
    }

    /// Replaces each `v` by its `y`. Their entries are the pairs of an index and a word that a sweep takes.
    pub(super) fn solve(&self, arithmetic: &Packed<Wide>, vectors: &mut [Vec<(u32, i32)>], scratch: &mut [i32]) {
        let rank = self.rows.len();
        let panel = |k: usize| k * PANEL..rank.min((k + 1) * PANEL);
        // vector[own] ← sign · (keep · vector[own] + Σ_{i ∈ sources} vector[i] · slot_i).
        let combine = |slots: &mut [i32],
                       vector: &mut [(u32, i32)],
                       own: Range<usize>,
                       sources: Range<usize>,
                       signs| {
            let [keep, sign]: [i32; 2] = signs;
            slots[rank * PANEL..].iter_mut().zip(&vector[own.clone()]).for_each(|(word, term)| *word = keep * term.1);
            arithmetic.sweep(slots, PANEL, rank, &[sources.start, sources.end], vector);
            vector[own].iter_mut().zip(&slots[rank * PANEL..]).for_each(|(term, word)| term.1 = sign * word);
        };
        // z·U + v = 0: z_k = −(v_k + Σ_{j<k} z_j · U_jk).
        for (k, slots) in scratch.chunks_exact_mut((rank + 1) * PANEL).enumerate() {
            vectors.iter_mut().for_each(|vector| combine(slots, vector, panel(k), 0..panel(k).start, [1, -1]));
        }
        // y·T = z·U: y_k = (z_k − Σ_{i>k} y_i · L_ik) · E_k.
        for (k, slots) in scratch.chunks_exact_mut((rank + 1) * PANEL).enumerate().rev() {
            for vector in vectors.iter_mut() {
                combine(slots, vector, panel(k), panel(k).end..rank, [-1, -1]);
                combine(slots, vector, panel(k), panel(k), [0, 1]);
            }
        }
    }
}

/// Subtracts from the row after a panel the multiples of its rows that clear their pivots. Those columns then hold `E`.
fn reduce_by_panel(arithmetic: &Packed<Wide>, matrix: &mut [i32], stride: usize, panel: Range<usize>) {
    let (above, below) = matrix[panel.start * stride..].split_at_mut(panel.len() * stride);
    let (row, mut factors) = (&mut below[panel.start..stride], [0; PANEL]);
    factors[..panel.len()].swap_with_slice(&mut row[..panel.len()]);
    for (factor, other) in factors.iter().zip(above.chunks_exact(stride)).filter(|(factor, _)| **factor != 0) {
        arithmetic.subtract_multiple(row, factor, &other[panel.start..]);
    }
}

/// Scales that row by its diagonal entry and clears its column in the panel. That column, too, then holds `E`.
fn add_to_panel(arithmetic: &Packed<Wide>, matrix: &mut [i32], stride: usize, panel: Range<usize>) {
    let (above, below) = matrix[panel.start * stride..].split_at_mut(panel.len() * stride);
    let row = &mut below[panel.start..stride];
    let pivot = arithmetic.element(&std::mem::replace(&mut row[panel.len()], 1));
    arithmetic.scale(row, &arithmetic.field().inverse(&pivot).expect("a pivot is not zero"));
    for other in above.chunks_exact_mut(stride) {
        let factor = std::mem::take(&mut other[panel.end]);
        if factor != 0 {
            arithmetic.subtract_multiple(&mut other[panel.start..], &factor, row);
        }
    }
}
