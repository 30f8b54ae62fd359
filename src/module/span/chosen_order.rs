//! Gröbner bases in a monomial order that a script has chosen.

use std::sync::Arc;

use super::Span;
use crate::groebner::{Basis, F4};
use crate::memo::has_room_for;
use crate::polynomial::MonomialOrder;
use crate::{Context, Field, Result, tuning};

impl<F: Field> Span<F> {
    /// The reduced Gröbner basis in some order, up to a degree at least.
    ///
    /// A whole basis is driven by the Hilbert series, which costs far less in the plain order.
    pub fn basis_in(&self, order: &Arc<MonomialOrder>, up_to: i64, context: &Context) -> Result<Arc<Basis<F>>> {
        let kept = self.memo().shelf::<(Arc<MonomialOrder>, i64), Arc<Basis<F>>>();
        if let Some(basis) = kept.find(|(own, reach), basis| (own == order && *reach >= up_to).then(|| basis.clone())) {
            return Ok(basis);
        }
        let columns = self.matrix(context)?;
        let mut run = F4::new(&columns, columns.order().replaced_by(order.clone()));
        if up_to == i64::MAX {
            run = run.driven_by(self.numerator(context)?.clone());
        }
        run.advance(up_to, context)?;
        let (reach, basis) = (run.reach(), Arc::new(run.into_basis()));
        if has_room_for(basis.term_count(), context) {
            kept.retain(|_| false);
            kept.keep((order.clone(), reach), basis.clone(), tuning::KEPT_ANSWERS);
        }
        Ok(basis)
    }
}
