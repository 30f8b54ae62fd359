//! The rank of a sheaf.

use num_rational::BigRational;

use super::Sheaf;
use crate::{Context, Field, Ideal, Result};

impl<F: Field> Sheaf<F> {
    /// The rank along the largest components of X, as the mean that their degrees weight.
    ///
    /// With several gradings, Spec R may have components that lie over no point of X, and these may be the largest. So the
    /// module is measured over R/(0 : B^∞), for the irrelevant ideal B. What is left of its torsion there has a lower
    /// dimension.
    pub(crate) fn rank(&self, context: &Context) -> Result<BigRational> {
        let (ring, module) = (self.ring(), self.module(context)?);
        if ring.ambient().grading().is_weighted() || ring.is_polynomial_ring() || module.is_free() {
            return module.rank(context);
        }
        let torsion = Ideal::new(ring, Vec::new())?.saturate_by(&Ideal::of_charts(ring)?, context)?;
        module.restrict(&torsion.quotient_ring()?, context)?.rank(context)
    }
}
