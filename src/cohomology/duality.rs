//! Local duality: dim H^i_m(M)_j = dim Ext^(N−i)(M, S)_(−j−a), over a ring S with N variables of total weight a.
//!
//! Take a minimal free resolution with maps d_i: F_i → F_(i−1), and let C_i be the cokernel of d_i*: F_(i−1)* → F_i*.
//! Then 0 → Ext^i → C_i → F_(i+1)* → C_(i+1) → 0 is exact, so as Hilbert series
//!
//! ```text
//!     Ext^i = C_i + C_(i+1) − F_(i+1)*.
//! ```
//!
//! Below the codimension c of M each Ext^i is 0, which gives C_0, …, C_c. The others need a Gröbner basis each.

use std::sync::Arc;

use wtate_kernels::Field;

use super::local::Local;
use super::table::{Numbers, Stopped};
use crate::base::options::Choices;
use crate::groebner::F4;
use crate::hilbert::Laurent;
use crate::memo::has_room_for;
use crate::polynomial::Degrees;
use crate::{Context, Error, Matrix, Method, Module, Options, Result, Ring, Series, parallel, tuning};

/// The minimal free resolution of a module over S, or over a subring that it is finite over.
pub(super) struct Resolution<F: Field> {
    pub ring: Ring<F>,
    pub generators: Degrees,
    pub maps: Vec<Matrix<F>>,
    pub hilbert: Series,
    /// The number of rows of the table.
    pub rows: usize,
}

impl<F: Field> Resolution<F> {
    /// The one that an earlier table under these options has left with a module.
    pub fn kept_by(module: &Module<F>, options: &Options) -> Result<Option<Arc<Self>>> {
        let shelf = module.span()?.memo().shelf::<Choices, Arc<Self>>();
        Ok(options.choices().and_then(|choices| shelf.answer_to(&choices)))
    }

    pub fn keep_with(self, module: &Module<F>, options: &Options) -> Result<Arc<Self>> {
        let has_room = has_room_for(self.maps.iter().map(Matrix::term_count).sum(), &options.context);
        let resolution = Arc::new(self);
        if let Some(choices) = options.choices().filter(|_| has_room) {
            module.span()?.memo().shelf().keep(choices, resolution.clone(), 1);
        }
        Ok(resolution)
    }

    /// The local cohomology at all twists, or at those from the start of a window on.
    pub fn local_cohomology(&self, window: Option<(i64, i64)>, options: &Options) -> Result<Local, Stopped> {
        let reached = from_twist(self, window.map(|(lo, _)| lo), options)?;
        let Some((lowest, error)) = reached.stopped else { return Ok(reached.local) };
        // The series are still right from the twist `lowest` on.
        let finished = window.filter(|&(_, hi)| lowest <= hi).and_then(|(_, hi)| {
            let rows = reached.local.rows(self.rows, lowest, hi, &Context::default()).ok()?;
            Some(Numbers { method: Method::Duality, lowest, rows })
        });
        Err(Stopped { error, finished })
    }
}

/// Local cohomology that is right in the twists from `lowest` on, and why it goes no lower than asked.
struct Reached {
    local: Local,
    stopped: Option<(i64, Error)>,
}

fn from_twist<F: Field>(resolution: &Resolution<F>, lowest: Option<i64>, options: &Options) -> Result<Reached> {
    let (Resolution { ring, generators, maps, hilbert, .. }, context) = (resolution, &options.context);
    let (variables, total) = (ring.variables(), ring.total_weight());
    let codimension = variables - hilbert.dimension().unwrap_or(0);
    // Each series is held by its numerator.
    let dual_free = |i: usize| {
        let degrees = if i == 0 { &generators[..] } else { maps.get(i - 1).map_or(&[][..], |map| map.source()) };
        Laurent::counting(degrees.iter().map(|degree| -degree))
    };
    let mut cokernels = vec![dual_free(0)];
    for i in 1..=codimension {
        cokernels.push(dual_free(i).minus(&cokernels[i - 1]));
    }

    // The twist j reads the degree −j − a.
    let top = lowest.map_or(i64::MAX, |lowest| -lowest - total);
    let inexact = maps.get(codimension..).unwrap_or_default();
    let work = tuning::TERMS_PER_DUAL_TERM * inexact.iter().map(Matrix::term_count).sum::<usize>();
    let computed: Vec<Cokernel> = options.timed("Gröbner bases of the dual maps", || {
        parallel::map(inexact, work, |map| cokernel_of_dual(map, top, context)).into_iter().collect::<Result<_>>()
    })?;
    cokernels.extend(computed.iter().map(|cokernel| cokernel.numerator.clone()));
    cokernels.resize(variables + 2, Laurent::default());

    let ext = |i: usize| cokernels[i].plus(&cokernels[i + 1]).minus(&dual_free(i + 1));
    let modules = (codimension..=variables).rev().map(|i| Series::new(ext(i).shifted(total), ring.weights())).collect();
    let stops = computed.into_iter().filter_map(|cokernel| cokernel.stopped);
    let stopped = stops.map(|(error, degree)| (1 - degree - total, error)).max_by_key(|(twist, _)| *twist);
    Ok(Reached { local: Local { hilbert: hilbert.clone(), modules }, stopped })
}

/// One of the C_i.
struct Cokernel {
    numerator: Laurent,
    /// What stopped its Gröbner basis, and in which degree. Below that degree the series is still right.
    stopped: Option<(Error, i64)>,
}

/// The cokernel of the dual of a map, up to the degree `top`.
fn cokernel_of_dual<F: Field>(map: &Matrix<F>, top: i64, context: &Context) -> Result<Cokernel> {
    let dual = map.transpose();
    let mut run = F4::new(&dual, dual.order());
    let outcome = run.advance(top, context);
    let stopped = outcome.err().zip(run.next_degree());
    let unlimited = Context::default();
    let series = run.basis().hilbert_series(if stopped.is_some() { &unlimited } else { context })?;
    Ok(Cokernel { numerator: series.laurent().clone(), stopped })
}
