//! The Gröbner bases of a span: one in the plain order that grows on demand, and one in the best order of the variables.

use std::sync::Arc;

use wtate_kernels::Field;

use super::{Shape, Span, top_degree};
use crate::groebner::{Basis, F4, Order, best_order};
use crate::memo::has_room_for;
use crate::parallel::locked;
use crate::{Context, Matrix, Options, Result};

/// A Gröbner basis in the plain order.
#[derive(Clone, Debug)]
pub(super) struct KnownBasis<F: Field> {
    basis: Arc<Basis<F>>,
    /// The degree up to which it is one.
    reach: i64,
    is_reduced: bool,
}

#[derive(PartialEq)]
struct InBestOrder;

impl<F: Field> Span<F> {
    /// The basis so far, if it reaches a degree.
    pub fn known_basis(&self, up_to: i64) -> Option<Arc<Basis<F>>> {
        locked(&self.0.basis).as_ref().filter(|known| known.reach >= up_to).map(|known| known.basis.clone())
    }

    pub(super) fn remember(&self, basis: Arc<Basis<F>>, reach: i64, is_reduced: bool) -> Arc<Basis<F>> {
        *locked(&self.0.basis) = Some(KnownBasis { basis: basis.clone(), reach, is_reduced });
        basis
    }

    /// Takes over the basis and the series that are known of the same submodule on other generators.
    pub fn inherit(&self, same: &Self) {
        let known = locked(&same.0.basis).clone();
        if known.is_some() {
            *locked(&self.0.basis) = known;
        }
        if let Some(numerator) = same.known_numerator() {
            self.set_numerator(numerator.clone());
        }
    }

    /// The terms of the basis so far.
    pub fn kept_terms(&self) -> usize {
        self.known_basis(i64::MIN).map_or(0, |basis| basis.term_count())
    }

    /// The reduced basis in the plain order, given the generators as one matrix.
    pub fn reduced_basis(&self, generators: &Matrix<F>, context: &Context) -> Result<Arc<Basis<F>>> {
        let whole = locked(&self.0.basis).clone().filter(|known| known.reach == i64::MAX);
        let basis = match whole {
            Some(known) if known.is_reduced => return Ok(known.basis),
            Some(known) => {
                Basis::with_series(&known.basis.to_matrix(), &known.basis.hilbert_series(context)?, context)?
            }
            None => self.new_basis(generators, context)?,
        };
        let basis = Arc::new(basis);
        Ok(if has_room_for(basis.term_count(), context) { self.remember(basis, i64::MAX, true) } else { basis })
    }

    /// The reduced basis over the ring with its variables in the best order, given the generators as one matrix.
    pub fn ordered_basis(&self, generators: &Matrix<F>, options: &Options) -> Result<Arc<Basis<F>>> {
        let (context, shelf) = (&options.context, self.memo().shelf::<InBestOrder, Arc<Basis<F>>>());
        if let Some(known) = shelf.answer_to(&InBestOrder) {
            return Ok(known);
        }
        let basis = options.timed("Gröbner basis", || {
            let (order, _) = best_order(generators, context)?;
            if order.is_sorted() {
                return self.reduced_basis(generators, context);
            }
            self.new_basis(&generators.on_variables(&order), context).map(Arc::new)
        })?;
        if has_room_for(basis.term_count(), context) {
            self.set_numerator(basis.heft_numerator(context)?.clone());
            shelf.keep(InBestOrder, basis.clone(), 1);
        }
        Ok(basis)
    }

    /// Some whole basis, in whichever order one is at hand.
    pub fn any_basis(&self, generators: &Matrix<F>, options: &Options) -> Result<Arc<Basis<F>>> {
        match self.known_basis(i64::MAX) {
            Some(known) => Ok(known),
            None => self.ordered_basis(generators, options),
        }
    }

    /// One run of F4 on the generators, in any order of the variables. A series that is known spares it most reductions to 0.
    fn new_basis(&self, generators: &Matrix<F>, context: &Context) -> Result<Basis<F>> {
        if self.has_known_series() || self.known_basis(i64::MAX).is_some() {
            return Basis::with_series(generators, &self.series(context)?, context);
        }
        Basis::new(generators, context)
    }

    /// A Gröbner basis in the plain order. It need not be the reduced one.
    pub fn basis(&self, context: &Context) -> Result<Arc<Basis<F>>> {
        self.basis_up_to(i64::MAX, context)
    }

    /// Elements that are a Gröbner basis up to a degree.
    pub fn basis_up_to(&self, up_to: i64, context: &Context) -> Result<Arc<Basis<F>>> {
        if let Some(known) = self.known_basis(up_to) {
            return Ok(known);
        }
        let (basis, reach) = match &self.0.shape {
            Shape::Columns(own, below) => {
                let columns = &**own;
                let mut run = match below {
                    Some(below) => below.run_on(columns, up_to, context)?,
                    None => F4::new(columns, columns.order()),
                };
                if let Some(numerator) = self.0.numerator.get().or(self.0.generic.get()) {
                    run = run.driven_by(numerator.clone());
                }
                run.advance(up_to, context)?;
                let is_limited = below.as_ref().is_some_and(|below| below.known_basis(i64::MAX).is_none());
                let reach = if is_limited { up_to } else { run.reach() };
                (run.into_basis(), reach)
            }
            Shape::Blocks(blocks) => {
                let lowest = blocks.iter().map(|(_, shift)| shift.heft).min().unwrap_or(0);
                let needed = if up_to == i64::MAX { up_to } else { up_to.saturating_sub(lowest) };
                let bases = blocks.iter().map(|(span, _)| span.basis_up_to(needed, context));
                let bases = bases.collect::<Result<Vec<_>>>()?;
                let parts: Vec<_> =
                    bases.iter().zip(blocks).map(|(basis, block)| (&**basis, block.1.clone())).collect();
                let is_whole = blocks.iter().all(|(span, _)| span.known_basis(i64::MAX).is_some());
                (Basis::direct_sum(self.ring(), &parts, context)?, if is_whole { i64::MAX } else { up_to })
            }
        };
        let is_reduced = matches!(self.0.shape, Shape::Columns(_, None));
        Ok(self.remember(Arc::new(basis), reach, is_reduced))
    }

    /// A run of F4 that adds columns to this, and may go up to a degree.
    pub fn run_on<'a>(&self, columns: &'a Matrix<F>, up_to: i64, context: &Context) -> Result<F4<'a, F>> {
        if self.is_zero() {
            return Ok(F4::new(columns, Order::plain(self.ring(), self.target())));
        }
        let run = F4::extending(Basis::clone(&*self.basis_up_to(up_to, context)?), columns);
        Ok(match self.as_copies().and_then(|ideal| ideal.known_basis(i64::MAX)) {
            Some(ideal) => run.over_ring(ideal.heft_numerator(context)?.clone()),
            None => run,
        })
    }

    /// The normal forms of columns.
    pub fn normal_form(&self, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        if self.is_zero() || columns.is_zero() {
            return Ok(columns.clone());
        }
        self.basis_up_to(top_degree(columns), context)?.normal_form(columns, context)
    }
}
