//! The Tate resolution itself, over the full exterior algebra: ⊕ H^i(F(j)) ⊗ ω_E(−j; i) with its differential.

use std::ops::RangeInclusive;

use wtate_kernels::{BlockMatrix, Field};

use super::hyper::Piece;
use super::table::{Numbers, Table, Unfinished, Window};
use super::tate::{Keep, resolve};
use super::{TateBox, TateSummand};
use crate::exterior::{Algebra, Bidegree, DifferentialModule, Monomial, Truncation};
use crate::polynomial::{Degree, Provenance};
use crate::{Context, Count, Method, Module, Options, Result, Series, Sheaf, Space, limits};

/// The subquotient of a Tate resolution on the summands whose twists lie in a window, on a weighted
/// projective stack. For any other toric stack there is [`TateBox`].
///
/// ```
/// use wtate::{Context, Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let tate = curve.tate_resolution(-2..=2)?;
/// let first = &tate.summands()[0];
/// assert_eq!((first.twist, first.index, first.generators.len()), (-2, 1, 4));
/// assert!(tate.module().is_minimal(&Context::default())?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TateResolution<F: Field> {
    window: TateBox<F>,
    module: DifferentialModule<F>,
}

impl<F: Field> TateResolution<F> {
    /// The window.
    pub fn twists(&self) -> RangeInclusive<i64> {
        self.window.twists()[0].clone()
    }

    /// The twists whose whole strand lies in the window, and so is exact: all but the highest a = Σ a_k.
    pub fn exact_twists(&self) -> RangeInclusive<i64> {
        self.window.exact_twists().remove(0)
    }

    /// The nonzero summands by descending flag degree, then by descending i, as the paper displays them.
    pub fn summands(&self) -> &[TateSummand] {
        self.window.summands()
    }

    /// The window as a box with one range.
    pub fn as_box(&self) -> &TateBox<F> {
        &self.window
    }

    /// The minimal free differential module, with its generators in the order of the summands.
    pub fn module(&self) -> &DifferentialModule<F> {
        &self.module
    }

    /// ∂ from T(j, i) to T(j, i + 1) on row vectors, where T(j, i) = ⊕_I H^(i − |I|)(F(j + a_I)) ⊗ e_I.
    pub fn differential_at(&self, twist: i64, index: usize, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        let at = self.module.algebra().omega(twist.saturating_neg(), index.try_into().unwrap_or(i64::MAX));
        self.module.differential_at(at, context)
    }
}

impl<F: Field> Module<F> {
    /// The Tate resolution of the sheaf on the stack, for a window `lo..=hi` of twists.
    pub fn tate_resolution(&self, window: impl Into<Window>) -> Result<TateResolution<F>> {
        Ok(self.tate_resolution_with(window, &Options::default())?)
    }

    /// The Tate resolution under a context. It is computed in the module's own field, and so is proved.
    ///
    /// [`Sheaf::tate_box_with`] has the options. A stopped run of the twisted flag keeps the ranks of the summands in its finished twists.
    pub fn tate_resolution_with(
        &self,
        window: impl Into<Window>,
        options: &Options,
    ) -> Result<TateResolution<F>, Unfinished> {
        self.ring().grading().require_weighted("a Tate resolution")?;
        let ranges = Vec::from_iter(window.into().ends()?.map(|(lo, hi)| lo..=hi));
        let window = Sheaf::from(self).tate_box_with(&ranges, options)?;
        Ok(TateResolution { module: window.module()?, window })
    }

    /// The summands of a window by the paper's algorithm.
    pub(super) fn twisted_flag(&self, (lo, hi): (i64, i64), options: &Options) -> Result<Vec<Piece<F>>, Unfinished> {
        let context = &options.context;
        let r = self.betti_with(options)?.truncation_degree().unwrap_or(lo);
        let hilbert = self.hilbert_series_with(options)?;
        // From the twist r on, the summands are those of R(M).
        let known: num_bigint::BigInt = hilbert.expand(r.max(lo).min(hi + 1), hi, context)?.into_iter().sum();
        limits::RANK.check(&known)?;

        let (algebra, pieces) = (Algebra::new(self.ring()), self.pieces(context)?);
        let base = Truncation { algebra: &algebra, pieces: &pieces, from: r };
        let (mut ranks, mut images) = base.summands_in(lo, hi, context)?;
        // The sheaf of a module of finite length is 0.
        if let Some(dimension @ 1..) = hilbert.dimension() {
            let mut columns = Vec::new();
            let mut record = |twist, column: &[usize]| {
                if twist <= hi {
                    columns.push(column.to_vec());
                }
            };
            let run = resolve(&base, dimension - 1, lo, Keep::UpTo(hi), context, &mut record);
            let cone =
                run.map_err(|error| Unfinished { error, finished: self.finished(&hilbert, r, (lo, hi), &columns) })?;
            // The generators of the twists above the window, and the terms in them, are left out.
            let is_in_window = |generator: Bidegree| generator.degree <= algebra.omega(-hi, 0).degree;
            for (at, rank, cycles) in cone.generators().filter(|&(at, ..)| is_in_window(at)) {
                let terms = cycles.base.iter().chain(&cycles.flag);
                let inside = terms.filter(|term| is_in_window(at - algebra.bidegree(&term.summand)));
                ranks.push((at, rank));
                images.insert(at, inside.cloned().collect());
            }
        }
        let piece = |(at, rank): (Bidegree, usize)| {
            // The generator of ω_E(−j; i) lies (j; −i) from that of ω_E.
            let offset = at - algebra.omega(0, 0);
            let (twist, index) = (Degree::of_heft(offset.degree), -offset.homological as usize);
            Piece { twist, index, rank, images: images.remove(&at).unwrap_or_default() }
        };
        Ok(ranks.into_iter().map(piece).collect())
    }

    /// The table of a stopped run, from the `columns` that it found in the window, the highest twist first.
    fn finished(&self, hilbert: &Series, r: i64, (lo, hi): (i64, i64), columns: &[Vec<usize>]) -> Option<Box<Table>> {
        let (ring, start) = (self.ring(), r.max(lo).min(hi + 1));
        let mut rows = vec![vec![Count::ZERO; columns.len() + (hi + 1 - start) as usize]; ring.variables()];
        for (k, column) in columns.iter().rev().enumerate() {
            rows.iter_mut().zip(column).for_each(|(row, &h)| row[k] = Count::from(h as u64));
        }
        let sections = hilbert.expand(start, hi, &Context::default()).ok()?;
        for (entry, h) in rows[0][columns.len()..].iter_mut().zip(sections) {
            *entry = Count::from_signed(h).ok()?;
        }
        let numbers = Numbers { method: Method::Tate, lowest: start - columns.len() as i64, rows };
        let provenance = Provenance::new(ring, true);
        (numbers.lowest <= hi).then(|| Box::new(Table { provenance, space: Space::Stack, numbers }))
    }
}
