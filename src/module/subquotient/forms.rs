//! Twists, sums and minimal forms of a module, which take over the work that has been done on it.

use std::sync::Arc;

use super::{Subquotient, Whole};
use crate::module::Span;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Field, Matrix, Result};

impl<F: Field> Subquotient<F> {
    /// The module M(j).
    pub fn twist(&self, j: i64) -> Result<Self> {
        self.twisted(&Degree::of_heft(j))
    }

    /// The module M(d), for a degree d in Z^r.
    pub fn twist_by(&self, multidegree: &[i64]) -> Result<Self> {
        self.twisted(&self.ring().ambient().grading().degree(multidegree)?)
    }

    pub(crate) fn twisted(&self, j: &Degree) -> Result<Self> {
        let twisted = |matrix: &Matrix<F>| matrix.clone().twisted(j).map(Arc::new);
        let (generators, relations) = (self.own_generators().map(twisted).transpose()?, twisted(self.relations())?);
        let outer = Span::direct_sum(self.ring().ambient(), [(self.outer()?.clone(), -j)])?;
        Ok(Subquotient::of_parts(self.ring(), generators, Whole::new(relations, Some(outer))))
    }

    /// The direct sum.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        self.ring().require(other.ring())?;
        let whole = self.is_cokernel() && other.is_cokernel();
        let generators = (!whole).then(|| self.generators().direct_sum(&other.generators())).transpose()?;
        Ok(Subquotient::assemble(self.ring(), generators, self.relations().direct_sum(other.relations())?))
    }

    /// This subquotient, with minimal generators and relations.
    pub fn trim(&self, context: &Context) -> Result<Self> {
        let killed = self.ring().span().on_each(self.relations().target_degrees())?;
        let relations = Arc::new(killed.minimal_generators(self.relations(), context)?);
        let minimal = self.trim_generators(context)?;
        // Fewer relations may span less modulo a prime, so they get a span of their own.
        let outer =
            if *relations == *self.relations() { self.outer()?.clone() } else { killed.plus(relations.clone()) };
        outer.inherit(self.outer()?);
        let whole = Whole::new(relations, Some(outer));
        let trimmed = Subquotient::of_parts(self.ring(), minimal.0.generators.clone(), whole);
        if let Some(inner) = minimal.0.inner.get() {
            trimmed.0.inner.get_or_init(|| inner.clone());
        }
        Ok(trimmed)
    }

    /// This subquotient with minimal generators, and its relations as they are.
    pub(crate) fn trim_generators(&self, context: &Context) -> Result<Self> {
        if self.is_cokernel() {
            let minimal = self.outer()?.minimal_columns(&self.generators(), context)?;
            let is_minimal = minimal.len() == self.degrees().len();
            return Ok(if is_minimal {
                self.clone()
            } else {
                self.spanned_by(self.generators().select_columns(minimal))
            });
        }
        let inner = self.inner()?.trimmed(self.outer()?, context)?;
        let is_minimal = inner.columns().source().len() == self.degrees().len();
        Ok(if is_minimal { self.clone() } else { self.with_span(inner) })
    }

    /// An isomorphic cokernel with a minimal presentation over R.
    pub fn prune(&self, context: &Context) -> Result<Self> {
        let (given, presented) = (self.presentation(context)?, self.presented(context)?);
        let has_units = given.scalar_part().nonzeros() + self.ring().relations().scalar_part().nonzeros() > 0;
        let killed = |degrees: &Degrees| self.ring().span().on_each(degrees);
        let relations = if has_units {
            let relations = self.to_module(context)?.presentation().clone().without_units(context)?.matrix;
            killed(relations.target_degrees())?.minimal_generators(&relations, context)?
        } else if self.is_cokernel() {
            killed(self.cover())?.minimal_generators(given, context)?
        } else {
            presented.minimal_modulo(&killed(self.cover())?, context)?
        };
        if !has_units && !self.is_cokernel() && relations.source() == given.source() {
            return Ok(Subquotient::presented_by(self.ring(), presented.clone()));
        }
        let pruned = Subquotient::cokernel(self.ring(), relations)?;
        if let Some(numerator) = presented.known_numerator() {
            pruned.outer()?.set_numerator(numerator.clone());
        }
        Ok(pruned)
    }

    /// Whether it is 0.
    pub fn is_zero(&self, context: &Context) -> Result<bool> {
        self.outer()?.contains(&self.generators(), context)
    }
}
