//! The Hilbert series of a module, by its fastest proved route.

use wtate_kernels::Field;

use super::buchsbaum_rim;
use crate::betti::Lifting;
use crate::groebner::{Basis, ordered_basis, presentation_of};
use crate::hilbert::Laurent;
use crate::modular::modulo_primes;
use crate::polynomial::Degree;
use crate::{Context, Module, MultigradedSeries, Options, PrimeField, Result, Series};

impl<F: Field> Module<F> {
    /// The Hilbert series Σ dim M_d · t^d, with one factor in the denominator for each variable.
    pub fn hilbert_series(&self) -> Result<Series> {
        self.hilbert_series_with(&Options::default())
    }

    /// The Hilbert series, under a context and other options. It is always proved.
    #[inline(never)]
    pub fn hilbert_series_with(&self, options: &Options) -> Result<Series> {
        let numerator = self.hilbert_numerator(options, by_heft, by_heft, Laurent::by_heft)?;
        Ok(Series::new(numerator, self.ring().weights()))
    }

    /// The Hilbert series in Z^r, which also gives the Hilbert function. It is always proved.
    #[inline(never)]
    pub fn multigraded_series(&self, options: &Options) -> Result<MultigradedSeries> {
        let (modular, exact) = (Basis::multigraded_numerator, Basis::multigraded_numerator);
        let numerator = self.hilbert_numerator(options, modular, exact, Laurent::clone)?;
        Ok(MultigradedSeries::new(numerator, self.ring().grading()))
    }

    /// A numerator, given how to read it from a Gröbner basis modulo a prime or in this field, and from Betti numbers.
    fn hilbert_numerator<T: PartialEq>(
        &self,
        options: &Options,
        modular: fn(&Basis<PrimeField>, &Context) -> Result<T>,
        exact: fn(&Basis<F>, &Context) -> Result<T>,
        of_betti: fn(&Laurent<Degree>) -> T,
    ) -> Result<T> {
        let options = &options.clone().probable(false);
        let matrix = presentation_of(self, options)?;
        if let Some(levels) = buchsbaum_rim(&matrix, options)? {
            return Ok(of_betti(&Laurent::alternating_sum(&levels)));
        }
        let verdict = modulo_primes(
            &matrix,
            options,
            |reduced| modular(&ordered_basis(reduced, options)?, &options.context),
            |exact, reduced, _| Ok(Lifting::flat(exact, reduced, options)?.is_some()),
        )?;
        match verdict {
            Some(verdict) => Ok(verdict.value),
            None => exact(&ordered_basis(&matrix, options)?, &options.context),
        }
    }
}

fn by_heft<F: Field>(basis: &Basis<F>, context: &Context) -> Result<Laurent> {
    Ok(basis.hilbert_series(context)?.laurent().clone())
}
