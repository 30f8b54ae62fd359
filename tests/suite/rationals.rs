//! Results over Q: the modular route against exact fractions, and inputs that are unlucky on purpose.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use wtate::{Context, Matrix, Method, Module, Options, PrimeField, Rationals, ReadOptions, Reduction, Ring, Script};

use crate::random;

/// The primes that the library tries for a proof, in order.
const PRIMES: [u64; 3] = [32_749, 2_147_483_647, 2_147_483_629];

fn exact() -> Options {
    Options::default().without(Reduction::Modular).without(Reduction::CohenMacaulay)
}

fn assert_as_exact(module: &Module<Rationals>, label: &str) {
    let expected = module.cohomology_with(-6..=6, &exact()).unwrap();
    for method in [Method::Auto, Method::Tate] {
        let table = module.cohomology_with(-6..=6, &Options::default().method(method)).unwrap();
        assert!(table.is_proved());
        assert_eq!(table.rows(), expected.rows(), "{label}, {method}");
    }
    assert_eq!(module.betti().unwrap(), module.betti_with(&exact()).unwrap(), "{label}");
    assert_eq!(module.hilbert_series().unwrap(), module.hilbert_series_with(&exact()).unwrap(), "{label}");
    assert_eq!(
        module.cohomology_series(&Options::default()).unwrap(),
        module.cohomology_series(&exact()).unwrap(),
        "{label}"
    );
}

#[test]
fn modular_results_are_the_exact_ones() {
    for seed in 0..random::cases(60) {
        let mut random = Rng::with_seed(seed);
        assert_as_exact(&random::module(&random::ring(Rationals, &mut random), &mut random), &format!("seed {seed}"));
    }
}

/// Each family changes at N = 0, so the primes that divide N are unlucky.
#[test]
fn unlucky_primes_never_change_a_result() {
    let families: [(&str, &[&str]); 3] = [
        // Two lines, or the same plane twice: not flat.
        ("lines", &["x_0 + x_1 + x_2", "x_0 + x_1 + (1 + N)*x_2"]),
        // Points in a plane that come together.
        (
            "points",
            &[
                "x_3",
                "x_0*x_1 + x_1*x_2*N",
                "x_0*x_2 + x_2^2*N + x_1*x_2*N",
                "x_1*x_2*(x_1 - x_2)",
                "x_0^2 + N*x_0*x_2",
            ],
        ),
        // A complete intersection whose two quadrics acquire a common factor.
        ("conics", &["x_0*(x_1 + x_2 + x_3) + N*x_2^2", "x_0*x_2 + N*x_1^2", "x_1^3 + x_2^3"]),
    ];
    for (name, generators) in families {
        let with = |n: &str| generators.iter().map(|f| f.replace('N', &format!("({n})"))).collect::<Vec<_>>();
        for count in 1..=PRIMES.len() {
            let n = PRIMES[..count].iter().map(u64::to_string).collect::<Vec<_>>().join("*");
            let module = Ring::new(Rationals, [1; 4]).unwrap().quotient(with(&n)).unwrap();
            let unlucky =
                Ring::new(PrimeField::new(PRIMES[count - 1]).unwrap(), [1; 4]).unwrap().quotient(with(&n)).unwrap();
            assert_ne!(unlucky.betti().unwrap().entries(), module.betti_with(&exact()).unwrap().entries(), "{name}");
            assert_as_exact(&module, &format!("{name}, N = {n}"));
        }
    }
}

/// The extension of O(1) by O(−1) on the line is O², unless its class N vanishes. The module is flat.
#[test]
fn a_bundle_that_splits_modulo_the_first_primes_is_proved_not_to() {
    for count in 1..=PRIMES.len() {
        let n = PRIMES[..count].iter().map(u64::to_string).collect::<Vec<_>>().join("*");
        let ring = Ring::new(Rationals, [1, 1]).unwrap();
        let rows = ["x_0^2 + x_0*x_1", "x_1^2", &format!("{n}*x_0*x_1")].map(|f| vec![ring.parse(f).unwrap()]);
        let bundle = Module::cokernel(Matrix::new(&ring, vec![0; 3], vec![2], rows.into()).unwrap());
        // Here E = O(1)², where modulo p it is O ⊕ O(2).
        let table = bundle.cohomology(-3..=-1).unwrap();
        assert_eq!([table.row(0), table.row(1)], [[0, 0, 2], [2, 0, 0]]);
        assert_as_exact(&bundle, &n);
    }
}

/// Two conics through four points, of which three lie on a line modulo the prime from which constructions are lifted.
/// The ideal is flat there, and needs a cubic too.
#[test]
fn a_generator_that_only_the_prime_needs_is_dropped() {
    let text = "S = QQ[x, y, z]; p = 2146000007
        a = 2*x + 3*y + 5*z; b = 7*x - y + 4*z; c = x + 6*y - 3*z
        point = (f, g) -> ideal(f + 2*g, 3*f - 5*g)
        f = c*(x + 2*y + 7*z) + p*(y^2 + z^2 + x*z); g = c*(3*x - y + z) + p*(x^2 + y*z - z^2)
        h = (f*(3*x - y + z) - g*(x + 2*y + 7*z))/p
        I = ideal(f + 2*g, 3*f - 5*g, h + (x + y + z)*f + (x - 3*y + 2*z)*g)
        all4 = intersect(point(a, b), point(a, c), point(b, c), point(a - b, c - p*a))
        for J in {all4, intersect(I, I), I : ideal(5*x + y + 9*z), I : ideal(1_S), saturate I, ker map(S/I, S), ann(S^1/I)} do
            print numgens J";
    assert_eq!(printed(text), ["2"; 7]);
}

/// General coefficients make the exact Gröbner bases long, so these are lifted from a prime.
#[test]
fn lifted_solutions_and_generators_are_exact() {
    let text = "S = QQ[x, y, z]; p = 2146000007
        A = random(S^3, S^{5:-1}); X = random(source A, S^{2:-3})
        print((A*X) // A == X)
        B = A * random(source A, S^{-5}); print(A * (B // A) == B)
        f = random(2, S); g = random(2, S); h = random(1, S)*f + random(1, S)*g
        print numgens trim ideal(h, f, g, f + g)
        print numgens trim ideal(h + p*z^3, f, g, f + g)";
    assert_eq!(printed(text), ["true", "true", "2", "3"]);
}

fn printed(text: &str) -> Vec<String> {
    let output = Script::new(text, &ReadOptions::default()).unwrap().run(&Options::default()).unwrap();
    output.iter().map(ToString::to_string).collect()
}

/// Each ideal is made anew, so that no exact basis is at hand.
#[test]
fn membership_is_not_judged_by_the_prime_alone() {
    let text = "S = QQ[x, y, z]; p = 2146000007
        f = random(2, S); g = random(2, S); h = random(1, S)*f + random(1, S)*g
        print isSubset(ideal(f, h), ideal(f, g))
        print isSubset(ideal(f, h + z^3), ideal(f, g))
        print isSubset(ideal(f, h + p*z^3), ideal(f, g))
        print isSubset(ideal(x*g), ideal(f, f + p*g, random(3, S)))
        I = ideal(f, g); dim I; print isSubset(ideal(h + z^3), I)";
    assert_eq!(printed(text), ["true", "false", "false", "true", "false"]);
}

/// By Buchsbaum and Eisenbud, the maximal minors of a general matrix are the annihilator of its cokernel. In the colon,
/// the first generator gives the whole condition modulo the prime, and only there.
#[test]
fn every_summand_of_an_annihilator_is_checked() {
    let text = "S = QQ[x, y, z, w]; p = 2146000007
        A = random(S^3, S^{4:-1}); print(ann coker A == minors(3, A))
        a = random(1, S); b = random(1, S); c = random(1, S); d = random(1, S); I = ideal(a*b, c^2)
        print(I : ideal(a, a + p*d) == intersect(I : ideal a, I : ideal d))
        print(I : ideal(a, a + p*d) == I : ideal a)";
    assert_eq!(printed(text), ["true", "true", "false"]);
}

/// For a rational curve of degree d, Ext² is ⊕ H⁰(O(dj − 2)) in the degrees j − 4.
#[test]
fn the_canonical_module_of_a_rational_curve_has_its_dimensions() {
    let text = "T = QQ[s, t]; S = QQ[x, y, z, w]; I = ker map(T, S, random(T^1, T^{4:-5}))
        E = prune Ext^2(S^1/I, S^1); for j to 3 do print hilbertFunction(j - 4, E)";
    assert_eq!(printed(text), ["0", "4", "9", "14"]);
}

#[test]
fn a_script_that_runs_out_of_time_is_told_of_primes() {
    for (field, is_told) in [("QQ", true), ("ZZ/101", false)] {
        let text = format!("S = {field}[x_0..x_7]; while true do intersect(ideal random(3, S), ideal random(3, S))");
        let context = Context::default().with_timeout(std::time::Duration::from_millis(500));
        let error = Script::new(text, &ReadOptions::default().context(context)).unwrap().subject().unwrap_err();
        assert_eq!(error.help().is_some_and(|help| help.contains("--probable")), is_told, "{error}");
    }
}

#[test]
fn the_primes_above_are_those_that_are_tried() {
    let notes = Arc::new(Mutex::new(Vec::new()));
    let sink = notes.clone();
    let context = Context::default().with_notes(move |line| sink.lock().unwrap().push(line.to_owned()));
    let n = PRIMES.map(|p| p.to_string()).join("*");
    let lines = Ring::new(Rationals, [1; 3])
        .unwrap()
        .quotient(["x_0 + x_1 + x_2", &format!("x_0 + x_1 + (1 + {n})*x_2")])
        .unwrap();
    lines.betti_with(&Options::default().context(context)).unwrap();
    let tried: Vec<u64> =
        notes.lock().unwrap().iter().filter_map(|line| line.strip_prefix("working over ZZ/")?.parse().ok()).collect();
    assert_eq!(tried, PRIMES);
}

#[test]
fn a_probable_result_says_so() {
    let cubic = Ring::new(Rationals, [1; 4])
        .unwrap()
        .quotient(["x_0*x_2 - x_1^2", "x_1*x_3 - x_2^2", "x_0*x_3 - x_1*x_2"])
        .unwrap();
    let options = Options::default().probable(true).seed(7);
    let table = cubic.cohomology_with(-2..=2, &options).unwrap();
    assert_eq!([table.row(0), table.row(1)], [[0, 0, 1, 4, 7], [5, 2, 0, 0, 0]]);
    assert!(!table.is_proved() && !cubic.betti_with(&options).unwrap().is_proved());
}

/// The syzygies of a regular sequence are Koszul's, however long its coefficients, and also if it is not regular
/// modulo the first primes.
#[test]
fn kernels_with_long_coefficients_are_lifted_or_computed_exactly() {
    let ring = Ring::new(Rationals, [1, 1, 2]).unwrap();
    for count in 0..=PRIMES.len() {
        let n = PRIMES[..count].iter().fold("7^100".to_owned(), |n, p| format!("{n}*{p}"));
        let forms = [
            "x_0*(x_1 + 2/5*x_0) + N*x_2".to_owned(),
            "x_0*(3^170*x_1^2 + x_2 - x_0^2) + N*x_1^3".to_owned(),
            "x_0*(x_0^3 + 11^90*x_1*x_2) + N*x_2^2".to_owned(),
        ];
        let row = forms.map(|form| ring.parse(&form.replace('N', &n)).unwrap());
        let row = Matrix::row(&ring, row.into()).unwrap();
        let lifts = Arc::new(AtomicBool::new(false));
        let seen = lifts.clone();
        let context = Context::default()
            .with_progress(move |progress| _ = seen.fetch_or(progress.stage == "lifting syzygies", Relaxed));
        let (kernel, koszul) = (row.syzygies(&context).unwrap(), row.koszul(2, &context).unwrap());
        assert!(lifts.load(Relaxed));
        assert_eq!(kernel.source(), [5, 6, 7]);
        assert!(row.product(&kernel, &context).unwrap().is_zero());
        assert!(kernel.solve(&koszul, &context).unwrap().is_some());
    }
}
