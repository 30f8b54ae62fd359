//! The twisted flag algorithm, as a sweep down the degrees of a mapping cone.
//!
//! To resolve D, keep the cone of the part F → D of the resolution that is known. Its pieces of one degree
//! form a complex of vector spaces, a *strand*. Take the strands from the highest degree down, and for
//! each homology class in a strand add one generator to F, with a cycle in that class as its differential.
//! The generator makes its own strand exact there and otherwise changes only lower degrees. Its cycle
//! involves only generators of higher degree, so F is minimal.

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use rayon::prelude::*;
use wtate_kernels::{BlockMatrix, Field, Progress, SparseMatrix};

use super::free::Ranks;
use super::linear::{others, spread, standard_kernel};
use super::strands::{Strands, Term, flatten, split};
use super::{Bidegree, Monomial};
use crate::{Context, Error, Result, tuning};

/// The two summands of the cone D ⊕ F(0; −1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Base,
    Flag,
}

type Summand = (Side, Monomial);

/// Vectors in one piece of the cone. As the differential of generators g, they are (ε(g), −∂_F(g)).
#[derive(Clone, Debug)]
pub(crate) struct Cycles<F: Field> {
    pub base: Vec<Term<F>>,
    pub flag: Vec<Term<F>>,
}

/// What to look for in one strand.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    pub degree: i64,
    /// The homological degrees in which to find homology.
    pub levels: RangeInclusive<i64>,
    /// If the strand is known to be exact outside `levels`: a range that holds all its nonzero pieces.
    pub support: Option<RangeInclusive<i64>>,
    /// Whether to find cycles, or only to count the classes.
    pub cycles: bool,
    /// What to report, along with the size of each matrix.
    pub progress: Progress,
}

/// The homology of the cone in one bidegree.
#[derive(Debug)]
pub(crate) struct Classes<F: Field> {
    pub at: Bidegree,
    pub count: usize,
    cycles: Option<Cycles<F>>,
}

/// ∂ on a complement of the boundaries in one piece, so that its kernel is the homology.
struct Complement<F: Field> {
    at: Bidegree,
    summands: Vec<(Summand, Range<usize>)>,
    /// The coordinates that span the complement, one for each row of `matrix`.
    coordinates: Vec<u32>,
    matrix: SparseMatrix<F>,
}

impl<F: Field> Complement<F> {
    fn classes(self, context: &Context) -> Result<Classes<F>> {
        let kernel = standard_kernel(&self.matrix, context)?;
        let vectors = spread(&kernel, &self.coordinates, self.summands.last().map_or(0, |last| last.1.end));
        let mut cycles = Cycles { base: Vec::new(), flag: Vec::new() };
        for ((side, summand), part) in split(&vectors, &self.summands) {
            let terms = if *side == Side::Base { &mut cycles.base } else { &mut cycles.flag };
            terms.push(Term::new(summand.clone(), part));
        }
        Ok(Classes { at: self.at, count: kernel.rows(), cycles: Some(cycles) })
    }
}

/// The cone of a free flag F → D under construction. Bidegrees are the cone's, so F's are shifted by (0; 1).
pub(crate) struct Cone<'a, F: Field, D> {
    base: &'a D,
    ranks: Ranks,
    boundaries: BTreeMap<Bidegree, Cycles<F>>,
}

impl<'a, F: Field, D: Strands<F>> Cone<'a, F, D> {
    /// The cone of 0 → D.
    pub fn new(base: &'a D) -> Self {
        Cone { base, ranks: Ranks::default(), boundaries: BTreeMap::new() }
    }

    fn summands(&self, at: Bidegree, context: &Context) -> Result<Vec<(Summand, usize)>> {
        let on = |side: Side| move |(monomial, dimension)| ((side, monomial), dimension);
        let flag = self.ranks.summands(self.base.algebra(), at, context)?.into_iter().map(on(Side::Flag));
        Ok(self.base.summands(at, context)?.into_iter().map(on(Side::Base)).chain(flag).collect())
    }

    fn dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        Ok(self.summands(at, context)?.iter().map(|summand| summand.1).sum())
    }

    /// ∂ on the piece `at`.
    fn differential(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Summand, F>> {
        let (algebra, source) = (self.base.algebra(), self.summands(at, context)?);
        let target = if source.is_empty() { Vec::new() } else { self.summands(at.below(), context)? };
        let mut matrix = BlockMatrix::new(algebra.field().clone(), source.iter().cloned(), target)?;
        for (summand, _) in &source {
            context.check()?;
            let mut insert =
                |side: Side, term: Term<F>| matrix.insert(summand, &(side, term.summand), term.sign, term.matrix);
            let (side, monomial) = summand;
            let in_base = if *side == Side::Base {
                self.base.boundary(at, monomial, context)?
            } else {
                let generator = at - algebra.bidegree(monomial);
                let cycles = self.boundaries.get(&generator).ok_or_else(|| Error::internal("a cycle is missing"))?;
                cycles
                    .flag
                    .iter()
                    .filter_map(|term| term.times(monomial))
                    .try_for_each(|term| insert(Side::Flag, term))?;
                self.base.times(generator.below(), &cycles.base, monomial, context)?
            };
            in_base.into_iter().try_for_each(|term| insert(Side::Base, term))?;
        }
        Ok(matrix)
    }

    /// ∂ on the coordinates of the piece `at` that are not among the ascending `pivots` of the boundaries.
    fn complement(&self, at: Bidegree, pivots: &[u32], search: &Search, context: &Context) -> Result<Complement<F>> {
        let blocks = self.differential(at, context)?;
        let coordinates = others(blocks.rows(), pivots);
        context.report(search.progress.size(coordinates.len(), blocks.columns()));
        let mut matrix = flatten(&blocks, context)?;
        if coordinates.len() < matrix.rows() {
            matrix = matrix.select_rows(&coordinates);
        }
        Ok(Complement { at, summands: blocks.source().to_vec(), coordinates, matrix })
    }

    /// The dimension of the homology in the lowest level searched, if the Euler characteristic gives it.
    fn last_count(&self, search: &Search, above: &[Classes<F>], context: &Context) -> Result<Option<usize>> {
        let Some(support) = search.support.clone() else { return Ok(None) };
        let signed = |level: i64, count: usize| count as i64 * (1 - 2 * ((level - search.levels.start()) & 1));
        let mut count = -above.iter().map(|classes| signed(classes.at.homological, classes.count)).sum::<i64>();
        for level in support {
            count += signed(level, self.dimension(Bidegree::new(search.degree, level), context)?);
        }
        usize::try_from(count).map(Some).map_err(|_| Error::internal("a strand has homology beyond its bound"))
    }

    /// The nonzero homology of one strand, from the highest level down.
    ///
    /// The boundaries project isomorphically to the pivot columns of ∂, so the other coordinates of the
    /// next piece span a complement. On it ∂ has the same image as before, and its kernel is the homology.
    pub fn homology(&self, search: &Search, context: &Context) -> Result<Vec<Classes<F>>> {
        let at = |level: i64| Bidegree::new(search.degree, level);
        let (first, last) = (*search.levels.end(), *search.levels.start());
        let (mut counts, mut open, mut pivots) = (Vec::new(), Vec::new(), Vec::new());
        for level in (last + 1..=first + 1).rev() {
            if self.dimension(at(level), context)? == pivots.len() {
                pivots.clear();
                continue;
            }
            let mut complement = self.complement(at(level), &pivots, search, context)?;
            pivots = complement.matrix.pivots(None, context)?.columns;
            let count = complement.coordinates.len() - pivots.len();
            if level <= first && count > 0 {
                counts.push(Classes { at: at(level), count, cycles: None });
                if search.cycles {
                    complement.matrix = complement.matrix.select_columns(&pivots);
                    open.push(complement);
                }
            }
        }
        let known = self.last_count(search, &counts, context)?;
        let vanishes = known == Some(0) || self.dimension(at(last), context)? == pivots.len();
        if !search.cycles {
            let count = match known {
                Some(count) => count,
                None if vanishes => 0,
                None => {
                    let complement = self.complement(at(last), &pivots, search, context)?;
                    complement.coordinates.len() - complement.matrix.rank(context)?
                }
            };
            counts.extend((count > 0).then_some(Classes { at: at(last), count, cycles: None }));
            return Ok(counts);
        }
        if !vanishes {
            open.push(self.complement(at(last), &pivots, search, context)?);
        }
        let large = open.iter().filter(|complement| complement.matrix.nonzeros() >= tuning::PARALLEL_ENTRIES).count();
        let mut found: Vec<Classes<F>> = if large > 1 {
            open.into_par_iter().map(|complement| complement.classes(context)).collect::<Result<_>>()?
        } else {
            open.into_iter().map(|complement| complement.classes(context)).collect::<Result<_>>()?
        };
        found.retain(|classes| classes.count > 0);
        let last_count = found.last().filter(|classes| classes.at == at(last)).map_or(0, |classes| classes.count);
        if known.is_some_and(|count| count != last_count) {
            return Err(Error::internal("the homology of a strand contradicts its Euler characteristic"));
        }
        Ok(found)
    }

    /// The homology of strands that do not depend on one another: their degrees differ by less than any weight.
    pub fn homologies(&self, searches: &[Search], context: &Context) -> Result<Vec<Vec<Classes<F>>>> {
        // The latest cycles are a cheap measure of how large the next strands are.
        let latest =
            self.boundaries.values().take(searches.len()).flat_map(|cycles| cycles.base.iter().chain(&cycles.flag));
        if searches.len() > 1
            && 8 * latest.map(|term| term.matrix.nonzeros()).sum::<usize>() >= tuning::PARALLEL_ENTRIES
        {
            searches.par_iter().map(|search| self.homology(search, context)).collect()
        } else {
            searches.iter().map(|search| self.homology(search, context)).collect()
        }
    }

    /// Adds a generator for each class. Without its cycle, no later strand may reach it.
    pub fn kill(&mut self, classes: Classes<F>) {
        self.ranks.add(classes.at.above(), classes.count);
        self.boundaries.extend(classes.cycles.map(|cycles| (classes.at.above(), cycles)));
    }

    /// Each bidegree of generators with their number and their cycles.
    pub fn generators(&self) -> impl Iterator<Item = (Bidegree, usize, &Cycles<F>)> {
        self.boundaries.iter().map(|(&at, cycles)| (at, self.ranks.get(at), cycles))
    }

    /// Frees the cycles of the generators above one degree, and all about those above another.
    pub fn forget_above(&mut self, cycles: i64, generators: i64) {
        while self.boundaries.last_entry().filter(|last| last.key().degree > cycles).map(|last| last.remove()).is_some()
        {
        }
        self.ranks.forget_above(generators);
    }
}
