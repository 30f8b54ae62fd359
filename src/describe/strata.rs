//! The points of a quasi-smooth X that have a stabiliser, by that group and by how it acts across them.
//!
//! The fixed locus of a group is quasi-smooth, so h^0(O) counts its components. Some of those have a larger stabiliser at
//! their general point. They have been counted with that group, and are subtracted.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::given::{components, series};
use crate::geometry::WeightedIntersection;
use crate::toric::Stabiliser;
use crate::{Context, Count, Error, Field, Grading, Options, QuotientRing, QuotientSingularity, Result};

/// The components of one dimension and one transverse type, among the loci of the points with equal stabilisers.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let octic = Ring::new(Rationals, [1, 1, 2, 2, 2])?.quotient(["x_0^8 + x_1^8 + x_2^4 + x_3^4 + x_4^4"])?;
/// let curve = &octic.describe()?.strata().unwrap()[0];
/// assert_eq!((curve.dimension, curve.transverse.to_string()), (1, "1/2(1,1)".into()));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stratum {
    /// Their dimension.
    pub dimension: usize,
    /// Their number, over the algebraic closure.
    pub components: Count,
    /// The sum of the degrees of O(1) on the subvarieties, in a weighted space or its quotient by a finite group.
    pub degree: Option<BigRational>,
    /// The action of the stabiliser of a general point on the normal space.
    pub transverse: QuotientSingularity,
}

/// The isolated points of one type 1/r(a_1, …, a_n).
///
/// ```
/// let plane = wtate::Ring::new(wtate::Rationals, [1, 2, 5])?.quotient(["0"])?.describe()?;
/// let points = &plane.basket().unwrap()[1];
/// assert_eq!((points.order, &points.weights[..], points.count.to_u64()), (5, &[1, 2][..], Some(1)));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketEntry {
    /// The order r.
    pub order: i64,
    /// The least, as a sorted list, among the multiples of the weights by the units modulo r.
    pub weights: Vec<i64>,
    /// Their number, over the algebraic closure.
    pub count: Count,
}

/// As `3 x 1/2(1,1,1)`, without a factor 1.
impl fmt::Display for BasketEntry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.count != 1 {
            write!(out, "{} x ", self.count)?;
        }
        write!(out, "1/{}({})", self.order, crate::text::separated(&self.weights, ","))
    }
}

impl Stratum {
    pub(super) fn as_basket_entry(&self) -> Option<BasketEntry> {
        let (order, weights) = self.transverse.factors().first()?.clone();
        (self.dimension == 0 && self.transverse.is_isolated()).then(|| BasketEntry {
            order,
            weights,
            count: self.components.clone(),
        })
    }
}

/// Components of the fixed locus of a group, across which it acts in one way.
#[derive(Clone)]
pub(super) struct Locus {
    pub group: Stabiliser,
    /// For each direction of the normal space, a variable with its character.
    pub normal: Vec<usize>,
    pub dimension: usize,
    pub components: BigInt,
    /// The degree of O(1) on the substack.
    pub degree: Option<BigRational>,
}

impl Locus {
    /// The characters of a subgroup on the normal space, sorted.
    fn characters(&self, group: &Stabiliser, grading: &Grading) -> Vec<Vec<i64>> {
        let mut all: Vec<_> = self.normal.iter().map(|&k| group.character(&grading.multidegrees()[k])).collect();
        all.sort_unstable();
        all
    }
}

/// Keeps of each locus the components whose general stabiliser is its own group. Larger groups come first.
fn exact(fixed: Vec<Locus>, grading: &Grading, context: &Context) -> Result<Vec<Locus>> {
    let mut loci: Vec<Locus> = Vec::new();
    for mut locus in fixed {
        context.check()?;
        let characters = locus.characters(&locus.group, grading);
        for known in loci.iter().filter(|known| known.group.contains(&locus.group)) {
            if known.characters(&locus.group, grading) == characters {
                locus.components -= &known.components;
                locus.degree = locus.degree.zip(known.degree.as_ref()).map(|(own, other)| own - other);
            }
        }
        if locus.components != BigInt::ZERO {
            loci.push(locus);
        }
    }
    Ok(loci)
}

/// For a complete intersection. The equations that a group fixes cut out its locus, and each of the others takes one
/// direction of its own character out of the normal space.
pub(super) fn of_degrees(x: &WeightedIntersection, context: &Context) -> Result<Vec<Locus>> {
    let (grading, degrees, mut fixed) = (&x.grading, x.multidegrees(), Vec::new());
    for group in Stabiliser::all(grading, context)? {
        let (kept, moved): (Vec<usize>, Vec<usize>) = (0..degrees.len()).partition(|&j| group.fixes(&degrees[j]));
        let part = x.restricted(&group.moved, &kept);
        let Some(dimension) = part.dimension() else { continue };
        let mut eigenspaces = group.eigenspaces(grading);
        for j in moved {
            let direction = eigenspaces.get_mut(&group.character(&degrees[j])).and_then(Vec::pop);
            direction.ok_or_else(|| Error::input("X is not quasi-smooth at a point with a stabiliser"))?;
        }
        let (normal, components) = (eigenspaces.into_values().flatten().collect(), part.components(context)?);
        let degree = Some(part.series().by_heft().degree() / grading.torsion_order());
        fixed.push(Locus { group, normal, dimension, components, degree });
    }
    exact(fixed, grading, context)
}

/// For any X whose components all have the dimension n.
pub(super) fn of_equations<F: Field>(ring: &QuotientRing<F>, n: usize, options: &Options) -> Result<Vec<Locus>> {
    let (grading, context, mut fixed) = (ring.ambient().grading(), &options.context, Vec::new());
    for group in Stabiliser::all(grading, context)? {
        let eigenspaces: Vec<Vec<usize>> = group.eigenspaces(grading).into_values().collect();
        for (part, ranks) in ring.fixed_parts(&eigenspaces, context)? {
            let normal: Vec<usize> =
                eigenspaces.iter().zip(ranks).flat_map(|(space, rank)| &space[..rank]).copied().collect();
            let dimension = n.checked_sub(normal.len());
            let dimension =
                dimension.ok_or_else(|| Error::input("X is not quasi-smooth at a point with a stabiliser"))?;
            let degree = series(&part, options)?.map(|series| series.by_heft().degree() / grading.torsion_order());
            fixed.push(Locus {
                group: group.clone(),
                normal,
                dimension,
                components: components(&part, options)?,
                degree,
            });
        }
    }
    exact(fixed, grading, context)
}

/// The loci by their dimension, the largest first, and then by their type.
pub(super) fn merged(loci: &[Locus], grading: &Grading, context: &Context) -> Result<Vec<Stratum>> {
    let mut sums = BTreeMap::new();
    for locus in loci {
        let orders: Vec<i64> = locus.group.factors.iter().map(|factor| factor.order).collect();
        let transverse = QuotientSingularity::new(&orders, locus.characters(&locus.group, grading), context)?;
        let nothing = || (BigInt::ZERO, Some(BigRational::default()));
        let (components, degree) = sums.entry((Reverse(locus.dimension), transverse)).or_insert_with(nothing);
        *components += &locus.components;
        // The substack covers its subvariety with the degree 1 / (the order of the stabiliser).
        let own = locus.degree.as_ref().map(|own| own * BigInt::from(locus.group.order()));
        *degree = degree.take().zip(own).map(|(sum, own)| sum + own);
    }
    let stratum = |((Reverse(dimension), transverse), (components, degree))| {
        Ok(Stratum { dimension, components: Count::from_signed(components)?, degree, transverse })
    };
    sums.into_iter().map(stratum).collect()
}
