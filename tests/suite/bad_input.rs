//! Input that must be refused: with its place, its cause, and within a small stack.

use wtate::{Context, Error, ErrorKind, Input, Rationals, ReadOptions, Ring};

const RING: &str = "S = QQ[x, y, z, Degrees => {1, 1, 2}]\n";

fn refusal(script: &str) -> Error {
    let read = || Input::read(script.as_bytes(), &ReadOptions::default());
    let small_stack = std::thread::Builder::new().stack_size(2 << 20);
    let result = std::thread::scope(|scope| small_stack.spawn_scoped(scope, read).unwrap().join().unwrap());
    result.err().unwrap_or_else(|| panic!("this was accepted: {script:.200}"))
}

/// Each line, after the ring, must be refused at the text in `«»` with a message that holds the word.
fn check(before: &str, cases: &[(&str, &str)]) {
    for (marked, word) in cases {
        let error = refusal(&format!("{before}{}", marked.replace(['«', '»'], "")));
        let place = error.place().unwrap_or_else(|| panic!("{marked}: {error}"));
        let found: String = place.text.chars().skip(place.column - 1).take(place.width).collect();
        assert_eq!(found, marked.split(['«', '»']).nth(1).unwrap(), "{marked}: {error}");
        assert!(error.to_string().contains(word) && error.kind() == ErrorKind::Input, "{marked}: {error}");
    }
}

#[test]
fn a_mistake_is_shown_where_it_is() {
    check(
        RING,
        &[
            ("ideal(x*y*x - 3*«w»*z + x*z)", "unknown name `w`"),
            ("ideal(«x2y»)", "x^2*y"),
            ("ideal(«x²» - z)", "x^2"),
            ("ideal(«2x»)", "`*`"),
            ("ideal(«(x + y)(x - y)»)", "`*`"),
            ("ideal(«0.5»*x)", "fraction"),
            ("ideal(«x/y»)", "division by a polynomial"),
            ("ideal{x, «y + z»}", "homogeneous"),
            ("I = «J»", "unknown name `J`"),
            ("ideal«(»x, y", "unclosed"),
            ("ideal(x, y«}»", "needs a `)`"),
            ("ideal«\"»x2", "unclosed string"),
            ("«-*» ideal x", "unclosed comment"),
            ("ideal(x «$» y)", "unexpected character"),
            ("«ideal\"x2-w\"»", "unknown name `w`"),
            ("matrix{{x, y}, {y, «w»}}", "unknown name"),
            ("«coker matrix{{x, z}, {z, y*z}}»", "homogeneous"),
            ("coker «map(S^2, S^1, {{x, y}})»", "ranks 2 and 1"),
            ("«vars S * vars S»", "composable"),
            ("«homology(vars S, map(source vars S, , {{x}, {0}, {0}}))»", "composite"),
            ("«ker map(S^1, S^1/x, {{1}})»", "well defined"),
            ("«pfaffians(2, matrix{{x, y}, {y, x}})»", "skew"),
            ("«{x, y}#2»", "out of range"),
            ("R = S/x; «S/y»", "rings differ"),
            ("f = x; T = QQ[s]; «f + s»", "another ring"),
            ("T = QQ[t]; «ker map(T, S, {1, t, t^2})»", "not graded"),
            ("T = QQ[t]; «ker map(T, S, {t, t^2, t^3})»", "proportional"),
            ("QQ[a, b, «Degrees => {1, 0}»]", "not positive"),
            ("«QQ[a, a]»", "two variables"),
            ("«ZZ[a, b]»", "field"),
            ("«GF 6»", "not prime"),
            ("«GF(2, 40)»", "give an irreducible polynomial"),
            ("«GF(ZZ/5[t]/(t^2 + 1))»", "not irreducible"),
            ("toField(«QQ[i]/(i^2 + 1)»)", "number fields"),
            ("R = ZZ/3[t]; «R/(t^2 + 1)»", "not homogeneous"),
            ("«ideal 1»", "1_S"),
            ("«coker matrix{{1, 0}, {0, 0}}»", "matrix(S, rows)"),
            ("R = S/x; «ker map(R, R, {y, x, z})»", "well defined"),
            ("t = 1; g = () -> t; «t» := 4", "`g` uses the first"),
            ("«break»", "no loop"),
        ],
    );
}

#[test]
fn what_is_not_supported_is_refused_by_name() {
    check(
        RING,
        &[
            ("«radical ideal(x + y)»", "monomial"),
            ("«integralClosure ideal x»", "`integralClosure`"),
            ("«saturate(ideal x, DegreeLimit => 2)»", "`DegreeLimit`"),
            ("QQ[a, b, «SkewCommutative => {0}»]", "`SkewCommutative`"),
            ("first «decompose ideal x»", "`decompose`"),
            ("S^{#«minimalPrimes ideal x»}", "`minimalPrimes`"),
            ("«koszul(1, map(S^1, S^1, x))»", "`koszul`"),
            ("try «decompose ideal x»", "`decompose`"),
            ("«load \"other.m2\"»", "cannot reach files"),
            ("print «run» \"ls\"", "cannot reach files"),
            ("«\"out.txt\" << x»", "`<<`"),
        ],
    );
}

#[test]
fn other_systems_are_named() {
    check(
        "",
        &[
            ("«ring r = 0, (x,y,z), wp(1,1,2);»\nideal i = x4 + y4 + z2;", "Singular"),
            ("// a curve\n«P<x,y,z> := PolynomialRing(Rationals(), [1,1,2]);»", "Magma"),
            ("«R.<x,y,z> = PolynomialRing(QQ)»\nI = R.ideal(x^4)", "Sage"),
            ("«R, (x, y) = graded_polynomial_ring(QQ, [:x, :y])»", "Oscar"),
        ],
    );
}

#[test]
fn a_mistake_in_json_is_shown_where_it_is() {
    check(
        "{\"version\": 1, \"field\": 7, \"weights\": [1, 2],\n",
        &[
            (r#""ideal": ["x_0", "x_0 + «y»"]}"#, "unknown name"),
            (r#""ideal": [«"x_0 + x_1"»]}"#, "homogeneous"),
            (r#""ideal": ["x_0«--»x_0"]}"#, "comment"),
            (r#""ideal": [[[«0.5», [1, 0]]]]}"#, "integer"),
            (r#""ideal": [[[«1e-400», [1, 0]]]]}"#, "integer"),
            (r#""ideal": [[[«0.99999999999999999999», [1, 0]]]]}"#, "integer"),
            (r#""ideal": [[[1, [«1.00000000000000000001», 0]]]]}"#, "integer"),
            (r#""ideal": [[[1, [«1e50», 0]]]]}"#, "too large"),
            (r#""ideal": [[[«1.152921504606847E18», [1, 0]]]]}"#, "rounded"),
            (r#""ideal": [[[1, [1, «-1»]]]]}"#, "at least 0"),
            (r#""ideal": [], «"ideal"»: []}"#, "twice"),
            (r#"«"idael"»: []}"#, "unknown key"),
            (r#""generators": [0, 0], "relations": [«[»"x_0"]]}"#, "2 generators"),
            (r#""generators": [0, 0], "relations": [["x_0", «"x_1"»]]}"#, "homogeneous"),
            (r#""generators": [0], "relations": [{"entries": [[«1», 1]]}]}"#, "counted from 0"),
            (r#""ideal": [1 «2»]}"#, "invalid JSON"),
        ],
    );
    check(
        "",
        &[(r#"{"future": 0, "version": «4»}"#, "versions 1 to 3"), (r#"«{»"version": 1, "field": 7}"#, "weights")],
    );
}

#[test]
fn input_past_a_limit_is_refused() {
    let deep =
        |open: &str, inner: &str, close: &str| format!("{}{inner}{}", open.repeat(100_000), close.repeat(100_000));
    let lines = [
        "f = n -> f(n + 1); f 0",
        "f = n -> sum(1, i -> fold((a, b) -> f n, {1, 2})); f 0",
        "f = n -> for i to 1 list if true then (t := {f n}); f 0",
        "L = {x}; for i to 195 do L = {L}; f = n -> (ideal L; L == L; f n); f 0",
        "L = {x}; for i to 195 do L = {L}; f = n -> (-L; f n); f 0",
        "f = (i, j) -> map(S^1, 1, f); f(0, 0)",
        "while true do null",
        "L = {}; while true do L = {L}",
        "L = {1}; while true do L = {L, L}",
        "L = {1}; while true do L = L | L",
        "s = \"a\"; while true do s = s | s",
        "n = 2; while true do n = n*n",
        "f = x; while true do f = f*f",
        "M = S^1; while true do M = M ++ M",
        "2^(10^9)",
        "(10^9)!",
        "toList(1..10^12)",
        "10^12:x",
        "subsets(100, 50)",
        "x^(2^31)",
        "x^(10^30)",
        "(2*x)^(10^9)",
        "(x + y)^60000",
        "(ideal vars S)^100000",
        "S^(10^9)",
        "S^{10^15}",
        "id_(S^100000)",
        "random(10^6, S)",
        "random(10^9 + 1, QQ[a..d, Degrees => {4:2}])",
        "basis(10^6, S) | 0",
        "truncate(10^6, S^1)",
        "minors(10, random(S^40, S^{40:-1}))",
        "exteriorPower(50, S^100)",
        "symmetricPower(50, S^100)",
        "(S^2)^**100",
        "cotangentSheaf(20, Proj(QQ[t_0..t_60]))",
        "R = S/x^2; Ext^(10^9)(R^1/x, R)",
        "QQ[t_0..t_1024]",
        "QQ[t, Degrees => {10^7}]",
        "ZZ/(2^127 - 1)[t]",
    ];
    let generated =
        [deep("(", "x", ")"), deep("- ", "x", ""), deep("ideal ", "x", ""), deep("a = ", "x", ""), "9".repeat(200_000)];
    let scripts = lines.into_iter().map(String::from).chain(generated).map(|line| format!("{RING}{line}"));
    for script in scripts.chain([deep("[", "1", "]")]) {
        let error = refusal(&script);
        assert!(error.kind() == ErrorKind::Limit && error.message().contains("limit"), "{script:.200}: {error}");
        assert!(error.place().is_some(), "{script:.200}");
    }
}

#[test]
fn a_cancelled_context_stops_a_script() {
    let context = Context::default();
    context.cancel();
    let error = Input::read(b"while true do null", &ReadOptions::default().context(context)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

#[test]
fn an_equation_is_not_a_polynomial() {
    let ring = Ring::new(Rationals, [1, 1]).unwrap();
    assert!(ring.parse("x_0 = x_1").unwrap_err().help().unwrap().contains("f - (g)"));
    assert_eq!(ring.parse("x_0 + x1").unwrap_err().help(), Some("write `x_1`"));
}
