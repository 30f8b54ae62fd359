//! The threads of a run. The main thread is one of them, so that a parallel loop begins at once, and does not wait for
//! another thread to wake up and later to wake it.

use std::thread::Builder;
use std::time::Duration;

use rayon::{ThreadBuilder, ThreadPoolBuilder};

use crate::failure::{Code, Failure, Outcome};

/// Unless their number was given, the others start after this time. The shortest runs never pay for them.
const DELAY: Duration = Duration::from_micros(500);

pub fn start(count: Option<usize>) -> Outcome {
    let (builder, mut waiting) = (ThreadPoolBuilder::new().use_current_thread(), Vec::new());
    let pool = match count {
        Some(count) => builder.num_threads(count).build(),
        None => builder
            .spawn_handler(|worker| {
                waiting.push(worker);
                Ok(())
            })
            .build(),
    };
    let wanted = count.map_or("the".to_owned(), |count| count.to_string());
    let pool = pool.map_err(|error| Failure::new(Code::Limit, format!("cannot start {wanted} threads: {error}")))?;
    // The pool lives as long as the process.
    std::mem::forget(pool);
    start_later(waiting);
    Ok(())
}

/// A worker that the system refuses is left out: the others then do its share.
fn start_later(mut workers: Vec<ThreadBuilder>) {
    let Some(first) = workers.pop() else { return };
    _ = Builder::new().spawn(move || {
        std::thread::sleep(DELAY);
        workers.into_iter().for_each(|worker| _ = Builder::new().spawn(|| worker.run()));
        first.run();
    });
}
