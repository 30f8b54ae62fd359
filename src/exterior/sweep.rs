//! The paper's twisted flag algorithm, as a sweep down the degrees of a mapping cone.
//!
//! To resolve D, keep the cone of the part ε: F → D of the resolution that is known:
//!
//! ```text
//!     cone(ε) = D ⊕ F(0; −1),        ∂(y, z) = (∂y + ε(z), −∂z).
//! ```
//!
//! Its pieces of one degree d form a complex of vector spaces, a *strand*:
//!
//! ```text
//!     … → cone_(d; h+1) → cone_(d; h) → cone_(d; h−1) → …
//! ```
//!
//! | The paper | Here |
//! |---|---|
//! | Step 1: take cycles y_1..y_t that give the homology | [`Cone::homology`], on the highest strand that is not exact |
//! | Step 1: send the basis of a free module to the y_i | [`Cone::kill`] |
//! | Step 2: pass to the cone, and repeat | The loops in `flag.rs` and in `cohomology/tate.rs` |
//!
//! A new generator makes its own strand exact at its cycle, and otherwise changes only lower degrees, since each e_k has
//! a negative degree. Its cycle involves only generators of higher degree, so F is minimal.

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
    /// A basis of the kernel, in the coordinates of the whole piece and cut into its summands.
    fn classes(self, context: &Context) -> Result<Classes<F>> {
        let kernel = standard_kernel(&self.matrix, context)?;
        let dimension = self.summands.last().map_or(0, |(_, range)| range.end);
        let vectors = spread(&kernel, &self.coordinates, dimension);
        let mut cycles = Cycles { base: Vec::new(), flag: Vec::new() };
        for ((side, summand), part) in split(&vectors, &self.summands) {
            let terms = if *side == Side::Base { &mut cycles.base } else { &mut cycles.flag };
            terms.push(Term::new(summand.clone(), part));
        }
        Ok(Classes { at: self.at, count: kernel.rows(), cycles: Some(cycles) })
    }
}

/// The nonzero homology in each of some pieces, with its cycles.
fn with_cycles<F: Field>(pieces: Vec<Complement<F>>, context: &Context) -> Result<Vec<Classes<F>>> {
    let large = pieces.iter().filter(|piece| piece.matrix.nonzeros() >= tuning::PARALLEL_ENTRIES).count();
    let mut found: Vec<Classes<F>> = if large > 1 {
        pieces.into_par_iter().map(|piece| piece.classes(context)).collect::<Result<_>>()?
    } else {
        pieces.into_iter().map(|piece| piece.classes(context)).collect::<Result<_>>()?
    };
    found.retain(|classes| classes.count > 0);
    Ok(found)
}

/// A strand, eliminated from the top down to the map into its lowest level.
struct Descent<F: Field> {
    /// The nonzero homology above the lowest level, without cycles.
    counts: Vec<Classes<F>>,
    /// For each of those, the map whose kernel it is, if cycles are wanted.
    complements: Vec<Complement<F>>,
    /// The pivot columns of the map into the lowest level.
    pivots: Vec<u32>,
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

    /// The piece `at` is the sum of the piece of D and of the spaces (generators in at − deg e_I) ⊗ e_I.
    fn summands(&self, at: Bidegree, context: &Context) -> Result<Vec<(Summand, usize)>> {
        let on = |side: Side| move |(monomial, dimension)| ((side, monomial), dimension);
        let flag = self.ranks.summands(self.base.algebra(), at, context)?.into_iter().map(on(Side::Flag));
        Ok(self.base.summands(at, context)?.into_iter().map(on(Side::Base)).chain(flag).collect())
    }

    fn dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        Ok(self.summands(at, context)?.iter().map(|summand| summand.1).sum())
    }

    /// ∂ on the piece `at`. On D it is that of D. For generators g of F with the cycles ∂g = (y, z),
    ///
    /// ```text
    ///     ∂(g · e_I) = (y · e_I, z · e_I).
    /// ```
    fn differential(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Summand, F>> {
        let (algebra, source) = (self.base.algebra(), self.summands(at, context)?);
        let target = if source.is_empty() { Vec::new() } else { self.summands(at.below(), context)? };
        let mut matrix = BlockMatrix::new(algebra.field().clone(), source.iter().cloned(), target)?;
        for (summand, _) in &source {
            context.check()?;
            let (in_base, in_flag) = match summand {
                (Side::Base, e) => (self.base.boundary(at, e, context)?, Vec::new()),
                (Side::Flag, e) => {
                    let g = at - algebra.bidegree(e);
                    let Cycles { base: y, flag: z } =
                        self.boundaries.get(&g).ok_or_else(|| Error::internal("a cycle is missing"))?;
                    (self.base.times(g.below(), y, e, context)?, z.iter().filter_map(|term| term.times(e)).collect())
                }
            };
            for (side, terms) in [(Side::Flag, in_flag), (Side::Base, in_base)] {
                for term in terms {
                    matrix.insert(summand, &(side, term.summand), term.sign, term.matrix)?;
                }
            }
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

    /// Goes down a strand. With C_h its piece at the level h, and P the pivot columns of ∂: C_(h+1) → C_h,
    ///
    /// ```text
    ///     C_h = ∂C_(h+1) ⊕ span(coordinates outside P),        H_h = ker(∂ on that span).
    /// ```
    ///
    /// On that span ∂ has the same image as on C_h, so the same elimination gives the pivots for the next level.
    fn descend(&self, search: &Search, context: &Context) -> Result<Descent<F>> {
        let (lowest, highest) = (*search.levels.start(), *search.levels.end());
        let (mut counts, mut complements, mut pivots) = (Vec::new(), Vec::new(), Vec::new());
        for level in (lowest + 1..=highest + 1).rev() {
            let at = Bidegree::new(search.degree, level);
            if self.dimension(at, context)? == pivots.len() {
                // The boundaries fill this piece, so ∂ is 0 on it.
                pivots.clear();
                continue;
            }
            let mut complement = self.complement(at, &pivots, search, context)?;
            pivots = complement.matrix.pivots(None, context)?.columns;
            let count = complement.coordinates.len() - pivots.len();
            if level <= highest && count > 0 {
                counts.push(Classes { at, count, cycles: None });
                if search.cycles {
                    // The pivot columns alone have the same kernel.
                    complement.matrix = complement.matrix.select_columns(&pivots);
                    complements.push(complement);
                }
            }
        }
        Ok(Descent { counts, complements, pivots })
    }

    /// The dimension of the homology at the lowest level l, if the strand is known to be exact outside the search:
    ///
    /// ```text
    ///     dim H_l = Σ_h (−1)^(h − l) dim C_h − Σ_(h > l) (−1)^(h − l) dim H_h.
    /// ```
    fn by_euler_characteristic(
        &self,
        search: &Search,
        above: &[Classes<F>],
        context: &Context,
    ) -> Result<Option<usize>> {
        let Some(support) = search.support.clone() else { return Ok(None) };
        let sign = |level: i64| if (level - search.levels.start()) % 2 == 0 { 1 } else { -1 };
        let mut count = 0;
        for level in support {
            count += sign(level) * self.dimension(Bidegree::new(search.degree, level), context)? as i64;
        }
        for classes in above {
            count -= sign(classes.at.homological) * classes.count as i64;
        }
        usize::try_from(count).map(Some).map_err(|_| Error::internal("a strand has homology beyond its bound"))
    }

    /// The nonzero homology of one strand, from the highest level down.
    pub fn homology(&self, search: &Search, context: &Context) -> Result<Vec<Classes<F>>> {
        let Descent { mut counts, mut complements, pivots } = self.descend(search, context)?;
        // The lowest level has the largest matrix, and no level after it needs its pivots.
        let at = Bidegree::new(search.degree, *search.levels.start());
        let expected = self.by_euler_characteristic(search, &counts, context)?;
        let is_exact = expected == Some(0) || self.dimension(at, context)? == pivots.len();
        if !search.cycles {
            let count = match expected {
                Some(count) => count,
                None if is_exact => 0,
                None => {
                    let complement = self.complement(at, &pivots, search, context)?;
                    complement.coordinates.len() - complement.matrix.rank(context)?
                }
            };
            if count > 0 {
                counts.push(Classes { at, count, cycles: None });
            }
            return Ok(counts);
        }
        if !is_exact {
            complements.push(self.complement(at, &pivots, search, context)?);
        }
        let found = with_cycles(complements, context)?;
        let at_lowest = found.iter().find(|classes| classes.at == at).map_or(0, |classes| classes.count);
        if expected.is_some_and(|count| count != at_lowest) {
            return Err(Error::internal("the homology of a strand contradicts its Euler characteristic"));
        }
        Ok(found)
    }

    /// The homology of strands that do not depend on one another: their degrees differ by less than any weight.
    pub fn homologies(&self, searches: &[Search], context: &Context) -> Result<Vec<Vec<Classes<F>>>> {
        // The latest cycles are a cheap measure of how large the next strands are.
        let latest =
            self.boundaries.values().take(searches.len()).flat_map(|cycles| cycles.base.iter().chain(&cycles.flag));
        let entries = tuning::ENTRIES_PER_CYCLE_ENTRY * latest.map(|term| term.matrix.nonzeros()).sum::<usize>();
        if searches.len() > 1 && entries >= tuning::PARALLEL_ENTRIES {
            searches.par_iter().map(|search| self.homology(search, context)).collect()
        } else {
            searches.iter().map(|search| self.homology(search, context)).collect()
        }
    }

    /// Adds a generator g for each class, one level above it, with its cycle as ∂g.
    ///
    /// If the classes were only counted, no later strand may reach their generators.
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
        while self.boundaries.last_key_value().is_some_and(|(at, _)| at.degree > cycles) {
            self.boundaries.pop_last();
        }
        self.ranks.forget_above(generators);
    }
}
