//! The dense product in double precision, by `matrixmultiply`, for primes below 2^23.

use ndarray::Array2;

use super::{Arithmetic, Update};
use crate::tuning::{FLOAT_COLUMNS, LEAST_FLOAT_SIZE};
use crate::vector::Word;
use crate::{Context, PrimeField, Stop, parallel};

/// Words are below 2^22 in absolute value, so every partial sum of 512 products is an integer below 2^53,
/// and exact in whatever order it is taken.
const PRIME_LIMIT: u64 = 1 << 23;
const DEPTH: usize = 512;

pub(super) fn suits<W>(field: PrimeField, update: &Update<W>) -> bool {
    let sizes = [update.rows.len() / update.stride, update.factors.len(), update.stride - update.factors.end];
    field.modulus() < PRIME_LIMIT && sizes.iter().all(|&size| size >= LEAST_FLOAT_SIZE)
}

pub(super) fn update<W: Word>(
    arithmetic: &impl Arithmetic<Field = PrimeField, Word = W>,
    update: Update<W>,
    context: &Context,
) -> Result<(), Stop> {
    let cost = update.cost(arithmetic);
    let Update { rows, basis, stride, factors } = update;
    let floats = |rows: &[W], start: usize, count: usize| {
        let mut floats = Vec::with_capacity(rows.len() / stride * count);
        for row in rows.chunks_exact(stride) {
            floats.extend(row[start..start + count].iter().map(|&word| f64::from(word.into())));
        }
        Array2::from_shape_vec((rows.len() / stride, count), floats).expect("each row has given `count` entries")
    };
    for (first, basis) in factors.clone().step_by(DEPTH).zip(basis.chunks(DEPTH * stride)) {
        for start in (factors.end..stride).step_by(FLOAT_COLUMNS) {
            let (depth, width) = (basis.len() / stride, FLOAT_COLUMNS.min(stride - start));
            let right = floats(basis, start, width);
            parallel::for_each(rows.chunks_mut(LEAST_FLOAT_SIZE * stride), cost, |rows| {
                let product = floats(rows, first, depth).dot(&right);
                let field = arithmetic.field();
                // A multiple of p above 2^54 makes each difference positive.
                let offset = (field.modulus() << (field.modulus().leading_zeros() - 8)) as i64;
                for (row, product) in rows.chunks_exact_mut(stride).zip(product.rows()) {
                    for (word, &x) in row[start..].iter_mut().zip(product) {
                        *word = arithmetic.word(&field.reduce((offset + i64::from((*word).into()) - x as i64) as u64));
                    }
                }
                context.check()
            })?;
        }
    }
    Ok(())
}
