//! The Hodge numbers h^q(Ω^p) of a quasi-smooth X in a weighted projective space.
//! `docs/hodge.md` has the arguments in full.

use num_bigint::BigInt;
use num_traits::Zero;

use super::forms::Forms;
use crate::groebner::Laurent;
use crate::resolution::{as_rational, on_random_primes, suggest_probable};
use crate::{
    Assumption, Context, Count, Error, Field, Matrix, Module, Options, PrimeField, QuotientRing, Reduction, Result,
    Series, Space,
};

/// The Hodge numbers of X, and what was learnt of X on the way.
pub(super) struct Numbers<F: Field> {
    /// By p, then by q.
    pub rows: Vec<Vec<Count>>,
    /// Whether no step could have erred by chance, given what the options assume.
    pub proved: bool,
    /// The ring of X with a regular sequence as its relations, if X is a complete intersection.
    pub intersection: Option<QuotientRing<F>>,
}

/// The Hodge numbers of X in a weighted projective space.
pub(super) fn of_weighted<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    let (context, variables) = (&options.context, ring.ambient().variables());
    let mut equations = ring.relations().without_zero_columns();
    let cone = match options.assumes(Assumption::Intersection) {
        true => variables.saturating_sub(equations.source().len()),
        false => ring.cone_dimension(context)?,
    };
    let n = cone.checked_sub(1).ok_or_else(|| Error::input("X is empty, so it has no Hodge numbers"))?;
    if !options.assumes(Assumption::Smooth) {
        options.timed("quasi-smoothness", || require_smooth(ring, cone, context))?;
    }
    ring.euler_row(context)?;
    if equations.source().len() > variables - cone {
        equations = equations.minimal_generators(context)?;
    }
    if equations.source().len() > variables - cone || !options.allows(Reduction::Lefschetz) {
        let (rows, proved) = of_any(ring, n, options)?;
        return Ok(Numbers { rows, proved, intersection: None });
    }
    context.note(|| "a quasi-smooth complete intersection: Hodge numbers from Euler characteristics".into());
    let rows = of_complete_intersection(ring.ambient().weights(), equations.source(), context)?;
    if options.verify && rows != of_any(ring, n, options)?.0 {
        return Err(Error::internal("the two routes to the Hodge numbers differ"));
    }
    Ok(Numbers { rows, proved: true, intersection: Some(QuotientRing::try_from(&Module::cokernel(equations))?) })
}

fn require_smooth<F: Field>(ring: &QuotientRing<F>, cone: usize, context: &Context) -> Result<()> {
    if ring.is_smooth_in(cone, context)? {
        return Ok(());
    }
    let field = ring.ambient().field().name();
    Err(Error::input(format!("X is not quasi-smooth: over {field}, its affine cone is singular away from the vertex"))
        .with_help("Hodge numbers need a quasi-smooth X; `cotangentSheaf(p, X)` has a cohomology table for any X"))
}

/// The numbers of any X, and whether they are proved. X is known to be smooth along its components of dimension n.
fn of_any<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<(Vec<Vec<Count>>, bool)> {
    let by_cells = of_cells(ring, n, options)?;
    if let Some(rows) = by_cells.clone().filter(|_| !options.verify) {
        return Ok((rows, true));
    }
    let found = of_forms(ring, n, options).map_err(|error| suggest_probable(error, ring.ambient(), options))?;
    if by_cells.is_some_and(|rows| rows != found.0) {
        return Err(Error::internal("the cells and the forms give different Hodge numbers"));
    }
    Ok(found)
}

/// Where a torus acts with finitely many fixed points, X is a union of affine spaces, one for each of them. Then
/// h^{p,p} counts those of dimension p, and all else is 0.
fn of_cells<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<Option<Vec<Vec<Count>>>> {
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
fn of_forms<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<(Vec<Vec<Count>>, bool)> {
    if let Some(found) = modulo_a_prime(ring, n, options)? {
        return Ok(found);
    }
    let (context, options) = (&options.context, options.clone().space(Space::Stack));
    let (mut rows, mut proved, mut pure) = (Vec::<Vec<Count>>::new(), true, true);
    let mut forms = Forms::new(ring, (0, 0), &options)?;
    for p in 0..=n {
        // Serre duality, which needs all components to have one dimension.
        if pure && n - p < p {
            rows.push(rows[n - p].iter().rev().cloned().collect());
            continue;
        }
        context.note(|| format!("the cohomology of the {p}-forms"));
        let before = rows.last().map(|row| vec![row.iter().map(BigInt::from).collect()]);
        let by_cone = forms.as_mut().map(|forms| forms.next(p, before.as_ref(), pure && 2 * p == n)).transpose()?;
        let row = by_cone.flatten().map(|mut table| table.remove(0).into_iter().map(Count::from_signed).collect());
        let row: Option<Vec<Count>> = row.transpose()?;
        if row.is_none() || options.verify {
            let table = ring.cotangent_sheaf(p, context)?.to_module(context)?.cohomology_with(0..=0, &options)?;
            rows.push(table.rows()[..=n].iter().map(|row| row[0].clone()).collect());
            proved &= table.is_proved();
            if row.is_some_and(|row| row != rows[p]) {
                return Err(Error::internal("the forms on X and on its cone give different Hodge numbers"));
            }
        } else {
            rows.extend(row);
        }
        // With h^0(O) = 1, X is connected, and so there is no more of it than the smooth part.
        if p == 0 && rows[0][0] != 1 {
            let (mut rest, mut cone) = (ring.clone(), n + 1);
            while cone > 1 {
                rest = rest.lower_components(cone, context)?;
                cone = rest.cone_dimension(context)?;
                if cone > 0 {
                    if !options.assumes(Assumption::Smooth) {
                        require_smooth(&rest, cone, context)?;
                    }
                    pure = false;
                }
            }
        }
    }
    Ok((rows, proved))
}

/// Over Q, the numbers of a reduction that is flat, quasi-smooth and connected, if they are shown to be the same.
///
/// Then every Ω^p is flat. So no number is larger over Q, and a drop takes two neighbours in a row down together.
fn modulo_a_prime<F: Field>(
    ring: &QuotientRing<F>,
    n: usize,
    options: &Options,
) -> Result<Option<(Vec<Vec<Count>>, bool)>> {
    let context = &options.context;
    let numbers = |reduced: &QuotientRing<PrimeField>| -> Result<Option<Vec<Vec<Count>>>> {
        let is_tame =
            reduced.ambient().weights().iter().all(|&a| u64::from(a) % reduced.ambient().field().modulus() > 0);
        let is_good = is_tame && reduced.cone_dimension(context)? == n + 1;
        if !is_good || !reduced.is_smooth_in(n + 1, context)? {
            return Ok(None);
        }
        Ok(Some(of_forms(reduced, n, options)?.0).filter(|rows| rows[0][0] == 1))
    };
    if as_rational(ring.relations()).is_none() || !options.allows(Reduction::Modular) {
        return Ok(None);
    }
    if options.probable {
        let of_row = |row: &Matrix<PrimeField>| numbers(&QuotientRing::try_from(&Module::cokernel(row.clone()))?);
        return Ok(on_random_primes(ring.relations(), options, of_row)?.flatten().map(|rows| (rows, false)));
    }
    let Some(reduced) = ring.flat_reduction(context)? else { return Ok(None) };
    context.note(|| format!("X is flat over {}", reduced.ambient().field().name()));
    Ok(numbers(&reduced)?.filter(|rows| are_forced(rows)).map(|rows| (rows, true)))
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

/// For a quasi-smooth complete intersection, in any characteristic in which ι is onto.
///
/// The Euler and conormal sequences make Ω^p a complex of sums of O_X(j), which have only H^0 and H^n.
/// So h^q(Ω^p) is [p = q] for p + q < n, by duality also for p + q > n, and χ(Ω^p) gives the rest. In
/// K-theory, Σ Ω^p y^p = Π(1 + y O(−a_i)) / ((1 + y) Π(1 + y O(−d_j))).
pub(super) fn of_complete_intersection(weights: &[u32], degrees: &[i64], context: &Context) -> Result<Vec<Vec<Count>>> {
    let n = weights.len() - degrees.len() - 1;
    // The coefficient of y^p, as a polynomial in t = O(−1). Duality gives the rows past the middle.
    let mut classes = vec![Laurent::default(); n / 2 + 1];
    classes[0] = Laurent::counting([0]);
    for &weight in weights {
        context.check()?;
        (1..classes.len())
            .rev()
            .for_each(|p| classes[p] = classes[p].plus(&classes[p - 1].clone().shifted(weight.into())));
    }
    for &degree in degrees.iter().chain(&[0]) {
        context.check()?;
        (1..classes.len()).for_each(|p| classes[p] = classes[p].minus(&classes[p - 1].clone().shifted(degree)));
    }
    let koszul = degrees.iter().fold(Laurent::counting([0]), |product, &degree| product.times_binomial(degree));
    let canonical = degrees.iter().sum::<i64>() - weights.iter().map(|&a| i64::from(a)).sum::<i64>();
    let sign = |k: usize| BigInt::from(if k.is_multiple_of(2) { 1 } else { -1 });
    let mut rows: Vec<Vec<Count>> = (0..=n).map(|p| (0..=n).map(|q| u64::from(p == q).into()).collect()).collect();
    for (p, class) in classes.iter().enumerate() {
        // χ(O_X(−e)) = [e = 0] + (−1)^n dim R_(canonical + e), and the terms with e = 0 sum to (−1)^p.
        let series = Series::new(class.inverted().times(&koszul), weights);
        let top = series.coefficients(canonical..=canonical, context)?.pop().unwrap_or_else(BigInt::zero);
        let middle = Count::from_signed(sign(p) * top + u8::from(2 * p == n))?;
        (rows[p][n - p], rows[n - p][p]) = (middle.clone(), middle);
    }
    Ok(rows)
}
