//! Scripts that are run for their answers, and the subject that a script's last question gives.

use std::fs;
use std::path::Path;

use wtate::{Context, ErrorKind, Input, Options, ReadOptions, Script, Space, Subject, Topic};

fn script(text: &str) -> Script {
    Script::new(text, &ReadOptions::default()).unwrap()
}

fn answers_with(text: &str, options: &Options) -> Vec<String> {
    let output = script(text).run(options).unwrap_or_else(|error| panic!("{error}"));
    output.iter().map(|output| output.text().to_owned()).collect()
}

fn answers(text: &str) -> Vec<String> {
    answers_with(text, &Options::default())
}

fn lines(text: &str) -> Vec<String> {
    text.lines().map(|line| line.trim_end().to_owned()).collect::<Vec<_>>()
}

#[test]
fn a_script_prints_what_macaulay2_prints() {
    let printed = answers(include_str!("../language/questions.m2")).join("\n");
    assert_eq!(lines(&printed), lines(include_str!("../language/questions.txt")));
}

#[test]
fn finite_fields_answer_and_print_as_in_macaulay2() {
    let printed = answers(include_str!("../language/fields.m2")).join("\n");
    assert_eq!(lines(&printed), lines(include_str!("../language/fields.txt")));
}

#[test]
fn only_questions_are_answered_and_each_has_its_line() {
    let text = "S = QQ[x, y]\nuse S\nn = dim S\ndim S;\n\ncodim ideal(x,\n y)\nscan(2, k -> print k)\nProj S\n<< 7";
    let output = script(text).run(&Options::default()).unwrap();
    let found: Vec<_> = output.iter().map(|output| (output.line(), output.text(), output.source())).collect();
    assert_eq!(found, [(6, "2", Some("codim ideal(x,\n y)")), (8, "0", None), (8, "1", None), (10, "7", None)]);
}

/// The curve is the paper's running example. It has genus 1 and ω = O.
#[test]
fn answers_follow_the_weights() {
    let curve = "S = QQ[x, y, z, Degrees => {1, 1, 2}]; I = ideal(x^4 + y^4 + z^2); X = Proj(S/I); O = OO_X^1;\n";
    let asked = |question: &str| answers(&format!("{curve}{question}")).concat();
    assert_eq!(asked("for j from -2 to 2 list rank HH^1(O(j))"), "{4, 2, 1, 0, 0}");
    assert_eq!(asked("(genus X, isSmooth X, euler O(3))"), "(1, true, 6)");
    assert_eq!(asked("for i to 1 list rank Ext^i(O(1), O)"), "{0, 2}");
    assert_eq!(asked("apply(-2..1, j -> hilbertFunction(j, HH^1(O(>= -2))))"), "(4, 2, 1, 0)");
    // Serre duality on the ambient stack, where ω = O(−4).
    assert_eq!(asked("for i to 2 list rank Ext^i(sheaf(S^1/I), sheaf S^{-4})"), "{0, 1, 1}");

    let point = "S = QQ[x, y, z, Degrees => {1, 1, 2}]; F = sheaf(S^1/(x, y)); rank HH^0(F(1))";
    assert_eq!(answers(point), ["0"]);
    assert_eq!(answers_with(point, &Options::default().space(Space::Variety)), ["2"]);
}

/// From 0 → Ω → O(−1)^3 → O → 0 on the plane.
/// A twisted cubic in P^1 × P^3. Its equations also vanish on {0} × A^4, which is larger than its own cone.
const CUBIC_IN_A_PRODUCT: &str = "S = QQ[x, y, a, b, c, d, Degrees => {2:{1, 0}, 4:{0, 1}}]
    X = Proj(S/ideal(x*b - y*a, x*c - y*b, x*d - y*c)); P = Proj S; use S\n";

#[test]
fn what_lies_over_no_point_of_a_toric_space_does_not_count() {
    let ask = |questions: &str| answers(&format!("{CUBIC_IN_A_PRODUCT}{questions}"));
    assert_eq!(ask("rank cotangentSheaf X\nrank tangentSheaf X\nrank normalSheaf X\ncodim X"), ["1", "1", "3", "3"]);
    // On P^1, Ω = O(−2), and the normal bundle has the degree 2 + 4 · 3 − 2.
    assert_eq!(ask("rank HH^1 det cotangentSheaf X\nrank HH^0 det normalSheaf X"), ["1", "13"]);
    assert_eq!(ask("codim sheaf(S^1/ideal(x, y))\ncodim sheaf(S^1/ideal(x*a, y*a))"), ["infinity", "1"]);
    assert_eq!(ask("OO_P(1, 0) == OO_P(0, 1)\nOO_P(1, 0) == OO_P(1, 0)"), ["false", "true"]);
    for question in ["sheaf module ideal(x, y) == OO_P", "degree X", "degree OO_X"] {
        let error = script(&format!("{CUBIC_IN_A_PRODUCT}{question}")).run(&Options::default()).unwrap_err();
        assert!(error.message().contains("not supported for a multigraded ring"), "{question}: {error}");
    }
}

#[test]
fn on_the_variety_a_map_is_twisted_only_by_a_line_bundle() {
    let options = Options::default().space(Space::Variety);
    let text = |question: &str| format!("S = QQ[x, y, z, Degrees => {{1, 1, 2}}]; f = matrix{{{{x, y}}}}\n{question}");
    assert_eq!(answers_with(&text("rank HH^0 coker((sheaf f)(2))"), &options), ["1"]);
    // The cokernel is the point, where O(1) has two generators. The twist of the stack would give it no section.
    for question in ["rank HH^0 coker((sheaf f)(1))", "(sheaf koszul f)(1)"] {
        let error = script(&text(question)).run(&options).unwrap_err();
        assert!(error.message().contains("not supported on the variety"), "{question}: {error}");
    }
}

/// k[z](1) has only odd degrees, so its sheaf is a point of the stack P(1, 1, 2), and 0 on the variety.
#[test]
fn on_the_variety_a_sheaf_without_invariants_is_zero() {
    let text = "S = QQ[x, y, z, Degrees => {1, 1, 2}]; f = sheaf map(S^{1}, S^2, {{x, y}}); F = coker f
                F == 0\ndim F\ncodim F\nisSurjective f\nid_F == 0\nisInjective f\ndim sheaf(S^1/(x, y))";
    assert_eq!(answers(text), ["false", "0", "2", "false", "false", "false", "0"]);
    let options = Options::default().space(Space::Variety);
    assert_eq!(answers_with(text, &options), ["true", "-1", "infinity", "true", "true", "false", "0"]);
    let error = script(&format!("{text}\nF == sheaf(S^0)")).run(&options).unwrap_err();
    assert!(error.message().contains("not supported on the variety"), "{error}");
}

#[test]
fn a_long_module_of_finite_length_has_the_zero_sheaf() {
    assert_eq!(answers("S = QQ[x, y]\nsheaf(S^1/ideal(x^1100000, y)) == sheaf(S^0)"), ["true"]);
}

#[test]
fn the_euler_sequence_connects_the_constants_to_h1() {
    let text = "S = QQ[x, y, z]; g = sheaf vars S; f = inducedMap(source g, ker g); rank connectingMap(0, g, f)";
    assert_eq!(answers(text), ["1"]);
}

#[test]
fn a_failure_has_its_place_and_keeps_what_came_before() {
    for (text, kind) in [("assert(dim S == 3)", ErrorKind::Assertion), ("decompose ideal x", ErrorKind::Input)] {
        let mut before = Vec::new();
        let error =
            script(&format!("S = QQ[x, y]\ndim S\n{text}\nprint 1")).run_each(&Options::default(), &mut |output| {
                before.push(output.text().to_owned());
                true
            });
        let error = error.unwrap_err();
        assert_eq!((error.kind(), error.place().unwrap().line, before), (kind, 3, vec!["2".to_owned()]));
    }
    let refusal = script("S = QQ[x]; try decompose ideal x else 0").run(&Options::default());
    assert!(refusal.unwrap_err().to_string().contains("`decompose`"));
}

#[test]
fn a_script_loads_only_what_lies_in_its_folder() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("load");
    let folder = root.join("inside");
    _ = fs::remove_dir_all(&root);
    fs::create_dir_all(folder.join("below")).unwrap();
    fs::write(root.join("secret.m2"), "n = 0").unwrap();
    fs::write(folder.join("below/count.m2"), "n = n + 1").unwrap();
    fs::write(folder.join("below/both.m2"), "needs \"count.m2\"").unwrap();
    fs::write(folder.join("again.m2"), "load \"again.m2\"").unwrap();
    let run = |text: &str| script(text).folder(&folder).run(&Options::default());
    let counted = run("n = 0; load \"below/both.m2\"; needs \"below/count.m2\"; load \"below/../below/count.m2\"; n");
    assert_eq!(counted.unwrap()[0].text(), "2");
    assert_eq!(run("load \"again.m2\"").unwrap_err().kind(), ErrorKind::Limit);

    let mut outside =
        vec!["../secret.m2".to_owned(), "../missing.m2".to_owned(), root.join("secret.m2").display().to_string()];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(root.join("secret.m2"), folder.join("link.m2")).unwrap();
        outside.push("link.m2".to_owned());
    }
    for path in outside {
        assert!(run(&format!("load ///{path}///")).unwrap_err().to_string().contains("outside the folder"), "{path}");
    }
    let without = script("load \"below/count.m2\"");
    assert!(without.run(&Options::default()).unwrap_err().to_string().contains("cannot reach files"));
    assert!(without.folder(&folder).subject().unwrap_err().to_string().contains("cannot reach files"));
}

const TWO: &str = "S = QQ[a..d]; I = ideal(a*b); J = ideal(c*d, d^3); F = sheaf module I; M = S^1/J\n";

fn subject(last: &str, options: ReadOptions) -> Subject {
    Subject::read(format!("{TWO}{last}").as_bytes(), &options).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
fn a_last_question_of_the_topic_gives_the_subject() {
    for (topic, last, meant) in [
        (Topic::Betti, "betti res(I + J)", "I + J"),
        (Topic::Betti, "print betti res(I, LengthLimit => 1);", "I"),
        (Topic::Betti, "C = res I\nB = betti C", "I"),
        (Topic::Betti, "res I // betti", "I"),
        (Topic::Betti, "C = res I", "M"),
        (Topic::Betti, "regularity I", "M"),
        (Topic::Betti, "betti res I\ndim I", "M"),
        (Topic::Betti, "betti res I == betti res J", "M"),
        (Topic::Betti, "for K in {I, J} do print betti res K", "M"),
        (Topic::Regularity, "regularity I", "I"),
        (Topic::Hilbert, "apply(5, j -> hilbertFunction(j, I))", "I"),
        (Topic::Cohomology, "rank HH^1(F(2))", "F(2)"),
        (Topic::Cohomology, "for j to 3 list for i to 2 list rank HH^i(F(j))", "F"),
        (Topic::Cohomology, "HH^1(F(>= 0))", "F"),
        (Topic::Cohomology, "cohomologyTable(F, -2, 2)", "F"),
        (Topic::Hodge, "hh^(1,1) Proj(S/I)", "I"),
    ] {
        let [found, expected] =
            [subject(last, ReadOptions::default().topic(topic)), subject("", ReadOptions::default().of(meant))]
                .map(|subject| subject.into_module(&Context::default()).unwrap());
        assert_eq!(found, expected, "{last}");
    }
}

#[test]
fn one_note_tells_of_the_other_objects() {
    let others = |last: &str| {
        let subject = subject(last, ReadOptions::default().topic(Topic::Betti));
        subject.notes().iter().filter(|note| note.contains("also asks")).cloned().collect::<Vec<_>>()
    };
    let notes = others("betti res I\nregularity(I + J)\nbetti res J");
    assert!(notes.len() == 1 && notes[0].contains("about S/J") && notes[0].contains("`I`, `I + J`"), "{notes:?}");
    assert!(others("regularity I\nbetti res I").is_empty());
}

#[test]
fn an_answer_that_the_subject_needs_is_computed() {
    for last in ["r = regularity J; S^{r}", "S^{rank HH^0 OO_(Proj S)(1) - 1}", "if pdim M == 2 then S^{3} else S^1"] {
        let [found, expected] =
            [last, "S^{3}"].map(|last| Input::read(format!("{TWO}{last}").as_bytes(), &ReadOptions::default()));
        assert_eq!(found.unwrap().module(), expected.unwrap().module(), "{last}");
    }
}

#[test]
fn the_ideal_of_a_weighted_projective_space_is_the_irrelevant_one() {
    assert_eq!(answers("Y = weightedProjectiveSpace {1, 1, 2}; ideal Y == ideal vars ring Y"), ["true"]);
}
