//! Kernels of graded matrices. Over Q, they are lifted from a prime once a Gröbner basis grows long coefficients.

use std::any::Any;

use wtate_kernels::{Field, Rationals};

use super::lifted_kernel::lift_kernel;
use super::{as_rational, reductions};
use crate::polynomial::size::bits;
use crate::{Context, Matrix, Module, Result};

/// A Gröbner basis is given up when a coefficient has more bits than this.
const MOST_BITS: u64 = 256;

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
        self.syzygies_modulo(&self.without_columns(), context)?.minimal_generators(context)
    }

    /// Generators of the vectors that this maps into the span of `relations`.
    pub(crate) fn syzygies_modulo(&self, relations: &Self, context: &Context) -> Result<Self> {
        if let (Some(map), Some(relations)) = (as_rational(self), as_rational(relations))
            && let Some(kernel) = over_rationals(map, relations, context)?
            && let Ok(kernel) = (Box::new(kernel) as Box<dyn Any>).downcast()
        {
            return Ok(*kernel);
        }
        Ok(self.syzygies_while(relations, |_| true, context)?.expect("every coefficient passes"))
    }
}

/// If generators of the kernel modulo p lift to Q, then by Nakayama's lemma they generate the kernel there.
fn over_rationals(
    map: &Matrix<Rationals>,
    relations: &Matrix<Rationals>,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    if let Some(kernel) = map.syzygies_while(relations, |x| bits(x) <= MOST_BITS, context)? {
        return Ok(Some(kernel));
    }
    let both = map.clone().beside(relations);
    for reduced in reductions(&both) {
        let degrees = reduced.syzygies(context)?.source().iter().copied().collect();
        if let Some(kernel) = lift_kernel(&both, None, degrees, *reduced.ring().field(), context)? {
            return Ok(Some(kernel.select_rows(0..map.source().len()).without_zero_columns()));
        }
    }
    Ok(None)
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
