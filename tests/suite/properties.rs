//! Theorems that every table must obey, on random modules.

use fastrand::Rng;
use num_bigint::BigInt;
use wtate::{Context, Count, Matrix, Method, Module, Options, PrimeField, Reduction, Ring, Space};

use crate::random::{self, for_modules};

const REDUCTIONS: [Reduction; 3] = [Reduction::FewerVariables, Reduction::CohenMacaulay, Reduction::FinerGrading];

/// Each reduction on and off.
fn all_settings() -> impl Iterator<Item = Options> {
    (0..8)
        .map(|mask| (0..3).filter(|k| mask >> k & 1 == 1).fold(Options::default(), |all, k| all.without(REDUCTIONS[k])))
}

#[test]
fn the_engines_agree_with_each_reduction_on_and_off() {
    for_modules(200, |module, seed| {
        let plain = Options::default().method(Method::Tate).without(Reduction::FewerVariables);
        let expected = module.cohomology_with(-7..=5, &plain).unwrap();
        let others = [Options::default().method(Method::Tate), Options::default().verify(true)];
        for options in all_settings().map(|options| options.method(Method::Duality)).chain(others) {
            assert_eq!(
                module.cohomology_with(-7..=5, &options).unwrap().rows(),
                expected.rows(),
                "seed {seed}, {options:?}"
            );
        }
    });
}

#[test]
fn betti_numbers_are_the_ranks_in_the_resolution_by_syzygies() {
    for_modules(200, |module, seed| {
        let maps = module.resolution(&Context::default()).unwrap();
        for pair in maps.windows(2) {
            assert!(pair[0].product(&pair[1], &Context::default()).unwrap().is_zero(), "seed {seed}");
        }
        let levels = [maps[0].target()].into_iter().chain(maps.iter().map(Matrix::source));
        let mut generators: Vec<(usize, i64)> =
            levels.enumerate().flat_map(|(i, level)| level.iter().map(move |&d| (i, d))).collect();
        generators.sort_unstable();
        let expected: Vec<_> =
            generators.chunk_by(PartialEq::eq).map(|run| (run[0].0, run[0].1, Count::from(run.len() as u64))).collect();
        for options in all_settings().take(4) {
            assert_eq!(module.betti_with(&options).unwrap().entries(), expected, "seed {seed}");
        }
    });
}

#[test]
fn the_euler_characteristic_is_the_hilbert_quasi_polynomial() {
    for_modules(100, |module, seed| {
        let euler = module.hilbert_series().unwrap().quasi_polynomial(&Context::default()).unwrap();
        let table = module.cohomology_with(-8..=6, &Options::default().method(Method::Tate)).unwrap();
        assert_eq!(table.euler_characteristics(), (-8..=6).map(|j| euler.at(j)).collect::<Vec<_>>(), "seed {seed}");
        let far = module.cohomology(-1_000_000_000..=-1_000_000_000).unwrap();
        assert_eq!(far.euler_characteristics(), [euler.at(-1_000_000_000)], "seed {seed}");
    });
}

#[test]
fn the_hilbert_series_counts_the_graded_pieces() {
    for_modules(100, |module, seed| {
        let context = Context::default();
        let pieces = module.pieces(&context).unwrap();
        let counted: Vec<BigInt> = (-2..=9).map(|d| pieces.dimension(d, &context).unwrap().into()).collect();
        assert_eq!(module.hilbert_series().unwrap().coefficients(-2..=9, &context).unwrap(), counted, "seed {seed}");
    });
}

#[test]
fn the_series_expand_to_the_table() {
    for_modules(100, |module, seed| {
        let context = Context::default();
        let series = module.cohomology_series(&Options::default()).unwrap();
        let table = module.cohomology_with(-6..=6, &Options::default().method(Method::Tate)).unwrap();
        for (i, row) in series.descending().iter().enumerate() {
            let mut values: Vec<BigInt> = row.coefficients(-6..=6, &context).unwrap().into_iter().rev().collect();
            if i == 0 {
                values
                    .iter_mut()
                    .zip(series.ascending().coefficients(-6..=6, &context).unwrap())
                    .for_each(|(a, b)| *a += b);
            }
            assert_eq!(values, table.row(i).iter().map(BigInt::from).collect::<Vec<_>>(), "seed {seed}, row {i}");
        }
    });
}

#[test]
fn the_order_of_the_variables_does_not_matter() {
    for_modules(100, |module, seed| {
        let matrix = module.presentation();
        let ring = Ring::new(*module.ring().field(), module.ring().weights().iter().rev().copied()).unwrap();
        let reverse = |exponents: &[u32]| exponents.iter().rev().copied().collect::<Vec<_>>();
        let entries = matrix
            .entries()
            .map(|(i, j, f)| (i, j, ring.from_terms(f.terms().map(|(e, &c)| (reverse(e), c))).unwrap()));
        let reversed = Module::cokernel(
            Matrix::from_entries(&ring, matrix.target().to_vec(), matrix.source().to_vec(), entries).unwrap(),
        );
        assert_eq!(reversed.betti().unwrap().entries(), module.betti().unwrap().entries(), "seed {seed}");
        assert_eq!(
            reversed.cohomology(-6..=6).unwrap().rows(),
            module.cohomology(-6..=6).unwrap().rows(),
            "seed {seed}"
        );
    });
}

/// The cokernel E of a general map of free modules that never drops rank is a vector bundle, with the
/// kernel of the transpose as its dual. So h^i(E(j)) = h^(n−i)(E*(−j − a)).
#[test]
fn vector_bundles_obey_serre_duality() {
    let context = Context::default();
    for (seed, weights) in [[1, 1, 1], [1, 1, 2], [2, 1, 2], [1, 2, 3]].into_iter().enumerate() {
        let mut random = Rng::with_seed(seed as u64);
        let ring = Ring::new(PrimeField::new(32003).unwrap(), weights).unwrap();
        let degree = i64::from(weights[1] * weights[2]);
        let rows = (0..5).map(|_| (0..2).map(|_| random::form(&ring, degree, 30, &mut random)).collect()).collect();
        let map = Matrix::new(&ring, vec![0; 5], vec![degree; 2], rows).unwrap();
        assert_eq!(Module::cokernel(map.transpose()).hilbert_series().unwrap().dimension(), Some(0));
        let dual = Module::cokernel(map.transpose().syzygies(&context).unwrap().syzygies(&context).unwrap());
        let a = ring.total_weight();
        let table = Module::cokernel(map).cohomology_with(-12..=3, &Options::default().method(Method::Tate)).unwrap();
        let mirror = dual.cohomology(-3 - a..=12 - a).unwrap();
        assert!(table.row(1).iter().any(|h| !h.is_zero()));
        for i in 0..3 {
            assert!(table.row(i).iter().eq(mirror.row(2 - i).iter().rev()), "{weights:?}, row {i}");
        }
    }
}

/// The paper's algorithm: one module M′ for each residue of j modulo ℓ, read at the multiples of ℓ.
#[test]
fn the_variety_table_is_that_of_the_residue_by_residue_algorithm() {
    for_modules(100, |module, seed| {
        let period = module.ring().weights().iter().fold(1, |lcm, &a| num_integer::lcm(lcm, i64::from(a)));
        let table = module.cohomology_with(-5..=4, &Options::default().space(Space::Variety)).unwrap();
        for residue in 0..period {
            let stack = module
                .twist_on_variety(residue, &Context::default())
                .unwrap()
                .cohomology(-5 - residue..=4 - residue)
                .unwrap();
            for (i, j) in (0..table.rows().len()).flat_map(|i| (-5..=4).map(move |j| (i, j))) {
                if (j - residue) % period == 0 {
                    assert_eq!(table.get(i, j), stack.get(i, j - residue), "seed {seed}: h^{i} at {j}");
                }
            }
        }
    });
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let mut random = Rng::with_seed(1);
    let ring = Ring::new(PrimeField::new(32003).unwrap(), [1, 1, 1, 2, 2]).unwrap();
    let forms: Vec<_> = [2, 3, 3, 4, 4].map(|degree| random::form(&ring, degree, 100, &mut random)).into();
    let union =
        Module::cyclic(&ring, forms[..2].iter().flat_map(|f| forms[2..].iter().map(|g| f.mul(g).unwrap())).collect())
            .unwrap();
    let run = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            (union.betti().unwrap(), union.cohomology(-6..=6).unwrap(), union.resolution(&Context::default()).unwrap())
        })
    };
    assert!(run(1) == run(4));
}

#[test]
fn monomial_modules_split_by_multidegree() {
    for seed in 0..random::cases(60) {
        let mut random = Rng::with_seed(seed);
        let (variables, top) = random.choice([(4, 5), (6, 2), (9, 1)]).unwrap();
        let weights: Vec<u32> = (0..variables).map(|_| random.u32(1..=2)).collect();
        let ring = Ring::new(random::prime_field(&mut random), weights).unwrap();
        let (target, mut source, mut entries) = (vec![0, 1], Vec::new(), Vec::new());
        for column in 0..random.usize(4..24) {
            let mut exponents = vec![0; variables];
            (0..3).for_each(|_| exponents[random.usize(..variables)] = random.u32(1..=top));
            let (row, monomial) = (usize::from(column % 5 == 4), ring.from_terms([(exponents, 1)]).unwrap());
            source.push(target[row] + monomial.degree().unwrap().unwrap());
            entries.push((row, column, monomial));
        }
        let module = Module::cokernel(Matrix::from_entries(&ring, target, source, entries).unwrap());
        let results = [Options::default(), Options::default().without(Reduction::FinerGrading)]
            .map(|options| (module.betti_with(&options).unwrap(), module.cohomology_series(&options).unwrap()));
        assert_eq!(results[0], results[1], "seed {seed}");
    }
}
