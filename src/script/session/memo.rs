//! The results of recent calls. `res I` asked twice is one resolution, and `sheaf M` in a loop is one sheaf.

use std::mem::{Discriminant, discriminant};

use rustc_hash::FxHashMap;

use crate::script::values::{Object, Shape, Value};
use crate::tuning::{KEPT_BYTES, KEPT_CALLS, LONGEST_KEPT_LIST};

#[derive(PartialEq, Eq, Hash)]
enum Part {
    Integer(i64),
    Word(String),
    List(Shape, usize),
    Object(Discriminant<Object>, [usize; 2]),
}

/// A call, with its objects by identity.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Key(Vec<Part>);

impl Key {
    /// `None` for a call that costs less than it takes to keep, or has an argument with no identity.
    pub fn new(name: &str, arguments: &[Value]) -> Option<Self> {
        arguments.iter().find(|value| value.object().is_some() && !value.is_scalar())?;
        let mut key = Key(vec![Part::Word(name.into())]);
        arguments.iter().try_for_each(|value| key.push(value))?;
        Some(key)
    }

    fn push(&mut self, value: &Value) -> Option<()> {
        self.0.push(match value {
            Value::Integer(n) => Part::Integer(*n),
            Value::Symbol(name, _) => Part::Word(name.to_string()),
            Value::Object(object) => Part::Object(discriminant(object), object.identity()),
            Value::List(list) if list.size <= LONGEST_KEPT_LIST => Part::List(list.shape, list.len()),
            _ => return None,
        });
        if let Value::List(list) = value { list.iter().try_for_each(|item| self.push(item)) } else { Some(()) }
    }
}

#[derive(Default)]
pub(crate) struct Memo {
    /// With the arguments, so that their identities stay their own.
    results: FxHashMap<Key, (Value, Vec<Value>)>,
    bytes: usize,
}

impl Memo {
    pub fn recall(&self, key: &Key) -> Option<Value> {
        self.results.get(key).map(|(result, _)| result.clone())
    }

    pub fn keep(&mut self, key: Key, arguments: &[Value], result: &Value, bytes: usize) {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.results.len() >= KEPT_CALLS || self.bytes > KEPT_BYTES {
            *self = Memo::default();
        }
        self.results.insert(key, (result.clone(), arguments.to_vec()));
    }
}
