//! Every vector kernel against scalar arithmetic, and against the portable kernel.

use fastrand::Rng;

use super::{Arithmetic, Galois, LargePrime, Multiple, Packed, Update};
use crate::elimination::Goal;
use crate::vector::{Kernel, Narrow, Wide};
use crate::{Context, Field, PrimeField, SparseMatrix, dense, modular};

/// Checks the product, the sweep, the sums in memory and the row operations on a matrix whose entries `entry` chooses.
fn check<A: Arithmetic<Field = PrimeField>>(
    arithmetic: &A,
    (rows, depth, width): (usize, usize, usize),
    mut entry: impl FnMut(bool) -> u64,
) {
    let (field, stride) = (arithmetic.field(), dense::stride(arithmetic, depth + width));
    let left: Vec<u64> = (0..rows * stride).map(|_| entry(true)).collect();
    let right: Vec<u64> = (0..depth * stride).map(|_| entry(false)).collect();
    let words = |residues: &[u64]| residues.iter().map(|x| arithmetic.word(x)).collect::<Vec<_>>();
    let residues = |words: &[A::Word]| words.iter().map(|x| arithmetic.element(x)).collect::<Vec<_>>();
    let dot = |i: usize, j: usize| {
        (0..depth).fold(0, |sum, k| field.add(&sum, &field.mul(&left[i * stride + k], &right[k * stride + j])))
    };

    let mut updated = words(&left);
    let update = Update { rows: &mut updated, basis: &words(&right), stride, factors: 0..depth };
    arithmetic.update(update, &Context::default()).unwrap();
    for i in 0..rows {
        let expected: Vec<_> = (depth..stride).map(|j| field.sub(&left[i * stride + j], &dot(i, j))).collect();
        assert_eq!(residues(&updated[i * stride..][depth..stride]), expected, "{field:?}");
    }

    for width in
        [1, 2, 4].map(|n| n * arithmetic.lanes()).into_iter().filter(|&w| w <= arithmetic.slot_width().min(stride))
    {
        let mut slots: Vec<_> = right.chunks(stride).chain([&left[..]]).flat_map(|row| words(&row[..width])).collect();
        let terms: Vec<_> = (0..).zip(words(&left[..depth])).collect();
        let (mut settled, factors) = (slots.clone(), words(&left[..depth]));
        arithmetic.sweep(&mut slots, width, depth, &[0, depth], &terms);
        let expected: Vec<_> = (0..width).map(|j| field.add(&left[j], &dot(0, j))).collect();
        assert_eq!(residues(&slots[depth * width..]), expected, "{field:?}");

        // Every third source is 0, and is marked so.
        let (mut sifted, mut is_reached) = (settled.clone(), (0..=depth).map(|k| k % 3 != 1).collect::<Vec<_>>());
        (1..depth).step_by(3).for_each(|k| sifted[k * width..][..width].fill(arithmetic.zero()));
        let mut whole = sifted.clone();
        arithmetic.sweep(&mut whole, width, depth, &[0, depth], &terms);
        let kept = arithmetic.sifting_sweep((&mut sifted, &mut is_reached), width, depth, &[0, depth], &terms);
        assert_eq!((residues(&sifted), kept), (residues(&whole), depth - (depth + 1) / 3), "{field:?}");
        assert_eq!(is_reached[depth], !arithmetic.all_zero(&whole[depth * width..]));

        let multiples: Vec<_> = (0..).zip(factors.chunks(1)).map(|(slot, words)| Multiple { slot, words }).collect();
        let sums = [&multiples[..depth / 3], &multiples[depth / 3..]].map(|multiples| {
            let mut sums =
                crate::aligned::Aligned::filled(arithmetic.zero(), depth + 1, 2 * width, &Context::default()).unwrap();
            arithmetic.scatter(&mut sums, &settled, width, &[depth as u32], multiples);
            sums
        });
        arithmetic.settle(&mut settled, width, &sums, depth..depth + 1);
        assert_eq!(residues(&settled[depth * width..]), expected, "{field:?}");
    }

    let (mut row, factor) = (words(&left[..stride]), right[0]);
    arithmetic.scale(&mut row, &factor);
    arithmetic.subtract_multiple(&mut row, &arithmetic.word(&left[0]), &words(&right[..stride]));
    let expected: Vec<_> =
        (0..stride).map(|j| field.sub(&field.mul(&left[j], &factor), &field.mul(&left[0], &right[j]))).collect();
    assert_eq!(residues(&row), expected, "{field:?}");
}

/// With the largest entries of equal and of opposite signs, and with random ones.
fn check_all_kernels(field: PrimeField, size: (usize, usize, usize)) {
    let (p, mut rng) = (field.modulus(), Rng::with_seed(0));
    for (kernel, pattern) in Kernel::available().into_iter().flat_map(|kernel| [0, 1, 2].map(|k| (kernel, k))) {
        let entry = |is_left: bool| [p / 2, if is_left { p / 2 } else { p - p / 2 }, rng.u64(..p)][pattern];
        match Narrow::new(p) {
            Some(scheme) => check(&Packed::new(field, scheme, kernel), size, entry),
            None => check(&Packed::new(field, Wide::new(p).unwrap(), kernel), size, entry),
        }
    }
}

#[test]
fn no_prime_below_2_to_the_16_overflows() {
    (0..1 << 16).filter_map(|p| PrimeField::new(p).ok()).for_each(|field| check_all_kernels(field, (1, 19, 1)));
}

#[test]
fn long_sums_of_the_largest_entries_are_exact() {
    // 2^32 modulo 1717986917 is close to p / 2, which leaves a fold the least room.
    for p in
        [2, 3, 251, 2039, 32003, 32749, 32771, 43691, 65521, 65537, 8388593, 8388617, 268435399, 1717986917, 2147483647]
    {
        check_all_kernels(PrimeField::new(p).unwrap(), (6, 1101, 150));
    }
}

#[test]
fn sums_modulo_long_primes_are_exact() {
    for p in [2147483659, 4294967311, (1 << 61) - 1, 9223372036854775783] {
        let (field, mut rng) = (PrimeField::new(p).unwrap(), Rng::with_seed(0));
        for arithmetic in Kernel::available().into_iter().map(|kernel| LargePrime(field, kernel)) {
            for pair in [[p - 1, p - 1], [1, p - 1], [1, 0], [2, 1 << 31]] {
                check(&arithmetic, (1, 515, 9), |is_left| pair[usize::from(!is_left)]);
            }
            check(&arithmetic, (5, 259, 40), |_| [1, p - 1, rng.u64(..p)][rng.usize(..3)]);
        }
    }
}

/// Binary, tight and roomy lanes, the last with the least and the most room, and with an odd and an even degree.
#[test]
fn sums_in_extension_fields_are_exact_for_the_largest_coordinates() {
    let orders = [(2, 2), (2, 61), (3, 2), (3, 13), (3, 19), (3, 31), (5, 13), (7, 19), (101, 4), (1009, 3), (4093, 5)];
    for (p, k) in orders.into_iter().chain([(1048573u64, 3), (2147483647, 2)]) {
        let (field, mut rng) = (PrimeField::with_order(p.pow(k), "a").unwrap(), Rng::with_seed(0));
        let (q, ring) = (field.order(), &field.extension().unwrap().residues);
        for (x, y) in (0..50).map(|_| (rng.u64(..q), rng.u64(..q))).chain([(q - 1, q - 1), (0, 1)]) {
            let by_digits = [ring.mul(x, y), ring.add_multiple(x, 1, y), ring.add_multiple(x, p - 1, y)];
            assert_eq!([field.mul(&x, &y), field.add(&x, &y), field.sub(&x, &y)], by_digits, "{field:?}");
        }
        for kernel in Kernel::available() {
            let arithmetic = Galois::new(field, kernel).unwrap();
            check(&arithmetic, (1, 135, 40), |_| q - 1);
            check(&arithmetic, (2, 135, 40), |_| rng.u64(..q));
        }
    }
}

#[test]
fn the_floating_point_product_is_exact_at_its_largest_prime() {
    let field = PrimeField::new(8388593).unwrap();
    let arithmetic = Packed::new(field, Wide::new(8388593).unwrap(), Kernel::PORTABLE);
    check(&arithmetic, (193, 515, 192), |_| field.modulus() / 2 - 1);
}

#[test]
fn elimination_gives_the_same_on_every_kernel() {
    let (context, mut rng) = (Context::default(), Rng::with_seed(1));
    for (rows, columns, weight) in [(70, 90, 90), (400, 420, 400), (1500, 1400, 5), (3000, 700, 4)] {
        let field = PrimeField::new(32003).unwrap();
        let mut matrix = SparseMatrix::new(field, columns as usize);
        (0..rows).for_each(|_| matrix.push_row((0..weight).map(|_| (rng.u32(..columns), rng.u64(..)))));
        let results = |kernel| {
            let arithmetic = Packed::new(field, Narrow::new(32003).unwrap(), kernel);
            let reduced = modular::reduce(&arithmetic, &matrix, Goal::Basis, &context).unwrap();
            (modular::pivots(&arithmetic, &matrix, usize::MAX, &context).unwrap(), reduced.leads, reduced.tails)
        };
        let portable = results(Kernel::PORTABLE);
        assert!(Kernel::available().into_iter().skip(1).all(|kernel| results(kernel) == portable));
    }
}
