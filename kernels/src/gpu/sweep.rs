//! A sparse triangular system times thousands of unit vectors, as one sweep on the card.
//!
//! The lists are taken by levels: those of one level read only slots of earlier ones, and so run side by side.

use std::ops::Range;

use super::choice::{Load, Socket};
use super::device::{self, Call, Fault, MOST_STRIPS, STRIP_BYTES, Strips, Units, View};
use super::job::{Job, Part, word_size};
use crate::lists::Lists;
use crate::tuning::{MOST_SWEPT_BYTES, THIN_LEVEL};
use crate::{Context, PrimeField, Stop};

/// Lists of pairs `(source, factor)`. The sum of list `k` is the slot `inputs + k`, and its sources come before that.
pub(crate) struct Program<'a> {
    pub field: PrimeField,
    pub inputs: usize,
    pub starts: &'a [usize],
    pub term: &'a (dyn Fn(usize) -> (u32, i32) + Sync),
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

    fn levels(&self) -> Levels {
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

/// For each of some inputs, a row with the last slots of the sweep in which that input is 1 and the others are 0.
pub(crate) struct Images<'a> {
    pub inputs: &'a [u32],
    pub rows: &'a mut [u8],
    pub stride: usize,
    pub columns: usize,
}

impl Socket {
    /// Writes images that cost the processor so much, if the card should and can. `levels` is kept from call to call.
    pub(crate) fn sweep(
        &self,
        (program, levels): (&Program, &mut Option<Levels>),
        images: Images,
        cost: f64,
        context: &Context,
    ) -> Result<bool, Stop> {
        let load = Load::sweep(program.lists() + program.terms(), images.inputs.len(), images.columns);
        let Some(card) = self.for_step(cost, load.cost(word_size(program.field)), context) else { return Ok(false) };
        let levels = levels.get_or_insert_with(|| program.levels());
        Ok(card.attempt(program.field, context, |job| job.sweep(program, levels, images))?.is_some())
    }
}

impl Job<'_> {
    fn sweep(&self, program: &Program, levels: &Levels, images: Images) -> Result<(), Fault> {
        let Images { inputs, rows, stride, columns } = images;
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

        let (slots, width) = (program.inputs + program.lists(), STRIP_BYTES / self.word);
        let bytes_of_a_strip = slots * (STRIP_BYTES + 1) + width * self.pitch(columns);
        let (needed, most) =
            (inputs.len().div_ceil(width), (self.card.room() / 2).min(MOST_SWEPT_BYTES) / bytes_of_a_strip);
        let count = needed.div_ceil(needed.div_ceil(most.clamp(1, MOST_STRIPS)).max(1));
        let (words, marks) = (self.allocate(count * slots * STRIP_BYTES)?, self.allocate(count * slots)?);
        let strips = Strips { words: words.address, marks: marks.address, slots: slots as u64 };
        let (results, launches) = (self.matrix(count * width, columns)?, levels.launches());

        for (inputs, rows) in inputs.chunks(count * width).zip(rows.chunks_mut(count * width * stride * self.word)) {
            let list = self.send_slice(inputs)?;
            self.clear(&words)?;
            self.clear(&marks)?;
            self.launch(Call::Units(Units { strips, list: list.address, lanes: inputs.len() as u64 }))?;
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
                self.launch(Call::Sweep(sweep, inputs.len().div_ceil(width), levels.0.get(launch.start).len()))?;
            }
            for (strip, lanes) in inputs.chunks(width).enumerate() {
                let first = words.address + (((strip + 1) * slots - columns) * STRIP_BYTES) as u64;
                let from = View::new(first, self.word, STRIP_BYTES);
                self.copy(from, results.view.skip_rows(strip * width), lanes.len(), columns)?;
            }
            self.download(&results, rows, &Part { stride, columns: 0..columns })?;
        }
        Ok(())
    }
}
