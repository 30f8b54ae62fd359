//! What is known of each Betti number, and all that follows from it without a rank.
//!
//! In one degree, let u_p be the upper bounds. The true numbers arise by consecutive cancellation,
//!
//! ```text
//! β_p = u_p − c_p − c_{p+1},        c_p ≥ 0,
//! ```
//!
//! and c_p is *in doubt* until it is known. It is then subtracted from u_p and u_{p−1}. It is known if u_p or u_{p−1} is 0, from
//! one rank, or from a known β beside it whose other c is known. Two theorems on minimal resolutions give zeros, with w the least
//! weight:
//!
//! - A syzygy lies at least w above some generator of the module before it. So a strand that has ended stays 0.
//! - Below the codimension the dual complex is exact, so each generator lies at least w below some generator of the next module.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::counts::Counts;
use super::packing::{Key, Packing};
use super::symmetry::Symmetry;

/// What one rank shows about a degree. It is a property of the module, whatever way it was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fact {
    /// β_p.
    Betti(i128),
    /// Σ (−1)^{j−p} β_j over j ≥ p.
    Tail(i128),
}

#[derive(Clone, Copy, Default)]
struct Entry {
    upper: i128,
    /// β_p, if it is known before its cancellations are.
    exact: Option<i128>,
    /// Whether c_p is in doubt.
    is_open: bool,
}

impl Entry {
    /// The most that can still cancel here.
    fn spare(&self) -> i128 {
        (self.upper - self.exact.unwrap_or(0)).max(0)
    }

    /// The most that β_p can be.
    fn most(&self) -> i128 {
        self.exact.unwrap_or(self.upper)
    }
}

/// Degrees that the symmetries permute, and that so have the same Betti numbers.
#[derive(Clone)]
pub(super) struct Orbit {
    /// The first is the one in which ranks are taken.
    pub degrees: Arc<[Key]>,
    pub heft: i64,
    /// The p of the first entry. All bounds before it and after the last are 0.
    first: usize,
    entries: Vec<Entry>,
}

impl Orbit {
    fn entry(&self, p: usize) -> Entry {
        p.checked_sub(self.first).and_then(|k| self.entries.get(k)).copied().unwrap_or_default()
    }

    /// Each p with the most that β_p can be.
    pub fn bounds(&self) -> impl Iterator<Item = (usize, i128)> {
        (self.first..).zip(self.entries.iter().map(Entry::most))
    }

    /// The most that c_p can be.
    pub fn most_cancelled(&self, p: usize) -> i128 {
        if self.entry(p).is_open { self.entry(p).spare().min(self.entry(p - 1).spare()) } else { 0 }
    }

    /// The least that β_p can be.
    pub fn least(&self, p: usize) -> i128 {
        (self.entry(p).upper - self.most_cancelled(p) - self.most_cancelled(p + 1)).max(0)
    }

    /// Σ (−1)^{j−p} u_j over j ≥ p. It exceeds the same sum of the β_j by c_p.
    pub fn tail(&self, p: usize) -> i128 {
        (p..self.first + self.entries.len()).rev().fold(0, |later, j| self.entry(j).upper - later)
    }

    /// Records c_p, and says whether that value was possible.
    fn cancel(&mut self, p: usize, cancelled: i128) -> bool {
        let possible = cancelled.clamp(0, self.most_cancelled(p));
        if self.entry(p).is_open {
            let k = p - self.first;
            self.entries[k].is_open = false;
            self.entries[k - 1..=k].iter_mut().for_each(|entry| entry.upper -= possible);
        }
        possible == cancelled
    }

    /// Records β_p, and says whether that value was possible.
    fn fix(&mut self, p: usize, value: i128) -> bool {
        let Some(entry) = p.checked_sub(self.first).and_then(|k| self.entries.get_mut(k)) else { return value == 0 };
        let is_possible = (0..=entry.upper).contains(&value) && entry.exact.is_none_or(|known| known == value);
        entry.exact = Some(value.clamp(0, entry.upper));
        is_possible
    }

    /// An open c_p or c_{p+1} that column p decides, with its value. Since c_p + c_{p+1} = u_p − β_p, both are 0 if nothing
    /// is to spare, and a known β_p gives the last one that is open.
    fn forced_by(&self, p: usize) -> Option<(usize, i128)> {
        let entry = self.entry(p);
        let slot = match (entry.is_open, self.entry(p + 1).is_open) {
            (false, false) => return None,
            (true, true) => return (entry.spare() == 0).then_some((p, 0)),
            (true, false) => p,
            (false, true) => p + 1,
        };
        (entry.spare() == 0 || entry.exact.is_some()).then_some((slot, entry.spare()))
    }

    /// Finds the cancellations that the entries force, and says whether they agree.
    fn settle(&mut self) -> bool {
        let (levels, mut agree) = (self.first..self.first + self.entries.len(), true);
        while let Some((slot, cancelled)) = levels.clone().find_map(|p| self.forced_by(p)) {
            agree &= self.cancel(slot, cancelled);
        }
        let is_closed = |p: usize| !self.entry(p).is_open && !self.entry(p + 1).is_open;
        agree && levels.filter(|&p| is_closed(p)).all(|p| self.entry(p).upper == self.entry(p).most())
    }

    /// Cancels as much as can be up to c_last, from the left: the highest rows of a bound are the least likely to be real.
    fn cancel_greedily(&mut self, last: usize) {
        for p in self.first..=last.min(self.first + self.entries.len()) {
            self.cancel(p, self.most_cancelled(p));
        }
    }
}

#[derive(Clone)]
pub(super) struct Ledger {
    pub orbits: Vec<Orbit>,
    /// The orbit of each degree.
    index: Arc<FxHashMap<Key, usize>>,
    levels: usize,
    pub codimension: usize,
    pub least_weight: i64,
    /// False once two facts have contradicted each other.
    pub is_consistent: bool,
}

impl Ledger {
    pub fn new(
        bounds: &Counts,
        symmetries: &[Symmetry],
        packing: &Packing,
        codimension: usize,
        least_weight: i64,
    ) -> Self {
        let mut columns: FxHashMap<Key, Vec<(usize, i128)>> = FxHashMap::default();
        for (p, level) in bounds.0.iter().enumerate() {
            level.iter().for_each(|&(degree, count)| columns.entry(degree).or_default().push((p, count)));
        }
        let (mut orbits, mut index) = (Vec::new(), FxHashMap::default());
        for &(start, _) in bounds.0.iter().flatten() {
            let Some(column) = columns.remove(&start) else { continue };
            // A symmetric image that the bounds do not have shows that the whole orbit is 0.
            let (mut members, mut next, mut is_zero) = (vec![(start, column)], 0, false);
            index.insert(start, orbits.len());
            while next < members.len() && !symmetries.is_empty() {
                let degree = packing.unpack(members[next].0);
                for image in symmetries.iter().map(|symmetry| packing.pack(&symmetry.image(&degree))) {
                    if let Some(column) = columns.remove(&image) {
                        index.insert(image, orbits.len());
                        members.push((image, column));
                    }
                    is_zero |= index.get(&image) != Some(&orbits.len());
                }
                next += 1;
            }
            members.sort_by_key(|(degree, column)| {
                (column.iter().map(|term| term.1 as f64).sum::<f64>() as u128, *degree)
            });
            let (first, last) = (members[0].1[0].0, members[0].1[members[0].1.len() - 1].0);
            let entry = |p: usize| {
                let bound = |column: &[(usize, i128)]| column.iter().find(|term| term.0 == p).map_or(0, |term| term.1);
                let vanishes = is_zero || members.iter().any(|(_, column)| bound(column) == 0);
                Entry { upper: bound(&members[0].1), exact: vanishes.then_some(0), is_open: p > first }
            };
            let (entries, degrees) =
                ((first..=last).map(entry).collect(), members.iter().map(|member| member.0).collect());
            orbits.push(Orbit { degrees, heft: packing.heft(start), first, entries });
        }
        let (index, levels) = (Arc::new(index), bounds.0.len().max(codimension + 1));
        let mut ledger = Ledger { orbits, index, levels, codimension, least_weight, is_consistent: true };
        ledger.deduce();
        ledger
    }

    /// Takes in a fact about column p. [`Self::deduce`] draws its consequences.
    pub fn learn(&mut self, p: usize, degree: Key, fact: Fact) {
        let Some(orbit) = self.index.get(&degree).map(|&k| &mut self.orbits[k]) else { return };
        self.is_consistent &= match fact {
            Fact::Betti(value) => orbit.fix(p, value),
            Fact::Tail(value) => orbit.cancel(p, orbit.tail(p).saturating_sub(value)),
        };
    }

    fn orbit(&self, degree: Key) -> Option<&Orbit> {
        self.index.get(&degree).map(|&k| &self.orbits[k])
    }

    /// The most that β_p can be in a degree.
    pub fn most(&self, p: usize, degree: Key) -> i128 {
        self.orbit(degree).map_or(0, |orbit| orbit.entry(p).most())
    }

    /// Σ (−1)^{j−p} β_j over j ≥ p in a degree, unless it is in doubt.
    pub fn tail(&self, p: usize, degree: Key) -> Option<i128> {
        match self.orbit(degree) {
            Some(orbit) => (!orbit.entry(p).is_open).then(|| orbit.tail(p)),
            None => Some(0),
        }
    }

    /// Supposes that c_p in an orbit is as large as it can be.
    pub fn suppose(&mut self, orbit: usize, p: usize) {
        let mut before = self.orbits[orbit].clone();
        before.cancel_greedily(p - 1);
        self.orbits[orbit].cancel(p, before.most_cancelled(p));
    }

    /// Draws all consequences of what is known.
    pub fn deduce(&mut self) {
        let mut has_news = true;
        while has_news {
            has_news = false;
            self.orbits.iter_mut().for_each(|orbit| self.is_consistent &= orbit.settle());
            let allowed = self.allowed_hefts();
            for orbit in &mut self.orbits {
                for (entry, hefts) in orbit.entries.iter_mut().zip(&allowed[orbit.first..]) {
                    if entry.most() > 0 && !hefts.contains(&orbit.heft) {
                        self.is_consistent &= entry.exact.replace(0).is_none();
                        has_news = true;
                    }
                }
            }
        }
    }

    /// For each p, the least and the greatest heft in which β_p may be nonzero.
    pub fn extents(&self) -> Vec<(i64, i64)> {
        let mut extents = vec![(i64::MAX, i64::MIN); self.levels];
        for orbit in &self.orbits {
            for (p, _) in orbit.bounds().filter(|bound| bound.1 > 0) {
                extents[p] = (extents[p].0.min(orbit.heft), extents[p].1.max(orbit.heft));
            }
        }
        extents
    }

    /// For each p, the hefts that the two theorems allow, given the other columns.
    fn allowed_hefts(&self) -> Vec<RangeInclusive<i64>> {
        let (extents, mut allowed) = (self.extents(), vec![(i64::MIN, i64::MAX); self.levels]);
        for p in 1..self.levels {
            allowed[p].0 = extents[p - 1].0.max(allowed[p - 1].0).saturating_add(self.least_weight);
        }
        for p in (0..self.codimension).rev() {
            allowed[p].1 = extents[p + 1].1.min(allowed[p + 1].1).saturating_sub(self.least_weight);
        }
        allowed.into_iter().map(|(least, most)| least..=most).collect()
    }

    /// The hefts that the theorems would allow if all that can cancel did. Outside them, a rank is likely to prove needless.
    pub fn likely_hefts(&self) -> Vec<RangeInclusive<i64>> {
        let mut likely = self.clone();
        likely.orbits.iter_mut().for_each(|orbit| orbit.cancel_greedily(self.levels));
        likely.allowed_hefts()
    }

    /// The orbits in which c_p is in doubt, by p and heft.
    pub fn doubts(&self) -> BTreeMap<(usize, i64), Vec<usize>> {
        let mut doubts: BTreeMap<(usize, i64), Vec<usize>> = BTreeMap::new();
        for (k, orbit) in self.orbits.iter().enumerate() {
            for (p, _) in (orbit.first..).zip(&orbit.entries).filter(|(_, entry)| entry.is_open) {
                doubts.entry((p, orbit.heft)).or_default().push(k);
            }
        }
        doubts
    }

    /// If the module is known to be Cohen–Macaulay and the end of its last column is known: that heft, and the degrees there.
    pub fn corner_of_last_column(&self) -> Option<(i64, Vec<Key>)> {
        let (c, extents) = (self.codimension, self.extents());
        let (heft, is_cohen_macaulay) = (extents[c].1, extents[c + 1..].iter().all(|(least, most)| least > most));
        let there = || self.orbits.iter().filter(|orbit| orbit.heft == heft && orbit.entry(c).most() > 0);
        let is_known = there().any(|orbit| orbit.least(c) > 0);
        (is_cohen_macaulay && is_known)
            .then(|| (heft, there().flat_map(|orbit| orbit.degrees.iter().copied()).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::super::finest::Coordinate;
    use super::*;

    /// Bounds with the rows 5 5 2 and 2 4 3 in the columns 1 to 3, graded by the heft alone.
    fn ledger() -> Ledger {
        let bounds = Counts(vec![vec![(0, 1)], vec![(2, 5), (3, 2)], vec![(3, 5), (4, 4)], vec![(4, 2), (5, 3)]]);
        let packing = Packing::new(&[Coordinate { variables: vec![1; 3], generators: vec![0] }], 5).unwrap();
        Ledger::new(&bounds, &[], &packing, 0, 1)
    }

    fn after(mut ledger: Ledger, p: usize, degree: Key, fact: Fact) -> Ledger {
        ledger.learn(p, degree, fact);
        ledger.deduce();
        ledger
    }

    #[test]
    fn only_neighbours_in_one_degree_are_in_doubt() {
        assert_eq!(Vec::from_iter(ledger().doubts().into_keys()), [(2, 3), (3, 4)]);
        assert_eq!((ledger().tail(1, 2), ledger().tail(2, 3)), (Some(5), None));
    }

    #[test]
    fn a_tail_or_a_betti_number_cancels_on_both_sides() {
        for ledger in [after(ledger(), 2, 3, Fact::Tail(4)), after(ledger(), 1, 3, Fact::Betti(1))] {
            assert!(ledger.is_consistent && (ledger.most(1, 3), ledger.most(2, 3)) == (1, 4));
        }
    }

    #[test]
    fn a_strand_that_has_ended_stays_0() {
        let bounds = Counts(vec![vec![(0, 1)], vec![(2, 5), (3, 7)], vec![(3, 5), (4, 4)], vec![(4, 2), (5, 3)]]);
        let packing = Packing::new(&[Coordinate { variables: vec![1; 3], generators: vec![0] }], 5).unwrap();
        let ledger = after(Ledger::new(&bounds, &[], &packing, 0, 1), 2, 3, Fact::Betti(0));
        assert!(ledger.doubts().is_empty() && (ledger.most(3, 4), ledger.most(2, 4)) == (0, 2));
    }

    #[test]
    fn an_impossible_fact_is_noticed() {
        assert!(!after(ledger(), 2, 3, Fact::Tail(2)).is_consistent);
    }
}
