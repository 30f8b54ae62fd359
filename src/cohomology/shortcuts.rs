//! The modules whose local cohomology needs no resolution.

use super::local::Local;
use super::{monomial, section};
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::{Field, Module, Options, Reduction, Result, Series, tuning};

/// The local cohomology of a module that the Buchsbaum–Rim complex resolves, and that so is Cohen–Macaulay.
pub(super) fn determinantal<F: Field>(module: &Module<F>, options: &Options) -> Result<Option<Local>> {
    let Some(betti) = module.buchsbaum_rim(options)? else { return Ok(None) };
    Ok(Some(Local::cohen_macaulay(Series::new(Laurent::alternating_sum(&betti).by_heft(), module.ring().weights()))))
}

/// The local cohomology of a module that its Gröbner basis shows to be Cohen–Macaulay or monomial.
pub(super) fn of_basis<F: Field>(basis: &Basis<F>, options: &Options) -> Result<Option<Local>> {
    let context = &options.context;
    let hilbert = &basis.hilbert_series(context)?;
    let dimension = hilbert.dimension().unwrap_or(0);
    // In reverse lexicographic order, the variables that occur in no lead term are a regular sequence on M.
    let regular = basis.ring().variables() - basis.leads().support().len();
    if options.allows(Reduction::CohenMacaulay) && regular >= dimension {
        context.note(|| format!("Cohen–Macaulay: {dimension} of the variables are a regular sequence"));
        return Ok(Some(Local::cohen_macaulay(hilbert.clone())));
    }
    if options.allows(Reduction::FinerGrading)
        && basis.is_monomial()
        && let Some(modules) = options.timed("simplicial homology", || monomial::local_cohomology(basis, context))?
    {
        context.note(|| "the module is monomial: its local cohomology splits by multidegree".to_owned());
        return Ok(Some(Local { hilbert: hilbert.clone(), modules }));
    }
    if options.allows(Reduction::CohenMacaulay)
        && basis.parameters().len() > dimension + 1
        && basis.leads().len() >= tuning::SMALL_BASIS
        && options.timed("general section", || section::is_cohen_macaulay(&basis.to_matrix(), hilbert, context))?
    {
        context.note(|| format!("Cohen–Macaulay: {dimension} general forms are a regular sequence"));
        return Ok(Some(Local::cohen_macaulay(hilbert.clone())));
    }
    Ok(None)
}
