//! Computing over Q by working modulo primes.
//!
//! A result modulo p counts only with a proof that it holds over Q. If the first few primes give
//! none, the caller computes with exact fractions, so no choice of primes can make a result wrong.

use std::any::Any;

use num_traits::Zero;
use wtate_kernels::{Field, PrimeField, Rationals, StopReason};

use crate::{Context, Error, ErrorKind, Matrix, Options, Reduction, Result, Ring};

/// The primes tried for a proof. The first is small because its arithmetic is the fastest.
pub(crate) const PRIMES: [u64; 3] = [32_749, 2_147_483_647, 2_147_483_629];
/// How many random primes must agree on a probable result, and how many are tried.
const AGREEING: usize = 3;
const TRIED: usize = 8;

/// The matrix, if its field is Q.
pub(crate) fn as_rational<F: Field>(matrix: &Matrix<F>) -> Option<&Matrix<Rationals>> {
    (matrix as &dyn Any).downcast_ref()
}

/// A matrix over Q as one over F, which [`as_rational`] has shown to be Q.
pub(crate) fn from_rational<F: Field>(matrix: Matrix<Rationals>) -> Matrix<F> {
    *(Box::new(matrix) as Box<dyn Any>).downcast().expect("the field is Q")
}

/// The primes from which constructions are lifted. A coefficient is seldom 0 modulo one of them by chance.
pub(crate) fn large_primes() -> impl Iterator<Item = PrimeField> {
    [2_146_000_007, 2_145_000_023].into_iter().filter_map(|p| PrimeField::new(p).ok())
}

/// The matrix modulo a prime that divides none of its denominators.
pub(crate) fn reduce(matrix: &Matrix<Rationals>, field: PrimeField) -> Option<Matrix<PrimeField>> {
    matrix.over(field, |value| field.rational(value))
}

/// The matrix modulo each of the fixed primes that it can be reduced by.
pub(crate) fn reductions(matrix: &Matrix<Rationals>) -> impl Iterator<Item = Matrix<PrimeField>> {
    small_primes().filter_map(|field| reduce(matrix, field))
}

/// The fields of the fixed primes, of which the first is small.
pub(crate) fn small_primes() -> impl Iterator<Item = PrimeField> {
    PRIMES.into_iter().filter_map(|p| PrimeField::new(p).ok())
}

/// A result, and whether it is proved.
pub(crate) struct Verdict<T> {
    pub value: T,
    pub proved: bool,
}

/// Adds to the error of a run over Q that met its time limit how the proof can be skipped.
pub(crate) fn suggest_probable<F: Field>(error: Error, ring: &Ring<F>, options: &Options) -> Error {
    if !is_late(&error, &options.context) || options.probable || !ring.field().characteristic().is_zero() {
        return error;
    }
    error.with_help("for tables, Betti and Hodge numbers over QQ, --probable skips the proof and is often far faster")
}

/// The same for a run that was still reading its script or making its module, which is always exact.
pub(crate) fn suggest_prime(error: Error, context: &Context) -> Error {
    if !is_late(&error, context) {
        return error;
    }
    error.with_help(
        "constructions over QQ are exact even with --probable, which skips only the proof of the answer; \
         --field 32003 reads the script modulo a prime, and is often far faster",
    )
}

/// Whether the time is up, and the error has no help yet.
fn is_late(error: &Error, context: &Context) -> bool {
    error.kind() == ErrorKind::Limit
        && error.help().is_none()
        && context.check().is_err_and(|stop| stop.reason == StopReason::Timeout)
}

fn note(reduced: &Matrix<PrimeField>, options: &Options) {
    options.context.note(|| format!("working over {}", reduced.ring().field().name()));
}

/// The result on which several random primes agree, for a matrix over Q.
pub(crate) fn on_random_primes<F: Field, T: PartialEq, E>(
    matrix: &Matrix<F>,
    options: &Options,
    compute: impl Fn(&Matrix<PrimeField>) -> Result<T, E>,
) -> Result<Option<T>, E> {
    let mut seen: Vec<T> = Vec::new();
    for reduced in random_primes(options).filter_map(|field| reduce(as_rational(matrix)?, field)) {
        note(&reduced, options);
        let value = compute(&reduced)?;
        if seen.iter().filter(|&other| *other == value).count() + 1 == AGREEING {
            return Ok(Some(value));
        }
        seen.push(value);
    }
    Ok(None)
}

fn random_primes(options: &Options) -> impl Iterator<Item = PrimeField> {
    let mut random = options.seed.map_or_else(fastrand::Rng::new, fastrand::Rng::with_seed);
    std::iter::repeat_with(move || random.u64(1 << 30..1 << 31)).filter_map(|n| PrimeField::new(n).ok()).take(TRIED)
}

/// Binomials stay binomials, so their exact arithmetic costs less than any proof.
pub(crate) fn is_binomial(matrix: &Matrix<Rationals>) -> bool {
    matrix.columns().iter().all(|column| column.len() <= 2)
}

/// The result over Q from `compute` modulo primes. `None` means: compute in the matrix's own field.
///
/// `prove` gets the matrix, its reduction and the result for that, and says whether it holds over Q.
pub(crate) fn modulo_primes<F: Field, T: PartialEq, E: From<Error>>(
    matrix: &Matrix<F>,
    options: &Options,
    compute: impl Fn(&Matrix<PrimeField>) -> Result<T, E>,
    prove: impl Fn(&Matrix<Rationals>, &Matrix<PrimeField>, &T) -> Result<bool>,
) -> Result<Option<Verdict<T>>, E> {
    let Some(exact) = as_rational(matrix).filter(|_| options.allows(Reduction::Modular)) else {
        return Ok(None);
    };
    if options.probable
        && let Some(value) = on_random_primes(exact, options, &compute)?
    {
        return Ok(Some(Verdict { value, proved: false }));
    }
    if !is_binomial(exact) {
        for reduced in reductions(exact) {
            note(&reduced, options);
            let value = compute(&reduced)?;
            let holds = options.timed("proof over QQ", || prove(exact, &reduced, &value));
            if holds.map_err(|error| suggest_probable(error, exact.ring(), options))? {
                return Ok(Some(Verdict { value, proved: true }));
            }
        }
    }
    options.context.note(|| "working with exact fractions".to_owned());
    Ok(None)
}
