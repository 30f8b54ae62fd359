//! Betti numbers by Koszul ranks, against Schreyer's route and against published tables.

use std::sync::{Arc, Mutex};

use fastrand::Rng;
use wtate::{
    AnyModule, Betti, Context, Corner, Field, Input, Module, Options, PrimeField, ReadOptions, Reduction, Route,
};

use crate::random::{self, for_modules};

fn by(route: Route) -> Options {
    Options::default().route(route)
}

fn read(source: &str) -> AnyModule {
    Input::read(source.as_bytes(), &ReadOptions::default()).unwrap().module().clone()
}

fn modular(source: &str) -> Module<PrimeField> {
    let AnyModule::Prime(module) = read(source) else { panic!("{source}") };
    module
}

/// The toric surface whose coordinates are the given lattice points.
pub fn toric(field: &str, points: &[(i64, i64)]) -> String {
    let monomials: Vec<String> = points.iter().map(|(i, j)| format!("a^{i}*b^{j}*c^{}", 12 - i - j)).collect();
    format!("T = {field}[a,b,c]; S = {field}[x_1..x_{}]; ker map(T, S, {{{}}})", points.len(), monomials.join(","))
}

pub fn triangle(side: i64) -> Vec<(i64, i64)> {
    (0..=side).flat_map(|i| (0..=side - i).map(move |j| (i, j))).collect()
}

/// The K3 carpet on the scroll S(a, b).
pub fn carpet(field: &str, a: usize, b: usize) -> String {
    format!(
        "S = {field}[x_0..x_{a}, y_0..y_{b}]
        scroll = (z, n) -> minors(2, matrix{{z_{{0..n-1}}, z_{{1..n}}}})
        mixed = flatten for i to {a}-2 list for j to {b}-2 list x_(i+2)*y_j - 2*x_(i+1)*y_(j+1) + x_i*y_(j+2)
        scroll(toList(x_0..x_{a}), {a}) + scroll(toList(y_0..y_{b}), {b}) + ideal mixed"
    )
}

/// The nonzero entries of a row.
fn row(betti: &Betti, row: i64) -> Vec<u64> {
    betti
        .entries()
        .iter()
        .filter(|entry| entry.1 - entry.0 as i64 == row)
        .map(|entry| entry.2.to_u64().unwrap())
        .collect()
}

fn routes_agree<F: Field>(module: &Module<F>, name: &str) -> Betti {
    let expected = module.betti_with(&by(Route::Schreyer)).unwrap();
    assert_eq!(module.betti_with(&by(Route::Koszul)).unwrap(), expected, "{name}");
    expected
}

#[test]
fn the_routes_agree_on_random_modules() {
    let reductions = [Reduction::FewerVariables, Reduction::CohenMacaulay, Reduction::FinerGrading];
    for_modules(200, |module, seed| {
        let (expected, less) = (routes_agree(module, &format!("seed {seed}")), reductions[seed as usize % 3]);
        assert_eq!(module.betti_with(&by(Route::Koszul).without(less)).unwrap(), expected, "seed {seed}");

        let fine = module.finely_graded(&Context::default()).unwrap();
        assert_eq!(
            routes_agree(&fine, &format!("seed {seed}, finely graded")).entries(),
            expected.entries(),
            "seed {seed}"
        );

        let corner = Corner::default().length(seed as usize % 3).rows(1 + seed as i64 % 4);
        let [schreyer, koszul] =
            [Route::Schreyer, Route::Koszul].map(|route| module.betti_in(corner, &by(route)).unwrap());
        assert_eq!(schreyer, koszul, "seed {seed}, {corner:?}");
    });
}

/// Boxes with a few points left out: symmetric or not, normal or not, and with up to four corners to cut by.
#[test]
fn the_routes_agree_on_toric_surfaces() {
    for seed in 0..random::cases(24) {
        let mut random = Rng::with_seed(seed);
        let (width, height) = random.choice([(2, 2), (1, 4), (2, 3)]).unwrap();
        let mut points: Vec<(i64, i64)> = (0..=width).flat_map(|i| (0..=height).map(move |j| (i, j))).collect();
        random.shuffle(&mut points);
        points.truncate(points.len().min(10 + random.usize(..2)) - random.usize(..2));
        let source = toric(random.choice(["ZZ/2", "ZZ/3", "ZZ/32003"]).unwrap(), &points);
        routes_agree(&modular(&source).finely_graded(&Context::default()).unwrap(), &source);
    }
}

/// Green's conjecture fails for these carpets in small characteristic (Eisenbud and Schreyer, "Equations and syzygies of K3
/// carpets and union of scrolls").
#[test]
fn carpets_have_more_syzygies_in_small_characteristic() {
    for (a, b, p) in [(3, 3, 2), (4, 4, 2), (4, 4, 3), (5, 4, 3)] {
        let [special, general] =
            [p, 32003].map(|p| routes_agree(&modular(&carpet(&format!("ZZ/{p}"), a, b)), "carpet"));
        assert_eq!(*general.get(b - 1, b as i64 + 1), 0);
        assert_ne!(special.entries(), general.entries(), "{a}, {b} modulo {p}");
    }
}

/// The table is Macaulay2's.
#[test]
fn the_fourth_veronese_surface_is_proved_over_the_rationals() {
    let betti = read(&toric("QQ", &triangle(4))).betti_with(&by(Route::Koszul)).unwrap();
    assert_eq!(row(&betti, 1), [75, 536, 1947, 4488, 7095, 7920, 6237, 3344, 1089, 120]);
    assert_eq!(row(&betti, 2), [55, 24, 3]);
    assert!(betti.is_proved());
}

/// These are unions of two scrolls. The second gains syzygies modulo 32749, the first prime that is tried.
#[test]
fn an_unlucky_prime_is_found_out() {
    for factor in [1, 32749] {
        let source = carpet("QQ", 3, 3).replace("- 2*x", &format!("- {factor}*x"));
        let [schreyer, koszul] =
            [Route::Schreyer, Route::Koszul].map(|route| read(&source).betti_with(&by(route)).unwrap());
        assert_eq!(schreyer, koszul);
        assert!(koszul.is_proved() && *koszul.get(3, 4) == 0, "{koszul}");
    }
}

/// The resolution of these points has huge coefficients, and the Koszul blocks do not.
#[test]
fn points_in_a_product_are_proved_over_the_rationals() {
    let source = "S = QQ[x_0,x_1,y_0,y_1,z_0..z_2, Degrees => {2:{1,0,0}, 2:{0,1,0}, 3:{0,0,1}}]
        intersect apply(5, p -> ideal apply({x_0, y_0, z_0, z_0}, v -> random(degree v, S)))";
    let [proved, probable] = [false, true].map(|probable| by(Route::Auto).probable(probable).seed(1));
    let [proved, probable] = [proved, probable].map(|options| read(source).betti_with(&options).unwrap());
    assert!(proved.is_proved() && proved.multigraded() == probable.multigraded());
}

fn largest_orbit(module: &Module<PrimeField>) -> usize {
    let plan = module.betti_plan(Corner::default(), &Options::default()).unwrap();
    plan.blocks().iter().map(|block| block.orbit).max().unwrap()
}

#[test]
fn a_symmetry_of_the_degrees_counts_only_if_it_keeps_the_relations() {
    assert_eq!(largest_orbit(&modular(&toric("ZZ/101", &triangle(4)))), 6);
    // Reversing both curves keeps the degrees of the relations, but not these coefficients.
    let (even, uneven) = (carpet("ZZ/101", 4, 4), carpet("ZZ/101", 4, 4).replace("+ x_i*y", "+ 5*x_i*y"));
    let [even, uneven] = [even, uneven].map(|source| modular(&source));
    assert_eq!((largest_orbit(&even), largest_orbit(&uneven)), (4, 2));
    routes_agree(&uneven.finely_graded(&Context::default()).unwrap(), "uneven");
}

/// General points with no symmetry, in coordinates in which no variable is regular.
#[test]
fn a_general_form_cuts_where_no_variable_does() {
    let source = "S = ZZ/32003[x_0..x_5]
        coordinate = i -> ideal delete(x_i, gens S)
        intersect(apply(6, coordinate) | apply(5, i -> ideal random(S^1, S^{5:-1})))";
    let module = modular(source);
    let plan = module.betti_plan(Corner::default(), &Options::default()).unwrap();
    assert!(plan.to_string().contains("regular sequence:       1"), "{plan}");
    routes_agree(&module, source);
}

#[test]
fn a_corner_ranks_only_its_own_blocks() {
    let module = modular(&toric("ZZ/32003", &triangle(4)));
    let plan = module.betti_plan(Corner::default().length(2), &Options::default()).unwrap();
    assert!(plan.blocks().iter().filter(|block| block.is_expected).all(|block| block.column <= 3), "{plan}");
    assert_eq!(row(&module.betti_in(Corner::default().length(2), &by(Route::Koszul)).unwrap(), 1), [75, 536]);
}

#[test]
fn progress_counts_the_blocks_up_to_all_of_them() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let listener = seen.clone();
    let context = Context::default()
        .with_progress(move |progress| listener.lock().unwrap().extend(progress.blocks.zip(progress.time_left)));
    modular(&carpet("ZZ/32003", 5, 5)).betti_with(&by(Route::Koszul).context(context)).unwrap();
    let seen = seen.lock().unwrap();
    let ((done, all), left) = seen[seen.len() - 1];
    assert!(done == all && done > 10 && left.as_millis() == 0 && seen.is_sorted_by_key(|step| step.0.0), "{seen:?}");
}

#[test]
fn too_many_variables_are_refused_by_name_and_left_to_schreyer() {
    let module =
        modular("S = ZZ/101[x_0..x_69]; ideal(product(0..34, i -> x_i) * x_0, product(35..69, i -> x_i) * x_0)");
    let refusal = module.betti_with(&by(Route::Koszul)).unwrap_err();
    assert!(refusal.message().contains("the variables of a Koszul complex"), "{refusal}");
    assert_eq!(*module.betti_with(&Options::default().verify(true)).unwrap().get(2, 71), 1);
}
