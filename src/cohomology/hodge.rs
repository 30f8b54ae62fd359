//! The Hodge numbers h^q(Ω^p) of a quasi-smooth X in a weighted projective space.
//! `docs/hodge.md` has the arguments in full.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::groebner::Laurent;
use crate::{
    Assumption, Context, Count, Error, Field, Module, Options, QuotientRing, Reduction, Result, Series, Space,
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

/// From the cohomology of each Ω^p. X is known to be smooth along its components of dimension n.
fn of_any<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<(Vec<Vec<Count>>, bool)> {
    let (context, options) = (&options.context, options.clone().space(Space::Stack));
    let (mut rows, mut proved, mut pure) = (Vec::<Vec<Count>>::new(), true, true);
    for p in 0..=n {
        // Serre duality, which needs all components to have one dimension.
        if pure && n - p < p {
            rows.push(rows[n - p].iter().rev().cloned().collect());
            continue;
        }
        context.note(|| format!("the cohomology of the {p}-forms"));
        let table = ring.cotangent_sheaf(p, context)?.to_module(context)?.cohomology_with(0..=0, &options)?;
        rows.push(table.rows()[..=n].iter().map(|row| row[0].clone()).collect());
        proved &= table.is_proved();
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
