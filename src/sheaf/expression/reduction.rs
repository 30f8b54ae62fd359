//! A sheaf over Q modulo a prime, step by step, with a proof that the result is the special fibre of a flat family.
//!
//! A module is flat if it has the same Hilbert series modulo p. If X is flat and its reduction is quasi-smooth, then its
//! forms and its normal sheaf are locally free over Z_(p). The functors of a locally free sheaf commute with reduction,
//! and keep flat sheaves flat. So the result itself is never made over Q, where its coefficients would be far longer
//! than those of the input.

use super::{Expression, Sheaf};
use crate::error::found;
use crate::modular::{Flat, Prime, Reduce};
use crate::{Context, Field, PrimeField, QuotientRing, Result};

/// The reduction of a sheaf.
struct Fibre {
    sheaf: Sheaf<PrimeField>,
    /// Whether the family is locally free on X.
    is_bundle: bool,
}

impl<F: Field> Reduce for Flat<'_, Sheaf<F>> {
    type Field = F;
    type Reduced = Sheaf<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let Flat(sheaf, context) = *self;
        let ring = found!(Flat(sheaf.ring(), context).reduce(prime));
        Ok(Specialisation { ring, proves: prime.proves, context }.fibre(sheaf)?.map(|fibre| fibre.sheaf))
    }
}

/// The reduction of the sheaves on one X.
struct Specialisation<'a> {
    /// The ring of X modulo p.
    ring: QuotientRing<PrimeField>,
    /// Whether flatness is proved. That of X then has been.
    proves: bool,
    context: &'a Context,
}

impl Specialisation<'_> {
    /// From the fibres of the operands if that is allowed, and otherwise from the module over Q.
    fn fibre<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Fibre>> {
        if let Some(fibre) = self.of_expression(sheaf)? {
            return Ok(Some(fibre));
        }
        let module = sheaf.module(self.context)?;
        let reduced = module.modulo_prime(&self.ring, self.proves, self.context)?;
        Ok(reduced.map(|reduced| Fibre { sheaf: reduced.into(), is_bundle: module.is_free() || !self.proves }))
    }

    fn of_expression<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Fibre>> {
        use Expression::*;
        let (ring, context) = (&self.ring, self.context);
        let (sheaf, is_bundle) = match sheaf.expression() {
            Forms(p) if self.is_smooth()? => (Sheaf::cotangent(ring, *p, context)?, true),
            Tangent if self.is_smooth()? => (Sheaf::tangent(ring, context)?, true),
            Canonical if self.is_smooth()? => (Sheaf::canonical(ring, context)?, true),
            Normal if self.is_smooth()? => (Sheaf::normal(ring), true),
            Conormal if self.is_smooth()? => (Sheaf::conormal(ring), true),
            Pruned(inner) => return self.fibre(inner),
            Twist(inner, degree) => {
                let inner = found!(self.fibre(inner));
                (inner.sheaf.twisted(degree)?, inner.is_bundle)
            }
            Sum(_) => {
                let parts = sheaf.summands().into_iter().map(|part| self.fibre(part));
                let parts = found!(parts.collect::<Result<Option<Vec<_>>>>());
                let is_bundle = parts.iter().all(|part| part.is_bundle);
                (Sheaf::sum(ring, parts.into_iter().map(|part| part.sheaf), context)?, is_bundle)
            }
            Dual(inner) => (found!(self.bundle(inner)).dual(context)?, true),
            TensorPower(inner, n) => (found!(self.bundle(inner)).tensor_power(*n, context)?, true),
            Exterior(inner, p) => (found!(self.bundle(inner)).exterior_power(*p, context)?, true),
            Symmetric(inner, p) => (found!(self.bundle(inner)).symmetric_power(*p, context)?, true),
            Tensor(left, right) => {
                let (left, right) = (found!(self.fibre(left)), found!(self.fibre(right)));
                if !left.is_bundle && !right.is_bundle {
                    return Ok(None);
                }
                (left.sheaf.tensor(&right.sheaf, context)?, left.is_bundle && right.is_bundle)
            }
            Hom(from, to) => {
                let (from, to) = (found!(self.bundle(from)), found!(self.fibre(to)));
                (from.hom(&to.sheaf, context)?, to.is_bundle)
            }
            _ => return Ok(None),
        };
        Ok(Some(Fibre { sheaf, is_bundle }))
    }

    /// The fibre of a family that is locally free.
    fn bundle<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Sheaf<PrimeField>>> {
        Ok(self.fibre(sheaf)?.filter(|fibre| fibre.is_bundle).map(|fibre| fibre.sheaf))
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
