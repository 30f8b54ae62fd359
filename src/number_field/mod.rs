//! Polynomials and modules over a number field K, by restriction of scalars.
//!
//! If K has degree d, then K\[x\] is free of rank d over Q\[x\]. A module over K\[x\] is one over Q\[x\] with d times the
//! generators, the Betti numbers and the cohomology, and with the same submodules among those that K preserves. So each
//! question is one over Q. The driver for Q answers and proves it, modulo all the primes of K over a rational one at once,
//! and no engine is compiled for another field.

mod irreducible;
mod matrix;
mod module;
mod ring;

pub(crate) use matrix::NumberMatrix;
pub(crate) use module::NumberModule;
pub(crate) use ring::{Flat, NumberField, NumberRing, Term};
