//! The exterior algebra: its elements, matrices and free resolutions, and its differential modules with their morphisms.

use pyo3::prelude::*;
use wtate::binding::{self, Over, ask, over};
use wtate::exterior::{self, Algebra, Bidegree, Multidegree};
use wtate::{Field, PrimeField, Rationals};

use crate::class::methods;
use crate::complex::Complex;
use crate::errors::{Failure, Result};
use crate::module::Module;
use crate::numbers::{Integer, Natural, integers};
use crate::polynomial::Polynomial;
use crate::ring::Ring;
use crate::run::run;
use crate::sparse::{Triplets, triplets};

macro_rules! classes {
    ($($name:ident = $library:ident;)*) => {$(
        #[derive(Clone)]
        #[pyclass(frozen, from_py_object, module = "wtate._native")]
        pub struct $name(pub Over<exterior::$library<PrimeField>, exterior::$library<Rationals>>);
    )*};
}

classes! {
    ExteriorElement = Element;
    ExteriorMatrix = Matrix;
    ExteriorResolution = FreeResolution;
    DifferentialModule = DifferentialModule;
    DifferentialMorphism = Morphism;
}

/// An internal degree and a homological one.
type Degree = (Vec<i64>, i64);

fn plain(degree: Multidegree) -> Degree {
    (degree.degree, degree.homological)
}

/// The degrees of some generators, or their hefts if the library keeps no more.
fn listed(multidegrees: Option<Vec<Multidegree>>, bidegrees: &[Bidegree]) -> Vec<Degree> {
    match multidegrees {
        Some(all) => all.into_iter().map(plain).collect(),
        None => bidegrees.iter().map(|at| (vec![at.degree], at.homological)).collect(),
    }
}

/// A degree within the limits on twists, so that sums of such cannot overflow.
fn bounded(degree: Integer) -> Result<i64> {
    Ok(crate::errors::narrow::<i32>(&degree.0.into(), "a degree")?.into())
}

fn given(degrees: &[(Vec<Integer>, Integer)]) -> Result<Vec<Multidegree>> {
    degrees.iter().map(|(degree, homological)| Ok(Multidegree::new(integers(degree), bounded(*homological)?))).collect()
}

fn constant<F: Field>(f: &wtate::Polynomial<F>) -> Result<exterior::Element<F>> {
    let algebra = Algebra::new(f.ring());
    match f.terms().next() {
        None => Ok(algebra.zero()),
        Some((exponents, x)) if exponents.iter().all(|&e| e == 0) => Ok(algebra.constant(x.clone())),
        Some(_) => Err(Failure::input(format!("{f} is no constant, and so no element of the exterior algebra"))),
    }
}

methods! {
    impl ExteriorElement {
        computations |ExteriorElement(f), context| {
            fn plus(other: ExteriorElement) -> ExteriorElement = { let g = other.0; ExteriorElement(over!(f, g => f.add(g)?)) };
            fn times(other: ExteriorElement) -> ExteriorElement = { let g = other.0; ExteriorElement(over!(f, g => f.mul(g)?)) };
            fn negated() -> ExteriorElement = ExteriorElement(over!(f => f.neg()));
            /// The variables of each term.
            fn monomials() -> Vec<Vec<usize>> = ask!(f => f.terms().map(|term| term.0.variables().collect()).collect());
            fn text() -> String = ask!(f => f.to_string());
        }

        #[staticmethod]
        fn variable(ring: Ring, k: Natural) -> Result<ExteriorElement> {
            let ring = ring.0;
            Ok(ExteriorElement(over!(ring => Algebra::new(ring.ambient()).variable(k.0)?)))
        }

        #[staticmethod]
        fn constant(value: Polynomial) -> Result<ExteriorElement> {
            let f = value.1;
            Ok(ExteriorElement(over!(f => constant(f)?)))
        }
    }
}

methods! {
    impl ExteriorMatrix {
        computations |ExteriorMatrix(matrix), context| {
            fn target() -> Vec<Degree> = ask!(matrix => listed(matrix.target_multidegrees(), matrix.target()));
            fn source() -> Vec<Degree> = ask!(matrix => listed(matrix.source_multidegrees(), matrix.source()));
            fn shift() -> i64 = ask!(matrix => matrix.bidegree().homological);
            fn is_zero() -> bool = ask!(matrix => matrix.is_zero());
            fn entries() -> Vec<((usize, usize), ExteriorElement)> = {
                let places: Vec<_> = ask!(matrix => matrix.entries().map(|(i, j, _)| (i, j)).collect());
                let entries = over!(matrix => Vec::from_iter(matrix.entries().map(|(_, _, entry)| entry)));
                places.into_iter().zip(entries.spread().into_iter().map(ExteriorElement)).collect()
            };
            fn after(before: ExteriorMatrix) -> ExteriorMatrix =
                { let before = before.0; ExteriorMatrix(over!(matrix, before => matrix.product(before, context)?)) };
            fn minus(other: ExteriorMatrix) -> ExteriorMatrix =
                { let other = other.0; ExteriorMatrix(over!(matrix, other => matrix.sub(other)?)) };
            fn equals(other: ExteriorMatrix) -> bool = matrix == other.0;
            fn kernel() -> ExteriorMatrix = ExteriorMatrix(over!(matrix => matrix.kernel(context)?));
            fn resolution(length: Natural) -> ExteriorResolution = ExteriorResolution(over!(matrix => matrix.resolution(length.0, context)?));
            fn cokernel() -> DifferentialModule = DifferentialModule(over!(matrix => exterior::DifferentialModule::cokernel(matrix.clone())));
            /// The differential module with this differential.
            fn module(relations: Option<ExteriorMatrix>) -> DifferentialModule = DifferentialModule(match relations {
                None => over!(matrix => exterior::DifferentialModule::new(matrix.clone(), context)?),
                Some(ExteriorMatrix(relations)) =>
                    over!(matrix, relations => exterior::DifferentialModule::presented(relations.clone(), matrix.clone(), context)?),
            });
            /// The morphism with this matrix.
            fn morphism(target: DifferentialModule, source: DifferentialModule) -> DifferentialMorphism = {
                let (target, source) = (target.0, source.0);
                DifferentialMorphism(over!(matrix, target, source => exterior::Morphism::new(target, source, matrix.clone(), context)?))
            };
        }

        #[new]
        fn new(
            py: Python<'_>,
            ring: Ring,
            target: Vec<(Vec<Integer>, Integer)>,
            source: Vec<(Vec<Integer>, Integer)>,
            shift: Integer,
            entries: Vec<((usize, usize), ExteriorElement)>,
        ) -> PyResult<Self> {
            run(py, move |_| {
                let (ring, target, source, shift) = (ring.0, given(&target)?, given(&source)?, bounded(shift)?);
                let values = Over::gather(&ring, entries.iter().map(|(_, entry)| &entry.0))?;
                Ok(ExteriorMatrix(over!(ring, values => {
                    let entries = entries.iter().zip(values).map(|(&((i, j), _), value)| (i, j, value.clone()));
                    exterior::Matrix::multigraded(&Algebra::new(ring.ambient()), &target, &source, shift, entries)?
                })))
            })
        }
    }
}

methods! {
    impl ExteriorResolution {
        computations |ExteriorResolution(resolution), context| {
            fn length() -> usize = ask!(resolution => resolution.length());
            fn differential(i: Natural) -> ExteriorMatrix = ExteriorMatrix(over!(resolution => resolution.differential(i.0)?));
            fn betti() -> Vec<(usize, Degree, usize)> =
                ask!(resolution => resolution.betti()).into_iter().map(|((i, degree), count)| (i, plain(degree), count)).collect();
        }
    }
}

methods! {
    impl DifferentialModule {
        computations |DifferentialModule(module), context| {
            fn differential() -> ExteriorMatrix = ExteriorMatrix(over!(module => module.differential().clone()));
            fn relations() -> ExteriorMatrix = ExteriorMatrix(over!(module => module.relations().clone()));
            fn is_free() -> bool = ask!(module => module.is_free());
            fn is_exact() -> bool = ask!(module => module.is_exact(context)?);
            fn is_minimal() -> bool = ask!(module => module.is_minimal(context)?);
            fn homology() -> DifferentialModule = DifferentialModule(over!(module => module.homology(context)?));
            fn homology_dimensions() -> Vec<(Degree, usize)> = ask!(module => match module.multidegrees() {
                Some(_) => module.homology_multidimensions(context)?.into_iter().map(|(at, h)| (plain(at), h)).collect(),
                None => module.homology_dimensions(context)?.into_iter().map(|(at, h)| ((vec![at.degree], at.homological), h)).collect(),
            });
            fn at(heft: Integer, homological: Integer) -> Triplets = {
                let at = Bidegree::new(bounded(heft)?, bounded(homological)?);
                ask!(module => triplets(&module.differential_at(at, context)?.to_sparse())?)
            };
            fn identity() -> DifferentialMorphism = DifferentialMorphism(over!(module => module.identity()?));
            fn minimize() -> DifferentialMorphism = DifferentialMorphism(over!(module => module.minimize(context)?));
            fn resolution(steps: Natural) -> DifferentialMorphism =
                DifferentialMorphism(over!(module => module.resolution(steps.0, context)?.augmentation().clone()));
            fn adjoint() -> Complex = Complex(binding::ChainComplex::of_differential_module(&module, context)?);
        }

        /// The part of R(M) on some degrees.
        #[staticmethod]
        fn bgg(py: Python<'_>, module: Module, degrees: Vec<Vec<Integer>>) -> PyResult<Self> {
            run(py, move |context| {
                let (whole, degrees) = (module.operand(&context)?.whole_bgg(&context)?, Vec::from_iter(degrees.iter().map(|d| integers(d))));
                Ok(DifferentialModule(over!(whole => whole.on(&degrees, &context)?)))
            })
        }

        /// The finite piece of R(M_{≥r}).
        #[staticmethod]
        fn finite_piece(py: Python<'_>, module: Module, r: Integer) -> PyResult<Self> {
            run(py, move |context| {
                let (whole, r) = (module.operand(&context)?.whole_bgg(&context)?, bounded(r)?);
                Ok(DifferentialModule(over!(whole => whole.truncated(r).finite_piece(&context)?)))
            })
        }
    }
}

methods! {
    impl DifferentialMorphism {
        computations |DifferentialMorphism(map), context| {
            fn source() -> DifferentialModule = DifferentialModule(over!(map => map.source().clone()));
            fn target() -> DifferentialModule = DifferentialModule(over!(map => map.target().clone()));
            fn matrix() -> ExteriorMatrix = ExteriorMatrix(over!(map => map.matrix().clone()));
            fn cone() -> DifferentialModule = DifferentialModule(over!(map => map.cone()?));
            fn is_quasi_isomorphism() -> bool = ask!(map => map.is_quasi_isomorphism(context)?);
        }
    }
}
