//! The calls that give a module's cohomology: they settle the space, the field and the window.

use wtate_kernels::Field;

use super::complex::Modeller;
use super::hyper::Engine;
use super::local::{Local, TableSeries};
use super::plan::{self, Found};
use super::proof::holds_over_rationals;
use super::table::{Numbers, Stopped, Table, Unfinished, Window};
use super::{stack, verify};
use crate::hilbert::Laurent;
use crate::modular::{Verdict, is_rational, modulo_primes};
use crate::module::buchsbaum_rim;
use crate::polynomial::Provenance;
use crate::{Error, Matrix, Method, Module, Options, Result, Series, Sheaf};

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
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        if matches!(options.method, Method::Tate | Method::Complex) {
            let engine = if options.method == Method::Tate { "a Tate resolution" } else { "the engine for complexes" };
            return Err(Error::input(format!("{engine} gives finitely many twists, and no series"))
                .with_help("leave the method at auto, or ask for a window of twists"));
        }
        let (ring, matrix) = (self.ring(), stack::presentation(self, None, options)?);
        let Verdict { value: Found::Local(local), proved } = find(&matrix, None, options).map_err(|s| s.error)? else {
            return Err(Error::internal("duality gave no series"));
        };
        if options.verify {
            let (lo, hi) = local.default_window(ring.weights());
            let rows = local.rows(ring.variables(), lo, hi, &options.context)?;
            verify::of_module(self, &Numbers { method: Method::Duality, lowest: lo, rows }, options)?;
        }
        Ok(local.into_series(Provenance::new(ring, proved), options.space))
    }
}

#[inline(never)]
fn table<F: Field>(module: &Module<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Table, Unfinished> {
    let label =
        |numbers, proved| Table { provenance: Provenance::new(module.ring(), proved), space: options.space, numbers };
    let matrix = stack::presentation(module, window, options)?;
    // Over Q, the twists of a stopped run were found modulo p, and their proof never began.
    let is_own_field = !is_rational::<F>();
    let found = numbers(&matrix, window, options).map_err(|stop| stop.labelled(|part| label(part, is_own_field)))?;
    let table = label(found.value, found.proved);
    if options.verify {
        verify::of_sheaf(&module.into(), &table, options)?;
    }
    Ok(table)
}

/// The rows of the table. Without a window, local duality chooses one.
fn numbers<F: Field>(
    matrix: &Matrix<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Verdict<Numbers>, Stopped> {
    if let Some(window) = window.filter(|_| options.method == Method::Complex) {
        // The Koszul complex of a complete intersection is found, and not assumed.
        let options = &options.clone().without_assumptions();
        let total = Modeller { options, resolves: true }.total(&Sheaf::from(&Module::cokernel(matrix.clone())))?;
        return Ok(Verdict { value: Engine::new(total, 0..=0)?.numbers(window, options)?, proved: true });
    }
    let Verdict { value, proved } = find(matrix, window, options)?;
    let local = match value {
        Found::Rows(value) => return Ok(Verdict { value, proved }),
        Found::Local(local) => local,
    };
    let (lo, hi) = window.unwrap_or_else(|| local.default_window(matrix.ring().weights()));
    if window.is_none() && matches!(options.method, Method::Tate | Method::Complex) {
        return numbers(matrix, Some((lo, hi)), options);
    }
    let rows = local.rows(matrix.ring().variables(), lo, hi, &options.context)?;
    Ok(Verdict { value: Numbers { method: Method::Duality, lowest: lo, rows }, proved })
}

/// By the Buchsbaum–Rim complex, or modulo primes, or in the field itself.
fn find<F: Field>(
    matrix: &Matrix<F>,
    window: Option<(i64, i64)>,
    options: &Options,
) -> Result<Verdict<Found>, Stopped> {
    let by_tate = window.is_some() && options.method == Method::Tate;
    if !by_tate && let Some(betti) = buchsbaum_rim(matrix, options)? {
        let hilbert = Series::new(Laurent::alternating_sum(&betti).by_heft(), matrix.ring().weights());
        return Ok(Verdict { value: Found::Local(Local::cohen_macaulay(hilbert)), proved: true });
    }
    let modular = modulo_primes(
        matrix,
        options,
        |reduced| plan::run(reduced, window, options),
        |exact, reduced, found| {
            // A determinantal module modulo p is one over Q, with the same resolution.
            Ok(by_tate && buchsbaum_rim(reduced, options)?.is_some()
                || holds_over_rationals(exact, reduced, found, window, options)?)
        },
    )?;
    match modular {
        Some(verdict) => Ok(verdict),
        None => Ok(Verdict { value: plan::run(matrix, window, options)?, proved: true }),
    }
}
