//! Bundles on varieties that are no complete intersections: Serre duals, linear equations, and smoothness from the forms.

use fastrand::Rng;
use wtate::{Context, Field, Ideal, Options, Polynomial, PrimeField, QuotientRing, Rationals, Reduction, Ring, Sheaf};

use crate::bundles::{modulo, scheme};

/// The locus of the 4 × 4 Pfaffians of a skew 5 × 5 matrix, given by its entries above the diagonal.
fn pfaffian<F: Field>(ring: &Ring<F>, mut entry: impl FnMut(usize, usize) -> Polynomial<F>) -> QuotientRing<F> {
    let a: Vec<Vec<_>> =
        (0..5).map(|i| (0..5).map(|j| if i < j { entry(i, j) } else { ring.zero() }).collect()).collect();
    let without = |left: usize| {
        let [p, q, r, s] = [0, 1, 2, 3].map(|k| k + usize::from(k >= left));
        let term = |i: usize, j: usize, k: usize, l: usize| a[i][j].mul(&a[k][l]).unwrap();
        term(p, q, r, s).sub(&term(p, r, q, s)).unwrap().add(&term(p, s, q, r)).unwrap()
    };
    Ideal::new(&ring.into(), (0..5).map(without).collect()).unwrap().quotient_ring().unwrap()
}

fn general_linear<F: Field>(ring: &Ring<F>, random: &mut Rng) -> Polynomial<F> {
    let term = |k: usize| ring.variable(k).unwrap().scale(&ring.field().integer(random.i64(-20..20)));
    (0..ring.variables()).map(term).reduce(|sum, term| sum.add(&term).unwrap()).unwrap()
}

/// The del Pezzo variety of degree 5 and a dimension.
fn quintic<F: Field>(field: F, dimension: usize) -> QuotientRing<F> {
    let (ring, mut random) = (Ring::new(field, vec![1; dimension + 4]).unwrap(), Rng::with_seed(5));
    pfaffian(&ring, |_, _| general_linear(&ring, &mut random))
}

fn plainly() -> Options {
    Options::default().without(Reduction::CohenMacaulay).without(Reduction::FewerVariables)
}

#[test]
fn the_quintic_del_pezzo_threefold_is_rigid_with_three_vector_fields() {
    fn check<F: Field>(field: F) {
        let (x, context) = (quintic(field, 3), Context::default());
        let tangent = Sheaf::tangent(&x, &context).unwrap();
        let column =
            |sheaf: &Sheaf<F>| Vec::from_iter(sheaf.cohomology(0..=0).unwrap().rows().iter().map(|row| row[0].clone()));
        assert_eq!(column(&tangent), [3, 0, 0, 0, 0, 0, 0]);
        // Λ^3 T = O(2), and the space has 28 quadrics.
        assert_eq!(column(&tangent.exterior_power(3, &context).unwrap()), [23, 0, 0, 0, 0, 0, 0]);
        assert_eq!(column(&Sheaf::cotangent(&x, 2, &context).unwrap()), [0, 0, 1, 0, 0, 0, 0]);
    }
    check(PrimeField::new(32003).unwrap());
    check(Rationals);
}

#[test]
fn serre_duals_give_the_tables_of_the_modules() {
    let (x, context) = (quintic(PrimeField::new(101).unwrap(), 2), Context::default());
    let tangent = Sheaf::tangent(&x, &context).unwrap();
    let square = tangent.twist(-1).unwrap().exterior_power(2, &context).unwrap();
    for sheaf in [square, Sheaf::cotangent(&x, 2, &context).unwrap(), tangent] {
        let expected = sheaf.to_module(&context).unwrap().cohomology(-3..=2).unwrap();
        assert_eq!(sheaf.cohomology(-3..=2).unwrap().rows(), expected.rows());
    }
}

#[test]
fn a_singular_variety_takes_no_serre_dual() {
    // The matrix has rank 2 at the last coordinate point, and there X misses two of its three tangent directions.
    let (ring, mut random, context) = (modulo(32003, &[1; 6]), Rng::with_seed(1), Context::default());
    let small = modulo(32003, &[1; 5]);
    let mut through_the_point = || ring.parse(&general_linear(&small, &mut random).to_string()).unwrap();
    let shared = through_the_point();
    let nodal = pfaffian(&ring, |i, j| match (i, j) {
        (0, 1) => ring.variable(5).unwrap(),
        (2, 3) | (2, 4) => shared.clone(),
        _ => through_the_point(),
    });
    assert!(!nodal.is_smooth(&context).unwrap());
    assert!(nodal.singular_locus(&context).unwrap().dimension(&context).unwrap() > Some(0));
    let tangent = Sheaf::tangent(&nodal, &context).unwrap();
    assert_eq!(tangent.cohomology(-2..=1).unwrap().rows(), tangent.cohomology_with(-2..=1, &plainly()).unwrap().rows());
}

#[test]
fn smoothness_from_the_forms_agrees_with_the_minors_of_the_jacobian_matrix() {
    let (context, mut verdicts) = (Context::default(), [0, 0]);
    for seed in 0..24 {
        // In a small field, many of these curves are singular.
        let (ring, mut random) = (modulo([2, 3, 5][seed % 3], &[1; 5]), Rng::with_seed(seed as u64));
        let x = pfaffian(&ring, |_, _| general_linear(&ring, &mut random));
        if x.dimension(&context).unwrap() == Some(2) {
            let by_minors = x.singular_locus(&context).unwrap().dimension(&context).unwrap() <= Some(0);
            assert_eq!(x.is_smooth(&context).unwrap(), by_minors, "seed {seed}");
            verdicts[usize::from(by_minors)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count >= 3), "{verdicts:?}");
}

#[test]
fn linear_equations_change_no_table() {
    // The twisted cubic, with one variable of each weight too many.
    let (ring, context) = (modulo(101, &[1, 1, 1, 1, 1, 2]), Context::default());
    let cubic =
        ["x_0*x_2 - x_1^2", "x_1*x_3 - x_2^2", "x_0*x_3 - x_1*x_2", "3*x_4 - x_0 + x_3", "x_5 - x_4^2 + x_0*x_1"];
    let x = scheme(&ring, &cubic);
    // T = O(2) on the line, and O(1) has degree 3.
    let table = Sheaf::tangent(&x, &context).unwrap().cohomology(-2..=1).unwrap();
    assert_eq!(
        (table.rows().len(), table.row(0), table.row(1)),
        (6, &[0, 0, 3, 6].map(Into::into)[..], &[3, 0, 0, 0].map(Into::into)[..])
    );
    assert_eq!(x.hodge().unwrap().rows(), [[1, 0], [0, 1]]);
}
