//! Independent blocks: the connected components of the graph that joins each row to its columns.
//!
//! A grading finer than the one the caller knows makes a matrix fall apart in this way.

use std::borrow::Cow;

use super::Basis;
use crate::indices::numbers;
use crate::tuning::LEAST_BLOCK_ENTRIES;
use crate::{Field, SparseMatrix};

/// What the rows and columns of a block are in the caller's matrix. Both lists ascend.
pub(super) struct Names {
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
    /// Whether rows here are columns there.
    transposed: bool,
}

impl Names {
    pub(super) fn new(rows: Vec<u32>, columns: Vec<u32>) -> Self {
        Self { rows, columns, transposed: false }
    }

    pub(super) fn select(&self, rows: &[u32], columns: &[u32]) -> Self {
        let pick = |names: &[u32], indices: &[u32]| indices.iter().map(|&k| names[k as usize]).collect();
        Self { rows: pick(&self.rows, rows), columns: pick(&self.columns, columns), transposed: self.transposed }
    }

    /// Adds the position of a pivot to the basis.
    pub(super) fn record<E>(&self, row: u32, column: u32, basis: &mut Basis<E>) {
        let (row, column) = (self.rows[row as usize], self.columns[column as usize]);
        let (row, column) = if self.transposed { (column, row) } else { (row, column) };
        basis.rows.push(row);
        basis.leads.push(column);
    }
}

/// A part of the matrix that is still to be eliminated.
pub(super) struct Block<'m, F: Field> {
    pub matrix: Cow<'m, SparseMatrix<F>>,
    pub names: Names,
}

impl<'m, F: Field> Block<'m, F> {
    pub(super) fn whole(matrix: &'m SparseMatrix<F>) -> Self {
        Self { matrix: Cow::Borrowed(matrix), names: Names::new(numbers(matrix.rows()), numbers(matrix.columns())) }
    }

    pub(super) fn new(matrix: SparseMatrix<F>, names: Names) -> Self {
        Self { matrix: Cow::Owned(matrix), names }
    }

    pub(super) fn transpose(self) -> Self {
        let Names { rows, columns, transposed } = self.names;
        Self::new(self.matrix.transpose(), Names { rows: columns, columns: rows, transposed: !transposed })
    }

    /// The independent blocks, without zero rows and columns: first the one that holds more than three quarters
    /// of the entries, if there is one. So recursion on the others has logarithmic depth.
    pub(super) fn split(self) -> (Option<Self>, Vec<Self>) {
        let matrix = &*self.matrix;
        let (roots, used_rows) = (roots(matrix), || (0..matrix.rows()).filter(|&i| !matrix.row(i).0.is_empty()));
        let root_of = |i: usize| roots[matrix.row(i).0[0] as usize] as usize;
        let mut entries = vec![0; matrix.columns()];
        used_rows().for_each(|i| entries[root_of(i)] += matrix.row(i).0.len());

        // The rows and columns of each block. The first takes the small components.
        let mut members = vec![(Vec::new(), Vec::new())];
        let (mut block_of, mut places) = (vec![0; matrix.columns()], vec![0; matrix.columns()]);
        for (j, &root) in roots.iter().enumerate().filter(|&(_, &root)| entries[root as usize] > 0) {
            if root as usize == j && entries[j] >= LEAST_BLOCK_ENTRIES {
                block_of[j] = members.len();
                members.push((Vec::new(), Vec::new()));
            }
            let columns = &mut members[block_of[root as usize]].1;
            places[j] = columns.len() as u32;
            columns.push(j as u32);
        }
        used_rows().for_each(|i| members[block_of[root_of(i)]].0.push(i as u32));
        members.retain(|(rows, _)| !rows.is_empty());
        if members.iter().any(|(rows, columns)| (rows.len(), columns.len()) == (matrix.rows(), matrix.columns())) {
            return (Some(self), Vec::new());
        }

        let block = |(rows, columns): &(Vec<u32>, Vec<u32>)| {
            Self::new(
                matrix.select_rows(rows).renumbered(columns.len(), |j| places[j as usize]),
                self.names.select(rows, columns),
            )
        };
        let mut blocks: Vec<_> = members.iter().map(block).collect();
        let main = blocks.iter().position(|block| 4 * block.matrix.nonzeros() > 3 * matrix.nonzeros());
        (main.map(|k| blocks.remove(k)), blocks)
    }
}

/// For each column, the first column of its component.
fn roots<F: Field>(matrix: &SparseMatrix<F>) -> Vec<u32> {
    fn find(parents: &mut [u32], mut j: u32) -> u32 {
        while parents[j as usize] != j {
            parents[j as usize] = parents[parents[j as usize] as usize];
            j = parents[j as usize];
        }
        j
    }
    let mut parents = numbers(matrix.columns());
    for (&first, rest) in (0..matrix.rows()).filter_map(|i| matrix.row(i).0.split_first()) {
        let mut root = find(&mut parents, first);
        for &j in rest {
            if parents[j as usize] != root {
                let other = find(&mut parents, j);
                parents[root.max(other) as usize] = root.min(other);
                root = root.min(other);
            }
        }
    }
    // Parents stand to the left, so they are final by the time they are read.
    for j in 0..parents.len() {
        parents[j] = parents[parents[j] as usize];
    }
    parents
}
