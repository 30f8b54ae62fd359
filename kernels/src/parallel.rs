//! Loops that go to the caller's rayon pool only when they are long enough to gain from it.
//!
//! Costs are rough processor cycles for the whole loop.

use rayon::prelude::*;

/// About a tenth of a millisecond: several times what it takes to wake a thread.
const LEAST_COST: f64 = 400_000.0;

fn pays(cost: f64) -> bool {
    cost >= LEAST_COST && rayon::current_num_threads() > 1
}

/// How many threads a loop can use.
pub(crate) fn threads(cost: f64) -> usize {
    if pays(cost) { rayon::current_num_threads().min((cost / LEAST_COST) as usize) } else { 1 }
}

/// Into how many tasks to cut a loop whose tasks each need their own scratch space.
pub(crate) fn tasks(cost: f64) -> usize {
    if pays(cost) { (4 * rayon::current_num_threads()).min((4.0 * cost / LEAST_COST) as usize) } else { 1 }
}

/// The items dealt out to as many lists as there are [`tasks`].
pub(crate) fn dealt<T>(items: Vec<T>, cost: f64) -> Vec<Vec<T>> {
    let count = tasks(cost).min(items.len());
    let mut hands: Vec<Vec<T>> = (0..count).map(|_| Vec::new()).collect();
    items.into_iter().enumerate().for_each(|(k, item)| hands[k % count].push(item));
    hands
}

/// The results in the order of the items, or an error.
pub(crate) fn map<T: Send, U: Send, E: Send>(
    items: impl Iterator<Item = T>,
    cost: f64,
    task: impl Fn(T) -> Result<U, E> + Sync,
) -> Result<Vec<U>, E> {
    if !pays(cost) {
        return items.map(task).collect();
    }
    let mut items: Vec<T> = items.collect();
    if items.len() == 1 {
        return items.pop().into_iter().map(task).collect();
    }
    let task: &(dyn Fn(T) -> Result<U, E> + Sync) = &task;
    let longest = 1 + items.len() / 256;
    items.into_par_iter().with_max_len(longest).map(task).collect()
}

pub(crate) fn for_each<T: Send, E: Send>(
    items: impl Iterator<Item = T>,
    cost: f64,
    task: impl Fn(T) -> Result<(), E> + Sync,
) -> Result<(), E> {
    map(items, cost, task).map(drop)
}
