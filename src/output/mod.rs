//! Results as text, JSON, CSV, LaTeX, Macaulay2 source and SVG. `docs/command-line.md` lists the keys and columns.
//!
//! ```
//! use wtate::output::{Format, Render, Style};
//! use wtate::{Rationals, Ring};
//! let table = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?.cohomology(-2..=2)?;
//! let text = table.render(Format::Text, &Style::default().subject("O_C"))?;
//! assert!(text.contains("h^1:  4  2 1 . ."));
//! # Ok::<(), wtate::Error>(())
//! ```

mod betti;
mod boxes;
mod chambers;
mod export;
mod groebner;
mod hodge;
mod latex;
mod page;
mod rank;
mod report;
pub(crate) mod run;
mod series;
mod svg;
mod table;
mod tate;
mod text;
mod value;

use std::fmt;
use std::str::FromStr;

pub use betti::Regularity;
pub use export::export;
pub use groebner::Groebner;
pub use rank::Rank;
pub use series::Hilbert;

use crate::{Betti, BoxTable, Error, Field, Hodge, Result, Table, TableSeries, TateResolution};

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
#[derive(Clone, Debug, Default)]
pub struct Style {
    subject: Option<String>,
    width: Option<usize>,
    partial: bool,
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

/// A result that can be written in each [`Format`]. The trait is sealed.
///
/// [`Table`], [`BoxTable`], [`TableSeries`], [`Betti`], [`Hodge`] and [`TateResolution`] also display as text.
pub trait Render: sealed::Sealed {
    /// The result as a string that ends in a line break.
    ///
    /// Fails for [`Format::Svg`] if the result has no picture, or is too large for one.
    fn render(&self, format: Format, style: &Style) -> Result<String>;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! render_as_report {
    ($($result:ty $(where $field:ident)?),*) => {$(
        impl $(<$field: Field>)? sealed::Sealed for $result {}

        impl $(<$field: Field>)? Render for $result {
            fn render(&self, format: Format, style: &Style) -> Result<String> {
                report::render(self, format, style)
            }
        }
    )*};
}

render_as_report!(Table, BoxTable, TableSeries, Betti, Hodge, TateResolution<F> where F, Regularity<'_>, Hilbert, Rank);
render_as_report!(Groebner);

macro_rules! display_as_text {
    ($($result:ident $(<$field:ident>)?),*) => {$(
        /// The text format, without its last line break.
        impl $(<$field: Field>)? fmt::Display for $result $(<$field>)? {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(self.render(Format::Text, &Style::default()).map_err(|_| fmt::Error)?.trim_end())
            }
        }
    )*};
}

display_as_text!(Table, BoxTable, TableSeries, Betti, Hodge, TateResolution<F>);
