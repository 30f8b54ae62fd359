//! A Tate resolution over a box, and its strands as matrices over the field.

use std::sync::Arc;

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::binding::{self, Over, ask, over};
use wtate::{AnyTateBox, Field, PrimeField, Rationals, TateBox};

use crate::class::methods;
use crate::errors::{Failure, Result};
use crate::exterior::DifferentialModule;
use crate::module::range;
use crate::numbers::{Integer, Natural, integers};
use crate::report::Report;
use crate::ring::Ring;
use crate::run::run;
use crate::sparse::{Triplets, triplets};

#[derive(Clone)]
#[pyclass(frozen, module = "wtate._native")]
pub struct Tate(Over<TateBox<PrimeField>, TateBox<Rationals>>);

impl Tate {
    /// The resolution, and its report.
    pub fn with_report(tate: AnyTateBox, subject: &str) -> Result<(Report, Tate)> {
        let own = match tate.clone() {
            AnyTateBox::Finite(tate) => Over::Prime(Arc::new(tate)),
            AnyTateBox::Rational(tate) => Over::Rational(Arc::new(tate)),
            _ => return Err(Failure::input("the Python package has no Tate resolutions over this field")),
        };
        Ok((Report::new(tate, subject), Tate(own)))
    }
}

/// A term as in the JSON format: row, column, variables, and the coefficient's numerator and denominator.
type Term = (usize, usize, Vec<usize>, (BigInt, BigInt));

fn in_field<F: Field>(field: &F, terms: Vec<Term>) -> Result<Vec<binding::StoredTerm<F>>> {
    let term =
        |(row, column, variables, (a, b)): Term| Ok((row, column, variables, crate::field::element(field, a, b)?));
    terms.into_iter().map(term).collect()
}

methods! {
    impl Tate {
        computations |Tate(tate), context| {
            /// The map from T(twist, i) to T(twist, i + 1).
            fn at(twist: Vec<Integer>, i: Natural) -> Triplets =
                ask!(tate => triplets(&tate.differential_at(&integers(&twist), i.0, context)?.to_sparse())?);
            fn module() -> DifferentialModule = DifferentialModule(over!(tate => tate.module()?));
        }

        fn ring(&self) -> Ring {
            let tate = &self.0;
            Ring(over!(tate => tate.algebra().ring().into()))
        }

        /// From the keys `twists`, `summands` and `differential` of the JSON format.
        #[new]
        fn new(
            py: Python<'_>,
            ring: Ring,
            sides: Vec<(BigInt, BigInt)>,
            summands: Vec<binding::StoredSummand>,
            terms: Vec<Term>,
        ) -> PyResult<Self> {
            run(py, move |_| {
                let (ring, twists) = (ring.0, sides.into_iter().map(range).collect::<Result<Vec<_>>>()?);
                Ok(Tate(over!(ring => {
                    TateBox::from_stored(ring.ambient(), &twists, summands, in_field(ring.ambient().field(), terms)?)?
                })))
            })
        }
    }
}
