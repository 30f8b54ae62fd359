//! Inverses, powers and derivatives of polynomials, and random forms.

use fastrand::Rng;

use super::{AnyField, Poly, Ring, ask, calls, not_invertible, over};
use crate::polynomial::Degree;
use crate::{Action, Context, Error, Field, Polynomial, PrimeField, Rationals, Result, limits};

/// The bound on the size of a random integer coefficient, unless the caller gives another.
pub const DEFAULT_HEIGHT: i64 = 100;

impl Poly {
    calls! { |f|
        fn minus(g: &Poly) -> Poly = f.plus(&g.negated())?;
        /// The effect of this polynomial on another, as a differential operator or by contraction.
        fn act_on(g: &Poly, action: Action, context: &Context) -> Poly = over!(f, g => f.act_on(g, action, context)?);
        /// The degree in Z^r, or `None` for 0. Fails unless it is homogeneous.
        fn multidegree() -> Option<Vec<i64>> = ask!(f => f.multidegree()?);
    }
}

impl Ring {
    /// The inverse of a polynomial in normal form, which must be a constant.
    pub fn inverse(&self, f: &Poly) -> Result<Poly> {
        if !f.is_constant() {
            return Err(Error::input("division by a polynomial is not supported")
                .with_help("for an exact quotient, write f // g"));
        }
        let inverse =
            over!(f => f.as_constant().and_then(|c| f.ring().field().inverse(&c)).map(|c| f.ring().constant(c)));
        inverse.transpose().ok_or_else(|| not_invertible(&self.field().to_string()))
    }

    /// f^n. Only a constant has negative powers.
    pub fn power(&self, f: &Poly, n: i64, context: &Context) -> Result<Poly> {
        let mut base = f.clone();
        if n < 0 {
            let reduced = self.reduce(f, context)?;
            if !reduced.is_constant() {
                return Err(Error::input(format!("the exponent {n} is negative, and a polynomial has no inverse"))
                    .with_help("multiply through by a power of it; rings with inverted variables are not supported"));
            }
            base = self.inverse(&reduced)?;
        }
        let exponent = n.unsigned_abs();
        // An element of GF(q) is often written as a high power of the generator.
        if f.is_constant() && matches!(self.field(), AnyField::Galois(_)) {
            return Ok(over!(base => constant_power(base, exponent)));
        }
        limits::DEGREE.check(exponent)?;
        Ok(over!(base => base.pow_in(exponent as u32, context)?))
    }

    /// The form of a degree with random coefficients. Over QQ these are nonzero integers of size at most `height`.
    pub fn random_form(&self, degree: &Degree, height: i64, generator: &mut Rng, context: &Context) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring => ring.ambient().form(degree, || ring.ambient().field().random(generator, height), context)?))
    }

    /// A sum of some monomials with random coefficients.
    pub fn random_sum(&self, monomials: Vec<Vec<u32>>, height: i64, generator: &mut Rng) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring => {
            let term = |exponents| (exponents, ring.ambient().field().random(generator, height));
            ring.ambient().from_terms(monomials.into_iter().map(term))?
        }))
    }
}

fn constant_power<F: Field>(base: &Polynomial<F>, exponent: u64) -> Polynomial<F> {
    let field = base.ring().field();
    let constant = base.as_constant().unwrap_or_else(|| field.zero());
    let mut power = field.one();
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        power = field.mul(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = field.mul(&power, &constant);
        }
    }
    base.ring().constant(power)
}

trait Random: Field {
    fn random(&self, generator: &mut Rng, height: i64) -> Self::Element;
}

impl Random for PrimeField {
    fn random(&self, generator: &mut Rng, _: i64) -> u64 {
        generator.u64(..self.order())
    }
}

impl Random for Rationals {
    fn random(&self, generator: &mut Rng, height: i64) -> Self::Element {
        self.integer(generator.i64(1..=height) * if generator.bool() { 1 } else { -1 })
    }
}
