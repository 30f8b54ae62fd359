//! The table of a module M over one field: the reductions whose hypotheses hold, then the cheaper engine.
//!
//! 1. A Gröbner basis gives the Hilbert series. If M is Cohen–Macaulay or monomial, that is nearly all.
//! 2. If M is finite over a subring A on some of the variables, it has the same local cohomology over A.
//! 3. The lead terms give the ranks of a free resolution, and from those the work of each engine is estimated.
//! 4. [`tate::table`] is the paper's algorithm for the stack, and [`duality::local_cohomology`] the other engine.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use wtate_kernels::Field;

use super::local::Local;
use super::table::{Numbers, Stopped};
use super::{duality, monomial, section, tate};
use crate::betti::{Betti, Frame, Schreyer};
use crate::groebner::{Basis, ordered_basis};
use crate::polynomial::size::binomial;
use crate::{Context, Matrix, Method, Options, Reduction, Result, Series, tuning};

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

/// The cohomology of a cokernel in a window, or by duality at all twists.
pub(super) fn run<F: Field>(
    matrix: &Matrix<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Found, Stopped> {
    #[cfg(test)]
    let matrix = &matrix.select_columns(usize::from(LOSES_A_RELATION.get())..matrix.source().len());
    let basis = ordered_basis(matrix, options)?;
    let hilbert = basis.hilbert_series(&options.context)?;
    let insists_on_tate = window.is_some() && options.method == Method::Tate;
    if !insists_on_tate && let Some(local) = shortcut(&basis, &hilbert, options)? {
        return Ok(Found::Local(local));
    }
    let basis = over_subring(basis, &hilbert, options)?;
    let frame = Frame::new(&basis, &options.context)?;
    let module = Prepared { basis, frame, hilbert, rows: matrix.ring().variables(), options };
    match window {
        Some(window) if module.prefers_tate(window.0)? => module.by_tate(window).map(Found::Rows),
        _ => module.by_duality(window).map(Found::Local),
    }
}

/// The local cohomology, where it needs no resolution.
fn shortcut<F: Field>(basis: &Basis<F>, hilbert: &Series, options: &Options) -> Result<Option<Local>> {
    let (context, dimension) = (&options.context, hilbert.dimension().unwrap_or(0));
    // In reverse lexicographic order, the variables that occur in no lead term are a regular sequence on M.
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

/// A basis of M as a module over a subring on fewer variables, if it is finite over one.
fn over_subring<F: Field>(basis: Basis<F>, hilbert: &Series, options: &Options) -> Result<Basis<F>> {
    let context = &options.context;
    if !options.allows(Reduction::FewerVariables) {
        return Ok(basis);
    }
    let Some(smaller) = options.timed("presentation over a subring", || basis.over_subring(context))? else {
        return Ok(basis);
    };
    context
        .note(|| format!("the module is finite over {}, with {} generators", smaller.ring(), smaller.target().len()));
    options.timed("Gröbner basis over the subring", || Basis::with_series(&smaller, hilbert, context))
}

/// A module with all that its lead terms tell.
struct Prepared<'a, F: Field> {
    basis: Basis<F>,
    /// The lead terms of a free resolution.
    frame: Frame,
    hilbert: Series,
    /// The number of rows of the table.
    rows: usize,
    options: &'a Options,
}

impl<F: Field> Prepared<'_, F> {
    /// An upper bound on the paper's r, as the frame bounds the Betti numbers. The zero module has none.
    fn bound_on_r(&self) -> Result<Option<i64>> {
        Ok(Betti::new(self.basis.ring(), &self.frame.ranks(), true)?.truncation_degree())
    }

    /// Whether the method is `tate`, or that engine has less to do. With N variables, the two handle about
    ///
    /// ```text
    ///     tate:     (r − lo) · Σ_(k ≤ dim M + 1) (N choose k) · (the largest h^i(F(j)))    basis vectors,
    ///     duality:  N · (the generators of the resolution)                                multiples of syzygies.
    /// ```
    fn prefers_tate(&self, lo: i64) -> Result<bool> {
        if matches!(self.options.method, Method::Tate | Method::Duality) {
            return Ok(self.options.method == Method::Tate);
        }
        let Some(r) = self.bound_on_r()?.filter(|&r| r > lo) else { return Ok(true) };
        let (variables, dimension) = (self.basis.ring().variables(), self.hilbert.dimension().unwrap_or(0));
        let subsets: f64 =
            (0..=variables.min(dimension + 1)).map(|k| binomial(variables as u64, k as u64) as f64).sum();
        let sweep = (r - lo) as f64 * subsets * self.largest_entry(r, lo)?;
        let resolution = (variables * self.frame.size()) as f64;
        self.options.context.note(|| format!("estimated work: tate {sweep:.0}, duality {resolution:.0}"));
        Ok(sweep < resolution)
    }

    /// The entries that a sweep meets are largest at its two ends: dim M_j at j = r + σ + 1, and about |χ| at j = lo.
    fn largest_entry(&self, r: i64, lo: i64) -> Result<f64> {
        let (context, dimension) = (&self.options.context, self.hilbert.dimension().unwrap_or(0));
        let top = r + self.basis.ring().symonds_constant() + 1;
        let at_top = self.hilbert.expand(top, top, context)?;
        let at_bottom = Local::cohen_macaulay(self.hilbert.clone()).dimensions(dimension, lo, lo, context)?;
        let largest = at_top.iter().chain(&at_bottom).map(BigInt::abs).max().unwrap_or_default();
        Ok(largest.to_f64().unwrap_or(f64::INFINITY).max(1.0))
    }

    /// Step 1 of the paper's algorithm: r = reg M, or one more if H^0_m(M) ≠ 0. Any larger r serves too, so the bound
    /// will do if the window lies above it.
    fn by_tate(self, window @ (lo, _): (i64, i64)) -> Result<Numbers, Stopped> {
        let bound = self.bound_on_r()?.unwrap_or(lo);
        let Prepared { basis, frame, hilbert, rows, options } = self;
        let context = &options.context;
        let r = if bound <= lo {
            bound
        } else {
            let betti = options.timed("regularity", || Schreyer::new(basis.clone(), frame).betti(context))?;
            Betti::new(basis.ring(), &betti, true)?.truncation_degree().unwrap_or(lo)
        };
        context.note(|| format!("engine: tate, from r = {r}"));
        options.timed("Tate resolution", || tate::table(basis, &hilbert, r, rows, window, context))
    }

    fn by_duality(self, window: Option<(i64, i64)>) -> Result<Local, Stopped> {
        let Prepared { basis, frame, hilbert, rows, options } = self;
        options.context.note(|| format!("engine: duality, on a frame of {} generators", frame.size()));
        let reached = duality::local_cohomology(basis, frame, hilbert, window.map(|(lo, _)| lo), options)?;
        let Some((lowest, error)) = reached.stopped else { return Ok(reached.local) };
        // The series are still right from the twist `lowest` on.
        let finished = window.filter(|&(_, hi)| lowest <= hi).and_then(|(_, hi)| {
            let rows = reached.local.rows(rows, lowest, hi, &Context::default()).ok()?;
            Some(Numbers { method: Method::Duality, lowest, rows })
        });
        Err(Stopped { error, finished })
    }
}
