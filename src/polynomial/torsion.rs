//! Gradings by Z^r ⊕ (finite), whose spaces are quotients by a finite abelian group G.
//!
//! The grading group is the character group of the torus times G. So the part of degree (j, χ) of a module, or of its
//! cohomology, is the χ-part of what it has in degree j on the *cover*, which forgets the residues.

use num_bigint::BigInt;

use super::grading::{listed, rank_of};
use super::{Grading, braces};
use crate::text::separated;
use crate::{Error, Result, limits};

fn free_part(orders: &[i64], multidegree: &[i64]) -> Vec<i64> {
    multidegree.iter().zip(orders).filter(|(_, order)| **order == 0).map(|(&part, _)| part).collect()
}

impl Grading {
    /// The grading by a sum of cyclic groups. For each coordinate of a degree, `orders` has 0 for Z and m for Z/m.
    ///
    /// Residues are kept in 0..m. The heft is that of the other coordinates, unless one is given.
    ///
    /// ```
    /// use wtate::{Grading, Rationals, Ring};
    /// let grading = Grading::with_torsion([[1, 1], [1, 2], [1, 3], [1, 4]], [0, 5], None)?;
    /// let godeaux = Ring::graded(Rationals, grading).quotient(["x_0^5 + x_1^5 + x_2^5 + x_3^5"])?;
    /// assert_eq!(godeaux.cohomology_box(&[1..=1, 0..=4])?.row(0), [0, 1, 1, 1, 1]);
    /// assert_eq!(godeaux.hodge()?.rows()[1], [0, 9, 0]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn with_torsion(
        multidegrees: impl IntoIterator<Item = impl Into<Vec<i64>>>,
        orders: impl Into<Vec<i64>>,
        heft: Option<&[i64]>,
    ) -> Result<Self> {
        Grading::in_group(listed(multidegrees), orders.into(), heft)
    }

    fn in_group(multidegrees: Vec<Vec<i64>>, orders: Vec<i64>, heft: Option<&[i64]>) -> Result<Self> {
        if orders.len() != rank_of(&multidegrees)? {
            let (degree, count) = (braces(&multidegrees[0]), orders.len());
            return Err(Error::input(format!(
                "the degree {degree} does not fit a grading group with {count} summands"
            )));
        }
        if let Some(order) = orders.iter().find(|&&order| order < 0) {
            return Err(Error::input(format!("the order {order} of a summand of the grading group is negative")));
        }
        orders.iter().try_for_each(|&order| limits::TORSION.check(order))?;
        if !orders.contains(&0) {
            return Err(Error::input("the grading has no positive direction: its group is finite"));
        }
        let is_form =
            |heft: &[i64]| heft.len() == orders.len() && heft.iter().zip(&orders).all(|(&a, &m)| a == 0 || m == 0);
        let free = multidegrees.iter().map(|degree| free_part(&orders, degree));
        let cover = match heft {
            None => Grading::new(free)?,
            Some(heft) if is_form(heft) => Grading::with_heft(free, free_part(&orders, heft))?,
            Some(heft) => {
                let message =
                    format!("the heft {} must be as long as the degrees, and 0 on each residue", braces(heft));
                return Err(Error::input(message));
            }
        };
        let mut parts = cover.heft().iter().copied();
        let heft = orders.iter().map(|&order| if order == 0 { parts.next().unwrap_or(0) } else { 0 }).collect();
        Grading::assembled(multidegrees, orders, heft)
    }

    /// The r of Z^r ⊕ (finite).
    pub fn free_rank(&self) -> usize {
        self.orders().iter().filter(|&&order| order == 0).count()
    }

    /// Whether some coordinate of a degree is a residue.
    pub fn has_torsion(&self) -> bool {
        self.orders().iter().any(|&order| order != 0)
    }

    /// The order of G.
    pub(crate) fn torsion_order(&self) -> BigInt {
        self.orders().iter().filter(|&&order| order != 0).product()
    }

    /// The coordinates of a degree that are integers.
    pub(crate) fn free_part(&self, multidegree: &[i64]) -> Vec<i64> {
        free_part(self.orders(), multidegree)
    }

    /// The grading by Z^r alone, with the same cones.
    pub(crate) fn cover(&self) -> Result<Self> {
        let free = self.multidegrees().iter().map(|degree| self.free_part(degree));
        let cover = Grading::with_heft(free, self.free_part(self.heft()))?;
        Ok(match self.cones() {
            Some(cones) => cover.with_cones(cones.to_vec()),
            None => cover,
        })
    }

    /// Whether its space is a weighted projective stack, or the quotient of one by a finite group.
    pub(crate) fn is_weighted_quotient(&self) -> bool {
        self.free_rank() == 1 && self.heft().contains(&1)
    }

    /// Refuses something that would have to answer for the cover.
    pub(crate) fn require_free(&self, what: &str) -> Result<()> {
        if self.has_torsion() {
            return Err(Error::input(format!(
                "{what} is not supported for a grading with torsion, by {}",
                self.group()
            )));
        }
        Ok(())
    }

    /// The summands of the grading group: the name of each run of free ones by its rank, and of each finite one by its order.
    pub(crate) fn summands(&self, free: fn(usize) -> String, finite: fn(i64) -> String) -> Vec<String> {
        let name = |run: &[i64]| if run[0] == 0 { free(run.len()) } else { finite(run[0]) };
        self.orders().chunk_by(|a, b| (*a, *b) == (0, 0)).map(name).collect()
    }

    /// The grading group for a message, as `ZZ^2` or `ZZ^1 ++ ZZ/5`.
    pub(crate) fn group(&self) -> String {
        separated(self.summands(|rank| format!("ZZ^{rank}"), |order| format!("ZZ/{order}")), " ++ ")
    }

    /// The grading group as Macaulay2 source.
    pub(crate) fn group_source(&self) -> String {
        separated(self.summands(|rank| format!("ZZ^{rank}"), |order| format!("coker matrix{{{{{order}}}}}")), " ++ ")
    }
}
