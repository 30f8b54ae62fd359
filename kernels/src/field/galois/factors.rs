//! The prime factors of numbers below 2^63.

use num_integer::{Integer, Roots};

use crate::field::prime::Prime;

/// The p and k with q = p^k.
pub(crate) fn as_prime_power(q: u64) -> Option<(Prime, usize)> {
    (1..64).find_map(|k| {
        let p = q.nth_root(k);
        (p.pow(k) == q).then(|| Some((Prime::new(p).ok()?, k as usize)))?
    })
}

/// The primes that divide n ≥ 1, each once.
pub(super) fn prime_factors(n: u64) -> Vec<u64> {
    let (mut primes, mut open) = (Vec::new(), vec![n]);
    while let Some(n) = open.pop() {
        match as_prime_power(n) {
            Some((prime, _)) if !primes.contains(&prime.p) => primes.push(prime.p),
            None if n > 1 => {
                let factor = proper_factor(n);
                open.extend([factor, n / factor]);
            }
            _ => {}
        }
    }
    primes
}

/// Pollard's rho method, for an n with two prime factors: x ↦ x² + c runs into a cycle sooner modulo one than modulo n.
fn proper_factor(n: u64) -> u64 {
    let attempt = |c: u128| {
        let step = |x: u64| ((u128::from(x).pow(2) + c) % u128::from(n)) as u64;
        let (mut slow, mut fast) = (step(0), step(step(0)));
        while slow.abs_diff(fast).gcd(&n) == 1 {
            (slow, fast) = (step(slow), step(step(fast)));
        }
        slow.abs_diff(fast).gcd(&n)
    };
    (1..).map(attempt).find(|&factor| factor < n).expect("c = p finds the least prime factor p, at the latest")
}
