//! A submodule N of a free module F, with its Gröbner basis and the Hilbert series of F/N, each computed once.
//!
//! Over Q the series is also the proof of flatness: F/N is flat at a prime if it has the same series there.

mod membership;
mod minimal;
mod preimage;
mod series;

use std::sync::{Arc, Mutex, OnceLock};

use rustc_hash::FxHashMap;
use wtate_kernels::{Field, PrimeField};

use crate::groebner::{Basis, F4, Order};
use crate::hilbert::Laurent;
use crate::modular::reduce;
use crate::parallel::locked;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Matrix, Module, Result, Ring, limits, tuning};

/// Cloning it is cheap, and clones share what is found.
#[derive(Clone, Debug)]
pub(crate) struct Span<F: Field>(Arc<Data<F>>);

#[derive(Debug)]
struct Data<F: Field> {
    ring: Ring<F>,
    target: Degrees,
    shape: Shape<F>,
    /// How many spans lie inside each other below this one.
    depth: usize,
    /// A Gröbner basis, and the degree up to which it is one.
    basis: Mutex<Option<(Arc<Basis<F>>, i64)>>,
    /// The numerator of the Hilbert series in the heft.
    numerator: OnceLock<Laurent>,
    /// Modulo a prime, the numerator over Q. The series here is at least as large.
    generic: OnceLock<Laurent>,
    /// Over Q, a prime at which F/N is known to be flat.
    flat: OnceLock<PrimeField>,
    /// Set if the columns are known to generate minimally, modulo the smaller span.
    minimal: OnceLock<()>,
    /// Some combinations of the columns that are known to lie in the smaller span.
    syzygies: OnceLock<Module<F>>,
    reductions: Mutex<Vec<Span<PrimeField>>>,
}

#[derive(Debug)]
enum Shape<F: Field> {
    /// Some columns, together with a smaller span if there is one.
    Columns(Module<F>, Option<Span<F>>),
    /// The direct sum of spans of the first shape, with the degrees of each raised by a shift.
    Blocks(Vec<(Span<F>, Degree)>),
}

impl<F: Field> Span<F> {
    fn shaped(ring: &Ring<F>, target: Degrees, shape: Shape<F>) -> Self {
        let depth = match &shape {
            Shape::Columns(_, below) => below.as_ref().map_or(0, |below| below.0.depth + 1),
            Shape::Blocks(blocks) => blocks.iter().map(|(span, _)| span.0.depth + 1).max().unwrap_or(0),
        };
        Span(Arc::new(Data {
            ring: ring.clone(),
            target,
            shape,
            depth,
            basis: Mutex::default(),
            numerator: OnceLock::new(),
            generic: OnceLock::new(),
            flat: OnceLock::new(),
            minimal: OnceLock::new(),
            syzygies: OnceLock::new(),
            reductions: Mutex::default(),
        }))
    }

    /// The span of the relations of a module.
    pub fn of(module: &Module<F>) -> Self {
        let target = module.presentation().target_degrees().clone();
        Span::shaped(module.ring(), target, Shape::Columns(module.clone(), None))
    }

    pub fn of_columns(columns: Matrix<F>) -> Self {
        Span::of(&Module::cokernel(columns))
    }

    pub fn zero(ring: &Ring<F>, target: Degrees) -> Self {
        Span::of_columns(Matrix::zero(ring, target, Degrees::default()))
    }

    /// The sum of this and the relations of a module.
    pub fn plus(&self, module: &Module<F>) -> Self {
        if self.is_zero() {
            return Span::of(module);
        }
        Span::shaped(self.ring(), self.target().clone(), Shape::Columns(module.clone(), Some(self.clone())))
    }

    /// The direct sum of spans, with the degrees of each raised by its shift.
    pub fn direct_sum(ring: &Ring<F>, parts: impl IntoIterator<Item = (Self, Degree)>) -> Result<Self> {
        let (mut target, mut blocks) = (Degrees::default(), Vec::new());
        for (part, shift) in parts {
            target.extend(part.target().each().map(|degree| degree + &shift));
            limits::RANK.check(target.len())?;
            match &part.0.shape {
                Shape::Blocks(inner) => blocks.extend(inner.iter().map(|(span, own)| (span.clone(), own + &shift))),
                Shape::Columns(..) => blocks.push((part, shift)),
            }
        }
        target.check()?;
        Ok(match blocks.as_slice() {
            [(single, shift)] if *shift == Degree::ZERO => single.clone(),
            _ if blocks.iter().all(|(span, _)| span.is_zero()) => Span::zero(ring, target),
            _ => Span::shaped(ring, target, Shape::Blocks(blocks)),
        })
    }

    /// The tensor product of a free module with this.
    pub fn on_each(&self, degrees: &Degrees) -> Result<Self> {
        if self.is_zero() {
            return Ok(Span::zero(self.ring(), degrees.tensor(self.target())?));
        }
        Span::direct_sum(self.ring(), degrees.each().map(|degree| (self.clone(), degree)))
    }

    pub fn ring(&self) -> &Ring<F> {
        &self.0.ring
    }

    /// The free module F.
    pub fn target(&self) -> &Degrees {
        &self.0.target
    }

    /// Whether it is made in so few steps that another may be built on it. Walks through a span are recursive.
    pub fn is_shallow(&self) -> bool {
        self.0.depth < tuning::DEEPEST_SPAN
    }

    /// Whether a test holds of each matrix that it is made from.
    pub fn all_matrices(&self, test: &dyn Fn(&Matrix<F>) -> bool) -> bool {
        match &self.0.shape {
            Shape::Columns(own, below) => test(own.presentation()) && below.iter().all(|span| span.all_matrices(test)),
            Shape::Blocks(blocks) => {
                blocks.chunk_by(|a, b| Arc::ptr_eq(&a.0.0, &b.0.0)).all(|copies| copies[0].0.all_matrices(test))
            }
        }
    }

    /// Whether it is given by these columns alone.
    pub fn is_span_of(&self, columns: &Matrix<F>) -> bool {
        matches!(&self.0.shape, Shape::Columns(own, None) if own.presentation() == columns)
    }

    pub fn is_zero(&self) -> bool {
        self.all_matrices(&Matrix::is_zero)
    }

    /// Whether no generator has more than so many terms.
    pub fn has_at_most(&self, terms: usize) -> bool {
        self.all_matrices(&|matrix| matrix.columns().iter().all(|column| column.len() <= terms))
    }

    /// All its generators, as columns.
    pub fn matrix(&self, context: &Context) -> Result<Matrix<F>> {
        let blocks = match &self.0.shape {
            Shape::Columns(own, None) => return Ok(own.presentation().clone()),
            Shape::Columns(own, Some(below)) => return Ok(own.presentation().clone().beside(&below.matrix(context)?)),
            Shape::Blocks(blocks) => blocks,
        };
        let (mut source, mut columns, mut offset, mut terms) = (Degrees::default(), Vec::new(), 0, 0);
        for (span, shift) in blocks {
            context.check()?;
            let block = span.matrix(context)?;
            terms += block.term_count();
            limits::MATRIX_TERMS.check(terms)?;
            source.extend(block.source_degrees().each().map(|degree| degree + shift));
            columns.extend(block.columns().iter().map(|c| c.map_components(self.ring().field(), |i| Some(i + offset))));
            offset += block.target().len() as u32;
        }
        Ok(Matrix::from_columns(self.ring(), self.target().clone(), source, columns))
    }

    /// The basis so far, if it reaches a degree.
    pub fn known_basis(&self, up_to: i64) -> Option<Arc<Basis<F>>> {
        locked(&self.0.basis).as_ref().filter(|(_, reach)| *reach >= up_to).map(|(basis, _)| basis.clone())
    }

    fn remember(&self, basis: Basis<F>, reach: i64) -> Arc<Basis<F>> {
        locked(&self.0.basis).insert((Arc::new(basis), reach)).0.clone()
    }

    /// A Gröbner basis in the plain order. It need not be the reduced one.
    pub fn basis(&self, context: &Context) -> Result<Arc<Basis<F>>> {
        self.basis_up_to(i64::MAX, context)
    }

    /// Elements that are a Gröbner basis up to a degree.
    pub fn basis_up_to(&self, up_to: i64, context: &Context) -> Result<Arc<Basis<F>>> {
        if let Some(known) = self.known_basis(up_to) {
            return Ok(known);
        }
        let (basis, reach) = match &self.0.shape {
            Shape::Columns(own, below) => {
                let columns = own.presentation();
                let mut run = match below {
                    Some(below) => below.run_on(columns, up_to, context)?,
                    None => F4::new(columns, columns.order()),
                };
                if let Some(numerator) = self.0.numerator.get().or(self.0.generic.get()) {
                    run = run.driven_by(numerator.clone());
                }
                run.advance(up_to, context)?;
                let is_limited = below.as_ref().is_some_and(|below| below.known_basis(i64::MAX).is_none());
                let reach = if is_limited { up_to } else { run.reach() };
                (run.into_basis(), reach)
            }
            Shape::Blocks(blocks) => {
                let lowest = blocks.iter().map(|(_, shift)| shift.heft).min().unwrap_or(0);
                let needed = if up_to == i64::MAX { up_to } else { up_to.saturating_sub(lowest) };
                let bases = blocks.iter().map(|(span, _)| span.basis_up_to(needed, context));
                let bases = bases.collect::<Result<Vec<_>>>()?;
                let parts: Vec<_> =
                    bases.iter().zip(blocks).map(|(basis, block)| (&**basis, block.1.clone())).collect();
                let is_whole = blocks.iter().all(|(span, _)| span.known_basis(i64::MAX).is_some());
                (Basis::direct_sum(self.ring(), &parts, context)?, if is_whole { i64::MAX } else { up_to })
            }
        };
        Ok(self.remember(basis, reach))
    }

    /// The ideal I, if this is I·F.
    fn as_copies(&self) -> Option<&Self> {
        let Shape::Blocks(blocks) = &self.0.shape else { return None };
        let (first, _) = blocks.first().filter(|(first, _)| first.target().is_ring())?;
        blocks.iter().all(|(span, _)| Arc::ptr_eq(&span.0, &first.0)).then_some(first)
    }

    /// The same, also for F = S.
    fn as_ideal(&self) -> Option<&Self> {
        self.as_copies().or(self.target().is_ring().then_some(self))
    }

    /// The vectors of a free module G that every map G → F sends into this: I·G if this is I·F, and otherwise 0.
    fn always_killed(&self, source: &Degrees) -> Result<Self> {
        match self.as_ideal() {
            Some(ideal) => ideal.on_each(source),
            None => Ok(Span::zero(self.ring(), source.clone())),
        }
    }

    /// A run of F4 that adds columns to this, and may go up to a degree.
    pub fn run_on<'a>(&self, columns: &'a Matrix<F>, up_to: i64, context: &Context) -> Result<F4<'a, F>> {
        if self.is_zero() {
            return Ok(F4::new(columns, Order::plain(self.ring(), self.target())));
        }
        let run = F4::extending(Basis::clone(&*self.basis_up_to(up_to, context)?), columns);
        Ok(match self.as_copies().and_then(|ideal| ideal.known_basis(i64::MAX)) {
            Some(ideal) => run.over_ring(ideal.heft_numerator(context)?.clone()),
            None => run,
        })
    }

    /// The normal forms of columns.
    pub fn normal_form(&self, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        if self.is_zero() || columns.is_zero() {
            return Ok(columns.clone());
        }
        self.basis_up_to(top_degree(columns), context)?.normal_form(columns, context)
    }

    /// The span of the generators modulo a prime, if the field is Q and the prime divides no denominator.
    pub fn modulo(&self, field: PrimeField) -> Option<Span<PrimeField>> {
        let known = locked(&self.0.reductions).iter().find(|span| *span.ring().field() == field).cloned();
        let reduced = match known {
            Some(known) => known,
            None => {
                let reduced = Span::shaped(&self.ring().over(field), self.target().clone(), self.shape_modulo(field)?);
                locked(&self.0.reductions).push(reduced.clone());
                reduced
            }
        };
        if let Some(numerator) = self.0.numerator.get() {
            reduced.0.generic.get_or_init(|| numerator.clone());
        }
        Some(reduced)
    }

    fn shape_modulo(&self, field: PrimeField) -> Option<Shape<PrimeField>> {
        Some(match &self.0.shape {
            Shape::Columns(own, below) => {
                let columns = Module::cokernel(reduce(own.presentation(), field)?);
                match below {
                    Some(below) => Shape::Columns(columns, Some(below.modulo(field)?)),
                    None => Shape::Columns(columns, None),
                }
            }
            Shape::Blocks(blocks) => {
                let mut known = FxHashMap::default();
                let mut reduced =
                    |span: &Self| known.entry(Arc::as_ptr(&span.0)).or_insert_with(|| span.modulo(field)).clone();
                Shape::Blocks(
                    blocks.iter().map(|(span, shift)| Some((reduced(span)?, shift.clone()))).collect::<Option<_>>()?,
                )
            }
        })
    }
}

/// The highest degree of a column that is not 0.
fn top_degree<F: Field>(matrix: &Matrix<F>) -> i64 {
    let degrees = matrix.source().iter().zip(matrix.columns());
    degrees.filter(|(_, column)| !column.is_zero()).map(|(&degree, _)| degree).max().unwrap_or(i64::MIN)
}
