//! The fans of toric varieties, and their divisors.

use pyo3::prelude::*;
use wtate::{Divisor, ToricVariety, binding};

use crate::class::methods;
use crate::errors::Result;
use crate::numbers::{Integer, Natural, integers, naturals};
use crate::ring::Ring;
use crate::run::run;

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Fan(binding::Fan);

fn rows(given: &[Vec<Integer>]) -> Vec<Vec<i64>> {
    given.iter().map(|row| integers(row)).collect()
}

fn divisor(fan: &binding::Fan, coefficients: &[Integer]) -> Result<Divisor> {
    Ok(fan.variety()?.divisor(integers(coefficients))?)
}

methods! {
    impl Fan {
        computations |Fan(fan), context| {
            fn cox_ring(field: String) -> Ring = Ring(binding::Ring::cox(field.parse()?, &fan.variety()?)?);
            fn product(other: Fan) -> Fan = Fan(fan.product(&other.0)?);
            fn blow_up(cone: Vec<Natural>) -> Fan = Fan(fan.beside(fan.variety()?.blow_up(&naturals(&cone), context)?));
            fn subdivide(cone: Vec<Natural>, ray: Vec<Integer>) -> Fan =
                Fan(fan.beside(fan.with_its_rays()?.subdivide(&naturals(&cone), integers(&ray), context)?));

            fn rays() -> Vec<Vec<i64>> = fan.with_its_rays()?.rays().to_vec();
            fn cones() -> Vec<Vec<usize>> = fan.variety()?.cones().to_vec();
            fn is_smooth() -> bool = fan.variety()?.is_smooth(context)?;
            fn is_projective() -> bool = fan.variety()?.is_projective(context)?;
            fn is_fano() -> bool = fan.variety()?.is_fano(context)?;

            /// The coefficients, once they are known to be those of a divisor.
            fn divisor(coefficients: Vec<Integer>) -> Vec<i64> = divisor(&fan, &coefficients)?.coefficients().to_vec();
            fn degree_of(coefficients: Vec<Integer>) -> Vec<i64> = divisor(&fan, &coefficients)?.degree()?;
            fn lattice_points(coefficients: Vec<Integer>) -> Vec<Vec<i64>> =
                fan.with_its_rays()?.divisor(integers(&coefficients))?.lattice_points(context)?;
            fn is_cartier(coefficients: Vec<Integer>) -> bool = divisor(&fan, &coefficients)?.is_cartier(context)?;
            fn is_nef(coefficients: Vec<Integer>) -> bool = divisor(&fan, &coefficients)?.is_nef(context)?;
            fn is_ample(coefficients: Vec<Integer>) -> bool = divisor(&fan, &coefficients)?.is_ample(context)?;
        }

        #[new]
        fn new(
            py: Python<'_>,
            rays: Vec<Vec<Integer>>,
            cones: Vec<Vec<Natural>>,
            degrees: Option<Vec<Vec<Integer>>>,
        ) -> PyResult<Self> {
            run(py, move |context| {
                let cones = cones.iter().map(|cone| naturals(cone)).collect();
                let mut variety = ToricVariety::new(rows(&rays), cones, &context)?;
                if let Some(degrees) = degrees {
                    variety = variety.with_degrees(rows(&degrees))?;
                }
                Ok(Fan(variety.into()))
            })
        }

        #[staticmethod]
        fn of_polytope(py: Python<'_>, points: Vec<Vec<Integer>>) -> PyResult<Self> {
            run(py, move |context| Ok(Fan(ToricVariety::of_polytope(&rows(&points), &context)?.into())))
        }

        #[staticmethod]
        fn projective_space(py: Python<'_>, dimension: Natural) -> PyResult<Self> {
            run(py, move |_| Ok(Fan(ToricVariety::projective_space(dimension.0)?.into())))
        }

        /// The fan of a ring with positive weights.
        #[staticmethod]
        fn weighted(py: Python<'_>, ring: Ring) -> PyResult<Self> {
            run(py, move |_| Ok(Fan(binding::Fan::weighted(ring.0.grading())?)))
        }

        #[staticmethod]
        fn hirzebruch_surface(a: Integer) -> Result<Self> {
            Ok(Fan(ToricVariety::hirzebruch_surface(a.0)?.into()))
        }

        #[staticmethod]
        fn kleinschmidt(py: Python<'_>, dimension: Natural, twists: Vec<Integer>) -> PyResult<Self> {
            run(py, move |_| Ok(Fan(ToricVariety::kleinschmidt(dimension.0, &integers(&twists))?.into())))
        }
    }
}
