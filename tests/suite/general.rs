//! General members, against random members and against what is known of families that are not flat.

use wtate::{Description, Error, Family, Grading, Input, Options, ReadOptions};

use crate::describe::{PFAFFIAN, basket, describe, forms, strata};

fn general(script: &str) -> Result<Description, Error> {
    Ok(Family::read(script.as_bytes(), &ReadOptions::default())?.describe_with(&Options::default().verify(true))?)
}

#[test]
fn general_forms_agree_with_random_ones() {
    let (mut random, mut counts) = (fastrand::Rng::with_seed(3), [0; 2]);
    for _ in 0..150 {
        let weights: Vec<u32> = (0..random.usize(3..=5)).map(|_| random.u32(1..=5)).collect();
        let degrees: Vec<u32> =
            (0..weights.len() - random.usize(2..=3).min(weights.len() - 1)).map(|_| random.u32(2..=8)).collect();
        let script = forms(&weights, &degrees);
        let Ok(family) = general(&script) else {
            let member = Input::read(script.as_bytes(), &ReadOptions::default()).unwrap();
            let member = member.module().describe_with(&Options::default());
            assert!(member.is_err() || member.unwrap().dimension() + degrees.len() >= weights.len(), "{script}");
            continue;
        };
        let member = describe(&script);
        let facts = |x: &Description| {
            let numbers = (x.hodge().map(|hodge| hodge.rows().to_vec()), x.tangent_cohomology().map(<[_]>::to_vec));
            let singular = x.singular_locus().map(|locus| locus.dimension);
            (x.dimension(), x.degree(), x.is_well_formed(), singular, x.basket(), x.strata(), x.kind(), numbers)
        };
        assert_eq!(facts(&family), facts(&member), "{script}");
        counts[usize::from(family.is_quasi_smooth() == Some(true))] += 1;
    }
    assert!(counts.iter().all(|&count| count > 20), "{counts:?}");
}

/// Those of Reid's 95 families whose weights are at most 4.
#[test]
fn the_smallest_k3_families_are_found() {
    let mut found = Vec::new();
    for code in 0..256 {
        let weights = [code / 64 + 1, code / 16 % 4 + 1, code / 4 % 4 + 1, code % 4 + 1];
        let family =
            Family::of_degrees(Grading::new(weights.map(|a| [a])).unwrap(), [[weights.iter().sum::<i64>()]]).unwrap();
        let is_k3 = |x: Description| x.is_quasi_smooth() == Some(true) && x.is_well_formed() == Some(true);
        if weights.is_sorted() && family.describe_with(&Options::default()).is_ok_and(is_k3) {
            found.push(weights.map(|a| a.to_string()).concat());
        }
    }
    assert_eq!(found.join(" "), "1111 1112 1113 1122 1123 1124 1134 1223 1233 1234 1344 2334");
}

#[test]
fn a_form_with_many_terms_is_not_expanded() {
    let family =
        Family::read(forms(&[1, 1, 84, 516, 1204, 1806], &[3612]).as_bytes(), &ReadOptions::default()).unwrap();
    let hodge = family.orbifold_hodge_with(&Options::default()).unwrap();
    assert!(hodge.is_general() && hodge.is_proved() && hodge.field() == "QQ");
    assert_eq!(hodge.rows()[1], [0, 252, 0, 303148, 0]);
}

#[test]
fn one_member_settles_a_flat_family() {
    let script = PFAFFIAN.replace("x_6, Degrees => {1,1,1,1,1,1,2}", "x_5, Degrees => {1,1,1,1,1,2}");
    let k3 = general(&script).unwrap();
    assert_eq!((basket(&k3).as_str(), k3.hodge().unwrap().get(1, 1).to_u64()), ("1/2(1,1)", Some(19)));
    let scroll = general("S = ZZ/7[a..e]; minors(2, random(S^2, S^{3:-1}))").unwrap();
    assert_eq!(
        (scroll.degree().unwrap().to_string(), scroll.hodge().unwrap().get(1, 1).to_u64()),
        ("3".into(), Some(2))
    );
    let section = general("S = QQ[a..e]; G = minors(2, matrix{{a,b,c},{b,d,e}}); G + ideal random(2, S)").unwrap();
    assert_eq!(*section.hodge().unwrap().get(1, 0), 2);
    let cover = general("S = QQ[x, y, z, w, Degrees => {1,1,1,3}]; Proj(S/(w^2 - random(6, S)))").unwrap();
    assert!(cover.is_general() && strata(&cover).is_empty() && *cover.hodge().unwrap().get(1, 1) == 20);
    let product = general("S = QQ[a, b, c, d, Degrees => {2:{1,0}, 2:{0,1}}]; ideal random({2,3}, S)").unwrap();
    assert_eq!(*product.hodge().unwrap().get(1, 0), 2);
}

#[test]
fn what_is_not_proved_is_refused() {
    for (script, word) in [
        ("R = QQ[s, t]; S = QQ[x, y, z]; kernel map(R, S, for i to 2 list random(4, R))", "`kernel`"),
        ("S = QQ[x, y, z]; f = random(3, S); ideal(diff(x, f))", "`diff`"),
        ("S = QQ[x, y, z]; f = random(3, S); saturate ideal sum(2, i -> x*f)", "`saturate`"),
        ("S = QQ[x, y, z]; ideal(random(1, S) * random(2, S))", "no member"),
        ("S = QQ[a..d]; f = random(1, S); ideal(a*f, b*f)", "no member"),
        ("S = QQ[a..d]; I = minors(2, random(S^2, S^{3:-1})); ideal(I_0)", "`_`"),
        ("S = QQ[x, y, z]; I = ideal random(3, S); I + I*I", "`*`"),
        ("S = QQ[x, y, z]; ideal(x^3 + y^3 + z^3)", "`random`"),
        ("S = QQ[x, y, z, w, Degrees => {1,5,5,5}]; ideal(random(2, S), random(3, S))", "regular sequence"),
    ] {
        let error = general(script).unwrap_err();
        assert!(error.message().contains("cannot be decided"), "{script}: {error}");
        assert!(error.message().contains(word), "{script}: {error}");
    }
    // The same form twice is one equation, and not two general ones.
    assert_eq!(general("S = QQ[a..d]; f = random(2, S); ideal(f, f)").unwrap().dimension(), 2);
}
