//! Graded polynomial rings, their elements and graded matrices.
//!
//! A matrix acts on columns, as in Macaulay2: its columns are the images of the source's generators.

mod degree;
mod element;
mod grading;
mod heft;
mod matrix;
pub(crate) mod monomial;
mod monomial_order;
mod operators;
mod piece;
mod product;
mod provenance;
mod ring;
pub(crate) mod size;
pub(crate) mod subsets;
mod torsion;
mod vector;

pub(crate) use degree::{Degree, Degrees};
pub use element::Polynomial;
pub use grading::Grading;
pub(crate) use grading::braces;
pub use matrix::Matrix;
pub(crate) use monomial::{Key, Monomials};
pub(crate) use monomial_order::MonomialOrder;
pub use operators::Action;
pub(crate) use product::{Shape, products};
pub(crate) use provenance::{Provenance, provenance_methods};
pub use ring::Ring;
pub(crate) use ring::{Notation, Tower};
pub(crate) use vector::{Sum, Vector};
