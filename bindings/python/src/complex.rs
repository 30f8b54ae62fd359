//! Complexes of modules.

use pyo3::prelude::*;
use wtate::binding;

use crate::class::methods;
use crate::maps::Map;
use crate::numbers::Integer;
use crate::ring::Ring;
use crate::sheaf::Sheaf;

#[derive(Clone)]
#[pyclass(frozen, module = "wtate._native")]
pub struct Complex(pub binding::ChainComplex);

methods! {
    impl Complex {
        computations |Complex(complex), context| {
            fn term(i: Integer) -> Sheaf = Sheaf(complex.term(i.0).sheaf());
            fn degrees(i: Integer) -> Vec<Vec<i64>> = complex.degrees(i.0);
            fn differential(i: Integer) -> Map = complex.differential_map(i.0, context)?.into();
            fn homology(i: Integer) -> Sheaf = Sheaf(complex.homology(i.0, context)?.sheaf());
            fn is_virtual_resolution() -> bool = complex.is_virtual_resolution(context)?;
        }

        fn ring(&self) -> Ring {
            Ring(self.0.ring())
        }

        fn ends(&self) -> (i64, i64) {
            self.0.indices().into_inner()
        }
    }
}
