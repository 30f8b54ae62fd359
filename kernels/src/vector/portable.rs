//! Vectors as plain arrays: the kernel of every other processor, and the twin that tests compare with.
//!
//! Sums and products use the checked operators, so a build with overflow checks tests every overflow bound.

use super::{Job, Vector};

/// `N` lanes of 32 bits, for `N` a multiple of 4.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Portable<const N: usize>([i32; N]);

#[inline(never)]
pub(super) fn run<const N: usize>(job: impl Job) {
    job.run::<Portable<N>>();
}

// The lane order of 16-bit words is that of memory.
const FIRST_HALF: u32 = if cfg!(target_endian = "little") { 0 } else { 16 };

#[inline(always)]
fn half(lane: i32, k: usize) -> i32 {
    i32::from((lane >> (FIRST_HALF ^ (16 * k as u32))) as i16)
}

#[inline(always)]
pub(super) fn pair(first: i32, second: i32) -> i32 {
    (first & 0xffff) << FIRST_HALF | (second & 0xffff) << (16 - FIRST_HALF)
}

impl<const N: usize> Portable<N> {
    #[inline(always)]
    fn from_fn32(lane: impl Fn(usize) -> i32) -> Self {
        let mut lanes = [0; N];
        for (i, value) in lanes.iter_mut().enumerate() {
            *value = lane(i);
        }
        Self(lanes)
    }

    /// `lane` is given the index of the low half.
    #[inline(always)]
    fn from_fn64(lane: impl Fn(usize) -> i64) -> Self {
        let mut lanes = [0; N];
        for i in 0..N / 2 {
            let value = lane(2 * i);
            (lanes[2 * i], lanes[2 * i + 1]) = (value as i32, (value >> 32) as i32);
        }
        Self(lanes)
    }

    #[inline(always)]
    fn lane64(&self, i: usize) -> i64 {
        i64::from(self.0[i + 1]) << 32 | i64::from(self.0[i] as u32)
    }
}

impl<const N: usize> Vector for Portable<N> {
    #[inline(always)]
    fn splat32(x: i32) -> Self {
        Self([x; N])
    }

    #[inline(always)]
    fn splat64(x: i64) -> Self {
        Self::from_fn64(|_| x)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self::from_fn32(|i| self.0[i] & other.0[i])
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self::from_fn32(|i| self.0[i] | other.0[i])
    }

    #[inline(always)]
    fn add32(self, other: Self) -> Self {
        Self::from_fn32(|i| self.0[i] + other.0[i])
    }

    #[inline(always)]
    fn add64(self, other: Self) -> Self {
        Self::from_fn64(|i| self.lane64(i) + other.lane64(i))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self::from_fn32(|i| self.0[i] ^ other.0[i])
    }

    #[inline(always)]
    fn wrapping_add64(self, other: Self) -> Self {
        Self::from_fn64(|i| self.lane64(i).wrapping_add(other.lane64(i)))
    }

    #[inline(always)]
    fn wrapping_sub64(self, other: Self) -> Self {
        Self::from_fn64(|i| self.lane64(i).wrapping_sub(other.lane64(i)))
    }

    #[inline(always)]
    fn shift_left64(self, bits: u32) -> Self {
        Self::from_fn64(|i| self.lane64(i) << bits)
    }

    #[inline(always)]
    fn shift_right64(self, bits: u32) -> Self {
        Self::from_fn64(|i| (self.lane64(i) as u64 >> bits) as i64)
    }

    #[inline(always)]
    fn mul32(self, other: Self) -> Self {
        Self::from_fn32(|i| self.0[i] * other.0[i])
    }

    #[inline(always)]
    fn greater32(self, other: Self) -> Self {
        Self::from_fn32(|i| -i32::from(self.0[i] > other.0[i]))
    }

    #[inline(always)]
    fn dot16(self, other: Self) -> Self {
        Self::from_fn32(|i| half(self.0[i], 0) * half(other.0[i], 0) + half(self.0[i], 1) * half(other.0[i], 1))
    }

    #[inline(always)]
    fn mul_halves(self, other: Self) -> Self {
        Self::from_fn64(|i| i64::from(self.0[i]) * i64::from(other.0[i]))
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        Self::from_fn64(|i| i64::from(self.0[i + 1] as u32))
    }

    #[inline(always)]
    fn interleave16(self, other: Self) -> [Self; 2] {
        let lane = |i: usize, offset: usize| {
            let source = i / 4 * 4 + offset + i % 4 / 2;
            pair(half(self.0[source], i % 2), half(other.0[source], i % 2))
        };
        [Self::from_fn32(|i| lane(i, 0)), Self::from_fn32(|i| lane(i, 2))]
    }

    #[inline(always)]
    fn pack32(self, other: Self) -> Self {
        Self::from_fn32(|i| {
            let (source, first) = (if i % 4 < 2 { &self.0 } else { &other.0 }, i / 4 * 4 + i % 2 * 2);
            pair(source[first], source[first + 1])
        })
    }

    #[inline(always)]
    fn scale32(self, factor: f32) -> Self {
        // Adding 1.5 · 2^23 rounds a number below 2^22 to the nearest integer, and leaves it in the low bits.
        const SHIFT: f32 = 12_582_912.0;
        Self::from_fn32(|i| (self.0[i] as f32 * factor + SHIFT).to_bits() as i32 - SHIFT.to_bits() as i32)
    }
}
