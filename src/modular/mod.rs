//! Computing over Q by reducing modulo primes, and proving the result.
//!
//! The [`Driver`] takes the data to [`Reduce`], a computation over a prime field and a judge. It draws from [`Primes`].
//! Judges are made with the liftings here. All of it is generic over the field, and declines any field but Q.

mod advice;
mod coefficients;
mod driver;
pub(crate) mod integral;
mod lift;
mod multimodular;
mod primes;
mod reduce;

pub(crate) use advice::{suggest_prime, suggest_probable};
pub(crate) use coefficients::{has_long_coefficients, has_short_coefficients, is_binomial, new_columns};
pub(crate) use driver::{Driver, Presented, Verdict, modulo_primes};
pub(crate) use lift::{lift_columns, lift_solution};
pub(crate) use multimodular::reconstruct_columns;
pub(crate) use primes::{Prime, Primes};
pub(crate) use reduce::{Flat, Reduce, is_rational, reduce, residue};
