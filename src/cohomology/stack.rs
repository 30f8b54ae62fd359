//! The engines work on the stack. A table on the variety is the stack's table of a pull-back.

use crate::geometry::variety;
use crate::{Field, Module, Options, Result, Space};

/// A module without unit entries whose stack table is the wanted table of this one.
pub(super) fn module<F: Field>(module: &Module<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Module<F>> {
    module.ring().grading().require_weighted("sheaf cohomology")?;
    let context = &options.context;
    let pruned = module.without_units(context)?;
    if options.space == Space::Stack {
        return Ok(pruned);
    }
    let pull_back = || variety::pull_back(pruned.presentation().clone(), window, context);
    let pulled = Module::cokernel(options.timed("pull-back from the variety", pull_back)?);
    if pulled == pruned { Ok(pruned) } else { pulled.without_units(context) }
}
