//! The syntax of Macaulay2: tokens, precedence and the tree that the evaluator walks.
//!
//! Operators that associate to the left form a flat [`Kind::Chain`], so the depth of a tree is the
//! nesting of its source, whatever its length.

mod lexer;
mod monomials;
mod parser;

use std::rc::Rc;

use num_bigint::BigInt;

pub(super) use lexer::{is_complete, is_keyword, string_length};
pub(super) use monomials::Monomials;
pub(super) use parser::Parser;

use super::source::Span;

/// The operator between a function and its argument, as in `ideal x`.
pub(super) const APPLY: &str = " ";

pub(super) type Name = Rc<str>;

#[derive(Debug)]
pub(super) struct Expr {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Debug)]
pub(super) enum Kind {
    /// A place left open, as in `map(F, , rows)`.
    Empty,
    Integer(i64),
    Big(Rc<BigInt>),
    /// A number with a decimal point or an exponent.
    Real,
    Text(Rc<str>),
    Name(Name),
    /// `symbol x`, and `local x` if the flag is set.
    Quote(Name, bool),
    Monomials(Box<Monomials>),
    Group(Bracket, Vec<Expr>),
    /// `(a; b; c)`, and `(a)`.
    Block(Vec<Expr>),
    Prefix(&'static str, Box<Expr>),
    /// A value, then operators applied to it in turn. A postfix operator has an empty operand.
    Chain(Box<Expr>, Vec<(&'static str, Expr)>),
    /// The operator, such as `=`, `:=` or `+=`, the target and the value.
    Assign(&'static str, Box<[Expr; 2]>),
    Function(Rc<Function>),
    /// `if`, `for` or `while`, as its keywords with what follows each.
    Control(Vec<(&'static str, Expr)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Curly,
    Square,
}

#[derive(Debug)]
pub(super) struct Function {
    pub parameters: Vec<Name>,
    /// `x -> …` takes a whole sequence as `x`, where `(x) -> …` takes one argument.
    pub variadic: bool,
    pub body: Expr,
}

impl Expr {
    /// Whether `test` holds for this expression or for any part of it.
    pub fn any(&self, test: &mut dyn FnMut(&Expr) -> bool) -> bool {
        test(self)
            || match &self.kind {
                Kind::Group(_, parts) | Kind::Block(parts) => parts.iter().any(|part| part.any(test)),
                Kind::Prefix(_, operand) => operand.any(test),
                Kind::Chain(first, links) => first.any(test) || links.iter().any(|(_, part)| part.any(test)),
                Kind::Assign(_, sides) => sides.iter().any(|side| side.any(test)),
                Kind::Function(function) => function.body.any(test),
                Kind::Control(clauses) => clauses.iter().any(|(_, part)| part.any(test)),
                _ => false,
            }
    }

    /// Whether a name occurs in this expression, and `:=` does not declare it there.
    pub fn reads(&self, name: &Name) -> bool {
        let is_name = |part: &Expr| matches!(&part.kind, Kind::Name(own) if own == name);
        let occurs = |part: &Expr| match &part.kind {
            Kind::Monomials(sum) => sum.bases.iter().any(is_name),
            _ => is_name(part),
        };
        self.any(&mut |part| occurs(part))
            && !self.any(&mut |part| matches!(&part.kind, Kind::Assign(":=", sides) if is_name(&sides[0])))
    }

    /// The expression inside any number of plain parentheses.
    pub fn bare(&self) -> &Expr {
        match &self.kind {
            Kind::Block(parts) if parts.len() == 1 => parts[0].bare(),
            _ => self,
        }
    }
}
