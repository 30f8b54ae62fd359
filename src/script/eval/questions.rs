//! Skipping what only asks or prints, where only the subject of a script is wanted. An assignment inside is still made.

use rustc_hash::FxHashSet;

use super::evaluator::Evaluator;
use super::vocabulary::{Word, unreachable_outside, word};
use crate::script::builtins;
use crate::script::syntax::{APPLY, Bracket, Expr, Kind, Name, Span};
use crate::script::values::Value;
use crate::{Error, ErrorKind, Result};

const COMPARISONS: [&str; 8] = ["==", "!=", "===", "=!=", "<", "<=", ">", ">="];
/// The built-in functions that change names or the random numbers.
const CHANGES_STATE: [&str; 6] = ["use", "value", "setRandomSeed", "weightedProjectiveSpace", "load", "needs"];

impl Evaluator<'_> {
    /// The question that is skipped, if this operator on this value need not look at its right operand.
    pub(super) fn skips(&self, symbol: &str, left: &Value) -> Option<Name> {
        match (symbol, left) {
            _ if self.answering => None,
            _ if self.may_be_module && left.is_symbol("HH") => None,
            (APPLY | "^" | "<<", Value::Symbol(name, _)) if word(name) == Some(Word::Asks) => Some(name.clone()),
            (APPLY | "<<", Value::Unanswered(name, _)) => Some(name.clone()),
            _ => None,
        }
    }

    /// The value of a question about a skipped question, or of arithmetic on one. Anything else needs its answer.
    pub(super) fn propagate(&mut self, name: &str, arguments: &[Value], open: &Value) -> Result<Value> {
        let is_plain = |value: &Value| {
            value.is_number() || matches!(value, Value::Unanswered(..) | Value::Text(_) | Value::Bool(_))
        };
        let is_arithmetic =
            matches!((name, arguments), ("+" | "-" | "*" | "/" | "|" | "and" | "or", _) | ("#" | "not", [_]));
        let passes = word(name) == Some(Word::Measures)
            || COMPARISONS.contains(&name)
            || (is_arithmetic && arguments.iter().all(is_plain));
        match (open, name, arguments) {
            (Value::Unanswered(question, _), ..) if passes && !self.answering => Ok(self.unanswered(question)),
            // A list may hold it, and a function may ignore it.
            (_, "append" | "prepend" | "//" | ":", _) => match builtins::call(self, name, arguments)? {
                Some(value) => Ok(value),
                None => Err(self.expected("a value", open)),
            },
            _ => Err(self.unusable(open).unwrap_or_else(|| Error::internal("a skipped question has a value"))),
        }
    }

    /// Whether a call that no row takes is a question, and may be skipped.
    pub(super) fn may_pass_over(&self, name: &str, arguments: &[Value]) -> bool {
        !self.answering
            && word(name) == Some(Word::Measures)
            && !arguments.iter().any(|value| matches!(value, Value::Symbol(..)))
    }

    /// Evaluates an expression and answers every question in it.
    #[inline(never)]
    pub fn answer(&mut self, expr: &Expr) -> Result<Value> {
        let answering = std::mem::replace(&mut self.answering, true);
        let value = self.evaluate(expr);
        self.answering = answering;
        value
    }

    /// Whether a statement is a question by its form alone.
    pub fn is_question(&self, statement: &Expr) -> bool {
        match &statement.bare().kind {
            Kind::Prefix("time" | "elapsedTime", inner) => self.is_question(inner),
            Kind::Group(_, items) => !items.is_empty() && items.iter().all(|item| self.is_question(item)),
            Kind::Chain(first, links) => match (&first.kind, links.as_slice()) {
                (_, [.., (symbol, _)]) if COMPARISONS.contains(symbol) => true,
                (Kind::Name(name), [(APPLY, _)]) => {
                    matches!(word(name), Some(Word::Measures | Word::Shown)) && self.scopes.get(name).is_none()
                }
                _ => false,
            },
            _ => false,
        }
    }

    /// Passes over an operand of a question. It is evaluated only if that may give a name a value.
    #[inline(never)]
    pub(super) fn skip(&mut self, question: &str, operand: &Expr, whole: Span) -> Result<Value> {
        if self.has_effects(operand)? {
            self.evaluate(operand)?;
        }
        self.at = whole;
        Ok(self.unanswered(question))
    }

    /// A whole statement that is a question. It is tried only if the script refers to earlier outputs.
    pub(super) fn question(&mut self, statement: &Expr) -> Result<Value> {
        if self.source(statement.span).names_outputs() && !self.has_effects(statement)? {
            match self.evaluate(statement) {
                Err(error) if error.kind() == ErrorKind::Input => self.needed.set(None),
                answer => return answer,
            }
        }
        self.skip("oo", statement, statement.span)
    }

    /// Whether an expression, or a function that it names, may give a name a value. Fails if it reaches outside the script.
    pub(super) fn has_effects(&mut self, operand: &Expr) -> Result<bool> {
        let (mut pending, mut seen) = (vec![operand], FxHashSet::default());
        let (mut steps, mut found, mut outside) = (0, false, None);
        while let Some(expr) = pending.pop() {
            expr.any(&mut |part| {
                steps += 1;
                match &part.kind {
                    Kind::Assign(symbol, _) => found |= *symbol != ":=" || std::ptr::eq(expr, operand),
                    Kind::Group(Bracket::Square, _) => found = true,
                    Kind::Name(name) => match self.scopes.get(name) {
                        Some(Value::Closure(function, _)) if !seen.contains(name) => {
                            seen.insert(name.clone());
                            pending.push(&function.body);
                        }
                        Some(Value::Opaque(function)) => found |= function.is_function(),
                        None if word(name) == Some(Word::Outside) => outside = Some((name.clone(), part.span)),
                        None => found |= CHANGES_STATE.contains(&&**name),
                        _ => {}
                    },
                    _ => {}
                }
                false
            });
        }
        if let Some((name, span)) = outside {
            return Err(self.locate(unreachable_outside(&name), span));
        }
        self.spend(steps)?;
        Ok(found)
    }
}
