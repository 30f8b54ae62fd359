//! The Hodge numbers h^q(Ω^p) of X itself, or of one of its sectors, by the route that its space allows.

use super::numbers::Numbers;
use super::{toric, weighted};
use crate::{Field, Options, QuotientRing, Result};

pub(super) fn numbers<F: Field>(ring: &QuotientRing<F>, options: &Options) -> Result<Numbers<F>> {
    if ring.ambient().grading().is_weighted_quotient() {
        weighted::numbers(ring, options)
    } else {
        toric::numbers(ring, options)
    }
}
