//! Lattices in Z^n: Hermite and Smith forms, cones, and the sums that vanish modulo an integer.

pub(crate) mod cone;
pub(crate) mod convex;
pub(crate) mod hermite;
pub(crate) mod inequalities;
pub(crate) mod residues;
pub(crate) mod smith;
pub(crate) mod zero_sums;
