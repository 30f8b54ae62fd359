//! `wtate tate`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::output::{self, Style};
use wtate::{AnySheaf, Field, Method, Sheaf, Topic};

use crate::assume::Assume;
use crate::failure::Outcome;
use crate::files::Draft;
use crate::job::{Job, style, unknown_field};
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
    fn tate_of<F: Field>(&self, sheaf: &Sheaf<F>, command: &Tate, drafts: [Option<Draft>; 2], style: Style) -> Outcome {
        let ([plot, folder], format) = (drafts, command.plain.output.format);
        let options = command.assume.added_to(self.options(command.plain.source.seed));
        let options = options.method(command.method).verify(command.verify);
        let ranges = command.twists.as_ref().map_or(&[][..], |ranges| &ranges.0);
        let run = match folder {
            Some(_) => sheaf.tate_strands_with(ranges, &options),
            None => sheaf.tate_box_with(ranges, &options),
        };
        let mut tate = match run {
            Ok(tate) => tate,
            Err(unfinished) => return self.give_up(unfinished, format, style),
        };
        if let Some(folder) = folder {
            folder.write_folder(|write| output::export_box(&tate, &self.context, write))?;
            tate = tate.restricted(&tate.exact_twists())?;
        }
        self.print_and_plot(&tate, format, &style, plot.as_ref())
    }

    pub fn tate(&self, command: &Tate) -> Outcome {
        let plot = command.plot.as_deref().map(Draft::new).transpose()?;
        let folder = command.export.as_deref().map(Draft::new_folder).transpose()?;
        let subject = self.read(&command.plain.source, Some(Topic::Cohomology))?;
        let (drafts, style) = ([plot, folder], style(&subject));
        match subject.sheaf() {
            AnySheaf::Prime(sheaf) | AnySheaf::Galois(sheaf) => self.tate_of(&sheaf, command, drafts, style),
            AnySheaf::Rational(sheaf) => self.tate_of(&sheaf, command, drafts, style),
            _ => Err(unknown_field(subject.ambient().field())),
        }
    }
}
