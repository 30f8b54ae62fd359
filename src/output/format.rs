//! What a caller chooses: the format, and the style.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result};

/// A way to write a result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Aligned plain text, for people. Its layout may change.
    #[default]
    Text,
    /// One JSON object. Integers of any size are JSON numbers.
    Json,
    /// A header line and one record per line.
    Csv,
    /// A fragment for the body of a LaTeX document. It needs no package.
    Latex,
    /// Macaulay2 source whose value is the result.
    Macaulay2,
    /// A picture, for tables and Tate resolutions.
    Svg,
}

impl Format {
    const ALL: [Format; 6] = [Format::Text, Format::Json, Format::Csv, Format::Latex, Format::Macaulay2, Format::Svg];
}

impl fmt::Display for Format {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Format::Text => "text",
            Format::Json => "json",
            Format::Csv => "csv",
            Format::Latex => "latex",
            Format::Macaulay2 => "m2",
            Format::Svg => "svg",
        })
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Format::ALL.into_iter().find(|format| format.to_string() == name).ok_or_else(|| {
            Error::input(format!("there is no format {name:?}: choose text, json, csv, latex, m2 or svg"))
        })
    }
}

/// What a result cannot know about itself.
///
/// ```
/// use wtate::output::{Render, Style};
/// use wtate::{Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let json = curve.cohomology(0..=0)?.render("json".parse()?, &Style::default().subject("O_C").partial(true))?;
/// assert!(json.contains("\"subject\": \"O_C\"") && json.contains("\"partial\": true"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Style {
    pub(super) subject: Option<String>,
    pub(super) width: Option<usize>,
    pub(super) partial: bool,
}

impl Style {
    /// Names the module or the matrix. Any text is safe in every format.
    #[must_use]
    pub fn subject(self, subject: impl Into<String>) -> Self {
        Style { subject: Some(subject.into()), ..self }
    }

    /// Folds text tables that are wider than this many characters.
    #[must_use]
    pub fn width(self, width: usize) -> Self {
        Style { width: Some(width), ..self }
    }

    /// Marks the result as the part that a stopped run finished.
    #[must_use]
    pub fn partial(self, partial: bool) -> Self {
        Style { partial, ..self }
    }
}
