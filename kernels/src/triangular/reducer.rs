//! The choice between the accumulator and the lanes, and the collection of their results.

use std::sync::OnceLock;

use super::accumulator::Accumulator;
use super::lanes::{Slots, sweep_cost};
use super::scatter::{Schedule, Words};
use super::terms::{Terms, terms};
use super::{FREE, Row, Triangular, columns};
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Element};
use crate::dense;
use crate::tuning::{
    CELLS_PER_ENTRY, COST_THAT_HIDES_A_CELL, CROWDED, ENTRIES_PER_SUM, FEW_ROWS, HOPELESS_SAMPLE, LISTING_COST,
    MOST_SAMPLES, ROWS_PER_SAMPLE, SAMPLING_SHARE, SCALAR_PRODUCT_COST, SPARSE_ENTRY_COST, UNLIKE_ROWS, VISIT_COST,
};
use crate::{Context, Field, SparseMatrix, Stop, parallel};

type Division<A> = (SparseMatrix<<A as Arithmetic>::Field>, SparseMatrix<<A as Arithmetic>::Field>);

/// How a batch of lanes meets the pivot rows.
enum Route<'r, W: Send> {
    Sweep(&'r Terms<W>),
    /// With up to so many threads for each batch.
    Scatter(&'r Schedule<'r>, &'r Words<W>, usize),
}

/// The division of some rows by a triangular system, with its estimated costs in cycles.
pub(crate) struct Reducer<'a, A: Arithmetic> {
    arithmetic: &'a A,
    system: &'a Triangular<'a, A::Field>,
    rows: &'a [Row<'a, Element<A>>],
    context: &'a Context,
    scalar_cost: f64,
    lanes_cost: f64,
    /// The estimated entries of all remainders.
    pub fill: f64,
    /// The pivot rows by column, once a sweep has needed them.
    terms: OnceLock<Terms<A::Word>>,
    /// Where the pivot rows are long: their schedule, and their values once they are needed.
    schedule: Option<Schedule<'a>>,
    words: OnceLock<Words<A::Word>>,
    /// The estimated share of their entries that a batch meets.
    reach: f64,
    /// The entries in pivot columns, once they are counted.
    products: OnceLock<usize>,
}

impl<'a, A: Arithmetic> Reducer<'a, A> {
    pub(crate) fn new(
        arithmetic: &'a A,
        system: &'a Triangular<'a, A::Field>,
        rows: &'a [Row<'a, Element<A>>],
        context: &'a Context,
    ) -> Result<Self, Stop> {
        Self::for_rank(arithmetic, system, rows, usize::MAX, context)
    }

    /// [`Self::new`], where about as many combinations as a bound on the rank may stand for all rows.
    pub(crate) fn for_rank(
        arithmetic: &'a A,
        system: &'a Triangular<'a, A::Field>,
        rows: &'a [Row<'a, Element<A>>],
        bound: usize,
        context: &'a Context,
    ) -> Result<Self, Stop> {
        let is_crowded = is_crowded(system, rows);
        let may_scatter =
            system.is_bundled && system.ascending && arithmetic.scatters_fast() && (rows.len() > 1 || is_crowded);
        let mut reducer = Self {
            arithmetic,
            system,
            rows,
            context,
            scalar_cost: 0.0,
            lanes_cost: f64::INFINITY,
            fill: 0.0,
            terms: OnceLock::new(),
            schedule: may_scatter.then(|| Schedule::new(system)),
            words: OnceLock::new(),
            reach: 1.0,
            products: OnceLock::new(),
        };
        if rows.len() <= FEW_ROWS && !may_scatter {
            // A row is taken to meet a quarter of the entries.
            reducer.scalar_cost = (rows.len() * system.entries) as f64 * reducer.scalar_product_cost() / 4.0;
            return Ok(reducer);
        }
        if arithmetic.lanes() > 1 {
            reducer.lanes_cost = reducer.cost_by_rows(rows.len());
        }
        if is_crowded || !reducer.estimate_from_samples(bound)? {
            // A row is taken to fill half of the free columns. It meets half of the entries, or all if it is crowded.
            reducer.fill = rows.len() as f64 * (system.columns() - system.pivots.len()) as f64 / 2.0;
            let met = system.entries as f64 / if is_crowded { 1.0 } else { 2.0 };
            reducer.scalar_cost = rows.len() as f64 * met * reducer.scalar_product_cost();
        }
        Ok(reducer)
    }

    fn scalar_product_cost(&self) -> f64 {
        self.arithmetic.product_cost().max(SCALAR_PRODUCT_COST)
    }

    /// Divides a few rows to estimate the fill and the costs. Says false if that was given up, as they meet too much.
    fn estimate_from_samples(&mut self, bound: usize) -> Result<bool, Stop> {
        let Reducer { arithmetic, system, rows, context, lanes_cost, .. } = *self;
        let (mut accumulator, product) =
            (Accumulator::new(arithmetic, system.columns(), context)?, self.scalar_product_cost());
        if self.schedule.is_some() {
            let allowed = self.cost_by_rows(rows.len().min(bound.max(1)))
                * (1.0 / SAMPLING_SHARE + HOPELESS_SAMPLE / rows.len() as f64);
            accumulator.most_products = (allowed / product) as usize;
        }
        let (mut samples, mut spent, mut fill) = (0u32, 0.0, 0);
        while (samples as usize) < (rows.len() / ROWS_PER_SAMPLE).clamp(1, MOST_SAMPLES)
            && SAMPLING_SHARE * spent < lanes_cost
        {
            samples += 1;
            // The rows at 1/2, 1/4, 3/4, 1/8, … of the way are spread evenly wherever the sampling ends.
            let row = &rows[((u64::from(samples.reverse_bits()) * rows.len() as u64) >> 32) as usize];
            accumulator.divide(system, row, |_, _, is_lead| fill += usize::from(!is_lead), context)?;
            if accumulator.products > accumulator.most_products {
                return Ok(false);
            }
            spent = product * accumulator.products as f64 + VISIT_COST * accumulator.visits as f64;
        }
        let scale = rows.len() as f64 / f64::from(samples);
        (self.fill, self.scalar_cost) = (scale * fill as f64, scale * spent);
        if self.schedule.is_some() {
            let products = accumulator.products as f64 / f64::from(samples);
            self.reach = (UNLIKE_ROWS * products / system.entries as f64).min(1.0);
            self.lanes_cost = self.cost_by_rows(rows.len());
        }
        Ok(true)
    }

    pub(crate) fn cost(&self) -> f64 {
        self.scalar_cost.min(self.lanes_cost)
    }

    /// What the accumulator takes for one row.
    pub(crate) fn cost_of_a_row(&self) -> f64 {
        self.scalar_cost / self.rows.len().max(1) as f64
    }

    /// Whether the remainders come cheapest, and are best kept, as a dense matrix.
    pub(crate) fn is_dense(&self) -> bool {
        let cells = self.rows.len() as f64 * (self.system.columns() - self.system.pivots.len()) as f64;
        let most_cells = (CELLS_PER_ENTRY * self.fill).max(self.cost() / COST_THAT_HIDES_A_CELL);
        self.lanes_cost < self.scalar_cost + SPARSE_ENTRY_COST * self.fill && cells <= most_cells
    }

    /// Items in batches of lanes.
    ///
    /// Batches that the threads can share fill their slots. The others come in rounds of one for each thread, the last of them narrower.
    fn batches<'i, T>(&self, route: &Route<A::Word>, items: &'i [T]) -> Vec<&'i [T]> {
        let (lanes, width) = (self.arithmetic.lanes(), self.arithmetic.slot_width());
        let threads = if matches!(route, Route::Scatter(.., 2..)) { 1 } else { parallel::threads(self.cost()) };
        let (mut rest, mut batches) = (items, Vec::new());
        while !rest.is_empty() {
            let mut size = rest.len().div_ceil(threads).clamp(lanes, width);
            if threads == 1
                && matches!(route, Route::Scatter(..))
                && width >= 4 * lanes
                && (width / 2..=3 * width / 4).contains(&size)
            {
                size = width / 2;
            }
            let (round, later) = rest.split_at(rest.len().min(threads * size));
            batches.extend(round.chunks(size));
            rest = later;
        }
        batches
    }

    /// The cheaper route for so many rows.
    fn route(&self, rows: usize) -> Result<Route<'_, A::Word>, Stop> {
        let (arithmetic, system, context) = (self.arithmetic, self.system, self.context);
        let is_cheaper = |schedule: &&Schedule| schedule.cost(arithmetic, rows, self.reach) < self.cost_of_sweep(rows);
        let Some(schedule) = self.schedule.as_ref().filter(is_cheaper) else {
            return Ok(Route::Sweep(cached(&self.terms, || terms(arithmetic, system, context))?));
        };
        let words = cached(&self.words, || Words::new(arithmetic, &system.pivots, context))?;
        let threads = parallel::threads(schedule.cost(arithmetic, rows, self.reach));
        // Batches differ in their reach, so even one of many is left to finish last.
        let helpers = (2 * threads).div_ceil(rows.div_ceil(arithmetic.slot_width()).max(1)).max(2);
        let most = system.entries / (ENTRIES_PER_SUM * system.columns().max(1));
        Ok(Route::Scatter(schedule, words, helpers.min(threads).min(most).max(1)))
    }

    /// The quotients, if wanted, and the remainders.
    pub(crate) fn sparse(&self, with_quotients: bool) -> Result<Division<A>, Stop> {
        self.context.reserve((self.fill as usize).saturating_mul(size_of::<(u32, Element<A>)>()))?;
        let parts = if self.lanes_cost < self.scalar_cost {
            self.sparse_by_lanes(with_quotients)?
        } else {
            self.sparse_by_accumulator(with_quotients)?
        };
        let (quotients, remainders) = parts.into_iter().unzip();
        Ok(SparseMatrix::stack(quotients).zip(SparseMatrix::stack(remainders)).unwrap_or_else(|| self.empty()))
    }

    fn empty(&self) -> Division<A> {
        let empty = SparseMatrix::new(self.system.field.clone(), self.system.columns());
        (empty.clone(), empty)
    }

    fn sparse_by_accumulator(&self, with_quotients: bool) -> Result<Vec<Division<A>>, Stop> {
        let task_rows = self.rows.len().div_ceil(parallel::tasks(self.cost())).max(1);
        parallel::map(self.rows.chunks(task_rows), self.cost(), |rows| {
            let mut accumulator = Accumulator::new(self.arithmetic, self.system.columns(), self.context)?;
            let (mut quotients, mut remainders) = self.empty();
            for row in rows {
                let emit = |j, value, is_lead: bool| {
                    if !is_lead {
                        remainders.push_entry(j, value);
                    } else if with_quotients {
                        quotients.push_entry(j, value);
                    }
                };
                accumulator.divide(self.system, row, emit, self.context)?;
                quotients.end_row();
                remainders.end_row();
            }
            Ok((quotients, remainders))
        })
    }

    /// The slots after the division of one batch of so many rows, which `load` puts into them.
    fn divide(
        &self,
        route: &Route<A::Word>,
        rows: usize,
        load: impl FnOnce(&mut Slots<'a, A>) -> Result<Vec<bool>, Stop>,
    ) -> Result<Slots<'a, A>, Stop> {
        let mut slots = Slots::new(self.arithmetic, self.system.columns(), rows, self.context)?;
        let mut is_reached = load(&mut slots)?;
        match *route {
            Route::Sweep(terms) => slots.sweep_reached(&mut is_reached, terms, self.context)?,
            Route::Scatter(schedule, words, threads) => {
                schedule.divide(self.system, words, &mut slots, threads, self.context)?;
            }
        }
        Ok(slots)
    }

    fn sparse_by_lanes(&self, with_quotients: bool) -> Result<Vec<Division<A>>, Stop> {
        let (route, free) = (self.route(self.rows.len())?, self.system.free_columns());
        let wanted = |&j: &u32| with_quotients && self.system.places[j as usize] != FREE;
        let leads: Vec<u32> = (0..self.system.columns() as u32).filter(wanted).collect();
        parallel::map(self.batches(&route, self.rows).into_iter(), self.cost(), |batch| {
            let slots = self.divide(&route, batch.len(), |slots| slots.load(batch, self.context))?;
            let (mut quotients, mut remainders) = self.empty();
            slots.push_rows(batch.len(), 0, &leads, &mut quotients);
            slots.push_rows(batch.len(), 0, &free, &mut remainders);
            Ok((quotients, remainders))
        })
    }

    /// The cost of a division with so many rows in the lanes.
    pub(crate) fn cost_by_rows(&self, rows: usize) -> f64 {
        let scatter = self.schedule.iter().map(|schedule| schedule.cost(self.arithmetic, rows, self.reach));
        scatter.fold(self.cost_of_sweep(rows), f64::min)
    }

    fn cost_of_sweep(&self, rows: usize) -> f64 {
        let (columns, entries) = (self.system.columns(), self.system.entries);
        let listing = if self.terms.get().is_some() { 0.0 } else { LISTING_COST * (entries + columns) as f64 };
        listing + sweep_cost(self.arithmetic, rows, columns, entries)
    }

    /// The cost of a sweep with the free columns in its lanes.
    pub(crate) fn cost_by_columns(&self) -> f64 {
        let (pivots, free) = (self.system.pivots.len(), self.system.columns() - self.system.pivots.len());
        let entries = self.system.entries + self.rows.iter().map(|row| row.columns.len()).sum::<usize>();
        let products = *self.products.get_or_init(|| columns::products(self.system, self.rows));
        let lanes = free.next_multiple_of(self.arithmetic.slot_width());
        LISTING_COST * entries as f64 + sweep_cost(self.arithmetic, lanes, pivots + self.rows.len(), products)
    }

    /// The remainders on the free columns, which are given, as dense rows.
    pub(crate) fn dense(&self, free: &[u32]) -> Result<Aligned<A::Word>, Stop> {
        if self.cost_by_columns() < self.cost_by_rows(self.rows.len()) {
            return columns::remainders(self.arithmetic, self.system, self.rows, self.cost(), self.context);
        }
        let route = self.route(self.rows.len())?;
        self.gather(&route, self.rows, free, |batch| {
            self.divide(&route, batch.len(), |slots| slots.load(batch, self.context))
        })
    }

    /// The dense remainders of `count` random combinations, among which the rows are dealt out.
    pub(crate) fn combinations(&self, free: &[u32], count: usize, seed: u64) -> Result<Aligned<A::Word>, Stop> {
        let (field, route, mut random) = (self.arithmetic.field(), self.route(count)?, fastrand::Rng::with_seed(seed));
        let mut shuffled = self.rows.to_vec();
        random.shuffle(&mut shuffled);
        let mut sums = vec![Vec::new(); count];
        for (k, row) in shuffled.into_iter().enumerate() {
            // A combination matters only up to a scalar, so its first row needs no factor.
            let factor = Some(field.pick(random.i64(..))).filter(|factor| k >= count && !field.is_zero(factor));
            sums[k % count].push((factor.unwrap_or_else(|| field.one()), row));
        }
        self.gather(&route, &sums, free, |batch| {
            self.divide(&route, batch.len(), |slots| slots.load_sums(batch, self.context))
        })
    }

    /// One dense row for each item, from the slots that `divide` gives for a batch of them.
    fn gather<T: Sync>(
        &self,
        route: &Route<A::Word>,
        items: &[T],
        free: &[u32],
        divide: impl Fn(&[T]) -> Result<Slots<'a, A>, Stop> + Sync,
    ) -> Result<Aligned<A::Word>, Stop> {
        let stride = dense::stride(self.arithmetic, free.len());
        let mut words = Aligned::filled(self.arithmetic.zero(), items.len(), stride, self.context)?;
        let mut rest = &mut words[..];
        let batches = self.batches(route, items).into_iter();
        let tasks = batches.filter_map(|batch| Some((batch, rest.split_off_mut(..batch.len() * stride)?)));
        parallel::for_each(tasks, self.cost(), |(batch, words)| {
            let slots = divide(batch)?;
            for (k, &j) in free.iter().enumerate() {
                for (row, word) in words.chunks_exact_mut(stride).zip(slots.get(j as usize)) {
                    row[k] = word.clone();
                }
            }
            Ok::<(), Stop>(())
        })?;
        Ok(words)
    }
}

/// Whether the rows and the pivot rows are so long that each row will meet most pivots.
fn is_crowded<F: Field>(system: &Triangular<F>, rows: &[Row<F::Element>]) -> bool {
    let (pivots, long_row) = (system.pivots.len(), (system.columns() / CROWDED).max(CROWDED));
    let entries: usize = rows.iter().map(|row| row.columns.len()).sum();
    pivots >= CROWDED && entries >= rows.len() * long_row && system.entries >= pivots * long_row
}

/// The content of a cell, which is made if there is none yet.
fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T, Stop>) -> Result<&T, Stop> {
    match cell.get() {
        Some(known) => Ok(known),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}
