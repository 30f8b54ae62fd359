//! `wtate run`. The doc comments here are the text of `--help`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use wtate::output::Format;
use wtate::{AnyField, Input, Output, Script, Space};

use crate::assume::Assume;
use crate::failure::Outcome;
use crate::files;
use crate::job::Job;
use crate::options::one_of;

#[derive(Args)]
pub struct RunScript {
    /// Macaulay2 source; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// How to write the output
    #[arg(long, default_value = "text", value_parser = one_of::<Format>(&["text", "json"]))]
    pub format: Format,
    /// With weights, answer on the variety Proj S, not on the stack
    #[arg(long)]
    pub variety: bool,
    /// Read the script over this field: a prime, GF(q) or QQ
    #[arg(long, value_name = "P|GF(Q)|QQ")]
    pub field: Option<AnyField>,
    /// Seed `random` in the script
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    #[command(flatten)]
    pub assume: Assume,
}

impl Job<'_> {
    pub fn run(&self, command: &RunScript) -> Outcome {
        let bytes = files::read(&command.file, Input::MAX_BYTES, &self.context)?;
        let mut script = Script::new(bytes, &self.reading(&command.file, command.field, command.seed))?;
        // Standard input, a pipe or a device has no files beside it.
        let is_file = command.file != Path::new("-") && command.file.is_file();
        if is_file && let Some(folder) = command.file.parent() {
            script = script.folder(if folder == Path::new("") { Path::new(".") } else { folder });
        }
        let space = if command.variety { Space::Variety } else { Space::Stack };
        let options = command.assume.added_to(self.options(command.seed).space(space));

        if !command.assume.is_empty() {
            self.monitor.note("the answers may rest on what --assume names, and are not proved");
        }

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
