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
//!   [`Series`], [`Hodge`] numbers and a [`TateResolution`]. A variety has a [`Description`], and so has the general
//!   member of a [`Family`].
//! - [`Input`] reads a module from Macaulay2 source or JSON. [`QuotientRing`], [`Ideal`], [`Subquotient`] and [`Sheaf`]
//!   construct one, and answer the same questions by the same names. An ideal I answers for R/I.
//! - All of them keep their work, so a second question costs only what is new.
//! - [`Options`] choose the engine and the space. Their [`Context`] carries limits, cancellation and progress.
//! - [`exterior`] has differential modules over the exterior algebra, [`output`] the formats of results, and
//!   [`kernels`] the linear algebra.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod algebra;
mod any;
mod base;
mod betti;
#[doc(hidden)]
pub mod binding;
mod cohomology;
mod describe;
pub mod exterior;
mod geometry;
mod groebner;
mod hilbert;
mod hodge;
mod input;
mod lattice;
mod modular;
mod module;
mod number_field;
pub mod output;
mod polynomial;
mod questions;
mod script;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod serve;
mod sheaf;
mod toric;

pub use algebra::{ChainComplex, ChainMap, Homomorphism, Ideal, RingMap};
pub use any::{AnyField, AnyModule, AnySheaf, AnyTateBox};
pub use base::count::Count;
pub use base::error::{Error, ErrorKind, Place, Result};
pub use base::options::{Assumption, Method, Options, Reduction, Route, Space};
pub use betti::koszul::{BettiPlan, PlannedBlock};
pub use betti::{Betti, Corner};
pub use cohomology::{BoxTable, Table, TableSeries, TateBox, TateResolution, TateSummand, Unfinished, Window};
pub use describe::{BasketEntry, Description, Kind, SingularLocus, Stratum};
pub use geometry::{QuotientSingularity, Singularities};
pub use groebner::{GroebnerBasis, Pieces};
pub use hilbert::{MultigradedSeries, QuasiPolynomial, Series};
pub use hodge::Hodge;
pub use input::Input;
pub use module::Module;
pub use module::{QuotientRing, Subquotient};
pub use output::run::Output;
pub use polynomial::{Action, Grading, Matrix, Polynomial, Ring};
pub use script::{Family, ReadOptions, Script, Session, Subject, Topic};
pub use sheaf::{Sheaf, SheafMap};
pub use toric::{Divisor, ToricVariety};
pub use wtate_kernels as kernels;
pub use wtate_kernels::{Context, Field, FiniteField, Gpu, PrimeField, Rationals};

use base::{cluster, error, limits, memo, parallel, sort, text, tuning};
