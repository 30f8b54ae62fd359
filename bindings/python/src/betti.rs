//! The choices of `Module.betti`, and both ends of a cluster.

use std::path::PathBuf;
use std::sync::Arc;

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::binding::{self, Cluster, RemoteComplex, Task};
use wtate::{AnyModule, Context, Corner};

use crate::errors::{Result, narrow};
use crate::report::Report;
use crate::run::run;
use crate::sheaf::within;

/// The attributes of `wtate._betti.Question`.
#[derive(FromPyObject)]
pub struct Question {
    probable: bool,
    length: Option<BigInt>,
    rows: Option<BigInt>,
    multigraded: bool,
    method: String,
    verify: bool,
    checkpoint: Option<PathBuf>,
    dispatcher: Option<Py<PyAny>>,
    plan: bool,
}

impl Question {
    pub fn answer(self, module: &AnyModule, context: &Context, subject: &str) -> Result<Report> {
        let mut corner = Corner::default();
        if let Some(length) = self.length {
            corner = corner.length(narrow(&length, "a length")?);
        }
        if let Some(rows) = self.rows {
            corner = corner.rows(narrow(&rows, "a row")?);
        }
        let module = if self.multigraded { module.finely_graded(context)? } else { module.clone() };
        let options = within(context).probable(self.probable).verify(self.verify);
        let mut options = options.route(self.method.parse()?);
        if let Some(folder) = self.checkpoint {
            options = options.checkpoint(folder);
        }
        if let Some(dispatcher) = self.dispatcher {
            options = binding::on_cluster(options, Arc::new(Dispatcher(dispatcher)));
        }
        if self.plan {
            return Ok(Report::new(module.betti_plan(corner, &options)?, subject));
        }
        Ok(Report::new(module.betti_in(corner, &options)?, subject))
    }
}

/// A `wtate._dispatch.Dispatcher`. It keeps any exception of its own, to raise it once the computation has ended.
#[derive(Debug)]
struct Dispatcher(Py<PyAny>);

impl Cluster for Dispatcher {
    fn rank(
        &self,
        description: &str,
        tasks: &[Task],
        finish: &mut dyn FnMut(usize, usize) -> wtate::Result<()>,
        context: &Context,
    ) -> wtate::Result<()> {
        let failed = |error: PyErr| binding::cluster_error(error.to_string());
        let given: Vec<_> = tasks.iter().map(|task| (&task.block, task.seconds, task.bytes)).collect();
        Python::attach(|py| self.0.call_method1(py, "start", (description, given)).map(drop).map_err(failed))?;
        let mut finished = 0;
        while finished < tasks.len() {
            context.check()?;
            let ranks: Vec<(usize, usize)> = Python::attach(|py| {
                self.0.call_method0(py, "poll").and_then(|ranks| ranks.extract(py)).map_err(failed)
            })?;
            finished += ranks.len();
            for (number, rank) in ranks {
                finish(number, rank)?;
            }
        }
        Ok(())
    }
}

/// A Koszul complex on a worker.
#[pyclass(frozen, module = "wtate._native")]
pub struct KoszulComplex(Arc<RemoteComplex>);

#[pymethods]
impl KoszulComplex {
    #[new]
    fn new(py: Python<'_>, description: String) -> PyResult<Self> {
        run(py, move |_| Ok(KoszulComplex(Arc::new(RemoteComplex::new(&description)?))))
    }

    fn rank(&self, py: Python<'_>, block: String) -> PyResult<usize> {
        let complex = self.0.clone();
        run(py, move |context| Ok(complex.rank(&block, &context)?))
    }
}
