//! Finitely generated graded modules, each the cokernel of a matrix.

use std::sync::Arc;

use wtate_kernels::Field;

use crate::Result;
use crate::polynomial::{Degree, Degrees, Matrix, Polynomial, Ring};

/// A graded S-module, given by generators and relations. Cloning it is cheap.
///
/// The presentation may be redundant, and the generators may have any degrees.
///
/// ```
/// use wtate::{Module, Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 1, 2])?;
/// let point = Module::cyclic(&ring, vec![ring.variable(0)?, ring.variable(1)?])?;
/// assert_eq!(point.twist(3)?.presentation().target(), [-3]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Module<F: Field>(Arc<Matrix<F>>);

impl<F: Field> Module<F> {
    /// The cokernel of a matrix.
    pub fn cokernel(presentation: Matrix<F>) -> Self {
        Module(Arc::new(presentation))
    }

    /// The free module with generators in the given degrees: `[2]` is S(−2).
    pub fn free(ring: &Ring<F>, degrees: impl IntoIterator<Item = i64>) -> Result<Self> {
        Matrix::from_entries(ring, degrees.into_iter().collect(), Vec::new(), []).map(Module::cokernel)
    }

    /// The free module with generators in the given degrees in Z^r: `[[1, 2]]` is S(−1, −2).
    pub fn free_multigraded(ring: &Ring<F>, degrees: impl IntoIterator<Item = impl AsRef<[i64]>>) -> Result<Self> {
        Matrix::homogeneous(ring, ring.grading().free(degrees)?, Degrees::default(), []).map(Module::cokernel)
    }

    /// S/I, for the ideal I with the given homogeneous generators.
    pub fn cyclic(ring: &Ring<F>, generators: Vec<Polynomial<F>>) -> Result<Self> {
        Matrix::row(ring, generators).map(Module::cokernel)
    }

    /// The ring S.
    pub fn ring(&self) -> &Ring<F> {
        self.0.ring()
    }

    /// The matrix whose cokernel this is.
    pub fn presentation(&self) -> &Matrix<F> {
        &self.0
    }

    /// The module M(j), with M(j)_d = M_{j+d}.
    pub fn twist(&self, j: i64) -> Result<Self> {
        self.presentation().clone().twisted(&Degree::of_heft(j)).map(Module::cokernel)
    }

    /// The module M(d), for a degree d in Z^r.
    pub fn twist_by(&self, multidegree: &[i64]) -> Result<Self> {
        self.presentation().clone().twisted(&self.ring().grading().degree(multidegree)?).map(Module::cokernel)
    }
}
