//! The values of a script.

mod algebra;
mod complex;
mod equation;
mod field;
mod generated;
mod map;
mod net;
mod object;
mod over;
mod value;

pub(crate) use algebra::{Coefficient, Term, not_invertible};
pub(crate) use complex::Complex;
pub(crate) use equation::Equation;
pub use field::AnyField;
pub(crate) use generated::Generated;
pub(crate) use map::{Map, Source as MapSource};
pub(crate) use net::Net;
pub(crate) use object::{Object, Space, Variety};
pub(crate) use over::{
    ChainComplex, ChainMap, Homomorphism, Ideal, Matrix, Module, Over, Poly, Ring, RingMap, Sheaf, SheafMap, ask,
    different_fields, each_field, over, shared,
};
pub(crate) use value::{List, Opaque, Shape, Value, find_leaf, splice};
