//! The one error type of the library.

use std::fmt;

use wtate_kernels::{Error as KernelError, Stop, StopReason};

/// The result of anything in wtate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Whose fault an [`Error`] is. The command line turns this into its exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or has no meaning.
    Input,
    /// The input is past a fixed limit, or the run is past its time or memory.
    Limit,
    /// The caller cancelled the run.
    Cancelled,
    /// One of wtate's own checks failed. This is a bug.
    Internal,
    /// An `assert` of a script is false.
    Assertion,
}

/// A place in a source text.
///
/// ```
/// use wtate::{Input, ReadOptions};
/// let error = Input::read(b"S = QQ[x, y]\nideal(x + z)", &ReadOptions::default().file("line.m2")).unwrap_err();
/// let place = error.place().unwrap();
/// assert_eq!((place.file.as_str(), place.line, place.column), ("line.m2", 2, 11));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The name of the file.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    /// How many characters of the line are at fault.
    pub width: usize,
    /// The text of the line.
    pub text: String,
}

/// What went wrong, where, and how to mend it.
///
/// ```
/// use wtate::{ErrorKind, Rationals, Ring};
/// let error = Ring::new(Rationals, [1, 0]).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Input);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    place: Option<Place>,
    help: Option<String>,
    is_raised: bool,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Error(Box::new(Details { kind, message: message.into(), place: None, help: None, is_raised: false }))
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Error::new(ErrorKind::Input, message)
    }

    /// An error that Macaulay2 would raise too. A script's `try` catches these, and never one of wtate's refusals.
    pub(crate) fn raised(message: impl Into<String>) -> Self {
        let mut error = Error::input(message);
        error.0.is_raised = true;
        error
    }

    pub(crate) fn is_raised(&self) -> bool {
        self.0.is_raised || self.kind() == ErrorKind::Assertion
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Error::new(ErrorKind::Limit, message)
    }

    pub(crate) fn internal(message: impl fmt::Display) -> Self {
        Error::new(ErrorKind::Internal, format!("{message}; this is a bug in wtate"))
    }

    /// Sets the place, unless a more precise one is known already.
    pub(crate) fn at(mut self, place: impl FnOnce() -> Place) -> Self {
        self.0.place.get_or_insert_with(place);
        self
    }

    pub(crate) fn without_place(mut self) -> Self {
        self.0.place = None;
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without place or advice.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where in the input the cause lies, if it lies in one place.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    /// How to mend it, if wtate can tell.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = self.place() {
            write!(out, "{}:{}:{}: ", place.file, place.line, place.column)?;
        }
        out.write_str(self.message())?;
        self.help().map_or(Ok(()), |help| write!(out, "\nhelp: {help}"))
    }
}

impl std::error::Error for Error {}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        let kind = if stop.reason == StopReason::Cancelled { ErrorKind::Cancelled } else { ErrorKind::Limit };
        Error::new(kind, stop.to_string())
    }
}

impl From<KernelError> for Error {
    fn from(error: KernelError) -> Self {
        match error {
            KernelError::Stopped(stop) => stop.into(),
            KernelError::Limit(_) | KernelError::ModulusTooLarge(_) => Error::limit(error.to_string()),
            other => Error::input(other.to_string()),
        }
    }
}

/// Returns `Ok(None)` from the function unless the result holds a value.
macro_rules! found {
    ($result:expr) => {
        match $result? {
            Some(value) => value,
            None => return Ok(None),
        }
    };
}
pub(crate) use found;
