//! The fields GF(p^k) for k ≥ 2. Every dense operation is `slot += Σ factor · source` on a few words at a time, with
//! one reduction for each word of the slot.

use super::{Arithmetic, Update};
use crate::field::galois::{Extension, MOST_BITS, Tables, digits};
use crate::vector::{Job, Kernel, Vector};
use crate::{Context, FiniteField, Stop, parallel};

/// Rows are whole numbers of this many words, and a slot is at most [`SLOT`].
const LANES: usize = 8;
const SLOT: usize = 32;
/// The rows of one task of a dense product, which share each strip of the basis while it is in the cache.
const TASK_ROWS: usize = 32;

/// A word is a logarithm if the field has tables, and otherwise the coordinates in `bits` bits each.
pub(crate) struct Galois {
    field: FiniteField,
    extension: &'static Extension,
    bits: u32,
    zero: u64,
    /// How many terms may be added before a reduction.
    room: usize,
    kernel: Kernel,
}

impl Galois {
    /// `None` for a prime field.
    pub(crate) fn new(field: FiniteField) -> Option<Self> {
        let (extension, largest) = (field.extension()?, field.modulus() - 1);
        let (zero, room) = match &extension.tables {
            _ if largest == 1 => (extension.tables.as_ref().map_or(0, |tables| tables.logarithm(0)), u64::MAX),
            // A coordinate starts at `largest` or below, and each term adds as much.
            Some(tables) => (tables.logarithm(0), ((1 << tables.width) - 1) / largest - 1),
            // A term adds at most k · largest², and the slot and the reduction together as much again. As
            // largest < 2^31 − 1 for k = 2, that leaves room for one.
            None => (0, u64::MAX / (extension.residues.degree() as u64 * largest * largest) - 1),
        };
        let (bits, room) = (largest.ilog2() + 1, room.try_into().unwrap_or(usize::MAX));
        Some(Self { field, extension, bits, zero: zero.into(), room, kernel: Kernel::selected() })
    }

    /// `slot += Σ factor · words[source · stride..]` over the terms `(source, factor)`.
    fn add_terms(&self, slot: &mut [u64], words: &[u64], stride: usize, terms: &[(u32, u64)]) {
        for terms in terms.chunks(self.room) {
            let mut done = 0;
            while done < slot.len() {
                let (slot, sources) = (&mut slot[done..], Sources { words: &words[done..], stride, terms });
                done += match slot.first_chunk_mut() {
                    Some(whole) => self.add_to::<SLOT>(whole, sources),
                    None => self.add_to::<LANES>(slot.first_chunk_mut().expect("rows are whole lanes"), sources),
                };
            }
        }
    }

    /// Gives the number of words.
    fn add_to<const N: usize>(&self, slot: &mut [u64; N], sources: Sources) -> usize {
        match &self.extension.tables {
            Some(tables) => self.add_by_tables(tables, slot, sources),
            None => self.kernel.run(Polynomials { arithmetic: self, slot, sources }),
        }
        N
    }

    /// g^e · g^f = g^(e + f) is looked up with its coordinates spread over a word, and such words are added whole.
    fn add_by_tables<const N: usize>(&self, tables: &Tables, slot: &mut [u64; N], sources: Sources) {
        let (p, powers) = (self.field.modulus(), &tables.spread_powers[..]);
        let mut sums = slot.map(|word| powers[word as usize]);
        for &(source, factor) in sources.terms.iter().filter(|term| term.1 != self.zero) {
            let (products, pairs) = (&powers[factor as usize..], sums.iter_mut().zip(sources.get::<N>(source)));
            if p == 2 {
                pairs.for_each(|(sum, &word)| *sum ^= products[word as usize]);
            } else {
                pairs.for_each(|(sum, &word)| *sum += products[word as usize]);
            }
        }
        let (places, mask) = ((0..self.extension.residues.degree() as u32).rev(), (1 << tables.width) - 1);
        for (word, sum) in slot.iter_mut().zip(sums) {
            let coordinates = places.clone().map(|i| self.field.reduce(sum >> (i * tables.width) & mask));
            *word = tables.logarithm(if p == 2 { sum } else { coordinates.fold(0, |high, c| high * p + c) }).into();
        }
    }

    #[inline(always)]
    fn coordinate(&self, word: u64, i: usize) -> u64 {
        // The cast tells the compiler that a product of two coordinates is one of 32-bit numbers.
        u64::from((word >> (i as u32 * self.bits) & ((1 << self.bits) - 1)) as u32)
    }

    /// `row += factor · other`.
    fn add_multiple(&self, row: &mut [u64], factor: u64, other: &[u64]) {
        self.add_terms(row, other, 0, &[(0, factor)]);
    }

    fn negated(&self, word: u64) -> u64 {
        self.negative_word(&self.element(&word))
    }
}

#[derive(Clone, Copy)]
struct Sources<'a> {
    words: &'a [u64],
    stride: usize,
    terms: &'a [(u32, u64)],
}

impl Sources<'_> {
    #[inline(always)]
    fn get<const N: usize>(&self, source: u32) -> &[u64; N] {
        self.words[source as usize * self.stride..].first_chunk().expect("a source is as wide as the slot")
    }
}

/// [`Galois::add_terms`] without tables, in loops over the slot that the compiler turns into vector instructions.
struct Polynomials<'a, const N: usize> {
    arithmetic: &'a Galois,
    slot: &'a mut [u64; N],
    sources: Sources<'a>,
}

impl<const N: usize> Job for Polynomials<'_, N> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        if self.arithmetic.field.modulus() == 2 { self.add_in_binary() } else { self.add_by_schoolbook() }
    }
}

impl<const N: usize> Polynomials<'_, N> {
    /// Σ_t f_t · x_t = Σ_i a^i · (the sum of those x_t whose f_t has the bit i), by Horner's rule.
    #[inline(always)]
    fn add_in_binary(self) {
        let (ring, mut sums) = (&self.arithmetic.extension.residues, [0; N]);
        for i in (0..ring.degree()).rev() {
            for sum in &mut sums {
                *sum = ring.times_root_in_binary(*sum);
            }
            // The terms with that bit are gathered in a word first, since a branch on each could not be predicted.
            for terms in self.sources.terms.chunks(u64::BITS as usize) {
                let mut chosen = terms.iter().rev().fold(0, |chosen, (_, factor)| chosen << 1 | (factor >> i & 1));
                while chosen != 0 {
                    let (source, _) = terms[chosen.trailing_zeros() as usize];
                    for (sum, word) in sums.iter_mut().zip(self.sources.get::<N>(source)) {
                        *sum ^= word;
                    }
                    chosen &= chosen - 1;
                }
            }
        }
        self.slot.iter_mut().zip(sums).for_each(|(word, sum)| *word ^= sum);
    }

    /// The coefficient of a^d in Σ_t f_t · x_t is Σ_t Σ_(i + j = d) f_(t,i) · x_(t,j).
    #[inline(always)]
    fn add_by_schoolbook(self) {
        let (arithmetic, ring) = (self.arithmetic, &self.arithmetic.extension.residues);
        let k = ring.degree();
        let mut planes = vec![[0; N]; 2 * k - 1];
        for (d, plane) in planes.iter_mut().enumerate() {
            let mut sums = [0; N];
            for j in (d + 1).saturating_sub(k)..k.min(d + 1) {
                for &(source, factor) in self.sources.terms {
                    let factor = arithmetic.coordinate(factor, d - j);
                    for (sum, &word) in sums.iter_mut().zip(self.sources.get::<N>(source)) {
                        *sum += factor * arithmetic.coordinate(word, j);
                    }
                }
            }
            *plane = sums;
        }
        let polynomial = &mut [0; MOST_BITS][..2 * k - 1];
        for (lane, word) in self.slot.iter_mut().enumerate() {
            for (d, coefficient) in polynomial.iter_mut().enumerate() {
                *coefficient = planes[d][lane] + if d < k { arithmetic.coordinate(*word, d) } else { 0 };
            }
            ring.reduce(polynomial);
            *word = polynomial[..k].iter().rev().fold(0, |high, c| high << arithmetic.bits | c);
        }
    }
}

impl Arithmetic for Galois {
    type Field = FiniteField;
    type Word = u64;
    type Sum = u64;

    fn field(&self) -> &FiniteField {
        &self.field
    }

    fn word(&self, a: &u64) -> u64 {
        let (a, ring) = (self.extension.canonical(*a), &self.extension.residues);
        match &self.extension.tables {
            Some(tables) => tables.logarithm(a).into(),
            None if self.bits == 1 => a,
            None => digits(ring.prime, a).zip(0..ring.degree() as u32).map(|(c, i)| c << (i * self.bits)).sum(),
        }
    }

    fn element(&self, &word: &u64) -> u64 {
        let ring = &self.extension.residues;
        match &self.extension.tables {
            Some(tables) => tables.power(word as u32),
            None if self.bits == 1 => word,
            None => (0..ring.degree()).rev().fold(0, |high, i| high * ring.prime.p + self.coordinate(word, i)),
        }
    }

    #[inline]
    fn is_zero(&self, word: &u64) -> bool {
        *word == self.zero
    }

    fn zero(&self) -> u64 {
        self.zero
    }

    fn empty_sum(&self) -> u64 {
        0
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = self.extension.add(*sum, self.extension.mul(*a, *b));
    }

    fn take(&self, sum: &mut u64) -> Option<u64> {
        Some(std::mem::take(sum)).filter(|&sum| sum != 0)
    }

    fn lanes(&self) -> usize {
        LANES
    }

    fn slot_width(&self) -> usize {
        SLOT
    }

    fn product_cost(&self) -> f64 {
        // The same for every field, so that the route and the pivots do not depend on which fields have tables.
        0.5
    }

    fn subtract_multiple(&self, row: &mut [u64], factor: &u64, other: &[u64]) {
        self.add_multiple(row, self.negated(*factor), other);
    }

    fn update(&self, update: Update<u64>, context: &Context) -> Result<(), Stop> {
        let cost = update.products() as f64 * self.product_cost();
        let Update { rows, basis, stride, factors } = update;
        let start = factors.end / LANES * LANES;
        parallel::for_each(rows.chunks_mut(TASK_ROWS * stride), cost, |rows| {
            let terms_of = |row: &[u64]| -> Vec<(u32, u64)> {
                let used = (0..).zip(&row[factors.clone()]).filter(|(_, factor)| !self.is_zero(factor));
                used.map(|(k, &factor)| (k, self.negated(factor))).collect()
            };
            let terms: Vec<_> = rows.chunks_exact(stride).map(terms_of).collect();
            for first in (start..stride).step_by(SLOT) {
                for (row, terms) in rows.chunks_exact_mut(stride).zip(&terms) {
                    self.add_terms(&mut row[first..stride.min(first + SLOT)], &basis[first..], stride, terms);
                }
                context.check()?;
            }
            Ok(())
        })
    }

    fn sweep(&self, slots: &mut [u64], width: usize, target: usize, starts: &[usize], terms: &[(u32, u64)]) {
        let slot = &mut [0; SLOT][..width];
        for (target, list) in (target..).zip(starts.windows(2)).filter(|(_, list)| list[0] < list[1]) {
            slot.copy_from_slice(&slots[target * width..][..width]);
            self.add_terms(slot, slots, width, &terms[list[0]..list[1]]);
            slots[target * width..][..width].copy_from_slice(slot);
        }
    }
}
