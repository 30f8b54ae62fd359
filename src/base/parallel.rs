//! Loops that go to the caller's rayon pool only when they are long enough to gain from it.

use std::sync::{Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;

use crate::tuning::{LEAST_TERMS_FOR_THREADS, MOST_PARTS, TERMS_FREED_PER_TERM};

/// Whether a loop that handles so many terms of polynomials is shared out.
pub(crate) fn pays(terms: usize) -> bool {
    terms >= LEAST_TERMS_FOR_THREADS && rayon::current_num_threads() > 1
}

/// The content of a cache. It is whole even after a panic, since entries go in only when they are finished.
pub(crate) fn locked<T>(cache: &Mutex<T>) -> MutexGuard<'_, T> {
    cache.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The results of a task on each item, in order. `terms` estimates how many terms all tasks handle.
pub(crate) fn map<T: Sync, U: Send>(items: &[T], terms: usize, task: impl Fn(&T) -> U + Sync) -> Vec<U> {
    tabulate(items.len(), terms, &|k| task(&items[k]))
}

/// `task(0)`, …, `task(count − 1)`. It is compiled once for each type of result, and not for each task.
pub(crate) fn tabulate<U: Send>(count: usize, terms: usize, task: &(dyn Fn(usize) -> U + Sync)) -> Vec<U> {
    let mut results = Vec::with_capacity(count);
    if count < 2 || !pays(terms) {
        for k in 0..count {
            results.push(task(k));
        }
        return results;
    }
    let (size, mut parts) = (count.div_ceil(MOST_PARTS), Vec::new());
    parts.resize_with(count.div_ceil(size), || Mutex::new(Vec::new()));
    in_pool(parts.len(), &|number| {
        let mut part = parts[number].lock().expect("one task locks each part");
        for k in number * size..count.min((number + 1) * size) {
            part.push(task(k));
        }
    });
    for part in &mut parts {
        results.append(part.get_mut().expect("a task's panic has been passed on"));
    }
    results
}

/// Changes each item in place.
pub(crate) fn update<T: Send>(items: &mut [T], terms: usize, task: impl Fn(&mut T) + Sync) {
    if items.len() < 2 || !pays(terms) {
        return items.iter_mut().for_each(task);
    }
    let parts: Vec<_> = items.chunks_mut(items.len().div_ceil(MOST_PARTS)).map(Mutex::new).collect();
    in_pool(parts.len(), &|number| parts[number].lock().expect("one task locks each part").iter_mut().for_each(&task));
}

/// Runs `task(0)`, …, `task(count − 1)` in the pool. It is not generic, so that rayon's loops are compiled only once.
fn in_pool(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(1).for_each(task);
}

/// Frees a value with so many terms. Returning much memory to the system is slow, so an idle thread does that meanwhile.
pub(crate) fn discard(value: impl Send + 'static, terms: usize) {
    if pays(terms / TERMS_FREED_PER_TERM) {
        rayon::spawn(move || drop(value));
    }
}

/// Sorts integers.
pub(crate) fn sort(words: &mut [u128]) {
    if pays(words.len()) { words.par_sort_unstable() } else { words.sort_unstable() }
}
