//! Whether columns lie in a span. Over Q, a combination that gives them costs less than a Gröbner basis of their degree.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use wtate_kernels::{Field, Rationals};

use super::{Shape, Span, top_degree};
use crate::modular::{as_rational, from_rational, has_short_coefficients, large_primes, reduce};
use crate::polynomial::Vector;
use crate::{Context, Matrix, Result};

impl<F: Field> Span<F> {
    /// Whether every column lies in it.
    pub fn contains(&self, columns: &Matrix<F>, context: &Context) -> Result<bool> {
        let needs_basis = || !columns.is_zero() && !self.has_known_basis(top_degree(columns)) && !self.has_at_most(2);
        let Some(exact) = as_rational(columns).filter(|_| needs_basis()) else {
            return Ok(self.normal_form(columns, context)?.is_zero());
        };
        let others = self.without_generators(exact);
        match self.contains_by_a_prime(&others, context)? {
            Some(verdict) => Ok(verdict),
            None => Ok(self.normal_form(&from_rational(others), context)?.is_zero()),
        }
    }

    /// Whether a basis up to a degree is at hand, in one piece or for each summand.
    fn has_known_basis(&self, up_to: i64) -> bool {
        self.known_basis(up_to).is_some()
            || matches!(&self.0.shape, Shape::Blocks(blocks)
                if blocks.iter().all(|(span, shift)| span.is_zero() || span.has_known_basis(up_to - shift.heft)))
    }

    /// The columns that are neither 0 nor among those that were added last.
    fn without_generators(&self, columns: &Matrix<Rationals>) -> Matrix<Rationals> {
        fn first_term(column: &Vector<Rationals>) -> Option<(&[u32], &BigInt)> {
            column.terms().next().map(|(key, x)| (key, x.numer()))
        }
        let mut generators: FxHashMap<_, Vec<_>> = FxHashMap::default();
        if let Shape::Columns(own, _) = &self.0.shape {
            for column in as_rational(own.presentation()).into_iter().flat_map(Matrix::columns) {
                generators.entry(first_term(column)).or_default().push(column);
            }
        }
        let is_new = |column: &Vector<Rationals>| {
            !column.is_zero() && generators.get(&first_term(column)).is_none_or(|alike| !alike.contains(&column))
        };
        columns.select_columns((0..columns.source().len()).filter(|&j| is_new(&columns.columns()[j])))
    }

    /// The answer over Q, where a prime proves it and the exact basis would be long and still grow in the top degree.
    ///
    /// Yes is proved by lifting a solution. If F/N is flat at p, then all integral vectors of N reduce into N modulo p,
    /// which proves no.
    fn contains_by_a_prime(&self, columns: &Matrix<Rationals>, context: &Context) -> Result<Option<bool>> {
        if columns.is_zero() {
            return Ok(Some(true));
        }
        let reductions = large_primes().find_map(|field| self.modulo(field).zip(reduce(columns, field)));
        let Some((modular, reduced)) = reductions else { return Ok(None) };
        let (top, field) = (top_degree(columns), *reduced.ring().field());
        let basis = modular.basis_up_to(top, context)?;
        if basis.leads().keys().all(|lead| basis.degree_of(lead).heft < top) || has_short_coefficients(&basis) {
            return Ok(None);
        }
        if !modular.contains(&reduced, context)? {
            return Ok((self.has_known_series() && self.flat_modulo(field, context)?.is_some()).then_some(false));
        }
        let generators = self.matrix(context)?;
        let Some(generators) = as_rational(&generators) else { return Ok(None) };
        Ok(generators.solve_by_a_prime(columns, context)?.map(|_| true))
    }
}
