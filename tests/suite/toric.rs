//! Cohomology and Hodge numbers on products and fans, against closed forms, Macaulay2 1.26 and Batyrev's formula.

use fastrand::Rng;
use wtate::output::{Format, Render, Style};
use wtate::{
    Assumption, BoxTable, Context, Field, Grading, Hodge, Matrix, Method, Module, Options, Polynomial, PrimeField,
    QuotientRing, Rationals, Ring, Sheaf, Space, ToricVariety,
};

use crate::fans::{oda, surface};

fn field(p: u64) -> PrimeField {
    PrimeField::new(p).unwrap()
}

fn line_bundles<F: Field>(ring: &Ring<F>) -> Sheaf<F> {
    Sheaf::structure(&ring.into())
}

fn at<F: Field>(sheaf: &Sheaf<F>, twist: &[i64]) -> Vec<u64> {
    let table = sheaf.cohomology_box(&twist.iter().map(|&j| j..=j).collect::<Vec<_>>()).unwrap();
    column(&table, twist)
}

fn column(table: &BoxTable, twist: &[i64]) -> Vec<u64> {
    (0..table.rows().len()).map(|i| table.get(i, twist).unwrap().to_u64().unwrap()).collect()
}

fn space(weights: &[u32]) -> ToricVariety {
    ToricVariety::weighted_projective_space(weights).unwrap()
}

/// A form with random coefficients and the degree of Σ a_i D_i. Each monomial is there with the given chance.
fn form<F: Field>(variety: &ToricVariety, ring: &Ring<F>, a: &[i64], chance: f64, rng: &mut Rng) -> Polynomial<F> {
    const REACH: i64 = 7;
    let mut points = vec![a.to_vec()];
    for axis in 0..variety.dimension() {
        let moved =
            |point: &Vec<i64>, m: i64| point.iter().zip(variety.rays()).map(|(e, ray)| e + m * ray[axis]).collect();
        points = points.iter().flat_map(|point| (-REACH..=REACH).map(move |m| moved(point, m))).collect();
    }
    let monomials = points.iter().filter_map(|point| point.iter().map(|&e| u32::try_from(e).ok()).collect());
    let monomials: Vec<Vec<u32>> = monomials.filter(|_| rng.f64() < chance).collect();
    ring.from_terms(monomials.into_iter().map(|exponents| (exponents, ring.field().integer(rng.i64(1..1000))))).unwrap()
}

fn anticanonical(variety: &ToricVariety) -> Module<PrimeField> {
    let ring = variety.ring(field(32003)).unwrap();
    Module::cyclic(&ring, vec![form(variety, &ring, &vec![1; ring.variables()], 1.0, &mut Rng::with_seed(1))]).unwrap()
}

fn diagonal(hodge: &Hodge) -> Vec<u64> {
    (0..=hodge.dimension()).map(|p| hodge.get(p, p).to_u64().unwrap()).collect()
}

#[test]
fn line_bundles_on_a_hirzebruch_surface_come_from_their_push_forward_to_the_line() {
    let ring = ToricVariety::hirzebruch_surface(3).unwrap().ring(Rationals).unwrap();
    let table = line_bundles(&ring).cohomology_box(&[-8..=8, -5..=4]).unwrap();
    for twist in table.points() {
        // For y ≥ 0 that is the sum of the O(x + 3k) for k = 0..=y, and for y < 0 it is R^1, with y < k < 0.
        let (x, y) = (twist[0], twist[1]);
        let (q, range) = if y >= 0 { (0, 0..y + 1) } else { (1, y + 1..0) };
        let mut expected = vec![0; 3];
        range.map(|k| x + 3 * k + 1).for_each(|chi| expected[q + usize::from(chi < 0)] += chi.unsigned_abs());
        assert_eq!(column(&table, &twist), expected, "{twist:?}");
    }
    assert_eq!(at(&line_bundles(&ring), &[10_000, 9]), [10 * 10_001 + 3 * 45, 0, 0]);
}

#[test]
fn singular_and_non_projective_fans_have_the_line_bundles_of_macaulay2() {
    let singular = surface(&[[1, 0], [1, 2], [-1, 1], [-1, -2]]).unwrap();
    let sheaf = line_bundles(&singular.ring(Rationals).unwrap());
    let found = [[1, -3], [-7, 2], [-6, -4], [2, 3]].map(|twist| at(&sheaf, &twist));
    assert_eq!(found, [[0, 1, 0], [0, 2, 0], [0, 0, 3], [4, 0, 0]]);
    let (oda, sheaf) = (oda(), line_bundles(&oda().ring(field(2)).unwrap()));
    let divisors = [[1; 7], [-3, 0, 2, 1, -2, 0, 1], [-2, -2, -1, -3, -1, -4, -1], [0, 0, 0, -3, 2, 2, -1]];
    let found = divisors.map(|a| at(&sheaf, &oda.divisor(a.to_vec()).unwrap().degree().unwrap()));
    assert_eq!(found, [[23, 0, 0, 0], [0, 1, 1, 0], [0, 0, 4, 8], [0, 74, 0, 0]]);
}

#[test]
fn a_surface_with_many_rays_satisfies_serre_duality_and_has_its_picard_number() {
    let (context, mut rng) = (Context::default(), Rng::with_seed(0));
    let mut surface = space(&[1, 2, 3]);
    for _ in 0..13 {
        let cone = rng.choice(surface.cones()).unwrap().clone();
        surface = surface.blow_up(&cone, &context).unwrap();
    }
    let sheaf = line_bundles(&surface.ring(field(101)).unwrap());
    for _ in 0..4 {
        let divisor = surface.divisor((0..16).map(|_| rng.i64(-2..=2)).collect()).unwrap();
        let mut dual = at(&sheaf, &surface.canonical_divisor().sub(&divisor).unwrap().degree().unwrap());
        dual.reverse();
        assert_eq!(at(&sheaf, &divisor.degree().unwrap()), dual);
    }
    assert_eq!(diagonal(&sheaf.ring().to_module().hodge().unwrap()), [1, 14, 1]);
}

/// With `verify`, a product is computed again as a fan, and a fan again with other cochains.
#[test]
fn random_modules_have_the_same_cohomology_by_both_routes() {
    let line = space(&[1, 1]);
    let spaces = [
        line.product(&line).unwrap(),
        line.product(&space(&[1, 1, 2])).unwrap(),
        ToricVariety::hirzebruch_surface(2).unwrap(),
        surface(&[[1, 0], [1, 2], [-1, 1], [-1, -2]]).unwrap(),
        ToricVariety::kleinschmidt(3, &[1]).unwrap(),
    ];
    for seed in 0..10 {
        let (variety, mut rng) = (&spaces[seed % spaces.len()], Rng::with_seed(seed as u64));
        let ring = variety.ring(field([2, 3, 32003][seed % 3])).unwrap();
        let mut divisor = |most: i64| {
            (0..ring.variables()).map(|_| rng.i64(0..=most) * i64::from(rng.u8(..3) > 0)).collect::<Vec<_>>()
        };
        let (target, source) = (vec![divisor(0); 1 + seed % 2], [(); 3].map(|()| divisor(1)));
        let entry = |i: usize, j: usize| (i, j, form(variety, &ring, &source[j], 0.5, &mut rng));
        let (places, mut entry) = ((0..target.len()).flat_map(|i| (0..3).map(move |j| (i, j))), entry);
        let entries: Vec<_> = places.map(|(i, j)| entry(i, j)).collect();
        let degrees = |divisors: &[Vec<i64>]| -> Vec<Vec<i64>> {
            divisors.iter().map(|a| variety.divisor(a.clone()).unwrap().degree().unwrap()).collect()
        };
        let module = Module::cokernel(Matrix::multigraded(&ring, degrees(&target), degrees(&source), entries).unwrap());
        let table = module.cohomology_box_with(&[-2..=0, -1..=1], &Options::default().verify(true));
        assert!(table.is_ok(), "seed {seed}: {table:?}");
    }
}

#[test]
fn toric_varieties_have_the_hodge_numbers_of_their_fans() {
    let hodge =
        |variety: ToricVariety, p| Module::free(&variety.ring(field(p)).unwrap(), [0]).unwrap().hodge().unwrap();
    assert_eq!(diagonal(&hodge(oda(), 101)), [1, 4, 4, 1]);
    // In characteristic 2, Λ² is no summand of the tensor square.
    assert_eq!(diagonal(&hodge(ToricVariety::kleinschmidt(4, &[1, 2]).unwrap(), 2)), [1, 2, 3, 2, 1]);
    assert_eq!(hodge(space(&[1, 1]).product(&space(&[1, 2, 3])).unwrap(), 5).rows()[1], [0, 2, 0, 0]);
}

#[test]
fn threefolds_in_products_have_the_classes_that_no_factor_gives() {
    let hodge = |rows: &[&[u32]], options: &Options| {
        let ring = QuotientRing::of_configuration(field(32003), rows, 0, &Context::default()).unwrap();
        ring.to_module().hodge_with(options).unwrap()
    };
    let assuming = Options::default().assume(Assumption::Smooth).assume(Assumption::Intersection);
    let schoen = hodge(&[&[1, 1, 1], &[2, 3, 0], &[2, 0, 3]], &assuming);
    assert!(schoen.rows()[1] == [0, 19, 19, 0] && !schoen.is_proved() && schoen.assumed().len() == 2);
    let k3 = hodge(&[&[2, 1, 2], &[2, 1, 2]], &Options::default());
    assert!(k3.rows()[1] == [0, 20, 0] && k3.is_proved());
    // Two copies of a curve of genus 1.
    assert_eq!(hodge(&[&[1, 2, 0], &[2, 0, 3]], &Options::default().verify(true)).rows(), [[2, 2], [2, 2]]);
}

/// For reflexive polygons with a and b points on the boundary, Batyrev's formula gives the anticanonical threefold in
/// the product h^{1,1} = a + b − 4 and h^{2,1} = (13 − a)(13 − b) + 2a + 2b − 29.
#[test]
fn orbifold_hodge_numbers_of_toric_hypersurfaces_are_those_of_batyrev() {
    let polygons =
        [(space(&[1, 1, 2]), 4), (space(&[1, 2, 3]), 6), (surface(&[[1, 0], [0, 1], [-1, 1], [-1, -1]]).unwrap(), 5)];
    for [(first, a), (second, b)] in [[0, 1], [1, 2]].map(|pair| pair.map(|k| &polygons[k])) {
        let options = Options::default().assume(Assumption::Smooth);
        let hodge = anticanonical(&first.product(second).unwrap()).orbifold_hodge_with(&options).unwrap();
        assert_eq!(hodge.rows()[1], [0, a + b - 4, (13 - a) * (13 - b) + 2 * a + 2 * b - 29, 0]);
    }
    let k3 = anticanonical(&space(&[1, 1]).product(&polygons[2].0).unwrap());
    assert_eq!(k3.hodge().unwrap().rows()[1], [0, 18, 0]);
    assert_eq!(k3.orbifold_hodge_with(&Options::default().verify(true)).unwrap().rows()[1], [0, 20, 0]);
}

#[test]
fn a_subvariety_need_not_be_a_complete_intersection_or_of_one_dimension() {
    let ring = space(&[1, 1]).product(&space(&[1, 1, 1])).unwrap().ring(Rationals).unwrap();
    // The graph of the conic, and then a plane beside a point.
    let graph = ring.quotient(["x_0*x_3 - x_1*x_2", "x_0*x_4 - x_1*x_3", "x_2*x_4 - x_3^2"]).unwrap();
    assert_eq!(graph.hodge().unwrap().rows(), [[1, 0], [0, 1]]);
    assert_eq!(diagonal(&ring.quotient(["x_0*x_1", "x_0*x_2", "x_0*x_3"]).unwrap().hodge().unwrap()), [2, 1, 1]);
    let refusal = |equations: &[&str]| ring.quotient(equations).unwrap().hodge().unwrap_err().message().to_owned();
    assert!(refusal(&["x_0*x_2"]).contains("not quasi-smooth"));
    assert!(refusal(&["x_0*x_1", "x_0*x_2", "x_0*x_3^2"]).contains("not quasi-smooth"));
    assert!(refusal(&["x_0", "x_1"]).contains("empty") && refusal(&["x_2", "x_3", "x_4", "x_0"]).contains("empty"));
}

#[test]
fn what_has_no_meaning_on_a_toric_space_is_refused_by_name() {
    let refusal = |ring: &Ring<PrimeField>, twists: &[_], options: Options| {
        line_bundles(ring).cohomology_box_with(twists, &options).unwrap_err().message().to_owned()
    };
    let no_fan = Ring::graded(field(2), Grading::new([[1, 0], [1, 0], [1, 1], [0, 1]]).unwrap());
    assert!(refusal(&no_fan, &[], Options::default()).contains("has no fan"));
    let stack = space(&[1, 1]).product(&space(&[1, 2])).unwrap().ring(field(2)).unwrap();
    assert!(refusal(&stack, &[0..=1], Options::default()).contains("graded by ZZ^2"));
    assert!(refusal(&stack, &[0..=9999, 0..=9999], Options::default()).contains("limit"));
    assert!(refusal(&stack, &[], Options::default().method(Method::Tate)).contains("tate"));
    assert!(refusal(&stack, &[], Options::default().space(Space::Variety)).contains("variety"));
    assert!(Module::free(&stack, [0]).unwrap().hodge().unwrap_err().message().contains("characteristic 2"));
}

#[test]
fn a_box_is_written_in_every_format() {
    let ring = space(&[1, 1]).product(&space(&[1, 1])).unwrap().ring(Rationals).unwrap();
    let table = line_bundles(&ring).cohomology_box(&[-2..=1, 0..=1]).unwrap();
    let written = |format| table.render(format, &Style::default().subject("O")).unwrap();
    let text = "\
h^i(F(j)) for the sheaf F of O on P^1 x P^1 over QQ

h^0, j1: -2 -1 0 1
 j2 = 1:  .  . 2 4
      0:  .  . 1 2

h^1, j1: -2 -1 0 1
 j2 = 1:  2  . . .
      0:  1  . . .
";
    assert_eq!(written(Format::Text), text);
    assert!(
        written(Format::Csv).starts_with("twist1,twist2,h0,h1,h2,euler,proved,partial\n-2,0,0,1,0,-1,true,false\n")
    );
    let json: serde_json::Value = serde_json::from_str(&written(Format::Json)).unwrap();
    assert_eq!(json["twists"], serde_json::json!([[-2, 1], [0, 1]]));
    assert_eq!(json["h"][0], serde_json::json!([0, 0, 0, 0, 1, 2, 2, 4]));
    assert!(written(Format::Latex).contains("\\mathbf{P}^{1} \\times \\mathbf{P}^{1}"));
    assert!(written(Format::Macaulay2).contains("\"twists\" => {{-2, 1}, {0, 1}}"));
    assert!(written(Format::Svg).contains("<title>h(F(-2,1)) = (0, 2, 0)</title>"));
}

/// The expected output is that of Macaulay2 1.26.
#[test]
fn scripts_have_the_varieties_and_divisors_of_macaulay2() {
    let source = "\
X = hirzebruchSurface 2; D = 3*X_0 - 2*X_2 + X_3 - X_1
print D
print(degree D, support D, max X, orbits(X, 1), isNef(-toricDivisor X), rank classGroup X, variety ring X === X)
print ideal X
Y = toricProjectiveSpace 1 ** toricProjectiveSpace 1
print for i to 2 list rank HH^i(Y, OO(3*Y_0 - 2*Y_2 + toricDivisor Y))";
    let script = wtate::Script::new(source, &wtate::ReadOptions::default()).unwrap();
    let printed: Vec<String> =
        script.run(&Options::default()).unwrap().into_iter().map(|line| line.text().into()).collect();
    let expected = "3*X - X - 2*X + X 0 1 2 3 \
        ({3, 0}, {0, 1, 2, 3}, {{0, 1}, {0, 3}, {1, 2}, {2, 3}}, {{0}, {1}, {2}, {3}}, true, 2, true) \
        ideal (x x , x x , x x , x x ) 2 3 1 2 0 3 0 1 {0, 6, 0}";
    assert_eq!(printed.join(" ").split_whitespace().collect::<Vec<_>>().join(" "), expected);
}
