//! Which blocks to rank next.
//!
//! The blocks of one column and one heft are a *wave*. They are independent, and are ranked together. Between waves the ledger
//! draws its conclusions. The next wave is the cheapest of those that would still be in doubt if every rank were as large as it
//! can be. So the work starts where two rows of the table overlap, and follows each of them outwards until it ends.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::cost::{self, Cost};
use super::ledger::{Fact, Ledger};
use super::packing::Key;
use super::setup::{Blocks, Koszul};
use crate::{Context, Result};

/// Whether the entry in a column and a heft is asked for.
pub(crate) type Wanted<'a> = &'a (dyn Fn(usize, i64) -> bool + Sync);

/// A matrix whose rank settles the doubt between the columns p and p − 1 in one orbit of degrees.
#[derive(Clone, Debug)]
pub(super) struct Block {
    pub orbit: usize,
    pub p: usize,
    /// Whether it belongs to the canonical module.
    pub is_dual: bool,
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
    wanted: Wanted<'a>,
    /// Whether waves outside the wanted part are ranked too. The end of a strand far away can be the cheapest proof of zeros.
    goes_outside: bool,
    /// The strand of the canonical module, with the heft at which the last column ends.
    dual: Option<(i64, Arc<dyn Blocks>)>,
    /// The blocks of the waves that were looked at. They lose their settled orbits when they are next used.
    waves: BTreeMap<(usize, i64), Vec<Block>>,
}

impl<'a> Schedule<'a> {
    pub fn new(koszul: &'a Koszul, ledger: Ledger, wanted: Wanted<'a>, context: &Context) -> Result<Self> {
        let inside = Schedule { koszul, ledger, wanted, goes_outside: false, dual: None, waves: BTreeMap::new() };
        if inside.ledger.doubts().keys().all(|&wave| inside.is_wanted(wave)) {
            return Ok(inside);
        }
        let outside = Schedule { goes_outside: true, ..inside.clone() };
        let is_cheaper = seconds(&outside.forecast(context)?.concat()) < seconds(&inside.forecast(context)?.concat());
        Ok(if is_cheaper { outside } else { inside })
    }

    pub fn is_wanted(&self, (p, heft): (usize, i64)) -> bool {
        (self.wanted)(p, heft) || (self.wanted)(p - 1, heft)
    }

    pub fn complex(&self, is_dual: bool) -> &dyn Blocks {
        self.dual.as_ref().filter(|_| is_dual).map_or(&*self.koszul.direct, |dual| &*dual.1)
    }

    /// The blocks of the next wave, the dearest first, unless all that is wanted is known.
    pub fn next_wave(&mut self, context: &Context) -> Result<Option<Vec<Block>>> {
        context.check()?;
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
        let densities = [false, true].map(|is_dual| self.complex(is_dual).density());
        let block = |orbit: usize, is_dual: bool| {
            let (layout, degree) = (self.complex(is_dual).layout(), self.ledger.orbits[orbit].degrees[0]);
            let (index, degree) = if is_dual { (steps, -degree) } else { (p, degree) };
            let (rows, columns) = (layout.dimension(index, degree), layout.dimension(index - 1, degree));
            let cost = cost::of_block(index, rows as f64, columns as f64, densities[usize::from(is_dual)]);
            Block { orbit, p, is_dual, place: (index, degree), rows, columns, cost }
        };
        let cheaper = |&orbit: &usize| {
            let (direct, dual) = (block(orbit, false), is_last_row.then(|| block(orbit, true)));
            dual.filter(|dual| dual.cost.seconds <= direct.cost.seconds).unwrap_or(direct)
        };
        let mut blocks: Vec<Block> = orbits.iter().map(cheaper).collect();
        blocks.sort_by(|a, b| b.cost.seconds.total_cmp(&a.cost.seconds));
        self.waves.insert((p, heft), blocks.clone());
        blocks
    }

    /// The most that the rank of a block can be. An elimination that reaches it is done.
    pub fn bound(&self, block: &Block) -> usize {
        let orbit = &self.ledger.orbits[block.orbit];
        let bound = match block.is_dual {
            true => block.rows - orbit.least(block.p - 1),
            false => {
                self.koszul.direct.layout().tail(block.p, block.place.1) - orbit.tail(block.p)
                    + orbit.most_cancelled(block.p)
            }
        };
        usize::try_from(bound).unwrap_or(usize::MAX)
    }

    /// What a rank shows, and about which column.
    ///
    /// The ranks ρ of the Koszul complex K satisfy ρ_j + ρ_{j+1} = dim K_j − β_j, so ρ_p = Σ (−1)^{j−p} (dim K_j − β_j) over j ≥ p.
    /// No map arrives in the first strand of the canonical module, so its homology is the kernel.
    pub fn fact(&self, block: &Block, rank: usize) -> (usize, Fact) {
        match block.is_dual {
            true => (block.p - 1, Fact::Betti(block.rows - rank as i128)),
            false => (block.p, Fact::Tail(self.koszul.direct.layout().tail(block.p, block.place.1) - rank as i128)),
        }
    }

    /// The waves that are left if every rank is as large as it can be.
    pub fn forecast(&self, context: &Context) -> Result<Vec<Vec<Block>>> {
        self.clone().suppose_all(context)
    }

    /// The same, and the ledger is left as those ranks would leave it.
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
