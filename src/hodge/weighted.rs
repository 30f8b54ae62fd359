//! The Hodge numbers h^q(Ω^p) of a quasi-smooth X in a weighted projective space, or in its quotient by a finite group.
//!
//! | X | Route |
//! |---|---|
//! | A complete intersection | Its degrees, in `lefschetz.rs` |
//! | Any other in a quotient | As on a toric stack, in `toric.rs` |
//! | With a torus action that has finitely many fixed points | [`of_cells`] |
//! | Any other | The cohomology of each Ω^p, in [`of_forms`]; over Q modulo a prime, if that must give the same |

use num_bigint::BigInt;

use super::numbers::{Diamond, Numbers, dual_row, empty, singular};
use super::{lefschetz, toric};
use crate::cohomology::forms::Forms;
use crate::geometry::WeightedIntersection;
use crate::modular::{Driver, Flat, Primes, suggest_probable};
use crate::{
    Assumption, Context, Count, Error, Field, Module, Options, PrimeField, QuotientRing, Reduction, Result, Space,
};

pub(super) fn numbers<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    let (context, variables) = (&options.context, ring.ambient().variables());
    let mut equations = ring.relations().without_zero_columns();
    let cone = match options.assumes(Assumption::Intersection) {
        true => variables.saturating_sub(equations.source().len()),
        false => ring.cone_dimension(context)?,
    };
    let n = cone.checked_sub(1).ok_or_else(empty)?;
    if !options.assumes(Assumption::Smooth) {
        options.timed("quasi-smoothness", || require_smooth(ring, cone, context))?;
    }
    ring.euler_fields(context)?;
    let codimension = variables - cone;
    if equations.source().len() > codimension {
        equations = equations.minimal_generators(context)?;
    }
    if equations.source().len() > codimension || !options.allows(Reduction::Lefschetz) {
        let (rows, proved) = of_any(ring, n, options)?;
        return Ok(Numbers { rows, proved, intersection: None });
    }
    context.note(|| "a quasi-smooth complete intersection: Hodge numbers from Euler characteristics".into());
    let rows = lefschetz::diamond(&WeightedIntersection::of(&equations), context)?;
    if options.verify && rows != of_any(ring, n, options)?.0 {
        return Err(Error::internal("the two routes to the Hodge numbers differ"));
    }
    Ok(Numbers { rows, proved: true, intersection: Some(QuotientRing::try_from(&Module::cokernel(equations))?) })
}

fn require_smooth<F: Field>(ring: &QuotientRing<F>, cone: usize, context: &Context) -> Result<()> {
    if ring.is_smooth_in(cone, context)? {
        return Ok(());
    }
    Err(singular(ring, "its affine cone is singular away from the vertex"))
}

/// The numbers of any X, and whether they are proved. X is known to be smooth along its components of dimension n.
fn of_any<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<(Diamond, bool)> {
    if ring.ambient().grading().has_torsion() {
        let numbers = toric::numbers(ring, options)?;
        return Ok((numbers.rows, numbers.proved));
    }
    let by_cells = of_cells(ring, n, options)?;
    if !options.verify
        && let Some(rows) = by_cells
    {
        return Ok((rows, true));
    }
    let found = of_forms(ring, n, options).map_err(|error| suggest_probable::<F>(error, options))?;
    if by_cells.is_some_and(|rows| rows != found.0) {
        return Err(Error::internal("the cells and the forms give different Hodge numbers"));
    }
    Ok(found)
}

/// Where a torus acts with finitely many fixed points, X is a union of affine spaces, one for each of them. Then
/// h^{p,p} counts those of dimension p, and all else is 0.
fn of_cells<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<Option<Diamond>> {
    let points = if options.allows(Reduction::FinerGrading) { ring.fixed_points(&options.context)? } else { None };
    let Some(points) = points.filter(|points| points.iter().all(|point| point.tangent == n)) else { return Ok(None) };
    let cells = |p: usize| points.iter().filter(|point| point.attracting == p).count() as u64;
    // Each connected component has a fixed point that attracts nothing. So with one, all of X is the smooth part.
    if cells(0) != 1 {
        return Ok(None);
    }
    options.context.note(|| format!("a torus acts with {} fixed points: Hodge numbers from their cells", points.len()));
    Ok(Some((0..=n).map(|p| (0..=n).map(|q| if p == q { cells(p) } else { 0 }.into()).collect()).collect()))
}

/// From the cohomology of each Ω^p.
fn of_forms<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<(Diamond, bool)> {
    if let Some(found) = modulo_a_prime(ring, n, options)? {
        return Ok(found);
    }
    let (context, options) = (&options.context, &options.clone().space(Space::Stack));
    let mut on_cone = Forms::new(ring, (0, 0), options)?;
    let mut rows = Diamond::new();
    let (mut proved, mut is_pure) = (true, true);
    for p in 0..=n {
        if is_pure && n - p < p {
            rows.push(dual_row(&rows[n - p]));
            continue;
        }
        context.note(|| format!("the cohomology of the {p}-forms"));
        let by_cone = match &mut on_cone {
            Some(forms) => row_by_cone(forms, &rows, is_pure && 2 * p == n)?,
            None => None,
        };
        let row = match by_cone {
            Some(row) if !options.verify => row,
            _ => {
                let table = ring.cotangent_sheaf(p, context)?.to_module(context)?.cohomology_with(0..=0, options)?;
                proved &= table.is_proved();
                let row: Vec<Count> = table.rows()[..=n].iter().map(|h| h[0].clone()).collect();
                if by_cone.is_some_and(|other| other != row) {
                    return Err(Error::internal("the forms on X and on its cone give different Hodge numbers"));
                }
                row
            }
        };
        // With h^0(O) = 1, X is connected, and so there is no more of it than the smooth part.
        if p == 0 && row[0] != 1 {
            is_pure = !has_lower_components(ring, n, options)?;
        }
        rows.push(row);
    }
    Ok((rows, proved))
}

/// The next row from the forms on the cone, unless a rank stays in doubt.
fn row_by_cone<F: Field>(forms: &mut Forms<F>, rows: &Diamond, is_self_dual: bool) -> Result<Option<Vec<Count>>> {
    let before = rows.last().map(|row| vec![row.iter().map(BigInt::from).collect()]);
    let Some(mut columns) = forms.next(rows.len(), before.as_ref(), is_self_dual)? else { return Ok(None) };
    columns.remove(0).into_iter().map(Count::from_signed).collect::<Result<_>>().map(Some)
}

/// Whether X has components of a dimension below n. Fails unless they are quasi-smooth too.
fn has_lower_components<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<bool> {
    let context = &options.context;
    let (mut rest, mut cone, mut found) = (ring.clone(), n + 1, false);
    while cone > 1 {
        rest = rest.lower_components(cone, context)?;
        cone = rest.cone_dimension(context)?;
        if cone == 0 {
            break;
        }
        found = true;
        if !options.assumes(Assumption::Smooth) {
            require_smooth(&rest, cone, context)?;
        }
    }
    Ok(found)
}

/// Over Q, the numbers of a reduction that is flat, quasi-smooth and connected, if they are shown to be the same.
///
/// Then every Ω^p is flat. So no number is larger over Q, and a drop takes two neighbours in a row down together.
fn modulo_a_prime<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<Option<(Diamond, bool)>> {
    let context = &options.context;
    let numbers = |reduced: &QuotientRing<PrimeField>| -> Result<Option<Diamond>> {
        if !reduced.is_tame() || reduced.cone_dimension(context)? != n + 1 || !reduced.is_smooth_in(n + 1, context)? {
            return Ok(None);
        }
        Ok(Some(of_forms(reduced, n, options)?.0).filter(|rows| rows[0][0] == 1))
    };
    let driver = Driver::new(Flat(ring, context), Primes::Fast).tries(1);
    let verdict = driver.answer(options, numbers, |_, rows| Ok(rows.as_deref().is_some_and(are_forced)))?;
    Ok(verdict.and_then(|verdict| Some((verdict.value?, verdict.proved))))
}

/// Whether upper bounds with the right alternating sum in each row must be the Hodge numbers in characteristic 0.
///
/// There h^{p,q} = h^{q,p} = h^{n−p,n−q}, and h^{p,q} ≥ h^{p−1,q−1} for p + q ≤ n + 1 by the hard Lefschetz theorem.
fn are_forced(rows: &[Vec<Count>]) -> bool {
    let n = rows.len() - 1;
    let mut is_exact: Vec<Vec<bool>> = rows.iter().map(|row| row.iter().map(|h| *h == 0).collect()).collect();
    is_exact[0][0] = rows[0][0] == 1;
    loop {
        let follows = |&(p, q): &(usize, usize)| {
            let equals = |a: usize, b: usize| is_exact[a][b] && rows[a][b] == rows[p][q];
            let has_exact_neighbours = (q == 0 || is_exact[p][q - 1]) && (q == n || is_exact[p][q + 1]);
            let is_least = p > 0 && q > 0 && p + q <= n + 1 && equals(p - 1, q - 1);
            !is_exact[p][q] && (has_exact_neighbours || is_least || equals(q, p) || equals(n - p, n - q))
        };
        match (0..=n).flat_map(|p| (0..=n).map(move |q| (p, q))).find(follows) {
            Some((p, q)) => is_exact[p][q] = true,
            None => return is_exact.iter().flatten().all(|&is_exact| is_exact),
        }
    }
}
