//! `wtate betti`, `regularity` and `hilbert`. The doc comments here are the text of `--help`.

use wtate::output::{Hilbert, Regularity, Style};
use wtate::{AnyModule, Field, Module, Options};

use super::{Job, style, unknown_field};
use crate::failure::{Failure, Outcome};
use crate::options::{Plain, Provable};

impl Job<'_> {
    fn betti_numbers(&self, command: &Provable) -> Result<(wtate::Betti, Style), Failure> {
        let (input, options) = self.prepare(command)?;
        Ok((input.module().betti_with(&options)?, style(&input)))
    }

    pub fn betti(&self, command: &Provable) -> Outcome {
        let (betti, style) = self.betti_numbers(command)?;
        self.print(&betti, command.plain.output.format, &style)
    }

    pub fn regularity(&self, command: &Provable) -> Outcome {
        let (betti, style) = self.betti_numbers(command)?;
        self.print(&Regularity::new(&betti), command.plain.output.format, &style)
    }

    fn hilbert_of<F: Field>(&self, module: &Module<F>, options: &Options) -> wtate::Result<Hilbert> {
        let series = module.hilbert_series_with(options)?;
        let quasi_polynomial = series.quasi_polynomial(&self.context);
        if let Err(error) = &quasi_polynomial {
            self.context.check()?;
            self.monitor.note(&format!("the quasi-polynomial is left out: {error}"));
        }
        Ok(Hilbert::new(module.ring(), series, quasi_polynomial.ok()))
    }

    pub fn hilbert(&self, command: &Plain) -> Outcome {
        let input = self.read(&command.source)?;
        let hilbert = with_module!(input, module => self.hilbert_of(module, &self.options(&command.source)))?;
        self.print(&hilbert, command.output.format, &style(&input))
    }
}
