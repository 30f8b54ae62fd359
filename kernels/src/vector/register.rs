//! What an instruction set must offer, and what an inner loop is.

use bytemuck::Pod;

/// A machine integer that holds a centred residue.
pub(crate) trait Word: Pod + Default + PartialEq + Into<i32> + Send + Sync + 'static {
    /// `x`, which must fit.
    fn truncate(x: i32) -> Self;
}

impl Word for i16 {
    #[inline(always)]
    fn truncate(x: i32) -> Self {
        x as i16
    }
}

impl Word for i32 {
    #[inline(always)]
    fn truncate(x: i32) -> Self {
        x
    }
}

/// A register of signed integers. The suffix of an operation is the width of its lanes.
///
/// Implementors are plain bits, like [`Pod`].
pub(crate) trait Vector: Copy {
    fn splat32(x: i32) -> Self;
    fn splat64(x: i64) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn add32(self, other: Self) -> Self;
    fn add64(self, other: Self) -> Self;
    fn wrapping_add64(self, other: Self) -> Self;
    fn wrapping_sub64(self, other: Self) -> Self;
    /// Shifts by fewer than 64 bits, which bring in zeros.
    fn shift_left64(self, bits: u32) -> Self;
    fn shift_right64(self, bits: u32) -> Self;
    fn mul32(self, other: Self) -> Self;
    /// All ones where `self > other`.
    fn greater32(self, other: Self) -> Self;
    /// In each 32-bit lane, the dot product of the two pairs of 16-bit halves.
    fn dot16(self, other: Self) -> Self;
    /// In each 64-bit lane, the product of the signed low halves.
    fn mul_halves(self, other: Self) -> Self;
    /// In each 64-bit lane, the high half moved down, under zeros.
    fn high_halves(self) -> Self;
    /// Within each 128 bits, the 16-bit lanes of the two taken in turn: the first four pairs, and the last four.
    fn interleave16(self, other: Self) -> [Self; 2];
    /// Within each 128 bits, the 32-bit lanes of `self` and then of `other`, which must fit in 16 bits.
    fn pack32(self, other: Self) -> Self;
    /// The 32-bit lanes times `factor` in single precision, rounded to the nearest integer, which must be below 2^22.
    fn scale32(self, factor: f32) -> Self;

    /// Asks for the cache line at this address, which need not be valid.
    #[inline(always)]
    fn prefetch<W>(_address: *const W) {}

    /// The first words of the slice.
    #[inline(always)]
    fn load<W: Pod>(words: &[W]) -> Self {
        assert!(size_of_val(words) >= size_of::<Self>());
        // SAFETY: the slice is long enough, and any bits are a vector.
        unsafe { words.as_ptr().cast::<Self>().read_unaligned() }
    }

    /// Overwrites the first words of the slice.
    #[inline(always)]
    fn store<W: Pod>(self, words: &mut [W]) {
        assert!(size_of_val(words) >= size_of::<Self>());
        // SAFETY: the slice is long enough, and any bits are words.
        unsafe { words.as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }
}

/// An inner loop. `run` and all that it calls must be `#[inline(always)]`, to be compiled for each instruction set.
pub(crate) trait Job {
    /// Whether it adds up [`Vector::dot16`], for which some processors have one instruction.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    const SUMS_DOTS: bool = false;

    fn run<V: Vector>(self);
}
