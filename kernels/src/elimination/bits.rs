//! Residues modulo 2 and 3 as bits, 512 in a cache line, and the product of such matrices.

use crate::parallel;
use crate::tuning::MOVE_COST;
use crate::vector::{Job, Kernel, Vector};

/// Rows are asked for so many steps before they are read.
pub(super) const AHEAD: usize = 8;
pub(super) const LANES: usize = 64 * WORDS;
pub(super) const WORDS: usize = 8;

/// A vector of residues in N planes of bits. Modulo 2 there is one. Modulo 3 the first marks 1, and the second −1.
#[derive(Clone, Copy, PartialEq)]
#[repr(align(64))]
pub(super) struct Bits<const N: usize>([[u64; WORDS]; N]);

/// A set of lanes.
pub(super) type Mask = [u64; WORDS];

/// The places of the set bits.
fn places(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}

/// The members of a set.
pub(super) fn lanes_of(mask: &Mask) -> impl Iterator<Item = usize> {
    (0..WORDS).flat_map(|k| places(mask[k]).map(move |b| 64 * k + b))
}

impl<const N: usize> Bits<N> {
    pub const ZERO: Self = Bits([[0; WORDS]; N]);

    /// Sets a lane that is 0 to ±1.
    #[inline(always)]
    pub fn set(&mut self, lane: usize, is_negative: bool) {
        self.0[usize::from(is_negative) % N][lane / 64] |= 1 << (lane % 64);
    }

    /// Whether a lane is negative, unless it is 0.
    pub fn sign(&self, lane: usize) -> Option<bool> {
        self.0.iter().position(|plane| plane[lane / 64] >> (lane % 64) & 1 == 1).map(|plane| plane == 1)
    }

    #[inline(always)]
    pub fn support(&self) -> Mask {
        let mut support = self.0[0];
        for (word, other) in support.iter_mut().zip(&self.0[N - 1]) {
            *word |= other;
        }
        support
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        let mut any = 0;
        for word in self.support() {
            any |= word;
        }
        any == 0
    }

    /// The lanes of a set that are not 0, each with whether it is negative.
    pub fn entries(&self, mask: &Mask) -> impl Iterator<Item = (usize, bool)> {
        let in_word =
            move |(plane, k): (usize, usize)| places(self.0[plane][k] & mask[k]).map(move |b| (64 * k + b, plane == 1));
        (0..N).flat_map(|plane| (0..WORDS).map(move |k| (plane, k))).flat_map(in_word)
    }

    pub fn negate(&mut self) {
        self.0.reverse();
    }

    /// Adds or subtracts another vector. The formula modulo 3 is that of Kawahara, Aoki and Takagi.
    #[inline(always)]
    pub fn add(&mut self, other: &Self, is_negated: bool) {
        if N == 1 {
            for k in 0..WORDS {
                self.0[0][k] ^= other.0[0][k];
            }
            return;
        }
        let (plus, minus) = (&other.0[usize::from(is_negated) % N], &other.0[usize::from(!is_negated) % N]);
        for k in 0..WORDS {
            let (one, minus_one) = (self.0[0][k], self.0[N - 1][k]);
            let differ = (one | minus[k]) ^ (minus_one | plus[k]);
            (self.0[0][k], self.0[N - 1][k]) = ((minus_one | minus[k]) ^ differ, (one | plus[k]) ^ differ);
        }
    }
}

/// A matrix with one vector of bits in each row. Only the rows that are used are written, read or cleared.
pub(super) struct Sheet<const N: usize> {
    rows: Vec<Bits<N>>,
    is_used: Vec<bool>,
}

impl<const N: usize> Sheet<N> {
    pub fn zero(rows: usize) -> Self {
        Sheet { rows: vec![Bits::ZERO; rows], is_used: vec![false; rows] }
    }

    pub fn clear(&mut self) {
        self.is_used.fill(false);
    }

    #[inline(always)]
    pub fn get(&self, i: usize) -> Option<&Bits<N>> {
        self.is_used[i].then(|| &self.rows[i])
    }

    #[inline(always)]
    pub fn set(&mut self, i: usize, row: Bits<N>) {
        self.is_used[i] = !row.is_zero();
        if self.is_used[i] {
            self.rows[i] = row;
        }
    }

    #[inline(always)]
    pub fn prefetch<V: Vector>(&self, i: usize) {
        let row = self.rows.as_ptr().wrapping_add(i).cast::<[u64; WORDS]>();
        for plane in 0..N {
            V::prefetch(row.wrapping_add(plane));
        }
    }

    /// A row to write to.
    #[inline(always)]
    pub fn open(&mut self, i: usize) -> &mut Bits<N> {
        if !std::mem::replace(&mut self.is_used[i], true) {
            self.rows[i] = Bits::ZERO;
        }
        &mut self.rows[i]
    }

    /// The lanes in which some row from `first` on is not 0.
    pub fn lanes_from(&self, first: usize) -> Mask {
        let mut all = [0; WORDS];
        for (row, _) in self.rows[first..].iter().zip(&self.is_used[first..]).filter(|(_, is_used)| **is_used) {
            all.iter_mut().zip(row.support()).for_each(|(all, word)| *all |= word);
        }
        all
    }

    /// The rows from `first` on that are used.
    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = (usize, &Bits<N>)> + Clone {
        (first..self.rows.len()).filter_map(|i| Some((i, self.get(i)?)))
    }
}

/// The left factor of products. For each 64 of its columns, it lists the rows that are not 0 there.
pub(super) struct Factor<const N: usize>([Strip<N>; WORDS]);

#[derive(Default)]
struct Strip<const N: usize> {
    rows: Vec<(u32, [u64; N])>,
    entries: usize,
}

impl<const N: usize> Factor<N> {
    /// Some rows, in a set of lanes.
    pub fn new<'a>(rows: impl Iterator<Item = (usize, &'a Bits<N>)> + Clone + Sync, mask: &Mask) -> Self {
        let (mut strips, count): ([Strip<N>; WORDS], _) = (Default::default(), rows.clone().count());
        let cost = (count * WORDS) as f64 * MOVE_COST;
        let together = WORDS.div_ceil(parallel::threads(cost));
        parallel::run((0..).step_by(together).zip(strips.chunks_mut(together)), cost, |(first, strips)| {
            for (i, row) in rows.clone() {
                let support = row.support();
                let is_met = |k: usize| support[first + k] & mask[first + k] != 0;
                for k in places((0..strips.len()).fold(0, |met, k| met | u64::from(is_met(k)) << k)) {
                    let words = row.0.map(|plane| plane[first + k] & mask[first + k]);
                    strips[k].entries += words.iter().map(|word| word.count_ones() as usize).sum::<usize>();
                    strips[k].rows.push((i as u32, words));
                }
            }
        });
        Factor(strips)
    }

    /// `target −= self · right`. Gives the number of additions of vectors.
    ///
    /// A dense strip goes by the method of the four Russians: one addition for each byte, from a table of all sums.
    pub fn subtract_product(&self, right: &Sheet<N>, target: &mut Sheet<N>) -> usize {
        let (mut additions, mut tables) = (0, Vec::new());
        for (k, strip) in self.0.iter().enumerate() {
            let used = (0..64).filter(|&b| right.get(64 * k + b).is_some()).fold(0u64, |used, b| used | 1 << b);
            if used == 0 {
                continue;
            }
            let direct = strip.entries * used.count_ones() as usize / 64;
            let tabled = 8 * (256 + N * strip.rows.len());
            additions += strip.rows.len() + direct.min(tabled);
            let (right, tables) = (&right.rows[64 * k..][..64], (tabled < direct).then_some(&mut tables));
            Kernel::selected().run(StripProduct { strip, right, used, tables, target });
        }
        additions
    }
}

/// `target −= strip · right`, where the rows of the right factor that are not `used` count as 0.
struct StripProduct<'a, const N: usize> {
    strip: &'a Strip<N>,
    right: &'a [Bits<N>],
    used: u64,
    tables: Option<&'a mut Vec<[Bits<N>; 256]>>,
    target: &'a mut Sheet<N>,
}

impl<const N: usize> Job for StripProduct<'_, N> {
    #[inline(always)]
    fn run<V: Vector>(self) {
        let StripProduct { strip, right, used, mut tables, target } = self;
        if let Some(tables) = &mut tables {
            sums_by_byte(right, used, tables);
        }
        for (k, (i, words)) in strip.rows.iter().enumerate() {
            if let Some((later, words)) = strip.rows.get(k + AHEAD)
                && (words[0] | words[N - 1]) & used != 0
            {
                target.prefetch::<V>(*later as usize);
            }
            if (words[0] | words[N - 1]) & used == 0 {
                continue;
            }
            let mut row = *target.get(*i as usize).unwrap_or(&Bits::ZERO);
            for (plane, word) in words.iter().enumerate() {
                if let Some(tables) = &tables {
                    for (table, byte) in tables.iter().zip(word.to_le_bytes()) {
                        row.add(&table[usize::from(byte)], plane == 0);
                    }
                } else {
                    for b in places(word & used) {
                        row.add(&right[b], plane == 0);
                    }
                }
            }
            target.set(*i as usize, row);
        }
    }
}

/// For each 8 of some rows, the sums of all their subsets. Those that are not `used` count as 0.
#[inline(always)]
fn sums_by_byte<const N: usize>(rows: &[Bits<N>], used: u64, tables: &mut Vec<[Bits<N>; 256]>) {
    tables.resize(8, [Bits::ZERO; 256]);
    for (first, table) in (0..).step_by(8).zip(tables) {
        for subset in 1..256usize {
            let row = first + subset.trailing_zeros() as usize;
            table[subset] = table[subset & (subset - 1)];
            if used >> row & 1 == 1 {
                table[subset].add(&rows[row], false);
            }
        }
    }
}
