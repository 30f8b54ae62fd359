//! Which blocks to rank next.
//!
//! The blocks of one column and one heft are a *wave*. They are independent, and are ranked together. Between waves the ledger
//! draws its conclusions. The next wave is the cheapest of those that would still be in doubt if every rank were as large as it
//! can be. So the work starts where two rows of the table overlap, and follows each of them outwards until it ends.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::cone::Page;
use super::cost::{self, Cost};
use super::ledger::{Fact, Ledger};
use super::packing::Key;
use super::setup::{Blocks, Koszul};
use crate::sort::Arrange;
use crate::tuning::CYCLES_FOR_A_PLAN_STEP;
use crate::{Context, Result};

/// The complex that a block belongs to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Origin {
    Module,
    CanonicalModule,
    /// Λ(y) ⊗ H of `cone.rs`, where this is the tail of its dimensions.
    Cone(i128),
}

/// A matrix whose rank settles the doubt between the columns p and p − 1 in one orbit of degrees.
#[derive(Clone, Debug)]
pub(super) struct Block {
    pub orbit: usize,
    pub p: usize,
    pub origin: Origin,
    /// Its homological index and its degree, in its own complex.
    pub place: (usize, Key),
    pub rows: i128,
    pub columns: i128,
    pub cost: Cost,
}

pub(super) fn seconds(blocks: &[Block]) -> f64 {
    blocks.iter().map(|block| block.cost.seconds).sum()
}

#[derive(Clone)]
pub(super) struct Schedule<'a> {
    pub koszul: &'a Koszul,
    pub ledger: Ledger,
    /// The first stage, if the route has two.
    page: Option<Page<'a>>,
    /// Whether waves outside the wanted part are ranked too. The end of a strand far away can be the cheapest proof of zeros.
    goes_outside: bool,
    /// The strand of the canonical module, with the heft at which the last column ends.
    dual: Option<(i64, Arc<dyn Blocks>)>,
    /// The blocks of the waves that were looked at. They lose their settled orbits when they are next used.
    waves: BTreeMap<(usize, i64), Vec<Block>>,
}

impl<'a> Schedule<'a> {
    pub fn new(koszul: &'a Koszul, mut ledger: Ledger, page: Option<Page<'a>>, context: &Context) -> Result<Self> {
        if let Some(page) = page {
            page.settle(&mut ledger, context)?;
        }
        let inside = Schedule { koszul, ledger, page, goes_outside: false, dual: None, waves: BTreeMap::new() };
        if !koszul.wanted.may_go_outside() || inside.ledger.doubts().keys().all(|&wave| inside.is_wanted(wave)) {
            return Ok(inside);
        }
        let outside = Schedule { goes_outside: true, ..inside.clone() };
        let is_cheaper = seconds(&outside.forecast(context)?.concat()) < seconds(&inside.forecast(context)?.concat());
        Ok(if is_cheaper { outside } else { inside })
    }

    pub fn is_wanted(&self, wave: (usize, i64)) -> bool {
        self.koszul.wanted.needs(wave)
    }

    /// The Koszul complex of the module, or that of its canonical module.
    pub fn complex(&self, origin: Origin) -> &dyn Blocks {
        match &self.dual {
            Some((_, dual)) if origin == Origin::CanonicalModule => &**dual,
            _ => &*self.koszul.direct,
        }
    }

    pub fn rank(&self, block: &Block, context: &Context) -> Result<usize> {
        let ((p, degree), bound) = (block.place, self.bound(block));
        match (block.origin, self.page) {
            (Origin::Cone(_), Some(page)) => page.cone.maps.rank(&page.arrows(p, degree), bound, context),
            (origin, _) => self.complex(origin).rank(p, degree, bound, context),
        }
    }

    /// The blocks of the next wave, the dearest first, unless all that is wanted is known.
    pub fn next_wave(&mut self, context: &Context) -> Result<Option<Vec<Block>>> {
        context.check()?;
        context.spend(CYCLES_FOR_A_PLAN_STEP * self.ledger.orbits.len() as f64)?;
        let mut doubts = self.ledger.doubts();
        if !doubts.keys().any(|&wave| self.is_wanted(wave)) {
            return Ok(None);
        }
        self.find_dual(context)?;
        doubts.retain(|&wave, _| self.goes_outside || self.is_wanted(wave));
        let likely = self.ledger.likely_hefts();
        let is_likely = |&(p, heft): &(usize, i64)| likely[p].contains(&heft) && likely[p - 1].contains(&heft);
        if doubts.keys().any(is_likely) {
            doubts.retain(|wave, _| is_likely(wave));
        }
        let waves = doubts.into_iter().map(|(wave, orbits)| self.blocks(wave, &orbits));
        Ok(waves.min_by(|a, b| seconds(a).total_cmp(&seconds(b))))
    }

    fn find_dual(&mut self, context: &Context) -> Result<()> {
        let c = self.ledger.codimension;
        if let Some(lightest) = self.koszul.lightest.as_ref().filter(|_| self.dual.is_none() && c > 0)
            && let Some((heft, degrees)) = self.ledger.corner_of_last_column()
        {
            self.dual = Some((heft, self.koszul.direct.canonical_strand(c, &degrees, lightest, context)?));
            self.forget_waves();
        }
        Ok(())
    }

    pub fn forget_waves(&mut self) {
        self.waves.clear();
    }

    /// The blocks of a wave in the given orbits, which ascend. The dearest comes first.
    pub fn blocks(&mut self, (p, heft): (usize, i64), orbits: &[usize]) -> Vec<Block> {
        if let Some(known) = self.waves.get_mut(&(p, heft)) {
            known.retain(|block| orbits.binary_search(&block.orbit).is_ok());
            return known.clone();
        }
        // β_{p−1} is in the last row if it is as many least weights below the end of the last column as it is columns before it.
        let steps = (self.ledger.codimension + 1).saturating_sub(p);
        let is_last_row = steps > 0
            && self.dual.as_ref().is_some_and(|dual| dual.0 - steps as i64 * self.ledger.least_weight == heft);
        let cheapest = |&orbit: &usize| {
            let degree = self.ledger.orbits[orbit].degrees[0];
            let of_complex = |origin: Origin, place @ (index, degree): (usize, Key)| {
                let complex = self.complex(origin);
                let [rows, columns] = [index, index - 1].map(|index| complex.layout().dimension(index, degree));
                let cost =
                    cost::of_block(index, rows as f64, columns as f64, complex.density(), self.koszul.is_unweighted);
                Block { orbit, p, origin, place, rows, columns, cost }
            };
            let of_cone = |page: Page| {
                let origin = Origin::Cone(page.tail(p, degree).filter(|_| page.order(p, degree) <= 1)?);
                let (rows, columns, cost) = page.estimate(&page.arrows(p, degree));
                Some(Block { orbit, p, origin, place: (p, degree), rows, columns, cost })
            };
            let dual = is_last_row.then(|| of_complex(Origin::CanonicalModule, (steps, -degree)));
            let mut cheapest = of_complex(Origin::Module, (p, degree));
            for block in dual.into_iter().chain(self.page.and_then(of_cone)) {
                if block.cost.seconds <= cheapest.cost.seconds {
                    cheapest = block;
                }
            }
            cheapest
        };
        let mut blocks: Vec<Block> = orbits.iter().map(cheapest).collect();
        blocks.arrange_by(|a, b| b.cost.seconds.total_cmp(&a.cost.seconds));
        self.waves.insert((p, heft), blocks.clone());
        blocks
    }

    /// The most that the rank of a block can be. An elimination that reaches it is done.
    pub fn bound(&self, block: &Block) -> usize {
        let orbit = &self.ledger.orbits[block.orbit];
        let bound = match block.origin {
            Origin::CanonicalModule => block.rows - orbit.least(block.p - 1),
            _ => self.tail(block) - orbit.tail(block.p) + orbit.most_cancelled(block.p),
        };
        usize::try_from(bound).unwrap_or(usize::MAX)
    }

    /// What a rank shows, and about which column.
    ///
    /// The ranks ρ of the Koszul complex K satisfy ρ_j + ρ_{j+1} = dim K_j − β_j, so ρ_p = Σ (−1)^{j−p} (dim K_j − β_j) over j ≥ p.
    /// No map arrives in the first strand of the canonical module, so its homology is the kernel.
    pub fn fact(&self, block: &Block, rank: usize) -> (usize, Fact) {
        match block.origin {
            Origin::CanonicalModule => (block.p - 1, Fact::Betti(block.rows - rank as i128)),
            _ => (block.p, Fact::Tail(self.tail(block) - rank as i128)),
        }
    }

    /// Σ (−1)^{j−p} dim K_j over j ≥ p, for the complex K of a block whose homology is that of the module.
    fn tail(&self, block: &Block) -> i128 {
        match block.origin {
            Origin::Cone(tail) => tail,
            _ => self.koszul.direct.layout().tail(block.p, block.place.1),
        }
    }

    /// The waves that are left if every rank is as large as it can be.
    pub fn forecast(&self, context: &Context) -> Result<Vec<Vec<Block>>> {
        self.clone().suppose_all(context)
    }

    /// [`Self::forecast`], and the ledger is left as those ranks would leave it.
    pub fn suppose_all(&mut self, context: &Context) -> Result<Vec<Vec<Block>>> {
        let mut waves = Vec::new();
        while let Some(wave) = self.next_wave(context)? {
            wave.iter().for_each(|block| self.ledger.suppose(block.orbit, block.p));
            self.ledger.deduce();
            waves.push(wave);
        }
        Ok(waves)
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, prime};
    use super::*;
    use crate::{Corner, Options};

    #[test]
    fn the_forecast_is_the_run_where_every_rank_is_as_large_as_it_can_be() {
        // A complete intersection of three quadrics, whose lead terms have cubics and a quartic too.
        let forms = ["x_0^2 + x_1*x_2", "x_0*x_1 + x_2^2", "x_1^2 + x_0*x_2 + x_1*x_2"];
        let context = &Context::default();
        let koszul =
            Koszul::new(&basis(prime(), &[1; 3], &forms), Corner::default(), u64::MAX, &Options::default()).unwrap();
        let mut schedule = Schedule::new(&koszul, koszul.ledger.clone(), None, context).unwrap();
        let forecast = schedule.forecast(context).unwrap().concat();
        assert!(!forecast.is_empty());
        for expected in forecast {
            let [block] = &schedule.next_wave(context).unwrap().unwrap()[..] else { panic!("there is one grading") };
            let rank = koszul.direct.rank(block.p, block.place.1, usize::MAX, context).unwrap();
            assert_eq!((block.place, rank), (expected.place, schedule.bound(block)));
            let (p, fact) = schedule.fact(block, rank);
            schedule.ledger.learn(p, block.place.1, fact);
            schedule.ledger.deduce();
        }
        assert!(schedule.next_wave(context).unwrap().is_none());
        assert_eq!([1, 2, 3].map(|p| schedule.ledger.most(p, 2 * p as Key)), [3, 3, 1]);
    }
}
