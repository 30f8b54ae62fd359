//! The table of Hom(F, G), such as End T, on a quasi-smooth X that is no complete intersection but has a Cohen–Macaulay ring.
//!
//! R is then free over a subring A on n + 1 variables, and so is every R-module of full depth. Let P be the first L steps
//! of a complex of free R-modules that resolves F, and C a finite complex of modules of full depth that resolves G. Then
//! Hom(P, C) is a complex of line bundles on the weighted space of A, with homology at the levels 0 and L alone. So its
//! hypercohomology in the degrees below L is that of Hom(F, G).
//!
//! P grows exponentially. So only the lower degrees are found in this way, and the others as the lower degrees of the
//! Serre dual Hom(G, F ⊗ ω).

mod pushed;
mod resolved;

use num_traits::{ToPrimitive, Zero};

use self::pushed::Pushed;
use self::resolved::resolved;
use super::Table;
use super::complex::{BundleComplex, Model, Total};
use super::constructed::labelled;
use super::hyper::Engine;
use super::table::Numbers;
use crate::error::found;
use crate::polynomial::Degree;
use crate::sheaf::expression::HomOfForms;
use crate::{Context, Count, Field, Method, Options, Reduction, Result, Sheaf, Subquotient, parallel, tuning};

/// The table of a sheaf that is made of both forms and vectors, if the hypotheses above hold.
pub(super) fn table<F: Field>(sheaf: &Sheaf<F>, (lo, hi): (i64, i64), options: &Options) -> Result<Option<Table>> {
    let (ring, context) = (sheaf.ring(), &options.context);
    let is_finite = !ring.ambient().field().characteristic().is_zero();
    if !is_finite || options.method != Method::Auto || !options.allows(Reduction::CohenMacaulay) {
        return Ok(None);
    }
    let Some(HomOfForms { from: Some(from), to: Some(to) }) = sheaf.as_hom_of_forms(context)? else { return Ok(None) };
    let cone = ring.cone_dimension(context)?;
    if cone < 2 {
        return Ok(None);
    }
    // Unless ω is free, its products with the forms have little depth. Beyond codimension 2 their syzygies outgrow the module.
    let (is_cohen_macaulay, twist) = ring.homological_type(context)?;
    if !is_cohen_macaulay || twist.is_none() && ring.ambient().variables() > cone + 2 {
        return Ok(None);
    }
    if !options.timed("quasi-smoothness", || ring.is_smooth_in(cone, context))? {
        return Ok(None);
    }
    let (structure, canonical) = (Subquotient::free(ring, [0])?, found!(ring.smooth_canonical(false, context)));
    let mut lower = found!(Half::new(&from, &to, &structure, (lo, hi), context));
    let mut upper = found!(Half::new(&to, &from, &canonical, (-hi, -lo), context));
    for _ in 0..cone {
        let smaller = if lower.size(context)? <= upper.size(context)? { &mut lower } else { &mut upper };
        smaller.rows += 1;
        smaller.resolution = found!(resolved(smaller.from, smaller.rows, context));
    }
    context.note(|| {
        format!("a complex over a subring gives {} rows, and that of the Serre dual {}", lower.rows, upper.rows)
    });
    // On a Fano variety the vector fields have low degrees, so the module is small. Long syzygies of the forms would cost more.
    let most_syzygies = if twist.is_some_and(|twist| twist < 0) { tuning::MOST_SYZYGIES_ON_A_FANO } else { usize::MAX };
    let is_self_dual = from.formula().is_some()
        && from.formula() == to.formula()
        && twist == Some(lo + hi)
        && upper.rows <= lower.rows;
    // The two halves run side by side. One of them may have no rows.
    let mut halves = if is_self_dual { vec![&lower] } else { vec![&lower, &upper] };
    halves.retain(|half| half.rows > 0);
    let complexes = parallel::map(&halves, usize::MAX, |half| half.engine(most_syzygies, options));
    let mut engines = Vec::new();
    for (half, engine) in halves.into_iter().zip(complexes) {
        engines.push((half, found!(engine)));
    }
    let tables = parallel::map(&engines, usize::MAX, |(half, engine)| half.cohomology(engine, options));
    let mut rows = tables.into_iter().collect::<Result<Vec<_>>>()?.concat();
    let dual = if is_self_dual { rows[..upper.rows].to_vec() } else { rows.split_off(lower.rows) };
    rows.extend(dual.into_iter().rev().map(|row| row.into_iter().rev().collect()));
    Ok(Some(labelled(sheaf, Numbers { method: Method::Complex, lowest: lo, rows }, true)))
}

/// The first rows of the table of Hom(from, to ⊗ line).
struct Half<'a, F: Field> {
    from: &'a Sheaf<F>,
    /// The first step of the resolution of `to`.
    to: BundleComplex<F>,
    line: &'a Subquotient<F>,
    window: (i64, i64),
    rows: usize,
    /// As many steps of the resolution of `from`.
    resolution: BundleComplex<F>,
}

impl<'a, F: Field> Half<'a, F> {
    fn new(
        from: &'a Sheaf<F>,
        to: &Sheaf<F>,
        line: &'a Subquotient<F>,
        window: (i64, i64),
        context: &Context,
    ) -> Result<Option<Self>> {
        let (resolution, to) = (found!(resolved(from, 0, context)), found!(resolved(to, 1, context)));
        Ok(Some(Half { from, to, line, window, rows: 0, resolution }))
    }

    /// The dimension of the sections of the last term of the complex so far, at the highest twist.
    ///
    /// A summand with few sections counts by its rank over the subring, as it has to be written there.
    fn size(&self, context: &Context) -> Result<f64> {
        let (series, mut size) = (self.line.series(context)?, 0.0);
        let rank = series.degree().ceil().to_integer();
        let at = |complex: &BundleComplex<F>, level: i32| complex.terms().remove(&level).unwrap_or_default();
        let degrees = at(&self.resolution, -(self.rows as i32)).dual().tensor(&at(&self.to, 0))?;
        for (degree, count) in crate::hilbert::Laurent::counting(degrees.iter().copied()).terms() {
            let piece = self.window.1 - degree;
            let sections = series.expand(piece, piece, context)?.remove(0).max(rank.clone());
            size += (sections * count).to_f64().unwrap_or(f64::INFINITY);
        }
        Ok(size)
    }

    /// The engine for its complex, unless that is too large.
    fn engine(&self, most_syzygies: usize, options: &Options) -> Result<Option<Engine<F>>> {
        let (context, length) = (&options.context, self.rows as i32);
        let complex = found!(options.timed("complex over a subring", || {
            let pushed = found!(Pushed::new(&self.to, self.line, most_syzygies, context));
            pushed.tensor(&self.resolution.dual(), length, context)
        }));
        Engine::new(Total::on_ambient(Model::proved(complex)), 0..=length).map(Some)
    }

    fn cohomology(&self, engine: &Engine<F>, options: &Options) -> Result<Vec<Vec<Count>>> {
        let twists: Vec<Degree> = (self.window.0..=self.window.1).map(Degree::of_heft).collect();
        let wanted = 0..=self.rows as i32 - 1;
        let columns = || engine.eliminated(&twists, wanted, options).into_iter().collect::<Result<Vec<_>>>();
        let columns = options.timed("ranks of the complex", columns)?;
        Ok((0..self.rows).map(|i| columns.iter().map(|column| column[i].clone()).collect()).collect())
    }
}
