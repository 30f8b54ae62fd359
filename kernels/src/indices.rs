//! Lists of the numbers of rows or columns.

pub(crate) fn numbers(count: usize) -> Vec<u32> {
    (0..count as u32).collect()
}

/// The numbers below `count` that are not listed, in ascending order.
pub(crate) fn complement(listed: &[u32], count: usize) -> Vec<u32> {
    let mut is_listed = vec![false; count];
    listed.iter().for_each(|&k| is_listed[k as usize] = true);
    (0..count as u32).filter(|&k| !is_listed[k as usize]).collect()
}

/// The inverse of a permutation.
pub(crate) fn places(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&j, place)| places[j as usize] = place);
    places
}
