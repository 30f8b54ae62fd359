//! Minimal generators modulo a submodule.

use wtate_kernels::{Field, PrimeField};

use super::{Span, top_degree};
use crate::groebner::{Basis, expected_numerator};
use crate::hilbert::Laurent;
use crate::modular::{
    Driver, Flat, Primes, has_long_coefficients, has_short_coefficients, is_binomial, is_rational, lift_columns,
    lift_solution, reduce,
};
use crate::{Context, Matrix, Result};

impl<F: Field> Span<F> {
    /// The numbers of those of the columns that generate their span minimally modulo this. Earlier ones are preferred.
    pub fn minimal_columns(&self, columns: &Matrix<F>, context: &Context) -> Result<Vec<usize>> {
        self.minimal_columns_of(columns, None, context)
    }

    /// [`Self::minimal_columns`], perhaps given the sum of this and the columns.
    fn minimal_columns_of(&self, columns: &Matrix<F>, sum: Option<&Self>, context: &Context) -> Result<Vec<usize>> {
        if columns.is_zero() {
            return Ok(Vec::new());
        }
        if let Some(minimal) = self.minimal_by_a_prime(columns, sum.filter(|sum| sum.has_known_series()), context)? {
            return Ok(minimal);
        }
        self.run_on(columns, top_degree(columns), context)?.minimal_columns(context)
    }

    /// Records that the columns generate minimally modulo the smaller span, which the caller has proved.
    pub fn set_minimal(&self) {
        self.0.minimal.get_or_init(|| ());
    }

    /// This span, which is `smaller` plus its columns, with only those of them that generate minimally.
    ///
    /// Columns that were lifted to Q need this: a flat reduction can have more minimal generators than the span itself.
    pub fn trimmed(&self, smaller: &Self, context: &Context) -> Result<Self> {
        if self.0.minimal.get().is_some() {
            return Ok(self.clone());
        }
        let columns = self.columns();
        let (kept, mut trimmed) = (smaller.minimal_columns_of(columns, Some(self), context)?, self.clone());
        if kept.len() < columns.source().len() {
            trimmed = smaller.plus(columns.select_columns(kept));
            trimmed.inherit(self);
        }
        trimmed.set_minimal();
        Ok(trimmed)
    }

    /// The columns that [`Self::trimmed`] keeps.
    pub fn minimal_modulo(&self, smaller: &Self, context: &Context) -> Result<Matrix<F>> {
        Ok(self.trimmed(smaller, context)?.columns().clone())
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
        let span = self.plus(generators);
        span.set_numerator(numerator.clone());
        span.set_minimal();
        Ok(span)
    }

    /// The minimal columns over Q, where those modulo a prime are proved to be they. The series of `sum` is known.
    fn minimal_by_a_prime(
        &self,
        columns: &Matrix<F>,
        sum: Option<&Self>,
        context: &Context,
    ) -> Result<Option<Vec<usize>>> {
        if !is_rational::<F>() || self.has_at_most(2) && is_binomial(columns) {
            return Ok(None);
        }
        if !(has_long_coefficients(columns) || self.is_zero() || self.has_known_series()) {
            return Ok(None);
        }
        Driver::new((columns, Flat(self, context)), Primes::Large).tries(1).run(
            |(columns, span)| {
                let mut run = span.run_on(columns, top_degree(columns), context)?;
                Ok(Some((run.minimal_columns(context)?, run.into_basis())))
            },
            |reduced, (kept, basis)| {
                Ok(self.are_minimal(columns, &kept, reduced, &basis, sum, context)?.then_some(kept))
            },
        )
    }

    /// Whether the columns that are kept modulo a prime, at which F/N is flat, are shown to be needed and enough over Q.
    ///
    /// - A kept column of degree d is needed if the earlier ones span no more in degree d over Q than modulo p. That holds
    ///   if they span as much modulo p as general ones would, and otherwise if their syzygies lift.
    /// - They are enough if the sum is flat, or if each dropped column is a combination of them.
    ///
    /// Nothing is lifted if the `basis` of the sum modulo p shows that exact arithmetic is cheap.
    fn are_minimal(
        &self,
        columns: &Matrix<F>,
        kept: &[usize],
        (reduced, modular): &(Matrix<PrimeField>, Span<PrimeField>),
        basis: &Basis<PrimeField>,
        sum: Option<&Self>,
        context: &Context,
    ) -> Result<bool> {
        let dropped: Vec<usize> = (0..columns.source().len()).filter(|j| kept.binary_search(j).is_err()).collect();
        let (minimal, reduced) = (columns.select_columns(kept.to_vec()), reduced.select_columns(kept.to_vec()));
        if !dropped.is_empty() && has_short_coefficients(basis) {
            return Ok(false);
        }
        let doubts = modular.degrees_short_of_general(&reduced, context)?;
        if dropped.is_empty() && (doubts.is_empty() || has_short_coefficients(basis)) {
            return Ok(doubts.is_empty());
        }
        let (relations, field) = (self.matrix(context)?, *modular.ring().field());
        let is_flat = match sum {
            Some(sum) => sum.flat_modulo(field, context)?.is_some(),
            None => false,
        };
        // Where the sum is flat, the syzygies of lower degrees lift of themselves.
        if let Some(&top) = doubts.last() {
            let earlier: Vec<usize> = (0..kept.len()).filter(|&j| reduced.source()[j] < top).collect();
            let (exact, reduced) = (minimal.select_columns(earlier.clone()), reduced.select_columns(earlier));
            let killed = modular.always_killed(reduced.source_degrees())?;
            let syzygies = modular.preimage_up_to(&reduced, &killed, top, context)?;
            let syzygies = syzygies.columns();
            let needed = (0..syzygies.source().len()).filter(|&j| !is_flat || doubts.contains(&syzygies.source()[j]));
            if lift_columns(&exact, &relations, &syzygies.select_columns(needed), context)?.is_none() {
                return Ok(false);
            }
        }
        if is_flat || dropped.is_empty() {
            return Ok(true);
        }
        let (left, right) = (minimal.beside(&relations), columns.select_columns(dropped));
        let Some((ours, theirs)) = reduce(&left, field).zip(reduce(&right, field)) else { return Ok(false) };
        let Some(solution) = ours.solve(&theirs, context)? else { return Ok(false) };
        Ok(lift_solution(&left, &right, &solution, context)?.is_some())
    }

    /// The numerator of a series that the sum with some columns has if they are general, and otherwise exceeds.
    pub(super) fn expected_with(&self, columns: &Matrix<F>, context: &Context) -> Result<Laurent> {
        if self.is_zero() {
            return Ok(expected_numerator(columns));
        }
        Ok(match self.as_ideal() {
            Some(ideal) => ideal.numerator(context)?.times(&expected_numerator(columns)),
            None => self.numerator(context)?.minus(&Laurent::counting(columns.source().iter().copied())),
        })
    }
}

impl Span<PrimeField> {
    /// The degrees of the columns, ascending, from the first in which the earlier ones span less than general ones would.
    fn degrees_short_of_general(&self, columns: &Matrix<PrimeField>, context: &Context) -> Result<Vec<i64>> {
        let mut degrees = columns.source().to_vec();
        degrees.sort_unstable();
        degrees.dedup();
        for (k, &degree) in degrees.iter().enumerate().skip(1) {
            let earlier = columns.select_columns((0..columns.source().len()).filter(|&j| columns.source()[j] < degree));
            let expected = self.expected_with(&earlier, context)?;
            let basis = self.plus(earlier).basis_up_to(degree, context)?;
            if basis.heft_numerator(context)?.minus(&expected).terms().first().is_some_and(|term| term.0 <= degree) {
                return Ok(degrees.split_off(k));
            }
        }
        Ok(Vec::new())
    }
}
