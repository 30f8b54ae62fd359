//! Homogeneous ideals. What they share with all submodules is computed as for those.

use super::subsets::multisets;
use super::{QuotientRing, Subquotient};
use crate::{Context, Field, Matrix, Module, Polynomial, Result, limits};

/// A homogeneous ideal of a [`QuotientRing`], with a list of generators. Cloning it is cheap.
///
/// ```
/// use wtate::{Context, Rationals, Ring};
/// let (ring, context) = (Ring::new(Rationals, [1, 1, 2])?, Context::default());
/// let fat = ring.ideal(["x_0^3", "x_0^2*x_1", "x_0^2*x_2"])?;
/// assert!(fat.saturate(&context)?.equals(&ring.ideal(["x_0^2"])?, &context)?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ideal<F: Field> {
    ring: QuotientRing<F>,
    /// The cokernel of the generators, which shares them with all that is made from the ideal.
    generators: Module<F>,
}

impl<F: Field> Ideal<F> {
    /// The ideal with the given homogeneous generators.
    pub fn new(ring: &QuotientRing<F>, generators: Vec<Polynomial<F>>) -> Result<Self> {
        Ok(Ideal::of_row(ring, Matrix::row(ring.ambient(), generators)?))
    }

    pub(crate) fn of_row(ring: &QuotientRing<F>, row: Matrix<F>) -> Self {
        Ideal { ring: ring.clone(), generators: Module::cokernel(row) }
    }

    /// The ideal of a submodule of R.
    fn of_submodule(submodule: &Subquotient<F>) -> Self {
        Ideal::of_row(submodule.ring(), submodule.generators().into_owned())
    }

    /// The irrelevant ideal, which the variables generate.
    pub fn irrelevant(ring: &QuotientRing<F>) -> Result<Self> {
        let ambient = ring.ambient();
        Ideal::new(ring, (0..ambient.variables()).map(|k| ambient.variable(k)).collect::<Result<_>>()?)
    }

    /// The ring that it is an ideal of.
    pub fn ring(&self) -> &QuotientRing<F> {
        &self.ring
    }

    /// The generators, as a row.
    pub fn generators(&self) -> &Matrix<F> {
        self.generators.presentation()
    }

    /// The ring R/I.
    pub fn quotient_ring(&self) -> Result<QuotientRing<F>> {
        if self.ring.is_polynomial_ring() && self.generators().columns().iter().all(|column| !column.is_zero()) {
            return QuotientRing::try_from(&self.generators);
        }
        self.ring.modulo(self.generators())
    }

    /// The ideal as a submodule of R. Its sheaf is the ideal sheaf.
    pub fn module(&self) -> Subquotient<F> {
        Subquotient::assemble(&self.ring, Some(self.generators().clone()), self.generators().without_columns())
    }

    /// R/I as an R-module.
    pub fn comodule(&self) -> Subquotient<F> {
        Subquotient::assemble(&self.ring, None, self.generators().clone())
    }

    /// The sum.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.ring.require(&other.ring)?;
        Ok(Ideal::of_row(&self.ring, self.generators().joined(other.generators())?))
    }

    /// The product.
    pub fn product(&self, other: &Self, context: &Context) -> Result<Self> {
        self.ring.require(&other.ring)?;
        Ok(Ideal::of_row(&self.ring, self.generators().tensor(other.generators(), context)?))
    }

    /// A power. Its generators are the monomials in those of the ideal, in lexicographic order.
    pub fn power(&self, exponent: u32, context: &Context) -> Result<Self> {
        let (ring, factors) = (self.ring.ambient(), self.generators().to_rows().concat());
        if let [principal] = factors.as_slice() {
            return Ideal::new(&self.ring, vec![principal.pow_in(exponent, context)?]);
        }
        let (mut products, mut terms) = (Vec::new(), 0);
        for monomial in multisets(factors.len(), exponent as usize)? {
            let mut product = ring.constant(ring.field().one());
            for run in monomial.chunk_by(|a, b| a == b) {
                product = product.mul_in(&factors[run[0]].pow_in(run.len() as u32, context)?, context)?;
            }
            terms += product.terms().len();
            limits::MATRIX_TERMS.check(terms)?;
            products.push(product);
        }
        Ideal::new(&self.ring, products)
    }

    /// The same ideal with minimal generators.
    pub fn trim(&self, context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().trim(context)?))
    }

    /// Whether it contains another ideal.
    pub fn contains(&self, other: &Self, context: &Context) -> Result<bool> {
        self.module().contains(&other.module(), context)
    }

    /// Whether the two have the same elements.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        Ok(self.contains(other, context)? && other.contains(self, context)?)
    }

    /// The intersection.
    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().intersect(&other.module(), context)?))
    }

    /// The ideal quotient I : J.
    pub fn colon(&self, other: &Self, context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().colon(other, context)?))
    }

    /// The saturation I : J^∞.
    pub fn saturate_by(&self, other: &Self, context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().saturate_by(other, context)?))
    }

    /// The saturation by the irrelevant ideal.
    pub fn saturate(&self, context: &Context) -> Result<Self> {
        self.saturate_by(&Ideal::irrelevant(&self.ring)?, context)
    }

    /// The part in degrees `degree` and above.
    pub fn truncate(&self, degree: i64, context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().truncate(degree, context)?))
    }

    /// See [`Subquotient::truncate_at`].
    pub fn truncate_at(&self, multidegree: &[i64], context: &Context) -> Result<Self> {
        Ok(Ideal::of_submodule(&self.module().truncate_at(multidegree, context)?))
    }
}
