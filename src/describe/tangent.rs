//! The cohomology of the tangent sheaf of a quasi-smooth X.
//!
//! | X | Route |
//! |---|---|
//! | A complete intersection in a weighted space | Its degrees |
//! | With K = 0 | T = Ω^(n−1), whose cohomology is a row of the Hodge numbers |
//! | With K = O(k) | h^i(T) = h^(n−i)(Ω^1(k)), and Ω^1 has a presentation without any syzygies |
//! | Any other | The sheaf T |

use super::Description;
use super::given::{Variety, cohomology, components};
use crate::geometry::WeightedIntersection;
use crate::{Count, Error, Field, Options, QuotientRing, Reduction, Result, Sheaf};

/// h^i(T), unless the description is of a general member, which may have less than this one.
pub(super) fn of<F: Field>(x: &Variety<F>, description: &Description, options: &Options) -> Result<Option<Vec<Count>>> {
    let (n, field) = (x.dimension, x.ring.ambient().field());
    let is_tame = |x: &WeightedIntersection| {
        x.grading.variables().iter().chain(&x.equations).all(|degree| !field.is_zero(&field.integer(degree.heft)))
    };
    // Only an X of pure dimension has a canonical degree.
    let canonical = description.canonical().filter(|_| n > 0 && options.allows(Reduction::Lefschetz));
    let found = match (canonical, x.degrees().filter(is_tame), description.hodge()) {
        (Some(_), Some(degrees), _) => Some(degrees.tangent_cohomology(&options.context)?),
        (Some(class), _, Some(hodge)) if class.iter().all(|&part| part == 0) => Some(hodge.rows()[n - 1].clone()),
        _ => by_sheaf(x, canonical, description.is_general(), options)?,
    };
    if options.verify
        && canonical.is_some()
        && let Some((first, second)) = found.as_ref().zip(by_sheaf(x, None, description.is_general(), options)?)
        && *first != second
    {
        return Err(Error::internal("the two routes to the cohomology of the tangent sheaf differ"));
    }
    Ok(found)
}

/// In a smooth family χ is constant, so a jump takes two neighbours up together.
fn may_have_jumped(h: &[Count]) -> bool {
    h.windows(2).any(|pair| !pair[0].is_zero() && !pair[1].is_zero())
}

/// From Ω^1 if the canonical degree is given, and else from T.
fn by_sheaf<F: Field>(
    x: &Variety<F>,
    canonical: Option<&[i64]>,
    is_general: bool,
    options: &Options,
) -> Result<Option<Vec<Count>>> {
    let (context, n) = (&options.context, x.dimension);
    // Over Q, a reduction that is flat, quasi-smooth and connected makes a smooth family too.
    let is_module = !x.is_intersection && x.ring.ambient().grading().is_weighted();
    if is_module
        && options.allows(Reduction::Modular)
        && let Some(reduced) = x.ring.flat_reduction(context)?
        && reduced.is_tame()
        && reduced.is_smooth_in(n + 1, context)?
        && components(&reduced, options)? == 1.into()
    {
        let found = on_ring(&reduced, n, canonical, options)?;
        if is_general || !may_have_jumped(&found) {
            return Ok(Some(found).filter(|h| !may_have_jumped(h)));
        }
    }
    Ok(Some(on_ring(&x.ring, n, canonical, options)?).filter(|h| !is_general || !may_have_jumped(h)))
}

fn on_ring<F: Field>(
    ring: &QuotientRing<F>,
    n: usize,
    canonical: Option<&[i64]>,
    options: &Options,
) -> Result<Vec<Count>> {
    let Some(class) = canonical else { return cohomology(&Sheaf::tangent(ring, &options.context)?, n, options) };
    let dual = cohomology(&Sheaf::cotangent(ring, 1, &options.context)?.twist_by(class)?, n, options)?;
    Ok(dual.into_iter().rev().collect())
}
