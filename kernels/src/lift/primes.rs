//! The primes that computations over the rationals use.

use crate::PrimeField;

/// The primes below 2^31 in descending order: the largest that the vector kernels take.
///
/// Elimination over the rationals uses them in this order.
pub fn primes() -> impl Iterator<Item = PrimeField> + Clone {
    (2..1 << 31).rev().filter_map(|p| PrimeField::new(p).ok())
}
