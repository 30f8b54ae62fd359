//! What every layer uses: errors, limits, thresholds, a caller's choices, counts, kept work and parallel loops.

pub(crate) mod cluster;
pub(crate) mod count;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod memo;
pub(crate) mod options;
pub(crate) mod parallel;
pub(crate) mod sort;
pub(crate) mod text;
pub(crate) mod tuning;
