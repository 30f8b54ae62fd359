//! Modules that are graded by Z^r, against the same modules in a single grading and against counting.

use fastrand::Rng;
use num_bigint::BigInt;
use wtate::{
    Context, Corner, Count, ErrorKind, Field, Grading, Input, Matrix, Module, Options, Rationals, ReadOptions, Ring,
};

use crate::random::{self, cases};

const GRADINGS: [&[&[i64]]; 4] = [
    &[&[1, 0], &[1, 0], &[0, 1], &[0, 1]],
    &[&[1, 0], &[-2, 1], &[1, 0], &[0, 1]],
    &[&[1, 0, 0], &[0, 1, 0], &[0, 0, 1], &[1, 1, 0]],
    &[&[-1], &[-1], &[-2]],
];

fn degree(grading: &Grading, exponents: &[u32]) -> Vec<i64> {
    let part = |k: usize| grading.multidegrees().iter().zip(exponents).map(|(own, &e)| own[k] * i64::from(e)).sum();
    (0..grading.rank()).map(part).collect()
}

/// All monomials of a degree, found among those of its heft.
fn monomials<F: Field>(ring: &Ring<F>, wanted: &[i64]) -> Vec<Vec<u32>> {
    let (context, plain) = (Context::default(), Ring::new(Rationals, ring.weights().to_vec()).unwrap());
    let all = Module::free(&plain, [0])
        .unwrap()
        .pieces(&context)
        .unwrap()
        .basis(ring.grading().heft_of(wanted), &context)
        .unwrap();
    all.into_iter()
        .map(|(_, exponents)| exponents)
        .filter(|exponents| degree(ring.grading(), exponents) == wanted)
        .collect()
}

fn some_degree(grading: &Grading, most: u32, random: &mut Rng) -> Vec<i64> {
    degree(grading, &grading.weights().iter().map(|_| random.u32(..=most)).collect::<Vec<_>>())
}

fn module<F: Field>(field: F, random: &mut Rng) -> Module<F> {
    let degrees = random.choice(GRADINGS).unwrap().iter().map(|degree| degree.to_vec());
    let ring = Ring::graded(field, Grading::new(degrees).unwrap());
    let negated = |degree: Vec<i64>| degree.into_iter().map(|part| -part).collect::<Vec<_>>();
    let target: Vec<_> = (0..random.u32(1..=2)).map(|k| negated(some_degree(ring.grading(), k, random))).collect();
    let source: Vec<_> = (0..random.usize(1..=4)).map(|_| some_degree(ring.grading(), 1, random)).collect();
    let mut entries = Vec::new();
    for (i, row) in target.iter().enumerate() {
        for (j, column) in source.iter().enumerate() {
            let mut all = monomials(&ring, &column.iter().zip(row).map(|(a, b)| a - b).collect::<Vec<_>>());
            random.shuffle(&mut all);
            let terms = all.into_iter().take(3).map(|exponents| (exponents, ring.field().integer(random.i64(-3..=3))));
            entries.push((i, j, ring.from_terms(terms).unwrap()));
        }
    }
    Module::cokernel(Matrix::multigraded(&ring, target, source, entries).unwrap())
}

fn check<F: Field>(module: &Module<F>, seed: u64, random: &mut Rng) {
    let (ring, context, options) = (module.ring(), Context::default(), Options::default());
    let (betti, maps) = (module.betti().unwrap(), module.resolution(&context).unwrap());

    let levels = [maps[0].target_multidegrees()].into_iter().chain(maps.iter().map(Matrix::source_multidegrees));
    let mut generators: Vec<_> =
        levels.enumerate().flat_map(|(i, level)| level.into_iter().map(move |d| (i, d))).collect();
    generators.sort_unstable();
    let counted =
        generators.chunk_by(PartialEq::eq).map(|run| (run[0].0, run[0].1.clone(), Count::from(run.len() as u64)));
    assert_eq!(betti.multigraded(), counted.collect::<Vec<_>>(), "seed {seed}");

    let (plain, matrix) = (Ring::new(ring.field().clone(), ring.weights().to_vec()).unwrap(), module.presentation());
    let entries = matrix.entries().map(|(i, j, f)| (i, j, plain.parse(&f.to_string()).unwrap()));
    let coarse = Module::cokernel(
        Matrix::from_entries(&plain, matrix.target().to_vec(), matrix.source().to_vec(), entries).unwrap(),
    );
    assert_eq!(betti.entries(), coarse.betti().unwrap().entries(), "seed {seed}");

    let wanted = some_degree(ring.grading(), 2, random);
    let summand = |(i, own): &(usize, Vec<i64>)| {
        let count = monomials(ring, &wanted.iter().zip(own).map(|(a, b)| a - b).collect::<Vec<_>>()).len() as i64;
        BigInt::from(if i % 2 == 0 { count } else { -count })
    };
    let found = module.multigraded_series(&options).unwrap().coefficient(&wanted, &context).unwrap();
    assert_eq!(found, generators.iter().map(summand).sum(), "seed {seed}");

    let (length, rows) = (random.usize(..3), random.i64(-1..5));
    let corner = module.betti_in(Corner::default().length(length).rows(rows), &options).unwrap();
    let inside = betti.entries().iter().filter(|(i, d, _)| *i <= length && d - *i as i64 <= rows);
    assert_eq!(corner.entries(), inside.cloned().collect::<Vec<_>>(), "seed {seed}");

    for text in [module.to_json().unwrap(), module.to_macaulay2().unwrap()] {
        let again =
            Input::read(text.as_bytes(), &ReadOptions::default()).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!(again.module().to_json().unwrap(), module.to_json().unwrap(), "seed {seed}");
    }
}

#[test]
fn multigraded_betti_numbers_refine_the_others_and_give_the_hilbert_function() {
    for seed in 0..cases(60) {
        let random = &mut Rng::with_seed(seed);
        match seed % 4 {
            0 => check(&module(Rationals, random), seed, random),
            _ => check(&module(random::prime_field(random), random), seed, random),
        }
    }
}

#[test]
fn what_has_no_meaning_in_a_grading_is_refused_with_its_cause() {
    for (text, cause) in [
        ("QQ[x, y, z, Degrees => {{1, 0}, {-1, 0}, {0, 1}}]", "no positive direction"),
        ("S = QQ[x, y, Degrees => {{1, 0}, {0, 1}}]; ideal(x + y)", "homogeneous"),
        (r#"{"version": 2, "field": 0, "degrees": [[1, 0], [0, 1]], "ideal": ["x_0 + x_1"]}"#, "homogeneous"),
        (r#"{"version": 2, "field": 0, "degrees": [[1, 0], [0, 1]], "heft": [1, 0], "ideal": []}"#, "not positive"),
        (r#"{"version": 2, "field": 0, "degrees": [[1, 0], [0, 1]], "generators": [1]}"#, "degree"),
        (r#"{"version": 1, "field": 0, "degrees": [[1, 0], [0, 1]], "ideal": []}"#, "\"version\": 2"),
    ] {
        let error = Input::read(text.as_bytes(), &ReadOptions::default()).unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(cause), "{text}\n{error}");
    }
}

#[test]
fn version_2_of_the_json_format_keeps_opening() {
    let script = "S = QQ[x, y, z, w, Degrees => {2:{1, 0}, {-2, 1}, {0, 1}}, Heft => {1, 3}]
        coker map(S^{{0, 0}, {-1, 0}}, S^{{0, -1}, {-2, 0}}, {{x^2*z - w/2, 0}, {y*z, 3*y}})";
    let [stored, written] = [&include_bytes!("../stored/module-2.json")[..], script.as_bytes()]
        .map(|bytes| Input::read(bytes, &ReadOptions::default()).unwrap());
    assert_eq!(stored.module(), written.module());
}
