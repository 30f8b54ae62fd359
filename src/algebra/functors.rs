//! Tensor products, Hom, Ext, and exterior and symmetric powers, all over R.
//!
//! Each commutes with localisation, so on sheaves it gives the construction of the same name.

use rustc_hash::FxHashMap;

use super::Homomorphism;
use crate::module::{QuotientRing, Subquotient};
use crate::polynomial::subsets::{multisets, subsets};
use crate::polynomial::{Degrees, Key, Vector};
use crate::{Context, Error, Field, Matrix, Result, limits};

/// The two ways to multiply generators of a free module.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Power {
    Exterior,
    Symmetric,
}

impl Power {
    fn basis(self, rank: usize, p: usize) -> Result<Vec<Vec<usize>>> {
        if self == Power::Exterior { subsets(rank, p, limits::RANK) } else { multisets(rank, p) }
    }

    /// For a map G → F, the product G ⊗ F^(p−1) → F^p of the powers of F. Its cokernel is the p-th
    /// power of the cokernel.
    pub(crate) fn of<F: Field>(self, matrix: &Matrix<F>, p: usize, context: &Context) -> Result<Matrix<F>> {
        let (ring, field, rank) = (matrix.ring(), matrix.ring().field(), matrix.target().len());
        let products = self.basis(rank, p)?;
        let has_relations = !products.is_empty() && p > 0 && !matrix.source().is_empty();
        let factors = if has_relations { self.basis(rank, p - 1)? } else { Vec::new() };
        let source = matrix.target_degrees().products(&factors).tensor(matrix.source_degrees())?;
        matrix.reserve_terms(matrix.term_count().saturating_mul(factors.len()), context)?;
        let places: FxHashMap<&[usize], u32> = products.iter().map(Vec::as_slice).zip(0..).collect();
        let mut columns = Vec::with_capacity(source.len());
        for factor in &factors {
            // The place of e_i times this factor, and whether its sign is negative.
            let times = |i: usize| {
                let before = factor.partition_point(|&k| k < i);
                let place = places.get([&factor[..before], &[i], &factor[before..]].concat().as_slice())?;
                Some((*place, self == Power::Exterior && before % 2 == 1))
            };
            let mut known = FxHashMap::default();
            for column in matrix.columns() {
                context.check()?;
                let (mut keys, mut coefficients) = (Vec::new(), Vec::new());
                for (key, coefficient) in column.terms() {
                    if let Some((place, negative)) = *known.entry(key.component()).or_insert_with(|| times(key.row())) {
                        keys.push(place);
                        keys.extend_from_slice(key.exponents());
                        coefficients.push(if negative { field.neg(coefficient) } else { coefficient.clone() });
                    }
                }
                columns.push(Vector::from_flat(field, ring.variables(), keys, coefficients));
            }
        }
        Ok(Matrix::checked(ring, matrix.target_degrees().products(&products), source, columns)?.without_zero_columns())
    }
}

impl<F: Field> Subquotient<F> {
    /// The tensor product.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        self.ring().require(other.ring())?;
        let identity = |module: &Self| Matrix::identity(self.ring().ambient(), module.cover().clone());
        let (left, right) = (identity(self), identity(other));
        if (self.is_free() || other.is_free()) && !(self.is_cokernel() && other.is_cokernel()) {
            let relations = if self.is_free() {
                left.tensor(other.relations(), context)?
            } else {
                self.relations().tensor(&right, context)?
            };
            return Subquotient::new(self.ring(), self.generators().tensor(&other.generators(), context)?, relations);
        }
        let relations = self.presentation(context)?.tensor(&right, context)?;
        Subquotient::cokernel(self.ring(), relations.joined(&left.tensor(other.presentation(context)?, context)?)?)
    }

    /// The n-th tensor power, or for negative n that of the dual.
    pub fn tensor_power(&self, n: i64, context: &Context) -> Result<Self> {
        let base = if n < 0 { self.dual(context)? } else { self.clone() };
        limits::RANK.check((base.degrees().len() as u64).saturating_pow(n.unsigned_abs().min(64) as u32))?;
        let mut power = Subquotient::free(self.ring(), [0])?;
        for bit in (0..u64::BITS - n.unsigned_abs().leading_zeros()).rev() {
            power = power.tensor(&power, context)?;
            if n.unsigned_abs() >> bit & 1 == 1 {
                power = power.tensor(&base, context)?;
            }
        }
        Ok(power)
    }

    /// M ⊗ R′ for a quotient R′ of R. Its sheaf is the restriction to Proj R′.
    pub fn restrict(&self, quotient: &QuotientRing<F>, context: &Context) -> Result<Self> {
        self.ring().ambient().require(quotient.ambient())?;
        if !quotient.is_quotient_of(self.ring()) && !quotient.relations().spans(self.ring().relations(), context)? {
            return Err(Error::input("the ring is not a quotient of the ring of the module"));
        }
        Subquotient::cokernel(quotient, self.presentation(context)?.clone())
    }

    /// As in Macaulay2, the first power is the module itself, in its own free module.
    fn power(&self, kind: Power, p: usize, context: &Context) -> Result<Self> {
        if p == 1 {
            return Ok(self.clone());
        }
        Subquotient::cokernel(self.ring(), kind.of(self.presentation(context)?, p, context)?)
    }

    /// The exterior power Λ^p.
    pub fn exterior_power(&self, p: usize, context: &Context) -> Result<Self> {
        self.power(Power::Exterior, p, context)
    }

    /// The symmetric power Sym^p.
    pub fn symmetric_power(&self, p: usize, context: &Context) -> Result<Self> {
        self.power(Power::Symmetric, p, context)
    }

    /// The map Hom(F, N) → Hom(G, N) for a map G → F of free modules, where N is this module.
    pub(super) fn pulled_along(&self, matrix: &Matrix<F>, context: &Context) -> Result<Homomorphism<F>> {
        let dual = matrix.transpose();
        let copies = |degrees: &Degrees| self.on_each(degrees, context);
        let on_generators = dual.tensor(&Matrix::identity(self.ring().ambient(), self.cover().clone()), context)?;
        Ok(Homomorphism::assemble(copies(dual.target_degrees())?, copies(dual.source_degrees())?, on_generators))
    }

    /// The graded module Hom(M, N).
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let (ring, context) = (Ring::new(Rationals, [1, 1, 2])?, Context::default());
    /// let curve = ring.ideal(["x_0^4 + x_1^4 + x_2^2"])?;
    /// let normal = curve.module().hom(&curve.comodule(), &context)?;
    /// assert_eq!(normal.to_module(&context)?.cohomology(0..=0)?.row(0), [8]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn hom(&self, other: &Self, context: &Context) -> Result<Self> {
        self.ring().require(other.ring())?;
        let map = other.pulled_along(self.presentation(context)?, context)?;
        if map.matrix().is_zero() { Ok(map.source().clone()) } else { map.kernel(context) }
    }

    /// Hom(M, N) on minimal generators. [`Self::hom`] keeps those of N if it has no kernel to take.
    pub(crate) fn minimal_hom(&self, other: &Self, context: &Context) -> Result<Self> {
        let hom = self.hom(other, context)?;
        if self.presentation(context)?.is_zero() && !hom.is_free() { hom.trim_generators(context) } else { Ok(hom) }
    }

    /// The dual Hom(M, R).
    pub fn dual(&self, context: &Context) -> Result<Self> {
        self.hom(&Subquotient::free(self.ring(), [0])?, context)
    }

    /// The graded module Ext^i(M, N), as a subquotient of Hom(F_i, N) for the minimal resolution F of M.
    pub fn ext(&self, i: usize, other: &Self, context: &Context) -> Result<Self> {
        self.ring().require(other.ring())?;
        if i == 0 {
            return self.hom(other, context);
        }
        let maps = self.resolution(i.saturating_add(1), context)?;
        let pulled = |map: &Matrix<F>| other.pulled_along(map, context);
        match maps.split_at_checked(i - 1) {
            Some((earlier, [before, after])) => {
                let earlier = earlier.last().filter(|_| other.is_free()).map(pulled).transpose()?;
                pulled(after)?.trimmed_homology(&pulled(before)?, earlier, context)
            }
            _ => Subquotient::free(self.ring(), []),
        }
    }
}
