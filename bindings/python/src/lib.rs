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

mod betti;
mod class;
mod complex;
mod errors;
mod exterior;
mod family;
mod field;
mod ideal;
mod maps;
mod module;
mod numbers;
mod polynomial;
mod report;
mod ring;
mod run;
mod script;
mod session;
mod sheaf;
mod sparse;
mod tate;
mod toric;
mod variety;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::betti::KoszulComplex;
    #[pymodule_export]
    use crate::complex::Complex;
    #[pymodule_export]
    use crate::exterior::{
        DifferentialModule, DifferentialMorphism, ExteriorElement, ExteriorMatrix, ExteriorResolution,
    };
    #[pymodule_export]
    use crate::family::Family;
    #[pymodule_export]
    use crate::field::describe_field;
    #[pymodule_export]
    use crate::ideal::Ideal;
    #[pymodule_export]
    use crate::maps::{Map, RingMap, SheafMap};
    #[pymodule_export]
    use crate::module::Module;
    #[pymodule_export]
    use crate::polynomial::Polynomial;
    #[pymodule_export]
    use crate::report::Report;
    #[pymodule_export]
    use crate::ring::Ring;
    #[pymodule_export]
    use crate::script::run_script;
    #[pymodule_export]
    use crate::session::Session;
    #[pymodule_export]
    use crate::sheaf::Sheaf;
    #[pymodule_export]
    use crate::sparse::{kernel, rank};
    #[pymodule_export]
    use crate::tate::Tate;
    #[pymodule_export]
    use crate::toric::Fan;
    #[pymodule_export]
    use crate::variety::Variety;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
