//! Free resolutions and what follows from them: Betti numbers, regularity and depth.

mod betti;
mod corner;
mod determinantal;
mod entry;
mod frame;
mod integral;
mod invariants;
mod kernel;
mod lifted_kernel;
mod lifting;
mod modular;
mod multigraded;
mod routes;
mod scalars;
mod schreyer;
mod simplicial;
mod span;
mod variables;

pub use betti::Betti;
pub use corner::Corner;
pub(crate) use determinantal::buchsbaum_rim;
pub(crate) use frame::Frame;
pub(crate) use lifting::Lifting;
pub(crate) use modular::{
    Verdict, as_rational, from_rational, large_primes, modulo_primes, on_random_primes, reduce, reductions,
    small_primes, suggest_prime, suggest_probable,
};
pub(crate) use schreyer::Schreyer;
pub(crate) use simplicial::Simplicial;
pub(crate) use span::{Span, lift_columns, reconstruct_columns};
pub(crate) use variables::{best_order, in_best_order, ordered_basis, presentation_of};
