//! The Koszul complex as an iterated cone over that of the *linear* variables x, the largest set of one weight.
//!
//! With y the other variables, Λ V ⊗ M = Λ(y) ⊗ (Λ(x) ⊗ M). Let H = Tor^{k[x]}(M, k) be the homology of the second factor.
//! Then Tor^S(M, k) is the homology of Λ(y) ⊗ H under a differential D_1 + D_2 + …, where D_r takes r of the y away, and D_1 is
//! the Koszul differential of their action on H.
//!
//! The blocks of H are far smaller, each serves many blocks of the whole, and its strands end as they do without weights.
//! In most degrees H then leaves no room for any D_r. Where it leaves room for D_1 alone, that is ranked in `induced.rs`.
//! Any other block is ranked whole.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::cost::{self, Cost};
use super::induced::{Arrow, InducedMaps, Place};
use super::ledger::{Fact, Ledger};
use super::packing::Key;
use super::setup::Koszul;
use super::subsets::{Subset, Subsets, members};
use crate::tuning::{CYCLES_FOR_A_PLAN_STEP, SECONDS_FOR_A_SPARSE_PRODUCT};
use crate::{Context, Result};

/// The first stage of the route for a module with several weights.
pub(super) struct Cone {
    /// The route to H.
    pub linear: Koszul,
    /// The sets of the y.
    pub sets: Subsets,
    pub maps: Arc<dyn InducedMaps>,
}

/// A cone, with what has been found of H.
#[derive(Clone, Copy)]
pub(super) struct Page<'a> {
    pub cone: &'a Cone,
    pub homology: &'a Ledger,
}

impl Page<'_> {
    /// Tells the ledger of M the doubts that have no room for D.
    pub fn settle(&self, ledger: &mut Ledger, context: &Context) -> Result<()> {
        for ((p, _), orbits) in ledger.doubts() {
            context.check()?;
            context.spend(CYCLES_FOR_A_PLAN_STEP * (orbits.len() * self.cone.sets.counts().len()) as f64)?;
            for orbit in orbits {
                let degree = ledger.orbits[orbit].degrees[0];
                if self.order(p, degree) == 0
                    && let Some(tail) = self.tail(p, degree)
                {
                    ledger.learn(p, degree, Fact::Tail(tail));
                }
            }
        }
        ledger.deduce();
        Ok(())
    }

    /// Σ (−1)^{j−p} dim (Λ(y) ⊗ H)_{j,degree} over j ≥ p, if it is known. That of the Betti numbers is less by the rank of D.
    pub fn tail(&self, p: usize, degree: Key) -> Option<i128> {
        let mut sum = 0;
        for (size, level) in self.cone.sets.counts().0.iter().enumerate() {
            for &(shift, count) in level {
                // Left of column 0 the sum only changes its sign.
                let sign = if size.saturating_sub(p) % 2 == 1 { -1 } else { 1 };
                sum += sign * count * self.homology.tail(p.saturating_sub(size), degree - shift)?;
            }
        }
        Some(sum)
    }

    /// The place of H that a set of the y with this size and degree meets in (Λ(y) ⊗ H)_{p,degree}, unless H is 0 there.
    fn place(&self, p: usize, degree: Key, (size, shift): (usize, Key)) -> Option<Place> {
        let place = Place { column: p.checked_sub(size)?, degree: degree - shift };
        (self.dimension(place) > 0).then_some(place)
    }

    fn dimension(&self, place: Place) -> i128 {
        self.homology.most(place.column, place.degree)
    }

    /// The greatest r for which D_r has room between the columns p and p − 1, or 0.
    pub fn order(&self, p: usize, degree: Key) -> usize {
        let sets = &self.cone.sets;
        let [sources, targets] =
            [p, p - 1].map(|p| Vec::from_iter(sets.degrees().filter(|&set| self.place(p, degree, set).is_some())));
        let mut order = 0;
        for &(size, shift) in &sources {
            for &(smaller, rest) in targets.iter().filter(|target| target.0 < size) {
                if sets.counts().get(size - smaller, shift - rest) > 0 {
                    order = order.max(size - smaller);
                }
            }
        }
        order
    }

    /// The components of D_1 from (Λ(y) ⊗ H)_{p,degree} that may be nonzero.
    pub fn arrows(&self, p: usize, degree: Key) -> Vec<Arrow> {
        let (sets, mut arrows) = (&self.cone.sets, Vec::new());
        for (size, shift) in sets.degrees() {
            let Some(source) = self.place(p, degree, (size, shift)) else { continue };
            let target = |variable: usize| Place { degree: source.degree + sets.variables[variable], ..source };
            let acting: Subset =
                (0..sets.variables.len()).filter(|&y| self.dimension(target(y)) > 0).map(|y| 1 << y).sum();
            sets.for_each(size, shift, &mut |set| {
                for (variable, is_odd) in members(set).filter(|(y, _)| acting >> y & 1 == 1) {
                    arrows.push(Arrow { set, variable, is_odd, source, target: target(variable), acting });
                }
            });
        }
        arrows
    }

    /// The most rows and columns of the matrix of some components of D_1, and the cost of making and ranking it.
    pub fn estimate(&self, arrows: &[Arrow]) -> (i128, i128, Cost) {
        let complex = &self.cone.linear.direct;
        let space = |column: usize, degree: Key| complex.layout().dimension(column, degree) as f64;
        let leaving = |column: usize, degree: Key| match column {
            0 => Cost::default(),
            _ => cost::of_block(column, space(column, degree), space(column - 1, degree), complex.density(), false),
        };
        let mut cost = Cost::default();
        // A basis of H costs the pivots of one map and the kernel of the other, and is dense.
        for place in FxHashSet::from_iter(arrows.iter().flat_map(|arrow| [arrow.source, arrow.target])) {
            let Place { column, degree } = place;
            let basis = cost::of_entries(self.dimension(place) as f64 * space(column, degree));
            cost = cost.then(leaving(column + 1, degree)).then(leaving(column, degree)).then(basis);
        }
        for (source, target, _) in FxHashSet::from_iter(arrows.iter().map(|a| (a.source, a.target, a.variable))) {
            let products =
                (self.dimension(source) * self.dimension(target)) as f64 * space(target.column, target.degree);
            cost.seconds += SECONDS_FOR_A_SPARSE_PRODUCT * products;
        }
        let total =
            |summands: FxHashSet<(_, Place)>| summands.into_iter().map(|(_, place)| self.dimension(place)).sum();
        let rows: i128 = total(arrows.iter().map(|arrow| (arrow.set, arrow.source)).collect());
        let columns: i128 = total(arrows.iter().map(|arrow| (arrow.smaller_set(), arrow.target)).collect());
        (rows, columns, cost.then(cost::of_entries(rows as f64 * columns as f64)))
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, sparse_forms};
    use super::super::schedule::Schedule;
    use super::*;
    use crate::betti::{Frame, Schreyer};
    use crate::{Corner, Options, PrimeField, Reduction};

    /// Compares each block that the cone can give with the whole block. Counts those with D = 0, and those with D_1 ≠ 0.
    fn compare(koszul: &Koszul, seen: &mut [usize; 2]) {
        let (Some(cone), context) = (&koszul.cone, &Context::default()) else { return };
        let mut schedule = Schedule::new(&cone.linear, cone.linear.ledger.clone(), None, context).unwrap();
        while let Some(wave) = schedule.next_wave(context).unwrap() {
            let facts =
                Vec::from_iter(wave.iter().map(|block| schedule.fact(block, schedule.rank(block, context).unwrap())));
            wave.iter().zip(facts).for_each(|(block, (p, fact))| schedule.ledger.learn(p, block.place.1, fact));
            schedule.ledger.deduce();
        }
        let page = Page { cone, homology: &schedule.ledger };
        for ((p, _), orbits) in koszul.ledger.doubts() {
            let degrees = orbits.iter().map(|&orbit| koszul.ledger.orbits[orbit].degrees[0]);
            for degree in degrees.filter(|&degree| page.order(p, degree) <= 1) {
                let whole = koszul.direct.rank(p, degree, usize::MAX, context).unwrap() as i128;
                let induced = cone.maps.rank(&page.arrows(p, degree), usize::MAX, context).unwrap() as i128;
                assert_eq!(page.tail(p, degree), Some(koszul.direct.layout().tail(p, degree) - whole + induced));
                seen[usize::from(induced > 0)] += 1;
            }
        }
    }

    #[test]
    fn a_cone_gives_the_ranks_of_the_whole_blocks_and_the_table_of_a_resolution() {
        let all_weights: [&[u32]; 5] =
            [&[1, 1, 1, 2, 2], &[2, 1, 1, 3, 1], &[1, 1, 1, 2], &[1, 2, 2, 2], &[1, 1, 1, 2, 2, 2]];
        let (mut seen, context) = ([0; 2], &Context::default());
        for seed in 0..40 {
            let (mut random, weights) = (fastrand::Rng::with_seed(seed), all_weights[seed as usize % 5]);
            let degrees: Vec<i64> = (0..random.usize(3..9)).map(|_| random.i64(2..5)).collect();
            let forms = sparse_forms(weights, &degrees, &mut random);
            let basis = basis(PrimeField::new([2, 3, 101][seed as usize % 3]).unwrap(), weights, &forms);
            let options = Options::default();
            let options = if seed % 4 == 0 { options.without(Reduction::FewerVariables) } else { options };
            let koszul = Koszul::with_any_cone(&basis, Corner::default(), u64::MAX, &options).unwrap();
            compare(&koszul, &mut seen);
            let frame = Frame::new(&basis, context).unwrap();
            let expected = Schreyer::new(basis, frame).betti(context).unwrap();
            assert!(koszul.betti(None, &options).unwrap() == expected, "{forms:?}");
        }
        assert!(seen[0] > 20 && seen[1] > 20, "{seen:?}");
    }
}
