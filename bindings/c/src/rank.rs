//! The exact rank of a sparse matrix.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::kernels::SparseMatrix;
use wtate::{AnyField, Field, Rationals};

use crate::context::{Context, run};
use crate::pointers::{array, string};
use crate::status::{Failure, Result, Status, answer};

fn rank_over<F: Field>(
    field: F,
    (rows, columns): (usize, usize),
    entries: impl Iterator<Item = ((usize, usize), i64)>,
    context: &wtate::Context,
) -> Result<usize> {
    // Even an empty row takes a word.
    context.reserve(rows.saturating_mul(size_of::<usize>()))?;
    let entries = entries.map(|((i, j), value)| (i, j, field.integer(value)));
    Ok(SparseMatrix::from_triplets(field.clone(), rows, columns, entries)?.rank(context)?)
}

/// The rank over `field`, such as "QQ" or "32003", of the matrix with values[k] at (row_of[k], column_of[k]) for
/// each k < count. Indices start at 0 and come in any order. Values at the same place are added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_sparse_rank(
    field: *const c_char,
    rows: usize,
    columns: usize,
    count: usize,
    row_of: *const usize,
    column_of: *const usize,
    values: *const i64,
    context: Option<&Context>,
    rank: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(rank, || {
        // SAFETY: the header asks for a string, and for `count` values in each array.
        let (field, row_of, column_of, values) = unsafe {
            let (row_of, column_of) = (array(row_of, count, "row_of")?, array(column_of, count, "column_of")?);
            (string(field, "field")?, row_of, column_of, array(values, count, "values")?)
        };
        let entries = row_of.iter().copied().zip(column_of.iter().copied()).zip(values.iter().copied());
        run(context, |context| match field.parse()? {
            AnyField::Prime(field) | AnyField::Galois(field) => rank_over(field, (rows, columns), entries, &context),
            AnyField::Rational => rank_over(Rationals, (rows, columns), entries, &context),
            other => Err(Failure::input(format!("the C interface cannot compute over {other}"))),
        })
    })
}
