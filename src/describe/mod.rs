//! All that a classification asks of a variety, in one result. `docs/describe.md` has the definitions and the arguments.
//!
//! | File | Its job |
//! |---|---|
//! | `given.rs` | The steps for given equations, the cheap ones first |
//! | `general.rs` | The steps for the general member of a family |
//! | `canonical.rs` | The canonical class, and its sign |
//! | `strata.rs` | The points with a stabiliser |
//! | `riemann_roch.rs` | The check of those against the Hilbert series |
//! | `tangent.rs` | The cohomology of the tangent sheaf |

mod canonical;
pub(crate) mod general;
mod given;
mod riemann_roch;
mod strata;
mod tangent;

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;

pub(crate) use canonical::Canonical;
pub use strata::{BasketEntry, Stratum};

use crate::polynomial::{Provenance, provenance_methods};
use crate::{
    Context, Count, Field, Hodge, Module, MultigradedSeries, Options, QuotientRing, Result, Ring, Series,
    Singularities, Unfinished,
};

/// The place of a quasi-smooth variety in the classification.
///
/// ```
/// let cubic = wtate::Ring::new(wtate::Rationals, [1; 4])?.quotient(["x_0^3 + x_1^3 + x_2^3 + x_3^3"])?;
/// assert_eq!(cubic.describe()?.kind(), Some(wtate::Kind::Fano));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// −K is ample. The singularities are log terminal, and may not be terminal.
    Fano,
    /// K is trivial.
    CalabiYau,
    /// K is ample, and the singularities are canonical.
    GeneralType,
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Kind::Fano => "Fano",
            Kind::CalabiYau => "Calabi-Yau",
            Kind::GeneralType => "general type",
        })
    }
}

/// Where X is not quasi-smooth.
///
/// ```
/// let nodal = wtate::Ring::new(wtate::Rationals, [1; 3])?.quotient(["x_0*x_1*x_2"])?.describe()?;
/// let locus = nodal.singular_locus().unwrap();
/// assert_eq!((locus.dimension, locus.degree.as_ref().unwrap().to_string()), (0, "3".into()));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SingularLocus {
    /// Its dimension.
    pub dimension: usize,
    /// The degree of the scheme of the Jacobian minors, for given equations in a weighted space.
    pub degree: Option<BigRational>,
    /// Closed strata of the space that it meets, each as the variables that vanish on it and the order of its general
    /// stabiliser. For given equations, these are all that have a stabiliser. For general forms, they cover the locus.
    pub strata: Vec<(Vec<usize>, i64)>,
}

/// The invariants of a variety X: its degree, canonical class, singularities, Hodge numbers and moduli.
///
/// A method gives `None` where its term has no meaning for X, or where the run was [stopped](Unfinished) before it.
///
/// ```
/// use wtate::{Kind, Rationals, Ring, Singularities};
/// let sextic = Ring::new(Rationals, [1, 1, 1, 2, 2])?.quotient(["x_0^6 + x_1^6 + x_2^6 + x_3^3 + x_4^3"])?.describe()?;
/// assert_eq!((sextic.kind(), sextic.singularities()), (Some(Kind::Fano), Some(Singularities::Terminal)));
/// assert_eq!(sextic.basket().unwrap()[0].to_string(), "3 x 1/2(1,1,1)");
/// assert_eq!(*sextic.hodge().unwrap().get(2, 1), 41);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    pub(crate) provenance: Provenance,
    pub(crate) names: Vec<String>,
    is_general: bool,
    dimension: usize,
    series: Option<MultigradedSeries>,
    equations: Option<Vec<Vec<i64>>>,
    well_formed: Option<bool>,
    pub(crate) canonical: Option<Canonical>,
    quasi_smooth: Option<bool>,
    singular_locus: Option<SingularLocus>,
    strata: Option<Vec<Stratum>>,
    singularities: Option<Singularities>,
    kind: Option<Kind>,
    hodge: Option<Hodge>,
    tangent: Option<Vec<Count>>,
}

impl Description {
    provenance_methods!();

    fn new<F: Field>(ring: &Ring<F>, dimension: usize) -> Self {
        Description {
            provenance: Provenance::new(ring, true),
            names: ring.names().to_vec(),
            is_general: false,
            dimension,
            series: None,
            equations: None,
            well_formed: None,
            canonical: None,
            quasi_smooth: None,
            singular_locus: None,
            strata: None,
            singularities: None,
            kind: None,
            hodge: None,
            tangent: None,
        }
    }

    /// Takes the steps that fill it in. If one fails, those before it are kept.
    fn filled(mut self, steps: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<Self, Unfinished<Self>> {
        match steps(&mut self) {
            Ok(()) => Ok(self),
            // A check that fails puts the lines before it in doubt.
            Err(error) if error.kind() == crate::ErrorKind::Internal => Err(error.into()),
            Err(error) => Err(Unfinished { error, finished: Some(Box::new(self)) }),
        }
    }

    /// Enters the strata, and what follows from them.
    fn set_strata(&mut self, loci: &[strata::Locus], options: &Options) -> Result<()> {
        let context: &Context = &options.context;
        if let Some(series) = self.hilbert_series().filter(|_| options.verify) {
            riemann_roch::check(&series, self.weights(), loci, context)?;
            context.note(|| "verified: the strata give the poles of the Hilbert series".to_owned());
        }
        let strata = strata::merged(loci, self.grading(), context)?;
        let mut worst = Singularities::Smooth;
        for stratum in &strata {
            worst = worst.max(stratum.transverse.classify(context)?);
        }
        // Where a divisor has a stabiliser, the stack and the variety have different canonical classes.
        let has_reflections = strata.iter().any(|stratum| stratum.transverse.dimension() == 1);
        if let Some(class) = self.canonical().filter(|_| self.dimension > 0 && !has_reflections) {
            self.kind = canonical::kind(self.grading(), class, worst)?;
        }
        (self.strata, self.singularities) = (Some(strata), Some(worst));
        Ok(())
    }

    /// Whether it is about the general member of a [`Family`](crate::Family), in characteristic 0.
    pub fn is_general(&self) -> bool {
        self.is_general
    }

    /// The dimension n of X: that of its largest component.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The degree A^n of A = O(1), in a weighted space or its quotient by a finite group.
    pub fn degree(&self) -> Option<BigRational> {
        Some(self.series.as_ref()?.by_heft().degree() / self.grading().torsion_order())
    }

    /// The Hilbert series of S/I, in a weighted space.
    pub fn hilbert_series(&self) -> Option<Series> {
        self.series.as_ref().filter(|_| self.grading().is_weighted()).map(MultigradedSeries::by_heft)
    }

    /// The Hilbert series by character, in a weighted space or its quotient by a finite group.
    pub fn multigraded_series(&self) -> Option<&MultigradedSeries> {
        self.series.as_ref()
    }

    /// The degrees of the equations, if X is a complete intersection.
    pub fn equations(&self) -> Option<&[Vec<i64>]> {
        self.equations.as_deref()
    }

    /// Whether the points with a stabiliser have codimension at least 2, both in the space and in X.
    pub fn is_well_formed(&self) -> Option<bool> {
        self.well_formed
    }

    /// The degree k with ω_X = O(k) on the stack, as a list of one number in a weighted space.
    pub fn canonical(&self) -> Option<&[i64]> {
        match &self.canonical {
            Some(Canonical::Twist(class)) => Some(class),
            _ => None,
        }
    }

    /// K^n, where X has a [canonical degree](Self::canonical) and a [degree](Self::degree).
    pub fn canonical_volume(&self) -> Option<BigRational> {
        Some(self.degree()? * BigInt::from(self.grading().heft_of(self.canonical()?)).pow(self.dimension as u32))
    }

    /// Whether X is smooth as a stack. The methods below this and [`Self::singular_locus`] need that.
    pub fn is_quasi_smooth(&self) -> Option<bool> {
        self.quasi_smooth
    }

    /// Where X is not quasi-smooth.
    pub fn singular_locus(&self) -> Option<&SingularLocus> {
        self.singular_locus.as_ref()
    }

    /// The isolated points with a stabiliser, sorted by their type.
    pub fn basket(&self) -> Option<Vec<BasketEntry>> {
        Some(self.strata.as_ref()?.iter().filter_map(Stratum::as_basket_entry).collect())
    }

    /// All other strata of points with a stabiliser, the largest first: curves and more, and the special points on them.
    pub fn strata(&self) -> Option<Vec<Stratum>> {
        Some(self.strata.as_ref()?.iter().filter(|stratum| stratum.as_basket_entry().is_none()).cloned().collect())
    }

    /// The worst singularity of the variety.
    pub fn singularities(&self) -> Option<Singularities> {
        self.singularities
    }

    /// Whether X is Fano, Calabi–Yau or of general type, as far as its [canonical degree](Self::canonical) shows that.
    pub fn kind(&self) -> Option<Kind> {
        self.kind
    }

    /// The Hodge numbers of X itself.
    pub fn hodge(&self) -> Option<&Hodge> {
        self.hodge.as_ref()
    }

    /// h^0(T), …, h^n(T) on the stack. For a general member there are none, if the one that proves the rest may have more.
    pub fn tangent_cohomology(&self) -> Option<&[Count]> {
        self.tangent.as_deref()
    }
}

impl<F: Field> Module<F> {
    /// The description of X, where this is the module S/I of X in a weighted or toric space. X need not be quasi-smooth.
    pub fn describe(&self) -> Result<Description> {
        Ok(self.describe_with(&Options::default())?)
    }

    /// The description under a context and other options. A run that is stopped keeps what it has found.
    ///
    /// With [`Options::verify`], orbifold Riemann–Roch checks the strata against the Hilbert series, and what the degrees
    /// of a complete intersection give is found from its equations too.
    #[inline(never)]
    pub fn describe_with(&self, options: &Options) -> Result<Description, Unfinished<Description>> {
        let assumed = options.assumed.iter().copied();
        given::describe(&QuotientRing::try_from(&self.asked_with(options))?, options, |description| {
            description.provenance = description.provenance.clone().assuming(assumed);
        })
    }
}
