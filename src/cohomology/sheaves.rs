//! The calls that give the cohomology of a [`Sheaf`].

use super::{Table, TableSeries, Unfinished, Window};
use crate::{Field, Options, Result, Sheaf};

impl<F: Field> Sheaf<F> {
    /// The table h^i(F(j)) on the weighted projective stack, for a window `lo..=hi` of twists.
    pub fn cohomology(&self, window: impl Into<Window>) -> Result<Table> {
        Ok(self.cohomology_with(window, &Options::default())?)
    }

    /// The table under a context and other options. A run that is stopped keeps its finished twists.
    pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
        self.to_module(&options.context)?.cohomology_with(window, options)
    }

    /// The table at all twists, as rational generating functions. This makes the module, and uses local duality.
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        self.to_module(&options.context)?.cohomology_series(options)
    }
}
