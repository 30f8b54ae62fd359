//! Other machines that rank Koszul blocks. Only the Python package supplies them, through `binding`.

use std::fmt::Debug;

use crate::{Context, Result};

/// One block to be ranked.
#[derive(Clone, Debug)]
pub struct Task {
    /// What `RemoteComplex::rank` takes.
    pub block: String,
    /// The expected time on one core.
    pub seconds: f64,
    /// The expected memory.
    pub bytes: f64,
}

/// A way to have blocks ranked elsewhere.
pub trait Cluster: Debug + Send + Sync {
    /// Ranks the tasks, which come dearest first, in the complex that `RemoteComplex::new` makes of the description. It calls
    /// `finish` once for each, with its number and its rank.
    fn rank(
        &self,
        description: &str,
        tasks: &[Task],
        finish: &mut dyn FnMut(usize, usize) -> Result<()>,
        context: &Context,
    ) -> Result<()>;
}
