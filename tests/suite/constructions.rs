//! Constructions against their definitions, against closed forms, and over Q against exact elimination.

use fastrand::Rng;
use wtate::{
    AnyModule, Context, Field, Ideal, Input, Matrix, Module, Options, Polynomial, PrimeField, QuotientRing, Rationals,
    ReadOptions, Reduction, Ring, RingMap, Sheaf,
};

use crate::random;

fn ideal<F: Field>(ring: &Ring<F>, count: usize, random: &mut Rng) -> Ideal<F> {
    let terms = random.choice([1, 2, 3, 30]).unwrap();
    let forms = (0..count).map(|_| random::form(ring, random.i64(1..=3), terms, random)).collect();
    Ideal::new(&ring.into(), forms).unwrap()
}

/// The dimension of the part of degree d of an ideal, as the rank of all multiples of its generators.
fn dimension<F: Field>(ideal: &Ideal<F>, degree: i64) -> usize {
    let (ring, context) = (ideal.ring().ambient(), Context::default());
    let pieces = Module::free(ring, [0]).unwrap().pieces(&context).unwrap();
    let columns = pieces.basis(degree, &context).unwrap();
    let mut matrix = wtate::kernels::SparseMatrix::new(ring.field().clone(), columns.len());
    for (_, j, generator) in ideal.generators().entries() {
        for (_, factor) in pieces.basis(degree - ideal.generators().source()[j], &context).unwrap() {
            let multiple = generator.mul(&ring.from_terms([(factor, ring.field().one())]).unwrap()).unwrap();
            let place = |exponents: &[u32]| columns.iter().position(|column| column.1 == exponents).unwrap() as u32;
            matrix.push_row(multiple.terms().map(|(exponents, value)| (place(exponents), value.clone())));
        }
    }
    matrix.rank(&context).unwrap()
}

/// Each result is pinned down by an inclusion and by dimensions that need no Gröbner basis.
fn check_lattice<F: Field>(ring: &Ring<F>, random: &mut Rng, seed: u64) {
    let context = &Context::default();
    let (a, b) = (ideal(ring, random.usize(1..=3), random), ideal(ring, random.usize(1..=2), random));
    let (meet, sum) = (a.intersect(&b, context).unwrap(), a.sum(&b).unwrap());
    assert!(a.contains(&meet, context).unwrap() && b.contains(&meet, context).unwrap(), "seed {seed}");
    for d in 0..=7 {
        assert_eq!(dimension(&meet, d) + dimension(&sum, d), dimension(&a, d) + dimension(&b, d), "seed {seed}");
    }
    assert_eq!(meet.generators().source(), meet.generators().minimal_generators(context).unwrap().source());

    // (A : f)·f is the intersection with (f), and a colon by an ideal is the intersection of such.
    let mut colons = Vec::new();
    for (_, _, f) in b.generators().entries() {
        let principal = Ideal::new(a.ring(), vec![f]).unwrap();
        colons.push(a.colon(&principal, context).unwrap());
        let product = colons[colons.len() - 1].product(&principal, context).unwrap();
        assert!(product.equals(&a.intersect(&principal, context).unwrap(), context).unwrap(), "seed {seed}");
    }
    let colon = Ideal::intersect_all(a.ring(), &colons, context).unwrap();
    assert!(a.colon(&b, context).unwrap().equals(&colon, context).unwrap(), "seed {seed}");
    let killers = b.module().quotient(&a.module(), context).unwrap().annihilator(context).unwrap();
    assert!(killers.equals(&colon, context).unwrap(), "seed {seed}");

    let variable = Ideal::new(a.ring(), vec![ring.variable(0).unwrap()]).unwrap();
    let irrelevant = Ideal::irrelevant(a.ring()).unwrap();
    let fat = meet.product(&irrelevant, context).unwrap();
    for by in [irrelevant, variable, b] {
        let mut stable = fat.clone();
        while let Some(next) =
            Some(stable.colon(&by, context).unwrap()).filter(|next| !stable.contains(next, context).unwrap())
        {
            stable = next;
        }
        assert!(fat.saturate_by(&by, context).unwrap().equals(&stable, context).unwrap(), "seed {seed}");
    }
}

#[test]
fn intersections_colons_and_saturations_meet_their_definitions() {
    for seed in 0..random::cases(40) {
        let mut random = Rng::with_seed(seed);
        match seed % 4 {
            0 => check_lattice(&random::ring(Rationals, &mut random), &mut random, seed),
            _ => check_lattice(&random::ring(random::prime_field(&mut random), &mut random), &mut random, seed),
        }
    }
}

/// The kernel of a map of rings in a degree has the dimension that the rank of the images of the monomials leaves.
fn check_kernel<F: Field>(field: F, random: &mut Rng, seed: u64) {
    let (context, degree) = (&Context::default(), random.i64(2..=3));
    let (line, space) = (Ring::new(field.clone(), [1, 1]).unwrap(), Ring::new(field, [1, 1, 2]).unwrap());
    let images = [1, 1, 2].map(|weight| random::form(&line, degree * weight, 30, random)).to_vec();
    if images.iter().any(Polynomial::is_zero) {
        return;
    }
    let map = RingMap::new(&(&line).into(), &(&space).into(), images).unwrap();
    let (kernel, pieces) = (map.kernel(context).unwrap(), Module::free(&space, [0]).unwrap().pieces(context).unwrap());
    assert!(kernel.generators().entries().all(|(_, _, f)| map.apply(&f, context).unwrap().is_zero()), "seed {seed}");
    for d in 1..=6 {
        let monomials = pieces.basis(d, context).unwrap();
        let image =
            |(_, m): &(usize, Vec<u32>)| map.apply(&space.from_terms([(m, space.field().one())]).unwrap(), context);
        let span = Ideal::new(map.target(), monomials.iter().map(|m| image(m).unwrap()).collect()).unwrap();
        assert_eq!(dimension(&kernel, d) + dimension(&span, d * degree), monomials.len(), "seed {seed}");
    }
}

#[test]
fn kernels_of_ring_maps_have_the_dimensions_that_ranks_give() {
    for seed in 0..random::cases(12) {
        let mut random = Rng::with_seed(seed);
        check_kernel(Rationals, &mut random, seed);
        check_kernel(random::prime_field(&mut random), &mut random, seed);
    }
}

/// Monomials of high degree take the lattice. Multiples of them, which only rescale the variables, take an elimination.
#[test]
fn relations_among_monomials_are_those_that_elimination_finds() {
    let (field, context) = (PrimeField::new(32003).unwrap(), &Context::default());
    for seed in 0..random::cases(12) {
        let mut random = Rng::with_seed(seed);
        let target = Ring::new(field, vec![1; random.usize(1..=3)]).unwrap();
        let weights: Vec<u32> = (0..random.usize(2..=5)).map(|_| random.choice([1, 1, 2]).unwrap()).collect();
        let source = Ring::new(field, weights.clone()).unwrap();
        let mut monomial = |weight: &u32| {
            let (mut left, mut exponents) = (21 * weight, vec![0; target.variables()]);
            for exponent in &mut exponents[1..] {
                *exponent = random.u32(..=left);
                left -= *exponent;
            }
            exponents[0] = left;
            exponents
        };
        let monomials: Vec<Vec<u32>> = weights.iter().map(&mut monomial).collect();
        // The factor c^weight is that of a graded automorphism, which keeps every homogeneous ideal.
        let [lattice, eliminated] = [1u64, 3].map(|c| {
            let images = monomials.iter().zip(&weights).map(|(m, &a)| target.from_terms([(m, c.pow(a))]).unwrap());
            RingMap::new(&(&target).into(), &(&source).into(), images.collect()).unwrap().kernel(context).unwrap()
        });
        assert_eq!(lattice.generators(), eliminated.generators(), "seed {seed}");
    }
}

#[test]
fn elimination_gives_the_resultant() {
    let (ring, context) = (Ring::new(Rationals, [1, 1, 2]).unwrap(), &Context::default());
    let pair = ring.ideal(["x_0^2 + 3*x_0*x_1 + x_2", "2*x_0 - 5*x_1"]).unwrap();
    assert!(
        pair.eliminate(&[0], context).unwrap().equals(&ring.ideal(["55*x_1^2 + 4*x_2"]).unwrap(), context).unwrap()
    );
    assert!(pair.eliminate(&[0, 2], context).unwrap().generators().is_zero());
    assert!(pair.eliminate(&[3], context).is_err());
}

#[test]
fn constructions_survive_the_primes_that_they_are_lifted_from() {
    let (ring, context) = (Ring::new(Rationals, [1, 1, 1]).unwrap(), &Context::default());
    for unlucky in ["2146000007", "2146000007*2145000023"] {
        // Two points that coincide modulo the prime.
        let first = ring.ideal(["x_0 + x_1 + x_2", "x_1 - 2*x_2"]).unwrap();
        let second = ring.ideal(["x_0 + x_1 + x_2", &format!("x_1 - (2 + {unlucky})*x_2")]).unwrap();
        let both = first.intersect(&second, context).unwrap();
        assert_eq!(both.generators().source(), [1, 2]);
        assert!(both.colon(&first, context).unwrap().equals(&second, context).unwrap());
        let fat = both.product(&Ideal::irrelevant(both.ring()).unwrap(), context).unwrap();
        assert!(fat.saturate(context).unwrap().equals(&both, context).unwrap());
        // Three lines that meet only modulo the prime.
        let lines = first.sum(&ring.ideal([format!("x_0 + 2*x_1 + ({unlucky} - 1)*x_2")]).unwrap()).unwrap();
        assert_eq!(lines.saturate(context).unwrap().generators().source(), [0]);
    }
}

fn read(script: &str) -> AnyModule {
    Input::read(script.as_bytes(), &ReadOptions::default()).unwrap().module().clone()
}

fn hodge(script: &str, options: &Options) -> Vec<Vec<u64>> {
    let hodge = read(script).hodge_with(options).unwrap();
    assert!(hodge.is_proved());
    hodge.rows().iter().map(|row| row.iter().map(|h| h.to_u64().unwrap()).collect()).collect()
}

#[test]
fn cells_and_forms_give_the_hodge_numbers_of_homogeneous_spaces() {
    let diagonal = |rows: Vec<Vec<u64>>| {
        assert_eq!(rows.iter().flatten().sum::<u64>(), (0..rows.len()).map(|p| rows[p][p]).sum::<u64>());
        (0..rows.len()).map(|p| rows[p][p]).collect::<Vec<_>>()
    };
    let grassmannian = "S = QQ[x_0..x_14]; pfaffians(4, genericSkewMatrix(S, 6))";
    assert_eq!(diagonal(hodge(grassmannian, &Options::default())), [1, 1, 2, 2, 3, 2, 2, 1, 1]);
    let segre = "S = ZZ/101[x_0..x_7]; minors(2, genericMatrix(S, 2, 4))";
    assert_eq!(diagonal(hodge(segre, &Options::default())), [1, 2, 2, 2, 1]);
    assert_eq!(diagonal(hodge(segre, &Options::default().without(Reduction::FinerGrading))), [1, 2, 2, 2, 1]);
    let cone = read("S = QQ[x_0..x_6]; minors(2, genericMatrix(S, 2, 3))");
    assert!(cone.hodge_with(&Options::default()).unwrap_err().message().contains("not quasi-smooth"));
}

#[test]
fn sections_of_a_grassmannian_have_their_hodge_numbers() {
    let section = |field: &str, variables: usize| {
        format!("S = {field}[x_1..x_{variables}]; A = random(S^5, S^{{5:-1}}); pfaffians(4, A - transpose A)")
    };
    // An elliptic quintic, and the del Pezzo surface of degree 5.
    assert_eq!(hodge(&section("ZZ/32003", 5), &Options::default().verify(true)), [[1, 1], [1, 1]]);
    assert_eq!(hodge(&section("QQ", 6), &Options::default()), [[1, 0, 0], [0, 5, 0], [0, 0, 1]]);
}

#[test]
fn projections_find_a_singular_point() {
    // The maximal minors give a scroll, or without the last variable a cone over a curve.
    let script = |corner: &str| {
        format!(
            "S = ZZ/32003[x_0..x_5]; T = ZZ/32003[x_0..x_4]; A = sub(random(T^2, T^{{4:-1}}), S); use S
             minors(2, A + matrix{{{{{corner}, 0, 0, 0}}, {{0, {corner}, 0, 0}}}})"
        )
    };
    assert_eq!(hodge(&script("x_5"), &Options::default()), [[1, 0, 0], [0, 2, 0], [0, 0, 1]]);
    let cone = read(&script("x_0")).hodge_with(&Options::default());
    assert!(cone.unwrap_err().message().contains("not quasi-smooth"));
}

/// A general rational curve of a degree in projective space.
fn rational_curve<F: Field>(field: F, variables: usize, degree: i64) -> QuotientRing<F> {
    let (line, space) = (Ring::new(field.clone(), [1, 1]).unwrap(), Ring::new(field, vec![1; variables]).unwrap());
    let mut random = Rng::with_seed(1);
    let images = (0..variables).map(|_| random::form(&line, degree, 30, &mut random)).collect();
    let map = RingMap::new(&(&line).into(), &(&space).into(), images).unwrap();
    map.kernel(&Context::default()).unwrap().quotient_ring().unwrap()
}

fn check_bundles_on_a_rational_curve<F: Field>(field: F, variables: usize, degree: i64) {
    let (curve, context) = (rational_curve(field, variables, degree), &Context::default());
    let sections = |sheaf: Sheaf<F>, j: i64| {
        let table = sheaf.cohomology(j..=j).unwrap();
        assert!(table.is_proved());
        [0, 1].map(|i| table.row(i)[0].to_u64().unwrap() as i64)
    };
    let n = variables as i64 - 1;
    assert_eq!(sections(Sheaf::normal(&curve), 0), [(n + 1) * degree + n - 3, 0]);
    assert_eq!(sections(Sheaf::cotangent(&curve, 1, context).unwrap(), 0), [0, 1]);
    assert_eq!(sections(Sheaf::cotangent(&curve, 1, context).unwrap(), 2), [2 * degree - 1, 0]);
    let canonical = Sheaf::canonical(&curve, context).unwrap();
    assert_eq!(sections(canonical.tensor_power(5, context).unwrap(), 0), [0, 9]);
    assert_eq!(sections(canonical.tensor_power(-2, context).unwrap(), 0), [5, 0]);
}

#[test]
fn bundles_on_rational_curves_have_the_sections_that_their_degrees_give() {
    check_bundles_on_a_rational_curve(PrimeField::new(32003).unwrap(), 6, 7);
    check_bundles_on_a_rational_curve(Rationals, 4, 5);
    // This one has 22 cubic equations, so its normal sheaf comes from the Jacobian matrix.
    let normal = Sheaf::normal(&rational_curve(PrimeField::new(32003).unwrap(), 6, 11)).cohomology(0..=0).unwrap();
    assert_eq!([normal.row(0), normal.row(1)], [[6 * 11 + 2], [0]]);
}

#[test]
fn a_driven_basis_is_the_one_that_plain_elimination_gives() {
    // Enough quadrics that rows are combined, and in the second ideal so special that the bound is not reached.
    let (ring, context) = (Ring::new(PrimeField::new(32003).unwrap(), [1; 7]).unwrap(), &Context::default());
    let mut random = Rng::with_seed(1);
    let mut general = |degree: i64| random::form(&ring, degree, 100, &mut random);
    let regular: Vec<_> = (0..6).map(|_| general(2)).collect();
    let common = general(1);
    let special = regular[..4].iter().cloned().chain((0..3).map(|_| general(1).mul(&common).unwrap())).collect();
    for generators in [regular, special] {
        let ideal = Ideal::new(&(&ring).into(), generators).unwrap();
        let basis = Module::cokernel(ideal.generators().clone()).groebner_basis(context).unwrap();
        let of_columns = |matrix: Matrix<_>| Ideal::new(ideal.ring(), matrix.to_rows().remove(0)).unwrap();
        assert!(ideal.contains(&of_columns(basis.to_matrix()), context).unwrap());
        let leads = of_columns(basis.lead_matrix());
        (2..=5).for_each(|degree| assert_eq!(dimension(&leads, degree), dimension(&ideal, degree)));
    }
}

#[test]
fn msolve_files_are_read_or_refused_at_the_fault() {
    let read = |text: &str| Input::read_msolve(text.as_bytes(), &ReadOptions::default());
    let AnyModule::Rational(module) = read("x, y\r\n0\n-1/2*x*x + 3*y^2\n - x*y,\n y,").unwrap().module().clone()
    else {
        panic!("characteristic 0 is Q");
    };
    assert_eq!(module, module.ring().quotient(["-1/2*x^2 + 3*y^2 - x*y", "y"]).unwrap());
    let pasted = read("```\nx, y,\n0\n\u{2212}1/2*x^2 +\u{a0}3*y^2 \u{2013} x\u{b7}y, y\n```").unwrap();
    assert_eq!(pasted.module(), &module.into());
    let indexed =
        read("x[1], _xx[1], x_a, x_1_2, x[1,2], x_1, _3\n0\nx[1]^2 - 2*x_1*_xx[1], x_a*x_1_2 + x[1,2]*_3").unwrap();
    let AnyModule::Rational(module) = indexed.module() else { panic!("characteristic 0 is Q") };
    assert_eq!(module.ring().names(), ["x'_1", "xx_1", "xa", "x_(1,2)", "x'_(1,2)", "x_1", "x_3"]);
    assert_eq!(*module, module.ring().quotient(["x'_1^2 - 2*x_1*xx_1", "xa*x_(1,2) + x'_(1,2)*x_3"]).unwrap());
    let faults = [
        ("x,y\n101\nx^2-y", 3, 1, "not homogeneous"),
        ("x,y\n101\nx+z", 3, 3, "z is not among"),
        ("x,y\n100\nx", 2, 1, "not prime"),
        ("x,y\n7\n1/7*x", 3, 1, "denominator"),
        ("x,y\n7\n2x", 3, 2, "expected +"),
        ("x,y\n7\nx*(x+y)", 3, 3, "expected a number"),
        ("x,x\n7\nx", 1, 1, "two variables"),
        ("", 1, 1, "name of a variable"),
    ];
    for (text, line, column, cause) in faults {
        let error = read(text).unwrap_err();
        assert_eq!(error.place().map(|place| (place.line, place.column)), Some((line, column)), "{error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

/// The degrees are Macaulay2's.
#[test]
fn a_truncation_lists_its_generators_by_degree() {
    let text = "S = ZZ/101[x, y, z, w, Degrees => {1, 1, 1, 2}]
        print flatten degrees source truncate(2, matrix {{x, y^2, z*w}})";
    let script = wtate::Script::new(text, &wtate::ReadOptions::default()).unwrap();
    assert_eq!(script.run(&wtate::Options::default()).unwrap()[0].to_string(), "{2, 2, 2, 2, 3, 3}");
}
