//! Graded Betti numbers β_{i,d} = dim Tor_i(M, k)_d.

use super::Corner;
use crate::hilbert::Laurent;
use crate::polynomial::{Degree, Provenance, provenance_methods};
use crate::{Count, Field, Result, Ring};

/// The graded Betti numbers of a module over its graded polynomial ring.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let betti = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?.betti()?;
/// assert_eq!(*betti.get(1, 4), 1);
/// assert_eq!((betti.regularity(), betti.depth()), (Some(2), Some(2)));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Betti {
    pub(crate) provenance: Provenance,
    entries: Vec<(usize, i64, Count)>,
    multigraded: Vec<(usize, Vec<i64>, Count)>,
    corner: Corner,
}

impl Betti {
    /// From the polynomial Σ β_{i,d} t^d of each i.
    pub(crate) fn new<F: Field>(ring: &Ring<F>, levels: &[Laurent<Degree>], proved: bool) -> Result<Self> {
        let (mut entries, mut multigraded) = (Vec::new(), Vec::new());
        for (i, level) in levels.iter().enumerate() {
            for (degree, rank) in level.by_heft().terms() {
                entries.push((i, *degree, Count::from_signed(rank.clone())?));
            }
            for (degree, rank) in level.terms() {
                multigraded.push((i, ring.grading().multidegree(degree), Count::from_signed(rank.clone())?));
            }
        }
        multigraded.sort_unstable();
        Ok(Betti { provenance: Provenance::new(ring, proved), entries, multigraded, corner: Corner::default() })
    }

    pub(super) fn of_corner(self, corner: Corner) -> Self {
        Betti { corner, ..self }
    }

    provenance_methods!();

    /// The part of the table that was computed. Unless it is the whole, there is no regularity, length or depth.
    pub fn corner(&self) -> Corner {
        self.corner
    }

    /// The sorted triples (i, d, β_{i,d}) with β_{i,d} ≠ 0. With several gradings, d is the heft.
    pub fn entries(&self) -> &[(usize, i64, Count)] {
        &self.entries
    }

    /// The sorted triples (i, d, β_{i,d}) for the degrees d in Z^r.
    ///
    /// ```
    /// use wtate::{Grading, Rationals, Ring};
    /// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [0, 1]])?);
    /// let betti = ring.quotient(["x_0^2", "x_1^3"])?.betti()?;
    /// assert_eq!(betti.multigraded().last(), Some(&(2, vec![2, 3], 1.into())));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn multigraded(&self) -> &[(usize, Vec<i64>, Count)] {
        &self.multigraded
    }

    /// β_{i,degree}.
    pub fn get(&self, i: usize, degree: i64) -> &Count {
        static ZERO: Count = Count::ZERO;
        self.entries
            .binary_search_by_key(&(i, degree), |entry| (entry.0, entry.1))
            .map_or(&ZERO, |k| &self.entries[k].2)
    }

    /// The weighted regularity, max{d − i} − σ by Symonds' formula. The zero module has none, and nor has a
    /// multigraded one.
    pub fn regularity(&self) -> Option<i64> {
        if !self.grading().is_weighted() || self.corner != Corner::default() {
            return None;
        }
        let sigma: i64 = self.weights().iter().map(|&a| i64::from(a) - 1).sum();
        self.entries.iter().map(|(i, degree, _)| degree - *i as i64 - sigma).max()
    }

    /// The length of the minimal free resolution. The zero module has none.
    pub fn projective_dimension(&self) -> Option<usize> {
        self.entries.last().filter(|_| self.corner == Corner::default()).map(|entry| entry.0)
    }

    /// The depth, by the formula of Auslander and Buchsbaum. The zero module has none.
    pub fn depth(&self) -> Option<usize> {
        self.projective_dimension().map(|length| self.weights().len().saturating_sub(length))
    }

    /// The r from which on the Tate resolution is R(M): the regularity, plus one if the depth is 0.
    pub(crate) fn truncation_degree(&self) -> Option<i64> {
        Some(self.regularity()? + i64::from(self.depth()? == 0))
    }
}
