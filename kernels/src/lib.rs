#![doc = include_str!("../README.md")]
#![deny(unsafe_code)]
#![warn(missing_docs)]

mod aligned;
mod arithmetic;
pub mod block;
mod context;
mod dense;
mod elimination;
mod engine;
mod error;
mod euclid;
mod field;
mod gpu;
mod indices;
pub mod io;
pub mod lift;
mod lists;
mod modular;
mod parallel;
mod product;
mod row;
mod sparse;
mod triangular;
mod tuning;
mod vector;

pub use block::BlockMatrix;
pub use context::{Context, Gpu, Progress, Stop, StopReason};
pub use error::Error;
#[cfg(feature = "ark-ff")]
pub use field::ArkField;
pub use field::{Field, FiniteField, PrimeField, Rationals};
pub use row::Row;
pub use sparse::{Echelon, Pivots, SparseMatrix};
pub use triangular::Triangular;
pub use vector::vector_kernel;
