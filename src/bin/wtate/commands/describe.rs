//! `wtate describe`. The doc comments here are the text of `--help`.

use clap::Args;

use super::hodge::{Member, Which};
use crate::failure::Outcome;
use crate::job::Job;
use crate::options::Provable;

#[derive(Args)]
pub struct Describe {
    /// Check the singular points against the Hilbert series, and compute the rest in two ways
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub which: Which,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn describe(&self, command: &Describe) -> Outcome {
        let (member, style) = self.member(&command.common.plain.source, &command.which)?;
        let options = command.which.assume.added_to(self.provable(&command.common)).verify(command.verify);
        let format = command.common.plain.output.format;
        let run = match member {
            Member::Given(module) => module.describe_with(&options),
            Member::General(family) => family.describe_with(&options),
        };
        match run {
            Ok(description) => self.print(&description, format, &style),
            Err(unfinished) => self.give_up(unfinished, format, style),
        }
    }
}
