//! Free resolutions and what follows from them: Betti numbers, regularity and depth.

mod betti;
mod determinantal;
mod frame;
mod invariants;
mod kernel;
mod lifted_kernel;
mod lifting;
mod modular;
mod multigraded;
mod schreyer;
mod simplicial;
mod variables;

pub use betti::Betti;
pub(crate) use determinantal::buchsbaum_rim;
pub(crate) use frame::Frame;
pub(crate) use lifting::Lifting;
pub(crate) use modular::{Verdict, as_rational, modulo_primes, reduce, reductions};
pub(crate) use schreyer::Schreyer;
pub(crate) use simplicial::Simplicial;
pub(crate) use variables::{ordered_basis, presentation_of};
