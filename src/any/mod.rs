//! The library's types over a field that is known only at run time.
//!
//! Scripts and the Python package both compute through these, so an operation has one meaning and is compiled once.

mod algebra;
mod field;
mod map;
pub(crate) mod module;
mod over;

pub(crate) use algebra::{Coefficient, Term, not_invertible};
pub use field::AnyField;
pub(crate) use field::NUMBER_FIELDS;
pub(crate) use map::{Map, Source as MapSource};
pub use module::{AnyModule, AnySheaf};
pub(crate) use over::{
    ChainComplex, ChainMap, Homomorphism, Ideal, Matrix, Module, Over, Poly, Ring, RingMap, Sheaf, SheafMap, ask,
    different_fields, each_field, over, shared,
};
