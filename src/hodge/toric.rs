//! The Hodge numbers of a quasi-smooth X in a product or a toric variety, from the cohomology of each Ω^p.
//!
//! No Lefschetz theorem is used: it fails for equations that are not ample, as for 38% of the Calabi–Yau
//! threefolds in products of projective spaces.

use super::numbers::{Diamond, Numbers, dual_row, empty, singular};
use crate::cohomology::twists::hypercohomology;
use crate::polynomial::Degree;
use crate::toric::{Shape, support};
use crate::{Assumption, Count, Field, Module, Options, QuotientRing, Result, Sheaf};

pub(super) fn numbers<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    ring.euler_matrix(&options.context)?;
    let Some((ring, n)) = options.timed("codimension", || as_intersection(ring, options))? else {
        return of_any(ring, options);
    };
    require_smooth(&ring, n, options)?;
    let rows = of_pure(&ring, n, &options.clone().assume(Assumption::Smooth).assume(Assumption::Intersection))?;
    if rows.is_empty() { Err(empty()) } else { Ok(Numbers { rows, proved: true, intersection: Some(ring) }) }
}

/// X by a regular sequence, and its dimension, if some of its equations are one and generate the others.
fn as_intersection<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Option<(QuotientRing<F>, usize)>> {
    let (context, equations) = (&options.context, ring.relations().without_zero_columns());
    let (count, whole) = (equations.source().len(), Shape::of(ring.ambient().grading())?.dimension());
    let given = QuotientRing::try_from(&Module::cokernel(equations))?;
    if options.assumes(Assumption::Intersection) {
        return Ok(Some((given, whole.checked_sub(count).ok_or_else(empty)?)));
    }
    if let Some(n) = given.dimension_as_intersection(context)? {
        return Ok(Some((given, n)));
    }
    let fewer = QuotientRing::try_from(&Module::cokernel(given.relations().minimal_generators(context)?))?;
    let n = if fewer.relations().source().len() < count { fewer.dimension_as_intersection(context)? } else { None };
    Ok(n.map(|n| (fewer, n)))
}

fn require_smooth<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<()> {
    let prove = || ring.has_tangent_spaces_up_to(n, &options.context);
    if options.assumes(Assumption::Smooth) || options.timed("quasi-smoothness", prove)? {
        return Ok(());
    }
    Err(singular(ring, "it is singular as a stack"))
}

/// h^q(Ω^p) for q from 0 to n.
fn row<F: Field>(ring: &QuotientRing<F>, p: usize, n: usize, options: &Options) -> Result<Vec<Count>> {
    options.context.note(|| format!("the cohomology of the {p}-forms"));
    let forms = Sheaf::cotangent(ring, p, &options.context)?;
    let mut found = hypercohomology(&forms, &[Degree::ZERO], Some(0..=n), options)?.dimensions;
    if options.verify {
        forms.verify_at(&[vec![0; ring.ambient().grading().rank()]], &found, options)?;
    }
    Ok(found.remove(0))
}

/// For a quasi-smooth X whose components all have dimension n. There are no rows if X is empty.
pub(super) fn of_pure<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<Diamond> {
    let structure = row(ring, 0, n, options)?;
    if structure[0].is_zero() { Ok(Vec::new()) } else { completed(structure, ring, true, options) }
}

/// All rows, given the first. If X has pure dimension, Serre duality gives those past the middle.
fn completed<F: Field>(first: Vec<Count>, ring: &QuotientRing<F>, is_pure: bool, options: &Options) -> Result<Diamond> {
    let n = first.len() - 1;
    let mut rows = vec![first];
    for p in 1..=n {
        let is_dual = is_pure && n - p < p;
        rows.push(if is_dual { dual_row(&rows[n - p]) } else { row(ring, p, n, options)? });
    }
    Ok(rows)
}

/// For an X whose components may have several dimensions.
fn of_any<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    let (context, rank) = (&options.context, ring.ambient().grading().free_rank());
    let n = support::dimension(ring.relations(), context)?.ok_or_else(empty)?;
    require_smooth(ring, n, options)?;
    // With h^0(O) = 1, X is connected, and so there is no more of it than the part that is proved to be smooth.
    let structure = row(ring, 0, n, options)?;
    let (mut rest, mut largest, mut is_pure) = (ring.clone(), n, true);
    while structure[0] != 1 && largest > 0 {
        rest = rest.lower_components(largest + rank, context)?;
        let Some(next) = support::dimension(rest.relations(), context)? else { break };
        require_smooth(&rest, next, options)?;
        (largest, is_pure) = (next, false);
    }
    Ok(Numbers { rows: completed(structure, ring, is_pure, options)?, proved: true, intersection: None })
}
