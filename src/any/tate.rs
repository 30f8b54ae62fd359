//! Tate resolutions over a field that is known at run time.

use std::ops::RangeInclusive;

use super::AnySheaf;
use crate::output::{self, Format, Render, Style};
use crate::{Context, Error, FiniteField, Options, Rationals, Result, TateBox, TateSummand, Unfinished};

/// A [`TateBox`] over a field that is known only at run time.
///
/// ```
/// use wtate::{Options, ReadOptions, Subject};
/// let line = Subject::read(b"S = ZZ/101[x, y]; S^1", &ReadOptions::default())?.sheaf();
/// let tate = line.tate_box_with(&[-3..=1], &Options::default())?;
/// assert_eq!(Vec::from_iter(tate.summands().iter().map(|summand| summand.generators.len())), [2, 1, 1, 2]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnyTateBox {
    /// Over ZZ/p or GF(q).
    Finite(TateBox<FiniteField>),
    /// Over QQ.
    Rational(TateBox<Rationals>),
}

macro_rules! with_box {
    ($any:expr, $tate:ident => $body:expr) => {
        match $any {
            AnyTateBox::Finite($tate) => $body,
            AnyTateBox::Rational($tate) => $body,
        }
    };
}

impl AnySheaf {
    /// See [`Sheaf::tate_box_with`](crate::Sheaf::tate_box_with).
    pub fn tate_box_with(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<AnyTateBox, Unfinished> {
        match self {
            AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf) => {
                sheaf.tate_box_with(twists, options).map(AnyTateBox::Finite)
            }
            AnySheaf::Rational(sheaf) => sheaf.tate_box_with(twists, options).map(AnyTateBox::Rational),
        }
    }

    /// See [`Sheaf::tate_strands_with`](crate::Sheaf::tate_strands_with).
    pub fn tate_strands_with(
        &self,
        twists: &[RangeInclusive<i64>],
        options: &Options,
    ) -> Result<AnyTateBox, Unfinished> {
        match self {
            AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf) => {
                sheaf.tate_strands_with(twists, options).map(AnyTateBox::Finite)
            }
            AnySheaf::Rational(sheaf) => sheaf.tate_strands_with(twists, options).map(AnyTateBox::Rational),
        }
    }
}

impl AnyTateBox {
    /// See [`TateBox::twists`].
    pub fn twists(&self) -> &[RangeInclusive<i64>] {
        with_box!(self, tate => tate.twists())
    }

    /// See [`TateBox::exact_twists`].
    pub fn exact_twists(&self) -> Vec<RangeInclusive<i64>> {
        with_box!(self, tate => tate.exact_twists())
    }

    /// See [`TateBox::summands`].
    pub fn summands(&self) -> &[TateSummand] {
        with_box!(self, tate => tate.summands())
    }

    /// See [`TateBox::restricted`].
    pub fn restricted(&self, twists: &[RangeInclusive<i64>]) -> Result<Self> {
        match self {
            AnyTateBox::Finite(tate) => tate.restricted(twists).map(AnyTateBox::Finite),
            AnyTateBox::Rational(tate) => tate.restricted(twists).map(AnyTateBox::Rational),
        }
    }

    /// See [`output::export_box`].
    pub fn export<E: From<Error>>(
        &self,
        context: &Context,
        mut write: impl FnMut(&str, &[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        // The caller's error is set aside, so that the export is compiled once for each field.
        let mut failure = None;
        let outcome = self.export_to(context, &mut |name, contents| {
            write(name, contents)
                .map_err(|error| failure = Some(error))
                .map_err(|()| Error::input("a file was not written"))
        });
        failure.map_or(outcome.map_err(E::from), Err)
    }

    fn export_to(&self, context: &Context, write: &mut dyn FnMut(&str, &[u8]) -> Result<()>) -> Result<()> {
        with_box!(self, tate => output::export_box(tate, context, write))
    }
}

impl output::sealed::Sealed for AnyTateBox {}

impl Render for AnyTateBox {
    fn render(&self, format: Format, style: &Style) -> Result<String> {
        with_box!(self, tate => tate.render(format, style))
    }
}
