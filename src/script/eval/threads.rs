//! `parallelApply`: each thread has an evaluator of its own, with copies of what the function uses.
//!
//! The result is always that of a plain loop. An item that fails, or changes anything that outlives its call, is run again
//! by the script's own evaluator, and so are all after it.

use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::ThreadId;

use super::evaluator::Evaluator;
use super::portable::{Parcel, Portable};
use crate::parallel::{locked, tabulate};
use crate::script::session::{Host, Session};
use crate::script::syntax::Source;
use crate::script::values::{AnyField, Object, Sheaf, Space, Value, Variety};
use crate::{Error, Options, Result};

/// What a session knows of its objects. A thread starts with that of the script, and hands back its own.
#[derive(Clone)]
struct Knowledge {
    has_choices: bool,
    spaces: Vec<Arc<Space>>,
    homs: Vec<(Sheaf, [Sheaf; 2])>,
    toric_varieties: Vec<Variety>,
}

impl Knowledge {
    fn of(session: &Session) -> Self {
        Knowledge {
            has_choices: session.has_choices,
            spaces: session.spaces.clone(),
            homs: session.homs.clone(),
            toric_varieties: session.toric_varieties.clone(),
        }
    }

    fn add_to(mut self, session: &mut Session) {
        let identity = |variety: &Variety| Object::Variety(variety.clone()).identity();
        self.spaces.retain(|space| !session.spaces.iter().any(|known| Arc::ptr_eq(known, space)));
        self.homs.retain(|(hom, _)| !session.homs.iter().any(|(known, _)| known.address() == hom.address()));
        self.toric_varieties
            .retain(|own| !session.toric_varieties.iter().any(|known| identity(known) == identity(own)));
        session.has_choices |= self.has_choices;
        session.spaces.extend(self.spaces);
        session.homs.extend(self.homs);
        session.toric_varieties.extend(self.toric_varieties);
    }
}

/// The value of one item, and the lines that it has printed.
struct Finished {
    value: Portable,
    printed: Vec<String>,
}

struct Job<'a> {
    /// The function, and then the items.
    parcel: Parcel,
    seeds: &'a [u64],
    options: Options,
    field: Option<AnyField>,
    sources: Vec<Arc<Source>>,
    titles: Vec<(Object, String)>,
    knowledge: Knowledge,
    /// The next item to take, and the first that the threads cannot do.
    next: AtomicUsize,
    end: AtomicUsize,
    finished: Mutex<Vec<Option<Finished>>>,
    /// A thread that waits inside a computation may be handed this job again, and must not start on it twice.
    threads: Mutex<Vec<ThreadId>>,
}

impl Job<'_> {
    /// Takes items until there are none.
    fn work(&self) -> Option<Knowledge> {
        let thread = std::thread::current().id();
        if locked(&self.threads).contains(&thread) {
            return None;
        }
        locked(&self.threads).push(thread);
        let printed = RefCell::new(Vec::new());
        let printer = |_, text| {
            printed.borrow_mut().push(text);
            Ok(())
        };
        let mut worker = Evaluator::new(Session::new(self.options.clone(), self.field, 0));
        (worker.answering, worker.is_run, worker.is_worker) = (true, true, true);
        worker.printer = Some(&printer);
        self.sources.iter().for_each(|source| worker.open(source.clone()));
        worker.titles = self.titles.iter().map(|(object, name)| (object.clone(), name.as_str().into())).collect();
        self.knowledge.clone().add_to(&mut worker);
        let function = self.parcel.unpack(&mut worker).and_then(|()| self.parcel.values[0].value(&worker)).ok()?;
        loop {
            let k = self.next.fetch_add(1, Ordering::Relaxed);
            if k >= self.end.load(Ordering::Relaxed) {
                break;
            }
            worker.generator.seed(self.seeds[k]);
            let value = self.parcel.values[k + 1].value(&worker).and_then(|item| worker.apply(&function, item));
            let value = value.ok().filter(|_| worker.stands_alone() && !worker.scopes.has_changed_a_copy);
            match value.and_then(|value| Portable::of(&value, &mut |_, _| None)) {
                Some(value) => locked(&self.finished)[k] = Some(Finished { value, printed: printed.take() }),
                None => _ = self.end.fetch_min(k, Ordering::Relaxed),
            }
        }
        Some(Knowledge::of(&worker))
    }
}

impl Evaluator<'_> {
    /// Whether it has none of the state that threads cannot share.
    fn stands_alone(&self) -> bool {
        self.methods.is_empty() && self.caches.is_empty() && self.pending.is_none() && self.draws.is_none()
    }

    /// Text that is evaluated may read any name.
    pub(super) fn require_all_names(&self) -> Result<()> {
        if self.is_worker { Err(Error::internal("a thread has only some of the names")) } else { Ok(()) }
    }

    /// The values on the first items.
    pub(super) fn share_out(&mut self, function: &Value, items: &[Value], seeds: &[u64]) -> Result<Vec<Value>> {
        let threads = rayon::current_num_threads().min(items.len());
        if threads < 2 || !self.is_run || !self.stands_alone() {
            return Ok(Vec::new());
        }
        let Some(parcel) = Parcel::new(&self.scopes, [function].into_iter().chain(items)) else {
            return Ok(Vec::new());
        };
        let job = Job {
            parcel,
            seeds,
            options: self.options.clone(),
            field: self.field,
            sources: self.sources().to_vec(),
            titles: self.titles.iter().map(|(object, name)| (object.clone(), name.to_string())).collect(),
            knowledge: Knowledge::of(self),
            next: 0.into(),
            end: items.len().into(),
            finished: Mutex::new(items.iter().map(|_| None).collect()),
            threads: Mutex::default(),
        };
        tabulate(threads, usize::MAX, &|_| job.work()).into_iter().flatten().for_each(|own| own.add_to(self));
        let mut values = Vec::new();
        for Finished { value, printed } in
            std::mem::take(&mut *locked(&job.finished)).into_iter().map_while(|done| done)
        {
            printed.into_iter().try_for_each(|text| self.print(text.into()))?;
            values.push(value.value(self)?);
        }
        Ok(values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of the items 0 to 5 the threads finish, for the function that a text ends with.
    fn finished(text: &str) -> usize {
        let mut evaluator = Evaluator::new(Session::new(Options::default(), None, 0));
        (evaluator.answering, evaluator.is_run) = (true, true);
        let (function, items) = (evaluator.run_text(text).unwrap(), [0, 1, 2, 3, 4, 5].map(Value::Integer));
        evaluator.share_out(&function, &items, &[0; 6]).unwrap().len()
    }

    #[test]
    fn threads_go_as_far_as_the_first_change_outside_the_function() {
        rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap().install(|| {
            assert_eq!(finished("S = QQ[x_0, x_1]; f = k -> ideal x_(k % 2); k -> (I := f k; betti res I)"), 6);
            assert_eq!(finished("n = 0; k -> if k == 4 then n = 1"), 4);
            assert_eq!(finished("H = new MutableHashTable; k -> #H"), 0);
        });
    }
}
