//! The Schreyer frame: the lead terms and degrees of a free resolution, found without any arithmetic.
//!
//! A level is sorted by component, and within one by descending degree. An element's syzygies come
//! from its colon ideal against the later ones. For stable lead terms this frame is that of the
//! Eliahou–Kervaire resolution, the smallest possible.

use std::cmp::Reverse;

use wtate_kernels::{Field, Progress};

use crate::groebner::{Basis, Leads, colon};
use crate::hilbert::Laurent;
use crate::polynomial::Key as _;
use crate::polynomial::{Degree, Degrees, monomial};
use crate::{Context, Result, parallel};

pub(crate) struct Frame {
    /// The degrees of the generators of F_0, F_1, …
    pub degrees: Vec<Degrees>,
    /// The lead terms of d_1, d_2, …
    pub(super) leads: Vec<Leads>,
    /// The element of the Gröbner basis behind each generator of F_1.
    pub(super) first: Vec<u32>,
}

impl Frame {
    pub fn new<F: Field>(basis: &Basis<F>, context: &Context) -> Result<Self> {
        Frame::within(basis, &|_, _| true, context)
    }

    /// The generators of F_i, for i ≥ 2, whose i and degree pass a test. What it rejects has no syzygy that it accepts.
    pub fn within<F: Field>(
        basis: &Basis<F>,
        keep: &(dyn Fn(usize, i64) -> bool + Sync),
        context: &Context,
    ) -> Result<Self> {
        let (given, weights) = (basis.leads(), basis.ring().weights());
        let first: Vec<u32> = (0..given.rank() as u32).flat_map(|c| given.in_component(c).rev()).collect();
        let mut level = Leads::new(weights.len(), given.rank());
        first.iter().for_each(|&number| level.push(given.key(number)));
        let mut frame = Frame { degrees: vec![basis.target().clone()], leads: Vec::new(), first };
        while level.len() > 0 {
            let below = &frame.degrees[frame.leads.len()];
            let degree = |key: &[u32]| basis.ring().grading().of_key(below, key);
            frame.degrees.push(level.keys().map(degree).collect());
            context.report(Progress::new("Schreyer frame").size(level.rank(), level.len()));
            let (i, degrees) = (frame.degrees.len(), &frame.degrees[frame.degrees.len() - 1]);
            let next =
                syzygy_leads(&level, weights, &|number, added| keep(i, degrees[number as usize] + added), context)?;
            frame.leads.push(std::mem::replace(&mut level, next));
        }
        Ok(frame)
    }

    /// The number of generators in all.
    pub fn size(&self) -> usize {
        self.degrees.iter().map(|level| level.len()).sum()
    }

    /// Σ t^d over the generators of each level: an upper bound on the Betti numbers.
    pub fn ranks(&self) -> Vec<Laurent<Degree>> {
        self.degrees.iter().map(|level| Laurent::counting(level.each())).collect()
    }
}

/// `keep` gets an element, and the degree that its syzygy adds.
fn syzygy_leads(
    level: &Leads,
    weights: &[u32],
    keep: &(dyn Fn(u32, i64) -> bool + Sync),
    context: &Context,
) -> Result<Leads> {
    let numbers: Vec<u32> = (0..level.len() as u32).collect();
    let keys =
        parallel::map(&numbers.chunks(64).collect::<Vec<_>>(), 32 * level.len(), |numbers| -> Result<Vec<u32>> {
            context.check()?;
            let mut keys = Vec::new();
            for &number in numbers.iter().filter(|&&number| keep(number, 1)) {
                let later = level.in_component(level.key(number).component()).rev().take_while(|&other| other > number);
                let mut multipliers = colon(level, number, later);
                multipliers.retain(|(_, multiplier)| keep(number, monomial::degree(weights, multiplier)));
                let degree = |m: &[u32]| Reverse(monomial::degree(weights, m));
                multipliers
                    .sort_unstable_by(|(_, a), (_, b)| degree(a).cmp(&degree(b)).then_with(|| monomial::revlex(b, a)));
                keys.extend(multipliers.into_iter().flat_map(|(_, multiplier)| [number].into_iter().chain(multiplier)));
            }
            Ok(keys)
        });
    let mut next = Leads::new(weights.len(), level.len());
    for keys in keys {
        keys?.chunks_exact(weights.len() + 1).for_each(|key| next.push(key));
    }
    Ok(next)
}
