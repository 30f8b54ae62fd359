//! A subscheme X of a weighted or toric space: its quasi-smoothness, its forms, and its points with a stabiliser.

mod configuration;
mod fixed;
pub(crate) mod forms;
mod general;
mod intersection;
mod isolated;
mod linear;
mod quotient;
mod smooth;
mod symmetric;
mod toric_forms;
mod torus;
pub(crate) mod variety;

pub(crate) use general::Defect;
pub(crate) use intersection::WeightedIntersection;
pub use quotient::{QuotientSingularity, Singularities};
