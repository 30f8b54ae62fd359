//! Homogeneous maps between subquotients, with their kernels, images, cokernels and homology.

use crate::module::{QuotientRing, Subquotient};
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Matrix, Result};

/// A map of degree 0 between graded modules over a [`QuotientRing`].
///
/// ```
/// use wtate::{Context, Homomorphism, Rationals, Ring};
/// let (ring, context) = (Ring::new(Rationals, [1, 2, 3])?, Context::default());
/// let variables = ring.ideal(["x_0", "x_1", "x_2"])?;
/// let euler = Homomorphism::free(variables.ring(), variables.generators().clone())?;
/// assert_eq!(euler.kernel(&context)?.degrees(), [3, 4, 5]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Homomorphism<F: Field> {
    target: Subquotient<F>,
    source: Subquotient<F>,
    matrix: Matrix<F>,
}

impl<F: Field> Homomorphism<F> {
    /// The map whose matrix writes the image of each generator of the source in those of the target.
    ///
    /// Fails unless the matrix respects the relations of the source.
    pub fn new(target: &Subquotient<F>, source: &Subquotient<F>, matrix: Matrix<F>, context: &Context) -> Result<Self> {
        target.ring().require(source.ring())?;
        target.ring().ambient().require(matrix.ring())?;
        if matrix.target_degrees() != target.cover() || matrix.source_degrees() != source.cover() {
            return Err(Error::input("the degrees of the matrix are not those of the generators of the two modules"));
        }
        let map = Homomorphism::assemble(target.clone(), source.clone(), matrix);
        if !source.is_free() {
            let images = map.columns(context)?.product(source.presentation(context)?, context)?;
            if !target.outer()?.contains(&images, context)? {
                return Err(Error::input("the map is not well defined: a relation of its source does not go to 0"));
            }
        }
        Ok(map)
    }

    pub(crate) fn assemble(target: Subquotient<F>, source: Subquotient<F>, matrix: Matrix<F>) -> Self {
        Homomorphism { target, source, matrix }
    }

    /// A matrix as a map between free modules over R.
    pub fn free(ring: &QuotientRing<F>, matrix: Matrix<F>) -> Result<Self> {
        ring.ambient().require(matrix.ring())?;
        let free = |degrees: &Degrees| Subquotient::free_on(ring, degrees.clone());
        Ok(Homomorphism::assemble(free(matrix.target_degrees())?, free(matrix.source_degrees())?, matrix))
    }

    /// The module that it maps to.
    pub fn target(&self) -> &Subquotient<F> {
        &self.target
    }

    /// The module that it maps from.
    pub fn source(&self) -> &Subquotient<F> {
        &self.source
    }

    /// Its matrix on the generators.
    pub fn matrix(&self) -> &Matrix<F> {
        &self.matrix
    }

    /// The images of the source's generators in the free module of the target.
    pub(crate) fn columns(&self, context: &Context) -> Result<Matrix<F>> {
        self.target.combine(&self.matrix, context)
    }

    /// The image, a submodule of the target.
    pub fn image(&self, context: &Context) -> Result<Subquotient<F>> {
        Ok(self.target.spanned_by(self.columns(context)?))
    }

    /// The cokernel, a quotient of the target.
    pub fn cokernel(&self, context: &Context) -> Result<Subquotient<F>> {
        self.target.modulo(&self.columns(context)?)
    }

    /// The kernel, a submodule of the source with minimal generators.
    pub fn kernel(&self, context: &Context) -> Result<Subquotient<F>> {
        self.cycles(context)?.trim_generators(context)
    }

    /// The kernel, whose generators need not be minimal.
    pub(crate) fn cycles(&self, context: &Context) -> Result<Subquotient<F>> {
        let (source, images) = (&self.source, self.columns(context)?);
        if source.is_cokernel() {
            return Ok(source.with_span(self.target.outer()?.preimage(&images, source.outer()?, context)?));
        }
        let cycles = self.target.outer()?.preimage(&images, &source.ring().span().on_each(source.cover())?, context)?;
        Ok(source.spanned_by(source.combine(cycles.columns(), context)?))
    }

    /// The kernel of this map modulo the image of `before`. Fails unless their composite is 0.
    pub fn homology(&self, before: &Self, context: &Context) -> Result<Subquotient<F>> {
        if !self.source.is_same(&before.target) {
            return Err(Error::input(
                "the two maps are not composable: the source of the first is not the target of the second",
            ));
        }
        let composite = self.columns(context)?.product(&before.matrix, context)?;
        if !self.target.outer()?.contains(&composite, context)? {
            return Err(Error::input("the two maps have no homology, because their composite is not 0"));
        }
        self.kernel(context)?.modulo(&before.columns(context)?)
    }

    /// The homology with minimal generators and relations, for maps that are known to compose to 0.
    ///
    /// `earlier` is the map before that one, if the complex has one.
    pub(crate) fn trimmed_homology(
        &self,
        before: &Self,
        earlier: Option<Self>,
        context: &Context,
    ) -> Result<Subquotient<F>> {
        let boundaries = self.source.modulo(&before.columns(context)?)?;
        // Between free modules, the relations of the quotient are the columns of `before` and no others.
        let has_own_columns = self.source.is_cokernel() && self.source.relations().source().is_empty();
        if let Some(earlier) = earlier.filter(|_| has_own_columns && !before.matrix.is_zero()) {
            boundaries.outer()?.set_syzygies(earlier.matrix);
        }
        Homomorphism::assemble(self.target.clone(), boundaries, self.matrix.clone()).cycles(context)?.trim(context)
    }
}
