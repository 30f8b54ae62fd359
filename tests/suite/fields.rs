//! Whole tables over GF(q) and over fields from ark-ff.

#[path = "../../examples/ark_fields/fields.rs"]
mod definitions;

use definitions::{Curve25519, Gaussian, imaginary_unit};
use wtate::kernels::ArkField;
use wtate::{AnyField, Field, FiniteField, Input, Method, Module, Options, ReadOptions, Ring};

#[test]
fn the_elliptic_curve_over_a_255_bit_prime_field() {
    let curve =
        Ring::new(ArkField::<Curve25519>::new(), [1, 1, 2]).unwrap().quotient(["x_0^4 + x_1^4 + x_2^2"]).unwrap();
    let table = curve.cohomology_with(-2..=2, &Options::default().verify(true)).unwrap();
    assert_eq!([table.row(0), table.row(1)], [[0, 0, 1, 2, 4], [4, 2, 1, 0, 0]]);
}

/// The line x + iy = z + iw = 0 and its conjugate are skew. They are not defined over the prime field.
#[test]
fn two_conjugate_lines_over_a_quadratic_extension() {
    let field = ArkField::<Gaussian>::new();
    let ring = Ring::new(field, [1; 4]).unwrap();
    let form = |k: usize, i| ring.variable(k).unwrap().add(&ring.variable(k + 1).unwrap().scale(&i)).unwrap();
    let (i, minus_i) = (imaginary_unit(), field.neg(&imaginary_unit()));
    let products = [(0, 0), (0, 2), (2, 0), (2, 2)].map(|(a, b)| form(a, i).mul(&form(b, minus_i)).unwrap());
    let table = Module::cyclic(&ring, products.into())
        .unwrap()
        .cohomology_with(-3..=1, &Options::default().verify(true))
        .unwrap();
    assert_eq!([table.row(0), table.row(1)], [[0, 0, 0, 2, 4], [4, 2, 0, 0, 0]]);
}

/// The same lines, for a generator g in place of i. They are skew whatever g is, as long as it is not its own conjugate.
#[test]
fn two_conjugate_lines_over_galois_fields() {
    for name in ["GF(4)", "GF(3^5)", "GF(32003, 2)", "GF(2^31)", "GF(ZZ/7[a]/(a^2 + 1))"] {
        let Ok(AnyField::Galois(field)) = name.parse() else { panic!("{name}") };
        let (ring, p) = (Ring::new(field, [1; 4]).unwrap(), field.modulus());
        let product = |(k, l)| format!("(x_{k} + a*x_{})*(x_{l} + a^{p}*x_{})", k + 1, l + 1);
        let lines = ring.quotient([(0, 0), (0, 2), (2, 0), (2, 2)].map(product)).unwrap();
        for method in [Method::Tate, Method::Duality] {
            let table = lines.cohomology_with(-3..=1, &Options::default().method(method)).unwrap();
            assert_eq!([table.row(0), table.row(1)], [[0, 0, 0, 2, 4], [4, 2, 0, 0, 0]], "{name}");
        }
    }
}

#[test]
fn a_module_over_a_galois_field_is_written_and_read_back() {
    let fields = [
        FiniteField::with_order(125, "a"),
        FiniteField::with_order(9, "S"),
        FiniteField::with_polynomial(7, &[1, 0, 1], "x"),
    ];
    // The generator may share its name with a variable.
    for (field, names) in
        fields.into_iter().flat_map(|field| [["x_0", "x_1"], ["a", "b"]].map(|names| (field.clone().unwrap(), names)))
    {
        let ring = Ring::new(field, [1, 1]).unwrap().with_names(names).unwrap();
        let form =
            ring.from_terms([([2, 0], field.order() - 1), ([1, 1], field.element(&[0, 1])), ([0, 2], 1)]).unwrap();
        let module = Module::cyclic(&ring, vec![form]).unwrap();
        for text in [module.to_json().unwrap(), module.to_macaulay2().unwrap()] {
            assert_eq!(
                Input::read(text.as_bytes(), &ReadOptions::default()).unwrap().module(),
                &module.clone().into(),
                "{text}"
            );
        }
    }
}

#[test]
fn names_of_fields_are_read_or_refused() {
    let read =
        |name: &str| name.parse::<AnyField>().map(|field| field.to_string()).unwrap_or_else(|error| error.to_string());
    for (name, expected) in [
        ("gf 7", "ZZ/7"),
        ("GF(3, 2, Variable => w)", "GF(9,Variable=>w)"),
        ("GF(ZZ/3[t]/(-t^2 + 2*t - 2))", "GF(ZZ/3[t]/(t^2+t+2))"),
        ("ZZ/9", "not prime"),
        ("GF(2^64)", "limit"),
        ("GF(ZZ/3[t]/(t^2 + s))", "not a field"),
        ("toField(QQ[i]/(i^2 + 1))", "number fields"),
        ("QQ(sqrt 2)", "number fields"),
    ] {
        assert!(read(name).contains(expected), "{name}: {}", read(name));
    }
}

#[test]
fn a_generator_is_not_written_where_its_name_means_something_else() {
    for (name, in_json, in_a_script) in [("w", true, true), ("ideal", true, false), ("for", false, false)] {
        let field = FiniteField::with_order(9, name).unwrap();
        let ring = Ring::new(field, [1, 1]).unwrap();
        let line = ring.from_terms([([1, 0], 1), ([0, 1], field.pick(3))]).unwrap();
        let module = Module::cyclic(&ring, vec![line]).unwrap();
        for (text, is_written) in [(module.to_json(), in_json), (module.to_macaulay2(), in_a_script)] {
            let read = text.map(|text| Input::read(text.as_bytes(), &ReadOptions::default()).unwrap());
            assert_eq!(read.ok().map(|input| input.module().clone()), is_written.then(|| module.clone().into()));
        }
    }
}
