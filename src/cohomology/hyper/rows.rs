//! The ranks at many twists at once on a weighted projective stack, from Hilbert series.
//!
//! On a complete intersection X = Proj R of dimension n, O_X(m) has only H^0 = R_m and H^n = (R_(κ−m))*, where
//! κ = Σ d_j − Σ a_i. So the transferred complex has two rows: the degree j of the complex of free R-modules, and the
//! dual of the degree κ − j of its dual. The ranks in either row are Hilbert functions of cokernels. One Gröbner basis
//! gives them at all twists up to a bound, and it stops growing, whereas the matrices do not.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::cokernels::{LOWER, Map, UPPER};
use super::ranks::{Position, Question, Sizes, Strand};
use crate::cohomology::intersection::Intersection;
use crate::hilbert::Laurent;
use crate::polynomial::Degrees;
use crate::{Context, Result, Series, tuning};

/// The two rows over a window of twists.
pub(super) struct Window {
    lo: i64,
    hi: i64,
    dimension: i32,
    canonical: i64,
    /// The number of summands at each level.
    ranks: BTreeMap<i32, usize>,
    /// By row and level, and then by twist.
    sizes: BTreeMap<Map, Vec<BigInt>>,
}

impl Window {
    pub fn new(
        terms: &BTreeMap<i32, Degrees>,
        x: Intersection,
        (lo, hi): (i64, i64),
        context: &Context,
    ) -> Result<Self> {
        let (dimension, canonical) = (x.dimension(), x.canonical());
        let ranks = terms.iter().map(|(&level, degrees)| (level, degrees.len())).collect();
        let mut window = Window { lo, hi, dimension, canonical, ranks, sizes: BTreeMap::new() };
        for (&level, degrees) in terms {
            let free = Laurent::counting(degrees.iter().copied());
            for (row, free) in [(UPPER, free.inverted()), (LOWER, free)] {
                window.sizes.insert((row, level), window.expand(&x.series(free), row, context)?);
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
    fn top(&self, row: usize) -> i64 {
        if row == LOWER { self.hi } else { self.canonical - self.lo }
    }

    /// The rows H^0 and H^n are numbered q = 0 and 1 here, so a position has the total level + q · n.
    fn map(&self, at: Position) -> Map {
        (at.q, at.total - at.q as i32 * self.dimension)
    }

    pub fn sizes(&self, twist: i64) -> Sizes {
        let all = self.sizes.iter().map(|(&(q, level), sizes)| {
            (Position { total: level + q as i32 * self.dimension, q }, &sizes[(twist - self.lo) as usize])
        });
        Sizes(all.filter(|(_, size)| !size.is_zero()).map(|(position, size)| (position, size.clone())).collect())
    }

    /// Whether Hilbert series are likely to give the ranks that a question needs in a row sooner than its matrices do.
    pub fn favours_series(&self, row: usize, question: &Question) -> bool {
        let (mut cells, mut is_shallow) = (0.0, true);
        for (_, level) in question.open_maps().map(|total| self.map(Position { total, q: row })) {
            // In the upper row, the map of free modules goes the other way.
            let (from, to) = if row == LOWER { (level, level + 1) } else { (level + 1, level) };
            let (Some(sources), Some(targets)) = (self.sizes.get(&(row, from)), self.sizes.get(&(row, to))) else {
                continue;
            };
            for (source, target) in sources.iter().zip(targets).filter(|(_, target)| !target.is_zero()) {
                cells += (source * target).to_f64().unwrap_or(f64::INFINITY);
                is_shallow &= *source <= BigInt::from(tuning::SHALLOW_ROWS * self.ranks[&from]);
            }
        }
        cells > tuning::FEW_CELLS && !is_shallow
    }
}

/// The series of the cokernel of a map with some variables set to 0, up to a degree. See [`super::cokernels`].
pub(super) type Cokernel<'a> = &'a dyn Fn(Map, usize, i64) -> Result<Series>;

/// The ranks over a window, if Hilbert series are to be used.
pub(super) struct Rows<'a> {
    window: &'a Window,
    cokernel: Cokernel<'a>,
    allowed: bool,
    /// By map and by the number of variables set to 0: a lower bound on the rank at each twist, which for none is the rank.
    ranks: RefCell<BTreeMap<(Map, usize), Vec<BigInt>>>,
    context: &'a Context,
}

impl<'a> Rows<'a> {
    pub fn new(window: &'a Window, cokernel: Cokernel<'a>, allowed: bool, context: &'a Context) -> Self {
        Rows { window, cokernel, allowed, ranks: RefCell::default(), context }
    }

    /// rank = dim (target) − dim (cokernel), where a section bounds the cokernel from above.
    fn least_rank(&self, map @ (row, level): Map, cuts: usize, twist: i64) -> Result<BigInt> {
        let (window, mut known) = (self.window, self.ranks.borrow_mut());
        let ranks = match known.entry((map, cuts)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let cokernel = window.expand(&(self.cokernel)(map, cuts, window.top(row))?, row, self.context)?;
                let target = &window.sizes[&(row, if row == LOWER { level + 1 } else { level })];
                entry.insert(target.iter().zip(cokernel).map(|(size, left)| size - left).collect())
            }
        };
        Ok(ranks[(twist - window.lo) as usize].clone())
    }

    /// The rank, from the smallest section of X that shows it to reach the bound, or else from X itself.
    fn rank(&self, map: Map, twist: i64, bound: &BigInt) -> Result<BigInt> {
        let is_known = self.ranks.borrow().contains_key(&(map, 0));
        let most_cuts = if is_known { 0 } else { tuning::MOST_CUTS.min(self.window.dimension.max(0) as usize) };
        for cuts in (1..=most_cuts).rev() {
            if self.least_rank(map, cuts, twist)? >= *bound {
                return Ok(bound.clone());
            }
        }
        self.least_rank(map, 0, twist)
    }

    /// The ranks at one twist. With `declines`, it finds none.
    pub fn at(&self, twist: i64, declines: bool) -> Column<'_, 'a> {
        Column { rows: self, twist, sizes: self.window.sizes(twist), declines }
    }
}

pub(super) struct Column<'a, 'b> {
    rows: &'a Rows<'b>,
    twist: i64,
    sizes: Sizes,
    declines: bool,
}

impl Strand for Column<'_, '_> {
    fn sizes(&self) -> &Sizes {
        &self.sizes
    }

    fn first_order(&mut self, at: Position, bound: &BigInt) -> Result<Option<BigInt>> {
        if self.declines || !self.rows.allowed {
            return Ok(None);
        }
        self.rows.rank(self.rows.window.map(at), self.twist, bound).map(Some)
    }

    fn whole(&mut self, _: i32) -> Result<Option<BigInt>> {
        Ok(None)
    }
}
