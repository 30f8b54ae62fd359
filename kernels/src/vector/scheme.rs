//! Dot products of centred residues in vector registers, with delayed reduction.
//!
//! One vector of words is accumulated in two vectors of double width. A *step* adds the products of
//! [`Scheme::TERMS`] vectors with as many scalars. After [`Scheme::steps`] of them a *fold* makes room again.

use super::portable::pair;
use super::{Vector, Word};

/// The arithmetic modulo one prime. Words are below `p` in absolute value, so 0 alone stands for zero.
pub(crate) trait Scheme: Copy + Send + Sync {
    type Word: Word;
    /// The products that one step adds to each lane: 1 or 2.
    const TERMS: usize;

    /// The steps that may follow `start` or `fold`.
    fn steps(&self) -> usize;
    /// The scalars of one step. With one term, the second is ignored here and in `spread`.
    fn cell(first: i32, second: i32) -> i32;
    /// The vectors of one step, laid out for the two accumulators.
    fn spread<V: Vector>(first: V, second: V) -> [V; 2];
    /// `sum + operand · cell`.
    fn step<V: Vector>(sum: V, operand: V, cell: V) -> V;
    /// The sum of two accumulators that are folded, or fresh from `start`. A fold must follow.
    fn add<V: Vector>(first: V, second: V) -> V;
    /// A small number congruent to `sum`.
    fn fold<V: Vector>(&self, sum: V) -> V;
    /// The accumulators as words.
    fn finish<V: Vector>(&self, sums: [V; 2]) -> V;

    /// Accumulators that hold `words · factor`. Unless the factor is 1, this counts as a step.
    #[inline(always)]
    fn start<V: Vector>(words: V, factor: i32) -> [V; 2] {
        let (zero, cell) = (V::splat32(0), V::splat32(Self::cell(factor, 0)));
        let [low, high] = Self::spread(words, zero);
        [Self::step(zero, low, cell), Self::step(zero, high, cell)]
    }
}

fn centred_remainder(x: i128, p: u64) -> i32 {
    let p = i128::from(p);
    ((x + p / 2) % p - p / 2) as i32
}

/// Primes below 2^16: 16-bit words, two products per lane and instruction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Narrow {
    p: i32,
    /// 2^16 modulo p.
    radix: i32,
    reciprocal: f32,
    steps: usize,
}

impl Narrow {
    pub(crate) fn new(p: u64) -> Option<Self> {
        (p < 1 << 16).then(|| {
            let radix = centred_remainder(1 << 16, p);
            // A fold leaves high · radix + low, with |high| ≤ 2^15 and low < 2^16.
            let folded = (radix.abs() << 15) + (1 << 16);
            // `finish` rounds three times with relative error 2^-24, so it misses the centred residue by
            // less than folded / 2^22, which is below p / 2.
            let largest = (((p as i64) << 21) + i64::from(folded)) >> 22;
            // At least 2 below 2^15, and at least 1 above: as p nears 2^16, the radix 2^16 − p shrinks.
            let steps = (i64::from(i32::MAX - folded) / (2 * largest * largest)) as usize;
            Self { p: p as i32, radix, reciprocal: 1.0 / p as f32, steps }
        })
    }

    #[inline(always)]
    fn residues<V: Vector>(&self, sum: V) -> V {
        let sum = self.fold(sum);
        sum.add32(sum.scale32(self.reciprocal).mul32(V::splat32(-self.p)))
    }
}

impl Scheme for Narrow {
    type Word = i16;
    const TERMS: usize = 2;

    #[inline(always)]
    fn steps(&self) -> usize {
        self.steps
    }

    #[inline(always)]
    fn cell(first: i32, second: i32) -> i32 {
        pair(first, second)
    }

    #[inline(always)]
    fn spread<V: Vector>(first: V, second: V) -> [V; 2] {
        first.interleave16(second)
    }

    #[inline(always)]
    fn step<V: Vector>(sum: V, operand: V, cell: V) -> V {
        sum.add32(operand.dot16(cell))
    }

    #[inline(always)]
    fn add<V: Vector>(first: V, second: V) -> V {
        first.add32(second)
    }

    #[inline(always)]
    fn fold<V: Vector>(&self, sum: V) -> V {
        sum.and(V::splat32(0xffff)).add32(sum.dot16(V::splat32(self.radix << 16)))
    }

    #[inline(always)]
    fn finish<V: Vector>(&self, [low, high]: [V; 2]) -> V {
        self.residues(low).pack32(self.residues(high))
    }
}

/// Odd primes below 2^31: 32-bit words in (−p/2, p/2), with the even and the odd lanes summed apart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide {
    p: i32,
    /// 2^32 modulo p.
    radix: i32,
    /// 2^64 modulo p.
    radix_squared: i32,
    /// −1/p modulo 2^32.
    montgomery: i32,
    steps: usize,
}

impl Wide {
    pub(crate) fn new(p: u64) -> Option<Self> {
        (p < 1 << 31 && p % 2 == 1).then(|| {
            let (radix, radix_squared) = (centred_remainder(1 << 32, p), centred_remainder(1 << 64, p));
            // A fold leaves high · radix + low, with |high| ≤ 2^31 and low < 2^32; `finish` adds 2^31.
            let room = i64::MAX - (i64::from(radix.abs()) << 31) - (1 << 33);
            // At least 5, as room > 2^63 − 2^61 − 2^34 and p / 2 < 2^30.
            let steps = (room / (p as i64 / 2).pow(2)).min(1 << 30) as usize;
            // Newton's iteration doubles the correct low bits of 1/p, and p itself has three.
            let p = p as i32;
            let inverse = (0..4).fold(p, |x, _| x.wrapping_mul(2i32.wrapping_sub(p.wrapping_mul(x))));
            Self { p, radix, radix_squared, montgomery: inverse.wrapping_neg(), steps }
        })
    }

    /// Residues in (−p, p) in the high halves, over zeros.
    #[inline(always)]
    fn residues<V: Vector>(&self, sum: V) -> V {
        // With sum = high · 2^32 + low and both signed, t ≡ sum · 2^32 and |t| < 2^31 · p.
        let high = sum.add64(V::splat64(1 << 31)).high_halves();
        let t = high.mul_halves(V::splat32(self.radix_squared)).add64(sum.mul_halves(V::splat32(self.radix)));
        // Montgomery's reduction adds the multiple of p, at most 2^31 · p, that clears the low half.
        t.add64(t.mul_halves(V::splat32(self.montgomery)).mul_halves(V::splat32(self.p)))
    }
}

impl Scheme for Wide {
    type Word = i32;
    const TERMS: usize = 1;

    #[inline(always)]
    fn steps(&self) -> usize {
        self.steps
    }

    #[inline(always)]
    fn cell(first: i32, _: i32) -> i32 {
        first
    }

    #[inline(always)]
    fn spread<V: Vector>(first: V, _: V) -> [V; 2] {
        [first, first.high_halves()]
    }

    #[inline(always)]
    fn step<V: Vector>(sum: V, operand: V, cell: V) -> V {
        sum.add64(operand.mul_halves(cell))
    }

    #[inline(always)]
    fn add<V: Vector>(first: V, second: V) -> V {
        first.add64(second)
    }

    #[inline(always)]
    fn fold<V: Vector>(&self, sum: V) -> V {
        sum.and(V::splat64(0xffff_ffff)).add64(sum.high_halves().mul_halves(V::splat32(self.radix)))
    }

    #[inline(always)]
    fn finish<V: Vector>(&self, [even, odd]: [V; 2]) -> V {
        let r = self.residues(even).high_halves().or(self.residues(odd));
        let above = r.greater32(V::splat32(self.p / 2)).and(V::splat32(-self.p));
        let below = V::splat32(-self.p / 2).greater32(r).and(V::splat32(self.p));
        r.add32(above.or(below))
    }
}
