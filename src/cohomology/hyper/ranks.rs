//! The ranks of the transferred complex at one twist, each found with as little linear algebra as possible.
//!
//! That complex is T^k = ⊕_q H^q(C^(k−q)), and its differential D_k takes the row q to the rows q′ ≤ q. The part that
//! keeps the row is the *first-order* map: multiplication by the entries of the complex. The others are the higher maps.
//!
//! - The homology of T vanishes outside a known range, and there the ranks are alternating sums of dimensions.
//! - The higher maps add to the rank only if they join two places where the first-order maps leave homology.
//! - Over Q, a rank is at least that modulo p. It is no larger if T is exact modulo p at one of its two ends.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::error::found;
use crate::sort::Arrange;
use crate::{Count, Result};

/// The summand of T^total in the row q.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Position {
    pub total: i32,
    pub q: usize,
}

impl Position {
    /// The position some steps further along the row.
    pub fn plus(self, steps: i32) -> Self {
        Position { total: self.total + steps, q: self.q }
    }
}

/// The dimension at each position where it is not 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Sizes(pub BTreeMap<Position, BigInt>);

impl Sizes {
    pub fn at(&self, position: Position) -> BigInt {
        self.0.get(&position).cloned().unwrap_or_default()
    }

    /// The positions in T^total, by ascending row.
    pub fn positions(&self, total: i32) -> impl DoubleEndedIterator<Item = Position> + Clone {
        self.0.range(Position { total, q: 0 }..Position { total: total + 1, q: 0 }).map(|(position, _)| *position)
    }

    pub fn total(&self, total: i32) -> BigInt {
        self.positions(total).map(|position| &self.0[&position]).sum()
    }

    /// The rank of D_k, for a complex whose homology has these dimensions from the degree 0 on, and none below.
    pub fn rank(&self, k: i32, homology: &[Count]) -> BigInt {
        let below = (0..=k).zip(homology).map(|(i, h)| BigInt::from(h) * if (k - i) % 2 == 0 { 1 } else { -1 });
        self.alternating_sum(k, |total| total <= k) - below.sum::<BigInt>()
    }

    /// dim T^k − dim T^(k±1) + …, over the totals that pass the test.
    fn alternating_sum(&self, k: i32, counts: impl Fn(i32) -> bool) -> BigInt {
        let terms = self.0.iter().filter(|(position, _)| counts(position.total));
        terms.map(|(position, size)| if (position.total - k) % 2 == 0 { size.clone() } else { -size }).sum()
    }
}

/// A way to find the ranks at one twist. It answers `None` to what it cannot do.
pub(super) trait Strand {
    fn sizes(&self) -> &Sizes;

    /// The rank of the first-order map that leaves a position, given a positive bound on it.
    fn first_order(&mut self, at: Position, bound: &BigInt) -> Result<Option<BigInt>>;

    /// The rank of D_total, with its higher maps.
    fn whole(&mut self, total: i32) -> Result<Option<BigInt>>;
}

/// The rank of D_k, by k.
type Ranks = BTreeMap<i32, BigInt>;

/// The rank of the first-order map that leaves a position, given a bound on it or none.
fn first_order(strand: &mut dyn Strand, at: Position, bound: Option<&BigInt>) -> Result<Option<BigInt>> {
    let own = strand.sizes().at(at).min(strand.sizes().at(at.plus(1)));
    let bound = bound.map_or(&own, |bound| bound.min(&own));
    if bound.is_positive() { strand.first_order(at, bound) } else { Ok(Some(BigInt::zero())) }
}

/// Whether the first-order maps leave homology at a position.
fn survives(strand: &mut dyn Strand, at: Position) -> Result<Option<bool>> {
    let mut left = strand.sizes().at(at);
    for map in [at, at.plus(-1)] {
        left -= found!(first_order(strand, map, None));
        if !left.is_positive() {
            return Ok(Some(false));
        }
    }
    Ok(Some(true))
}

/// The rank of D_k, which is at most `bound`.
fn rank(strand: &mut dyn Strand, k: i32, bound: &BigInt) -> Result<Option<BigInt>> {
    let [sources, targets] = [k, k + 1].map(|total| strand.sizes().positions(total).collect::<Vec<_>>());
    let mut rank = BigInt::zero();
    for &source in &sources {
        rank += found!(first_order(strand, source, Some(&(bound - &rank))));
    }
    if rank >= *bound {
        return Ok(Some(rank));
    }
    // The higher maps matter only between two places that keep some homology.
    for &source in &sources {
        for &target in targets.iter().filter(|target| target.q < source.q) {
            if found!(survives(strand, source)) && found!(survives(strand, target)) {
                return strand.whole(k);
            }
        }
    }
    Ok(Some(rank))
}

/// What is asked of a complex, and what is known of it beforehand.
#[derive(Clone)]
pub(super) struct Question {
    /// The homology is 0 outside this range.
    pub possible: RangeInclusive<i32>,
    pub wanted: RangeInclusive<i32>,
}

impl Question {
    /// The k for which the rank of D_k has to be computed.
    pub fn open_maps(&self) -> std::ops::Range<i32> {
        (*self.possible.start()).max(self.wanted.start() - 1)..(*self.possible.end()).min(self.wanted.end() + 1)
    }

    /// The ranks just outside the possible range a..=b, beyond which T is exact:
    ///
    /// ```text
    ///     rank D_(a−1) = dim T^(a−1) − dim T^(a−2) + …,        rank D_b = dim T^(b+1) − dim T^(b+2) + …
    /// ```
    fn outer_ranks(&self, sizes: &Sizes) -> Ranks {
        let (below, above) = (self.possible.start() - 1, *self.possible.end());
        Ranks::from([
            (below, sizes.alternating_sum(below, |total| total <= below)),
            (above, sizes.alternating_sum(above + 1, |total| total > above)),
        ])
    }

    /// Completes the ranks. The small maps come first, since each rank bounds its neighbours.
    fn ranks(&self, strand: &mut dyn Strand, mut known: Ranks) -> Result<Option<Ranks>> {
        let mut open: Vec<i32> = self.open_maps().filter(|k| !known.contains_key(k)).collect();
        open.arrange_by_key(|&k| strand.sizes().total(k).min(strand.sizes().total(k + 1)));
        for k in open {
            // rank D_k ≤ dim T^k − rank D_(k−1), and rank D_k ≤ dim T^(k+1) − rank D_(k+1).
            let rank_of = |k: i32| known.get(&k).unwrap_or(&BigInt::ZERO);
            let sizes = strand.sizes();
            let bound = (sizes.total(k) - rank_of(k - 1)).min(sizes.total(k + 1) - rank_of(k + 1));
            let found = found!(rank(strand, k, &bound));
            known.insert(k, found);
        }
        Ok(Some(known))
    }

    fn homology_at(&self, k: i32, sizes: &Sizes, ranks: &Ranks) -> BigInt {
        if self.possible.contains(&k) { sizes.total(k) - &ranks[&(k - 1)] - &ranks[&k] } else { BigInt::zero() }
    }

    fn finish(&self, strand: &mut dyn Strand, known: Ranks) -> Result<Option<Vec<BigInt>>> {
        let ranks = found!(self.ranks(strand, known));
        Ok(Some(self.wanted.clone().map(|k| self.homology_at(k, strand.sizes(), &ranks)).collect()))
    }

    /// The dimensions of the wanted homology.
    pub fn answer(&self, strand: &mut dyn Strand) -> Result<Option<Vec<BigInt>>> {
        let outer = self.outer_ranks(strand.sizes());
        self.finish(strand, outer)
    }

    /// The answer over Q. The exact strand is asked only for the ranks that the one modulo p leaves in doubt.
    pub fn answer_over_rationals(
        &self,
        modular: &mut dyn Strand,
        exact: &mut dyn Strand,
    ) -> Result<Option<Vec<BigInt>>> {
        let everything = Question { possible: self.possible.clone(), wanted: self.possible.clone() };
        let outer = self.outer_ranks(exact.sizes());
        let least = found!(everything.ranks(modular, outer));
        let is_exact_at = |k: i32| self.homology_at(k, exact.sizes(), &least).is_zero();
        let mut settled = least.clone();
        settled.retain(|&k, _| is_exact_at(k) || is_exact_at(k + 1));
        self.finish(&mut Lifted { modular, exact }, settled)
    }
}

/// The ranks over Q, from those modulo p where a row is exact there.
struct Lifted<'a> {
    modular: &'a mut dyn Strand,
    exact: &'a mut dyn Strand,
}

impl Lifted<'_> {
    /// Whether a first-order rank may be larger over Q: modulo p there is homology at both ends of the map.
    fn is_in_doubt(&mut self, at: Position) -> Result<Option<bool>> {
        Ok(Some(found!(survives(self.modular, at)) && found!(survives(self.modular, at.plus(1)))))
    }

    /// Has the exact strand find the pivots of a map whose rank is known, so that it can leave them out of the
    /// neighbouring maps. That leaves few null vectors to lift.
    fn prepare(&mut self, at: Position) -> Result<Option<()>> {
        if !found!(self.is_in_doubt(at)) {
            let rank = found!(first_order(self.modular, at, None));
            found!(first_order(self.exact, at, Some(&rank)));
        }
        Ok(Some(()))
    }
}

impl Strand for Lifted<'_> {
    fn sizes(&self) -> &Sizes {
        self.exact.sizes()
    }

    fn first_order(&mut self, at: Position, bound: &BigInt) -> Result<Option<BigInt>> {
        let least = found!(self.modular.first_order(at, bound));
        if least == *bound || !found!(self.is_in_doubt(at)) {
            return Ok(Some(least));
        }
        found!(self.prepare(at.plus(-1)));
        found!(self.prepare(at.plus(1)));
        self.exact.first_order(at, bound)
    }

    fn whole(&mut self, total: i32) -> Result<Option<BigInt>> {
        for source in self.sizes().positions(total).collect::<Vec<_>>() {
            found!(self.prepare(source.plus(-1)));
            found!(self.prepare(source));
            found!(first_order(self.exact, source, None));
        }
        self.exact.whole(total)
    }
}
