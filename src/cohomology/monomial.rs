//! Local cohomology of monomial modules, multidegree by multidegree, by Takayama's formula.
//!
//! For a multidegree b with negative support G, H^i_m(S/I)_b is the reduced homology in dimension
//! i − |G| − 1 of a complex on the other variables. Its nonfaces are the sets {k ∉ G : u_k > b_k},
//! one for each generator x^u of I. It is the same throughout each *chamber*: a choice, for each k,
//! of b_k < 0 or of an interval between two exponents of x_k. Beyond the last exponent it is a cone.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use wtate_kernels::{Field, Progress};

use crate::groebner::{Basis, Laurent};
use crate::resolution::Simplicial;
use crate::{Context, Result, Series, tuning};

/// What a chamber adds to a series: its i, its lowest exponent and the degrees of its finite sides.
type Shape = (usize, i64, Vec<i64>);

struct Search<'a, F: Field> {
    complexes: Simplicial<'a, F>,
    weights: &'a [u32],
    ideal: Vec<&'a [u32]>,
    found: FxHashMap<Shape, u64>,
}

/// The series of each H^i_m in 1/t, or `None` where a free resolution is likely to be the smaller task.
pub(super) fn local_cohomology<F: Field>(basis: &Basis<F>, context: &Context) -> Result<Option<Vec<Series>>> {
    let (ring, leads) = (basis.ring(), basis.leads());
    if ring.variables() > 64 {
        return Ok(None);
    }
    context.report(Progress::new("simplicial homology"));
    let (complexes, weights) = (Simplicial::new(ring.field(), 0, context), ring.weights());
    let mut search = Search { complexes, weights, ideal: Vec::new(), found: FxHashMap::default() };
    for (component, &degree) in (0..).zip(basis.target().iter()) {
        search.ideal = leads.in_component(component).map(|number| leads.exponents(number)).collect();
        let steps = (tuning::CHAMBERS_PER_SYZYGY << search.ideal.len().min(32)).min(tuning::MOST_CHAMBERS);
        search.complexes = Simplicial::new(ring.field(), steps, context);
        let everything = vec![0; search.ideal.len()];
        if !search.chambers(0, 0, &everything, -degree, &mut Vec::new())? {
            return Ok(None);
        }
    }
    let mut terms = vec![Vec::new(); weights.len() + 1];
    for ((i, shift, sides), count) in search.found {
        let numerator = sides.iter().fold(Laurent::sum([(shift, BigInt::from(count))]), |n, &a| n.times_binomial(a));
        terms[i].extend_from_slice(numerator.terms());
    }
    Ok(Some(terms.into_iter().map(|terms| Series::new(Laurent::sum(terms), weights)).collect()))
}

impl<F: Field> Search<'_, F> {
    /// Visits the chambers that extend a choice for the variables before k. False if the steps run out.
    fn chambers(
        &mut self,
        k: usize,
        vertices: u64,
        nonfaces: &[u64],
        shift: i64,
        sides: &mut Vec<i64>,
    ) -> Result<bool> {
        if !self.complexes.spend(1)? {
            return Ok(false);
        }
        if nonfaces.iter().zip(&self.ideal).any(|(&set, u)| set == 0 && u[k..].iter().all(|&e| e == 0)) {
            return Ok(true);
        }
        let Some(weight) = self.weights.get(k).map(|&a| i64::from(a)) else {
            let Some(homology) = self.complexes.homology(vertices, nonfaces)? else {
                return Ok(false);
            };
            let (negative, mut sides) = (k - sides.len(), sides.clone());
            sides.sort_unstable();
            for (size, rank) in homology.into_iter().enumerate().filter(|&(_, rank)| rank > 0) {
                *self.found.entry((size + negative, shift, sides.clone())).or_default() += rank as u64;
            }
            return Ok(true);
        };
        let mut cuts: Vec<u32> = self.ideal.iter().map(|u| u[k]).chain([0]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        for interval in cuts.windows(2) {
            let above = |(&set, u): (&u64, &&[u32])| set | u64::from(u[k] > interval[0]) << k;
            let grown: Vec<u64> = nonfaces.iter().zip(&self.ideal).map(above).collect();
            sides.push(weight * i64::from(interval[1] - interval[0]));
            if !self.chambers(k + 1, vertices | 1 << k, &grown, shift - weight * i64::from(interval[1] - 1), sides)? {
                return Ok(false);
            }
            sides.pop();
        }
        self.chambers(k + 1, vertices, nonfaces, shift + weight, sides)
    }
}
