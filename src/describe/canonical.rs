//! Whether the dualising sheaf of X is some O(k), and what the sign of k says of X.

use num_bigint::BigInt;
use num_integer::Integer;

use super::Kind;
use super::given::Variety;
use crate::geometry::forms::vanishes;
use crate::hilbert::Laurent;
use crate::lattice::hermite::DualBasis;
use crate::modular::is_rational;
use crate::polynomial::{Degree, Degrees, Vector};
use crate::toric::Shape;
use crate::{Context, Field, Grading, Matrix, Result, Series, Singularities};

/// So many random sections are tried, where several together generate the sheaf.
const SECTIONS_TO_TRY: u64 = 32;

/// What is known of ω_X.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Canonical {
    /// It is O(k).
    Twist(Vec<i64>),
    /// It is no O(k).
    Other,
    Undecided,
}

pub(super) fn of<F: Field>(x: &Variety<F>, context: &Context) -> Result<Canonical> {
    let (ring, grading) = (&x.ring, x.ring.ambient().grading());
    if x.is_intersection {
        let variables: Degree = grading.variables().iter().cloned().sum();
        let class = ring.relations().source_degrees().each().sum::<Degree>() - variables;
        return Ok(Canonical::Twist(grading.multidegree(&class)));
    }
    if grading.is_weighted() {
        // Where R is flat, it is Gorenstein if its reduction is.
        let (_, twist) = match ring.flat_reduction(context)? {
            Some(reduced) => reduced.homological_type(context)?,
            None if is_rational::<F>() => (false, None),
            None => ring.homological_type(context)?,
        };
        if let Some(k) = twist {
            return Ok(Canonical::Twist(vec![k]));
        }
    }
    if grading.is_weighted_quotient() && x.dimension > 0 { of_module(x, context) } else { Ok(Canonical::Undecided) }
}

/// The dualising module holds all sections of ω_X. A section of ω_X(−k) that generates it is an isomorphism from O_X, if
/// the two have one Hilbert function in high degrees.
fn of_module<F: Field>(x: &Variety<F>, context: &Context) -> Result<Canonical> {
    let (ambient, dualising) = (x.ring.ambient(), x.ring.dualising(x.dimension + 1, context)?);
    let Some(heft) = shift(&x.ring.span().series(context)?, &dualising.series(context)?) else {
        return Ok(Canonical::Other);
    };
    let (relations, basis) = (dualising.presentation(context)?, dualising.basis(heft..=heft, context)?);
    let generate = |sections: &Matrix<F>| vanishes(&relations.joined(sections)?, context);
    let mut answer = Canonical::Other;
    for degree in basis.source_degrees().each().collect::<std::collections::BTreeSet<_>>() {
        let sections =
            basis.select_columns((0..basis.source().len()).filter(|&j| basis.source_degrees().at(j) == degree));
        if !generate(&sections)? {
            continue;
        }
        for seed in 0..SECTIONS_TO_TRY {
            let (field, mut random) = (ambient.field(), fastrand::Rng::with_seed(seed));
            let terms: Vec<_> =
                sections.columns().iter().map(|s| s.scaled(field, &field.pick(random.i64(-99..100)))).collect();
            let (source, sum) = (Degrees::from_iter([degree.clone()]), Vector::sum(field, ambient.variables(), &terms));
            if generate(&Matrix::from_columns(ambient, basis.target_degrees().clone(), source, vec![sum]))? {
                return Ok(Canonical::Twist(ambient.grading().multidegree(&-degree)));
            }
        }
        answer = Canonical::Undecided;
    }
    Ok(answer)
}

/// The s for which the second series less t^s times the first is a polynomial, as far as its pole at 1 tells.
///
/// With c the order of the zero at 1 of the first numerator, its moments Σ c_e e^j are 0 below j = c. So a shift by s adds
/// (c + 1) s times that moment to the next.
fn shift(ring: &Series, module: &Series) -> Option<i64> {
    let (own, other) = (ring.laurent(), module.numerator_over(ring.denominator())?);
    let moment = |numerator: &Laurent, j: usize| -> BigInt {
        numerator.terms().iter().map(|(e, c)| c * BigInt::from(*e).pow(j as u32)).sum()
    };
    let c = own.zero_at_one()?.0;
    let s = (moment(&other, c + 1) - moment(own, c + 1)).div_floor(&(moment(own, c) * (c + 1)));
    let s = i64::try_from(s).ok()?;
    let difference = Series::new(other.minus(&own.clone().shifted(s)), ring.denominator());
    (difference.dimension().unwrap_or(0) == 0).then_some(s)
}

/// What ω_X = O(class) shows of a quasi-smooth X on which no divisor has a stabiliser.
pub(super) fn kind(grading: &Grading, class: &[i64], singularities: Singularities) -> Result<Option<Kind>> {
    if class.iter().all(|&part| part == 0) {
        return Ok(Some(Kind::CalabiYau));
    }
    // A class is ample on the space if it is a positive combination of the degrees of each chart.
    let class = grading.free_part(class);
    let mut signs = std::collections::BTreeSet::new();
    match Shape::of(grading)? {
        Shape::Product(_) => signs.extend(class.iter().map(|&part| i128::from(part.signum()))),
        fan => {
            let degrees: Vec<Vec<i64>> =
                grading.multidegrees().iter().map(|degree| grading.free_part(degree)).collect();
            for chart in fan.charts(degrees.len())? {
                signs.extend(
                    DualBasis::of_chart(&degrees, &chart)?.coordinates(&class)?.iter().map(|part| part.signum()),
                );
            }
        }
    }
    Ok(match Vec::from_iter(signs)[..] {
        [-1] => Some(Kind::Fano),
        [1] if singularities <= Singularities::Canonical => Some(Kind::GeneralType),
        _ => None,
    })
}
