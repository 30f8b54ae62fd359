//! Tate resolutions on toric stacks: against the twisted flag, by exactness, and in closed form.

use std::ops::RangeInclusive;

use fastrand::Rng;
use wtate::output::{self, Format, Render, Style};
use wtate::{
    Context, Error, Field, Grading, Matrix, Method, Module, Options, Polynomial, PrimeField, Rationals, Result, Ring,
    Sheaf, TateBox, ToricVariety,
};

use crate::fans::{oda, surface};
use crate::random::{cases, for_modules, prime_field};

fn by<F: Field>(method: Method, module: &Module<F>, twists: &[RangeInclusive<i64>]) -> TateBox<F> {
    Sheaf::from(module).tate_box_with(twists, &Options::default().method(method)).unwrap()
}

/// The rank of ∂ on each T(j, i), which does not depend on the bases.
fn ranks<F: Field>(tate: &TateBox<F>) -> Vec<usize> {
    let context = Context::default();
    let rank = |twist: &[i64], i| tate.differential_at(twist, i, &context).unwrap().rank(&context).unwrap();
    tate.points().flat_map(|twist| (0..2 * tate.weights().len()).map(|i| rank(&twist, i)).collect::<Vec<_>>()).collect()
}

#[test]
fn with_one_grading_the_transfer_agrees_with_the_twisted_flag() {
    for_modules(40, |module, seed| {
        let window = [-5..=module.ring().total_weight() - 2];
        let [flag, transfer] = [Method::Tate, Method::Complex].map(|method| by(method, module, &window));
        assert_eq!((flag.method(), transfer.method()), (Method::Tate, Method::Complex));
        assert_eq!(flag.summands(), transfer.summands(), "seed {seed}");
        assert_eq!(ranks(&flag), ranks(&transfer), "seed {seed}");
        let (differential, context) = (transfer.differential().unwrap(), Context::default());
        assert!(differential.product(&differential, &context).unwrap().is_zero(), "seed {seed}");
    });
}

/// A form with a few terms, of the degree of a random monomial.
fn form<F: Field>(ring: &Ring<F>, random: &mut Rng) -> Polynomial<F> {
    let monomial = |random: &mut Rng| (0..ring.variables()).map(|_| random.u32(..5) / 3).collect::<Vec<_>>();
    let degree = |exponents: &[u32]| -> Vec<i64> {
        let degrees = ring.grading().multidegrees();
        let part = |c: usize| exponents.iter().zip(degrees).map(|(&e, d)| i64::from(e) * d[c]).sum();
        (0..ring.grading().rank()).map(part).collect()
    };
    let first = std::iter::repeat_with(|| monomial(random)).find(|first| first.contains(&1)).unwrap();
    let alike: Vec<_> = (0..40).map(|_| monomial(random)).filter(|other| degree(other) == degree(&first)).collect();
    ring.from_terms(alike.into_iter().chain([first]).map(|m| (m, ring.field().integer(random.i64(1..5))))).unwrap()
}

/// Checks the strands of some twists, and that the summands count the cohomology.
fn check<F: Field>(ring: &Ring<F>, random: &mut Rng) -> Result<()> {
    let forms: Vec<_> = (0..random.usize(1..=3)).map(|_| form(ring, random)).collect();
    let module = match random.bool() {
        true => Module::cyclic(ring, forms)?,
        false => Module::cokernel(Matrix::row(ring, forms)?.syzygies(&Context::default())?),
    };
    let width = if ring.grading().rank() > 2 { 0 } else { 2 };
    let twists: Vec<_> = (0..ring.grading().rank()).map(|_| random.i64(-2..=-1)).map(|j| j..=j + width).collect();
    let tate = Sheaf::from(&module).tate_box_with(&twists, &Options::default().verify(true))?;
    let table = module.cohomology_box(&twists)?;
    for (twist, i) in table.points().flat_map(|twist| (0..table.rows().len()).map(move |i| (twist.clone(), i))) {
        let rank = tate.summand(&twist, i).map_or(0, |summand| summand.generators.len());
        assert_eq!(*table.get(i, &twist).unwrap(), rank as u64);
    }
    Ok(())
}

#[test]
fn the_strands_are_exact_on_products_and_on_fans() -> Result<()> {
    let products = [
        Grading::new([[1, 0], [1, 0], [0, 1], [0, 1], [0, 1]])?,
        Grading::new([[1, 0], [2, 0], [0, 1], [0, 1], [0, 2]])?,
        Grading::new([[1, 0, 0], [1, 0, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]])?,
    ];
    let fans = [
        ToricVariety::hirzebruch_surface(2)?,
        surface(&[[1, 0], [1, 1], [0, 1], [-1, 0], [0, -1]])?,
        surface(&[[1, 0], [0, 1], [-1, 2], [-1, -3]])?,
    ];
    for seed in 0..cases(3) {
        let mut random = Rng::with_seed(seed);
        for grading in &products {
            check(&Ring::graded(prime_field(&mut random), grading.clone()), &mut random)?;
        }
        for fan in &fans {
            check(&fan.ring(prime_field(&mut random))?, &mut random)?;
        }
    }
    let mut random = Rng::with_seed(7);
    check(&Ring::graded(Rationals, products[0].clone()), &mut random)?;
    check(&fans[0].ring(Rationals)?, &mut random)?;
    check(&oda().ring(PrimeField::new(3)?)?, &mut random)
}

fn on_hirzebruch_surface() -> Result<Module<Rationals>> {
    let degrees = vec![vec![1, 0], vec![-2, 1], vec![1, 0], vec![0, 1]];
    ToricVariety::hirzebruch_surface(2)?.with_degrees(degrees)?.ring(Rationals)?.quotient(["0"])
}

/// For O on P^1 × P^2, the class of the canonical bundle goes to 1 through the corners of its quadrant.
#[test]
fn the_higher_terms_of_a_structure_sheaf_are_the_products_over_the_factors() -> Result<()> {
    let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1], [0, 1]])?);
    let tate = by(Method::Auto, &ring.quotient(["0"])?, &[-2..=0, -3..=0]);
    let shown: Vec<_> = tate.summands().iter().map(|summand| (summand.multitwist.clone(), summand.index)).collect();
    assert_eq!(shown, [(vec![-2, -3], 3), (vec![0, -3], 2), (vec![-2, 0], 1), (vec![0, 0], 0)]);
    let entries: Vec<_> =
        tate.differential()?.entries().map(|(i, j, f)| (i, j, f.to_string().replace('-', ""))).collect();
    let [line, plane] = ["e_0*e_1", "e_2*e_3*e_4"].map(str::to_owned);
    assert_eq!(entries, [(1, 0, line.clone()), (2, 0, plane.clone()), (3, 1, plane), (3, 2, line)]);
    Ok(())
}

#[test]
fn a_box_that_lacks_twists_between_its_own_says_so() -> Result<()> {
    let tate = by(Method::Auto, &on_hirzebruch_surface()?, &[-3..=3, -2..=1]);
    assert_eq!(tate.exact_twists(), [-1..=1, -2..=-1]);
    assert!(!tate.is_subquotient() && tate.module().is_err());
    let text = |format| tate.render(format, &Style::default());
    assert!(text(Format::Text)?.contains("holds whole: -1 <= j1 <= 1, -2 <= j2 <= -1."));
    assert!(text(Format::Macaulay2)?.contains("Degrees => {{-1, 0, -1}, {2, -1, -1}, {-1, 0, -1}, {0, -1, -1}}"));
    assert!(text(Format::Csv)?.starts_with("flag,twist1,twist2,i,rank,"));
    assert_eq!(text(Format::Svg)?.matches("rx=\"6\"").count(), tate.summands().len());
    let json: serde_json::Value = serde_json::from_str(&text(Format::Json)?).unwrap();
    assert_eq!(json["summands"][0]["twist"], serde_json::json!(tate.summands()[0].multitwist));
    assert_eq!(json["subquotient"], false);

    let mut names = Vec::new();
    output::export_box(&tate, &Context::default(), |name, _| {
        names.push(name.to_owned());
        Ok::<_, Error>(())
    })?;
    assert!(names.contains(&"twist0_-2-i2.mtx".to_owned()), "{names:?}");
    Ok(())
}

#[test]
fn what_has_no_tate_resolution_is_refused() -> Result<()> {
    let sheaf = Sheaf::from(&on_hirzebruch_surface()?);
    let message = |twists: &[_], options: Options| sheaf.tate_box_with(twists, &options).unwrap_err().error.to_string();
    assert!(message(&[0..=1], Options::default()).contains("1 range"));
    assert!(message(&[], Options::default().method(Method::Tate)).contains("twisted flag"));
    assert!(message(&[9000..=9000, 9000..=9000], Options::default()).contains("limit"));
    assert!(sheaf.tate_box(&[0..=1, 0..=1])?.restricted(&[0..=2, 0..=1]).is_err());
    Ok(())
}
