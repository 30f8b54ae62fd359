//! The choice among the ways to eliminate a Schur complement without forming it.
//!
//! | Way | For | Taken |
//! |---|---|---|
//! | `packed.rs` | Pivots modulo 2 or 3 | Wherever another way here would be, or the complement is dense |
//! | Dropping the columns that are 0 | Anything | If those are most |
//! | `lanczos.rs` | A rank | If it is not small, and the echelon form would be slow or too large |
//! | `sample.rs`, then `probe.rs` | Anything | If that costs less than forming it, or it would not fit |
//!
//! The cost of the first and the last grows with the rank, which is not known. Where they would win at a small rank, they
//! are tried for a share of what forming the complement costs.

use super::lanczos::{self, Lanczos};
use super::packed::{self, Signs};
use super::probe::Prober;
use super::sample::{Sampler, Span, draw_costs};
use super::schur::Split;
use super::{Basis, Elimination, Goal, Names};
use crate::arithmetic::{Arithmetic, Element};
use crate::dense::DenseEchelon;
use crate::triangular::{Reducer, sweep_cost};
use crate::tuning::{
    DENSE_FILL_COST, FILL_COST, LANCZOS_GAIN, LARGE_CELLS, LARGE_FILL, LARGE_FILL_COST, LEAST_LANCZOS_RANK,
    LEAST_PACKED_CELLS, MOST_ENTRIES_FOR_SCORES, MOST_FILL_PER_ENTRY, PROBE_GAIN, PROBE_SETUP_COST, REACH_OF_LANES,
    SHARE_FOR_A_TRY,
};
use crate::{Stop, Triangular};

pub(super) enum Outcome {
    /// The pivots are in the basis.
    Done,
    /// All columns but these are 0.
    Narrowed(Vec<u32>),
    BetterFormed,
}

impl<A: Arithmetic> Elimination<'_, A> {
    /// Adds up to `room` pivots of the Schur complement to the basis, unless it is better formed.
    pub(super) fn unformed(
        &self,
        (split, names): (&Split<Element<A>>, &Names),
        (system, reducer): (&Triangular<A::Field>, &Reducer<A>),
        room: usize,
        basis: &mut Basis<Element<A>>,
    ) -> Result<Outcome, Stop> {
        let (arithmetic, (rows, columns), width) = (self.arithmetic, split.size(), self.arithmetic.slot_width());
        let (entries, is_large) = (split.rows.values.len(), rows.saturating_mul(columns) > LARGE_CELLS);
        let sweeps = |lanes: usize| sweep_cost(arithmetic, lanes, split.rows.columns.len(), entries);
        let (setup, forming) = (PROBE_SETUP_COST * entries as f64, forming_cost(split, reducer));
        // The complement is formed whole only if it is small, or sparse enough to fit.
        let fill = (reducer.fill as usize).saturating_mul(size_of::<(u32, Element<A>)>());
        let swells = reducer.fill
            > LARGE_FILL.max(MOST_FILL_PER_ENTRY * entries as f64).max((MOST_ENTRIES_FOR_SCORES * rows) as f64);
        let is_certain = PROBE_GAIN * (setup + sweeps(room + 2 * width)) < forming
            || is_large && (reducer.is_dense() || swells || self.context.reserve(fill).is_err());
        let budget = if is_certain { f64::INFINITY } else { SHARE_FOR_A_TRY * forming };

        if self.packs(rows, columns) {
            let budget = if reducer.is_dense() { f64::INFINITY } else { budget };
            if packed::least_cost(split) < budget && self.by_bits(split, names, room, budget, basis)? {
                return Ok(Outcome::Done);
            }
            if budget.is_finite() {
                return Ok(Outcome::BetterFormed);
            }
        }
        let by_reach = REACH_OF_LANES * (width as f64).sqrt() * reducer.cost_of_a_row();
        let tests = columns.div_ceil(width) as f64 * by_reach.min(sweeps(width));
        if !is_certain && (!is_large || PROBE_GAIN * (2.0 * setup + tests) > forming) {
            return Ok(Outcome::BetterFormed);
        }
        let prober = || Prober::new(arithmetic, split, by_reach, self.context);
        // If every sampled row was 0, the rank is small, and probing alone is the fastest way to it.
        let mut sampler = (is_large && reducer.fill > 0.0)
            .then(|| Sampler::new(arithmetic, split, self.goal == Goal::Pivots, self.context));
        if let Some(sampler) = sampler.as_ref().filter(|_| !reducer.is_dense()) {
            let is_likely_zero = sampler.likely_zeros()?;
            if 2 * is_likely_zero.iter().filter(|&&is_zero| is_zero).count() > columns {
                let kept = prober().without_zeros(&is_likely_zero)?;
                if 2 * kept.len() < columns {
                    return Ok(Outcome::Narrowed(kept));
                }
            }
        }

        // Each pivot takes a lane in two sweeps, and its share of the echelon form.
        let finding =
            |rank: usize| 2.0 * sweeps(rank) + (rank as f64).powi(2) * columns as f64 * arithmetic.product_cost();
        let ranks = std::iter::successors(Some(width), |&rank| (rank < room).then_some(rank + rank / 4));
        let most = ranks.take_while(|&rank| finding(rank) < budget).last().unwrap_or(0).min(room);
        // The columns of the pivots are the leftmost, whichever rows or sums are drawn.
        let mut find = |echelon: &mut DenseEchelon<A>| {
            let span = sampler.as_mut().map_or(Ok(Span::Partial), |sampler| sampler.absorb(echelon))?;
            let is_done = echelon.room() == 0 || span == Span::Whole;
            if is_done { Ok(()) } else { prober().eliminate(system, echelon, span == Span::Partial) }
        };
        // The Lanczos method gains nothing at a small rank, so that is ruled out first.
        let has_memory = self.context.reserve(2 * LEAST_LANCZOS_RANK * columns * size_of::<A::Word>()).is_ok();
        let may_walk = is_certain && is_large && self.goal == Goal::Rank;
        let small = if may_walk { most.min(LEAST_LANCZOS_RANK * usize::from(has_memory)) } else { most };
        let mut echelon = self.echelon(columns, small);
        find(&mut echelon)?;
        if echelon.room() == 0 && small < most {
            if let Some(rank) = self.rank_by_lanczos(split, &echelon, room)? {
                basis.unplaced += rank;
                return Ok(Outcome::Done);
            }
            echelon.raise_bound(most);
            find(&mut echelon)?;
        }
        if echelon.room() == 0 && most < room {
            return Ok(Outcome::BetterFormed);
        }
        self.record_dense(&echelon, names, basis).map(|()| Outcome::Done)
    }

    /// Whether a matrix of this size is eliminated as bits.
    pub(super) fn packs(&self, rows: usize, columns: usize) -> bool {
        self.arithmetic.has_three_elements_at_most()
            && !self.goal.needs_rows()
            && rows.saturating_mul(columns) >= LEAST_PACKED_CELLS
    }

    /// Adds up to `room` pivots of the Schur complement to the basis, unless that takes more than so many cycles, or too much memory.
    pub(super) fn by_bits(
        &self,
        split: &Split<Element<A>>,
        names: &Names,
        room: usize,
        budget: f64,
        basis: &mut Basis<Element<A>>,
    ) -> Result<bool, Stop> {
        let signs = Signs::new(self.arithmetic.field(), split);
        let pivots = match signs.pivots(room, budget, self.context) {
            // Only memory was lacking, and the other ways may need less.
            Err(_) if self.context.check().is_ok() => None,
            found => found?,
        };
        pivots.iter().flatten().for_each(|&(i, j)| names.record(i, j, basis));
        Ok(pivots.is_some())
    }

    /// The rank of a Schur complement, up to `room`, where the Lanczos method is far faster or alone fits in memory.
    fn rank_by_lanczos(
        &self,
        split: &Split<Element<A>>,
        echelon: &DenseEchelon<A>,
        room: usize,
    ) -> Result<Option<usize>, Stop> {
        let (rows, columns) = split.size();
        let room = room.min(rows);
        let fits = |rank: usize| self.context.reserve(rank.saturating_mul(columns * size_of::<A::Word>())).is_ok();
        let dense_cost =
            (room as f64).powi(2) * (columns as f64 - 2.0 * room as f64 / 3.0) * self.arithmetic.product_cost();
        let (walking, missing) = (lanczos::cost(self.arithmetic, split, room), room.saturating_sub(echelon.rank()));
        let on_card = draw_costs(self.arithmetic, split, echelon, missing, missing).1;
        let has_a_card = || self.arithmetic.offload()?.socket.for_whole(walking, on_card, self.context);
        if fits(room) && (dense_cost < LANCZOS_GAIN * walking || has_a_card().is_some()) {
            return Ok(None);
        }
        let mut lanczos = Lanczos::new(self.arithmetic, split, self.context)?;
        let found = lanczos.lower_bound(room)?;
        if found >= room {
            return Ok(Some(room));
        }
        // The second walk costs two tall products for each block of the kernel, where the first took five in all.
        let walks = 1.0 + (columns - found) as f64 / (2.5 * self.arithmetic.slot_width() as f64);
        let is_faster =
            walks * lanczos::cost(self.arithmetic, split, found) < dense_cost * (found as f64 / room as f64).powi(2);
        Ok(if fits(found) && !is_faster { None } else { Some(lanczos.rank(found)?.min(room)) })
    }
}

/// The cost of forming the Schur complement, and of the rounds on it.
fn forming_cost<A: Arithmetic>(split: &Split<Element<A>>, reducer: &Reducer<A>) -> f64 {
    let (rows, columns) = split.size();
    let fill_cost = if reducer.fill > LARGE_FILL { LARGE_FILL_COST } else { FILL_COST };
    reducer.cost()
        + if reducer.is_dense() { DENSE_FILL_COST * rows as f64 * columns as f64 } else { fill_cost * reducer.fill }
}
