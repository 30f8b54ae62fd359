//! The stack Proj S/I.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::binding;

use crate::class::methods;
use crate::errors::{Result, narrow};
use crate::ideal::Ideal;
use crate::numbers::Natural;
use crate::ring::Ring;
use crate::run::run;
use crate::sheaf::Sheaf;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Variety(pub binding::Ring);

methods! {
    impl Variety {
        computations |Variety(ring), context| {
            fn ideal() -> Ideal = Ideal(ring.defining_ideal());
            fn irrelevant_ideal() -> Ideal = Ideal(ring.irrelevant_ideal()?);
            fn singular_locus() -> Variety = Variety(ring.singular_locus_of_proj(context)?);

            fn structure_sheaf() -> Sheaf = Sheaf(ring.structure_sheaf());
            fn cotangent_sheaf(p: Natural) -> Sheaf = Sheaf(ring.cotangent_sheaf(p.0, context)?);
            fn tangent_sheaf() -> Sheaf = Sheaf(ring.tangent_sheaf(context)?);
            fn canonical_sheaf() -> Sheaf = Sheaf(ring.canonical_sheaf(context)?);
            fn normal_sheaf() -> Sheaf = Sheaf(ring.normal_sheaf());
            fn ideal_sheaf() -> Sheaf = Sheaf(ring.defining_ideal().module().sheaf());

            fn dimension() -> i64 = ring.module()?.support_dimension(context)?;
            fn codimension() -> Option<i64> = ring.codimension_of_proj(context)?;
            fn degree() -> BigInt = ring.module()?.degree_of_sheaf(context)?;
            fn genus() -> BigInt = ring.module()?.genus(context)?;
            fn is_smooth() -> bool = ring.is_smooth(context)?;
        }

        /// A complete intersection with random coefficients in a product, from its configuration matrix.
        #[staticmethod]
        fn of_configuration(py: Python<'_>, field: String, rows: Vec<Vec<BigInt>>, seed: BigInt) -> PyResult<Variety> {
            run(py, move |context| {
                let entries =
                    |row: &Vec<BigInt>| row.iter().map(|entry| narrow(entry, "an entry of a configuration")).collect();
                let rows = rows.iter().map(entries).collect::<Result<Vec<Vec<u32>>>>()?;
                Ok(Variety(binding::Ring::of_configuration(field.parse()?, &rows, narrow(&seed, "a seed")?, &context)?))
            })
        }

        fn ring(&self) -> Ring {
            Ring::under(self.0.clone())
        }

        /// The number of its equations.
        fn equations(&self) -> usize {
            self.0.depth()
        }
    }
}
