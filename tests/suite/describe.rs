//! Descriptions of given varieties, against the literature, closed forms and each other's routes.

use wtate::output::{Format, Render, Style};
use wtate::{AnyModule, Description, ErrorKind, Input, Kind, Options, ReadOptions, Singularities};

fn read(script: &str) -> AnyModule {
    Input::read(script.as_bytes(), &ReadOptions::default()).unwrap().module().clone()
}

/// With every check that there is.
pub fn describe(script: &str) -> Description {
    read(script).describe_with(&Options::default().verify(true)).unwrap_or_else(|error| panic!("{script}: {error}"))
}

pub fn forms(weights: &[u32], degrees: &[u32]) -> String {
    let list = |items: Vec<String>| items.join(", ");
    let (last, weights) = (weights.len() - 1, list(weights.iter().map(u32::to_string).collect()));
    let forms = list(degrees.iter().map(|degree| format!("random({degree}, S)")).collect());
    format!("S = ZZ/2147483647[x_0..x_{last}, Degrees => {{{weights}}}]; ideal({forms})")
}

pub const PFAFFIAN: &str = "S = ZZ/32003[x_0..x_6, Degrees => {1,1,1,1,1,1,2}]; d = {1,1,1,1,3}
    B = matrix table(5, 5, (i, j) -> if i < j then random((d#i + d#j) // 2, S) else 0_S)
    pfaffians(4, B - transpose B)";

pub fn basket(description: &Description) -> String {
    description.basket().unwrap().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

pub fn strata(description: &Description) -> Vec<String> {
    let line = |own: &wtate::Stratum| format!("{} of dimension {}: {}", own.components, own.dimension, own.transverse);
    description.strata().unwrap().iter().map(line).collect()
}

#[test]
fn fano_threefolds_have_the_baskets_of_iano_fletcher() {
    let famous = read(&forms(&[1, 5, 6, 22, 33], &[66])).describe_with(&Options::default()).unwrap();
    assert_eq!(basket(&famous), "1/2(1,1,1), 1/3(1,1,2), 1/5(1,2,3), 1/11(1,2,10)");
    assert_eq!(famous.canonical_volume().unwrap().to_string(), "-1/330");
    let bare = describe(&forms(&[2, 3, 4, 5, 6, 7], &[12, 14]));
    assert_eq!(basket(&bare), "7 x 1/2(1,1,1), 2 x 1/3(1,1,2), 1/5(1,2,3)");
    assert_eq!((bare.kind(), bare.singularities()), (Some(Kind::Fano), Some(Singularities::Terminal)));
    assert_eq!(bare.is_well_formed(), Some(true));
}

#[test]
fn a_pfaffian_has_its_basket_without_any_degrees() {
    let pfaffian = read(PFAFFIAN).describe_with(&Options::default()).unwrap();
    assert_eq!((basket(&pfaffian).as_str(), pfaffian.canonical()), ("1/2(1,1,1)", Some(&[-1][..])));
    assert_eq!((pfaffian.equations(), pfaffian.degree().unwrap().to_string()), (None, "13/2".into()));
}

/// An A_k point adds k classes to the resolution, which has h^{1,1} = 20.
#[test]
fn the_basket_of_a_k3_surface_completes_its_hodge_numbers() {
    for weights in [[1, 1, 1, 2], [1, 2, 2, 5], [1, 2, 3, 6], [2, 3, 4, 9], [3, 4, 5, 6], [1, 6, 14, 21]] {
        let k3 = describe(&forms(&weights, &[weights.iter().sum()]));
        let curves = |entry: &wtate::BasketEntry| (entry.order as u64 - 1) * entry.count.to_u64().unwrap();
        assert_eq!(*k3.hodge().unwrap().get(1, 1), 20 - k3.basket().unwrap().iter().map(curves).sum::<u64>());
        assert_eq!((k3.kind(), k3.singularities()), (Some(Kind::CalabiYau), Some(Singularities::Canonical)));
    }
}

#[test]
fn singular_curves_come_with_their_special_points() {
    let space = describe("ZZ/101[x_0..x_3, Degrees => {1,1,2,4}]");
    assert_eq!(strata(&space), ["1 of dimension 1: 1/2(1,1)", "1 of dimension 0: 1/4(1,1,2)"]);
    assert_eq!((basket(&space).as_str(), space.singularities()), ("", Some(Singularities::Canonical)));
    // A quartic curve in the space of weight 2, on which O(2) has the degree 4.
    let quartic = describe(
        "S = QQ[a, b, x, y, z, w, Degrees => {1,1,2,2,2,2}]; ideal(x*y + z*w + a^4 + b^4, x*z + y^2 + w^2 + a*b^3)",
    );
    assert_eq!(strata(&quartic), ["1 of dimension 1: 1/2(1,1)"]);
    assert_eq!(quartic.strata().unwrap()[0].degree.as_ref().unwrap().to_string(), "2");
}

#[test]
fn a_stack_with_reflections_is_judged_by_its_variety() {
    // The variety is P(1,1,3).
    let plane = describe("QQ[x, y, z, Degrees => {1,2,6}]");
    assert_eq!((plane.is_well_formed(), plane.singularities()), (Some(false), Some(Singularities::LogTerminal)));
    assert_eq!((strata(&plane).len(), plane.kind()), (2, None));
}

#[test]
fn moduli_are_counted() {
    let tangent =
        |weights: &[u32], degrees: &[u32]| describe(&forms(weights, degrees)).tangent_cohomology().unwrap().to_vec();
    assert_eq!(tangent(&[1; 4], &[3]), [0, 4, 0]);
    assert_eq!(tangent(&[1; 4], &[5]), [0, 40, 0]);
    assert_eq!(tangent(&[1; 5], &[2]), [10, 0, 0, 0]);
    assert_eq!(tangent(&[1; 5], &[5]), [0, 101, 1, 0]);
    assert_eq!(tangent(&[1; 4], &[2, 3]), [0, 9]);
    assert_eq!(tangent(&[1, 2, 3], &[6]), [1, 1]);
}

#[test]
fn the_canonical_class_is_found_without_a_gorenstein_ring() {
    // The rational quartic has K = O(−2/4), and a quartic curve with an embedded vertex still has K = O(1).
    let quartic = describe("S = ZZ/101[a..d]; monomialCurveIdeal(S, {1, 3, 4})");
    assert_eq!((quartic.canonical(), quartic.kind()), (None, None));
    let plane = describe("S = QQ[x, y, z]; ideal(x^4 + y^4 + z^4) * ideal(x, y, z)");
    assert_eq!((plane.canonical(), plane.kind()), (Some(&[1][..]), Some(Kind::GeneralType)));
    let skew = describe("S = ZZ/2[a..d]; intersect(ideal(a, b), ideal(c, d))");
    assert_eq!(skew.canonical(), Some(&[-2][..]));
}

#[test]
fn components_of_several_dimensions_keep_their_own_strata() {
    let both = describe("S = ZZ/101[a..e, Degrees => {1,1,2,1,3}]; intersect(ideal(d, e), ideal(a, b, c))");
    assert_eq!((both.dimension(), basket(&both).as_str()), (2, "1/2(1,1), 1/3(1)"));
}

#[test]
fn a_singular_variety_is_an_answer() {
    let cayley = describe("S = QQ[a..d]; ideal(a*b*c + a*b*d + a*c*d + b*c*d)");
    let nodes = cayley.singular_locus().unwrap();
    assert_eq!((nodes.dimension, nodes.degree.as_ref().unwrap().to_string()), (0, "4".into()));
    assert!(cayley.is_quasi_smooth() == Some(false) && cayley.hodge().is_none() && cayley.basket().is_none());
    let vertex = describe("S = QQ[x, y, z, w, Degrees => {1,1,1,3}]; ideal(w*(x^2 + y^2 + z^2) + x^5 + 2*y^5 + 3*z^5)");
    assert_eq!(vertex.singular_locus().unwrap().strata, [(vec![0, 1, 2], 3)]);
}

#[test]
fn toric_stacks_are_described_as_far_as_the_terms_go() {
    let product = describe(
        "S = ZZ/32003[x_0..x_2, y_0, y_1, Degrees => {{1,0},{1,0},{2,0},{0,1},{0,1}}]; ideal random({2,1}, S)",
    );
    assert_eq!((product.canonical(), product.kind(), product.degree()), (Some(&[-2, -1][..]), Some(Kind::Fano), None));
    assert_eq!(basket(&product), "1/2(1,1)");
    let kind = |a: i64| describe(&format!("ring hirzebruchSurface {a}")).kind();
    assert_eq!([kind(1), kind(2)], [Some(Kind::Fano), None]);
    let plane = describe("QQ[a, b, c, d, Degrees => {{1,0},{2,0},{0,1},{0,2}}]");
    assert_eq!(strata(&plane), ["2 of dimension 1: 1/2(1)", "1 of dimension 0: 1/2(0,1) x 1/2(1,0)"]);
    assert_eq!(plane.singularities(), Some(Singularities::Smooth));
}

#[test]
fn a_run_that_fails_keeps_its_first_lines() {
    let stopped = read("ZZ/2[x, y, z, Degrees => {1,1,2}]").describe_with(&Options::default()).unwrap_err();
    assert!(stopped.error.kind() == ErrorKind::Input && stopped.error.message().contains("characteristic 2"));
    let first = stopped.finished.unwrap();
    let json = first.render(Format::Json, &Style::default().partial(true)).unwrap();
    assert!(json.contains("\"basket\": [[2, [1, 1], 1]]") && !json.contains("hodge"));
    assert!(
        read("S = QQ[x, y]; ideal(x, y)").describe_with(&Options::default()).unwrap_err().to_string().contains("empty")
    );
}

#[test]
fn each_format_has_the_basket() {
    let sextic = describe(&forms(&[1, 1, 1, 2, 2], &[6]));
    let written = |format| sextic.render(format, &Style::default()).unwrap();
    assert!(written(Format::Text).contains("X_6 in P(1,1,1,2,2)") && written(Format::Text).contains("3 x 1/2(1,1,1)"));
    assert!(written(Format::Latex).contains("$3 \\times \\frac{1}{2}(1,1,1)$"));
    assert!(written(Format::Macaulay2).contains("\"basket\" => {{2, {1, 1, 1}, 3}}"));
    let json: serde_json::Value = serde_json::from_str(&written(Format::Json)).unwrap();
    assert_eq!(
        (&json["basket"], &json["degree"]),
        (&serde_json::json!([[2, [1, 1, 1], 3]]), &serde_json::json!([3, 2]))
    );
    let csv = written(Format::Csv);
    let widths: Vec<usize> = csv.lines().map(|line| line.split(',').count()).collect();
    assert!(csv.contains(",3 x 1/2(1 1 1),") && widths == [widths[0]; 2]);
}
