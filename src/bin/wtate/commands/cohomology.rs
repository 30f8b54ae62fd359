//! `wtate cohomology`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::{Method, Space, Topic};

use crate::assume::Assume;
use crate::failure::Outcome;
use crate::files::Draft;
use crate::job::{Job, style};
use crate::options::{Provable, Ranges, one_of, ranges};

#[derive(Args)]
pub struct Cohomology {
    /// The twists j, with both ends included, and a range for each grading [default: around where the table changes]
    #[arg(long, value_name = "LO..HI[,LO..HI...]", allow_hyphen_values = true, value_parser = ranges)]
    pub twists: Option<Ranges>,
    /// Draw the result too
    #[arg(long, value_name = "FILE.svg", value_hint = ValueHint::FilePath)]
    pub plot: Option<PathBuf>,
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
        let plot = command.plot.as_deref().map(Draft::new).transpose()?;
        let subject = self.read(&command.common.plain.source, Some(Topic::Cohomology))?;
        let options = self.provable(&command.common);
        let space = if command.variety { Space::Variety } else { Space::Stack };
        let options = command.assume.added_to(options).method(command.method).space(space).verify(command.verify);
        let format = command.common.plain.output.format;
        if command.series {
            let series = subject.cohomology_series(&options)?;
            return self.print(&series, format, &style(&subject));
        }
        let ranges = command.twists.as_ref().map_or(&[][..], |ranges| &ranges.0);
        if ranges.len() > 1 || !subject.grading().is_weighted() {
            let table = subject.cohomology_box_with(ranges, &options)?;
            return self.print_and_plot(&table, format, &style(&subject), plot.as_ref());
        }
        match subject.cohomology_with(ranges.first().cloned(), &options) {
            Ok(table) => self.print_and_plot(&table, format, &style(&subject), plot.as_ref()),
            Err(unfinished) => self.give_up(unfinished, format, style(&subject)),
        }
    }
}
