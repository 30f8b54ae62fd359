//! `wtate cohomology`. The doc comments here are the text of `--help`.

use clap::Args;
use wtate::{Method, Space};

use super::{Job, style};
use crate::assume::Assume;
use crate::failure::Outcome;
use crate::files::Draft;
use crate::options::{Provable, Twists, one_of};

#[derive(Args)]
pub struct Cohomology {
    #[command(flatten)]
    pub window: Twists,
    /// Give all twists at once, as rational generating functions
    #[arg(long, conflicts_with_all = ["twists", "plot"])]
    pub series: bool,
    /// Work on the variety Proj S, where twist j means F ⊗ O(j), not on the stack
    #[arg(long)]
    pub variety: bool,
    /// The engine
    #[arg(long, default_value = "auto", value_parser = one_of::<Method>(&["auto", "tate", "duality", "complex"]))]
    pub method: Method,
    /// Compute the table again by an independent route, and fail if it differs
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub assume: Assume,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn cohomology(&self, command: &Cohomology) -> Outcome {
        let plot = command.window.plot.as_deref().map(Draft::new).transpose()?;
        let (input, options) = self.prepare(&command.common)?;
        let space = if command.variety { Space::Variety } else { Space::Stack };
        let options = command.assume.added_to(options).method(command.method).space(space).verify(command.verify);
        let format = command.common.plain.output.format;
        if command.series {
            let series = input.module().cohomology_series(&options)?;
            return self.print(&series, format, &style(&input));
        }
        match input.module().cohomology_with(command.window.twists.clone(), &options) {
            Ok(table) => self.print_and_plot(&table, format, &style(&input), plot.as_ref()),
            Err(unfinished) => self.give_up(unfinished, format, style(&input)),
        }
    }
}
