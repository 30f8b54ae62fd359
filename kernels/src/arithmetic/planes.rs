//! Sums of products in GF(p^k), by additions alone.
//!
//! A factor is f = Σ_i Σ_b f_(i,b) · 2^b · a^i, with bits f_(i,b). Call P_(i,b) = Σ_t f_(t,i,b) · x_t a *plane*. Then
//!
//! ```text
//! Σ_t f_t · x_t = Σ_i a^i · Σ_b 2^b · P_(i,b),
//! ```
//!
//! by Horner's rule in a and in 2. A product takes one addition of words for each set bit of its factor.

use crate::field::galois::{Lanes, Spread};
use crate::tuning::PLANE_GROUPS;
use crate::vector::{Job, Vector};

/// The terms of a group are the bits of a word.
const GROUP: usize = u64::BITS as usize;
/// So many terms are summed before a reduction.
pub(super) const BLOCK: usize = PLANE_GROUPS * GROUP;

/// A strip of a row has so many words. The last may be narrow.
pub(super) const STRIP: usize = 32;
pub(super) const NARROW_STRIP: usize = 8;

/// `row += Σ factor · words[source · stride..]` over the terms `(source, factor)`. A row is a whole number of strips.
pub(super) struct AddTerms<'a> {
    pub spread: &'a Spread,
    pub row: &'a mut [u64],
    pub words: &'a [u64],
    pub stride: usize,
    pub terms: &'a [(u32, u64)],
}

impl Job for AddTerms<'_> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let AddTerms { spread, row, words, stride, terms } = self;
        let (is_wide, mut members) = (size_of::<V>() == 64, [[0; GROUP]; PLANE_GROUPS]);
        for terms in terms.chunks(BLOCK) {
            for (members, group) in members.iter_mut().zip(terms.chunks(GROUP)) {
                *members = transposed(group);
            }
            let used = terms.iter().fold(0, |used, term| used | term.1);
            let planes = Planes { spread, stride, terms, members: &members, used };
            let (strips, rest) = row.as_chunks_mut::<STRIP>();
            for (k, strip) in strips.iter_mut().enumerate() {
                let words = &words[k * STRIP..];
                if is_wide { planes.add_to::<V, 4, _>(strip, words) } else { planes.add_to::<V, 8, _>(strip, words) }
            }
            for (k, strip) in rest.as_chunks_mut::<NARROW_STRIP>().0.iter_mut().enumerate() {
                let words = &words[strips.len() * STRIP + k * NARROW_STRIP..];
                if is_wide { planes.add_to::<V, 1, _>(strip, words) } else { planes.add_to::<V, 2, _>(strip, words) }
            }
        }
    }
}

/// A few groups of terms, sorted by the bits of their factors.
struct Planes<'a> {
    spread: &'a Spread,
    stride: usize,
    terms: &'a [(u32, u64)],
    members: &'a [[u64; GROUP]; PLANE_GROUPS],
    /// The bits that some factor has.
    used: u64,
}

impl Planes<'_> {
    /// Adds the sum of products to a strip of N vectors, which are W words.
    #[inline(always)]
    fn add_to<V: Vector, const N: usize, const W: usize>(&self, strip: &mut [u64; W], words: &[u64]) {
        let mut sources = [[&[0; W]; GROUP]; PLANE_GROUPS];
        for (strip, (source, _)) in sources.as_flattened_mut().iter_mut().zip(self.terms) {
            *strip = words[*source as usize * self.stride..].first_chunk().expect("a source is as wide as the row");
        }
        let (spread, mut total) = (self.spread, Sum::<V, N>::zero(self.spread));
        for i in (0..(u64::BITS - self.used.leading_zeros()).div_ceil(spread.width)).rev() {
            let mut inner = Sum::zero(spread);
            for b in (0..u64::BITS - spread.coordinate(self.used, i).leading_zeros()).rev() {
                inner.double();
                for (members, sources) in self.members.iter().zip(&sources) {
                    inner.add_chosen(sources, members[(i * spread.width + b) as usize]);
                }
            }
            total.multiply_by_root();
            total.add(inner.reduced());
        }
        total.add(load(strip));
        for (vector, words) in total.reduced().into_iter().zip(strip.chunks_exact_mut(W / N)) {
            vector.store(words);
        }
    }
}

/// For each bit, the set of the terms whose factors have it.
#[inline(always)]
fn transposed(group: &[(u32, u64)]) -> [u64; GROUP] {
    let mut rows = [0; GROUP];
    if let [(_, factor)] = *group {
        return std::array::from_fn(|b| factor >> b & 1);
    }
    for (row, (_, factor)) in rows.iter_mut().zip(group) {
        *row = *factor;
    }
    swap_corners::<32>(&mut rows);
    swap_corners::<16>(&mut rows);
    swap_corners::<8>(&mut rows);
    swap_corners::<4>(&mut rows);
    swap_corners::<2>(&mut rows);
    swap_corners::<1>(&mut rows);
    rows
}

/// In each square [A B; C D] of blocks of bits of this size, swaps B and C.
#[inline(always)]
fn swap_corners<const SIZE: usize>(rows: &mut [u64; GROUP]) {
    let left_blocks = u64::MAX / ((1 << SIZE) + 1);
    for square in rows.chunks_exact_mut(2 * SIZE) {
        let (upper, lower) = square.split_at_mut(SIZE);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let difference = (*upper >> SIZE ^ *lower) & left_blocks;
            *upper ^= difference << SIZE;
            *lower ^= difference;
        }
    }
}

/// Removes the lowest bit, and gives its place.
#[inline(always)]
fn pop(bits: &mut u64) -> Option<usize> {
    let lowest = std::num::NonZero::new(*bits)?.trailing_zeros() as usize;
    *bits &= *bits - 1;
    Some(lowest)
}

#[inline(always)]
fn splat<V: Vector>(word: u64) -> V {
    V::splat64(word as i64)
}

#[inline(always)]
fn load<V: Vector, const N: usize>(words: &[u64]) -> [V; N] {
    let lanes = size_of::<V>() / size_of::<u64>();
    let (words, mut vectors) = (&words[..N * lanes], [splat(0); N]);
    for (k, vector) in vectors.iter_mut().enumerate() {
        *vector = V::load(&words[k * lanes..]);
    }
    vectors
}

/// What `Comb::lower` does to one word.
#[inline(always)]
fn lower<V: Vector>(spread: &Spread, words: V, m: u64) -> V {
    let (ones, flag) = (spread.comb.ones, spread.comb.flag);
    let flags = words.wrapping_add64(splat(((1 << flag) - m) * ones)).and(splat(ones << flag));
    let chosen_lanes = flags.wrapping_sub64(flags.shift_right64(flag));
    words.wrapping_sub64(chosen_lanes.and(splat(m * ones)))
}

/// The sum of the even lanes, if lanes are tight.
#[inline(always)]
fn add_even<V: Vector>(spread: &Spread, x: V, y: V) -> V {
    let even = splat(spread.even_lanes);
    lower(spread, x.and(even).wrapping_add64(y.and(even)), spread.p)
}

/// A strip whose coordinates are reduced modulo p only when their lanes are full.
struct Sum<'a, V, const N: usize> {
    spread: &'a Spread,
    vectors: [V; N],
    /// No coordinate is larger, where the lanes are roomy. Other lanes are always reduced.
    bound: u64,
}

impl<'a, V: Vector, const N: usize> Sum<'a, V, N> {
    #[inline(always)]
    fn zero(spread: &'a Spread) -> Self {
        Sum { spread, vectors: [splat(0); N], bound: 0 }
    }

    /// Halves the range of the coordinates, from below 2m to below m.
    #[inline(always)]
    fn lower(&mut self, m: u64) {
        for vector in &mut self.vectors {
            *vector = lower(self.spread, *vector, m);
        }
        self.bound = m - 1;
    }

    /// Adds a reduced strip.
    #[inline(always)]
    fn add(&mut self, strip: [V; N]) {
        match self.spread.lanes {
            Lanes::Binary => self.add_binary(strip),
            Lanes::Tight => self.add_tight(strip),
            Lanes::Roomy(most) => self.add_roomy(strip, most),
        }
    }

    /// Adds the strips whose bits are set. Nearly all the time goes here, so each kind of lanes has its own loop.
    #[inline(always)]
    fn add_chosen<const W: usize>(&mut self, strips: &[&[u64; W]; GROUP], mut chosen: u64) {
        match self.spread.lanes {
            Lanes::Binary => {
                while let Some(t) = pop(&mut chosen) {
                    self.add_binary(load(strips[t]));
                }
            }
            Lanes::Tight => {
                while let Some(t) = pop(&mut chosen) {
                    self.add_tight(load(strips[t]));
                }
            }
            Lanes::Roomy(most) => {
                while let Some(t) = pop(&mut chosen) {
                    self.add_roomy(load(strips[t]), most);
                }
            }
        }
    }

    #[inline(always)]
    fn add_binary(&mut self, strip: [V; N]) {
        for (x, y) in self.vectors.iter_mut().zip(&strip) {
            *x = x.xor(*y);
        }
    }

    #[inline(always)]
    fn add_tight(&mut self, strip: [V; N]) {
        let (spread, width) = (self.spread, self.spread.width);
        for (x, y) in self.vectors.iter_mut().zip(&strip) {
            let odd = add_even(spread, x.shift_right64(width), y.shift_right64(width));
            *x = add_even(spread, *x, *y).or(odd.shift_left64(width));
        }
    }

    #[inline(always)]
    fn add_roomy(&mut self, strip: [V; N], most: u64) {
        if self.bound > most - (self.spread.p - 1) {
            self.lower(most.div_ceil(2));
        }
        for (x, y) in self.vectors.iter_mut().zip(&strip) {
            *x = x.wrapping_add64(*y);
        }
        self.bound += self.spread.p - 1;
    }

    #[inline(always)]
    fn double(&mut self) {
        let Lanes::Roomy(most) = self.spread.lanes else { return self.add(self.vectors) };
        if 2 * self.bound > most {
            self.lower(most.div_ceil(2));
        }
        for vector in &mut self.vectors {
            *vector = vector.wrapping_add64(*vector);
        }
        self.bound *= 2;
    }

    #[inline(always)]
    fn reduced(&mut self) -> [V; N] {
        let mut m = self.spread.p;
        while 2 * m <= self.bound {
            m *= 2;
        }
        while self.bound >= self.spread.p {
            self.lower(m);
            m /= 2;
        }
        self.vectors
    }

    /// a · Σ_(i<k) c_i a^i = Σ_(i<k−1) c_i a^(i+1) + Σ_b (the bit b of c_(k−1)) · 2^b a^k.
    #[inline(always)]
    fn multiply_by_root(&mut self) {
        let (spread, old) = (self.spread, self.reduced());
        let last = (spread.degree - 1) * spread.width;
        for vector in &mut self.vectors {
            *vector = vector.and(splat((1 << last) - 1)).shift_left64(spread.width);
        }
        for (bit, &top) in (last..).zip(&spread.tops) {
            let mut multiples = old;
            for vector in &mut multiples {
                let all_or_none = splat::<V>(0).wrapping_sub64(vector.shift_right64(bit).and(splat(1)));
                *vector = all_or_none.and(splat(top));
            }
            self.add(multiples);
        }
    }
}
