//! What is asked of a card: memory, transfers and six programs.
//!
//! A word is a residue in 2 or 4 bytes, as the vector kernels store it. The structures are laid out as in `kernels.cu`.

use crate::Stop;

/// A place in the memory of the card. It is never 0.
pub(crate) type Address = u64;

/// A product has at most this many terms, so that no sum of the tensor cores overflows.
pub(super) const MOST_DEPTH: usize = 1 << 14;
/// A packed factor has a multiple of so many lines, and of so many terms.
pub(super) const PACKED_LINES: usize = 128;
pub(super) const PACKED_TERMS: usize = 32;
/// A product writes so many words at once. Its result must begin at a multiple, and may be written up to the next.
pub(crate) const WRITTEN_TOGETHER: usize = 4;
/// The size of a slot in one strip of a sweep.
pub(super) const STRIP_BYTES: usize = 512;
/// A sweep has at most so many strips.
pub(super) const MOST_STRIPS: usize = 65_535;

/// Why work on a card did not end.
#[derive(Debug)]
pub(crate) enum Fault {
    Stopped(Stop),
    /// Memory was lacking. Smaller work may still succeed.
    Full,
    /// The driver reported this error.
    Broken(String),
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

pub(crate) trait Device: Send + Sync {
    fn name(&self) -> &str;
    /// The bytes that were free when it was opened.
    fn memory(&self) -> usize;
    /// The most bytes in one transfer.
    fn portion(&self) -> usize;
    fn queue(&self) -> Result<Box<dyn Queue>, Fault>;
}

/// Orders that are carried out in turn. Transfers wait for all before them.
pub(crate) trait Queue: Send {
    fn allocate(&mut self, bytes: usize) -> Result<Address, Fault>;
    fn free(&mut self, address: Address) -> Result<(), Fault>;
    fn clear(&mut self, address: Address, bytes: usize) -> Result<(), Fault>;
    fn write(&mut self, address: Address, bytes: usize, fill: &dyn Fn(&mut [u8])) -> Result<(), Fault>;
    fn read(&mut self, address: Address, bytes: usize) -> Result<&[u8], Fault>;
    /// Starts a program on words of this size.
    fn launch(&mut self, word: usize, call: Call) -> Result<(), Fault>;
    /// Waits for all orders.
    fn finish(&mut self) -> Result<(), Fault>;
}

#[derive(Clone, Copy)]
pub(crate) enum Call {
    Copying(Copying),
    Mark(Mark),
    Pack(Pack),
    Product(Product),
    Entries(Entries),
    /// With the number of strips, and that of the lists if there is one level.
    Sweep(Sweep, usize, usize),
}

#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Modulus {
    pub p: u64,
    reciprocal: u64,
    offset: u64,
    radix: i64,
}

impl Modulus {
    pub(super) fn new(p: u64) -> Self {
        let radix = (((1 << 32) + p / 2) % p) as i64 - (p / 2) as i64;
        Self { p, reciprocal: u64::MAX / p, offset: (1 << 63) / p * p, radix }
    }
}

/// Line `k` is `step` bytes times `k` from the first, or times the entry `k` of a list of `u32` if there is one.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Axis {
    pub list: Address,
    pub step: u64,
}

/// The cells of a matrix.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct View {
    pub base: Address,
    pub rows: Axis,
    pub columns: Axis,
}

impl View {
    pub(super) fn new(base: Address, row_step: usize, column_step: usize) -> Self {
        let [rows, columns] = [row_step, column_step].map(|step| Axis { list: 0, step: step as u64 });
        Self { base, rows, columns }
    }

    pub(crate) fn transposed(self) -> Self {
        Self { rows: self.columns, columns: self.rows, ..self }
    }

    pub(crate) fn skip_rows(mut self, count: usize) -> Self {
        match self.rows.list {
            0 => self.base += count as u64 * self.rows.step,
            _ => self.rows.list += (count * size_of::<u32>()) as u64,
        }
        self
    }

    pub(crate) fn skip_columns(self, count: usize) -> Self {
        self.transposed().skip_rows(count).transposed()
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Copying {
    pub from: View,
    pub to: View,
    pub rows: u64,
    pub columns: u64,
}

/// Writes a byte for each column: whether it has a word that is not 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Mark {
    pub matrix: View,
    pub rows: u64,
    pub columns: u64,
    pub marks: Address,
}

/// Lays out the rows of a matrix as the lines of a factor. Those before `first` count as 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Pack {
    pub modulus: Modulus,
    pub matrix: View,
    pub first: u64,
    pub lines: u64,
    pub depth: u64,
    pub packed: Address,
}

/// `result ← keeps · result − left · rightᵀ`, for packed factors. The columns of the result are neighbours.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Product {
    pub modulus: Modulus,
    pub left: Address,
    pub right: Address,
    pub result: View,
    pub rows: u64,
    pub columns: u64,
    pub depth: u64,
    pub keeps: u64,
}

/// For each strip, its part of every slot, and a byte for each that says whether that part is not 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Strips {
    pub words: Address,
    pub marks: Address,
    pub slots: u64,
}

/// Writes single words to strips, and marks their slots. The list has triples of `i32`: a lane plus `first`, a slot and a word.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Entries {
    pub strips: Strips,
    pub list: Address,
    pub count: u64,
    pub first: u64,
}

/// For each of `count` levels in turn and each list `k` in it, sets the slot `inputs + k` to the sum of that list.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Sweep {
    pub modulus: Modulus,
    pub strips: Strips,
    /// Where each list begins among the terms, as `u64`.
    pub starts: Address,
    /// Pairs of a source and its factor, as `u32` and `i32`.
    pub terms: Address,
    /// The numbers of the lists by level, and where each level begins among them, as `u32`.
    pub order: Address,
    pub levels: Address,
    pub inputs: u64,
    pub count: u64,
}
