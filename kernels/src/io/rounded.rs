//! Values in a matrix file that floating point may have changed before they were written.

use std::fmt;

use super::header::Header;
use super::number::{self, EXPONENT_MARKS};
use super::scanner::quoted;
use super::text::has_byte;

/// The first value of a file that may have been rounded. It displays as a warning, without its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rounded {
    /// Its line, from 1.
    pub line: usize,
    /// Its column, from 1.
    pub column: usize,
    /// The value as it is written.
    pub word: String,
    /// How many such values the file has.
    pub count: usize,
}

/// Looks for reals above 2^53 with an exponent and 15 or more significant digits, as a program prints a double.
///
/// [`read_matrix`](super::read_matrix) takes each as it is written, which may not be the integer that was meant.
///
/// ```
/// let file = "%%MatrixMarket matrix array real general\n2 1\n1e30\n1.152921504606847E18\n";
/// assert_eq!(wtate_kernels::io::find_rounded(file.as_bytes()).unwrap().line, 4);
/// ```
pub fn find_rounded(bytes: &[u8]) -> Option<Rounded> {
    let text = super::decode(bytes);
    let mut scanner = Header::read(&text).ok()?.body;
    if !has_byte(scanner.rest(), |byte| byte.is_ascii_alphabetic()) {
        return None;
    }
    let (mut first, mut count) = (None, 0);
    while scanner.find_line() {
        let (start, word) = scanner.word();
        if word.contains(EXPONENT_MARKS) && number::read(word).is_ok_and(|number| number.may_be_rounded) {
            first.get_or_insert((start, word));
            count += 1;
        }
    }
    let (start, word) = first?;
    let (line, column) = start.place();
    Some(Rounded { line, column, word: word.to_owned(), count })
}

impl fmt::Display for Rounded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} is read as it is written, but may have been rounded", quoted(&self.word))?;
        if self.count > 1 {
            write!(out, ", and so may {} more", self.count - 1)?;
        }
        out.write_str("; write large integers with all their digits")
    }
}
