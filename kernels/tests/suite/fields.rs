//! One suite of axioms for every field.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use wtate_kernels::{Error, Field, FiniteField, PrimeField, Rationals};

use crate::rationals::big;
use crate::support::*;

/// `generator` generates the field over its prime subfield.
fn axioms<F: Field>(field: &F, generator: &F::Element) {
    let (mut rng, p) = (Rng::with_seed(11), BigInt::from(field.characteristic()));
    let edges = [0, 1, -1, 2, i64::MIN, i64::MAX].map(BigInt::from).into_iter().chain([&p / 2, &p / 2 + 1, p.clone()]);
    let integers: Vec<BigInt> = edges.chain((0..12).map(|_| big(&mut rng, 40))).collect();
    let mut elements = Vec::new();
    for m in &integers {
        let a = field.big_integer(m);
        assert!(i64::try_from(m).ok().is_none_or(|m| field.integer(m) == a));
        let back = field.to_rational(&a).unwrap();
        assert!(
            field.rational(&back) == Some(a.clone())
                && (p == BigInt::ZERO || 2u8 * back.numer().magnitude() <= *p.magnitude())
        );
        for n in &integers {
            let b = field.big_integer(n);
            assert_eq!(
                [field.add(&a, &b), field.sub(&a, &b), field.mul(&a, &b)],
                [m + n, m - n, m * n].map(|x| field.big_integer(&x))
            );
            elements.extend(
                field.inverse(&b).map(|inverse| field.add(&field.mul(&a, &inverse), &field.mul(&b, generator))),
            );
        }
        elements.push(a);
    }
    assert!(
        field.is_zero(&field.big_integer(&p)) && !field.is_zero(&field.one()) && field.inverse(&field.zero()).is_none()
    );
    for _ in 0..500 {
        let [a, b, c] = [(); 3].map(|()| &elements[rng.usize(..elements.len())]);
        assert_eq!((field.add(a, b), field.mul(a, b)), (field.add(b, a), field.mul(b, a)));
        assert_eq!(field.add(&field.add(a, b), c), field.add(a, &field.add(b, c)));
        assert_eq!(field.mul(&field.mul(a, b), c), field.mul(a, &field.mul(b, c)));
        assert_eq!(field.mul(a, &field.sub(b, c)), field.sub(&field.mul(a, b), &field.mul(a, c)));
        assert_eq!((&field.add(a, &field.zero()), &field.mul(a, &field.one())), (a, a));
        assert!(field.is_zero(&field.add(a, &field.neg(a))));
        assert!(field.inverse(a).map_or(field.is_zero(a), |inverse| field.mul(a, &inverse) == field.one()));
    }
}

#[test]
fn prime_fields_satisfy_the_axioms() {
    PRIMES.iter().for_each(|&p| axioms(&prime(p), &1));
    assert_eq!(prime(7).name(), "ZZ/7");
    assert_eq!(prime(7).rational(&BigRational::new(1.into(), 14.into())), None);
}

#[test]
fn extension_fields_satisfy_the_axioms() {
    for field in extensions() {
        axioms(&field, &field.element(&[0, 1]));
        let element = field.order() - 2;
        assert_eq!(field.element(&field.coordinates(element)), element);
        assert_eq!(field.to_rational(&field.element(&[0, 1])), None);
    }
}

/// Each line of the file is p and the coefficients, from the constant on, that Macaulay2's `conwayPolynomial` gives.
#[test]
fn the_generator_is_a_root_of_the_conway_polynomial() {
    for line in include_str!("conway.txt").lines() {
        let numbers: Vec<i64> = line.split(' ').map(|word| word.parse().unwrap()).collect();
        let (p, polynomial) = (numbers[0] as u64, &numbers[1..]);
        let field = FiniteField::with_order(p.pow(polynomial.len() as u32 - 1), "a").unwrap();
        assert_eq!(field.element(polynomial), 0, "{line}");
    }
}

#[test]
fn only_irreducible_polynomials_and_prime_powers_give_fields() {
    // Gauss: (2^6 − 2^3 − 2^2 + 2)/6 = 9 monic sextics are irreducible modulo 2, and (3^4 − 3^2)/4 = 18 quartics modulo 3.
    for (p, degree, expected) in [(2i64, 6, 9), (3, 4, 18)] {
        let monic = |n: i64| (0..degree).map(|i| n / p.pow(i) % p).chain([1]).collect::<Vec<_>>();
        let fields = (0..p.pow(degree)).filter(|&n| FiniteField::with_polynomial(p as u64, &monic(n), "t").is_ok());
        assert_eq!(fields.count(), expected);
    }
    for q in [0, 1, 6, 36, 1 << 40, 1 << 63, 3u64.pow(37), u64::MAX] {
        assert!(FiniteField::with_order(q, "a").is_err(), "{q}");
    }
    assert_eq!(FiniteField::with_order(7, "a"), PrimeField::new(7));
    assert_eq!(FiniteField::with_polynomial(7, &[2, 0, 2, 7], "i").unwrap().name(), "GF(ZZ/7[i]/(i^2+1))");
}

#[test]
fn rationals_satisfy_the_axioms_in_lowest_terms() {
    axioms(&Rationals, &Rationals.one());
    let fractions = || (-6..=6).flat_map(|n| (1..=6).map(move |d| BigRational::new(n.into(), d.into())));
    for (a, b) in fractions().flat_map(|a| fractions().map(move |b| (a.clone(), b))) {
        let ours = [Rationals.add(&a, &b), Rationals.sub(&a, &b), Rationals.mul(&a, &b)];
        assert_eq!(ours.map(BigRational::into_raw), [&a + &b, &a - &b, &a * &b].map(BigRational::into_raw));
    }
}

#[test]
fn only_primes_below_the_limit_are_moduli() {
    for n in 0..3000 {
        assert_eq!(PrimeField::new(n).is_ok(), n > 1 && (2..n).all(|d| n % d != 0), "{n}");
    }
    // Strong pseudoprimes to the first four, seven and nine primes.
    for n in [3215031751, 341550071728321, 3825123056546413051] {
        assert_eq!(PrimeField::new(n), Err(Error::NotPrime(n)));
    }
    assert_eq!(PrimeField::new(u64::MAX - 58), Err(Error::ModulusTooLarge(u64::MAX - 58)));
}

#[cfg(feature = "ark-ff")]
// The derive macro of ark-ff tests a feature of its own, and puts its impls inside a function.
#[allow(unexpected_cfgs, non_local_definitions)]
mod ark {
    use ark_ff::{Fp2, Fp2Config, Fp256, MontBackend, MontConfig, MontFp};
    use wtate_kernels::ArkField;

    use super::*;

    /// The field with 2^255 − 19 elements.
    #[derive(MontConfig)]
    #[modulus = "57896044618658097711785492504343953926634992332820282019728792003956564819949"]
    #[generator = "2"]
    struct Base;
    type Large = Fp256<MontBackend<Base, 4>>;

    /// Its extension by √2.
    struct Extension;

    impl Fp2Config for Extension {
        type Fp = Large;
        const NONRESIDUE: Large = MontFp!("2");
        const FROBENIUS_COEFF_FP2_C1: &[Large] = &[MontFp!("1"), MontFp!("-1")];
    }

    #[test]
    fn a_255_bit_prime_field_serves() {
        let field = ArkField::<Large>::new();
        axioms(&field, &field.one());
        agrees_with_the_schoolbook(&field, 20, 50, 62);
    }

    #[test]
    fn a_quadratic_extension_serves() {
        let (field, root) = (ArkField::<Fp2<Extension>>::new(), Fp2::new(MontFp!("0"), MontFp!("1")));
        axioms(&field, &root);
        assert_eq!(field.to_rational(&root), None);
        agrees_with_the_schoolbook(&field, 10, 30, 62);
        let entries = [(0, 0, root), (0, 1, field.integer(2)), (1, 0, field.one()), (1, 1, root)];
        certify(&wtate_kernels::SparseMatrix::from_triplets(field, 2, 2, entries).unwrap(), 1);
    }
}
