//! The lead terms of a submodule of a free module: a monomial ideal for each generator.
//!
//! Few of those ideals differ, even among many thousands of generators. So each is kept and counted once.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::ByDegree;
use super::piece::{Basic, Free};
use crate::polynomial::Degree;
use crate::{Context, Result};

struct Ideal {
    /// A bit for each monomial.
    members: Vec<u64>,
    /// The number of its monomials in each degree.
    counts: BTreeMap<Degree, usize>,
}

fn has(members: &[u64], monomial: u64) -> bool {
    members[(monomial / 64) as usize] >> (monomial % 64) & 1 == 1
}

pub(super) struct Leads {
    variables: usize,
    /// The first is 0.
    ideals: Vec<Ideal>,
    /// The number of the sum of an ideal and some monomials.
    sums: FxHashMap<(u32, Vec<u64>), u32>,
    /// The number of the ideal of each generator.
    numbers: Vec<u32>,
}

impl Leads {
    /// None yet, in a free module of some rank.
    pub fn new(variables: usize, rank: usize) -> Self {
        let zero = Ideal { members: vec![0; (1usize << variables).div_ceil(64)], counts: BTreeMap::new() };
        Leads { variables, ideals: vec![zero], sums: FxHashMap::default(), numbers: vec![0; rank] }
    }

    pub fn contains(&self, (monomial, generator): Basic) -> bool {
        has(&self.ideals[self.numbers[generator as usize] as usize].members, monomial)
    }

    /// How many monomials of one degree of its free module it has.
    pub fn count(&self, free: &Free, degree: &Degree) -> usize {
        let mut total = 0;
        for (own, generators) in free.generators() {
            let (rest, mut counts) = (degree - own, vec![None; self.ideals.len()]);
            for number in generators.iter().map(|&generator| self.numbers[generator as usize] as usize) {
                total +=
                    *counts[number].get_or_insert_with(|| self.ideals[number].counts.get(&rest).copied().unwrap_or(0));
            }
        }
        total
    }

    /// Adds some monomials, with their multiples.
    pub fn extend(&mut self, mut new: Vec<Basic>, monomials: &ByDegree, context: &Context) -> Result<()> {
        new.sort_unstable_by_key(|&(monomial, generator)| (generator, monomial));
        for own in new.chunk_by(|a, b| a.1 == b.1) {
            let key = (self.numbers[own[0].1 as usize], Vec::from_iter(own.iter().map(|basic| basic.0)));
            self.numbers[own[0].1 as usize] = match self.sums.get(&key) {
                Some(&known) => known,
                None => {
                    let (sum, number) = (self.sum(key.0, &key.1, monomials, context)?, self.ideals.len() as u32);
                    self.ideals.push(sum);
                    self.sums.insert(key, number);
                    number
                }
            };
        }
        Ok(())
    }

    fn sum(&self, number: u32, generators: &[u64], monomials: &ByDegree, context: &Context) -> Result<Ideal> {
        context.reserve(size_of_val(&self.ideals[0].members[..]))?;
        let (mut members, mut pending) = (self.ideals[number as usize].members.clone(), generators.to_vec());
        while let Some(monomial) = pending.pop() {
            if !has(&members, monomial) {
                members[(monomial / 64) as usize] |= 1 << (monomial % 64);
                pending.extend((0..self.variables).map(|k| monomial | 1 << k).filter(|&next| !has(&members, next)));
            }
        }
        let count = |all: &[u64]| all.iter().filter(|&&monomial| has(&members, monomial)).count();
        let counts = monomials.iter().map(|(degree, all)| (degree.clone(), count(all))).collect();
        Ok(Ideal { members, counts })
    }
}
