//! The Laurent monomials of one pattern and one degree, as the lattice points of a polytope.
//!
//! The exponents on one maximal cone are chosen one after the other. Each ranges over the exact interval in which
//! the degree that is left can still be reached by real exponents, so the search has no dead ends but by rounding.

use num_integer::Integer;

use super::{Signs, set_of};
use crate::lattice::hermite::{Row, dot};
use crate::{Context, Error, Result};

/// The inequality λ(left) − c·a ≥ least on an exponent a, where `left` is the degree still to be reached.
#[derive(Debug)]
struct Bound {
    form: Row,
    slope: i128,
    least: i128,
}

/// The inequalities of a pattern, for every degree.
#[derive(Debug)]
pub(crate) struct Polytope {
    pattern: u64,
    /// Those on each free exponent, given the earlier ones.
    bounds: Vec<Vec<Bound>>,
}

/// Takes the exponents but the last free one, the degree that they leave, and the interval for the last.
type Visit<'a> = dyn FnMut(&mut [i64], &[i64], i64, i64) -> Result<()> + 'a;

impl Polytope {
    /// The pattern must have cohomology: only then are its monomials of one degree finitely many.
    pub fn new(signs: &Signs, pattern: u64) -> Self {
        let bounds_on = |(level, &variable): (usize, &usize)| {
            let later = set_of(signs.free[level + 1..].iter().chain(&signs.bound).copied());
            let useful = signs.halfspaces.iter().filter(|halfspace| {
                // A facet of the cone of the later degrees holds at least r − 1 of them.
                let zeros = (later & !(halfspace.positive | halfspace.negative)).count_ones() as usize;
                halfspace.values[variable] != 0 && halfspace.applies(pattern, later) && zeros + 1 >= signs.bound.len()
            });
            useful.map(|h| Bound { form: h.form.clone(), slope: h.values[variable], least: h.least(later) }).collect()
        };
        Polytope { pattern, bounds: signs.free.iter().enumerate().map(bounds_on).collect() }
    }

    /// The number of monomials of a degree that [`Signs::patterns`] lists this pattern for.
    pub fn count(&self, signs: &Signs, degree: &[i64], context: &Context) -> Result<u128> {
        let period = i64::try_from(signs.dual.index).unwrap_or(i64::MAX);
        let mut count = 0u128;
        self.lines(signs, degree, context, &mut |exponents, left, lo, hi| {
            // Whether the other exponents are integers depends only on the last free one modulo the index.
            for last in lo..=hi.min(lo.saturating_add(period - 1)) {
                context.check()?;
                let is_integral = period == 1 || complete(signs, exponents, left, last)?;
                if is_integral {
                    count += u128::from(hi.abs_diff(last) / period.unsigned_abs()) + 1;
                }
            }
            Ok(())
        })?;
        Ok(count)
    }

    /// Calls `visit` with the exponents of each of them, always in the same order.
    pub fn for_each(
        &self,
        signs: &Signs,
        degree: &[i64],
        context: &Context,
        visit: &mut dyn FnMut(&[i64]) -> Result<()>,
    ) -> Result<()> {
        self.lines(signs, degree, context, &mut |exponents, left, lo, hi| {
            for last in lo..=hi {
                context.check()?;
                let is_integral = complete(signs, exponents, left, last)?;
                if is_integral {
                    visit(exponents)?;
                }
            }
            Ok(())
        })
    }

    /// Visits the lines through the polytope on which only the last free exponent varies.
    fn lines(&self, signs: &Signs, degree: &[i64], context: &Context, visit: &mut Visit) -> Result<()> {
        self.descend(signs, 0, &mut vec![0; signs.degrees.len()], degree, context, visit)
    }

    fn descend(
        &self,
        signs: &Signs,
        level: usize,
        exponents: &mut [i64],
        left: &[i64],
        context: &Context,
        visit: &mut Visit,
    ) -> Result<()> {
        let variable = signs.free[level];
        let Some((lo, hi)) = self.interval(level, variable, left)? else { return Ok(()) };
        if level + 1 == signs.free.len() {
            return visit(exponents, left, lo, hi);
        }
        for exponent in lo..=hi {
            context.check()?;
            exponents[variable] = exponent;
            let rest = less(left, exponent, &signs.degrees[variable])?;
            self.descend(signs, level + 1, exponents, &rest, context, visit)?;
        }
        Ok(())
    }

    /// The exponents a with the sign of the pattern, and with c·a ≤ λ(left) − least for each bound.
    fn interval(&self, level: usize, variable: usize, left: &[i64]) -> Result<Option<(i64, i64)>> {
        let (mut lo, mut hi) = if self.pattern >> variable & 1 == 1 { (i128::MIN, -1) } else { (0, i128::MAX) };
        for bound in &self.bounds[level] {
            let room = dot(&bound.form, left)?.checked_sub(bound.least).ok_or_else(too_large)?;
            if bound.slope > 0 {
                hi = hi.min(Integer::div_floor(&room, &bound.slope));
            } else {
                lo = lo.max(Integer::div_ceil(&room, &bound.slope));
            }
        }
        if lo > hi {
            return Ok(None);
        }
        i64::try_from(lo).ok().zip(i64::try_from(hi).ok()).map(Some).ok_or_else(too_large)
    }
}

fn too_large() -> Error {
    Error::limit("an exponent of a cohomology class is past the limit of 63 bits")
}

/// degree − exponent · step.
fn less(degree: &[i64], exponent: i64, step: &[i64]) -> Result<Vec<i64>> {
    let entry = |(&d, &s): (&i64, &i64)| d.checked_sub(s.checked_mul(exponent)?);
    degree.iter().zip(step).map(entry).collect::<Option<_>>().ok_or_else(too_large)
}

/// Sets the last free exponent and solves for those outside the cone. False if they are not integers.
fn complete(signs: &Signs, exponents: &mut [i64], left: &[i64], last: i64) -> Result<bool> {
    let variable = signs.free[signs.free.len() - 1];
    exponents[variable] = last;
    let left = less(left, last, &signs.degrees[variable])?;
    for (&i, form) in signs.bound.iter().zip(&signs.dual.forms) {
        let (exponent, remainder) = dot(form, &left)?.div_rem(&signs.dual.index);
        if remainder != 0 {
            return Ok(false);
        }
        exponents[i] = i64::try_from(exponent).map_err(|_| too_large())?;
    }
    Ok(true)
}
