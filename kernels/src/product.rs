//! The product of two sparse matrices: row by row, or many rows at a time as the lanes of a sweep.

use std::ops::Range;

use crate::arithmetic::Arithmetic;
use crate::indices::numbers;
use crate::lists::Lists;
use crate::triangular::{Accumulator, Slots, sweep_cost};
use crate::tuning::{LANE_ENTRY_COST, LISTED_ENTRY_COST, ROW_PRODUCT_COST};
use crate::{Context, SparseMatrix, Stop, parallel};

type Matrix<A> = SparseMatrix<<A as Arithmetic>::Field>;

pub(crate) fn product<A: Arithmetic>(
    arithmetic: &A,
    left: &Matrix<A>,
    right: &Matrix<A>,
    context: &Context,
) -> Result<Matrix<A>, Stop> {
    let rows = left.rows();
    let (factors, cost) = (&left.pattern().items, left.nonzeros() as f64);
    let parts = factors.chunks(factors.len().div_ceil(parallel::tasks(cost)).max(1));
    let count =
        |part: &[u32]| context.check().map(|()| part.iter().map(|&k| right.row(k as usize).0.len()).sum::<usize>());
    let products: usize = parallel::map(parts, cost, count)?.into_iter().sum();
    let singly = ROW_PRODUCT_COST * products as f64;
    let together = sweep_cost(arithmetic, rows, right.rows() + right.columns(), right.nonzeros())
        + LANE_ENTRY_COST * (rows as f64 * right.columns() as f64 + left.nonzeros() as f64)
        + LISTED_ENTRY_COST * right.nonzeros() as f64;
    let ranges = |cost: f64, unit: usize| {
        let step = rows.div_ceil(parallel::tasks(cost)).max(1).next_multiple_of(unit);
        (0..rows).step_by(step).map(move |first| first..rows.min(first + step))
    };
    let parts = if together < singly {
        let by_column = by_column(arithmetic, right, context)?;
        let ranges = ranges(together, arithmetic.slot_width());
        parallel::map(ranges, together, |range| in_lanes(arithmetic, left, range, &by_column, context))?
    } else {
        parallel::map(ranges(singly, 1), singly, |range| row_by_row(arithmetic, left, range, right, context))?
    };
    Ok(SparseMatrix::stack(parts).unwrap_or_else(|| SparseMatrix::new(left.field().clone(), right.columns())))
}

fn row_by_row<A: Arithmetic>(
    arithmetic: &A,
    left: &Matrix<A>,
    rows: Range<usize>,
    right: &Matrix<A>,
    context: &Context,
) -> Result<Matrix<A>, Stop> {
    let mut accumulator = Accumulator::new(arithmetic, right.columns(), context)?;
    let mut part = SparseMatrix::new(left.field().clone(), right.columns());
    for i in rows {
        for (k, factor) in left.entries(i) {
            let (columns, values) = right.row(k as usize);
            accumulator.add(factor, columns, values);
        }
        accumulator.drain(|j, value| part.push_entry(j, value), context)?;
        part.end_row();
    }
    Ok(part)
}

/// The entries of each column, with their rows.
fn by_column<A: Arithmetic>(
    arithmetic: &A,
    matrix: &Matrix<A>,
    context: &Context,
) -> Result<Lists<(u32, A::Word)>, Stop> {
    context.reserve(matrix.nonzeros() * size_of::<(u32, A::Word)>())?;
    let rows = 0..matrix.rows();
    let keys = rows.clone().flat_map(|k| matrix.row(k).0).copied();
    let pairs = rows.flat_map(|k| matrix.entries(k).map(move |(j, value)| (j, (k as u32, arithmetic.word(value)))));
    Ok(Lists::group(matrix.columns(), keys, pairs, (0, arithmetic.zero())))
}

/// The slots are the columns of the left factor, and then those of the product.
fn in_lanes<A: Arithmetic>(
    arithmetic: &A,
    left: &Matrix<A>,
    rows: Range<usize>,
    by_column: &Lists<(u32, A::Word)>,
    context: &Context,
) -> Result<Matrix<A>, Stop> {
    let (inner, columns, width) = (left.columns(), by_column.len(), arithmetic.slot_width());
    let mut slots = Slots::new(arithmetic, inner + columns, rows.len(), context)?;
    let (mut part, all) = (SparseMatrix::new(left.field().clone(), columns), numbers(columns));
    for first in rows.clone().step_by(width) {
        let batch = first..rows.end.min(first + width);
        slots.clear(0);
        for (lane, i) in batch.clone().enumerate() {
            left.entries(i).for_each(|(k, value)| slots.add(k, lane, value));
        }
        slots.sweep(inner, by_column, 0..columns, context)?;
        slots.push_rows(batch.len(), inner, &all, &mut part);
    }
    Ok(part)
}
