//! The first stage of `cone.rs`: the linear variables x, the others y, and what the lead terms say of H = Tor^{k[x]}(M, k).

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use wtate_kernels::Field;

use super::bounds::frame_ranks;
use super::complex::KoszulComplex;
use super::cone::Cone;
use super::induced::Action;
use super::ledger::Ledger;
use super::packing::{Key, Packing};
use super::regular::Cut;
use super::setup::{Koszul, Wanted, highest_read};
use super::subsets::Subsets;
use super::symmetry::Symmetry;
use crate::groebner::Leads;
use crate::polynomial::monomial;
use crate::tuning::{MOST_DEGREES_OF_A_CONE, MOST_GENERATORS_OF_A_CONE};
use crate::{Options, Result};

pub(super) struct Split {
    /// The numbers of the x, and their weight.
    pub linear: Vec<usize>,
    weight: u32,
    /// The numbers of the y, and their sets.
    others: Vec<usize>,
    sets: Subsets,
    /// What is known of H, in all hefts that matter, and the part of it that the wanted blocks of M are made of.
    ledger: Ledger,
    wanted: Wanted,
    /// For a checkpoint, the module and the x. Unlike the Betti numbers, H depends on the regular sequence.
    subject: String,
}

impl Split {
    /// For the columns and hefts in which M has doubts. There is none if all weights are equal, or the y are too many.
    pub fn new<F: Field>(
        cut: &Cut<F>,
        packing: &Packing,
        (doubts, wanted): (&[(usize, i64)], &Wanted),
        symmetries: &[Symmetry],
        options: &Options,
    ) -> Result<Option<Self>> {
        let (basis, weights) = (&cut.basis, cut.basis.ring().weights());
        let merit = |weight: &u32| (weights.iter().filter(|&other| other == weight).count(), Reverse(*weight));
        let weight = weights.iter().copied().max_by_key(merit).unwrap_or(1);
        let (linear, others): (Vec<usize>, Vec<usize>) = (0..weights.len()).partition(|&k| weights[k] == weight);
        let Some(top) = doubts.iter().map(|doubt| doubt.1).max().filter(|_| !others.is_empty()) else {
            return Ok(None);
        };
        let keys = |numbers: &[usize]| Vec::from_iter(numbers.iter().map(|&k| packing.variables[cut.variables[k]]));
        let Some(sets) = Subsets::new(keys(&others), MOST_DEGREES_OF_A_CONE) else { return Ok(None) };

        // A module of infinite length may have infinitely many generators over k[x], and so is taken only up to a heft.
        let (top, codimension) = if basis.parameters().is_empty() { (i64::MAX, linear.len()) } else { (top, 0) };
        let Some((leads, generators)) = leads_over(basis.leads(), [&linear, &others], &sets, packing, top) else {
            return Ok(None);
        };
        let mut bounds =
            frame_ranks(&leads, &vec![weight; linear.len()], (&keys(&linear), &generators), &options.context)?;
        bounds.0.iter_mut().for_each(|level| level.retain(|term| packing.heft(term.0) <= top));
        // A regular form in the x keeps H. One in the y need not keep its symmetries.
        let all_others = packing.variables.iter().filter(|&&key| packing.heft(key) != i64::from(weight)).count();
        let symmetries = if all_others == others.len() { symmetries } else { &[] };
        let ledger = Ledger::new(&bounds, symmetries, packing, codimension, weight.into());

        let mut places = FxHashSet::default();
        for (size, degree) in sets.degrees() {
            for &(p, heft) in doubts.iter().filter(|&&wave| wanted.needs(wave)) {
                let columns = [p, p - 1].into_iter().filter_map(|column| column.checked_sub(size));
                places.extend(columns.map(|i| (i, heft - packing.heft(degree))));
            }
        }
        let mut subject = format!("{} {:?} {linear:?}", basis.ring().field().name(), cut.variables);
        if options.checkpoint.is_some() {
            subject.extend(basis.to_matrix().entries().map(|(i, j, entry)| format!("\n{i} {j} {entry}")));
        }
        Ok(Some(Split { linear, weight, others, sets, ledger, wanted: Wanted::Places(places), subject }))
    }

    /// The highest heft of M that the blocks of H read.
    pub fn highest_read(&self) -> i64 {
        let waves: Vec<_> = self.ledger.doubts().into_keys().filter(|&wave| self.wanted.needs(wave)).collect();
        highest_read(&waves, &vec![self.weight; self.linear.len()])
    }

    /// The first stage of a route, whose complex is given.
    pub fn into_cone<F: Field>(self, whole: &Koszul, complex: &KoszulComplex<F>) -> Cone {
        let Split { linear, others, sets, ledger, wanted, subject, .. } = self;
        let direct = Arc::new(complex.on_variables(&linear));
        let others = others.iter().zip(&sets.variables).map(|(&k, &degree)| (degree, complex.action[k].clone()));
        let maps = Arc::new(Action::new(direct.clone(), others.collect()));
        let linear = Koszul {
            ledger,
            wanted,
            packing: whole.packing.clone(),
            coordinates: whole.coordinates.clone(),
            grading: whole.grading.clone(),
            subject,
            direct,
            cone: None,
            lightest: None,
            regular: whole.regular,
            is_unweighted: whole.is_unweighted,
        };
        Cone { linear, sets, maps }
    }
}

/// The lead terms of M as a module over k[x], and the degrees of its generators, unless those are too many.
///
/// The generators are the standard monomials y^a·e up to a heft. The leads of one come from the leads x^b·y^c·e with c ≤ a.
fn leads_over(
    given: &Leads,
    [linear, others]: [&[usize]; 2],
    sets: &Subsets,
    packing: &Packing,
    top: i64,
) -> Option<(Leads, Vec<Key>)> {
    let (mut generators, mut ideals) = (Vec::new(), Vec::<Vec<Vec<u32>>>::new());
    // A component, exponents, their degree, and the first of the y that may still be raised.
    let unit = |(component, &degree): (u32, &Key)| (component, vec![0; given.variables()], degree, 0);
    let mut pending: Vec<_> = (0..).zip(&packing.generators).map(unit).collect();
    while let Some((component, exponents, degree, first)) = pending.pop() {
        if packing.heft(degree) > top || given.divisors(component, &exponents).next().is_some() {
            continue;
        }
        if generators.len() == MOST_GENERATORS_OF_A_CONE {
            return None;
        }
        let leads = given.in_component(component).map(|lead| given.exponents(lead));
        let leads = leads.filter(|lead| others.iter().all(|&k| lead[k] <= exponents[k]));
        ideals.push(leads.map(|lead| linear.iter().map(|&k| lead[k]).collect()).collect());
        generators.push(degree);
        for y in first..others.len() {
            let mut raised = exponents.clone();
            raised[others[y]] += 1;
            pending.push((component, raised, degree + sets.variables[y], y));
        }
    }
    let mut leads = Leads::new(linear.len(), generators.len());
    for (component, ideal) in (0..).zip(&ideals) {
        for k in monomial::minimal(ideal) {
            leads.push(&[&[component], &ideal[k][..]].concat());
        }
    }
    Some((leads, generators))
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, prime};
    use super::super::finest::own_coordinates;
    use super::*;

    #[test]
    fn each_standard_monomial_in_the_other_variables_is_a_generator() {
        let basis = basis(prime(), &[1, 1, 2], &["x_0^3", "x_0*x_2", "x_1^2*x_2^2"]);
        let (packing, sets) =
            (Packing::new(&own_coordinates(&basis.to_matrix()), 9).unwrap(), Subsets::new(vec![2], 2).unwrap());
        let (leads, generators) = leads_over(basis.leads(), [&[0, 1], &[2]], &sets, &packing, 5).unwrap();
        assert_eq!(generators, [0, 2, 4]);
        assert_eq!(Vec::from_iter(leads.keys()), [[0, 3, 0], [1, 1, 0], [2, 1, 0], [2, 0, 2]]);
        assert!(leads_over(basis.leads(), [&[0, 1], &[2]], &sets, &packing, i64::MAX).is_none());
    }
}
