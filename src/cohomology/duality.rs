//! Local duality: dim H^i_m(M)_j = dim Ext^{N−i}(M, S)_{−j−a} over a ring S with N variables.
//!
//! With C_i the cokernel of the dual of d_i in a free resolution, Ext^i has the Hilbert series
//! C_i + C_{i+1} − F_{i+1}*. Up to the codimension the dual complex is exact, so C_i is known there.

use wtate_kernels::Field;

use super::local::Local;
use crate::groebner::{Basis, F4, Laurent};
use crate::resolution::{Frame, Schreyer};
use crate::{Context, Error, Matrix, Options, Result, Series, parallel};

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
    let free = |i: usize| {
        let degrees = if i == 0 { &generators[..] } else { maps.get(i - 1).map_or(&[][..], |map| map.source()) };
        Laurent::counting(degrees.iter().map(|degree| -degree))
    };
    let top = lowest.map_or(i64::MAX, |lowest| -lowest - total);
    let cokernel = |map: &Matrix<F>| -> Result<(Laurent, Option<(i64, Error)>)> {
        let dual = map.transpose();
        let mut run = F4::new(&dual, dual.order());
        let stopped = run.advance(top, context).err().zip(run.next_degree());
        // After a stop, the basis is still complete below the degree that it had reached.
        let unlimited = Context::default();
        let series = run.basis().hilbert_series(if stopped.is_some() { &unlimited } else { context })?;
        Ok((series.laurent().clone(), stopped.map(|(error, degree)| (1 - degree - total, error))))
    };
    let inexact = maps.get(codimension..).unwrap_or_default();
    let terms: usize = inexact.iter().map(Matrix::term_count).sum();
    let computed: Vec<_> = options.timed("Gröbner bases of the dual maps", || {
        parallel::map(inexact, 8 * terms, cokernel).into_iter().collect::<Result<_>>()
    })?;
    let mut cokernels = vec![free(0)];
    (1..=codimension).for_each(|i| cokernels.push(free(i).minus(&cokernels[i - 1])));
    cokernels.extend(computed.iter().map(|(series, _)| series.clone()));
    cokernels.resize(variables + 2, Laurent::default());
    let ext = |i: usize| cokernels[i].plus(&cokernels[i + 1]).minus(&free(i + 1));
    let modules = (codimension..=variables).rev().map(|i| Series::new(ext(i).shifted(total), ring.weights())).collect();
    let stopped = computed.into_iter().filter_map(|(_, stopped)| stopped).max_by_key(|stopped| stopped.0);
    Ok(Reached { local: Local { hilbert, modules }, stopped })
}
