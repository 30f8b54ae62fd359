//! Polynomial rings, and the ways to write down what lies over them.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::binding::{self, DEFAULT_HEIGHT, Poly, Rng};
use wtate::{AnyModule, Context, Grading, ToricVariety};

use crate::class::methods;
use crate::errors::{Failure, Result, narrow};
use crate::ideal::Ideal;
use crate::maps::RingMap;
use crate::module::Module;
use crate::numbers::{Integer, Number, integers};
use crate::polynomial::Polynomial;
use crate::run::run;
use crate::variety::Variety;

/// A polynomial as it is, as text, or as its terms: exponents and a coefficient.
#[derive(FromPyObject)]
pub enum Entry {
    Made(Polynomial),
    Text(String),
    Terms(Vec<(Vec<BigInt>, Number)>),
}

impl Entry {
    fn read(self, ring: &binding::Ring) -> Result<Poly> {
        let term = |(exponents, coefficient): (Vec<BigInt>, Number)| {
            let exponents = exponents.iter().map(|exponent| narrow(exponent, "an exponent"));
            Ok((exponents.collect::<Result<Vec<u32>>>()?, coefficient.in_field(ring.field())?))
        };
        match self {
            Entry::Made(f) => f.of(ring),
            Entry::Text(text) => Ok(ring.parse(&text)?),
            Entry::Terms(terms) => Ok(ring.polynomial(&terms.into_iter().map(term).collect::<Result<Vec<_>>>()?)?),
        }
    }
}

fn read_all(ring: &binding::Ring, entries: Vec<Entry>, context: &Context) -> Result<Vec<Poly>> {
    let read = |entry: Entry| {
        context.check()?;
        entry.read(ring)
    };
    entries.into_iter().map(read).collect()
}

/// Each column takes its degree from its first nonzero entry, and the library checks the others against it.
fn cokernel(ring: &binding::Ring, target: &[Vec<i64>], rows: Vec<Vec<Entry>>, context: &Context) -> Result<AnyModule> {
    let columns = rows.first().map_or(0, Vec::len);
    if rows.len() != target.len() || rows.iter().any(|row| row.len() != columns) {
        return Err(Failure::input("a matrix has rows of one length, and a degree for each"));
    }
    let entries = read_all(ring, rows.into_iter().flatten().collect(), context)?;
    let mut source = vec![None; columns];
    for (k, entry) in entries.iter().enumerate() {
        if let Some(own) = entry.multidegree()? {
            let row = &target[k / columns];
            source[k % columns].get_or_insert_with(|| own.iter().zip(row).map(|(a, b)| a.saturating_add(*b)).collect());
        }
    }
    let zero = vec![0; ring.grading().rank()];
    let source: Vec<Vec<i64>> = source.into_iter().map(|degree| degree.unwrap_or_else(|| zero.clone())).collect();
    Ok(ring.cokernel(target, &source, &entries)?)
}

fn multidegrees(degrees: &[Vec<BigInt>], what: &str) -> Result<Vec<Vec<i64>>> {
    degrees.iter().map(|degree| degree.iter().map(|part| narrow(part, what)).collect()).collect()
}

fn grading(degrees: &[Vec<BigInt>], orders: Option<Vec<BigInt>>, heft: Option<Vec<BigInt>>) -> Result<Grading> {
    let list = |given: Option<Vec<BigInt>>, what| {
        given.map(|list| multidegrees(&[list], what).map(|rows| rows.concat())).transpose()
    };
    let degrees = multidegrees(degrees, "a degree")?;
    Ok(match (list(orders, "an order")?, list(heft, "a heft")?) {
        (Some(orders), heft) => Grading::with_torsion(degrees, orders, heft.as_deref())?,
        (None, Some(heft)) => Grading::with_heft(degrees, heft)?,
        (None, None) => Grading::new(degrees)?,
    })
}

pub fn seeded(seed: &BigInt) -> Result<Rng> {
    Ok(Rng::with_seed(narrow(seed, "a seed")?))
}

#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Ring(pub binding::Ring);

impl Ring {
    /// The polynomial ring that a ring is, or is a quotient of.
    pub fn under(ring: binding::Ring) -> Self {
        Ring(if ring.depth() == 0 { ring } else { ring.ambient() })
    }

    fn named(ring: binding::Ring, names: Option<Vec<String>>) -> Result<Self> {
        match names {
            Some(names) => Ok(Ring(ring.with_variables(ring.grading().clone(), names)?)),
            None => Ok(Ring(ring)),
        }
    }
}

methods! {
    impl Ring {
        computations |Ring(ring), context| {
            fn variables() -> Vec<Polynomial> =
                Polynomial::all(&ring, (0..ring.names().len()).map(|k| ring.variable(k)).collect::<wtate::Result<_>>()?);
            fn random(degree: Vec<Integer>, seed: BigInt) -> Polynomial = {
                let form = ring.random_form(&ring.degree(&integers(&degree))?, DEFAULT_HEIGHT, &mut seeded(&seed)?, context)?;
                Polynomial(ring, form)
            };
            fn ideal(generators: Vec<Entry>) -> Ideal = Ideal(ring.ideal(&read_all(&ring, generators, context)?)?);
            fn map_to(target: Ring, images: Vec<Entry>) -> RingMap =
                RingMap(binding::RingMap::new(&target.0, &ring, &read_all(&target.0, images, context)?)?);
            fn cokernel(degrees: Vec<Vec<BigInt>>, rows: Vec<Vec<Entry>>, subject: String) -> Module =
                Module::presented(cokernel(&ring, &multidegrees(&degrees, "a generator's degree")?, rows, context)?, &subject);
        }

        #[new]
        fn new(field: &str, weights: Vec<BigInt>, names: Option<Vec<String>>) -> Result<Self> {
            let weights = weights.iter().map(|weight| narrow(weight, "a weight")).collect::<Result<_>>()?;
            Ring::named(binding::Ring::weighted(field.parse()?, weights)?, names)
        }

        #[staticmethod]
        fn graded(
            field: &str,
            degrees: Vec<Vec<BigInt>>,
            orders: Option<Vec<BigInt>>,
            heft: Option<Vec<BigInt>>,
            names: Option<Vec<String>>,
        ) -> Result<Self> {
            let grading = grading(&degrees, orders, heft)?;
            Ring::named(binding::Ring::graded(field.parse()?, grading), names)
        }

        /// The Cox ring of the fan with these degrees and maximal cones.
        #[staticmethod]
        fn of_fan(
            py: Python<'_>,
            field: String,
            degrees: Vec<Vec<BigInt>>,
            orders: Option<Vec<BigInt>>,
            cones: Vec<Vec<BigInt>>,
            names: Option<Vec<String>>,
        ) -> PyResult<Self> {
            run(py, move |context| {
                let cone = |cone: &Vec<BigInt>| cone.iter().map(|ray| narrow(ray, "the number of a ray")).collect();
                let cones = cones.iter().map(cone).collect::<Result<_>>()?;
                let fan = ToricVariety::of_cox_grading(&grading(&degrees, orders, None)?, cones, &context)?;
                Ring::named(binding::Ring::cox(field.parse()?, &fan)?, names)
            })
        }

        /// The field, the weights and the names.
        fn describe(&self) -> (String, Vec<u32>, Vec<String>) {
            (self.0.field().to_string(), self.0.grading().weights().to_vec(), self.0.names().to_vec())
        }

        /// The degrees of the variables, and the heft.
        fn grading(&self) -> (Vec<Vec<i64>>, Vec<i64>) {
            (self.0.grading().multidegrees().to_vec(), self.0.grading().heft().to_vec())
        }

        fn orders(&self) -> Vec<i64> {
            self.0.grading().orders().to_vec()
        }

        fn cones(&self) -> Option<Vec<Vec<usize>>> {
            self.0.grading().cones().map(<[_]>::to_vec)
        }

        fn polynomial(&self, py: Python<'_>, entry: Entry) -> Result<Polynomial> {
            py.detach(|| Ok(Polynomial(self.0.clone(), entry.read(&self.0)?)))
        }

        fn proj(&self) -> Variety {
            Variety(self.0.clone())
        }
    }
}
