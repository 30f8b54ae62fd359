//! The library's errors as Python's exceptions.

use num_bigint::{BigInt, Sign};
use pyo3::{PyErr, import_exception};
use wtate::output::Render;
use wtate::{ErrorKind, Unfinished};

use crate::report::Report;

import_exception!(wtate._errors, FalseAssertionError);
import_exception!(wtate._errors, InputError);
import_exception!(wtate._errors, InternalError);
import_exception!(wtate._errors, LimitError);
import_exception!(wtate._errors, TimeLimitError);

pub type Result<T> = std::result::Result<T, Failure>;

/// An error that needs no interpreter, so any thread can make one.
pub struct Failure {
    pub kind: ErrorKind,
    pub message: String,
    /// The part of the result that was finished.
    pub finished: Option<Box<Report>>,
}

impl Failure {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Failure { kind, message: message.into(), finished: None }
    }

    /// The error of a stopped run, with what that had finished.
    pub fn keeping<T: Render + Send + Sync + 'static>(stop: Unfinished<T>, subject: &str) -> Self {
        let finished = stop.finished.map(|part| Box::new(Report::new(*part, subject).partial()));
        Failure { finished, ..stop.error.into() }
    }

    pub fn input(message: impl Into<String>) -> Self {
        Failure::new(ErrorKind::Input, message)
    }
}

impl<E: Into<wtate::Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        let error = error.into();
        Failure::new(error.kind(), error.to_string())
    }
}

impl From<Failure> for PyErr {
    fn from(Failure { kind, message, .. }: Failure) -> Self {
        match kind {
            ErrorKind::Input => InputError::new_err(message),
            ErrorKind::Limit => LimitError::new_err(message),
            ErrorKind::Assertion => FalseAssertionError::new_err(message),
            _ => InternalError::new_err(message),
        }
    }
}

/// One of Python's integers in a machine type. `what` names it for the message.
pub fn narrow<T: TryFrom<BigInt>>(value: &BigInt, what: &str) -> Result<T> {
    T::try_from(value.clone()).map_err(|_| {
        if value.sign() == Sign::Minus && T::try_from(BigInt::from(-1)).is_err() {
            Failure::input(format!("{what} cannot be negative, but one is {value}"))
        } else {
            Failure::new(ErrorKind::Limit, format!("{value} is past the limit on {what}"))
        }
    })
}
