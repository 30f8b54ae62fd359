//! The elements of the group Hom(Cl, G_m) that fix a point of a toric stack with the grading group Cl.
//!
//! An element θ of Hom(Cl, Q/Z) multiplies each variable by exp(2πi θ(deg x)). It has a fixed point exactly if the
//! variables that it moves lie in one cone. In characteristic p these stand for subgroup schemes μ_m all the same.

use std::collections::BTreeSet;

use num_integer::Integer;

use super::{Shape, Stabiliser};
use crate::{Context, Grading, Result, limits};

/// The element θ = form / order, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rotation {
    pub order: i64,
    /// Residues modulo the order.
    form: Vec<i64>,
}

impl Rotation {
    fn new(denominator: i64, form: Vec<i64>) -> Self {
        let divisor = form.iter().fold(denominator, |divisor, part| divisor.gcd(part));
        let order = denominator / divisor;
        Rotation { order, form: form.iter().map(|part| (part / divisor).rem_euclid(order)).collect() }
    }

    /// The sum. Both orders are within the limit on sectors.
    fn plus(&self, other: &Self) -> Self {
        let form = self.form.iter().zip(&other.form).map(|(a, b)| a * other.order + b * self.order);
        Rotation::new(self.order * other.order, form.collect())
    }

    /// The k in 0..order such that it multiplies a form of this degree by exp(2πi k / order).
    pub fn on(&self, degree: &[i64]) -> i64 {
        let order = self.order;
        self.form.iter().zip(degree).fold(0, |sum, (a, d)| (sum + a * d.rem_euclid(order)) % order)
    }

    /// The variables that vanish on its fixed locus.
    pub fn moved(&self, grading: &Grading) -> Vec<usize> {
        (0..grading.multidegrees().len()).filter(|&k| self.on(&grading.multidegrees()[k]) != 0).collect()
    }
}

/// Every element that fixes some point, with the identity first.
pub(crate) fn rotations(grading: &Grading, context: &Context) -> Result<Vec<Rotation>> {
    let (degrees, rank) = (grading.multidegrees(), grading.rank());
    let identity = || BTreeSet::from([Rotation::new(1, vec![0; rank])]);
    let mut all = identity();
    match Shape::of(grading)? {
        Shape::Product(blocks) if !grading.has_torsion() => {
            for (factor, block) in blocks.iter().enumerate() {
                let mut own = identity();
                for weight in block.iter().map(|&k| degrees[k][factor]).collect::<BTreeSet<_>>() {
                    let generator = Rotation::new(weight, (0..rank).map(|k| i64::from(k == factor)).collect());
                    own.extend(span(identity(), &generator, context)?);
                    limits::SECTORS.check(own.len() * all.len())?;
                }
                all = all.iter().flat_map(|earlier| own.iter().map(|rotation| earlier.plus(rotation))).collect();
            }
        }
        shape => {
            // Each stabiliser lies in that of the origin of a chart.
            for chart in shape.charts(degrees.len())? {
                context.check()?;
                let mut group = identity();
                for factor in Stabiliser::of(grading, &chart)?.factors {
                    group = span(group, &Rotation::new(factor.order, factor.form), context)?;
                }
                all.extend(group);
                limits::SECTORS.check(all.len())?;
            }
        }
    }
    Ok(all.into_iter().collect())
}

/// The group that a group and one more element generate.
fn span(mut group: BTreeSet<Rotation>, generator: &Rotation, context: &Context) -> Result<BTreeSet<Rotation>> {
    let mut coset: Vec<Rotation> = group.iter().cloned().collect();
    loop {
        context.check()?;
        coset.iter_mut().for_each(|rotation| *rotation = rotation.plus(generator));
        if group.contains(&coset[0]) {
            return Ok(group);
        }
        group.extend(coset.iter().cloned());
    }
}

fn prime_factors(mut n: i64) -> Vec<i64> {
    let (mut primes, mut p) = (Vec::new(), 2);
    while p * p <= n {
        if n % p == 0 {
            primes.push(p);
        }
        while n % p == 0 {
            n /= p;
        }
        p += 1;
    }
    if n > 1 {
        primes.push(n);
    }
    primes
}

/// Pairs of a prime p and the variables that vanish on a stratum. For each p, the strata cover exactly the points
/// whose stabiliser has an order that p divides.
pub(crate) fn stacky_strata(grading: &Grading, context: &Context) -> Result<BTreeSet<(i64, Vec<usize>)>> {
    let (Shape::Product(blocks), false) = (Shape::of(grading)?, grading.has_torsion()) else {
        let of_prime_order = |rotation: &&Rotation| prime_factors(rotation.order) == [rotation.order];
        let rotations = rotations(grading, context)?;
        return Ok(rotations.iter().filter(of_prime_order).map(|g| (g.order, g.moved(grading))).collect());
    };
    let mut strata = BTreeSet::new();
    for (factor, block) in blocks.iter().enumerate() {
        let weight = |k: usize| grading.multidegrees()[k][factor];
        for p in block.iter().flat_map(|&k| prime_factors(weight(k))) {
            strata.insert((p, block.iter().copied().filter(|&k| weight(k) % p != 0).collect()));
        }
    }
    Ok(strata)
}
