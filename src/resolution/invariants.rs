//! The Hilbert series, Betti numbers and regularity of a module, each by its fastest proved route.

use wtate_kernels::Field;

use super::{
    Betti, Frame, Lifting, Schreyer, buchsbaum_rim, modulo_primes, multigraded, ordered_basis, presentation_of,
};
use crate::groebner::{Basis, Laurent};
use crate::polynomial::Degree;
use crate::{Context, Matrix, Module, MultigradedSeries, Options, PrimeField, Reduction, Result, Series};

/// The polynomials Σ β_{i,d} t^d of a cokernel, from a Schreyer resolution in its own field.
pub(super) fn betti_in_own_field<F: Field>(matrix: &Matrix<F>, options: &Options) -> Result<Vec<Laurent<Degree>>> {
    let mut basis = ordered_basis(matrix, options)?;
    if options.allows(Reduction::FewerVariables) {
        basis = basis.modulo_free_variables();
        let regular = matrix.ring().variables() - basis.ring().variables();
        options.context.note(|| format!("{regular} of the variables are a regular sequence, and are set to 0"));
    }
    let context = &options.context;
    let frame = options.timed("Schreyer frame", || Frame::new(&basis, context))?;
    if options.allows(Reduction::FinerGrading)
        && basis.is_monomial()
        && let Some(betti) = options.timed("simplicial homology", || multigraded::betti(&basis, &frame, context))?
    {
        context.note(|| "the module is monomial: its Betti numbers split by multidegree".to_owned());
        return Ok(betti);
    }
    options.timed("Schreyer resolution and its scalar ranks", || Schreyer::new(basis, frame).betti(context))
}

impl<F: Field> Module<F> {
    /// The graded Betti numbers.
    pub fn betti(&self) -> Result<Betti> {
        self.betti_with(&Options::default())
    }

    /// The graded Betti numbers, under a context and other options.
    #[inline(never)]
    pub fn betti_with(&self, options: &Options) -> Result<Betti> {
        let matrix = presentation_of(self, options)?;
        if let Some(levels) = buchsbaum_rim(&matrix, options)? {
            return Betti::new(self.ring(), &levels, true);
        }
        let modular = modulo_primes(
            &matrix,
            options,
            |reduced| betti_in_own_field(reduced, options),
            |exact, reduced, betti| {
                let lifting = Lifting::with_betti(exact, *reduced.ring().field(), betti.clone(), options)?;
                lifting.map_or(Ok(false), |mut lifting| lifting.keeps_betti())
            },
        )?;
        match modular {
            Some(verdict) => Betti::new(self.ring(), &verdict.value, verdict.proved),
            None => Betti::new(self.ring(), &betti_in_own_field(&matrix, options)?, true),
        }
    }

    /// The weighted Castelnuovo–Mumford regularity. The zero module has none.
    ///
    /// This is [`Betti::regularity`]; use [`Self::betti_with`] for limits and other options.
    pub fn regularity(&self) -> Result<Option<i64>> {
        self.ring().grading().require_weighted("regularity")?;
        Ok(self.betti()?.regularity())
    }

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
