//! Which line bundles the total complex K ⊗ C has, and which of them have cohomology at a twist.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};

use super::ranks::{Position, Sizes};
use crate::cohomology::complex::Summand;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Result};

/// A summand of K ⊗ C: a product of some ε_j, as a set of bits, times a summand of C.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Node {
    pub summand: u32,
    pub equations: u32,
}

/// Summands that are the same line bundle at the same level, by their numbers.
type Groups = Vec<(Summand, Vec<u32>)>;

fn grouped(summands: impl Iterator<Item = Summand>) -> Groups {
    let mut groups: BTreeMap<Summand, Vec<u32>> = BTreeMap::new();
    for (summand, number) in summands.zip(0..) {
        groups.entry(summand).or_default().push(number);
    }
    groups.into_iter().collect()
}

pub(super) struct Layout {
    complex: Groups,
    koszul: Groups,
}

/// The product of a group of C and one of K, with the dimension of the cohomology of each of its line bundles.
pub(super) struct Part {
    groups: [usize; 2],
    pub bundle: Degree,
    pub dimension: BigUint,
}

/// The transferred complex at one twist, without its maps.
#[derive(Default)]
pub(super) struct Terms {
    pub parts: BTreeMap<Position, Vec<Part>>,
    pub sizes: Sizes,
}

/// The cohomology of a line bundle: each q where it is not 0, with the dimension.
pub(super) type Dimensions = Vec<(usize, BigUint)>;

impl Layout {
    pub fn new(summands: &[Summand], equations: &Degrees) -> Self {
        // Each equation doubles the list, so that the number of a product of ε_j is its set of bits.
        let mut koszul = vec![Summand { level: 0, degree: Degree::ZERO }];
        for degree in equations.each() {
            let times = |without: &Summand| Summand { level: without.level - 1, degree: &without.degree + &degree };
            koszul.extend(koszul.iter().map(times).collect::<Vec<_>>());
        }
        Layout { complex: grouped(summands.iter().cloned()), koszul: grouped(koszul.into_iter()) }
    }

    /// The number of different line bundles that each twist has to look at.
    pub fn size(&self) -> usize {
        self.complex.len() * self.koszul.len()
    }

    /// T^k = ⊕_q H^q((K ⊗ C)^(k − q) ⊗ O(twist)).
    pub fn terms(
        &self,
        twist: &Degree,
        cohomology: &dyn Fn(&Degree) -> Result<Dimensions>,
        context: &Context,
    ) -> Result<Terms> {
        let mut terms = Terms::default();
        for (own, (summand, members)) in self.complex.iter().enumerate() {
            context.check()?;
            let twisted = twist - &summand.degree;
            for (other, (product, sets)) in self.koszul.iter().enumerate() {
                let bundle = &twisted - &product.degree;
                for (q, dimension) in cohomology(&bundle)? {
                    let position = Position { total: summand.level + product.level + q as i32, q };
                    let copies = members.len() * sets.len();
                    *terms.sizes.0.entry(position).or_default() += BigInt::from(&dimension * copies);
                    let part = Part { groups: [own, other], bundle: bundle.clone(), dimension };
                    terms.parts.entry(position).or_default().push(part);
                }
            }
        }
        Ok(terms)
    }

    pub fn nodes(&self, part: &Part) -> impl Iterator<Item = Node> {
        let (members, sets) = (&self.complex[part.groups[0]].1, &self.koszul[part.groups[1]].1);
        members.iter().flat_map(move |&summand| sets.iter().map(move |&equations| Node { summand, equations }))
    }
}
