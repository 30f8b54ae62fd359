//! Rings, and the modules that matrices over them present.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{AnyModule, Context, Field, Grading, Matrix, Polynomial, PrimeField, Rationals, ToricVariety};

use crate::errors::{Failure, Result, narrow};
use crate::field::{self, Coefficient, Over};
use crate::handle::Handle;
use crate::run::run;

/// A polynomial as text, or as its terms: exponents and a coefficient.
#[derive(FromPyObject)]
pub enum Entry {
    Text(String),
    Terms(Vec<(Vec<BigInt>, Coefficient)>),
}

impl Entry {
    fn read<F: Field>(self, ring: &wtate::Ring<F>) -> Result<Polynomial<F>> {
        let term = |(exponents, coefficient): (Vec<BigInt>, Coefficient)| {
            let exponents = exponents.iter().map(|exponent| narrow(exponent, "an exponent"));
            Ok((exponents.collect::<Result<Vec<u32>>>()?, coefficient.read(ring.field())?))
        };
        Ok(match self {
            Entry::Text(text) => ring.parse(&text)?,
            Entry::Terms(terms) => ring.from_terms(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?)?,
        })
    }
}

/// Each column takes its degree from its first nonzero entry, and the library checks the others against it.
pub fn cokernel<F: Field>(
    ring: &wtate::Ring<F>,
    degrees: Vec<Vec<i64>>,
    rows: Vec<Vec<Entry>>,
    context: &Context,
) -> Result<wtate::Module<F>> {
    let read = |entry: Entry| {
        context.check()?;
        entry.read(ring)
    };
    let rows: Vec<Vec<_>> = rows.into_iter().map(|row| row.into_iter().map(read).collect()).collect::<Result<_>>()?;
    let mut source = vec![None; rows.first().map_or(0, Vec::len)];
    for (row, degree) in rows.iter().zip(&degrees) {
        for (entry, column) in row.iter().zip(&mut source) {
            if let Some(own) = entry.multidegree()? {
                column.get_or_insert_with(|| own.iter().zip(degree).map(|(a, b)| a.saturating_add(*b)).collect());
            }
        }
    }
    let source: Vec<Vec<i64>> =
        source.into_iter().map(|degree| degree.unwrap_or(vec![0; ring.grading().rank()])).collect();
    if let Some(k) = rows.iter().position(|row| row.len() != source.len()) {
        let message = format!("row {k} has {} entries, but the first row has {}", rows[k].len(), source.len());
        return Err(Failure::new(wtate::ErrorKind::Input, message));
    }
    let entries =
        rows.into_iter().enumerate().flat_map(|(i, row)| row.into_iter().enumerate().map(move |(j, f)| (i, j, f)));
    Ok(wtate::Module::cokernel(Matrix::multigraded(ring, degrees, source, entries)?))
}

fn named<F: Field>(ring: wtate::Ring<F>, names: Option<Vec<String>>) -> Result<wtate::Ring<F>> {
    Ok(if let Some(names) = names { ring.with_names(names)? } else { ring })
}

pub fn multidegrees(degrees: &[Vec<BigInt>], what: &str) -> Result<Vec<Vec<i64>>> {
    degrees.iter().map(|degree| degree.iter().map(|part| narrow(part, what)).collect()).collect()
}

#[pyclass(frozen, module = "wtate._native")]
pub struct Ring(pub Over<wtate::Ring<PrimeField>, wtate::Ring<Rationals>>);

impl Ring {
    pub fn of_module(module: &AnyModule) -> Result<Self> {
        Ok(Ring(map_over_field!(field::opened(module)?, module => module.ring().clone())))
    }
}

#[pymethods]
impl Ring {
    #[new]
    fn new(field: &str, weights: Vec<BigInt>, names: Option<Vec<String>>) -> Result<Self> {
        let weights: Vec<u32> = weights.iter().map(|weight| narrow(weight, "a weight")).collect::<Result<_>>()?;
        Ok(Ring(map_over_field!(field::named(field)?, field => named(wtate::Ring::new(field, weights)?, names)?)))
    }

    /// The polynomial ring that a value lies over.
    #[staticmethod]
    fn of(handle: &Handle) -> Result<Self> {
        Ring::of_module(&handle.0.ambient())
    }

    #[staticmethod]
    fn graded(
        field: &str,
        degrees: Vec<Vec<BigInt>>,
        heft: Option<Vec<BigInt>>,
        names: Option<Vec<String>>,
    ) -> Result<Self> {
        let degrees = multidegrees(&degrees, "a degree")?;
        let grading = match heft {
            Some(heft) => Grading::with_heft(degrees, multidegrees(&[heft], "a heft")?.concat())?,
            None => Grading::new(degrees)?,
        };
        Ok(Ring(map_over_field!(field::named(field)?, field => named(wtate::Ring::graded(field, grading), names)?)))
    }

    /// The Cox ring of the fan with these degrees and maximal cones.
    #[staticmethod]
    fn of_fan(
        py: Python<'_>,
        field: String,
        degrees: Vec<Vec<BigInt>>,
        cones: Vec<Vec<BigInt>>,
        names: Option<Vec<String>>,
    ) -> PyResult<Self> {
        run(py, move |context| {
            let cone = |cone: &Vec<BigInt>| cone.iter().map(|ray| narrow(ray, "the number of a ray")).collect();
            let cones = cones.iter().map(cone).collect::<Result<_>>()?;
            let fan = ToricVariety::of_degrees(multidegrees(&degrees, "a degree")?, cones, &context)?;
            Ok(Ring(map_over_field!(field::named(&field)?, field => named(fan.ring(field)?, names)?)))
        })
    }

    /// The degrees of the variables, and the heft.
    fn grading(&self) -> (Vec<Vec<i64>>, Vec<i64>) {
        over_any_field!(&self.0, ring => (ring.grading().multidegrees().to_vec(), ring.grading().heft().to_vec()))
    }

    fn cones(&self) -> Option<Vec<Vec<usize>>> {
        over_any_field!(&self.0, ring => ring.grading().cones().map(<[_]>::to_vec))
    }

    fn handle(&self) -> Handle {
        Handle(over_any_field!(&self.0, ring => ring.into()))
    }

    fn polynomial(&self, py: Python<'_>, entry: Entry) -> Result<Handle> {
        py.detach(|| Ok(Handle(over_any_field!(&self.0, ring => entry.read(ring)?.into()))))
    }

    /// The field, the weights and the names.
    fn describe(&self) -> (String, Vec<u32>, Vec<String>) {
        over_any_field!(&self.0, ring => (ring.field().name(), ring.weights().to_vec(), ring.names().to_vec()))
    }
}
