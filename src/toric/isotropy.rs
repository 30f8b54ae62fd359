//! The stabilisers of the points of a toric stack, as groups.
//!
//! At a point where just the variables of a set A are units, the characters of the stabiliser are the grading group
//! modulo the degrees of A.

use std::collections::BTreeMap;

use super::{Shape, stacky_strata};
use crate::lattice::smith::{Cyclic, quotient};
use crate::sort::Arrange;
use crate::{Context, Grading, Result, limits};

/// The stabiliser of a point.
#[derive(Clone, Debug)]
pub(crate) struct Stabiliser {
    /// Its group of characters, as a quotient of the grading group. Each order divides the next.
    pub factors: Vec<Cyclic>,
    /// The variables that vanish on its fixed locus.
    pub moved: Vec<usize>,
}

impl Stabiliser {
    /// The stabiliser where these variables are units. They must hold those of a chart.
    pub fn of(grading: &Grading, units: &[usize]) -> Result<Self> {
        let (degrees, rank) = (grading.multidegrees(), grading.rank());
        let torsion = (0..rank).map(|k| (0..rank).map(|j| if j == k { grading.orders()[k] } else { 0 }).collect());
        let relations: Vec<Vec<i64>> = units.iter().map(|&k| degrees[k].clone()).chain(torsion).collect();
        let factors = quotient(&relations, rank)?;
        limits::SECTORS.check(factors.iter().map(|factor| factor.order).product::<num_bigint::BigInt>())?;
        let is_moved = |&k: &usize| factors.iter().any(|factor| factor.residue(&degrees[k]) != 0);
        Ok(Stabiliser { moved: (0..degrees.len()).filter(is_moved).collect(), factors })
    }

    /// Each stabiliser other than the trivial group, before all those that it contains.
    pub fn all(grading: &Grading, context: &Context) -> Result<Vec<Self>> {
        if stacky_strata(grading, context)?.is_empty() {
            return Ok(Vec::new());
        }
        let count = grading.weights().len();
        let (mut open, mut known) = (Shape::of(grading)?.charts(count)?, BTreeMap::new());
        while let Some(units) = open.pop() {
            context.check()?;
            let group = Stabiliser::of(grading, &units)?;
            if group.factors.is_empty() || known.contains_key(&group.moved) {
                continue;
            }
            let fixed: Vec<usize> = (0..count).filter(|k| !group.moved.contains(k)).collect();
            open.extend(group.moved.iter().map(|&k| [fixed.as_slice(), &[k]].concat()));
            known.insert(group.moved.clone(), group);
            limits::SECTORS.check(known.len())?;
        }
        let mut all: Vec<Self> = known.into_values().collect();
        all.arrange_by_key(|group| std::cmp::Reverse(group.moved.len()));
        Ok(all)
    }

    pub fn order(&self) -> i64 {
        self.factors.iter().map(|factor| factor.order).product()
    }

    /// The character by which it acts on the forms of a degree: a residue for each factor.
    pub fn character(&self, degree: &[i64]) -> Vec<i64> {
        self.factors.iter().map(|factor| factor.residue(degree)).collect()
    }

    /// Whether it fixes the forms of a degree.
    pub fn fixes(&self, degree: &[i64]) -> bool {
        self.factors.iter().all(|factor| factor.residue(degree) == 0)
    }

    pub fn contains(&self, other: &Self) -> bool {
        other.moved.iter().all(|k| self.moved.contains(k))
    }

    /// The variables that it moves, by their character.
    pub fn eigenspaces(&self, grading: &Grading) -> BTreeMap<Vec<i64>, Vec<usize>> {
        let mut spaces: BTreeMap<Vec<i64>, Vec<usize>> = BTreeMap::new();
        for &k in &self.moved {
            spaces.entry(self.character(&grading.multidegrees()[k])).or_default().push(k);
        }
        spaces
    }
}
