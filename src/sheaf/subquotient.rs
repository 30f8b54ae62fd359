//! Modules (A + B)/B for submodules A and B of a free module.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::QuotientRing;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Error, Field, Matrix, Module, Result, limits};

/// A graded module over a [`QuotientRing`]: the span of some generators in a free module, modulo
/// that of some relations. Cloning it is cheap.
///
/// ```
/// use wtate::{Context, Rationals, Ring};
/// let (ring, context) = (Ring::new(Rationals, [1, 1, 2])?, Context::default());
/// let point = ring.ideal(["x_0", "x_2"])?;
/// let conormal = point.module().quotient(&point.power(2, &context)?.module(), &context)?;
/// assert_eq!(conormal.to_module(&context)?.presentation().target(), [1, 2]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subquotient<F: Field>(Arc<Data<F>>);

#[derive(Debug)]
struct Data<F: Field> {
    ring: QuotientRing<F>,
    /// `None` stands for the identity.
    generators: Option<Matrix<F>>,
    relations: Matrix<F>,
    presentation: OnceLock<Matrix<F>>,
}

impl<F: Field> From<&Module<F>> for Subquotient<F> {
    fn from(module: &Module<F>) -> Self {
        Subquotient::assemble(&module.ring().into(), None, module.presentation().clone())
    }
}

impl<F: Field> Subquotient<F> {
    pub(crate) fn assemble(ring: &QuotientRing<F>, generators: Option<Matrix<F>>, relations: Matrix<F>) -> Self {
        Subquotient(Arc::new(Data { ring: ring.clone(), generators, relations, presentation: OnceLock::new() }))
    }

    /// The span of the columns of `generators` modulo that of `relations`, which has the same target.
    pub fn new(ring: &QuotientRing<F>, generators: Matrix<F>, relations: Matrix<F>) -> Result<Self> {
        ring.ambient().require(generators.ring())?;
        ring.ambient().require(relations.ring())?;
        if generators.target_degrees() != relations.target_degrees() {
            return Err(Error::input("the generators and the relations lie in different free modules"));
        }
        Ok(Subquotient::assemble(ring, Some(generators), relations))
    }

    /// The cokernel of a matrix, read over R.
    pub fn cokernel(ring: &QuotientRing<F>, relations: Matrix<F>) -> Result<Self> {
        ring.ambient().require(relations.ring())?;
        Ok(Subquotient::assemble(ring, None, relations))
    }

    /// The free module with generators in the given degrees: `[2]` is R(−2).
    pub fn free(ring: &QuotientRing<F>, degrees: impl IntoIterator<Item = i64>) -> Result<Self> {
        let degrees = degrees.into_iter().take(limits::RANK.most as usize + 1).collect();
        Subquotient::free_on(ring, Degrees::of_hefts(degrees))
    }

    /// The free module with generators in the given degrees in Z^r: `[[1, 2]]` is R(−1, −2).
    pub fn free_multigraded(
        ring: &QuotientRing<F>,
        degrees: impl IntoIterator<Item = impl AsRef<[i64]>>,
    ) -> Result<Self> {
        Subquotient::free_on(ring, ring.ambient().grading().free(degrees)?)
    }

    pub(crate) fn free_on(ring: &QuotientRing<F>, degrees: Degrees) -> Result<Self> {
        degrees.check()?;
        Subquotient::cokernel(ring, Matrix::zero(ring.ambient(), degrees, Degrees::default()))
    }

    /// The ring R.
    pub fn ring(&self) -> &QuotientRing<F> {
        &self.0.ring
    }

    /// The degree of each generator.
    pub fn degrees(&self) -> &[i64] {
        self.cover()
    }

    /// The degree in Z^r of each generator. [`Self::degrees`] has their hefts.
    pub fn multidegrees(&self) -> Vec<Vec<i64>> {
        self.ring().ambient().grading().multidegrees_of(self.cover())
    }

    /// The free module on the generators.
    pub(crate) fn cover(&self) -> &Degrees {
        self.0.generators.as_ref().map_or(self.relations().target_degrees(), Matrix::source_degrees)
    }

    /// The generators, as columns in the free module.
    pub fn generators(&self) -> Cow<'_, Matrix<F>> {
        let identity = || Cow::Owned(Matrix::identity(self.ring().ambient(), self.cover().clone()));
        self.0.generators.as_ref().map_or_else(identity, Cow::Borrowed)
    }

    /// The relations, as columns in the free module. Those of the ring are not among them.
    pub fn relations(&self) -> &Matrix<F> {
        &self.0.relations
    }

    pub(crate) fn term_count(&self) -> usize {
        self.0.generators.iter().chain([self.relations()]).map(Matrix::term_count).sum()
    }

    /// Whether it is given as a quotient of the whole free module.
    pub(crate) fn is_cokernel(&self) -> bool {
        self.0.generators.is_none()
    }

    /// Whether it is given as the whole free module.
    pub(crate) fn is_free(&self) -> bool {
        self.is_cokernel() && self.relations().is_zero()
    }

    /// Whether the two are given by the same matrices.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.ring() == other.ring()
                && self.generators() == other.generators()
                && self.relations().without_zero_columns() == other.relations().without_zero_columns())
    }

    /// The whole free module modulo the relations, of which this is a submodule.
    pub fn whole(&self) -> Self {
        Subquotient::assemble(self.ring(), None, self.relations().clone())
    }

    /// The relations together with those of the ring.
    pub(super) fn all_relations(&self, context: &Context) -> Result<Matrix<F>> {
        self.relations().joined(&self.ring().relations_on(self.relations().target_degrees(), context)?)
    }

    /// Combinations of the generators, as columns in the free module.
    pub(crate) fn combine(&self, coefficients: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.0.generators.as_ref().map_or_else(|| Ok(coefficients.clone()), |g| g.product(coefficients, context))
    }

    /// The module with the same relations and other generators.
    pub(crate) fn spanned_by(&self, generators: Matrix<F>) -> Self {
        Subquotient::assemble(self.ring(), Some(generators), self.relations().clone())
    }

    /// The module with the same generators and more relations.
    pub(crate) fn modulo(&self, relations: &Matrix<F>) -> Result<Self> {
        Ok(Subquotient::assemble(self.ring(), self.0.generators.clone(), relations.joined(self.relations())?))
    }

    /// The relations over R among the generators.
    pub fn presentation(&self, context: &Context) -> Result<&Matrix<F>> {
        let Some(generators) = &self.0.generators else { return Ok(self.relations()) };
        super::cached(&self.0.presentation, || {
            let kernel = generators.kernel_modulo(&self.all_relations(context)?, context)?;
            if self.relations().is_zero() && self.ring().is_polynomial_ring() {
                return Ok(kernel);
            }
            kernel.minimal_generators_modulo(&self.ring().relations_on(self.cover(), context)?, context)
        })
    }

    /// The same module over S, on the same generators.
    pub fn to_module(&self, context: &Context) -> Result<Module<F>> {
        let killed = self.ring().relations_on(self.cover(), context)?;
        Ok(Module::cokernel(self.presentation(context)?.joined(&killed)?))
    }

    /// The module M(j).
    pub fn twist(&self, j: i64) -> Result<Self> {
        self.twisted(&Degree::of_heft(j))
    }

    /// The module M(d), for a degree d in Z^r.
    pub fn twist_by(&self, multidegree: &[i64]) -> Result<Self> {
        self.twisted(&self.ring().ambient().grading().degree(multidegree)?)
    }

    pub(crate) fn twisted(&self, j: &Degree) -> Result<Self> {
        let generators = self.0.generators.clone().map(|generators| generators.twisted(j)).transpose()?;
        Ok(Subquotient::assemble(self.ring(), generators, self.relations().clone().twisted(j)?))
    }

    /// The direct sum.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.ring().require(other.ring())?;
        let whole = self.is_cokernel() && other.is_cokernel();
        let generators = (!whole).then(|| self.generators().direct_sum(&other.generators())).transpose()?;
        Ok(Subquotient::assemble(self.ring(), generators, self.relations().direct_sum(other.relations())?))
    }

    /// The same subquotient, with minimal generators and relations.
    pub fn trim(&self, context: &Context) -> Result<Self> {
        let killed = self.ring().relations_on(self.relations().target_degrees(), context)?;
        let relations = self.relations().minimal_generators_modulo(&killed, context)?;
        let generators = self.generators().minimal_generators_modulo(&relations.joined(&killed)?, context)?;
        let whole = self.is_cokernel() && generators.source().len() == self.degrees().len();
        Ok(Subquotient::assemble(self.ring(), (!whole).then_some(generators), relations))
    }

    /// An isomorphic cokernel with a minimal presentation over R.
    pub fn prune(&self, context: &Context) -> Result<Self> {
        let relations = self.to_module(context)?.presentation().clone().without_units(context)?.matrix;
        let killed = self.ring().relations_on(relations.target_degrees(), context)?;
        Subquotient::cokernel(self.ring(), relations.minimal_generators_modulo(&killed, context)?)
    }

    /// Whether it is 0.
    pub fn is_zero(&self, context: &Context) -> Result<bool> {
        self.all_relations(context)?.spans(&self.generators(), context)
    }
}
