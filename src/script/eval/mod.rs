//! Evaluation: the walk through a tree, which leaves every function and operator to the tables of `builtins`.

mod assignment;
mod control;
mod evaluator;
mod expression;
mod files;
mod portable;
mod questions;
mod statement;
mod threads;
mod vocabulary;

pub(crate) use evaluator::{Evaluator, Printer};
pub(crate) use statement::Statement;
pub(crate) use vocabulary::{constants, is_reserved};
