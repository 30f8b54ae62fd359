//! `wtate hodge`. The doc comments here are the text of `--help`.

use clap::Args;

use super::{Job, style};
use crate::failure::Outcome;
use crate::options::Provable;

#[derive(Args)]
pub struct Hodge {
    /// Compute in two ways, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn hodge(&self, command: &Hodge) -> Outcome {
        let (input, options) = self.prepare(&command.common)?;
        let hodge = input.module().hodge_with(&options.verify(command.verify))?;
        self.print(&hodge, command.common.plain.output.format, &style(&input))
    }
}
