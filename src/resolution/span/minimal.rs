//! Minimal generators modulo a submodule.

use wtate_kernels::Field;

use super::{Span, top_degree};
use crate::groebner::{Laurent, expected_numerator};
use crate::resolution::{as_rational, large_primes, reduce};
use crate::{Context, Matrix, Module, Result};

/// With coefficients of fewer bits than this, exact arithmetic costs less than a proof from a prime.
const LONG_BITS: u64 = 64;

impl<F: Field> Span<F> {
    /// The numbers of those of the columns that generate their span minimally modulo this. Earlier ones are preferred.
    pub fn minimal_columns(&self, columns: &Matrix<F>, context: &Context) -> Result<Vec<usize>> {
        if columns.is_zero() {
            return Ok(Vec::new());
        }
        if self.are_minimal_by_a_prime(columns, context)? {
            return Ok((0..columns.source().len()).collect());
        }
        self.run_on(columns, top_degree(columns), context)?.minimal_columns(context)
    }

    /// Those columns.
    pub fn minimal_generators(&self, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        Ok(columns.select_columns(self.minimal_columns(columns, context)?))
    }

    /// A larger span, as this one plus minimal generators that depend only on the two spans.
    pub fn extended_to(&self, larger: &Self, context: &Context) -> Result<Self> {
        let (columns, numerator) = (larger.matrix(context)?, larger.numerator(context)?);
        let top = top_degree(&columns);
        let generators = self.run_on(&columns, top, context)?.driven_by(numerator.clone()).generators(top, context)?;
        let span = self.plus(&Module::cokernel(generators));
        span.set_numerator(numerator.clone());
        Ok(span)
    }

    /// Whether columns over Q are minimal because they are so modulo a prime.
    ///
    /// That follows if, in the degree of each, the earlier ones span as much modulo the prime as any could.
    fn are_minimal_by_a_prime(&self, columns: &Matrix<F>, context: &Context) -> Result<bool> {
        let Some(exact) = as_rational(columns) else { return Ok(false) };
        let coefficients = || exact.columns().iter().flat_map(|column| column.coefficients());
        if coefficients().all(|x| crate::polynomial::size::bits(x) < LONG_BITS) {
            return Ok(false);
        }
        let Some((field, reduced)) = large_primes().find_map(|field| Some((field, reduce(exact, field)?))) else {
            return Ok(false);
        };
        let Some(modular) = self.flat_modulo(field, context)? else { return Ok(false) };
        if modular.minimal_columns(&reduced, context)?.len() < reduced.source().len() {
            return Ok(false);
        }
        let mut degrees = reduced.source().to_vec();
        degrees.sort_unstable();
        degrees.dedup();
        for &degree in &degrees[1..] {
            let earlier = reduced.select_columns((0..reduced.source().len()).filter(|&j| reduced.source()[j] < degree));
            let expected = modular.expected_with(&earlier, context)?;
            let basis = modular.plus(&Module::cokernel(earlier)).basis_up_to(degree, context)?;
            if basis.heft_numerator(context)?.minus(&expected).terms().first().is_some_and(|term| term.0 <= degree) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The numerator of a series that the sum with some columns has if they are general, and otherwise exceeds.
    pub(super) fn expected_with(&self, columns: &Matrix<F>, context: &Context) -> Result<Laurent> {
        if self.is_zero() {
            return Ok(expected_numerator(columns));
        }
        Ok(match self.as_copies().or(self.target().is_ring().then_some(self)) {
            Some(ideal) => ideal.numerator(context)?.times(&expected_numerator(columns)),
            None => self.numerator(context)?.minus(&Laurent::counting(columns.source().iter().copied())),
        })
    }
}
