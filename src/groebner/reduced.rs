//! The reduced Gröbner basis as a result of its own.

use std::sync::Arc;

use wtate_kernels::Field;

use super::Basis;
use crate::Matrix;
use crate::polynomial::{Key, Vector};

/// The reduced Gröbner basis of the relations of a module, by ascending degree and then by descending lead term.
///
/// The order is reverse lexicographic in each weighted degree, and ties go to the earlier generator of the module.
/// A ring from a script that gives a `MonomialOrder` has that order instead.
///
/// ```
/// use wtate::{Context, Rationals, Ring};
/// let points = Ring::new(Rationals, [1, 1, 1])?.quotient(["x_0^2 - x_1*x_2", "x_0*x_1 - x_2^2"])?;
/// let basis = points.groebner_basis(&Context::default())?;
/// assert_eq!(basis.leads().map(|(_, exponents)| exponents).collect::<Vec<_>>(), [[2, 0, 0], [1, 1, 0], [0, 2, 1]]);
/// assert_eq!(basis.to_matrix().to_rows()[0][2].to_string(), "x_1^2*x_2-x_0*x_2^2");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GroebnerBasis<F: Field>(pub(crate) Arc<Basis<F>>);

impl<F: Field> GroebnerBasis<F> {
    /// The lead term of each element: the number of a generator of the module, and the exponents.
    pub fn leads(&self) -> impl ExactSizeIterator<Item = (usize, &[u32])> {
        self.0.leads().keys().map(|key| (key.row(), key.exponents()))
    }

    /// The elements, as columns. Each has the lead coefficient 1.
    pub fn to_matrix(&self) -> Matrix<F> {
        self.0.to_matrix()
    }

    /// The lead terms, as columns.
    pub fn lead_matrix(&self) -> Matrix<F> {
        let (ring, keys) = (self.0.ring(), || self.0.leads().keys());
        let columns = keys()
            .map(|key| Vector::term(ring.field(), key.component(), key.exponents(), ring.field().one()))
            .collect();
        Matrix::from_columns(ring, self.0.target().clone(), keys().map(|key| self.0.degree_of(key)).collect(), columns)
    }
}
