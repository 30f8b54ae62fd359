//! The check of an instruction set against the portable code.

use super::portable::Portable;
use super::{Job, Vector};

/// Compares each operation of a vector type with its portable twin, on scattered and extreme values.
pub(super) struct SelfCheck<'a>(pub &'a mut bool);

impl SelfCheck<'_> {
    #[inline(always)]
    fn results<V: Vector>(input: &[i32; 32]) -> [[i32; 16]; 20] {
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
            a.xor(b),
            a.wrapping_add64(b),
            a.wrapping_sub64(b),
            a.shift_left64(13),
            a.shift_right64(45),
        ];
        let mut output = [[0; 16]; 20];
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
