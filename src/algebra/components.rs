//! The components of the greatest dimension, without a primary decomposition.

use crate::{Context, Field, Ideal, Result, Subquotient};

impl<F: Field> Subquotient<F> {
    /// The largest submodule whose dimension is less than that of this module.
    ///
    /// A prime of codimension i is associated to M just if it is minimal over the annihilator of Ext^i(M, S), over the
    /// polynomial ring S. So the submodule is what powers of those annihilators kill, for i past the codimension of M.
    pub(crate) fn lower_part(&self, context: &Context) -> Result<Self> {
        let over_ambient = Subquotient::from(&self.to_module(context)?);
        let (free, variables) = (Subquotient::free(over_ambient.ring(), [0])?, self.ring().ambient().variables());
        let mut lower = self.whole().spanned_by(self.relations().without_columns());
        for dimension in 0..self.dimension(context)?.unwrap_or(0) {
            let ext = over_ambient.ext(variables - dimension, &free, context)?;
            if ext.dimension(context)? == Some(dimension) {
                let support = Ideal::of_row(self.ring(), ext.annihilator(context)?.generators().clone());
                lower = lower.saturate_by(&support, context)?;
            }
        }
        if self.is_cokernel() { Ok(lower) } else { lower.intersect(self, context) }
    }
}

impl<F: Field> Ideal<F> {
    /// The intersection of its primary components of the greatest dimension.
    pub(crate) fn top_components(&self, context: &Context) -> Result<Self> {
        let lower = self.comodule().lower_part(context)?;
        self.sum(&Ideal::of_row(self.ring(), lower.generators().into_owned()))?.trim(context)
    }
}
