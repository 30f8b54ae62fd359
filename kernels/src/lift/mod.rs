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

mod costs;
mod factors;
mod images;
mod integers;
mod null_space;
mod null_vector;
mod padic;
mod primes;
mod remainders;
mod solver;

pub use null_space::{kernel, relations};
pub(crate) use null_space::{null_space, pivots, reduce};
pub use primes::primes;
pub use remainders::ChineseRemainders;

pub use crate::euclid::{content, reconstruct};
