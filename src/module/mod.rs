//! Graded modules, presented or as subquotients, with the work that has been done on them.

mod determinantal;
mod invariants;
mod kernel;
pub(crate) mod lifted_kernel;
mod presented;
mod quotient_ring;
mod reduction;
mod span;
mod subquotient;

pub(crate) use determinantal::buchsbaum_rim;
pub use presented::Module;
pub use quotient_ring::QuotientRing;
pub(crate) use span::Span;
pub use subquotient::Subquotient;
