//! The twisted sectors of a quasi-smooth X, which complete its Hodge numbers to those of Chen and Ruan:
//!
//! ```text
//!     h^{p,q}_orb = Σ_g Σ_Z h^{p − age, q − age}(Z).
//! ```
//!
//! Here g runs over the elements of the torus, and Z over the components of its fixed locus in X, which are
//! quasi-smooth again. If g has the eigenvalues exp(2πi θ_k) on the cotangent space of X along Z, with 0 ≤ θ_k < 1,
//! then its age is Σ θ_k. Tangent spaces would give g the age of its inverse, and so the same sum.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use num_bigint::BigInt;
use num_integer::Integer;

use super::numbers::{Diamond, Numbers};
use super::{lefschetz, toric, untwisted};
use crate::geometry::WeightedIntersection;
use crate::text::separated;
use crate::toric::{Rotation, rotations};
use crate::{
    Assumption, Context, Count, Error, Field, Grading, Matrix, Module, Options, QuotientRing, Reduction, Result,
};

/// The sum over the sectors so far.
#[derive(Clone)]
struct Total<'a> {
    grading: &'a Grading,
    names: &'a [String],
    /// The elements other than the identity that fix a point of the space.
    twisted: &'a [Rotation],
    rows: Vec<Vec<BigInt>>,
    proved: bool,
}

impl<'a> Total<'a> {
    /// The identity is the first of the rotations.
    fn new(grading: &'a Grading, names: &'a [String], rotations: &'a [Rotation], untwisted: &Diamond) -> Self {
        let rows = untwisted.iter().map(|row| row.iter().map(BigInt::from).collect()).collect();
        Total { grading, names, twisted: &rotations[1..], rows, proved: true }
    }

    /// Adds a part of the fixed locus of g, on which its age is `turns` divided by its order.
    fn add(&mut self, g: &Rotation, turns: i64, part: &Diamond) -> Result<()> {
        let (age, fraction) = turns.div_rem(&g.order);
        if fraction != 0 {
            return Err(self.fractional_age(g, turns));
        }
        // On a smooth X the age is at most the codimension of the part.
        let age = usize::try_from(age).ok().filter(|age| age + part.len() <= self.rows.len());
        let age = age.ok_or_else(|| Error::input("X is not quasi-smooth at a point with a stabiliser"))?;
        for (p, row) in part.iter().enumerate() {
            for (q, h) in row.iter().enumerate() {
                self.rows[p + age][q + age] += BigInt::from(h);
            }
        }
        Ok(())
    }

    fn fractional_age(&self, g: &Rotation, turns: i64) -> Error {
        let divisor = turns.gcd(&g.order);
        let names = separated(g.moved(self.grading).iter().map(|&k| &self.names[k]), " = ");
        Error::input(format!(
            "X has no integer orbifold Hodge numbers: where {names} = 0, a stabiliser of order {} has the age {}/{}",
            g.order,
            turns / divisor,
            g.order / divisor
        ))
        .with_help("each stabiliser must act with determinant 1, as it does if the canonical sheaf is trivial")
    }

    fn into_diamond(self) -> Result<Diamond> {
        self.rows.into_iter().map(|row| row.into_iter().map(Count::from_signed).collect()).collect()
    }
}

/// The orbifold Hodge numbers, from the Hodge numbers of X.
pub(super) fn added_to<F: Field>(numbers: Numbers<F>, ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    let (grading, context) = (ring.ambient().grading(), &options.context);
    let all = rotations(grading, context)?;
    let start = Total::new(grading, ring.ambient().names(), &all, &numbers.rows);
    // The fixed loci of a quasi-smooth X are quasi-smooth.
    let options = &options.clone().without_assumptions().assume(Assumption::Smooth);
    let total = match numbers.intersection.as_ref().filter(|_| options.allows(Reduction::Lefschetz)) {
        Some(intersection) => {
            let locus = |moved: &[usize], fixed: &[usize]| fixed_intersection(intersection, moved, fixed, options);
            let total =
                of_intersection(start.clone(), &intersection.relations().source_multidegrees(), &locus, context)?;
            if options.verify && total.rows != of_any(start, ring, options)?.rows {
                return Err(Error::internal("the two routes to the twisted sectors differ"));
            }
            total
        }
        None => of_any(start, ring, options)?,
    };
    Ok(Numbers { proved: numbers.proved && total.proved, rows: total.into_diamond()?, ..numbers })
}

/// The orbifold Hodge numbers of a quasi-smooth complete intersection, from its degrees and its Hodge numbers.
pub(super) fn of_degrees(
    x: &WeightedIntersection,
    names: &[String],
    rows: &Diamond,
    context: &Context,
) -> Result<Diamond> {
    let all = rotations(&x.grading, context)?;
    let locus = |moved: &[usize], fixed: &[usize]| lefschetz::diamond(&x.restricted(moved, fixed), context);
    of_intersection(Total::new(&x.grading, names, &all, rows), &x.multidegrees(), &locus, context)?.into_diamond()
}

fn ring_of<F: Field>(equations: Matrix<F>) -> Result<QuotientRing<F>> {
    QuotientRing::try_from(&Module::cokernel(equations))
}

/// The Hodge numbers of the locus where some variables and some equations vanish, with no rows if it is empty.
type Locus<'a> = dyn Fn(&[usize], &[usize]) -> Result<Diamond> + 'a;

/// For a complete intersection. Its cotangent bundle is ⊕ O(−deg x_i) less ⊕ O(−deg f_j) and O^r, so
///
/// ```text
///     age = Σ_i θ(deg x_i) − Σ_j θ(deg f_j).
/// ```
///
/// The variables that g moves and the equations that it fixes are a regular sequence on the fixed
/// locus, and the other equations vanish there by themselves.
fn of_intersection<'a>(
    mut total: Total<'a>,
    degrees: &[Vec<i64>],
    locus: &Locus,
    context: &Context,
) -> Result<Total<'a>> {
    let grading = total.grading;
    let mut known: BTreeMap<(Vec<usize>, Vec<usize>), Diamond> = BTreeMap::new();
    for g in total.twisted {
        context.check()?;
        let moved = g.moved(grading);
        let fixed = (0..degrees.len()).filter(|&j| g.on(&degrees[j]) == 0).collect();
        let rows = match known.entry((moved, fixed)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let (moved, fixed) = entry.key();
                let rows = locus(moved, fixed)?;
                entry.insert(rows)
            }
        };
        let turns = |degrees: &[Vec<i64>]| degrees.iter().map(|degree| g.on(degree)).sum::<i64>();
        if !rows.is_empty() {
            total.add(g, turns(grading.multidegrees()) - turns(degrees), rows)?;
        }
    }
    Ok(total)
}

/// The [`Locus`] of a complete intersection.
fn fixed_intersection<F: Field>(
    ring: &QuotientRing<F>,
    moved: &[usize],
    fixed: &[usize],
    options: &Options,
) -> Result<Diamond> {
    let (grading, context) = (ring.ambient().grading(), &options.context);
    let Some(n) = grading.weights().len().checked_sub(grading.free_rank() + moved.len() + fixed.len()) else {
        return Ok(Vec::new());
    };
    if grading.is_weighted_quotient() {
        return lefschetz::diamond(&WeightedIntersection::of(ring.relations()).restricted(moved, fixed), context);
    }
    let equations = ring.equations_on_stratum(moved, fixed)?;
    if equations.columns().iter().any(|equation| equation.is_zero()) {
        return Ok(Vec::new());
    }
    toric::of_pure(&ring_of(equations)?, n, &options.clone().assume(Assumption::Intersection))
}

/// A part of a fixed locus, and the rank on it of each eigenbundle of Ω_U.
struct Part {
    ranks: Vec<usize>,
    rows: Diamond,
}

/// For any X. The ranks of the eigenbundles, and so the age, may differ between the components of a fixed locus.
fn of_any<'a, F: Field>(mut total: Total<'a>, ring: &QuotientRing<F>, options: &Options) -> Result<Total<'a>> {
    let (grading, context) = (total.grading, &options.context);
    let mut known: BTreeMap<Vec<Vec<usize>>, Vec<Part>> = BTreeMap::new();
    for g in total.twisted {
        context.check()?;
        let moved = g.moved(grading);
        let turn = |variable: usize| g.on(&grading.multidegrees()[variable]);
        let mut by_turn: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        for &variable in &moved {
            by_turn.entry(turn(variable)).or_default().push(variable);
        }
        let mut eigenspaces: Vec<Vec<usize>> = by_turn.into_values().collect();
        eigenspaces.sort_unstable();
        if !known.contains_key(&eigenspaces) {
            let mut parts = Vec::new();
            for (part, ranks) in ring.fixed_parts(&eigenspaces, context)? {
                let numbers = untwisted::numbers(&part, options)?;
                total.proved &= numbers.proved;
                parts.push(Part { ranks, rows: numbers.rows });
            }
            known.insert(eigenspaces.clone(), parts);
        }
        for part in &known[&eigenspaces] {
            // age = Σ θ · (the rank of the eigenbundle of θ).
            let turns = eigenspaces.iter().zip(&part.ranks).map(|(variables, &rank)| turn(variables[0]) * rank as i64);
            total.add(g, turns.sum(), &part.rows)?;
        }
    }
    Ok(total)
}
