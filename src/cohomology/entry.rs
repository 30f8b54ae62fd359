//! The calls that give a module's cohomology: they settle the space, the field and the window.

use wtate_kernels::Field;

use super::choose::{self, Outcome};
use super::complex::Modeller;
use super::hyper::Engine;
use super::kept::Tables;
use super::local::{Local, TableSeries};
use super::stack::OnStack;
use super::table::{Numbers, Stopped, Table, Unfinished, Window};
use super::verify;
use crate::modular::{Verdict, is_rational};
use crate::polynomial::Provenance;
use crate::{Context, Error, Method, Module, Options, Result, Sheaf};

/// The question about no window in particular.
#[derive(PartialEq)]
struct AllTwists;

impl<F: Field> Module<F> {
    /// The table h^i(F(j)) on the weighted projective stack, for a window `lo..=hi` of twists.
    pub fn cohomology(&self, window: impl Into<Window>) -> Result<Table> {
        Ok(self.cohomology_with(window, &Options::default())?)
    }

    /// The table under a context and other options. A run that is stopped keeps its finished twists.
    ///
    /// ```
    /// use wtate::{Options, Rationals, Ring, Space};
    /// let point = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0", "x_1"])?;
    /// assert_eq!(point.cohomology(0..=3)?.row(0), [1, 0, 1, 0]);
    /// assert_eq!(point.cohomology_with(0..=3, &Options::default().space(Space::Variety))?.row(0), [1, 2, 1, 2]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
        table(self, window.into().ends()?, options)
    }

    /// The table at all twists, as rational generating functions. This always uses local duality.
    #[inline(never)]
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        if matches!(options.method, Method::Tate | Method::Complex) {
            let engine = if options.method == Method::Tate { "a Tate resolution" } else { "the engine for complexes" };
            return Err(Error::input(format!("{engine} gives finitely many twists, and no series"))
                .with_help("leave the method at auto, or ask for a window of twists"));
        }
        self.span()?.memo().answer(AllTwists, options, || series(&self.asked_with(options), options))
    }

    /// Whether its sheaf is Cohen–Macaulay of one dimension: all local cohomology but the highest has finite length.
    pub(crate) fn has_full_depth_off_the_vertex(&self, context: &Context) -> Result<bool> {
        let local = local(self, &Options::default().context(context.clone()))?.value;
        let mut lower = local.modules.iter().take(local.hilbert.dimension().unwrap_or(0));
        Ok(lower.all(|series| series.dimension().is_none_or(|dimension| dimension == 0)))
    }
}

fn local<F: Field>(module: &Module<F>, options: &Options) -> Result<Verdict<Local>> {
    let found =
        choose::for_module(&OnStack::new(module, None, options)?.module, None, options).map_err(|stop| stop.error)?;
    let Outcome::Local(value) = found.value else { return Err(Error::internal("duality gave no series")) };
    Ok(Verdict { value, proved: found.proved })
}

fn series<F: Field>(module: &Module<F>, options: &Options) -> Result<TableSeries> {
    let (ring, Verdict { value: local, proved }) = (module.ring(), local(module, options)?);
    if options.verify {
        let (lo, hi) = local.default_window(ring.weights());
        let rows = local.rows(ring.variables(), lo, hi, &options.context)?;
        verify::of_module(module, &Numbers { method: Method::Duality, lowest: lo, rows }, options)?;
    }
    Ok(local.into_series(Provenance::new(ring, proved), options.space))
}

#[inline(never)]
fn table<F: Field>(module: &Module<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Table, Unfinished> {
    if options.verify {
        let table = new_table(&module.asked_with(options), window, &options.clone().verify(false))?;
        verify::of_sheaf(&(&module.asked_with(options)).into(), &table, options)?;
        return Ok(table);
    }
    let (memo, find) = (module.span()?.memo(), || new_table(module, window, options));
    match window {
        Some(window) => memo.get::<Tables>().covering(window, options, |_| find()),
        None => memo.answer(AllTwists, options, find),
    }
}

fn new_table<F: Field>(module: &Module<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Table, Unfinished> {
    let label =
        |numbers, proved| Table { provenance: Provenance::new(module.ring(), proved), space: options.space, numbers };
    let on_stack = OnStack::new(module, window, options)?;
    match numbers(&on_stack.module, window, options) {
        Ok(Verdict { value, proved }) => Ok(label(on_stack.completed(value)?, proved)),
        Err(Stopped { error, finished }) => {
            let finished = finished.and_then(|part| on_stack.completed(part).ok());
            // Over Q, the twists of a stopped run were found modulo p, and their proof never began.
            Err(Stopped { error, finished }.labelled(|part| label(part, !is_rational::<F>())))
        }
    }
}

/// The rows of the table. Without a window, local duality chooses one.
fn numbers<F: Field>(
    module: &Module<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Verdict<Numbers>, Stopped> {
    if let Some(window) = window.filter(|_| options.method == Method::Complex) {
        // The Koszul complex of a complete intersection is found, and not assumed.
        let options = &options.clone().without_assumptions();
        let total = Modeller { options, resolves: true }.total(&Sheaf::from(module))?;
        return Ok(Verdict { value: Engine::new(total, 0..=0)?.numbers(window, options)?, proved: true });
    }
    let Verdict { value, proved } = choose::for_module(module, window, options)?;
    let local = match value {
        Outcome::Rows(value) => return Ok(Verdict { value, proved }),
        Outcome::Local(local) => local,
    };
    let (lo, hi) = window.unwrap_or_else(|| local.default_window(module.ring().weights()));
    if window.is_none() && matches!(options.method, Method::Tate | Method::Complex) {
        return numbers(module, Some((lo, hi)), options);
    }
    let rows = local.rows(module.ring().variables(), lo, hi, &options.context)?;
    Ok(Verdict { value: Numbers { method: Method::Duality, lowest: lo, rows }, proved })
}
