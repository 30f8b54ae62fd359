//! Cohomology tables, the windows of twists that they cover, and runs that stop before the end.

use std::fmt;
use std::ops::{RangeFull, RangeInclusive};

use num_bigint::BigInt;

use crate::polynomial::{Provenance, provenance_methods};
use crate::{Count, Error, Method, Result, Space, limits};

/// The twists of a table: a range `lo..=hi`, or `..` for those around where the table changes.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// assert_eq!(curve.cohomology(-1..=1)?.twists(), -1..=1);
/// assert!(curve.cohomology(..)?.twists().contains(&0));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Window(Option<RangeInclusive<i64>>);

impl From<RangeInclusive<i64>> for Window {
    fn from(twists: RangeInclusive<i64>) -> Self {
        Window(Some(twists))
    }
}

impl From<Option<RangeInclusive<i64>>> for Window {
    fn from(twists: Option<RangeInclusive<i64>>) -> Self {
        Window(twists)
    }
}

impl From<RangeFull> for Window {
    fn from(_: RangeFull) -> Self {
        Window(None)
    }
}

impl Window {
    /// The two ends, if they were given and are within the limits.
    pub(crate) fn ends(self) -> Result<Option<(i64, i64)>> {
        let Some((lo, hi)) = self.0.map(RangeInclusive::into_inner) else {
            return Ok(None);
        };
        if lo > hi {
            return Err(Error::input(format!("the window {lo}..{hi} is empty")).with_help("put the lower twist first"));
        }
        limits::TWIST.check(lo.unsigned_abs().max(hi.unsigned_abs()))?;
        limits::WINDOW.check(hi - lo + 1)?;
        Ok(Some((lo, hi)))
    }
}

/// The numbers h^i(F(j)) for i = 0..=n and the j in a window.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let table = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?.cohomology(-2..=2)?;
/// assert_eq!(table.row(1), [4, 2, 1, 0, 0]);
/// assert_eq!(table.get(0, 2).and_then(|h| h.to_u64()), Some(4));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(crate) provenance: Provenance,
    pub(super) space: Space,
    pub(super) numbers: Numbers,
}

/// What an engine returns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Numbers {
    pub method: Method,
    pub lowest: i64,
    /// One for each variable, and none empty.
    pub rows: Vec<Vec<Count>>,
}

impl Numbers {
    /// The lowest and the highest twist.
    pub fn ends(&self) -> (i64, i64) {
        (self.lowest, self.lowest + self.rows[0].len() as i64 - 1)
    }

    /// The alternating sum of a column.
    pub fn euler_characteristic(&self, column: usize) -> BigInt {
        euler_characteristic(&self.rows, column)
    }
}

/// h^0 − (h^1 − (h^2 − …)) in one column of a table.
pub(super) fn euler_characteristic(rows: &[Vec<Count>], column: usize) -> BigInt {
    rows.iter().rev().fold(BigInt::ZERO, |rest, row| BigInt::from(&row[column]) - rest)
}

impl Table {
    provenance_methods!();

    /// The stack or the variety.
    pub fn space(&self) -> Space {
        self.space
    }

    /// The engine that computed it: never [`Method::Auto`].
    pub fn method(&self) -> Method {
        self.numbers.method
    }

    /// The window.
    pub fn twists(&self) -> RangeInclusive<i64> {
        self.numbers.lowest..=self.numbers.lowest + self.row(0).len() as i64 - 1
    }

    /// The rows h^0, …, h^n, each by ascending twist.
    pub fn rows(&self) -> &[Vec<Count>] {
        &self.numbers.rows
    }

    /// h^i by ascending twist. Empty for i > n.
    pub fn row(&self, i: usize) -> &[Count] {
        self.rows().get(i).map_or(&[], Vec::as_slice)
    }

    /// h^i(F(twist)), if the table has that entry.
    pub fn get(&self, i: usize, twist: i64) -> Option<&Count> {
        self.row(i).get(usize::try_from(twist.checked_sub(self.numbers.lowest)?).ok()?)
    }

    /// The Euler characteristic by ascending twist.
    pub fn euler_characteristics(&self) -> Vec<BigInt> {
        (0..self.row(0).len()).map(|column| self.numbers.euler_characteristic(column)).collect()
    }

    /// The part for some of its twists.
    pub(super) fn cut(&self, lo: i64, hi: i64) -> Self {
        let columns = (lo - self.numbers.lowest) as usize..=(hi - self.numbers.lowest) as usize;
        let rows = self.rows().iter().map(|row| row[columns.clone()].to_vec()).collect();
        let numbers = Numbers { method: self.method(), lowest: lo, rows };
        Table { provenance: self.provenance.clone(), space: self.space, numbers }
    }
}

/// Why a table is not complete, with the highest twists of its window if those were finished.
///
/// ```
/// use wtate::{Context, ErrorKind, Options, Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let context = Context::default();
/// context.cancel();
/// let stopped = curve.cohomology_with(-2..=2, &Options::default().context(context)).unwrap_err();
/// assert_eq!((stopped.error.kind(), stopped.finished), (ErrorKind::Cancelled, None));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unfinished<T = Table> {
    /// What stopped the run.
    pub error: Error,
    /// The part that was finished, if any: some twists of a table, or the first lines of a description.
    pub finished: Option<Box<T>>,
}

/// Makes one change to the table of a run, whether that is whole or only its finished part.
pub(super) fn relabel(run: Result<Table, Unfinished>, change: impl Fn(Table) -> Table) -> Result<Table, Unfinished> {
    match run {
        Ok(table) => Ok(change(table)),
        Err(Unfinished { error, finished }) => {
            Err(Unfinished { error, finished: finished.map(|table| Box::new(change(*table))) })
        }
    }
}

impl<T> From<Error> for Unfinished<T> {
    fn from(error: Error) -> Self {
        Unfinished { error, finished: None }
    }
}

impl<T> From<Unfinished<T>> for Error {
    fn from(unfinished: Unfinished<T>) -> Self {
        unfinished.error
    }
}

impl<T> fmt::Display for Unfinished<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(out)
    }
}

impl<T: fmt::Debug> std::error::Error for Unfinished<T> {}

/// An error, with the twists that were finished before it.
pub(super) struct Stopped {
    pub error: Error,
    pub finished: Option<Numbers>,
}

impl Stopped {
    /// The error for the caller, with the finished twists as a table.
    pub fn labelled(self, label: impl FnOnce(Numbers) -> Table) -> Unfinished {
        Unfinished { error: self.error, finished: self.finished.map(label).map(Box::new) }
    }
}

impl From<Error> for Stopped {
    fn from(error: Error) -> Self {
        Stopped { error, finished: None }
    }
}
