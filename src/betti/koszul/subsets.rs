//! The basis of Λ V: the sets of variables, counted and listed by size and degree.

use super::counts::Counts;
use super::packing::Key;

/// A set of variables, with a bit for each.
pub(super) type Subset = u64;

/// The subsets of so many variables are listed once and for all.
const LISTED_VARIABLES: usize = 10;

pub(super) struct Subsets {
    pub variables: Vec<Key>,
    /// For each k, the subsets of the first k variables.
    layers: Vec<Counts>,
    /// The size, the degree and the members of each subset of the first few variables, in ascending order.
    listed: Vec<(usize, Key, Subset)>,
}

impl Subsets {
    /// For at most 64 variables. There is none if the subsets have more than `most` pairs of a size and a degree.
    pub fn new(variables: Vec<Key>, most: usize) -> Option<Self> {
        let (mut layers, mut listed) = (vec![Counts::single(0)], vec![(0, 0, 0)]);
        for (k, &degree) in variables.iter().enumerate() {
            let mut layer = layers[k].clone();
            layer.adjoin(degree);
            if layer.len() > most {
                return None;
            }
            layers.push(layer);
            if k < LISTED_VARIABLES {
                listed
                    .extend(listed.clone().into_iter().map(|(size, sum, set)| (size + 1, sum + degree, set | 1 << k)));
            }
        }
        listed.sort_unstable();
        Some(Subsets { variables, layers, listed })
    }

    /// The counts for all variables.
    pub fn counts(&self) -> &Counts {
        &self.layers[self.variables.len()]
    }

    /// The pairs of a size and a degree that some subset has.
    pub fn degrees(&self) -> impl Iterator<Item = (usize, Key)> {
        self.counts().0.iter().enumerate().flat_map(|(size, level)| level.iter().map(move |term| (size, term.0)))
    }

    /// The subsets of some of the variables.
    pub fn of_variables(&self, numbers: &[usize]) -> Self {
        Subsets::new(numbers.iter().map(|&k| self.variables[k]).collect(), usize::MAX).expect("there is no limit")
    }

    /// Visits the subsets of this size and degree.
    pub fn for_each(&self, size: usize, degree: Key, visit: &mut dyn FnMut(Subset)) {
        self.complete(0, self.variables.len(), size, degree, visit);
    }

    /// Visits the unions of `chosen` with the subsets of the first `k` variables that have this size and degree.
    fn complete(&self, chosen: Subset, k: usize, size: usize, degree: Key, visit: &mut dyn FnMut(Subset)) {
        if k <= LISTED_VARIABLES {
            let first = self.listed.partition_point(|entry| (entry.0, entry.1) < (size, degree));
            let matching = self.listed[first..].iter().take_while(|entry| (entry.0, entry.1) == (size, degree));
            matching.for_each(|entry| visit(chosen | entry.2));
        } else if self.layers[k].get(size, degree) > 0 {
            self.complete(chosen, k - 1, size, degree, visit);
            if size > 0 {
                self.complete(chosen | 1 << (k - 1), k - 1, size - 1, degree - self.variables[k - 1], visit);
            }
        }
    }
}

/// The members of a set from the last to the first, each with whether an odd number of members precede it.
pub(super) fn members(mut set: Subset) -> impl Iterator<Item = (usize, bool)> {
    std::iter::from_fn(move || {
        let last = set.checked_ilog2()?;
        set ^= 1 << last;
        Some((last as usize, set.count_ones() % 2 == 1))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_subset_is_counted_and_visited_once() {
        let degrees: Vec<Key> = (0..LISTED_VARIABLES as Key + 3).map(|k| k % 4 - 1).collect();
        let (subsets, mut all) = (Subsets::new(degrees.clone(), usize::MAX).unwrap(), Vec::new());
        for (size, degree) in subsets.degrees() {
            let before = all.len();
            subsets.for_each(size, degree, &mut |set| {
                assert_eq!((set.count_ones() as usize, members(set).map(|(k, _)| degrees[k]).sum()), (size, degree));
                all.push(set);
            });
            assert_eq!((all.len() - before) as i128, subsets.counts().get(size, degree));
        }
        all.sort_unstable();
        assert!(all.into_iter().eq(0..1 << degrees.len()));
    }

    #[test]
    fn too_many_degrees_are_refused() {
        assert!(Subsets::new(vec![1, 2, 4], 8).is_some() && Subsets::new(vec![1, 2, 4], 7).is_none());
    }

    #[test]
    fn members_carry_the_parity_of_their_place() {
        assert_eq!(Vec::from_iter(members(0b10110)), [(4, false), (2, true), (1, false)]);
    }
}
