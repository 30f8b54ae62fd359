//! One sparse row at a time: a dense array of delayed sums, and an index of the columns touched.

use super::{FREE, Row, Triangular};
use crate::arithmetic::{Arithmetic, Element};
use crate::{Context, Field, Stop};

/// The context is checked after about this many products.
const CHECK_INTERVAL: usize = 1 << 12;

/// A row being summed. It is empty again after each [`drain`](Self::drain).
pub(crate) struct Accumulator<'a, A: Arithmetic> {
    arithmetic: &'a A,
    sums: Vec<A::Sum>,
    /// A bit for each column touched.
    bits: Vec<u64>,
    /// A byte for each word of `bits` that is not zero, so that the search skips 512 columns at a time.
    flags: Vec<u8>,
    /// The columns touched lie in `first..=last`.
    first: usize,
    last: usize,
    /// The products so far.
    pub products: usize,
    /// A division that passes this many may stop halfway, which leaves the accumulator useless.
    pub most_products: usize,
    /// The columns visited so far.
    pub visits: usize,
    next_check: usize,
}

impl<'a, A: Arithmetic> Accumulator<'a, A> {
    pub(crate) fn new(arithmetic: &'a A, columns: usize, context: &Context) -> Result<Self, Stop> {
        context.reserve(columns.saturating_mul(size_of::<A::Sum>()))?;
        let (sums, words) = (vec![arithmetic.empty_sum(); columns], columns.div_ceil(64));
        let (bits, flags) = (vec![0; words], vec![0; words + 8]);
        Ok(Self {
            arithmetic,
            sums,
            bits,
            flags,
            first: usize::MAX,
            last: 0,
            products: 0,
            most_products: usize::MAX,
            visits: 0,
            next_check: 0,
        })
    }

    /// Adds `factor` times a row.
    #[inline]
    pub(crate) fn add(&mut self, factor: &Element<A>, columns: &[u32], values: &[Element<A>]) {
        let (mut first, mut last) = (self.first, self.last);
        let (sums, bits, flags) = (&mut self.sums[..], &mut self.bits[..], &mut self.flags[..]);
        for (&j, value) in columns.iter().zip(values) {
            let j = j as usize;
            self.arithmetic.add_product(&mut sums[j], factor, value);
            bits[j / 64] |= 1 << (j % 64);
            flags[j / 64] = 1;
            (first, last) = (first.min(j), last.max(j));
        }
        (self.first, self.last) = (first, last);
        self.products += columns.len();
    }

    /// Removes the leftmost column touched from the index.
    #[inline]
    fn pop(&mut self) -> Option<usize> {
        let mut word = self.first / 64;
        while word <= self.last / 64 && word < self.bits.len() {
            let bits = self.bits[word];
            if bits != 0 {
                self.bits[word] = bits & (bits - 1);
                self.first = 64 * word + bits.trailing_zeros() as usize;
                return Some(self.first);
            }
            self.flags[word] = 0;
            while word <= self.last / 64 {
                let flags = u64::from_le_bytes(self.flags[word..word + 8].try_into().expect("eight bytes"));
                word += flags.trailing_zeros() as usize / 8;
                if flags != 0 {
                    break;
                }
            }
        }
        (self.first, self.last) = (usize::MAX, 0);
        None
    }

    #[inline]
    fn check(&mut self, context: &Context) -> Result<(), Stop> {
        if self.products < self.next_check {
            return Ok(());
        }
        self.next_check = self.products + CHECK_INTERVAL;
        context.check()
    }

    /// Emits the nonzero entries from left to right.
    pub(crate) fn drain(&mut self, mut emit: impl FnMut(u32, Element<A>), context: &Context) -> Result<(), Stop> {
        while let Some(j) = self.pop() {
            if let Some(value) = self.arithmetic.take(&mut self.sums[j]) {
                emit(j as u32, value);
            }
        }
        self.check(context)
    }

    /// Divides a row by the system. Emits `(column, value, is a lead)` for the quotient and the remainder.
    #[inline]
    pub(super) fn divide(
        &mut self,
        system: &Triangular<A::Field>,
        row: &Row<Element<A>>,
        mut emit: impl FnMut(u32, Element<A>, bool),
        context: &Context,
    ) -> Result<(), Stop> {
        let (arithmetic, start) = (self.arithmetic, self.products);
        let (field, one) = (arithmetic.field(), arithmetic.field().one());
        self.add(&one, row.lead.as_slice(), std::slice::from_ref(&one));
        self.add(&one, row.columns, row.values);
        self.check(context)?;
        // Once the products outnumber the columns left, a plain scan costs less than the index.
        while self.products - start <= self.sums.len().saturating_sub(self.first) {
            let Some(j) = self.pop() else { return Ok(()) };
            self.visits += 1;
            let Some(value) = arithmetic.take(&mut self.sums[j]) else { continue };
            if let Some(pivot) = system.pivots.get(system.places[j] as usize) {
                self.add(&field.neg(&value), pivot.columns, pivot.values);
                self.check(context)?;
            }
            emit(j as u32, value, system.places[j] != FREE);
        }
        let first = std::mem::replace(&mut self.first, usize::MAX);
        self.bits[first / 64..].fill(0);
        self.flags[first / 64..].fill(0);
        self.last = 0;
        for j in first..self.sums.len() {
            let Some(value) = arithmetic.take(&mut self.sums[j]) else { continue };
            self.visits += 1;
            if let Some(pivot) = system.pivots.get(system.places[j] as usize) {
                let (factor, sums) = (field.neg(&value), &mut self.sums[..]);
                pivot.tail().for_each(|(j, value)| arithmetic.add_product(&mut sums[j as usize], &factor, value));
                self.products += pivot.columns.len();
                if self.products > self.most_products {
                    break;
                }
                self.check(context)?;
            }
            emit(j as u32, value, system.places[j] != FREE);
        }
        Ok(())
    }
}
