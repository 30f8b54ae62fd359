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
