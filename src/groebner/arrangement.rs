//! Rows of scalars as vectors of polynomials. The monomials are sorted once, and not for each row.

use wtate_kernels::Field;

use crate::polynomial::{Key, Vector, monomial};
use crate::tuning::CROWDED_ROW;

/// Numbered monomials, with the place of each in the order in which a [`Vector`] stores its terms.
pub(super) struct Arrangement {
    variables: usize,
    /// The keys in that order, end to end.
    keys: Vec<u32>,
    places: Vec<u32>,
}

impl Arrangement {
    /// For keys of a module in so many variables, end to end.
    pub fn new(keys: &[u32], variables: usize) -> Self {
        let mut sorted: Vec<(&[u32], u32)> = keys.chunks_exact(variables + 1).zip(0..).collect();
        sorted.sort_by(|(a, _), (b, _)| {
            a.component().cmp(&b.component()).then_with(|| monomial::revlex(a.exponents(), b.exponents()))
        });
        let mut places = vec![0; sorted.len()];
        (0..).zip(&sorted).for_each(|(place, &(_, number))| places[number as usize] = place);
        Arrangement { variables, keys: sorted.iter().flat_map(|(key, _)| *key).copied().collect(), places }
    }

    /// The vector with the given coefficients at the numbers of distinct monomials.
    pub fn vector<'a, F: Field>(&self, field: &F, entries: impl Iterator<Item = (u32, &'a F::Element)>) -> Vector<F> {
        let nonzero = entries.filter(|(_, value)| !field.is_zero(value));
        let mut terms: Vec<_> = nonzero.map(|(number, value)| (self.places[number as usize], value)).collect();
        if terms.len() * CROWDED_ROW < self.places.len() {
            terms.sort_unstable_by_key(|term| term.0);
        } else if !terms.is_sorted_by_key(|term| term.0) {
            let mut spread = vec![None; self.places.len()];
            terms.drain(..).for_each(|(place, value)| spread[place as usize] = Some(value));
            terms.extend((0..).zip(spread).filter_map(|(place, value)| Some((place, value?))));
        }
        let width = self.variables + 1;
        let mut keys = Vec::with_capacity(terms.len() * width);
        terms.iter().for_each(|&(place, _)| keys.extend_from_slice(&self.keys[place as usize * width..][..width]));
        Vector::from_flat(field, self.variables, keys, terms.into_iter().map(|(_, value)| value.clone()).collect())
    }
}
