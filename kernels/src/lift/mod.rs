//! From residues modulo primes back to integers and fractions.
//!
//! ```
//! use num_rational::BigRational;
//! use wtate_kernels::{Field, lift};
//!
//! let x = BigRational::new((-1234567890).into(), 987654323.into());
//! let primes: Vec<_> = lift::primes().take(3).collect();
//! let residues: Vec<u64> = primes.iter().map(|field| field.rational(&x).unwrap()).collect();
//! let remainders = lift::ChineseRemainders::new(&primes)?;
//! assert_eq!(lift::reconstruct(&remainders.combine(&residues)?, remainders.modulus()), Some(x));
//! # Ok::<(), wtate_kernels::Error>(())
//! ```

mod images;
mod integers;
mod null_space;
mod null_vector;
mod padic;
mod remainders;

pub use null_space::kernel;
pub(crate) use null_space::{null_space, pivots, reduce};
pub use remainders::ChineseRemainders;

use crate::PrimeField;
pub use crate::euclid::{content, reconstruct};

/// The primes below 2^31 in descending order: the largest that the vector kernels take.
///
/// Elimination over the rationals uses them in this order.
pub fn primes() -> impl Iterator<Item = PrimeField> + Clone {
    (2..1 << 31).rev().filter_map(|p| PrimeField::new(p).ok())
}
