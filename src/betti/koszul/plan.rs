//! The blocks that a Betti table needs, with their sizes and expected costs, before any is ranked.

use super::checkpoint::Checkpoint;
use super::schedule::{Block, Schedule, Wanted};
use super::setup::Koszul;
use crate::polynomial::{Provenance, provenance_methods};
use crate::{Context, Result};

/// One matrix of the Koszul route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlannedBlock {
    /// Its rank settles how much cancels between this column of the table and the one before.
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
    pub fn plan(
        &self,
        wanted: Wanted,
        checkpoint: Option<&Checkpoint>,
        provenance: Provenance,
        context: &Context,
    ) -> Result<BettiPlan> {
        let mut ledger = self.ledger.clone();
        self.recall(checkpoint, &mut ledger)?;
        let mut schedule = Schedule::new(self, ledger.clone(), wanted, context)?;
        let expected = schedule.suppose_all(context)?;
        let mut others = ledger.doubts();
        for wave in &expected {
            others.remove(&(wave[0].p, ledger.orbits[wave[0].orbit].heft));
        }
        others.retain(|&wave, _| schedule.is_wanted(wave));
        schedule.forget_waves();
        let others: Vec<Block> = others.iter().flat_map(|(&wave, orbits)| schedule.blocks(wave, orbits)).collect();

        let planned = |block: &Block, is_expected: bool| {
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
        };
        let blocks = expected.iter().flatten().map(|block| planned(block, true));
        let blocks = blocks.chain(others.iter().map(|block| planned(block, false))).collect();
        Ok(BettiPlan { provenance, regular: self.regular, blocks })
    }
}
