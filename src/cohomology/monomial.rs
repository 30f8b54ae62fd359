//! Local cohomology of monomial modules, multidegree by multidegree, by Takayama's formula.
//!
//! For a multidegree b with negative support G, H^i_m(S/I)_b is the reduced homology in dimension
//! i − |G| − 1 of a complex on the other variables. Its nonfaces are the sets {k ∉ G : u_k > b_k},
//! one for each generator x^u of I. It is the same throughout each *chamber*: a choice, for each k,
//! of b_k < 0 or of an interval between two exponents of x_k. Beyond the last exponent it is a cone.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use wtate_kernels::{Field, Progress};

use crate::betti::Simplicial;
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::{Context, Result, Series, tuning};

/// What a chamber adds to the series of H^i_m, for each class of its complex. The sum of t^(−deg b) over the chamber is
///
/// ```text
///     t^lowest · Π (1 − t^side) / Π (1 − t^a_k).
/// ```
#[derive(PartialEq, Eq, Hash)]
struct Contribution {
    i: usize,
    lowest: i64,
    /// For each variable outside G, its weight times the length of its interval. Ascending.
    sides: Vec<i64>,
}

struct Search<'a, F: Field> {
    complexes: Simplicial<'a, F>,
    weights: &'a [u32],
    ideal: Vec<&'a [u32]>,
    found: FxHashMap<Contribution, u64>,
}

/// The series of each H^i_m in 1/t, or `None` where a free resolution is likely to be the smaller task.
pub(super) fn local_cohomology<F: Field>(basis: &Basis<F>, context: &Context) -> Result<Option<Vec<Series>>> {
    let (ring, leads) = (basis.ring(), basis.leads());
    // A set of variables is a bit mask.
    if ring.variables() > u64::BITS as usize {
        return Ok(None);
    }
    context.report(Progress::new("simplicial homology"));
    let (complexes, weights) = (Simplicial::new(ring.field(), 0, context), ring.weights());
    let mut search = Search { complexes, weights, ideal: Vec::new(), found: FxHashMap::default() };
    for (component, &degree) in (0..).zip(basis.target().iter()) {
        search.ideal = leads.in_component(component).map(|number| leads.exponents(number)).collect();
        // Taylor's resolution has a generator for each set of generators of the ideal.
        let syzygies = 2u64.saturating_pow(search.ideal.len() as u32);
        let steps = tuning::CHAMBERS_PER_SYZYGY.saturating_mul(syzygies).min(tuning::MOST_CHAMBERS);
        search.complexes = Simplicial::new(ring.field(), steps, context);
        let empty_sets = vec![0; search.ideal.len()];
        let is_finished = search.chambers(0, 0, &empty_sets, -degree, &mut Vec::new())?;
        if !is_finished {
            return Ok(None);
        }
    }
    let mut terms = vec![Vec::new(); weights.len() + 1];
    for (Contribution { i, lowest, sides }, count) in search.found {
        let numerator = sides.iter().fold(Laurent::sum([(lowest, BigInt::from(count))]), |n, &a| n.times_binomial(a));
        terms[i].extend_from_slice(numerator.terms());
    }
    Ok(Some(terms.into_iter().map(|terms| Series::new(Laurent::sum(terms), weights)).collect()))
}

impl<F: Field> Search<'_, F> {
    /// Visits the chambers that extend a choice for the variables before k. False if the steps run out.
    ///
    /// So far, `vertices` are the variables outside G, and `nonfaces` has the set of each generator.
    fn chambers(
        &mut self,
        k: usize,
        vertices: u64,
        nonfaces: &[u64],
        lowest: i64,
        sides: &mut Vec<i64>,
    ) -> Result<bool> {
        if !self.complexes.spend(1)? {
            return Ok(false);
        }
        // If the empty set is a nonface, the complex is void.
        let stays_empty = |(&set, u): (&u64, &&[u32])| set == 0 && u[k..].iter().all(|&e| e == 0);
        if nonfaces.iter().zip(&self.ideal).any(stays_empty) {
            return Ok(true);
        }
        if k == self.weights.len() {
            return self.record(vertices, nonfaces, lowest, sides);
        }
        let weight = i64::from(self.weights[k]);
        let mut cuts: Vec<u32> = self.ideal.iter().map(|u| u[k]).chain([0]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        // Either from ≤ b_k < to,
        for (&from, &to) in cuts.iter().zip(&cuts[1..]) {
            let extended = |(&set, u): (&u64, &&[u32])| set | u64::from(u[k] > from) << k;
            let grown: Vec<u64> = nonfaces.iter().zip(&self.ideal).map(extended).collect();
            sides.push(weight * i64::from(to - from));
            let is_finished =
                self.chambers(k + 1, vertices | 1 << k, &grown, lowest - weight * i64::from(to - 1), sides)?;
            sides.pop();
            if !is_finished {
                return Ok(false);
            }
        }
        // or b_k ≤ −1.
        self.chambers(k + 1, vertices, nonfaces, lowest + weight, sides)
    }

    /// Adds one chamber. A class on faces with s vertices has the dimension s − 1, and so lies in H^(s + |G|).
    fn record(&mut self, vertices: u64, nonfaces: &[u64], lowest: i64, sides: &[i64]) -> Result<bool> {
        let Some(homology) = self.complexes.homology(vertices, nonfaces)? else { return Ok(false) };
        let negative = self.weights.len() - sides.len();
        let mut sides = sides.to_vec();
        sides.sort_unstable();
        for (s, rank) in homology.into_iter().enumerate().filter(|&(_, rank)| rank > 0) {
            let contribution = Contribution { i: s + negative, lowest, sides: sides.clone() };
            *self.found.entry(contribution).or_default() += rank as u64;
        }
        Ok(true)
    }
}
