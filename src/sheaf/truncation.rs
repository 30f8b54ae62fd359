//! The parts of a module in a range of degrees.

use std::ops::RangeInclusive;

use super::Subquotient;
use crate::groebner::Basis;
use crate::polynomial::{Vector, size};
use crate::{Context, Field, Matrix, Result, limits};

impl<F: Field> Subquotient<F> {
    /// A basis of the part in the given degrees, as monomial multiples of the generators.
    pub fn basis(&self, degrees: RangeInclusive<i64>, context: &Context) -> Result<Matrix<F>> {
        let (ring, basis) = (self.ring().ambient(), Basis::new(self.to_module(context)?.presentation(), context)?);
        let least = self.degrees().iter().copied().min().unwrap_or(i64::MAX).max(*degrees.start());
        limits::TWIST.check(degrees.end().unsigned_abs())?;
        limits::WINDOW.check(degrees.end().saturating_sub(least).max(0))?;
        let mut found = Vec::new();
        for degree in least..=*degrees.end() {
            for (k, &own) in self.degrees().iter().enumerate() {
                if basis.leads().in_component(k as u32).next().is_none() {
                    size::check_monomials(ring.weights(), degree - own, context)?;
                }
            }
            let keys = basis.standard_monomials(degree, context)?;
            found.extend((0..keys.len() as u32).map(|k| (keys.get(k).to_vec(), degree)));
            limits::RANK.check(found.len())?;
        }
        // Macaulay2 lists them by generator, and then lexicographically, each before its multiples.
        let word = |key: &[u32]| {
            let last = key[1..].iter().rposition(|&e| e > 0).unwrap_or(0);
            let rank = |(k, &e): (usize, &u32)| if k < last { (1, -i64::from(e)) } else { (0, e.into()) };
            (key[0], key[1..].iter().enumerate().take(last + 1).map(rank).collect::<Vec<_>>())
        };
        found.sort_by_cached_key(|(key, _)| word(key));
        let column = |key: &[u32]| Vector::term(ring.field(), key[0], &key[1..], ring.field().one());
        let (columns, source) = found.iter().map(|(key, degree)| (column(key), *degree)).unzip();
        Ok(Matrix::from_columns(ring, self.degrees().to_vec(), source, columns))
    }

    /// The submodule of the elements of degree at least `degree`.
    pub fn truncate(&self, degree: i64, context: &Context) -> Result<Self> {
        limits::TWIST.check(degree.unsigned_abs())?;
        // Dividing by a variable lowers the degree by at most the largest weight.
        let reach = self.ring().ambient().weights().iter().max().map_or(0, |&a| i64::from(a) - 1);
        let (basis, weights) = (self.basis(degree..=degree + reach, context)?, self.ring().ambient().weights());
        let is_needed = |&j: &usize| {
            let mut factors = basis.columns()[j].key(0)[1..].iter().zip(weights);
            factors.all(|(&e, &a)| e == 0 || basis.source()[j] - i64::from(a) < degree)
        };
        let lowest = self.combine(&basis.select_columns((0..basis.source().len()).filter(is_needed)), context)?;
        let higher = (0..self.degrees().len()).filter(|&j| self.degrees()[j] > degree + reach);
        self.spanned_by(lowest.joined(&self.generators().select_columns(higher))?).trim(context)
    }
}
