//! Bundles on varieties that are no complete intersections: Serre duals, linear equations, and smoothness from the forms.

use fastrand::Rng;
use wtate::{
    Context, Count, Field, Ideal, Method, Options, Polynomial, PrimeField, QuotientRing, Rationals, Reduction, Ring,
    Sheaf, Space,
};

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

/// The rows of a table, and the notes that were made on the way to it.
fn traced<F: Field>(
    sheaf: &Sheaf<F>,
    twists: std::ops::RangeInclusive<i64>,
    options: Options,
) -> (Vec<Vec<Count>>, String) {
    let notes = std::sync::Arc::new(std::sync::Mutex::new(String::new()));
    let listener = notes.clone();
    let context = Context::default().with_notes(move |note| listener.lock().unwrap().push_str(note));
    let table = sheaf.cohomology_with(twists, &options.context(context)).unwrap();
    (table.rows().to_vec(), notes.lock().unwrap().clone())
}

/// The 2 × 2 minors of a matrix with two rows.
fn scroll(weights: &[u32], columns: &[[&str; 2]]) -> QuotientRing<PrimeField> {
    let pairs = (0..columns.len()).flat_map(|j| (0..j).map(move |i| (columns[i], columns[j])));
    let minors: Vec<String> = pairs.map(|([a, b], [c, d])| format!("({a})*({d}) - ({b})*({c})")).collect();
    modulo(32003, weights).ideal(minors.iter().map(String::as_str)).unwrap().quotient_ring().unwrap()
}

#[test]
fn end_t_of_the_grassmannian_of_lines_in_p4_is_as_bott_says() {
    let (ring, context, mut count) = (modulo(32003, &[1; 10]), Context::default(), 0..);
    let x = pfaffian(&ring, |_, _| ring.variable(count.next().unwrap()).unwrap());
    let tangent = Sheaf::tangent(&x, &context).unwrap();
    let (rows, notes) = traced(&tangent.hom(&tangent, &context).unwrap(), 0..=0, Options::default());
    assert!(notes.contains("a complex over a subring"));
    assert_eq!(rows.concat(), [1, 24, 0, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn complexes_over_a_subring_give_the_tables_of_the_modules() {
    let context = Context::default();
    let cubic = scroll(&[1; 5], &[["x_0", "x_1"], ["x_1", "x_2"], ["x_3", "x_4"]]);
    let weighted = scroll(&[1, 1, 1, 2], &[["x_0", "x_1"], ["x_1", "x_2"], ["x_3", "x_0^2 + x_2^2 + 2*x_3"]]);
    for x in [quintic(PrimeField::new(32003).unwrap(), 1), cubic, weighted] {
        let (tangent, forms) = (Sheaf::tangent(&x, &context).unwrap(), Sheaf::cotangent(&x, 1, &context).unwrap());
        let square = forms.twist(1).unwrap().symmetric_power(2, &context).unwrap();
        for sheaf in [tangent.tensor(&forms, &context).unwrap(), square.hom(&forms, &context).unwrap()] {
            let (rows, notes) = traced(&sheaf, -1..=1, Options::default());
            assert!(notes.contains("a complex over a subring"));
            assert_eq!(rows, sheaf.to_module(&context).unwrap().cohomology(-1..=1).unwrap().rows());
        }
    }
}

#[test]
fn symmetric_differentials_on_the_cone_give_the_tables_of_the_modules() {
    let context = Context::default();
    let cubic = scroll(&[1; 5], &[["x_0", "x_1"], ["x_1", "x_2"], ["x_3", "x_4"]]);
    let cone = scroll(&[1; 5], &[["x_0", "x_1"], ["x_1", "x_2"], ["x_2", "x_3"]]);
    let weighted = scroll(&[1, 1, 1, 2], &[["x_0", "x_1"], ["x_1", "x_2"], ["x_3", "x_0^2 + x_2^2 + 2*x_3"]]);
    for (x, k) in [(cubic, 2), (cone, 2), (weighted, 3)] {
        let power = Sheaf::cotangent(&x, 1, &context).unwrap().symmetric_power(k, &context).unwrap();
        let (rows, notes) = traced(&power, -1..=5, Options::default());
        assert!(notes.contains("symmetric differentials on the cone"));
        assert_eq!(rows, power.to_module(&context).unwrap().cohomology(-1..=5).unwrap().rows());
    }
}

#[test]
fn a_large_determinantal_module_is_swept_as_a_sum_of_line_bundles() {
    let curve =
        modulo(101, &[1, 1, 2, 3]).quotient(["x_0^18 + x_1^18 + x_2^9", "x_3^34 + x_0*x_1^101 + x_2^51"]).unwrap();
    let (rows, notes) = traced(&Sheaf::from(&curve), 100..=118, Options::default().method(Method::Tate));
    assert!(notes.contains("the module is free over"));
    assert_eq!(rows, curve.cohomology_with(100..=118, &Options::default().method(Method::Duality)).unwrap().rows());
}

/// The series at all twists come from the whole pull-back.
#[test]
fn isolated_points_with_stabilisers_give_the_table_of_the_whole_pull_back() {
    let (context, options) = (Context::default(), Options::default().space(Space::Variety));
    let surface = scheme(&modulo(32003, &[1, 1, 2, 3]), &["x_0*x_3^2 + x_1*x_2^3 + x_3*x_2^2 + x_0^7 + x_1^7"]);
    // The first has two finite loci, the second a line of stabilisers and a point, and the third a point of order 6.
    let planes = [[1, 2, 3], [2, 2, 3], [1, 1, 6]].map(|weights| scheme(&modulo(32003, &weights), &[]));
    for x in planes.into_iter().chain([surface]) {
        let module = x.cotangent_sheaf(1, &context).unwrap().to_module(&context).unwrap();
        let (table, whole) =
            (module.cohomology_with(-4..=7, &options).unwrap(), module.cohomology_series(&options).unwrap());
        let ascending = whole.ascending().coefficients(-4..=7, &context).unwrap();
        for (i, series) in whole.descending().iter().enumerate() {
            let descending = series.coefficients(-7..=4, &context).unwrap();
            let expected =
                descending.into_iter().rev().zip(&ascending).map(|(h, more)| if i == 0 { h + more } else { h });
            assert!(expected.eq(table.row(i).iter().map(Into::into)), "h^{i} on {}", x.ambient());
        }
    }
}
