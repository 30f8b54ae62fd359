//! The fixed locus of a group of stabilisers on a quasi-smooth X, split by how the group acts across it.
//!
//! Along that locus, the eigenbundle of Ω_U for one character is the cokernel of those rows of the Jacobian matrix whose
//! variables have that character. Its rank may differ between components, and no primary decomposition is needed to
//! tell those apart.

use crate::toric::support;
use crate::{Context, Field, Ideal, QuotientRing, Result};

impl<F: Field> QuotientRing<F> {
    /// The nonempty parts of a fixed locus on which each eigenbundle has one rank, with those ranks. The group is given
    /// by the variables that it moves, in a list for each character.
    ///
    /// A bundle with m generators has a rank above k where the minors of size m − k vanish. That is a union of
    /// components, which a colon ideal takes away.
    pub(crate) fn fixed_parts(&self, eigenspaces: &[Vec<usize>], context: &Context) -> Result<Vec<(Self, Vec<usize>)>> {
        let (moved, equations) = (eigenspaces.concat(), Vec::from_iter(0..self.relations().source().len()));
        let locus = Ideal::of_row(&self.ambient().into(), self.equations_on_stratum(&moved, &equations)?);
        let is_empty = |ideal: &Ideal<F>| support::vanishes(ideal.generators(), context);
        if is_empty(&locus)? {
            return Ok(Vec::new());
        }
        let (jacobian, mut parts) = (self.relations().jacobian()?.without_terms_in(&moved), vec![(locus, Vec::new())]);
        for variables in eigenspaces {
            let block = jacobian.select_rows(variables.iter().copied()).without_zero_columns();
            for (mut rest, ranks) in std::mem::take(&mut parts) {
                for rank in 0..=variables.len() {
                    let with_rank = |ideal| (ideal, [ranks.as_slice(), &[rank]].concat());
                    let higher = rest.sum(&block.minors(variables.len() - rank, context)?)?;
                    if is_empty(&higher)? {
                        parts.push(with_rank(rest));
                        break;
                    }
                    let exact = rest.colon(&higher, context)?;
                    if !is_empty(&exact)? {
                        parts.push(with_rank(exact));
                        rest = higher;
                    }
                }
            }
        }
        parts.into_iter().map(|(ideal, ranks)| Ok((ideal.quotient_ring()?, ranks))).collect()
    }
}
