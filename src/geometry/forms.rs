//! Differential forms on the stack X = [U/G_m], where U is Spec R without its vertex.
//!
//! Contraction with the Euler field, ι(dx_i) = a_i x_i, gives 0 → Ω_X → Ω_U → O → 0 wherever some
//! a_i x_i is a unit. There the complex (Λ^p Ω_U, ι) is exact, so Ω^p_X, its kernel in degree p, is
//! also its cokernel in degree p + 1. That is a presentation with no syzygies to compute.

use num_traits::Zero;

pub(crate) use super::smooth::{krull_dimension, vanishes};
use crate::algebra::Ideal;
use crate::algebra::functors::Power;
use crate::module::{QuotientRing, Subquotient};
use crate::{Context, Error, Field, Matrix, Module, Result};

#[derive(PartialEq)]
struct HomologicalType;

#[derive(PartialEq)]
struct FormsOnCone(usize);

impl<F: Field> QuotientRing<F> {
    /// The Krull dimension of R, which is one more than that of X. It is 0 if X is empty.
    pub(crate) fn cone_dimension(&self, context: &Context) -> Result<usize> {
        Ok(self.span().series(context)?.dimension().unwrap_or(0))
    }

    /// The row (a_i x_i), unless it vanishes at a point of X.
    pub(crate) fn euler_row(&self, context: &Context) -> Result<Matrix<F>> {
        let (ring, weights) = (self.ambient(), self.ambient().weights());
        let entry = |k: usize| Ok(ring.variable(k)?.scale(&ring.field().integer(weights[k].into())));
        let entries = (0..weights.len()).map(entry).collect::<Result<Vec<_>>>()?;
        let row = Matrix::new(ring, vec![0], weights.iter().map(|&a| a.into()).collect(), vec![entries])?;
        let wild: Vec<usize> = (0..weights.len()).filter(|&k| row.columns()[k].is_zero()).collect();
        if wild.is_empty() || vanishes(&self.relations().on_variables(&wild), context)? {
            return Ok(row);
        }
        let names: Vec<&str> = wild.iter().map(|&k| ring.names()[k].as_str()).collect();
        let message = format!(
            "the characteristic {} divides the weight of {}, and X has a point where all other variables vanish: \
             the Euler sequence is not exact there, so X has no sheaf of differential forms",
            ring.field().characteristic(),
            names.join(", ")
        );
        Err(Error::input(message).with_help("use QQ, or a prime that divides no weight"))
    }

    /// The sheaf Ω^p of differential forms on X = Proj R, as a stack.
    ///
    /// Fails if X has a point whose stabiliser has an order that the characteristic divides.
    ///
    /// ```
    /// use wtate::{Context, QuotientRing, Rationals, Ring};
    /// let (plane, context) = (QuotientRing::from(&Ring::new(Rationals, [1, 2, 3])?), Context::default());
    /// let forms = plane.cotangent_sheaf(1, &context)?.to_module(&context)?;
    /// assert_eq!(forms.cohomology(-1..=1)?.row(1), [0, 1, 0]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn cotangent_sheaf(&self, p: usize, context: &Context) -> Result<Subquotient<F>> {
        if !self.ambient().grading().is_weighted() {
            return self.toric_cotangent_sheaf(p, context);
        }
        if p == 0 || p >= self.ambient().variables() {
            return Subquotient::free(self, (p == 0).then_some(0));
        }
        let contractions = self.euler_row(context)?.koszul(p + 2, context)?.without_zero_columns();
        let conormal = Power::Exterior.of(&self.relations().jacobian()?, p + 1, context)?;
        Subquotient::cokernel(self, contractions.joined(&conormal)?)
    }

    /// A module with the local cohomology of Ω^p_U, in whichever coordinates and variables make it smallest.
    pub(crate) fn forms_on_cone(&self, p: usize, context: &Context) -> Result<Module<F>> {
        if let Some(smaller) = self.without_linear_equations(context)? {
            return smaller.forms_on_cone(p, context);
        }
        self.memo().recall(FormsOnCone(p), || self.normalisation(context)?.forms(p, context))
    }

    /// The tangent sheaf: the dual of Ω.
    pub fn tangent_sheaf(&self, context: &Context) -> Result<Subquotient<F>> {
        if !self.ambient().grading().is_weighted() {
            return self.toric_tangent_sheaf(context);
        }
        // A vector field on U that kills I, modulo the Euler field. Where U → X is a G_m-torsor with
        // ι onto, this is the dual of Ω_X, and it needs only the kernel of the Jacobian matrix.
        let euler = self.euler_row(context)?.transpose();
        Subquotient::new(self, self.syzygies(&self.relations().jacobian()?.transpose(), context)?, euler)
    }

    /// The double dual of Ω^n, for X of dimension n. It is the dualising sheaf if X is normal.
    pub fn canonical_bundle(&self, context: &Context) -> Result<Subquotient<F>> {
        if !self.ambient().grading().is_weighted() {
            return self.toric_canonical_bundle(context);
        }
        let dimension = self.cone_dimension(context)?;
        let Some(n) = dimension.checked_sub(1) else { return Subquotient::free(self, []) };
        self.euler_row(context)?;
        match self.complete_intersection_degrees(dimension, context)? {
            Some(degrees) if self.is_smooth_in(dimension, context)? => {
                Subquotient::free(self, [self.ambient().total_weight() - degrees.iter().sum::<i64>()])
            }
            _ => match self.smooth_canonical(true, context)? {
                Some(dualising) => Ok(dualising),
                None => self.cotangent_sheaf(n, context)?.dual(context)?.prune(context)?.dual(context),
            },
        }
    }

    /// The degrees of a regular sequence that generates I, if there is one. R has the given dimension.
    pub(crate) fn complete_intersection_degrees(
        &self,
        dimension: usize,
        context: &Context,
    ) -> Result<Option<Vec<i64>>> {
        let codimension = self.ambient().variables() - dimension;
        let mut generators = self.relations().without_zero_columns();
        if generators.source().len() > codimension {
            generators = generators.minimal_generators(context)?;
        }
        Ok((generators.source().len() == codimension).then(|| generators.source().to_vec()))
    }

    /// Ext^c(R, S(−a)) as an S-module, where R has the given dimension. It is the dualising module of the largest components.
    pub(crate) fn dualising(&self, dimension: usize, context: &Context) -> Result<Subquotient<F>> {
        let (ideal, ambient) = (self.ideal(), self.ambient());
        let degree = ambient.grading().variables().iter().cloned().sum();
        let canonical = Subquotient::free_on(ideal.ring(), [degree].into_iter().collect())?;
        ideal.comodule().ext(ambient.variables() - dimension, &canonical, context)
    }

    /// The dualising module over R, if X is quasi-smooth and all its components have one dimension.
    ///
    /// Its sheaf is the canonical bundle. With `as_module` it is given only where it is the double dual of Ω^n itself.
    pub(crate) fn smooth_canonical(&self, as_module: bool, context: &Context) -> Result<Option<Subquotient<F>>> {
        let dimension = self.cone_dimension(context)?;
        if dimension < 2 || !self.is_smooth_in(dimension, context)? {
            return Ok(None);
        }
        let (is_cohen_macaulay, twist) = self.homological_type(context)?;
        if let Some(twist) = twist {
            return Subquotient::free(self, [-twist]).map(Some);
        }
        if as_module && !is_cohen_macaulay {
            return Ok(None);
        }
        let dualising = self.dualising(dimension, context)?;
        if !is_cohen_macaulay && !self.is_support_of(&dualising, context)? {
            return Ok(None);
        }
        Subquotient::cokernel(self, dualising.presentation(context)?.clone())?.prune(context).map(Some)
    }

    /// Whether the annihilator of an S-module that I kills defines X.
    fn is_support_of(&self, module: &Subquotient<F>, context: &Context) -> Result<bool> {
        module.annihilator(context)?.span()?.exceeds_finitely(self.span(), context)
    }

    /// Whether X is quasi-smooth, with all its components of one dimension. The field should be finite.
    pub(crate) fn is_smooth_and_pure(&self, context: &Context) -> Result<bool> {
        let dimension = self.cone_dimension(context)?;
        if dimension == 0 || !self.is_smooth_in(dimension, context)? {
            return Ok(false);
        }
        let is_intersection = self.relations().source().len() + dimension == self.ambient().variables();
        Ok(is_intersection
            || self.normalisation(context)?.is_cohen_macaulay()
            || self.is_support_of(&self.dualising(dimension, context)?, context)?)
    }

    /// Whether R is shown to be Cohen–Macaulay, and the a with ω = R(a) if it is shown to be Gorenstein.
    pub(crate) fn homological_type(&self, context: &Context) -> Result<(bool, Option<i64>)> {
        // Where R is flat, it is Cohen–Macaulay or Gorenstein if its reduction is.
        if let Some(reduced) = self.flat_reduction(context)? {
            return reduced.homological_type(context);
        }
        if self.ambient().field().characteristic().is_zero() {
            return Ok((false, None));
        }
        self.memo().recall(HomologicalType, || {
            let normalisation = self.normalisation(context)?;
            Ok((normalisation.is_cohen_macaulay(), normalisation.gorenstein_twist(context)?))
        })
    }

    /// The ring of X without its components of the largest dimension, along which X must be smooth.
    pub(crate) fn lower_components(&self, dimension: usize, context: &Context) -> Result<Self> {
        let largest: Ideal<F> = self.dualising(dimension, context)?.annihilator(context)?;
        self.ideal().colon(&largest, context)?.quotient_ring()
    }
}
