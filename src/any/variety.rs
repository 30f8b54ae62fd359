//! The stack Proj R of a ring R, and the fan of a toric variety.

use super::questions::codimension;
use super::{Ideal, Module, Ring, Sheaf, ask, calls, over};
use crate::polynomial::Degrees;
use crate::toric::Shape;
use crate::{Context, Error, Grading, Result, ToricVariety};

impl Ring {
    calls! { |ring|
        /// The ring as a module over itself.
        fn module() -> Module = ring.free(Degrees::zeros(1))?;
        /// The ideal of the points of Spec S that lie over no point of the space.
        fn irrelevant_ideal() -> Ideal = over!(ring => crate::Ideal::of_charts(ring)?);
        fn cotangent_sheaf(p: usize, context: &Context) -> Sheaf = over!(ring => crate::Sheaf::cotangent(ring, p, context)?);
        fn tangent_sheaf(context: &Context) -> Sheaf = over!(ring => crate::Sheaf::tangent(ring, context)?);
        fn canonical_sheaf(context: &Context) -> Sheaf = over!(ring => crate::Sheaf::canonical(ring, context)?);
        fn is_smooth(context: &Context) -> bool = ask!(ring => ring.is_smooth(context)?);
    }

    /// The ideal I of S, for the ring S/I.
    pub fn defining_ideal(&self) -> Ideal {
        let ring = self;
        over!(ring => ring.ideal())
    }

    pub fn structure_sheaf(&self) -> Sheaf {
        let ring = self;
        over!(ring => crate::Sheaf::structure(ring))
    }

    pub fn normal_sheaf(&self) -> Sheaf {
        let ring = self;
        over!(ring => crate::Sheaf::normal(ring))
    }

    /// The codimension of Proj R in the space of the polynomial ring.
    pub fn codimension_of_proj(&self, context: &Context) -> Result<Option<i64>> {
        if self.grading().is_weighted() {
            return self.module()?.codimension(context);
        }
        // With several gradings, a module may be largest where it has no sheaf.
        let whole = Shape::of(self.grading())?.dimension() as i64;
        Ok(codimension(whole, self.module()?.support_dimension(context)?))
    }

    /// The ring of the locus where the stack is not smooth.
    pub fn singular_locus_of_proj(&self, context: &Context) -> Result<Ring> {
        let ring = self;
        ring.grading().require_weighted("`singularLocus` of a variety")?;
        over!(ring => ring.singular_locus(context)?).defining_ideal().saturate(context)?.quotient_ring()
    }
}

/// The fan of one of Macaulay2's `NormalToricVariety`s.
#[derive(Clone)]
pub struct Fan {
    /// Weights with a common factor give a ring, but no fan.
    variety: Result<ToricVariety>,
    /// Whether the rays have the coordinates that they have in Macaulay2. The fans are isomorphic in any case.
    has_its_rays: bool,
}

impl From<ToricVariety> for Fan {
    fn from(variety: ToricVariety) -> Self {
        Fan { variety: Ok(variety), has_its_rays: true }
    }
}

impl Fan {
    /// The fan of a weighted projective space. Unlike Macaulay2, this takes any positive weights.
    pub fn weighted(grading: &Grading) -> Result<Fan> {
        grading.require_weighted("a weighted projective space")?;
        let weights = grading.weights();
        Ok(Fan { variety: ToricVariety::weighted_projective_space(weights), has_its_rays: weights[0] == 1 })
    }

    pub fn variety(&self) -> Result<ToricVariety> {
        self.variety.clone()
    }

    /// The variety, for a question whose answer depends on the coordinates of its rays.
    pub fn with_its_rays(&self) -> Result<ToricVariety> {
        if !self.has_its_rays {
            return Err(Error::input(
                "the coordinates of rays are not supported on a weighted space whose first weight is not 1",
            )
            .with_help("they depend on a choice; give the fan to `normalToricVariety`"));
        }
        self.variety()
    }

    /// Another fan in the coordinates of this one, such as a subdivision.
    pub fn beside(&self, variety: ToricVariety) -> Fan {
        Fan { variety: Ok(variety), has_its_rays: self.has_its_rays }
    }

    pub fn product(&self, other: &Fan) -> Result<Fan> {
        let variety = self.variety()?.product(&other.variety()?)?;
        Ok(Fan { variety: Ok(variety), has_its_rays: self.has_its_rays && other.has_its_rays })
    }
}
