//! A place on a ring or a sheaf where the layers above keep what they have found out about it.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, Mutex};

use crate::parallel::locked;

/// One value of each type, made when it is first asked for.
///
/// A value must not hold the ring or the sheaf that holds the memo, or neither is ever freed.
#[derive(Default)]
pub(crate) struct Memo(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Memo {
    pub fn get<T: Any + Default + Send + Sync>(&self) -> Arc<T> {
        let mut values = locked(&self.0);
        if let Some(known) = values.iter().find_map(|value| value.clone().downcast().ok()) {
            return known;
        }
        let value = Arc::new(T::default());
        values.push(value.clone());
        value
    }
}

impl fmt::Debug for Memo {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Memo")
    }
}

/// The value in a cell, which is computed on first use. A failure leaves the cell empty.
pub(crate) fn cached<T>(
    cell: &std::sync::OnceLock<T>,
    compute: impl FnOnce() -> crate::Result<T>,
) -> crate::Result<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}
