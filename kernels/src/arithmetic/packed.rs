//! Primes below 2^31, on the vector kernels or a GPU.

use std::ops::Range;

use super::{Arithmetic, Update, float};
use crate::aligned::{Aligned, panels};
use crate::gpu::{self, Offload, SOCKET, Socket};
use crate::tuning::{TASK_BYTES, TASK_ROWS};
use crate::vector::{
    Combine, Kernel, Multiple, Product, Scatter, Scheme, Settle, SiftingSweep, Sweep, TILE_ROWS, Word,
};
use crate::{Context, Field, PrimeField, Stop, parallel};

/// A slot of a sweep is at most two cache lines.
const SLOT_BYTES: usize = 128;

/// Centred residues in 16 or 32 bits.
pub(crate) struct Packed<S> {
    field: PrimeField,
    scheme: S,
    kernel: Kernel,
    socket: &'static Socket,
    /// p², which bounds a scalar sum.
    square: u64,
}

impl<S: Scheme> Packed<S> {
    pub(crate) fn new(field: PrimeField, scheme: S, kernel: Kernel) -> Self {
        Self { field, scheme, kernel, socket: &SOCKET, square: field.modulus().pow(2) }
    }

    #[cfg(test)]
    pub(crate) fn with_socket(self, socket: &'static Socket) -> Self {
        Self { socket, ..self }
    }

    /// The negated factors of an update, as the left factor of a [`Product`].
    fn cells(update: &Update<S::Word>) -> Result<Vec<[i32; TILE_ROWS]>, Stop> {
        let (steps, tile_words) = (update.factors.len().div_ceil(S::TERMS), TILE_ROWS * update.stride);
        let mut cells = vec![[0; TILE_ROWS]; update.rows.len().div_ceil(tile_words) * steps];
        let cost = (cells.len() * TILE_ROWS) as f64;
        parallel::for_each(
            cells.chunks_exact_mut(steps).zip(update.rows.chunks(tile_words)),
            cost,
            |(cells, tile)| {
                for (i, row) in tile.chunks_exact(update.stride).enumerate() {
                    let factors = row[update.factors.clone()].chunks_exact(S::TERMS);
                    if let &[last] = factors.remainder() {
                        cells[steps - 1][i] = S::cell(-last.into(), 0);
                    }
                    for (cells, factors) in cells.iter_mut().zip(factors) {
                        cells[i] = S::cell(-factors[0].into(), -factors[S::TERMS - 1].into());
                    }
                }
                Ok(())
            },
        )?;
        Ok(cells)
    }

    fn vector_update(&self, update: Update<S::Word>, context: &Context) -> Result<(), Stop> {
        if !self.kernel.beats_doubles(S::TERMS) && float::suits(self.field, &update) {
            float::update(self, update, context)
        } else {
            self.integer_update(update, context)
        }
    }

    fn integer_update(&self, update: Update<S::Word>, context: &Context) -> Result<(), Stop> {
        context.reserve(update.rows.len() / update.stride * update.factors.len() * size_of::<S::Word>())?;
        let (cells, cost) = (Self::cells(&update)?, update.cost(self));
        let Update { rows, basis, stride, factors } = update;
        let (start, width) = (factors.end / self.lanes() * self.lanes(), TASK_BYTES / size_of::<S::Word>());
        let steps = factors.len().div_ceil(S::TERMS);
        for (rows, left) in rows.chunks_mut(TASK_ROWS * stride).zip(cells.chunks(TASK_ROWS / TILE_ROWS * steps)) {
            let tasks = (start..stride).step_by(width).zip(panels(rows, stride, start..stride, width));
            parallel::for_each(tasks, cost, |(column, mut panel)| {
                let (right, depth) = (&basis[column..], factors.len());
                self.kernel.run(Product { scheme: self.scheme, rows: &mut panel, left, right, stride, depth });
                context.check()
            })?;
        }
        Ok(())
    }
}

impl<S: Scheme> Arithmetic for Packed<S> {
    type Field = PrimeField;
    type Word = S::Word;
    type Sum = u64;

    #[inline]
    fn field(&self) -> &PrimeField {
        &self.field
    }

    #[inline]
    fn word(&self, a: &u64) -> S::Word {
        S::Word::truncate(self.field.centred(self.field.canonical(*a)) as i32)
    }

    #[inline]
    fn negative_word(&self, a: &u64) -> S::Word {
        S::Word::truncate(-self.word(a).into())
    }

    /// For reduced values this is in 32 bits and has no branch, so that the compiler uses vectors.
    fn negative_words(&self, values: &[u64]) -> Vec<S::Word> {
        let p = self.field.modulus();
        // The top bit of a − p is set, and that of a is not, just if a < p.
        if values.iter().fold(u64::MAX, |all, &a| all & a.wrapping_sub(p) & !a) >> 63 == 0 {
            return values.iter().map(|a| self.negative_word(a)).collect();
        }
        let p = p as i32;
        values.iter().map(|&a| S::Word::truncate((p & (p / 2 - a as i32) >> 31) - a as i32)).collect()
    }

    #[inline]
    fn element(&self, word: &S::Word) -> u64 {
        let x: i32 = (*word).into();
        (x + (x >> 31 & self.field.modulus() as i32)) as u64
    }

    #[inline]
    fn is_zero(&self, word: &S::Word) -> bool {
        *word == S::Word::default()
    }

    #[inline]
    fn empty_sum(&self) -> u64 {
        0
    }

    #[inline]
    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        let total = *sum + a * self.field.canonical(*b);
        *sum = total.min(total.wrapping_sub(self.square));
    }

    #[inline]
    fn take(&self, sum: &mut u64) -> Option<u64> {
        Some(std::mem::take(sum)).filter(|&sum| sum != 0).map(|sum| self.field.reduce(sum)).filter(|&r| r != 0)
    }

    #[inline]
    fn lanes(&self) -> usize {
        self.kernel.bytes() / size_of::<S::Word>()
    }

    fn slot_width(&self) -> usize {
        SLOT_BYTES / size_of::<S::Word>()
    }

    fn product_cost(&self) -> f64 {
        match (S::TERMS, self.scheme.steps()) {
            (1, _) => 0.25,
            (_, 1) => 0.14,
            _ => 0.08,
        }
    }

    fn has_three_elements_at_most(&self) -> bool {
        self.field.order() <= 3
    }

    fn offload(&self) -> Option<Offload<S::Word>> {
        let (socket, field) = (self.socket, self.field);
        Some(Offload { socket, field, integer: |&word| word.into(), bytes: bytemuck::cast_slice_mut })
    }

    fn scale(&self, row: &mut [S::Word], factor: &u64) {
        self.kernel.run(Combine { scheme: self.scheme, row, scale: self.word(factor).into(), other: None });
    }

    fn subtract_multiple(&self, row: &mut [S::Word], factor: &S::Word, other: &[S::Word]) {
        self.kernel.run(Combine { scheme: self.scheme, row, scale: 1, other: Some((-(*factor).into(), other)) });
    }

    fn update(&self, update: Update<S::Word>, context: &Context) -> Result<(), Stop> {
        let (cost, Update { rows, basis, stride, factors }) = (update.cost(self), update);
        let (field, bytes) = (self.field, (bytemuck::cast_slice_mut(rows), bytemuck::cast_slice(basis)));
        let offered = gpu::Update { field, rows: bytes.0, basis: bytes.1, stride, factors: factors.clone() };
        let Some(is_done) = self.socket.update(offered, cost, context)? else {
            return self.vector_update(Update { rows, basis, stride, factors }, context);
        };
        let mut rest = rows;
        for run in is_done.chunk_by(bool::eq) {
            if let Some(rows) = rest.split_off_mut(..run.len() * stride).filter(|_| !run[0]) {
                self.vector_update(Update { rows, basis, stride, factors: factors.clone() }, context)?;
            }
        }
        Ok(())
    }

    fn sweep(&self, slots: &mut [S::Word], width: usize, target: usize, starts: &[usize], terms: &[(u32, S::Word)]) {
        self.kernel.run(Sweep { scheme: self.scheme, slots, width, target, starts, terms });
    }

    fn sifting_sweep(
        &self,
        (slots, is_reached): (&mut [S::Word], &mut [bool]),
        width: usize,
        target: usize,
        starts: &[usize],
        terms: &[(u32, S::Word)],
    ) -> usize {
        let (sweep, mut kept) = (Sweep { scheme: self.scheme, slots, width, target, starts, terms }, 0);
        self.kernel.run(SiftingSweep { sweep, is_reached, kept: &mut kept });
        kept
    }

    fn scatters_fast(&self) -> bool {
        true
    }

    fn scatter(
        &self,
        sums: &mut [S::Word],
        slots: &[S::Word],
        width: usize,
        columns: &[u32],
        multiples: &[Multiple<S::Word>],
    ) {
        self.kernel.run(Scatter { scheme: self.scheme, sums, slots, width, columns, multiples });
    }

    fn settle(&self, slots: &mut [S::Word], width: usize, sums: &[Aligned<S::Word>], range: Range<usize>) {
        self.kernel.run(Settle { scheme: self.scheme, slots, sums, words: range.start * width..range.end * width });
    }
}
