//! What differs between the stack and the variety Proj S, for a script that is run on the variety.

use super::table::Call;
use crate::script::values;
use crate::toric::stacky_strata;
use crate::{Error, Result, Space, polynomial};

/// Whether the script runs on a variety Proj S that is not the stack.
pub(super) fn is_on_variety(call: &Call) -> bool {
    let has_stabilisers = || !stacky_strata(call.ring().grading(), &call.context).is_ok_and(|strata| strata.is_empty());
    call.host.session().options.space == Space::Variety && has_stabilisers()
}

/// Whether a twist means what it does on the stack. On the variety it does where O(j) is a line bundle.
pub(super) fn is_as_on_stack(call: &Call, twist: &polynomial::Degree) -> bool {
    let ring = call.ring();
    let divides = |&a: &u32| twist.heft % i64::from(a) == 0;
    let is_cartier = ring.grading().is_weighted() && ring.grading().weights().iter().all(divides);
    is_cartier || !is_on_variety(call)
}

/// Refuses any other twist of a map or a complex.
pub(super) fn require_plain_twist(call: &Call, twist: &polynomial::Degree) -> Result<()> {
    if is_as_on_stack(call, twist) {
        return Ok(());
    }
    Err(Error::input(format!("this twist of {} is not supported on the variety", call.values[0].describe()))
        .with_help("ask it on the stack, or twist by a multiple of all the weights"))
}

/// Refuses a question that has an answer on the stack alone.
pub(super) fn require_stack(call: &Call) -> Result<()> {
    if is_on_variety(call) {
        return Err(Error::input(format!("this use of `{}` is not supported on the variety", call.name))
            .with_help("ask it on the stack"));
    }
    Ok(())
}

/// The value of `==` or `!=`, given the answer on the stack. What differs there may be one on the variety, and is refused.
pub(super) fn compared_by_stack(call: &Call, are_one: bool) -> Result<bool> {
    if !are_one {
        require_stack(call)?;
    }
    Ok(call.compared(are_one))
}

/// The dimension of the sheaf of a module in one grading, and −1 for the zero sheaf.
///
/// The variety sees only the degrees that all weights divide. There it is the degree of the Hilbert polynomial on those.
pub(super) fn sheaf_dimension(call: &Call, module: &values::Module) -> Result<i64> {
    let series = module.series(&call.context)?;
    let cone = series.dimension().unwrap_or(0);
    let seen = if cone > 0 && is_on_variety(call) {
        series.quasi_polynomial(&call.context)?.polynomial(0).len()
    } else {
        cone
    };
    Ok(seen as i64 - 1)
}

pub(super) fn has_zero_sheaf(call: &Call, module: &values::Module) -> Result<bool> {
    if module.has_zero_sheaf(&call.context)? {
        return Ok(true);
    }
    Ok(is_on_variety(call) && sheaf_dimension(call, module)? < 0)
}
