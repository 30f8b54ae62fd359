//! `wtate hodge`. The doc comments here are the text of `--help`.

use clap::Args;
use wtate::Topic;

use crate::assume::Assume;
use crate::failure::Outcome;
use crate::job::Job;
use crate::options::Provable;

#[derive(Args)]
pub struct Hodge {
    /// Give the orbifold Hodge numbers of Chen and Ruan, which are those of a crepant resolution
    #[arg(long)]
    pub orbifold: bool,
    /// Compute in two ways, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub assume: Assume,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn hodge(&self, command: &Hodge) -> Outcome {
        let (module, style) = self.module(&command.common.plain.source, Some(Topic::Hodge))?;
        let options = command.assume.added_to(self.provable(&command.common)).verify(command.verify);
        let hodge = match command.orbifold {
            true => module.orbifold_hodge_with(&options),
            false => module.hodge_with(&options),
        }?;
        if hodge.has_stabilisers() && !command.orbifold {
            self.monitor.note("X has points with stabilisers: --orbifold adds their twisted sectors");
        }
        self.print(&hodge, command.common.plain.output.format, &style)
    }
}
