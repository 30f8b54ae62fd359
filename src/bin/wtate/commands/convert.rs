//! `wtate convert`. The doc comments here are the text of `--help`.

use clap::Args;
use wtate::output::Format;

use crate::failure::Outcome;
use crate::files;
use crate::job::Job;
use crate::options::{Source, one_of};

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub source: Source,
    /// The format to write [default: m2 for a file that ends in .json, else json]
    #[arg(long, value_parser = one_of::<Format>(&["json", "m2"]))]
    pub format: Option<Format>,
}

impl Job<'_> {
    pub fn convert(&self, command: &Convert) -> Outcome {
        let (module, _) = self.module(&command.source, None)?;
        let is_json = command.source.file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        let to_json = command.format.map_or(!is_json, |format| format == Format::Json);
        let text = if to_json { module.to_json() } else { module.to_macaulay2() }?;
        self.monitor.finish();
        files::print(text.as_bytes())
    }
}
