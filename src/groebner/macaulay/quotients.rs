//! Division without remainders. The quotients depend only on the pivot columns, so the others are left out.

use std::ops::Range;

use wtate_kernels::{Field, Row, SparseMatrix, Triangular};

use super::{Array, Macaulay, NONE, Pending};
use crate::{Context, Result, parallel};

/// The part of an array that lies in pivot columns.
struct Narrowed {
    /// Places in the array, ascending.
    places: Vec<u32>,
    /// The number of each among the pivot columns.
    columns: Vec<u32>,
}

impl Narrowed {
    fn new(array: &Array, numbers: &[u32]) -> Self {
        let (mut places, mut columns, mut count) = (vec![0; array.columns.len()], vec![0; array.columns.len()], 0);
        // Every entry is written, and kept by advancing the count, so that no branch depends on the column.
        for (place, &column) in (0..).zip(&array.columns) {
            let number = numbers.get(column as usize).copied().unwrap_or(NONE);
            (places[count], columns[count]) = (place, number);
            count += usize::from(number != NONE);
        }
        places.truncate(count);
        columns.truncate(count);
        Narrowed { places, columns }
    }

    /// What a range of places in the array becomes.
    fn range(&self, range: &Range<usize>) -> Range<usize> {
        let before = |end: usize| self.places.partition_point(|&place| (place as usize) < end);
        before(range.start)..before(range.end)
    }
}

impl<F: Field> Macaulay<'_, F> {
    /// The quotients of the rows by the pivot rows, and the pivot column that each of their columns stands for.
    pub fn quotients_alone(&self, field: &F, context: &Context) -> Result<(SparseMatrix<F>, Vec<u32>)> {
        let kept: Vec<u32> = (0..self.columns() as u32).filter(|&column| self.reducer(column) != NONE).collect();
        let mut numbers = vec![NONE; self.columns()];
        (0..).zip(&kept).for_each(|(number, &column)| numbers[column as usize] = number);
        let size: usize = self.arrays.iter().map(|array| array.columns.len()).sum();
        context.reserve(2 * size * size_of::<u32>())?;
        let arrays = parallel::map(&self.arrays, size / 4, |array| Narrowed::new(array, &numbers));

        let given: Vec<&Pending<F::Element>> = self.rows.iter().chain(&self.pivots).collect();
        let ranges: Vec<Range<usize>> = given.iter().map(|row| arrays[row.array].range(&row.range)).collect();
        let entries: usize = ranges.iter().map(Range::len).sum();
        context.reserve(entries * size_of::<F::Element>())?;
        let mut values = Vec::with_capacity(entries);
        for (row, range) in given.iter().zip(&ranges) {
            let places = &arrays[row.array].places[range.clone()];
            values.extend(places.iter().map(|&place| row.values[place as usize - row.range.start].clone()));
        }
        context.check()?;

        let mut start = 0;
        let narrow = |(row, range): (&Pending<F::Element>, Range<usize>)| {
            start += range.len();
            let lead = row.lead.map(|lead| numbers[lead as usize]).filter(|&number| number != NONE);
            Row { lead, values: &values[start - range.len()..start], columns: &arrays[row.array].columns[range] }
        };
        let mut rows: Vec<_> = given.into_iter().zip(ranges).map(narrow).collect();
        let pivots = Triangular::new(field, kept.len(), rows.split_off(self.rows.len()))?;
        Ok((pivots.quotients(&rows, context)?.0, kept))
    }
}
