//! Where the differentials of a Schreyer resolution can have scalar entries, and which of their terms bear on those.
//!
//! Each generator g of the frame has a monomial τ(g) in F_0: its lead, followed down through all levels. The term m·g has the
//! monomial m·τ(g), and no term of d(h) is larger than τ(h). So a scalar entry of d_i from h to g needs the same degree, and
//! τ(g) ≤ τ(h). Call such a g a *target*.
//!
//! Read exponents from the last variable on, so that smaller monomials come later. Multiplying a term, or reducing it, only moves it
//! later. So a term bears on no scalar if it comes after τ(g) for all targets g of its own or a later level, and of its own or a
//! higher degree.

use std::collections::BTreeMap;

use super::{Corner, Frame};
use crate::polynomial::monomial::revlex;
use crate::polynomial::{Degree, Key};

pub(super) struct Scalars {
    variables: usize,
    /// The exponents of τ for each level, end to end.
    totals: Vec<Vec<u32>>,
    /// For each i, the degrees in which d_i can have a scalar that is wanted, each with the last τ of a target.
    targets: Vec<BTreeMap<Degree, Vec<u32>>>,
    /// For each i and some hefts, the last τ of a target of d_i, d_{i+1}, … in that heft or above.
    last_from: Vec<BTreeMap<i64, Vec<u32>>>,
}

fn keep_later<K: Ord>(map: &mut BTreeMap<K, Vec<u32>>, key: K, exponents: &[u32]) {
    let known = map.entry(key).or_insert_with(|| exponents.to_vec());
    if revlex(known, exponents).is_lt() {
        known.copy_from_slice(exponents);
    }
}

impl Scalars {
    pub fn new(frame: &Frame, corner: Corner, variables: usize) -> Self {
        let mut totals = vec![vec![0; frame.degrees[0].len() * variables]];
        for (i, leads) in frame.leads.iter().enumerate() {
            let below = |key: &[u32]| &totals[i][key.row() * variables..][..variables];
            let level =
                leads.keys().flat_map(|key| key.exponents().iter().zip(below(key)).map(|(e, t)| e + t)).collect();
            totals.push(level);
        }
        let mut scalars = Scalars { variables, totals, targets: vec![BTreeMap::new()], last_from: Vec::new() };
        for i in 1..frame.degrees.len() {
            let mut first: BTreeMap<Degree, &[u32]> = BTreeMap::new();
            for (h, degree) in (0..).zip(frame.degrees[i].each()) {
                if corner.holds(i - 1, degree.heft) || corner.holds(i, degree.heft) {
                    let total = scalars.total(i, h);
                    first
                        .entry(degree)
                        .and_modify(|known| *known = std::cmp::min_by(*known, total, |a, b| revlex(a, b)))
                        .or_insert(total);
                }
            }
            let mut targets = BTreeMap::new();
            for (g, degree) in (0..).zip(frame.degrees[i - 1].each()) {
                if first.get(&degree).is_some_and(|source| revlex(source, scalars.total(i - 1, g)).is_le()) {
                    keep_later(&mut targets, degree, scalars.total(i - 1, g));
                }
            }
            scalars.targets.push(targets);
        }
        let mut last: BTreeMap<i64, Vec<u32>> = BTreeMap::new();
        scalars.last_from.push(last.clone());
        for targets in scalars.targets.iter().rev() {
            targets.iter().for_each(|(degree, exponents)| keep_later(&mut last, degree.heft, exponents));
            let mut above: Option<&Vec<u32>> = None;
            for exponents in last.values_mut().rev() {
                if let Some(later) = above.filter(|above| revlex(exponents, above).is_lt()) {
                    exponents.clone_from(later);
                }
                above = Some(exponents);
            }
            scalars.last_from.push(last.clone());
        }
        scalars.last_from.reverse();
        scalars
    }

    fn total(&self, level: usize, generator: u32) -> &[u32] {
        &self.totals[level][generator as usize * self.variables..][..self.variables]
    }

    /// The last i for which d_i can have a scalar, or 0.
    pub fn last_level(&self) -> usize {
        self.targets.iter().rposition(|targets| !targets.is_empty()).unwrap_or(0)
    }

    /// Whether d_i can have a scalar in this degree.
    pub fn occur_in(&self, i: usize, degree: &Degree) -> bool {
        self.targets[i].contains_key(degree)
    }

    /// The exponents after which no term of d_i in this heft bears on a scalar. There are none if no term does.
    pub fn last_needed(&self, i: usize, heft: i64) -> Option<&[u32]> {
        self.last_from[i].range(heft..).next().map(|(_, exponents)| &exponents[..])
    }

    /// Whether the tail of d_i at a generator can hold a scalar, or bear on one of a later level.
    pub fn depend_on(&self, i: usize, generator: u32, degree: &Degree) -> bool {
        let own = self.targets[i].get(degree).map(Vec::as_slice);
        own.into_iter()
            .chain(self.last_needed(i + 1, degree.heft))
            .any(|last| revlex(self.total(i, generator), last).is_le())
    }
}
