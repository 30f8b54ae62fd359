//! Complete intersections in products, from their configuration matrices.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::QuotientRing;

use crate::errors::{Result, narrow};
use crate::field::named;
use crate::module::Module;
use crate::run::run;

/// The module S/I of a complete intersection with random coefficients.
#[pyfunction]
pub fn configuration(py: Python<'_>, field: String, rows: Vec<Vec<BigInt>>, seed: BigInt) -> PyResult<Module> {
    run(py, move |context| {
        let entries =
            |row: &Vec<BigInt>| row.iter().map(|entry| narrow(entry, "an entry of a configuration")).collect();
        let (rows, seed) = (rows.iter().map(entries).collect::<Result<Vec<Vec<u32>>>>()?, narrow(&seed, "a seed")?);
        let module = map_over_field!(named(&field)?, field => QuotientRing::of_configuration(field, &rows, seed, &context)?.to_module());
        Ok(Module::new(module, "S/I".into()))
    })
}
