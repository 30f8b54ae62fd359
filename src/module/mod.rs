//! Graded modules, presented or as subquotients, with the work that has been done on them.

mod acyclic_closure;
mod determinantal;
mod invariants;
mod kernel;
pub(crate) mod lifted_kernel;
mod presented;
mod quotient_ring;
mod reduction;
mod resolution;
mod span;
mod subquotient;

pub use presented::Module;
pub use quotient_ring::QuotientRing;
pub(crate) use span::Span;
pub(crate) use subquotient::Matrices;
pub use subquotient::Subquotient;
