//! NEON vectors. One is a pair of registers, so that a tile of the product fills half of the 32 that there are, and a
//! slot of a sweep is four vectors, as on AVX2.

use std::arch::aarch64::*;

use super::{Job, Vector};

#[inline(never)]
pub(super) fn run(job: impl Job) {
    job.run::<Neon>();
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Neon([int32x4_t; 2]);

/// Evaluates an expression on the first registers of the vectors, and then on the second ones.
macro_rules! both {
    ($($name:ident = $vector:expr),* => $body:expr) => {
        // SAFETY: this file is compiled only for targets that have NEON. None of these instructions touches memory.
        unsafe { Neon([{ $(let $name = $vector.0[0];)* $body }, { $(let $name = $vector.0[1];)* $body }]) }
    };
}

impl Vector for Neon {
    #[inline(always)]
    fn splat32(x: i32) -> Self {
        both!(=> vdupq_n_s32(x))
    }

    #[inline(always)]
    fn splat64(x: i64) -> Self {
        both!(=> vreinterpretq_s32_s64(vdupq_n_s64(x)))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        both!(a = self, b = other => vandq_s32(a, b))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        both!(a = self, b = other => vorrq_s32(a, b))
    }

    #[inline(always)]
    fn add32(self, other: Self) -> Self {
        both!(a = self, b = other => vaddq_s32(a, b))
    }

    #[inline(always)]
    fn add64(self, other: Self) -> Self {
        both!(a = self, b = other => vreinterpretq_s32_s64(vaddq_s64(vreinterpretq_s64_s32(a), vreinterpretq_s64_s32(b))))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        both!(a = self, b = other => veorq_s32(a, b))
    }

    #[inline(always)]
    fn wrapping_add64(self, other: Self) -> Self {
        self.add64(other)
    }

    #[inline(always)]
    fn wrapping_sub64(self, other: Self) -> Self {
        both!(a = self, b = other => vreinterpretq_s32_s64(vsubq_s64(vreinterpretq_s64_s32(a), vreinterpretq_s64_s32(b))))
    }

    #[inline(always)]
    fn shift_left64(self, bits: u32) -> Self {
        both!(a = self => vreinterpretq_s32_u64(vshlq_u64(vreinterpretq_u64_s32(a), vdupq_n_s64(bits.into()))))
    }

    #[inline(always)]
    fn shift_right64(self, bits: u32) -> Self {
        both!(a = self => vreinterpretq_s32_u64(vshlq_u64(vreinterpretq_u64_s32(a), vdupq_n_s64(-i64::from(bits)))))
    }

    #[inline(always)]
    fn mul32(self, other: Self) -> Self {
        both!(a = self, b = other => vmulq_s32(a, b))
    }

    #[inline(always)]
    fn greater32(self, other: Self) -> Self {
        both!(a = self, b = other => vreinterpretq_s32_u32(vcgtq_s32(a, b)))
    }

    #[inline(always)]
    fn dot16(self, other: Self) -> Self {
        // The low halves of the lanes are multiplied, and then the high halves are multiplied and added. A tile of the
        // product narrows each operand once for all its rows.
        both!(a = self, b = other => {
            vmlal_s16(vmull_s16(vmovn_s32(a), vmovn_s32(b)), vshrn_n_s32::<16>(a), vshrn_n_s32::<16>(b))
        })
    }

    #[inline(always)]
    fn mul_halves(self, other: Self) -> Self {
        both!(a = self, b = other => {
            vreinterpretq_s32_s64(vmull_s32(vmovn_s64(vreinterpretq_s64_s32(a)), vmovn_s64(vreinterpretq_s64_s32(b))))
        })
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        both!(a = self => vreinterpretq_s32_u64(vshrq_n_u64::<32>(vreinterpretq_u64_s32(a))))
    }

    #[inline(always)]
    fn interleave16(self, other: Self) -> [Self; 2] {
        [
            both!(a = self, b = other => vreinterpretq_s32_s16(vzip1q_s16(vreinterpretq_s16_s32(a), vreinterpretq_s16_s32(b)))),
            both!(a = self, b = other => vreinterpretq_s32_s16(vzip2q_s16(vreinterpretq_s16_s32(a), vreinterpretq_s16_s32(b)))),
        ]
    }

    #[inline(always)]
    fn pack32(self, other: Self) -> Self {
        both!(a = self, b = other => vreinterpretq_s32_s16(vuzp1q_s16(vreinterpretq_s16_s32(a), vreinterpretq_s16_s32(b))))
    }

    #[inline(always)]
    fn scale32(self, factor: f32) -> Self {
        both!(a = self => vcvtnq_s32_f32(vmulq_n_f32(vcvtq_f32_s32(a), factor)))
    }
}
