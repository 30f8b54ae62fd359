//! Modules over the exterior algebra with any grading, and the complexes that Tate resolutions give.

use std::collections::BTreeMap;

use fastrand::Rng;
use wtate::exterior::{Algebra, Bidegree, DifferentialModule, Matrix, Multidegree};
use wtate::{ChainComplex, Context, Grading, Module, Options, PrimeField, Result, Ring, Sheaf, ToricVariety};

use crate::random::{cases, for_modules, prime_field};

fn product(degrees: &[[i64; 2]]) -> Result<Ring<PrimeField>> {
    Ok(Ring::graded(PrimeField::new(101)?, Grading::new(degrees.iter().copied())?))
}

const LINE_AND_PLANE: [[i64; 2]; 5] = [[1, 0], [1, 0], [0, 1], [0, 1], [0, 1]];

/// A sparse matrix whose entries have one or two factors, over an algebra with weights 1.
fn random_matrix(random: &mut Rng) -> Result<Matrix<PrimeField>> {
    let variables = random.usize(2..=5);
    let algebra = Algebra::new(&Ring::new(prime_field(random), vec![1; variables])?);
    let target: Vec<i64> = (0..random.usize(1..=2)).map(|_| random.i64(0..=1)).collect();
    let source: Vec<i64> = (0..random.usize(1..=4)).map(|_| random.i64(2..=3)).collect();
    let mut entries = Vec::new();
    for _ in 0..random.usize(1..12) {
        let (i, j) = (random.usize(..target.len()), random.usize(..source.len()));
        entries.push((i, j, algebra.product((target[i]..source[j]).map(|_| random.usize(..variables)))?));
    }
    let bidegrees = |degrees: Vec<i64>| degrees.into_iter().map(|d| Bidegree::new(-d, -d)).collect();
    Matrix::from_entries(&algebra, bidegrees(target), bidegrees(source), Bidegree::default(), entries)
}

/// The dimension of a cokernel in each degree, by the linear algebra of differential modules.
fn dimensions(matrix: &Matrix<PrimeField>) -> Result<BTreeMap<Bidegree, usize>> {
    DifferentialModule::cokernel(matrix.clone()).homology_dimensions(&Context::default())
}

#[test]
fn a_resolution_over_the_exterior_algebra_is_exact_and_minimal() -> Result<()> {
    let context = Context::default();
    for seed in 0..cases(40) {
        let presentation = random_matrix(&mut Rng::with_seed(seed))?;
        let resolution = presentation.resolution(3, &context)?;
        let maps = (1..=3).map(|i| resolution.differential(i)).collect::<Result<Vec<_>>>()?;
        assert_eq!(dimensions(&maps[0])?, dimensions(&presentation)?, "seed {seed}");
        for (map, next) in maps.iter().zip(&maps[1..]) {
            assert!(map.product(next, &context)?.is_zero(), "seed {seed}");
            assert!(next.entries().all(|(.., entry)| entry.bidegree().unwrap() != Some(Bidegree::default())));
            // The cokernel of the next map is the image of this one.
            let total = |matrix| Ok::<usize, wtate::Error>(dimensions(matrix)?.values().sum());
            let free = map.target().len() << map.algebra().ring().variables();
            assert_eq!(total(next)? + total(map)?, free, "seed {seed}");
            assert_eq!(map.kernel(&context)?.source(), next.source(), "seed {seed}");
        }
        let last = maps[2].kernel(&context)?;
        assert!(
            last.entries().all(|(.., entry)| entry.bidegree().unwrap() != Some(Bidegree::default())),
            "seed {seed}"
        );
    }
    Ok(())
}

/// The homology of R(M) is Tor(M, k), and L(R(M)) resolves M.
#[test]
fn the_functors_keep_multidegrees() -> Result<()> {
    let (context, surface) = (Context::default(), ToricVariety::hirzebruch_surface(1)?.ring(PrimeField::new(101)?)?);
    let module = surface.quotient(["x_0", "x_1^2", "x_2^2", "x_3"])?;
    let bgg = module.bgg(&context)?.up_to(20, &context)?;
    let betti = module.betti()?;
    let tor: BTreeMap<Multidegree, usize> = (betti.multigraded().iter())
        .map(|(i, degree, rank)| (Multidegree::new(degree.clone(), *i as i64), rank.to_u64().unwrap() as usize))
        .collect();
    assert_eq!(bgg.homology_multidimensions(&context)?, tor);
    assert_eq!(bgg.homology(&context)?.homology_multidimensions(&context)?, tor);

    let complex = bgg.adjoint(&context)?.to_chain_complex()?;
    assert!(complex.is_well_defined(&context)?);
    assert_eq!(complex.homology(0, &context)?.to_module(&context)?.betti()?.multigraded(), betti.multigraded());

    let cone = bgg.identity()?.cone()?;
    assert_eq!(cone.multidegrees().map(|degrees| degrees.len()), Some(8));
    assert!(cone.minimize(&context)?.source().generators().is_empty());

    // The minimal flag resolution of k = R(S) has one generator for each monomial of the dual of S.
    let algebra = bgg.algebra();
    let source: Vec<_> =
        surface.grading().multidegrees().iter().map(|d| Multidegree::new([-d[0], -d[1]], -1)).collect();
    let entries = (0..4).map(|k| (0, k, algebra.variable(k).unwrap()));
    let field = Matrix::multigraded(algebra, &[Multidegree::new([0, 0], 0)], &source, 0, entries)?;
    let flag = DifferentialModule::cokernel(field.clone()).resolution(3, &context)?.module().multidegrees().unwrap();
    assert!(source.iter().all(|own| flag.contains(&Multidegree::new(own.degree.clone(), 0))));
    assert_eq!(field.resolution(2, &context)?.betti()[&(2, Multidegree::new([-2, 0], -2))], 3);
    Ok(())
}

#[test]
fn the_strongly_linear_strand_has_the_variables_that_kill_the_generator() -> Result<()> {
    let surface = ToricVariety::hirzebruch_surface(2)?.ring(PrimeField::new(101)?)?;
    let strand = surface.quotient(["x_0", "x_1^2", "x_3"])?.strongly_linear_strand(&Context::default())?;
    let degrees = surface.grading().multidegrees();
    let mut first = strand.multidegrees(1);
    first.sort_by_key(|degree| degrees.iter().position(|own| own == degree));
    assert_eq!(first, [degrees[0].clone(), degrees[3].clone()]);
    assert_eq!(Vec::from_iter(strand.indices().map(|i| strand.degrees(i).len())), [1, 2, 1]);
    Ok(())
}

/// Checks that the only homology sheaf of a complex has the table of a module.
fn check_monad(monad: &ChainComplex<PrimeField>, module: &Module<PrimeField>) -> Result<()> {
    let (context, twists) = (Context::default(), vec![-3..=3; module.ring().grading().rank()]);
    assert!(monad.is_well_defined(&context)?);
    for i in monad.indices() {
        let table = monad.homology(i, &context)?.to_module(&context)?.cohomology_box(&twists)?;
        match i {
            0 => assert_eq!(table.rows(), module.cohomology_box(&twists)?.rows()),
            _ => assert!(table.rows().iter().flatten().all(|h| h.is_zero())),
        }
    }
    Ok(())
}

#[test]
fn a_monad_has_its_sheaf_for_its_homology() -> Result<()> {
    let options = Options::default();
    for_modules(12, |module, _| {
        check_monad(&Sheaf::from(module).line_bundle_monad(&options).unwrap(), module).unwrap()
    });
    let cubic = Ring::new(PrimeField::new(101)?, [1; 4])?.quotient([
        "x_0*x_2 - x_1^2",
        "x_1*x_3 - x_2^2",
        "x_0*x_3 - x_1*x_2",
    ])?;
    let conic = product(&LINE_AND_PLANE)?.quotient(["x_0*x_2 + x_1*x_3", "x_2*x_3 + x_4^2"])?;
    for module in [cubic.twist(-1)?, conic.twist_by(&[0, -1])?, conic.twist_by(&[1, 0])?] {
        check_monad(&Sheaf::from(&module).beilinson_monad(&options)?, &module)?;
        check_monad(&Sheaf::from(&module).line_bundle_monad(&options)?, &module)?;
    }
    Ok(())
}

/// The curve is finite over the plane, so H^i(π_* F(j)) = H^i(F(0, j)).
#[test]
fn a_direct_image_has_the_cohomology_of_its_sheaf() -> Result<()> {
    let (curve, context) =
        (product(&LINE_AND_PLANE)?.quotient(["x_0*x_2 + x_1*x_3", "x_0*x_3^2 + x_1*x_4^2"])?, Context::default());
    let image = Sheaf::from(&curve).direct_image(&[1], &Options::default())?;
    assert_eq!(image.ring().ambient().names(), ["x_2", "x_3", "x_4"]);
    let table = image.homology(0, &context)?.to_module(&context)?.cohomology(-4..=4)?;
    assert_eq!(table.rows()[..2], curve.cohomology_box(&[0..=0, -4..=4])?.rows()[..2]);
    assert!(Sheaf::from(&curve).direct_image(&[2], &Options::default()).is_err());
    Ok(())
}

/// The example of Berkesch, Erman and Smith, with the corners and the ranks that Macaulay2 gives.
#[test]
fn a_curve_of_genus_four_has_three_corners_and_a_short_virtual_resolution() -> Result<()> {
    let (ring, context) = (product(&LINE_AND_PLANE)?, Context::default());
    let ideal = |forms: &[&str]| {
        wtate::Ideal::new(&(&ring).into(), forms.iter().map(|f| ring.parse(f).unwrap()).collect::<Vec<_>>())
    };
    let curve = ideal(&["x_0^2*x_2^2 + x_1^2*x_3^2 + x_0*x_1*x_4^2", "x_0^3*x_4 + x_1^3*x_2 + x_1^3*x_3"])?;
    let curve = curve
        .saturate_by(&ideal(&["x_0", "x_1"])?, &context)?
        .saturate_by(&ideal(&["x_2", "x_3", "x_4"])?, &context)?;
    let module = Module::cokernel(curve.generators().clone());
    assert_eq!(module.multigraded_regularity(&[], &Options::default())?, [[1, 5], [2, 2], [4, 1]]);
    let short = module.virtual_resolution(&[vec![3, 3]], &context)?;
    assert_eq!(Vec::from_iter(short.indices().map(|i| short.term(i).degrees().len())), [1, 4, 3]);
    assert!(short.is_virtual_resolution(&context)?);
    assert!(!module.virtual_resolution(&[vec![3, 2], vec![2, 3]], &context)?.is_virtual_resolution(&context)?);
    Ok(())
}

fn run(script: &str) -> Result<Vec<String>> {
    let output = wtate::Script::new(script, &wtate::ReadOptions::default())?.run(&Options::default())?;
    Ok(output.iter().map(|output| output.text().to_owned()).collect())
}

#[test]
fn the_examples_assert_their_numbers() -> Result<()> {
    for example in [include_str!("../../examples/step-by-step.m2"), include_str!("../../examples/hirzebruch.m2")] {
        assert!(!run(example)?.is_empty());
    }
    Ok(())
}

#[test]
fn what_would_be_commutative_algebra_is_refused_over_an_exterior_algebra() {
    let ring = "E = ZZ/101[a, b, c, SkewCommutative => true]; I = ideal(a*b); m = matrix{{a, b}, {b, c}}\n";
    let calls = [
        "E/I",
        "I*I",
        "I^2",
        "gb I",
        "det m",
        "minors(2, m)",
        "sheaf coker m",
        "saturate I",
        "dim coker m",
        "prune coker m",
        "koszul(2, vars E)",
        "ker map(E, E, {b, a, c})",
        "ker map(QQ[x, y, z], E)",
        "a*b % I",
        "diff(a, a*b)",
        "regularity I",
        "coker m ** coker m",
        "I == I",
        "degree coker m",
        "E[t]",
        "res I",
        "Proj E",
        "rank m",
        "ideal(a + b*c)",
        "mutableMatrix m",
    ];
    for call in calls {
        let error = run(&format!("{ring}{call}")).expect_err(call);
        assert_eq!(error.kind(), wtate::ErrorKind::Input, "{call}: {error}");
    }
    let error = wtate::Input::read(format!("{ring}coker m").as_bytes(), &wtate::ReadOptions::default()).unwrap_err();
    assert!(error.message().contains("skew commutative"), "{error}");
}
