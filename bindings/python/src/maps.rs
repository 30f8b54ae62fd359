//! Maps of free modules, of rings and of sheaves.

use std::sync::Arc;

use pyo3::prelude::*;
use wtate::binding::{self, Expansion};

use crate::class::methods;
use crate::ideal::Ideal;
use crate::module::Module;
use crate::numbers::{Integer, Natural, Number, integers, rows_of_numbers};
use crate::polynomial::Polynomial;
use crate::ring::Ring;
use crate::sheaf::Sheaf;
use crate::variety::Variety;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Map(pub Arc<binding::Map>);

impl From<binding::Map> for Map {
    fn from(map: binding::Map) -> Self {
        Map(Arc::new(map))
    }
}

methods! {
    impl Map {
        computations |Map(map), context| {
            fn negated() -> Map = map.negated(context)?.into();
            fn plus(other: Map) -> Map = map.plus(&other.0, context)?.into();
            fn minus(other: Map) -> Map = map.minus(&other.0, context)?.into();
            fn scaled(factor: Polynomial) -> Map = map.scaled(&factor.of(&map.ring())?, context)?.into();
            fn after(before: Map) -> Map = map.after(&before.0, context)?.into();
            fn dual() -> Map = map.transpose(context)?.into();
            fn syzygies() -> Map = map.syzygies(None, context)?.into();

            fn source() -> Sheaf = Sheaf(map.source.sheaf());
            fn target() -> Sheaf = Sheaf(map.target.sheaf());
            fn kernel() -> Sheaf = Sheaf(map.kernel(context)?);
            fn image() -> Sheaf = Sheaf(map.image(context)?);
            fn cokernel() -> Sheaf = Sheaf(map.cokernel(context)?);
            fn homology(before: Map) -> Sheaf = Sheaf(map.homology(&before.0, context)?);
            fn sheaf() -> SheafMap = SheafMap(map.sheaf(context)?);
            fn sheaf_on(variety: Variety) -> SheafMap = {
                map.ring().require(&variety.0.ambient())?;
                SheafMap(map.carried(&variety.0, map.entries().to_vec(), context)?.sheaf(context)?)
            };

            fn entries() -> Vec<Vec<Polynomial>> = {
                let row = |i: usize| (0..map.columns()).map(|j| map.entry(i, j).clone()).collect();
                (0..map.rows()).map(|i| Polynomial::all(&map.ring(), row(i))).collect()
            };
            fn minors(size: Natural) -> Ideal = Ideal(map.ideal_of(Expansion::Minors(size.0), context)?);
            fn pfaffians(size: Natural) -> Ideal = Ideal(map.ideal_of(Expansion::Pfaffians(size.0), context)?);
            fn determinant() -> Polynomial = Polynomial(map.ring(), map.determinant(context)?);
            fn is_zero() -> bool = map.is_zero(context)?;
            fn equals(other: Map) -> bool = map.ring() == other.0.ring() && map.equals(&other.0, context)?;
            fn text() -> String = binding::matrix_text(Arc::unwrap_or_clone(map))?;
        }

        fn ring(&self) -> Ring {
            Ring(self.0.ring())
        }
    }
}

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct RingMap(pub binding::RingMap);

methods! {
    impl RingMap {
        computations |RingMap(map), context| {
            fn kernel() -> Ideal = Ideal(map.kernel(context)?);
            fn preimage(ideal: Ideal) -> Ideal = Ideal(map.preimage(&ideal.0, context)?);
            fn push_forward(module: Module) -> Sheaf = Sheaf(map.push_forward(&module.operand(context)?, context)?.sheaf());
            fn after(before: RingMap) -> RingMap = {
                let images = before.0.images().iter().map(|f| map.apply(f, context)).collect::<wtate::Result<Vec<_>>>()?;
                RingMap(binding::RingMap::new(&map.target(), &before.0.source(), &images)?)
            };

            fn on_polynomial(f: Polynomial) -> Polynomial = Polynomial(map.target(), map.apply(&f.of(&map.source())?, context)?);
            fn on_ideal(ideal: Ideal) -> Ideal = {
                map.source().require(&ideal.0.ring())?;
                Ideal(ideal.0.mapped(&map.target(), &mut |f| map.apply(f, context))?)
            };
            fn on_matrix(matrix: Map) -> Map = {
                map.source().require(&matrix.0.ring())?;
                matrix.0.mapped(&map.target(), &mut |f| map.apply(f, context), context)?.into()
            };
            fn on_module(module: Module) -> Sheaf = {
                let module = module.operand(context)?;
                map.source().require(&module.ring())?;
                Sheaf(module.mapped(&map.target(), &mut |f| map.apply(f, context), context)?.sheaf())
            };
        }

        fn source(&self) -> Ring {
            Ring(self.0.source())
        }

        fn target(&self) -> Ring {
            Ring(self.0.target())
        }
    }
}

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct SheafMap(pub binding::SheafMap);

methods! {
    impl SheafMap {
        computations |SheafMap(map), context| {
            fn twist(degree: Vec<Integer>) -> SheafMap = SheafMap(map.twisted(&map.source().ring().degree(&integers(&degree))?)?);
            fn plus(other: SheafMap) -> SheafMap = SheafMap(map.plus_multiple(1, &other.0, context)?);
            fn minus(other: SheafMap) -> SheafMap = SheafMap(map.plus_multiple(-1, &other.0, context)?);
            fn after(before: SheafMap) -> SheafMap = SheafMap(map.after(&before.0, context)?);
            fn dual() -> SheafMap = SheafMap(map.dual(context)?);
            fn inverse() -> SheafMap = SheafMap(map.inverse(context)?);

            fn source() -> Sheaf = Sheaf(map.source().sheaf());
            fn target() -> Sheaf = Sheaf(map.target().sheaf());
            fn kernel() -> Sheaf = Sheaf(map.kernel_sheaf()?);
            fn image() -> Sheaf = Sheaf(map.image_sheaf(context)?);
            fn cokernel() -> Sheaf = Sheaf(map.cokernel_sheaf(context)?);
            fn homology(before: SheafMap) -> Sheaf = Sheaf(map.homology(&before.0, context)?.sheaf());

            fn is_zero() -> bool = map.image(context)?.has_zero_sheaf(context)?;
            fn is_injective() -> bool = map.kernel(context)?.has_zero_sheaf(context)?;
            fn is_surjective() -> bool = map.cokernel(context)?.has_zero_sheaf(context)?;
            fn equals(other: SheafMap) -> bool = map.equals(&other.0, context)?;
            fn on_cohomology(i: Natural) -> Vec<Vec<Number>> =
                rows_of_numbers(&map.on_cohomology(i.0, context)?, map.source().ring().field(), context)?;
            fn connecting_map(i: Natural, before: SheafMap) -> Vec<Vec<Number>> =
                rows_of_numbers(&map.connecting_map(&before.0, i.0, context)?, map.source().ring().field(), context)?;
        }
    }
}
