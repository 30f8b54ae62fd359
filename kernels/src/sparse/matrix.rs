//! The storage of a sparse matrix, and the operations that only move entries.

use crate::lists::{Lists, Rows};
use crate::tuning::PUSH_COST;
use crate::{Context, Error, Field, Row, parallel};

/// A matrix in compressed sparse rows: the map `v ↦ vA` on row vectors.
///
/// Each row holds its nonzero entries in ascending order of column.
///
/// ```
/// use wtate_kernels::{Context, PrimeField, SparseMatrix};
///
/// let mut matrix = SparseMatrix::new(PrimeField::new(7)?, 3);
/// matrix.push_row([(0, 1), (2, 3)]);
/// matrix.push_row([(2, 6), (0, 2)]);
/// assert_eq!(matrix.rank(&Context::default())?, 1);
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct SparseMatrix<F: Field> {
    field: F,
    columns: usize,
    rows: Rows<F::Element>,
}

impl<F: Field> SparseMatrix<F> {
    /// Rows whose columns ascend, and whose values are not 0.
    pub(crate) fn from_rows(field: F, columns: usize, rows: Rows<F::Element>) -> Self {
        Self { field, columns, rows }
    }

    /// The columns of the entries, by row.
    pub(crate) fn pattern(&self) -> &Lists<u32> {
        &self.rows.columns
    }

    /// A matrix with no rows yet.
    pub fn new(field: F, columns: usize) -> Self {
        Self::zero(field, 0, columns)
    }

    /// The zero matrix.
    pub fn zero(field: F, rows: usize, columns: usize) -> Self {
        Self {
            field,
            columns,
            rows: Rows { columns: Lists { starts: vec![0; rows + 1], items: Vec::new() }, values: Vec::new() },
        }
    }

    /// The matrix with so many rows and columns whose row `i` has the entries `row(i)`, as [`Self::push_row`] takes them.
    ///
    /// `entries` estimates the number of all entries. Where that is large, the rows are made in the caller's rayon pool.
    ///
    /// ```
    /// use wtate_kernels::{PrimeField, SparseMatrix};
    ///
    /// let matrix = SparseMatrix::from_fn(PrimeField::new(7)?, [2, 3], 4, |i| [(2, 5), (i as u32, 1)]);
    /// assert_eq!(matrix.row(1), (&[1, 2][..], &[1, 5][..]));
    /// # Ok::<(), wtate_kernels::Error>(())
    /// ```
    pub fn from_fn<I: IntoIterator<Item = (u32, F::Element)>>(
        field: F,
        [rows, columns]: [usize; 2],
        entries: usize,
        row: impl Fn(usize) -> I + Sync,
    ) -> Self {
        let cost = PUSH_COST * entries as f64;
        let mut parts = vec![Self::new(field.clone(), columns); parallel::tasks(cost)];
        let height = rows.div_ceil(parts.len());
        parallel::run(parts.iter_mut().enumerate(), cost, |(k, part)| {
            (k * height..rows.min((k + 1) * height)).for_each(|i| part.push_row(row(i)));
        });
        Self::stack(parts).unwrap_or_else(|| Self::new(field, columns))
    }

    /// The identity matrix of size `n`.
    pub fn identity(field: F, n: usize) -> Self {
        let columns = Lists { starts: (0..=n).collect(), items: (0..n as u32).collect() };
        Self { rows: Rows { columns, values: vec![field.one(); n] }, field, columns: n }
    }

    /// The matrix with the given entries `(row, column, value)`, in any order. Repeated entries are summed.
    pub fn from_triplets(
        field: F,
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize, F::Element)>,
    ) -> Result<Self, Error> {
        check_size(rows, columns)?;
        Context::default().reserve(rows.saturating_mul(size_of::<usize>()))?;
        let mut entries: Vec<_> = entries.into_iter().collect();
        if let Some((i, j, _)) = entries.iter().find(|&&(i, j, _)| i >= rows || j >= columns) {
            return Err(Error::Shape(format!("the entry ({i}, {j}) lies outside a {rows} x {columns} matrix")));
        }
        entries.sort_by_key(|entry| entry.0);
        let mut matrix = Self::new(field, columns);
        matrix.reserve(rows, entries.len());
        let mut entries = entries.into_iter().peekable();
        for i in 0..rows {
            let row = std::iter::from_fn(|| entries.next_if(|entry| entry.0 == i));
            matrix.push_row(row.map(|(_, j, value)| (j as u32, value)));
        }
        Ok(matrix)
    }

    /// Makes room for this many more rows and entries.
    pub fn reserve(&mut self, rows: usize, entries: usize) {
        self.rows.reserve(rows, entries);
    }

    /// Adds a row with the entries `(column, value)`, in any order; ascending order is fastest.
    ///
    /// Repeated columns are summed and zeros dropped. A column past the last widens the matrix to hold it.
    pub fn push_row(&mut self, entries: impl IntoIterator<Item = (u32, F::Element)>) {
        let (mut sorted, mut end) = (true, 0);
        entries.into_iter().for_each(|(column, value)| {
            let value = self.field.canonical(value);
            if !self.field.is_zero(&value) {
                sorted &= column as usize >= end;
                end = end.max(column as usize + 1);
                self.push_entry(column, value);
            }
        });
        self.columns = self.columns.max(end);
        if !sorted {
            self.sort_open_row();
        }
        self.end_row();
    }

    /// Adds a row whose columns ascend and whose values are reduced. Zeros are dropped.
    #[inline]
    pub(crate) fn push_ascending(&mut self, entries: impl Iterator<Item = (u32, F::Element)>) {
        self.rows.reserve(1, entries.size_hint().0);
        self.rows.push(entries.filter(|(_, value)| !self.field.is_zero(value)));
    }

    /// Adds a row whose columns ascend, and whose values are reduced and not zero.
    #[inline]
    pub(crate) fn push_nonzero(
        &mut self,
        columns: impl Iterator<Item = u32>,
        values: impl Iterator<Item = F::Element>,
    ) {
        self.rows.columns.push(columns);
        self.rows.values.extend(values);
    }

    /// Adds a nonzero entry to the right of all others in the row being built.
    #[inline]
    pub(crate) fn push_entry(&mut self, column: u32, value: F::Element) {
        self.rows.columns.items.push(column);
        self.rows.values.push(value);
    }

    /// Ends the row being built.
    #[inline]
    pub(crate) fn end_row(&mut self) {
        self.rows.columns.starts.push(self.rows.columns.items.len());
    }

    fn sort_open_row(&mut self) {
        let start = self.rows.columns.starts[self.rows()];
        let mut row: Vec<_> = self.rows.columns.items.drain(start..).zip(self.rows.values.drain(start..)).collect();
        row.sort_unstable_by_key(|entry| entry.0);
        let mut row = row.into_iter().peekable();
        while let Some((column, mut sum)) = row.next() {
            while let Some((_, value)) = row.next_if(|entry| entry.0 == column) {
                sum = self.field.add(&sum, &value);
            }
            if !self.field.is_zero(&sum) {
                self.push_entry(column, sum);
            }
        }
    }

    /// The field of the entries.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The number of rows: the dimension of the source.
    pub fn rows(&self) -> usize {
        self.rows.columns.starts.len() - 1
    }

    /// The number of columns: the dimension of the target.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of nonzero entries.
    pub fn nonzeros(&self) -> usize {
        self.rows.columns.items.len()
    }

    /// The ascending columns and the values of the nonzero entries in row `i`. A row past the last is empty.
    #[inline]
    pub fn row(&self, i: usize) -> (&[u32], &[F::Element]) {
        match self.rows.columns.starts.get(i..) {
            Some(&[start, end, ..]) => (&self.rows.columns.items[start..end], &self.rows.values[start..end]),
            _ => (&[], &[]),
        }
    }

    /// The nonzero entries `(column, value)` of row `i`, from left to right.
    #[inline]
    pub fn entries(&self, i: usize) -> impl ExactSizeIterator<Item = (u32, &F::Element)> + Clone {
        let (columns, values) = self.row(i);
        columns.iter().copied().zip(values)
    }

    /// All rows, borrowed in the form that [`Triangular`](crate::Triangular) reduces.
    pub fn as_rows(&self) -> Vec<Row<'_, F::Element>> {
        (0..self.rows()).map(|i| self.row(i)).map(|(columns, values)| Row { lead: None, columns, values }).collect()
    }

    /// The transpose.
    pub fn transpose(&self) -> Self {
        self.transposed(self.columns, |j| j)
    }

    /// The transpose with `count` rows, in which column `j` becomes row `row(j)`.
    pub(crate) fn transposed(&self, count: usize, row: impl Fn(u32) -> u32 + Sync) -> Self {
        let rows = self.rows.transposed(count, row, |i| i as u32, self.field.zero());
        Self { field: self.field.clone(), columns: self.rows(), rows }
    }

    /// These entries among `columns` columns. The renaming must keep their order.
    pub(crate) fn renumbered(mut self, columns: usize, name: impl Fn(u32) -> u32 + Sync) -> Self {
        let (items, cost) = (&mut self.rows.columns.items, self.rows.values.len() as f64);
        let parts = items.chunks_mut(self.rows.values.len().div_ceil(parallel::tasks(cost)).max(1));
        parallel::run(parts, cost, |part| part.iter_mut().for_each(|j| *j = name(*j)));
        Self { columns, ..self }
    }

    /// Puts a 1 in front of each row, in the given column.
    pub(crate) fn prepend_ones(&mut self, leads: &[u32]) {
        let lengths = (0..leads.len()).map(|i| 1 + self.row(i).0.len());
        self.rows = Rows::tabulate(lengths, self.field.one(), |i, columns, values| {
            columns[0] = leads[i];
            columns[1..].copy_from_slice(self.row(i).0);
            values[1..].clone_from_slice(self.row(i).1);
        });
    }

    /// Matrices of one width, one below the other. `None` if there are none.
    pub(crate) fn stack(mut parts: Vec<Self>) -> Option<Self> {
        if parts.len() < 2 {
            return parts.pop();
        }
        let (field, columns) = (parts[0].field.clone(), parts.iter().map(Self::columns).max()?);
        let rows = Rows::stacked(parts.into_iter().map(|part| part.rows).collect(), field.zero());
        Some(Self::from_rows(field, columns, rows))
    }

    /// The matrix whose row `k` is row `rows[k]` of this one. A row past the last counts as zero.
    pub fn select_rows(&self, rows: &[u32]) -> Self {
        let rows: Vec<_> = rows.iter().map(|&i| self.row(i as usize)).collect();
        Self::from_rows(self.field.clone(), self.columns, Rows::copies(&rows, self.field.zero()))
    }

    /// The matrix whose column `k` is column `columns[k]` of this one. A column past the last counts as zero.
    pub fn select_columns(&self, columns: &[u32]) -> Self {
        let mut places = vec![None; self.columns];
        for (k, &column) in columns.iter().enumerate() {
            if places.get_mut(column as usize).is_some_and(|place| place.replace(k as u32).is_some()) {
                return self.transpose().select_rows(columns).transpose();
            }
        }
        let row = |i: usize| self.entries(i).filter_map(|(j, value)| Some((places[j as usize]?, value.clone())));
        Self::from_fn(self.field.clone(), [self.rows(), columns.len()], self.nonzeros(), row)
    }

    /// Adds the rows of `other` below the rows of this matrix, which widens to hold them if it is narrower.
    ///
    /// Residues modulo another prime are read as the integers that they are stored as.
    pub fn append(&mut self, other: &Self) {
        if self.field != other.field {
            // Only prime fields can differ, and their values are read as integers.
            return (0..other.rows()).for_each(|i| self.push_row(other.entries(i).map(|(j, x)| (j, x.clone()))));
        }
        self.columns = self.columns.max(other.columns);
        self.rows.append(&other.rows);
    }

    /// This matrix as a CSR matrix of the `sprs` crate.
    pub fn to_sprs(&self) -> sprs::CsMat<F::Element> {
        let indices = self.rows.columns.items.iter().map(|&j| j as usize).collect();
        sprs::CsMat::new(
            (self.rows(), self.columns),
            self.rows.columns.starts.clone(),
            indices,
            self.rows.values.clone(),
        )
    }

    /// A CSR or CSC matrix of the `sprs` crate as a matrix over `field`.
    pub fn from_sprs(field: F, matrix: &sprs::CsMat<F::Element>) -> Result<Self, Error> {
        Self::from_triplets(field, matrix.rows(), matrix.cols(), matrix.iter().map(|(x, (i, j))| (i, j, x.clone())))
    }
}

/// Indices are `u32`, and the largest is kept to mean "none".
pub(crate) fn check_size(rows: usize, columns: usize) -> Result<(), Error> {
    if rows.max(columns) >= u32::MAX as usize {
        return Err(Error::Limit(format!("a {rows} x {columns} matrix is past the limit of 2^32 - 2 rows or columns")));
    }
    Ok(())
}
