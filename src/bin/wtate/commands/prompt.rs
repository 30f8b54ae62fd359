//! `wtate prompt`. The doc comments here are the text of `--help`.

use std::io::IsTerminal;

use clap::Args;
use wtate::{ErrorKind, Options, Output, ReadOptions, Session};

use crate::failure::{Failure, Outcome};
use crate::files;
use crate::job::with_any;
use crate::lines::{Line, Lines};
use crate::monitor::Monitor;
use crate::options::Scripting;
use crate::resources::Run;

const GREETING: &str =
    concat!("wtate ", env!("CARGO_PKG_VERSION"), ". Write `help` for help, and `exit` or Ctrl-D to leave.\n");

#[derive(Args)]
pub struct Prompt {
    #[command(flatten)]
    pub scripting: Scripting,
    /// Neither read nor write the file of earlier lines
    #[arg(long)]
    pub no_history: bool,
}

impl Prompt {
    /// The limits of `run` hold for each statement.
    pub fn run(&self, run: &Run, monitor: &Monitor) -> Outcome {
        let Scripting { field, seed, .. } = self.scripting;
        let on_terminal = std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
        let reading = with_any(ReadOptions::default().file("<stdin>"), field, ReadOptions::field);
        let mut session = Session::new(&with_any(reading, seed, ReadOptions::seed)).interactive(on_terminal);
        let mut lines = Lines::Plain;
        // As for `run -`, text from a pipe reaches no file.
        if on_terminal {
            session = session.folder(".");
            lines = Lines::edited(!self.no_history)?;
            files::print(GREETING.as_bytes())?;
        }
        let options = self.scripting.added_to(with_any(Options::default(), seed, Options::seed), monitor);
        let limits = monitor.start_live(run);

        let mut is_over = false;
        while !is_over && !session.has_ended() {
            match lines.next(&session)? {
                Line::Text(text) => session.enter(&text),
                Line::Interrupted => session.discard(),
                Line::End => {
                    session.end_input();
                    is_over = true;
                }
            }
            let mut written = Ok(());
            let mut write = |output: Output| {
                // On a terminal the question stands right above its answer.
                let text = if on_terminal { format!("{}\n", output.text()) } else { format!("{output}\n") };
                if written.is_ok() {
                    written = monitor.aside(|| files::print(text.as_bytes()));
                }
            };
            while let Some(result) = session.step(&options.clone().context(monitor.begin(&limits)), &mut write) {
                monitor.finish();
                let Err(error) = result else { continue };
                if error.kind() == ErrorKind::Cancelled {
                    session.discard();
                }
                Failure::from(error).print();
            }
            monitor.finish();
            if is_over || session.has_ended() {
                session.flush(&mut write);
            }
            written?;
        }
        Ok(())
    }
}
