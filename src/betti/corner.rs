//! Which part of a Betti table is wanted.

use crate::hilbert::Laurent;
use crate::polynomial::Degree;

/// A corner of a Betti table, which has β_{i,d} in column i and row d − i. The default is the whole table.
///
/// ```
/// use wtate::{Corner, Options, Rationals, Ring};
/// let module = Ring::new(Rationals, [1, 1, 1])?.quotient(["x_0^2", "x_0*x_1", "x_2^3"])?;
/// let strand = module.betti_in(Corner::default().rows(1), &Options::default())?;
/// assert_eq!(strand.entries(), [(0, 0, 1.into()), (1, 2, 2.into()), (2, 3, 1.into())]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Corner {
    length: Option<usize>,
    rows: Option<i64>,
}

impl Corner {
    /// Keeps the columns 0 to `last`, as Macaulay2's `LengthLimit` does.
    #[must_use]
    pub fn length(self, last: usize) -> Self {
        Corner { length: Some(last), ..self }
    }

    /// Keeps the rows up to the one with the label `last`, as Macaulay2's `DegreeLimit` does.
    #[must_use]
    pub fn rows(self, last: i64) -> Self {
        Corner { rows: Some(last), ..self }
    }

    /// The last column, if the others are left out.
    pub fn last_column(self) -> Option<usize> {
        self.length
    }

    /// The last row, if the others are left out.
    pub fn last_row(self) -> Option<i64> {
        self.rows
    }

    /// Whether it has β_{i,degree}.
    pub(crate) fn holds(self, i: usize, degree: i64) -> bool {
        self.length.is_none_or(|last| i <= last) && self.rows.is_none_or(|last| degree - i as i64 <= last)
    }

    pub(crate) fn cut(self, levels: &[Laurent<Degree>]) -> Vec<Laurent<Degree>> {
        let part = |(i, level): (usize, &Laurent<Degree>)| {
            Laurent::sum(level.terms().iter().filter(|(degree, _)| self.holds(i, degree.heft)).cloned())
        };
        let mut levels: Vec<_> = levels.iter().enumerate().map(part).collect();
        levels.truncate(levels.iter().rposition(|level| !level.is_zero()).map_or(0, |last| last + 1));
        levels
    }
}
