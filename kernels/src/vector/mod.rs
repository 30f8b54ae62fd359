//! The vector kernels, and the choice between them at run time. All `unsafe` code of the crate is here.
//!
//! The inner loops are written once, over the trait [`Vector`]. AVX2, AVX-512, NEON and plain arrays implement it.

#![allow(unsafe_code)]

mod loops;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod portable;
mod scatter;
mod scheme;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::sync::OnceLock;

pub(crate) use loops::{Combine, Product, Sweep, TILE_ROWS};
use portable::Portable;
pub(crate) use scatter::{Multiple, Scatter, Settle};
pub(crate) use scheme::{Narrow, Scheme, Wide};

/// A machine integer that holds one centred residue. Every bit pattern is a value, and there is no padding.
pub(crate) trait Word: Copy + Default + PartialEq + Into<i32> + Send + Sync + 'static {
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
/// Implementors are plain bits, like [`Word`]s.
pub(crate) trait Vector: Copy {
    fn splat32(x: i32) -> Self;
    fn splat64(x: i64) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn add32(self, other: Self) -> Self;
    fn add64(self, other: Self) -> Self;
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
    fn load<W: Word>(words: &[W]) -> Self {
        assert!(size_of_val(words) >= size_of::<Self>());
        // SAFETY: the slice is long enough, and any bits are a vector.
        unsafe { words.as_ptr().cast::<Self>().read_unaligned() }
    }

    /// Overwrites the first words of the slice.
    #[inline(always)]
    fn store<W: Word>(self, words: &mut [W]) {
        assert!(size_of_val(words) >= size_of::<Self>());
        // SAFETY: the slice is long enough, and any bits are words.
        unsafe { words.as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }
}

/// An inner loop. `run` and all that it calls must be `#[inline(always)]`, to be compiled for each instruction set.
pub(crate) trait Job {
    fn run<V: Vector>(self);
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kernel(Instructions);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Instructions {
    Portable,
    /// The portable code at the width of AVX-512.
    #[cfg(test)]
    Portable512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    Neon,
}

impl Kernel {
    pub(crate) const PORTABLE: Self = Self(Instructions::Portable);

    /// The kernels that can run here, slowest first.
    pub(crate) fn available() -> Vec<Self> {
        [
            Some(Instructions::Portable),
            #[cfg(test)]
            Some(Instructions::Portable512),
            #[cfg(target_arch = "x86_64")]
            is_x86_feature_detected!("avx2").then_some(Instructions::Avx2),
            #[cfg(target_arch = "x86_64")]
            x86::has_sound_avx512().then_some(Instructions::Avx512),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Some(Instructions::Neon),
        ]
        .into_iter()
        .flatten()
        .map(Self)
        .collect()
    }

    /// The kernel that `WTATE_KERNEL` names if it can run here, and otherwise the fastest.
    pub(crate) fn selected() -> Self {
        static SELECTED: OnceLock<Kernel> = OnceLock::new();
        *SELECTED.get_or_init(|| {
            let (wanted, available) = (std::env::var("WTATE_KERNEL").unwrap_or_default(), Self::available());
            let named = available.iter().find(|kernel| kernel.name().eq_ignore_ascii_case(wanted.trim()));
            *named.or(available.last()).unwrap_or(&Self::PORTABLE)
        })
    }

    fn name(self) -> &'static str {
        self.description().0
    }

    /// The size of a vector.
    pub(crate) fn bytes(self) -> usize {
        self.description().1
    }

    /// Whether a large dense product with so many terms to a step is known to be faster here than in double precision.
    ///
    /// With one term, a step is two instructions for a fused one in floating point. It still measures faster on AVX2,
    /// where it needs no conversions. NEON has not been measured.
    pub(crate) fn beats_doubles(self, terms: usize) -> bool {
        matches!((self.name(), terms), ("avx2", _) | ("avx512" | "portable512", 2))
    }

    fn description(self) -> (&'static str, usize) {
        match self.0 {
            Instructions::Portable => ("portable", 32),
            #[cfg(test)]
            Instructions::Portable512 => ("portable512", 64),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => ("avx2", 32),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => ("avx512", 64),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Instructions::Neon => ("neon", 32),
        }
    }

    pub(crate) fn run(self, job: impl Job) {
        match self.0 {
            Instructions::Portable => portable::run::<8>(job),
            #[cfg(test)]
            Instructions::Portable512 => portable::run::<16>(job),
            // SAFETY: only `available` makes this value, after it has detected the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { x86::run_avx2(job) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => unsafe { x86::run_avx512(job) },
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Instructions::Neon => neon::run(job),
        }
    }
}

/// The name of the vector kernel in use: `portable`, `avx2`, `avx512` or `neon`.
///
/// It is the fastest that the processor has, unless the environment variable `WTATE_KERNEL` names another
/// that the processor has. Results do not depend on it.
pub fn vector_kernel() -> &'static str {
    Kernel::selected().name()
}

/// Compares each operation of a vector type with its portable twin, on scattered and extreme values.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
struct SelfCheck<'a>(&'a mut bool);

#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
impl SelfCheck<'_> {
    #[inline(always)]
    fn results<V: Vector>(input: &[i32; 32]) -> [[i32; 16]; 15] {
        let (a, b) = (V::load(input), V::load(&input[16..]));
        let (small, large) = (V::splat32(0x3fff), V::splat32(0x3fff_ffff));
        let centred = a.and(small).add32(V::splat32(-0x2000));
        let [low, high] = a.interleave16(b);
        let results = [
            a.and(b),
            a.or(V::splat64(-0x1234_5678_9abc)),
            a.and(large).add32(b.or(V::splat32(!0x3fff_ffff))),
            a.high_halves().add64(b.high_halves()),
            centred.mul32(b.and(small)),
            a.greater32(b),
            a.dot16(b.or(V::splat32(1))),
            a.mul_halves(b),
            a.high_halves(),
            low,
            high,
            centred.pack32(b.and(small)),
            a.scale32(-1.0 / 32003.0),
            centred.scale32(0.5),
            a.greater32(a),
        ];
        let mut output = [[0; 16]; 15];
        for (result, words) in results.iter().zip(&mut output) {
            result.store(words);
        }
        output
    }
}

impl Job for SelfCheck<'_> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let mut random = fastrand::Rng::with_seed(1);
        *self.0 = true;
        for round in 0..4 {
            let mut input = [0; 32].map(|_| random.i32(..));
            input[5 * round..][..4].copy_from_slice(&[i32::MIN, i32::MAX, -1, 0]);
            let (ours, twin) =
                (Self::results::<V>(std::hint::black_box(&input)), Self::results::<Portable<16>>(&input));
            let lanes = size_of::<V>() / 4;
            *self.0 &= ours.iter().zip(&twin).all(|(ours, twin)| ours[..lanes] == twin[..lanes]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_operation_agrees_with_its_portable_twin() {
        for kernel in Kernel::available() {
            let mut agrees = false;
            kernel.run(SelfCheck(&mut agrees));
            assert!(agrees, "{kernel:?}");
        }
    }

    #[test]
    #[cfg(target_arch = "aarch64")]
    fn neon_is_the_default_on_arm() {
        assert_eq!(Kernel::available().last().unwrap().name(), "neon");
    }

    #[test]
    #[cfg(target_arch = "x86_64")]
    fn avx512_passes_its_self_check_where_the_processor_has_it() {
        assert_eq!(x86::has_sound_avx512(), x86::has_avx512());
    }
}
