//! AVX2 and AVX-512 vectors.

use std::arch::x86_64::*;

use super::check::SelfCheck;
use super::{Job, Vector};

#[target_feature(enable = "avx2")]
pub(super) fn run_avx2(job: impl Job) {
    job.run::<Avx2>();
}

#[target_feature(enable = "avx512f,avx512bw")]
pub(super) fn run_avx512(job: impl Job) {
    job.run::<Avx512>();
}

/// The compiler joins each [`Vector::dot16`] and the addition after it into one instruction.
#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
pub(super) fn run_vnni(job: impl Job) {
    job.run::<Avx512>();
}

pub(super) fn has_avx512() -> bool {
    is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512bw")
}

/// Whether the processor has AVX-512, and each operation gives there what its portable twin gives.
pub(super) fn has_sound_avx512() -> bool {
    let mut agrees = false;
    if has_avx512() {
        // SAFETY: the instructions were just detected.
        unsafe { run_avx512(SelfCheck(&mut agrees)) };
    }
    agrees
}

macro_rules! instructions {
    ($(fn $name:ident $parameters:tt -> $output:ty { $body:expr })*) => {$(
        #[inline(always)]
        fn $name $parameters -> $output {
            // SAFETY: the vector types are private to this file and named only by the functions `run_…`,
            // whose callers have detected the instructions. None of these touches memory.
            unsafe { $body }
        }
    )*};
}

macro_rules! prefetch {
    () => {
        #[inline(always)]
        fn prefetch<W>(address: *const W) {
            // SAFETY: a prefetch never faults, whatever the address, and every x86-64 processor has it.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
        }
    };
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx2(__m256i);

impl Vector for Avx2 {
    prefetch!();
    instructions! {
        fn splat32(x: i32) -> Self { Self(_mm256_set1_epi32(x)) }
        fn splat64(x: i64) -> Self { Self(_mm256_set1_epi64x(x)) }
        fn and(self, other: Self) -> Self { Self(_mm256_and_si256(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(_mm256_or_si256(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self(_mm256_add_epi32(self.0, other.0)) }
        fn add64(self, other: Self) -> Self { Self(_mm256_add_epi64(self.0, other.0)) }
        fn xor(self, other: Self) -> Self { Self(_mm256_xor_si256(self.0, other.0)) }
        fn wrapping_add64(self, other: Self) -> Self { Self(_mm256_add_epi64(self.0, other.0)) }
        fn wrapping_sub64(self, other: Self) -> Self { Self(_mm256_sub_epi64(self.0, other.0)) }
        fn shift_left64(self, bits: u32) -> Self { Self(_mm256_sllv_epi64(self.0, Self::splat64(bits.into()).0)) }
        fn shift_right64(self, bits: u32) -> Self { Self(_mm256_srlv_epi64(self.0, Self::splat64(bits.into()).0)) }
        fn mul32(self, other: Self) -> Self { Self(_mm256_mullo_epi32(self.0, other.0)) }
        fn greater32(self, other: Self) -> Self { Self(_mm256_cmpgt_epi32(self.0, other.0)) }
        fn dot16(self, other: Self) -> Self { Self(_mm256_madd_epi16(self.0, other.0)) }
        fn mul_halves(self, other: Self) -> Self { Self(_mm256_mul_epi32(self.0, other.0)) }
        fn high_halves(self) -> Self { Self(_mm256_srli_epi64::<32>(self.0)) }
        fn interleave16(self, other: Self) -> [Self; 2] {
            [Self(_mm256_unpacklo_epi16(self.0, other.0)), Self(_mm256_unpackhi_epi16(self.0, other.0))]
        }
        fn pack32(self, other: Self) -> Self { Self(_mm256_packs_epi32(self.0, other.0)) }
        fn scale32(self, factor: f32) -> Self {
            Self(_mm256_cvtps_epi32(_mm256_mul_ps(_mm256_cvtepi32_ps(self.0), _mm256_set1_ps(factor))))
        }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512(__m512i);

impl Vector for Avx512 {
    prefetch!();
    instructions! {
        fn splat32(x: i32) -> Self { Self(_mm512_set1_epi32(x)) }
        fn splat64(x: i64) -> Self { Self(_mm512_set1_epi64(x)) }
        fn and(self, other: Self) -> Self { Self(_mm512_and_si512(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(_mm512_or_si512(self.0, other.0)) }
        fn add32(self, other: Self) -> Self { Self(_mm512_add_epi32(self.0, other.0)) }
        fn add64(self, other: Self) -> Self { Self(_mm512_add_epi64(self.0, other.0)) }
        fn xor(self, other: Self) -> Self { Self(_mm512_xor_si512(self.0, other.0)) }
        fn wrapping_add64(self, other: Self) -> Self { Self(_mm512_add_epi64(self.0, other.0)) }
        fn wrapping_sub64(self, other: Self) -> Self { Self(_mm512_sub_epi64(self.0, other.0)) }
        fn shift_left64(self, bits: u32) -> Self { Self(_mm512_sllv_epi64(self.0, Self::splat64(bits.into()).0)) }
        fn shift_right64(self, bits: u32) -> Self { Self(_mm512_srlv_epi64(self.0, Self::splat64(bits.into()).0)) }
        fn mul32(self, other: Self) -> Self { Self(_mm512_mullo_epi32(self.0, other.0)) }
        fn greater32(self, other: Self) -> Self {
            Self(_mm512_maskz_set1_epi32(_mm512_cmpgt_epi32_mask(self.0, other.0), -1))
        }
        fn dot16(self, other: Self) -> Self { Self(_mm512_madd_epi16(self.0, other.0)) }
        fn mul_halves(self, other: Self) -> Self { Self(_mm512_mul_epi32(self.0, other.0)) }
        fn high_halves(self) -> Self { Self(_mm512_srli_epi64::<32>(self.0)) }
        fn interleave16(self, other: Self) -> [Self; 2] {
            [Self(_mm512_unpacklo_epi16(self.0, other.0)), Self(_mm512_unpackhi_epi16(self.0, other.0))]
        }
        fn pack32(self, other: Self) -> Self { Self(_mm512_packs_epi32(self.0, other.0)) }
        fn scale32(self, factor: f32) -> Self {
            Self(_mm512_cvtps_epi32(_mm512_mul_ps(_mm512_cvtepi32_ps(self.0), _mm512_set1_ps(factor))))
        }
    }
}
