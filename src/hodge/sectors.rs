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
use crate::cohomology::intersection::Intersection;
use crate::text::separated;
use crate::toric::{Rotation, rotations, support};
use crate::{
    Assumption, Context, Count, Error, Field, Ideal, Matrix, Module, Options, QuotientRing, Reduction, Result,
};

/// The sum over the sectors so far.
struct Total {
    rows: Vec<Vec<BigInt>>,
    proved: bool,
}

impl Total {
    fn new<F: Field>(untwisted: &Numbers<F>) -> Self {
        let rows = untwisted.rows.iter().map(|row| row.iter().map(BigInt::from).collect()).collect();
        Total { rows, proved: untwisted.proved }
    }

    /// Adds a part of the fixed locus of g, on which its age is `turns` divided by its order.
    fn add<F: Field>(&mut self, ring: &QuotientRing<F>, g: &Rotation, turns: i64, part: &Diamond) -> Result<()> {
        let (age, fraction) = turns.div_rem(&g.order);
        if fraction != 0 {
            return Err(fractional_age(ring, g, turns));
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
}

fn fractional_age<F: Field>(ring: &QuotientRing<F>, g: &Rotation, turns: i64) -> Error {
    let (moved, divisor) = (g.moved(ring.ambient().grading()), turns.gcd(&g.order));
    let names = separated(moved.iter().map(|&k| &ring.ambient().names()[k]), " = ");
    Error::input(format!(
        "X has no integer orbifold Hodge numbers: where {names} = 0, a stabiliser of order {} has the age {}/{}",
        g.order,
        turns / divisor,
        g.order / divisor
    ))
    .with_help("each stabiliser must act with determinant 1, as it does if the canonical sheaf is trivial")
}

/// The orbifold Hodge numbers, from the Hodge numbers of X.
pub(super) fn added_to<F: Field>(numbers: Numbers<F>, ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    let all = rotations(ring.ambient().grading(), &options.context)?;
    // The identity comes first. The fixed loci of a quasi-smooth X are quasi-smooth.
    let twisted = &all[1..];
    let options = &options.clone().without_assumptions().assume(Assumption::Smooth);
    let total = match numbers.intersection.as_ref().filter(|_| options.allows(Reduction::Lefschetz)) {
        Some(intersection) => {
            let total = of_intersection(Total::new(&numbers), intersection, twisted, options)?;
            if options.verify && total.rows != of_any(Total::new(&numbers), ring, twisted, options)?.rows {
                return Err(Error::internal("the two routes to the twisted sectors differ"));
            }
            total
        }
        None => of_any(Total::new(&numbers), ring, twisted, options)?,
    };
    let counts = |row: Vec<BigInt>| row.into_iter().map(Count::from_signed).collect();
    Ok(Numbers { rows: total.rows.into_iter().map(counts).collect::<Result<_>>()?, proved: total.proved, ..numbers })
}

fn ring_of<F: Field>(equations: Matrix<F>) -> Result<QuotientRing<F>> {
    QuotientRing::try_from(&Module::cokernel(equations))
}

/// For a complete intersection. Its cotangent bundle is ⊕ O(−deg x_i) less ⊕ O(−deg f_j) and O^r, so
///
/// ```text
///     age = Σ_i θ(deg x_i) − Σ_j θ(deg f_j).
/// ```
///
/// The variables that g moves and the equations that it fixes are a regular sequence on the fixed
/// locus, and the other equations vanish there by themselves.
fn of_intersection<F: Field>(
    mut total: Total,
    ring: &QuotientRing<F>,
    twisted: &[Rotation],
    options: &Options,
) -> Result<Total> {
    let (grading, degrees) = (ring.ambient().grading(), ring.relations().source_multidegrees());
    let mut known: BTreeMap<(Vec<usize>, Vec<usize>), Diamond> = BTreeMap::new();
    for g in twisted {
        options.context.check()?;
        let moved = g.moved(grading);
        let fixed = (0..degrees.len()).filter(|&j| g.on(&degrees[j]) == 0).collect();
        let locus = match known.entry((moved, fixed)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let (moved, fixed) = entry.key();
                let rows = fixed_intersection(ring, moved, fixed, options)?;
                entry.insert(rows)
            }
        };
        let turns = |degrees: &[Vec<i64>]| degrees.iter().map(|degree| g.on(degree)).sum::<i64>();
        if !locus.is_empty() {
            total.add(ring, g, turns(grading.multidegrees()) - turns(&degrees), locus)?;
        }
    }
    Ok(total)
}

/// The Hodge numbers of one such locus, with no rows if it is empty.
fn fixed_intersection<F: Field>(
    ring: &QuotientRing<F>,
    moved: &[usize],
    fixed: &[usize],
    options: &Options,
) -> Result<Diamond> {
    let (grading, context) = (ring.ambient().grading(), &options.context);
    let Some(n) = grading.weights().len().checked_sub(grading.rank() + moved.len() + fixed.len()) else {
        return Ok(Vec::new());
    };
    if grading.is_weighted() {
        // In a weighted projective space, so few equations always have a common zero.
        let kept = grading.weights().iter().enumerate().filter(|(k, _)| !moved.contains(k));
        let weights: Vec<u32> = kept.map(|(_, &weight)| weight).collect();
        let degrees: Vec<i64> = fixed.iter().map(|&j| ring.relations().source()[j]).collect();
        return lefschetz::diamond(Intersection { weights: &weights, degrees: &degrees }, context);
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

/// For any X. Along the fixed locus, the eigenbundle of Ω_U for one eigenvalue is the cokernel of those rows of the
/// Jacobian matrix whose variables have that eigenvalue. So its rank, and the age, may differ between components.
fn of_any<F: Field>(
    mut total: Total,
    ring: &QuotientRing<F>,
    twisted: &[Rotation],
    options: &Options,
) -> Result<Total> {
    let (grading, context) = (ring.ambient().grading(), &options.context);
    let jacobian = ring.relations().jacobian()?;
    let equations = Vec::from_iter(0..ring.relations().source().len());
    let mut known: BTreeMap<Vec<Vec<usize>>, Vec<Part>> = BTreeMap::new();
    for g in twisted {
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
            let locus = Ideal::of_row(&ring.ambient().into(), ring.equations_on_stratum(&moved, &equations)?);
            let mut parts = Vec::new();
            for (ideal, ranks) in split(locus, &jacobian, &eigenspaces, context)? {
                let numbers = untwisted::numbers(&ideal.quotient_ring()?, options)?;
                total.proved &= numbers.proved;
                parts.push(Part { ranks, rows: numbers.rows });
            }
            known.insert(eigenspaces.clone(), parts);
        }
        for part in &known[&eigenspaces] {
            // age = Σ θ · (the rank of the eigenbundle of θ).
            let turns = eigenspaces.iter().zip(&part.ranks).map(|(variables, &rank)| turn(variables[0]) * rank as i64);
            total.add(ring, g, turns.sum(), &part.rows)?;
        }
    }
    Ok(total)
}

/// The nonempty parts of a fixed locus on which each eigenbundle has one rank, with those ranks.
///
/// A bundle with m generators has a rank above k where the minors of size m − k vanish. That is a union of
/// components, which a colon ideal takes away.
fn split<F: Field>(
    locus: Ideal<F>,
    jacobian: &Matrix<F>,
    eigenspaces: &[Vec<usize>],
    context: &Context,
) -> Result<Vec<(Ideal<F>, Vec<usize>)>> {
    let is_empty = |ideal: &Ideal<F>| support::vanishes(ideal.generators(), context);
    let mut parts = if is_empty(&locus)? { Vec::new() } else { vec![(locus, Vec::new())] };
    for variables in eigenspaces {
        let block = jacobian.select_rows(variables.iter().copied()).without_zero_columns();
        for (mut rest, ranks) in std::mem::take(&mut parts) {
            for rank in 0..=variables.len() {
                let with_rank = |ideal| (ideal, [ranks.as_slice(), &[rank]].concat());
                let higher = rest.sum(&block.minors(variables.len() - rank, context)?)?;
                if is_empty(&higher)? {
                    parts.push(with_rank(rest));
                    break;
                }
                let exact = rest.colon(&higher, context)?;
                if !is_empty(&exact)? {
                    parts.push(with_rank(exact));
                    rest = higher;
                }
            }
        }
    }
    Ok(parts)
}
