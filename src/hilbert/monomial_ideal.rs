//! The numerator of the Hilbert series of a monomial ideal, by Bigatti's pivots:
//! N(I) = N(I + p) + t^deg(p) · N(I : p).

use num_bigint::BigInt;

use super::Laurent;
use super::laurent::Exponent;
use crate::polynomial::monomial;
use crate::tuning::{LEAST_GENERATORS_TO_SPLIT, LONG_LIST_OF_TERMS};
use crate::{Context, Result};

/// The minimal generators of a monomial ideal.
type Ideal = Vec<Vec<u32>>;

/// Appends the terms of t^shift · N(ideal), where S/ideal has the series N / ∏(1 − t^a).
pub(crate) fn add_numerator<E: Exponent>(
    mut ideal: Ideal,
    degree: &dyn Fn(&[u32]) -> E,
    shift: E,
    terms: &mut Vec<(E, BigInt)>,
    context: &Context,
) -> Result<()> {
    let variables = ideal.first().map_or(0, Vec::len);
    loop {
        context.check()?;
        let mut uses = vec![0usize; variables];
        ideal.iter().for_each(|m| uses.iter_mut().zip(m).for_each(|(count, &e)| *count += usize::from(e > 0)));
        let Some(k) = (0..variables).filter(|&k| uses[k] > 1).max_by_key(|&k| uses[k]) else {
            // Coprime generators are a regular sequence.
            let times = |product: Laurent<E>, m: &Vec<u32>| product.times_binomial(degree(m));
            terms.extend_from_slice(ideal.iter().fold(Laurent::counting([shift]), times).terms());
            return Ok(());
        };
        // N(I + J) = N(I) · N(J) if the two share no variable.
        if ideal.len() >= LEAST_GENERATORS_TO_SPLIT
            && let Some(part) = split_off(&mut ideal, k)
        {
            let (mut first, mut second) = (Vec::new(), Vec::new());
            add_numerator(part, degree, shift, &mut first, context)?;
            add_numerator(ideal, degree, E::default(), &mut second, context)?;
            terms.extend_from_slice(Laurent::sum(first).times(&Laurent::sum(second)).terms());
            return Ok(());
        }
        // The lower median stays below the pure power of x_k, if there is one, so p is not in the ideal.
        let mut exponents: Vec<u32> = ideal.iter().map(|m| m[k]).filter(|&e| e > 0).collect();
        let power = *exponents.select_nth_unstable((uses[k] - 1) / 2).1;
        let pivot: Vec<u32> = (0..variables).map(|j| if j == k { power } else { 0 }).collect();
        add_numerator(quotient(&ideal, k, power), degree, degree(&pivot) + &shift, terms, context)?;
        ideal.retain(|m| m[k] < power);
        ideal.push(pivot);
        // Like terms are collected before a long list would have to grow.
        if terms.len() > LONG_LIST_OF_TERMS && terms.len() + 64 > terms.capacity() {
            *terms = Laurent::sum(std::mem::take(terms)).terms().to_vec();
        }
    }
}

/// I : x_k^power. Generators that keep a factor x_k stay minimal.
fn quotient(ideal: &Ideal, k: usize, power: u32) -> Ideal {
    let divide = |m: &Vec<u32>| {
        let mut m = m.clone();
        m[k] = m[k].saturating_sub(power);
        m
    };
    let (mut kept, mut free): (Ideal, Ideal) = ideal.iter().map(divide).partition(|m| m[k] > 0);
    kept.extend(monomial::minimal(&free).into_iter().map(|j| std::mem::take(&mut free[j])));
    kept
}

/// Removes the generators that shared variables link to x_k, unless these are all.
fn split_off(ideal: &mut Ideal, k: usize) -> Option<Ideal> {
    let mut linked: Vec<bool> = (0..ideal[0].len()).map(|j| j == k).collect();
    let touches = |m: &[u32], linked: &[bool]| m.iter().zip(linked).any(|(&e, &is_linked)| is_linked && e > 0);
    let mut outside: Vec<&Vec<u32>> = ideal.iter().collect();
    let mut before = usize::MAX;
    while outside.len() < before {
        before = outside.len();
        outside.retain(|m| {
            let inside = touches(m, &linked);
            if inside {
                linked.iter_mut().zip(*m).for_each(|(is_linked, &e)| *is_linked |= e > 0);
            }
            !inside
        });
    }
    if outside.is_empty() {
        return None;
    }
    Some(ideal.extract_if(.., |m| touches(m, &linked)).collect())
}
