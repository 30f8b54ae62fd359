//! A sheaf over Q modulo a prime, step by step, with a proof that the result is the special fibre of a flat family.
//!
//! A module is flat if it has the same Hilbert series modulo p. If X is flat and its reduction is quasi-smooth, then its
//! forms and its normal sheaf are locally free over Z_(p). The functors of a locally free sheaf commute with reduction,
//! and keep flat sheaves flat. So the result itself is never made over Q, where its coefficients would be far longer
//! than those of the input.

use super::{Expression, Sheaf};
use crate::{Context, Field, PrimeField, QuotientRing, Result};

/// The reduction of a sheaf, and whether the family is locally free on X.
type Fibre = (Sheaf<PrimeField>, bool);

/// The reduction of the sheaves on one X.
pub(crate) struct Specialisation<'a> {
    /// The ring of X modulo p.
    pub ring: QuotientRing<PrimeField>,
    /// Whether flatness is proved. The caller then has proved that of X.
    pub proves: bool,
    pub context: &'a Context,
}

impl Specialisation<'_> {
    /// The special fibre, unless some hypothesis fails.
    pub fn of<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Sheaf<PrimeField>>> {
        Ok(self.fibre(sheaf)?.map(|(fibre, _)| fibre))
    }

    fn fibre<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Fibre>> {
        use Expression::*;
        let (ring, context) = (&self.ring, self.context);
        let found = match sheaf.expression() {
            Forms(p) if self.is_smooth()? => Some((Sheaf::cotangent(ring, *p, context)?, true)),
            Tangent if self.is_smooth()? => Some((Sheaf::tangent(ring, context)?, true)),
            Canonical if self.is_smooth()? => Some((Sheaf::canonical(ring, context)?, true)),
            Normal if self.is_smooth()? => Some((Sheaf::normal(ring), true)),
            Conormal if self.is_smooth()? => Some((Sheaf::conormal(ring), true)),
            Pruned(inner) => self.fibre(inner)?,
            Twist(inner, degree) => {
                self.fibre(inner)?.map(|(fibre, is_free)| fibre.twisted(degree).map(|f| (f, is_free))).transpose()?
            }
            Sum(_) => {
                let parts = sheaf.summands().into_iter().map(|part| self.fibre(part));
                let Some(parts) = parts.collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
                let is_free = parts.iter().all(|part| part.1);
                Some((Sheaf::sum(ring, parts.into_iter().map(|part| part.0), context)?, is_free))
            }
            Dual(inner) => self.of_bundle(inner, |bundle| bundle.dual(context))?,
            TensorPower(inner, n) => self.of_bundle(inner, |bundle| bundle.tensor_power(*n, context))?,
            Exterior(inner, p) => self.of_bundle(inner, |bundle| bundle.exterior_power(*p, context))?,
            Symmetric(inner, p) => self.of_bundle(inner, |bundle| bundle.symmetric_power(*p, context))?,
            Tensor(left, right) => match (self.fibre(left)?, self.fibre(right)?) {
                (Some((a, x)), Some((b, y))) if x || y => Some((a.tensor(&b, context)?, x && y)),
                _ => None,
            },
            Hom(from, to) => match (self.fibre(from)?, self.fibre(to)?) {
                (Some((a, true)), Some((b, is_free))) => Some((a.hom(&b, context)?, is_free)),
                _ => None,
            },
            _ => None,
        };
        if found.is_some() {
            return Ok(found);
        }
        let module = sheaf.module(context)?;
        let reduced = module.modulo_prime(ring, self.proves, context)?;
        Ok(reduced.map(|reduced| (reduced.into(), module.is_free() || !self.proves)))
    }

    fn of_bundle<F: Field>(
        &self,
        sheaf: &Sheaf<F>,
        functor: impl Fn(Sheaf<PrimeField>) -> Result<Sheaf<PrimeField>>,
    ) -> Result<Option<Fibre>> {
        let bundle = self.fibre(sheaf)?.filter(|(_, is_free)| *is_free);
        bundle.map(|(bundle, _)| Ok((functor(bundle)?, true))).transpose()
    }

    fn is_smooth(&self) -> Result<bool> {
        Ok(self.ring.is_tame() && (!self.proves || self.ring.is_smooth_and_pure(self.context)?))
    }
}

impl QuotientRing<PrimeField> {
    /// Whether the characteristic divides no weight.
    pub(crate) fn is_tame(&self) -> bool {
        let p = self.ambient().field().modulus();
        self.ambient().weights().iter().all(|&a| u64::from(a) % p > 0)
    }
}
