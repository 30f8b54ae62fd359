//! A whole script: its statements in turn, the notes on those that are skipped, and its subject.

use super::Evaluator;
use super::object::{Coefficients, Object};
use super::value::{Value, find_leaf};
use crate::input::source::{Source, Span, is_output};
use crate::input::syntax::{APPLY, Expr, Kind, Name, Parser};
use crate::{AnyModule, Error, ErrorKind, Input, ReadOptions, Result};

/// After this many notes, the rest are only counted.
const MOST_NOTES: usize = 100;

struct Subject {
    value: Value,
    name: Option<Name>,
    span: Option<Span>,
}

/// A field is no subject. A module over one is, so that it is refused and not passed over.
fn is_subject(value: &Value) -> bool {
    with_object!(value, object => match &**object {
        Object::Ring(ring) => ring.ambient().variables() > 0,
        other => matches!(other, Object::Ideal(_) | Object::Module(_) | Object::Sheaf(_) | Object::Variety(_)),
    }, else false)
}

/// The function that a statement applies, or else the statement.
fn head(statement: &Expr) -> &Expr {
    if let Kind::Chain(first, _) = &statement.kind { first } else { statement }
}

/// The name that a statement gives to its value, or reads it from.
fn name_in(statement: &Expr, source: &Source) -> Option<Name> {
    match &statement.bare().kind {
        Kind::Name(name) => Some(name.clone()),
        Kind::Assign(_, sides) => Some(source.excerpt(sides[0].span).into()),
        Kind::Prefix("time" | "elapsedTime", inner) => name_in(inner, source),
        _ => None,
    }
}

pub(in crate::input) fn script(source: &Source, options: &ReadOptions) -> Result<Input> {
    let mut evaluator = Evaluator::new(source, options.field, options.seed, &options.context);
    let (mut parser, mut subject, mut skipped) = (Parser::new(source)?, None, Vec::new());
    while let Some(statement) = parser.statement()? {
        match &statement.kind {
            _ if matches!(&head(&statement).kind, Kind::Name(word) if matches!(&**word, "exit" | "quit")) => break,
            Kind::Name(word) if matches!(&**word, "restart" | "clearAll") => evaluator.scopes.forget_locals(),
            _ => {
                let value = evaluator.statement(&statement).map_err(|error| source.locate(error, statement.span))?;
                if is_subject(&value) {
                    subject = Some(Subject { value, name: name_in(&statement, source), span: Some(statement.span) });
                } else if evaluator.skipped && is_unanswered(&value) {
                    skipped.push(statement.span);
                }
            }
        }
    }
    let subject = match &options.of {
        Some(name) => evaluator.named(name)?,
        None => subject.ok_or_else(|| {
            Error::input(format!("{} defines no module, sheaf, ideal, ring or variety", source.name()))
                .with_help("write, for example: S = QQ[x, y, z, Degrees => {1, 1, 2}]; I = ideal(x^4 + y^4 + z^2)")
        })?,
    };
    let name =
        subject.name.clone().or_else(|| subject.span.map(|span| source.excerpt(span).into())).unwrap_or_default();
    let taken =
        with_object!(&subject.value, object => evaluator.take(object, &name), else Err(Error::internal("no subject")));
    let (module, description) =
        taken.map_err(|error| subject.span.into_iter().fold(error, |error, span| source.locate(error, span)))?;
    Ok(Input { module, subject: description, notes: notes(source, &skipped) })
}

fn is_unanswered(value: &Value) -> bool {
    let mut open = |leaf: &Value| matches!(leaf, Value::Unanswered(_) | Value::Null).then_some(());
    find_leaf(std::slice::from_ref(value), &mut open).is_some()
}

fn notes(source: &Source, skipped: &[Span]) -> Vec<String> {
    let note = |&span: &Span| {
        format!(
            "{}:{}: skipped `{}`, which only asks or prints",
            source.name(),
            source.line(span),
            source.excerpt(span)
        )
    };
    let rest = (skipped.len() > MOST_NOTES).then(|| format!("skipped {} more statements", skipped.len() - MOST_NOTES));
    skipped.iter().take(MOST_NOTES).map(note).chain(rest).collect()
}

impl Evaluator<'_> {
    fn statement(&mut self, statement: &Expr) -> Result<Value> {
        self.skipped = false;
        let value = if self.is_question(statement) { self.question(statement) } else { self.evaluate(statement) };
        self.jump = None;
        let value = value?;
        // A name that nothing defines must not pass, or an earlier subject would be taken without a word.
        let source = if let Kind::Assign(_, sides) = &statement.kind { &sides[1] } else { statement };
        if let (Value::Symbol(name, _), Kind::Name(_) | Kind::Chain(..)) = (&value, &source.bare().kind)
            && !self.source.text()[source.span.range()].starts_with("getSymbol")
        {
            return Err(self.locate(self.undefined(name), source.span));
        }
        if matches!((&value, &statement.kind), (Value::Unanswered(_), Kind::Assign(..))) {
            self.require_vector_space(source.bare())?;
        }
        self.skipped |= matches!(value, Value::Unanswered(_));
        if !matches!(value, Value::Null) {
            for (older, newer) in [("oooo", "ooo"), ("ooo", "oo")] {
                self.scopes.get(newer).cloned().map(|value| self.scopes.assign(older.into(), value));
            }
            self.scopes.assign("oo".into(), value.clone());
            if let Some(number) = self.source.prompt(statement.span) {
                self.scopes.assign(format!("o{number}").into(), value.clone());
            }
        }
        Ok(value)
    }

    /// Refuses to skip an `HH^i` that is a module and gets a name: of a complex, a module or `F(>= 0)`.
    fn require_vector_space(&mut self, value: &Expr) -> Result<()> {
        let Kind::Chain(first, links) = &value.kind else { return Ok(()) };
        let (Kind::Name(name), Some((APPLY, operand))) = (&first.kind, links.last()) else { return Ok(()) };
        let is_sheaf = |value: &Value| with_object!(value, object => matches!(**object, Object::Sheaf(_)), else false);
        if &**name != "HH" {
            return Ok(());
        }
        match self.evaluate(operand) {
            Ok(value) if value.spread().last().is_some_and(is_sheaf) => Ok(()),
            Err(error) if error.kind() != ErrorKind::Input => Err(error),
            _ => {
                Err(Error::input("`HH` is not supported as a module")
                    .with_help("for a complex, write `homology(g, f)`"))
            }
        }
    }

    /// The global names whose values pass a test, in order, without those that Macaulay2 gives to outputs.
    fn names_where(&self, test: impl Fn(&Value) -> bool) -> Vec<&str> {
        let named = self.scopes.globals().filter(|(name, value)| !is_output(name) && test(value));
        let mut names: Vec<&str> = named.map(|(name, _)| &**name).collect();
        names.sort_unstable();
        names
    }

    fn named(&self, name: &str) -> Result<Subject> {
        let message = match self.scopes.get(name) {
            Some(value) if is_subject(value) => {
                return Ok(Subject { value: value.clone(), name: Some(name.into()), span: None });
            }
            Some(value) => format!("`{name}` is {}, not a module, sheaf, ideal, ring or variety", value.describe()),
            None => format!("{} does not define `{name}`", self.source.name()),
        };
        let names = self.names_where(is_subject);
        Err(Error::input(message).with_help(format!("it defines: {}", names[..names.len().min(20)].join(", "))))
    }

    /// The subject as a module, and what to call it.
    fn take<F: Coefficients>(&self, subject: &Object<F>, name: &str) -> Result<(AnyModule, String)> {
        if subject.ring().ambient().variables() == 0 {
            return Err(Error::input("this module lies over the coefficients, not over a ring with variables")
                .with_help("name the ring of a matrix of numbers, as in matrix(S, rows)"));
        }
        let (module, description) = match subject {
            Object::Ideal(ideal) => {
                let is_its_ring =
                    |value: &Value| matches!(F::unwrap(value), Some(Object::Ring(ring)) if ring == ideal.ring());
                let ring = self.names_where(is_its_ring).first().copied().unwrap_or("S");
                (ideal.quotient_ring()?.to_module(), format!("{ring}/{name}"))
            }
            Object::Module(module) => (module.to_module(self.context)?, format!("the module {name}")),
            Object::Sheaf(module) => (module.to_module(self.context)?, format!("the module behind {name}")),
            Object::Variety(ring) => (ring.to_module(), format!("the coordinate ring of {name}")),
            other => (other.ring().to_module(), format!("the ring {name}")),
        };
        Ok((F::erase(module), description))
    }
}
