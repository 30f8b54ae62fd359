//! Operations on dense matrices that are on the card.

use std::ops::Range;

use super::device::{
    Address, Call, Copying, Fault, MOST_DEPTH, Mark, PACKED_LINES, PACKED_TERMS, Pack, Product, View, WRITTEN_TOGETHER,
};
use super::job::{Buffer, Job};
use crate::tuning::MOST_UNWATCHED_PRODUCTS;

/// A product of a matrix with so many rows and terms, and some columns of another.
#[derive(Clone)]
pub(crate) struct Factors {
    pub left: View,
    pub right: View,
    pub rows: usize,
    pub depth: usize,
    pub columns: Range<usize>,
}

impl<'a> Job<'a> {
    pub(crate) fn copy(&self, from: View, to: View, rows: usize, columns: usize) -> Result<(), Fault> {
        self.launch(Call::Copying(Copying { from, to, rows: rows as u64, columns: columns as u64 }))
    }

    pub(super) fn mark(&self, matrix: View, rows: usize, columns: usize, marks: Address) -> Result<(), Fault> {
        self.launch(Call::Mark(Mark { matrix, rows: rows as u64, columns: columns as u64, marks }))
    }

    /// For each column, whether it has a word that is not 0.
    pub(crate) fn used_columns(&self, matrix: View, rows: usize, columns: usize) -> Result<Vec<bool>, Fault> {
        let marks = self.allocate(columns)?;
        self.mark(matrix, rows, columns, marks.address)?;
        Ok(self.fetch(&marks)?.into_iter().map(|mark| mark != 0).collect())
    }

    /// Moves the column `from[k]` to `to[k]` for all k at once.
    pub(crate) fn move_columns(&self, matrix: View, rows: usize, from: &[u32], to: &[u32]) -> Result<(), Fault> {
        if from.is_empty() {
            return Ok(());
        }
        let (sources, targets) = (self.select(matrix.transposed(), from)?, self.select(matrix.transposed(), to)?);
        let height = (self.card.room() / 2 / self.pitch(from.len())).clamp(1, rows.max(1));
        let spare = self.matrix(height, from.len())?;
        for first in (0..rows).step_by(height) {
            let [sources, targets] = [&sources, &targets].map(|part| part.view.transposed().skip_rows(first));
            self.copy(sources, spare.view, height.min(rows - first), from.len())?;
            self.copy(spare.view, targets, height.min(rows - first), from.len())?;
        }
        Ok(())
    }

    /// Subtracts a product from the same columns of `result`. The other columns, which may hold the left factor, keep their values.
    pub(crate) fn subtract_product(&self, result: View, factors: Factors) -> Result<(), Fault> {
        let lines: usize = [factors.rows, factors.columns.len() + WRITTEN_TOGETHER].map(padded_lines).iter().sum();
        let most = (self.card.room() / 2 / (lines * self.word * PACKED_TERMS)).max(1) * PACKED_TERMS;
        let depth = factors.depth.div_ceil(factors.depth.div_ceil(most.min(MOST_DEPTH)).max(1));
        for first in (0..factors.depth).step_by(depth.max(1)) {
            let (left, right) = (factors.left.skip_columns(first), factors.right.skip_rows(first));
            let depth = depth.min(factors.depth - first);
            self.multiply(result, Factors { left, right, depth, ..factors.clone() }, true)?;
        }
        Ok(())
    }

    /// Writes the negative of a product of few terms over the same columns of `result`, which may be its right factor.
    ///
    /// Up to three columns before those become 0.
    pub(crate) fn write_negated_product(&self, result: View, factors: Factors) -> Result<(), Fault> {
        self.multiply(result, factors, false)
    }

    fn multiply(&self, result: View, factors: Factors, keeps: bool) -> Result<(), Fault> {
        let Factors { left, right, rows, depth, columns } = factors;
        assert!(depth <= MOST_DEPTH, "the sums of a product stay within 32 bits");
        let start = columns.start / WRITTEN_TOGETHER * WRITTEN_TOGETHER;
        let left = self.pack(left, 0..rows, depth)?;
        let right =
            self.pack(right.skip_columns(start).transposed(), columns.start - start..columns.end - start, depth)?;
        self.launch(Call::Product(Product {
            modulus: self.modulus,
            left: left.address,
            right: right.address,
            result: result.skip_columns(start),
            rows: rows as u64,
            columns: (columns.end - start) as u64,
            depth: depth as u64,
            keeps: keeps.into(),
        }))?;
        if rows as f64 * (depth * columns.len()) as f64 > MOST_UNWATCHED_PRODUCTS { self.finish() } else { Ok(()) }
    }

    fn pack(&self, matrix: View, lines: Range<usize>, depth: usize) -> Result<Buffer<'_, 'a>, Fault> {
        let packed = self.allocate(padded_lines(lines.end) * depth.next_multiple_of(PACKED_TERMS) * self.word)?;
        let [first, lines, depth] = [lines.start, lines.end, depth].map(|size| size as u64);
        self.launch(Call::Pack(Pack { modulus: self.modulus, matrix, first, lines, depth, packed: packed.address }))?;
        Ok(packed)
    }
}

fn padded_lines(count: usize) -> usize {
    count.next_multiple_of(PACKED_LINES)
}
