//! The monomials of one degree that become the columns of a matrix, looked up by their codes.

use crate::sort::Arrange;
use hashbrown::HashTable;

use super::order::Coder;

pub(super) struct Columns<'a> {
    pub coder: Coder<'a>,
    width: usize,
    keys: Vec<u32>,
    codes: Vec<u128>,
    table: HashTable<u32>,
}

#[inline]
pub(super) fn hash(code: u128) -> u64 {
    let wide =
        u128::from(code as u64 ^ ((code >> 64) as u64).wrapping_mul(0xd6e8_feb8_6659_fd93)) * 0x9e37_79b9_7f4a_7c15;
    (wide >> 64) as u64 ^ wide as u64
}

impl<'a> Columns<'a> {
    pub fn new(coder: Coder<'a>, width: usize) -> Self {
        Columns { coder, width, keys: Vec::new(), codes: Vec::new(), table: HashTable::with_capacity(200) }
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    #[inline]
    pub fn key(&self, number: u32) -> &[u32] {
        &self.keys[number as usize * self.width..][..self.width]
    }

    /// The number of a monomial, which is `len()` if it is new.
    pub fn intern(&mut self, key: &[u32]) -> u32 {
        self.intern_coded(self.coder.code(key), || key.iter().copied())
    }

    /// Whether the code alone shows that a monomial has this number.
    #[inline]
    pub fn is_number_of(&self, number: u32, code: u128) -> bool {
        self.coder.is_exact && self.codes.get(number as usize) == Some(&code)
    }

    /// The number of a known monomial, for an exact coder. A right guess spares the search.
    #[inline]
    pub fn find(&self, code: u128, guess: u32) -> Option<u32> {
        debug_assert!(self.coder.is_exact);
        if self.codes.get(guess as usize) == Some(&code) { Some(guess) } else { self.find_code(code) }
    }

    #[inline]
    fn find_code(&self, code: u128) -> Option<u32> {
        self.table.find(hash(code), |&number| self.codes[number as usize] == code).copied()
    }

    /// As `intern`, given the code. An exact code spares the key unless the monomial is new.
    #[inline]
    pub fn intern_coded<K: Iterator<Item = u32> + Clone>(&mut self, code: u128, key: impl Fn() -> K) -> u32 {
        match self.find_code(code) {
            Some(number) if self.coder.is_exact => number,
            Some(_) => self.find_among_equal_codes(code, key()).unwrap_or_else(|| self.push(code, key())),
            None => self.push(code, key()),
        }
    }

    #[inline(never)]
    fn find_among_equal_codes(&self, code: u128, key: impl Iterator<Item = u32> + Clone) -> Option<u32> {
        self.table.find(hash(code), |&number| key.clone().eq(self.key(number).iter().copied())).copied()
    }

    #[inline(never)]
    fn push(&mut self, code: u128, key: impl Iterator<Item = u32>) -> u32 {
        self.keys.extend(key);
        let number = self.codes.len() as u32;
        self.codes.push(code);
        let rehash = |&number: &u32| hash(self.codes[number as usize]);
        if self.table.len() == self.table.capacity() {
            self.table.reserve(3 * self.table.len(), rehash);
        }
        self.table.insert_unique(hash(code), number, rehash);
        number
    }

    /// Some numbers of monomials, largest monomial first.
    pub fn sorted(&self, mut numbers: Vec<u32>) -> Vec<u32> {
        let spare = self.codes.iter().fold(0, |all, code| all | code).leading_zeros();
        if self.coder.is_exact && spare >= u32::BITS {
            let pack = |&number: &u32| self.codes[number as usize] << u32::BITS | u128::from(number);
            let mut packed: Vec<u128> = numbers.iter().map(pack).collect();
            crate::parallel::sort(&mut packed);
            numbers.iter_mut().zip(packed).for_each(|(number, word)| *number = word as u32);
        } else if self.coder.is_exact {
            numbers.sort_unstable_by_key(|&number| self.codes[number as usize]);
        } else {
            numbers.arrange_by_key(|&number| self.coder.order.sort_key(self.key(number)));
        }
        numbers
    }
}
