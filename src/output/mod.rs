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
mod describe;
mod escape;
mod export;
mod format;
mod groebner;
mod hodge;
mod latex;
mod page;
mod plan;
mod rank;
mod report;
pub(crate) mod run;
mod series;
mod svg;
mod table;
mod tate;
mod tate_pictures;
mod text;
mod value;

use std::fmt;

pub use betti::Regularity;
pub use export::{export, export_box};
pub use format::{Format, Style};
pub use groebner::Groebner;
pub use rank::Rank;
pub use series::Hilbert;

use crate::{
    Betti, BettiPlan, BoxTable, Description, Field, Hodge, Result, Table, TableSeries, TateBox, TateResolution,
};

/// A result that can be written in each [`Format`]. The trait is sealed.
///
/// [`Table`], [`BoxTable`], [`TableSeries`], [`Betti`], [`Hodge`], [`Description`], [`TateBox`] and [`TateResolution`]
/// also display as text.
pub trait Render: sealed::Sealed {
    /// The result as a string that ends in a line break.
    ///
    /// Fails for [`Format::Svg`] if the result has no picture, or is too large for one.
    fn render(&self, format: Format, style: &Style) -> Result<String>;
}

pub(crate) mod sealed {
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

render_as_report!(Table, BoxTable, TableSeries, Betti, Hodge, TateBox<F> where F, Regularity<'_>, Hilbert, Rank);
render_as_report!(Groebner, BettiPlan, Description);

impl<F: Field> sealed::Sealed for TateResolution<F> {}

impl<F: Field> Render for TateResolution<F> {
    fn render(&self, format: Format, style: &Style) -> Result<String> {
        self.as_box().render(format, style)
    }
}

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

display_as_text!(Table, BoxTable, TableSeries, Betti, BettiPlan, Hodge, Description, TateBox<F>, TateResolution<F>);
