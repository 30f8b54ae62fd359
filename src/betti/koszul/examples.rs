//! Small modules for the unit tests of this folder.

use super::action::truncated_complex;
use super::complex::KoszulComplex;
use super::packing::Key;
use super::setup::Koszul;
use super::subsets::Subsets;
use crate::groebner::Basis;
use crate::{Context, Corner, Field, Options, PrimeField, Ring, limits};

/// Its Betti numbers are β_{1,2} = 3 and β_{2,3} = 2.
pub const TWISTED_CUBIC: [&str; 3] = ["x_1^2 - x_0*x_2", "x_1*x_2 - x_0*x_3", "x_2^2 - x_1*x_3"];

pub fn prime() -> PrimeField {
    PrimeField::new(101).unwrap()
}

/// The Gröbner basis of an ideal.
pub fn basis<F: Field>(field: F, weights: &[u32], generators: &[impl AsRef<str>]) -> Basis<F> {
    let ring = Ring::new(field, weights.iter().copied()).unwrap();
    Basis::new(ring.quotient(generators).unwrap().presentation(), &Context::default()).unwrap()
}

/// The Koszul complex of a quotient ring up to a degree, graded by its weights alone.
pub fn complex<F: Field>(basis: Basis<F>, top: i64) -> KoszulComplex<F> {
    let subsets = Subsets::new(basis.ring().weights().iter().map(|&a| Key::from(a)).collect(), usize::MAX).unwrap();
    truncated_complex(basis, subsets.into(), &[0], (top, limits::KOSZUL_TERMS), &[], &Context::default()).unwrap().0
}

/// Sums of a few random monomials, one for each degree.
pub fn sparse_forms(weights: &[u32], degrees: &[i64], random: &mut fastrand::Rng) -> Vec<String> {
    let form = |&degree: &i64| {
        let all = crate::polynomial::monomial::of_degree(weights, degree, |_| true, &Context::default()).unwrap();
        let mut terms = Vec::new();
        for _ in 0..random.usize(2..5) {
            let powers = all[random.usize(..all.len())].iter().enumerate().map(|(k, e)| format!("*x_{k}^{e}"));
            terms.push(format!("{}{}", random.u32(1..100), powers.collect::<String>()));
        }
        terms.join(" + ")
    };
    degrees.iter().map(form).collect()
}

/// Three general quadrics in three variables: a complete intersection whose leads have more syzygies than it has.
pub const QUADRICS: [&str; 3] = ["x_0^2 + x_1*x_2", "x_0*x_1 + x_2^2", "x_1^2 + x_0*x_2 + x_1*x_2"];

/// The route to the whole table of a quotient ring without weights.
pub fn route(variables: usize, generators: &[&str]) -> Koszul {
    Koszul::new(&basis(prime(), &vec![1; variables], generators), Corner::default(), u64::MAX, &Options::default())
        .unwrap()
}
