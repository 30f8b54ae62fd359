//! The ranks of a free module V ⊗ E, and the summands of its pieces.

use std::collections::BTreeMap;

use wtate_kernels::Field;

use super::strands::Layout;
use super::{Algebra, Bidegree, Monomial};
use crate::polynomial::Degrees;
use crate::{Context, Result, limits};

/// The number of generators in each bidegree: by homological degree, then by degree.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ranks(BTreeMap<i64, BTreeMap<i64, usize>>);

impl Ranks {
    /// Adds a positive number of generators.
    pub fn add(&mut self, at: Bidegree, count: usize) {
        *self.0.entry(at.homological).or_default().entry(at.degree).or_default() += count;
    }

    pub fn get(&self, at: Bidegree) -> usize {
        self.0.get(&at.homological).and_then(|level| level.get(&at.degree)).copied().unwrap_or(0)
    }

    /// Forgets the generators above a degree.
    pub fn forget_above(&mut self, degree: i64) {
        self.0.retain(|_, level| {
            while level.last_key_value().is_some_and(|(&last, _)| last > degree) {
                level.pop_last();
            }
            !level.is_empty()
        });
    }

    /// The nonzero summands V_(at − deg e_I) ⊗ e_I of a piece, in the order of their monomials.
    pub fn summands<F: Field>(&self, algebra: &Algebra<F>, at: Bidegree, context: &Context) -> Result<Layout> {
        let mut summands = Vec::new();
        for (&homological, level) in self.0.range(at.homological..) {
            if level.range(at.degree..).next().is_none() {
                continue;
            }
            for (&weight, monomials) in algebra.monomials(homological.saturating_sub(at.homological), context)? {
                if let Some(&rank) = level.get(&at.degree.saturating_add(weight)) {
                    summands.extend(monomials.iter().map(|monomial| (monomial.clone(), rank)));
                }
            }
        }
        summands.sort_unstable();
        Ok(summands)
    }
}

/// A free module with a numbered basis. The generators of one bidegree, in order, are the basis of V there.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Generators {
    pub bidegrees: Vec<Bidegree>,
    /// The numbers of the generators of each bidegree.
    pub members: BTreeMap<Bidegree, Vec<usize>>,
    /// The place of each generator among those of its bidegree.
    pub places: Vec<usize>,
    pub ranks: Ranks,
    /// With several gradings, the internal degree of each generator if that is known.
    pub multidegrees: Option<Degrees>,
}

impl Generators {
    pub fn new(bidegrees: impl IntoIterator<Item = Bidegree>) -> Result<Self> {
        Generators::with_ranks(bidegrees.into_iter().map(|at| (at, 1)))
    }

    /// Appends generators of one bidegree.
    pub fn push(&mut self, at: Bidegree, count: usize) -> Result<()> {
        at.check()?;
        limits::RANK.check(self.bidegrees.len().saturating_add(count))?;
        if count > 0 {
            let members = self.members.entry(at).or_default();
            self.places.extend(members.len()..members.len() + count);
            members.extend(self.bidegrees.len()..self.bidegrees.len() + count);
            self.bidegrees.extend(std::iter::repeat_n(at, count));
            self.ranks.add(at, count);
        }
        Ok(())
    }

    /// The degree of each basis vector of a piece, whose summands are given.
    pub fn degrees_at<F: Field>(&self, algebra: &Algebra<F>, at: Bidegree, summands: &Layout) -> Option<Degrees> {
        let degrees = self.multidegrees.as_ref()?;
        let of_summand = |(monomial, _): &(Monomial, usize)| {
            let (members, lowered) = (&self.members[&(at - algebra.bidegree(monomial))], algebra.degree(monomial));
            members.iter().map(move |&generator| degrees.at(generator) - &lowered)
        };
        Some(summands.iter().flat_map(of_summand).collect())
    }

    /// Whether two lists of generators have the same degrees, as far as both tell them.
    pub fn agrees(&self, other: &Self) -> bool {
        self.bidegrees == other.bidegrees && self.multidegrees.iter().zip(&other.multidegrees).all(|(a, b)| a == b)
    }

    /// Some of the generators, in the order given.
    pub fn select(&self, kept: &[usize]) -> Result<Self> {
        let multidegrees = self.multidegrees.as_ref().map(|degrees| degrees.select(kept.iter().copied()));
        Ok(Generators { multidegrees, ..Generators::new(kept.iter().map(|&k| self.bidegrees[k]))? })
    }

    /// The module with this many generators in each bidegree, numbered in the order given.
    pub fn with_ranks(ranks: impl IntoIterator<Item = (Bidegree, usize)>) -> Result<Self> {
        let mut generators = Generators::default();
        ranks.into_iter().try_for_each(|(at, count)| generators.push(at, count))?;
        Ok(generators)
    }
}
