//! The monomials that complete a degree to a multiple of a modulus.
//!
//! The minimal ones are *zero-sum-free*: no factor but 1 has a degree that the modulus divides.

use num_bigint::BigUint;
use num_integer::Integer;
use rustc_hash::FxHashMap;

use crate::polynomial::monomial;
use crate::sort::Arrange;
use crate::{Context, Result, limits};

type Ideal = Vec<Vec<u32>>;

pub(crate) struct Completions<'a> {
    weights: &'a [u32],
    period: u64,
    /// For each modulus, its zero-sum-free monomials by the residue of their degree.
    classes: FxHashMap<u64, FxHashMap<u64, Ideal>>,
    saturations: FxHashMap<u64, Ideal>,
    context: &'a Context,
}

impl<'a> Completions<'a> {
    pub fn new(weights: &'a [u32], period: &BigUint, context: &'a Context) -> Result<Self> {
        limits::TWIST.check(period)?;
        let period = u64::try_from(period).unwrap_or(1);
        Ok(Completions { weights, period, classes: FxHashMap::default(), saturations: FxHashMap::default(), context })
    }

    /// The minimal monomials u such that the period divides `degree` + deg u.
    pub fn exact(&mut self, degree: i64) -> Result<Ideal> {
        self.modulo(self.period, degree)
    }

    /// Generators of the saturation of the ideal of those. Where x_k is a unit, only the residue
    /// modulo gcd(a_k, period) matters.
    pub fn saturated(&mut self, degree: i64) -> Result<Ideal> {
        let residue = degree.rem_euclid(self.period as i64) as u64;
        if let Some(known) = self.saturations.get(&residue) {
            return Ok(known.clone());
        }
        let mut moduli: Vec<u64> = self.weights.iter().map(|&a| self.period.gcd(&a.into())).collect();
        moduli.sort_unstable();
        moduli.dedup();
        let mut meet = vec![vec![0; self.weights.len()]];
        for modulus in moduli {
            let chart = self.modulo(modulus, degree)?;
            limits::ZERO_SUMS.check(meet.len() * chart.len())?;
            meet = monomial::intersection(&meet, &chart)?;
            limits::PULL_BACK.check(meet.len())?;
        }
        self.saturations.insert(residue, meet.clone());
        Ok(meet)
    }

    fn modulo(&mut self, modulus: u64, degree: i64) -> Result<Ideal> {
        let residue = (-degree).rem_euclid(modulus as i64) as u64;
        if residue == 0 {
            return Ok(vec![vec![0; self.weights.len()]]);
        }
        if !self.classes.contains_key(&modulus) {
            self.classes.insert(modulus, zero_sum_free(self.weights, modulus, self.context)?);
        }
        Ok(self.classes[&modulus].get(&residue).cloned().unwrap_or_default())
    }
}

fn zero_sum_free(weights: &[u32], modulus: u64, context: &Context) -> Result<FxHashMap<u64, Ideal>> {
    limits::ZERO_SUMS.check(modulus)?;
    let everything = (BigUint::from(1u32) << modulus) - 1u32;
    let cost = 1 + (modulus as usize / 64 + weights.len()) / 32;
    let (mut classes, mut work): (FxHashMap<u64, Ideal>, usize) = (FxHashMap::default(), 0);
    // Each monomial comes with its residue, the set of its factors' residues, and its last variable.
    let mut open = vec![(vec![0; weights.len()], 0, BigUint::from(1u32), 0)];
    while let Some((exponents, residue, factors, last)) = open.pop() {
        context.check()?;
        for (k, step) in weights.iter().map(|&a| u64::from(a) % modulus).enumerate().skip(last) {
            if !factors.bit((modulus - step) % modulus) {
                work += cost;
                limits::ZERO_SUMS.check(work)?;
                let mut multiple = exponents.clone();
                multiple[k] += 1;
                let rotated = (&factors << step) & &everything | &factors >> (modulus - step);
                open.push((multiple, (residue + step) % modulus, rotated | &factors, k));
            }
        }
        classes.entry(residue).or_default().push(exponents);
    }
    let size = |exponents: &Vec<u32>| monomial::degree(weights, exponents);
    classes
        .values_mut()
        .for_each(|ideal| ideal.arrange_by(|a, b| size(a).cmp(&size(b)).then_with(|| monomial::revlex(a, b))));
    Ok(classes)
}
