//! Division without remainders. The quotients depend only on the pivot columns, so the others are left out.

use std::ops::Range;

use wtate_kernels::{Field, Progress, Row, SparseMatrix, Triangular};

use super::{Macaulay, NONE, Pending, Reducer};
use crate::{Context, Result, parallel};

/// Renumbers an array and drops the monomials that get no number. Gives the places of those that stay.
fn narrow(columns: &mut Vec<u32>, numbers: &[u32]) -> Vec<u32> {
    let (mut places, mut count) = (vec![0; columns.len()], 0);
    // Every entry is written, and kept by advancing the count, so that no branch depends on the column.
    for place in 0..columns.len() {
        let number = numbers.get(columns[place] as usize).copied().unwrap_or(NONE);
        (places[count], columns[count]) = (place as u32, number);
        count += usize::from(number != NONE);
    }
    places.truncate(count);
    columns.truncate(count);
    places
}

/// What a range of places becomes in an array that keeps only the given ones.
fn narrowed(range: &Range<usize>, kept: &[u32]) -> Range<usize> {
    let before = |end: usize| match kept.last() {
        Some(&last) if end <= last as usize => kept.partition_point(|&place| (place as usize) < end),
        _ => kept.len(),
    };
    before(range.start)..before(range.end)
}

impl<F: Field> Macaulay<'_, F> {
    /// In place of [`Self::close`]: the quotients of the rows by the pivot rows. Only pivot columns count as columns after it.
    ///
    /// `stage` is reported with the size of the matrix, once that is known.
    pub fn quotients_alone(&mut self, field: &F, stage: Progress, context: &Context) -> Result<SparseMatrix<F>> {
        self.add_pivots(Reducer::Last, context)?;
        let numbers = self.sort_columns(self.pivots.iter().filter_map(|row| row.lead).collect());
        context.report(stage.size(self.height(), self.arrays.monomials.len()));
        let size = self.arrays.size();
        context.reserve(size * size_of::<u32>())?;
        let mut arrays: Vec<_> = self.arrays.columns.iter_mut().map(|columns| (columns, Vec::new())).collect();
        parallel::update(&mut arrays, size / 4, |(columns, places)| *places = narrow(columns, &numbers));

        let given: Vec<&Pending<F::Element>> = self.rows.iter().chain(&self.pivots).collect();
        let ranges: Vec<_> = given.iter().map(|row| narrowed(&row.span.places, &arrays[row.span.array].1)).collect();
        let entries: usize = ranges.iter().map(Range::len).sum();
        context.reserve(entries * size_of::<F::Element>())?;
        let mut values = Vec::with_capacity(entries);
        for (row, range) in given.iter().zip(&ranges) {
            let places = &arrays[row.span.array].1[range.clone()];
            values.extend(places.iter().map(|&place| row.values[place as usize - row.span.places.start].clone()));
        }
        context.check()?;

        let (mut rows, mut values) = (Vec::with_capacity(given.len()), &values[..]);
        for (row, range) in given.into_iter().zip(ranges) {
            let lead = row.lead.map(|lead| numbers[lead as usize]).filter(|&number| number != NONE);
            let own = values.split_off(..range.len()).expect("the values were listed row by row");
            rows.push(Row { lead, values: own, columns: &arrays[row.span.array].0[range] });
        }
        let pivots = Triangular::new(field, self.sorted.len(), rows.split_off(self.rows.len()))?;
        Ok(pivots.quotients(&rows, context)?.0)
    }
}
