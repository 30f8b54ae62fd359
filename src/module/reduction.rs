//! Spans, rings and modules as data for the driver over Q.

use super::{Module, QuotientRing, Span, Subquotient};
use crate::modular::{Flat, Presented, Prime, Reduce};
use crate::{Field, Matrix, PrimeField, Result};

impl<F: Field> Reduce for &Span<F> {
    type Field = F;
    type Reduced = Span<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        Ok(self.modulo(prime.field))
    }
}

impl<F: Field> Reduce for Flat<'_, Span<F>> {
    type Field = F;
    type Reduced = Span<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let Flat(span, context) = *self;
        if prime.proves { span.flat_modulo(prime.field, context) } else { span.reduce(prime) }
    }
}

impl<F: Field> Reduce for &QuotientRing<F> {
    type Field = F;
    type Reduced = QuotientRing<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        Ok(self.modulo_prime(prime.field))
    }
}

impl<F: Field> Reduce for Flat<'_, QuotientRing<F>> {
    type Field = F;
    type Reduced = QuotientRing<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let Flat(ring, context) = *self;
        let is_flat = Flat(ring.span(), context).reduce(prime)?.is_some();
        Ok(if is_flat { ring.modulo_prime(prime.field) } else { None })
    }
}

impl<F: Field> Reduce for Flat<'_, Subquotient<F>> {
    type Field = F;
    type Reduced = Subquotient<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let Flat(module, context) = *self;
        match Flat(module.ring(), context).reduce(prime)? {
            Some(ring) => module.modulo_prime(&ring, prime.proves, context),
            None => Ok(None),
        }
    }
}

impl<F: Field> Reduce for &Module<F> {
    type Field = F;
    type Reduced = Module<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        let span = self.span()?;
        let Some(reduced) = span.modulo(prime.field) else { return Ok(None) };
        if span.is_span_of(self.presentation()) {
            return Ok(Some(Module::with_span(reduced.shared_columns().clone(), reduced)));
        }
        Ok(self.presentation().reduce(prime)?.map(|matrix| Module::with_span(matrix.into(), reduced)))
    }
}

impl<F: Field> Presented for &Module<F> {
    fn matrix(&self) -> &Matrix<F> {
        self.presentation()
    }
}
