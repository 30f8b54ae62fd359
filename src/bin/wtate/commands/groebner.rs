//! `wtate groebner`: the reduced Gröbner basis of the relations.

use clap::Args;
use wtate::output::{self, Style};
use wtate::{AnyModule, Field, Input, Module};

use crate::failure::{Code, Failure, Outcome};
use crate::files;
use crate::job::{Job, with_module};
use crate::options::{Plain, Source};

#[derive(Args)]
pub struct Groebner {
    /// Print only the lead terms
    #[arg(long)]
    pub leads: bool,
    #[command(flatten)]
    pub plain: Plain,
}

impl Job<'_> {
    pub fn groebner(&self, command: &Groebner) -> Outcome {
        let source = &command.plain.source;
        let is_msolve = source.file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("ms"));
        let (module, style) = if is_msolve { self.read_msolve(source)? } else { self.module(source, None)? };
        let report = with_module!(module, module => self.basis_of(module, command.leads))?;
        self.print(&report, command.plain.output.format, &style)
    }

    fn basis_of<F: Field>(&self, module: &Module<F>, only_leads: bool) -> wtate::Result<output::Groebner> {
        let basis = module.groebner_basis(&self.context)?;
        Ok(if only_leads { output::Groebner::leads(&basis) } else { output::Groebner::new(&basis) })
    }

    fn read_msolve(&self, source: &Source) -> Result<(AnyModule, Style), Failure> {
        if source.of.is_some() {
            return Err(Failure::new(Code::Input, "--of needs a script, and a file in msolve's format has one ideal"));
        }
        let bytes = files::read(&source.file, Input::MAX_BYTES, &self.context)?;
        let input = Input::read_msolve(&bytes, &self.reading(&source.file, source.field, source.seed))?;
        Ok((input.module().clone(), Style::default().subject(input.subject())))
    }
}
