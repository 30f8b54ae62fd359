//! Vectors over Q without their denominators.

use num_bigint::BigInt;
use num_rational::BigRational;
use wtate_kernels::{Rationals, lift};

use crate::polynomial::Vector;

/// The multiple of a vector by its least common denominator.
pub(crate) struct Integral {
    pub factor: BigInt,
    pub values: Vec<BigInt>,
}

impl Integral {
    pub fn new(vector: &Vector<Rationals>) -> Self {
        let lcm = |all: BigInt, q: &BigRational| q.denom() / lift::content([&all, q.denom()]) * all;
        let factor = vector.coefficients().iter().fold(1.into(), lcm);
        Integral { values: vector.coefficients().iter().map(|q| q.numer() * (&factor / q.denom())).collect(), factor }
    }
}
