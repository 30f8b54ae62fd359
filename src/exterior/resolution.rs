//! Kernels, minimal free resolutions and Betti numbers of modules over E. `left/kernel.rs` has the algorithm.

use std::collections::BTreeMap;

use super::left::Resolution;
use super::{Algebra, Matrix, Multidegree};
use crate::{Context, Error, Field, Result};

/// The first maps of a free resolution F_0 ← F_1 ← … over E. It is minimal if its presentation has no constant term.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree, Matrix, Multidegree};
/// use wtate::{Context, Rationals, Ring};
/// let algebra = Algebra::new(&Ring::new(Rationals, [1, 1])?);
/// let (target, source) = (vec![Bidegree::new(0, 0)], vec![Bidegree::new(-1, -1); 2]);
/// let row = vec![algebra.variable(0)?, algebra.variable(1)?];
/// let field = Matrix::new(&algebra, target, source, Bidegree::default(), vec![row])?;
/// // Cartan's resolution of the residue field.
/// let betti = field.resolution(4, &Context::default())?.betti();
/// assert_eq!(betti[&(4, Multidegree::new([-4], -4))], 5);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FreeResolution<F: Field> {
    algebra: Algebra<F>,
    resolution: Resolution<F>,
}

impl<F: Field> FreeResolution<F> {
    /// The index of its last term.
    pub fn length(&self) -> usize {
        self.resolution.length()
    }

    /// The map from F_i to F_(i−1), for i from 1 to the length.
    pub fn differential(&self, i: usize) -> Result<Matrix<F>> {
        if !(1..=self.length()).contains(&i) {
            return Err(Error::input(format!("a resolution of length {} has no map d_{i}", self.length())));
        }
        Matrix::of_left(&self.algebra, &self.resolution.differential(i))
    }

    /// The number of generators of each F_i in each degree. For a matrix that was given by hefts alone, so are they.
    pub fn betti(&self) -> BTreeMap<(usize, Multidegree), usize> {
        let mut betti = BTreeMap::new();
        for i in 0..=self.length() {
            for degree in self.resolution.grading().multidegrees_of(self.resolution.degrees(i)) {
                *betti.entry((i, Multidegree::of_flat(degree))).or_default() += 1;
            }
        }
        betti
    }
}

impl<F: Field> Matrix<F> {
    /// A matrix whose columns minimally generate the kernel. Its target is the source, shifted by the bidegree.
    pub fn kernel(&self, context: &Context) -> Result<Self> {
        let algebra = self.left_algebra()?;
        let map = self.to_left(&algebra.ring)?;
        Matrix::of_left(self.algebra(), &algebra.kernel(&map, &map.without_columns(), context)?)
    }

    /// The free resolution of the cokernel, up to F_length.
    pub fn resolution(&self, length: usize, context: &Context) -> Result<FreeResolution<F>> {
        let algebra = self.left_algebra()?;
        let resolution = Resolution::new(&algebra, &self.to_left(&algebra.ring)?, length, context)?;
        Ok(FreeResolution { algebra: self.algebra().clone(), resolution })
    }
}
