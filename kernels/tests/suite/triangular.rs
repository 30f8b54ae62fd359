//! Division by triangular systems.

use fastrand::Rng;
use wtate_kernels::{Context, Field, Rationals, Row, SparseMatrix, Triangular};

use crate::support::*;

/// Checks `rows = q·pivots + r`, with `q` on the leads and `r` off them, which determines both.
fn divides<F: Field>(field: &F, rng: &mut Rng, columns: usize, weight: usize, count: usize, bits: u32) {
    let context = Context::default();
    let noise = random(field, rng, (columns, columns), weight, bits);
    let is_lead: Vec<bool> = (0..columns).map(|_| rng.usize(..5) > 0).collect();
    let (mut square, mut tails) = (SparseMatrix::new(field.clone(), columns), Vec::new());
    for (i, &is_lead) in is_lead.iter().enumerate() {
        let mut tail: Vec<_> = noise.entries(i).filter(|&(j, _)| j as usize > i).map(|(j, x)| (j, x.clone())).collect();
        tail.extend(tail.first().cloned().into_iter().flat_map(|(j, x)| [(j, x), (j, field.zero())]));
        rng.shuffle(&mut tail);
        square.push_row(tail.iter().cloned().chain([(i as u32, field.one())]).filter(|_| is_lead));
        tails.extend(is_lead.then(|| (i as u32, tail.into_iter().unzip::<_, _, Vec<_>, Vec<_>>())));
    }
    rng.shuffle(&mut tails);
    let pivots = tails.iter().map(|(lead, (columns, values))| Row { lead: Some(*lead), columns, values }).collect();
    let system = Triangular::new(field, columns, pivots).unwrap();

    let listed = random(field, rng, (count, columns), weight, bits);
    let (mut rows, mut expected) = (listed.as_rows(), SparseMatrix::new(field.clone(), columns));
    for (i, row) in rows.iter_mut().enumerate() {
        row.lead = rng.bool().then(|| row.columns.first().copied().unwrap_or(0));
        expected.push_row(listed.entries(i).map(|(j, x)| (j, x.clone())).chain(row.lead.map(|j| (j, field.one()))));
    }
    let (quotients, remainders) = system.quotients(&rows, &context).unwrap();
    let (multiples, mut sum) = (product(&quotients, &square), SparseMatrix::new(field.clone(), columns));
    for i in 0..count {
        assert!(quotients.row(i).0.is_sorted() && quotients.row(i).0.iter().all(|&j| is_lead[j as usize]));
        assert!(remainders.row(i).0.is_sorted() && remainders.row(i).0.iter().all(|&j| !is_lead[j as usize]));
        sum.push_row(multiples.entries(i).chain(remainders.entries(i)).map(|(j, x)| (j, x.clone())));
    }
    assert!(sum == expected, "{count} rows of weight {weight} in {columns} columns over {field:?}");
    assert!(system.remainders(&rows, &context).unwrap() == remainders);
    assert!(system.echelon(&rows, &context).unwrap() == remainders.echelon(&context).unwrap());
}

#[test]
fn quotients_and_remainders_add_up() {
    let mut rng = Rng::with_seed(6);
    for p in PRIMES {
        for (columns, weight, count) in
            [(1, 1, 0), (9, 3, 2), (64, 40, 3), (70, 9, 13), (300, 60, 33), (500, 30, 150), (20_000, 1, 300)]
        {
            divides(&prime(p), &mut rng, columns, weight, count, 62);
        }
    }
    for field in extensions() {
        divides(&field, &mut rng, 9, 3, 2, 62);
        divides(&field, &mut rng, 120, 60, 45, 62);
    }
    for bits in [3, 10, 62] {
        divides(&Rationals, &mut rng, 40, 8, 12, bits);
    }
}

#[test]
fn unreduced_values_count_as_integers() {
    for p in PRIMES {
        let (field, context) = (prime(p), Context::default());
        let columns: Vec<u32> = (0..60).collect();
        let results = [u64::MAX, u64::MAX % p].map(|value| {
            let values = [value; 60];
            let row = |k: usize| Row { lead: Some(k as u32), columns: &columns[k + 1..], values: &values[k + 1..] };
            let system = Triangular::new(&field, 60, (1..50).map(row).collect()).unwrap();
            [1, 100].map(|count| system.quotients(&vec![row(0); count], &context).unwrap())
        });
        assert_eq!(results[0], results[1]);
    }
}

/// Many rows of low rank, against pivot rows that share the ends of their arrays of columns as those of F4 do.
fn finds_the_span(p: u64, rng: &mut Rng, free: u32, rank: usize) {
    let (field, context, pivots) = (prime(p), Context::default(), 120);
    let columns: Vec<u32> = (0..pivots + free).collect();
    let mut values = |count: usize| (0..count).map(|_| field.integer(rng.i64(..))).collect::<Vec<_>>();
    let tails: Vec<Vec<u64>> = (1..=pivots).map(|start| values(columns.len() - start as usize)).collect();
    let tail =
        |lead: u32| Row { lead: Some(lead), columns: &columns[lead as usize + 1..], values: &tails[lead as usize] };
    let system = Triangular::new(&field, columns.len(), (0..pivots).map(tail).collect()).unwrap();
    let (mut span, mut factors) = (SparseMatrix::new(field, columns.len()), SparseMatrix::new(field, rank));
    (0..rank).for_each(|_| span.push_row((0..).zip(values(columns.len()))));
    // Only the last row of the span's multiples has the last generator.
    (0..300).for_each(|i| factors.push_row((0..).zip(values(rank - usize::from(i < 299)))));
    let rows = product(&factors, &span);
    let expected = system.remainders(&rows.as_rows(), &context).unwrap().echelon(&context).unwrap();
    for bound in [expected.pivots().len(), rank + 5, usize::MAX] {
        assert!(system.echelon_within(&rows.as_rows(), bound, &context).unwrap() == expected, "{p}, {free}, {bound}");
    }
    let mut likely = system.likely_echelon(&rows.as_rows(), usize::MAX, &context).unwrap().into_matrix();
    assert!(p < 100 || likely == *expected.matrix());
    likely.append(expected.matrix());
    assert_eq!(likely.rank(&context).unwrap(), expected.pivots().len());
}

#[test]
fn a_bound_on_the_rank_does_not_change_the_echelon_form() {
    let mut rng = Rng::with_seed(7);
    for p in [2, 32003, 2147483647] {
        finds_the_span(p, &mut rng, 30, 12);
        finds_the_span(p, &mut rng, 500, 20);
    }
}

/// Long pivot rows in bundles, as in F4. One row at a time takes the accumulator, and a few together do not.
#[test]
fn a_few_rows_together_divide_as_they_do_alone() {
    let (mut rng, context, columns) = (Rng::with_seed(8), Context::default(), 2400);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    for field in [3, 32003, 2147483647].map(prime).into_iter().chain(extensions().into_iter().take(2)) {
        let arrays: Vec<Vec<u32>> = (0..200).map(|_| (0..columns).filter(|_| rng.u32(..5) == 0).collect()).collect();
        let values: Vec<u64> = (0..columns).map(|_| field.pick(rng.i64(..))).collect();
        let mut row = |lead: u32| {
            let array = &arrays[rng.usize(..arrays.len())];
            let columns = &array[array.partition_point(|&j| j <= lead)..];
            Row { lead: Some(lead), columns, values: &values[rng.usize(..3)..][..columns.len()] }
        };
        let pivots = (0..columns).filter(|lead| lead % 7 != 0).map(&mut row).collect();
        let system = Triangular::new(&field, columns as usize, pivots).unwrap();
        let rows: Vec<_> = (0..12).map(|k| row(40 * k)).collect();
        let together = pool.install(|| system.quotients(&rows, &context).unwrap());
        for (i, row) in rows.iter().enumerate().step_by(5) {
            let alone = system.quotients(&[*row], &context).unwrap();
            assert_eq!([alone.0.row(0), alone.1.row(0)], [together.0.row(i), together.1.row(i)], "{field:?}");
        }
    }
}
