//! The thread that watches a run: it draws progress, turns Ctrl-C into cancellation, and ends a run
//! that does not stop when it should.

use std::ffi::c_int;
use std::io::{IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGABRT, SIGINT, SIGTERM};
use wtate::kernels::Progress;
use wtate::{Context, Gpu};

use crate::failure::{self, Code, Failure};
use crate::resources::Run;
use crate::{memory, signals};

const TICK: Duration = Duration::from_millis(50);
/// A run shows its progress once it has taken this long.
const QUIET: Duration = Duration::from_secs(1);
/// A stopped run has this long to hand over the twists that it finished.
const GRACE: Duration = Duration::from_millis(700);
const WATCHER_STACK: usize = 256 << 10;

#[derive(Default)]
struct Screen {
    /// The computation that is watched, and when it began.
    watched: Option<(Context, Instant)>,
    progress: Option<Progress>,
    drawn: bool,
    has_warned: bool,
    /// Whether the computation is over, and the result is being written.
    finished: bool,
}

impl Screen {
    fn draw(&mut self, elapsed: Duration) {
        let stage = self.progress.map_or("working".to_owned(), |progress| progress.to_string());
        let room = terminal_size::terminal_size_of(std::io::stderr()).map_or(80, |(width, _)| usize::from(width.0));
        let line: String =
            format!("{:.0?} s: {stage}", elapsed.as_secs()).chars().take(room.saturating_sub(1)).collect();
        _ = write!(std::io::stderr(), "\r{line}\x1b[K");
        self.drawn = true;
    }

    /// Says, once for each computation, that work went from the GPU to the processor.
    fn warn(&mut self) {
        let warning = self.watched.as_ref().and_then(|(context, _)| context.gpu_warning());
        if let Some(line) = warning.filter(|_| !self.has_warned).map(str::to_owned) {
            self.clear();
            failure::note(&line);
            self.has_warned = true;
        }
    }

    fn clear(&mut self) {
        if self.drawn {
            self.drawn = false;
            _ = write!(std::io::stderr(), "\r\x1b[K");
        }
    }
}

/// What holds for each computation of a run.
pub struct Limits {
    memory: Option<usize>,
    timeout: Option<Duration>,
    gpu: Option<Gpu>,
    verbose: bool,
    on_terminal: bool,
}

#[derive(Clone, Default)]
pub struct Monitor {
    screen: Arc<Mutex<Screen>>,
    interrupted: Arc<AtomicBool>,
}

impl Monitor {
    /// Starts to watch a run of one computation, and returns its context.
    pub fn start(&self, run: &Run) -> Context {
        let context = self.begin(&self.limits(run));
        self.spawn(true, &[SIGINT, SIGTERM]);
        context
    }

    /// Starts to watch a live session, which outlives Ctrl-C and its limits. Each statement calls [`Self::begin`].
    pub fn start_live(&self, run: &Run) -> Limits {
        self.spawn(false, &[SIGINT]);
        self.limits(run)
    }

    fn limits(&self, run: &Run) -> Limits {
        let memory = run.max_memory.or_else(|| memory::default_limit(run.threads.map(|count| count.get().into())));
        if run.verbose {
            self.note(&format!("vector kernel: {}", wtate::kernels::vector_kernel()));
            if let Some(bytes) = memory {
                self.note(&format!("memory limit: {} MiB", bytes >> 20));
            }
        }
        let on_terminal = std::io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        Limits { memory, timeout: run.timeout, gpu: run.gpu, verbose: run.verbose, on_terminal }
    }

    /// The context of a new computation, which is watched from now on.
    pub fn begin(&self, limits: &Limits) -> Context {
        let mut context = Context::default();
        if let Some(bytes) = limits.memory {
            context = context.with_max_memory(bytes);
        }
        if let Some(timeout) = limits.timeout {
            context = context.with_timeout(timeout);
        }
        if let Some(gpu) = limits.gpu {
            context = context.with_gpu(gpu);
        }
        if limits.verbose {
            let monitor = self.clone();
            context = context.with_notes(move |line| monitor.note(line));
        }
        if limits.on_terminal {
            let monitor = self.clone();
            context = context.with_progress(move |progress| monitor.screen().progress = Some(*progress));
        }
        let mut screen = self.screen();
        self.interrupted.store(false, Relaxed);
        *screen = Screen { watched: Some((context.clone(), Instant::now())), ..Screen::default() };
        context
    }

    fn spawn(&self, ends_the_process: bool, caught: &[c_int]) {
        // An allocation that fails in spite of the limit prints its size and aborts.
        _ = signal_hook::flag::register_conditional_shutdown(SIGABRT, Code::Limit as i32, Arc::new(true.into()));
        let (monitor, watcher) = (self.clone(), std::thread::Builder::new().stack_size(WATCHER_STACK));
        // Without a watcher, a signal must keep its default of ending the process.
        if watcher.spawn(move || monitor.watch(ends_the_process)).is_ok() {
            for &signal in caught {
                signals::catch(signal, &self.interrupted);
            }
        }
    }

    fn screen(&self) -> MutexGuard<'_, Screen> {
        self.screen.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn watch(&self, ends_the_process: bool) {
        let mut stopped_since: Option<Instant> = None;
        loop {
            std::thread::sleep(TICK);
            let mut screen = self.screen();
            let Some((context, start)) = screen.watched.clone() else { continue };
            screen.warn();
            let interrupted = self.interrupted.load(Relaxed);
            if interrupted {
                context.cancel();
            }
            // Once the result is being written, only the user can cut it short.
            let may_end = ends_the_process && (!screen.finished || interrupted);
            let stop = if may_end { context.check().err() } else { None };
            stopped_since = stop.is_some().then(|| stopped_since.unwrap_or_else(Instant::now));
            if let Some(stop) = stop
                && stopped_since.is_some_and(|since| since.elapsed() >= GRACE)
            {
                screen.clear();
                let failure = Failure::from(wtate::Error::from(stop));
                failure.print();
                std::process::exit(failure.code as i32);
            }
            if !screen.finished && screen.progress.is_some() && start.elapsed() >= QUIET {
                screen.draw(start.elapsed());
            }
        }
    }

    /// Writes a remark to standard error, clear of the progress line.
    pub fn note(&self, line: &str) {
        let mut screen = self.screen();
        screen.clear();
        failure::note(line);
    }

    /// Writes a part of the result while the computation goes on, clear of the progress line.
    pub fn aside<T>(&self, write: impl FnOnce() -> T) -> T {
        let progress = {
            let mut screen = self.screen();
            screen.clear();
            screen.progress.take()
        };
        // A reader that is slow must not keep the watcher from ending the run.
        let written = write();
        self.screen().progress = progress;
        written
    }

    /// Ends the display of progress, and the limits with it. Call it before writing a result or an error.
    pub fn finish(&self) {
        let mut screen = self.screen();
        screen.clear();
        screen.warn();
        screen.finished = true;
    }
}
