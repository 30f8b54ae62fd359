//! Words and integers on the lines of a matrix file.

use num_bigint::BigInt;

use super::number::{self, Fault, MOST_ZEROS};
use crate::Error;

pub(super) enum Integer {
    Small(i64),
    Big(Box<BigInt>),
}

/// A place in a text. Comments run from `%` or `#` to the end of the line.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// All from the start of the file, for line numbers, to the end of the part being read.
    pub text: &'a str,
    pub offset: usize,
}

/// White space of any kind, zero-width characters, and the end-of-file mark of DOS.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}' | '\u{1a}')
}

impl<'a> Scanner<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub(super) fn place(&self) -> (usize, usize) {
        let before = &self.text[..self.offset];
        let line_start = before.rfind('\n').map_or(0, |k| k + 1);
        (before.matches('\n').count() + 1, before[line_start..].chars().count() + 1)
    }

    #[cold]
    pub(super) fn error(&self, cause: impl Into<String>) -> Error {
        let (line, column) = self.place();
        Error::Syntax { line, column, cause: cause.into() }
    }

    #[cold]
    pub(super) fn limit(&self, cause: String) -> Error {
        Error::Limit(format!("line {}: {cause}", self.place().0))
    }

    /// Moves to the next word on this line, and says whether there is one.
    #[inline]
    pub(super) fn find_word(&mut self) -> bool {
        loop {
            match self.text.as_bytes().get(self.offset) {
                Some(b' ') => self.offset += 1,
                Some(b'0'..=b'9' | b'-') => return true,
                None | Some(b'\n' | b'%' | b'#') => return false,
                Some(_) => match self.rest().chars().next().filter(|&c| is_blank(c)) {
                    Some(blank) => self.offset += blank.len_utf8(),
                    None => return true,
                },
            }
        }
    }

    #[inline]
    pub(super) fn skip_line(&mut self) {
        self.offset += self.rest().bytes().position(|byte| byte == b'\n').map_or(self.rest().len(), |k| k + 1);
    }

    /// Moves to the next word on any line, and says whether there is one.
    #[inline]
    pub(super) fn find_line(&mut self) -> bool {
        while !self.find_word() && self.offset < self.text.len() {
            self.skip_line();
        }
        self.offset < self.text.len()
    }

    /// Moves to the next line, unless a word is left on this one.
    #[inline]
    pub(super) fn end_line(&mut self, form: &str) -> Result<(), Error> {
        if self.find_word() {
            return Err(
                self.error(format!("unexpected {}: this line should be `{form}`", quoted(self.clone().word().1)))
            );
        }
        self.skip_line();
        Ok(())
    }

    /// The next word on this line with its place; empty if there is none.
    pub(super) fn word(&mut self) -> (Self, &'a str) {
        self.find_word();
        let (start, word) = (*self, self.rest().split(|c| is_blank(c) || c == '%' || c == '#').next().unwrap_or(""));
        self.offset += word.len();
        (start, word)
    }

    /// The next word on this line as an integer. `form` says what the line should hold.
    #[inline]
    pub(super) fn integer(&mut self, form: &str) -> Result<Integer, Error> {
        self.find_word();
        let bytes = self.text.as_bytes();
        let is_negative = bytes.get(self.offset) == Some(&b'-');
        let start = self.offset + usize::from(is_negative);
        let (mut end, mut value) = (start, 0i64);
        while let Some(digit @ b'0'..=b'9') = bytes.get(end) {
            (end, value) = (end + 1, value.wrapping_mul(10).wrapping_add(i64::from(digit - b'0')));
        }
        if (1..=18).contains(&(end - start)) && matches!(bytes.get(end), None | Some(b' ' | b'\n' | b'\t')) {
            self.offset = end;
            return Ok(Integer::Small(if is_negative { -value } else { value }));
        }
        self.any_integer(form)
    }

    /// Takes a line as programs write it: two numbers and an integer, all short, with one space between them.
    #[inline]
    pub(super) fn plain_line(&mut self) -> Option<(u64, u64, i64)> {
        let bytes = self.text.as_bytes();
        let number = |start: usize, after: u8| {
            let (mut end, mut value) = (start, 0u64);
            while let Some(digit @ b'0'..=b'9') = bytes.get(end) {
                (end, value) = (end + 1, value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')));
            }
            ((1..=18).contains(&(end - start)) && bytes.get(end) == Some(&after)).then_some((value, end + 1))
        };
        let (row, next) = number(self.offset, b' ')?;
        let (column, next) = number(next, b' ')?;
        let is_negative = bytes.get(next) == Some(&b'-');
        let (size, next) = number(next + usize::from(is_negative), b'\n')?;
        self.offset = next;
        Some((row, column, if is_negative { -(size as i64) } else { size as i64 }))
    }

    /// An integer of any size, perhaps written as a real number.
    fn any_integer(&mut self, form: &str) -> Result<Integer, Error> {
        let (start, word) = self.word();
        if word.is_empty() {
            return Err(start.error(format!("a number is missing: this line should be `{form}`")));
        }
        let number = number::read(word).map_err(|fault| match fault {
            Fault::Malformed => {
                start.error(format!("{} is not an integer: this line should be `{form}`", quoted(word)))
            }
            Fault::Fractional => {
                start.error(format!("{} is not a whole number; scale the matrix to integers", quoted(word)))
            }
            Fault::Huge => start.limit(format!("{} is past the limit of {MOST_ZEROS} on exponents", quoted(word))),
        });
        let value = number?.value;
        Ok(i64::try_from(&value).map_or_else(|_| Integer::Big(Box::new(value)), Integer::Small))
    }

    /// The next word as a number from 0 on, with its place. One too large for a word counts as the largest.
    #[inline]
    pub(super) fn count(&mut self, form: &str) -> Result<(Self, u64), Error> {
        self.find_word();
        let start = *self;
        match self.integer(form)? {
            Integer::Small(count @ 0..) => Ok((start, count as u64)),
            Integer::Big(count) if *count > BigInt::ZERO => Ok((start, u64::MAX)),
            _ => Err(start.error(format!("this number cannot be negative: the line should be `{form}`"))),
        }
    }
}

/// The start of a word, for a message.
pub(super) fn quoted(word: &str) -> String {
    let shown: String = word.chars().take(32).collect();
    format!("`{}{}`", shown.escape_debug(), if shown.len() < word.len() { "…" } else { "" })
}
