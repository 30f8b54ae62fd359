//! Polynomials Σ n_{p,d} s^p t^d with positive coefficients, which count things by homological index and degree.

use super::packing::Key;

/// For each p, the pairs (d, n_{p,d}) by ascending d. A count that would overflow stays at the largest value.
#[derive(Clone, Debug, Default)]
pub(super) struct Counts(pub Vec<Vec<(Key, i128)>>);

impl Counts {
    /// t^degree.
    pub fn single(degree: Key) -> Self {
        Counts(vec![vec![(degree, 1)]])
    }

    pub fn level(&self, p: usize) -> &[(Key, i128)] {
        self.0.get(p).map_or(&[], Vec::as_slice)
    }

    pub fn get(&self, p: usize, degree: Key) -> i128 {
        let level = self.level(p);
        level.binary_search_by_key(&degree, |term| term.0).map_or(0, |k| level[k].1)
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    /// Adds s^steps · t^shift · other.
    pub fn add(&mut self, other: &Counts, steps: usize, shift: Key) {
        self.0.resize(self.0.len().max(other.0.len() + steps), Vec::new());
        for (own, other) in self.0[steps..].iter_mut().zip(&other.0).filter(|(_, other)| !other.is_empty()) {
            *own = merged(own, other, shift);
        }
    }

    /// Multiplies by 1 + s · t^degree, the Koszul complex of one variable.
    pub fn adjoin(&mut self, degree: Key) {
        self.0.push(Vec::new());
        for p in (1..self.0.len()).rev() {
            self.0[p] = merged(&self.0[p], &self.0[p - 1], degree);
        }
    }
}

/// first + t^shift · second.
fn merged(first: &[(Key, i128)], second: &[(Key, i128)], shift: Key) -> Vec<(Key, i128)> {
    let (mut sum, mut rest) = (Vec::with_capacity(first.len() + second.len()), first.iter().copied().peekable());
    for &(degree, count) in second {
        let degree = degree + shift;
        sum.extend(std::iter::from_fn(|| rest.next_if(|term| term.0 < degree)));
        sum.push((degree, rest.next_if(|term| term.0 == degree).map_or(count, |term| term.1.saturating_add(count))));
    }
    sum.extend(rest);
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_adjoin_as_a_product() {
        let mut counts = Counts::single(0);
        [1, 1, 2].into_iter().for_each(|degree| counts.adjoin(degree));
        assert_eq!(counts.0, [vec![(0, 1)], vec![(1, 2), (2, 1)], vec![(2, 1), (3, 2)], vec![(4, 1)]]);
        assert_eq!((counts.get(2, 3), counts.get(2, 4), counts.get(9, 0)), (2, 0, 0));
    }

    #[test]
    fn a_sum_is_shifted_and_does_not_overflow() {
        let mut counts = Counts(vec![vec![], vec![(5, i128::MAX)]]);
        counts.add(&Counts(vec![vec![(1, 7), (2, 1)]]), 1, 3);
        assert_eq!(counts.level(1), [(4, 7), (5, i128::MAX)]);
    }
}
