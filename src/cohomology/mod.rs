//! Cohomology tables: the three engines, the reductions before them, and the choice between them.

mod atoms;
mod boxes;
mod choose;
pub(crate) mod complex;
mod constructed;
mod duality;
mod entry;
mod estimate;
mod ext;
pub(crate) mod forms;
pub(crate) mod graded;
mod hyper;
pub(crate) mod intersection;
mod kept;
mod local;
mod maps;
mod monomial;
mod prepared;
mod proof;
mod rewriting;
mod section;
mod sheaves;
mod shortcuts;
mod stack;
mod table;
mod tate;
mod tate_box;
mod tate_resolution;
mod twisted_ext;
pub(crate) mod twists;
mod verify;

pub use boxes::BoxTable;
pub use local::TableSeries;
pub use table::{Table, Unfinished, Window};
pub use tate_box::{TateBox, TateSummand};
pub use tate_resolution::TateResolution;
