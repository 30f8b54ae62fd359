//! What each command does: read, make one call to the library, and write.

mod cohomology;
mod convert;
mod describe;
mod groebner;
mod hodge;
mod install;
mod invariants;
mod prompt;
mod rank;
mod run;
mod serve;
mod tate;

pub use cohomology::Cohomology;
pub use convert::Convert;
pub use describe::Describe;
pub use groebner::Groebner;
pub use hodge::Hodge;
pub use install::Install;
pub use invariants::Betti;
pub use prompt::Prompt;
pub use rank::Rank;
pub use run::RunScript;
pub use serve::Serve;
pub use tate::Tate;
