//! Cohomology of coherent sheaves on weighted projective stacks and varieties, by the method of Brown and
//! Erman (arXiv:2510.02131) and by local duality.
//!
//! ```
//! use wtate::{PrimeField, Ring};
//!
//! let ring = Ring::new(PrimeField::new(32003)?, [1, 1, 2])?;
//! let curve = ring.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
//! assert_eq!(curve.regularity()?, Some(2));
//! assert_eq!(curve.cohomology(-2..=2)?.row(1), [4, 2, 1, 0, 0]);
//! # Ok::<(), wtate::Error>(())
//! ```
//!
//! - A [`Module`] over a [`Ring`] stands for its sheaf. It has a [`Table`], [`Betti`] numbers, a Hilbert
//!   [`Series`], [`Hodge`] numbers and a [`TateResolution`].
//! - [`Input`] reads a module from Macaulay2 source or JSON. [`QuotientRing`], [`Ideal`] and [`Subquotient`]
//!   construct one.
//! - [`Options`] choose the engine and the space. Their [`Context`] carries limits, cancellation and progress.
//! - [`exterior`] has differential modules over the exterior algebra, [`output`] the formats of results, and
//!   [`kernels`] the linear algebra.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod cluster;
mod cohomology;
mod count;
mod error;
pub mod exterior;
mod groebner;
mod input;
mod koszul;
mod limits;
mod options;
pub mod output;
mod parallel;
mod polynomial;
mod resolution;
mod script;
mod sheaf;
mod sort;
mod text;
mod toric;
mod tuning;

pub use cohomology::{BoxTable, Hodge, Table, TableSeries, TateResolution, TateSummand, Unfinished, Window};
pub use count::Count;
pub use error::{Error, ErrorKind, Place, Result};
pub use groebner::{GroebnerBasis, MultigradedSeries, Pieces, QuasiPolynomial, Series};
pub use input::Input;
pub use koszul::{BettiPlan, PlannedBlock};
pub use options::{Assumption, Method, Options, Reduction, Route, Space};
pub use output::run::Output;
pub use polynomial::{Action, Grading, Matrix, Module, Polynomial, Ring};
pub use resolution::{Betti, Corner};
#[doc(hidden)]
pub use script::bridge;
pub use script::{AnyField, AnyModule, AnySheaf, ReadOptions, Script, Subject, Topic};
pub use sheaf::{ChainComplex, ChainMap, Homomorphism, Ideal, QuotientRing, RingMap, Sheaf, SheafMap, Subquotient};
pub use toric::{Divisor, ToricVariety};
pub use wtate_kernels as kernels;
pub use wtate_kernels::{Context, Field, FiniteField, PrimeField, Rationals};
