//! Why an operation gave no result.

use crate::Stop;

/// Bad input, a size limit, or a computation stopped by its [`Context`](crate::Context).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The modulus of a prime field is not prime.
    #[error("the modulus {0} is not prime")]
    NotPrime(u64),
    /// The modulus of a prime field is 2^63 or more.
    #[error("the modulus {0} is too large: the limit is 2^63")]
    ModulusTooLarge(u64),
    /// There is no finite field with the given size or polynomial, or wtate does not know its polynomial.
    #[error("{0}")]
    Field(String),
    /// An index lies outside its matrix, or the shapes of the arguments do not fit together.
    #[error("{0}")]
    Shape(String),
    /// A file is malformed.
    #[error("{line}:{column}: {cause}")]
    #[non_exhaustive]
    Syntax {
        /// The line, from 1.
        line: usize,
        /// The character in that line, from 1.
        column: usize,
        /// What is wrong there.
        cause: String,
    },
    /// The input is well formed but larger than a documented limit.
    #[error("{0}")]
    Limit(String),
    /// The context stopped the computation.
    #[error(transparent)]
    Stopped(#[from] Stop),
}
