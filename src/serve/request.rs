//! One line of a call: a verb, the name of its result, and arguments, with semicolons between them.

use std::str::FromStr;

use crate::{Error, Result};

/// What the name of each kept value starts with.
const NAME: char = '#';

pub(super) struct Line<'a> {
    pub verb: &'a str,
    /// The name under which the result is kept.
    pub name: &'a str,
    arguments: std::str::Split<'a, char>,
}

impl<'a> Line<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut arguments = text.split(';');
        Line { verb: arguments.next().unwrap_or_default(), name: arguments.next().unwrap_or_default(), arguments }
    }

    /// The arguments that name values.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.arguments.clone().filter(|argument| argument.starts_with(NAME))
    }

    pub fn next(&mut self) -> Result<&'a str> {
        self.arguments.next().ok_or_else(|| Error::input(format!("`{}` lacks an argument", self.verb)))
    }

    /// The next argument, unless it is empty.
    pub fn optional(&mut self) -> Option<&'a str> {
        self.arguments.next().filter(|argument| !argument.is_empty())
    }

    pub fn number<T: FromStr>(&mut self) -> Result<T> {
        number(self.next()?)
    }

    pub fn optional_number<T: FromStr>(&mut self) -> Result<Option<T>> {
        self.optional().map(number).transpose()
    }

    /// The integers of a list that may be nested, in lists of one length.
    pub fn degrees(&mut self, length: usize) -> Result<Vec<Vec<i64>>> {
        Ok(integers(self.next()?)?.chunks(length.max(1)).map(<[i64]>::to_vec).collect())
    }

    pub fn unknown(&self) -> Error {
        Error::input(format!("there is no request `{}`", self.verb))
    }
}

pub(super) fn number<T: FromStr>(text: &str) -> Result<T> {
    text.parse().map_err(|_| Error::input(format!("{text:?} is not a number in the range that wtate takes")))
}

/// All integers of a list such as `{{1, 0}, {-2, 1}}`.
pub(super) fn integers<T: FromStr>(text: &str) -> Result<Vec<T>> {
    text.split(['{', '}', '(', ')', ',', ' ']).filter(|word| !word.is_empty()).map(number).collect()
}
