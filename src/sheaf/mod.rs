//! Constructions of graded modules, and so of sheaves, over S and its quotient rings.
//!
//! Everything is stored over S: a module over R = S/I is one that I kills, and its matrices are lifts.
//! A construction ends with `to_module`, which gives the S-module that the engines take.

mod chain_complex;
mod classical;
pub(crate) mod complex;
mod configuration;
mod determinant;
mod elimination;
pub(crate) mod expression;
pub(crate) mod forms;
mod free;
mod functors;
mod homomorphism;
mod ideal;
mod induced;
mod invariants;
mod lattice_ideal;
pub(crate) mod memo;
mod monomial;
mod normalisation;
mod numbers;
mod push_forward;
mod quotient_ring;
mod ring_map;
mod saturation;
mod sheaf_map;
mod smooth;
mod submodules;
mod subquotient;
pub(crate) mod subsets;
mod toric_forms;
mod torus;
mod truncation;
pub(crate) mod variety;
mod zero_sums;

pub use chain_complex::{ChainComplex, ChainMap};
pub(crate) use determinant::Entries;
pub use expression::Sheaf;
pub(crate) use functors::Power;
pub use homomorphism::Homomorphism;
pub use ideal::Ideal;
pub use quotient_ring::QuotientRing;
pub use ring_map::RingMap;
pub use sheaf_map::SheafMap;
pub use subquotient::Subquotient;

/// The value in a cell, which is computed on first use. A failure leaves the cell empty.
pub(crate) fn cached<T>(
    cell: &std::sync::OnceLock<T>,
    compute: impl FnOnce() -> crate::Result<T>,
) -> crate::Result<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}
