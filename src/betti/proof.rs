//! The proof that a Betti table modulo p is the table over Q: by lifting its resolution, or by Koszul ranks over Q.

use wtate_kernels::{Field, PrimeField, Rationals};

use super::choose::in_own_field;
use super::koszul::Checkpoint;
use super::routes::Computed;
use super::{Corner, Lifting};
use crate::hilbert::Laurent;
use crate::modular::{Verdict, modulo_primes};
use crate::polynomial::Degree;
use crate::text::duration;
use crate::tuning::{CYCLES_PER_SECOND, PATIENCE_WITH_A_PROOF};
use crate::{ErrorKind, Matrix, Module, Options, Result, Route};

/// Says whether a table modulo a prime is that over Q.
type Proof<'a> = &'a dyn Fn(&Options) -> Result<bool>;

/// A corner of the table over Q, from a prime. `None` means: compute in the module's own field.
pub(super) fn by_a_prime<F: Field>(
    module: &Module<F>,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<Option<Verdict<Computed>>> {
    // The proof lifts whole columns, and reads one more than it proves.
    let columns = match corner.last_column() {
        Some(last) => Corner::default().length(last.saturating_add(1).max(2)),
        None => Corner::default(),
    };
    let mut verdict = modulo_primes(
        module,
        options,
        |reduced| in_own_field(reduced, columns, checkpoint, options),
        |exact, reduced, table| holds((module, exact), *reduced.ring().field(), table, corner, checkpoint, options),
    )?;
    if let Some(Verdict { value: table, .. }) = &mut verdict {
        table.levels = corner.cut(&table.levels);
    }
    Ok(verdict)
}

/// Whether a corner of a table over a prime field is shown to be that over Q.
fn holds<F: Field>(
    (module, exact): (&Module<F>, &Matrix<Rationals>),
    field: PrimeField,
    table: &Computed,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<bool> {
    let by_lifting = |options: &Options| {
        let Some(mut lifting) = Lifting::with_betti(exact, field, table.levels.clone(), options)? else {
            return Ok(false);
        };
        module.span()?.set_flat_at(field);
        lifting.keeps_betti()
    };
    let by_ranks = |options: &Options| {
        let options = options.clone().route(Route::Koszul);
        Ok(in_own_field(module, corner, checkpoint, &options)?.levels == corner.cut(&table.levels))
    };
    if !has_late_neighbours(&table.levels) || options.route == Route::Schreyer {
        by_lifting(options)
    } else if table.route == Route::Koszul {
        // A resolution of this size cannot be lifted, but each block has a rank over Q.
        by_ranks(options)
    } else {
        in_turns(&by_lifting, &by_ranks, table.seconds * CYCLES_PER_SECOND, options)
    }
}

/// Whether two numbers past the first syzygies stand in one degree and neighbouring columns, and so might cancel over Q.
fn has_late_neighbours(levels: &[Laurent<Degree>]) -> bool {
    levels.windows(2).skip(2).any(|pair| pair[1].terms().iter().any(|term| pair[0].has(&term.0)))
}

/// The verdict of whichever of two proofs ends first, when each gets ever larger budgets of work.
///
/// Their costs lie in the size of coefficients, which cannot be foreseen, and either can be a hundred times the faster.
fn in_turns(by_lifting: Proof, by_ranks: Proof, mut cycles: f64, options: &Options) -> Result<bool> {
    loop {
        cycles *= PATIENCE_WITH_A_PROOF;
        for (proof, name) in [(by_lifting, "lifting"), (by_ranks, "ranks")] {
            let context = options.context.budgeted(cycles);
            match proof(&options.clone().context(context.clone())) {
                Err(_) if context.check().is_err() => {
                    options.context.check()?;
                    let work = duration(cycles / CYCLES_PER_SECOND);
                    options.context.note(|| format!("the proof by {name} needs more than the work of {work}"));
                }
                Err(error) if name == "ranks" && error.kind() == ErrorKind::Limit => return by_lifting(options),
                verdict => return verdict,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    /// A proof that takes so much work, and then gives its verdict.
    fn costing(cycles: f64, verdict: bool) -> impl Fn(&Options) -> Result<bool> {
        move |options| Ok(options.context.spend(cycles).map(|()| verdict)?)
    }

    #[test]
    fn the_cheaper_proof_gives_the_verdict() {
        let options = Options::default();
        assert!(in_turns(&costing(1e6, true), &costing(1e12, false), 1.0, &options).unwrap());
        assert!(!in_turns(&costing(1e12, true), &costing(1e6, false), 1.0, &options).unwrap());
    }

    #[test]
    fn lifting_runs_on_alone_once_the_ranks_meet_a_limit() {
        let refuses = |_: &Options| Err(Error::limit("too many variables"));
        assert!(in_turns(&costing(1e15, true), &refuses, 1.0, &Options::default()).unwrap());
    }
}
