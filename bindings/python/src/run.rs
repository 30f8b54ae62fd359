//! Runs a computation off the interpreter: without the GIL, under the limits in force, and open to Ctrl-C.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use wtate::kernels::StopReason;
use wtate::{Context, ErrorKind};

use crate::errors::{Failure, Result, TimeLimitError};

/// How often the waiting thread lets Python handle its signals.
const TICK: Duration = Duration::from_millis(50);
/// A job that is past a limit has this many ticks to stop by itself and name its stage. Then it is left behind.
const GRACE_TICKS: u32 = 20;
/// The evaluator and the algebra recurse to fixed depths.
const STACK_BYTES: usize = 16 << 20;

/// The result of any job, so that all but a thin wrapper is compiled once.
pub type Boxed = Box<dyn Any + Send>;

pub fn unboxed<T: 'static>(result: Boxed) -> T {
    *result.downcast().expect("a job gives the type that it was boxed with")
}

/// The threads that work for one of Python's. With a pool for each, no call waits for another's to end.
pub struct Pool {
    workers: Option<ThreadPool>,
    size: usize,
    process: u32,
}

impl Pool {
    /// A pool of this size, where 0 means one thread for each core.
    pub fn new(size: usize) -> Result<Pool> {
        let workers = ThreadPoolBuilder::new().num_threads(size).stack_size(STACK_BYTES).build();
        let failed = |error| Failure::new(ErrorKind::Limit, format!("the threads could not be started: {error}"));
        Ok(Pool { workers: Some(workers.map_err(failed)?), size, process: std::process::id() })
    }

    /// After a fork the threads are gone, and their locks may be held for ever.
    pub fn is_of_this_process(&self) -> bool {
        self.process == std::process::id()
    }

    /// Starts a job. A panic only drops what the job holds.
    pub fn spawn(&self, job: Box<dyn FnOnce() + Send>) {
        if let Some(workers) = &self.workers {
            workers.spawn(move || drop(catch_unwind(AssertUnwindSafe(job))));
        }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        if !self.is_of_this_process() {
            std::mem::forget(self.workers.take());
        }
    }
}

thread_local! {
    static IDLE: Cell<Option<Pool>> = const { Cell::new(None) };
}

/// The context and the number of threads that `wtate.limits` asks for. Fails if the limits are passed already.
pub fn limits(py: Python<'_>) -> PyResult<(Context, usize)> {
    let limits = py.import("wtate._limits")?.call_method0("current")?;
    let mut context = Context::default();
    let seconds: Option<f64> = limits.getattr("seconds")?.extract()?;
    if let Some(timeout) = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()) {
        context = context.with_timeout(timeout);
    }
    if let Some(bytes) = limits.getattr("max_memory")?.extract()? {
        context = context.with_max_memory(bytes);
    }
    if let Some(gpu) = limits.getattr("gpu")?.extract::<Option<String>>()? {
        context = context.with_gpu(gpu.parse().map_err(|cause: String| Failure::new(ErrorKind::Input, cause))?);
    }
    context.check().map_err(|stop| exception(py, stop.into(), &context))?;
    Ok((context, limits.getattr("threads")?.extract::<Option<usize>>()?.unwrap_or(0)))
}

fn exception(py: Python<'_>, mut failure: Failure, context: &Context) -> PyErr {
    let (is_late, finished) =
        (context.check().is_err_and(|stop| stop.reason == StopReason::Timeout), failure.finished.take());
    let error = if is_late && failure.kind == ErrorKind::Limit {
        TimeLimitError::new_err(failure.message)
    } else {
        failure.into()
    };
    // `wtate._errors.keeping` makes a result of it.
    match finished.map(|report| error.value(py).setattr("_finished", *report)) {
        Some(Err(other)) => other,
        _ => error,
    }
}

pub fn run<T: Send + 'static>(py: Python<'_>, job: impl FnOnce(Context) -> Result<T> + Send + 'static) -> PyResult<T> {
    run_boxed(py, Box::new(move |context| Ok(Box::new(job(context)?)))).map(unboxed)
}

fn run_boxed(py: Python<'_>, job: Box<dyn FnOnce(Context) -> Result<Boxed> + Send>) -> PyResult<Boxed> {
    let (context, size) = limits(py)?;
    let pool = match IDLE.take() {
        Some(pool) if pool.size == size && pool.is_of_this_process() => pool,
        _ => Pool::new(size)?,
    };
    let (shared, (sender, receiver)) = (context.clone(), channel());
    // After Ctrl-C nobody listens.
    pool.spawn(Box::new(move || _ = sender.send(job(shared))));
    let result = wait(py, &context, receiver, &|| Ok(()))?;
    IDLE.set(Some(pool));
    result
}

/// Waits for the result of a job, and calls `meanwhile` at each tick. The outer error tells that the job is left behind.
pub fn wait(
    py: Python<'_>,
    context: &Context,
    mut receiver: Receiver<Result<Boxed>>,
    meanwhile: &dyn Fn() -> PyResult<()>,
) -> PyResult<PyResult<Boxed>> {
    let mut late_ticks = 0;
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(TICK)) {
            Ok(result) => {
                let warn = |line| py.import("wtate._limits")?.call_method1("warn", (line,)).map(drop);
                let warned = context.gpu_warning().map_or(Ok(()), warn);
                return Ok(warned.and(result.map_err(|failure| exception(py, failure, context))));
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Failure::new(ErrorKind::Internal, "a panic; this is a bug in wtate").into());
            }
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().and_then(|()| meanwhile()).inspect_err(|_| context.cancel())?;
            }
        }
        if let Err(stop) = context.check() {
            late_ticks += 1;
            if late_ticks > GRACE_TICKS {
                let error = exception(py, stop.into(), context);
                context.cancel();
                return Err(error);
            }
        }
    }
}
