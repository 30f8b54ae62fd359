//! `wtate betti`, `regularity` and `hilbert`. The doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};
use wtate::output::{Hilbert, Regularity};
use wtate::{AnyModule, Corner, Field, Module, Options, Route, Topic};

use crate::failure::{Code, Failure, Outcome};
use crate::job::{Job, with_any, with_module};
use crate::options::{Plain, Provable, one_of};

#[derive(Args)]
pub struct Betti {
    /// Compute only the columns 0 to N, as Macaulay2's LengthLimit does
    #[arg(long, value_name = "N")]
    pub length: Option<usize>,
    /// Compute only the rows up to the one numbered N, as Macaulay2's DegreeLimit does
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    pub rows: Option<i64>,
    /// Give the table in the finest grading for which the relations are homogeneous
    #[arg(long)]
    pub multigraded: bool,
    /// A free resolution, or ranks of the Koszul complex
    #[arg(long, default_value = "auto", value_parser = one_of::<Route>(&["auto", "schreyer", "koszul"]))]
    pub method: Route,
    /// Compute the table by both methods, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    /// Keep each finished block in this folder, and resume from those that are there
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub checkpoint: Option<PathBuf>,
    /// Print the Koszul blocks with their sizes and expected costs, and rank none
    #[arg(long, conflicts_with_all = ["verify", "method"])]
    pub plan: bool,
    #[command(flatten)]
    pub common: Provable,
}

impl Job<'_> {
    pub fn betti(&self, command: &Betti) -> Outcome {
        let (module, style) = self.module(&command.common.plain.source, Some(Topic::Betti))?;
        let corner = with_any(Corner::default(), command.length, Corner::length);
        let corner = with_any(corner, command.rows, Corner::rows);
        let options = self.provable(&command.common).route(command.method).verify(command.verify);
        let options = with_any(options, command.checkpoint.as_ref(), Options::checkpoint);
        let format = command.common.plain.output.format;
        with_module!(module, module => {
            let module = if command.multigraded { module.finely_graded(&self.context)? } else { module.clone() };
            match command.plan {
                true => self.print(&module.betti_plan(corner, &options)?, format, &style),
                false => self.print(&module.betti_in(corner, &options)?, format, &style),
            }
        })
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
        let hilbert = with_module!(module, module => self.hilbert_of(module, &self.options(command.source.seed)))?;
        self.print(&hilbert, command.output.format, &style)
    }
}
