//! Bounded complexes of graded modules, with homological indices: d_i maps C_i to C_(i−1).

use std::ops::RangeInclusive;

use super::Homomorphism;
use crate::module::{QuotientRing, Subquotient};
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Matrix, Result, limits};

/// A bounded complex of modules over a [`QuotientRing`].
///
/// ```
/// use wtate::{ChainComplex, Context, Rationals, Ring};
/// let (ring, context) = (Ring::new(Rationals, [1, 2])?, Context::default());
/// let point = ring.ideal(["x_0", "x_1"])?.comodule();
/// let koszul = ChainComplex::resolution(&point, 2, &context)?;
/// assert_eq!(koszul.dual(&context)?.homology(-2, &context)?.degrees(), [-3]);
/// assert_eq!(point.tor(1, &point, &context)?.degrees(), [1, 2]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ChainComplex<F: Field> {
    lowest: i64,
    /// There is at least one.
    terms: Vec<Subquotient<F>>,
    /// `maps[k]` goes from `terms[k + 1]` to `terms[k]`.
    maps: Vec<Matrix<F>>,
}

/// A module, as a complex with one term at the index 0.
impl<F: Field> From<Subquotient<F>> for ChainComplex<F> {
    fn from(module: Subquotient<F>) -> Self {
        ChainComplex { lowest: 0, terms: vec![module], maps: Vec::new() }
    }
}

/// The map between two direct sums with the given blocks (row, column, matrix).
fn blocks<F: Field>(
    ring: &QuotientRing<F>,
    [targets, sources]: [&[Subquotient<F>]; 2],
    blocks: Vec<(usize, usize, Matrix<F>)>,
) -> Result<Matrix<F>> {
    let start = |parts: &[Subquotient<F>], k: usize| parts[..k].iter().map(|part| part.degrees().len()).sum::<usize>();
    let degrees = |parts: &[Subquotient<F>]| parts.iter().flat_map(|part| part.cover().each()).collect::<Degrees>();
    let entries = blocks.iter().flat_map(|(row, column, block)| {
        let (top, left) = (start(targets, *row), start(sources, *column));
        block.entries().map(move |(i, j, entry)| (top + i, left + j, entry))
    });
    Matrix::homogeneous(ring.ambient(), degrees(targets), degrees(sources), entries)
}

fn signed<F: Field>(matrix: Matrix<F>, exponent: i64) -> Matrix<F> {
    if exponent % 2 == 0 { matrix } else { matrix.negated() }
}

impl<F: Field> ChainComplex<F> {
    /// The complex with the maps d_(lowest+1), d_(lowest+2), …. As in Macaulay2, their composites are not checked:
    /// [`Self::is_well_defined`] does that.
    pub fn new(lowest: i64, maps: &[Homomorphism<F>]) -> Result<Self> {
        limits::TWIST.check(lowest.unsigned_abs())?;
        let first = maps.first().ok_or_else(|| Error::input("a complex needs a map or a module"))?;
        if let Some(k) = maps.windows(2).position(|pair| !pair[0].source().is_same(pair[1].target())) {
            return Err(Error::input(format!("the source of map {k} is not the target of the next one")));
        }
        let terms = [first.target()].into_iter().chain(maps.iter().map(Homomorphism::source)).cloned().collect();
        Ok(ChainComplex { lowest, terms, maps: maps.iter().map(|map| map.matrix().clone()).collect() })
    }

    /// The complex of free modules with the maps d_1, d_2, …, up to the last whose source is not 0.
    pub(crate) fn of_matrices(ring: &QuotientRing<F>, first: &Degrees, mut maps: Vec<Matrix<F>>) -> Result<Self> {
        while maps.pop_if(|last| last.source().is_empty()).is_some() {}
        let degrees = [first].into_iter().chain(maps.iter().map(Matrix::source_degrees));
        let terms = degrees.map(|degrees| Subquotient::free_on(ring, degrees.clone())).collect::<Result<_>>()?;
        Ok(ChainComplex { lowest: 0, terms, maps })
    }

    /// The complex of free modules with its first term at the index `lowest`, and these maps after it.
    pub(crate) fn of_free(ring: &QuotientRing<F>, lowest: i64, first: &Degrees, maps: Vec<Matrix<F>>) -> Result<Self> {
        limits::TWIST.check(lowest.unsigned_abs())?;
        Ok(ChainComplex { lowest, ..ChainComplex::of_matrices(ring, first, maps)? })
    }

    /// The minimal free resolution of a module over its ring, up to a length.
    pub fn resolution(module: &Subquotient<F>, length: usize, context: &Context) -> Result<Self> {
        let mut maps = module.resolution(length.max(1), context)?;
        let first = maps[0].target_degrees().clone();
        maps.truncate(length);
        ChainComplex::of_matrices(module.ring(), &first, maps)
    }

    /// The ring of its terms.
    pub fn ring(&self) -> &QuotientRing<F> {
        self.terms[0].ring()
    }

    /// The indices outside which every term is 0.
    pub fn indices(&self) -> RangeInclusive<i64> {
        self.lowest..=self.lowest + self.maps.len() as i64
    }

    /// The term C_i.
    pub fn term(&self, i: i64) -> Subquotient<F> {
        let known = usize::try_from(i.saturating_sub(self.lowest)).ok().and_then(|k| self.terms.get(k));
        let nothing = || Matrix::zero(self.ring().ambient(), Degrees::default(), Degrees::default());
        known.cloned().unwrap_or_else(|| Subquotient::assemble(self.ring(), None, nothing()))
    }

    /// The map d_i from C_i to C_(i−1).
    pub fn differential(&self, i: i64) -> Homomorphism<F> {
        let (target, source) = (self.term(i.saturating_sub(1)), self.term(i));
        match usize::try_from(i.saturating_sub(self.lowest + 1)).ok().and_then(|k| self.maps.get(k)) {
            Some(matrix) => Homomorphism::assemble(target, source, matrix.clone()),
            None => source.zero_map(&target),
        }
    }

    /// Whether each composite of two maps is 0.
    pub fn is_well_defined(&self, context: &Context) -> Result<bool> {
        for i in self.indices() {
            if !self.differential(i).after(&self.differential(i + 1), context)?.image(context)?.is_zero(context)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The homology H_i.
    pub fn homology(&self, i: i64, context: &Context) -> Result<Subquotient<F>> {
        self.differential(i).homology(&self.differential(i.saturating_add(1)), context)
    }

    /// The complex C\[n\], with C\[n\]_i = C_(n+i) and the differential (−1)^n d.
    pub fn shift(&self, n: i64) -> Result<Self> {
        let lowest = self.lowest.saturating_sub(n);
        limits::TWIST.check(lowest.unsigned_abs())?;
        Ok(ChainComplex {
            lowest,
            terms: self.terms.clone(),
            maps: self.maps.iter().map(|map| signed(map.clone(), n)).collect(),
        })
    }

    /// These terms and maps, numbered from another index on.
    pub(crate) fn starting_at(&self, lowest: i64) -> Result<Self> {
        limits::TWIST.check(lowest.unsigned_abs())?;
        Ok(ChainComplex { lowest, ..self.clone() })
    }

    /// The complex whose term i is the sum of `parts(i)`, with the blocks of d_i that `differential(i)` gives.
    fn of_sums(
        ring: &QuotientRing<F>,
        indices: RangeInclusive<i64>,
        parts: impl Fn(i64) -> Result<Vec<Subquotient<F>>>,
        differential: impl Fn(i64) -> Result<Vec<(usize, usize, Matrix<F>)>>,
    ) -> Result<Self> {
        let lowest = *indices.start();
        limits::RESOLUTION.check(indices.end() - lowest)?;
        let parts = indices.map(parts).collect::<Result<Vec<_>>>()?;
        let sum = |parts: &Vec<Subquotient<F>>| {
            parts.iter().try_fold(Subquotient::free(ring, [])?, |sum, part| sum.direct_sum(part))
        };
        let map = |(i, pair): (i64, &[Vec<Subquotient<F>>])| blocks(ring, [&pair[0], &pair[1]], differential(i)?);
        let maps = (lowest + 1..).zip(parts.windows(2)).map(map).collect::<Result<_>>()?;
        Ok(ChainComplex { lowest, terms: parts.iter().map(sum).collect::<Result<_>>()?, maps })
    }

    /// The direct sum.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        let indices = self.lowest.min(other.lowest)..=*self.indices().end().max(other.indices().end());
        let diagonal =
            |i| Ok(vec![(0, 0, self.differential(i).matrix().clone()), (1, 1, other.differential(i).matrix().clone())]);
        ChainComplex::of_sums(self.ring(), indices, |i| Ok(vec![self.term(i), other.term(i)]), diagonal)
    }

    /// The tensor product, with d(a ⊗ b) = da ⊗ b + (−1)^i a ⊗ db for a in C_i.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let parts = |n: i64| self.indices().map(|i| self.term(i).tensor(&other.term(n - i), context)).collect();
        let differential = |n: i64| {
            let mut blocks = Vec::new();
            for (k, i) in self.indices().enumerate() {
                let [left, right] = [self.term(i), other.term(n - i)].map(|term| term.identity().matrix().clone());
                blocks.push((k, k, signed(left.tensor(other.differential(n - i).matrix(), context)?, i)));
                if k > 0 {
                    blocks.push((k - 1, k, self.maps[k - 1].tensor(&right, context)?));
                }
            }
            Ok(blocks)
        };
        let indices = self.lowest + other.lowest..=self.indices().end() + other.indices().end();
        ChainComplex::of_sums(self.ring(), indices, parts, differential)
    }

    /// The complex Hom(C, N), with Hom(C_i, N) at the index −i.
    fn hom_into(&self, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        let (lowest, highest) = self.indices().into_inner();
        let maps = (lowest + 1..=highest).rev().map(|i| self.differential(i).hom_into(module, context));
        match maps.collect::<Result<Vec<_>>>()?.as_slice() {
            [] => ChainComplex::from(self.terms[0].hom(module, context)?).shift(lowest),
            maps => ChainComplex::new(-highest, maps),
        }
    }

    /// The dual complex Hom(C, R).
    pub fn dual(&self, context: &Context) -> Result<Self> {
        self.hom_into(&Subquotient::free(self.ring(), [0])?, context)
    }

    /// The complex Hom(C, D), whose term n is the sum of the Hom(C_i, D_(n+i)), with d(f) = f ∘ d − (−1)^n d ∘ f.
    pub fn hom(&self, other: &Self, context: &Context) -> Result<Self> {
        if other.maps.is_empty() {
            let into = self.hom_into(&other.terms[0], context)?;
            return into.starting_at(into.lowest + other.lowest);
        }
        let parts = |n: i64| self.indices().map(|i| self.term(i).hom(&other.term(n + i), context)).collect();
        let differential = |n: i64| {
            let mut blocks = Vec::new();
            for (k, i) in self.indices().enumerate() {
                let after = other.differential(n + i).hom_from(&self.term(i), context)?;
                blocks.push((k, k, signed(after.matrix().clone(), n + 1)));
                if k < self.maps.len() {
                    let before = self.differential(i + 1).hom_into(&other.term(n + i), context)?;
                    blocks.push((k + 1, k, before.matrix().clone()));
                }
            }
            Ok(blocks)
        };
        let indices = other.lowest - self.indices().end()..=other.indices().end() - self.lowest;
        ChainComplex::of_sums(self.ring(), indices, parts, differential)
    }
}

/// A map of complexes, of degree 0.
///
/// ```
/// use wtate::{ChainComplex, ChainMap, Context, Rationals, Ring};
/// let (ring, context) = (Ring::new(Rationals, [1, 1])?, Context::default());
/// let resolve = |f: &str| ChainComplex::resolution(&ring.ideal([f])?.comodule(), 1, &context);
/// let (small, large) = (resolve("x_0")?, resolve("x_0*x_1")?);
/// let map = ChainMap::extend(&small, &large, &small.term(0).identity(), &context)?;
/// assert_eq!(map.cone()?.term(1).degrees(), [0, 1]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ChainMap<F: Field> {
    target: ChainComplex<F>,
    source: ChainComplex<F>,
    /// From the lowest index of the source on.
    maps: Vec<Homomorphism<F>>,
}

impl<F: Field> ChainMap<F> {
    /// The map that is `first` at the index 0, where both complexes start. It exists if the source is free, the target
    /// exact, and `first` respects the first maps.
    pub fn extend(
        target: &ChainComplex<F>,
        source: &ChainComplex<F>,
        first: &Homomorphism<F>,
        context: &Context,
    ) -> Result<Self> {
        if (source.lowest, target.lowest) != (0, 0)
            || !first.source().is_same(&source.term(0))
            || !first.target().is_same(&target.term(0))
        {
            return Err(Error::input("the map must go between the terms at the index 0, where both complexes start"));
        }
        let mut maps = vec![first.clone()];
        for i in 1..=*source.indices().end() {
            let lifted =
                maps[maps.len() - 1].after(&source.differential(i), context)?.lift(&target.differential(i), context)?;
            maps.push(lifted.ok_or_else(|| Error::input(format!("the map does not extend to the index {i}")))?);
        }
        Ok(ChainMap { target: target.clone(), source: source.clone(), maps })
    }

    /// The map with a matrix at each index of the source. They must commute with the differentials.
    pub(crate) fn of_matrices(target: ChainComplex<F>, source: ChainComplex<F>, at: &dyn Fn(i64) -> Matrix<F>) -> Self {
        let maps = source.indices().map(|i| Homomorphism::assemble(target.term(i), source.term(i), at(i))).collect();
        ChainMap { target, source, maps }
    }

    /// The complex that it maps to.
    pub fn target(&self) -> &ChainComplex<F> {
        &self.target
    }

    /// The complex that it maps from.
    pub fn source(&self) -> &ChainComplex<F> {
        &self.source
    }

    /// The map at an index.
    pub fn at(&self, i: i64) -> Homomorphism<F> {
        let known = usize::try_from(i.saturating_sub(self.source.lowest)).ok().and_then(|k| self.maps.get(k));
        known.cloned().unwrap_or_else(|| self.source.term(i).zero_map(&self.target.term(i)))
    }

    /// The map that it induces on H_i.
    pub fn homology(&self, i: i64, context: &Context) -> Result<Homomorphism<F>> {
        let (target, source) = (self.target.homology(i, context)?, self.source.homology(i, context)?);
        self.at(i).between(&target, &source, context)
    }

    /// The mapping cone, whose term i is B_(i−1) ⊕ C_i for a map from B to C.
    pub fn cone(&self) -> Result<ChainComplex<F>> {
        let (source, target) = (&self.source, &self.target);
        let differential = |i: i64| {
            let (before, across, within) = (source.differential(i - 1), self.at(i - 1), target.differential(i));
            Ok(vec![
                (0, 0, before.matrix().negated()),
                (1, 0, across.matrix().clone()),
                (1, 1, within.matrix().clone()),
            ])
        };
        let indices = source.lowest.min(target.lowest)..=(source.indices().end() + 1).max(*target.indices().end());
        ChainComplex::of_sums(source.ring(), indices, |i| Ok(vec![source.term(i - 1), target.term(i)]), differential)
    }
}

impl<F: Field> Subquotient<F> {
    /// The graded module Tor_i(M, N).
    pub fn tor(&self, i: usize, other: &Self, context: &Context) -> Result<Self> {
        self.ring().require(other.ring())?;
        if i == 0 {
            return self.tensor(other, context);
        }
        let resolution = ChainComplex::resolution(self, i.saturating_add(1), context)?;
        let map = |i: i64| resolution.differential(i).tensor(&other.identity(), context);
        map(i as i64)?.homology(&map((i as i64).saturating_add(1))?, context)?.trim(context)
    }
}
