//! Subsets and multisets as ascending lists, in the order of Macaulay2's `subsets`: colexicographic.

use crate::Result;
use crate::limits::{self, Limit};
use crate::polynomial::size::binomial;

/// The subsets of `0..n` with `size` elements, unless they are more than `limit` allows.
pub(crate) fn subsets(n: usize, size: usize, limit: Limit) -> Result<Vec<Vec<usize>>> {
    let count = binomial(n as u64, size as u64);
    limit.check(count)?;
    limits::SUBSETS.check(count.saturating_mul(size as u64))?;
    let next = |subset: &Vec<usize>| {
        let k = (0..size).find(|&k| subset[k] + 1 < subset.get(k + 1).copied().unwrap_or(n))?;
        Some((0..k).chain([subset[k] + 1]).chain(subset[k + 1..].iter().copied()).collect())
    };
    Ok(std::iter::successors((size <= n).then(|| (0..size).collect()), next).collect())
}

/// The multisets of `0..n` with `size` elements, in lexicographic order.
pub(crate) fn multisets(n: usize, size: usize) -> Result<Vec<Vec<usize>>> {
    let mut all = subsets(n.saturating_add(size).saturating_sub(1), size, limits::RANK)?;
    all.iter_mut().for_each(|subset| subset.iter_mut().enumerate().for_each(|(k, element)| *element -= k));
    all.sort_unstable();
    Ok(all)
}

/// The place of a subset among those of its size.
pub(crate) fn position(subset: &[usize]) -> usize {
    subset.iter().zip(1..).map(|(&element, k)| binomial(element as u64, k) as usize).sum()
}

/// The list without its element at `place`.
pub(crate) fn without(subset: &[usize], place: usize) -> Vec<usize> {
    [&subset[..place], &subset[place + 1..]].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subsets_come_in_the_order_of_macaulay2() {
        let pairs = subsets(4, 2, limits::RANK).unwrap();
        assert_eq!(pairs, [[0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3]]);
        assert!(pairs.iter().map(|pair| position(pair)).eq(0..6));
        assert_eq!(multisets(2, 2).unwrap(), [[0, 0], [0, 1], [1, 1]]);
        assert_eq!((multisets(0, 0).unwrap().len(), multisets(0, 2).unwrap().len()), (1, 0));
    }
}
