//! Local cohomology as generating functions, and the sheaf cohomology that follows from it.
//!
//! For i ≥ 1, H^i(F(j)) = H^{i+1}_m(M)_j, and 0 → H^0_m(M) → M → ⊕ H^0(F(j)) → H^1_m(M) → 0.

use crate::hilbert::Laurent;
use crate::polynomial::{Provenance, provenance_methods};
use crate::{Context, Count, Result, Series, Space};

/// The dimensions of M and of each H^i_m(M).
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Local {
    pub hilbert: Series,
    /// In `modules[i]` the coefficient of t^−j is dim H^i_m(M)_j. Those left out at the end are 0.
    pub modules: Vec<Series>,
}

/// The default window is cut to this many twists, from the top.
const WIDEST_DEFAULT: i64 = 200;
/// Its margin is the heaviest weight, within these bounds.
const NARROWEST_MARGIN: i64 = 2;
const WIDEST_MARGIN: i64 = 8;

fn total(weights: &[u32]) -> i64 {
    weights.iter().map(|&a| i64::from(a)).sum()
}

impl Local {
    /// A Cohen–Macaulay module has one local cohomology module. Up to sign it has the module's own
    /// Hilbert series, expanded in powers of 1/t. For M = p(t) / Π (1 − t^a_k) of codimension c, it is held as
    ///
    /// ```text
    ///     (−1)^c · t^(Σ a_k) · p(1/t) / Π (1 − t^a_k).
    /// ```
    pub fn cohen_macaulay(hilbert: Series) -> Self {
        let Some(dimension) = hilbert.dimension() else {
            return Local { hilbert, modules: Vec::new() };
        };
        let weights = hilbert.denominator();
        let mut top = hilbert.laurent().inverted().shifted(total(weights));
        if (weights.len() - dimension) % 2 == 1 {
            top = top.negated();
        }
        let mut modules = vec![Series::new(Laurent::default(), weights); dimension];
        modules.push(Series::new(top, weights));
        Local { hilbert, modules }
    }

    /// dim H^i_m(M)_j for j = lo..=hi.
    pub fn dimensions(&self, i: usize, lo: i64, hi: i64, context: &Context) -> Result<Vec<num_bigint::BigInt>> {
        let zero = Series::new(Laurent::default(), &[]);
        let mut values = self.modules.get(i).unwrap_or(&zero).expand(-hi, -lo, context)?;
        values.reverse();
        Ok(values)
    }

    /// The first `count` rows of the table: h^i = dim H^(i+1)_m(M), and for i = 0 also dim M − dim H^0_m(M).
    pub fn rows(&self, count: usize, lo: i64, hi: i64, context: &Context) -> Result<Vec<Vec<Count>>> {
        let row = |i: usize| {
            let mut h = self.dimensions(i + 1, lo, hi, context)?;
            if i == 0 {
                let module = self.hilbert.expand(lo, hi, context)?;
                let torsion = self.dimensions(0, lo, hi, context)?;
                for ((h, module), torsion) in h.iter_mut().zip(module).zip(torsion) {
                    *h += module - torsion;
                }
            }
            h.into_iter().map(Count::from_signed).collect()
        };
        (0..count).map(row).collect()
    }

    /// The twists at which M or some H^i_m(M) starts or ends, with a margin.
    pub fn default_window(&self, weights: &[u32]) -> (i64, i64) {
        let first_degree = |series: &Series| series.numerator().first().map(|(exponent, _)| *exponent);
        let mut events = Vec::from_iter(first_degree(&self.hilbert));
        for series in &self.modules {
            events.extend(first_degree(series).map(|degree| -degree));
            // A module of finite length ends where its numerator does, less the weights.
            if let (Some(0), Some((last, _))) = (series.dimension(), series.numerator().last()) {
                events.push(total(series.denominator()) - last);
            }
        }
        let heaviest = weights.iter().copied().max().map_or(0, i64::from);
        let margin = heaviest.clamp(NARROWEST_MARGIN, WIDEST_MARGIN);
        let lo = events.iter().min().unwrap_or(&0) - margin;
        let hi = events.iter().max().unwrap_or(&0) + margin;
        (lo.max(hi + 1 - WIDEST_DEFAULT), hi)
    }

    pub fn into_series(self, provenance: Provenance, space: Space) -> TableSeries {
        let weights = provenance.grading.weights();
        let zero = Series::new(Laurent::default(), weights);
        let module = |i: usize| self.modules.get(i).map_or_else(|| zero.clone(), |series| series.over(weights));
        // H^0_m(M) has finite length, so its series is a polynomial and may be expanded either way.
        let torsion = Local::cohen_macaulay(module(0)).modules.pop().unwrap_or_else(|| zero.clone());
        let ascending = Series::new(self.hilbert.over(weights).laurent().minus(torsion.laurent()), weights).reduced();
        let descending = (1..=weights.len()).map(|i| module(i).reduced()).collect();
        TableSeries { provenance, space, ascending, descending }
    }
}

/// The table at all twists at once, as rational generating functions.
///
/// h^i(F(j)) is the coefficient of t^−j in `descending()[i]`; for i = 0, add that of t^j in `ascending()`.
///
/// ```
/// use wtate::{Options, Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let series = curve.cohomology_series(&Options::default())?;
/// assert_eq!(series.descending()[1].to_string(), "(1 + t^2) / (1 - t)^2");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableSeries {
    pub(crate) provenance: Provenance,
    space: Space,
    ascending: Series,
    descending: Vec<Series>,
}

impl TableSeries {
    provenance_methods!();

    /// The stack or the variety.
    pub fn space(&self) -> Space {
        self.space
    }

    /// The part of h^0 that comes from the module: the Hilbert series of M/H^0_m(M).
    pub fn ascending(&self) -> &Series {
        &self.ascending
    }

    /// For i = 0..=n, the series Σ_j dim H^{i+1}_m(M)_j · t^−j.
    pub fn descending(&self) -> &[Series] {
        &self.descending
    }
}
