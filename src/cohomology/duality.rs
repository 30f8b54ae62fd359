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

use wtate_kernels::Field;

use super::local::Local;
use crate::betti::{Frame, Schreyer};
use crate::groebner::{Basis, F4};
use crate::hilbert::Laurent;
use crate::{Context, Error, Matrix, Options, Result, Series, parallel, tuning};

/// Local cohomology that is right in the twists from `lowest` on, and why it goes no lower than asked.
pub(super) struct Reached {
    pub local: Local,
    pub stopped: Option<(i64, Error)>,
}

/// The local cohomology of the quotient by `basis`, at all twists or at those from `lowest` on.
pub(super) fn local_cohomology<F: Field>(
    basis: Basis<F>,
    frame: Frame,
    hilbert: Series,
    lowest: Option<i64>,
    options: &Options,
) -> Result<Reached> {
    let (ring, context) = (basis.ring().clone(), &options.context);
    let (variables, total) = (ring.variables(), ring.total_weight());
    let codimension = variables - hilbert.dimension().unwrap_or(0);
    let (generators, maps) = options.timed("Schreyer resolution", || Schreyer::new(basis, frame).minimal(context))?;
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
    Ok(Reached { local: Local { hilbert, modules }, stopped })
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
