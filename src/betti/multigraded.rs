//! Betti numbers of monomial modules, one multidegree at a time.
//!
//! The Schreyer frame is multigraded. In a multidegree where it has no two neighbouring levels, nothing cancels.
//! In any other multidegree b, Hochster's formula gives β_{i,b} as the homology on |supp b| − i vertices of the
//! complex with a nonface {k ∈ supp b : u_k = b_k} for each generator x^u that divides x^b.

use num_bigint::BigInt;
use wtate_kernels::{Field, Progress};

use super::{Frame, Simplicial};
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::polynomial::{Degree, Key, Monomials};
use crate::tuning::FACES_PER_SYZYGY;
use crate::{Context, Result, parallel};

/// The multidegrees are dealt out to at most this many tasks.
const TASKS: usize = 32;

/// The polynomials Σ β_{i,d} t^d for a monomial basis, or `None` where a resolution is likely to be the smaller task.
pub(super) fn betti<F: Field>(
    basis: &Basis<F>,
    frame: &Frame,
    context: &Context,
) -> Result<Option<Vec<Laurent<Degree>>>> {
    if basis.ring().variables() > 64 {
        return Ok(None);
    }
    context.report(Progress::new("simplicial homology"));
    let (keys, mut generators) = multidegrees(basis, frame, context)?;
    generators.sort_unstable();
    let groups: Vec<&[(u32, usize)]> = generators.chunk_by(|a, b| a.0 == b.0).collect();
    let tasks: Vec<usize> = (0..groups.len().div_ceil(256).min(TASKS)).collect();
    let found = parallel::map(&tasks, 8 * generators.len(), |&task| -> Result<_> {
        let steps = FACES_PER_SYZYGY * (generators.len() / tasks.len()) as u64;
        let (mut complexes, mut terms) = (Simplicial::new(basis.ring().field(), steps, context), Vec::new());
        for group in groups[task..].iter().step_by(tasks.len()) {
            let (key, degree) = (keys.get(group[0].0), basis.degree_of(keys.get(group[0].0)));
            if group.windows(2).all(|pair| pair[0].1 + 1 != pair[1].1) {
                terms.extend(group.chunk_by(PartialEq::eq).map(|level| (level[0].1, degree.clone(), level.len())));
                continue;
            }
            let set =
                |has: &dyn Fn(usize) -> bool| (0..key.len() - 1).filter(|&k| has(k)).fold(0, |set, k| set | 1 << k);
            let (leads, support): (_, u64) = (basis.leads(), set(&|k| key.exponents()[k] > 0));
            let nonface = |lead: u32| support & set(&|k| leads.exponents(lead)[k] == key.exponents()[k]);
            let nonfaces: Vec<u64> = leads.divisors(key.component(), key.exponents()).map(nonface).collect();
            let Some(ranks) = complexes.homology(support, &nonfaces)? else { return Ok(None) };
            let levels = (0..=support.count_ones() as usize).rev().zip(ranks);
            terms.extend(levels.filter(|&(_, rank)| rank > 0).map(|(i, rank)| (i, degree.clone(), rank)));
        }
        Ok(Some(terms))
    });
    let mut levels = Vec::new();
    for terms in found {
        let Some(terms) = terms? else { return Ok(None) };
        for (i, degree, rank) in terms {
            levels.resize(levels.len().max(i + 1), Vec::new());
            levels[i].push((degree, BigInt::from(rank)));
        }
    }
    Ok(Some(levels.into_iter().map(Laurent::sum).collect()))
}

/// The distinct multidegrees of the frame as keys in F_0, and for each generator the number of its own and its level.
fn multidegrees<F: Field>(
    basis: &Basis<F>,
    frame: &Frame,
    context: &Context,
) -> Result<(Monomials, Vec<(u32, usize)>)> {
    let mut key = vec![0; basis.ring().variables() + 1];
    let (mut keys, mut generators) = (Monomials::new(key.len()), Vec::with_capacity(frame.size()));
    for component in 0..basis.target().len() as u32 {
        key.set_component(component);
        generators.push((keys.intern(&key), 0));
    }
    for (i, leads) in frame.leads.iter().enumerate() {
        context.check()?;
        let below = generators.len() - leads.rank();
        for lead in leads.keys() {
            key.copy_from_slice(keys.get(generators[below + lead.row()].0));
            key.multiply(lead.exponents());
            generators.push((keys.intern(&key), i + 1));
        }
    }
    Ok((keys, generators))
}
