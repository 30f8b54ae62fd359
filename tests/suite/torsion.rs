//! Gradings with torsion, against counts of monomials, the cover, and the mirrors of Greene and Plesser.

use wtate::{
    AnyModule, Context, Corner, Count, Family, Grading, Ideal, Input, Module, Options, PrimeField, QuotientRing,
    ReadOptions, Reduction, Ring, Route, Script, Sheaf, ToricVariety,
};

use crate::describe::{basket, describe};

const GODEAUX: &str =
    "S = ZZ/101[x, y, z, w, DegreeGroup => ZZ^1 ++ coker matrix{{5}}, Degrees => {{1,1}, {1,2}, {1,3}, {1,4}}]
    I = ideal(x^5 + y^5 + z^5 + w^5); X = Proj(S/I);";

fn field() -> PrimeField {
    PrimeField::new(32003).unwrap()
}

fn read(text: &str) -> AnyModule {
    Input::read(text.as_bytes(), &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{text}: {error}"))
        .module()
        .clone()
}

fn run(script: &str) -> wtate::Result<String> {
    let output = Script::new(script, &ReadOptions::default())?.run(&Options::default())?;
    Ok(output.iter().map(|line| line.text()).collect::<Vec<_>>().join("\n"))
}

fn small(counts: &[Count]) -> Vec<u64> {
    counts.iter().map(|count| count.to_u64().unwrap()).collect()
}

/// The exponents from 0 to `most` of so many variables.
fn exponents(variables: usize, most: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..(most + 1).pow(variables as u32))
        .map(move |code| (0..variables as u32).map(|k| code / (most + 1).pow(k) % (most + 1)).collect())
}

/// A few binomials in a weighted space modulo Z/m, and the same on the cover.
fn random_quotient(random: &mut fastrand::Rng, m: i64) -> [Module<PrimeField>; 2] {
    let degrees: Vec<[i64; 2]> = (0..4).map(|_| [random.i64(1..=2), random.i64(0..m)]).collect();
    let fine = Ring::graded(field(), Grading::with_torsion(degrees.clone(), [0, m], None).unwrap());
    let cover = Ring::new(field(), degrees.iter().map(|degree| degree[0] as u32)).unwrap();
    let degree = |e: &[u32]| fine.from_terms([(e, 1)]).unwrap().multidegree().unwrap();
    let mut terms = Vec::new();
    for _ in 0..random.usize(1..=3) {
        let first: Vec<u32> = (0..4).map(|k| random.u32(0..=1) + u32::from(k == terms.len())).collect();
        let alike = exponents(4, 3).filter(|e| degree(e) == degree(&first));
        terms.push(alike.map(|e| (e, random.u64(1..100))).take(3).collect::<Vec<_>>());
    }
    [fine, cover].map(|ring| {
        let generators = terms.iter().map(|terms| ring.from_terms(terms.clone()).unwrap()).collect();
        Ideal::new(&QuotientRing::from(&ring), generators).unwrap().quotient_ring().unwrap().to_module()
    })
}

#[test]
fn the_characters_add_up_to_the_cover() {
    let mut random = fastrand::Rng::with_seed(1);
    for m in [2, 3, 4, 6, 3, 2] {
        let [fine, cover] = random_quotient(&mut random, m);
        let table = fine.cohomology_box_with(&[-4..=3], &Options::default().verify(true)).unwrap();
        for (i, row) in cover.cohomology(-4..=3).unwrap().rows().iter().enumerate() {
            let sums: Vec<u64> =
                small(table.row(i)).chunks(m as usize).map(|by_character| by_character.iter().sum()).collect();
            assert_eq!(sums, small(row));
        }
        assert_eq!(fine.betti().unwrap().entries(), cover.betti().unwrap().entries());
        // The Betti numbers give the Hilbert function by character, and in high degrees so does H^0.
        let (series, high) =
            (fine.multigraded_series(&Options::default()).unwrap(), fine.cohomology_box(&[14..=14]).unwrap());
        for (c, h) in (0..).zip(small(high.row(0))) {
            assert_eq!(series.coefficient(&[14, c], &Context::default()).unwrap(), h.into());
        }
    }
}

#[test]
fn line_bundles_have_the_monomials_of_their_character() {
    let degrees = [[1, 0, 1], [2, 1, 3], [1, 1, 0]];
    let plane =
        Module::free(&Ring::graded(field(), Grading::with_torsion(degrees, [0, 2, 4], None).unwrap()), [0]).unwrap();
    let table = plane.cohomology_box(&[-8..=6]).unwrap();
    for twist in table.points() {
        let count = |exponent: fn(i64) -> i64| {
            let part =
                |e: &[u32], c: usize| (0..3).map(|k| exponent(e[k].into()) * degrees[k][c]).sum::<i64>() - twist[c];
            exponents(3, 8).filter(|e| part(e, 0) == 0 && part(e, 1) % 2 == 0 && part(e, 2) % 4 == 0).count() as u64
        };
        let found = [0, 2].map(|i| table.get(i, &twist).unwrap().to_u64().unwrap());
        assert_eq!(found, [count(|e| e), count(|e| -1 - e)], "{twist:?}");
    }
}

#[test]
fn a_godeaux_surface_has_eight_moduli() {
    let asked = "print(for c to 4 list rank HH^0(OO_X(1, c)), hh^(1,1) X, rank HH^1 tangentSheaf X, degree(z^2), dim X)
        print(for c to 4 list rank Ext^2(OO_X(0, c), OO_X), hilbertFunction({2, 7}, S), isSmooth X)";
    assert_eq!(
        run(&format!("{GODEAUX}{asked}")).unwrap(),
        "({0, 1, 1, 1, 1}, 9, 8, {2, 1}, 2)\n({0, 1, 1, 1, 1}, 2, true)"
    );
    let surface = describe(GODEAUX);
    assert_eq!((surface.canonical_volume().unwrap().to_string(), surface.canonical()), ("1".into(), Some(&[1, 0][..])));
    assert_eq!(
        (small(surface.tangent_cohomology().unwrap()), surface.kind()),
        (vec![0, 8, 0], Some(wtate::Kind::GeneralType))
    );
    assert_eq!((surface.hilbert_series(), surface.is_well_formed()), (None, Some(true)));
}

#[test]
fn the_mirror_of_the_quintic_has_its_numbers_exchanged() {
    let degrees = [[1, 0, 0, 0], [1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 0, 1], [1, 4, 4, 4]];
    let grading = Grading::with_torsion(degrees, [0, 5, 5, 5], None).unwrap();
    let mirror = Ring::graded(field(), grading.clone()).quotient(["x_0^5 + x_1^5 + x_2^5 + x_3^5 + x_4^5"]).unwrap();
    assert_eq!(mirror.hodge().unwrap().rows()[1], [0, 1, 1, 0]);
    assert_eq!(mirror.orbifold_hodge().unwrap().rows()[1], [0, 101, 1, 0]);
    let family = Family::of_degrees(grading, [[5, 0, 0, 0]]).unwrap();
    assert_eq!(family.orbifold_hodge_with(&Options::default()).unwrap().rows()[1], [0, 101, 1, 0]);
    // Ten curves of A_4 points meet by threes in ten points.
    let strata = mirror.describe().unwrap().strata().unwrap();
    let found: Vec<_> =
        strata.iter().map(|own| (own.dimension, own.components.to_u64().unwrap(), own.transverse.order())).collect();
    assert_eq!(found.iter().filter(|own| (own.0, own.2) == (0, 25)).map(|own| own.1).sum::<u64>(), 10);
    assert_eq!(found[0], (1, 10, 5));
}

#[test]
fn a_quartic_modulo_a_symplectic_group_is_a_k3_surface_by_either_route() {
    let grading = Grading::with_torsion([[1, 0], [1, 0], [1, 1], [1, 1]], [0, 2], None).unwrap();
    let quartic = Ring::graded(field(), grading).quotient(["x_0^4 + x_1^4 + x_2^4 + x_3^4"]).unwrap();
    for options in [Options::default().verify(true), Options::default().without(Reduction::Lefschetz)] {
        assert_eq!(quartic.orbifold_hodge_with(&options).unwrap().rows()[1], [0, 20, 0]);
        // A Nikulin involution has eight fixed points.
        assert_eq!(basket(&quartic.describe_with(&options).unwrap()), "8 x 1/2(1,1)");
    }
}

#[test]
fn a_tate_resolution_is_exact_by_character() {
    let grading = Grading::with_torsion([[1, 0], [1, 1], [1, 2]], [0, 3], None).unwrap();
    let cubic = Sheaf::from(&Ring::graded(field(), grading).quotient(["x_0^3 + x_1^3 + x_2^3"]).unwrap());
    let tate = cubic.tate_box_with(&[-1..=1], &Options::default().verify(true)).unwrap();
    assert_eq!((tate.twists(), tate.summands().len()), (&[-1..=1, 0..=2][..], 8));
    assert!(cubic.tate_box(&[-1..=1, 0..=1]).unwrap_err().message().contains("all characters"));
}

#[test]
fn a_fan_may_have_any_class_group() {
    let context = Context::default();
    let fans: [&[[i64; 2]]; 3] = [
        &[[2, -1], [-1, 2], [-1, -1]],
        &[[1, 1], [-1, 1], [-1, -1], [1, -1]],
        &[[1, 1], [-1, 1], [-3, 1], [-1, -1], [1, -1]],
    ];
    for rays in fans {
        let cones = (0..rays.len()).map(|k| vec![k, (k + 1) % rays.len()]).collect();
        let surface = ToricVariety::new(rays.iter().map(|ray| ray.to_vec()).collect(), cones, &context).unwrap();
        let structure = QuotientRing::from(&surface.ring(field()).unwrap());
        assert!(structure.ambient().grading().has_torsion());
        assert_eq!(small(&structure.hodge().unwrap().rows()[1]), [0, rays.len() as u64 - 2, 0]);
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..12 {
            // A character m has H^0 if no ray is negative on it, H^2 if all are, and else H^1 for all negative arcs but one.
            let a: Vec<i64> = rays.iter().map(|_| random.i64(-3..=3)).collect();
            let mut expected = [0; 3];
            for m in exponents(2, 40).map(|e| [i64::from(e[0]) - 20, i64::from(e[1]) - 20]) {
                let negative: Vec<bool> = rays.iter().zip(&a).map(|(v, a)| m[0] * v[0] + m[1] * v[1] + a < 0).collect();
                match (0..a.len()).filter(|&k| negative[k] && !negative[(k + 1) % a.len()]).count() as u64 {
                    0 => expected[2 * usize::from(negative[0])] += 1,
                    arcs => expected[1] += arcs - 1,
                }
            }
            let divisor = surface.divisor(a).unwrap();
            let twist: Vec<_> = divisor.degree().unwrap().into_iter().map(|j| j..=j).collect();
            assert_eq!(small(&structure.cohomology_box(&twist).unwrap().rows().concat()), expected);
            assert_eq!(divisor.lattice_points(&context).unwrap().len() as u64, expected[0]);
        }
        let module = structure.to_module();
        assert_eq!(read(&module.to_json().unwrap()), module.into());
    }
    assert_eq!(basket(&describe("ring normalToricVariety matrix{{1,0,-1},{0,1,-1}}")), "3 x 1/3(1,2)");
}

/// The answers are those of Macaulay2 1.26.
#[test]
fn polytopes_come_in_the_order_of_macaulay2() {
    let prism = "X = normalToricVariety matrix{{0,1,0,0,1,0},{0,0,1,0,0,1},{0,0,0,1,1,1}}; print rays X; print max X";
    let rays = "{{1, 0, 0}, {0, 1, 0}, {-1, -1, 0}, {0, 0, 1}, {0, 0, -1}}";
    assert_eq!(
        run(prism).unwrap(),
        format!("{rays}\n{{{{0, 1, 3}}, {{0, 1, 4}}, {{0, 2, 3}}, {{0, 2, 4}}, {{1, 2, 3}}, {{1, 2, 4}}}}")
    );
    let cubic = "X = normalToricVariety({{2,-1},{-1,2},{-1,-1}}, {{0,1},{1,2},{0,2}});";
    let asked = "print(entries latticePoints(-toricDivisor X), entries presentation classGroup X, latticePoints toricDivisor X === null)";
    assert_eq!(run(&format!("{cubic}{asked}")).unwrap(), "({{0, 1, -1, 0}, {0, 0, -1, 1}}, {{3}, {0}}, true)");
    assert!(run("normalToricVariety matrix{{0,1,2},{0,1,2}}").unwrap_err().message().contains("dimension below 2"));
    assert!(run("normalToricVariety(id_(ZZ^3) | -id_(ZZ^3))").unwrap_err().message().contains("not simplicial"));
}

#[test]
fn a_ring_with_torsion_is_written_and_read_back() {
    let (module, stored) = (read(GODEAUX), include_str!("../stored/module-3.json"));
    assert_eq!((module.to_json().unwrap().as_str(), &read(stored)), (stored, &module));
    assert_eq!(read(&module.to_macaulay2().unwrap()), module);
    assert!(
        Input::read(stored.replace("\"version\": 3", "\"version\": 2").as_bytes(), &ReadOptions::default()).is_err()
    );
}

#[test]
fn nothing_answers_for_the_cover() {
    for (asked, word) in [
        ("hilbertPolynomial I", "torsion"),
        ("coker matrix{{x + y}}", "homogeneous"),
        ("QQ[a, b, DegreeGroup => coker matrix{{2},{2}}, Degrees => {{1,0},{1,1}}]", "cyclic"),
        ("QQ[a, b, DegreeGroup => coker matrix{{2}}, Degrees => {1, 1}]", "finite"),
        ("fromWDivToCl normalToricVariety matrix{{1,0,-1},{0,1,-1}}", "torsion"),
        (
            "T = ZZ/2[a, b, DegreeGroup => ZZ^1 ++ coker matrix{{2}}, Degrees => {{1,0},{1,1}}]; hh^(1,1) Proj T",
            "characteristic 2",
        ),
    ] {
        let error = run(&format!("{GODEAUX}{asked}")).expect_err(asked);
        assert!(error.message().contains(word), "{asked}: {error}");
    }
    let module = read(GODEAUX);
    assert!(module.cohomology_with(0..=0, &Options::default()).unwrap_err().to_string().contains("torsion"));
}

#[test]
fn the_koszul_route_gives_the_characters_that_a_resolution_has() {
    let (context, mut random) = (Context::default(), fastrand::Rng::with_seed(5));
    for round in 0..24 {
        let order = 2 + round % 3;
        let degrees: Vec<[i64; 2]> = (0..5).map(|k| [1 + k / 4 * (round % 2), random.i64(0..order)]).collect();
        let ring = Ring::graded(field(), Grading::with_torsion(degrees, [0, order], None).unwrap());
        let mut forms = Vec::new();
        while forms.len() < 4 + round as usize % 2 {
            let mut monomial =
                || (0..2 + forms.len() / 3).map(|_| format!("*x_{}", random.usize(..5))).collect::<String>();
            let form = format!("1{} + 2{} + 5{}", monomial(), monomial(), monomial());
            forms.extend(ring.parse(&form).unwrap().multidegree().is_ok().then_some(form));
        }
        let module = ring.quotient(&forms).unwrap();
        for module in [module.finely_graded(&context).unwrap(), module] {
            for corner in [Corner::default(), Corner::default().length(2), Corner::default().rows(2)] {
                let by = |route| module.betti_in(corner, &Options::default().route(route)).unwrap();
                assert_eq!(by(Route::Koszul).multigraded(), by(Route::Schreyer).multigraded(), "{forms:?}");
            }
        }
    }
}

#[test]
fn a_truncation_has_all_characters() {
    // The ten quadratic monomials have each of the five characters twice.
    let asked = "sort degrees truncate({2, 3}, S^1) == sort flatten apply(5, k -> toList(2 : {2, k}))";
    assert_eq!(run(&format!("{GODEAUX}{asked}")).unwrap(), "true");
}

#[test]
fn the_residues_of_a_fan_are_those_of_macaulay2_or_of_the_script() {
    let fan = "X = normalToricVariety({{2,-1},{-1,2},{-1,-1}}, {{0,1},{1,2},{0,2}}";
    assert_eq!(run(&format!("{fan}); toString degrees ring X")).unwrap(), "{{2, 1}, {1, 1}, {0, 1}}");
    let given = format!("{fan}, WeilToClass => matrix{{{{0,1,-1}},{{1,1,1}}}}); S = ring X; I = ideal(S_1*S_2);");
    assert_eq!(run(&format!("{given} toString degrees S")).unwrap(), "{{0, 1}, {1, 1}, {2, 1}}");
    let product = run(&format!("{given} toString degrees ring(X ** toricProjectiveSpace 1)")).unwrap();
    assert_eq!(product, "{{0, 1, 0}, {1, 1, 0}, {2, 1, 0}, {0, 0, 1}, {0, 0, 1}}");
    assert_eq!(read(&read(&given).to_macaulay2().unwrap()), read(&given));
    for (wrong, word) in [("{0,0,0}", "generate"), ("{0,1,1}", "no relation")] {
        let error = run(&format!("{fan}, WeilToClass => matrix{{{wrong},{{1,1,1}}}})")).unwrap_err();
        assert!(error.message().contains(word), "{error}");
    }
}
