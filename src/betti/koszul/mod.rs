//! Betti numbers as Koszul homology: β_{p,d} is the dimension in degree d of the homology of
//!
//! ```text
//! Λ^{p+1} V ⊗ M  →  Λ^p V ⊗ M  →  Λ^{p−1} V ⊗ M,        V = the span of the variables.
//! ```
//!
//! No resolution is built. The maps split into independent blocks, and nearly all the work here is to avoid ranking them:
//!
//! | Step | File |
//! |---|---|
//! | The finest grading makes the blocks small. | `finest.rs` |
//! | A regular sequence makes V and M smaller. | `regular.rs` |
//! | The lead terms bound each β from above. Only neighbours in one degree can cancel. | `bounds.rs` |
//! | A symmetry makes blocks equal. | `symmetry.rs` |
//! | A strand that has ended stays 0. | `ledger.rs` |
//! | The last row of a Cohen–Macaulay module comes from its canonical module. | `canonical.rs` |
//! | With several weights, the variables of one weight are taken first, and the others act on their homology. | `cone.rs` |
//!
//! `schedule.rs` picks the next blocks, `complex.rs` builds one, and `run.rs` has them ranked, here or on a cluster.

mod action;
mod bounds;
mod canonical;
mod characters;
mod checkpoint;
mod complex;
mod cone;
mod cost;
mod counts;
#[cfg(test)]
mod examples;
mod finest;
mod induced;
mod layout;
mod ledger;
mod packing;
mod plan;
mod regular;
mod remote;
mod run;
mod schedule;
mod setup;
mod split;
mod subsets;
mod symmetry;

pub(crate) use bounds::frame_size;
pub(crate) use characters::by_character;
pub(crate) use checkpoint::Checkpoint;
pub use plan::{BettiPlan, PlannedBlock};
pub use remote::RemoteComplex;
pub(crate) use setup::Koszul;
