//! The projective dimension of a module over its own ring.

use crate::{Field, Options, Result, Subquotient};

impl<F: Field> Subquotient<F> {
    /// The length of the minimal free resolution over R, or `None` if that never ends. It is 0 for the zero module.
    ///
    /// By Auslander and Buchsbaum a finite resolution has the length depth R − depth M. Over the polynomial ring S the
    /// same formula makes that pdim_S M − pdim_S R. So one more step of the resolution over R decides.
    pub(crate) fn resolution_length(&self, options: &Options) -> Result<Option<usize>> {
        let Some(over_ambient) = self.betti_with(options)?.projective_dimension() else { return Ok(Some(0)) };
        let of_ring = Subquotient::free(self.ring(), [0])?.betti_with(options)?.projective_dimension();
        let Some(length) = over_ambient.checked_sub(of_ring.unwrap_or(0)) else { return Ok(None) };
        let maps = self.resolution(length + 1, &options.context)?;
        Ok(maps.get(length).is_none_or(|next| next.source().is_empty()).then_some(length))
    }
}
