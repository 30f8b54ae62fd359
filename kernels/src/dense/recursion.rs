//! Gauss–Jordan elimination, recursive in the rows, with all but O(n²) of its work in matrix products.
//!
//! Columns are swapped so that the rows found so far read `[I | X]`; only `X` is kept up to date. New rows are
//! reduced by one product with `X`, eliminated among themselves, and cleared from `X` by a second product.
//! That is n³/3 multiplications for a square matrix, as for an LU factorisation. Each row in turn takes its
//! leftmost nonzero entry as its pivot, so the result is the reduced row echelon form.

use std::ops::Range;

/// The pivots that were found so far.
#[derive(Clone)]
pub(super) struct Profile {
    /// No pivots are sought past this rank.
    pub bound: usize,
    /// Whether a row may take another pivot than its leftmost entry.
    pub is_free: bool,
    /// The column at each position. The pivots come first.
    pub order: Vec<u32>,
    /// Pivot `k` swapped the positions `k` and `swaps[k]`.
    swaps: Vec<u32>,
    /// No swap has touched the positions from here on. Their columns ascend, and follow all that stand before.
    pub swapped_end: usize,
    /// The label of the row that gave each pivot.
    pub labels: Vec<u32>,
}

impl Profile {
    pub fn new(columns: usize, bound: usize) -> Self {
        let order = (0..columns as u32).collect();
        Self { bound: bound.min(columns), is_free: false, order, swaps: Vec::new(), swapped_end: 0, labels: Vec::new() }
    }

    #[inline]
    pub fn rank(&self) -> usize {
        self.labels.len()
    }

    #[inline]
    pub fn room(&self) -> usize {
        self.bound - self.rank()
    }

    /// Adds a pivot, whose column changes places with the first that is none.
    #[inline]
    pub fn push(&mut self, position: usize, label: u32) {
        self.order.swap(self.labels.len(), position);
        self.swaps.push(position as u32);
        self.swapped_end = self.swapped_end.max(position + 1);
        self.labels.push(label);
    }

    /// The pairs of positions that these pivots swapped, in turn.
    pub fn swaps(&self, pivots: Range<usize>) -> Vec<(usize, usize)> {
        pivots.map(|k| (k, self.swaps[k] as usize)).filter(|(k, j)| k != j).collect()
    }
}

/// Where the rows are. Moving the cells of a row moves the row.
pub(super) trait Place {
    type Cell;
    type Error;

    /// The cells of a row.
    fn stride(&self) -> usize;
    fn base_rows(&self) -> usize;

    /// [`Self::eliminate`] without recursion. It must take up to `base_rows` rows, and says whether it took these.
    fn eliminate_at_once(&self, _: &mut Profile, rows: &mut [Self::Cell], labels: &[u32]) -> Result<bool, Self::Error>;

    /// Brings the swaps of some pivots to `rows`, and subtracts the multiples of their rows `basis`.
    fn reduce(
        &self,
        _: &Profile,
        rows: &mut [Self::Cell],
        basis: &[Self::Cell],
        pivots: Range<usize>,
    ) -> Result<(), Self::Error>;

    /// Eliminates rows that are reduced by all earlier pivots, and moves the new pivot rows to the front.
    fn eliminate(&self, profile: &mut Profile, rows: &mut [Self::Cell], labels: &[u32]) -> Result<(), Self::Error> {
        if self.eliminate_at_once(profile, rows, labels)? {
            return Ok(());
        }
        let (first, stride, base) = (profile.rank(), self.stride(), self.base_rows());
        let (half, mut done) = (labels.len().div_ceil(2).next_multiple_of(base), 0);
        while done < labels.len() && profile.room() > 0 {
            // Take no more rows than could all be pivots, unless as many have already turned out dependent.
            let found = profile.rank() - first;
            let count = profile.room().max(done - found).next_multiple_of(base).min(half).min(labels.len() - done);
            let (basis, rest) = rows.split_at_mut(done * stride);
            self.extend(profile, &mut basis[..found * stride], &mut rest[..count * stride], &labels[done..][..count])?;
            for k in 0..profile.rank() - first - found {
                swap_rows(rows, stride, found + k, done + k);
            }
            done += count;
        }
        Ok(())
    }

    /// Eliminates `rows` together with `basis`, which holds the latest pivot rows.
    fn extend(
        &self,
        profile: &mut Profile,
        basis: &mut [Self::Cell],
        rows: &mut [Self::Cell],
        labels: &[u32],
    ) -> Result<(), Self::Error> {
        let reduce = |profile: &Profile, rows: &mut [Self::Cell], basis: &[Self::Cell]| {
            let is_needless = rows.is_empty() || basis.is_empty() || profile.rank() == profile.order.len();
            let pivots = profile.rank() - basis.len() / self.stride()..profile.rank();
            if is_needless { Ok(()) } else { self.reduce(profile, rows, basis, pivots) }
        };
        let middle = profile.rank();
        reduce(profile, rows, basis)?;
        self.eliminate(profile, rows, labels)?;
        reduce(profile, basis, &rows[..(profile.rank() - middle) * self.stride()])
    }
}

/// Swaps the rows `upper ≤ lower`.
fn swap_rows<W>(rows: &mut [W], stride: usize, upper: usize, lower: usize) {
    if upper != lower {
        let (above, below) = rows.split_at_mut(lower * stride);
        above[upper * stride..][..stride].swap_with_slice(&mut below[..stride]);
    }
}
