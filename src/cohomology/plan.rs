//! One table over one field: the reductions whose hypotheses hold, then the cheaper engine.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use wtate_kernels::Field;

use super::local::Local;
use super::table::Numbers;
use super::{duality, monomial, section, tate};
use crate::groebner::{Basis, Pieces};
use crate::resolution::{Betti, Frame, Schreyer, ordered_basis};
use crate::{Context, Count, Error, Matrix, Method, Options, Reduction, Result, Series, tuning};

#[cfg(test)]
thread_local! {
    /// Plants a fault in the Gröbner basis that both engines for modules start from.
    pub(super) static LOSES_A_RELATION: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// What an engine found.
#[derive(PartialEq)]
pub(super) enum Found {
    /// Right at every twist that was asked for.
    Local(Local),
    /// The rows of the window, with nothing known beyond them.
    Rows(Numbers),
}

/// An error, with the twists that were finished before it.
pub(super) struct Stopped {
    pub error: Error,
    pub finished: Option<Numbers>,
}

impl From<Error> for Stopped {
    fn from(error: Error) -> Self {
        Stopped { error, finished: None }
    }
}

/// The cohomology of a cokernel in a window, or by duality at all twists.
pub(super) fn run<F: Field>(
    matrix: &Matrix<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Found, Stopped> {
    let (context, rows) = (&options.context, matrix.ring().variables());
    let tate_window = window.filter(|_| options.method == Method::Tate);
    #[cfg(test)]
    let matrix = &matrix.select_columns(usize::from(LOSES_A_RELATION.get())..matrix.source().len());
    let mut basis = ordered_basis(matrix, options)?;
    let hilbert = basis.hilbert_series(context)?;
    if tate_window.is_none()
        && let Some(local) = shortcut(&basis, &hilbert, options)?
    {
        return Ok(Found::Local(local));
    }
    if options.allows(Reduction::FewerVariables)
        && let Some(smaller) = options.timed("presentation over a subring", || basis.over_subring(context))?
    {
        context.note(|| {
            format!("the module is finite over {}, with {} generators", smaller.ring(), smaller.target().len())
        });
        basis = options.timed("Gröbner basis over the subring", || Basis::with_series(&smaller, &hilbert, context))?;
    }
    let frame = Frame::new(&basis, context)?;
    if let Some(window) = window.filter(|_| options.method != Method::Duality) {
        // The frame bounds the Betti numbers, and so the regularity.
        let bound = Betti::new(basis.ring(), &frame.ranks(), true)?.truncation_degree().unwrap_or(window.0);
        if tate_window.is_some() || prefers_tate(&basis, &frame, &hilbert, bound, window.0, context)? {
            let r = if bound <= window.0 {
                bound
            } else {
                let betti = options.timed("regularity", || Schreyer::new(basis.clone(), frame).betti(context))?;
                Betti::new(basis.ring(), &betti, true)?.truncation_degree().unwrap_or(window.0)
            };
            context.note(|| format!("engine: tate, from r = {r}"));
            return options
                .timed("Tate resolution", || by_tate(basis, &hilbert, r, rows, window, context))
                .map(Found::Rows);
        }
    }
    context.note(|| format!("engine: duality, on a frame of {} generators", frame.size()));
    let reached = duality::local_cohomology(basis, frame, hilbert, window.map(|window| window.0), options)?;
    let Some((lowest, error)) = reached.stopped else {
        return Ok(Found::Local(reached.local));
    };
    let finished = window.filter(|window| lowest <= window.1).and_then(|(_, hi)| {
        let rows = reached.local.rows(rows, lowest, hi, &Context::default()).ok()?;
        Some(Numbers { method: Method::Duality, lowest, rows })
    });
    Err(Stopped { error, finished })
}

/// The local cohomology, where it needs no resolution.
fn shortcut<F: Field>(basis: &Basis<F>, hilbert: &Series, options: &Options) -> Result<Option<Local>> {
    let (context, dimension) = (&options.context, hilbert.dimension().unwrap_or(0));
    let regular = basis.ring().variables() - basis.leads().support().len();
    if options.allows(Reduction::CohenMacaulay) && regular >= dimension {
        context.note(|| format!("Cohen–Macaulay: {dimension} of the variables are a regular sequence"));
        return Ok(Some(Local::cohen_macaulay(hilbert.clone())));
    }
    if options.allows(Reduction::FinerGrading)
        && basis.is_monomial()
        && let Some(modules) = options.timed("simplicial homology", || monomial::local_cohomology(basis, context))?
    {
        context.note(|| "the module is monomial: its local cohomology splits by multidegree".to_owned());
        return Ok(Some(Local { hilbert: hilbert.clone(), modules }));
    }
    if options.allows(Reduction::CohenMacaulay)
        && basis.parameters().len() > dimension + 1
        && basis.leads().len() >= tuning::SMALL_BASIS
        && options.timed("general section", || section::is_cohen_macaulay(&basis.to_matrix(), hilbert, context))?
    {
        context.note(|| format!("Cohen–Macaulay: {dimension} general forms are a regular sequence"));
        return Ok(Some(Local::cohen_macaulay(hilbert.clone())));
    }
    Ok(None)
}

/// Compares the basis vectors that the sweep would handle with the generators of the resolution.
fn prefers_tate<F: Field>(
    basis: &Basis<F>,
    frame: &Frame,
    hilbert: &Series,
    r: i64,
    lo: i64,
    context: &Context,
) -> Result<bool> {
    if r <= lo {
        return Ok(true);
    }
    let (variables, dimension) = (basis.ring().variables(), hilbert.dimension().unwrap_or(0));
    let mut subsets = vec![1.0];
    (1..=variables.min(dimension + 1))
        .for_each(|k| subsets.push(subsets[k - 1] * (variables + 1 - k) as f64 / k as f64));
    // The pieces are largest at the two ends: M at the top, and about |χ| at the bottom.
    let top = r + basis.ring().symonds_constant() + 1;
    let ends = [
        hilbert.expand(top, top, context)?,
        Local::cohen_macaulay(hilbert.clone()).dimensions(dimension, lo, lo, context)?,
    ];
    let piece = ends.iter().flatten().map(BigInt::abs).max().and_then(|size| size.to_f64()).unwrap_or(f64::INFINITY);
    let sweep = (r - lo) as f64 * subsets.iter().sum::<f64>() * piece.max(1.0);
    let resolution = (frame.size() * variables) as f64;
    context.note(|| format!("estimated work: tate {sweep:.0}, duality {resolution:.0}"));
    Ok(sweep < resolution)
}

fn by_tate<F: Field>(
    basis: Basis<F>,
    hilbert: &Series,
    r: i64,
    count: usize,
    (lo, hi): (i64, i64),
    context: &Context,
) -> Result<Numbers, Stopped> {
    let mut rows = Local { hilbert: hilbert.clone(), modules: Vec::new() }.rows(count, lo, hi, context)?;
    let mut lowest = r.max(lo);
    let mut record = |twist: i64, column: &[usize]| {
        lowest = twist;
        if twist <= hi {
            rows.iter_mut().zip(column).for_each(|(row, &h)| row[(twist - lo) as usize] = Count::from(h as u64));
        }
    };
    let outcome = match hilbert.dimension() {
        _ if r <= lo => Ok(()),
        Some(dimension @ 1..) => tate::sweep(&Pieces::new(basis), r, dimension - 1, lo, context, &mut record),
        // The sheaf of a module of finite length is 0.
        _ => {
            (lo..r.min(hi + 1)).rev().for_each(|twist| record(twist, &[0]));
            Ok(())
        }
    };
    let Err(error) = outcome else {
        return Ok(Numbers { method: Method::Tate, lowest: lo, rows });
    };
    let finished = (lowest <= hi).then(|| {
        rows.iter_mut().for_each(|row| drop(row.drain(..(lowest - lo) as usize)));
        Numbers { method: Method::Tate, lowest, rows }
    });
    Err(Stopped { error, finished })
}
