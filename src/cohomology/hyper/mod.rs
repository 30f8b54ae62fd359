//! The third engine: the hypercohomology of a complex of sums of line bundles.
//!
//! The cohomology of the terms, with a transferred differential D, is a complex T of vector spaces whose homology is the
//! hypercohomology. So each twist comes down to the ranks of D.
//!
//! | File | Its job |
//! |---|---|
//! | `layout.rs` | The dimensions of T |
//! | `ranks.rs` | Which ranks a question needs |
//! | `rows.rs`, `cokernels.rs` | Those ranks from Hilbert series, at many twists at once |
//! | `direct.rs` | Those ranks by elimination, at one twist |
//! | `page.rs`, `transfer.rs` | The matrices of D: its first-order part, and all of it |
//! | `splitting.rs`, `tate.rs` | Bases of the homology of T, and the differential of the Tate resolution on them |

mod cokernels;
mod direct;
mod layout;
mod page;
mod ranks;
mod rows;
mod splitting;
mod tate;
mod transfer;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use wtate_kernels::{PrimeField, Progress, SparseMatrix};

use self::cokernels::{Cokernels, LOWER, Map, UPPER};
use self::direct::Direct;
use self::layout::Layout;
use self::page::{Expanded, Page, Segment};
use self::ranks::{Question, Strand};
use self::rows::{Rows, Window};
pub(crate) use self::tate::Piece;
use super::complex::{BundleComplex, Total};
use super::intersection::Intersection;
use super::table::{Numbers, Stopped};
use crate::modular::{Driver, Prime, Primes, Reduce, residue};
use crate::polynomial::{Degree, Degrees};
use crate::{Assumption, Context, Count, Error, Field, Method, Options, Reduction, Result, Series, parallel, tuning};

/// A complex over one field.
struct Over<F: Field> {
    expanded: Expanded<F>,
    cokernels: Cokernels,
}

impl<F: Field> Over<F> {
    fn new(complex: Arc<BundleComplex<F>>, equations: crate::Matrix<F>) -> Result<Self> {
        Ok(Over { expanded: Expanded::new(complex, equations)?, cokernels: Cokernels::default() })
    }

    fn cokernel<'a>(&'a self, context: &'a Context) -> impl Fn(Map, usize, i64) -> Result<Series> + 'a {
        move |map, cuts, top| self.cokernels.series(&self.expanded, map, cuts, top, context)
    }
}

/// A complex on the ambient space, with all that its twists share.
pub(crate) struct Engine<F: Field> {
    own: Over<F>,
    /// For a complex over Q, its reduction.
    modular: Option<Over<PrimeField>>,
    layout: Layout,
    terms: BTreeMap<i32, Degrees>,
    /// The hypercohomology is 0 outside this range.
    possible: RangeInclusive<i32>,
    assumed: Vec<Assumption>,
}

/// The dimensions at one twist, or why they were not found.
pub(crate) type Column = Result<Vec<Count>>;

/// The dimensions at one twist after one way has been tried. `None` leaves the twist to another.
type Attempt = Option<Result<Vec<BigInt>>>;

impl<F: Field> Engine<F> {
    /// For a complex whose homology sheaves lie at the given levels.
    pub fn new(total: Total<F>, levels: RangeInclusive<i32>) -> Result<Self> {
        let Total { model, equations } = total;
        let reduced = Driver::new((&equations, &*model.complex), Primes::Fast).first()?;
        let modular = reduced.map(|(equations, complex)| Over::new(Arc::new(complex), equations)).transpose()?;
        let layout = Layout::new(&model.complex.summands, equations.source_degrees());
        let terms = model.complex.terms();
        let codimension = equations.source().len() as i32;
        let own = Over::new(model.complex, equations)?;
        // A sheaf at the level k on X adds to the degrees k to k + dim X.
        let possible = *levels.start()..=levels.end() + own.expanded.space.dimension() as i32 - codimension;
        Ok(Engine { own, modular, layout, terms, possible, assumed: model.assumed })
    }

    pub fn complex(&self) -> &BundleComplex<F> {
        &self.own.expanded.complex
    }

    pub fn equations(&self) -> &crate::Matrix<F> {
        &self.own.expanded.equations
    }

    /// The degrees of the equations, in a weighted projective stack.
    pub(super) fn intersection(&self) -> Intersection<'_> {
        self.own.expanded.intersection()
    }

    /// The dimension of the ambient space.
    pub fn dimension(&self) -> usize {
        self.own.expanded.space.dimension()
    }

    /// The hypotheses that its results rest on without proof.
    pub fn assumed(&self) -> &[Assumption] {
        &self.assumed
    }

    /// At each twist, the dimensions of the hypercohomology in the wanted degrees. They are proved, over Q too.
    pub fn columns(&self, twists: &[Degree], wanted: RangeInclusive<i32>, options: &Options) -> Vec<Column> {
        let question = Question { possible: self.possible.clone(), wanted };
        self.completed(self.without_matrices(twists, &question, options), twists, &question, options)
    }

    /// The same by elimination alone, for a complex with so many units that its Gröbner bases would cost more.
    pub(super) fn eliminated(&self, twists: &[Degree], wanted: RangeInclusive<i32>, options: &Options) -> Vec<Column> {
        let question = Question { possible: self.possible.clone(), wanted };
        self.completed(vec![None; twists.len()], twists, &question, options)
    }

    /// The columns that dimensions and Hilbert series give.
    fn without_matrices(&self, twists: &[Degree], question: &Question, options: &Options) -> Vec<Attempt> {
        let mut found: Vec<Attempt> = Vec::with_capacity(twists.len());
        if self.possible.is_empty() {
            found.resize(twists.len(), Some(Ok(vec![BigInt::ZERO; question.wanted.clone().count()])));
        } else if self.complex().ring.grading().is_weighted() {
            for run in twists.chunk_by(|a, b| b.heft == a.heft + 1) {
                match self.by_rows((run[0].heft, run[run.len() - 1].heft), question, options) {
                    Ok(columns) => found.extend(columns),
                    Err(error) => found.resize(found.len() + run.len(), Some(Err(error))),
                }
            }
        }
        found.resize(twists.len(), None);
        found
    }

    /// Fills in the other columns by elimination.
    fn completed(
        &self,
        mut found: Vec<Attempt>,
        twists: &[Degree],
        question: &Question,
        options: &Options,
    ) -> Vec<Column> {
        // The highest twists come first, since a stopped run keeps those.
        let open: Vec<usize> = (0..twists.len()).rev().filter(|&k| found[k].is_none()).collect();
        let terms = open.len() * (self.layout.size() + self.complex().summands.len()) * tuning::TERMS_PER_LINE_BUNDLE;
        let direct = parallel::map(&open, terms, |&k| self.by_matrices(&twists[k], question, options));
        for (k, column) in open.into_iter().zip(direct) {
            found[k] = Some(column);
        }
        found.into_iter().flatten().map(|column| column?.into_iter().map(|h| self.count(h)).collect()).collect()
    }

    /// The number of cells in the first-order maps whose ranks a question needs at one twist.
    fn cells(&self, twist: &Degree, question: &Question, context: &Context) -> Result<f64> {
        let sizes = Page::new(&self.own.expanded, &self.layout, twist, context)?.terms.sizes;
        let sources = question.open_maps().flat_map(|total| sizes.positions(total));
        let cells: BigInt = sources.map(|at| sizes.at(at) * sizes.at(at.plus(1))).sum();
        Ok(cells.to_f64().unwrap_or(f64::INFINITY))
    }

    /// The table over a window on a weighted projective stack. A stopped run keeps its highest finished twists.
    pub(super) fn numbers(&self, window: (i64, i64), options: &Options) -> Result<Numbers, Stopped> {
        let numbers = self.numbers_within(window, f64::INFINITY, options)?;
        Ok(numbers.ok_or_else(|| Error::internal("the engine for complexes gave up"))?)
    }

    /// The table over a window, unless the twists that Hilbert series leave open need matrices with more than so many cells.
    pub(super) fn numbers_within(
        &self,
        (lo, hi): (i64, i64),
        most_cells: f64,
        options: &Options,
    ) -> Result<Option<Numbers>, Stopped> {
        let context = &options.context;
        let (summands, equations) = (self.complex().summands.len(), self.equations().source().len());
        context.note(|| format!("engine: complex, with {summands} line bundles and {equations} equations"));
        let twists: Vec<Degree> = (lo..=hi).map(Degree::of_heft).collect();
        let question = Question { possible: self.possible.clone(), wanted: 0..=self.dimension() as i32 };
        let run = || -> Result<Option<Vec<Column>>> {
            let found = self.without_matrices(&twists, &question, options);
            if most_cells.is_finite() {
                // An error comes again below, where the finished twists are kept.
                let open = twists.iter().zip(&found).filter(|(_, column)| column.is_none());
                let cells: f64 = open.filter_map(|(twist, _)| self.cells(twist, &question, context).ok()).sum();
                if cells > most_cells {
                    context.note(|| {
                        format!("estimated work: the matrices of the complex {cells:.0}, module {most_cells:.0}")
                    });
                    return Ok(None);
                }
            }
            Ok(Some(self.completed(found, &twists, &question, options)))
        };
        options.timed("ranks of the complex", run)?.map(|columns| self.table(columns, (lo, hi))).transpose()
    }

    /// The columns of a window as rows. If one has failed, those above it are the finished part.
    fn table(&self, mut columns: Vec<Column>, (lo, hi): (i64, i64)) -> Result<Numbers, Stopped> {
        let last_failure = columns.iter().rposition(Result::is_err);
        let finished = columns.split_off(last_failure.map_or(0, |failed| failed + 1));
        let lowest = lo + columns.len() as i64;
        let mut rows = vec![Vec::with_capacity(finished.len()); self.dimension() + 1];
        for column in finished.into_iter().flatten() {
            rows.iter_mut().zip(column).for_each(|(row, h)| row.push(h));
        }
        let numbers = Numbers { method: Method::Complex, lowest, rows };
        match columns.pop() {
            Some(Err(error)) => Err(Stopped { error, finished: (lowest <= hi).then_some(numbers) }),
            _ => Ok(numbers),
        }
    }

    /// The differential D_total at the twist 0, on some vectors or on the whole basis.
    ///
    /// That basis is ordered by row, then by summand, and then as the space lists the classes of a line bundle.
    pub(super) fn differential(
        &self,
        total: i32,
        vectors: Option<&SparseMatrix<F>>,
        context: &Context,
    ) -> Result<SparseMatrix<F>> {
        Page::new(&self.own.expanded, &self.layout, &Degree::ZERO, context)?.differential(total, vectors)
    }

    /// For each vector of that basis, the summand of the complex that it comes from.
    pub(super) fn summands_of_basis(&self, total: i32, context: &Context) -> Result<Vec<u32>> {
        let (page, mut summands) = (Page::new(&self.own.expanded, &self.layout, &Degree::ZERO, context)?, Vec::new());
        for position in page.terms.sizes.positions(total) {
            for Segment { node, classes, .. } in &page.basis(position)?.segments {
                summands.resize(summands.len() + classes.len(), node.summand);
            }
        }
        Ok(summands)
    }

    fn count(&self, dimension: BigInt) -> Result<Count> {
        Count::from_signed(dimension).map_err(|error| match self.assumed.is_empty() {
            true => error,
            false => Error::input("a dimension came out negative, so what was assumed of X is false"),
        })
    }

    fn modular(&self, options: &Options) -> Option<&Over<PrimeField>> {
        self.modular.as_ref().filter(|_| options.allows(Reduction::Modular))
    }

    fn by_matrices(&self, twist: &Degree, question: &Question, options: &Options) -> Result<Vec<BigInt>> {
        let context = &options.context;
        context.report(Progress::new("ranks of the complex").twist(twist.heft));
        let own = Page::new(&self.own.expanded, &self.layout, twist, context)?;
        let modular = self.modular(options).map(|over| Page::new(&over.expanded, &self.layout, twist, context));
        // On a fan whose line bundles have p-torsion in their cohomology, the prime says nothing.
        let answer = match modular.transpose()?.filter(|page| page.terms.sizes == own.terms.sizes) {
            Some(page) => question.answer_over_rationals(&mut Direct::new(page, true), &mut Direct::new(own, false))?,
            None => question.answer(&mut Direct::new(own, true))?,
        };
        answer.ok_or_else(|| Error::internal("a rank was left open"))
    }

    /// The columns of a window that need no matrix, or for which Hilbert series are the cheaper way.
    fn by_rows(&self, ends: (i64, i64), question: &Question, options: &Options) -> Result<Vec<Attempt>> {
        let context = &options.context;
        let window = Window::new(&self.terms, self.intersection(), ends, context)?;
        // A twist that needs the matrices of one row has those of the other eliminated too.
        let allowed = [LOWER, UPPER].into_iter().any(|row| window.favours_series(row, question));
        if allowed {
            context.note(|| "the ranks in a row of the complex are read from Hilbert series".to_owned());
        }
        let (own, modular) = (self.own.cokernel(context), self.modular(options).map(|over| over.cokernel(context)));
        let own = Rows::new(&window, &own, allowed, context);
        let modular = modular.as_ref().map(|cokernel| Rows::new(&window, cokernel, allowed, context));
        let column = |twist: i64| {
            context.check()?;
            let Some(modular) = &modular else { return question.answer(&mut own.at(twist, false)) };
            let mut reduced = modular.at(twist, false);
            // A small rank that is in doubt is left to its matrix.
            let is_small = reduced.sizes().0.values().all(|size| *size <= tuning::LARGEST_EXACT_MATRIX.into());
            question.answer_over_rationals(&mut reduced, &mut own.at(twist, is_small))
        };
        let mut columns = Vec::new();
        for twist in (ends.0..=ends.1).rev() {
            // After a failure, the same Gröbner basis would only be tried again.
            columns.push(match columns.last() {
                Some(Some(Err(error))) => Some(Err(Error::clone(error))),
                _ => column(twist).transpose(),
            });
        }
        columns.reverse();
        Ok(columns)
    }
}

impl<F: Field> Reduce for &BundleComplex<F> {
    type Field = F;
    type Reduced = BundleComplex<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<Self::Reduced>> {
        Ok(self.over(&self.ring.over(prime.field), &|value| residue::<F>(value, prime.field)))
    }
}
