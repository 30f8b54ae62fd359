//! Polynomials.

use pyo3::prelude::*;
use wtate::Action;
use wtate::binding::{self, Poly};

use crate::class::methods;
use crate::errors::Result;
use crate::ideal::Ideal;
use crate::numbers::Integer;
use crate::ring::Ring;

#[derive(Clone, PartialEq)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Polynomial(pub binding::Ring, pub Poly);

impl Polynomial {
    pub fn all(ring: &binding::Ring, all: Vec<Poly>) -> Vec<Self> {
        all.into_iter().map(|f| Polynomial(ring.clone(), f)).collect()
    }

    /// The polynomial, which must lie in this ring.
    pub fn of(self, ring: &binding::Ring) -> Result<Poly> {
        ring.require(&self.0)?;
        Ok(self.1)
    }
}

methods! {
    impl Polynomial {
        computations |Polynomial(ring, f), context| {
            fn plus(g: Polynomial) -> Polynomial = Polynomial(ring.clone(), f.plus(&g.of(&ring)?)?);
            fn minus(g: Polynomial) -> Polynomial = Polynomial(ring.clone(), f.minus(&g.of(&ring)?)?);
            fn times(g: Polynomial) -> Polynomial = Polynomial(ring.clone(), f.times(&g.of(&ring)?, context)?);
            fn divided(g: Polynomial) -> Polynomial = Polynomial(ring.clone(), f.times(&ring.inverse(&g.of(&ring)?)?, context)?);
            fn power(n: Integer) -> Polynomial = Polynomial(ring.clone(), ring.power(&f, n.0, context)?);
            fn derivative(by: Polynomial) -> Polynomial =
                Polynomial(ring.clone(), by.of(&ring)?.act_on(&f, Action::Differentiation, context)?);
            fn remainder(ideal: Ideal) -> Polynomial = {
                ring.require(&ideal.0.ring())?;
                Polynomial(ring, ideal.0.quotient_ring()?.reduce(&f, context)?)
            };
            fn text() -> String = binding::polynomial_text(&ring, &f)?;
        }

        fn ring(&self) -> Ring {
            Ring(self.0.clone())
        }

        fn negated(&self) -> Polynomial {
            Polynomial(self.0.clone(), self.1.negated())
        }

        /// The degree of the lead term, if there is one.
        fn degree(&self) -> Option<Vec<i64>> {
            (!self.1.is_zero()).then(|| self.0.multidegree(&self.1.lead_degree()))
        }

        fn is_zero(&self) -> bool {
            self.1.is_zero()
        }

        fn is_homogeneous(&self) -> bool {
            self.1.multidegree().is_ok()
        }

        fn equals(&self, other: &Polynomial) -> bool {
            self == other
        }
    }
}
