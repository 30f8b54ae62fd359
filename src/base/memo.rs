//! A place on a module, a ring or a sheaf where the layers above keep what they have found out about it.
//!
//! A result is filed under the value of its question, and lives as long as what it is about. It must not hold that
//! itself, or neither is ever freed.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, Mutex, OnceLock};

use crate::parallel::locked;
use crate::{Context, Error, Options, Result, tuning};

/// About what a term of a Gröbner basis or of a matrix takes.
const BYTES_PER_TERM: usize = 16;

/// One value of each type, made when it is first asked for.
#[derive(Default)]
pub(crate) struct Memo(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

/// What a [`Memo`] can file: a question or an answer.
pub(crate) trait Filed: Any + Send + Sync {}

impl<T: Any + Send + Sync> Filed for T {}

impl Memo {
    pub fn get<T: Filed + Default>(&self) -> Arc<T> {
        let mut values = locked(&self.0);
        if let Some(known) = values.iter().find_map(|value| value.clone().downcast().ok()) {
            return known;
        }
        let value = Arc::new(T::default());
        values.push(value.clone());
        value
    }

    /// The answers so far to the questions of one type.
    pub fn shelf<Q: Filed, T: Filed>(&self) -> Arc<Shelf<Q, T>> {
        self.get()
    }

    /// The answer to a question that no option bears on. A failure is not kept.
    pub fn recall<Q, T, E>(&self, question: Q, find: impl FnOnce() -> Result<T, E>) -> Result<T, E>
    where
        Q: Filed + PartialEq,
        T: Filed + Clone,
    {
        let shelf = self.shelf::<Q, T>();
        if let Some(known) = shelf.answer_to(&question) {
            return Ok(known);
        }
        let answer = find()?;
        shelf.keep(question, answer.clone(), tuning::KEPT_ANSWERS);
        Ok(answer)
    }

    /// The answer to a question under some options. It never serves other options.
    pub fn answer<Q, T, E>(&self, question: Q, options: &Options, find: impl FnOnce() -> Result<T, E>) -> Result<T, E>
    where
        Q: Filed + PartialEq,
        T: Filed + Clone,
        E: From<Error>,
    {
        options.context.check().map_err(Error::from)?;
        match options.choices() {
            Some(choices) => self.recall((question, choices), find),
            None => find(),
        }
    }
}

impl fmt::Debug for Memo {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Memo")
    }
}

/// A few questions with their answers, the one that was used last at the end.
pub(crate) struct Shelf<Q, T>(Mutex<Vec<(Q, T)>>);

impl<Q, T> Default for Shelf<Q, T> {
    fn default() -> Self {
        Shelf(Mutex::default())
    }
}

impl<Q, T> fmt::Debug for Shelf<Q, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Shelf")
    }
}

impl<Q, T> Shelf<Q, T> {
    /// What `read` makes of the latest entry that it accepts.
    pub fn find<U>(&self, mut read: impl FnMut(&Q, &T) -> Option<U>) -> Option<U> {
        let mut entries = locked(&self.0);
        let (place, found) = entries.iter().enumerate().rev().find_map(|(k, (q, t))| Some((k, read(q, t)?)))?;
        entries[place..].rotate_left(1);
        Some(found)
    }

    pub fn answer_to(&self, question: &Q) -> Option<T>
    where
        Q: PartialEq,
        T: Clone,
    {
        self.find(|asked, answer| (asked == question).then(|| answer.clone()))
    }

    /// Adds an entry. On a full shelf it takes the place of the one that has gone unused the longest.
    pub fn keep(&self, question: Q, answer: T, capacity: usize) {
        let mut entries = locked(&self.0);
        if entries.len() >= capacity {
            entries.remove(0);
        }
        entries.push((question, answer));
    }

    pub fn retain(&self, test: impl Fn(&T) -> bool) {
        locked(&self.0).retain(|(_, answer)| test(answer));
    }
}

/// Whether a copy of so many terms may be kept: it is not too large, and the memory limit has room for it twice over.
pub(crate) fn has_room_for(terms: usize, context: &Context) -> bool {
    terms <= tuning::MOST_KEPT_TERMS && context.reserve(2 * terms * BYTES_PER_TERM).is_ok()
}

/// The value in a cell, which is computed on first use. A failure leaves the cell empty.
pub(crate) fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Assumption;

    #[test]
    fn a_full_shelf_drops_what_was_used_longest_ago() {
        let shelf = Shelf::default();
        shelf.keep('a', 1, 2);
        shelf.keep('b', 2, 2);
        assert_eq!(shelf.answer_to(&'a'), Some(1));
        shelf.keep('c', 3, 2);
        assert_eq!(['a', 'b', 'c'].map(|question| shelf.answer_to(&question)), [Some(1), None, Some(3)]);
    }

    #[test]
    fn an_answer_serves_only_its_own_options() {
        let (memo, plain) = (Memo::default(), Options::default);
        let ask = |options: Options, fresh: i32| memo.answer((), &options, || Ok::<_, Error>(fresh)).unwrap();
        assert_eq!(
            [ask(plain().probable(true), 1), ask(plain(), 2), ask(plain().assume(Assumption::Smooth), 3)],
            [1, 2, 3]
        );
        assert_eq!([ask(plain(), 4), ask(plain().probable(true), 5)], [2, 1]);
        assert_eq!([ask(plain().verify(true), 6), ask(plain().verify(true), 7)], [6, 7]);
    }

    #[test]
    fn nothing_is_kept_that_the_memory_limit_has_no_room_for() {
        assert!(has_room_for(1 << 20, &Context::default()));
        assert!(!has_room_for(1 << 20, &Context::default().with_max_memory(1 << 20)));
    }
}
