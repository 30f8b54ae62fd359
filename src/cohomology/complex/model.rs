//! Complexes that stand for sheaves on X, with the constructions on vector bundles.

use std::sync::Arc;

use super::BundleComplex;
use crate::error::found;
use crate::polynomial::Degree;
use crate::{Assumption, Context, Field, Result};

/// A complex on X that stands for a sheaf.
#[derive(Clone)]
pub(crate) struct Model<F: Field> {
    pub complex: Arc<BundleComplex<F>>,
    /// Sorted.
    pub assumed: Vec<Assumption>,
}

impl<F: Field> Model<F> {
    pub fn proved(complex: BundleComplex<F>) -> Self {
        Model { complex: Arc::new(complex), assumed: Vec::new() }
    }

    pub(super) fn assuming(mut self, assumptions: impl IntoIterator<Item = Assumption>) -> Self {
        self.assumed.extend(assumptions);
        self.assumed.sort_unstable();
        self.assumed.dedup();
        self
    }

    /// Another complex that rests on the same assumptions.
    pub(super) fn with(&self, complex: BundleComplex<F>) -> Self {
        Model { complex: Arc::new(complex), assumed: self.assumed.clone() }
    }

    /// O(−degree), on the same assumptions.
    pub(super) fn line(&self, degree: Degree) -> Result<Self> {
        degree.check()?;
        Ok(self.with(BundleComplex::free(&self.complex.ring, &[degree].into_iter().collect())))
    }

    pub(super) fn zero(&self) -> Self {
        self.with(BundleComplex::zero(&self.complex.ring))
    }

    pub fn dual(&self) -> Self {
        self.with(self.complex.dual())
    }

    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Option<Self>> {
        let product = found!(self.complex.tensor(&other.complex, context));
        Ok(Some(self.with(product).assuming(other.assumed.iter().copied())))
    }

    /// For a vector bundle: its determinant if it has rank 1, and 0 if it has no positive rank.
    pub(super) fn simplified(self) -> Result<Self> {
        match self.complex.rank() {
            ..=0 => Ok(self.zero()),
            1 => self.line(self.complex.determinant()),
            _ => Ok(self),
        }
    }

    /// For a vector bundle E of rank r. Past the middle, Λ^k E = Λ^(r−k) E* ⊗ det E is the shorter complex.
    pub(super) fn exterior_power(&self, k: usize, context: &Context) -> Result<Option<Self>> {
        let power = match (self.complex.rank().max(0) as usize).checked_sub(k) {
            None => return Ok(Some(self.zero())),
            Some(rest) if rest < k => {
                found!(self.complex.dual().exterior_power(rest, context)).twisted(&-self.complex.determinant())?
            }
            Some(_) => found!(self.complex.exterior_power(k, context)),
        };
        Ok(Some(self.with(power)))
    }

    /// For a vector bundle.
    pub(super) fn symmetric_power(&self, k: usize, context: &Context) -> Result<Option<Self>> {
        if self.complex.rank() == 1 {
            return self.line(&self.complex.determinant() * i64::try_from(k).unwrap_or(i64::MAX)).map(Some);
        }
        Ok(self.complex.symmetric_power(k, context)?.map(|power| self.with(power)))
    }

    /// For a vector bundle.
    pub(super) fn tensor_power(&self, n: i64, context: &Context) -> Result<Option<Self>> {
        let base = if n < 0 { self.dual() } else { self.clone() };
        // By repeated squaring, from the highest bit of |n| down.
        let mut power = self.line(Degree::ZERO)?;
        for bit in (0..u64::BITS - n.unsigned_abs().leading_zeros()).rev() {
            power = found!(power.tensor(&power, context));
            if n.unsigned_abs() >> bit & 1 == 1 {
                power = found!(power.tensor(&base, context));
            }
        }
        Ok(Some(power))
    }
}
