//! Cohomology tables: the two engines, the reductions before them, and the choice between them.

mod diamond;
mod duality;
mod entry;
mod hodge;
mod local;
mod monomial;
mod plan;
mod proof;
mod section;
mod sheaves;
mod table;
mod tate;
mod tate_resolution;

pub use diamond::Hodge;
pub use local::TableSeries;
pub use table::{Table, Unfinished, Window};
pub use tate_resolution::{TateResolution, TateSummand};
