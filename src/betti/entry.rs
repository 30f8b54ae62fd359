//! The calls that give a module's Betti numbers. They settle the presentation and the checkpoint, and verify.

use std::fmt::Write;

use wtate_kernels::Field;

use super::choose::{self, unless_too_large};
use super::koszul::{Checkpoint, Koszul};
use super::routes::Computed;
use super::{Betti, Corner};
use crate::modular::{Driver, Primes, Verdict, is_binomial, is_rational};
use crate::polynomial::Provenance;
use crate::{BettiPlan, Error, Module, Options, Reduction, Result, Route};

impl<F: Field> Module<F> {
    /// The graded Betti numbers.
    pub fn betti(&self) -> Result<Betti> {
        self.betti_with(&Options::default())
    }

    /// The graded Betti numbers, under a context and other options.
    #[inline(never)]
    pub fn betti_with(&self, options: &Options) -> Result<Betti> {
        self.betti_in(Corner::default(), options)
    }

    /// The Betti numbers in a corner of the table.
    #[inline(never)]
    pub fn betti_in(&self, corner: Corner, options: &Options) -> Result<Betti> {
        if options.route == Route::Schreyer && (options.checkpoint.is_some() || options.cluster.is_some()) {
            return Err(Error::input("only the Koszul route has blocks for a checkpoint or a cluster, not Schreyer's"));
        }
        self.span()?.memo().answer(corner, options, || self.asked_with(options).new_betti(corner, options))
    }

    fn new_betti(&self, corner: Corner, options: &Options) -> Result<Betti> {
        let module = self.with_relations_for(corner, options)?;
        let checkpoint = self.checkpoint(corner, options).map(Checkpoint::writing).transpose()?;
        // A run that resumes must draw the primes that the run before it drew.
        let options = &match &checkpoint {
            Some(checkpoint) if options.seed.is_none() => options.clone().seed(checkpoint.seed()),
            _ => options.clone(),
        };
        let Verdict { value: table, proved } = choose::table(&module, corner, checkpoint.as_ref(), options)?;
        if options.verify {
            verify(&module, corner, &table, options)?;
        }
        Ok(Betti::new(self.ring(), &table.levels, proved)?.of_corner(corner))
    }

    /// The blocks that the Koszul route would rank for a corner of the table, less those that the checkpoint has.
    ///
    /// Over Q it leaves out the proof.
    #[inline(never)]
    pub fn betti_plan(&self, corner: Corner, options: &Options) -> Result<BettiPlan> {
        let module = self.with_relations_for(corner, options)?;
        let koszul = match Driver::new(&module, Primes::Fast).first()?.filter(|_| !is_binomial(module.presentation())) {
            Some(reduced) => Koszul::new(&*reduced.ordered_basis(options)?, corner, u64::MAX, options)?,
            None => Koszul::new(&*module.ordered_basis(options)?, corner, u64::MAX, options)?,
        };
        koszul.plan(self.checkpoint(corner, options).as_ref(), Provenance::new(self.ring(), true), &options.context)
    }

    /// The weighted Castelnuovo–Mumford regularity. The zero module has none.
    ///
    /// This is [`Betti::regularity`]; use [`Self::betti_with`] for limits and other options.
    pub fn regularity(&self) -> Result<Option<i64>> {
        self.ring().grading().require_weighted("regularity")?;
        Ok(self.betti()?.regularity())
    }

    /// A minimal resolution never returns to an earlier row, so the relations in later rows play no part.
    fn with_relations_for(&self, corner: Corner, options: &Options) -> Result<Self> {
        let module = self.without_units(&options.context)?;
        let degrees = module.presentation().source();
        let is_early = |&j: &usize| corner.last_row().is_none_or(|row| degrees[j] - 1 <= row);
        let early: Vec<usize> = (0..degrees.len()).filter(is_early).collect();
        if early.len() == degrees.len() {
            return Ok(module);
        }
        Ok(Module::cokernel(module.presentation().select_columns(early)))
    }

    /// The folder that the options name, tied to this module and this question.
    fn checkpoint(&self, corner: Corner, options: &Options) -> Option<Checkpoint> {
        let (folder, matrix, field) = (options.checkpoint.as_ref()?, self.presentation(), self.ring().field());
        let numbers =
            |degrees: &[Vec<i64>]| crate::text::separated(degrees.iter().map(|d| crate::polynomial::braces(d)), " ");
        let mut input =
            format!("{}\n{}", numbers(self.ring().grading().multidegrees()), numbers(&matrix.target_multidegrees()));
        for (i, j, entry) in matrix.entries() {
            _ = write!(input, "\n{i} {j} {entry}");
        }
        let mut question = "the Betti table".to_owned();
        if let Some(column) = corner.last_column() {
            _ = write!(question, " to column {column}");
        }
        if let Some(row) = corner.last_row() {
            _ = write!(question, " to row {row}");
        }
        if options.probable && is_rational::<F>() {
            question += " without proof";
        }
        Some(Checkpoint::reading(folder, &input, &field.name(), &question))
    }
}

/// Takes the other route. The two share the Gröbner basis and the rank kernels.
fn verify<F: Field>(module: &Module<F>, corner: Corner, table: &Computed, options: &Options) -> Result<()> {
    let options = options.clone().on_this_machine();
    let by = |options: Options| Ok(choose::table(module, corner, None, &options)?.value.levels);
    let by_koszul = match table.route {
        Route::Schreyer => unless_too_large(by(options.clone().route(Route::Koszul)), &options.context)?,
        _ => None,
    };
    let other = match by_koszul {
        Some(levels) => levels,
        None if table.route == Route::Schreyer => {
            by(options.route(Route::Schreyer).without(Reduction::FewerVariables).without(Reduction::FinerGrading))?
        }
        None => by(options.route(Route::Schreyer))?,
    };
    if other == table.levels { Ok(()) } else { Err(Error::internal("the two routes to the Betti numbers disagree")) }
}
