//! The differential of a Tate resolution, as a matrix over the field in each bidegree.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::exterior::{Algebra, Bidegree, DifferentialModule, Matrix};
use wtate::{Context, Field, PrimeField, Rationals, binding};

use crate::errors::{Result, narrow};
use crate::field::{self, Over};
use crate::ring::Ring;
use crate::run::run;
use crate::sparse::{Triplets, triplets};

/// A term as in the JSON format: row, column, variables, and the coefficient's numerator and denominator.
type Term = (usize, usize, Vec<usize>, (BigInt, BigInt));

fn rebuild<F: Field>(
    ring: &wtate::Ring<F>,
    generators: Vec<(i64, i64)>,
    terms: Vec<Term>,
    context: &Context,
) -> Result<DifferentialModule<F>> {
    let algebra = Algebra::new(ring);
    let generators: Vec<_> =
        generators.into_iter().map(|(degree, homological)| Bidegree { degree, homological }).collect();
    let entry = |(row, column, variables, (numerator, denominator)): Term| {
        Ok((row, column, algebra.product(variables)?.scale(&field::element(ring.field(), numerator, denominator)?)))
    };
    let entries: Vec<_> = terms.into_iter().map(entry).collect::<Result<_>>()?;
    let matrix = Matrix::from_entries(&algebra, generators.clone(), generators, Bidegree::DIFFERENTIAL, entries)?;
    Ok(DifferentialModule::new(matrix, context)?)
}

#[pyclass(frozen, module = "wtate._native")]
pub struct Differential(pub Over<DifferentialModule<PrimeField>, DifferentialModule<Rationals>>);

#[pymethods]
impl Differential {
    /// From the keys `generators` and `differential` of the JSON format.
    #[new]
    fn new(py: Python<'_>, ring: &Ring, generators: Vec<(i64, i64)>, terms: Vec<Term>) -> PyResult<Self> {
        let ring = match &ring.0 {
            binding::Over::Prime(ring) => Over::Prime(ring.ambient().clone()),
            binding::Over::Rational(ring) => Over::Rational(ring.ambient().clone()),
        };
        run(py, move |context| {
            Ok(Differential(map_over_field!(ring, ring => rebuild(&ring, generators, terms, &context)?)))
        })
    }

    /// The map from T(twist, i) to T(twist, i + 1).
    fn at(&self, py: Python<'_>, twist: BigInt, i: BigInt) -> PyResult<Triplets> {
        let (module, shift) = (self.0.clone(), narrow(&-twist, "a twist")?);
        let i = narrow::<i32>(&i, "a cohomological index")?.into();
        run(py, move |context| {
            over_any_field!(module, module => {
                triplets(&module.differential_at(module.algebra().omega(shift, i), &context)?.to_sparse())
            })
        })
    }
}
