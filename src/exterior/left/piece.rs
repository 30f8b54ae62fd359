//! The graded pieces of free left modules, and of the maps between them.
//!
//! The coordinates of a piece ascend in a monomial order, so the lead term of a vector is its last entry.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use wtate_kernels::SparseMatrix;

use super::leads::Leads;
use super::map::{Map, Term, is_odd};
use super::{ByDegree, Skew};
use crate::exterior::others;
use crate::polynomial::{Degree, Degrees};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, limits};

/// A monomial of a free module: e_I times a generator.
pub(super) type Basic = (u64, u32);

/// A free module, by the degrees of its generators.
pub(super) struct Free<'a> {
    monomials: &'a ByDegree,
    members: BTreeMap<Degree, Vec<u32>>,
    /// The place of each generator among those of its degree.
    places: Vec<u32>,
}

/// One degree of a free module.
pub(super) struct Piece<'a> {
    pub basis: Vec<Basic>,
    /// The first coordinate of each e_I.
    firsts: FxHashMap<u64, u32>,
    places: &'a [u32],
}

impl<'a> Free<'a> {
    pub fn new<F: Field>(algebra: &'a Skew<F>, degrees: &Degrees, context: &Context) -> Result<Self> {
        let mut free = Free { monomials: algebra.monomials(context)?, members: BTreeMap::new(), places: Vec::new() };
        degrees.each().for_each(|degree| free.push(degree));
        Ok(free)
    }

    pub fn push(&mut self, degree: Degree) {
        let members = self.members.entry(degree).or_default();
        let generator = self.places.len() as u32;
        self.places.push(members.len() as u32);
        members.push(generator);
    }

    /// The degrees in which it is not 0, by ascending heft.
    pub fn support(&self) -> BTreeSet<Degree> {
        self.members.keys().flat_map(|own| self.monomials.keys().map(move |degree| own + degree)).collect()
    }

    /// The generators of each degree.
    pub fn generators(&self) -> &BTreeMap<Degree, Vec<u32>> {
        &self.members
    }

    pub fn dimension(&self, degree: &Degree) -> usize {
        let count = |own: &Degree| self.monomials.get(&(degree - own)).map_or(0, Vec::len);
        self.members.iter().map(|(own, members)| count(own) * members.len()).sum()
    }

    pub fn piece(&self, degree: &Degree, context: &Context) -> Result<Piece<'_>> {
        let mut blocks = Vec::new();
        for (own, members) in &self.members {
            let monomials = self.monomials.get(&(degree - own)).into_iter().flatten();
            blocks.extend(monomials.map(|&monomial| (monomial, members)));
        }
        blocks.sort_unstable_by_key(|&(monomial, _)| Reverse(monomial));
        let size: usize = blocks.iter().map(|(_, members)| members.len()).sum();
        limits::CLASSES.check(size)?;
        context.reserve(size * size_of::<Basic>())?;
        let mut piece = Piece { basis: Vec::with_capacity(size), firsts: FxHashMap::default(), places: &self.places };
        for (monomial, members) in blocks {
            piece.firsts.insert(monomial, piece.basis.len() as u32);
            piece.basis.extend(members.iter().map(|&generator| (monomial, generator)));
        }
        Ok(piece)
    }
}

impl Piece<'_> {
    /// The coordinates that are lead terms.
    pub fn among(&self, leads: &Leads) -> Vec<u32> {
        (0..self.basis.len() as u32).filter(|&j| leads.contains(self.basis[j as usize])).collect()
    }

    /// The images in this piece of some monomials of the source of a map, on some ascending coordinates or on all.
    pub fn images<F: Field>(
        &self,
        (field, map): (&F, &Map<F>),
        sources: &[Basic],
        coordinates: Option<&[u32]>,
        context: &Context,
    ) -> Result<SparseMatrix<F>> {
        let mut columns: Vec<Option<u32>> =
            (0..self.basis.len() as u32).map(|j| coordinates.is_none().then_some(j)).collect();
        coordinates.into_iter().flatten().zip(0..).for_each(|(&j, column)| columns[j as usize] = Some(column));
        let terms: usize = sources.iter().map(|&(_, generator)| map.columns[generator as usize].len()).sum();
        context.reserve(terms * size_of::<(u32, F::Element)>())?;
        let mut matrix = SparseMatrix::new(field.clone(), coordinates.map_or(self.basis.len(), <[u32]>::len));
        let mut row = Vec::new();
        for (count, &(left, generator)) in sources.iter().enumerate() {
            if count % 256 == 0 {
                context.check()?;
            }
            let blocks = map.columns[generator as usize].chunk_by(|a, b| a.monomial == b.monomial);
            for block in blocks.filter(|block| block[0].monomial & left == 0) {
                let (first, negate) = (self.firsts[&(left | block[0].monomial)], is_odd(left, block[0].monomial));
                for Term { row: target, coefficient, .. } in block {
                    if let Some(column) = columns[(first + self.places[*target as usize]) as usize] {
                        row.push((column, if negate { field.neg(coefficient) } else { coefficient.clone() }));
                    }
                }
            }
            matrix.push_row(row.drain(..));
        }
        Ok(matrix)
    }
}

impl<F: Field> Skew<F> {
    /// The monomials that are a basis of a cokernel, in one degree or in all: those that lead no relation.
    pub fn basis(&self, relations: &Matrix<F>, degree: Option<&Degree>, context: &Context) -> Result<Matrix<F>> {
        let (field, map) = (self.ring.field(), Map::of(relations));
        let (target, source) = (Free::new(self, &map.target, context)?, Free::new(self, &map.source, context)?);
        let mut found = Vec::new();
        for degree in degree.map_or_else(|| target.support(), |degree| [degree.clone()].into()) {
            let piece = target.piece(&degree, context)?;
            let image = piece.images((field, &map), &source.piece(&degree, context)?.basis, None, context)?;
            // An echelon form takes the first entry of a row for its lead.
            let descending: Vec<u32> = (0..piece.basis.len() as u32).rev().collect();
            let echelon = crate::exterior::spread(&image, &descending, descending.len()).echelon(context)?;
            for place in others(descending.len(), echelon.pivots()) {
                found.push((piece.basis[descending[place as usize] as usize], degree.clone()));
            }
        }
        limits::RANK.check(found.len())?;
        // Macaulay2 lists them by generator, and then as a dictionary would.
        found.arrange_by_key(|&((monomial, generator), _)| (generator, Vec::from_iter(super::members(monomial))));
        let mut basis = Map::from_zero(&map.target);
        for ((monomial, row), degree) in found {
            basis.source.push(degree);
            basis.columns.push(vec![Term { monomial, row, coefficient: field.one() }]);
        }
        Ok(basis.to_matrix(&self.ring))
    }
}
