//! Families of varieties, which answer for their general members.

use std::sync::Arc;

use num_bigint::BigInt;
use pyo3::prelude::*;

use crate::class::methods;
use crate::errors::Failure;
use crate::numbers::{Integer, integers};
use crate::report::Report;
use crate::ring::Ring;
use crate::run::run;
use crate::script::reading;
use crate::sheaf::within;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Family(Arc<wtate::Family>);

methods! {
    impl Family {
        computations |Family(family), context| {
            fn describe(verify: bool) -> Report = {
                let description = family.describe_with(&within(context).verify(verify));
                Report::new(description.map_err(|stop| Failure::keeping(stop, family.description()))?, family.description())
            };
            fn hodge(verify: bool, orbifold: bool) -> Report = {
                let options = within(context).verify(verify);
                let hodge = if orbifold { family.orbifold_hodge_with(&options)? } else { family.hodge_with(&options)? };
                Report::new(hodge, family.description())
            };
        }

        /// General forms in the grading of a ring.
        #[new]
        fn new(py: Python<'_>, ring: Ring, degrees: Vec<Vec<Integer>>) -> PyResult<Self> {
            run(py, move |_| {
                let degrees: Vec<Vec<i64>> = degrees.iter().map(|degree| integers(degree)).collect();
                Ok(Family(wtate::Family::of_degrees(ring.0.grading().clone(), degrees)?.into()))
            })
        }

        /// The family of a script, and a note on each statement that was skipped.
        #[staticmethod]
        fn read(py: Python<'_>, source: Vec<u8>, of: Option<String>, seed: BigInt) -> PyResult<(Family, Vec<String>)> {
            run(py, move |context| {
                let mut options = reading("<source>".into(), None, &seed)?.context(context);
                if let Some(expression) = of {
                    options = options.of(expression);
                }
                let family = wtate::Family::read(&source, &options)?;
                let notes = family.notes().to_vec();
                Ok((Family(family.into()), notes))
            })
        }
    }
}
