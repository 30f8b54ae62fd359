//! Products and fans, and the cohomology of their line bundles. A weighted stack is the case r = 1.

mod divisor;
mod fan;
mod isotropy;
pub(crate) mod line_bundles;
mod morphism;
mod named;
mod polytope;
mod shape;
mod signs;
mod stabilisers;
pub(crate) mod support;
mod sylvester;
mod variety;

pub use divisor::Divisor;
pub(crate) use isotropy::Stabiliser;
pub(crate) use shape::Shape;
pub(crate) use stabilisers::{Rotation, rotations, stacky_strata};
pub use variety::ToricVariety;
