//! Computing over Q by reducing modulo primes, and proving the result.

pub(crate) mod integral;
mod lift;
mod multimodular;
pub(crate) mod primes;

pub(crate) use lift::{has_short_coefficients, lift_columns, lift_solution};
pub(crate) use multimodular::reconstruct_columns;
pub(crate) use primes::{
    Verdict, as_rational, from_rational, large_primes, modulo_primes, on_random_primes, reduce, reductions,
    small_primes, suggest_prime, suggest_probable,
};
