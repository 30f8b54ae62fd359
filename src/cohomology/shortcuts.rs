//! The modules whose local cohomology needs no resolution.

use num_bigint::BigInt;

use super::local::Local;
use super::prepared::Prepared;
use super::table::Numbers;
use super::{monomial, section};
use crate::error::found;
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::{Count, Field, Module, Options, Reduction, Result, Series, limits, tuning};

/// The local cohomology of a module that the Buchsbaum–Rim complex resolves, and that so is Cohen–Macaulay.
pub(super) fn determinantal<F: Field>(module: &Module<F>, options: &Options) -> Result<Option<Local>> {
    let Some(betti) = module.buchsbaum_rim(options)? else { return Ok(None) };
    Ok(Some(Local::cohen_macaulay(Series::new(Laurent::alternating_sum(&betti).by_heft(), module.ring().weights()))))
}

/// The table of such a module by the Tate resolution, without a Gröbner basis.
///
/// It is free over the subring A that it is finite over, and its series gives the degrees of a basis. The resolution of a
/// direct sum is the sum of the resolutions, so one sweep on A serves all summands.
pub(super) fn tate_of_determinantal<F: Field>(
    module: &Module<F>,
    (lo, hi): (i64, i64),
    options: &Options,
) -> Result<Option<Numbers>> {
    let (ring, betti) = (module.ring(), found!(module.buchsbaum_rim(options)));
    let kept = found!(module.span()?.determinantal_parameters(module.presentation(), options));
    let subring = ring.on_variables(&kept);
    let series = Series::new(Laurent::alternating_sum(&betti).by_heft(), ring.weights());
    let Some(basis) = series.numerator_over(subring.weights()).filter(|_| !kept.is_empty()) else { return Ok(None) };
    let (Some((first, _)), Some((last, _))) = (basis.terms().first(), basis.terms().last()) else { return Ok(None) };
    let rank: BigInt = basis.terms().iter().map(|(_, count)| count).sum();
    if rank < tuning::LEAST_RANK_TO_SPLIT.into() || limits::WINDOW.check(hi - lo + 1 + last - first).is_err() {
        return Ok(None);
    }
    options.context.note(|| format!("the module is free over {subring}, of rank {rank}"));
    let line = Prepared::new(Module::free(&subring, [0])?.ordered_basis(options)?, options)?;
    let line = line.by_tate((lo - last, hi - first)).map_err(|stopped| stopped.error)?;
    let entry = |i: usize, j: i64| {
        let of_line = |degree: i64| {
            line.rows.get(i).map_or(BigInt::ZERO, |row| (&row[(j - degree - line.lowest) as usize]).into())
        };
        Count::from_signed(basis.terms().iter().map(|(degree, count)| count * of_line(*degree)).sum())
    };
    let rows = (0..ring.variables()).map(|i| (lo..=hi).map(|j| entry(i, j)).collect()).collect::<Result<_>>()?;
    Ok(Some(Numbers { lowest: lo, rows, ..line }))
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
