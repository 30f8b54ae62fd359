//! Differential forms, Hodge numbers and the gallery, against closed forms and the literature.

use wtate::{Context, Count, Input, Options, PrimeField, QuotientRing, ReadOptions, Reduction, Ring, Space};

use crate::language::{read, with_module};

fn numbers(rows: &[Vec<Count>]) -> Vec<Vec<u64>> {
    rows.iter().map(|row| row.iter().map(|count| count.to_u64().unwrap()).collect()).collect()
}

fn table(input: &Input, twists: std::ops::RangeInclusive<i64>) -> Vec<Vec<u64>> {
    numbers(with_module!(input, module => module.cohomology(twists)).unwrap().rows())
}

fn hodge(script: &str) -> wtate::Result<Vec<Vec<u64>>> {
    with_module!(read(script), module => module.hodge()).map(|hodge| numbers(hodge.rows()))
}

#[test]
fn the_gallery_has_its_known_numbers() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let files = std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path());
    for file in files.filter(|file| file.extension().is_some_and(|extension| extension == "m2")) {
        let bytes = std::fs::read(&file).unwrap();
        let of = |name| Input::read(&bytes, &ReadOptions::default().of(name)).unwrap();
        let input = Input::read(&bytes, &ReadOptions::default()).unwrap();
        match file.file_stem().unwrap().to_str().unwrap() {
            // The first three are from the paper.
            "elliptic-curve" => assert_eq!(table(&input, -2..=2)[..2], [[0, 0, 1, 2, 4], [4, 2, 1, 0, 0]]),
            "rational-curve" => assert_eq!(table(&input, -2..=2)[..2], [[0, 0, 1, 3, 7], [5, 3, 0, 0, 0]]),
            // Bruce, Erman, Goldstein and Yang, "Conjectures and computations about Veronese syzygies".
            "veronese" => {
                let betti = input.module().betti_with(&Options::default()).unwrap();
                let overlap = [(14, 15), (13, 15), (15, 16), (14, 16)].map(|(i, degree)| betti.get(i, degree).to_u64());
                assert_eq!(overlap, [4858, 2002, 375, 4200].map(Some));
            }
            "stacky-point" => {
                let variety = Options::default().space(Space::Variety);
                assert_eq!(table(&input, 0..=3)[0], [1, 0, 1, 0]);
                assert_eq!(
                    with_module!(input, module => module.cohomology_with(0..=3, &variety)).unwrap().row(0),
                    [1, 2, 1, 2]
                );
            }
            "k3-surface" => {
                assert_eq!(with_module!(input, module => module.hodge()).unwrap().rows()[1], [0, 20, 0]);
                assert_eq!(table(&of("T"), 0..=0)[..3], [[0], [20], [0]]);
            }
            // The tangent bundle of a K3 surface has 90 deformations, and the surface has 20.
            "questions" => {
                let output =
                    wtate::Script::new(&bytes, &ReadOptions::default()).unwrap().run(&Options::default()).unwrap();
                assert_eq!(output.iter().map(wtate::Output::text).collect::<Vec<_>>(), ["true", "20", "{1, 90, 1}"]);
            }
            "calabi-yau" => assert_eq!(table(&input, 0..=0)[..4], [[0], [1], [103], [0]]),
            // Horrocks and Mumford's table, which Macaulay2 also finds for this file.
            "horrocks-mumford" => assert_eq!(
                table(&input, -3..=4)[..3],
                [[0, 0, 0, 0, 0, 0, 4, 35], [0, 0, 0, 5, 10, 10, 2, 0], [0, 2, 0, 0, 0, 0, 0, 0]]
            ),
            // Two copies of O(5 + 3j) on a line.
            "normal-bundle" => assert_eq!(table(&input, -3..=1)[..2], [[0, 0, 6, 12, 18], [6, 0, 0, 0, 0]]),
            // h^1(V) = h^0(O(3)^2) − h^0(O(1)^6) = 70 − 30.
            "monad-spectrum" => assert_eq!(table(&of("V"), 0..=0)[..4], [[0], [40], [0], [0]]),
            // A Calabi–Yau threefold has h^0(O) = h^3(O) = 1.
            "bicubic" => {
                let script = [&bytes[..], b"for i to 3 list rank HH^i sheaf(S^1/I)"].concat();
                let output = wtate::Script::new(script, &ReadOptions::default()).unwrap().run(&Options::default());
                assert_eq!(output.unwrap()[0].text(), "{1, 0, 0, 1}");
            }
            // The paper's table, as the ranks in its Tate resolution.
            "step-by-step" => assert_eq!(table(&input, -2..=2)[..2], [[0, 0, 1, 2, 4], [4, 2, 1, 0, 0]]),
            // The curve is a line on which O(j, k) has the degree j + 3k.
            "hirzebruch" => {
                let table = with_module!(input, module => module.cohomology_box(&[-3..=1, 0..=0])).unwrap();
                assert_eq!(table.rows()[..2], [[0, 0, 0, 1, 2], [2, 1, 0, 0, 0]]);
            }
            // X_(12,14) has ω = O(−1), and no variable has the weight 1. By Serre duality, h^3(O(−1)) = 1.
            "fano-threefold" => {
                let table = table(&input, -1..=2);
                assert_eq!([&table[0], &table[3]], [&[0, 1, 0, 1], &[1, 0, 0, 0]]);
            }
            other => panic!("the example {other} has no test"),
        }
    }
}

#[test]
fn forms_on_a_weighted_space_follow_the_formula_of_bott_and_dolgachev() {
    let (weights, context) = ([1u32, 2, 2, 5], Context::default());
    let ring = Ring::new(PrimeField::new(7).unwrap(), weights).unwrap();
    let sections = ring.quotient([""; 0]).unwrap().cohomology(-10..=14).unwrap();
    // The degree j part of the k-th exterior power of ⊕ S(−a_i).
    let exterior = |k: u32, j: i64| -> i64 {
        let weight = |set: u32| (0..4).filter(|i| set >> i & 1 == 1).map(|i| i64::from(weights[i])).sum::<i64>();
        let sets = (0..16u32).filter(|set| set.count_ones() == k);
        sets.map(|set| sections.get(0, j - weight(set)).unwrap().to_u64().unwrap() as i64).sum()
    };
    for p in 1..=3 {
        let forms = QuotientRing::from(&ring).cotangent_sheaf(p, &context).unwrap().to_module(&context).unwrap();
        let rows = numbers(forms.cohomology(0..=14).unwrap().rows());
        for j in 0..=14 {
            let global: i64 = (p as u32 + 1..=4).zip([1, -1, 1]).map(|(k, sign)| sign * exterior(k, j as i64)).sum();
            let wanted: Vec<u64> =
                (0..4).map(|q| if q == 0 { global as u64 } else { (q == p && j == 0).into() }).collect();
            assert_eq!(rows.iter().map(|row| row[j]).collect::<Vec<_>>(), wanted, "p = {p}, j = {j}");
        }
    }
}

#[test]
fn the_sheaves_of_forms_agree_with_their_other_definitions() {
    let surface = "S = ZZ/101[x, y, z, w, Degrees => {1, 1, 2, 3}]; R = S/random(7, S); X = Proj R;";
    let curve = "T = ZZ/101[s, t]; S = ZZ/101[a..e, Degrees => {3:1, 2:2}];
        I = ker map(T, S, {s^3, s^2*t, s*t^2, s*t^5, t^6}); R = S/I; X = Proj R;";
    let smooth = "S = ZZ/101[a..d, Degrees => {3:1, 2}]; I = minors(2, random(S^2, S^{3:-2})); X = Proj(S/I);";
    let euler = "homology(matrix{apply(gens R, v -> first degree v * v)}, jacobian R)";
    for (variety, ours, other) in [
        (surface, "cotangentSheaf X", euler),
        (surface, "cotangentSheaf(2, X)", "exteriorPower(2, cotangentSheaf X)"),
        (surface, "cotangentSheaf(2, X)", "canonicalBundle X"),
        (surface, "tangentSheaf X", "dual cotangentSheaf X"),
        (curve, "cotangentSheaf X", euler),
        (curve, "tangentSheaf X", "dual cotangentSheaf X"),
        (smooth, "canonicalBundle X", "Ext^2(S^1/I, S^{-5})"),
    ] {
        let [ours, other] = [ours, other].map(|sheaf| table(&read(&format!("{variety} {sheaf}")), -5..=5));
        assert_eq!(ours, other, "{variety}");
    }
}

#[test]
fn complete_intersections_have_the_same_hodge_numbers_by_both_routes() {
    let general = Options::default().without(Reduction::Lefschetz);
    for (field, weights, equations) in [
        ("QQ", "1, 2, 3", "0_S"),
        ("ZZ/101", "1, 1, 1, 3", "random(6, S)"),
        ("ZZ/101", "1, 1, 1, 1, 2", "random(4, S)"),
        ("ZZ/101", "1, 1, 1, 1, 2", "random(3, S), random(4, S)"),
        ("ZZ/101", "1, 1, 1, 1, 1, 1", "random(2, S)"),
        ("ZZ/101", "1, 1, 2", "random(4, S), random(3, S)"),
        // Not well formed, a common factor, and a linear cone.
        ("ZZ/101", "1, 2, 2, 2", "random(8, S)"),
        ("ZZ/101", "1, 1, 2, 2", "random(5, S)"),
        ("QQ", "2, 4, 6", "x_0^6 + x_1^3 + x_2^2"),
        ("ZZ/101", "1, 1, 2, 3", "random(3, S)"),
        // The characteristic divides the degree, and then also a weight.
        ("ZZ/3", "1, 1, 1", "x_1^2*x_2 - x_0^3 + x_0*x_2^2"),
        ("ZZ/2", "1, 1, 2", "x_2^2 + x_0^2*x_2 + x_0*x_1^3"),
        ("ZZ/5", "1, 1, 1, 1", "x_0^4*x_1 + x_1^4*x_2 + x_2^4*x_3 + x_3^5"),
    ] {
        let script = format!("w = {{{weights}}}; S = {field}[x_0..x_(#w - 1), Degrees => w]; ideal({equations})");
        let (fast, slow) = with_module!(read(&script), module => (module.hodge(), module.hodge_with(&general)));
        assert_eq!(fast.unwrap_or_else(|error| panic!("{script}: {error}")), slow.unwrap(), "{script}");
    }
}

#[test]
fn any_quasi_smooth_variety_has_hodge_numbers() {
    let space = "S = ZZ/32003[a..e]; cubic = ideal(a^3 + b^3 + c^3, d, e);";
    let cases: [(&str, &[&[u64]]); 7] = [
        // The cubic scroll is the plane blown up in a point.
        ("minors(2, matrix{{a, b, d}, {b, c, e}})", &[&[1, 0, 0], &[0, 2, 0], &[0, 0, 1]]),
        // The Bordiga surface is the plane blown up in ten points.
        ("minors(3, random(S^3, S^{4:-1}))", &[&[1, 0, 0], &[0, 11, 0], &[0, 0, 1]]),
        ("cubic * ideal vars S", &[&[1, 1], &[1, 1]]),
        ("intersect(cubic, ideal(a, b, c))", &[&[2, 1], &[1, 2]]),
        ("intersect(ideal(d, e), ideal(a, b, c))", &[&[2, 0, 0], &[0, 2, 0], &[0, 0, 1]]),
        ("intersect(cubic, ideal(a, b, c, d))", &[&[2, 1], &[1, 1]]),
        ("ideal(a, b, c, d^3 - e^3)", &[&[3]]),
    ];
    for (ideal, wanted) in cases {
        assert_eq!(hodge(&format!("{space} {ideal}")).unwrap(), wanted, "{ideal}");
    }
}

#[test]
fn hodge_numbers_are_refused_where_they_have_no_meaning() {
    for (script, cause) in [
        ("S = QQ[x, y, z]; ideal(y^2*z - x^3)", "not quasi-smooth"),
        ("S = QQ[x, y, z, Degrees => {1, 1, 3}]; ideal(x^5 + y^5 + x^2*z)", "not quasi-smooth"),
        ("S = ZZ/3[x, y, z]; ideal(x^3 + y^3 + z^3)", "not quasi-smooth"),
        ("S = QQ[x, y, z]; ideal(x^2, x*y)", "not quasi-smooth"),
        // A line and, away from it, a double point whose tangent space is no larger than the line's.
        ("S = QQ[x, y, z]; intersect(ideal x, ideal(y^2, z))", "not quasi-smooth"),
        ("S = ZZ/2[x, y, z, Degrees => {1, 1, 2}]", "divides the weight of z"),
        ("S = QQ[x, y]; ideal(x, y^2)", "empty"),
        ("S = QQ[x, y]; S^2", "variety"),
    ] {
        assert!(hodge(script).unwrap_err().message().contains(cause), "{script}");
    }
}
