//! The language against Macaulay2, and scripts as people keep them.

use wtate::{AnyModule, Input, Module, PrimeField, ReadOptions};

pub fn read(script: &str) -> Input {
    Input::read(script.as_bytes(), &ReadOptions::default()).unwrap_or_else(|error| panic!("{script}\n{error}"))
}

/// Runs the same code on a module over either field.
macro_rules! with_module {
    ($input:expr, $module:ident => $body:expr) => {
        match $input.module() {
            wtate::AnyModule::Prime($module) => $body,
            wtate::AnyModule::Rational($module) => $body,
            _ => unreachable!(),
        }
    };
}
pub(crate) use with_module;

/// The Betti numbers as `index:degree:rank`.
pub fn betti(input: &Input) -> String {
    let betti = with_module!(input, module => module.betti()).unwrap();
    betti.entries().iter().map(|(i, degree, rank)| format!("{i}:{degree}:{rank}")).collect::<Vec<_>>().join(" ")
}

/// Each script of `tests/language`, with the Betti numbers that Macaulay2 1.26 finds for it.
pub fn scripts() -> impl Iterator<Item = (String, &'static str)> {
    let (scripts, answers) = (include_str!("../language/scripts.txt"), include_str!("../language/betti.txt"));
    assert_eq!(scripts.lines().count(), answers.lines().count());
    scripts.lines().map(|line| [include_str!("../language/preamble.m2"), line].concat()).zip(answers.lines())
}

const CURVE: &str = "S = QQ[x, y, z, Degrees => {1, 1, 2}]\nI = ideal(x^4 - y^4 + z^2)\n";

#[test]
fn scripts_mean_what_they_mean_in_macaulay2() {
    for (script, answer) in scripts() {
        assert_eq!(betti(&read(&script)), answer, "{script}");
    }
}

#[test]
fn a_sum_of_monomials_is_the_same_with_and_without_its_fast_path() {
    let ring = wtate::Ring::new(PrimeField::new(32003).unwrap(), [1, 2, 3]).unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    let coefficients = ["", "0*", "7*", "2/3*", "(5/4)*", "999999999999999999*", "12345678901234567890123*"];
    for _ in 0..300 {
        let (mut plain, mut bracketed) = (String::new(), String::new());
        for _ in 0..random.usize(1..24) {
            let (sign, coefficient) = (["+", "-", " +\n", "\t- "][random.usize(..4)], coefficients[random.usize(..7)]);
            let powers: Vec<String> = (0..random.usize(1..5))
                .map(|_| format!("x_{}{}", random.usize(..3), ["", "^0", "^2", "^70000", "^2^3"][random.usize(..5)]))
                .collect();
            plain += &format!("{sign}{coefficient}{}", powers.join("*"));
            bracketed += &format!("{sign}({coefficient}({}))", powers.join(")*("));
        }
        assert_eq!(ring.parse(&plain).unwrap(), ring.parse(&bracketed).unwrap(), "{plain}");
    }
}

#[test]
fn long_sums_and_products_need_no_deep_stack() {
    let (sum, product) = (vec!["(x)"; 50_000].join(" + "), vec!["y"; 20_000].join("*"));
    let found = read(&format!("S = QQ[x, y]\nideal({sum}, {product})"));
    assert_eq!(found.module(), read("S = QQ[x, y]\nideal(50000*x, y^20000)").module());
}

#[test]
fn questions_are_skipped_with_one_note_each() {
    let questions = [
        "betti res I",
        "dim Proj(S/I)",
        "HH^1(OO_(Proj S))",
        "print radical I",
        "<< \"degree: \" << degree I << endl",
        "for j from 0 to 3 do print rank HH^1(sheaf(S^1/I))(j)",
        "time regularity I",
        "assert(I == radical I)",
        "I == radical I",
        "B = betti res I",
        "H = HH^1(sheaf(S^1/I))",
        "apply(3, j -> rank HH^0(F(j)))",
        "res I // betti",
        "gens gb I",
    ];
    for question in questions {
        let input = read(&format!("restart\nneedsPackage \"BGG\"\n{CURVE}{question}\nend--\nnot read at all ("));
        assert_eq!((input.module(), input.subject()), (read(CURVE).module(), "S/I"), "{question}");
        assert!(matches!(input.notes(), [note] if note.starts_with("<input>:5: skipped")), "{:?}", input.notes());
    }
}

#[test]
fn an_assignment_inside_a_question_still_happens() {
    let square = read(&format!("{CURVE}I^2"));
    for rest in ["betti res(I = I^2); I", "grow = () -> (I = I^2); print grow(); I", "I^2; res oo; coker oo.dd_1"] {
        assert_eq!(read(&format!("{CURVE}{rest}")).module(), square.module(), "{rest}");
    }
}

#[test]
fn the_subject_is_the_last_one_unless_it_is_named() {
    let script = format!("{CURVE}M = S^{{2}}\nF = sheaf M\nR = S/I\nX = Proj R\nn = 3");
    assert_eq!(read(&script).subject(), "the coordinate ring of X");
    let of = |name| Input::read(script.as_bytes(), &ReadOptions::default().of(name));
    let subjects = ["I", "M", "F", "R"].map(|name| of(name).unwrap().subject().to_owned());
    assert_eq!(subjects, ["S/I", "the module M", "the module behind F", "the ring R"]);
    assert_eq!(of("J").unwrap_err().help(), Some("it defines: F, I, M, R, S, X"));
    assert!(of("n").unwrap_err().message().contains("an integer"));
}

#[test]
fn another_field_reads_the_numbers_of_the_source_again() {
    let over = |field: &str, script: &str| {
        Input::read(script.as_bytes(), &ReadOptions::default().field(field.parse().unwrap())).map(|input| betti(&input))
    };
    let script = "S = ZZ/7[x, y]; ideal(x + y, x + 78*y)";
    assert_eq!(betti(&read(script)), "0:0:1 1:1:1");
    assert_eq!(over("QQ", script).unwrap(), "0:0:1 1:1:2 2:2:1");
    assert_eq!(over("ZZ/11", script).unwrap(), "0:0:1 1:1:1");
    assert!(over("3", "S = QQ[x, y]; ideal(x/3 + y)").unwrap_err().message().contains("not invertible"));
}

#[test]
fn random_follows_its_seed() {
    let seeded = |seed, start: &str| {
        let script = format!("{start}S = ZZ/32003[x, y, z]; ideal random(3, S)");
        Input::read(script.as_bytes(), &ReadOptions::default().seed(seed)).unwrap().module().clone()
    };
    assert_eq!(seeded(1, ""), seeded(1, ""));
    assert_ne!(seeded(1, ""), seeded(2, ""));
    assert_eq!(seeded(1, "setRandomSeed 2; "), seeded(2, ""));
    assert_eq!(seeded(1, "setRandomSeed \"a\"; "), seeded(2, "setRandomSeed \"a\"; "));
}

#[test]
fn files_as_people_save_and_paste_them_read_alike() {
    let commented = format!("-- Kähler\n{CURVE}");
    let transcript = "Macaulay2, version 1.26\nwith packages: Complexes, Elimination\n\n\
        i1 : S = QQ[x, y, z, Degrees => {1, 1, 2}]\n\no1 = S\n\no1 : PolynomialRing\n\n\
        i2 : x^4 - y^4 +\n     z^2\n\n      4    4    2\no2 = x  - y  + z\n\no2 : S\n\n\
        i3 : print o2\n 4    4    2\nx  - y  + z\n\n\
        i4 : I = ideal o2;\n\no4 : Ideal of S\n\ni5 : betti res oo\n\n            0 1\no5 = total: 1 1\n\ni6 : ";
    let files: [Vec<u8>; 11] = [
        transcript.replace("i4 : I", "\x1b[1;32mi4 : \x1b[0m\x1b[?2004hI").into(),
        format!("```m2\n{CURVE}```").into(),
        format!("\u{feff}{commented}").into(),
        [0xfeff].into_iter().chain(commented.encode_utf16()).flat_map(u16::to_le_bytes).collect(),
        commented.chars().map(|c| c as u8).collect(),
        commented.replace('\n', "\r\n").into(),
        commented.replace('\n', "\r").into(),
        commented.trim_end().replace(' ', "\t").into(),
        CURVE.replace('-', "−").replace(' ', "\u{a0}").into(),
        "S = QQ[x, y, z, Degrees => {1, 1, 2}]\nI = ideal“x4−y4+z2”".into(),
        transcript.into(),
    ];
    for file in files {
        assert_eq!(Input::read(&file, &ReadOptions::default()).unwrap().module(), read(CURVE).module());
    }
}

#[test]
fn a_quotient_of_ideals_is_not_a_prompt() {
    assert_eq!(betti(&read("S = QQ[x, y]\ni1 = ideal(x^3*y)\ni2 = ideal y\ni1 : i2")), "0:0:1 1:3:1");
}

#[test]
fn every_module_is_read_back_from_both_written_forms() {
    let awkward = [
        "S = QQ[S, M, I']; ideal(2/3*S - M, 1_(ring M))",
        "S = QQ[x]; coker map(S^{1}, S^{5, 7}, 0)",
        "S = QQ[x]; coker map(S^0, S^{5}, 0)",
        "S = ZZ/2[x_(-1,0), y]; coker(y * id_(S^60))",
    ];
    for script in scripts().map(|(script, _)| script).chain(awkward.map(String::from)) {
        let module = read(&script).module().clone();
        for text in [module.to_json().unwrap(), module.to_macaulay2().unwrap()] {
            assert_eq!(*read(&text).module(), module, "{script}\n{text}");
        }
    }
    let ring = wtate::Ring::new(PrimeField::new(5).unwrap(), [1, 2]).unwrap();
    let renamed = Module::free(&ring.with_names(["ideal", "x"]).unwrap(), [3]).unwrap().to_macaulay2().unwrap();
    assert_eq!(*read(&renamed).module(), AnyModule::Prime(Module::free(&ring, [3]).unwrap()));
}

#[test]
fn json_has_several_forms_of_one_module() {
    let start = r#""version": 1, "field": "QQ", "weights": [1, 1, 2.0], "variables": ["x", "y", "z"]"#;
    for body in [
        r#""ideal": ["x^4 − y^4 + z^2"]"#,
        r#""ideal": [[[1, [4, 0, 0]], ["-2/2", [0, 4, 0]], [1, [0, 0, 2]]],], /* é */ "comment": "// a" // b"#,
        r#""generators": [0], "relations": [["x^4 - y^4 + z^2"]]"#,
        r#""Generators": [0], "relations": [{"entries": [[0, "x^4"], [0, "z^2 - y^4"]]}]"#,
    ] {
        assert_eq!(read(&format!("// a curve\n{{{start}, {body}\n}}")).module(), read(CURVE).module(), "{body}");
    }
}

#[test]
fn json_numbers_are_read_digit_for_digit() {
    let long = "7".repeat(500);
    for (written, meant) in [
        ("100000000000000000001", "10^20 + 1"),
        ("-1e400", "-10^400"),
        ("9007199254740993.0", "2^53 + 1"),
        (&long, &long),
    ] {
        let json = format!(r#"{{"version": 1, "field": 0, "weights": [10e-1], "ideal": [[[{written}, [1]]]]}}"#);
        assert_eq!(read(&json).module(), read(&format!("QQ[x_0]; ideal(({meant})*x_0)")).module(), "{written}");
    }
}

#[test]
fn version_1_of_the_json_format_keeps_opening() {
    let script = "S = ZZ/32003[x, y, z, Degrees => {1, 1, 2}]
        coker map(S^{0, 1}, S^{-1, -1, -2, -5}, {{x, 0, z, 0}, {z - y^2/2, 3*x*y + 2/3*z, 3*y*z, 0}})";
    let [stored, written] = [&include_bytes!("../stored/module-1.json")[..], script.as_bytes()]
        .map(|bytes| Input::read(bytes, &ReadOptions::default()).unwrap());
    assert_eq!(stored.module(), written.module());
}
