//! `wtate betti`, `regularity` and `hilbert`. The doc comments here are the text of `--help`.

use clap::Args;
use wtate::output::{Hilbert, Regularity};
use wtate::{AnyModule, Corner, Field, Module, Options, Topic};

use super::{Job, unknown_field};
use crate::failure::{Code, Failure, Outcome};
use crate::options::{Plain, Provable};

#[derive(Args)]
pub struct Betti {
    /// Compute only the columns 0 to N, as Macaulay2's LengthLimit does
    #[arg(long, value_name = "N")]
    pub length: Option<usize>,
    /// Compute only the rows up to the one numbered N, as Macaulay2's DegreeLimit does
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    pub rows: Option<i64>,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn betti(&self, command: &Betti) -> Outcome {
        let (module, style) = self.module(&command.common.plain.source, Some(Topic::Betti))?;
        let corner = command.length.into_iter().fold(Corner::default(), Corner::length);
        let corner = command.rows.into_iter().fold(corner, Corner::rows);
        let betti = with_module!(module, module => module.betti_in(corner, &self.provable(&command.common)))?;
        self.print(&betti, command.common.plain.output.format, &style)
    }

    pub fn regularity(&self, command: &Provable) -> Outcome {
        let (module, style) = self.module(&command.plain.source, Some(Topic::Regularity))?;
        if with_module!(module, module => !module.ring().grading().is_weighted()) {
            return Err(Failure::new(Code::Input, "the regularity of a multigraded module is not supported")
                .with_help("`wtate betti` gives the multidegrees of its syzygies"));
        }
        let betti = module.betti_with(&self.provable(command))?;
        self.print(&Regularity::new(&betti), command.plain.output.format, &style)
    }

    fn hilbert_of<F: Field>(&self, module: &Module<F>, options: &Options) -> wtate::Result<Hilbert> {
        if !module.ring().grading().is_weighted() {
            return Ok(Hilbert::multigraded(module.ring(), module.multigraded_series(options)?));
        }
        let series = module.hilbert_series_with(options)?;
        let quasi_polynomial = series.quasi_polynomial(&self.context);
        if let Err(error) = &quasi_polynomial {
            self.context.check()?;
            self.monitor.note(&format!("the quasi-polynomial is left out: {error}"));
        }
        Ok(Hilbert::new(module.ring(), series, quasi_polynomial.ok()))
    }

    pub fn hilbert(&self, command: &Plain) -> Outcome {
        let (module, style) = self.module(&command.source, Some(Topic::Hilbert))?;
        let hilbert = with_module!(module, module => self.hilbert_of(module, &self.options(&command.source)))?;
        self.print(&hilbert, command.output.format, &style)
    }
}
