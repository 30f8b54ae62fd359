//! Matrices as the text that Macaulay2's engine writes and reads. Its interpreter would take a hundred times as long.
//!
//! Neither direction has the names of a user's variables.

use std::fmt::{Display, Write};

use super::coefficients::Coefficients;
use super::request::number;
use crate::polynomial::{Degrees, braces};
use crate::text::separated;
use crate::{Context, Error, Matrix, Result, Ring};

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

/// Numbers as a sequence of Macaulay2, of any length.
pub(super) fn sequence<T: Display>(numbers: impl IntoIterator<Item = T>) -> String {
    format!("toSequence {{{}}}", separated(numbers, ","))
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

/// Two blocks. The first has the degrees of the source, the number of layers, and the rows and columns of the nonzero
/// entries. The second has those entries in msolve's format, layer after layer.
///
/// The engine takes the terms in the order in which they come, which is reverse lexicographic.
pub(super) fn write<F: Coefficients>(matrix: &Matrix<F>, context: &Context) -> Result<[String; 2]> {
    let (field, names) = (matrix.ring().field(), short_names(matrix.ring().variables()));
    let (mut layers, mut rows, mut columns) = (vec![String::new(); field.layers()], Vec::new(), Vec::new());
    layers[0] = format!("#variable order: {}\n", names.join(", "));
    for (i, j, entry) in matrix.entries() {
        context.check()?;
        rows.push(i);
        columns.push(j);
        for (layer, out) in layers.iter_mut().enumerate() {
            let start = out.len();
            for (exponents, coefficient) in entry.terms() {
                if field.write_layer(coefficient, layer, out) {
                    write_monomial(&names, exponents, out);
                }
            }
            // The engine would read `0` as a term, and keep it.
            out.push_str(if out.len() == start { ",\n" } else { "\n" });
        }
    }
    let degrees: Vec<String> = matrix.source_multidegrees().iter().map(|degree| braces(degree)).collect();
    Ok([format!("({},{},{},{})", braces(&degrees), layers.len(), sequence(rows), sequence(columns)), layers.concat()])
}
