//! Whether columns lie in a span. Over Q, a combination that gives them costs less than a Gröbner basis of their degree.

use wtate_kernels::Field;

use super::{Shape, Span, top_degree};
use crate::modular::{Driver, Primes, has_short_coefficients, is_rational, new_columns};
use crate::{Context, Matrix, Result};

impl<F: Field> Span<F> {
    /// Whether every column lies in it.
    pub fn contains(&self, columns: &Matrix<F>, context: &Context) -> Result<bool> {
        let needs_basis = || !columns.is_zero() && !self.has_known_basis(top_degree(columns)) && !self.has_at_most(2);
        if !is_rational::<F>() || !needs_basis() {
            return Ok(self.normal_form(columns, context)?.is_zero());
        }
        let added_last = match &self.0.shape {
            Shape::Columns(own, _) => Some(&**own),
            Shape::Blocks(_) => None,
        };
        let others = columns.select_columns(new_columns(columns, added_last));
        match self.contains_by_a_prime(&others, context)? {
            Some(verdict) => Ok(verdict),
            None => Ok(self.normal_form(&others, context)?.is_zero()),
        }
    }

    /// Whether a basis up to a degree is at hand, in one piece or for each summand.
    fn has_known_basis(&self, up_to: i64) -> bool {
        self.known_basis(up_to).is_some()
            || matches!(&self.0.shape, Shape::Blocks(blocks)
                if blocks.iter().all(|(span, shift)| span.is_zero() || span.has_known_basis(up_to - shift.heft)))
    }

    /// The answer over Q, where a prime proves it and the exact basis would be long and still grow in the top degree.
    ///
    /// Yes is proved by lifting a solution. If F/N is flat at p, then all integral vectors of N reduce into N modulo p,
    /// which proves no.
    fn contains_by_a_prime(&self, columns: &Matrix<F>, context: &Context) -> Result<Option<bool>> {
        if columns.is_zero() {
            return Ok(Some(true));
        }
        let top = top_degree(columns);
        Driver::new((self, columns), Primes::Large).tries(1).run(
            |(span, columns)| {
                let basis = span.basis_up_to(top, context)?;
                let has_stopped_growing = basis.leads().keys().all(|lead| basis.degree_of(lead).heft < top);
                if has_stopped_growing || has_short_coefficients(&basis) {
                    return Ok(None);
                }
                span.contains(columns, context).map(Some)
            },
            |(span, _), is_inside| {
                if is_inside {
                    return Ok(self.matrix(context)?.solve_by_a_prime(columns, context)?.map(|_| true));
                }
                let is_flat = self.has_known_series() && self.flat_modulo(*span.ring().field(), context)?.is_some();
                Ok(is_flat.then_some(false))
            },
        )
    }
}
