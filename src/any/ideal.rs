//! Constructions on ideals.

use fastrand::Rng;

use super::{Ideal, Matrix, Module, Poly, Ring, ask, calls, over};
use crate::polynomial::Degree;
use crate::{Context, Result, limits};

impl Ideal {
    calls! { |ideal|
        fn sum(other: &Ideal) -> Ideal = over!(ideal, other => ideal.sum(other)?);
        fn product(other: &Ideal, context: &Context) -> Ideal = over!(ideal, other => ideal.product(other, context)?);
        fn power(n: usize, context: &Context) -> Ideal = over!(ideal => ideal.power(exponent(n)?, context)?);
        fn frobenius_power(q: usize, context: &Context) -> Ideal = over!(ideal => ideal.frobenius_power(exponent(q)?, context)?);
        fn colon(other: &Ideal, context: &Context) -> Ideal = over!(ideal, other => ideal.colon(other, context)?);
        fn saturate(context: &Context) -> Ideal = over!(ideal => ideal.saturate(context)?);
        fn saturate_by(other: &Ideal, context: &Context) -> Ideal = over!(ideal, other => ideal.saturate_by(other, context)?);
        fn eliminate(variables: &[usize], context: &Context) -> Ideal = over!(ideal => ideal.eliminate(variables, context)?);
        fn monomial_radical() -> Ideal = over!(ideal => ideal.monomial_radical()?);
        fn trim(context: &Context) -> Ideal = over!(ideal => ideal.trim(context)?);
        /// The reduced Gröbner basis, as a row of monic polynomials.
        fn groebner_basis(context: &Context) -> Matrix = over!(ideal => ideal.module().standard_basis(context)?);
        fn quotient_ring() -> Ring = over!(ideal => ideal.quotient_ring()?);
        fn contains(other: &Ideal, context: &Context) -> bool = ask!(ideal, other => ideal.contains(other, context)?);
        fn equals(other: &Ideal, context: &Context) -> bool = ask!(ideal, other => ideal.equals(other, context)?);
    }

    /// The ideal as a submodule of its ring.
    pub fn module(&self) -> Module {
        let ideal = self;
        over!(ideal => ideal.module())
    }

    /// The module R/I.
    pub fn comodule(&self) -> Module {
        let ideal = self;
        over!(ideal => ideal.comodule())
    }

    pub fn intersect(&self, others: &[Ideal], context: &Context) -> Result<Ideal> {
        let ring = self.ring();
        let all = Ideal::gather(&ring, [self].into_iter().chain(others))?;
        Ok(over!(ring, all => crate::Ideal::intersect_all(ring, all, context)?))
    }

    /// A combination of the generators with [random forms](Ring::random_form).
    pub fn random(&self, degree: &Degree, height: i64, generator: &mut Rng, context: &Context) -> Result<Poly> {
        let (ring, mut parts) = (self.ring(), Vec::new());
        for (f, own) in self.polynomials().iter().zip(self.degrees().each()) {
            if !f.is_zero() {
                let factor = ring.random_form(&(degree - own), height, generator, context)?;
                parts.push(factor.times(f, context)?);
            }
        }
        ring.sum(&parts)
    }
}

fn exponent(n: usize) -> Result<u32> {
    limits::DEGREE.check(n)?;
    Ok(n as u32)
}
