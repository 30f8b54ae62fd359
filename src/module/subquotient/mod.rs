//! The one type of module: (A + B)/B for submodules A and B of a free module, with the work that has been done on it.

mod forms;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::presented::Module;
use super::{QuotientRing, Span};
use crate::memo::{Memo, cached};
use crate::modular::reduce;
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Matrix, Options, PrimeField, Result, Series, limits};

/// A graded module over a [`QuotientRing`]: the span of some generators in a free module, modulo
/// that of some relations. Cloning it is cheap.
///
/// It keeps its Gröbner bases, series, resolution and tables, and shares them with its clones. So a second question
/// costs only what is new.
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

/// The generators, unless they are the identity, and the relations.
pub(crate) type Matrices<F> = (Option<Arc<Matrix<F>>>, Arc<Matrix<F>>);

#[derive(Debug)]
struct Data<F: Field> {
    ring: QuotientRing<F>,
    /// The columns of A. `None` stands for the identity.
    generators: Option<Arc<Matrix<F>>>,
    whole: Arc<Whole<F>>,
    /// A + B.
    inner: OnceLock<Span<F>>,
    /// The relations among the generators, and the module over S that they give.
    presented: OnceLock<Span<F>>,
    module: OnceLock<Module<F>>,
    memo: Memo,
}

/// The columns of B, and their span with the relations of the ring. All submodules of one module share them.
#[derive(Debug)]
struct Whole<F: Field> {
    relations: Arc<Matrix<F>>,
    outer: OnceLock<Span<F>>,
}

impl<F: Field> From<&Module<F>> for Subquotient<F> {
    fn from(module: &Module<F>) -> Self {
        module.0.clone()
    }
}

impl<F: Field> Whole<F> {
    fn new(relations: Arc<Matrix<F>>, outer: Option<Span<F>>) -> Arc<Self> {
        Arc::new(Whole { relations, outer: outer.map(OnceLock::from).unwrap_or_default() })
    }
}

impl<F: Field> Subquotient<F> {
    fn of_parts(ring: &QuotientRing<F>, generators: Option<Arc<Matrix<F>>>, whole: Arc<Whole<F>>) -> Self {
        let (inner, presented, module, memo) = Default::default();
        Subquotient(Arc::new(Data { ring: ring.clone(), generators, whole, inner, presented, module, memo }))
    }

    pub(crate) fn assemble(ring: &QuotientRing<F>, generators: Option<Matrix<F>>, relations: Matrix<F>) -> Self {
        Subquotient::of_parts(ring, generators.map(Arc::new), Whole::new(relations.into(), None))
    }

    /// The cokernel of the columns that a span has beyond the relations of the ring.
    pub(crate) fn presented_by(ring: &QuotientRing<F>, span: Span<F>) -> Self {
        Subquotient::with_relations(ring, span.shared_columns().clone(), span)
    }

    /// The cokernel of some relations, given the span that they and those of the ring make.
    pub(super) fn with_relations(ring: &QuotientRing<F>, relations: Arc<Matrix<F>>, outer: Span<F>) -> Self {
        Subquotient::of_parts(ring, None, Whole::new(relations, Some(outer)))
    }

    /// A module with these matrices over a fresh copy of the ring, with none of the work that has been done on them.
    pub(crate) fn fresh_over(&self, ring: &QuotientRing<F>) -> Self {
        Subquotient::of_parts(ring, self.0.generators.clone(), Whole::new(self.0.whole.relations.clone(), None))
    }

    /// The module to ask under some options. To verify a result, it is a copy that knows nothing.
    pub(crate) fn asked_with(&self, options: &Options) -> Self {
        if options.verify { self.fresh_over(&self.ring().fresh()) } else { self.clone() }
    }

    /// What the layers above have found out about it, as a module over its own ring.
    pub(crate) fn memo(&self) -> &Memo {
        &self.0.memo
    }

    /// What they have found out about it over S. A cokernel shares that with all that have the same span of relations.
    pub(crate) fn memo_over_ambient(&self) -> Result<&Memo> {
        Ok(if self.is_cokernel() { self.outer()?.memo() } else { self.memo() })
    }

    /// Its generators, unless they are the identity, and its relations.
    pub(crate) fn matrices(&self) -> Matrices<F> {
        (self.0.generators.clone(), self.0.whole.relations.clone())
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
        self.own_generators().map_or(self.relations().target_degrees(), Matrix::source_degrees)
    }

    /// The generators, as columns in the free module.
    pub fn generators(&self) -> Cow<'_, Matrix<F>> {
        let identity = || Cow::Owned(Matrix::identity(self.ring().ambient(), self.cover().clone()));
        self.own_generators().map_or_else(identity, Cow::Borrowed)
    }

    /// The generators, unless they are the identity.
    pub(crate) fn own_generators(&self) -> Option<&Matrix<F>> {
        self.0.generators.as_deref()
    }

    fn shared_generators(&self) -> Arc<Matrix<F>> {
        self.0.generators.clone().unwrap_or_else(|| self.generators().into_owned().into())
    }

    /// The relations, as columns in the free module. Those of the ring are not among them.
    pub fn relations(&self) -> &Matrix<F> {
        &self.0.whole.relations
    }

    pub(crate) fn term_count(&self) -> usize {
        self.own_generators().into_iter().chain([self.relations()]).map(Matrix::term_count).sum()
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
        Subquotient::of_parts(self.ring(), None, self.0.whole.clone())
    }

    /// B, with the relations of the ring.
    pub(crate) fn outer(&self) -> Result<&Span<F>> {
        cached(&self.0.whole.outer, || {
            let killed = self.ring().span().on_each(self.relations().target_degrees())?;
            if self.relations().is_zero() {
                return Ok(killed);
            }
            let relations = &self.0.whole.relations;
            Ok(self.ring().recent_span((None, relations.clone()), || killed.plus(relations.clone())))
        })
    }

    /// A + B, with the relations of the ring.
    pub(crate) fn inner(&self) -> Result<&Span<F>> {
        cached(&self.0.inner, || {
            let (outer, generators) = (self.outer()?, self.shared_generators());
            let matrices = (Some(generators.clone()), self.0.whole.relations.clone());
            Ok(self.ring().recent_span(matrices, || outer.plus(generators)))
        })
    }

    /// The submodule of [`Self::whole`] on the columns that a span has beyond B.
    pub(crate) fn with_span(&self, inner: Span<F>) -> Self {
        let module = Subquotient::of_parts(self.ring(), Some(inner.shared_columns().clone()), self.0.whole.clone());
        module.0.inner.get_or_init(|| inner);
        module
    }

    /// The free module modulo A, for a submodule without relations.
    pub(crate) fn cofactor(&self) -> Self {
        Subquotient::of_parts(self.ring(), None, Whole::new(self.shared_generators(), self.inner().ok().cloned()))
    }

    /// The tensor product of a free module with this, which shares its Gröbner bases.
    pub(crate) fn on_each(&self, degrees: &Degrees, context: &Context) -> Result<Self> {
        let generators = self.own_generators().map(|matrix| matrix.on_each(degrees, context)).transpose()?;
        let relations = Arc::new(self.relations().on_each(degrees, context)?);
        let whole = Whole::new(relations, Some(self.outer()?.on_each(degrees)?));
        Ok(Subquotient::of_parts(self.ring(), generators.map(Arc::new), whole))
    }

    /// The relations together with those of the ring.
    pub(crate) fn all_relations(&self, context: &Context) -> Result<Matrix<F>> {
        self.relations().joined(&self.ring().relations_on(self.relations().target_degrees(), context)?)
    }

    /// Combinations of the generators, as columns in the free module.
    pub(crate) fn combine(&self, coefficients: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.own_generators().map_or_else(|| Ok(coefficients.clone()), |g| g.product(coefficients, context))
    }

    /// The module with the same relations and other generators.
    pub(crate) fn spanned_by(&self, generators: Matrix<F>) -> Self {
        Subquotient::of_parts(self.ring(), Some(Arc::new(generators)), self.0.whole.clone())
    }

    /// The module with the same generators and more relations.
    pub(crate) fn modulo(&self, relations: &Matrix<F>) -> Result<Self> {
        let whole = Whole::new(Arc::new(relations.joined(self.relations())?), None);
        Ok(Subquotient::of_parts(self.ring(), self.0.generators.clone(), whole))
    }

    /// The module with the same generators, modulo a submodule of the same module.
    pub(crate) fn modulo_sibling(&self, other: &Self) -> Result<Self> {
        let quotient = self.modulo(&other.generators())?;
        if other.inner()?.is_shallow() {
            _ = quotient.0.whole.outer.set(other.inner()?.clone());
        }
        Ok(quotient)
    }

    /// The relations over R among the generators.
    pub fn presentation(&self, context: &Context) -> Result<&Matrix<F>> {
        if self.is_cokernel() {
            return Ok(self.relations());
        }
        Ok(self.presented(context)?.columns())
    }

    /// The relations among the generators over S.
    pub(crate) fn presented(&self, context: &Context) -> Result<&Span<F>> {
        let Some(generators) = self.own_generators() else { return self.outer() };
        cached(&self.0.presented, || {
            self.outer()?.preimage(generators, &self.ring().span().on_each(self.cover())?, context)
        })
    }

    /// This module over S, on the same generators.
    #[inline(never)]
    pub fn to_module(&self, context: &Context) -> Result<Module<F>> {
        if self.is_cokernel() && self.ring().is_polynomial_ring() {
            return Ok(Module(self.clone()));
        }
        let over_ambient = || {
            let relations = self.presentation(context)?.joined(&self.ring().relations_on(self.cover(), context)?)?;
            Ok(Module::with_span(relations.into(), self.presented(context)?.clone()))
        };
        cached(&self.0.module, over_ambient).cloned()
    }

    /// The Hilbert series, in the heft. It is found once, and needs no presentation.
    pub(crate) fn series(&self, context: &Context) -> Result<Series> {
        if self.is_cokernel() || self.0.presented.get().is_some() {
            return self.presented(context)?.series(context);
        }
        let numerator = self.outer()?.numerator(context)?.minus(self.inner()?.numerator(context)?);
        Ok(Series::new(numerator, self.ring().ambient().weights()))
    }

    /// Whether the series of a cokernel is known already, which over Q is most of the proof of any result.
    pub(crate) fn has_known_series(&self) -> bool {
        let is_as_ring = self.relations().is_zero() && self.ring().span().has_known_series();
        is_as_ring || self.0.whole.outer.get().is_some_and(Span::has_known_series)
    }

    /// The ring S/I with all that is known of I, if this is that module over S.
    pub(crate) fn as_ring(&self) -> Result<Option<QuotientRing<F>>> {
        let relations = self.relations();
        let fits = self.is_cokernel() && relations.target_degrees().is_ring() && self.outer()?.is_span_of(relations);
        let fits = fits && relations.columns().iter().all(|column| !column.is_zero());
        Ok(fits.then_some(self.outer()?).map(|span| QuotientRing::with_span(span.clone())))
    }

    /// The reduction of a module over Q, over the reduction of its ring. With `if_flat`, only if it is shown to be flat.
    ///
    /// If F/B and F/(A + B) are flat, then so is the kernel of the map between them, and it commutes with reduction.
    pub(crate) fn modulo_prime(
        &self,
        ring: &QuotientRing<PrimeField>,
        if_flat: bool,
        context: &Context,
    ) -> Result<Option<Subquotient<PrimeField>>> {
        let field = *ring.ambient().field();
        let of_span = |span: &Span<F>| if if_flat { span.flat_modulo(field, context) } else { Ok(span.modulo(field)) };
        let of_matrix = |matrix: &Matrix<F>| Some(Arc::new(reduce(matrix, field)?));
        let Some((relations, outer)) = of_matrix(self.relations()).zip(of_span(self.outer()?)?) else {
            return Ok(None);
        };
        let whole = Subquotient::of_parts(ring, None, Whole::new(relations, Some(outer)));
        if self.is_cokernel() {
            return Ok(Some(whole));
        }
        Ok(of_span(self.inner()?)?.map(|inner| whole.with_span(inner)))
    }
}
