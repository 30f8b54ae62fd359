//! `wtate tate`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::output::{self, Style};
use wtate::{AnyModule, Field, Module, Topic};

use crate::failure::Outcome;
use crate::files::Draft;
use crate::job::{Job, with_module};
use crate::options::{Plain, Twists};

#[derive(Args)]
pub struct Tate {
    #[command(flatten)]
    pub window: Twists,
    /// Write the matrices of each strand into this new folder, as Matrix Market files with an index
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub export: Option<PathBuf>,
    #[command(flatten)]
    pub plain: Plain,
}

impl Job<'_> {
    fn tate_of<F: Field>(
        &self,
        module: &Module<F>,
        command: &Tate,
        drafts: [Option<Draft>; 2],
        style: Style,
    ) -> Outcome {
        let ([plot, folder], format) = (drafts, command.plain.output.format);
        let options = self.options(command.plain.source.seed);
        let tate = match module.tate_resolution_with(command.window.twists.clone(), &options) {
            Ok(tate) => tate,
            Err(unfinished) => return self.give_up(unfinished, format, style),
        };
        if let Some(folder) = folder {
            // The strand of twist j involves the summands of the twists up to j + a.
            let wider = *tate.twists().start()..=tate.twists().end() + module.ring().total_weight();
            let wider = module.tate_resolution_with(wider, &options).map_err(wtate::Error::from)?;
            folder.write_folder(|write| output::export(&wider, &self.context, write))?;
        }
        self.print_and_plot(&tate, format, &style, plot.as_ref())
    }

    pub fn tate(&self, command: &Tate) -> Outcome {
        let plot = command.window.plot.as_deref().map(Draft::new).transpose()?;
        let folder = command.export.as_deref().map(Draft::new_folder).transpose()?;
        let (module, style) = self.module(&command.plain.source, Some(Topic::Cohomology))?;
        with_module!(module, module => self.tate_of(module, command, [plot, folder], style))
    }
}
