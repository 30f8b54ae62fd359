//! The syntax of Macaulay2: tokens, precedence and the tree that the evaluator walks.
//!
//! Operators that associate to the left form a flat [`Kind::Chain`], so the depth of a tree is the
//! nesting of its source, whatever its length.

mod dialect;
mod lexer;
mod monomials;
mod parser;
mod paste;
mod pending;
mod source;
mod transcript;
mod tree;

pub(crate) use dialect::explain;
pub(crate) use lexer::{is_keyword, string_length};
pub(crate) use monomials::Monomials;
pub(crate) use parser::Parser;
pub(crate) use paste::{decode, first_character, without_typography, without_typography_in_code};
pub(crate) use pending::Pending;
pub(crate) use source::{Source, Span, is_output};
pub(crate) use transcript::script;
pub(crate) use tree::{APPLY, Bracket, Expr, Function, Kind, Name, Sum};
