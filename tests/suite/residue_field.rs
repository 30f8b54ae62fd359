//! Resolutions over a complete intersection, beside Tate's formula and beside repeated kernels.

use wtate::{Context, Field, Ideal, Options, PrimeField, Rationals, ReadOptions, Ring, Script};

/// The ranks in the resolution of R/J, twisted, after checking each map against the kernel of the one before.
fn ranks<F: Field>(field: F, weights: &[u32], equations: &[&str], generators: &[&str]) -> Vec<usize> {
    let (ambient, context) = (Ring::new(field, weights.iter().copied()).unwrap(), Context::default());
    let ring = ambient.ideal(equations).unwrap().quotient_ring().unwrap();
    let ideal = Ideal::new(&ring, generators.iter().map(|text| ambient.parse(text).unwrap()).collect()).unwrap();
    let maps = ideal.comodule().twist(2).unwrap().resolution(5, &context).unwrap();
    for pair in maps.windows(2) {
        let kernel = ring.syzygies(&pair[0], &context).unwrap();
        let span = |columns: &wtate::Matrix<F>| {
            wtate::Homomorphism::free(&ring, columns.clone()).unwrap().image(&context).unwrap()
        };
        let (ours, theirs) = (span(&pair[1]), span(&kernel));
        assert!(ours.contains(&theirs, &context).unwrap() && theirs.contains(&ours, &context).unwrap());
        assert_eq!(pair[1].source().len(), kernel.source().len());
    }
    maps.iter().map(|map| map.source().len()).collect()
}

#[test]
fn the_residue_field_has_tates_series() {
    // (1 + t)^3 / (1 − t²)², with divided powers in characteristic 2.
    let (equations, variables) =
        (["x_0^2 + x_1^2 + x_0*x_1", "x_2^2 + x_0*x_1*x_2 + x_0^3*x_1"], ["x_2", "x_0", "x_1"]);
    assert_eq!(ranks(PrimeField::new(2).unwrap(), &[1, 1, 2], &equations, &variables), [3, 5, 7, 9, 11]);
    assert_eq!(ranks(Rationals, &[1, 1, 2], &equations, &variables), [3, 5, 7, 9, 11]);
}

#[test]
fn an_equation_with_a_linear_term_lowers_the_embedding_dimension() {
    // (1 + t)^2 / (1 − t²).
    let equations = ["x_2 - x_0*x_1", "x_2^2 + x_0^4 - x_1^4"];
    assert_eq!(ranks(Rationals, &[1, 1, 2], &equations, &["x_0", "x_1", "x_2"]), [2, 2, 2, 2, 2]);
}

#[test]
fn a_line_on_a_quadric_is_periodic_and_other_ideals_take_kernels() {
    let (field, quadric) = (PrimeField::new(101).unwrap(), ["x_0*x_1 - x_2*x_3"]);
    assert_eq!(ranks(field, &[1; 4], &quadric, &["x_0", "x_2"]), [2, 2, 2, 2, 2]);
    // These three are no regular sequence, and neither are the equations of the second ring.
    assert_eq!(ranks(field, &[1; 4], &quadric, &["x_0^2", "x_0*x_2", "x_2^2"])[0], 3);
    assert_eq!(ranks(field, &[1, 1], &["x_0^2", "x_0*x_1", "x_1^2"], &["x_0", "x_1"]), [2, 4, 8, 16, 32]);
}

#[test]
fn betti_numbers_far_out_need_no_maps() {
    let script = "R = ZZ/101[a, b, c, d, Degrees => {1, 1, 1, 2}]/(a^2 + b*c, b^3 + a*d, c^4 + d^2)
        ks = {coker vars R, coker vars R ** R^{3}, R^1/(a, b, c, d^2)}
        print apply(ks, k -> betti res(k, LengthLimit => 6) == betti complex apply(6, i -> (res(k, LengthLimit => 6)).dd_(i + 1)))
        print sum(select(pairs betti res(coker vars R, LengthLimit => 400), pair -> pair#0#0 == 400), last)";
    let outputs = Script::new(script, &ReadOptions::default()).unwrap().run(&Options::default()).unwrap();
    let printed: Vec<_> =
        outputs.iter().filter(|output| output.source().is_none()).map(|output| output.text()).collect();
    // (1 + t)^4 / (1 − t²)³ = (1 + t) / (1 − t)³ has the coefficients (n + 1)².
    assert_eq!(printed, ["{true, true, true}", "160801"]);
}
