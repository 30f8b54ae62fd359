//! The description of an X with given equations.

use num_bigint::BigInt;

use super::strata::{self, Locus};
use super::{Description, SingularLocus, canonical, tangent};
use crate::cohomology::twists::hypercohomology;
use crate::geometry::WeightedIntersection;
use crate::polynomial::Degree;
use crate::toric::{Shape, Stabiliser, stacky_strata, support};
use crate::{
    Assumption, Context, Count, Error, Field, Hodge, Module, MultigradedSeries, Options, QuotientRing, Reduction,
    Result, Sheaf, Space, Unfinished,
};

/// X, and its dimension.
pub(super) struct Variety<F: Field> {
    pub ring: QuotientRing<F>,
    pub dimension: usize,
    /// Whether the relations of the ring are a regular sequence on the space.
    pub is_intersection: bool,
}

pub(super) fn empty() -> Error {
    Error::input("X is empty, so there is nothing to describe")
}

/// What the options assume is taken as proved; `mark` may say otherwise, before the first step.
pub(super) fn describe<F: Field>(
    ring: &QuotientRing<F>,
    options: &Options,
    mark: impl FnOnce(&mut Description),
) -> Result<Description, Unfinished<Description>> {
    let x = Variety::new(ring, options)?;
    let mut description = Description::new(ring.ambient(), x.dimension);
    mark(&mut description);
    description.filled(&mut |description| x.fill(description, options))
}

/// h^0(F), …, h^n(F) on the stack, with a proof.
pub(super) fn cohomology<F: Field>(sheaf: &Sheaf<F>, n: usize, options: &Options) -> Result<Vec<Count>> {
    let options = &options.clone().space(Space::Stack).probable(false).verify(false);
    if sheaf.ring().ambient().grading().is_weighted() {
        return Ok(sheaf.cohomology_with(0..=0, options)?.rows()[..=n].iter().map(|row| row[0].clone()).collect());
    }
    Ok(hypercohomology(sheaf, &[Degree::ZERO], Some(0..=n), options)?.dimensions.remove(0))
}

/// h^0(O_X), which for a quasi-smooth X counts its components over the algebraic closure.
pub(super) fn components<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<BigInt> {
    Ok((&cohomology(&Sheaf::structure(ring), 0, &options.clone().without_assumptions())?[0]).into())
}

/// The dimension of X, unless it is empty.
pub(super) fn dimension<F: Field>(ring: &QuotientRing<F>, context: &Context) -> Result<Option<usize>> {
    match ring.ambient().grading().is_weighted_quotient() {
        true => Ok(ring.cone_dimension(context)?.checked_sub(1)),
        false => support::dimension(ring.relations(), context),
    }
}

/// Whether X is quasi-smooth along its components of the largest dimension, which is n.
pub(super) fn is_smooth_in<F: Field>(ring: &QuotientRing<F>, n: usize, context: &Context) -> Result<bool> {
    match ring.ambient().grading().is_weighted_quotient() {
        true => ring.is_smooth_in(n + 1, context),
        false => ring.has_tangent_spaces_up_to(n, context),
    }
}

/// The Hilbert series by character, in a weighted space or its quotient by a finite group.
pub(super) fn series<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Option<MultigradedSeries>> {
    let grading = ring.ambient().grading();
    if grading.is_weighted() {
        return Ok(Some(MultigradedSeries::of_weighted(&ring.span().series(&options.context)?, grading)));
    }
    grading.is_weighted_quotient().then(|| ring.to_module().multigraded_series(options)).transpose()
}

impl<F: Field> Variety<F> {
    fn new(ring: &QuotientRing<F>, options: &Options) -> Result<Self> {
        let (context, grading) = (&options.context, ring.ambient().grading());
        let (whole, mut equations) = (Shape::of(grading)?.dimension(), ring.relations().without_zero_columns());
        let expected = match options.assumes(Assumption::Intersection) {
            true => Some(whole.checked_sub(equations.source().len()).ok_or_else(empty)?),
            // With several gradings, a bound on the codimension costs far less than the dimension.
            false if !grading.is_weighted_quotient() => ring.dimension_as_intersection(context)?,
            false => None,
        };
        let dimension = match expected {
            Some(_) if !grading.is_weighted_quotient() && components(ring, options)? == BigInt::ZERO => None,
            Some(n) => Some(n),
            None => dimension(ring, context)?,
        };
        let dimension = dimension.ok_or_else(empty)?;
        if equations.source().len() + dimension > whole {
            equations = equations.minimal_generators(context)?;
        }
        let is_intersection = equations.source().len() + dimension == whole;
        let ring = match is_intersection && equations.source().len() < ring.relations().source().len() {
            true => QuotientRing::try_from(&Module::cokernel(equations))?,
            false => ring.clone(),
        };
        Ok(Variety { ring, dimension, is_intersection })
    }

    /// Its degrees, if those tell all: for a complete intersection in a weighted space.
    pub fn degrees(&self) -> Option<WeightedIntersection> {
        let is_weighted = self.ring.ambient().grading().is_weighted_quotient();
        (self.is_intersection && is_weighted).then(|| WeightedIntersection::of(self.ring.relations()))
    }

    fn fill(&self, description: &mut Description, options: &Options) -> Result<()> {
        let (ring, context) = (&self.ring, &options.context);
        description.equations = self.is_intersection.then(|| ring.relations().source_multidegrees());
        description.series = match self.degrees() {
            Some(degrees) => Some(degrees.series()),
            None => series(ring, options)?,
        };
        description.well_formed = Some(self.is_well_formed(context)?);
        description.canonical = Some(options.timed("canonical class", || canonical::of(self, context))?);

        let mut pieces = Vec::new();
        let singular = options.timed("quasi-smoothness", || self.split(&mut pieces, options))?;
        description.quasi_smooth = Some(singular.is_none());
        if let Some(singular) = singular {
            description.singular_locus = Some(singular.singular_locus(options)?);
            return Ok(());
        }

        let options = &options.clone().assume(Assumption::Smooth);
        description.set_strata(&options.timed("strata", || self.loci(&pieces, options))?, options)?;
        let mut hodge = Hodge::of_ring(ring, false, options)?;
        description.provenance.proved &= hodge.is_proved();
        (hodge.provenance, hodge.is_general) = (description.provenance.clone(), description.is_general);
        description.hodge = Some(hodge);
        description.tangent = options.timed("tangent sheaf", || tangent::of(self, description, options))?;
        Ok(())
    }

    fn is_well_formed(&self, context: &Context) -> Result<bool> {
        let (grading, all) = (self.ring.ambient().grading(), Vec::from_iter(0..self.ring.relations().source().len()));
        let codimension = Shape::of(grading)?.dimension() - self.dimension;
        for (_, vanishing) in stacky_strata(grading, context)? {
            let stratum = self.ring.equations_on_stratum(&vanishing, &all)?;
            if vanishing.len() < 2 || !support::has_codimension(&stratum, codimension + 2, context)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Lists the unions of the components of each dimension, the largest first. If X is singular, this stops at the part
    /// of it whose largest components are, and returns that.
    fn split(&self, pieces: &mut Vec<Self>, options: &Options) -> Result<Option<Self>> {
        let (context, rank) = (&options.context, self.ring.ambient().grading().free_rank());
        let mut rest = Variety { ring: self.ring.clone(), ..*self };
        loop {
            if !options.assumes(Assumption::Smooth) && !is_smooth_in(&rest.ring, rest.dimension, context)? {
                return Ok(Some(rest));
            }
            // With h^0(O) = 1, X is connected, and so there is no more of it than the part that is smooth.
            if rest.is_intersection || rest.dimension == 0 || components(&rest.ring, options)? == 1.into() {
                break;
            }
            let lower = rest.ring.lower_components(rest.dimension + rank, context)?;
            let Some(dimension) = dimension(&lower, context)? else { break };
            pieces.push(Variety { ring: rest.ring.ideal().colon(&lower.ideal(), context)?.quotient_ring()?, ..rest });
            rest = Variety { ring: lower, dimension, is_intersection: false };
        }
        pieces.push(rest);
        Ok(None)
    }

    fn singular_locus(&self, options: &Options) -> Result<SingularLocus> {
        let (context, grading) = (&options.context, self.ring.ambient().grading());
        let codimension = Shape::of(grading)?.dimension() - self.dimension;
        let minors = self.ring.relations().jacobian()?.minors(codimension, context)?;
        let locus = self.ring.ideal().sum(&minors)?.quotient_ring()?;
        let dimension =
            dimension(&locus, context)?.ok_or_else(|| Error::internal("a singular X has no singular point"))?;
        let degree = series(&locus, options)?.map(|series| series.by_heft().degree() / grading.torsion_order());
        let mut strata = Vec::new();
        for group in Stabiliser::all(grading, context)? {
            if locus.meets_stratum(&group.moved, context)? {
                strata.push((group.moved.clone(), group.order()));
            }
        }
        Ok(SingularLocus { dimension, degree, strata })
    }

    fn loci(&self, pieces: &[Self], options: &Options) -> Result<Vec<Locus>> {
        let (context, grading) = (&options.context, self.ring.ambient().grading());
        let of_equations = || -> Result<Vec<Locus>> {
            let each = pieces.iter().map(|piece| strata::of_equations(&piece.ring, piece.dimension, options));
            Ok(each.collect::<Result<Vec<_>>>()?.concat())
        };
        let Some(degrees) = self.degrees().filter(|_| options.allows(Reduction::Lefschetz)) else {
            return of_equations();
        };
        let loci = strata::of_degrees(&degrees, context)?;
        if options.verify
            && strata::merged(&loci, grading, context)? != strata::merged(&of_equations()?, grading, context)?
        {
            return Err(Error::internal("the two routes to the strata differ"));
        }
        Ok(loci)
    }
}
