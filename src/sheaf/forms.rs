//! Differential forms on the stack X = [U/G_m], where U is Spec R without its vertex.
//!
//! Contraction with the Euler field, ι(dx_i) = a_i x_i, gives 0 → Ω_X → Ω_U → O → 0 wherever some
//! a_i x_i is a unit. There the complex (Λ^p Ω_U, ι) is exact, so Ω^p_X, its kernel in degree p, is
//! also its cokernel in degree p + 1. That is a presentation with no syzygies to compute.

use super::functors::Power;
use super::{Ideal, QuotientRing, Subquotient};
use crate::resolution::{as_rational, reductions};
use crate::{Context, Error, Field, Matrix, Module, Options, Result};

/// The Krull dimension of a cokernel, with 0 for the zero module.
pub(crate) fn krull_dimension<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<usize> {
    let options = Options::default().context(context.clone());
    Ok(Module::cokernel(matrix.clone()).hilbert_series_with(&options)?.dimension().unwrap_or(0))
}

/// Whether the sheaf of a cokernel is 0. Over Q one prime can prove it, as ranks only drop modulo p.
pub(crate) fn vanishes<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<bool> {
    for reduced in as_rational(matrix).into_iter().flat_map(reductions).take(2) {
        if krull_dimension(&reduced, context)? == 0 {
            return Ok(true);
        }
    }
    Ok(krull_dimension(matrix, context)? == 0)
}

impl<F: Field> QuotientRing<F> {
    /// The Krull dimension of R, which is one more than that of X. It is 0 if X is empty.
    pub(crate) fn cone_dimension(&self, context: &Context) -> Result<usize> {
        krull_dimension(self.relations(), context)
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
            _ => self.cotangent_sheaf(n, context)?.dual(context)?.prune(context)?.dual(context),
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

    /// Whether no tangent space of U has more than the given dimension. If that is the dimension of U,
    /// this says that U is smooth along its largest components.
    pub(crate) fn is_smooth_in(&self, dimension: usize, context: &Context) -> Result<bool> {
        // That is, Λ^(dimension + 1) of Ω_U is 0: the Jacobian criterion without any minors.
        let forms = Power::Exterior.of(&self.relations().jacobian()?, dimension + 1, context)?;
        // By Euler's formula the derivatives of a single equation generate it, if its degree is a unit.
        let field = self.ambient().field();
        if matches!(self.relations().source(), &[degree] if !field.is_zero(&field.integer(degree))) {
            return vanishes(&forms, context);
        }
        vanishes(&forms.joined(&self.relations_on(forms.target_degrees(), context)?)?, context)
    }

    /// The ring of X without its components of the largest dimension, along which X must be smooth.
    pub(crate) fn lower_components(&self, dimension: usize, context: &Context) -> Result<Self> {
        let (ideal, codimension) = (self.ideal(), self.ambient().variables() - dimension);
        let dualising = ideal.comodule().ext(codimension, &Subquotient::free(ideal.ring(), [0])?, context)?;
        let largest: Ideal<F> = dualising.annihilator(context)?;
        ideal.colon(&largest, context)?.quotient_ring()
    }
}
