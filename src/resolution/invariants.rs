//! The Hilbert series, Betti numbers and regularity of a module, each by its fastest proved route.

use wtate_kernels::Field;

use super::{
    Betti, Frame, Lifting, Schreyer, buchsbaum_rim, modulo_primes, multigraded, ordered_basis, presentation_of,
};
use crate::groebner::Laurent;
use crate::{Matrix, Module, Options, Reduction, Result, Series};

/// The polynomials Σ β_{i,d} t^d of a cokernel, from a Schreyer resolution in its own field.
pub(super) fn betti_in_own_field<F: Field>(matrix: &Matrix<F>, options: &Options) -> Result<Vec<Laurent>> {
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

fn series_in_own_field<F: Field>(matrix: &Matrix<F>, options: &Options) -> Result<Series> {
    ordered_basis(matrix, options)?.hilbert_series(&options.context)
}

impl<F: Field> Module<F> {
    /// The graded Betti numbers.
    pub fn betti(&self) -> Result<Betti> {
        self.betti_with(&Options::default())
    }

    /// The graded Betti numbers, under a context and other options.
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
        Ok(self.betti()?.regularity())
    }

    /// The Hilbert series Σ dim M_d · t^d, with one factor in the denominator for each variable.
    pub fn hilbert_series(&self) -> Result<Series> {
        self.hilbert_series_with(&Options::default())
    }

    /// The Hilbert series, under a context and other options. It is always proved.
    pub fn hilbert_series_with(&self, options: &Options) -> Result<Series> {
        let options = &options.clone().probable(false);
        let matrix = presentation_of(self, options)?;
        if let Some(levels) = buchsbaum_rim(&matrix, options)? {
            return Ok(Series::new(Laurent::alternating_sum(&levels), self.ring().weights()));
        }
        let modular = modulo_primes(
            &matrix,
            options,
            |reduced| series_in_own_field(reduced, options),
            |exact, reduced, _| Ok(Lifting::flat(exact, reduced, options)?.is_some()),
        )?;
        modular.map_or_else(|| series_in_own_field(&matrix, options), |verdict| Ok(verdict.value))
    }
}
