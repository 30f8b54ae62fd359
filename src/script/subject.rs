//! What an input is about.

use std::sync::OnceLock;

use crate::any::module::{AnyModule, AnySheaf};
use crate::memo::cached;
use crate::modular::suggest_prime;
use crate::{
    BoxTable, Context, Field, Grading, Module, Options, Place, QuotientRing, Result, Ring, Table, TableSeries,
    Unfinished, Window,
};

/// The module or the sheaf that an input defines. A sheaf is not made into a module until that is asked for, which lets
/// its cohomology come from a complex of line bundles.
///
/// The subject of a script is its last statement whose value is a module, a sheaf, an ideal I (meaning S/I), a ring or a
/// variety (meaning its structure sheaf). [`ReadOptions::topic`](crate::ReadOptions::topic) and
/// [`ReadOptions::of`](crate::ReadOptions::of) choose otherwise.
///
/// ```
/// use wtate::{Options, ReadOptions, Subject};
/// let script = "X = Proj(ZZ/32003[a..e]/(a^5 + b^5 + c^5 + d^5 + e^5)); T = tangentSheaf X";
/// let subject = Subject::read(script.as_bytes(), &ReadOptions::default())?;
/// assert_eq!(subject.cohomology_with(0..=0, &Options::default())?.row(1), [101]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subject {
    pub(super) held: Held,
    pub(super) description: String,
    pub(super) notes: Vec<String>,
    /// The statement that defines it.
    pub(super) place: Option<Place>,
    pub(super) has_random_forms: bool,
    /// Its family, if it was read as a member of one.
    pub(super) origin: Option<super::session::Origin>,
}

#[derive(Clone, Debug)]
pub(super) enum Held {
    Module(AnyModule),
    /// With its module, once that has been made.
    Sheaf(AnySheaf, OnceLock<AnyModule>),
}

/// Runs an expression on the module or the sheaf, over either field.
macro_rules! with_held {
    ($subject:expr, $held:ident => $body:expr) => {
        match &$subject.held {
            Held::Module(AnyModule::Prime($held) | AnyModule::Galois($held)) => $body,
            Held::Module(AnyModule::Rational($held)) => $body,
            Held::Sheaf(AnySheaf::Prime($held) | AnySheaf::Galois($held), _) => $body,
            Held::Sheaf(AnySheaf::Rational($held), _) => $body,
        }
    };
}

impl Subject {
    /// A module as a subject, with what results should call it.
    pub fn of_module(module: AnyModule, description: &str) -> Self {
        Subject::holding(Held::Module(module), description)
    }

    fn holding(held: Held, description: &str) -> Self {
        let description = description.into();
        Subject { held, description, notes: Vec::new(), place: None, has_random_forms: false, origin: None }
    }

    pub(crate) fn of_sheaf(sheaf: AnySheaf, description: &str) -> Self {
        Subject::holding(Held::Sheaf(sheaf, OnceLock::new()), description)
    }

    /// What was taken as the subject, such as "S/I" or "the module M".
    pub fn description(&self) -> &str {
        &self.description
    }

    /// One line for each statement that was skipped, and one if the script asks about other objects.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The subject as a sheaf.
    pub fn sheaf(&self) -> AnySheaf {
        match &self.held {
            Held::Module(AnyModule::Prime(module) | AnyModule::Galois(module)) => crate::Sheaf::from(module).into(),
            Held::Module(AnyModule::Rational(module)) => AnySheaf::Rational(module.into()),
            Held::Sheaf(sheaf, _) => sheaf.clone(),
        }
    }

    /// The subject as a module over the polynomial ring. It is made on the first call, and kept.
    ///
    /// ```
    /// use wtate::{Context, Options, ReadOptions, Subject};
    /// let subject = Subject::read(b"cotangentSheaf Proj(QQ[x, y, z])", &ReadOptions::default())?;
    /// assert!(subject.known_module().is_none() && subject.ambient().weights() == [1, 1, 1]);
    /// assert_eq!(subject.module(&Context::default())?.betti_with(&Options::default())?.regularity(), Some(2));
    /// assert!(subject.known_module().is_some());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn module(&self, context: &Context) -> Result<&AnyModule> {
        match &self.held {
            Held::Module(module) => Ok(module),
            Held::Sheaf(sheaf, made) => cached(made, || module_of(sheaf, self.place.as_ref(), context)),
        }
    }

    /// The module, if it was given or [has been made](Self::module).
    pub fn known_module(&self) -> Option<&AnyModule> {
        match &self.held {
            Held::Module(module) => Some(module),
            Held::Sheaf(_, made) => made.get(),
        }
    }

    /// [`Self::module`], for a caller who is done with the subject.
    pub fn into_module(self, context: &Context) -> Result<AnyModule> {
        match self.held {
            Held::Module(module) => Ok(module),
            Held::Sheaf(sheaf, made) => {
                made.into_inner().map_or_else(|| module_of(&sheaf, self.place.as_ref(), context), Ok)
            }
        }
    }

    /// The polynomial ring S, as the free module of rank 1. This does not make [the subject's module](Self::module).
    pub fn ambient(&self) -> AnyModule {
        match &self.held {
            Held::Module(AnyModule::Prime(module) | AnyModule::Galois(module)) => as_module(module.ring()),
            Held::Module(AnyModule::Rational(module)) => as_module(module.ring()),
            Held::Sheaf(AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf), _) => as_module(sheaf.ring().ambient()),
            Held::Sheaf(AnySheaf::Rational(sheaf), _) => as_module(sheaf.ring().ambient()),
        }
    }

    /// The grading of the ring.
    pub fn grading(&self) -> &Grading {
        match &self.held {
            Held::Module(AnyModule::Prime(module) | AnyModule::Galois(module)) => module.ring().grading(),
            Held::Module(AnyModule::Rational(module)) => module.ring().grading(),
            Held::Sheaf(AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf), _) => sheaf.ring().ambient().grading(),
            Held::Sheaf(AnySheaf::Rational(sheaf), _) => sheaf.ring().ambient().grading(),
        }
    }

    /// See [`Sheaf::cohomology_with`](crate::Sheaf::cohomology_with).
    pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
        self.table(window.into(), options)
    }

    /// It is not generic, so that a caller's crate does not compile the engines again.
    fn table(&self, window: Window, options: &Options) -> Result<Table, Unfinished> {
        with_held!(self, held => held.cohomology_with(window, options))
    }

    /// See [`Sheaf::cohomology_box_with`](crate::Sheaf::cohomology_box_with).
    pub fn cohomology_box_with(&self, twists: &[std::ops::RangeInclusive<i64>], options: &Options) -> Result<BoxTable> {
        with_held!(self, held => held.cohomology_box_with(twists, options))
    }

    /// See [`Sheaf::cohomology_series`](crate::Sheaf::cohomology_series).
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        with_held!(self, held => held.cohomology_series(options))
    }
}

fn as_module<F: Field>(ring: &Ring<F>) -> AnyModule
where
    Module<F>: Into<AnyModule>,
{
    QuotientRing::from(ring).to_module().into()
}

/// An error points to the statement that defines the sheaf.
fn module_of(sheaf: &AnySheaf, place: Option<&Place>, context: &Context) -> Result<AnyModule> {
    let made = match sheaf {
        AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf) => sheaf.to_module(context).map(AnyModule::from),
        AnySheaf::Rational(sheaf) => {
            sheaf.to_module(context).map(AnyModule::Rational).map_err(|error| suggest_prime(error, context))
        }
    };
    made.map_err(|error| match place {
        Some(place) => error.at(|| place.clone()),
        None => error,
    })
}
