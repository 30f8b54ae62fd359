//! A sparse triangular system times thousands of vectors, as one sweep on the card.
//!
//! The lists are taken by levels: those of one level read only slots of earlier ones, and so run side by side.

use std::ops::Range;
use std::sync::OnceLock;

use super::card::Card;
use super::choice::{Load, Socket};
use super::device::{self, Axis, Call, Entries, Fault, MOST_STRIPS, STRIP_BYTES, Strips, View};
use super::job::{Buffer, Job, Part, word_size};
use crate::lists::Lists;
use crate::tuning::{MOST_SWEPT_BYTES, THIN_LEVEL};
use crate::{Context, PrimeField, Stop};

/// Lists of pairs `(source, factor)`. The sum of list `k` is the slot `inputs + k`, and its sources come before that.
pub(crate) struct Program<'a> {
    pub field: PrimeField,
    pub inputs: usize,
    pub starts: &'a [usize],
    pub term: &'a (dyn Fn(usize) -> (u32, i32) + Sync),
    /// Kept from sweep to sweep.
    pub levels: &'a OnceLock<Levels>,
}

/// The numbers of the lists in each level.
pub(crate) struct Levels(Lists<u32>);

impl Program<'_> {
    fn lists(&self) -> usize {
        self.starts.len() - 1
    }

    fn terms(&self) -> usize {
        self.starts[self.lists()]
    }

    fn find_levels(&self) -> Levels {
        let mut levels = Vec::with_capacity(self.lists());
        for ends in self.starts.windows(2) {
            let lists = (ends[0]..ends[1]).filter_map(|k| ((self.term)(k).0 as usize).checked_sub(self.inputs));
            levels.push(lists.map(|list| levels[list] + 1).max().unwrap_or(0u32));
        }
        let count = levels.iter().max().map_or(0, |&last| last as usize + 1);
        Levels(Lists::group(count, levels.iter().copied(), levels.iter().copied().zip(0..), 0))
    }
}

impl Levels {
    /// The levels of each launch. Thin ones go together, as a launch would take longer than they do.
    fn launches(&self) -> Vec<Range<usize>> {
        let (lengths, mut first) = (Vec::from_iter(self.0.lengths()), 0);
        let runs = lengths.chunk_by(|&a, &b| a.max(b) <= THIN_LEVEL).map(|run| {
            first += run.len();
            first - run.len()..first
        });
        runs.collect()
    }
}

/// The inputs of a sweep, with a vector in each lane.
#[derive(Default)]
pub(crate) struct Vectors<'a> {
    pub lanes: usize,
    /// Single words, as their lane, slot and value, by ascending lanes.
    pub entries: &'a [[i32; 3]],
    /// Other slots that are given whole, and their words, as bytes.
    pub slots: &'a [u32],
    pub words: &'a [u8],
}

/// The slots after a sweep of some of the lanes.
struct Pass<'p, 'j, 'a> {
    lanes: Range<usize>,
    words: &'p Buffer<'j, 'a>,
    marks: &'p Buffer<'j, 'a>,
}

impl Socket {
    /// The card, if it should take a sweep that costs the processor so much, has so many lanes, and moves so many slots.
    pub(crate) fn for_sweep(
        &self,
        program: &Program,
        (lanes, moved): (usize, usize),
        cost: f64,
        context: &Context,
    ) -> Option<&Card> {
        let load = Load::sweep(program.lists() + program.terms(), lanes, moved);
        self.for_step(cost, load.cost(word_size(program.field)), context)
    }
}

impl Card {
    /// Writes the last slots of each lane to the first columns of a row. Says whether the card got through.
    pub(crate) fn images(
        &self,
        program: &Program,
        vectors: &Vectors,
        (rows, part): (&mut [u8], &Part),
        context: &Context,
    ) -> Result<bool, Stop> {
        let (columns, slots) = (part.columns.len(), program.inputs + program.lists());
        let done = self.attempt(program.field, context, |job| {
            job.sweep(program, vectors, columns, &mut |Pass { lanes, words, .. }| {
                let (results, length) = (job.matrix(lanes.len(), columns)?, part.stride * job.word);
                for (strip, lanes) in job.strips(lanes.len()).enumerate() {
                    let from = job.strip(words, strip, slots).skip_columns(slots - columns);
                    job.copy(from, results.view.skip_rows(lanes.start), lanes.len(), columns)?;
                }
                job.download(&results, &mut rows[lanes.start * length..lanes.end * length], part)
            })
        })?;
        Ok(done.is_some())
    }

    /// For each lane, whether so many last slots were seen to be 0. One that is not hides that of its neighbours.
    pub(crate) fn zeros(
        &self,
        program: &Program,
        vectors: &Vectors,
        results: usize,
        context: &Context,
    ) -> Result<Vec<bool>, Stop> {
        let (mut is_zero, slots) = (Vec::new(), program.inputs + program.lists());
        self.attempt(program.field, context, |job| {
            job.sweep(program, vectors, vectors.slots.len(), &mut |Pass { lanes, marks, .. }| {
                for (lanes, marks) in job.strips(lanes.len()).zip(job.fetch(marks)?.chunks(slots)) {
                    is_zero.resize(is_zero.len() + lanes.len(), !marks[slots - results..].contains(&1));
                }
                Ok(())
            })
        })?;
        is_zero.resize(vectors.lanes, false);
        Ok(is_zero)
    }
}

impl Job<'_> {
    /// The lanes of each strip.
    fn strips(&self, lanes: usize) -> impl ExactSizeIterator<Item = Range<usize>> {
        let width = STRIP_BYTES / self.word;
        (0..lanes).step_by(width).map(move |first| first..lanes.min(first + width))
    }

    /// A strip as a matrix, with a row for each lane.
    fn strip(&self, words: &Buffer, strip: usize, slots: usize) -> View {
        View::new(words.address + (strip * slots * STRIP_BYTES) as u64, self.word, STRIP_BYTES)
    }

    /// Sweeps in as many passes as the memory requires, of which so many slots more are left for transfers.
    fn sweep(
        &self,
        program: &Program,
        vectors: &Vectors,
        spare: usize,
        visit: &mut dyn FnMut(Pass) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let levels = program.levels.get_or_init(|| program.find_levels());
        let starts = self.send(program.starts.len(), 8, &|first, bytes| {
            let pairs = bytes.as_chunks_mut().0.iter_mut().zip(&program.starts[first..]);
            pairs.for_each(|(bytes, &start)| *bytes = (start as u64).to_le_bytes());
        })?;
        let terms = self.send(program.terms(), 8, &|first, bytes| {
            for (bytes, (source, factor)) in bytes.as_chunks_mut().0.iter_mut().zip((first..).map(program.term)) {
                *bytes = (i64::from(factor) << 32 | i64::from(source)).to_le_bytes();
            }
        })?;
        let order = self.send_slice(&levels.0.items)?;
        let bounds = self.send_slice(&Vec::from_iter(levels.0.starts.iter().map(|&start| start as u32)))?;

        let (slots, needed) = (program.inputs + program.lists(), self.strips(vectors.lanes).len());
        let most = (self.card.room() / 2).min(MOST_SWEPT_BYTES) / ((slots + spare) * (STRIP_BYTES + 1));
        let count = needed.div_ceil(needed.div_ceil(most.clamp(1, MOST_STRIPS)).max(1)).max(1);
        let (words, marks) = (&self.allocate(count * slots * STRIP_BYTES)?, &self.allocate(count * slots)?);
        let strips = Strips { words: words.address, marks: marks.address, slots: slots as u64 };
        let (launches, width) = (levels.launches(), count * STRIP_BYTES / self.word);
        for first in (0..vectors.lanes).step_by(width) {
            let pass = Pass { lanes: first..vectors.lanes.min(first + width), words, marks };
            self.enter(vectors, &pass, strips, program.inputs)?;
            for launch in &launches {
                let sweep = device::Sweep {
                    modulus: self.modulus,
                    strips,
                    starts: starts.address,
                    terms: terms.address,
                    order: order.address,
                    levels: bounds.address + (launch.start * size_of::<u32>()) as u64,
                    inputs: program.inputs as u64,
                    count: launch.len() as u64,
                };
                self.launch(Call::Sweep(sweep, self.strips(pass.lanes.len()).len(), levels.0.get(launch.start).len()))?;
            }
            visit(pass)?;
        }
        Ok(())
    }

    /// Puts the vectors of a pass into the first slots.
    fn enter(&self, vectors: &Vectors, pass: &Pass, strips: Strips, inputs: usize) -> Result<(), Fault> {
        let Pass { lanes, words, marks } = pass;
        self.clear(words)?;
        self.clear(marks)?;
        let [first, end] =
            [lanes.start, lanes.end].map(|lane| vectors.entries.partition_point(|entry| (entry[0] as usize) < lane));
        let (list, count) = (self.send_slice(&vectors.entries[first..end])?, (end - first) as u64);
        self.launch(Call::Entries(Entries { strips, list: list.address, count, first: lanes.start as u64 }))?;
        if vectors.slots.is_empty() {
            return Ok(());
        }
        let given = self.upload(vectors.words, &Part { stride: vectors.lanes, columns: lanes.clone() })?;
        let (list, slots) = (self.send_slice(vectors.slots)?, strips.slots as usize);
        for (strip, lanes) in self.strips(lanes.len()).enumerate() {
            let whole = self.strip(words, strip, slots);
            let listed = View { columns: Axis { list: list.address, ..whole.columns }, ..whole };
            self.copy(given.view.skip_columns(lanes.start), listed.transposed(), vectors.slots.len(), lanes.len())?;
            self.mark(whole, lanes.len(), inputs, marks.address + (strip * slots) as u64)?;
        }
        Ok(())
    }
}
