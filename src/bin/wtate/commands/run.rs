//! `wtate run`. The doc comments here are the text of `--help`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use wtate::output::Format;
use wtate::{Input, Output, Script};

use crate::failure::Outcome;
use crate::files;
use crate::job::Job;
use crate::options::{Scripting, one_of};

#[derive(Args)]
pub struct RunScript {
    /// Macaulay2 source; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// How to write the output
    #[arg(long, default_value = "text", value_parser = one_of::<Format>(&["text", "json"]))]
    pub format: Format,
    #[command(flatten)]
    pub scripting: Scripting,
}

impl Job<'_> {
    pub fn run(&self, command: &RunScript) -> Outcome {
        let scripting = &command.scripting;
        let bytes = files::read(&command.file, Input::MAX_BYTES, &self.context)?;
        let mut script = Script::new(bytes, &self.reading(&command.file, scripting.field, scripting.seed))?;
        // Standard input, a pipe or a device has no files beside it.
        let is_file = command.file != Path::new("-") && command.file.is_file();
        if is_file && let Some(folder) = command.file.parent() {
            script = script.folder(if folder == Path::new("") { Path::new(".") } else { folder });
        }
        let options = scripting.added_to(self.options(scripting.seed), self.monitor);

        let (mut all, mut written) = (Vec::new(), Ok(()));
        let result = script.run_each(&options, &mut |output| {
            match command.format {
                Format::Json => all.push(output),
                _ => written = self.monitor.aside(|| files::print(format!("{output}\n").as_bytes())),
            }
            written.is_ok()
        });
        self.monitor.finish();
        if command.format == Format::Json {
            files::print(Output::to_json(&all, &options, result.is_ok()).as_bytes())?;
        }
        written.and(Ok(result?))
    }
}
