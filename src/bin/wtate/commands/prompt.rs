//! `wtate prompt`. The doc comments here are the text of `--help`.

use std::io::IsTerminal;

use clap::Args;
use wtate::{AnyField, ErrorKind, Options, Output, ReadOptions, Session, Space};

use crate::assume::Assume;
use crate::failure::{Failure, Outcome};
use crate::files;
use crate::job::with_any;
use crate::lines::{Line, Lines};
use crate::monitor::Monitor;
use crate::resources::Run;

const GREETING: &str =
    concat!("wtate ", env!("CARGO_PKG_VERSION"), ". Write `help` for help, and `exit` or Ctrl-D to leave.\n");

#[derive(Args)]
pub struct Prompt {
    /// With weights, answer on the variety Proj S, not on the stack
    #[arg(long)]
    pub variety: bool,
    /// Read all statements over this field: a prime, GF(q) or QQ
    #[arg(long, value_name = "P|GF(Q)|QQ")]
    pub field: Option<AnyField>,
    /// Seed `random`
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Neither read nor write the file of earlier lines
    #[arg(long)]
    pub no_history: bool,
    #[command(flatten)]
    pub assume: Assume,
}

impl Prompt {
    /// The limits of `run` hold for each statement.
    pub fn run(&self, run: &Run, monitor: &Monitor) -> Outcome {
        let on_terminal = std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
        let reading = with_any(ReadOptions::default().file("<stdin>"), self.field, ReadOptions::field);
        let mut session = Session::new(&with_any(reading, self.seed, ReadOptions::seed)).interactive(on_terminal);
        let mut lines = Lines::Plain;
        // As for `run -`, text from a pipe reaches no file.
        if on_terminal {
            session = session.folder(".");
            lines = Lines::edited(!self.no_history)?;
            files::print(GREETING.as_bytes())?;
        }
        if !self.assume.is_empty() {
            monitor.note("the answers may rest on what --assume names, and are not proved");
        }
        let space = if self.variety { Space::Variety } else { Space::Stack };
        let options = self.assume.added_to(with_any(Options::default(), self.seed, Options::seed).space(space));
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
