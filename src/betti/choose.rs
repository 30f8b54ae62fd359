//! The choice of a route to Betti numbers. It reads sizes and counts of work, and never the clock.
//!
//! | Route | Hypothesis | Estimate |
//! |---|---|---|
//! | Buchsbaum–Rim | A g × r presentation has codimension r − g + 1 | None: it is a formula |
//! | Hochster | The Gröbner basis is monomial, and the whole table is wanted | None: it gives way to Schreyer's once it has seen too many faces |
//! | Koszul | Its plan keeps within the fixed limits, and within the work of Schreyer's route | The blocks of that plan |
//! | Schreyer | None | The size of the frame, and the length of the elements of the basis |

use wtate_kernels::Field;

use super::koszul::{Checkpoint, Koszul, frame_size};
use super::routes::{Computed, Question};
use super::{Corner, proof};
use crate::modular::Verdict;
use crate::tuning::{
    CYCLES_PER_SECOND, HANDICAP_OF_A_LONG_RESOLUTION, LEAST_FRAME_FOR_KOSZUL, LEAST_SECONDS_FOR_A_PLAN,
    LONG_RESOLUTION_SECONDS, SECONDS_FOR_A_SYZYGY, SECONDS_FOR_A_SYZYGY_TERM,
};
use crate::{Context, ErrorKind, Module, Options, Result, Route};

/// A corner of the table of a module without unit entries. Over Q it is found modulo a prime and proved, if that is cheaper.
pub(super) fn table<F: Field>(
    module: &Module<F>,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<Verdict<Computed>> {
    if options.route == Route::Auto
        && let Some(levels) = module.buchsbaum_rim(options)?
    {
        return Ok(Verdict { value: Computed::new(corner.cut(&levels), Route::Auto), proved: true });
    }
    match proof::by_a_prime(module, corner, checkpoint, options)? {
        Some(verdict) => Ok(verdict),
        None => Ok(Verdict { value: in_own_field(module, corner, checkpoint, options)?, proved: true }),
    }
}

/// A corner of the table from a Gröbner basis over the field of the module.
pub(super) fn in_own_field<F: Field>(
    module: &Module<F>,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<Computed> {
    let (question, context) = (Question::new(module, corner, options)?, &options.context);
    let needs_blocks = checkpoint.is_some() || options.cluster.is_some();
    match options.route {
        Route::Schreyer => return question.by_frame(options),
        Route::Auto if !needs_blocks => {}
        Route::Auto | Route::Koszul => {
            return question.by_ranks(&question.koszul(u64::MAX, options)?, checkpoint, options);
        }
    }
    let basis = &question.basis;
    // Each element of the frame belongs to a set of leads, and to a lead and a set of variables if the leads are stable.
    let leads = basis.leads().len() as f64;
    let most_elements = leads.exp2().min(leads * (basis.leads().support().len() as f64).exp2());
    if basis.is_monomial() || most_elements < LEAST_FRAME_FOR_KOSZUL {
        return question.by_frame(options);
    }
    let frame = unless_too_large(frame_size(basis, corner, context), context)?;
    let Some(frame) = frame.filter(|&frame| frame >= LEAST_FRAME_FOR_KOSZUL) else { return question.by_frame(options) };

    let terms = basis.term_count() as f64 / leads;
    let by_schreyer = frame * (SECONDS_FOR_A_SYZYGY + SECONDS_FOR_A_SYZYGY_TERM * terms * frame.sqrt());
    if let Some((koszul, by_koszul)) = unless_too_large(plan(&question, frame, by_schreyer, options), context)? {
        context
            .note(|| format!("expected: {by_koszul:.3} s by Koszul ranks, {by_schreyer:.3} s for a frame of {frame}"));
        let handicap = if by_schreyer > LONG_RESOLUTION_SECONDS { HANDICAP_OF_A_LONG_RESOLUTION } else { 1.0 };
        if by_koszul < handicap * by_schreyer {
            return question.by_ranks(&koszul, checkpoint, options);
        }
    }
    Ok(Computed { seconds: by_schreyer, ..question.by_frame(options)? })
}

/// The Koszul route with its expected seconds. Fails with a limit once planning has cost as much as Schreyer's route would.
fn plan<F: Field>(question: &Question<F>, frame: f64, by_schreyer: f64, options: &Options) -> Result<(Koszul, f64)> {
    let context = options.context.budgeted(by_schreyer.max(LEAST_SECONDS_FOR_A_PLAN) * CYCLES_PER_SECOND);
    options.timed("plan of the Koszul blocks", || {
        let koszul = question.koszul(frame as u64, &options.clone().context(context.clone()))?;
        let seconds = koszul.expected_seconds(&context)?;
        Ok((koszul, seconds))
    })
}

/// Nothing in place of the refusal of a fixed limit, or the end of a budget. A run that is out of time or memory still fails.
pub(super) fn unless_too_large<T>(result: Result<T>, context: &Context) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Limit && context.check().is_ok() => {
            context.note(|| format!("the Koszul route is left out: {error}"));
            Ok(None)
        }
        result => result.map(Some),
    }
}
