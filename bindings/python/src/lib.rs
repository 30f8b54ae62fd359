//! `wtate._native`: the calls into the library. The public interface is the Python in `python/wtate`.

#![forbid(unsafe_code)]

/// Evaluates an expression in the value inside a [`field::Over`].
macro_rules! over_any_field {
    ($value:expr, $name:pat => $body:expr) => {
        match $value {
            $crate::field::Over::Prime($name) => $body,
            $crate::field::Over::Rational($name) => $body,
        }
    };
}

/// The same for an expression whose type depends on the field, which stays inside a [`field::Over`].
macro_rules! map_over_field {
    ($value:expr, $name:pat => $body:expr) => {
        match $value {
            $crate::field::Over::Prime($name) => $crate::field::Over::Prime($body),
            $crate::field::Over::Rational($name) => $crate::field::Over::Rational($body),
        }
    };
}

mod betti;
mod differential;
mod errors;
mod field;
mod handle;
mod module;
mod report;
mod ring;
mod run;
mod script;
mod sparse;
mod toric;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::betti::KoszulComplex;
    #[pymodule_export]
    use crate::differential::Differential;
    #[pymodule_export]
    use crate::field::describe_field;
    #[pymodule_export]
    use crate::handle::{Handle, evaluate};
    #[pymodule_export]
    use crate::module::Module;
    #[pymodule_export]
    use crate::report::Report;
    #[pymodule_export]
    use crate::ring::Ring;
    #[pymodule_export]
    use crate::script::run_script;
    #[pymodule_export]
    use crate::sparse::{kernel, rank};
    #[pymodule_export]
    use crate::toric::configuration;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
