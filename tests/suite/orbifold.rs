//! Orbifold Hodge numbers, against Vafa's formula, crepant resolutions and each other's routes.

use num_rational::Ratio;
use wtate::{AnyModule, Hodge, Input, Module, Options, PrimeField, ReadOptions, Reduction};

fn read(script: &str) -> Module<PrimeField> {
    match Input::read(script.as_bytes(), &ReadOptions::default()).unwrap().module() {
        AnyModule::Prime(module) => module.clone(),
        _ => panic!("the field is not finite"),
    }
}

fn general(weights: &[i64], degrees: &[i64]) -> Module<PrimeField> {
    let list = |items: Vec<String>| items.join(", ");
    let (last, weights) = (weights.len() - 1, list(weights.iter().map(i64::to_string).collect()));
    let forms = list(degrees.iter().map(|degree| format!("random({degree}, S)")).collect());
    read(&format!("S = ZZ/32003[x_0..x_{last}, Degrees => {{{weights}}}]; ideal({forms})"))
}

fn euler_number(hodge: &Hodge) -> i64 {
    let signed =
        |p: usize, q: usize| hodge.get(p, q).to_u64().unwrap() as i64 * if (p + q).is_multiple_of(2) { 1 } else { -1 };
    (0..=hodge.dimension()).flat_map(|p| (0..=hodge.dimension()).map(move |q| signed(p, q))).sum()
}

/// Vafa's formula: (1/d) Σ_{k, l} Π (1 − d/a), over the weights a for which d divides both k·a and l·a.
fn vafa(weights: &[i64]) -> Ratio<i64> {
    let d: i64 = weights.iter().sum();
    let term = |k: i64, l: i64| {
        let fixed = weights.iter().filter(|&&a| k * a % d == 0 && l * a % d == 0);
        fixed.map(|&a| Ratio::new(a - d, a)).product::<Ratio<i64>>()
    };
    (0..d).flat_map(|k| (0..d).map(move |l| term(k, l))).sum::<Ratio<i64>>() / d
}

#[test]
fn calabi_yau_hypersurfaces_have_the_euler_number_of_vafa() {
    // The first has the point of weight 3 on it, and the second the whole line of weight 2.
    let threefolds = [[1, 1, 1, 1, 3], [1, 1, 1, 2, 2], [1, 2, 2, 3, 4], [1, 2, 3, 3, 9], [3, 4, 5, 6, 6]];
    for weights in threefolds {
        let hodge = general(&weights, &[weights.iter().sum()]).orbifold_hodge().unwrap();
        assert_eq!(Ratio::from(euler_number(&hodge)), vafa(&weights), "{weights:?}");
        assert_eq!((hodge.get(1, 2), hodge.get(1, 1)), (hodge.get(2, 1), hodge.get(2, 2)));
    }
}

#[test]
fn the_numbers_are_those_of_a_crepant_resolution() {
    // Two threefolds of Candelas, de la Ossa, Font, Katz and Morrison.
    assert_eq!(general(&[1, 1, 2, 2, 6], &[12]).orbifold_hodge().unwrap().rows()[1], [0, 2, 128, 0]);
    assert_eq!(general(&[1, 1, 1, 6, 9], &[18]).orbifold_hodge().unwrap().rows()[1], [0, 2, 272, 0]);
    let surfaces: [(&[i64], &[i64]); 4] =
        [(&[1, 6, 14, 21], &[42]), (&[1, 1, 1, 2], &[5]), (&[3, 4, 5, 6], &[18]), (&[1, 1, 2, 2, 2], &[4, 4])];
    for (weights, degrees) in surfaces {
        let k3 = general(weights, degrees);
        assert!(k3.hodge().unwrap().has_stabilisers());
        for options in [Options::default().verify(true), Options::default().without(Reduction::Lefschetz)] {
            assert_eq!(k3.orbifold_hodge_with(&options).unwrap().rows()[1], [0, 20, 0], "{weights:?}");
        }
    }
    // The stacky point of P(1, 1, 1, 3) is not on the double plane.
    assert!(!general(&[1, 1, 1, 3], &[6]).hodge().unwrap().has_stabilisers());
}

#[test]
fn one_element_may_have_another_age_on_each_component() {
    // P(1, 1, 1, 3), which a P^1-bundle over P^2 resolves, beside a point with the same stabiliser.
    let union = read("S = ZZ/101[a..e, Degrees => {1, 1, 1, 3, 3}]; intersect(ideal e, ideal(a, b, c, d))");
    let hodge = union.orbifold_hodge().unwrap();
    assert_eq!([0, 1, 2, 3].map(|p| hodge.get(p, p).to_u64().unwrap()), [1 + 3, 2, 2, 1]);
}

#[test]
fn fractional_ages_and_wild_stabilisers_are_refused() {
    let error = read("ZZ/101[x, y, z, Degrees => {1, 1, 3}]").orbifold_hodge().unwrap_err();
    assert!(error.message().contains("where x = y = 0, a stabiliser of order 3 has the age 2/3"), "{error}");
    let error = read("ZZ/2[x, y, z, Degrees => {1, 1, 2}]").orbifold_hodge().unwrap_err();
    assert!(error.message().contains("characteristic 2"), "{error}");
}
