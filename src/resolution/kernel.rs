//! Kernels of graded matrices, and the free resolution that they give.

use wtate_kernels::Field;

use super::Span;
use crate::{Context, Matrix, Module, Result};

impl<F: Field> Matrix<F> {
    /// Minimal generators of the kernel.
    ///
    /// ```
    /// use wtate::{Context, Matrix, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 2])?;
    /// let variables = Matrix::row(&ring, vec![ring.variable(0)?, ring.variable(1)?])?;
    /// assert_eq!(variables.syzygies(&Context::default())?.source(), [3]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn syzygies(&self, context: &Context) -> Result<Self> {
        self.syzygies_up_to(i64::MAX, context)
    }

    /// Those of them that have at most a degree, or with several gradings a heft. The work stops there.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let variables = Ring::new(Rationals, [1, 2, 3])?.ideal(["x_0", "x_1", "x_2"])?;
    /// assert_eq!(variables.generators().syzygies_up_to(4, &Context::default())?.source(), [3, 4]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn syzygies_up_to(&self, degree: i64, context: &Context) -> Result<Self> {
        let [target, source] =
            [self.target_degrees(), self.source_degrees()].map(|f| Span::zero(self.ring(), f.clone()));
        target.preimage_up_to(self, &source, degree, context)?.minimal_modulo(&source, context)
    }
}

impl<F: Field> Module<F> {
    /// The maps d_1, d_2, … of the minimal free resolution. The first is there even if it is 0.
    pub fn resolution(&self, context: &Context) -> Result<Vec<Matrix<F>>> {
        let mut maps = vec![self.prune(context)?.presentation().clone()];
        loop {
            let next = maps[maps.len() - 1].syzygies(context)?;
            if next.source().is_empty() {
                return Ok(maps);
            }
            maps.push(next);
        }
    }
}
