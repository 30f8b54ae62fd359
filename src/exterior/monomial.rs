//! Squarefree monomials e_I, with their factors in ascending order.

use std::fmt;

use smallvec::SmallVec;
use wtate_kernels::block::Sign;

use crate::polynomial::subsets::subsets;
use crate::{Result, limits};

/// The product e_I of a set I of exterior variables, in ascending order. The default is 1.
///
/// ```
/// use wtate::exterior::Algebra;
/// use wtate::{Rationals, Ring};
/// let product = Algebra::new(&Ring::new(Rationals, [1, 1, 2])?).product([2, 0])?;
/// let (monomial, _) = product.terms().next().unwrap();
/// assert!(monomial.variables().eq([0, 2]));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(SmallVec<[u16; 8]>);

impl Monomial {
    /// The variable e_k. The limit on the number of variables keeps k within a `u16`.
    pub(crate) fn variable(k: usize) -> Self {
        Monomial(SmallVec::from_slice(&[k as u16]))
    }

    /// The product of some distinct variables.
    pub(crate) fn of(variables: impl IntoIterator<Item = usize>) -> Self {
        let mut variables: SmallVec<[u16; 8]> = variables.into_iter().map(|k| k as u16).collect();
        variables.sort_unstable();
        Monomial(variables)
    }

    /// The monomials with so many factors among some distinct variables.
    pub(crate) fn all_in(variables: &[usize], factors: usize) -> Result<Vec<Self>> {
        let places = subsets(variables.len(), factors, limits::EXTERIOR_MONOMIALS)?;
        Ok(places.iter().map(|places| Monomial::of(places.iter().map(|&place| variables[place]))).collect())
    }

    /// The monomial m and the sign with m · `factor` = ±`self`, if there is one.
    pub(crate) fn over(&self, factor: &Self) -> Option<(Sign, Self)> {
        let rest = Monomial(self.0.iter().copied().filter(|k| !factor.0.contains(k)).collect());
        let (sign, product) = rest.times(factor)?;
        (product == *self).then_some((sign, rest))
    }

    /// The set I, in ascending order.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator {
        self.0.iter().map(|&k| usize::from(k))
    }

    /// The number |I| of factors.
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The product `self · other`, unless it is 0.
    pub(crate) fn times(&self, other: &Self) -> Option<(Sign, Self)> {
        let (mut product, mut swaps, mut rest) = (SmallVec::new(), 0, &self.0[..]);
        for &k in &other.0 {
            let (before, after) = rest.split_at(rest.partition_point(|&j| j < k));
            if after.first() == Some(&k) {
                return None;
            }
            product.extend_from_slice(before);
            product.push(k);
            swaps += after.len();
            rest = after;
        }
        product.extend_from_slice(rest);
        Some((if swaps % 2 == 0 { Sign::Plus } else { Sign::Minus }, Monomial(product)))
    }
}

/// Macaulay2 source, such as `e_0*e_2`.
impl fmt::Display for Monomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return out.write_str("1");
        }
        self.0.iter().enumerate().try_for_each(|(place, k)| write!(out, "{}e_{k}", if place > 0 { "*" } else { "" }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_carry_the_sign_of_their_shuffle() {
        let e = |variables: &[u16]| Monomial(variables.into());
        assert_eq!(e(&[0, 2]).times(&e(&[1])), Some((Sign::Minus, e(&[0, 1, 2]))));
        assert_eq!(e(&[1, 2]).times(&e(&[0])), Some((Sign::Plus, e(&[0, 1, 2]))));
        assert_eq!(e(&[1, 3]).times(&e(&[0, 2])), Some((Sign::Minus, e(&[0, 1, 2, 3]))));
        assert_eq!(e(&[1, 3]).times(&e(&[0, 3])), None);
    }
}
