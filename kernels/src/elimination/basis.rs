//! What an elimination has found.

use crate::Pivots;
use crate::lists::Rows;

/// Pivots in the order of elimination. No row has an entry at the lead of an earlier one.
pub(crate) struct Basis<E> {
    pub(super) rows: Vec<u32>,
    pub leads: Vec<u32>,
    /// The entries of each pivot row besides the 1 at its lead, if the goal is a basis.
    pub(super) tails: Rows<E>,
    /// Further pivots whose positions are not known, for [`Goal::Rank`].
    pub(super) unplaced: usize,
}

impl<E: Clone> Basis<E> {
    pub(super) fn new() -> Self {
        Self { rows: Vec::new(), leads: Vec::new(), tails: Rows::new(), unplaced: 0 }
    }

    pub(crate) fn rank(&self) -> usize {
        self.rows.len() + self.unplaced
    }

    pub(super) fn append(&mut self, other: Self) {
        self.rows.extend(other.rows);
        self.leads.extend(other.leads);
        self.tails.append(&other.tails);
        self.unplaced += other.unplaced;
    }

    /// The first `bound` pivots, which are those of an invertible submatrix.
    pub(crate) fn into_pivots(mut self, bound: usize) -> Pivots {
        for indices in [&mut self.rows, &mut self.leads] {
            indices.truncate(bound);
            indices.sort_unstable();
        }
        Pivots { rows: self.rows, columns: self.leads }
    }
}
