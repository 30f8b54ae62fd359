//! A live session. Its values cannot change threads, so it lives in one worker of a pool of its own, and is sent its tasks.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::mpsc::{Sender, channel};

use num_bigint::BigInt;
use num_rational::BigRational;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyNone;
use wtate::binding::Shared;
use wtate::{Context, Options, Output};

use crate::errors::{Failure, Result};
use crate::ideal::Ideal;
use crate::maps::{Map, RingMap, SheafMap};
use crate::module::Module;
use crate::polynomial::Polynomial;
use crate::ring::Ring;
use crate::run::{Boxed, Pool, limits, unboxed, wait};
use crate::script::{asking, reading};
use crate::sheaf::Sheaf;
use crate::variety::Variety;

type Task = Box<dyn FnOnce(&mut wtate::Session) + Send>;

#[pyclass(frozen, module = "wtate._native")]
pub struct Session {
    tasks: Sender<Task>,
    pool: Pool,
    options: Options,
}

impl Session {
    /// Runs a job under the limits in force, and calls `meanwhile` from time to time until it has ended.
    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(&mut wtate::Session, &Context, &Options) -> Result<T> + Send + 'static,
        meanwhile: &dyn Fn() -> PyResult<()>,
    ) -> PyResult<T> {
        if !self.pool.is_of_this_process() {
            return Err(Failure::input("a session cannot be used after a fork\nhelp: make a new one").into());
        }
        let ((context, _), (sender, receiver)) = (limits(py)?, channel());
        let (shared, options) = (context.clone(), self.options.clone().context(context.clone()));
        // Nobody listens after Ctrl-C. If the session's thread is gone, waiting says so.
        _ = self.tasks.send(Box::new(move |session| {
            _ = sender.send(job(session, &shared, &options).map(|found| Box::new(found) as Boxed));
        }));
        wait(py, &context, receiver, meanwhile)?.map(unboxed)
    }
}

#[pymethods]
impl Session {
    #[new]
    fn new(
        py: Python<'_>,
        field: Option<String>,
        seed: BigInt,
        variety: bool,
        assume: Vec<String>,
        folder: Option<PathBuf>,
    ) -> PyResult<Self> {
        let (read, options) =
            (reading("<source>".into(), field, &seed)?, asking(Options::default(), variety, &assume)?);
        let (pool, (tasks, received)) = (Pool::new(limits(py)?.1)?, channel::<Task>());
        pool.spawn(Box::new(move || {
            let mut session = wtate::Session::new(&read).interactive(true);
            if let Some(folder) = folder {
                session = session.folder(folder);
            }
            for task in received {
                // A task that panics drops its sender, and so its caller hears of the bug.
                _ = catch_unwind(AssertUnwindSafe(|| task(&mut session)));
            }
        }));
        Ok(Session { tasks, pool, options })
    }

    /// Calls `each` with the line, the text, the question and the picture of each output, soon after it is known.
    fn run(&self, py: Python<'_>, source: String, each: Bound<'_, PyAny>) -> PyResult<()> {
        let (sender, outputs) = channel::<Output>();
        let hand_over = || {
            for output in outputs.try_iter() {
                each.call1((output.line(), output.text(), output.source(), output.picture()))?;
            }
            Ok(())
        };
        let job = move |session: &mut wtate::Session, _: &Context, options: &Options| {
            Ok(session.run_each(&source, options, &mut |output| _ = sender.send(output))?)
        };
        let result = self.ask(py, job, &hand_over);
        hand_over().and(result)
    }

    fn get(&self, py: Python<'_>, expression: String) -> PyResult<Py<PyAny>> {
        to_python(py, self.ask(py, move |session, _, options| Ok(session.get(&expression, options)?), &|| Ok(()))?)
    }

    fn set(&self, py: Python<'_>, name: String, given: Given) -> PyResult<()> {
        self.ask(py, move |session, context, options| Ok(session.set(&name, given.shared(context)?, options)?), &|| {
            Ok(())
        })
    }

    fn names(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.ask(py, |session, _, _| Ok(session.names()), &|| Ok(()))
    }
}

/// A value from Python. The package gives each collection as a list, and each fraction as a pair.
#[derive(FromPyObject)]
pub enum Given {
    Null(#[expect(dead_code)] Py<PyNone>),
    Bool(bool),
    Integer(BigInt),
    Text(String),
    Fraction(BigInt, BigInt),
    List(Vec<Given>),
    Ring(Ring),
    Polynomial(Polynomial),
    Ideal(Ideal),
    Matrix(Map),
    Module(Module),
    Variety(Variety),
    Sheaf(Sheaf),
    RingMap(RingMap),
    SheafMap(SheafMap),
}

impl Given {
    fn shared(self, context: &Context) -> Result<Shared> {
        Ok(match self {
            Given::Null(_) => Shared::Null,
            Given::Bool(truth) => Shared::Bool(truth),
            Given::Integer(n) => Shared::Integer(n),
            Given::Text(text) => Shared::Text(text),
            Given::Fraction(numerator, denominator) => Shared::Fraction(BigRational::new(numerator, denominator)),
            Given::List(items) => {
                Shared::List(items.into_iter().map(|item| item.shared(context)).collect::<Result<_>>()?)
            }
            Given::Ring(Ring(ring)) => Shared::Ring(ring),
            Given::Polynomial(Polynomial(ring, f)) => Shared::Polynomial(ring, f),
            Given::Ideal(Ideal(ideal)) => Shared::Ideal(ideal),
            Given::Matrix(Map(map)) => Shared::Matrix(map),
            Given::Module(module) => Shared::Module(module.operand(context)?.sheaf()),
            Given::Variety(Variety(ring)) => Shared::Variety(ring),
            Given::Sheaf(Sheaf(sheaf)) => Shared::Sheaf(sheaf),
            Given::RingMap(RingMap(map)) => Shared::RingMap(map),
            Given::SheafMap(SheafMap(map)) => Shared::SheafMap(map),
        })
    }
}

fn to_python(py: Python<'_>, value: Shared) -> PyResult<Py<PyAny>> {
    match value {
        Shared::Null => Ok(py.None()),
        Shared::Bool(truth) => truth.into_py_any(py),
        Shared::Integer(n) => n.into_py_any(py),
        Shared::Text(text) => text.into_py_any(py),
        Shared::Fraction(q) => q.into_raw().into_py_any(py),
        Shared::List(items) => {
            items.into_iter().map(|item| to_python(py, item)).collect::<PyResult<Vec<_>>>()?.into_py_any(py)
        }
        Shared::Ring(ring) => Ring(ring).into_py_any(py),
        Shared::Polynomial(ring, f) => Polynomial(ring, f).into_py_any(py),
        Shared::Ideal(ideal) => Ideal(ideal).into_py_any(py),
        Shared::Matrix(map) => Map(map).into_py_any(py),
        Shared::Module(module) => Module::lazy(module, "M").into_py_any(py),
        Shared::Variety(ring) => Variety(ring).into_py_any(py),
        Shared::Sheaf(sheaf) => Sheaf(sheaf).into_py_any(py),
        Shared::RingMap(map) => RingMap(map).into_py_any(py),
        Shared::SheafMap(map) => SheafMap(map).into_py_any(py),
    }
}
