//! The sparse inner loop: sums of multiples of slots, over all terms or over those whose slots are not 0.

use super::loops::{fold_all, lanes};
use super::{Job, Scheme, Vector};
use crate::tuning::{PREFETCH_BYTES, PREFETCH_SIFTED_TERMS, PREFETCH_TERMS};

/// For each list of terms `(source, factor)` in turn: `slot[target] += Σ factor · slot[source]`, then `target += 1`.
pub(crate) struct Sweep<'a, S: Scheme> {
    pub scheme: S,
    pub slots: &'a mut [S::Word],
    /// The words in a slot: 1, 2 or 4 vectors.
    pub width: usize,
    pub target: usize,
    /// List `k` is `terms[starts[k]..starts[k + 1]]`.
    pub starts: &'a [usize],
    pub terms: &'a [(u32, S::Word)],
}

impl<S: Scheme> Job for Sweep<'_, S> {
    const SUMS_DOTS: bool = S::TERMS == 2;

    #[inline(always)]
    fn run<V: Vector>(self) {
        match self.width / lanes::<S, V>() {
            1 => self.run_with::<V, 1, false>(),
            2 if size_of_val(self.slots) > PREFETCH_BYTES => self.run_with::<V, 2, true>(),
            2 => self.run_with::<V, 2, false>(),
            _ if size_of_val(self.slots) > PREFETCH_BYTES => self.run_with::<V, 4, true>(),
            _ => self.run_with::<V, 4, false>(),
        }
    }
}

impl<S: Scheme> Sweep<'_, S> {
    #[inline(always)]
    fn run_with<V: Vector, const N: usize, const PREFETCH: bool>(self) {
        let scheme = self.scheme;
        assert_eq!(self.width, N * lanes::<S, V>());
        for (target, list) in (self.target..).zip(self.starts.windows(2)) {
            let terms = &self.terms[list[0]..list[1]];
            if terms.is_empty() {
                continue;
            }
            let mut sums = Self::load::<V, N>(self.slots, target);
            // Each run ends in a fold, so that the inner loop has no branch and its sums stay in registers.
            let run_length = scheme.steps().min(if PREFETCH { PREFETCH_TERMS / S::TERMS } else { 1 << 20 }) * S::TERMS;
            for (k, run) in terms.chunks(run_length).enumerate() {
                if PREFETCH {
                    let ahead = self.terms.get(list[0] + k * run_length + PREFETCH_TERMS..).unwrap_or_default();
                    for &(source, _) in &ahead[..ahead.len().min(run.len())] {
                        Self::prefetch::<V, N>(self.slots, source);
                    }
                }
                let steps = run.chunks_exact(S::TERMS);
                if let &[last] = steps.remainder() {
                    sums = Self::add_terms(sums, self.slots, last, (last.0, S::Word::default()));
                }
                for step in steps {
                    sums = Self::add_terms(sums, self.slots, step[0], step[S::TERMS - 1]);
                }
                fold_all(scheme, &mut sums);
            }
            Self::store(scheme, sums, self.slots, target);
        }
    }

    #[inline(always)]
    fn load<V: Vector, const N: usize>(slots: &[S::Word], slot: usize) -> [[V; 2]; N] {
        let (lanes, mut sums) = (lanes::<S, V>(), [[V::splat32(0); 2]; N]);
        let words = &slots[slot * N * lanes..][..N * lanes];
        for (i, sums) in sums.iter_mut().enumerate() {
            *sums = S::start(V::load(&words[i * lanes..]), 1);
        }
        sums
    }

    /// Says whether the slot is now other than 0.
    #[inline(always)]
    fn store<V: Vector, const N: usize>(scheme: S, sums: [[V; 2]; N], slots: &mut [S::Word], slot: usize) -> bool {
        let lanes = lanes::<S, V>();
        let (words, mut any) = (&mut slots[slot * N * lanes..][..N * lanes], V::splat32(0));
        for (i, sums) in sums.iter().enumerate() {
            let vector = scheme.finish(*sums);
            vector.store(&mut words[i * lanes..]);
            any = any.or(vector);
        }
        let mut bits = [0u64; 8];
        any.store(&mut bits);
        bits != [0; 8]
    }

    #[inline(always)]
    fn prefetch<V: Vector, const N: usize>(slots: &[S::Word], source: u32) {
        let slot = slots.as_ptr().wrapping_add(source as usize * N * lanes::<S, V>()).cast::<[u8; 64]>();
        for line in 0..(N * size_of::<V>()).div_ceil(64) {
            V::prefetch(slot.wrapping_add(line));
        }
    }

    #[inline(always)]
    fn add_terms<V: Vector, const N: usize>(
        mut sums: [[V; 2]; N],
        slots: &[S::Word],
        first: (u32, S::Word),
        second: (u32, S::Word),
    ) -> [[V; 2]; N] {
        let lanes = lanes::<S, V>();
        let cell = V::splat32(S::cell(first.1.into(), second.1.into()));
        let (first, second) = (first.0 as usize * N * lanes, second.0 as usize * N * lanes);
        let (first, second) = (&slots[first..first + N * lanes], &slots[second..second + N * lanes]);
        for (i, sums) in sums.iter_mut().enumerate() {
            let operands = S::spread(V::load(&first[i * lanes..]), V::load(&second[i * lanes..]));
            *sums = [S::step(sums[0], operands[0], cell), S::step(sums[1], operands[1], cell)];
        }
        sums
    }
}

/// A [`Sweep`] that leaves out the terms whose sources are not marked as reached, and marks the targets that are not 0.
pub(crate) struct SiftingSweep<'a, S: Scheme> {
    pub sweep: Sweep<'a, S>,
    pub is_reached: &'a mut [bool],
    /// Grows by the number of terms that were not left out.
    pub kept: &'a mut usize,
}

impl<S: Scheme> Job for SiftingSweep<'_, S> {
    const SUMS_DOTS: bool = S::TERMS == 2;

    #[inline(always)]
    fn run<V: Vector>(self) {
        match self.sweep.width / lanes::<S, V>() {
            1 => self.run_with::<V, 1>(),
            2 => self.run_with::<V, 2>(),
            _ => self.run_with::<V, 4>(),
        }
    }
}

impl<S: Scheme> SiftingSweep<'_, S> {
    /// The terms are sifted into the bits of a word, which takes neither a store nor a branch.
    #[inline(always)]
    fn run_with<V: Vector, const N: usize>(self) {
        let SiftingSweep { sweep: Sweep { scheme, slots, width, target, starts, terms }, is_reached, kept } = self;
        assert_eq!(width, N * lanes::<S, V>());
        for (target, list) in (target..).zip(starts.windows(2)) {
            let (mut sums, mut room, before) = (Sweep::<S>::load::<V, N>(slots, target), scheme.steps(), *kept);
            for group in terms[list[0]..list[1]].chunks(u64::BITS as usize) {
                // The terms are too many for a cache, and the processor does not foresee them in this order.
                let ahead = group.as_ptr().wrapping_add(PREFETCH_SIFTED_TERMS).cast::<[u8; 64]>();
                for line in 0..size_of::<[(u32, S::Word); u64::BITS as usize]>() / 64 {
                    V::prefetch(ahead.wrapping_add(line));
                }
                let (eights, rest) = group.as_chunks::<8>();
                let mut bits = 0u64;
                for term in rest.iter().rev() {
                    bits = 2 * bits + u64::from(is_reached[term.0 as usize]);
                }
                for eight in eights.iter().rev() {
                    for term in eight.iter().rev() {
                        bits = 2 * bits + u64::from(is_reached[term.0 as usize]);
                    }
                }
                *kept += bits.count_ones() as usize;
                while bits != 0 {
                    if room == 0 {
                        fold_all(scheme, &mut sums);
                        room = scheme.steps();
                    }
                    room -= 1;
                    let first = group[bits.trailing_zeros() as usize];
                    bits &= bits - 1;
                    let mut second = (first.0, S::Word::default());
                    if S::TERMS == 2 && bits != 0 {
                        second = group[bits.trailing_zeros() as usize];
                        bits &= bits - 1;
                    }
                    sums = Sweep::<S>::add_terms(sums, slots, first, second);
                }
            }
            if *kept > before {
                is_reached[target] = Sweep::store(scheme, sums, slots, target);
            }
        }
    }
}
