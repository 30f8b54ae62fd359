//! The shape that the classes share: a value of the library, and methods that each make one call on it.

/// The methods of a class. Those under `computations` are [run](crate::run::run) off the interpreter, where the pattern
/// has the parts of a clone of `self` and the name after it is the `Context`. What follows them is taken as it is.
macro_rules! methods {
    (impl $class:ident {
        computations |$parts:pat_param, $context:ident| {
            $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*
        }
        $($others:tt)*
    }) => {
        #[pyo3::pymethods]
        impl $class {
            $(
                $(#[$doc])*
                #[allow(unused_variables, clippy::needless_question_mark, clippy::wrong_self_convention)]
                fn $name(&self, py: pyo3::Python<'_>, $($argument: $type),*) -> pyo3::PyResult<$result> {
                    let $parts = self.clone();
                    $crate::run::run(py, move |context| {
                        let $context = &context;
                        Ok($body)
                    })
                }
            )*
            $($others)*
        }
    };
}
pub(crate) use methods;
