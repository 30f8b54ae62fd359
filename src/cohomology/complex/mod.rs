//! Bounded complexes of sums of line bundles, on the ambient space or on a subscheme X.
//!
//! Entries are polynomials of S, so on X = V(f_1..f_c) the differential δ need only square to Σ f_j s_j for some maps s_j.
//! Let K = S[ε_1..ε_c] be the Koszul complex, with ε_j at level −1 and ∂ε_j = f_j. Then D = δ − Σ ε_j s_j makes K ⊗ C a
//! complex over S, and duals, tensor products and powers can all be taken over K. If the f_j are a regular sequence,
//! K ⊗ C has the same homology sheaves as C has on X. The Koszul complex is never written out.

mod hypotheses;
mod local_freeness;
mod model;
mod modeller;
mod powers;
mod resolve;
mod total;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

pub(crate) use model::Model;
pub(crate) use modeller::{Modeller, Need};
pub(crate) use resolve::{Chain, homs_from_resolution, resolution, with_zero_composites};
pub(crate) use total::Total;

use crate::polynomial::{Degree, Degrees, Vector};
use crate::{Context, Field, Matrix, Polynomial, Result, Ring, limits, parallel};

/// A complex of sums of line bundles, whose differential raises the level by one.
#[derive(Clone, Debug)]
pub(crate) struct BundleComplex<F: Field> {
    pub ring: Ring<F>,
    pub summands: Vec<Summand>,
    /// The arrows that leave each summand.
    pub arrows: Vec<Vec<Arrow<F>>>,
    /// The polynomials that the arrows refer to. They are few, even where the arrows are many.
    pub entries: Vec<Arc<Polynomial<F>>>,
}

/// The line bundle O(−degree), at a level of the complex.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Summand {
    pub level: i32,
    pub degree: Degree,
}

/// The term factor · entry · ε · (the generator of the target) of the differential of a generator.
#[derive(Clone, Debug)]
pub(crate) struct Arrow<F: Field> {
    pub target: u32,
    pub entry: u32,
    pub factor: F::Element,
    /// The j of ε_j, if the term has one. It then goes up two levels.
    pub equation: Option<u8>,
}

impl<F: Field> Arrow<F> {
    fn negated_if(mut self, negate: bool, field: &F) -> Self {
        if negate {
            self.factor = field.neg(&self.factor);
        }
        self
    }
}

impl<F: Field> BundleComplex<F> {
    pub fn zero(ring: &Ring<F>) -> Self {
        BundleComplex { ring: ring.clone(), summands: Vec::new(), arrows: Vec::new(), entries: Vec::new() }
    }

    /// A sum of line bundles at level 0.
    pub fn free(ring: &Ring<F>, degrees: &Degrees) -> Self {
        let mut complex = BundleComplex::zero(ring);
        complex.add_term(0, degrees);
        complex
    }

    /// The complex with the given maps, of which the first starts at level `lowest`. There is at least one.
    pub fn of_maps(lowest: i32, maps: &[&Matrix<F>]) -> Self {
        let mut complex = BundleComplex::zero(maps[0].ring());
        let mut source = complex.add_term(lowest, maps[0].source_degrees());
        for (level, map) in (lowest + 1..).zip(maps) {
            let target = complex.add_term(level, map.target_degrees());
            complex.add_map(source, target, map, None);
            source = target;
        }
        complex
    }

    /// Adds summands, and returns the number of the first.
    pub fn add_term(&mut self, level: i32, degrees: &Degrees) -> usize {
        let first = self.summands.len();
        self.summands.extend(degrees.each().map(|degree| Summand { level, degree }));
        self.arrows.resize(self.summands.len(), Vec::new());
        first
    }

    /// Adds a matrix, or ε_j times it, to the differential between the summands that start at two numbers.
    pub fn add_map(&mut self, source: usize, target: usize, map: &Matrix<F>, equation: Option<u8>) {
        for (i, j, polynomial) in map.entries() {
            let (target, entry) = ((target + i) as u32, self.entries.len() as u32);
            self.arrows[source + j].push(Arrow { target, entry, factor: self.ring.field().one(), equation });
            self.entries.push(Arc::new(polynomial));
        }
    }

    /// From the lowest level to the highest. It is empty for the zero complex.
    pub fn levels(&self) -> RangeInclusive<i32> {
        let levels = || self.summands.iter().map(|summand| summand.level);
        levels().min().unwrap_or(1)..=levels().max().unwrap_or(0)
    }

    /// Whether δ squares to 0 over S itself.
    pub fn lifts_to_ambient(&self) -> bool {
        self.arrows.iter().flatten().all(|arrow| arrow.equation.is_none())
    }

    fn arrow_count(&self) -> usize {
        self.arrows.iter().map(Vec::len).sum()
    }

    /// The alternating sum of the ranks.
    pub fn rank(&self) -> i64 {
        self.summands.iter().map(|summand| sign(summand.level)).sum()
    }

    /// The determinant is O(−this).
    pub fn determinant(&self) -> Degree {
        self.summands.iter().map(|summand| &summand.degree * sign(summand.level)).sum()
    }

    /// The tensor product with O(twist).
    pub fn twisted(mut self, twist: &Degree) -> Result<Self> {
        for summand in &mut self.summands {
            summand.degree.add_multiple(-1, twist);
            summand.degree.check()?;
        }
        Ok(self)
    }

    /// The subcomplex from a level on.
    pub fn down_to(self, level: i32) -> Self {
        let (mut numbers, mut kept) =
            (Vec::new(), BundleComplex { entries: self.entries, ..BundleComplex::zero(&self.ring) });
        for (summand, arrows) in self.summands.into_iter().zip(self.arrows) {
            numbers.push(kept.summands.len() as u32);
            if summand.level >= level {
                kept.summands.push(summand);
                kept.arrows.push(arrows);
            }
        }
        kept.arrows.iter_mut().flatten().for_each(|arrow| arrow.target = numbers[arrow.target as usize]);
        kept
    }

    /// Adds another complex as a direct summand, after those that there are.
    pub fn append(&mut self, other: &Self) {
        let (summands, entries) = (self.summands.len() as u32, self.entries.len() as u32);
        let moved =
            |arrow: &Arrow<F>| Arrow { target: arrow.target + summands, entry: arrow.entry + entries, ..arrow.clone() };
        self.arrows.extend(other.arrows.iter().map(|arrows| arrows.iter().map(moved).collect()));
        self.summands.extend_from_slice(&other.summands);
        self.entries.extend_from_slice(&other.entries);
    }

    /// The dual, with the signs that make the pairing a map of complexes.
    ///
    /// A term a ↦ f·b becomes b* ↦ −(−1)^|b| f·a*, and a term a ↦ ε f·b becomes b* ↦ −ε f·a*.
    pub fn dual(&self) -> Self {
        let mut arrows = vec![Vec::new(); self.summands.len()];
        for (source, leaving) in (0..).zip(&self.arrows) {
            for arrow in leaving {
                let negate = arrow.equation.is_some() || self.summands[arrow.target as usize].level % 2 == 0;
                let reversed = Arrow { target: source, ..arrow.clone() };
                arrows[arrow.target as usize].push(reversed.negated_if(negate, self.ring.field()));
            }
        }
        let dual = |summand: &Summand| Summand { level: -summand.level, degree: -&summand.degree };
        BundleComplex { arrows, summands: self.summands.iter().map(dual).collect(), ..self.clone() }
    }

    /// The tensor product, unless it is past the limits: D(a ⊗ b) = Da ⊗ b + (−1)^|a| a ⊗ Db.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Option<Self>> {
        let (width, entries) = (other.summands.len(), self.entries.len() as u32);
        let arrows = self.arrow_count() * width + other.arrow_count() * self.summands.len();
        if !Self::fits(self.summands.len() * width, arrows, context)? {
            return Ok(None);
        }
        let mut product =
            BundleComplex { entries: [&self.entries[..], &other.entries].concat(), ..BundleComplex::zero(&self.ring) };
        // The summand a ⊗ b has the number a · width + b.
        for (a, left) in (0..).zip(&self.summands) {
            context.check()?;
            for (b, right) in (0..).zip(&other.summands) {
                let degree = &left.degree + &right.degree;
                degree.check()?;
                product.summands.push(Summand { level: left.level + right.level, degree });
                let first = |arrow: &Arrow<F>| Arrow { target: arrow.target * width as u32 + b, ..arrow.clone() };
                // Moving ε to the front of a cancels the sign.
                let second = |arrow: &Arrow<F>| {
                    Arrow { target: a * width as u32 + arrow.target, entry: entries + arrow.entry, ..arrow.clone() }
                        .negated_if(arrow.equation.is_none() && left.level % 2 != 0, self.ring.field())
                };
                let (ours, theirs) = (&self.arrows[a as usize], &other.arrows[b as usize]);
                product.arrows.push(ours.iter().map(first).chain(theirs.iter().map(second)).collect());
            }
        }
        Ok(Some(product))
    }

    /// Whether a complex with so many summands and arrows is within the limits. If so, its memory is reserved.
    pub fn fits(summands: usize, arrows: usize, context: &Context) -> Result<bool> {
        if limits::RANK.check(summands).is_err() || limits::ENTRIES.check(arrows).is_err() {
            return Ok(false);
        }
        context.reserve(summands * size_of::<(Summand, Vec<u8>)>() + arrows * size_of::<Arrow<F>>())?;
        Ok(true)
    }

    /// The degrees of the summands at each level.
    pub fn terms(&self) -> BTreeMap<i32, Degrees> {
        let mut terms: BTreeMap<i32, Degrees> = BTreeMap::new();
        for summand in &self.summands {
            terms.entry(summand.level).or_default().push(summand.degree.clone());
        }
        terms
    }

    /// The matrix of δ from a level to the next.
    pub fn map(&self, level: i32, context: &Context) -> Result<Matrix<F>> {
        let field = self.ring.field();
        let at = |level: i32| (0..self.summands.len()).filter(move |&k| self.summands[k].level == level);
        let mut rows = vec![0; self.summands.len()];
        for (k, row) in at(level + 1).zip(0..) {
            rows[k] = row;
        }
        let leaving: Vec<_> = at(level).map(|k| &self.arrows[k]).collect();
        let entry = |arrow: &Arrow<F>| self.entries[arrow.entry as usize].vector();
        let size = leaving.iter().copied().flatten().map(|arrow| entry(arrow).len()).sum();
        let columns = parallel::map(&leaving, size, |arrows| {
            context.check()?;
            let term =
                |arrow: &Arrow<F>| entry(arrow).scaled(field, &arrow.factor).in_component(rows[arrow.target as usize]);
            let terms: Vec<_> = arrows.iter().filter(|arrow| arrow.equation.is_none()).map(term).collect();
            Ok(Vector::sum(field, self.ring.variables(), &terms))
        });
        let columns = columns.into_iter().collect::<Result<_>>()?;
        let degrees = |level: i32| at(level).map(|k| self.summands[k].degree.clone()).collect();
        Ok(Matrix::from_columns(&self.ring, degrees(level + 1), degrees(level), columns))
    }

    /// The complex over another ring with the same variables, if `convert` takes every coefficient.
    pub fn over<G: Field>(
        &self,
        ring: &Ring<G>,
        convert: &dyn Fn(&F::Element) -> Option<G::Element>,
    ) -> Option<BundleComplex<G>> {
        let entry = |entry: &Arc<Polynomial<F>>| {
            Some(Arc::new(Polynomial::new(ring, entry.vector().map_coefficients(ring.field(), convert)?)))
        };
        let arrow = |&Arrow { target, entry, ref factor, equation }: &Arrow<F>| {
            Some(Arrow { target, entry, factor: convert(factor)?, equation })
        };
        Some(BundleComplex {
            ring: ring.clone(),
            summands: self.summands.clone(),
            arrows: self.arrows.iter().map(|arrows| arrows.iter().map(arrow).collect()).collect::<Option<_>>()?,
            entries: self.entries.iter().map(entry).collect::<Option<_>>()?,
        })
    }
}

fn sign(level: i32) -> i64 {
    if level % 2 == 0 { 1 } else { -1 }
}
