//! Polynomials, ideals, sheaves, varieties and maps, as values of the script language.

use num_bigint::BigInt;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use wtate::Options;
use wtate::bridge::{self, Datum};

use crate::errors::narrow;
use crate::run::run;
use crate::script::asking;

#[pyclass(frozen, module = "wtate._native")]
pub struct Handle(pub bridge::Handle);

#[pymethods]
impl Handle {
    fn kind(&self) -> &'static str {
        self.0.kind()
    }
}

#[derive(FromPyObject)]
pub enum Given {
    Handle(Py<Handle>),
    Integer(BigInt),
    List(Vec<Given>),
}

impl Given {
    fn datum(self) -> Datum {
        match self {
            Given::Handle(handle) => Datum::Object(handle.get().0.clone()),
            Given::Integer(n) => Datum::Integer(n),
            Given::List(items) => Datum::List(items.into_iter().map(Given::datum).collect()),
        }
    }
}

fn native(py: Python<'_>, datum: Datum) -> PyResult<Py<PyAny>> {
    match datum {
        Datum::Null => Ok(py.None()),
        Datum::Bool(truth) => truth.into_py_any(py),
        Datum::Integer(n) => n.into_py_any(py),
        Datum::Fraction(q) => Ok(py.import("fractions")?.call_method1("Fraction", q.into_raw())?.unbind()),
        Datum::Text(text) => text.into_py_any(py),
        Datum::List(items) => {
            items.into_iter().map(|item| native(py, item)).collect::<PyResult<Vec<_>>>()?.into_py_any(py)
        }
        Datum::Object(handle) => Handle(handle).into_py_any(py),
    }
}

/// The value of an expression in the arguments a, b, c, …. The expression is the package's own, never a user's.
#[pyfunction]
pub fn evaluate(
    py: Python<'_>,
    expression: String,
    arguments: Vec<Given>,
    variety: bool,
    seed: BigInt,
) -> PyResult<Py<PyAny>> {
    let arguments = arguments.into_iter().map(Given::datum).collect();
    let found = run(py, move |context| {
        let options = Options::default().context(context).seed(narrow(&seed, "a seed")?);
        Ok(bridge::evaluate(&expression, arguments, &asking(options, variety, &[])?)?)
    })?;
    native(py, found)
}
