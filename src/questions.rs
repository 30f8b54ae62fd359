//! Each question has one name, whether it is put to a module, a subquotient, a ring, an ideal or a sheaf.
//!
//! A ring stands for itself as a module, an ideal I of R for R/I, and a sheaf for its module. All are read over the
//! polynomial ring S, and their sheaves on its space.

use std::ops::RangeInclusive;

use crate::{
    Betti, BoxTable, Context, Corner, Description, Field, Hodge, Ideal, Module, MultigradedSeries, Options,
    QuotientRing, Result, Series, Sheaf, Subquotient, Table, TableSeries, TateResolution, Unfinished, Window,
};

/// What stands for a module and for a sheaf.
trait Subject<F: Field> {
    /// Its module. To verify a result, that is made afresh.
    fn as_module(&self, options: &Options) -> Result<Subquotient<F>>;

    fn over_ambient(&self, options: &Options) -> Result<Module<F>> {
        self.as_module(options)?.to_module(&options.context)
    }

    fn as_sheaf(&self) -> Result<Sheaf<F>> {
        self.as_module(&Options::default()).map(Sheaf::from)
    }
}

impl<F: Field> Subject<F> for Subquotient<F> {
    fn as_module(&self, options: &Options) -> Result<Subquotient<F>> {
        Ok(self.asked_with(options))
    }
}

impl<F: Field> Subject<F> for QuotientRing<F> {
    fn as_module(&self, options: &Options) -> Result<Subquotient<F>> {
        Subquotient::from(&self.to_module()).as_module(options)
    }
}

impl<F: Field> Subject<F> for Ideal<F> {
    fn as_module(&self, options: &Options) -> Result<Subquotient<F>> {
        self.comodule().as_module(options)
    }
}

impl<F: Field> Subject<F> for Sheaf<F> {
    fn as_module(&self, options: &Options) -> Result<Subquotient<F>> {
        self.asked_with(options).module(&options.context).cloned()
    }
}

/// The questions that a [`Subquotient`] answers itself.
macro_rules! as_subquotient {
    ($($subject:ident, $what:literal;)*) => {$(
        impl<F: Field> $subject<F> {
            #[doc = concat!("[`Module::betti_with`] of ", $what, ".")]
            pub fn betti_with(&self, options: &Options) -> Result<Betti> {
                self.as_module(options)?.betti_with(options)
            }

            #[doc = concat!("[`Module::dimension`] of ", $what, ".")]
            pub fn dimension(&self, context: &Context) -> Result<Option<usize>> {
                self.as_module(&Options::default().context(context.clone()))?.dimension(context)
            }
        }
    )*};
}

macro_rules! as_module {
    ($($subject:ident, $what:literal;)*) => {$(
        impl<F: Field> $subject<F> {
            #[doc = concat!("[`Module::hilbert_series`] of ", $what, ".")]
            pub fn hilbert_series(&self) -> Result<Series> {
                self.hilbert_series_with(&Options::default())
            }

            #[doc = concat!("[`Module::hilbert_series_with`] of ", $what, ".")]
            pub fn hilbert_series_with(&self, options: &Options) -> Result<Series> {
                self.as_module(options)?.series(&options.context)
            }

            #[doc = concat!("[`Module::multigraded_series`] of ", $what, ".")]
            pub fn multigraded_series(&self, options: &Options) -> Result<MultigradedSeries> {
                self.over_ambient(options)?.multigraded_series(options)
            }

            #[doc = concat!("[`Module::betti`] of ", $what, ".")]
            pub fn betti(&self) -> Result<Betti> {
                self.betti_with(&Options::default())
            }

            #[doc = concat!("[`Module::betti_in`] of ", $what, ".")]
            pub fn betti_in(&self, corner: Corner, options: &Options) -> Result<Betti> {
                if corner == Corner::default() {
                    return self.betti_with(options);
                }
                self.over_ambient(options)?.betti_in(corner, options)
            }

            #[doc = concat!("[`Module::regularity`] of ", $what, ".")]
            pub fn regularity(&self) -> Result<Option<i64>> {
                let module = self.as_module(&Options::default())?;
                module.ring().ambient().grading().require_weighted("regularity")?;
                Ok(module.betti()?.regularity())
            }

            #[doc = concat!("[`Module::tate_resolution`] of ", $what, ".")]
            pub fn tate_resolution(&self, window: impl Into<Window>) -> Result<TateResolution<F>> {
                Ok(self.tate_resolution_with(window, &Options::default())?)
            }

            #[doc = concat!("[`Module::tate_resolution_with`] of ", $what, ".")]
            pub fn tate_resolution_with(
                &self,
                window: impl Into<Window>,
                options: &Options,
            ) -> Result<TateResolution<F>, Unfinished> {
                self.over_ambient(options)?.tate_resolution_with(window, options)
            }

            #[doc = concat!("[`Module::describe`] of ", $what, ".")]
            pub fn describe(&self) -> Result<Description> {
                Ok(self.describe_with(&Options::default())?)
            }

            #[doc = concat!("[`Module::describe_with`] of ", $what, ".")]
            pub fn describe_with(&self, options: &Options) -> Result<Description, Unfinished<Description>> {
                self.over_ambient(options)?.describe_with(options)
            }

            #[doc = concat!("[`Module::hodge`] of ", $what, ".")]
            pub fn hodge(&self) -> Result<Hodge> {
                self.hodge_with(&Options::default())
            }

            #[doc = concat!("[`Module::hodge_with`] of ", $what, ".")]
            pub fn hodge_with(&self, options: &Options) -> Result<Hodge> {
                self.over_ambient(options)?.hodge_with(options)
            }

            #[doc = concat!("[`Module::orbifold_hodge`] of ", $what, ".")]
            pub fn orbifold_hodge(&self) -> Result<Hodge> {
                self.orbifold_hodge_with(&Options::default())
            }

            #[doc = concat!("[`Module::orbifold_hodge_with`] of ", $what, ".")]
            pub fn orbifold_hodge_with(&self, options: &Options) -> Result<Hodge> {
                self.over_ambient(options)?.orbifold_hodge_with(options)
            }
        }
    )*};
}

macro_rules! as_sheaf {
    ($($subject:ident, $what:literal;)*) => {$(
        impl<F: Field> $subject<F> {
            #[doc = concat!("[`Sheaf::cohomology`] of ", $what, ".")]
            pub fn cohomology(&self, window: impl Into<Window>) -> Result<Table> {
                self.as_sheaf()?.cohomology(window)
            }

            #[doc = concat!("[`Sheaf::cohomology_with`] of ", $what, ".")]
            pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
                self.as_sheaf()?.cohomology_with(window, options)
            }

            #[doc = concat!("[`Sheaf::cohomology_series`] of ", $what, ".")]
            pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
                self.as_sheaf()?.cohomology_series(options)
            }

            #[doc = concat!("[`Sheaf::cohomology_box`] of ", $what, ".")]
            pub fn cohomology_box(&self, twists: &[RangeInclusive<i64>]) -> Result<BoxTable> {
                self.as_sheaf()?.cohomology_box(twists)
            }

            #[doc = concat!("[`Sheaf::cohomology_box_with`] of ", $what, ".")]
            pub fn cohomology_box_with(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<BoxTable> {
                self.as_sheaf()?.cohomology_box_with(twists, options)
            }
        }
    )*};
}

as_subquotient! {
    QuotientRing, "R over S";
    Ideal, "R/I over S";
    Sheaf, "its module over S";
}

as_module! {
    Subquotient, "this module over S";
    QuotientRing, "R over S";
    Ideal, "R/I over S";
    Sheaf, "its module over S";
}

as_sheaf! {
    Subquotient, "its sheaf";
    QuotientRing, "the structure sheaf of Proj R";
    Ideal, "the structure sheaf of Proj R/I";
}
