//! The first lines of a Matrix Market or SMS file.

use super::scanner::{Scanner, is_blank, quoted};
use crate::Error;

/// A file may declare this many rows or columns, or as many as it has bytes if that is more.
/// So a short header cannot ask for much memory.
const MOST_ROWS: usize = 1 << 24;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    /// Lines `row column value`.
    Coordinate,
    /// Lines `row column`, for entries 1.
    Pattern,
    /// Lines `value`, column by column.
    Array,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
}

pub(super) struct Header<'a> {
    pub layout: Layout,
    pub symmetry: Symmetry,
    pub rows: usize,
    pub columns: usize,
    /// The number of entries, if the header fixes it.
    pub entries: Option<u64>,
    /// The lines of the entries.
    pub body: Scanner<'a>,
}

impl<'a> Header<'a> {
    pub(super) fn read(text: &'a str) -> Result<Self, Error> {
        const BANNER: &str = "MatrixMarket";
        let mut scanner = Scanner { text, offset: 0 };
        while !scanner.find_word() && !scanner.rest().is_empty() {
            let comment = scanner.rest().trim_start_matches('%').trim_start_matches([' ', '\t']);
            if comment.get(..BANNER.len()).is_some_and(|word| word.eq_ignore_ascii_case(BANNER)) {
                let mut banner = Scanner { text, offset: text.len() - comment.len() + BANNER.len() };
                if scanner.rest().starts_with("%%") || banner.clone().word().1.eq_ignore_ascii_case("matrix") {
                    return Self::matrix_market(&mut banner);
                }
            }
            scanner.skip_line();
        }
        Self::sms(&mut scanner)
    }

    fn matrix_market(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        keyword(scanner, &[("matrix", ())])?;
        let layout = keyword(scanner, &[("coordinate", Layout::Coordinate), ("array", Layout::Array)])?;
        // SciPy writes `unsigned-integer`.
        let values = ["integer", "real", "double", "unsigned-integer"].map(|name| (name, layout));
        let pattern = (layout != Layout::Array).then_some(("pattern", Layout::Pattern));
        let layout = keyword(scanner, &[&values[..], pattern.as_slice()].concat())?;
        let symmetries = [
            ("general", Symmetry::General),
            ("symmetric", Symmetry::Symmetric),
            ("skew-symmetric", Symmetry::Skew),
            ("hermitian", Symmetry::Symmetric),
        ];
        let symmetry = keyword(scanner, &symmetries)?;
        scanner.end_line("%%MatrixMarket matrix FORMAT FIELD SYMMETRY")?;

        let form = if layout == Layout::Array { "ROWS COLUMNS" } else { "ROWS COLUMNS ENTRIES" };
        scanner.find_line();
        let (start, rows, columns) = (*scanner, size(scanner, form)?, size(scanner, form)?);
        if symmetry != Symmetry::General && rows != columns {
            return Err(
                start.error(format!("a matrix with a symmetry must be square, and this one is {rows} x {columns}"))
            );
        }
        let cells = rows as u64 * columns as u64;
        let entries = match (layout, symmetry) {
            (Layout::Array, Symmetry::General) => cells,
            (Layout::Array, Symmetry::Symmetric) => (cells + rows as u64) / 2,
            (Layout::Array, Symmetry::Skew) => (cells - rows as u64) / 2,
            _ => scanner.count(form)?.1,
        };
        scanner.end_line(form)?;
        Ok(Self { layout, symmetry, rows, columns, entries: Some(entries), body: *scanner })
    }

    fn sms(scanner: &mut Scanner<'a>) -> Result<Self, Error> {
        const FORM: &str = "ROWS COLUMNS M";
        let mut ahead = *scanner;
        let [first, _, kind] = [(); 3].map(|()| ahead.word().1);
        if !first.starts_with(|c: char| c.is_ascii_digit()) || !matches!(kind.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z']) {
            return Err(scanner.error(format!(
                "{}: a Matrix Market file starts with a line such as `%%MatrixMarket matrix coordinate integer general`, \
                 and an SMS file with `{FORM}`",
                if first.is_empty() { "the file holds no matrix" } else { "the header is missing" }
            )));
        }
        let (rows, columns) = (size(scanner, FORM)?, size(scanner, FORM)?);
        scanner.word();
        scanner.end_line(FORM)?;

        // The last line with a word on it must be the closing one.
        let mut text = scanner.text;
        while text.len() > scanner.offset {
            let offset = text.trim_end_matches(is_blank).rfind('\n').map_or(0, |k| k + 1).max(scanner.offset);
            let mut last = Scanner { text, offset };
            text = &text[..offset];
            if last.find_word() {
                if (0..3).all(|_| matches!(last.count(""), Ok((_, 0)))) && !last.find_word() {
                    let body = Scanner { text, offset: scanner.offset };
                    return Ok(Self {
                        layout: Layout::Coordinate,
                        symmetry: Symmetry::General,
                        rows,
                        columns,
                        entries: None,
                        body,
                    });
                }
                break;
            }
        }
        scanner.offset = scanner.text.trim_end_matches(is_blank).len();
        Err(scanner.error("an SMS file ends with the line `0 0 0`; this one may be cut short"))
    }
}

fn keyword<T: Copy>(scanner: &mut Scanner, choices: &[(&str, T)]) -> Result<T, Error> {
    let (start, word) = scanner.word();
    choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| format!("`{name}`")).collect();
        let found = if word.is_empty() { "nothing".into() } else { quoted(word) };
        start.error(format!("the header has {found} where it needs {}", names.join(" or ")))
    })
}

fn size(scanner: &mut Scanner, form: &str) -> Result<usize, Error> {
    let ((mut start, size), limit) = (scanner.count(form)?, scanner.text.len().clamp(MOST_ROWS, u32::MAX as usize - 1));
    if size > limit as u64 {
        let size = quoted(start.word().1);
        return Err(
            start.limit(format!("{size} is past the limit of {limit} rows or columns for a file of this length"))
        );
    }
    Ok(size as usize)
}
