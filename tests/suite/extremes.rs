//! Inputs near the limits, against closed forms, and runs that are stopped.

use std::sync::OnceLock;

use num_bigint::BigUint;
use wtate::{Context, ErrorKind, Method, Module, Options, PrimeField, Ring, Space};

fn ring(weights: impl IntoIterator<Item = u32>) -> Ring<PrimeField> {
    Ring::new(PrimeField::new(32003).unwrap(), weights).unwrap()
}

fn binomial(n: u64, k: u64) -> BigUint {
    num_integer::binomial(BigUint::from(n), BigUint::from(k))
}

#[test]
fn exponents_past_two_to_the_sixteenth() {
    let d = 100_000;
    let curve = ring([1, 1, 1]).quotient([format!("x_0^{d} + x_1^{d} + x_2^{d}")]).unwrap();
    assert_eq!(curve.cohomology(0..=0).unwrap().row(1), [(d - 1) * (d - 2) / 2]);
    // A point of multiplicity d on the line, with an embedded component at the vertex.
    let torsion =
        ring([1, 1]).quotient([format!("x_0*(x_0^{d} + x_1^{d})"), format!("x_1*(x_0^{d} + x_1^{d})")]).unwrap();
    assert_eq!(torsion.cohomology(-1..=1).unwrap().row(0), [d, d, d]);
    assert_eq!(torsion.regularity().unwrap(), Some(d as i64));
}

#[test]
fn weights_in_the_thousands() {
    let (a, b) = (2003, 3001);
    let line = Module::free(&ring([a, b]), [0]).unwrap();
    let (a, b) = (i64::from(a), i64::from(b));
    // Sylvester: ab − a − b is the largest degree without a monomial, and ab the first with two.
    assert_eq!(line.cohomology(a * b - a - b..=a * b - a - b + 1).unwrap().row(0), [0, 1]);
    assert_eq!(line.cohomology(a * b..=a * b).unwrap().row(0), [2]);
    let table = line.cohomology_with(-2 * a - b..=-a - b, &Options::default().verify(true)).unwrap();
    assert_eq!(table.row(1).iter().filter(|h| !h.is_zero()).count(), 2);
}

/// A plane and a line that meet in a point. H^2 is that of the plane: the monomials in 1/b, 1/c and 1/d.
#[test]
fn a_deep_twist_with_weights_near_a_million() {
    let (weights, twist) = ([999_983, 999_979, 999_961, 999_959], -999_970_000i64);
    let union = ring(weights).quotient(["x_0*x_1", "x_0*x_2"]).unwrap();
    let [_, b, c, d] = weights.map(i64::from);
    let rest = (1..=1000).flat_map(|x| (1..=1000).map(move |y| -twist - b * x - c * y));
    let count = rest.filter(|rest| *rest > 0 && rest % d == 0).count() as u64;
    assert_eq!(count, 49);
    assert_eq!(union.cohomology(twist..=twist).unwrap().row(2), [count]);
}

#[test]
fn twists_of_a_billion_give_entries_past_any_machine_integer() {
    let (space, j) = (Module::free(&ring([1; 11]), [0]).unwrap(), 1_000_000_000);
    assert_eq!(*space.cohomology(j..=j).unwrap().row(0)[0].as_big(), binomial(j as u64 + 10, 10));
    assert_eq!(*space.cohomology(-j..=-j).unwrap().row(10)[0].as_big(), binomial(j as u64 - 1, 10));
    let twisted = space.twist(j).unwrap().cohomology_with(-j - 11..=-j, &Options::default().verify(true)).unwrap();
    assert!(*twisted.get(0, -j).unwrap() == 1 && *twisted.get(10, -j - 11).unwrap() == 1);
}

#[test]
fn more_than_sixty_four_variables() {
    let line = ring([1; 80]).quotient((2..80).map(|k| format!("x_{k} - {k}*x_0 - x_1"))).unwrap();
    assert_eq!(*line.betti().unwrap().get(39, 39).as_big(), binomial(78, 39));
    let table = line.cohomology_with(-3..=1, &Options::default().verify(true)).unwrap();
    assert_eq!([table.row(0), table.row(1)], [[0, 0, 0, 1, 2], [2, 1, 0, 0, 0]]);
    let skew = ["x_0*x_2", "x_0*x_3", "x_1*x_2", "x_1*x_3"]
        .map(String::from)
        .into_iter()
        .chain((4..80).map(|k| format!("x_{k}")));
    let skew = ring([1; 80]).quotient(skew).unwrap();
    assert_eq!(skew.cohomology_with(-2..=1, &Options::default().verify(true)).unwrap().row(0), [0, 0, 2, 4]);
}

#[test]
fn windows_are_checked() {
    let line = Module::free(&ring([1, 1]), [0]).unwrap();
    assert_eq!(line.cohomology(std::ops::RangeInclusive::new(1, 0)).unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(line.cohomology(0..=5_000_000).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(line.cohomology(i64::MIN..=i64::MAX).unwrap_err().kind(), ErrorKind::Limit);
}

/// With J the ideal of monomials that complete the degree 256, 0 → (S/J)(−256) → S/fJ → S/f → 0. The first sheaf
/// has only h^0, which Macaulay2 gives.
#[test]
fn the_mirror_quintic_on_the_variety_although_the_weights_have_an_lcm_over_a_million() {
    let equation = "x_0^4 + x_0*x_1^4 + x_1*x_2^4 + x_2*x_3^4 + x_3*x_4^5";
    let mirror = ring([64, 48, 52, 51, 41]).quotient([equation]).unwrap();
    let table = mirror.cohomology_with(-2..=2, &Options::default().space(Space::Variety)).unwrap();
    assert_eq!([table.row(0), table.row(3)], [[86, 84, 1, 78, 80], [0, 0, 1, 0, 0]]);
}

#[test]
fn a_variety_table_out_of_reach_is_refused_but_for_the_twists_of_the_stack() {
    let surface = ring([1009, 1013, 1019, 1021]).quotient(["x_0*x_3"]).unwrap();
    let options = Options::default().space(Space::Variety);
    let error = surface.cohomology_with(-2..=2, &options).unwrap_err().error;
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.help().unwrap().contains(&format!("divisible by {}", 1009u64 * 1013 * 1019 * 1021)), "{error}");
    assert_eq!(surface.cohomology_with(0..=0, &options).unwrap().row(0), [1]);
}

#[test]
fn a_cancelled_sweep_keeps_its_finished_twists() {
    static HANDLE: OnceLock<Context> = OnceLock::new();
    let context = HANDLE.get_or_init(|| {
        Context::default().with_progress(|progress| {
            if progress.twist == Some(-3) {
                HANDLE.get().unwrap().cancel();
            }
        })
    });
    let curve = ring([1, 1, 2]).quotient(["x_0^4 + x_1^4 + x_2^2"]).unwrap();
    let stopped =
        curve.cohomology_with(-9..=2, &Options::default().method(Method::Tate).context(context.clone())).unwrap_err();
    assert_eq!(stopped.error.kind(), ErrorKind::Cancelled);
    let finished = stopped.finished.unwrap();
    assert!((-3..=-2).contains(finished.twists().start()));
    assert_eq!(finished.rows(), curve.cohomology(finished.twists()).unwrap().rows());
}

#[test]
fn duality_keeps_its_finished_twists_wherever_it_is_cancelled() {
    let mut random = fastrand::Rng::with_seed(3);
    let ring = ring([1, 1, 1]);
    let rows = (0..5).map(|_| (0..2).map(|_| crate::random::form(&ring, 3, 30, &mut random)).collect()).collect();
    let bundle = Module::cokernel(wtate::Matrix::new(&ring, vec![0; 5], vec![3; 2], rows).unwrap());
    let mut kept = 0;
    for reports in 0..40 {
        let handle = Context::default();
        let (inner, count) = (handle.clone(), std::sync::atomic::AtomicU32::new(0));
        let context = handle.with_progress(move |_| {
            if count.fetch_add(1, std::sync::atomic::Ordering::Relaxed) == reports {
                inner.cancel();
            }
        });
        let run = bundle.cohomology_with(-12..=4, &Options::default().method(Method::Duality).context(context));
        if let Some(finished) = run.err().and_then(|stopped| stopped.finished) {
            assert_eq!(finished.rows(), bundle.cohomology(finished.twists()).unwrap().rows());
            kept += 1;
        }
    }
    assert!(kept > 2);
}
