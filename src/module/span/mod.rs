//! A submodule N of a free module F, with all that has been found about F/N: each basis, series and table is computed once.
//!
//! Over Q the series is also the proof of flatness: F/N is flat at a prime if it has the same series there.

mod bases;
mod chosen_order;
mod membership;
mod minimal;
mod preimage;
mod series;

use std::sync::{Arc, Mutex, OnceLock};

use wtate_kernels::{Field, PrimeField};

use self::bases::KnownBasis;
use crate::hilbert::Laurent;
use crate::memo::{Memo, Shelf};
use crate::modular::reduce;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Matrix, Result, Ring, limits, tuning};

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
    basis: Mutex<Option<KnownBasis<F>>>,
    /// The numerator of the Hilbert series in the heft.
    numerator: OnceLock<Laurent>,
    /// Modulo a prime, the numerator over Q. The series here is at least as large.
    generic: OnceLock<Laurent>,
    /// Over Q, a prime at which F/N is known to be flat.
    flat: OnceLock<PrimeField>,
    /// Set if the columns are known to generate minimally, modulo the smaller span.
    minimal: OnceLock<()>,
    /// Some combinations of the columns that are known to lie in the smaller span.
    syzygies: OnceLock<Arc<Matrix<F>>>,
    reductions: Shelf<PrimeField, Span<PrimeField>>,
    memo: Memo,
}

#[derive(Debug)]
enum Shape<F: Field> {
    /// Some columns, together with a smaller span if there is one.
    Columns(Arc<Matrix<F>>, Option<Span<F>>),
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
            reductions: Shelf::default(),
            memo: Memo::default(),
        }))
    }

    pub fn of_columns(columns: impl Into<Arc<Matrix<F>>>) -> Self {
        let columns = columns.into();
        Span::shaped(columns.ring(), columns.target_degrees().clone(), Shape::Columns(columns.clone(), None))
    }

    pub fn zero(ring: &Ring<F>, target: Degrees) -> Self {
        Span::of_columns(Matrix::zero(ring, target, Degrees::default()))
    }

    /// The sum of this and some columns.
    pub fn plus(&self, columns: impl Into<Arc<Matrix<F>>>) -> Self {
        if self.is_zero() {
            return Span::of_columns(columns);
        }
        Span::shaped(self.ring(), self.target().clone(), Shape::Columns(columns.into(), Some(self.clone())))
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

    /// What the layers above have found out about F/N.
    pub fn memo(&self) -> &Memo {
        &self.0.memo
    }

    /// The columns that were added last.
    pub fn columns(&self) -> &Matrix<F> {
        self.shared_columns()
    }

    pub fn shared_columns(&self) -> &Arc<Matrix<F>> {
        match &self.0.shape {
            Shape::Columns(own, _) => own,
            Shape::Blocks(_) => unreachable!("a direct sum is never the result of adding columns"),
        }
    }

    /// Whether it is made in so few steps that another may be built on it. Walks through a span are recursive.
    pub fn is_shallow(&self) -> bool {
        self.0.depth < tuning::DEEPEST_SPAN
    }

    /// Whether a test holds of each matrix that it is made from.
    pub fn all_matrices(&self, test: &dyn Fn(&Matrix<F>) -> bool) -> bool {
        match &self.0.shape {
            Shape::Columns(own, below) => test(own) && below.iter().all(|span| span.all_matrices(test)),
            Shape::Blocks(blocks) => {
                blocks.chunk_by(|a, b| Arc::ptr_eq(&a.0.0, &b.0.0)).all(|copies| copies[0].0.all_matrices(test))
            }
        }
    }

    /// Whether it is given by these columns alone.
    pub fn is_span_of(&self, columns: &Matrix<F>) -> bool {
        matches!(&self.0.shape, Shape::Columns(own, None) if **own == *columns)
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
            Shape::Columns(own, None) => return Ok(Matrix::clone(own)),
            Shape::Columns(own, Some(below)) => return Ok(Matrix::clone(own).beside(&below.matrix(context)?)),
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

    /// The ideal I, if this is I·F.
    fn as_copies(&self) -> Option<&Self> {
        let Shape::Blocks(blocks) = &self.0.shape else { return None };
        let (first, _) = blocks.first().filter(|(first, _)| first.target().is_ring())?;
        blocks.iter().all(|(span, _)| Arc::ptr_eq(&span.0, &first.0)).then_some(first)
    }

    /// The ideal I, if this is I·F or I itself.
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

    /// The span of the generators modulo a prime, if the field is Q and the prime divides no denominator.
    pub fn modulo(&self, field: PrimeField) -> Option<Span<PrimeField>> {
        let reduced = match self.0.reductions.answer_to(&field) {
            Some(known) => known,
            None => {
                let reduced = Span::shaped(&self.ring().over(field), self.target().clone(), self.shape_modulo(field)?);
                self.0.reductions.keep(field, reduced.clone(), tuning::KEPT_ANSWERS);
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
                let columns = Arc::new(reduce(&**own, field)?);
                match below {
                    Some(below) => Shape::Columns(columns, Some(below.modulo(field)?)),
                    None => Shape::Columns(columns, None),
                }
            }
            Shape::Blocks(blocks) => {
                let mut reduced = Vec::with_capacity(blocks.len());
                for (span, shift) in blocks {
                    reduced.push((span.modulo(field)?, shift.clone()));
                }
                Shape::Blocks(reduced)
            }
        })
    }
}

/// The highest degree of a column that is not 0.
fn top_degree<F: Field>(matrix: &Matrix<F>) -> i64 {
    let degrees = matrix.source().iter().zip(matrix.columns());
    degrees.filter(|(_, column)| !column.is_zero()).map(|(&degree, _)| degree).max().unwrap_or(i64::MIN)
}
