//! What the Gröbner basis of a module gives at once: its Hilbert series and its graded pieces.

use std::sync::Arc;

use wtate_kernels::Field;

use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::modular::{Driver, Flat, Primes};
use crate::polynomial::Degree;
use crate::{Context, GroebnerBasis, Module, MultigradedSeries, Options, Pieces, Reduction, Result, Series};

#[derive(PartialEq)]
struct Multigraded;

impl<F: Field> Module<F> {
    /// The reduced Gröbner basis of the columns of the presentation.
    #[inline(never)]
    pub fn groebner_basis(&self, context: &Context) -> Result<GroebnerBasis<F>> {
        match self.ring().chosen_order() {
            Some(order) => self.span()?.basis_in(order, i64::MAX, context).map(GroebnerBasis),
            None => self.span()?.reduced_basis(self.presentation(), context).map(GroebnerBasis),
        }
    }

    /// The graded pieces, from a Gröbner basis in weighted reverse lexicographic order.
    #[inline(never)]
    pub fn pieces(&self, context: &Context) -> Result<Pieces<F>> {
        Ok(Pieces::new(Arc::unwrap_or_clone(self.span()?.reduced_basis(self.presentation(), context)?)))
    }

    /// The reduced Gröbner basis over the ring with its variables in the best order.
    pub(crate) fn ordered_basis(&self, options: &Options) -> Result<Arc<Basis<F>>> {
        self.span()?.ordered_basis(self.presentation(), options)
    }

    /// The polynomials Σ β_{i,d} t^d of a module without unit entries, if the Buchsbaum–Rim complex is shown to resolve it.
    pub(crate) fn buchsbaum_rim(&self, options: &Options) -> Result<Option<Vec<Laurent<Degree>>>> {
        self.span()?.buchsbaum_rim(self.presentation(), options)
    }

    /// The Hilbert series Σ dim M_d · t^d, with one factor in the denominator for each variable.
    pub fn hilbert_series(&self) -> Result<Series> {
        self.hilbert_series_with(&Options::default())
    }

    /// The Hilbert series, under a context and other options. It is always proved.
    #[inline(never)]
    pub fn hilbert_series_with(&self, options: &Options) -> Result<Series> {
        let context = &options.context;
        context.check()?;
        let asked = self.asked_with(options);
        let pruned = asked.without_units(context)?;
        let series = match takes_shortcuts(options) {
            true => pruned.span()?.series(context)?,
            false => pruned.ordered_basis(options)?.hilbert_series(context)?,
        };
        asked.span()?.set_numerator(series.laurent().clone());
        Ok(series)
    }

    /// The Hilbert series in Z^r, which also gives the Hilbert function. It is always proved.
    #[inline(never)]
    pub fn multigraded_series(&self, options: &Options) -> Result<MultigradedSeries> {
        self.span()?.memo().answer(Multigraded, options, || {
            let numerator = self.asked_with(options).without_units(&options.context)?.multigraded_numerator(options)?;
            Ok(MultigradedSeries::new(numerator, self.ring().grading()))
        })
    }

    fn multigraded_numerator(&self, options: &Options) -> Result<Laurent<Degree>> {
        let context = &options.context;
        if let Some(levels) = self.buchsbaum_rim(options)? {
            return Ok(Laurent::alternating_sum(&levels));
        }
        // No piece is smaller modulo a prime. So if the series in the heft is the same there, that in Z^r is too.
        if takes_shortcuts(options)
            && let Some(reduced) = Driver::new(Flat(self.span()?, context), Primes::Large).first()?
        {
            return reduced.any_basis(&reduced.matrix(context)?, options)?.multigraded_numerator(context);
        }
        self.span()?.any_basis(self.presentation(), options)?.multigraded_numerator(context)
    }

    /// The Krull dimension. The zero module has none.
    pub fn dimension(&self, context: &Context) -> Result<Option<usize>> {
        Ok(self.hilbert_series_with(&Options::default().context(context.clone()))?.dimension())
    }
}

/// Whether a series may come from anything but a Gröbner basis over the module's own field.
fn takes_shortcuts(options: &Options) -> bool {
    options.allows(Reduction::Modular) && options.allows(Reduction::CohenMacaulay)
}
