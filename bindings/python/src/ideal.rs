//! Ideals.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::binding::{self, DEFAULT_HEIGHT};

use crate::class::methods;
use crate::errors::{Failure, Result};
use crate::module::Module;
use crate::numbers::{Integer, Natural, integers};
use crate::polynomial::Polynomial;
use crate::ring::{Ring, seeded};
use crate::variety::Variety;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Ideal(pub binding::Ideal);

/// The number of each variable.
fn places(ring: &binding::Ring, variables: Vec<Polynomial>) -> Result<Vec<usize>> {
    let place = |x: Polynomial| {
        x.of(ring)?.as_variable().ok_or_else(|| Failure::input("expected a variable, but found a polynomial"))
    };
    variables.into_iter().map(place).collect()
}

methods! {
    impl Ideal {
        computations |Ideal(ideal), context| {
            fn sum(other: Ideal) -> Ideal = Ideal(ideal.sum(&other.0)?);
            fn product(other: Ideal) -> Ideal = Ideal(ideal.product(&other.0, context)?);
            fn power(n: Natural) -> Ideal = Ideal(ideal.power(n.0, context)?);
            fn frobenius_power(q: Natural) -> Ideal = Ideal(ideal.frobenius_power(q.0, context)?);
            fn intersect(other: Ideal) -> Ideal = Ideal(ideal.intersect(&[other.0], context)?);
            fn colon(other: Ideal) -> Ideal = Ideal(ideal.colon(&other.0, context)?);
            fn saturate() -> Ideal = Ideal(ideal.saturate(context)?);
            fn saturate_by(other: Ideal) -> Ideal = Ideal(ideal.saturate_by(&other.0, context)?);
            fn eliminate(variables: Vec<Polynomial>) -> Ideal = Ideal(ideal.eliminate(&places(&ideal.ring(), variables)?, context)?);
            fn radical() -> Ideal = Ideal(ideal.monomial_radical()?);
            fn trim() -> Ideal = Ideal(ideal.trim(context)?);

            fn generators() -> Vec<Polynomial> = Polynomial::all(&ideal.ring(), ideal.polynomials());
            fn groebner_basis() -> Vec<Polynomial> = {
                let row = binding::Map::of(&ideal.ring(), &ideal.groebner_basis(context)?, context)?;
                Polynomial::all(&ideal.ring(), row.entries().to_vec())
            };
            fn random(degree: Vec<Integer>, seed: BigInt) -> Polynomial = {
                let degree = ideal.ring().degree(&integers(&degree))?;
                Polynomial(ideal.ring(), ideal.random(&degree, DEFAULT_HEIGHT, &mut seeded(&seed)?, context)?)
            };
            fn module(subject: String) -> Module = Module::lazy(ideal.module().sheaf(), &subject);
            fn comodule(subject: String) -> Module = Module::lazy(ideal.comodule().sheaf(), &subject);
            fn variety() -> Variety = Variety(ideal.quotient_ring()?);

            fn dimension() -> i64 = ideal.comodule().dimension(context)?;
            fn codimension() -> Option<i64> = ideal.comodule().codimension(context)?;
            fn degree() -> BigInt = ideal.comodule().multiplicity(context)?;
            fn contains(other: Ideal) -> bool = ideal.contains(&other.0, context)?;
            fn equals(other: Ideal) -> bool = ideal.ring() == other.0.ring() && ideal.equals(&other.0, context)?;
            fn text() -> String = binding::ideal_text(ideal)?;
        }

        fn ring(&self) -> Ring {
            Ring(self.0.ring())
        }
    }
}
