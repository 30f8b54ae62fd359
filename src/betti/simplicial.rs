//! Reduced homology of simplicial complexes that are given by their nonfaces. A set of vertices is a `u64`.

use wtate_kernels::{Field, SparseMatrix};

use crate::sort::Arrange;
use crate::tuning::FEW_VERTICES;
use crate::{Context, Result};

/// For each of the first six vertices, the bits of a word whose subsets lack it.
const WITHOUT: [u64; 6] = [
    0x5555_5555_5555_5555,
    0x3333_3333_3333_3333,
    0x0f0f_0f0f_0f0f_0f0f,
    0x00ff_00ff_00ff_00ff,
    0x0000_ffff_0000_ffff,
    0x0000_0000_ffff_ffff,
];

/// Finds homology until its steps run out. A step is about the visit of one face.
pub(crate) struct Simplicial<'a, F: Field> {
    field: &'a F,
    steps: u64,
    context: &'a Context,
}

impl<'a, F: Field> Simplicial<'a, F> {
    pub fn new(field: &'a F, steps: u64, context: &'a Context) -> Self {
        Simplicial { field, steps, context }
    }

    /// Whether any steps are left after these.
    pub fn spend(&mut self, steps: u64) -> Result<bool> {
        let before = self.steps;
        self.steps = before.saturating_sub(steps);
        if before >> 10 != self.steps >> 10 {
            self.context.check()?;
        }
        Ok(self.steps > 0)
    }

    /// The ranks of reduced homology, by the number of vertices in a face. `None` if the steps run out.
    pub fn homology(&mut self, mut vertices: u64, nonfaces: &[u64]) -> Result<Option<Vec<usize>>> {
        let mut sorted = nonfaces.to_vec();
        sorted.sort_unstable();
        let mut minimal: Vec<u64> = Vec::with_capacity(sorted.len());
        for set in sorted {
            if !minimal.iter().any(|smaller| smaller & !set == 0) {
                minimal.push(set);
            }
        }
        // The void complex has no homology, and nor has a cone.
        if minimal.first() == Some(&0) || minimal.iter().fold(0, |all, set| all | set) != vertices {
            return Ok(Some(Vec::new()));
        }
        minimal.retain(|&set| {
            vertices &= if set.is_power_of_two() { !set } else { !0 };
            !set.is_power_of_two()
        });
        // A vertex in few nonfaces has a large star.
        let mut order: Vec<u64> = bits(vertices).collect();
        order.arrange_by_key(|&v| minimal.iter().filter(|&&set| set & v != 0).count());
        if order.len() <= FEW_VERTICES {
            self.spend(1 << order.len().saturating_sub(8))?;
            let cells = critical_cells(&order, &minimal);
            if cells.windows(2).all(|pair| pair.contains(&0)) {
                return Ok(Some(cells));
            }
        }
        self.outside_star(vertices, &minimal, order[0])
    }

    /// The star of a vertex is contractible, so the faces outside it give the homology.
    fn outside_star(&mut self, vertices: u64, minimal: &[u64], apex: u64) -> Result<Option<Vec<usize>>> {
        let mut outside: Vec<Vec<u64>> = vec![Vec::new(); vertices.count_ones() as usize + 1];
        let mut open = vec![(0u64, vertices & !apex)];
        while let Some((face, mut candidates)) = open.pop() {
            if !self.spend(1)? {
                return Ok(None);
            }
            let mut blocked = 0;
            for missing in minimal.iter().map(|set| set & !face) {
                blocked |= if missing.is_power_of_two() { missing } else { 0 };
            }
            if blocked & apex != 0 {
                outside[face.count_ones() as usize].push(face);
            }
            candidates &= !blocked;
            if minimal.iter().any(|set| set & apex != 0 && set & !(face | candidates) == apex) {
                open.extend(bits(candidates).map(|v| (face | v, candidates & (v - 1))));
            }
        }
        outside.iter_mut().for_each(|faces| faces.sort_unstable());
        let mut ranks: Vec<usize> = outside.iter().map(Vec::len).collect();
        for size in (1..outside.len()).filter(|&size| !outside[size].is_empty() && !outside[size - 1].is_empty()) {
            let mut boundary = SparseMatrix::new(self.field.clone(), outside[size - 1].len());
            for &face in &outside[size] {
                let side = |(place, v): (i64, u64)| {
                    Some((
                        outside[size - 1].binary_search(&(face ^ v)).ok()? as u32,
                        self.field.integer(1 - place % 2 * 2),
                    ))
                };
                boundary.push_row((0..).zip(bits(face)).filter_map(side));
            }
            let rank = boundary.rank_at_most(ranks[size - 1], self.context)?;
            ranks[size - 1..=size].iter_mut().for_each(|left| *left -= rank);
        }
        Ok(Some(ranks))
    }
}

/// The one-element subsets of a set, ascending.
fn bits(mut set: u64) -> impl Iterator<Item = u64> {
    std::iter::from_fn(move || {
        let lowest = set & set.wrapping_neg();
        set ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}

/// The faces, by size, that stay when each vertex v in turn pairs off F with F ∪ v wherever both are left.
///
/// Such a matching is acyclic, so the homology is that of a complex on these cells (Forman). If no two have
/// neighbouring sizes, its differential is 0.
fn critical_cells(order: &[u64], nonfaces: &[u64]) -> Vec<usize> {
    let mut words = vec![0u64; 1 << order.len().saturating_sub(6)];
    for set in nonfaces {
        let subset = order.iter().rev().fold(0, |subset, v| subset << 1 | usize::from(set & v != 0));
        words[subset / 64] |= 1 << (subset % 64);
    }
    (0..order.len()).for_each(|v| pairs(&mut words, v, |without, with| (without, with | without)));
    let all = u64::MAX >> (64 - (1 << order.len().min(6)));
    words.iter_mut().for_each(|word| *word = !*word & all);
    (0..order.len()).for_each(|v| pairs(&mut words, v, |without, with| (without & !with, with & !without)));
    let mut cells = vec![0; order.len() + 1];
    for (high, &word) in words.iter().enumerate() {
        bits(word).for_each(|bit| cells[(high.count_ones() + bit.trailing_zeros().count_ones()) as usize] += 1);
    }
    cells
}

/// Changes the bits of each two subsets that differ by the vertex v.
#[inline]
fn pairs(words: &mut [u64], v: usize, change: impl Fn(u64, u64) -> (u64, u64)) {
    if let Some(mask) = WITHOUT.get(v) {
        for word in words {
            let (without, with) = change(*word & mask, *word >> (1 << v) & mask);
            *word = without | with << (1 << v);
        }
    } else {
        for (low, high) in words.chunks_exact_mut(2 << (v - 6)).map(|block| block.split_at_mut(1 << (v - 6))) {
            low.iter_mut().zip(high).for_each(|(without, with)| (*without, *with) = change(*without, *with));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::PrimeField;

    fn homology(p: u64, vertices: u32, nonfaces: &[u64]) -> Vec<(usize, usize)> {
        let (field, context) = (PrimeField::new(p).unwrap(), Context::default());
        let ranks = Simplicial::new(&field, u64::MAX, &context).homology((1 << vertices) - 1, nonfaces).unwrap();
        ranks.unwrap().into_iter().enumerate().filter(|&(_, rank)| rank > 0).collect()
    }

    /// By Kozlov's theorem these are two spheres for n = 3k, and else one, of dimension k − 1 for the nearest 3k.
    #[test]
    fn independence_complexes_of_cycles_are_spheres() {
        for n in 3..=20 {
            let edges: Vec<u64> = (0..n).map(|k| 1 << k | 1 << ((k + 1) % n)).collect();
            assert_eq!(homology(101, n, &edges), [((n as usize + 1) / 3, if n % 3 == 0 { 2 } else { 1 })]);
        }
    }

    #[test]
    fn the_projective_plane_has_homology_in_characteristic_two_only() {
        let missing = [7, 11, 21, 41, 49, 38, 26, 50, 28, 44];
        assert_eq!((homology(2, 6, &missing), homology(3, 6, &missing)), (vec![(2, 1), (3, 1)], vec![]));
    }
}
