//! Fans and their divisors. Degrees and properties are those that Macaulay2 1.26 gives.

use wtate::{AnyModule, Context, Input, Rationals, ReadOptions, Result, ToricVariety};

pub fn variety<const D: usize>(rays: &[[i64; D]], cones: &[&[usize]]) -> Result<ToricVariety> {
    let (rays, cones) = (rays.iter().map(|ray| ray.to_vec()), cones.iter().map(|cone| cone.to_vec()));
    ToricVariety::new(rays.collect(), cones.collect(), &Context::default())
}

/// The surface whose rays go once round the origin in this order.
pub fn surface(rays: &[[i64; 2]]) -> Result<ToricVariety> {
    let cones = (0..rays.len()).map(|k| vec![k, (k + 1) % rays.len()]).collect();
    ToricVariety::new(rays.iter().map(|ray| ray.to_vec()).collect(), cones, &Context::default())
}

/// Oda's smooth complete threefold that is not projective.
pub fn oda() -> ToricVariety {
    let rays = [[-1, 0, 0], [0, -1, 0], [0, 0, -1], [1, 1, 1], [0, 1, 1], [1, 0, 1], [1, 1, 0]];
    let cones =
        [[0, 1, 2], [0, 1, 5], [1, 2, 6], [0, 2, 4], [0, 4, 5], [1, 5, 6], [2, 4, 6], [3, 4, 5], [3, 5, 6], [3, 4, 6]];
    variety(&rays, &cones.each_ref().map(|cone| cone.as_slice())).unwrap()
}

#[test]
fn what_is_no_complete_simplicial_fan_is_refused_with_the_cone_at_fault() {
    let plane = [[1, 0], [0, 1], [-1, -1]];
    let pyramid = [[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1], [0, 0, -1]];
    let refusals = [
        (variety(&plane, &[&[0, 1], &[1, 2]]), "not complete: no other cone has the wall {0} of the cone {0, 1}"),
        (variety(&plane, &[&[0, 1], &[2]]), "not complete: its maximal cone {2}"),
        (variety(&plane, &[&[0, 1], &[1, 2], &[0, 2], &[1]]), "{1} is not maximal"),
        (variety(&plane, &[&[0, 1], &[1, 2], &[0, 3]]), "{0, 3} names ray 3"),
        (variety(&plane, &[&[0, 1], &[1, 0], &[1, 2], &[0, 2]]), "{0, 1} is listed twice"),
        (variety(&plane, &[&[0, 1]]), "ray 2 lies in no cone"),
        (surface(&[[1, 0], [-1, 0], [0, -1]]), "not simplicial: the rays of the cone {0, 1}"),
        (surface(&[[1, 0], [1, 1], [0, 1]]), "the cones {0, 1} and {0, 2} overlap"),
        // Each wall has a cone on either side, but the five cones go round twice.
        (surface(&[[1, 0], [-1, 1], [1, -2], [1, 2], [-1, -1]]), "overlap"),
        (surface(&[[1, 0], [0, 0], [0, 1]]), "ray 1 is the zero vector"),
        (
            variety(&pyramid, &[&[0, 1, 2, 3], &[0, 1, 4], &[1, 2, 4], &[2, 3, 4], &[0, 3, 4]]),
            "not simplicial: the rays of the cone {0, 1, 2, 3}",
        ),
        (variety::<2>(&[], &[]), "needs rays"),
    ];
    for (result, words) in refusals {
        let error = result.unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn named_varieties_are_fans_with_degrees_of_their_class_group() {
    let (context, line) = (Context::default(), ToricVariety::projective_space(1).unwrap());
    let bundle = ToricVariety::kleinschmidt(4, &[1, 3]).unwrap();
    let smooth = [
        line.product(&ToricVariety::hirzebruch_surface(3).unwrap()).unwrap(),
        bundle.blow_up(&[1, 3, 4], &context).unwrap(),
        ToricVariety::projective_space(3).unwrap(),
        bundle,
        line,
    ];
    let weighted = ToricVariety::weighted_projective_space(&[2, 3, 5, 7]).unwrap();
    for named in smooth.iter().chain([&weighted]) {
        let checked = ToricVariety::new(named.rays().to_vec(), named.cones().to_vec(), &context).unwrap();
        assert_eq!(checked.with_degrees(named.degrees().to_vec()).unwrap(), *named);
        assert!(named.is_projective(&context).unwrap());
        assert_eq!(named.is_smooth(&context).unwrap(), *named != weighted);
    }
}

#[test]
fn a_smooth_complete_threefold_need_not_be_projective() {
    let (oda, context) = (oda(), Context::default());
    assert!(oda.is_smooth(&context).unwrap() && !oda.is_projective(&context).unwrap());
    // The blow-up along one of three curves makes it so.
    assert!(oda.blow_up(&[0, 5], &context).unwrap().is_projective(&context).unwrap());
}

#[test]
fn divisors_are_cartier_nef_and_ample_where_they_should_be() {
    let context = Context::default();
    // On F_a the class (x, y) is nef if x, y ≥ 0, and ample if x, y > 0.
    let hirzebruch = ToricVariety::hirzebruch_surface(2).unwrap();
    for (x, y) in (-1..3).flat_map(|x| (-1..3).map(move |y| (x, y))) {
        let divisor = hirzebruch.divisor(vec![x + 2 * y, y, 0, 0]).unwrap();
        assert_eq!(divisor.degree().unwrap(), [x, y]);
        assert_eq!(divisor.is_nef(&context).unwrap(), x >= 0 && y >= 0);
        assert_eq!(divisor.is_ample(&context).unwrap(), x > 0 && y > 0);
    }
    let generator = ToricVariety::weighted_projective_space(&[1, 2, 3]).unwrap().prime_divisor(0).unwrap();
    for k in 0..13 {
        assert_eq!(generator.scale(k).unwrap().is_cartier(&context).unwrap(), k % 6 == 0);
    }
    let is_fano = |a| ToricVariety::hirzebruch_surface(a).unwrap().is_fano(&context).unwrap();
    assert_eq!([0, 1, 2].map(is_fano), [true, true, false]);
    assert!(generator.add(&hirzebruch.canonical_divisor()).is_err() && generator.scale(i64::MAX).is_err());
}

fn read(text: &str) -> Result<AnyModule> {
    Ok(Input::read(text.as_bytes(), &ReadOptions::default())?.module().clone())
}

#[test]
fn a_module_keeps_its_fan_in_both_written_forms() {
    let root_stack = surface(&[[2, 0], [0, 1], [-1, 3], [0, -1]]).unwrap();
    let negative = ToricVariety::projective_space(2).unwrap().with_degrees(vec![vec![-1]; 3]).unwrap();
    for fan in [oda(), root_stack, negative] {
        let ring = fan.ring(Rationals).unwrap();
        let ring = ring.clone().with_names((0..ring.variables()).map(|k| format!("X_{k}"))).unwrap();
        let module = ring.quotient(["X_0*X_1^2"]).unwrap();
        for text in [module.to_json().unwrap(), module.to_macaulay2().unwrap()] {
            assert_eq!(read(&text).unwrap(), module.clone().into(), "{text}");
        }
    }
    let stored = include_str!("../stored/module-2-fan.json");
    let script = "S = ring hirzebruchSurface 2; ideal(x_0^2*x_1 - x_3)";
    assert_eq!(read(stored).unwrap(), read(script).unwrap());
    // Macaulay2 has no way to name the variables of a fan one by one.
    let named = stored.replace("\"ideal", r#""variables": ["x_0", "x_1", "z", "x_3"], "ideal"#);
    assert_eq!(read(&read(&named).unwrap().to_macaulay2().unwrap()).unwrap(), read(script).unwrap());
    for (old, new, cause) in [
        (", [0, 3]]", "]", "not complete"),
        ("[0, 3]]", "[0, 4]]", "names ray 4"),
        ("[0, 3]]", "[0, -3]]", "at least 0"),
        ("[-2, 1], [1, 0], [0, 1]]", "[-2, 2], [1, 0], [0, 2]]", "do not generate"),
        ("\"ideal", "\"heft\": [1, 3], \"ideal", "not both"),
    ] {
        let error = read(&stored.replace(old, new)).unwrap_err();
        assert!(error.message().contains(cause) && error.place().is_some(), "{error}");
    }
}
