//! `wtate serve`: the process that answers a running Macaulay2 over two pipes. `docs/macaulay2.md` has the protocol.
//!
//! One thread listens, one keeps watch, and the main thread computes.

use std::io::{BufRead, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use clap::Args;
use wtate::serve::{PROTOCOL, Reply, Server};
use wtate::{Context, ErrorKind, Options};

use crate::failure::{Code, Failure, Outcome};
use crate::job::with_any;
use crate::resources::Run;
use crate::{files, memory};

const BEAT: Duration = Duration::from_millis(50);
/// After so many beats without an answer, Macaulay2 has left the call: by an alarm, or by a signal to it alone.
const MOST_UNANSWERED: u32 = 40;

/// The marks at the start of a reply, before each block, and at its end.
const START: char = '\x01';
const BLOCK: char = '\x02';
const END: char = '\x03';

#[derive(Args)]
pub struct Serve {
    /// The version of the protocol that the caller speaks
    #[arg(long, value_name = "N")]
    pub protocol: u32,
}

struct Call {
    number: String,
    lines: Vec<String>,
    context: Context,
}

/// What the threads share.
#[derive(Default)]
struct Watch {
    /// The latest call, until it is answered.
    open: Mutex<Option<(String, Context)>>,
    unanswered: AtomicU32,
    interrupted: Arc<AtomicBool>,
}

impl Watch {
    fn open(&self) -> MutexGuard<'_, Option<(String, Context)>> {
        self.open.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn stop_the_call(&self) {
        if let Some((_, context)) = &*self.open() {
            context.cancel();
        }
    }

    /// Reads calls until the input ends, and then ends the process. A new call takes the place of an unfinished one.
    fn listen(&self, calls: &Sender<Call>) {
        let mut next: Option<Call> = None;
        for line in std::io::stdin().lock().lines().map_while(Result::ok) {
            self.unanswered.store(0, Relaxed);
            if let Some(number) = line.strip_prefix("call ") {
                self.stop_the_call();
                next = Some(Call { number: number.to_owned(), lines: Vec::new(), context: Context::default() });
            } else if let Some(call) = next.take_if(|_| line == "end") {
                self.interrupted.store(false, Relaxed);
                *self.open() = Some((call.number.clone(), call.context.clone()));
                _ = calls.send(call);
            } else if let Some(call) = &mut next {
                call.lines.push(line);
            }
        }
        std::process::exit(0);
    }

    /// Turns Ctrl-C into cancellation, and writes a beat while a call is open. Between two, Macaulay2 sees its own signals.
    fn keep(&self) {
        // Another child of Macaulay2 may hold the input open after its end.
        let caller = parent();
        while parent() == caller {
            std::thread::sleep(BEAT);
            if self.interrupted.swap(false, Relaxed) {
                self.stop_the_call();
            }
            // With the output locked, no beat follows the reply.
            let mut out = std::io::stdout().lock();
            if self.open().is_some() {
                _ = out.write_all(b".").and_then(|()| out.flush());
                if self.unanswered.fetch_add(1, Relaxed) >= MOST_UNANSWERED {
                    self.stop_the_call();
                }
            }
        }
        std::process::exit(0);
    }
}

#[cfg(unix)]
use std::os::unix::process::parent_id as parent;

#[cfg(not(unix))]
fn parent() -> u32 {
    0
}

fn reply(number: &str, status: &str, blocks: &[String]) -> Outcome {
    let mut text = format!("{START}{number}{BLOCK}{status}");
    for block in blocks {
        text.push(BLOCK);
        text.push_str(block);
    }
    text.push(END);
    files::print(text.as_bytes())
}

/// The status of a reply, and its blocks.
fn answer(server: &mut Server, call: &Call, context: Context) -> (&'static str, Vec<String>) {
    let options = Options::default().context(context);
    match catch_unwind(AssertUnwindSafe(|| server.answer(&call.lines, &options))) {
        Ok(Ok(Reply::Blocks(blocks))) => ("ok", blocks),
        Ok(Ok(Reply::Forgotten)) => ("forgotten", Vec::new()),
        Ok(Err(_)) if call.context.check().is_err() => ("stopped", Vec::new()),
        Ok(Err(error)) => {
            let is_refusal = matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit);
            (if is_refusal { "declined" } else { "failed" }, vec![error.message().replace(char::is_control, " ")])
        }
        Err(_) => ("failed", vec!["a check failed; this is a bug in wtate".to_owned()]),
    }
}

impl Serve {
    pub fn run(&self, run: &Run) -> Outcome {
        let watch = Arc::new(Watch::default());
        _ = signal_hook::flag::register(signal_hook::consts::SIGINT, watch.interrupted.clone());
        reply("0", "wtate", &[PROTOCOL.to_string(), env!("CARGO_PKG_VERSION").to_owned()])?;
        if self.protocol != PROTOCOL {
            let message = format!("this program speaks protocol {PROTOCOL}, and its caller {}", self.protocol);
            return Err(Failure::new(Code::Input, message).with_help("run `wtate install-macaulay2`"));
        }
        let ((sender, calls), listener, keeper) = (channel(), watch.clone(), watch.clone());
        std::thread::spawn(move || listener.listen(&sender));
        std::thread::spawn(move || keeper.keep());

        let limit = run.max_memory.or_else(|| memory::default_limit(run.threads.map(|count| count.get().into())));
        let mut server = Server::default();
        for call in calls {
            let context = with_any(call.context.clone(), limit, Context::with_max_memory);
            let context = with_any(context, run.gpu, Context::with_gpu);
            let (status, blocks) = answer(&mut server, &call, with_any(context, run.timeout, Context::with_timeout));
            call.context.gpu_warning().into_iter().for_each(crate::failure::note);
            watch.open().take_if(|(number, _)| *number == call.number);
            reply(&call.number, status, &blocks)?;
            // What is kept must leave room for the next call, and for Macaulay2.
            let is_large = limit.is_some_and(|bytes| Context::default().with_max_memory(bytes / 4).check().is_err());
            if is_large || server.is_full() || status == "failed" {
                server = Server::default();
            }
        }
        Ok(())
    }
}
