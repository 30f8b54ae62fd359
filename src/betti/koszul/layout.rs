//! The spaces (Λ^p V ⊗ M)_d of a Koszul complex, with their bases e_I ⊗ m. Nothing here depends on the field.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::packing::Key;
use super::subsets::{Subset, Subsets};
use crate::{Context, Result, limits};

pub(super) struct Layout {
    pub subsets: Arc<Subsets>,
    /// The degree of each basis element of M.
    pub elements: Vec<Key>,
    /// The graded pieces of M by ascending degree, each with its elements.
    pieces: Vec<(Key, Vec<u32>)>,
    /// The place of each element within its piece.
    pub places: Vec<u32>,
}

/// The basis of one space: by ascending I, each with the elements of the piece of M that completes its degree.
pub(super) struct Space<'a> {
    pub summands: Vec<(Subset, &'a [u32])>,
    pub dimension: usize,
}

impl Space<'_> {
    /// For each I, the number of its first basis element.
    pub fn offsets(&self) -> FxHashMap<Subset, u32> {
        let (mut offsets, mut next) = (FxHashMap::default(), 0);
        offsets.reserve(self.summands.len());
        for (set, elements) in &self.summands {
            offsets.insert(*set, next);
            next += elements.len() as u32;
        }
        offsets
    }

    pub fn basis(&self) -> impl Iterator<Item = (Subset, u32)> {
        self.summands.iter().flat_map(|&(set, elements)| elements.iter().map(move |&element| (set, element)))
    }
}

impl Layout {
    pub fn new(subsets: Arc<Subsets>, elements: Vec<Key>) -> Self {
        let mut sorted: Vec<u32> = (0..elements.len() as u32).collect();
        sorted.sort_by_key(|&element| elements[element as usize]);
        let (mut pieces, mut places) = (Vec::new(), vec![0; elements.len()]);
        for piece in sorted.chunk_by(|&a, &b| elements[a as usize] == elements[b as usize]) {
            (0..).zip(piece).for_each(|(place, &element)| places[element as usize] = place);
            pieces.push((elements[piece[0] as usize], piece.to_vec()));
        }
        Layout { subsets, elements, pieces, places }
    }

    /// The pieces of M that can occur in (Λ^p V ⊗ M)_degree.
    pub fn pieces_in(&self, p: usize, degree: Key) -> &[(Key, Vec<u32>)] {
        let level = self.subsets.counts().level(p);
        let Some((least, most)) = level.first().zip(level.last()) else { return &[] };
        let start = self.pieces.partition_point(|piece| piece.0 < degree - most.0);
        &self.pieces[start..self.pieces.partition_point(|piece| piece.0 <= degree - least.0)]
    }

    /// The dimension of (Λ^p V ⊗ M)_degree.
    pub fn dimension(&self, p: usize, degree: Key) -> i128 {
        let summand =
            |(key, elements): &(Key, Vec<u32>)| self.subsets.counts().get(p, degree - key) * elements.len() as i128;
        self.pieces_in(p, degree).iter().map(summand).sum()
    }

    /// Σ (−1)^{j−p} dim (Λ^j V ⊗ M)_degree over j ≥ p.
    pub fn tail(&self, p: usize, degree: Key) -> i128 {
        (p..=self.subsets.variables.len()).rev().fold(0, |later, j| self.dimension(j, degree) - later)
    }

    pub fn space(&self, p: usize, degree: Key, context: &Context) -> Result<Space<'_>> {
        let dimension = self.dimension(p, degree);
        limits::KOSZUL_BLOCK.check(dimension)?;
        context.reserve(dimension as usize * size_of::<(Subset, &[u32])>())?;
        let mut summands = Vec::new();
        for (key, elements) in self.pieces_in(p, degree) {
            context.check()?;
            self.subsets.for_each(p, degree - key, &mut |set| summands.push((set, &elements[..])));
        }
        summands.sort_by_key(|summand| summand.0);
        Ok(Space { summands, dimension: dimension as usize })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three variables of degree 1, on a module with the Hilbert function 1, 2.
    fn layout() -> Layout {
        Layout::new(Arc::new(Subsets::new(vec![1; 3], usize::MAX).unwrap()), vec![1, 0, 1])
    }

    #[test]
    fn a_space_lists_each_set_with_the_piece_that_completes_its_degree() {
        let layout = layout();
        let space = layout.space(1, 2, &Context::default()).unwrap();
        assert_eq!(Vec::from_iter(space.basis()), [(1, 0), (1, 2), (2, 0), (2, 2), (4, 0), (4, 2)]);
        assert_eq!((space.dimension, space.offsets()[&4], layout.places[2]), (6, 4, 1));
    }

    #[test]
    fn a_tail_alternates_from_its_column() {
        assert_eq!([1, 2, 3].map(|p| layout().tail(p, 2)), [6 - 3, 3, 0]);
    }
}
