//! The inner loops for primes from 2^31 to 2^63, whose residues fill 64 bits.
//!
//! No instruction multiplies such lanes. So a word is two halves, w = w₀ + 2^32·w₁, and a factor c comes as c and
//! 2^32·c modulo p, each in three limbs of 21 bits. Then c·w is congruent to six products of 52 bits, in three sums.

use super::{Job, Vector};
use crate::PrimeField;

const LIMB_BITS: u32 = 21;
/// The rows of a product whose sums are in registers together.
const TILE_ROWS: usize = 3;
/// Each step adds less than 2^53 to a sum, so 512 fit. Half as many keep the right factor in the cache.
pub(crate) const LONG_STEPS: usize = 256;
/// Flipping these bits takes 2^31 from each half of a word, which makes it signed.
const BIAS: u64 = 1 << 31 | 1 << 63;

/// One row of the left factor of a [`LongProduct`].
pub(crate) struct Limbs {
    factors: Vec<[[i32; 3]; 2]>,
    /// What the bias takes from each sum, and a multiple of p that keeps it positive.
    offset: u128,
}

impl Limbs {
    /// For at most [`LONG_STEPS`] residues.
    pub(crate) fn new(field: &PrimeField, row: impl Iterator<Item = u64>) -> Self {
        let (p, mut sum) = (u128::from(field.modulus()), 0);
        let limbs = |c: u64| [0, 1, 2].map(|k| ((c >> (k * LIMB_BITS)) % (1 << LIMB_BITS)) as i32);
        let factors = row.map(|c| {
            let shifted = field.reduce_wide(u128::from(c) << 32);
            sum += u128::from(c) + u128::from(shifted);
            [limbs(c), limbs(shifted)]
        });
        let factors = factors.collect();
        Limbs { factors, offset: (sum << 31) + (p << 42) }
    }
}

/// `rows += left · right`.
pub(crate) struct LongProduct<'a, 'b> {
    pub field: &'a PrimeField,
    /// Rows of one length.
    pub rows: &'a mut [&'b mut [u64]],
    pub left: &'a [Limbs],
    /// Row `k` of the right factor starts at `k · stride`.
    pub right: &'a [u64],
    pub stride: usize,
}

impl Job for LongProduct<'_, '_> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let (lanes, depth, zero) = (size_of::<V>() / 8, self.left[0].factors.len(), V::splat32(0));
        let mut strip = vec![[zero; 2]; depth];
        for first in (0..self.rows[0].len()).step_by(lanes) {
            for (k, halves) in strip.iter_mut().enumerate() {
                let words = V::load(&self.right[k * self.stride + first..]).xor(V::splat64(BIAS as i64));
                *halves = [words, words.high_halves()];
            }
            for (tile, left) in self.rows.chunks_mut(TILE_ROWS).zip(self.left.chunks(TILE_ROWS)) {
                // The last row stands in for those that are missing.
                let factors: [_; TILE_ROWS] = std::array::from_fn(|i| &left[i.min(left.len() - 1)].factors[..depth]);
                let mut sums = [[zero; 3]; TILE_ROWS];
                for (k, halves) in strip.iter().enumerate() {
                    for (sums, factors) in sums.iter_mut().zip(factors) {
                        for (limb, sum) in sums.iter_mut().enumerate() {
                            let low = halves[0].mul_halves(V::splat32(factors[k][0][limb]));
                            *sum = sum.add64(low.add64(halves[1].mul_halves(V::splat32(factors[k][1][limb]))));
                        }
                    }
                }
                for ((row, left), sums) in tile.iter_mut().zip(left).zip(sums) {
                    let mut limbs = [[0u64; 8]; 3];
                    for (limb, sum) in limbs.iter_mut().zip(sums) {
                        sum.store(limb);
                    }
                    for (lane, word) in row[first..first + lanes].iter_mut().enumerate() {
                        let sum =
                            limbs.iter().rev().fold(0, |sum, limb| (sum << LIMB_BITS) + i128::from(limb[lane] as i64));
                        *word = self.field.reduce_wide((left.offset + u128::from(*word)).wrapping_add_signed(sum));
                    }
                }
            }
        }
    }
}

/// A sweep as in [`Sweep`](super::Sweep), for slots of at most [`LongSweep::WIDTH`] words.
///
/// The factors ±1, which are all that a differential has, need no product and go through the vectors.
pub(crate) struct LongSweep<'a> {
    pub field: &'a PrimeField,
    pub slots: &'a mut [u64],
    pub width: usize,
    pub target: usize,
    pub starts: &'a [usize],
    pub terms: &'a [(u32, u64)],
}

impl LongSweep<'_> {
    pub(crate) const WIDTH: usize = 16;
}

/// `sum + a · b`, kept below p · 2^64. Both summands are below that, and so below 2^127, if a < p.
#[inline(always)]
pub(crate) fn add_long_product(sum: u128, a: u64, b: u64, p: u64) -> u128 {
    let total = sum + u128::from(a) * u128::from(b);
    let high = (total >> 64) as u64;
    u128::from(high.min(high.wrapping_sub(p))) << 64 | u128::from(total as u64)
}

impl Job for LongSweep<'_> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let LongSweep { field, slots, width, terms, .. } = self;
        let (lanes, p) = (size_of::<V>() / 8, field.modulus());
        let (zero, modulus) = (V::splat32(0), V::splat64(p as i64));
        let mut products = Vec::new();
        for (target, list) in (self.target..).zip(self.starts.windows(2)) {
            let target = target * width;
            products.clear();
            for &(source, factor) in &terms[list[0]..list[1]] {
                let source = source as usize * width;
                if factor != 1 && factor != p - 1 {
                    products.push((source, factor));
                    V::prefetch(slots.as_ptr().wrapping_add(source));
                    V::prefetch(slots.as_ptr().wrapping_add(source + width - 1));
                    continue;
                }
                // With all bits set in `flip`, a − b is a + (b ^ flip) + 1. Without any, a + b − p is that with −p for 1.
                let (flip, shift) = if factor == 1 { (0, -(p as i64)) } else { (-1, 1) };
                for k in (0..width).step_by(lanes) {
                    let other = V::load(&slots[source + k..]).xor(V::splat64(flip)).wrapping_add64(V::splat64(shift));
                    let sum = V::load(&slots[target + k..]).wrapping_add64(other);
                    let is_negative = zero.wrapping_sub64(sum.shift_right64(63));
                    sum.wrapping_add64(is_negative.and(modulus)).store(&mut slots[target + k..]);
                }
            }
            if !products.is_empty() {
                (0..width).step_by(2).for_each(|lane| add_products(field, slots, &products, target, lane));
            }
        }
    }
}

/// Adds multiples of the slots that start at some places to another, in two lanes. Their sums of 192 bits fit the registers.
#[inline(always)]
fn add_products(field: &PrimeField, slots: &mut [u64], products: &[(usize, u64)], target: usize, lane: usize) {
    let mut sums = [0, 1].map(|k| (0u64, u128::from(slots[target + lane + k])));
    for &(source, factor) in products {
        for ((carries, sum), &word) in sums.iter_mut().zip(&slots[source + lane..source + lane + 2]) {
            let (total, carry) = sum.overflowing_add(u128::from(factor) * u128::from(word));
            (*carries, *sum) = (*carries + u64::from(carry), total);
        }
    }
    for (word, (carries, sum)) in slots[target + lane..].iter_mut().zip(sums) {
        // There are fewer carries than terms, and so fewer than p.
        let high = u128::from(carries) << 64 | sum >> 64;
        let high = if high < field.modulus().into() { high as u64 } else { field.reduce_wide(high) };
        *word = field.reduce_wide(u128::from(high) << 64 | u128::from(sum as u64));
    }
}
