//! The ranks at many twists at once on a weighted projective stack, from Hilbert series.
//!
//! On a complete intersection X = Proj R of dimension n, O_X(m) has only H^0 = R_m and H^n = (R_(κ−m))*, where
//! κ = Σ d_j − Σ a_i. So the transferred complex has two rows: the degree j of the complex of free R-modules, and the
//! dual of the degree κ − j of its dual. The ranks in either row are Hilbert functions of cokernels. One Gröbner basis
//! gives them at all twists up to a bound, and it stops growing, whereas the matrices do not.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Mutex;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::page::Expanded;
use super::ranks::{Position, Question, Sizes, Strand};
use crate::groebner::{F4, Laurent};
use crate::polynomial::Degrees;
use crate::resolution::as_rational;
use crate::sheaf::memo::locked;
use crate::{Context, Field, Matrix, Module, Options, Result, Series, parallel};

/// The rows H^0 and H^n, as the q of a [`Position`]. They are two even if n = 0.
pub(super) const LOWER: usize = 0;
pub(super) const UPPER: usize = 1;

/// The map that leaves a level of the complex, in one row.
type Map = (usize, i32);

/// The Hilbert series of the cokernels found so far, each with the degree up to which it is right.
#[derive(Default)]
pub(super) struct Cokernels(Mutex<BTreeMap<Map, (i64, Series)>>);

impl Cokernels {
    fn up_to<F: Field>(&self, expanded: &Expanded<F>, map: Map, top: i64, context: &Context) -> Result<Series> {
        let earlier = locked(&self.0).get(&map).cloned();
        if let Some((_, series)) = earlier.as_ref().filter(|(reached, _)| top <= *reached) {
            return Ok(series.clone());
        }
        let presentation = presentation(expanded, map, context)?;
        let found = if as_rational(&presentation).is_some() {
            (
                i64::MAX,
                Module::cokernel(presentation).hilbert_series_with(&Options::default().context(context.clone()))?,
            )
        } else {
            // A caller who comes back for more is likely to do so again, and each run starts afresh.
            let lowest = presentation.target().iter().copied().min().unwrap_or(top);
            let top = if earlier.is_some() { top + 2 + (top - lowest).max(0) / 3 } else { top };
            let mut run = F4::new(&presentation, presentation.order());
            run.advance(top, context)?;
            (run.next_degree().map_or(i64::MAX, |next| next - 1), run.basis().hilbert_series(context)?)
        };
        locked(&self.0).insert(map, found.clone());
        Ok(found.1)
    }
}

/// The cokernel over S of a map, or in the upper row of its dual. The heavy variables come first.
fn presentation<F: Field>(expanded: &Expanded<F>, (row, level): Map, context: &Context) -> Result<Matrix<F>> {
    let map = expanded.complex.map(level, context)?;
    let map = if row == UPPER { map.transpose() } else { map };
    let killed = Matrix::identity(map.ring(), map.target_degrees().clone()).tensor(&expanded.equations, context)?;
    let mut order: Vec<usize> = (0..map.ring().variables()).collect();
    order.sort_by_key(|&k| Reverse(map.ring().weights()[k]));
    Ok(map.beside(&killed).on_variables(&order))
}

/// The two rows over a window of twists.
pub(super) struct Window {
    lo: i64,
    hi: i64,
    dimension: i32,
    canonical: i64,
    /// By row and level, and then by twist.
    sizes: BTreeMap<Map, Vec<BigInt>>,
}

impl Window {
    pub fn new(
        terms: &BTreeMap<i32, Degrees>,
        weights: &[u32],
        equations: &[i64],
        (lo, hi): (i64, i64),
        context: &Context,
    ) -> Result<Self> {
        let canonical = equations.iter().sum::<i64>() - weights.iter().map(|&a| i64::from(a)).sum::<i64>();
        let dimension = weights.len() as i32 - 1 - equations.len() as i32;
        let mut window = Window { lo, hi, dimension, canonical, sizes: BTreeMap::new() };
        for (&level, degrees) in terms {
            let free = Laurent::counting(degrees.iter().copied());
            for (row, free) in [(UPPER, free.inverted()), (LOWER, free)] {
                let series = Series::new(equations.iter().fold(free, |all, &d| all.times_binomial(d)), weights);
                window.sizes.insert((row, level), window.expand(&series, row, context)?);
            }
        }
        Ok(window)
    }

    /// The coefficients of a series that belong to the twists of the window.
    fn expand(&self, series: &Series, row: usize, context: &Context) -> Result<Vec<BigInt>> {
        if row == LOWER {
            return series.expand(self.lo, self.hi, context);
        }
        Ok(series.expand(self.canonical - self.hi, self.canonical - self.lo, context)?.into_iter().rev().collect())
    }

    /// The highest degree that a row reads.
    pub fn top(&self, row: usize) -> i64 {
        if row == LOWER { self.hi } else { self.canonical - self.lo }
    }

    fn map(&self, at: Position) -> Map {
        (at.q, at.total - at.q as i32 * self.dimension)
    }

    pub fn sizes(&self, twist: i64) -> Sizes {
        let all = self.sizes.iter().map(|(&(q, level), sizes)| {
            (Position { total: level + q as i32 * self.dimension, q }, &sizes[(twist - self.lo) as usize])
        });
        Sizes(all.filter(|(_, size)| !size.is_zero()).map(|(position, size)| (position, size.clone())).collect())
    }

    /// For each map of a row that the question needs, and each twist, the number of cells of its matrix.
    pub fn cells(&self, row: usize, question: &Question) -> Vec<(Map, Vec<f64>)> {
        let of_map = |total: i32| {
            let (row, level) = self.map(Position { total, q: row });
            let pairs = self.sizes.get(&(row, level))?.iter().zip(self.sizes.get(&(row, level + 1))?);
            let cells: Vec<f64> = pairs.map(|(a, b)| (a * b).to_f64().unwrap_or(f64::INFINITY)).collect();
            cells.iter().any(|&count| count > 0.0).then_some(((row, level), cells))
        };
        question.open_maps().filter_map(of_map).collect()
    }
}

/// The ranks over a window, in the rows for which Hilbert series are to be used.
pub(super) struct Rows<'a> {
    window: &'a Window,
    /// The series of the cokernel of a map, up to a degree.
    cokernel: Box<dyn Fn(Map, i64) -> Result<Series> + Sync + 'a>,
    allowed: [bool; 2],
    ranks: BTreeMap<Map, OnceCell<Vec<BigInt>>>,
    context: &'a Context,
}

impl<'a> Rows<'a> {
    pub fn new<F: Field>(
        window: &'a Window,
        (expanded, cokernels): (&'a Expanded<F>, &'a Cokernels),
        allowed: [bool; 2],
        context: &'a Context,
    ) -> Self {
        let cokernel = Box::new(move |map, top| cokernels.up_to(expanded, map, top, context));
        let ranks = window.sizes.keys().map(|&map| (map, OnceCell::new())).collect();
        Rows { window, cokernel, allowed, ranks, context }
    }

    /// Finds side by side the series that the question is sure to need. A failure comes again where one is used.
    pub fn prepare(&self, question: &Question) {
        let rows = [LOWER, UPPER].into_iter().filter(|&row| self.allowed[row]);
        let maps: Vec<Map> = rows.flat_map(|row| self.window.cells(row, question)).map(|(map, _)| map).collect();
        let (cokernel, window) = (&self.cokernel, self.window);
        parallel::map(&maps, usize::MAX, |&map| cokernel(map, window.top(map.0)).is_ok());
    }

    fn ranks(&self, (row, level): Map) -> Result<&[BigInt]> {
        let cell = &self.ranks[&(row, level)];
        if let Some(known) = cell.get() {
            return Ok(known);
        }
        let cokernel = self.window.expand(&(self.cokernel)((row, level), self.window.top(row))?, row, self.context)?;
        let target = &self.window.sizes[&(row, if row == LOWER { level + 1 } else { level })];
        Ok(cell.get_or_init(|| target.iter().zip(cokernel).map(|(size, left)| size - left).collect()))
    }

    /// The ranks at one twist. With `declines`, it finds none.
    pub fn at(&self, twist: i64, declines: bool) -> Column<'_> {
        Column { rows: self, twist, sizes: self.window.sizes(twist), declines }
    }
}

pub(super) struct Column<'a> {
    rows: &'a Rows<'a>,
    twist: i64,
    sizes: Sizes,
    declines: bool,
}

impl Strand for Column<'_> {
    fn sizes(&self) -> &Sizes {
        &self.sizes
    }

    fn first_order(&mut self, at: Position, _: &BigInt) -> Result<Option<BigInt>> {
        if self.declines || !self.rows.allowed[at.q] {
            return Ok(None);
        }
        let window = self.rows.window;
        Ok(Some(self.rows.ranks(window.map(at))?[(self.twist - window.lo) as usize].clone()))
    }

    fn whole(&mut self, _: i32) -> Result<Option<BigInt>> {
        Ok(None)
    }
}
