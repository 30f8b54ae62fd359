//! Gröbner bases from one whole run of F4.

use wtate_kernels::Field;

use super::{Basis, F4, Order};
use crate::hilbert::Series;
use crate::{Context, Matrix, Result};

impl<F: Field> Basis<F> {
    /// The reduced basis of the span of the columns, in the plain order.
    #[inline(never)]
    pub fn new(matrix: &Matrix<F>, context: &Context) -> Result<Self> {
        Basis::up_to(matrix, matrix.order(), i64::MAX, context)
    }

    /// The reduced basis where the quotient's Hilbert series is known, over these variables or more.
    pub fn with_series(matrix: &Matrix<F>, series: &Series, context: &Context) -> Result<Self> {
        let mut run = F4::new(matrix, matrix.order());
        if let Some(numerator) = series.numerator_over(matrix.ring().weights()) {
            run = run.driven_by(numerator);
        }
        run.advance(i64::MAX, context)?;
        Ok(run.into_basis())
    }

    /// The part of the basis up to a degree.
    pub fn up_to(matrix: &Matrix<F>, order: Order, degree: i64, context: &Context) -> Result<Self> {
        let mut run = F4::new(matrix, order);
        run.advance(degree, context)?;
        Ok(run.into_basis())
    }
}
