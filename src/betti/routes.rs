//! The choice between the two routes to Betti numbers, for a presentation over its own field.

use std::time::Duration;

use wtate_kernels::Field;

use super::koszul::{Checkpoint, Koszul, frame_size};
use super::{Corner, Frame, Schreyer, multigraded};
use crate::groebner::{Basis, in_best_order};
use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::tuning::{
    LEAST_FRAME_FOR_KOSZUL, LEAST_PATIENCE_WITH_A_PLAN, SECONDS_FOR_A_SYZYGY, SECONDS_FOR_A_SYZYGY_TERM,
};
use crate::{Context, ErrorKind, Matrix, Options, Reduction, Result, Route};

/// The polynomials Σ β_{i,d} t^d of a corner of the table.
#[derive(PartialEq)]
pub(super) struct Found {
    pub levels: Vec<Laurent<Degree>>,
    pub route: Route,
}

/// The whole table of a cokernel, by the cheaper route, as a step of some other computation.
pub(super) fn betti_in_own_field<F: Field>(matrix: &Matrix<F>, options: &Options) -> Result<Vec<Laurent<Degree>>> {
    Ok(in_own_field(matrix, Corner::default(), None, &options.clone().on_this_machine().route(Route::Auto))?.levels)
}

pub(super) fn in_own_field<F: Field>(
    matrix: &Matrix<F>,
    corner: Corner,
    checkpoint: Option<&Checkpoint>,
    options: &Options,
) -> Result<Found> {
    let (context, matrix) = (&options.context, in_best_order(matrix, &options.context)?);
    let basis_up_to =
        |degree| options.timed("Gröbner basis", || Basis::up_to(&matrix, matrix.order(), degree, context));
    // The frame in the rows up to r comes from the Gröbner basis up to degree r + 1.
    let basis = basis_up_to(corner.last_row().map_or(i64::MAX, |row| row.saturating_add(1)))?;
    let wanted = |i, degree| corner.holds(i, degree);
    let koszul = |effort: u64, options: &Options| match corner.last_row() {
        Some(_) => Koszul::new(&Basis::new(&matrix, &options.context)?, effort, options),
        None => Koszul::new(&basis, effort, options),
    };
    let chosen = match options.route {
        Route::Schreyer => None,
        Route::Auto if checkpoint.is_none() && options.cluster.is_none() => {
            cheaper_koszul(&basis, corner, &koszul, options)?
        }
        Route::Auto | Route::Koszul => Some(koszul(u64::MAX, options)?),
    };
    if let Some(koszul) = chosen {
        let levels = options.timed("Koszul ranks", || koszul.betti(&wanted, checkpoint, options))?;
        return Ok(Found { levels: corner.cut(&levels), route: Route::Koszul });
    }
    let levels = match corner.last_row() {
        None => by_schreyer(basis, corner, i64::MAX, options)?,
        Some(row) => {
            let frame = Frame::within(&basis, &wanted, context)?;
            let top = frame.degrees.iter().flat_map(|level| level.iter().copied()).max().unwrap_or(row);
            by_schreyer(basis_up_to(top)?, corner, top, options)?
        }
    };
    Ok(Found { levels: corner.cut(&levels), route: Route::Schreyer })
}

/// The Koszul route, if it is expected to beat Schreyer's. Its plan is given up once it has taken as long as that would.
fn cheaper_koszul<F: Field>(
    basis: &Basis<F>,
    corner: Corner,
    koszul: &dyn Fn(u64, &Options) -> Result<Koszul>,
    options: &Options,
) -> Result<Option<Koszul>> {
    let (context, wanted) = (&options.context, |i, degree| corner.holds(i, degree));
    // Each element of the frame belongs to a set of leads, and to a lead and a set of variables if the leads are stable.
    let is_small = (basis.leads().len() as f64)
        .min(basis.leads().support().len() as f64 + (basis.leads().len() as f64).log2())
        < LEAST_FRAME_FOR_KOSZUL.log2();
    if is_small || basis.is_monomial() {
        return Ok(None);
    }
    let choice = || {
        let size = frame_size(basis, &wanted, context)?;
        if size < LEAST_FRAME_FOR_KOSZUL {
            return Ok(None);
        }
        let by_schreyer = schreyer_seconds(basis, size);
        let patience =
            Duration::try_from_secs_f64(by_schreyer).unwrap_or(Duration::MAX).max(LEAST_PATIENCE_WITH_A_PLAN);
        let hurried = options.clone().context(context.attempt(patience));
        let koszul = options.timed("plan of the Koszul blocks", || koszul(size as u64, &hurried))?;
        let by_koszul = koszul.expected_seconds(&wanted, &hurried.context)?;
        context
            .note(|| format!("expected: {by_koszul:.3} s by Koszul ranks, {by_schreyer:.3} s for a frame of {size}"));
        Ok((by_koszul < by_schreyer).then_some(koszul))
    };
    unless_too_large(choice(), context).map(Option::flatten)
}

/// The syzygies of a frame grow longer with the elements of the Gröbner basis, and with the frame itself.
fn schreyer_seconds<F: Field>(basis: &Basis<F>, frame: f64) -> f64 {
    let terms = basis.term_count() as f64 / basis.leads().len() as f64;
    frame * (SECONDS_FOR_A_SYZYGY + SECONDS_FOR_A_SYZYGY_TERM * terms * frame.sqrt())
}

/// Nothing in place of the refusal of a fixed limit, or the end of an attempt. A run that is out of time or memory still fails.
pub(super) fn unless_too_large<T>(result: Result<T>, context: &Context) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Limit && context.check().is_ok() => {
            context.note(|| format!("the Koszul route is left out: {error}"));
            Ok(None)
        }
        result => result.map(Some),
    }
}

/// Levels that are right in the corner, from a Schreyer resolution that goes no higher than `top`.
fn by_schreyer<F: Field>(
    mut basis: Basis<F>,
    corner: Corner,
    top: i64,
    options: &Options,
) -> Result<Vec<Laurent<Degree>>> {
    let context = &options.context;
    if options.allows(Reduction::FewerVariables) {
        let variables = basis.ring().variables();
        basis = basis.modulo_free_variables();
        let regular = variables - basis.ring().variables();
        context.note(|| format!("{regular} of the variables are a regular sequence, and are set to 0"));
    }
    // A generator in the last column may cancel against one in the next.
    let last = corner.last_column().map_or(usize::MAX, |i| i.saturating_add(1));
    let frame =
        options.timed("Schreyer frame", || Frame::within(&basis, &|i, degree| i <= last && degree <= top, context))?;
    if corner == Corner::default()
        && options.allows(Reduction::FinerGrading)
        && basis.is_monomial()
        && let Some(betti) = options.timed("simplicial homology", || multigraded::betti(&basis, &frame, context))?
    {
        context.note(|| "the module is monomial: its Betti numbers split by multidegree".to_owned());
        return Ok(betti);
    }
    options.timed("Schreyer resolution and its scalar ranks", || Schreyer::new(basis, frame).betti_in(corner, context))
}
