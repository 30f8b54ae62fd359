//! Loops that go to the caller's rayon pool only when they are long enough to gain from it.
//!
//! Costs are rough processor cycles for the whole loop.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use crate::tuning::{BYTES_FILLED_PER_CYCLE, GAIN_OF_THREADS, LEAST_PARALLEL_COST, TASKS_PER_THREAD};

fn pays(cost: f64) -> bool {
    cost >= LEAST_PARALLEL_COST && rayon::current_num_threads() > 1
}

/// How many threads a loop can use.
pub(crate) fn threads(cost: f64) -> usize {
    if pays(cost) { rayon::current_num_threads().min((cost / LEAST_PARALLEL_COST) as usize) } else { 1 }
}

/// The cycles that pass while all threads share some work.
pub(crate) fn wait(cost: f64) -> f64 {
    cost / (threads(cost) as f64).powf(GAIN_OF_THREADS)
}

/// Into how many tasks to cut a loop whose tasks each need their own scratch space.
pub(crate) fn tasks(cost: f64) -> usize {
    if pays(cost) {
        (TASKS_PER_THREAD * rayon::current_num_threads())
            .min((TASKS_PER_THREAD as f64 * cost / LEAST_PARALLEL_COST) as usize)
    } else {
        1
    }
}

/// The items dealt out to as many lists as there are [`tasks`].
pub(crate) fn dealt<T>(items: Vec<T>, cost: f64) -> Vec<Vec<T>> {
    let count = tasks(cost).min(items.len());
    let mut hands: Vec<Vec<T>> = (0..count).map(|_| Vec::new()).collect();
    items.into_iter().enumerate().for_each(|(k, item)| hands[k % count].push(item));
    hands
}

/// Runs `task(0)`, …, `task(count − 1)` in the pool. It is not generic, so that rayon's loops are compiled only once.
fn in_pool(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(1 + count / 256).for_each(task);
}

/// The result of a task that runs beside another, or after it if there is no thread to spare.
pub(crate) fn beside<T: Send>(cost: f64, first: impl FnOnce() + Send, second: impl FnOnce() -> T + Send) -> T {
    if pays(cost) {
        return rayon::join(first, second).1;
    }
    first();
    second()
}

/// So many copies of a value. Where they are many, the threads share the first touch of the pages.
pub(crate) fn filled<T: Clone + Send>(value: T, count: usize) -> Vec<T> {
    if pays(count as f64 * size_of::<T>() as f64 / BYTES_FILLED_PER_CYCLE) {
        rayon::iter::repeat_n(value, count).collect()
    } else {
        vec![value; count]
    }
}

/// An item of a parallel loop, and later its result.
enum Slot<T, R> {
    Waiting(T),
    Taken,
    Done(R),
}

/// The results in the order of the items, or an error.
pub(crate) fn map<T: Send, U: Send, E: Send>(
    mut items: impl Iterator<Item = T>,
    cost: f64,
    task: impl Fn(T) -> Result<U, E> + Sync,
) -> Result<Vec<U>, E> {
    map_erased(&mut items, cost, &task)
}

/// [`map`], compiled once for all loops with the same items and results.
fn map_erased<T: Send, U: Send, E: Send>(
    items: &mut dyn Iterator<Item = T>,
    cost: f64,
    task: &(dyn Fn(T) -> Result<U, E> + Sync),
) -> Result<Vec<U>, E> {
    let mut results = Vec::new();
    if !pays(cost) {
        for item in items {
            results.push(task(item)?);
        }
        return Ok(results);
    }
    let (mut slots, has_failed) = (Vec::new(), AtomicBool::new(false));
    for item in items {
        slots.push(Mutex::new(Slot::Waiting(item)));
    }
    in_pool(slots.len(), &|k| {
        if !has_failed.load(Ordering::Relaxed)
            && let Ok(mut slot) = slots[k].lock()
            && let Slot::Waiting(item) = std::mem::replace(&mut *slot, Slot::Taken)
        {
            let result = task(item);
            if result.is_err() {
                has_failed.store(true, Ordering::Relaxed);
            }
            *slot = Slot::Done(result);
        }
    });
    // A slot is without a result only if another has an error.
    for slot in slots {
        if let Ok(Slot::Done(result)) = slot.into_inner() {
            results.push(result?);
        }
    }
    Ok(results)
}

pub(crate) fn for_each<T: Send, E: Send>(
    items: impl Iterator<Item = T>,
    cost: f64,
    task: impl Fn(T) -> Result<(), E> + Sync,
) -> Result<(), E> {
    map(items, cost, task).map(drop)
}

/// [`for_each`], for tasks that cannot fail.
pub(crate) fn run<T: Send>(items: impl Iterator<Item = T>, cost: f64, task: impl Fn(T) + Sync) {
    let Ok(()) = for_each(items, cost, |item| {
        task(item);
        Ok::<(), std::convert::Infallible>(())
    });
}
