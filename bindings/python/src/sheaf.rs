//! Sheaves. A construction on modules is one on these too, which keep their expression and make their module on demand.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{Context, Options, binding};

use crate::class::methods;
use crate::complex::Complex;
use crate::maps::SheafMap;
use crate::module::Module;
use crate::numbers::{Integer, Natural, Number, integers, naturals};
use crate::variety::Variety;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Sheaf(pub binding::Sheaf);

/// The default options, under these limits.
pub fn within(context: &Context) -> Options {
    Options::default().context(context.clone())
}

methods! {
    impl Sheaf {
        computations |Sheaf(sheaf), context| {
            fn twist(degree: Vec<Integer>) -> Sheaf = Sheaf(sheaf.twisted(&sheaf.ring().degree(&integers(&degree))?)?);
            fn direct_sum(other: Sheaf) -> Sheaf = Sheaf(sheaf.direct_sum(&[other.0], context)?);
            fn tensor(other: Sheaf) -> Sheaf = Sheaf(sheaf.tensor(&other.0, context)?);
            fn tensor_power(n: Integer) -> Sheaf = Sheaf(sheaf.tensor_power(n.0, context)?);
            fn dual() -> Sheaf = Sheaf(sheaf.dual(context)?);
            fn hom(other: Sheaf) -> Sheaf = Sheaf(sheaf.hom(&other.0, context)?);
            fn ext(i: Integer, other: Sheaf) -> Sheaf = Sheaf(sheaf.ext(i.0, &other.0, context)?);
            fn exterior_power(p: Natural) -> Sheaf = Sheaf(sheaf.exterior_power(p.0, context)?);
            fn symmetric_power(p: Natural) -> Sheaf = Sheaf(sheaf.symmetric_power(p.0, context)?);
            fn schur(partition: Vec<Natural>) -> Sheaf = Sheaf(sheaf.schur(&naturals(&partition), context)?);
            fn determinant() -> Sheaf = Sheaf(sheaf.determinant(context)?);
            fn restrict(variety: Variety) -> Sheaf = Sheaf(sheaf.restrict(&variety.0, context)?);
            fn prune() -> Sheaf = Sheaf(sheaf.prune(context)?);
            fn cohomology_module(i: Natural, start: Option<Integer>) -> Sheaf =
                Sheaf(sheaf.cohomology_module(i.0, start.map(|start| start.0), context)?.sheaf());
            fn maps_to(other: Sheaf) -> Vec<SheafMap> = sheaf.maps_to(&other.0, context)?.into_iter().map(SheafMap).collect();

            fn beilinson_monad() -> Complex = Complex(sheaf.beilinson_monad(&within(context))?);
            fn direct_image(factors: Vec<Natural>) -> Complex = Complex(sheaf.direct_image(&naturals(&factors), &within(context))?);

            fn rank() -> Number = sheaf.rank(context)?.into();
            fn h(i: Integer) -> BigInt = sheaf.h(i.0, &within(context))?;
            fn euler() -> BigInt = sheaf.euler(&within(context))?;
            fn global_ext(i: Integer, other: Sheaf) -> BigInt = sheaf.global_ext(i.0, &other.0, &within(context))?;
            fn is_locally_free() -> bool = sheaf.is_locally_free(context)?;
            fn is_zero() -> bool = sheaf.module(context)?.has_zero_sheaf(context)?;
        }

        fn variety(&self) -> Variety {
            Variety(self.0.ring())
        }

        /// The module over the polynomial ring, which is not made yet, with what the results call it.
        fn module(&self, subject: &str) -> Module {
            Module::lazy(self.0.clone(), subject)
        }
    }
}
