//! Conway polynomials, found by a search that follows their definition.
//!
//! Write a polynomial of degree k over ZZ/p as x^k − c_(k−1) x^(k−1) + c_(k−2) x^(k−2) − … ± c_0, with 0 ≤ c_i < p. The
//! Conway polynomial C_k has the lexicographically least (c_(k−1), …, c_0) among those whose root a generates the units,
//! and whose norm a^((p^k − 1)/(p^d − 1)) to each subfield GF(p^d) is a root of C_d.

use super::factors::prime_factors;
use super::residues::{Residues, digits};
use crate::field::prime::Prime;

/// The search tries about as many polynomials as the largest subfields have elements. Up to these orders that takes less
/// than a second, and so it does in degree 4 and in prime degrees. GF(3^20), just past them, would take 15.
const SEARCHED_ORDER: u64 = 1 << 31;
const SEARCHED_BINARY_ORDER: u64 = 1 << 32;

pub(super) fn is_in_reach(prime: Prime, degree: usize) -> bool {
    let most = if prime.p == 2 { SEARCHED_BINARY_ORDER } else { SEARCHED_ORDER };
    prime.p.pow(degree as u32) <= most || degree == 4 || Prime::new(degree as u64).is_ok()
}

/// The root of C_1.
fn least_primitive_root(prime: Prime) -> u64 {
    let (units, factors) = (prime.p - 1, prime_factors(prime.p - 1));
    let is_primitive = |&g: &u64| factors.iter().all(|factor| prime.power(g, units / factor) != 1);
    (1..prime.p).find(is_primitive).expect("the units of a finite field are cyclic")
}

/// (ZZ/p)[a]/(C_k), for k ≥ 2.
pub(super) fn field(prime: Prime, k: usize) -> Residues {
    // c_0 is the norm to ZZ/p. Norms compose, so of the other subfields only the largest need a test.
    let norm = least_primitive_root(prime);
    let degrees = prime_factors(k as u64).into_iter().map(|factor| k / factor as usize);
    let subfields: Vec<Residues> = degrees.filter(|&d| d > 1).map(|d| field(prime, d)).collect();
    let factors = prime_factors(prime.p.pow(k as u32) - 1);

    let candidate = |number: u64| {
        let coefficients = std::iter::once(norm).chain(digits(prime, number)).take(k).enumerate();
        Residues::new(prime, coefficients.map(|(i, c)| if (k - i) % 2 == 1 { c } else { prime.neg(c) }).collect())
    };
    let is_conway = |ring: &Residues| {
        subfields.iter().all(|subfield| is_compatible(ring, subfield)) && ring.is_primitive(ring.root(), &factors)
    };
    (0..).map(candidate).find(is_conway).expect("Conway polynomials exist in every degree")
}

/// Whether the norm b of the root satisfies the subfield's equation b^d = Σ top_i · b^i.
fn is_compatible(ring: &Residues, subfield: &Residues) -> bool {
    let norm = ring.power(ring.root(), (ring.order - 1) / (subfield.order - 1));
    let horner = |high, &top: &u64| ring.add_multiple(ring.mul(high, norm), ring.prime.neg(top), 1);
    subfield.top.iter().rev().fold(1, horner) == 0
}
