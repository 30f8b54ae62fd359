//! Polynomials and their arithmetic. They need not be homogeneous until they enter a matrix.

use std::fmt;

use wtate_kernels::Field;

use super::size::{binomial, check_pairs, height};
use super::{Degree, Key, Ring, Shape, Vector, monomial, products};
use crate::text::{separated, write_sum};
use crate::{Context, Error, Result, limits};

/// An element of a [`Ring`].
///
/// ```
/// use wtate::{Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 2])?;
/// let f = ring.variable(0)?.pow(2)?.sub(&ring.variable(1)?)?;
/// assert_eq!(f.to_string(), "x_0^2-x_1");
/// assert_eq!(f.degree()?, Some(2));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Polynomial<F: Field> {
    ring: Ring<F>,
    /// All terms lie in component 0.
    vector: Vector<F>,
}

impl<F: Field> Ring<F> {
    /// The variable x_k.
    pub fn variable(&self, k: usize) -> Result<Polynomial<F>> {
        if k >= self.variables() {
            return Err(Error::input(format!("there is no variable {k} in a ring with {} of them", self.variables())));
        }
        self.from_terms([((0..self.variables()).map(|j| u32::from(j == k)).collect::<Vec<_>>(), self.field().one())])
    }

    /// The polynomial 0.
    pub fn zero(&self) -> Polynomial<F> {
        Polynomial::new(self, Vector::zero(self.variables()))
    }

    /// A constant polynomial.
    pub fn constant(&self, value: F::Element) -> Polynomial<F> {
        Polynomial::new(self, Vector::term(self.field(), 0, &vec![0; self.variables()], self.field().canonical(value)))
    }

    /// The sum of terms, each given by its exponents and its coefficient.
    pub fn from_terms(
        &self,
        terms: impl IntoIterator<Item = (impl AsRef<[u32]>, F::Element)>,
    ) -> Result<Polynomial<F>> {
        let (mut keys, mut coefficients) = (Vec::new(), Vec::new());
        for (exponents, coefficient) in terms {
            let exponents = exponents.as_ref();
            if exponents.len() != self.variables() {
                let (found, wanted) = (exponents.len(), self.variables());
                return Err(Error::input(format!("a term has {found} exponents, but the ring has {wanted} variables")));
            }
            limits::DEGREE.check(monomial::degree(self.weights(), exponents))?;
            limits::TERMS.check(coefficients.len() + 1)?;
            keys.push(0);
            keys.extend_from_slice(exponents);
            coefficients.push(self.field().canonical(coefficient));
        }
        Ok(Polynomial::new(self, Vector::from_flat(self.field(), self.variables(), keys, coefficients)))
    }
}

impl<F: Field> Polynomial<F> {
    pub(crate) fn new(ring: &Ring<F>, vector: Vector<F>) -> Self {
        Polynomial { ring: ring.clone(), vector }
    }

    pub(crate) fn vector(&self) -> &Vector<F> {
        &self.vector
    }

    pub(crate) fn into_vector(self) -> Vector<F> {
        self.vector
    }

    /// The ring that it lies in.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.vector.is_zero()
    }

    /// The exponents and the coefficient of each term.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[u32], &F::Element)> {
        self.vector.terms().map(|(key, coefficient)| (key.exponents(), coefficient))
    }

    fn degrees(&self) -> impl Iterator<Item = i64> {
        self.terms().map(|(exponents, _)| monomial::degree(self.ring.weights(), exponents))
    }

    /// The largest degree of a term, or 0.
    pub(crate) fn top_degree(&self) -> i64 {
        self.degrees().max().unwrap_or(0)
    }

    /// The degree of its terms, if they have one and the same.
    fn only_degree(&self) -> Option<i64> {
        self.degrees().next().filter(|&first| self.degrees().all(|degree| degree == first))
    }

    /// Its value, if it is constant.
    pub(crate) fn as_constant(&self) -> Option<F::Element> {
        let value = || self.terms().next().map_or_else(|| self.ring.field().zero(), |term| term.1.clone());
        (self.vector.len() <= 1 && self.top_degree() == 0).then(value)
    }

    /// The weighted degree, or with several gradings its heft: `None` for 0, and an error unless it is homogeneous.
    pub fn degree(&self) -> Result<Option<i64>> {
        Ok(self.homogeneous_degree()?.map(|degree| degree.heft))
    }

    /// The degree in Z^r: `None` for 0, and an error unless it is homogeneous.
    pub fn multidegree(&self) -> Result<Option<Vec<i64>>> {
        Ok(self.homogeneous_degree()?.map(|degree| self.ring.grading().multidegree(&degree)))
    }

    pub(crate) fn homogeneous_degree(&self) -> Result<Option<Degree>> {
        let (grading, field) = (self.ring.grading(), self.ring.field());
        let mut degrees = self.terms().map(|(exponents, _)| (grading.of_monomial(exponents), exponents));
        let Some(first) = degrees.next() else { return Ok(None) };
        let Some(other) = degrees.find(|(degree, _)| *degree != first.0) else { return Ok(Some(first.0)) };
        let [a, b] = [first, other].map(|(degree, exponents)| {
            let monomial = Polynomial::new(&self.ring, Vector::term(field, 0, exponents, field.one()));
            format!("{monomial} has degree {}", grading.show(&degree))
        });
        let degrees = if grading.is_weighted() { "weights" } else { "degrees" };
        Err(Error::input(format!("not homogeneous: {a}, but {b}"))
            .with_help(format!("check the terms against the {degrees} of {}", self.ring)))
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.ring.require(&other.ring)?;
        let sum = Vector::sum(self.ring.field(), self.ring.variables(), [&self.vector, &other.vector]);
        limits::TERMS.check(sum.len())?;
        Ok(Polynomial::new(&self.ring, sum))
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// The negative.
    pub fn neg(&self) -> Self {
        self.scale(&self.ring.field().integer(-1))
    }

    /// The product with a constant.
    pub fn scale(&self, factor: &F::Element) -> Self {
        Polynomial::new(&self.ring, self.vector.scaled(self.ring.field(), &self.ring.field().canonical(factor.clone())))
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.mul_in(other, &Context::default())
    }

    pub(crate) fn mul_in(&self, other: &Self, context: &Context) -> Result<Self> {
        Polynomial::sum_of_products(&self.ring, &[[self, other]], context)
    }

    /// The sum of the products of some pairs. It is fastest with the shorter factors first.
    pub(crate) fn sum_of_products(ring: &Ring<F>, pairs: &[[&Self; 2]], context: &Context) -> Result<Self> {
        let mut degrees = Vec::with_capacity(pairs.len());
        for [a, b] in pairs {
            ring.require(&a.ring).and(ring.require(&b.ring))?;
            check_product(a, b)?;
            degrees.push(a.only_degree().zip(b.only_degree()).map(|(a, b)| a + b));
        }
        let is_homogeneous = degrees.iter().all(|degree| degree.is_some() && *degree == degrees[0]);
        let (field, variables) = (ring.field(), ring.variables());
        let factors: Vec<_> = (0..).zip(pairs).map(|(k, [a, _])| a.vector.clone().in_component(k)).collect();
        let others: Vec<_> = pairs.iter().map(|[_, b]| &b.vector).collect();
        let shape = Shape { variables, is_homogeneous, limit: limits::TERMS };
        let mut sums = products(field, &others, &[&Vector::sum(field, variables, &factors)], shape, context)?;
        Ok(Polynomial::new(ring, sums.remove(0)))
    }

    /// A power.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        self.pow_in(exponent, &Context::default())
    }

    pub(crate) fn pow_in(&self, exponent: u32, context: &Context) -> Result<Self> {
        // In characteristic p, the p-th power of a sum is the sum of the p-th powers of its terms.
        let characteristic = u32::try_from(self.ring.field().characteristic()).ok();
        if let Some(p) = characteristic.filter(|&p| (1..=exponent).contains(&p) && self.vector.len() > 1) {
            limits::DEGREE.check(u64::from(exponent) * self.top_degree() as u64)?;
            let root = self.pow_in(exponent / p, context)?;
            let term =
                |term: (&[u32], &F::Element)| self.ring.from_terms([(term.0, term.1.clone())])?.pow_in(p, context);
            let terms = root.terms().map(term).collect::<Result<Vec<_>>>()?;
            let power = Vector::sum(self.ring.field(), self.ring.variables(), terms.iter().map(Self::vector));
            return self.pow_in(exponent % p, context)?.mul_in(&Polynomial::new(&self.ring, power), context);
        }
        check_power(self, exponent)?;
        if let [coefficient] = self.vector.coefficients()
            && *coefficient == self.ring.field().one()
        {
            let exponents: Vec<u32> = self.vector.key(0).exponents().iter().map(|e| e * exponent).collect();
            return self.ring.from_terms([(exponents, coefficient.clone())]);
        }
        let mut power = self.ring.constant(self.ring.field().one());
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = power.mul_in(&power, context)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul_in(self, context)?;
            }
        }
        Ok(power)
    }

    /// The partial derivative by x_k, which is 0 if there is no such variable.
    pub fn derivative(&self, k: usize) -> Self {
        let field = self.ring.field();
        let (mut keys, mut coefficients) = (Vec::new(), Vec::new());
        for (key, coefficient) in self.vector.terms().filter(|(key, _)| key.exponents().get(k).is_some_and(|&e| e > 0))
        {
            keys.extend(key.iter().enumerate().map(|(place, &e)| e - u32::from(place == k + 1)));
            coefficients.push(field.mul(coefficient, &field.integer(key.exponents()[k].into())));
        }
        Polynomial::new(&self.ring, Vector::from_flat(field, self.ring.variables(), keys, coefficients))
    }
}

/// Macaulay2 source, wherever the coefficients lie in the prime field.
impl<F: Field> fmt::Display for Polynomial<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let monomial = |exponents: &[u32]| {
            let powers = self.ring.names().iter().zip(exponents).filter(|&(_, &e)| e > 0);
            separated(powers.map(|(name, &e)| if e == 1 { name.clone() } else { format!("{name}^{e}") }), "*")
        };
        write_sum(
            out,
            self.ring.field(),
            self.ring.names(),
            &mut self.terms().map(|(exponents, x)| (monomial(exponents), x)),
        )
    }
}

/// Refuses a product that is past the limits.
fn check_product<F: Field>(a: &Polynomial<F>, b: &Polynomial<F>) -> Result<()> {
    limits::DEGREE.check(a.top_degree() + b.top_degree())?;
    check_pairs(a.terms().len() as u64 * b.terms().len() as u64, height(&a.vector) + height(&b.vector))
}

/// Refuses a power that is past the limits.
fn check_power<F: Field>(base: &Polynomial<F>, exponent: u32) -> Result<()> {
    let (terms, exponent) = (base.terms().len() as u64, u64::from(exponent));
    limits::DEGREE.check(exponent * base.top_degree() as u64)?;
    let variables = (0..base.ring().variables()).filter(|&k| base.terms().any(|term| term.0[k] > 0)).count() as u64;
    let free = variables.saturating_sub(base.degree().is_ok().into());
    let total = base.terms().map(|term| term.0.iter().map(|&e| u64::from(e)).sum()).max().unwrap_or(0u64);
    // A term of the e-th power is a multiset of e terms, and a monomial of total degree at most e · total.
    let count = |e: u64| binomial((terms + e).saturating_sub(1), e).min(binomial(total * e + free, free));
    limits::TERMS.check(count(exponent))?;
    let growth =
        height(&base.vector).checked_sub(1).map_or(0, |bits| bits + u64::from(terms.next_power_of_two().ilog2()));
    check_pairs(count(exponent / 2).saturating_pow(2), growth.saturating_mul(exponent))
}
