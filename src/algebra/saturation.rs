//! The saturation N : J^∞ of a submodule.
//!
//! With x as the last variable, a Gröbner basis of N gives one of N : x^∞ by division. If J is monomial, the saturation
//! is the intersection of such modules, and the first few of them are enough once they exceed N by finite length.
//! That needs no general element, so it serves every field and every grading.

use super::Ideal;
use super::monomial::Monomial;
use crate::error::found;
use crate::groebner::F4;
use crate::modular::{Driver, Primes, is_rational, reconstruct_columns};
use crate::module::{Span, Subquotient};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, PrimeField, Result, tuning};

impl<F: Field> Subquotient<F> {
    /// The saturation M : I^∞ in [`whole`](Self::whole).
    pub fn saturate_by(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.ring().require(ideal.ring())?;
        let by = Monomial::of(&Span::of_columns(ideal.generators().clone()), context)?.map(Monomial::into_ideal);
        let Some(factors) = by.filter(|factors| !factors.is_empty() && !self.is_cokernel()) else {
            return self.saturate_by_colons(ideal, context);
        };
        let (inner, outer, variables) = (self.inner()?, self.outer()?, self.ring().ambient().variables());
        if let Some(monomial) = Monomial::of(inner, context)? {
            return Ok(self.with_span(monomial.saturate(&factors, variables, context)?.over(outer, context)?));
        }
        let supports = supports(&factors);
        if !is_rational::<F>() || inner.has_at_most(2) {
            return Ok(self.with_span(outer.extended_to(&by_monomials(inner, &supports, context)?, context)?));
        }
        let is_irrelevant = supports.len() == variables && supports.iter().all(|support| support.len() == 1);
        if is_irrelevant && let Some(saturation) = self.saturate_modulo_primes(&supports, context)? {
            return Ok(saturation);
        }
        self.saturate_by_colons(ideal, context)
    }

    fn saturate_by_colons(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        let (mut current, mut by) = (self.clone(), ideal.clone());
        for round in 1.. {
            let next = current.untrimmed_colon(&by, context)?;
            if next.inner()?.numerator(context)? == current.inner()?.numerator(context)? {
                return next.trim_generators(context);
            }
            current = next;
            let is_sparse = by.generators().columns().iter().all(|generator| generator.len() == 1);
            if round >= if is_sparse { tuning::PLAIN_COLONS_BY_MONOMIALS } else { tuning::PLAIN_COLONS } {
                let squares = by.generators().entries().map(|(_, _, generator)| generator.pow_in(2, context));
                by = Ideal::new(by.ring(), squares.collect::<Result<_>>()?)?;
            }
        }
        Ok(current)
    }

    /// The saturation over Q by the irrelevant ideal. `None` if the first prime is unlucky.
    ///
    /// Let L contain N, and be flat at p with the reduction sat(N mod p). Then L is saturated, as its reduction is. The
    /// Hilbert polynomial of F/N is at most that modulo p, which is that of F/L. So L/N has finite length.
    fn saturate_modulo_primes(&self, supports: &[Vec<usize>], context: &Context) -> Result<Option<Self>> {
        let (inner, outer) = (self.inner()?, self.outer()?);
        let saturation = |inner: &Span<PrimeField>, outer: &Span<PrimeField>| {
            outer.extended_to(&by_monomials(inner, supports, context)?, context)
        };
        let generators =
            |(inner, outer)| Ok(saturation(&Span::of_columns(inner), &Span::of_columns(outer))?.columns().clone());
        Driver::new((inner, outer), Primes::Large).tries(1).run(
            |(inner, outer)| saturation(inner, outer).map(Some),
            |(reduced, _), first| {
                let (numerator, field) = (first.numerator(context)?, *reduced.ring().field());
                if numerator == reduced.numerator(context)? && inner.flat_modulo(field, context)?.is_some() {
                    return self.trim_generators(context).map(Some);
                }
                let data = (&inner.matrix(context)?, &outer.matrix(context)?);
                let columns = found!(reconstruct_columns(data, first.columns(), generators, context));
                let guess = outer.plus(columns);
                let is_right = guess.numerator(context)? == numerator
                    && guess.modulo(field).is_some_and(|guess| is_multiple(guess.columns(), first.columns()))
                    && guess.contains(&self.generators(), context)?;
                is_right.then(|| self.with_span(guess).trim_generators(context)).transpose()
            },
        )
    }
}

/// Whether each relation of one module is a unit multiple of that of the other.
fn is_multiple(one: &Matrix<PrimeField>, other: &Matrix<PrimeField>) -> bool {
    let field = one.ring().field();
    one.columns().iter().zip(other.columns()).all(|(a, b)| {
        let scaled = |v: &crate::polynomial::Vector<_>, by: &[u64]| by.first().map(|factor| v.scaled(field, factor));
        !a.is_zero() && scaled(a, b.coefficients()) == scaled(b, a.coefficients())
    })
}

/// The variables of each generator of the radical of a monomial ideal.
fn supports(factors: &[Vec<u32>]) -> Vec<Vec<usize>> {
    let radical: Vec<Vec<u32>> = factors.iter().map(|m| m.iter().map(|&e| e.min(1)).collect()).collect();
    let support = |k: usize| (0..radical[k].len()).rev().filter(|&j| radical[k][j] > 0).collect();
    crate::polynomial::monomial::minimal(&radical).into_iter().map(support).collect()
}

/// The saturation by the ideal with a product of variables for each support.
fn by_monomials<F: Field>(span: &Span<F>, supports: &[Vec<usize>], context: &Context) -> Result<Span<F>> {
    let (basis, last) = (span.basis(context)?, span.ring().variables().saturating_sub(1));
    let involved = basis.leads().support();
    if supports.iter().any(|support| support.iter().all(|k| !involved.contains(k))) {
        return Ok(span.clone());
    }
    // The last variable needs no new basis. After it, one without a pure power is likely to miss the associated points.
    let (mut supports, parameters) = (supports.to_vec(), basis.parameters());
    supports.arrange_by_key(|support| {
        (support.contains(&last), support.iter().all(|k| parameters.contains(k)), support.first().copied())
    });
    let mut common: Option<Span<F>> = None;
    for support in supports.iter().rev() {
        let part = support.iter().try_fold(span.clone(), |span, &k| by_variable(&span, k, context))?;
        let met = match common {
            Some(common) if !part.exceeds_finitely(span, context)? => meet(common, part, context)?,
            _ => part,
        };
        if met.exceeds_finitely(span, context)? {
            return Ok(met);
        }
        common = Some(met);
    }
    Ok(common.unwrap_or_else(|| span.clone()))
}

/// The intersection, which is often one of the two.
fn meet<F: Field>(one: Span<F>, other: Span<F>, context: &Context) -> Result<Span<F>> {
    if other.contains(&one.matrix(context)?, context)? {
        return Ok(one);
    }
    if one.contains(&other.matrix(context)?, context)? {
        return Ok(other);
    }
    let zero = Span::zero(one.ring(), one.target().clone());
    Span::intersection(&[one, other], &zero, context)
}

/// N : x_k^∞.
fn by_variable<F: Field>(span: &Span<F>, k: usize, context: &Context) -> Result<Span<F>> {
    let (ring, variables) = (span.ring(), span.ring().variables());
    let (columns, numerator) = if k + 1 == variables {
        span.basis(context)?.saturated_by_last(context)?
    } else {
        let order: Vec<usize> = (0..variables).filter(|&j| j != k).chain([k]).collect();
        let moved = span.matrix(context)?.on_variables(&order);
        let mut run = F4::new(&moved, moved.order()).driven_by(span.numerator(context)?.clone());
        run.advance(i64::MAX, context)?;
        let (columns, numerator) = run.basis().saturated_by_last(context)?;
        (columns.moved_back(ring, &order), numerator)
    };
    if numerator == *span.numerator(context)? {
        return Ok(span.clone());
    }
    let saturation = Span::of_columns(columns);
    saturation.set_numerator(numerator);
    Ok(saturation)
}
