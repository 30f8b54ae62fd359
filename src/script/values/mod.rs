//! The values of a script.

mod complex;
mod equation;
mod generated;
mod net;
mod object;
mod value;

pub(crate) use complex::LazyComplex;
pub(crate) use equation::Equation;
pub(crate) use generated::Generated;
pub(crate) use net::Net;
pub(crate) use object::{Object, Space, Variety};
pub(crate) use value::{List, Opaque, Shape, Value, copier, find_leaf, splice};

pub(crate) use crate::any::*;
