//! Modules, and what is computed from them.

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{AnyModule, Input, Options, PrimeField, Rationals, ReadOptions, Space, Window};

use crate::differential::Differential;
use crate::errors::{Result, narrow};
use crate::field::{Over, unsupported};
use crate::report::Report;
use crate::ring::Ring;
use crate::run::run;

type Inner = Over<wtate::Module<PrimeField>, wtate::Module<Rationals>>;

#[pyclass(frozen, module = "wtate._native")]
pub struct Module {
    inner: Inner,
    /// What the results call it.
    #[pyo3(get)]
    subject: String,
}

impl Module {
    pub fn new(inner: Inner, subject: String) -> Self {
        Module { inner, subject }
    }

    fn compute<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(Inner, Options, &str) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let (inner, subject) = (self.inner.clone(), self.subject.clone());
        run(py, move |context| job(inner, Options::default().context(context), &subject))
    }
}

fn window(ends: Option<(BigInt, BigInt)>) -> Result<Window> {
    let range = |(lo, hi)| -> Result<_> { Ok(narrow(&lo, "a twist")?..=narrow(&hi, "a twist")?) };
    Ok(ends.map(range).transpose()?.into())
}

#[pymethods]
impl Module {
    /// The module that a source defines, and the notes on the statements that were skipped.
    #[staticmethod]
    fn read(
        py: Python<'_>,
        source: Vec<u8>,
        file: String,
        field: Option<String>,
        of: Option<String>,
        seed: BigInt,
    ) -> PyResult<(Module, Vec<String>)> {
        run(py, move |context| {
            let mut options = ReadOptions::default().file(file).seed(narrow(&seed, "a seed")?).context(context);
            options = field.map(|name| name.parse()).transpose()?.into_iter().fold(options, ReadOptions::field);
            let input = Input::read(&source, &of.into_iter().fold(options, ReadOptions::of))?;
            let inner = match input.module().clone() {
                AnyModule::Prime(module) => Over::Prime(module),
                AnyModule::Rational(module) => Over::Rational(module),
                other => return Err(unsupported(other.field())),
            };
            Ok((Module::new(inner, input.subject().into()), input.notes().to_vec()))
        })
    }

    fn ring(&self) -> Ring {
        Ring(map_over_field!(&self.inner, module => module.ring().clone()))
    }

    /// The numbers of generators and of relations.
    fn shape(&self) -> (usize, usize) {
        over_any_field!(&self.inner, module => {
            (module.presentation().target().len(), module.presentation().source().len())
        })
    }

    fn twist(&self, twist: BigInt, subject: String) -> Result<Module> {
        let twist = narrow(&twist, "a twist")?;
        Ok(Module::new(map_over_field!(&self.inner, module => module.twist(twist)?), subject))
    }

    fn named(&self, subject: String) -> Module {
        Module::new(self.inner.clone(), subject)
    }

    fn to_json(&self, py: Python<'_>) -> Result<String> {
        py.detach(|| Ok(over_any_field!(&self.inner, module => module.to_json())?))
    }

    fn to_macaulay2(&self, py: Python<'_>) -> Result<String> {
        py.detach(|| Ok(over_any_field!(&self.inner, module => module.to_macaulay2())?))
    }

    fn cohomology(
        &self,
        py: Python<'_>,
        ends: Option<(BigInt, BigInt)>,
        variety: bool,
        method: String,
        verify: bool,
        probable: bool,
    ) -> PyResult<Report> {
        self.compute(py, move |inner, options, subject| {
            let space = if variety { Space::Variety } else { Space::Stack };
            let options = options.space(space).method(method.parse()?).verify(verify).probable(probable);
            Ok(Report::new(over_any_field!(inner, module => module.cohomology_with(window(ends)?, &options)?), subject))
        })
    }

    fn betti(&self, py: Python<'_>, probable: bool) -> PyResult<Report> {
        self.compute(py, move |inner, options, subject| {
            Ok(Report::new(over_any_field!(inner, module => module.betti_with(&options.probable(probable))?), subject))
        })
    }

    fn hodge(&self, py: Python<'_>, verify: bool) -> PyResult<Report> {
        self.compute(py, move |inner, options, subject| {
            Ok(Report::new(over_any_field!(inner, module => module.hodge_with(&options.verify(verify))?), subject))
        })
    }

    fn tate_resolution(&self, py: Python<'_>, ends: Option<(BigInt, BigInt)>) -> PyResult<(Report, Differential)> {
        self.compute(py, move |inner, options, subject| {
            let tate = map_over_field!(inner, module => module.tate_resolution_with(window(ends)?, &options)?);
            let differential = Differential(map_over_field!(&tate, tate => tate.module().clone()));
            Ok((over_any_field!(tate, tate => Report::new(tate, subject)), differential))
        })
    }
}
