//! What a script does with the terms of a polynomial: order them, and let one polynomial differentiate another.

use super::{Degree, Polynomial, Ring, monomial};
use crate::sort::Arrange;
use crate::{Context, Field, Result, limits};

/// How a monomial acts on another that it divides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// As a differential operator: x acts on x³ to give 3x².
    Differentiation,
    /// By division: x acts on x³ to give x².
    Contraction,
}

impl<F: Field> Polynomial<F> {
    /// The largest degree of a term, or 0.
    pub(crate) fn lead_degree(&self) -> Degree {
        self.terms().map(|(exponents, _)| self.ring().grading().of_monomial(exponents)).max().unwrap_or_default()
    }

    /// Macaulay2's degree of any polynomial: in each coordinate the largest among its terms, or 0.
    pub(crate) fn degree_bound(&self) -> Degree {
        let grading = self.ring().grading();
        let degrees = self.terms().map(|(exponents, _)| grading.of_monomial(exponents));
        degrees.reduce(|a, b| grading.join(a, b)).unwrap_or_default()
    }

    /// The terms in the order of the ring, largest first: by default by weighted degree, then reverse lexicographically.
    pub(crate) fn ordered_terms(&self) -> Vec<(&[u32], &F::Element)> {
        let mut terms: Vec<_> = self.terms().collect();
        match self.ring().chosen_order() {
            Some(order) => terms.arrange_by_key(|(exponents, _)| std::cmp::Reverse(order.key(exponents))),
            None => terms.arrange_by_key(|(exponents, _)| -monomial::degree(self.ring().weights(), exponents)),
        }
        terms
    }

    /// The number of the variable that this is, if it is one.
    pub(crate) fn as_variable(&self) -> Option<usize> {
        let (exponents, coefficient) = self.terms().next().filter(|_| self.terms().len() == 1)?;
        let k = exponents.iter().position(|&e| e > 0)?;
        let alone = exponents[k] == 1 && exponents[k + 1..].iter().all(|&e| e == 0);
        (alone && *coefficient == self.ring().field().one()).then_some(k)
    }

    /// This polynomial as an operator on another.
    pub(crate) fn act_on(&self, other: &Self, action: Action, context: &Context) -> Result<Self> {
        let (field, mut terms, mut steps) = (self.ring().field(), Vec::new(), 0u64);
        limits::PRODUCT.check(self.terms().len().saturating_mul(other.terms().len()))?;
        for (order, scale) in self.terms() {
            for (exponents, coefficient) in other.terms().filter(|term| monomial::divides(order, term.0)) {
                context.check()?;
                let mut coefficient = field.mul(scale, coefficient);
                for (&e, &k) in exponents.iter().zip(order).filter(|_| action == Action::Differentiation) {
                    steps = steps.saturating_add(u64::from(k).pow(2) / 64);
                    limits::STEPS.check(steps)?;
                    for factor in e - k + 1..=e {
                        coefficient = field.mul(&coefficient, &field.integer(factor.into()));
                    }
                }
                terms.push((exponents.iter().zip(order).map(|(e, k)| e - k).collect::<Vec<_>>(), coefficient));
                limits::TERMS.check(terms.len())?;
            }
        }
        self.ring().from_terms(terms)
    }
}

impl<F: Field> Ring<F> {
    /// The form of a degree whose coefficients `draw` gives, for the largest monomial first.
    pub(crate) fn form(
        &self,
        degree: &Degree,
        mut draw: impl FnMut() -> F::Element,
        context: &Context,
    ) -> Result<Polynomial<F>> {
        self.from_terms(self.grading().monomials(degree, context)?.into_iter().map(|exponents| (exponents, draw())))
    }

    /// The monomial with the given exponents.
    pub(crate) fn monomial(&self, exponents: &[u32]) -> Result<Polynomial<F>> {
        self.from_terms([(exponents, self.field().one())])
    }
}
