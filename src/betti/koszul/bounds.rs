//! Upper bounds on the Betti numbers: the ranks of the Schreyer frame, counted without listing it.
//!
//! For a monomial ideal J = (m_1, …, m_r), iterated mapping cones give a resolution of S/J whose ranks are
//!
//! ```text
//! P(J) = 1 + s · Σ_i t^{deg m_i} · P((m_{i+1}, …, m_r) : m_i),
//! ```
//!
//! and a variable x among the generators splits off a factor 1 + s·t^{deg x}. Most colon ideals consist of variables, and
//! equal ones are expanded together. So a frame of 10^9 elements is counted in milliseconds.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use wtate_kernels::Field;

use super::counts::Counts;
use super::packing::Key;
use crate::groebner::{Basis, Leads, colon};
use crate::polynomial::monomial;
use crate::tuning::CYCLES_FOR_A_PLAN_STEP;
use crate::{Context, Corner, Result, limits};

/// A monomial ideal, as its generators that are no variables, and its variables in ascending order. The first field is the
/// number of the former: a colon ideal has fewer, so that in descending order each ideal is expanded once.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Ideal(usize, Vec<Vec<u32>>, Vec<usize>);

impl Ideal {
    fn new(generators: impl Iterator<Item = Vec<u32>>, mut variables: Vec<usize>, weights: &[u32]) -> Self {
        let mut others = Vec::new();
        for generator in generators {
            match generator.iter().map(|&e| u64::from(e)).sum::<u64>() {
                1 => variables.extend(generator.iter().position(|&e| e == 1)),
                _ => others.push(generator),
            }
        }
        variables.sort_unstable();
        // This order makes the count that of Eliahou and Kervaire for a stable ideal, which is the least possible.
        let degree = |m: &[u32]| Reverse(monomial::degree(weights, m));
        others.sort_by(|a, b| degree(a).cmp(&degree(b)).then_with(|| monomial::revlex(b, a)));
        Ideal(others.len(), others, variables)
    }
}

/// The ranks for the given leads, with the given degrees of the variables and the generators.
pub(super) fn frame_ranks(
    leads: &Leads,
    weights: &[u32],
    (variables, generators): (&[Key], &[Key]),
    context: &Context,
) -> Result<Counts> {
    // The sum of factor · P(ideal) over this map is the result throughout.
    let mut pending: BTreeMap<Ideal, Counts> = BTreeMap::new();
    for (component, &degree) in (0..).zip(generators) {
        let own = leads.in_component(component).map(|number| leads.exponents(number).to_vec());
        pending.entry(Ideal::new(own, Vec::new(), weights)).or_default().add(&Counts::single(degree), 0, 0);
    }
    let mut expanded = 0u64;
    while let Some((Ideal(count, others, mut linear), mut factor)) = pending.pop_last() {
        context.check()?;
        expanded += 1 + count as u64;
        limits::KOSZUL_TERMS.check(expanded.max(factor.len() as u64))?;
        context.spend(CYCLES_FOR_A_PLAN_STEP * ((1 + count) * (count + factor.len())) as f64)?;
        if count == 0 {
            let Some(last) = linear.pop() else { return Ok(factor) };
            factor.adjoin(variables[last]);
        }
        let mut level = Leads::new(weights.len(), 1);
        others.iter().for_each(|exponents| level.push(&[&[0], &exponents[..]].concat()));
        for (i, exponents) in (0..).zip(&others) {
            let quotients = colon(&level, i, (i + 1..count as u32).rev()).into_iter().map(|(_, quotient)| quotient);
            let degree = exponents.iter().zip(variables).map(|(&e, degree)| Key::from(e) * degree).sum();
            pending.entry(Ideal::new(quotients, linear.clone(), weights)).or_default().add(&factor, 1, degree);
        }
        pending.entry(Ideal(0, Vec::new(), linear)).or_default().add(&factor, 0, 0);
    }
    Ok(Counts::default())
}

/// The number of elements of the Schreyer frame in a corner of the table.
pub(crate) fn frame_size<F: Field>(basis: &Basis<F>, corner: Corner, context: &Context) -> Result<f64> {
    let weights = basis.ring().weights();
    let variables: Vec<Key> = weights.iter().map(|&weight| weight.into()).collect();
    let generators: Vec<Key> = basis.target().iter().map(|&degree| degree.into()).collect();
    let ranks = frame_ranks(basis.leads(), weights, (&variables, &generators), context)?;
    let terms = ranks.0.iter().enumerate().flat_map(|(p, level)| level.iter().map(move |term| (p, term)));
    Ok(terms.filter(|(p, term)| corner.holds(*p, term.0 as i64)).map(|(_, term)| term.1 as f64).sum())
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, prime, sparse_forms};
    use super::*;
    use crate::betti::Frame;

    #[test]
    fn a_stable_ideal_gets_the_ranks_of_eliahou_and_kervaire() {
        let square = basis(prime(), &[1; 3], &["x_0^2", "x_0*x_1", "x_0*x_2", "x_1^2", "x_1*x_2", "x_2^2"]);
        let ranks = frame_ranks(square.leads(), &[1; 3], (&[1; 3], &[0]), &Context::default()).unwrap();
        assert_eq!(ranks.0, [[(0, 1)], [(2, 6)], [(3, 8)], [(4, 3)]]);
        assert_eq!(frame_size(&square, Corner::default().length(1), &Context::default()).unwrap(), 7.0);
    }

    #[test]
    fn the_count_is_that_of_the_listed_frame_without_weights() {
        for seed in 0..10 {
            let forms = sparse_forms(&[1; 4], &[2, 2, 3], &mut fastrand::Rng::with_seed(seed));
            let (basis, context) = (basis(prime(), &[1; 4], &forms), &Context::default());
            let listed = Frame::new(&basis, context).unwrap().size() as f64;
            assert_eq!(frame_size(&basis, Corner::default(), context).unwrap(), listed, "{forms:?}");
        }
    }
}
