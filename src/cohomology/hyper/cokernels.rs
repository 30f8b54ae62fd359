//! The Hilbert series of the cokernels in a complex of free R-modules and in its dual.
//!
//! The image of a map is a quotient of the cokernel of the map before it. That bounds its own cokernel from below, and
//! as long as the complex is exact the bound tells F4 how many new leads each degree has.
//!
//! For any module M and variable x of weight a, dim M_j ≤ dim M_(j−a) + dim (M/xM)_j. So the series of M/xM, divided by
//! 1 − t^a, bounds that of M from above. It costs far less, and it is sharp as long as x is injective on M.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Mutex;

use super::page::Expanded;
use crate::groebner::F4;
use crate::hilbert::Laurent;
use crate::modular::is_rational;
use crate::parallel::locked;
use crate::polynomial::Degrees;
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Module, Options, Result, Series, tuning};

/// The rows H^0 and H^n: the complex itself, and its dual.
pub(super) const LOWER: usize = 0;
pub(super) const UPPER: usize = 1;

/// In one row, the map that leaves a level of the complex.
pub(super) type Map = (usize, i32);

/// The numerator of a Hilbert series, and the degree up to which the series is right.
#[derive(Clone)]
struct Known {
    numerator: Laurent,
    reach: i64,
}

/// The series found so far, by map and by the number of variables that were set to 0.
#[derive(Default)]
pub(super) struct Cokernels(Mutex<BTreeMap<(Map, usize), Known>>);

impl Cokernels {
    /// An upper bound on the series of a cokernel up to the degree `top`, from its section by the `cuts` lightest
    /// variables. Without cuts it is the series.
    pub fn series<F: Field>(
        &self,
        expanded: &Expanded<F>,
        map: Map,
        cuts: usize,
        top: i64,
        context: &Context,
    ) -> Result<Series> {
        // Over Q, what a section can show has been shown modulo p.
        let cuts = if is_rational::<F>() { 0 } else { cuts };
        let mut kept: Vec<usize> = (0..expanded.complex.ring.variables()).collect();
        kept.arrange_by_key(|&k| Reverse(expanded.complex.ring.weights()[k]));
        kept.truncate(kept.len() - cuts);
        // A caller who comes back for more is likely to do so again, and each run starts afresh.
        let top = match locked(&self.0).get(&(map, cuts)) {
            Some(earlier) if earlier.reach < top => {
                let start = earlier.numerator.terms().first().map_or(top, |(degree, _)| *degree);
                top + 1 + (top - start).max(0) / tuning::DEGREES_FOR_ONE_MORE
            }
            _ => top,
        };
        let known = self.up_to(expanded, map, &kept, top, context)?;
        Ok(Series::new(known.numerator, expanded.complex.ring.weights()))
    }

    /// Over the ring on the variables that are kept.
    fn up_to<F: Field>(
        &self,
        expanded: &Expanded<F>,
        map: Map,
        kept: &[usize],
        top: i64,
        context: &Context,
    ) -> Result<Known> {
        let key = (map, expanded.complex.ring.variables() - kept.len());
        if let Some(known) = locked(&self.0).get(&key).filter(|known| top <= known.reach) {
            return Ok(known.clone());
        }
        let (row, level) = map;
        let matrix = expanded.complex.map(level, context)?;
        let matrix = if row == UPPER { matrix.transpose() } else { matrix };
        let target = expanded.intersection().numerator(Laurent::counting(matrix.target().iter().copied()));
        if matrix.source().is_empty() {
            return Ok(Known { numerator: target, reach: i64::MAX });
        }
        let known = if is_rational::<F>() {
            // Over Q the whole series is found modulo a prime, and proved.
            let (presentation, _) = presentation(&matrix, &expanded.equations, kept, i64::MAX, context)?;
            let series =
                Module::cokernel(presentation).hilbert_series_with(&Options::default().context(context.clone()))?;
            Known { numerator: series.laurent().clone(), reach: i64::MAX }
        } else {
            let level_before = if row == UPPER { level + 1 } else { level - 1 };
            let before = self.up_to(expanded, (row, level_before), kept, top, context)?;
            // coker ≥ target − (the cokernel of the map before), with equality where the complex is exact.
            let least = Known { numerator: target.minus(&before.numerator), reach: before.reach };
            match self.met_by_section(expanded, map, kept, &least, top, context)? {
                Some(known) => known,
                None => {
                    let (presentation, complete_to) = presentation(&matrix, &expanded.equations, kept, top, context)?;
                    let mut run = F4::new(&presentation, presentation.order()).driven_by(least.numerator);
                    run.advance(top, context)?;
                    Known {
                        numerator: run.basis().hilbert_series(context)?.laurent().clone(),
                        reach: run.reach().min(before.reach).min(complete_to),
                    }
                }
            }
        };
        locked(&self.0).insert(key, known.clone());
        Ok(known)
    }

    /// The series up to the degree `top`, if its bound by one more section meets a lower bound there.
    fn met_by_section<F: Field>(
        &self,
        expanded: &Expanded<F>,
        map: Map,
        kept: &[usize],
        least: &Known,
        top: i64,
        context: &Context,
    ) -> Result<Option<Known>> {
        let cuts = expanded.complex.ring.variables() - kept.len();
        if cuts >= tuning::MOST_CUTS.min(expanded.intersection().dimension().max(0) as usize) {
            return Ok(None);
        }
        let most = self.up_to(expanded, map, &kept[..kept.len() - 1], top, context)?;
        let equal_to =
            most.numerator.minus(&least.numerator).terms().first().map_or(i64::MAX, |(degree, _)| degree - 1);
        let reach = equal_to.min(most.reach).min(least.reach);
        Ok((reach >= top).then_some(Known { reach, ..most }))
    }
}

/// The cokernel of a map of free R-modules as one over the variables that are kept, by its relations up to the degree
/// `top`, and the degree up to which none is left out. In a shallow window, most of them are.
fn presentation<F: Field>(
    map: &Matrix<F>,
    equations: &Matrix<F>,
    kept: &[usize],
    top: i64,
    context: &Context,
) -> Result<(Matrix<F>, i64)> {
    let own = map.select_columns((0..map.source().len()).filter(|&j| map.source()[j] <= top)).on_variables(kept);
    let mut first_left_out = map.source().iter().copied().filter(|&degree| degree > top).min();
    // The other relations are the equations of X times each generator.
    let equations = equations.on_variables(kept);
    let (mut source, mut columns) = (Vec::new(), Vec::new());
    for (component, generator) in (0..).zip(map.target()) {
        context.check()?;
        for (equation, d) in equations.columns().iter().zip(equations.source()) {
            let degree = generator + d;
            if degree <= top {
                source.push(degree);
                columns.push(equation.clone().in_component(component));
            } else if first_left_out.is_none_or(|first| degree < first) {
                first_left_out = Some(degree);
            }
        }
    }
    let multiples = Matrix::from_columns(own.ring(), own.target_degrees().clone(), Degrees::of_hefts(source), columns);
    Ok((own.beside(&multiples), first_left_out.map_or(i64::MAX, |degree| degree - 1)))
}
