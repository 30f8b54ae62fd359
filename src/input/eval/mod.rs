//! The evaluator: Macaulay2's meaning for the statements that build a module.
//!
//! `expression` and `control` walk the tree. A built-in function or operator is a row in one of the
//! tables, which match on its name and its arguments: `numbers`, `lists`, `rings` and `session` for plain
//! values, and those that `call` tries for the values of a ring. What no row takes is refused by name.

/// Runs the same code on an [`object::Object`] over either field.
macro_rules! with_object {
    ($value:expr, $object:ident => $body:expr, else $otherwise:expr) => {
        match $value {
            Value::Prime($object) => $body,
            Value::Rational($object) => $body,
            _ => $otherwise,
        }
    };
}

mod arithmetic;
mod call;
mod complexes;
mod control;
mod expression;
mod ideals;
mod lists;
mod map;
mod matrices;
mod modules;
mod numbers;
mod object;
mod polynomials;
mod questions;
mod reader;
mod rings;
mod scope;
mod script;
mod session;
mod sheaves;
mod substitution;
mod value;
mod vocabulary;

pub(super) use object::Coefficients;
pub(super) use reader::{Reader, polynomials};
pub(super) use script::script;
pub(super) use vocabulary::is_reserved;

use self::scope::Scopes;
use self::value::Value;
use super::AnyField;
use super::source::{Source, Span};
use crate::{Context, Error, Result, limits};

/// Enough for a text without loops, however its polynomials are written.
const STEPS_PER_BYTE: usize = 8;
/// Memory is probed each time that this many bytes of values have been made.
const PROBE_BYTES: usize = 1 << 26;

/// An address in the frame of the caller. Frames vary too much in size for a count of them to bound the stack.
#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

struct Evaluator<'a> {
    source: &'a Source<'a>,
    context: &'a Context,
    /// The field that replaces every field of the script.
    field: Option<AnyField>,
    generator: fastrand::Rng,
    scopes: Scopes,
    steps: usize,
    bytes: usize,
    depth: usize,
    stack_base: usize,
    /// A `break`, `continue` or `return` that travels outward as an error, with its value.
    jump: Option<(&'static str, Option<Value>)>,
    /// Which item of a function's arguments an error is about: an index for each level, innermost first.
    culprit: Vec<usize>,
    /// Whether the current statement has skipped a question.
    skipped: bool,
    /// Whether a ring has asked for another monomial order than the default.
    other_order: bool,
}

impl<'a> Evaluator<'a> {
    fn new(source: &'a Source<'a>, field: Option<AnyField>, seed: u64, context: &'a Context) -> Self {
        let (generator, scopes) = (fastrand::Rng::with_seed(seed), Scopes::default());
        Evaluator {
            source,
            context,
            field,
            generator,
            scopes,
            steps: 0,
            bytes: 0,
            depth: 0,
            stack_base: stack_position(),
            jump: None,
            culprit: vec![],
            skipped: false,
            other_order: false,
        }
    }

    /// Counts work against the limit on steps. Reading a long text once is free.
    #[inline]
    fn spend(&mut self, steps: usize) -> Result<()> {
        let before = self.steps;
        self.steps = before.saturating_add(steps);
        if before >> 8 != self.steps >> 8 {
            self.context.check()?;
            limits::STEPS.check(self.steps.saturating_sub(STEPS_PER_BYTE * self.source.text().len()))?;
        }
        Ok(())
    }

    /// Counts memory that a value takes, so that many small values cannot use it all up unnoticed.
    fn hold(&mut self, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes >= PROBE_BYTES {
            self.context.reserve(std::mem::take(&mut self.bytes).saturating_add(4 * PROBE_BYTES))?;
        }
        self.spend(bytes >> 10)
    }

    #[cold]
    fn locate(&self, error: Error, span: Span) -> Error {
        if self.jump.is_some() { error } else { self.source.locate(error, span) }
    }

    /// Maps the items of a list, and remembers which of them fails.
    fn each<T>(&mut self, items: &[Value], mut map: impl FnMut(&mut Self, &Value) -> Result<T>) -> Result<Vec<T>> {
        self.spend(items.len() / 16)?;
        items.iter().enumerate().map(|(k, item)| map(self, item).inspect_err(|_| self.culprit.push(k))).collect()
    }

    /// The error for a value of the wrong kind.
    #[cold]
    fn expected(&self, wanted: &str, found: &Value) -> Error {
        self.unusable(found)
            .unwrap_or_else(|| Error::input(format!("expected {wanted}, but found {}", found.describe())))
    }

    /// The error for a value that nothing can compute with.
    fn unusable(&self, value: &Value) -> Option<Error> {
        match value {
            Value::Symbol(name, span) => Some(self.locate(self.undefined(name), *span)),
            Value::Unanswered(name) => {
                Some(Error::input(format!("`{name}` is not supported as a value")).with_help(
                    "a statement that only asks is skipped; compute the answer in Macaulay2 and write it here",
                ))
            }
            _ => None,
        }
    }

    fn undefined(&self, name: &str) -> Error {
        if matches!(name, "ZZ" | "RR" | "CC") {
            return rings::not_a_field(name);
        }
        let help = match self.scopes.factors(name) {
            Some(product) => format!("write `{product}`"),
            None => "name it among the variables of the ring, or give it a value first".into(),
        };
        Error::input(format!("unknown name `{name}`")).with_help(help)
    }

    fn integer(&self, value: &Value) -> Result<i64> {
        match value {
            Value::Integer(n) => Ok(*n),
            Value::Big(n) => Err(Error::limit(format!("an integer of {} bits is past the limit here", n.bits()))),
            Value::Fraction(q) if q.is_integer() => self.integer(&q.to_integer().into()),
            _ => Err(self.expected("an integer", value)),
        }
    }

    fn natural(&self, value: &Value) -> Result<usize> {
        self.integer(value)?.try_into().map_err(|_| self.expected("an integer that is not negative", value))
    }

    /// A degree, written `d` or `{d}`.
    fn degree(&self, value: &Value) -> Result<i64> {
        match value.items() {
            None => self.integer(value),
            Some([degree]) => self.integer(degree),
            Some(_) => Err(Error::input("multigraded rings and modules are not supported")
                .with_help("a degree is one integer, as in Degrees => {1, 1, 2}")),
        }
    }
}
