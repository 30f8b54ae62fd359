//! The statements of a script's top level, and the names that Macaulay2 gives to their values.

use super::evaluator::Evaluator;
use super::vocabulary::is_reserved;
use crate::Result;
use crate::script::builtins::{is_builtin, is_type_name};
use crate::script::syntax::{Expr, Kind, Parser};
use crate::script::values::Value;

pub(crate) struct Statement {
    pub expr: Expr,
    /// Whether it ends in `;`.
    pub is_silenced: bool,
}

/// The name at the start of an expression, such as that of the function that it applies.
fn head(expr: &Expr) -> Option<&str> {
    match &expr.bare().kind {
        Kind::Chain(first, _) => head(first),
        Kind::Name(name) => Some(name),
        _ => None,
    }
}

impl Statement {
    /// The next statement, unless the script ends or exits here.
    pub fn next(parser: &mut Parser) -> Result<Option<Self>> {
        let Some(expr) = parser.statement()? else { return Ok(None) };
        let statement = Statement { expr, is_silenced: parser.is_silenced() };
        Ok(if statement.exits() { None } else { Some(statement) })
    }

    pub fn exits(&self) -> bool {
        matches!(self.head(), Some("exit" | "quit"))
    }

    pub fn head(&self) -> Option<&str> {
        head(&self.expr)
    }
}

impl Evaluator<'_> {
    pub fn statement(&mut self, statement: &Expr) -> Result<Value> {
        (self.running, self.skipped) = (statement.span, false);
        if matches!(&statement.kind, Kind::Name(word) if matches!(&**word, "restart" | "clearAll")) {
            self.scopes.forget_locals();
            self.titles.clear();
            return Ok(Value::Null);
        }
        let assigned = if let Kind::Assign(_, sides) = &statement.kind { Some(&sides[1]) } else { None };
        self.may_be_module = assigned.and_then(head) == Some("HH");
        let is_skipped = !self.answering && self.is_question(statement) && !self.wanted.contains(&statement.span);
        let value = match is_skipped {
            true => self.question(statement),
            false if self.wanted.contains(&statement.span) => self.answer(statement),
            false => self.evaluate(statement),
        };
        (self.jump, self.may_be_module) = (None, false);
        let value = value.map_err(|error| self.locate(error, statement.span))?;
        // A name that nothing defines must not pass, or an earlier subject would be taken without a word.
        let origin = assigned.unwrap_or(statement);
        if let (Value::Symbol(name, span), Kind::Name(_) | Kind::Chain(..)) = (&value, &origin.bare().kind)
            && head(origin) != Some("getSymbol")
            && !(self.answering
                && (origin.span.range().start != span.range().start || is_reserved(name) || is_builtin(name)))
            && !is_type_name(name)
        {
            return Err(self.locate(self.undefined(name), origin.span));
        }
        self.skipped |= matches!(value, Value::Unanswered(..));
        if !matches!(value, Value::Null) {
            self.name_output(&value, statement);
        }
        Ok(value)
    }

    /// The last three values are `oo`, `ooo` and `oooo`. In a transcript, that of `i7` is `o7` too.
    fn name_output(&mut self, value: &Value, statement: &Expr) {
        for (older, newer) in [("oooo", "ooo"), ("ooo", "oo")] {
            if let Some(value) = self.scopes.get(newer).cloned() {
                self.scopes.assign(older.into(), value);
            }
        }
        self.scopes.assign("oo".into(), value.clone());
        if let Some(number) = self.source(statement.span).prompt(statement.span) {
            self.scopes.assign(format!("o{number}").into(), value.clone());
        }
    }
}
