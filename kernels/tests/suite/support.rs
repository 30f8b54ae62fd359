//! Random matrices, and schoolbook elimination to compare with.

use fastrand::Rng;
use wtate_kernels::{Context, Field, FiniteField, PrimeField, SparseMatrix};

/// The smallest primes, and those on each side of 2^15, 2^23, 2^31 and 2^32, and the largest of all.
pub const PRIMES: [u64; 14] = [
    2,
    3,
    251,
    32003,
    32749,
    32771,
    8388593,
    8388617,
    1431655777,
    2147483647,
    2147483659,
    4294967291,
    4294967311,
    9223372036854775783,
];

pub fn prime(p: u64) -> PrimeField {
    PrimeField::new(p).unwrap()
}

/// With and without tables, in even and odd characteristic, and those that leave a sum the least room.
pub fn extensions() -> Vec<FiniteField> {
    let orders =
        [4, 9, 256, 243, 251 * 251, 3u64.pow(10), 257 * 257, 1 << 23, 3u64.pow(13), 1 << 61, 2147483647u64.pow(2)];
    let conway = orders.map(|q| FiniteField::with_order(q, "a").unwrap());
    // The root of this one does not generate the units.
    conway.into_iter().chain([FiniteField::with_polynomial(7, &[1, 0, 1], "i").unwrap()]).collect()
}

/// A matrix whose rows have about `weight` entries, of up to `bits` bits.
pub fn random<F: Field>(
    field: &F,
    rng: &mut Rng,
    (rows, columns): (usize, usize),
    weight: usize,
    bits: u32,
) -> SparseMatrix<F> {
    let mut matrix = SparseMatrix::new(field.clone(), columns);
    for _ in 0..rows {
        let count = if columns == 0 { 0 } else { rng.usize(weight / 2..=weight + weight / 2) };
        matrix.push_row((0..count).map(|_| (rng.u32(..columns as u32), field.pick(rng.i64(..) >> (63 - bits)))));
    }
    matrix
}

/// A shuffled product `[L; *]·[U *]` with unit triangular `L` and `U`, which has exactly the given rank.
pub fn planted<F: Field>(
    field: &F,
    rng: &mut Rng,
    (rows, columns): (usize, usize),
    rank: usize,
    weight: usize,
    bits: u32,
) -> SparseMatrix<F> {
    let mut factor = |rows: usize| {
        let (noise, mut factor) =
            (random(field, rng, (rows, rank), weight, bits), SparseMatrix::new(field.clone(), rank));
        for i in 0..rows {
            let below = noise.entries(i).filter(|&(j, _)| (j as usize) < i).map(|(j, x)| (j, x.clone()));
            factor.push_row(below.chain((i < rank).then(|| (i as u32, field.one()))));
        }
        let mut order: Vec<u32> = (0..rows as u32).collect();
        rng.shuffle(&mut order);
        factor.select_rows(&order)
    };
    product(&factor(rows), &factor(columns).transpose())
}

pub fn product<F: Field>(left: &SparseMatrix<F>, right: &SparseMatrix<F>) -> SparseMatrix<F> {
    left.product(right, &Context::default()).unwrap()
}

/// The reduced row echelon form, by scalar operations on dense rows.
pub fn schoolbook_echelon<F: Field>(matrix: &SparseMatrix<F>) -> SparseMatrix<F> {
    let field = matrix.field();
    let mut rows = vec![vec![field.zero(); matrix.columns()]; matrix.rows()];
    for (i, row) in rows.iter_mut().enumerate() {
        matrix.entries(i).for_each(|(j, x)| row[j as usize] = x.clone());
    }
    let mut rank = 0;
    for j in 0..matrix.columns() {
        let Some(i) = (rank..rows.len()).find(|&i| !field.is_zero(&rows[i][j])) else { continue };
        let inverse = field.inverse(&rows[i][j]).unwrap();
        let pivot: Vec<_> = rows.remove(i).iter().map(|x| field.mul(x, &inverse)).collect();
        for row in rows.iter_mut().filter(|row| !field.is_zero(&row[j])) {
            let factor = row[j].clone();
            row.iter_mut().zip(&pivot).skip(j).for_each(|(x, y)| *x = field.sub(x, &field.mul(&factor, y)));
        }
        rows.insert(rank, pivot);
        rank += 1;
    }
    let mut echelon = SparseMatrix::new(field.clone(), matrix.columns());
    rows.into_iter().take(rank).for_each(|row| echelon.push_row((0..).zip(row)));
    echelon
}

/// Checks every result of elimination for a matrix of known rank, by certificates that need only products.
pub fn certify<F: Field>(matrix: &SparseMatrix<F>, rank: usize) {
    let context = Context::default();
    let what = format!("{} x {} of rank {rank} over {}", matrix.rows(), matrix.columns(), matrix.field().name());
    for bound in [None, Some(rank), Some(rank / 2)] {
        let pivots = matrix.pivots(bound, &context).unwrap();
        assert_eq!([pivots.rows.len(), pivots.columns.len()], [bound.unwrap_or(rank); 2], "{what}");
        let minor = matrix.select_rows(&pivots.rows).select_columns(&pivots.columns);
        assert_eq!(minor.echelon(&context).unwrap().pivots().len(), pivots.rows.len(), "{what}");
    }

    let kernel = matrix.kernel(&context).unwrap();
    assert_eq!((kernel.rows(), product(&kernel, matrix).nonzeros()), (matrix.rows() - rank, 0), "{what}");
    let by_column = kernel.transpose();
    let has_own_column = |i| kernel.row(i).0.iter().any(|&j| by_column.row(j as usize).0.len() == 1);
    assert!((0..kernel.rows()).all(has_own_column), "{what}");

    let echelon = matrix.echelon(&context).unwrap();
    let (pivots, rows) = (echelon.pivots(), echelon.matrix());
    assert!(
        pivots.is_sorted() && (0..rank).all(|i| rows.row(i).0[0] == pivots[i] && rows.row(i).0.is_sorted()),
        "{what}"
    );
    assert!(rows.select_columns(pivots) == SparseMatrix::identity(matrix.field().clone(), rank), "{what}");
    assert!(product(&matrix.select_columns(pivots), rows) == *matrix, "{what}");
}

/// Compares with the schoolbook on small matrices of every shape and density.
pub fn agrees_with_the_schoolbook<F: Field>(field: &F, cases: usize, size: usize, bits: u32) {
    let mut rng = Rng::with_seed(1);
    for case in 0..cases {
        let (shape, weight) = ((rng.usize(..size), rng.usize(..size)), [1, 2, 3, 6, size][case % 5]);
        let rank = rng.usize(..=shape.0.min(shape.1));
        let matrix = match case % 2 {
            0 => random(field, &mut rng, shape, weight, bits),
            _ => planted(field, &mut rng, shape, rank, weight, bits),
        };
        let expected = schoolbook_echelon(&matrix);
        assert!(case % 2 == 0 || expected.rows() == rank);
        assert!(*matrix.echelon(&Context::default()).unwrap().matrix() == expected, "case {case} over {field:?}");
        certify(&matrix, expected.rows());
    }
}
