//! The engines work on the stack. A table on the variety is the stack's table of a pull-back.

use crate::geometry::variety;
use crate::groebner::presentation_of;
use crate::{Field, Matrix, Module, Options, Result, Space};

/// A presentation whose stack table is the wanted table of the module.
pub(super) fn presentation<F: Field>(
    module: &Module<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Matrix<F>> {
    module.ring().grading().require_weighted("sheaf cohomology")?;
    let matrix = presentation_of(module, options)?;
    match options.space {
        Space::Stack => Ok(matrix),
        Space::Variety => {
            let pulled =
                options.timed("pull-back from the variety", || variety::pull_back(matrix, window, &options.context))?;
            presentation_of(&Module::cokernel(pulled), options)
        }
    }
}
