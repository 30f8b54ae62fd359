//! Global Ext, maps on cohomology, cohomology as a module, and hypercohomology, each against a theorem.

use fastrand::Rng;
use wtate::kernels::SparseMatrix;
use wtate::{Context, Count, Homomorphism, Matrix, Module, Options, PrimeField, QuotientRing, Sheaf, Subquotient};

use crate::bundles::{map, modulo, scheme};
use crate::random::{for_modules, form};

type K = PrimeField;

fn h(module: &Subquotient<K>, i: usize) -> Count {
    module.to_module(&Context::default()).unwrap().cohomology(0..=0).unwrap().get(i, 0).cloned().unwrap_or_default()
}

fn ext(i: usize, from: &Sheaf<K>, to: &Sheaf<K>) -> Count {
    from.global_ext(i, to, &Options::default()).unwrap()
}

fn twisted(module: &Module<K>, seed: u64) -> Subquotient<K> {
    Subquotient::from(module).twist(seed as i64 % 7 - 4).unwrap()
}

/// Multiplication by a random form, from a twist of the module into it.
fn multiplication(module: &Subquotient<K>, degree: i64, random: &mut Rng) -> Homomorphism<K> {
    let (ring, context) = (module.ring().ambient(), Context::default());
    let (source, factor) = (module.twist(-degree).unwrap(), form(ring, degree, 4, random));
    let diagonal = (0..module.degrees().len()).map(|k| (k, k, factor.clone()));
    let matrix = Matrix::from_entries(ring, module.degrees().to_vec(), source.degrees().to_vec(), diagonal).unwrap();
    Homomorphism::new(module, &source, matrix, &context).unwrap()
}

fn identity_on_generators(target: &Subquotient<K>, source: &Subquotient<K>) -> Homomorphism<K> {
    let ring = source.ring().ambient();
    let diagonal = (0..source.degrees().len()).map(|k| (k, k, ring.constant(1)));
    let matrix = Matrix::from_entries(ring, target.degrees().to_vec(), source.degrees().to_vec(), diagonal).unwrap();
    Homomorphism::new(target, source, matrix, &Context::default()).unwrap()
}

#[test]
fn global_ext_into_the_canonical_sheaf_is_serre_dual() {
    for_modules(25, |module, seed| {
        let (ring, module) = (module.ring(), twisted(module, seed));
        let canonical = Sheaf::from(Subquotient::free(module.ring(), [ring.total_weight()]).unwrap());
        for i in 0..ring.variables() {
            assert_eq!(ext(i, &module.clone().into(), &canonical), h(&module, ring.variables() - 1 - i), "seed {seed}");
        }
    });
}

#[test]
fn global_ext_on_a_subscheme() {
    let context = Context::default();
    // A (−1)-curve is rigid, with Ext^2 = H^1(O(−1)) = 0.
    let cubic = scheme(&modulo(101, &[1; 4]), &["x_0^3 + x_1^3 + x_2^3 + x_3^3"]);
    let line = Sheaf::cokernel(&map(&cubic, &[0], &[1, 1], &[&["x_0 + x_1", "x_2 + x_3"]]), &context).unwrap();
    assert_eq!([0, 1, 2, 3].map(|i| ext(i, &line, &line)), [1, 0, 0, 0]);
    // The deformations of the surface.
    assert_eq!(ext(1, &Sheaf::cotangent(&cubic, 1, &context).unwrap(), &Sheaf::structure(&cubic)), 4);
    // At a node the Ext algebra of the residue field never ends.
    let nodal = scheme(&modulo(101, &[1; 3]), &["x_0^3 + x_1^3 + x_0*x_1*x_2"]);
    let node = Sheaf::cokernel(&map(&nodal, &[0], &[1, 1], &[&["x_0", "x_1"]]), &context).unwrap();
    assert_eq!([0, 1, 2, 7].map(|i| ext(i, &node, &node)), [1, 2, 2, 2]);
    // A stable curve of genus 1 without marked points has one deformation, and a torus of automorphisms.
    let forms = Sheaf::cotangent(&nodal, 1, &context).unwrap();
    assert_eq!([0, 1, 2].map(|i| ext(i, &forms, &Sheaf::structure(&nodal))), [1, 1, 0]);
    // At the point of order 2 of P(1,1,2), only what the stabiliser fixes counts.
    let point = Sheaf::from(modulo(101, &[1, 1, 2]).ideal(["x_0", "x_1"]).unwrap().comodule());
    assert_eq!([0, 1, 2].map(|i| ext(i, &point, &point)), [1, 0, 1]);
    assert_eq!([0, 1, 2].map(|i| ext(i, &point, &point.twist(1).unwrap())), [0, 2, 0]);
}

#[test]
fn maps_on_cohomology_compose() {
    let context = Context::default();
    for_modules(10, |module, seed| {
        let (module, random) = (twisted(module, seed), &mut Rng::with_seed(seed));
        let second = multiplication(&module, 1, random);
        let first = multiplication(second.source(), 2, random);
        let matrix = second.matrix().product(first.matrix(), &context).unwrap();
        let composite = Homomorphism::new(&module, first.source(), matrix, &context).unwrap();
        for i in 0..module.ring().ambient().variables() {
            let [first, second, composite] =
                [&first, &second, &composite].map(|f| f.on_cohomology(i, &context).unwrap());
            assert_eq!(first.product(&second, &context).unwrap(), composite, "seed {seed}");
            let identity = identity_on_generators(&module, &module).on_cohomology(i, &context).unwrap();
            assert_eq!(identity, SparseMatrix::identity(*identity.field(), h(&module, i).to_u64().unwrap() as usize));
        }
    });
}

#[test]
fn the_long_sequence_is_exact() {
    let context = Context::default();
    for_modules(10, |module, seed| {
        let module = twisted(module, seed);
        let product = multiplication(&module, 2, &mut Rng::with_seed(seed));
        let inclusion =
            Homomorphism::new(&module, &product.image(&context).unwrap(), product.matrix().clone(), &context);
        let (before, after) =
            (inclusion.unwrap(), identity_on_generators(&product.cokernel(&context).unwrap(), &module));
        let step = |i| {
            [
                before.on_cohomology(i, &context),
                after.on_cohomology(i, &context),
                after.connecting_map(&before, i, &context),
            ]
        };
        let maps: Vec<_> = (0..=module.ring().ambient().variables()).flat_map(step).map(Result::unwrap).collect();
        let rank = |map: &SparseMatrix<K>| map.rank(&context).unwrap();
        assert_eq!(rank(&maps[0]), maps[0].rows());
        for pair in maps.windows(2) {
            assert_eq!(pair[0].product(&pair[1], &context).unwrap().nonzeros(), 0, "seed {seed}");
            assert_eq!(rank(&pair[0]) + rank(&pair[1]), pair[1].rows(), "seed {seed}");
        }
    });
}

#[test]
fn a_sequence_needs_to_be_exact_only_as_one_of_sheaves() {
    let (line, context) = (QuotientRing::from(&modulo(101, &[1, 1])), Context::default());
    let before = map(&line, &[1, 1], &[2], &[&["x_1"], &["-x_0"]]);
    let after = map(&line, &[0], &[1, 1], &[&["x_0", "x_1"]]);
    assert_eq!(after.connecting_map(&before, 0, &context).unwrap().nonzeros(), 1);
    let zero = map(&line, &[0], &[1, 1], &[&["0", "0"]]);
    assert!(zero.connecting_map(&before, 0, &context).unwrap_err().message().contains("not short exact"));
    let other = map(&line, &[0], &[1, 1], &[&["x_1", "x_0"]]);
    assert!(other.connecting_map(&before, 0, &context).unwrap_err().message().contains("not a complex"));
}

#[test]
fn the_hypercohomology_of_a_map_is_that_of_its_cone() {
    let (context, options) = (Context::default(), Options::default());
    for_modules(10, |module, seed| {
        let module = twisted(module, seed);
        let product = multiplication(&module, 2, &mut Rng::with_seed(seed));
        let on = |i| product.on_cohomology(i, &context).unwrap();
        let mut cokernel = 0;
        for i in 0..=module.ring().ambient().variables() {
            let (map, found) =
                (on(i), Sheaf::hypercohomology(std::slice::from_ref(&product), 3, 3 + i as i64, &options));
            let rank = map.rank(&context).unwrap();
            assert_eq!(found.unwrap(), (cokernel + map.rows() - rank) as u64, "seed {seed}");
            cokernel = map.columns() - rank;
        }
    });
}

#[test]
fn cohomology_modules_have_the_rows_of_the_table_as_hilbert_functions() {
    let context = Context::default();
    for_modules(20, |module, seed| {
        let table = module.cohomology(-3..=6).unwrap();
        for (i, row) in table.rows().iter().enumerate() {
            let graded = Sheaf::from(module).cohomology_module(i, Some(-3), &context).unwrap();
            let found = graded.to_module(&context).unwrap().hilbert_series().unwrap().coefficients(-4..=6, &context);
            let expected: Vec<_> = [0.into()].into_iter().chain(row.iter().map(Into::into)).collect();
            assert_eq!(found.unwrap(), expected, "seed {seed}");
        }
    });
}

#[test]
fn the_rao_module_of_a_kernel_bundle_is_the_cokernel() {
    let (plane, context) = (QuotientRing::from(&modulo(101, &[1, 1, 2])), Context::default());
    let row = map(&plane, &[0], &[2, 2, 3, 4], &[&["x_0^2", "x_1^2", "x_0*x_2", "x_2^2"]]);
    let betti = |module: Subquotient<K>| module.to_module(&context).unwrap().betti().unwrap();
    let bundle = Sheaf::kernel(&row);
    assert_eq!(betti(bundle.cohomology_module(1, None, &context).unwrap()), betti(row.cokernel(&context).unwrap()));
    assert!(bundle.cohomology_module(2, None, &context).unwrap_err().message().contains("not finitely generated"));
}

#[test]
fn local_freeness_is_a_question_about_the_sheaf() {
    let context = Context::default();
    let is_free = |x: &QuotientRing<K>, row: &[&str]| {
        let degrees: Vec<i64> = row.iter().map(|f| x.ambient().parse(f).unwrap().degree().unwrap().unwrap()).collect();
        Sheaf::image(&map(x, &[0], &degrees, &[row]), &context).unwrap().is_locally_free(&context).unwrap()
    };
    let ring = modulo(101, &[1; 4]);
    // A line is a Cartier divisor on a smooth quadric, and not on a cone, where its ideal is Cohen–Macaulay.
    assert!(is_free(&scheme(&ring, &["x_0*x_3 - x_1*x_2"]), &["x_0", "x_1"]));
    assert!(!is_free(&scheme(&ring, &["x_0*x_2 - x_1^2"]), &["x_0", "x_1"]));
    assert!(is_free(&(&ring).into(), &["x_0", "x_1", "x_2", "x_3^2"]) && !is_free(&(&ring).into(), &["x_0", "x_1"]));
    // On two skew lines, the ideal of one has the ranks 0 and 1.
    assert!(is_free(&scheme(&ring, &["x_0*x_2", "x_0*x_3", "x_1*x_2", "x_1*x_3"]), &["x_0", "x_1"]));
}
