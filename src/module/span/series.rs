//! The Hilbert series of F/N. Over Q it is the series modulo a prime, by the cheapest of several proofs.
//!
//! Each piece of F/N is at least as large modulo p as over Q, so a lower bound over Q that is met modulo p is exact.

use wtate_kernels::{Field, PrimeField};

use super::{Shape, Span};
use crate::hilbert::Laurent;
use crate::modular::{Driver, Primes, has_short_coefficients};
use crate::{Context, Matrix, Options, Result, Series};

impl<F: Field> Span<F> {
    /// The Hilbert series of F/N in the heft.
    pub fn series(&self, context: &Context) -> Result<Series> {
        Ok(Series::new(self.numerator(context)?.clone(), self.ring().weights()))
    }

    /// Its numerator, if that has been found.
    pub fn known_numerator(&self) -> Option<&Laurent> {
        self.0.numerator.get()
    }

    /// Whether the series is known, or known to be that modulo a prime.
    pub fn has_known_series(&self) -> bool {
        match &self.0.shape {
            Shape::Blocks(blocks) => blocks.iter().all(|(span, _)| span.has_known_series()),
            Shape::Columns(..) => self.0.numerator.get().is_some() || self.0.flat.get().is_some(),
        }
    }

    /// Records the numerator, which the caller has proved.
    pub fn set_numerator(&self, numerator: Laurent) {
        self.0.numerator.get_or_init(|| numerator);
    }

    /// Records that F/N is flat at a prime, which the caller has proved.
    pub fn set_flat_at(&self, field: PrimeField) {
        self.0.flat.get_or_init(|| field);
    }

    /// Records some syzygies of the columns modulo the smaller span. A proof over Q then lifts only the others.
    pub fn set_syzygies(&self, syzygies: Matrix<F>) {
        debug_assert!(syzygies.target_degrees() == self.columns().source_degrees());
        self.0.syzygies.get_or_init(|| syzygies.into());
    }

    pub fn numerator(&self, context: &Context) -> Result<&Laurent> {
        match self.0.numerator.get() {
            Some(known) => Ok(known),
            None => self.find_numerator(context).map(|numerator| self.0.numerator.get_or_init(|| numerator)),
        }
    }

    fn find_numerator(&self, context: &Context) -> Result<Laurent> {
        let (own, below) = match &self.0.shape {
            Shape::Columns(own, below) => (&**own, below),
            Shape::Blocks(blocks) => {
                let mut terms = Vec::new();
                for (span, shift) in blocks {
                    terms.extend(span.numerator(context)?.terms().iter().map(|(e, c)| (e + shift.heft, c.clone())));
                }
                return Ok(Laurent::sum(terms));
            }
        };
        if let Some(reduced) = self.0.flat.get().and_then(|&field| self.modulo(field)) {
            return reduced.numerator(context).cloned();
        }
        if own.is_zero() {
            let free = || Ok(Laurent::counting(self.target().iter().copied()));
            return below.as_ref().map_or_else(free, |below| below.numerator(context).cloned());
        }
        if self.known_basis(i64::MAX).is_none() {
            let options = Options::default().context(context.clone());
            let has_units = own.scalar_part().nonzeros() > 0;
            if below.is_none()
                && !has_units
                && let Some(levels) = self.buchsbaum_rim(own, &options)?
            {
                return Ok(Laurent::alternating_sum(&levels).by_heft());
            }
            if let Some(numerator) = self.numerator_over_rationals(context)? {
                return Ok(numerator);
            }
            if below.is_none() && !self.ring().has_equal_weights() {
                return self.ordered_basis(own, &options)?.heft_numerator(context).cloned();
            }
        }
        self.basis(context)?.heft_numerator(context).cloned()
    }

    /// The numerator without an exact Gröbner basis. `None` if the field is not Q, or such a basis is cheap.
    fn numerator_over_rationals(&self, context: &Context) -> Result<Option<Laurent>> {
        let Shape::Columns(own, below) = &self.0.shape else { return Ok(None) };
        let Some(reduced) = Driver::new(self, Primes::Large).first()?.filter(|_| !self.has_at_most(2)) else {
            return Ok(None);
        };
        let (own, modular) = (&**own, reduced.basis(context)?);
        let below = below.clone().unwrap_or_else(|| Span::zero(self.ring(), self.target().clone()));
        let expected = below.expected_with(own, context)?;
        if expected == *modular.heft_numerator(context)? {
            return Ok(Some(expected));
        }
        if has_short_coefficients(&modular) {
            return Ok(None);
        }
        // 0 → G/syzygies → F/below → F/N → 0, where G is free on the columns.
        let killed = below.always_killed(own.source_degrees())?;
        let known = self.0.syzygies.get().map_or_else(|| killed.clone(), |syzygies| killed.plus(syzygies.clone()));
        let syzygies = below.preimage(own, &known, context)?;
        Ok(Some(below.numerator(context)?.minus(syzygies.numerator(context)?)))
    }

    /// Whether its quotient by a span inside it has finite length, so that the two have one sheaf.
    pub fn exceeds_finitely(&self, smaller: &Self, context: &Context) -> Result<bool> {
        let difference = smaller.numerator(context)?.minus(self.numerator(context)?);
        Ok(Series::new(difference, self.ring().weights()).dimension().is_none_or(|dimension| dimension == 0))
    }

    /// The reduction modulo a prime, if the field is Q and F/N is flat there.
    pub fn flat_modulo(&self, field: PrimeField, context: &Context) -> Result<Option<Span<PrimeField>>> {
        if self.modulo(field).is_none() {
            return Ok(None);
        }
        let numerator = self.numerator(context)?;
        let Some(reduced) = self.modulo(field) else { return Ok(None) };
        Ok((reduced.numerator(context)? == numerator).then_some(reduced))
    }
}
