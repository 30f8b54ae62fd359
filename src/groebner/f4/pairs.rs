//! Critical pairs, thinned by the criteria of Gebauer and Möller.

use std::collections::BTreeMap;

use crate::groebner::Leads;
use crate::polynomial::{Key, monomial};
use crate::{Context, Result, parallel};

/// The minimal generators of the ideal (others) : lead, each with one of `others` that gives it.
pub(crate) fn colon(leads: &Leads, lead: u32, others: impl Iterator<Item = u32>) -> Vec<(u32, Vec<u32>)> {
    let own = leads.exponents(lead);
    let quotient = |other: u32| leads.exponents(other).iter().zip(own).map(|(a, b)| a.saturating_sub(*b));
    // Most generators are variables, and these rule out most candidates before any is stored.
    let mut is_generator = vec![false; own.len()];
    let (mut found, mut rest) = (Vec::new(), Vec::new());
    for other in others {
        if quotient(other).zip(&is_generator).any(|(e, &known)| known & (e > 0)) {
            continue;
        }
        if quotient(other).map(u64::from).sum::<u64>() == 1 {
            quotient(other).zip(&mut is_generator).for_each(|(e, known)| *known |= e > 0);
            found.push((other, quotient(other).collect()));
        } else {
            rest.push(other);
        }
    }
    rest.retain(|&other| !quotient(other).zip(&is_generator).any(|(e, &known)| known & (e > 0)));
    let flat: Vec<u32> = rest.iter().flat_map(|&other| quotient(other)).collect();
    let candidates: Vec<&[u32]> = flat.chunks_exact(own.len().max(1)).collect();
    found.extend(monomial::minimal(&candidates).into_iter().map(|k| (rest[k], candidates[k].to_vec())));
    found
}

/// A common multiple of leads, with the elements that have a pair there, ascending.
pub(super) type Group = (Vec<u32>, Vec<u32>);

/// The pairs (older, newer) that wait, by degree.
#[derive(Default)]
pub(super) struct Pairs(BTreeMap<i64, Vec<(u32, u32)>>);

fn lcm<'a>(leads: &'a Leads, a: u32, b: u32) -> impl Iterator<Item = u32> + 'a {
    leads.key(a).iter().zip(leads.key(b)).map(|(&x, &y)| x.max(y))
}

impl Pairs {
    /// Pairs a new element of some degree with the older ones, given its [`colon`] against them.
    ///
    /// Coprime leads need no pair in an ideal, but they do in a module of higher rank.
    pub fn add(&mut self, leads: &Leads, newer: u32, degree: i64, colon: &[(u32, Vec<u32>)], weights: &[u32]) {
        for (older, multiplier) in colon {
            if leads.rank() > 1 || leads.exponents(*older) != multiplier {
                self.0.entry(degree + monomial::degree(weights, multiplier)).or_default().push((*older, newer));
            }
        }
    }

    pub fn next_degree(&self) -> Option<i64> {
        self.0.keys().next().copied()
    }

    /// The two elements of each pair.
    pub fn elements(&self) -> impl Iterator<Item = u32> {
        self.0.values().flatten().flat_map(|&(older, newer)| [older, newer])
    }

    pub fn discard_before(&mut self, degree: i64) {
        self.0 = self.0.split_off(&degree);
    }

    /// Removes the pairs of a degree, and gives those that are still needed.
    pub fn take(&mut self, degree: i64, leads: &Leads, context: &Context) -> Result<Vec<Group>> {
        let pairs = self.0.remove(&degree).unwrap_or_default();
        let needed = parallel::map(&pairs, pairs.len() * leads.len() / (8 * leads.rank().max(1)), |&(older, newer)| {
            let key: Vec<u32> = lcm(leads, older, newer).collect();
            let is_proper = |a: u32, b: u32| !lcm(leads, a, b).eq(key.iter().copied());
            let links = |third: u32| is_proper(older, third) && is_proper(newer, third);
            let is_linked = leads.divisors_after(newer, key.component(), key.exponents()).any(links);
            (!is_linked).then_some((key, [older, newer]))
        });
        context.check()?;
        let mut needed: Vec<(Vec<u32>, [u32; 2])> = needed.into_iter().flatten().collect();
        needed.sort_unstable();
        let group = |equal: &mut [(Vec<u32>, [u32; 2])]| {
            let mut elements: Vec<u32> = equal.iter().flat_map(|pair| pair.1).collect();
            elements.sort_unstable();
            elements.dedup();
            (std::mem::take(&mut equal[0].0), elements)
        };
        Ok(needed.chunk_by_mut(|a, b| a.0 == b.0).map(group).collect())
    }
}
