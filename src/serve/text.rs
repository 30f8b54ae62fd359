//! Matrices as the text that Macaulay2's engine writes and reads. Its interpreter would take a hundred times as long.
//!
//! Neither direction has the names of a user's variables.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::coefficients::Coefficients;
use super::request::number;
use crate::polynomial::{Degrees, braces};
use crate::text::separated;
use crate::{Context, Error, Matrix, Polynomial, Result, Ring};

/// Takes the digits from the start of a text.
fn digits<'a>(text: &mut &'a str) -> &'a str {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    *text = rest;
    digits
}

/// Takes a mark from the start of a text, if it is there.
fn skip(text: &mut &str, mark: &str) -> bool {
    text.strip_prefix(mark).map(|rest| *text = rest).is_some()
}

fn exponent(text: &mut &str) -> Result<u32> {
    if skip(text, "^") { number(digits(text)) } else { Ok(1) }
}

fn integer<F: Coefficients>(field: &F, digits: &str) -> Result<F::Element> {
    match digits.parse() {
        Ok(short) => Ok(field.integer(short)),
        Err(_) if digits.is_empty() => Ok(field.one()),
        Err(_) => Ok(field.big_integer(&number(digits)?)),
    }
}

/// Takes a term such as `-3/2x_0^2x_3` or `+2*a^2*x_1^1`, where a generates the field. Returns its coefficient.
fn term<F: Coefficients>(field: &F, text: &mut &str, exponents: &mut [u32]) -> Result<F::Element> {
    let malformed = |rest: &str| Error::input(format!("a polynomial cannot go on with {rest:.20?}"));
    let (whole, is_negative) = (*text, !skip(text, "+") && skip(text, "-"));
    let mut coefficient = integer(field, digits(text))?;
    if skip(text, "/") {
        let inverse = field.inverse(&integer(field, digits(text))?).ok_or_else(|| malformed(whole))?;
        coefficient = field.mul(&coefficient, &inverse);
    }
    if skip(text, "*a") {
        let generator = field.adjoined().ok_or_else(|| malformed(whole))?;
        let power = u8::try_from(exponent(text)?).map_err(|_| malformed(whole))?;
        coefficient = (0..power).fold(coefficient, |product, _| field.mul(&product, &generator));
    }
    while skip(text, "x_") || skip(text, "*x_") {
        let place = exponents.get_mut(number::<usize>(digits(text))?).ok_or_else(|| malformed(whole))?;
        *place = exponent(text)?;
    }
    if !text.is_empty() && !text.starts_with(['+', '-']) {
        return Err(malformed(text));
    }
    Ok(if is_negative { field.neg(&coefficient) } else { coefficient })
}

/// Reads columns with commas between them.
///
/// Each is one polynomial in a further variable, the last, whose exponent counts the rows from the bottom.
pub(super) fn read<F: Coefficients>(
    ring: &Ring<F>,
    target: Degrees,
    source: Degrees,
    columns: &str,
    context: &Context,
) -> Result<Matrix<F>> {
    let mut entries = Vec::new();
    for (j, mut column) in columns.split_terminator(',').enumerate().filter(|(_, column)| *column != "0") {
        context.check()?;
        let mut terms = Vec::new();
        while !column.is_empty() {
            let mut exponents = vec![0; ring.variables() + 1];
            let coefficient = term(ring.field(), &mut column, &mut exponents)?;
            terms.push((exponents.pop().unwrap_or(0) as usize, exponents, coefficient));
        }
        for entry in terms.chunk_by(|a, b| a.0 == b.0) {
            let i = target.len().checked_sub(entry[0].0 + 1).ok_or_else(|| Error::input("a column is too long"))?;
            entries.push((i, j, ring.from_terms(entry.iter().map(|term| (&term.1, term.2.clone())))?));
        }
    }
    Matrix::homogeneous(ring, target, source, entries)
}

/// Numbers below a bound, in base 64 with the digits from `0` on: all their first digits, a space, all their second ones, …
///
/// Macaulay2 turns such a word into numbers in one step, where its parser would take longer than all else for a sparse matrix.
fn digit_words(numbers: &[usize], bound: usize) -> String {
    let word = |place: u32| String::from_iter(numbers.iter().map(|n| char::from(b'0' + (n >> (6 * place) & 63) as u8)));
    separated((0..=bound.max(1).ilog(64)).rev().map(word), " ")
}

/// Names that cost the engine's reader the least.
fn short_names(count: usize) -> Vec<String> {
    let letters = ('a'..='z').chain('A'..='Z').map(String::from);
    letters.chain((0..).map(|k| format!("x{k}"))).take(count).collect()
}

fn write_monomial(names: &[String], exponents: &[u32], out: &mut String) {
    for (name, &exponent) in names.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0) {
        out.push('*');
        out.push_str(name);
        if exponent > 1 {
            _ = write!(out, "^{exponent}");
        }
    }
}

/// An entry in msolve's format, with a line for each layer.
fn entry_lines<F: Coefficients>(entry: &Polynomial<F>, names: &[String]) -> Vec<String> {
    let field = entry.ring().field();
    let line = |layer: usize| {
        let mut out = String::new();
        for (exponents, coefficient) in entry.terms() {
            if field.write_layer(coefficient, layer, &mut out) {
                write_monomial(names, exponents, &mut out);
            }
        }
        // The engine would read `0` as a term, and keep it.
        out.push_str(if out.is_empty() { ",\n" } else { "\n" });
        out
    };
    (0..field.layers()).map(line).collect()
}

/// Two blocks. The second has the distinct entries in msolve's format, layer after layer. The engine takes their terms in
/// the order in which they come, which is reverse lexicographic.
///
/// The first has three lines: the degrees of the source with the numbers of layers, of distinct entries and of the entries
/// in each column; the row of each entry; and its place among the distinct ones.
pub(super) fn write<F: Coefficients>(matrix: &Matrix<F>, context: &Context) -> Result<[String; 2]> {
    let names = short_names(matrix.ring().variables());
    let mut layers = vec![String::new(); matrix.ring().field().layers()];
    layers[0] = format!("#variable order: {}\n", names.join(", "));
    let (mut counts, mut rows, mut places) = (vec![0usize; matrix.source().len()], Vec::new(), Vec::new());
    let mut distinct: FxHashMap<Vec<String>, usize> = FxHashMap::default();
    for (i, j, entry) in matrix.entries() {
        context.check()?;
        let next = distinct.len();
        places.push(*distinct.entry(entry_lines(&entry, &names)).or_insert_with_key(|lines| {
            layers.iter_mut().zip(lines).for_each(|(layer, line)| layer.push_str(line));
            next
        }));
        rows.push(i);
        counts[j] += 1;
    }
    let degrees: Vec<String> = matrix.source_multidegrees().iter().map(|degree| braces(degree)).collect();
    let sizes = format!("({},{},{},{})", braces(&degrees), layers.len(), distinct.len(), braces(&counts));
    let (rows, places) = (digit_words(&rows, matrix.target().len()), digit_words(&places, distinct.len()));
    Ok([[sizes, rows, places].join("\n"), layers.concat()])
}
