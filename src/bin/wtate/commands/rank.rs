//! `wtate rank`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::kernels::io::{find_rounded, read_matrix};
use wtate::output::{self, Style};
use wtate::{AnyField, Field, Rationals};

use crate::failure::{Failure, Outcome};
use crate::files;
use crate::job::{Job, unknown_field};
use crate::options::Output;

#[derive(Args)]
pub struct Rank {
    /// A matrix of integers; - is standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub matrix: PathBuf,
    /// The field: a prime, GF(q) or QQ
    #[arg(long, value_name = "P|GF(Q)|QQ")]
    pub field: AnyField,
    #[command(flatten)]
    pub output: Output,
}

impl Job<'_> {
    fn rank_over<F: Field>(&self, field: F, command: &Rank) -> Outcome {
        let (name, bytes) = (files::name(&command.matrix), files::read(&command.matrix, u64::MAX, &self.context)?);
        let matrix =
            read_matrix(field, &bytes, &self.context).map_err(|error| Failure::in_matrix(error, &name, &bytes))?;
        if let Some(rounded) = find_rounded(&bytes) {
            self.monitor.note(&format!("{name}:{}:{}: {rounded}", rounded.line, rounded.column));
        }
        drop(bytes);
        self.context.report(wtate::kernels::Progress::new("rank").size(matrix.rows(), matrix.columns()));
        let rank = matrix.rank(&self.context).map_err(wtate::Error::from)?;
        self.print(&output::Rank::new(&matrix, rank), command.output.format, &Style::default().subject(name))
    }

    pub fn rank(&self, command: &Rank) -> Outcome {
        match command.field {
            AnyField::Prime(field) | AnyField::Galois(field) => self.rank_over(field, command),
            AnyField::Rational => self.rank_over(Rationals, command),
            other => Err(unknown_field(other)),
        }
    }
}
