//! The engine for complexes: known bundles, failing hypotheses, and random expressions beside the engines for modules.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use wtate::output::{Format, Render, Style};
use wtate::{
    Assumption, Context, Field, Grading, Homomorphism, Ideal, Matrix, Method, Options, Polynomial, PrimeField,
    QuotientRing, Rationals, Reduction, Ring, Sheaf, Space, Subquotient, Table,
};

use crate::random::{cases, form};

pub fn modulo(p: u64, weights: &[u32]) -> Ring<PrimeField> {
    Ring::new(PrimeField::new(p).unwrap(), weights.iter().copied()).unwrap()
}

pub fn scheme<F: Field>(ring: &Ring<F>, equations: &[&str]) -> QuotientRing<F> {
    ring.ideal(equations).unwrap().quotient_ring().unwrap()
}

fn cut_out<F: Field>(ring: &Ring<F>, equations: Vec<Polynomial<F>>) -> QuotientRing<F> {
    Ideal::new(&ring.into(), equations).unwrap().quotient_ring().unwrap()
}

pub fn map<F: Field>(x: &QuotientRing<F>, target: &[i64], source: &[i64], rows: &[&[&str]]) -> Homomorphism<F> {
    let rows = rows.iter().map(|row| row.iter().map(|entry| x.ambient().parse(entry).unwrap()).collect()).collect();
    Homomorphism::free(x, Matrix::new(x.ambient(), target.to_vec(), source.to_vec(), rows).unwrap()).unwrap()
}

fn endomorphisms<F: Field>(sheaf: &Sheaf<F>) -> Sheaf<F> {
    sheaf.hom(sheaf, &Context::default()).unwrap()
}

fn tangent<F: Field>(x: &QuotientRing<F>) -> Sheaf<F> {
    Sheaf::tangent(x, &Context::default()).unwrap()
}

fn forms<F: Field>(x: &QuotientRing<F>, p: usize) -> Sheaf<F> {
    Sheaf::cotangent(x, p, &Context::default()).unwrap()
}

/// The table by `auto`, after checking that it and the engine for complexes agree with duality on the module.
#[track_caller]
fn checked<F: Field>(sheaf: &Sheaf<F>, window: RangeInclusive<i64>) -> Table {
    let by = |method| sheaf.cohomology_with(window.clone(), &Options::default().method(method)).unwrap();
    let (auto, complex) = (by(Method::Auto), by(Method::Complex));
    let module = sheaf.to_module(&Context::default()).unwrap();
    let expected = module.cohomology_with(window.clone(), &Options::default().method(Method::Duality)).unwrap();
    assert_eq!((auto.rows(), complex.rows()), (expected.rows(), expected.rows()));
    assert!(auto.is_proved() && complex.method() == Method::Complex);
    auto
}

#[test]
fn the_tangent_bundle_of_a_general_quintic_has_224_deformations() {
    let ring = modulo(32003, &[1; 5]);
    let quintic = cut_out(&ring, vec![form(&ring, 5, 126, &mut Rng::with_seed(1))]);
    let sheaf = endomorphisms(&tangent(&quintic));
    let table = sheaf.cohomology(-1..=1).unwrap();
    assert_eq!(table.rows()[..4], [[0, 1, 5], [110, 224, 370], [370, 224, 110], [5, 1, 0]]);
    assert!(table.method() == Method::Complex && sheaf.known_module().is_none());
    assert!(sheaf.cohomology(..).unwrap().twists().contains(&0) && sheaf.known_module().is_none());
}

#[test]
fn the_cohomology_jumps_on_a_special_equation() {
    // The Fermat equation lies in the ideal of the entries, which gives the bundle an early section.
    let ring = modulo(101, &[1; 3]);
    let fermat = scheme(&ring, &["x_0^5 + x_1^5 + x_2^5"]);
    let general = cut_out(&ring, vec![form(&ring, 5, 21, &mut Rng::with_seed(2))]);
    let bundle = |x| Sheaf::kernel(&map(&x, &[0], &[4; 3], &[&["x_0^4", "x_1^4", "x_2^4"]]));
    let [special, general] = [fermat, general].map(|x| checked(&endomorphisms(&bundle(x)), -2..=2));
    assert_eq!(special.euler_characteristics(), general.euler_characteristics());
    assert_ne!(special.rows(), general.rows());
}

#[test]
fn higher_maps_are_computed() {
    // On a curve, the complex of End V is long enough to join H^1 of its first term to H^0 of its last.
    let curve = scheme(&modulo(101, &[1, 1, 1]), &["x_0^5 + x_1^5 + x_2^5"]);
    let added = Arc::new(Mutex::new(BTreeSet::new()));
    let seen = added.clone();
    let listener =
        move |note: &str| seen.lock().unwrap().extend(note.strip_prefix("higher maps add ").map(String::from));
    let options = Options::default().context(Context::default().with_notes(listener));
    for last in ["x_0^2*x_1*x_2", "x_0^2*x_1^2 + x_1*x_2^3", "0"] {
        let bundle = Sheaf::kernel(&map(&curve, &[0], &[4; 4], &[&["x_0^4", "x_1^4", "x_2^4", last]]));
        let sheaf = endomorphisms(&bundle);
        assert_eq!(sheaf.cohomology_with(-1..=3, &options).unwrap().method(), Method::Complex);
        checked(&sheaf, -1..=3);
    }
    assert!(added.lock().unwrap().iter().any(|note| !note.starts_with('0')));
}

#[test]
fn schur_functors_follow_bott() {
    let context = Context::default();
    // On P^3, the sections of S_λ(T(−1)) are S_λ of a space of dimension 4.
    for p in [2, 3, 101] {
        let quotient = tangent(&(&modulo(p, &[1; 4])).into()).twist(-1).unwrap();
        for (partition, dimension) in [(&[2, 1][..], 20), (&[2, 2], 20), (&[2, 1, 1], 15), (&[3], 20), (&[1, 1, 0], 6)]
        {
            if p == 101 || partition.len() < 3 && partition != [2, 2] {
                assert_eq!(quotient.schur(partition, &context).unwrap().cohomology(0..=0).unwrap().row(0), [dimension]);
            }
        }
    }
    let free = Sheaf::from(Subquotient::free(&(&modulo(2, &[1, 1])).into(), [0; 4]).unwrap());
    assert_eq!(free.schur(&[3, 2, 1], &context).unwrap().cohomology(0..=0).unwrap().row(0), [64]);
    assert!(free.schur(&[1, 2], &context).unwrap_err().message().contains("not a partition"));
}

/// On a curve of genus 129 in P^7, the complex of Ω needs a higher map at the twist 0, on matrices with 10^8 cells.
#[test]
fn auto_takes_the_module_where_the_complex_is_estimated_to_cost_more() {
    let quadric = |k: usize| format!("x_{k}^2 + x_6^2 + {}*x_7^2", k + 1);
    let curve = modulo(101, &[1; 8]).ideal((0..6).map(quadric)).unwrap().quotient_ring().unwrap();
    let table = forms(&curve, 1).cohomology(0..=0).unwrap();
    assert_eq!(table.rows()[..2], [[129], [1]]);
    assert_ne!(table.method(), Method::Complex);
}

#[test]
fn a_failing_hypothesis_leads_to_another_route() {
    let context = Context::default();
    let ring = modulo(101, &[1; 4]);
    // A cone is normal but singular, and two planes are not even normal.
    let cone = scheme(&ring, &["x_0^3 + x_1^3 + x_2^3"]);
    assert_eq!(checked(&forms(&cone, 1), -2..=2).method(), Method::Complex);
    assert_ne!(checked(&tangent(&cone), -2..=2).method(), Method::Complex);
    assert_ne!(checked(&forms(&scheme(&ring, &["x_0*x_1"]), 2), -2..=2).method(), Method::Complex);
    assert_ne!(checked(&forms(&scheme(&ring, &["x_0^2"]), 1), -2..=2).method(), Method::Complex);
    // The twisted cubic is no complete intersection.
    let cubic = scheme(&ring, &["x_0*x_2 - x_1^2", "x_0*x_3 - x_1*x_2", "x_1*x_3 - x_2^2"]);
    assert_eq!(checked(&Sheaf::normal(&cubic), -2..=0).row(0), [0, 6, 12]);
    checked(&tangent(&(&ring).into()).restrict(&cubic, &context).unwrap(), -3..=1);
    // This map drops rank at one point.
    let reflexive = Sheaf::kernel(&map(&(&ring).into(), &[0], &[1; 3], &[&["x_0", "x_1", "x_2"]]));
    assert_ne!(checked(&reflexive.tensor(&reflexive, &context).unwrap(), -2..=3).method(), Method::Complex);
    assert!(!reflexive.is_locally_free(&context).unwrap());
    // Away from that point it is onto.
    let away = Sheaf::kernel(&map(&scheme(&ring, &["x_0^2 + x_3^2"]), &[0], &[1; 3], &[&["x_0", "x_1", "x_2"]]));
    assert_eq!(checked(&away.tensor(&away, &context).unwrap(), -2..=3).method(), Method::Complex);
}

#[test]
fn small_characteristics_take_powers_only_where_they_are_exact() {
    let context = Context::default();
    for p in [2, 3] {
        let plane = forms(&(&modulo(p, &[1; 3])).into(), 1);
        assert_ne!(checked(&plane.symmetric_power(p as usize, &context).unwrap(), -3..=5).method(), Method::Complex);
        let dual = plane.dual(&context).unwrap().symmetric_power(3, &context).unwrap();
        assert_eq!(checked(&dual, -8..=0).method(), Method::Complex);
    }
    // Divided powers make Λ^2 right in characteristic 2, where the degree of the equation is 0 too.
    let quadric = scheme(&modulo(2, &[1; 6]), &["x_0*x_1 + x_2*x_3 + x_4*x_5"]);
    assert_eq!(checked(&forms(&quadric, 2), -1..=2).method(), Method::Complex);
}

#[test]
fn a_stacky_point_on_x_is_no_obstacle_and_the_variety_differs() {
    let x = scheme(&modulo(101, &[1, 1, 2, 3]), &["x_0^5 + x_1^5 + x_2*x_3"]);
    let sheaf = forms(&x, 1).tensor(&tangent(&x), &Context::default()).unwrap();
    assert_eq!(checked(&sheaf, -3..=3).method(), Method::Complex);
    let on_variety = Options::default().space(Space::Variety);
    for (x, window) in [(x, -1..=1), (scheme(&modulo(101, &[1, 1, 1, 3]), &["x_0^6 + x_1^6 + x_2^6 + x_3^2"]), -2..=2)]
    {
        let module = forms(&x, 1).to_module(&Context::default()).unwrap();
        let expected = module.cohomology_with(window.clone(), &on_variety).unwrap();
        for method in [Method::Auto, Method::Complex] {
            let table = forms(&x, 1).cohomology_with(window.clone(), &on_variety.clone().method(method)).unwrap();
            assert_eq!((table.rows(), table.space()), (expected.rows(), Space::Variety));
        }
    }
}

/// The surface passes through [0:0:1:0] and [0:0:0:1], where the stabilisers have order 2.
#[test]
fn a_bundle_that_comes_from_the_variety_has_the_table_of_the_stack() {
    let x = scheme(&modulo(101, &[1, 1, 2, 2]), &["x_0^4 + x_1^4 + x_2*x_3"]);
    let (context, on_variety) = (Context::default(), Options::default().space(Space::Variety));
    let kernel = || Sheaf::kernel(&map(&x, &[-2], &[0; 4], &[&["x_0^2", "x_1^2", "x_2", "x_3"]]));
    for twist in [0, 1, 2] {
        let sheaf = kernel().exterior_power(2, &context).unwrap().twist(twist).unwrap();
        let table = sheaf.cohomology_with(-3..=2, &on_variety.clone().method(Method::Complex)).unwrap();
        assert_eq!(table.rows() == sheaf.cohomology(-3..=2).unwrap().rows(), twist != 1);
        assert_eq!(
            table.rows(),
            sheaf.to_module(&context).unwrap().cohomology_with(-3..=2, &on_variety).unwrap().rows()
        );
    }
}

#[test]
fn normal_sheaves_are_recognised_as_modules_write_them() {
    let (ring, context) = (modulo(101, &[1, 1, 1, 2]), Context::default());
    let ideal = ring.ideal(["x_0^2 + x_1*x_2 + x_3", "x_0*x_3 + x_1^3 + x_2^3"]).unwrap();
    let conormal = Sheaf::from(ideal.module().quotient(&ideal.power(2, &context).unwrap().module(), &context).unwrap());
    let [module, structure] = [ideal.module(), ideal.comodule()].map(Sheaf::from);
    let sheaves = [
        module.hom(&structure, &context),
        conormal.prune(&context).unwrap().hom(&structure, &context),
        conormal.symmetric_power(2, &context),
        module.tensor(&structure.twist(1).unwrap(), &context),
        Ok(conormal),
    ];
    for sheaf in sheaves {
        assert_eq!(checked(&sheaf.unwrap(), -3..=3).method(), Method::Complex);
    }
}

#[test]
fn an_assumption_is_shown_in_every_format_and_never_taken_for_a_proof() {
    let nodal = scheme(&modulo(101, &[1; 3]), &["x_0^3 + x_1^3 + x_0*x_1*x_2"]);
    let options = Options::default().assume(Assumption::Smooth).assume(Assumption::Intersection);
    let table = tangent(&nodal).cohomology_with(0..=0, &options).unwrap();
    assert_eq!((table.is_proved(), table.assumed()), (false, &[Assumption::Smooth][..]));
    for format in [Format::Text, Format::Json, Format::Csv, Format::Latex, Format::Macaulay2, Format::Svg] {
        let text = table.render(format, &Style::default()).unwrap();
        assert!(text.contains("assumed") && text.contains("smooth") && !text.contains("PROBABLE"), "{text}");
    }
    assert_ne!(checked(&tangent(&nodal), 0..=0).rows(), table.rows());
    assert!(tangent(&nodal).cohomology_with(0..=0, &options.verify(true)).is_err());
}

#[test]
fn an_unlucky_prime_changes_nothing_over_the_rationals() {
    // Modulo 32749 the bundle splits, and the second curve is singular.
    let ring = Ring::new(Rationals, [1, 1, 1]).unwrap();
    let plane = Sheaf::kernel(&map(&(&ring).into(), &[0], &[2; 4], &[&["x_0^2", "x_1^2", "x_2^2", "32749*x_0*x_1"]]));
    assert_eq!(checked(&plane, -1..=5).method(), Method::Complex);
    let exact = endomorphisms(&plane).cohomology_with(-2..=1, &Options::default().without(Reduction::Modular));
    assert_eq!(checked(&endomorphisms(&plane), -2..=1), exact.unwrap());
    checked(&tangent(&scheme(&ring, &["x_0^3 + x_1^3 + 32749*x_2^3"])), -2..=2);
    checked(&tangent(&scheme(&ring, &["x_0^4 + x_1^4 + 1/32749*x_2^4"])), -2..=2);
}

#[test]
fn far_twists_and_wide_windows_follow_riemann_roch() {
    let k3 = scheme(&modulo(32003, &[1; 4]), &["x_0^4 + x_1^4 + x_2^4 + x_3^4 + x_0*x_1*x_2*x_3"]);
    // χ(T(j)) = 4j² − 20.
    let j = 1_000_000;
    assert_eq!(tangent(&k3).cohomology(j..=j).unwrap().row(0), [(4 * j * j - 20) as u64]);
    assert_eq!(tangent(&k3).cohomology(-j..=-j).unwrap().row(2), [(4 * j * j - 20) as u64]);
    checked(&tangent(&k3), -60..=60);
}

#[test]
fn a_loop_over_twists_gives_the_columns_of_a_window() {
    let lines = modulo(101, &[1, 1, 2, 3]).ideal(["x_0*x_2", "x_0*x_3", "x_1*x_2", "x_1*x_3"]).unwrap();
    for sheaf in [Sheaf::from(lines.module()), tangent(&scheme(&modulo(101, &[1; 3]), &["x_0^4 + x_1^4 + x_2^4"]))] {
        let expected = sheaf.to_module(&Context::default()).unwrap().cohomology(-20..=20).unwrap();
        for j in (-20..=20).rev() {
            let (column, twisted) =
                (sheaf.cohomology(j..=j).unwrap(), sheaf.twist(j).unwrap().cohomology(0..=0).unwrap());
            assert!((0..3).all(|i| column.get(i, j) == expected.get(i, j) && twisted.get(i, 0) == expected.get(i, j)));
        }
    }
}

#[test]
fn long_chains_of_sums_take_no_stack() {
    let (plane, context) = (QuotientRing::from(&modulo(101, &[1; 3])), Context::default());
    let mut sum = forms(&plane, 1);
    for k in 0..30_000 {
        let part = if k % 1000 == 0 { forms(&plane, 1) } else { Sheaf::structure(&plane) };
        sum = sum.direct_sum(&part, &context).unwrap();
    }
    assert_eq!(sum.cohomology(0..=0).unwrap().rows()[..2], [[29_970], [31]]);
    assert_eq!(sum.module(&context).unwrap().degrees().len(), 29_970 + 3 * 31);
    let mut nested = forms(&plane, 1);
    for _ in 0..500 {
        nested = nested.tensor(&Sheaf::structure(&plane), &context).unwrap().twist(1).unwrap();
    }
    assert_eq!(nested.cohomology(-500..=-500).unwrap().row(1), [1]);
}

/// A general form of a multidegree.
fn general(ring: &Ring<PrimeField>, degree: &[i64], random: &mut Rng) -> Polynomial<PrimeField> {
    let free = Subquotient::free_multigraded(&ring.into(), [vec![0; degree.len()]]).unwrap();
    let monomials = free.basis_at(degree, &Context::default()).unwrap();
    let term = |(_, _, monomial): (_, _, Polynomial<_>)| monomial.scale(&random.u64(1..32003));
    monomials.entries().map(term).fold(ring.zero(), |sum, term| sum.add(&term).unwrap())
}

#[test]
fn hodge_numbers_in_products_are_the_published_ones() {
    // The dimensions of the factors, the degrees of the equations, and h^{1,1} and h^{2,1}.
    type Threefold<'a> = (&'a [usize], &'a [&'a [i64]], [u64; 2]);
    let threefolds: [Threefold; 3] = [
        (&[2, 2], &[&[3, 3]], [2, 83]),
        (&[3, 3], &[&[3, 0], &[0, 3], &[1, 1]], [14, 23]),
        (&[1, 2, 2], &[&[1, 3, 0], &[1, 0, 3]], [19, 19]),
    ];
    for (factors, degrees, expected) in threefolds {
        let unit = |k: usize| (0..factors.len()).map(|j| i64::from(j == k)).collect::<Vec<_>>();
        let variables = factors.iter().enumerate().flat_map(|(k, &n)| vec![unit(k); n + 1]);
        let ring = Ring::graded(PrimeField::new(32003).unwrap(), Grading::new(variables).unwrap());
        let mut random = Rng::with_seed(3);
        let x = cut_out(&ring, degrees.iter().map(|degree| general(&ring, degree, &mut random)).collect());
        let h = |i: usize| Sheaf::structure(&x).global_ext(i, &forms(&x, 1), &Options::default()).unwrap();
        assert_eq!([h(1), h(2)], expected);
    }
}

/// A bundle, or something that fails to be one.
fn random_leaf<F: Field>(x: &QuotientRing<F>, random: &mut Rng) -> wtate::Result<Sheaf<F>> {
    let (ring, context) = (x.ambient(), &Context::default());
    let terms = random.choice([2, 30, 30]).unwrap();
    let mut matrix = |target: Vec<i64>, source: Vec<i64>| {
        let rows = target.iter().map(|t| source.iter().map(|s| form(ring, s - t, terms, random)).collect()).collect();
        Homomorphism::free(x, Matrix::new(ring, target, source, rows)?)
    };
    let degrees: Vec<i64> = ring.weights().iter().map(|&a| a.into()).collect();
    let (row, column) = (matrix(vec![0], degrees.clone())?, matrix(degrees.iter().map(|a| -a).collect(), vec![0])?);
    match random.usize(..7) {
        0 => Sheaf::cotangent(x, random.usize(1..=2), context),
        1 => Sheaf::tangent(x, context),
        2 => Ok(Sheaf::kernel(&row)),
        3 => Sheaf::cokernel(&column, context),
        4 => Ok(Sheaf::normal(x)),
        5 => Sheaf::canonical(x, context),
        _ => {
            // One of the syzygies on X, which need not be a syzygy on the space.
            let syzygies = x.syzygies(row.matrix(), context)?;
            let Some(&degree) = syzygies.source().last() else { return Ok(Sheaf::kernel(&row)) };
            let weights = syzygies.source().iter().map(|own| vec![form(ring, degree - own, 3, random)]).collect();
            let combination = Matrix::new(ring, syzygies.source().to_vec(), vec![degree], weights)?;
            Sheaf::homology(&row, &Homomorphism::free(x, syzygies.product(&combination, context)?)?, context)
        }
    }
}

fn random_expression<F: Field>(x: &QuotientRing<F>, random: &mut Rng) -> wtate::Result<Sheaf<F>> {
    let context = &Context::default();
    let (first, second) = (random_leaf(x, random)?, random_leaf(x, random)?.twist(random.i64(-2..=2))?);
    match random.usize(..9) {
        0 => first.tensor(&second, context),
        1 => first.hom(&second, context),
        2 => first.direct_sum(&second, context)?.exterior_power(2, context),
        3 => first.symmetric_power(random.usize(2..=3), context),
        4 => first.dual(context)?.symmetric_power(2, context),
        5 => first.restrict(&Ideal::new(x, vec![form(x.ambient(), 2, 30, random)])?.quotient_ring()?, context),
        6 if x.ambient().variables() < 4 => first.schur(&[2, 1], context),
        7 => first.ext(1, &second, context)?.direct_sum(&first.push_forward().restrict(x, context)?, context),
        _ => Ok(first),
    }
}

/// Whether the complex served.
fn compare_on_random_expression<F: Field>(field: F, most_variables: usize, seed: u64) -> bool {
    let mut random = Rng::with_seed(seed);
    let weights: Vec<u32> =
        (0..random.usize(2..=most_variables)).map(|_| random.choice([1, 1, 1, 2]).unwrap()).collect();
    let (ring, terms) = (Ring::new(field, weights).unwrap(), random.choice([3, 30]).unwrap());
    let equations = (0..random.usize(..ring.variables())).map(|_| form(&ring, random.i64(2..=3), terms, &mut random));
    let x = cut_out(&ring, equations.collect());
    println!("seed {seed}");
    match random_expression(&x, &mut random) {
        Ok(sheaf) => checked(&sheaf, -5..=5).method() == Method::Complex,
        Err(error) => {
            assert!(error.message().contains("Euler sequence"), "{error}");
            false
        }
    }
}

#[test]
fn all_engines_agree_on_random_expressions() {
    let field = |seed: u64| PrimeField::new([2, 3, 5, 101, 32003, 32003][seed as usize % 6]).unwrap();
    let served = (0..cases(80)).filter(|&seed| compare_on_random_expression(field(seed), 4, seed)).count();
    assert!(3 * served as u64 > cases(80));
}

#[test]
fn all_engines_agree_on_random_expressions_over_the_rationals() {
    let count = cases(80) / 5;
    assert!(3 * (0..count).filter(|&seed| compare_on_random_expression(Rationals, 3, seed)).count() as u64 > count);
}
