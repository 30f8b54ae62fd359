//! The fields GF(p^k) for k ≥ 2. Every dense operation is `slot += Σ factor · source` on a few words at a time, with
//! one reduction for each word of the slot.

use super::planes::{AddTerms, BLOCK, NARROW_STRIP, STRIP};
use super::{Arithmetic, Update};
use crate::field::galois::{Extension, Spread};
use crate::tuning::{GALOIS_BASE_ROWS, GALOIS_PANEL, GALOIS_TASK_ROWS};
use crate::vector::Kernel;
use crate::{Context, FiniteField, Stop, parallel};

/// A word has the coordinates in its lanes.
pub(crate) struct Galois {
    field: FiniteField,
    extension: &'static Extension,
    spread: &'static Spread,
    kernel: Kernel,
}

impl Galois {
    /// `None` for a prime field.
    pub(crate) fn new(field: FiniteField, kernel: Kernel) -> Option<Self> {
        field.extension().map(|extension| Self { field, extension, spread: &extension.spread, kernel })
    }

    /// `row += Σ factor · words[source · stride..]` over the terms `(source, factor)`.
    fn add_terms(&self, row: &mut [u64], words: &[u64], stride: usize, terms: &[(u32, u64)]) {
        self.kernel.run(AddTerms { spread: self.spread, row, words, stride, terms });
    }
}

impl Arithmetic for Galois {
    type Field = FiniteField;
    type Word = u64;
    type Sum = u64;

    fn field(&self) -> &FiniteField {
        &self.field
    }

    #[inline]
    fn word(&self, a: &u64) -> u64 {
        self.spread.word(self.extension.canonical(*a))
    }

    #[inline]
    fn negative_word(&self, a: &u64) -> u64 {
        self.spread.neg(self.word(a))
    }

    #[inline]
    fn element(&self, word: &u64) -> u64 {
        self.spread.number(*word)
    }

    #[inline]
    fn is_zero(&self, word: &u64) -> bool {
        *word == 0
    }

    fn zero(&self) -> u64 {
        0
    }

    fn empty_sum(&self) -> u64 {
        0
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        let product = if *a == 1 { *b } else { self.extension.mul(*a, *b) };
        *sum = self.spread.add(*sum, self.word(&product));
    }

    fn take(&self, sum: &mut u64) -> Option<u64> {
        Some(std::mem::take(sum)).filter(|&sum| sum != 0).map(|sum| self.spread.number(sum))
    }

    fn lanes(&self) -> usize {
        NARROW_STRIP
    }

    fn slot_width(&self) -> usize {
        STRIP
    }

    fn base_rows(&self) -> usize {
        GALOIS_BASE_ROWS
    }

    fn product_cost(&self) -> f64 {
        0.5
    }

    fn scale(&self, row: &mut [u64], factor: &u64) {
        let old = row.to_vec();
        row.fill(0);
        self.add_terms(row, &old, 0, &[(0, self.word(factor))]);
    }

    fn subtract_multiple(&self, row: &mut [u64], factor: &u64, other: &[u64]) {
        self.add_terms(row, other, 0, &[(0, self.spread.neg(*factor))]);
    }

    fn update(&self, update: Update<u64>, context: &Context) -> Result<(), Stop> {
        let cost = update.cost(self);
        let Update { rows, basis, stride, factors } = update;
        let start = factors.end / NARROW_STRIP * NARROW_STRIP;
        parallel::for_each(rows.chunks_mut(GALOIS_TASK_ROWS * stride), cost, |rows| {
            let all_factors = rows.chunks_exact(stride).flat_map(|row| &row[factors.clone()]);
            let negated: Vec<u64> = all_factors.map(|&factor| self.spread.neg(factor)).collect();
            let mut terms = Vec::new();
            for first in (start..stride).step_by(GALOIS_PANEL) {
                for block in (0..factors.len()).step_by(BLOCK) {
                    for (row, factors) in rows.chunks_exact_mut(stride).zip(negated.chunks_exact(factors.len())) {
                        terms.clear();
                        terms.extend(
                            (0..).zip(factors.iter().copied()).skip(block).take(BLOCK).filter(|term| term.1 != 0),
                        );
                        self.add_terms(
                            &mut row[first..stride.min(first + GALOIS_PANEL)],
                            &basis[first..],
                            stride,
                            &terms,
                        );
                    }
                    context.check()?;
                }
            }
            Ok(())
        })
    }

    fn sweep(&self, slots: &mut [u64], width: usize, target: usize, starts: &[usize], terms: &[(u32, u64)]) {
        let slot = &mut [0; STRIP][..width];
        for (target, list) in (target..).zip(starts.windows(2)).filter(|(_, list)| list[0] < list[1]) {
            slot.copy_from_slice(&slots[target * width..][..width]);
            self.add_terms(slot, slots, width, &terms[list[0]..list[1]]);
            slots[target * width..][..width].copy_from_slice(slot);
        }
    }
}
