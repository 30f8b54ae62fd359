//! Structured data, written as JSON or as a Macaulay2 hash table. Numbers have any size.

use std::fmt::{Display, Write};

use crate::Count;

pub type Fields<'a> = Vec<(&'static str, Value<'a>)>;

pub enum Value<'a> {
    Null,
    Bool(bool),
    Number(String),
    Text(String),
    /// A long list of numbers, which is not copied.
    Counts(&'a [Count]),
    /// A long list that is written as JSON already, for a result that has its own Macaulay2 source.
    Json(String),
    List(Vec<Value<'a>>),
    Object(Fields<'a>),
}

/// The punctuation in which the two languages differ.
struct Syntax {
    list: [&'static str; 2],
    object: [&'static str; 2],
    pair: &'static str,
    quote: fn(&str) -> String,
}

const JSON: Syntax = Syntax {
    list: ["[", "]"],
    object: ["{", "}"],
    pair: ": ",
    quote: |text| serde_json::Value::from(text).to_string(),
};

const MACAULAY2: Syntax = Syntax {
    list: ["{", "}"],
    object: ["hashTable {", "}"],
    pair: " => ",
    quote: |text| format!("\"{}\"", super::escape::printable(text).replace('\\', "\\\\").replace('"', "\\\"")),
};

impl<'a> Value<'a> {
    pub fn number(number: impl Display) -> Self {
        Value::Number(number.to_string())
    }

    pub fn optional(number: Option<impl Display>) -> Self {
        number.map_or(Value::Null, Value::number)
    }

    pub fn text(text: impl Display) -> Self {
        Value::Text(text.to_string())
    }

    pub fn list(items: impl IntoIterator<Item = Value<'a>>) -> Self {
        Value::List(items.into_iter().collect())
    }

    pub fn numbers(numbers: impl IntoIterator<Item = impl Display>) -> Self {
        Value::list(numbers.into_iter().map(Value::number))
    }

    pub fn json(&self) -> String {
        self.document(&JSON)
    }

    pub fn macaulay2(&self) -> String {
        self.document(&MACAULAY2)
    }

    fn document(&self, syntax: &Syntax) -> String {
        let mut out = String::new();
        self.write(&mut out, syntax, true);
        out + "\n"
    }

    /// Only the outermost object takes a line for each key.
    fn write(&self, out: &mut String, syntax: &Syntax, outermost: bool) {
        match self {
            Value::Null => out.push_str("null"),
            Value::Bool(value) => out.push_str(if *value { "true" } else { "false" }),
            Value::Number(written) | Value::Json(written) => out.push_str(written),
            Value::Text(text) => out.push_str(&(syntax.quote)(text)),
            Value::Counts(counts) => enclose(out, syntax.list, false, counts, |out, count| _ = write!(out, "{count}")),
            Value::List(items) => enclose(out, syntax.list, false, items, |out, item| item.write(out, syntax, false)),
            Value::Object(fields) => enclose(out, syntax.object, outermost, fields, |out, (key, value)| {
                _ = write!(out, "\"{key}\"{}", syntax.pair);
                value.write(out, syntax, false);
            }),
        }
    }
}

fn enclose<T>(out: &mut String, ends: [&str; 2], lines: bool, items: &[T], write: impl Fn(&mut String, &T)) {
    let [first, next, last] = if lines { ["\n  ", ",\n  ", "\n"] } else { ["", ", ", ""] };
    out.push_str(ends[0]);
    for (k, item) in items.iter().enumerate() {
        out.push_str(if k == 0 { first } else { next });
        write(out, item);
    }
    out.extend([last, ends[1]]);
}
