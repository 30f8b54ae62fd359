//! Primes from 2^31 on.

use super::{Arithmetic, Update};
use crate::aligned::panels;
use crate::tuning::{LONG_TASK_ROWS, TASK_BYTES};
use crate::vector::{Kernel, LONG_STEPS, Limbs, LongProduct, LongSweep, add_long_product};
use crate::{Context, Field, PrimeField, Stop, parallel};

/// Any prime below 2^63, with sums kept below p · 2^64.
pub(crate) struct LargePrime(pub PrimeField, pub Kernel);

impl Arithmetic for LargePrime {
    type Field = PrimeField;
    type Word = u64;
    type Sum = u128;

    fn field(&self) -> &PrimeField {
        &self.0
    }

    #[inline]
    fn word(&self, a: &u64) -> u64 {
        self.0.canonical(*a)
    }

    #[inline]
    fn element(&self, word: &u64) -> u64 {
        *word
    }

    #[inline]
    fn is_zero(&self, word: &u64) -> bool {
        *word == 0
    }

    fn empty_sum(&self) -> u128 {
        0
    }

    #[inline]
    fn add_product(&self, sum: &mut u128, a: &u64, b: &u64) {
        *sum = add_long_product(*sum, *a, *b, self.0.modulus());
    }

    #[inline]
    fn take(&self, sum: &mut u128) -> Option<u64> {
        Some(std::mem::take(sum)).filter(|&sum| sum != 0).map(|sum| self.0.reduce_wide(sum)).filter(|&r| r != 0)
    }

    fn lanes(&self) -> usize {
        self.1.bytes() / size_of::<u64>()
    }

    fn slot_width(&self) -> usize {
        LongSweep::WIDTH
    }

    fn product_cost(&self) -> f64 {
        1.5
    }

    fn update(&self, update: Update<u64>, context: &Context) -> Result<(), Stop> {
        let (field, cost, width) = (&self.0, update.cost(self), TASK_BYTES / size_of::<u64>());
        let Update { rows, basis, stride, factors } = update;
        let start = factors.end / self.lanes() * self.lanes();
        parallel::for_each(rows.chunks_mut(LONG_TASK_ROWS * stride), cost, |rows| {
            // The first panel may overwrite the last factors, which are read first.
            for end in (1..=factors.len()).rev().step_by(LONG_STEPS) {
                let first = end.saturating_sub(LONG_STEPS);
                let pass = factors.start + first..factors.start + end;
                let limbs = |row: &[u64]| Limbs::new(field, row[pass.clone()].iter().map(|c| field.neg(c)));
                let left: Vec<Limbs> = rows.chunks_exact(stride).map(limbs).collect();
                let cost = (left.len() * pass.len() * (stride - start)) as f64 * self.product_cost();
                let tasks = (start..stride).step_by(width).zip(panels(rows, stride, start..stride, width));
                parallel::for_each(tasks, cost, |(column, mut panel)| {
                    let right = &basis[first * stride + column..];
                    self.1.run(LongProduct { field, rows: &mut panel, left: &left, right, stride });
                    context.check()
                })?;
            }
            Ok(())
        })
    }

    fn sweep(&self, slots: &mut [u64], width: usize, target: usize, starts: &[usize], terms: &[(u32, u64)]) {
        self.1.run(LongSweep { field: &self.0, slots, width, target, starts, terms });
    }
}
