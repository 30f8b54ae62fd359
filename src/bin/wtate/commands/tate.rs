//! `wtate tate`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::{Method, Topic};

use crate::assume::Assume;
use crate::failure::Outcome;
use crate::files::Draft;
use crate::job::{Job, style};
use crate::options::{Plain, Ranges, one_of, ranges};

#[derive(Args)]
pub struct Tate {
    /// The twists j, with both ends included, and a range for each grading [default: around where the table changes]
    #[arg(long, value_name = "LO..HI[,LO..HI...]", allow_hyphen_values = true, value_parser = ranges)]
    pub twists: Option<Ranges>,
    /// Draw the result too, for one or two gradings
    #[arg(long, value_name = "FILE.svg", value_hint = ValueHint::FilePath)]
    pub plot: Option<PathBuf>,
    /// Write the matrices of each strand into this new folder, as Matrix Market files with an index
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub export: Option<PathBuf>,
    /// The route: the twisted flag, which needs one grading, or the transfer from a complex of line bundles
    #[arg(long, default_value = "auto", value_parser = one_of::<Method>(&["auto", "tate", "complex"]))]
    pub method: Method,
    /// Check that the differential squares to 0, and is exact on each irrelevant set of variables
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub assume: Assume,
    #[command(flatten)]
    pub plain: Plain,
}

impl Job<'_> {
    pub fn tate(&self, command: &Tate) -> Outcome {
        let plot = command.plot.as_deref().map(Draft::new).transpose()?;
        let folder = command.export.as_deref().map(Draft::new_folder).transpose()?;
        let subject = self.read(&command.plain.source, Some(Topic::Cohomology))?;
        let options = command.assume.added_to(self.options(command.plain.source.seed));
        let (options, format) = (options.method(command.method).verify(command.verify), command.plain.output.format);
        let ranges = command.twists.as_ref().map_or(&[][..], |ranges| &ranges.0);
        let run = match folder {
            Some(_) => subject.sheaf().tate_strands_with(ranges, &options),
            None => subject.sheaf().tate_box_with(ranges, &options),
        };
        let mut tate = match run {
            Ok(tate) => tate,
            Err(unfinished) => return self.give_up(unfinished, format, style(&subject)),
        };
        if let Some(folder) = folder {
            folder.write_folder(|write| tate.export(&self.context, write))?;
            tate = tate.restricted(&tate.exact_twists())?;
        }
        self.print_and_plot(&tate, format, &style(&subject), plot.as_ref())
    }
}
