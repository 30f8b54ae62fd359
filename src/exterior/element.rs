//! Elements of the exterior algebra.

use std::collections::BTreeMap;
use std::fmt;

use wtate_kernels::Field;

use super::strands::signed;
use super::{Algebra, Bidegree, Monomial};
use crate::text::write_sum;
use crate::{Error, Result, limits};

/// An element of an [`Algebra`]. It need not be homogeneous until it enters a matrix.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree};
/// use wtate::{Rationals, Ring};
/// let algebra = Algebra::new(&Ring::new(Rationals, [1, 2])?);
/// let product = algebra.variable(1)?.mul(&algebra.variable(0)?)?;
/// assert_eq!(product.to_string(), "-e_0*e_1");
/// assert_eq!(product.bidegree()?, Some(Bidegree::new(-3, -2)));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Element<F: Field> {
    algebra: Algebra<F>,
    terms: BTreeMap<Monomial, F::Element>,
}

impl<F: Field> Algebra<F> {
    /// The sum of terms whose monomials belong to this algebra.
    pub(crate) fn sum(&self, parts: impl IntoIterator<Item = (Monomial, F::Element)>) -> Element<F> {
        let (field, mut terms) = (self.field(), BTreeMap::new());
        for (monomial, coefficient) in parts {
            let total = terms.entry(monomial).or_insert_with(|| field.zero());
            *total = field.add(total, &field.canonical(coefficient));
        }
        terms.retain(|_, coefficient| !field.is_zero(coefficient));
        Element { algebra: self.clone(), terms }
    }

    /// The element 0.
    pub fn zero(&self) -> Element<F> {
        self.sum([])
    }

    /// A constant.
    pub fn constant(&self, value: F::Element) -> Element<F> {
        self.sum([(Monomial::default(), value)])
    }

    /// The variable e_k.
    pub fn variable(&self, k: usize) -> Result<Element<F>> {
        Ok(self.sum([(self.monomial(k)?, self.field().one())]))
    }

    /// The product of the listed variables, in the order given.
    pub fn product(&self, variables: impl IntoIterator<Item = usize>) -> Result<Element<F>> {
        let one = self.constant(self.field().one());
        variables.into_iter().try_fold(one, |product, k| product.mul(&self.variable(k)?))
    }
}

impl<F: Field> Element<F> {
    /// The algebra that it lies in.
    pub fn algebra(&self) -> &Algebra<F> {
        &self.algebra
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The monomial and the coefficient of each term.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &F::Element)> {
        self.terms.iter()
    }

    /// The bidegree: `None` for 0, and an error unless it is homogeneous.
    pub fn bidegree(&self) -> Result<Option<Bidegree>> {
        let mut bidegrees = self.terms.keys().map(|monomial| self.algebra.bidegree(monomial));
        let Some(first) = bidegrees.next() else { return Ok(None) };
        match bidegrees.find(|&other| other != first) {
            Some(other) => Err(Error::input(format!("not homogeneous: it has terms of bidegree {first} and {other}"))),
            None => Ok(Some(first)),
        }
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra)?;
        Ok(self.algebra.sum(self.terms.clone().into_iter().chain(other.terms.clone())))
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// The negative.
    pub fn neg(&self) -> Self {
        self.scale(&self.algebra.field().integer(-1))
    }

    /// The product with a constant.
    pub fn scale(&self, factor: &F::Element) -> Self {
        let field = self.algebra.field();
        let factor = field.canonical(factor.clone());
        self.algebra.sum(self.terms().map(|(monomial, x)| (monomial.clone(), field.mul(x, &factor))))
    }

    /// The product `self · other`.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra)?;
        limits::TERMS.check(self.terms.len().saturating_mul(other.terms.len()))?;
        let field = self.algebra.field();
        Ok(self.algebra.sum(self.terms().flat_map(|(left, x)| {
            other.terms().filter_map(move |(right, y)| {
                left.times(right).map(|(sign, monomial)| (monomial, signed(field, sign, &field.mul(x, y))))
            })
        })))
    }

    /// The image under the anti-automorphism that fixes each e_k, and so reverses every product.
    ///
    /// To reverse m factors takes m(m − 1)/2 swaps.
    pub(crate) fn reversed(&self) -> Self {
        let field = self.algebra.field();
        let reverse =
            |monomial: &Monomial, x: &F::Element| if monomial.len() % 4 < 2 { x.clone() } else { field.neg(x) };
        self.algebra.sum(self.terms().map(|(monomial, x)| (monomial.clone(), reverse(monomial, x))))
    }
}

/// Macaulay2 source, wherever the coefficients lie in the prime field.
impl<F: Field> fmt::Display for Element<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = |monomial: &Monomial| if monomial.len() == 0 { String::new() } else { monomial.to_string() };
        write_sum(out, self.algebra.field(), &[], &mut self.terms().map(|(monomial, x)| (written(monomial), x)))
    }
}
