//! Sums of products in GF(p^k), by additions alone.
//!
//! A factor is f = Σ_i Σ_b f_(i,b) · 2^b · a^i, with bits f_(i,b). Call P_(i,b) = Σ_t f_(t,i,b) · x_t a *plane*. Then
//!
//! ```text
//! Σ_t f_t · x_t = Σ_i a^i · Σ_b 2^b · P_(i,b),
//! ```
//!
//! by Horner's rule in a and in 2. A product takes one addition of words for each set bit of its factor. All loops run
//! over the words of a slot, and the compiler turns them into vector instructions.

use crate::field::galois::{Lanes, Spread};
use crate::tuning::PLANE_GROUPS;
use crate::vector::{Job, Vector};

/// The terms of a group are the bits of a word.
const GROUP: usize = u64::BITS as usize;

/// `slot += Σ factor · words[source · stride..]` over the terms `(source, factor)`.
pub(super) struct AddTerms<'a, const N: usize> {
    pub spread: &'a Spread,
    pub slot: &'a mut [u64; N],
    pub words: &'a [u64],
    pub stride: usize,
    pub terms: &'a [(u32, u64)],
}

impl<const N: usize> Job for AddTerms<'_, N> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let AddTerms { spread, slot, words, stride, terms } = self;
        let source =
            |term: &(u32, u64)| words[term.0 as usize * stride..].first_chunk().expect("a source fills a slot");
        for terms in terms.chunks(PLANE_GROUPS * GROUP) {
            let mut members = [[0; GROUP]; PLANE_GROUPS];
            for (members, group) in members.iter_mut().zip(terms.chunks(GROUP)) {
                *members = transposed(group);
            }
            let used = terms.iter().fold(0, |used, term| used | term.1);
            let coordinates = (u64::BITS - used.leading_zeros()).div_ceil(spread.width);
            let mut total = Sum::zero(spread);
            for i in (0..coordinates).rev() {
                let mut inner = Sum::zero(spread);
                for b in (0..u64::BITS - spread.coordinate(used, i).leading_zeros()).rev() {
                    inner.double();
                    for (members, group) in members.iter().zip(terms.chunks(GROUP)) {
                        inner.add_each(set_bits(members[(i * spread.width + b) as usize]).map(|t| source(&group[t])));
                    }
                }
                total.multiply_by_root();
                total.add(&inner.reduced());
            }
            total.add(slot);
            *slot = total.reduced();
        }
    }
}

/// For each bit, the set of the terms whose factors have it.
#[inline(always)]
fn transposed(group: &[(u32, u64)]) -> [u64; GROUP] {
    let mut members = [0; GROUP];
    for (t, (_, factor)) in group.iter().enumerate() {
        for (b, members) in members.iter_mut().enumerate() {
            *members |= if factor & (1 << b) != 0 { 1 << t } else { 0 };
        }
    }
    members
}

#[inline(always)]
fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

/// A slot whose coordinates are reduced modulo p only when their lanes are full.
struct Sum<'a, const N: usize> {
    spread: &'a Spread,
    words: [u64; N],
    /// No coordinate is larger, where the lanes are roomy. Other lanes are always reduced.
    bound: u64,
}

impl<'a, const N: usize> Sum<'a, N> {
    #[inline(always)]
    fn zero(spread: &'a Spread) -> Self {
        Sum { spread, words: [0; N], bound: 0 }
    }

    #[inline(always)]
    fn combine(&mut self, other: &[u64; N], operation: impl Fn(u64, u64) -> u64) {
        for (word, &other) in self.words.iter_mut().zip(other) {
            *word = operation(*word, other);
        }
    }

    /// Halves the range of the coordinates, from below 2m to below m.
    #[inline(always)]
    fn lower(&mut self, m: u64) {
        for word in &mut self.words {
            *word = self.spread.lower(*word, m);
        }
        self.bound = m - 1;
    }

    /// Adds reduced slots.
    #[inline(always)]
    fn add_each<'s>(&mut self, slots: impl Iterator<Item = &'s [u64; N]>) {
        let spread = self.spread;
        match spread.lanes {
            Lanes::Binary => {
                for slot in slots {
                    self.combine(slot, |x, y| x ^ y);
                }
            }
            Lanes::Tight => {
                for slot in slots {
                    self.combine(slot, |x, y| spread.add_by_halves(x, y));
                }
            }
            Lanes::Roomy(most) => {
                for slot in slots {
                    if self.bound + (spread.p - 1) > most {
                        self.lower(most.div_ceil(2));
                    }
                    self.combine(slot, |x, y| x + y);
                    self.bound += spread.p - 1;
                }
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, slot: &[u64; N]) {
        self.add_each(std::iter::once(slot));
    }

    #[inline(always)]
    fn double(&mut self) {
        let words = self.words;
        let Lanes::Roomy(most) = self.spread.lanes else { return self.add(&words) };
        if 2 * self.bound > most {
            self.lower(most.div_ceil(2));
        }
        self.words = self.words.map(|word| 2 * word);
        self.bound *= 2;
    }

    #[inline(always)]
    fn reduced(&mut self) -> [u64; N] {
        if self.bound >= self.spread.p {
            let mut m = self.spread.p;
            while 2 * m <= self.bound {
                m *= 2;
            }
            while m >= self.spread.p {
                self.lower(m);
                m /= 2;
            }
        }
        self.words
    }

    /// a · Σ_(i<k) c_i a^i = Σ_(i<k−1) c_i a^(i+1) + Σ_b (the bit b of c_(k−1)) · 2^b a^k.
    #[inline(always)]
    fn multiply_by_root(&mut self) {
        let (spread, words) = (self.spread, self.reduced());
        let last = (spread.degree - 1) * spread.width;
        self.words = words.map(|word| (word & ((1 << last) - 1)) << spread.width);
        for (bit, &top) in (last..).zip(&spread.tops) {
            self.add(&words.map(|word| if word & (1 << bit) != 0 { top } else { 0 }));
        }
    }
}
