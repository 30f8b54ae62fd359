//! A subscheme X of a weighted or toric space: its quasi-smoothness, its forms, and its points with a stabiliser.

mod configuration;
pub(crate) mod forms;
mod smooth;
mod toric_forms;
mod torus;
pub(crate) mod variety;
