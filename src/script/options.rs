//! How to read an input.

use super::values::AnyField;
use crate::Context;

/// What will be asked about a subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// As `HH^i` and `cohomologyTable` ask.
    Cohomology,
    /// As `betti`, `minimalBetti` and `res` ask.
    Betti,
    /// As `regularity` asks.
    Regularity,
    /// As `hilbertSeries`, `hilbertPolynomial`, `hilbertFunction` and `poincare` ask.
    Hilbert,
    /// As `hh^(p,q)` asks.
    Hodge,
}

/// How to read a [`Script`](crate::Script), a [`Subject`](crate::Subject) or an [`Input`](crate::Input).
///
/// ```
/// use wtate::{ReadOptions, Subject, Topic};
/// let script = b"S = QQ[x, y]; I = ideal x; J = ideal y; betti res I";
/// let subject = |options: ReadOptions| Subject::read(script, &options);
/// assert_eq!(subject(ReadOptions::default())?.description(), "S/J");
/// assert_eq!(subject(ReadOptions::default().topic(Topic::Betti))?.description(), "S/I");
/// assert_eq!(subject(ReadOptions::default().of("S"))?.description(), "the ring S");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub(crate) file: Option<String>,
    pub(crate) field: Option<AnyField>,
    pub(crate) of: Option<String>,
    pub(crate) topic: Option<Topic>,
    pub(crate) seed: u64,
    pub(crate) context: Context,
    /// For a member of the family that the random forms span: their density and their seed.
    pub(crate) member: Option<(super::session::Density, u64)>,
}

impl ReadOptions {
    /// The name of the file, for messages.
    #[must_use]
    pub fn file(self, name: impl Into<String>) -> Self {
        ReadOptions { file: Some(name.into()), ..self }
    }

    /// Reads the numbers of the source in this field, whichever field the source names.
    #[must_use]
    pub fn field(self, field: AnyField) -> Self {
        ReadOptions { field: Some(field), ..self }
    }

    /// Takes the value of this name or expression as the subject, instead of the last one.
    #[must_use]
    pub fn of(self, name: impl Into<String>) -> Self {
        ReadOptions { of: Some(name.into()), ..self }
    }

    /// If the script ends in a question on this topic, takes what that asks about as the subject.
    #[must_use]
    pub fn topic(self, topic: Topic) -> Self {
        ReadOptions { topic: Some(topic), ..self }
    }

    /// The seed of `random`, until the script sets its own. The default is 0.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        ReadOptions { seed, ..self }
    }

    /// Limits, cancellation and progress for the constructions in the script.
    #[must_use]
    pub fn context(self, context: Context) -> Self {
        ReadOptions { context, ..self }
    }

    pub(crate) fn name(&self) -> &str {
        self.file.as_deref().unwrap_or("<input>")
    }
}
