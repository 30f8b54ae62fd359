//! The Betti numbers of a module: the shortcut, the proof over Q, the checkpoint and the second route around `routes.rs`.

use std::fmt::Write;
use std::time::{Duration, Instant};

use wtate_kernels::{Field, PrimeField, Rationals};

use super::koszul::{Checkpoint, Koszul};
use super::routes::{Found, in_own_field, unless_too_large};
use super::{Betti, Corner, Lifting};
use crate::hilbert::Laurent;
use crate::modular::{Driver, Primes, Verdict, is_binomial, modulo_primes};
use crate::polynomial::{Degree, Provenance};
use crate::tuning::PATIENCE_WITH_A_PROOF;
use crate::{BettiPlan, Error, ErrorKind, Matrix, Module, Options, Reduction, Result, Route};

/// Says whether a table modulo a prime is that over Q.
type Proof<'a> = &'a dyn Fn(&Options) -> Result<bool>;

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
        let matrix = module.presentation().clone();
        let checkpoint = self.checkpoint(corner, options).map(Checkpoint::writing).transpose()?;
        // A run that resumes must draw the primes that the run before it drew.
        let seed = checkpoint.as_ref().filter(|_| options.seed.is_none()).map(Checkpoint::seed);
        let options = &seed.into_iter().fold(options.clone(), Options::seed);

        let shortcut = if options.route == Route::Auto { module.buchsbaum_rim(options)? } else { None };
        let Verdict { value: found, proved } = match shortcut {
            Some(levels) => Verdict { value: Found { levels: corner.cut(&levels), route: Route::Auto }, proved: true },
            None => over_any_field(&matrix, corner, checkpoint.as_ref(), options)?,
        };
        if options.verify {
            verify(&matrix, corner, &found, options)?;
        }
        Ok(Betti::new(self.ring(), &found.levels, proved)?.of_corner(corner))
    }

    /// The blocks that the Koszul route would rank for a corner of the table, less those that the checkpoint has.
    ///
    /// Over Q it leaves out the proof.
    #[inline(never)]
    pub fn betti_plan(&self, corner: Corner, options: &Options) -> Result<BettiPlan> {
        let module = self.with_relations_for(corner, options)?;
        let koszul = match Driver::new(&module, Primes::Fast).first()?.filter(|_| !is_binomial(module.presentation())) {
            Some(reduced) => Koszul::new(&*reduced.ordered_basis(options)?, u64::MAX, options)?,
            None => Koszul::new(&*module.ordered_basis(options)?, u64::MAX, options)?,
        };
        let (wanted, checkpoint) = (|i, degree| corner.holds(i, degree), self.checkpoint(corner, options));
        koszul.plan(&wanted, checkpoint.as_ref(), Provenance::new(self.ring(), true), &options.context)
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
        question.extend(corner.last_column().map(|i| format!(" to column {i}")));
        question.extend(corner.last_row().map(|row| format!(" to row {row}")));
        question.extend((options.probable && field.characteristic() == 0u8.into()).then_some(" without proof"));
        Some(Checkpoint::reading(folder, &input, &field.name(), &question))
    }
}

/// Over Q the table is found modulo a prime and then proved, where that is the cheaper way.
fn over_any_field<F: Field>(
    matrix: &Matrix<F>,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<Verdict<Found>> {
    // The proof lifts whole columns, and reads one more than it proves.
    let columns =
        corner.last_column().into_iter().fold(Corner::default(), |all, i| all.length(i.saturating_add(1).max(2)));
    let start = Instant::now();
    let prove = |exact: &Matrix<Rationals>, reduced: &Matrix<PrimeField>, found: &Found| {
        let by_lifting = |options: &Options| {
            let lifting = Lifting::with_betti(exact, *reduced.ring().field(), found.levels.clone(), options)?;
            lifting.map_or(Ok(false), |mut lifting| lifting.keeps_betti())
        };
        let by_ranks = |options: &Options| {
            let options = options.clone().route(Route::Koszul);
            Ok(in_own_field(exact, corner, checkpoint, &options)?.levels == corner.cut(&found.levels))
        };
        match found.route {
            _ if !has_late_neighbours(&found.levels) || options.route == Route::Schreyer => by_lifting(options),
            // A resolution of this size cannot be lifted, but each block has a rank over Q.
            Route::Koszul => by_ranks(options),
            _ => in_turns(&by_lifting, &by_ranks, start.elapsed(), options),
        }
    };
    Ok(match modulo_primes(matrix, options, |reduced| in_own_field(reduced, columns, checkpoint, options), prove)? {
        Some(Verdict { value, proved }) => {
            Verdict { value: Found { levels: corner.cut(&value.levels), ..value }, proved }
        }
        None => Verdict { value: in_own_field(matrix, corner, checkpoint, options)?, proved: true },
    })
}

/// The verdict of whichever of two proofs ends first, when each gets ever longer turns.
///
/// Their costs lie in the size of coefficients, which cannot be foreseen, and either can be a hundred times the faster.
fn in_turns(usual: Proof, other: Proof, modular_time: Duration, options: &Options) -> Result<bool> {
    let mut patience = modular_time * PATIENCE_WITH_A_PROOF;
    loop {
        for (proof, is_usual) in [(usual, true), (other, false)] {
            let context = options.context.attempt(patience);
            match proof(&options.clone().context(context.clone())) {
                Err(_) if context.check().is_err() => options.context.check()?,
                Err(error) if !is_usual && error.kind() == ErrorKind::Limit => return usual(options),
                verdict => return verdict,
            }
        }
        patience = patience.saturating_mul(PATIENCE_WITH_A_PROOF);
    }
}

/// Whether two numbers past the first syzygies stand in one degree and neighbouring columns, and so might cancel over Q.
fn has_late_neighbours(levels: &[Laurent<Degree>]) -> bool {
    levels.windows(2).skip(2).any(|pair| pair[1].terms().iter().any(|term| pair[0].has(&term.0)))
}

/// Takes the other route. The two share the Gröbner basis and the rank kernels.
fn verify<F: Field>(matrix: &Matrix<F>, corner: Corner, found: &Found, options: &Options) -> Result<()> {
    let options = options.clone().on_this_machine();
    let by = |options: Options| Ok(over_any_field(matrix, corner, None, &options)?.value.levels);
    let by_koszul = match found.route {
        Route::Schreyer => unless_too_large(by(options.clone().route(Route::Koszul)), &options.context)?,
        _ => None,
    };
    let other = match by_koszul {
        Some(levels) => levels,
        None if found.route == Route::Schreyer => {
            by(options.route(Route::Schreyer).without(Reduction::FewerVariables).without(Reduction::FinerGrading))?
        }
        None => by(options.route(Route::Schreyer))?,
    };
    if other == found.levels { Ok(()) } else { Err(Error::internal("the two routes to the Betti numbers disagree")) }
}
