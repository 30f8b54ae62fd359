//! What the questions of a statement are about, as far as their form tells.

use super::options::Topic;
use super::syntax::{APPLY, Bracket, Expr, Kind, Name};

impl Topic {
    fn functions(self) -> &'static [&'static str] {
        match self {
            Topic::Betti => &["betti", "minimalBetti", "res", "resolution", "freeResolution"],
            Topic::Regularity => &["regularity"],
            Topic::Hilbert => &["hilbertSeries", "hilbertPolynomial", "hilbertFunction", "poincare"],
            Topic::Cohomology => &["HH", "cohomology", "cohomologyTable"],
            Topic::Hodge => &["hh"],
        }
    }
}

const TOPICS: [Topic; 5] = [Topic::Betti, Topic::Regularity, Topic::Hilbert, Topic::Cohomology, Topic::Hodge];

fn name(expr: &Expr) -> Option<&str> {
    if let Kind::Name(name) = &expr.bare().kind { Some(name) } else { None }
}

/// The function that an expression applies, as in `f x`, `f^i x` and `x // f`, and what it applies it to.
fn application(expr: &Expr) -> Option<(&str, &Expr)> {
    let Kind::Chain(first, links) = &expr.bare().kind else { return None };
    match links.as_slice() {
        [("//", function)] => Some((name(function)?, first)),
        [(APPLY, argument), ..] | [("^", _), (APPLY, argument), ..] => Some((name(first)?, argument)),
        _ => None,
    }
}

/// The arguments of a call, without its options.
fn arguments(expr: &Expr) -> Vec<&Expr> {
    let is_option =
        |item: &Expr| matches!(&item.bare().kind, Kind::Chain(_, links) if matches!(links.last(), Some(("=>", _))));
    match &expr.bare().kind {
        Kind::Group(Bracket::Round, items) => items.iter().filter(|item| !is_option(item)).map(Expr::bare).collect(),
        _ => vec![expr.bare()],
    }
}

/// What a question is about: the `I` of `betti res(I, LengthLimit => 2)` and the `F` of `HH^1(X, F)`.
fn object<'e>(function: &str, argument: &'e Expr) -> Option<&'e Expr> {
    let arguments = arguments(argument);
    let chosen = *if function == "cohomologyTable" { arguments.first() } else { arguments.last() }?;
    let is_whole = matches!(&chosen.kind, Kind::Chain(_, links) if links.len() == 1);
    match application(chosen) {
        Some((inner @ ("res" | "resolution" | "freeResolution" | "betti" | "minimalBetti"), argument)) if is_whole => {
            object(inner, argument)
        }
        _ => Some(chosen),
    }
}

/// The questions of a statement.
#[derive(Default)]
pub(super) struct Asked<'e> {
    /// What each is about.
    pub objects: Vec<&'e Expr>,
    /// The variables of the loops and functions around them.
    variables: Vec<Name>,
    /// Whether the statement may end without asking one of them.
    is_conditional: bool,
}

impl<'e> Asked<'e> {
    /// The questions of one topic, or of all.
    pub fn new(statement: &'e Expr, topic: Option<Topic>) -> Self {
        let mut asked = Asked::default();
        let assigned = if let Kind::Assign(_, sides) = &statement.bare().kind { Some(&sides[1]) } else { None };
        // To define a function or to name a resolution is not to ask.
        let is_definition = assigned.is_some_and(|value| {
            matches!(value.bare().kind, Kind::Function(_))
                || matches!(application(value), Some(("res" | "resolution" | "freeResolution", _)))
        });
        if !is_definition {
            let topics = topic.as_ref().map_or(&TOPICS[..], std::slice::from_ref);
            asked.collect(statement, &|function| topics.iter().any(|topic| topic.functions().contains(&function)));
        }
        asked
    }

    fn collect(&mut self, expr: &'e Expr, is_wanted: &dyn Fn(&str) -> bool) {
        if let Some((function, argument)) = application(expr).filter(|(function, _)| is_wanted(function)) {
            self.objects.extend(object(function, argument));
            if let Kind::Chain(_, links) = &expr.bare().kind {
                let rest = links.iter().skip_while(|(_, operand)| !std::ptr::eq(operand, argument)).skip(1);
                rest.for_each(|(_, operand)| self.collect(operand, is_wanted));
            }
            return;
        }
        let before = self.objects.len();
        expr.parts().for_each(|part| self.collect(part, is_wanted));
        match &expr.kind {
            Kind::Function(function) => self.variables.extend(function.parameters.iter().cloned()),
            Kind::Control(clauses) if clauses[0].0 == "for" => {
                self.variables.extend(name(&clauses[0].1).map(Name::from))
            }
            Kind::Control(_) => self.is_conditional |= self.objects.len() > before,
            _ => {}
        }
    }

    /// The one object that all questions are about. The `F(j)` of a loop over j stands for F.
    pub fn sole(&self, text: &str) -> Option<Part<'e>> {
        let varies = |expr: &Expr| self.variables.iter().any(|variable| expr.reads(variable));
        let fixed = |&expr: &&'e Expr| match &expr.kind {
            _ if !varies(expr) => Some(Part { expr, end: expr.span.range().end }),
            Kind::Chain(first, links) => match links.split_last()? {
                ((APPLY, _), before) if !varies(first) && !before.iter().any(|(_, operand)| varies(operand)) => {
                    Some(Part { expr, end: before.last().map_or(&**first, |(_, operand)| operand).span.range().end })
                }
                _ => None,
            },
            _ => None,
        };
        let parts = self.objects.iter().map(fixed).collect::<Option<Vec<_>>>()?;
        let packed = |part: &Part| text[part.expr.span.range().start..part.end].split_whitespace().collect::<String>();
        let first = *parts.first().filter(|_| !self.is_conditional)?;
        parts.iter().all(|part| packed(part) == packed(&first)).then_some(first)
    }
}

/// An expression up to a place in it.
#[derive(Clone, Copy)]
pub(super) struct Part<'e> {
    pub expr: &'e Expr,
    pub end: usize,
}
