//! Modules, and what is computed from them.

use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{Context, Options, PrimeField, Rationals, Subject, Window};

use crate::betti::Question;
use crate::differential::Differential;
use crate::errors::{Result, narrow};
use crate::field::{Over, opened};
use crate::handle::Handle;
use crate::report::Report;
use crate::ring::{Entry, Ring, cokernel, multidegrees};
use crate::run::run;
use crate::script::{asking, reading};

type Owned = Over<wtate::Module<PrimeField>, wtate::Module<Rationals>>;
type Inner<'a> = Over<&'a wtate::Module<PrimeField>, &'a wtate::Module<Rationals>>;

/// A subject, and its value in the script language once that has been needed.
struct Shared {
    subject: Subject,
    handle: OnceLock<wtate::bridge::Handle>,
}

impl Shared {
    fn module(&self, context: &Context) -> Result<Inner<'_>> {
        opened(self.subject.module(context)?)
    }
}

#[pyclass(frozen, module = "wtate._native")]
pub struct Module {
    shared: Arc<Shared>,
    /// What the results call it.
    #[pyo3(get)]
    subject: String,
}

impl Module {
    pub fn new(module: Owned, subject: String) -> Self {
        Module::lazy(Subject::of_module(over_any_field!(module, module => module.into()), &subject))
    }

    pub fn lazy(subject: Subject) -> Self {
        let name = subject.description().into();
        Module { shared: Arc::new(Shared { subject, handle: OnceLock::new() }), subject: name }
    }

    fn compute<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(Inner, Options, &str) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let (shared, subject) = (self.shared.clone(), self.subject.clone());
        run(py, move |context| job(shared.module(&context)?, Options::default().context(context), &subject))
    }

    /// Looks at the module. Only its making counts against the limits.
    fn inspect<T: Send>(&self, py: Python<'_>, look: impl FnOnce(Inner) -> Result<T> + Send) -> PyResult<T> {
        if self.shared.subject.known_module().is_none() {
            self.compute(py, |_, _, _| Ok(()))?;
        }
        Ok(py.detach(|| look(self.shared.module(&Context::default())?))?)
    }
}

fn range((lo, hi): (BigInt, BigInt)) -> Result<std::ops::RangeInclusive<i64>> {
    Ok(narrow(&lo, "a twist")?..=narrow(&hi, "a twist")?)
}

fn window(ends: Option<(BigInt, BigInt)>) -> Result<Window> {
    Ok(ends.map(range).transpose()?.into())
}

#[pymethods]
impl Module {
    /// A module or a sheaf of the script language. Its presentation is not made yet.
    #[staticmethod]
    fn of(handle: &Handle, subject: &str) -> Module {
        Module::lazy(handle.0.subject(subject))
    }

    #[staticmethod]
    fn cokernel(
        py: Python<'_>,
        ring: &Ring,
        degrees: Vec<Vec<BigInt>>,
        rows: Vec<Vec<Entry>>,
        subject: String,
    ) -> PyResult<Module> {
        let degrees = multidegrees(&degrees, "a generator's degree")?;
        let ring = ring.0.clone();
        run(py, move |context| {
            Ok(Module::new(map_over_field!(ring, ring => cokernel(&ring, degrees, rows, &context)?), subject))
        })
    }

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
            let mut options = reading(file, field, &seed)?.context(context);
            if let Some(expression) = of {
                options = options.of(expression);
            }
            let subject = Subject::read(&source, &options)?;
            let notes = subject.notes().to_vec();
            Ok((Module::lazy(subject), notes))
        })
    }

    fn ring(&self) -> Result<Ring> {
        Ring::of_module(&self.shared.subject.ambient())
    }

    /// The module over the polynomial ring, as a value of the script language.
    fn handle(&self, py: Python<'_>) -> PyResult<Handle> {
        let erase = |inner: Inner| over_any_field!(inner, module => module.into());
        self.inspect(py, |inner| Ok(Handle(self.shared.handle.get_or_init(|| erase(inner)).clone())))
    }

    /// The numbers of generators and of relations.
    fn shape(&self, py: Python<'_>) -> PyResult<(usize, usize)> {
        self.inspect(py, |inner| {
            Ok(over_any_field!(inner, module => (module.presentation().target().len(), module.presentation().source().len())))
        })
    }

    fn twist(&self, py: Python<'_>, twist: BigInt, subject: String) -> PyResult<Module> {
        let twist = narrow(&twist, "a twist")?;
        self.inspect(py, |inner| Ok(Module::new(map_over_field!(inner, module => module.twist(twist)?), subject)))
    }

    fn named(&self, subject: String) -> Module {
        Module { shared: self.shared.clone(), subject }
    }

    fn to_json(&self, py: Python<'_>) -> PyResult<String> {
        self.inspect(py, |inner| Ok(over_any_field!(inner, module => module.to_json())?))
    }

    fn to_macaulay2(&self, py: Python<'_>) -> PyResult<String> {
        self.inspect(py, |inner| Ok(over_any_field!(inner, module => module.to_macaulay2())?))
    }

    fn cohomology(
        &self,
        py: Python<'_>,
        ends: Option<(BigInt, BigInt)>,
        variety: bool,
        method: String,
        checks: (bool, bool),
        assume: Vec<String>,
    ) -> PyResult<Report> {
        let (shared, subject, (verify, probable)) = (self.shared.clone(), self.subject.clone(), checks);
        run(py, move |context| {
            let options = asking(Options::default().context(context), variety, &assume)?;
            let options = options.method(method.parse()?).verify(verify).probable(probable);
            Ok(Report::new(shared.subject.cohomology_with(window(ends)?, &options)?, &subject))
        })
    }

    fn cohomology_box(
        &self,
        py: Python<'_>,
        sides: Vec<(BigInt, BigInt)>,
        variety: bool,
        verify: bool,
        assume: Vec<String>,
    ) -> PyResult<Report> {
        let (shared, subject) = (self.shared.clone(), self.subject.clone());
        run(py, move |context| {
            let options = asking(Options::default().context(context), variety, &assume)?.verify(verify);
            let twists = sides.into_iter().map(range).collect::<Result<Vec<_>>>()?;
            Ok(Report::new(shared.subject.cohomology_box_with(&twists, &options)?, &subject))
        })
    }

    fn betti(&self, py: Python<'_>, question: Question) -> PyResult<Report> {
        let (shared, subject) = (self.shared.clone(), self.subject.clone());
        run(py, move |context| {
            let module = shared.module(&context)?;
            over_any_field!(module, module => question.answer(module, context, &subject))
        })
    }

    fn hodge(&self, py: Python<'_>, verify: bool, orbifold: bool, assume: Vec<String>) -> PyResult<Report> {
        self.compute(py, move |inner, options, subject| {
            let options = asking(options, false, &assume)?.verify(verify);
            let hodge = over_any_field!(inner, module => match orbifold {
                true => module.orbifold_hodge_with(&options)?,
                false => module.hodge_with(&options)?,
            });
            Ok(Report::new(hodge, subject))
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
