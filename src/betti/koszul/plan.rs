//! The blocks that a Betti table needs, with their sizes and expected costs, before any is ranked.

use super::checkpoint::Checkpoint;
use super::cone::Page;
use super::ledger::Ledger;
use super::schedule::{self, Block, Schedule};
use super::setup::Koszul;
use crate::polynomial::{Provenance, provenance_methods};
use crate::sort::Arrange;
use crate::{Context, Result};

/// One matrix of the Koszul route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlannedBlock {
    /// Its rank settles how much cancels between this column of the table and the one before.
    ///
    /// With several weights, the first blocks may be those of the table over the variables of one weight.
    pub column: usize,
    /// Its heft, followed by its further coordinates in the finest grading.
    pub degree: Vec<i64>,
    /// The number of degrees that it stands for, by symmetry.
    pub orbit: usize,
    /// Its rows and columns.
    pub size: (u128, u128),
    /// Its expected time on one core.
    pub seconds: f64,
    /// Its expected memory.
    pub bytes: f64,
    /// Whether it is needed if every rank is as large as it can be. The others are needed only if a strand runs on to them.
    pub is_expected: bool,
}

/// What the Koszul route would do for a Betti table. Times and memory are rough estimates.
///
/// ```
/// use wtate::{Corner, Options, Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 1, 1])?;
/// let module = ring.quotient(["x_0^2 + x_1*x_2", "x_0*x_1 + x_2^2", "x_1^2 + x_0*x_2 + x_1*x_2"])?;
/// let plan = module.betti_plan(Corner::default(), &Options::default())?;
/// assert!(plan.blocks().iter().any(|block| block.is_expected) && plan.seconds() < 1.0);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct BettiPlan {
    pub(crate) provenance: Provenance,
    pub(crate) regular: usize,
    blocks: Vec<PlannedBlock>,
}

impl BettiPlan {
    provenance_methods!();

    /// Every block that is in doubt: the expected ones in the order of the work, and then the others.
    pub fn blocks(&self) -> &[PlannedBlock] {
        &self.blocks
    }

    /// The time of the expected blocks on one core.
    pub fn seconds(&self) -> f64 {
        self.blocks.iter().filter(|block| block.is_expected).fold(0.0, |sum, block| sum + block.seconds)
    }

    /// The memory of the largest expected block. Each thread works on one block.
    pub fn bytes(&self) -> f64 {
        self.blocks.iter().filter(|block| block.is_expected).map(|block| block.bytes).fold(0.0, f64::max)
    }
}

impl Koszul {
    /// The seconds on one core that the wanted part takes if every rank is as large as it can be.
    pub fn expected_seconds(&self, context: &Context) -> Result<f64> {
        let mut seconds = 0.0;
        self.suppose_stages(None, context, &mut |_, _, waves| seconds += schedule::seconds(&waves.concat()))?;
        Ok(seconds)
    }

    pub fn plan(
        &self,
        checkpoint: Option<&Checkpoint>,
        provenance: Provenance,
        context: &Context,
    ) -> Result<BettiPlan> {
        let mut blocks = Vec::new();
        self.suppose_stages(checkpoint, context, &mut |schedule, ledger, expected| {
            let mut others = ledger.doubts();
            for wave in expected {
                others.remove(&(wave[0].p, ledger.orbits[wave[0].orbit].heft));
            }
            others.retain(|&wave, _| schedule.is_wanted(wave));
            schedule.forget_waves();
            let others: Vec<Block> = others.iter().flat_map(|(&wave, orbits)| schedule.blocks(wave, orbits)).collect();
            blocks.extend(expected.iter().flatten().map(|block| self.planned(block, ledger, true)));
            blocks.extend(others.iter().map(|block| self.planned(block, ledger, false)));
        })?;
        blocks.arrange_by_key(|block| !block.is_expected);
        Ok(BettiPlan { provenance, regular: self.regular, blocks })
    }

    /// Visits each stage as it would go if every rank were as large as it can be.
    fn suppose_stages(&self, checkpoint: Option<&Checkpoint>, context: &Context, visit: Visit) -> Result<()> {
        let mut suppose = |koszul: &Koszul, ledger: Ledger, page: Option<Page>| -> Result<Ledger> {
            let mut schedule = Schedule::new(koszul, ledger, page, context)?;
            let before = schedule.ledger.clone();
            let waves = schedule.suppose_all(context)?;
            visit(&mut schedule, &before, &waves);
            Ok(schedule.ledger)
        };
        let recalled = |koszul: &Koszul| {
            let mut ledger = koszul.ledger.clone();
            koszul.recall(checkpoint, &mut ledger).map(|()| ledger)
        };
        let ledger = recalled(self)?;
        match self.cone_for(&ledger) {
            Some(cone) => {
                let homology = suppose(&cone.linear, recalled(&cone.linear)?, None)?;
                suppose(self, ledger, Some(Page { cone, homology: &homology }))?
            }
            None => suppose(self, ledger, None)?,
        };
        Ok(())
    }

    fn planned(&self, block: &Block, ledger: &Ledger, is_expected: bool) -> PlannedBlock {
        let degrees = &ledger.orbits[block.orbit].degrees;
        PlannedBlock {
            column: block.p,
            degree: self.packing.unpack(degrees[0]),
            orbit: degrees.len(),
            size: (block.rows as u128, block.columns as u128),
            seconds: block.cost.seconds,
            bytes: block.cost.bytes,
            is_expected,
        }
    }
}

/// Takes the schedule of a stage at its end, its ledger at its start, and its waves.
type Visit<'a> = &'a mut dyn FnMut(&mut Schedule, &Ledger, &[Vec<Block>]);

#[cfg(test)]
mod tests {
    use super::super::examples::{QUADRICS, TWISTED_CUBIC, prime, route};
    use super::*;
    use crate::Ring;

    fn plan(variables: usize, generators: &[&str]) -> BettiPlan {
        let provenance = Provenance::new(&Ring::new(prime(), vec![1; variables]).unwrap(), true);
        route(variables, generators).plan(None, provenance, &Context::default()).unwrap()
    }

    #[test]
    fn a_minimal_frame_needs_no_block() {
        assert!(plan(4, &TWISTED_CUBIC).blocks().is_empty());
    }

    #[test]
    fn the_expected_blocks_come_first_and_make_up_the_time() {
        let plan = plan(3, &QUADRICS);
        assert!(plan.blocks()[0].is_expected && plan.blocks().is_sorted_by_key(|block| !block.is_expected));
        let seconds = route(3, &QUADRICS).expected_seconds(&Context::default()).unwrap();
        assert!(seconds > 0.0 && (plan.seconds() / seconds - 1.0).abs() < 1e-9);
    }
}
