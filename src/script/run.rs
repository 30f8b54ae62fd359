//! Running a script for what it prints and asks.

use std::cell::RefCell;

use super::builtins::{is_question, with_own_forms};
use super::eval::{Evaluator, Statement};
use super::print::net;
use super::session::Session;
use super::syntax::{Expr, Kind, Parser, explain};
use super::text::Script;
use super::values::{Object, Value, find_leaf};
use crate::{Error, Options, Output, Result};

fn is_assignment(expr: &Expr) -> bool {
    match &expr.bare().kind {
        Kind::Prefix("time" | "elapsedTime", inner) => is_assignment(inner),
        Kind::Block(parts) => parts.last().is_some_and(is_assignment),
        kind => matches!(kind, Kind::Assign(..)),
    }
}

/// Whether a statement asks for its value. One that only names a space or a sheaf does not, unless a person has
/// just typed it.
fn is_asked(statement: &Statement, value: &Value, is_interactive: bool) -> bool {
    let is_answer = match value {
        _ if value.is_own_function() => false,
        Value::Symbol(name, _) => !matches!(&**name, "stdio" | "stderr"),
        Value::Object(
            Object::Ring(_) | Object::Variety(_) | Object::Sheaf(_) | Object::Structure(_) | Object::Twists(..),
        ) => is_interactive || statement.head().is_some_and(|name| name == "singularLocus" || is_question(name)),
        Value::List(list) if list.is_empty() => true,
        _ => find_leaf(std::slice::from_ref(value), &mut |leaf| (!matches!(leaf, Value::Null)).then_some(())).is_some(),
    };
    is_answer && !statement.is_silenced && !is_assignment(&statement.expr)
}

impl Script {
    /// Runs the script from its first line to its last. It gives what the script prints, and the value of each statement
    /// that is not assigned and does not end in `;`.
    ///
    /// The questions are answered as the options say, within the limits of their context. A false `assert` is an error of
    /// the kind [`Assertion`](crate::ErrorKind::Assertion).
    pub fn run(&self, options: &Options) -> Result<Vec<Output>> {
        let mut all = Vec::new();
        self.run_each(options, &mut |output| {
            all.push(output);
            true
        })?;
        Ok(all)
    }

    /// As [`Self::run`], but hands over each output as soon as it is known, so that a later error does not lose it. The
    /// script is stopped, without an error, once `each` returns false.
    pub fn run_each(&self, options: &Options, each: &mut dyn FnMut(Output) -> bool) -> Result<()> {
        let (each, is_stopped) = (RefCell::new(each), std::cell::Cell::new(false));
        let give = |output: Output| {
            if !is_stopped.get() {
                let goes_on = each.borrow_mut()(output);
                is_stopped.set(!goes_on);
            }
            // This error only unwinds the evaluator, and is dropped below.
            if is_stopped.get() { Err(Error::internal("the output is no longer wanted")) } else { Ok(()) }
        };
        let printer = |line, text| give(Output::printed(line, text));
        let mut evaluator = Evaluator::new(Session::new(options.clone(), self.options.field, self.options.seed));
        (evaluator.answering, evaluator.is_run, evaluator.folder) = (true, true, self.folder.as_deref());
        evaluator.printer = Some(&printer);
        evaluator.open(self.source.clone());
        let result = self.statements(&mut evaluator, &give);
        match result.and(evaluator.finish_line()) {
            Err(error) if !is_stopped.get() => Err(explain(error, &self.source)),
            _ => Ok(()),
        }
    }

    fn statements(&self, evaluator: &mut Evaluator, give: &dyn Fn(Output) -> Result<()>) -> Result<()> {
        let mut parser = Parser::new(&self.source)?;
        while let Some(statement) = Statement::next(&mut parser)? {
            evaluator.run_statement(&statement, false, give)?;
        }
        Ok(())
    }
}

impl Evaluator<'_> {
    /// Runs a statement, and gives its value if it asks for that.
    pub(super) fn run_statement(
        &mut self,
        statement: &Statement,
        is_interactive: bool,
        give: &dyn Fn(Output) -> Result<()>,
    ) -> Result<()> {
        let (value, span) = (self.statement(&statement.expr)?, statement.expr.span);
        if !is_asked(statement, &value, is_interactive) {
            return Ok(());
        }
        let shown = with_own_forms(self, "net", &value).and_then(|value| net(self, &value));
        let text = shown.map_err(|error| self.locate(error, span))?.to_string();
        self.finish_line()?;
        let picture = match &value {
            Value::Opaque(opaque) if is_interactive => opaque.picture(),
            _ => None,
        };
        let source = self.source(span);
        give(Output { line: source.line(span), text, source: Some(source.text()[span.range()].into()), picture })
    }
}
