//! The Tate resolution itself, over the full exterior algebra: ⊕ H^i(F(j)) ⊗ ω_E(−j; i) with its differential.

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use wtate_kernels::{BlockMatrix, Field};

use super::table::{Numbers, Table, Unfinished, Window};
use super::tate::{Keep, resolve};
use crate::exterior::{Algebra, Bidegree, DifferentialModule, Generators, Monomial, Truncation};
use crate::polynomial::Provenance;
use crate::sort::Arrange;
use crate::{Context, Count, Error, Method, Module, Options, Result, Series, Space, limits};

/// The summand H^i(F(j)) ⊗ ω_E(−j; i) of a Tate resolution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TateSummand {
    /// The twist j.
    pub twist: i64,
    /// The cohomological index i.
    pub index: usize,
    /// The numbers of its generators. There are h^i(F(j)) of them.
    pub generators: Range<usize>,
}

impl TateSummand {
    /// The flag degree −i − j, which the differential lowers by at least 1 and at most σ + 1.
    pub fn flag(&self) -> i64 {
        -(self.index as i64) - self.twist
    }
}

/// The subquotient of a Tate resolution on the summands whose twists lie in a window.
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
    twists: RangeInclusive<i64>,
    summands: Vec<TateSummand>,
    module: DifferentialModule<F>,
}

impl<F: Field> TateResolution<F> {
    /// The window.
    pub fn twists(&self) -> RangeInclusive<i64> {
        self.twists.clone()
    }

    /// The twists whose whole strand lies in the window, and so is exact: all but the highest a = Σ a_k.
    pub fn exact_twists(&self) -> RangeInclusive<i64> {
        *self.twists.start()..=self.twists.end() - self.module.algebra().ring().total_weight()
    }

    /// The nonzero summands by descending flag degree, then by descending i, as the paper displays them.
    pub fn summands(&self) -> &[TateSummand] {
        &self.summands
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

    /// The pairs of summands, by their numbers, between which the differential is not 0.
    pub(crate) fn arrows(&self) -> Vec<(usize, usize)> {
        let bidegree = |summand: &TateSummand| self.module.generators()[summand.generators.start];
        let numbers: BTreeMap<Bidegree, usize> = self.summands.iter().map(bidegree).zip(0..).collect();
        let from = |(&at, &number)| self.module.differential().reached(at).map(move |to| (number, to));
        let mut arrows: Vec<_> = numbers.iter().flat_map(from).map(|(from, to)| (from, numbers[&to])).collect();
        arrows.sort_unstable();
        arrows.dedup();
        arrows
    }

    fn new(twists: RangeInclusive<i64>, module: DifferentialModule<F>) -> Self {
        let (mut summands, mut first) = (Vec::new(), 0);
        for alike in module.generators().chunk_by(Bidegree::eq) {
            // The generator of ω_E(−j; i) lies (j; −i) from that of ω_E.
            let offset = alike[0] - module.algebra().omega(0, 0);
            let generators = first..first + alike.len();
            first = generators.end;
            summands.push(TateSummand { twist: offset.degree, index: -offset.homological as usize, generators });
        }
        TateResolution { twists, summands, module }
    }
}

impl<F: Field> Module<F> {
    /// The Tate resolution of the sheaf on the stack, for a window `lo..=hi` of twists.
    pub fn tate_resolution(&self, window: impl Into<Window>) -> Result<TateResolution<F>> {
        Ok(self.tate_resolution_with(window, &Options::default())?)
    }

    /// The Tate resolution under a context. It is computed in the module's own field, and so is proved.
    ///
    /// A run that is stopped keeps the ranks of the summands in its finished twists.
    pub fn tate_resolution_with(
        &self,
        window: impl Into<Window>,
        options: &Options,
    ) -> Result<TateResolution<F>, Unfinished> {
        self.ring().grading().require_weighted("a Tate resolution")?;
        if options.space != Space::Stack {
            return Err(Error::input("a Tate resolution belongs to the stack, not to the variety").into());
        }
        let (context, options) =
            (&options.context, &options.clone().probable(false).verify(false).method(Method::Auto));
        let (lo, hi) = match window.into().ends()? {
            Some(ends) => ends,
            None => self.cohomology_with(.., options)?.twists().into_inner(),
        };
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
        ranks.arrange_by_key(|(at, _)| (-at.flag(), at.homological));
        let module = DifferentialModule::from_images(&algebra, Generators::with_ranks(ranks)?, images);
        Ok(TateResolution::new(lo..=hi, module))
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
