//! The part of a Tate resolution ⊕ H^i(F(j)) ⊗ ω_E(−j; i) that lies over a box of twists, on any toric stack.
//!
//! The differential is kept as one block of scalars for each summand and each monomial e_I. A block acts on rows.

mod monads;
mod routes;
mod stored;
mod strands;

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use wtate_kernels::{PrimeField, SparseMatrix};

pub use self::stored::{StoredSummand, StoredTerm};
use super::boxes::Twists;
use super::hyper::Piece;
use crate::exterior::{Algebra, DifferentialModule, Generators, Images, Matrix, Monomial, Term, signed};
use crate::modular::{Prime, Reduce};
use crate::polynomial::{Degree, Provenance, provenance_methods};
use crate::sort::Arrange;
use crate::{Error, Field, Method, Result};

/// The summand H^i(F(j)) ⊗ ω_E(−j; i) of a Tate resolution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TateSummand {
    /// The twist j. With several gradings it is the heft of j.
    pub twist: i64,
    /// The twist j, with a coordinate for each grading.
    pub multitwist: Vec<i64>,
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

/// The summands of a Tate resolution whose twists lie in a box, with all the terms of the differential between them.
///
/// ```
/// use wtate::{Context, Grading, Rationals, Ring, Sheaf};
/// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
/// let tate = Sheaf::from(&ring.quotient(["x_0*x_2 + x_1*x_3"])?).tate_box(&[-2..=1, -1..=1])?;
/// assert_eq!(tate.summand(&[-2, -1], 1).map(|summand| summand.generators.len()), Some(2));
/// assert!(tate.module()?.is_minimal(&Context::default())?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TateBox<F: Field> {
    pub(crate) provenance: Provenance,
    algebra: Algebra<F>,
    method: Method,
    twists: Twists,
    /// These two are in the same order.
    summands: Vec<TateSummand>,
    pieces: Vec<Piece<F>>,
    /// The place in them of each twist and index.
    numbers: FxHashMap<(Degree, usize), usize>,
}

/// The term coefficient · e_I in one row of a column of the differential.
pub(crate) struct Entry<'a, F: Field> {
    pub row: usize,
    pub monomial: &'a Monomial,
    pub coefficient: F::Element,
}

impl<F: Field> TateBox<F> {
    provenance_methods!();

    /// Leaves out the pieces outside the box, and the terms that go to them.
    fn new(
        provenance: Provenance,
        algebra: Algebra<F>,
        method: Method,
        twists: Twists,
        mut pieces: Vec<Piece<F>>,
    ) -> Self {
        let grading = algebra.ring().grading().clone();
        pieces.retain(|piece| twists.contains(&grading.multidegree(&piece.twist)));
        pieces.arrange_by_key(|Piece { twist, index, .. }| {
            (twist.heft + *index as i64, -(*index as i64), grading.multidegree(twist))
        });
        let numbers = pieces.iter().map(|piece| (piece.twist.clone(), piece.index)).zip(0..).collect();
        let mut tate =
            TateBox { provenance, algebra, method, twists, summands: Vec::new(), pieces: Vec::new(), numbers };
        let mut first = 0;
        for mut piece in pieces {
            let mut images = std::mem::take(&mut piece.images);
            images.retain(|term| tate.target(&piece, &term.summand).is_some());
            images.arrange_by_key(|term| (tate.target(&piece, &term.summand), term.summand.clone()));
            let (twist, multitwist) = (piece.twist.heft, grading.multidegree(&piece.twist));
            tate.summands.push(TateSummand {
                twist,
                multitwist,
                index: piece.index,
                generators: first..first + piece.rank,
            });
            first += piece.rank;
            tate.pieces.push(Piece { images, ..piece });
        }
        tate
    }

    /// The number of the summand that the terms with e_I go to from a piece, if the box has it.
    fn target(&self, piece: &Piece<F>, monomial: &Monomial) -> Option<usize> {
        let index = (piece.index + 1).checked_sub(monomial.len())?;
        self.numbers.get(&(&piece.twist + self.algebra.degree(monomial), index)).copied()
    }

    /// The blocks of the differential on a summand, each with the number of the summand that it goes to.
    pub(crate) fn blocks(&self, number: usize) -> impl Iterator<Item = (usize, &Term<F>)> {
        let piece = &self.pieces[number];
        piece.images.iter().filter_map(move |term| Some((self.target(piece, &term.summand)?, term)))
    }

    /// The exterior algebra E.
    pub fn algebra(&self) -> &Algebra<F> {
        &self.algebra
    }

    /// The route that gave it: [`Method::Tate`] for the twisted flag, and [`Method::Complex`] for the transfer.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The box, as a range for each grading.
    pub fn twists(&self) -> &[RangeInclusive<i64>] {
        self.twists.ranges()
    }

    /// The twists of the box. The last coordinate runs fastest.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Vec<i64>> {
        self.twists.points()
    }

    /// The nonzero summands by descending flag degree, then by descending i, then by twist.
    pub fn summands(&self) -> &[TateSummand] {
        &self.summands
    }

    /// The summand of one twist and index, if it lies in the box and is not 0.
    pub fn summand(&self, twist: &[i64], index: usize) -> Option<&TateSummand> {
        let twist = self.grading().degree(twist).ok()?;
        Some(&self.summands[*self.numbers.get(&(twist, index))?])
    }

    /// The part over a smaller box, in the same bases.
    pub fn restricted(&self, twists: &[RangeInclusive<i64>]) -> Result<Self> {
        let twists = Twists::of_all_characters(twists, self.grading())?;
        let corners = [RangeInclusive::start, RangeInclusive::end];
        if !corners
            .iter()
            .all(|end| self.twists.contains(&twists.ranges().iter().map(|range| *end(range)).collect::<Vec<_>>()))
        {
            return Err(Error::input("a Tate resolution can be restricted only to a part of its box"));
        }
        Ok(TateBox::new(self.provenance.clone(), self.algebra.clone(), self.method, twists, self.pieces.clone()))
    }

    /// Whether the box holds every twist that lies between two of its own. It does if no grading has degrees of both
    /// signs, as on a product. Then its summands are a subquotient of the resolution, and ∂² = 0 on them.
    pub fn is_subquotient(&self) -> bool {
        let all: Vec<usize> = (0..self.weights().len()).collect();
        strands::reach(self.grading(), &all).iter().all(|range| *range.start() == 0 || *range.end() == 0)
    }

    /// The differential, with the generators in the order of the summands.
    pub fn differential(&self) -> Result<Matrix<F>> {
        let bidegree = |summand: &TateSummand| self.algebra.omega(-summand.twist, summand.index as i64);
        let ranks = self.summands.iter().map(|summand| (bidegree(summand), summand.generators.len()));
        let degrees =
            self.pieces.iter().flat_map(|piece| std::iter::repeat_n(&piece.twist + self.algebra.top(), piece.rank));
        let generators = Arc::new(Generators::with_ranks(ranks)?.graded(&self.algebra, Some(degrees.collect())));
        let place = |summand: &TateSummand| generators.places[summand.generators.start];
        // Twists of one heft share a bidegree, and so their blocks are joined.
        let mut joined = std::collections::BTreeMap::new();
        let mut images = Images::new();
        for (number, from) in self.summands.iter().enumerate() {
            for (to, term) in self.blocks(number).map(|(to, term)| (&self.summands[to], term)) {
                let (rows, columns) = (generators.ranks.get(bidegree(from)), generators.ranks.get(bidegree(to)));
                if (rows, columns) == (term.matrix.rows(), term.matrix.columns()) {
                    images.entry(bidegree(from)).or_default().push(term.clone());
                    continue;
                }
                let (.., triplets) =
                    joined.entry((bidegree(from), &term.summand)).or_insert((rows, columns, Vec::new()));
                for (i, (j, x)) in (0..term.matrix.rows()).flat_map(|i| term.matrix.entries(i).map(move |x| (i, x))) {
                    triplets.push((
                        place(from) + i,
                        place(to) + j as usize,
                        signed(self.algebra.field(), term.sign, x),
                    ));
                }
            }
        }
        for ((at, monomial), (rows, columns, triplets)) in joined {
            let block = SparseMatrix::from_triplets(self.algebra.field().clone(), rows, columns, triplets)?;
            images.entry(at).or_default().push(Term::new(monomial.clone(), block));
        }
        Ok(Matrix::from_images(
            &self.algebra,
            generators.clone(),
            generators,
            crate::exterior::Bidegree::DIFFERENTIAL,
            images,
        ))
    }

    /// The minimal free differential module on these summands. Fails unless they are [a subquotient](Self::is_subquotient).
    pub fn module(&self) -> Result<DifferentialModule<F>> {
        if !self.is_subquotient() {
            return Err(Error::input(
                "this box lacks twists that lie between two of its own, so it is no differential module",
            )
            .with_help("take its differential as a matrix, or one of its whole strands"));
        }
        Ok(DifferentialModule::trusted_free(self.differential()?))
    }

    /// Shows each column of the differential to `visit`: its number, and its terms from the top down.
    pub(crate) fn for_each_column(&self, visit: &mut dyn FnMut(usize, &[Entry<F>])) {
        let mut column = Vec::new();
        for (number, summand) in self.summands.iter().enumerate() {
            let blocks: Vec<_> = self.blocks(number).collect();
            for (place, generator) in summand.generators.clone().enumerate() {
                let mut order: Vec<(usize, usize, &F::Element)> = Vec::new();
                for (k, (to, term)) in blocks.iter().enumerate() {
                    let first = self.summands[*to].generators.start;
                    order.extend(term.matrix.entries(place).map(|(j, x)| (first + j as usize, k, x)));
                }
                order.sort_unstable_by_key(|&(row, k, _)| (row, k));
                column.clear();
                column.extend(order.into_iter().map(|(row, k, x)| {
                    let term = blocks[k].1;
                    Entry { row, monomial: &term.summand, coefficient: signed(self.algebra.field(), term.sign, x) }
                }));
                visit(generator, &column);
            }
        }
    }

    /// The pairs of summands, by their numbers, between which the differential is not 0.
    pub(crate) fn arrows(&self) -> Vec<(usize, usize)> {
        let from = |number| self.blocks(number).map(move |(to, _)| (number, to));
        let mut arrows: Vec<_> = (0..self.summands.len()).flat_map(from).collect();
        arrows.dedup();
        arrows
    }
}

impl<F: Field> Reduce for &TateBox<F> {
    type Field = F;
    type Reduced = TateBox<PrimeField>;

    fn reduce(&self, prime: Prime) -> Result<Option<TateBox<PrimeField>>> {
        let mut pieces = Vec::new();
        for Piece { twist, index, rank, images: terms } in &self.pieces {
            let mut images = Vec::new();
            for Term { summand, sign, matrix } in terms {
                let Some(matrix) = (&**matrix).reduce(prime)? else { return Ok(None) };
                images.push(Term { summand: summand.clone(), sign: *sign, matrix: Arc::new(matrix) });
            }
            pieces.push(Piece { twist: twist.clone(), index: *index, rank: *rank, images });
        }
        let algebra = Algebra::new(&self.algebra.ring().over(prime.field));
        Ok(Some(TateBox::new(self.provenance.clone(), algebra, self.method, self.twists.clone(), pieces)))
    }
}
