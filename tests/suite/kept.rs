//! What a module keeps: a second question repeats no work, and no result serves other options or another module.

use std::sync::{Arc, Mutex};

use wtate::{
    Assumption, Context, Field, Homomorphism, Ideal, Method, Module, Options, PrimeField, QuotientRing, Rationals,
    Ring, Sheaf, Subquotient,
};

/// A curve of genus 0 and degree 4 in P^3 that is not Cohen–Macaulay, with no binomial equations.
fn quartic<F: Field>(field: F) -> Ideal<F> {
    let equations =
        ["(x_0+x_1)*x_3 - x_1*x_2", "x_1^3 - (x_0+x_1)^2*x_2", "x_2^3 - x_1*x_3^2", "(x_0+x_1)*x_2^2 - x_1^2*x_3"];
    Ring::new(field, [1; 4]).unwrap().ideal(equations).unwrap()
}

fn prime() -> PrimeField {
    PrimeField::new(32003).unwrap()
}

/// How many of the notes of a run start with some words.
fn count(words: &str, run: impl FnOnce(Options)) -> usize {
    let notes = Arc::new(Mutex::new(Vec::new()));
    let heard = notes.clone();
    run(Options::default()
        .context(Context::default().with_notes(move |note| heard.lock().unwrap().push(note.to_owned()))));
    notes.lock().unwrap().iter().filter(|note| note.starts_with(words)).count()
}

#[test]
fn all_questions_share_one_groebner_basis() {
    let module = quartic(prime()).quotient_ring().unwrap().to_module();
    let bases = count("Gröbner basis:", |options| {
        module.cohomology_with(0..=2, &options).unwrap();
        module.cohomology_with(-5..=2, &options.clone().method(Method::Tate)).unwrap();
        module.betti_with(&options).unwrap();
        module.hilbert_series_with(&options).unwrap();
    });
    assert_eq!(bases, 1);
}

#[test]
fn a_lower_window_reuses_the_resolution() {
    let module = quartic(prime()).quotient_ring().unwrap().to_module();
    let resolutions = count("Schreyer resolution:", |options| {
        let options = options.method(Method::Duality);
        assert_eq!(module.cohomology_with(0..=1, &options).unwrap().row(0), [1, 5]);
        // h^1(O(j)) = −4j − 1 on a rational quartic.
        assert_eq!(module.cohomology_with(-3..=-1, &options).unwrap().row(1), [11, 7, 3]);
    });
    assert_eq!(resolutions, 1);
}

#[test]
fn a_second_question_does_no_work_unless_it_verifies() {
    let ideal = quartic(Rationals);
    let ask = |options: Options| {
        assert_eq!(ideal.cohomology_with(0..=1, &options).unwrap().row(0), [1, 5]);
        assert_eq!(*ideal.betti_with(&options).unwrap().get(2, 4), 4);
    };
    assert!(count("", ask) > 0);
    assert_eq!(count("", ask), 0);
    assert!(count("Gröbner basis:", |options| ask(options.verify(true))) >= 2);
}

#[test]
fn a_probable_or_assumed_result_is_never_given_as_a_proved_one() {
    let module = quartic(Rationals).quotient_ring().unwrap().to_module();
    let probable = Options::default().probable(true);
    assert!(!module.cohomology_with(0..=1, &probable).unwrap().is_proved());
    assert!(!module.betti_with(&probable).unwrap().is_proved());
    assert!(module.cohomology(0..=1).unwrap().is_proved() && module.betti().unwrap().is_proved());

    let cone = Ring::new(Rationals, [1; 4]).unwrap().quotient(["x_0*x_1 - x_2^2"]).unwrap();
    assert!(cone.hodge_with(&Options::default().assume(Assumption::Smooth)).is_ok());
    assert!(cone.hodge().is_err());
}

#[test]
fn a_sheaf_that_is_built_again_is_known_and_a_different_one_is_not() {
    let (ring, context) = (QuotientRing::from(&Ring::new(prime(), [1; 4]).unwrap()), Context::default());
    let sections = |p: usize, options: &Options| {
        let power = Sheaf::tangent(&ring, &context).unwrap().exterior_power(p, &context).unwrap();
        power.cohomology_with(0..=0, options).unwrap().row(0)[0].clone()
    };
    // By Bott's formula, as Λ^p T = Ω^(3−p)(4).
    assert!(count("", |options| assert_eq!(sections(2, &options), 45)) > 0);
    assert_eq!(count("", |options| assert_eq!(sections(2, &options), 45)), 0);
    assert_eq!(sections(3, &Options::default()), 35);
}

#[test]
fn modules_that_come_and_go_on_one_ring_keep_their_own_series() {
    let ambient = Ring::new(prime(), [1, 1]).unwrap();
    let (ring, context) = (QuotientRing::from(&ambient), Context::default());
    for n in (1..12).chain((1..12).rev()) {
        let row = ambient.ideal([format!("x_0^{n}"), "x_1".to_owned()]).unwrap().generators().clone();
        let module = Homomorphism::free(&ring, row).unwrap().cokernel(&context).unwrap();
        assert_eq!(module.hilbert_series().unwrap().degree().to_integer(), n.into());
    }
}

#[test]
fn each_kind_of_subject_answers_by_the_same_names() {
    let ideal = quartic(prime());
    let ring = ideal.quotient_ring().unwrap();
    let module = Module::cokernel(ideal.generators().clone());
    let (free, sheaf) = (Subquotient::free(&ring, [0]).unwrap(), Sheaf::structure(&ring));
    macro_rules! check {
        ($($subject:ident),*) => {$(
            assert_eq!($subject.cohomology(-1..=1).unwrap().row(0), [0, 1, 5]);
            assert_eq!(*$subject.betti().unwrap().get(1, 3), 3);
            assert_eq!($subject.regularity().unwrap(), Some(2));
            assert_eq!($subject.hilbert_series().unwrap().degree().to_integer(), 4.into());
            assert_eq!($subject.dimension(&Context::default()).unwrap(), Some(2));
            assert_eq!($subject.hodge().unwrap().rows(), [[1, 0], [0, 1]]);
            assert_eq!($subject.tate_resolution(0..=1).unwrap().summands().len(), 2);
        )*};
    }
    check!(module, ideal, ring, free, sheaf);
}
