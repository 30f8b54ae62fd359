//! Whether a sheaf is a vector bundle.

use super::resolve::{has_no_higher_ext, resolution};
use super::{Modeller, Need};
use crate::toric::support::vanishes;
use crate::{Context, Field, Options, Result, Sheaf, Subquotient};

impl<F: Field> Sheaf<F> {
    /// Whether it is locally free on X, as a stack. Its rank may differ between the connected components of X.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring, Sheaf};
    /// let (ring, context) = (Ring::new(Rationals, [1, 1, 1])?, Context::default());
    /// let forms = |equation| Sheaf::cotangent(&ring.ideal([equation])?.quotient_ring()?, 1, &context);
    /// assert!(forms("x_0^3 + x_1^3 + x_2^3")?.is_locally_free(&context)?);
    /// assert!(!forms("x_0^3 - x_1^2*x_2")?.is_locally_free(&context)?);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn is_locally_free(&self, context: &Context) -> Result<bool> {
        let options = &Options::default().context(context.clone());
        crate::toric::Shape::of(self.ring().ambient().grading())?;
        if (Modeller { options, resolves: false }).model(self, Need::LocallyFree)?.is_some() {
            return Ok(true);
        }
        let (ring, module) = (self.ring(), self.module(context)?.prune(context)?);
        let is_zero = |module: Subquotient<F>| vanishes(module.to_module(context)?.presentation(), context);
        // Let Tr M be the cokernel of the dual of the presentation. Where it is 0, the presentation splits.
        let transpose = Subquotient::cokernel(ring, module.relations().transpose())?;
        if is_zero(transpose.clone())? {
            return Ok(true);
        }
        // Where M is free, Ext^1(M, R) is 0, and so is Ext^1(Tr M, R), which is the torsion of M.
        let structure = Subquotient::free(ring, [0])?;
        if !is_zero(module.ext(1, &structure, context)?)? || !is_zero(transpose.ext(1, &structure, context)?)? {
            return Ok(false);
        }
        if ring.is_polynomial_ring() {
            let chain = resolution(self, options)?;
            return has_no_higher_ext(&chain, &|ext| vanishes(ext, context), context);
        }
        // The cover of M splits at a point if and only if Ext^1(M, its kernel) is 0 there.
        let kernel = Subquotient::new(ring, module.relations().clone(), module.relations().without_columns())?;
        is_zero(module.ext(1, &kernel.prune(context)?, context)?)
    }
}
