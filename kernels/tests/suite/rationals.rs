//! Lifting, and elimination over the rationals.

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use wtate_kernels::lift::{self, ChineseRemainders};
use wtate_kernels::{Context, Field, Rationals, SparseMatrix};

use crate::support::*;

pub fn big(rng: &mut Rng, most_bytes: usize) -> BigInt {
    let bytes: Vec<u8> = (0..rng.usize(..=most_bytes)).map(|_| rng.u8(..)).collect();
    BigInt::from_signed_bytes_le(&bytes)
}

#[test]
fn reconstruction_finds_exactly_the_small_fractions() {
    let modulus = 1009i64;
    for residue in -modulus..modulus {
        let fractions = (1..=22i64).flat_map(|d| (-22..=22i64).map(move |n| (n, d)));
        let expected = fractions
            .filter(|(n, d)| (n - residue * d) % modulus == 0)
            .map(|(n, d)| BigRational::new(n.into(), d.into()))
            .next();
        assert_eq!(lift::reconstruct(&residue.into(), &BigUint::from(modulus as u64)), expected);
    }
}

#[test]
fn fractions_come_back_from_their_residues() {
    let mut rng = Rng::with_seed(8);
    let primes: Vec<_> = lift::primes().take(24).chain([2305843009213693951, 9223372036854775783].map(prime)).collect();
    let remainders = ChineseRemainders::new(&primes).unwrap();
    for _ in 0..300 {
        let x = BigRational::new(big(&mut rng, 53), 2 * big(&mut rng, 53) + 1);
        let residues: Vec<u64> = primes.iter().map(|field| field.rational(&x).unwrap()).collect();
        assert_eq!(lift::reconstruct(&remainders.combine(&residues).unwrap(), remainders.modulus()), Some(x));
    }
    assert!(remainders.combine(&[1]).is_err() && ChineseRemainders::new(&[prime(7); 2]).is_err());
}

#[test]
fn small_matrices_agree_with_the_schoolbook() {
    agrees_with_the_schoolbook(&Rationals, 100, 25, 3);
    agrees_with_the_schoolbook(&Rationals, 40, 12, 62);
}

#[test]
fn planted_ranks_are_found() {
    let mut rng = Rng::with_seed(9);
    for (shape, rank, weight, bits) in [((50, 60), 45, 30, 10), ((300, 120), 100, 2, 20), ((200, 200), 190, 2, 2)] {
        certify(&planted(&Rationals, &mut rng, shape, rank, weight, bits), rank);
    }
}

#[test]
fn long_null_vectors_of_long_entries_are_found() {
    let mut rng = Rng::with_seed(14);
    for (size, extra, bytes) in [(12, 1, 40), (30, 3, 9), (60, 40, 1)] {
        let mut wide = SparseMatrix::new(Rationals, size + extra);
        (0..size).for_each(|_| wide.push_row((0..(size + extra) as u32).map(|j| (j, big(&mut rng, bytes).into()))));
        let matrix = product(&planted(&Rationals, &mut rng, (size + 5, size), size, 2, 3), &wide);
        certify(&matrix, size);
        certify(&matrix.transpose(), size);
    }
}

#[test]
fn unlucky_primes_change_nothing() {
    let mut rng = Rng::with_seed(10);
    for (skipped, count) in [(0, 1), (0, 2), (0, 9), (1, 1), (1, 6), (3, 2)] {
        let unlucky = lift::primes().skip(skipped).take(count).map(|field| BigInt::from(field.modulus())).product();
        let unlucky = BigRational::from_integer(unlucky);
        for case in 0..30 {
            // Entries that vanish modulo those primes, or have no residue there, or hide a small minor.
            let (rows, columns) = (rng.usize(1..10), rng.usize(1..10));
            let mut matrix = SparseMatrix::new(Rationals, columns);
            let mut low = planted(&Rationals, &mut rng, (rows, columns), rows.min(columns) / 2, 3, 4);
            if case % 3 == 0 {
                low = SparseMatrix::zero(Rationals, rows, columns);
            }
            let noise = random(&Rationals, &mut rng, (rows, columns), 2, 4);
            for i in 0..rows {
                let disturb = |(j, x): (u32, &BigRational)| {
                    (j, if case % 5 == 4 && j == 0 { x / &unlucky } else { x * &unlucky })
                };
                matrix.push_row(low.entries(i).map(|(j, x)| (j, x.clone())).chain(noise.entries(i).map(disturb)));
            }
            let expected = schoolbook_echelon(&matrix);
            assert_eq!(*matrix.echelon(&Context::default()).unwrap().matrix(), expected);
            certify(&matrix, expected.rows());
        }
    }
}

#[test]
fn the_kernel_of_borrowed_rows_is_that_of_their_matrix() {
    let (mut rng, context) = (Rng::with_seed(11), Context::default());
    for (count, columns) in [(0, 0), (3, 9), (14, 9), (60, 40)] {
        let values: Vec<Vec<BigInt>> =
            (0..3).map(|k| (0..columns / 3 * k).map(|_| big(&mut rng, 12)).collect()).collect();
        let mut orders = vec![(0..columns as u32).collect::<Vec<_>>(); count];
        orders.iter_mut().for_each(|order| rng.shuffle(order));
        let rows: Vec<(&[u32], &[BigInt])> = orders
            .iter()
            .zip(values.iter().cycle())
            .map(|(order, values)| (&order[..values.len()], &values[..]))
            .collect();
        let mut matrix = SparseMatrix::new(Rationals, columns);
        rows.iter().for_each(|row| matrix.push_row(row.0.iter().copied().zip(row.1.iter().map(|x| x.clone().into()))));
        let kernel = lift::kernel(columns, &rows, &context).unwrap();
        assert_eq!(product(&kernel, &matrix).nonzeros(), 0);
        assert_eq!(kernel.rank(&context).unwrap(), count - matrix.rank(&context).unwrap());
    }
    let ones = [BigInt::from(1), BigInt::from(1)];
    for columns in [&[0, 0][..], &[0, 2], &[0]] {
        assert!(lift::kernel(2, &[(columns, &ones)], &context).is_err());
    }
}

/// The shapes reach an empty Schur complement, several panels with dependent rows, two batches, a sparse matrix, and
/// one with many equations to spare.
#[test]
fn relations_are_found_where_they_are_planted_and_nowhere_else() {
    let (mut rng, context, field) = (Rng::with_seed(12), Context::default(), lift::primes().nth(3).unwrap());
    for (first, columns, rank, weight, count, bytes) in [
        (1, 3, 1, 1, 1, 30),
        (9, 12, 7, 4, 3, 20),
        (90, 110, 75, 30, 2, 1),
        (50, 45, 40, 20, 37, 1),
        (400, 500, 390, 1, 2, 1),
        (290, 640, 290, 14, 1, 9),
    ] {
        let mut matrix = planted(&Rationals, &mut rng, (first, columns), rank, weight, 3);
        let mut factors = SparseMatrix::new(Rationals, first);
        (0..count).for_each(|_| factors.push_row((0..first as u32).map(|j| (j, big(&mut rng, bytes).into()))));
        matrix.append(&product(&factors, &matrix));
        // The last row is a combination modulo the prime alone.
        let disturbed =
            (0..columns as u32).map(|j| (j, BigInt::from(i64::from(rng.i16(1..)) * field.modulus() as i64).into()));
        let last: Vec<_> = matrix.entries(first).map(|(j, x)| (j, x.clone())).chain(disturbed).collect();
        matrix.push_row(last);

        let unit: BigInt =
            (0..matrix.rows()).flat_map(|i| matrix.row(i).1).fold(1.into(), |unit, x| (x * &unit).denom() * unit);
        let values: Vec<Vec<BigInt>> =
            (0..matrix.rows()).map(|i| matrix.row(i).1.iter().map(|x| (x * &unit).to_integer()).collect()).collect();
        let rows: Vec<(&[u32], &[BigInt])> =
            values.iter().enumerate().map(|(i, row)| (matrix.row(i).0, &row[..])).collect();
        assert_eq!(lift::relations(columns, &rows, first, field, &context).unwrap(), None);

        let found = lift::relations(columns, &rows[..first + count], first, field, &context).unwrap().unwrap();
        assert_eq!(found.rows(), count);
        for i in 0..count {
            assert!(found.row(i).0.iter().filter(|&&j| j as usize >= first).eq(&[(first + i) as u32]));
        }
        let used = matrix.select_rows(&(0..(first + count) as u32).collect::<Vec<_>>());
        assert_eq!(product(&found, &used).nonzeros(), 0);
    }
    assert!(
        lift::relations(1, &[], 1, field, &context).is_err() && lift::relations(1, &[], 0, prime(7), &context).is_err()
    );
}
