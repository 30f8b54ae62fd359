//! Ranking the waves of a schedule, here or on a cluster, and saying how far that has come.

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use wtate_kernels::Progress;

use super::checkpoint::{Checkpoint, Record};
use super::cone::Page;
use super::ledger::Ledger;
use super::schedule::{self, Block, Origin, Schedule};
use super::setup::Koszul;
use crate::cluster::{Cluster, Task};
use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::text::duration;
use crate::tuning::{CYCLES_PER_SECOND, LEAST_SECONDS_FOR_A_FORECAST, LEAST_SECONDS_FOR_THREADS};
use crate::{Context, Error, Options, Result};

/// A long wave leaves a note this often, for a log file.
const NOTE_INTERVAL: Duration = Duration::from_secs(30);

/// Takes the number of a block in its wave, and its rank.
type Finish<'a> = &'a mut (dyn FnMut(usize, usize) -> Result<()> + Send);

/// The blocks that are done and to do, with their expected seconds.
struct Clock {
    start: Instant,
    done: (usize, f64),
    ahead: (usize, f64),
}

impl Clock {
    fn finish(&mut self, block: &Block) {
        self.done = (self.done.0 + 1, self.done.1 + block.cost.seconds);
        self.ahead = (self.ahead.0.saturating_sub(1), (self.ahead.1 - block.cost.seconds).max(0.0));
    }

    /// The expected time of what is ahead, at the pace so far. Before there is one, it counts on the threads.
    fn left(&self) -> Duration {
        let pace =
            (self.start.elapsed().as_secs_f64() + 1.0 / rayon::current_num_threads() as f64) / (self.done.1 + 1.0);
        Duration::try_from_secs_f64(self.ahead.1 * pace).unwrap_or(Duration::MAX)
    }

    fn progress(&self, heft: i64) -> Progress {
        Progress::new("Koszul ranks")
            .degree(heft)
            .blocks(self.done.0, self.done.0 + self.ahead.0)
            .time_left(self.left())
    }
}

impl Koszul {
    /// The polynomials Σ β_{p,d} t^d. They are right where they are wanted, and upper bounds elsewhere.
    pub fn betti(&self, checkpoint: Option<&Checkpoint>, options: &Options) -> Result<Vec<Laurent<Degree>>> {
        let (context, mut ledger) = (&options.context, self.ledger.clone());
        let mut clock = Clock { start: Instant::now(), done: (0, 0.0), ahead: (0, 0.0) };
        self.recall(checkpoint, &mut ledger)?;
        let homology;
        let page = match self.cone_for(&ledger) {
            Some(cone) => {
                context.note(|| format!("first the homology of {} variables of one weight", cone.linear.variables()));
                let schedule = Schedule::new(&cone.linear, cone.linear.ledger.clone(), None, context)?;
                homology = cone.linear.rank_all(schedule, &mut clock, checkpoint, options)?;
                context.note(|| "then the other variables".to_owned());
                Some(Page { cone, homology: &homology })
            }
            None => None,
        };
        let ledger = self.rank_all(Schedule::new(self, ledger, page, context)?, &mut clock, checkpoint, options)?;
        context.note(|| format!("{} blocks were ranked", clock.done.0));
        self.levels(&ledger)
    }

    /// The ledger once all that is wanted is known.
    fn rank_all(
        &self,
        mut schedule: Schedule,
        clock: &mut Clock,
        checkpoint: Option<&Checkpoint>,
        options: &Options,
    ) -> Result<Ledger> {
        let (context, scope) = (&options.context, self.scope());
        loop {
            // Another run may be filling the same folder, so it is read before each wave.
            self.recall(checkpoint, &mut schedule.ledger)?;
            let Some(wave) = schedule.next_wave(context)? else { return Ok(schedule.ledger) };
            context.spend(schedule::seconds(&wave) * CYCLES_PER_SECOND)?;
            let is_long = clock.done.1 + schedule::seconds(&wave) > LEAST_SECONDS_FOR_A_FORECAST;
            let ahead = if is_long { schedule.forecast(context)?.concat() } else { wave.clone() };
            clock.ahead = (ahead.len(), schedule::seconds(&ahead));
            let (p, heft) = (wave[0].p, schedule.ledger.orbits[wave[0].orbit].heft);
            context.report(clock.progress(heft));
            context.note(|| {
                let (count, Block { rows, columns, .. }, left) =
                    (wave.len(), &wave[0], duration(clock.left().as_secs_f64()));
                let standing = format!("{} done, {} to do, about {left} left", clock.done.0, clock.ahead.0);
                format!("column {p}, degree {heft}: {count} blocks of up to {rows} x {columns}; {standing}")
            });

            let (mut learnt, mut noted) = (Vec::new(), Instant::now());
            let mut finish = |number: usize, rank: usize| {
                let (block, degree) = (&wave[number], schedule.ledger.orbits[wave[number].orbit].degrees[0]);
                let (column, fact) = schedule.fact(block, rank);
                if let Some(checkpoint) = checkpoint {
                    checkpoint.write(&Record {
                        scope: scope.clone(),
                        column,
                        degree: self.packing.unpack(degree),
                        fact,
                    })?;
                }
                learnt.push((column, degree, fact));
                clock.finish(block);
                context.report(clock.progress(heft));
                if noted.elapsed() >= NOTE_INTERVAL {
                    context.note(|| clock.progress(heft).to_string());
                    noted = Instant::now();
                }
                Ok(())
            };
            match &options.cluster {
                Some(cluster) => rank_on(&**cluster, &schedule, &wave, &mut finish, context)?,
                None => rank_here(&schedule, &wave, &mut finish, context)?,
            }
            if learnt.len() < wave.len() {
                return Err(Error::internal("a block was left without a rank"));
            }
            learnt.into_iter().for_each(|(column, degree, fact)| schedule.ledger.learn(column, degree, fact));
        }
    }

    /// A name for the field, the module and the coordinates in which a degree of a checkpoint is meant.
    fn scope(&self) -> String {
        let parts = self.coordinates.iter().flat_map(|part| part.variables.iter().chain(&part.generators));
        Checkpoint::digest(&format!("{} {}", self.subject, crate::text::separated(parts, " ")))[..16].to_owned()
    }

    /// Adds to a ledger what a checkpoint has, and draws the consequences of all that it knows.
    pub(super) fn recall(&self, checkpoint: Option<&Checkpoint>, ledger: &mut Ledger) -> Result<()> {
        let mut has_recalled = false;
        if let Some(checkpoint) = checkpoint {
            let scope = self.scope();
            for record in checkpoint.records()?.iter().filter(|record| record.scope == scope) {
                ledger.learn(record.column, self.packing.pack(&record.degree), record.fact);
                has_recalled = true;
            }
        }
        ledger.deduce();
        match checkpoint {
            _ if ledger.is_consistent => Ok(()),
            Some(checkpoint) if has_recalled => Err(checkpoint.contradiction()),
            _ => Err(Error::internal("the ranks of the Koszul blocks contradict each other")),
        }
    }
}

/// Each thread takes the dearest block that is left. One that would not fit in memory beside the others waits for them.
fn rank_here(schedule: &Schedule, wave: &[Block], finish: Finish, context: &Context) -> Result<()> {
    struct Queue<'a> {
        next: usize,
        /// The expected memory of the blocks in progress.
        bytes: f64,
        working: usize,
        finish: Finish<'a>,
        failure: Option<Error>,
    }
    let queue = Mutex::new(Queue { next: 0, bytes: 0.0, working: 0, finish, failure: None });
    let lock = || queue.lock().unwrap_or_else(PoisonError::into_inner);
    let take = || {
        let mut queue = lock();
        let block = wave.get(queue.next).filter(|_| queue.failure.is_none())?;
        if queue.working > 0 && context.reserve((queue.bytes + block.cost.bytes) as usize).is_err() {
            return None;
        }
        (queue.next, queue.bytes, queue.working) = (queue.next + 1, queue.bytes + block.cost.bytes, queue.working + 1);
        Some((queue.next - 1, block))
    };
    let work = || {
        while let Some((number, block)) = take() {
            let rank = schedule.rank(block, context);
            let mut queue = lock();
            (queue.bytes, queue.working) = (queue.bytes - block.cost.bytes, queue.working - 1);
            if let Err(error) = rank.and_then(|rank| (queue.finish)(number, rank)) {
                queue.failure.get_or_insert(error);
            }
        }
    };
    if wave.len() > 1 && schedule::seconds(wave) > LEAST_SECONDS_FOR_THREADS {
        rayon::scope(|scope| (0..rayon::current_num_threads().min(wave.len())).for_each(|_| scope.spawn(|_| work())));
    } else {
        work();
    }
    lock().failure.take().map_or(Ok(()), Err)
}

/// A worker holds only a Koszul complex, so the blocks of a cone are ranked here.
fn rank_on(
    cluster: &dyn Cluster,
    schedule: &Schedule,
    wave: &[Block],
    finish: Finish,
    context: &Context,
) -> Result<()> {
    for (number, block) in wave.iter().enumerate().filter(|(_, block)| matches!(block.origin, Origin::Cone(_))) {
        finish(number, schedule.rank(block, context)?)?;
    }
    for origin in [Origin::Module, Origin::CanonicalModule] {
        let numbers: Vec<usize> = (0..wave.len()).filter(|&number| wave[number].origin == origin).collect();
        let task = |&number: &usize| {
            let block @ Block { place: (p, degree), cost, .. } = &wave[number];
            Task { block: format!("{p} {degree} {}", schedule.bound(block)), seconds: cost.seconds, bytes: cost.bytes }
        };
        if !numbers.is_empty() {
            let (tasks, description) =
                (Vec::from_iter(numbers.iter().map(task)), schedule.complex(origin).description()?);
            cluster.rank(&description, &tasks, &mut |task, rank| finish(numbers[task], rank), context)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::super::examples::{QUADRICS, route};
    use super::*;

    #[test]
    fn the_ranks_cut_the_frame_of_three_quadrics_down_to_their_koszul_complex() {
        let koszul = route(3, &QUADRICS);
        assert!(!koszul.ledger.doubts().is_empty());
        let levels = koszul.betti(None, &Options::default()).unwrap();
        let expected = [&[0][..], &[2; 3], &[4; 3], &[6]].map(|degrees| Laurent::counting(degrees.iter().copied()));
        assert_eq!(Vec::from_iter(levels.iter().map(Laurent::by_heft)), expected);
    }

    #[test]
    fn the_time_left_follows_the_pace_so_far() {
        let start = Instant::now().checked_sub(Duration::from_secs(20)).unwrap();
        let left = Clock { start, done: (3, 9.0), ahead: (5, 100.0) }.left();
        assert!(left >= Duration::from_secs(200), "twice as slow as expected");
    }
}
