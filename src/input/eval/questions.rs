//! Statements that only ask or print. They are skipped, but never at the cost of an assignment inside them.

use rustc_hash::FxHashSet;

use super::Evaluator;
use super::value::Value;
use super::vocabulary::{Word, unreachable_outside, word};
use crate::input::syntax::{APPLY, Bracket, Expr, Kind, Name};
use crate::{ErrorKind, Result};

const COMPARISONS: [&str; 8] = ["==", "!=", "===", "=!=", "<", "<=", ">", ">="];

/// The question that is being asked, if this operator on this value need not look at its right operand.
pub(super) fn skips(symbol: &str, left: &Value) -> Option<Name> {
    match (symbol, left) {
        (APPLY | "^" | "<<", Value::Symbol(name, _)) if word(name) == Some(Word::NeverAnswered) => Some(name.clone()),
        (APPLY | "<<", Value::Unanswered(name)) => Some(name.clone()),
        _ => None,
    }
}

/// The value of a question that no table answers, or of arithmetic on such a value.
pub(super) fn propagate(name: &str, arguments: &[Value]) -> Option<Value> {
    let open = arguments.iter().find(|value| matches!(value, Value::Unanswered(_)));
    let is_plain =
        |value: &Value| value.is_number() || matches!(value, Value::Unanswered(_) | Value::Text(_) | Value::Bool(_));
    let is_arithmetic =
        matches!((name, arguments), ("+" | "-" | "*" | "/" | "|" | "and" | "or", _) | ("#" | "not", [_]));
    let is_question = word(name) == Some(Word::Answered);
    match open {
        Some(open) if is_question || COMPARISONS.contains(&name) => Some(open.clone()),
        Some(open) if is_arithmetic && arguments.iter().all(is_plain) => Some(open.clone()),
        _ if arguments.iter().any(|value| matches!(value, Value::Symbol(..))) => None,
        _ => is_question.then(|| Value::Unanswered(name.into())),
    }
}

impl Evaluator<'_> {
    /// Whether a statement is a question by its form alone.
    pub(super) fn is_question(&self, statement: &Expr) -> bool {
        match &statement.bare().kind {
            Kind::Prefix("time" | "elapsedTime", inner) => self.is_question(inner),
            Kind::Group(_, items) => !items.is_empty() && items.iter().all(|item| self.is_question(item)),
            Kind::Chain(first, links) => match (&first.kind, links.as_slice()) {
                (_, [.., (symbol, _)]) if COMPARISONS.contains(symbol) => true,
                (Kind::Name(name), [(APPLY, _)]) => {
                    matches!(word(name), Some(Word::Answered | Word::Shown)) && self.scopes.get(name).is_none()
                }
                _ => false,
            },
            _ => false,
        }
    }

    /// Passes over an operand of a question. It is evaluated only if that may give a name a value.
    #[inline(never)]
    pub(super) fn skip(&mut self, question: Name, operand: &Expr) -> Result<Value> {
        if self.has_effects(operand)? {
            self.evaluate(operand)?;
        }
        Ok(self.unanswered(question))
    }

    pub(super) fn unanswered(&mut self, question: Name) -> Value {
        self.skipped = true;
        Value::Unanswered(question)
    }

    /// A whole statement that is a question. It is answered only if the script refers to earlier outputs.
    pub(super) fn question(&mut self, statement: &Expr) -> Result<Value> {
        if self.source.names_outputs() && !self.has_effects(statement)? {
            match self.evaluate(statement) {
                Err(error) if error.kind() == ErrorKind::Input => {}
                answer => return answer,
            }
        }
        self.skip("oo".into(), statement)
    }

    fn has_effects(&mut self, operand: &Expr) -> Result<bool> {
        let (mut pending, mut seen) = (vec![operand], FxHashSet::default());
        let (mut steps, mut found, mut outside) = (0, false, None);
        while let Some(expr) = pending.pop() {
            expr.any(&mut |part| {
                steps += 1;
                match &part.kind {
                    Kind::Assign(symbol, _) => found |= *symbol != ":=" || std::ptr::eq(expr, operand),
                    Kind::Group(Bracket::Square, _) => found = true,
                    Kind::Name(name) => match self.scopes.get(name) {
                        Some(Value::Closure(function, _)) if seen.insert(name.clone()) => pending.push(&function.body),
                        None if word(name) == Some(Word::Outside) => outside = Some((name.clone(), part.span)),
                        None => found |= matches!(&**name, "use" | "setRandomSeed" | "weightedProjectiveSpace"),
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
