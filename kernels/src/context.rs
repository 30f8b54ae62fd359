//! Limits, cancellation and progress: the one value that every long computation carries.

use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

/// Resident memory is read at most once in this many milliseconds.
const MEMORY_INTERVAL_MS: u64 = 10;
/// Reservations below this many bytes are left to the periodic reading.
const SMALL_RESERVATION: usize = 1 << 20;
/// From this many bytes on, a reservation also asks whether the allocator could serve it.
const LARGE_RESERVATION: usize = 1 << 26;

type Listener<T> = Option<Arc<dyn Fn(&T) + Send + Sync>>;

/// Limits, cancellation and progress reports. The default is unlimited and silent.
///
/// Clones are cheap and share their cancellation, so one thread can stop another's computation.
///
/// ```
/// use wtate_kernels::{Context, StopReason};
///
/// let context = Context::default().with_timeout(std::time::Duration::from_secs(3600));
/// assert!(context.check().is_ok());
/// context.clone().cancel();
/// assert_eq!(context.check().unwrap_err().reason, StopReason::Cancelled);
/// ```
#[derive(Clone, Default)]
pub struct Context {
    state: Arc<State>,
    deadline: Option<Instant>,
    /// The limit in bytes, and the origin of `State::next_reading_ms`.
    memory: Option<(usize, Instant)>,
    budget: Option<Arc<Budget>>,
    progress: Listener<Progress>,
    notes: Listener<str>,
    gpu: Option<Gpu>,
}

#[derive(Default)]
struct State {
    cancelled: AtomicBool,
    next_reading_ms: AtomicU64,
    last: Mutex<Option<Progress>>,
    gpu_warning: OnceLock<String>,
}

/// Work, in estimated cycles of one core.
struct Budget {
    most: u64,
    spent: AtomicU64,
    /// The budget that this one is a part of.
    outer: Option<Arc<Budget>>,
}

impl Context {
    /// Stops computations once `timeout` has passed, counted from now.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(timeout), ..self }
    }

    /// A context for an attempt, which stops after `patience` or when this one does.
    ///
    /// ```
    /// let context = wtate_kernels::Context::default();
    /// assert!(context.attempt(std::time::Duration::ZERO).check().is_err() && context.check().is_ok());
    /// ```
    #[must_use]
    pub fn attempt(&self, patience: Duration) -> Self {
        Self { deadline: self.deadline.into_iter().chain(Instant::now().checked_add(patience)).min(), ..self.clone() }
    }

    /// A context that stops once more than `cycles` have been [spent](Self::spend) in it, or when this one does.
    ///
    /// Work is estimated from the sizes of matrices and numbers. So whether a computation fits is the same on every
    /// run and for any number of threads, as it is not with a timeout. The estimates may change between versions.
    ///
    /// ```
    /// let context = wtate_kernels::Context::default();
    /// let limited = context.budgeted(1000.0);
    /// assert!(limited.spend(600.0).is_ok() && limited.spend(600.0).is_err());
    /// assert!(limited.check().is_err() && context.check().is_ok());
    /// ```
    #[must_use]
    pub fn budgeted(&self, cycles: f64) -> Self {
        let budget = Budget { most: cycles as u64, spent: AtomicU64::new(0), outer: self.budget.clone() };
        Self { budget: Some(Arc::new(budget)), ..self.clone() }
    }

    /// Counts work, in estimated cycles of one core. Fails if that passes a budget.
    #[inline]
    pub fn spend(&self, cycles: f64) -> Result<(), Stop> {
        for budget in self.budgets() {
            _ = budget.spent.fetch_update(Relaxed, Relaxed, |spent| Some(spent.saturating_add(cycles as u64)));
        }
        self.check_budgets()
    }

    /// The cycles that have been spent since the last call of [`Self::budgeted`]. Without a budget, none are counted.
    pub fn spent(&self) -> f64 {
        self.budget.as_ref().map_or(0.0, |budget| budget.spent.load(Relaxed) as f64)
    }

    fn budgets(&self) -> impl Iterator<Item = &Budget> {
        std::iter::successors(self.budget.as_deref(), |budget| budget.outer.as_deref())
    }

    #[inline]
    fn check_budgets(&self) -> Result<(), Stop> {
        let is_passed = self.budgets().any(|budget| budget.spent.load(Relaxed) > budget.most);
        if is_passed { Err(self.stop(StopReason::Budget)) } else { Ok(()) }
    }

    /// Stops computations when the resident memory of the process would pass `bytes`.
    ///
    /// On systems other than Linux, macOS and Windows, the limit applies to each large allocation alone.
    #[must_use]
    pub fn with_max_memory(self, bytes: usize) -> Self {
        self.state.next_reading_ms.store(0, Relaxed);
        Self { memory: Some((bytes, Instant::now())), ..self }
    }

    /// Calls `listener`, from any thread, with each progress report.
    #[must_use]
    pub fn with_progress(self, listener: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(listener)), ..self }
    }

    /// Calls `listener`, from any thread, with each line that explains a choice of method. The wording may change.
    #[must_use]
    pub fn with_notes(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { notes: Some(Arc::new(listener)), ..self }
    }

    /// Says when a GPU is used. Without this call the environment variable `WTATE_GPU` says so, and otherwise it is `auto`.
    ///
    /// ```
    /// use wtate_kernels::{Context, Gpu};
    ///
    /// assert_eq!(Context::default().with_gpu(Gpu::Off).gpu(), Gpu::Off);
    /// ```
    #[must_use]
    pub fn with_gpu(self, gpu: Gpu) -> Self {
        Self { gpu: Some(gpu), ..self }
    }

    /// When a GPU is used.
    pub fn gpu(&self) -> Gpu {
        static OF_THE_ENVIRONMENT: OnceLock<Result<Gpu, String>> = OnceLock::new();
        let read = || match std::env::var_os("WTATE_GPU").filter(|value| !value.is_empty()) {
            Some(value) => value.to_string_lossy().parse().map_err(|error| format!("WTATE_GPU is ignored: {error}")),
            None => Ok(Gpu::Auto),
        };
        self.gpu.unwrap_or_else(|| {
            *OF_THE_ENVIRONMENT
                .get_or_init(read)
                .as_ref()
                .inspect_err(|line| self.warn_of_gpu(line))
                .unwrap_or(&Gpu::Auto)
        })
    }

    /// The first reason for which the processor did work that was meant for a GPU, in words that may change. No result depends on it.
    pub fn gpu_warning(&self) -> Option<&str> {
        self.state.gpu_warning.get().map(String::as_str)
    }

    pub(crate) fn warn_of_gpu(&self, line: &str) {
        self.state.gpu_warning.get_or_init(|| line.to_owned());
    }

    /// Stops every computation that uses this context or a clone of it.
    pub fn cancel(&self) {
        self.state.cancelled.store(true, Relaxed);
    }

    /// Fails if the computation should stop. Cheap enough to call after every ten microseconds of work.
    #[inline]
    pub fn check(&self) -> Result<(), Stop> {
        if self.state.cancelled.load(Relaxed) {
            return Err(self.stop(StopReason::Cancelled));
        }
        if self.deadline.is_none() && self.memory.is_none() && self.budget.is_none() {
            Ok(())
        } else {
            self.check_limits()
        }
    }

    fn check_limits(&self) -> Result<(), Stop> {
        let now = Instant::now();
        if self.deadline.is_some_and(|deadline| now >= deadline) {
            return Err(self.stop(StopReason::Timeout));
        }
        if let Some((limit, origin)) = self.memory {
            let ms = now.duration_since(origin).as_millis() as u64;
            if ms >= self.state.next_reading_ms.load(Relaxed) {
                if resident_bytes() > limit {
                    // The next reading stays due, so the other threads stop at their next check.
                    return Err(self.stop(StopReason::Memory));
                }
                self.state.next_reading_ms.store(ms + MEMORY_INTERVAL_MS, Relaxed);
            }
        }
        self.check_budgets()
    }

    /// Fails if `bytes` more would pass the memory limit, or cannot be had. Call it before a large allocation.
    pub fn reserve(&self, bytes: usize) -> Result<(), Stop> {
        if bytes < SMALL_RESERVATION {
            return Ok(());
        }
        let over_limit = self.memory.is_some_and(|(limit, _)| resident_bytes().saturating_add(bytes) > limit);
        if over_limit || (bytes >= LARGE_RESERVATION && !can_allocate(bytes)) {
            return Err(self.stop(StopReason::Memory));
        }
        self.check()
    }

    /// Passes `progress` to the listener, and remembers it for the message of a later [`Stop`].
    pub fn report(&self, progress: Progress) {
        *self.state.last.lock().unwrap_or_else(PoisonError::into_inner) = Some(progress);
        if let Some(listener) = &self.progress {
            listener(&progress);
        }
    }

    /// Passes a line to the listener for notes. Without a listener the line is not built.
    pub fn note(&self, line: impl FnOnce() -> String) {
        if let Some(listener) = &self.notes {
            listener(&line());
        }
    }

    #[cold]
    fn stop(&self, reason: StopReason) -> Stop {
        let last = *self.state.last.lock().unwrap_or_else(PoisonError::into_inner);
        Stop { reason, stage: last.map(|last| last.place()).unwrap_or_default(), size: last.and_then(|last| last.size) }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("cancelled", &self.state.cancelled)
            .field("deadline", &self.deadline)
            .field("max_memory", &self.memory.map(|(limit, _)| limit))
            .finish_non_exhaustive()
    }
}

/// Asks for address space without touching it.
fn can_allocate(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let granted = probe.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(probe);
    granted
}

/// The resident memory of this process.
#[cfg(any(target_os = "macos", windows))]
fn resident_bytes() -> usize {
    memory_stats::memory_stats().map_or(0, |memory| memory.physical_mem)
}

/// The resident memory of this process, or 0 where the system does not report it as Linux does.
#[cfg(not(any(target_os = "macos", windows)))]
fn resident_bytes() -> usize {
    use std::io::Read;

    // The file tells no size, and would otherwise be read in many small steps.
    let mut status = String::with_capacity(4096);
    _ = std::fs::File::open("/proc/self/status").and_then(|file| file.take(u64::MAX).read_to_string(&mut status));
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.split_whitespace().next()?.parse().ok());
    kilobytes.unwrap_or(0usize).saturating_mul(1024)
}

/// When dense elimination and wide sweeps modulo a prime below 2^31 go to an NVIDIA GPU. Results do not depend on it.
///
/// ```
/// use wtate_kernels::Gpu;
///
/// assert_eq!(("on".parse(), Gpu::default().to_string()), (Ok(Gpu::On), "auto".to_owned()));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gpu {
    /// Where it is faster, the time to start it included.
    #[default]
    Auto,
    /// Never. The driver is not loaded.
    Off,
    /// For all but the smallest matrices. If there is none, [`Context::gpu_warning`] says so.
    On,
}

impl fmt::Display for Gpu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["auto", "off", "on"][*self as usize])
    }
}

impl std::str::FromStr for Gpu {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let known = [Self::Auto, Self::Off, Self::On].into_iter().find(|gpu| gpu.to_string() == text);
        known.ok_or_else(|| format!("{text:?} is not auto, off or on"))
    }
}

/// How far a computation has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being computed, in words that later versions may change.
    pub stage: &'static str,
    /// The degree reached.
    pub degree: Option<i64>,
    /// The twist reached.
    pub twist: Option<i64>,
    /// The rows and columns of the current matrix.
    pub size: Option<(usize, usize)>,
    /// The independent blocks that are done, and those that are expected in all.
    pub blocks: Option<(usize, usize)>,
    /// An estimate of the time that the stage still takes.
    pub time_left: Option<Duration>,
}

impl Progress {
    /// The start of a stage.
    pub fn new(stage: &'static str) -> Self {
        Self { stage, degree: None, twist: None, size: None, blocks: None, time_left: None }
    }

    /// Adds the degree reached.
    #[must_use]
    pub fn degree(self, degree: i64) -> Self {
        Self { degree: Some(degree), ..self }
    }

    /// Adds the twist reached.
    #[must_use]
    pub fn twist(self, twist: i64) -> Self {
        Self { twist: Some(twist), ..self }
    }

    /// Adds the size of the current matrix.
    #[must_use]
    pub fn size(self, rows: usize, columns: usize) -> Self {
        Self { size: Some((rows, columns)), ..self }
    }

    /// Adds the blocks that are done, and those that are expected in all.
    #[must_use]
    pub fn blocks(self, done: usize, all: usize) -> Self {
        Self { blocks: Some((done, all)), ..self }
    }

    /// Adds an estimate of the time left.
    #[must_use]
    pub fn time_left(self, left: Duration) -> Self {
        Self { time_left: Some(left), ..self }
    }

    fn place(&self) -> String {
        let degree = self.degree.map(|degree| format!(", degree {degree}")).unwrap_or_default();
        let twist = self.twist.map(|twist| format!(", twist {twist}")).unwrap_or_default();
        format!("{}{degree}{twist}", self.stage)
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.place())?;
        self.size.map_or(Ok(()), |(rows, columns)| write!(f, ", {rows} x {columns} matrix"))?;
        self.blocks.map_or(Ok(()), |(done, all)| write!(f, ", {done} of {all} blocks"))?;
        self.time_left.map(|left| left.as_secs()).map_or(Ok(()), |seconds| {
            write!(f, ", about {}:{:02}:{:02} left", seconds / 3600, seconds / 60 % 60, seconds % 60)
        })
    }
}

/// Why a computation was stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StopReason {
    /// [`Context::cancel`] was called.
    Cancelled,
    /// The time limit passed.
    Timeout,
    /// The memory limit was reached, or the system has no more.
    Memory,
    /// The work passed the budget of [`Context::budgeted`].
    Budget,
}

/// A computation that its [`Context`] stopped, and the last [`Progress`] reported before that.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stop {
    /// Why it stopped.
    pub reason: StopReason,
    /// The stage with its degree or twist; empty if none was reported.
    pub stage: String,
    /// The rows and columns of the matrix reached.
    pub size: Option<(usize, usize)>,
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.reason {
            StopReason::Cancelled => "the computation was cancelled",
            StopReason::Timeout => "the time limit was reached",
            StopReason::Memory => "the memory limit was reached",
            StopReason::Budget => "the budget of work was spent",
        })?;
        if !self.stage.is_empty() {
            write!(f, " (stage: {}", self.stage)?;
            if let Some((rows, columns)) = self.size {
                write!(f, ", {rows} x {columns} matrix")?;
            }
            f.write_str(")")?;
        }
        Ok(())
    }
}

impl std::error::Error for Stop {}
