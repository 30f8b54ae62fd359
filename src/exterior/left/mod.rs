//! Left modules over an exterior algebra with any grading, as Macaulay2 has them.
//!
//! An element of the algebra is kept as the polynomial with the same squarefree terms, in a ring with the same degrees,
//! and a matrix as a [`Matrix`] of those. A column v stands for Σ v_i g_i, so the entries of a composite f ∘ g are the
//! sums of the g_kj · f_ik. Reversing each product turns these modules into the right modules of [`super::Matrix`].

mod beilinson;
mod bgg;
mod kernel;
mod leads;
mod map;
mod piece;

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

pub(crate) use beilinson::{beilinson, beilinson_complex, projective_factors};
pub(crate) use kernel::Resolution;
pub(crate) use map::{Map, is_odd, members};

use crate::polynomial::Degree;
use crate::{Context, Field, Matrix, Polynomial, Result, Ring, limits};

/// The monomials of each degree, as sets of bits.
type ByDegree = BTreeMap<Degree, Vec<u64>>;

/// The exterior algebra on the variables of a ring, with their degrees. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Skew<F: Field> {
    pub ring: Ring<F>,
    monomials: Arc<OnceLock<ByDegree>>,
}

impl<F: Field> Skew<F> {
    pub fn new(ring: &Ring<F>) -> Result<Self> {
        limits::SKEW_VARIABLES.check(ring.variables())?;
        Ok(Skew { ring: ring.clone(), monomials: Arc::default() })
    }

    fn monomials(&self, context: &Context) -> Result<&ByDegree> {
        if let Some(known) = self.monomials.get() {
            return Ok(known);
        }
        limits::SKEW_BASIS.check(1u128 << self.ring.variables())?;
        let mut all = ByDegree::from([(Degree::ZERO, vec![0])]);
        for (k, own) in self.ring.grading().variables().iter().enumerate() {
            context.check()?;
            for (degree, monomials) in all.clone() {
                all.entry(degree + own).or_default().extend(monomials.iter().map(|monomial| monomial | 1 << k));
            }
        }
        Ok(self.monomials.get_or_init(|| all))
    }

    /// The product f · g of two elements, which need not be homogeneous.
    pub fn times(&self, f: &Polynomial<F>, g: &Polynomial<F>, context: &Context) -> Result<Polynomial<F>> {
        limits::TERMS.check(f.terms().len().saturating_mul(g.terms().len()))?;
        let (field, mut terms) = (self.ring.field(), Vec::new());
        for (left, x) in map::terms(f) {
            context.check()?;
            for (right, y) in map::terms(g).filter(|(right, _)| left & right == 0) {
                let product = field.mul(x, y);
                terms.push((left | right, if is_odd(left, right) { field.neg(&product) } else { product }));
            }
        }
        self.element(terms)
    }

    fn element(&self, terms: impl IntoIterator<Item = (u64, F::Element)>) -> Result<Polynomial<F>> {
        let exponents =
            |monomial: u64| (0..self.ring.variables()).map(|k| (monomial >> k & 1) as u32).collect::<Vec<_>>();
        self.ring.from_terms(terms.into_iter().map(|(monomial, x)| (exponents(monomial), x)))
    }

    /// The element with the squarefree terms of a polynomial.
    pub fn squarefree(&self, f: &Polynomial<F>) -> Result<Polynomial<F>> {
        self.element(map::terms(f).map(|(monomial, x)| (monomial, x.clone())))
    }

    /// The element with the factors of each term in the opposite order.
    pub fn reversed(&self, f: &Polynomial<F>) -> Result<Polynomial<F>> {
        let sign = |monomial: u64, x: &F::Element| match monomial.count_ones() % 4 {
            0 | 1 => x.clone(),
            _ => self.ring.field().neg(x),
        };
        self.element(map::terms(f).map(|(monomial, x)| (monomial, sign(monomial, x))))
    }

    /// The composite f ∘ g. The source of f has the rank of the target of g.
    pub fn product(&self, f: &Matrix<F>, g: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        Ok(Map::of(f).after(&Map::of(g), self.ring.field(), context)?.to_matrix(&self.ring))
    }

    /// Minimal generators of the vectors that a map takes into the span of some relations.
    pub fn kernel(&self, map: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        let (mut kernel, _) = self.syzygies(&Map::of(&map.clone().beside(relations)), None, context)?;
        if !relations.source().is_empty() {
            kernel.keep_rows(map.source().len());
            kernel = self.minimal(&kernel, 0, context)?;
        }
        Ok(kernel.to_matrix(&self.ring))
    }

    /// Some of the columns of a matrix that minimally generate its image modulo some relations.
    pub fn minimal_generators(
        &self,
        columns: &Matrix<F>,
        relations: &Matrix<F>,
        context: &Context,
    ) -> Result<Matrix<F>> {
        let all = Map::of(&relations.clone().beside(columns));
        Ok(self.minimal(&all, relations.source().len(), context)?.to_matrix(&self.ring))
    }
}
