//! Differential forms on X = [U/G], where G is a torus of rank r, times a finite group, and U is Spec R without its irrelevant locus.
//!
//! Contraction with the r Euler fields, ι_k(dx_i) = (deg x_i)_k x_i, gives 0 → Ω_X → Ω_U → O^r → 0 wherever the
//! characteristic divides the order of no stabiliser. Locally that splits. So Ω^p_X is the common kernel of the ι_k
//! on Λ^p Ω_U, and ι_1 ⋯ ι_r makes it also Λ^(p + r) Ω_U modulo the images of the ι_k.

use crate::algebra::Ideal;
use crate::algebra::functors::Power;
use crate::module::{QuotientRing, Subquotient};
use crate::polynomial::{Degree, Degrees};
use crate::text::separated;
use crate::toric::{Shape, stacky_strata, support};
use crate::{Context, Error, Field, Matrix, Result};

impl<F: Field> QuotientRing<F> {
    /// The equations of the part of X on which some variables vanish: those variables, and then the given
    /// equations of X without their terms in them.
    pub(crate) fn equations_on_stratum(&self, vanishing: &[usize], kept: &[usize]) -> Result<Matrix<F>> {
        let ring = self.ambient();
        let variables = vanishing.iter().map(|&k| ring.variable(k)).collect::<Result<_>>()?;
        let restricted = self.relations().select_columns(kept.iter().copied()).without_terms_in(vanishing);
        Matrix::row(ring, variables)?.joined(&restricted)
    }

    /// Whether X has a point at which these variables vanish.
    pub(crate) fn meets_stratum(&self, vanishing: &[usize], context: &Context) -> Result<bool> {
        let all: Vec<usize> = (0..self.relations().source().len()).collect();
        Ok(!support::vanishes(&self.equations_on_stratum(vanishing, &all)?, context)?)
    }

    /// Whether some point of the stack X has a stabiliser.
    pub(crate) fn has_stabilisers(&self, context: &Context) -> Result<bool> {
        for (_, vanishing) in stacky_strata(self.ambient().grading(), context)? {
            if self.meets_stratum(&vanishing, context)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The map ⊕ O(−deg x_i) → O^r of the Euler fields, unless it fails to be onto at a point of X.
    pub(crate) fn euler_matrix(&self, context: &Context) -> Result<Matrix<F>> {
        let (ring, grading, field) = (self.ambient(), self.ambient().grading(), self.ambient().field());
        if field.is_zero(&field.big_integer(&grading.torsion_order())) {
            let (p, group) = (field.characteristic(), grading.group());
            return Err(Error::input(format!(
                "differential forms are not supported where the characteristic {p} divides the order of the torsion in {group}"
            ))
            .with_help("use QQ, or another prime"));
        }
        for (p, vanishing) in stacky_strata(grading, context)? {
            if field.is_zero(&field.integer(p)) && self.meets_stratum(&vanishing, context)? {
                let names = separated(vanishing.iter().map(|&k| &ring.names()[k]), " = ");
                let place =
                    if vanishing.is_empty() { "every point".into() } else { format!("a point with {names} = 0") };
                return Err(Error::input(format!(
                    "the characteristic {p} divides the order of the stabiliser of X at {place}: \
                     the Euler sequence is not exact there, so X has no sheaf of differential forms"
                ))
                .with_help("use QQ, or a larger prime"));
            }
        }
        let mut entries = Vec::new();
        for (i, degree) in grading.multidegrees().iter().enumerate() {
            let variable = ring.variable(i)?;
            let parts = grading.free_part(degree).into_iter().enumerate().filter(|&(_, part)| part != 0);
            entries.extend(parts.map(|(k, part)| (k, i, variable.scale(&field.integer(part)))));
        }
        Matrix::homogeneous(
            ring,
            Degrees::zeros(grading.free_rank()),
            grading.variables().iter().cloned().collect(),
            entries,
        )
    }

    /// Whether no tangent space of X has a dimension above n. If X has dimension n, this says that it is
    /// quasi-smooth along its largest components.
    pub(crate) fn has_tangent_spaces_up_to(&self, n: usize, context: &Context) -> Result<bool> {
        let codimension = Shape::of(self.ambient().grading())?.dimension().saturating_sub(n);
        let equations = self.relations().without_zero_columns();
        // The Jacobian matrix must have rank at least the codimension: with that many equations, it is onto their
        // line bundles. With more, Λ^(n + r + 1) of its cokernel Ω_U is 0.
        let obstruction = if equations.source().len() == codimension {
            equations.jacobian()?.transpose()
        } else {
            Power::Exterior.of(&equations.jacobian()?, self.ambient().variables() - codimension + 1, context)?
        };
        support::vanishes(&obstruction.joined(&self.relations_on(obstruction.target_degrees(), context)?)?, context)
    }

    /// The dimension of X if its nonzero equations are a regular sequence on the space. X may still be empty.
    pub(crate) fn dimension_as_intersection(&self, context: &Context) -> Result<Option<usize>> {
        let count = self.relations().without_zero_columns().source().len();
        let Some(n) = Shape::of(self.ambient().grading())?.dimension().checked_sub(count) else { return Ok(None) };
        Ok(support::has_codimension(self.relations(), count, context)?.then_some(n))
    }

    /// Ω^p, for any grading that has a space.
    pub(super) fn toric_cotangent_sheaf(&self, p: usize, context: &Context) -> Result<Subquotient<F>> {
        let (ring, rank) = (self.ambient(), self.ambient().grading().free_rank());
        if p == 0 || p > Shape::of(ring.grading())?.dimension() {
            return Subquotient::free(self, (p == 0).then_some(0));
        }
        let euler = self.euler_matrix(context)?;
        let contraction = |k: usize, degree: usize| euler.select_rows([k]).koszul(degree, context);
        if self.is_polynomial_ring() {
            // The kernel is the module of all twisted global forms, as in Macaulay2.
            let all = (1..rank).try_fold(contraction(0, p)?, |all, k| contraction(k, p).map(|one| all.above(&one)))?;
            return Subquotient::new(
                self,
                all.syzygies(context)?,
                Matrix::zero(ring, all.source_degrees().clone(), Degrees::default()),
            );
        }
        let mut relations = Power::Exterior.of(&self.relations().jacobian()?, p + rank, context)?;
        for k in 0..rank {
            relations = relations.joined(&contraction(k, p + rank + 1)?.without_zero_columns())?;
        }
        Subquotient::cokernel(self, relations)
    }

    /// The vector fields on U that kill I, modulo the Euler fields.
    pub(super) fn toric_tangent_sheaf(&self, context: &Context) -> Result<Subquotient<F>> {
        let euler = self.euler_matrix(context)?.transpose();
        Subquotient::new(self, self.syzygies(&self.relations().jacobian()?.transpose(), context)?, euler)
    }

    /// The double dual of Ω^n, which for a quasi-smooth complete intersection is O(Σ deg f_j − Σ deg x_i).
    pub(super) fn toric_canonical_bundle(&self, context: &Context) -> Result<Subquotient<F>> {
        let Some(n) = support::dimension(self.relations(), context)? else { return Subquotient::free(self, []) };
        let (variables, equations) = (self.euler_matrix(context)?, self.relations().without_zero_columns());
        let is_intersection = n + equations.source().len() == Shape::of(self.ambient().grading())?.dimension();
        if is_intersection && self.has_tangent_spaces_up_to(n, context)? {
            let total = |matrix: &Matrix<F>| matrix.source_degrees().each().sum::<Degree>();
            let generator = [total(&variables) - total(&equations)].into_iter().collect();
            return Subquotient::cokernel(self, Matrix::zero(self.ambient(), generator, Degrees::default()));
        }
        self.toric_cotangent_sheaf(n, context)?.dual(context)?.prune(context)?.dual(context)
    }
}

impl<F: Field> Ideal<F> {
    /// The ideal of the points of Spec R that lie over no point of the toric space: for each maximal cone, the
    /// product of the variables outside it.
    pub(crate) fn of_charts(ring: &QuotientRing<F>) -> Result<Self> {
        let (ambient, count) = (ring.ambient(), ring.ambient().variables());
        let product = |chart: &Vec<usize>| {
            let exponents: Vec<u32> = (0..count).map(|k| chart.contains(&k).into()).collect();
            ambient.from_terms([(exponents, ambient.field().one())])
        };
        Ideal::new(ring, Shape::of(ambient.grading())?.charts(count)?.iter().map(product).collect::<Result<_>>()?)
    }
}

impl<F: Field> Matrix<F> {
    /// The matrix with some variables set to 0, over the same ring.
    pub(super) fn without_terms_in(&self, variables: &[usize]) -> Self {
        let ring = self.ring();
        let restricted = self.columns().iter().map(|column| {
            column.map_keys(ring.field(), ring.variables(), |old, new| {
                new.copy_from_slice(old);
                variables.iter().all(|&k| old[k + 1] == 0)
            })
        });
        Matrix::from_columns(ring, self.target_degrees().clone(), self.source_degrees().clone(), restricted.collect())
    }
}
