//! Elements of GF(p^k) with each coordinate in a lane of a word, so that one addition adds all coordinates.

use super::residues::{Residues, digits};
use crate::field::prime::divide;
use crate::tuning::TABLED_DIGITS;

/// What a lane has room for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lanes {
    /// For p = 2, one bit: sums are exclusive ors.
    Binary,
    /// One coordinate and no more. A sum is taken on the even and the odd lanes in turn.
    Tight,
    /// A sum of coordinates up to this bound, which is 2^j·p − 1 for some j ≥ 1.
    Roomy(u64),
}

/// The word Σ c_i · 2^(i·width) stands for Σ c_i · a^i.
pub(crate) struct Spread {
    pub p: u64,
    pub degree: u32,
    /// The bits of a lane.
    pub width: u32,
    pub lanes: Lanes,
    /// The lanes that are reduced together: all of them if they are roomy, and else the even ones.
    pub comb: Comb,
    /// A 1 in each lane, and the mask of the even lanes.
    ones: u64,
    pub even_lanes: u64,
    /// The words of a^k, 2·a^k, 4·a^k, …, one for each bit of a coordinate.
    pub tops: Vec<u64>,
    /// p^i for each coordinate.
    places: Vec<u64>,
    /// The words of the numbers with up to `short_digits` digits, unless those are single digits.
    short_words: Vec<u64>,
    short_digits: u32,
    /// p^short_digits, and ⌊(2^64 − 1) / that⌋.
    base: u64,
    reciprocal: u64,
}

impl Spread {
    pub fn new(ring: &Residues) -> Self {
        let (p, degree) = (ring.prime.p, ring.degree() as u32);
        let bits = (p - 1).ilog2() + 1;
        // An even number of lanes suits Kronecker's substitution.
        let roomy = [degree.next_multiple_of(2), degree].map(|lanes| u64::BITS / lanes).into_iter().find(|&w| w > bits);
        let (width, lanes) = match roomy {
            _ if p == 2 => (1, Lanes::Binary),
            Some(width) => (width, Lanes::Roomy((p << (width - bits)) - 1)),
            None => (bits, Lanes::Tight),
        };
        let word = |number: u64| digits(ring.prime, number).zip(0..degree).map(|(c, i)| c << (i * width)).sum();
        let multiple_of_top =
            |factor: u64| (0..).zip(&ring.top).map(move |(i, &c)| ring.prime.mul(factor, c) << (i * width));
        let short_digits = if p == 2 { 1 } else { TABLED_DIGITS.ilog(p).clamp(1, degree) };
        let ones = |step: usize| (0..degree).step_by(step).map(|i| 1 << (i * width)).sum::<u64>();
        // With the odd lanes cleared, each even one has room for its carry. So has the last, as k · bits ≤ 62.
        let comb = match lanes {
            Lanes::Roomy(_) => Comb { ones: ones(1), flag: width - 1 },
            Lanes::Tight | Lanes::Binary => Comb { ones: ones(2), flag: width },
        };
        Spread {
            p,
            degree,
            width,
            lanes,
            comb,
            ones: ones(1),
            even_lanes: ones(2) * ((1 << width) - 1),
            tops: (0..bits).map(|b| multiple_of_top(1 << b).sum()).collect(),
            places: (0..degree).map(|i| p.pow(i)).collect(),
            short_words: if short_digits > 1 { (0..p.pow(short_digits)).map(word).collect() } else { Vec::new() },
            short_digits,
            base: p.pow(short_digits),
            reciprocal: u64::MAX / p.pow(short_digits),
        }
    }

    /// The word of an element, which is given as the number with its coordinates for digits.
    #[inline]
    pub fn word(&self, mut number: u64) -> u64 {
        if self.p == 2 {
            return number;
        }
        let (mut word, mut shift) = (0, 0);
        let short_word = |digits: u64| self.short_words.get(digits as usize).copied().unwrap_or(digits);
        while number >= self.base {
            let (quotient, low_digits) = divide(number, self.base, self.reciprocal);
            word |= short_word(low_digits) << shift;
            number = quotient;
            shift += self.short_digits * self.width;
        }
        word | short_word(number) << shift
    }

    /// The inverse of [`Self::word`].
    #[inline]
    pub fn number(&self, word: u64) -> u64 {
        if self.p == 2 {
            return word;
        }
        (0..).zip(&self.places).map(|(i, place)| place * self.coordinate(word, i)).sum()
    }

    #[inline(always)]
    pub fn coordinate(&self, word: u64, i: u32) -> u64 {
        word >> (i * self.width) & ((1 << self.width) - 1)
    }

    #[inline]
    pub fn add(&self, x: u64, y: u64) -> u64 {
        let add_even = |x: u64, y: u64| self.comb.lower((x & self.even_lanes) + (y & self.even_lanes), self.p);
        match self.lanes {
            Lanes::Binary => x ^ y,
            Lanes::Tight => add_even(x, y) | add_even(x >> self.width, y >> self.width) << self.width,
            Lanes::Roomy(_) => self.comb.lower(x + y, self.p),
        }
    }

    #[inline]
    pub fn neg(&self, word: u64) -> u64 {
        // An odd p fits in a lane, so each lane of the difference is in 1..=p, and the sum reduces it.
        if self.p == 2 { word } else { self.add(self.p * self.ones - word, 0) }
    }
}

/// Some lanes of a word, each of which has room up to its bit `flag`.
#[derive(Clone, Copy)]
pub(crate) struct Comb {
    /// A 1 in each of them.
    pub ones: u64,
    pub flag: u32,
}

impl Comb {
    /// Subtracts m from each lane that holds m or more, where all hold less than 2m < 2^(flag + 1).
    ///
    /// The bit `flag` of c + 2^flag − m tells whether c ≥ m.
    #[inline]
    fn lower(self, word: u64, m: u64) -> u64 {
        let flags = (word + ((1 << self.flag) - m) * self.ones) & (self.ones << self.flag);
        let chosen_lanes = flags - (flags >> self.flag);
        word - (chosen_lanes & (m * self.ones))
    }
}
