//! The general member of a family, in characteristic 0.
//!
//! General forms in a weighted space are settled by their degrees. Any other family is settled by one member that is
//! quasi-smooth and has the codimension that its construction expects. No component of the whole family has a larger
//! codimension, so the family is smooth along that member. Then the members near it have its strata and its Hodge numbers.
//! They have its Hilbert series too, since the complex that resolves the generic ideal of that kind stays exact.

use super::given::{self, empty};
use super::{Canonical, Description, SingularLocus, riemann_roch, strata};
use crate::geometry::{Defect, WeightedIntersection};
use crate::modular::{Driver, Primes};
use crate::polynomial::Degree;
use crate::text::separated;
use crate::toric::{Shape, Stabiliser, stacky_strata, support};
use crate::{
    Assumption, Context, Error, Hodge, Options, PrimeField, QuotientRing, Rationals, Result, Ring, Unfinished,
};

/// A refusal to answer for the general member.
pub(crate) fn undecided(reason: &str) -> Error {
    Error::input(format!("the general member cannot be decided: {reason}"))
}

/// What the answers for a general member are read from.
pub(crate) enum Witness {
    /// General forms that are a regular sequence, and where they are singular.
    Forms { ring: Ring<Rationals>, x: Box<WeightedIntersection>, defects: Vec<Defect> },
    /// A member along which the family is smooth.
    Member(QuotientRing<Rationals>),
}

impl Witness {
    /// For general forms in a weighted space, or in its quotient by a finite group.
    pub fn of_forms(ring: &Ring<Rationals>, degrees: &[Degree], context: &Context) -> Result<Self> {
        let x = WeightedIntersection { grading: ring.grading().clone(), equations: degrees.to_vec() };
        let x = x.without_zero_forms(context)?;
        let dimension = x.general_dimension(context)?.ok_or_else(empty)?;
        if x.dimension() != Some(dimension) {
            let reason =
                format!("general forms of these degrees are no regular sequence, as X has dimension {dimension}");
            return Err(undecided(&reason).with_help("ask about one member instead"));
        }
        Ok(Witness::Forms { ring: ring.clone(), defects: x.defects(context)?, x: Box::new(x) })
    }

    /// A member as a witness, if a prime shows it to be quasi-smooth of the expected codimension.
    pub fn of_member(member: QuotientRing<Rationals>, codimension: usize, context: &Context) -> Result<Option<Self>> {
        let whole = Shape::of(member.ambient().grading())?.dimension();
        let is_good = |reduced: &QuotientRing<PrimeField>| {
            if !support::has_codimension(reduced.relations(), codimension, context)? {
                return Ok(false);
            }
            // To be empty is an open condition.
            given::is_smooth_in(reduced, whole.checked_sub(codimension).ok_or_else(empty)?, context)
        };
        Ok(Driver::new(&member, Primes::Fast).tries(1).shows(is_good)?.then(|| Witness::Member(member.clone())))
    }

    pub fn describe(&self, options: &Options) -> Result<Description, Unfinished<Description>> {
        match self {
            Witness::Forms { ring, x, defects } => {
                let start = Description { is_general: true, ..Description::new(ring, x.dimension().unwrap_or(0)) };
                start.filled(&mut |description| fill(description, ring, x, defects, options))
            }
            Witness::Member(ring) => {
                given::describe(ring, &as_smooth(options), |description| description.is_general = true)
            }
        }
    }

    pub fn hodge(&self, is_orbifold: bool, options: &Options) -> Result<Hodge> {
        match self {
            Witness::Forms { ring, x, defects } => {
                if let Some(defect) = defects.first() {
                    let names = separated(defect.vanishing.iter().map(|&k| &ring.names()[k]), " = ");
                    let message =
                        format!("the general X is not quasi-smooth: it has a singular point where {names} = 0");
                    return Err(Error::input(message).with_help("Hodge numbers need a quasi-smooth X"));
                }
                if options.verify && x.grading.is_weighted() {
                    let loci = strata::of_degrees(x, &options.context)?;
                    riemann_roch::check(&x.series().by_heft(), ring.weights(), &loci, &options.context)?;
                }
                Hodge::of_degrees(x, ring, is_orbifold, &options.context)
            }
            Witness::Member(ring) => {
                let mut hodge = Hodge::of_ring(ring, is_orbifold, &as_smooth(options))?;
                hodge.is_general = true;
                Ok(hodge)
            }
        }
    }
}

fn as_smooth(options: &Options) -> Options {
    options.clone().without_assumptions().assume(Assumption::Smooth)
}

fn fill(
    description: &mut Description,
    ring: &Ring<Rationals>,
    x: &WeightedIntersection,
    defects: &[Defect],
    options: &Options,
) -> Result<()> {
    let (context, grading) = (&options.context, &x.grading);
    (description.equations, description.series) = (Some(x.multidegrees()), Some(x.series()));
    let is_space_well_formed = stacky_strata(grading, context)?.iter().all(|(_, vanishing)| vanishing.len() >= 2);
    let is_small = x.stacky_dimension(context)?.is_none_or(|stacky| stacky + 2 <= description.dimension);
    description.well_formed = Some(is_space_well_formed && is_small);
    description.canonical = Some(Canonical::Twist(grading.multidegree(&x.canonical())));
    description.quasi_smooth = Some(defects.is_empty());
    if let Some(dimension) = defects.iter().map(|defect| defect.dimension).max() {
        let stratum = |defect: &Defect| {
            let units: Vec<usize> = (0..ring.variables()).filter(|k| !defect.vanishing.contains(k)).collect();
            Ok((defect.vanishing.clone(), Stabiliser::of(grading, &units)?.order()))
        };
        let strata = defects.iter().map(stratum).collect::<Result<_>>()?;
        description.singular_locus = Some(SingularLocus { dimension, degree: None, strata });
        return Ok(());
    }
    description.set_strata(&strata::of_degrees(x, context)?, options)?;
    description.hodge = Some(Hodge::of_degrees(x, ring, false, context)?);
    description.tangent = Some(x.tangent_cohomology(context)?);
    Ok(())
}
