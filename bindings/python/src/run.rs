//! Runs a computation off the interpreter: without the GIL, under the limits in force, and open to Ctrl-C.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{RecvTimeoutError, channel};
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

/// The threads that work for one of Python's. With a pool for each, no call waits for another's to end.
struct Pool {
    workers: Option<ThreadPool>,
    size: usize,
    process: u32,
}

impl Drop for Pool {
    fn drop(&mut self) {
        // After a fork the threads are gone, and their locks may be held for ever.
        if self.process != std::process::id() {
            std::mem::forget(self.workers.take());
        }
    }
}

thread_local! {
    static IDLE: Cell<Option<Pool>> = const { Cell::new(None) };
}

/// A pool of this size, where 0 means one thread for each core.
fn take_pool(size: usize) -> Result<Pool> {
    let process = std::process::id();
    if let Some(pool) = IDLE.take().filter(|pool| (pool.size, pool.process) == (size, process)) {
        return Ok(pool);
    }
    let workers = ThreadPoolBuilder::new().num_threads(size).stack_size(STACK_BYTES).build();
    let failed = |error| Failure::new(ErrorKind::Limit, format!("the threads could not be started: {error}"));
    Ok(Pool { workers: Some(workers.map_err(failed)?), size, process })
}

/// The context and the number of threads that `wtate.limits` asks for.
fn limits(py: Python<'_>) -> PyResult<(Context, usize)> {
    let limits = py.import("wtate._limits")?.call_method0("current")?;
    let mut context = Context::default();
    let seconds: Option<f64> = limits.getattr("seconds")?.extract()?;
    if let Some(timeout) = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()) {
        context = context.with_timeout(timeout);
    }
    if let Some(bytes) = limits.getattr("max_memory")?.extract()? {
        context = context.with_max_memory(bytes);
    }
    Ok((context, limits.getattr("threads")?.extract::<Option<usize>>()?.unwrap_or(0)))
}

/// Only this wrapper is compiled for each job.
pub fn run<T: Send + 'static>(py: Python<'_>, job: impl FnOnce(Context) -> Result<T> + Send + 'static) -> PyResult<T> {
    let result = run_boxed(py, Box::new(move |context| Ok(Box::new(job(context)?))))?;
    Ok(*result.downcast().expect("a job gives the type that it was boxed with"))
}

type Boxed = Box<dyn Any + Send>;

fn run_boxed(py: Python<'_>, job: Box<dyn FnOnce(Context) -> Result<Boxed> + Send>) -> PyResult<Boxed> {
    let (context, size) = limits(py)?;
    let raise = |failure: Failure| {
        let late = context.check().is_err_and(|stop| stop.reason == StopReason::Timeout);
        if late && failure.kind == ErrorKind::Limit { TimeLimitError::new_err(failure.message) } else { failure.into() }
    };
    context.check().map_err(|stop| raise(stop.into()))?;

    let (pool, shared, (sender, mut receiver)) = (take_pool(size)?, context.clone(), channel());
    if let Some(workers) = &pool.workers {
        // After a panic the sender is dropped unused. After Ctrl-C nobody listens.
        workers.spawn(move || drop(catch_unwind(AssertUnwindSafe(move || drop(sender.send(job(shared)))))));
    }
    let mut late_ticks = 0;
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(TICK)) {
            Ok(result) => {
                IDLE.set(Some(pool));
                return result.map_err(raise);
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Failure::new(ErrorKind::Internal, "a panic; this is a bug in wtate").into());
            }
            Err(RecvTimeoutError::Timeout) => py.check_signals().inspect_err(|_| context.cancel())?,
        }
        if let Err(stop) = context.check() {
            late_ticks += 1;
            if late_ticks > GRACE_TICKS {
                let error = raise(stop.into());
                context.cancel();
                return Err(error);
            }
        }
    }
}
