//! The answers to the calls of the Macaulay2 package `WeightedTate`. `docs/macaulay2.md` describes the protocol.
//!
//! A call defines some values, which are kept under the names that it gives them, and then asks one question.

mod coefficients;
mod forms;
mod questions;
mod request;
mod text;
mod values;

use self::coefficients::Coefficients;
use self::request::Line;
use self::values::Values;
use crate::{AnyField, Error, FiniteField, Options, Rationals, Result};

/// The version of the protocol. It changes with the meaning of any line.
pub const PROTOCOL: u32 = 2;

/// The package remembers far fewer names, so most of these are no longer in use.
const MOST_VALUES: usize = 4096;

/// The answer to a call.
#[derive(Debug, PartialEq)]
pub enum Reply {
    /// Lists of numbers and of polynomials.
    Blocks(Vec<String>),
    /// The call names a value that is not kept. The caller defines its values again.
    Forgotten,
}

/// The values of one running Macaulay2, with the work that they have done.
#[derive(Default)]
pub struct Server {
    finite: Values<FiniteField>,
    rational: Values<Rationals>,
}

impl Server {
    /// Answers a call: a line with the field, any number of definitions, and a question.
    pub fn answer(&mut self, lines: &[String], options: &Options) -> Result<Reply> {
        let [field, definitions @ .., question] = lines else {
            return Err(Error::input("a call needs a field and a question"));
        };
        match field.parse()? {
            AnyField::Prime(field) | AnyField::Galois(field) => {
                answer_over(&field, &mut self.finite, definitions, question, options)
            }
            AnyField::Rational => answer_over(&Rationals, &mut self.rational, definitions, question, options),
        }
    }

    /// Whether it keeps so many values that it should be replaced by an empty one.
    pub fn is_full(&self) -> bool {
        self.finite.len() + self.rational.len() > MOST_VALUES
    }
}

fn answer_over<F: Coefficients>(
    field: &F,
    values: &mut Values<F>,
    definitions: &[String],
    question: &str,
    options: &Options,
) -> Result<Reply> {
    for definition in definitions {
        let definition = Line::new(definition);
        if !values.has_all(&definition) {
            return Ok(Reply::Forgotten);
        }
        values.define(field, definition, &options.context)?;
    }
    let question = Line::new(question);
    if !values.has_all(&question) {
        return Ok(Reply::Forgotten);
    }
    questions::answer(values, question, options).map(Reply::Blocks)
}
