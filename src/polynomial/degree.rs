//! Degrees in Z^r ⊕ (finite), and free modules as lists of them.
//!
//! A [`Grading`](super::Grading) fixes a heft h and a degree u with h(u) = 1. A degree d is kept as the integer h(d) and
//! the offset d − h(d)·u. For r = 1 every offset is 0, and takes no room, so that a degree costs what an integer costs.
//! Sums saturate; whatever makes a matrix checks them against the limits.
//!
//! A coordinate in Z/m carries its m, so that degrees add and compare without their grading.

use std::hash::{Hash, Hasher};
use std::ops::{Add, Deref, Mul, Neg, Sub};

use crate::{Result, limits};

/// One coordinate of an offset: an integer if `order` is 0, and else a residue in 1..order. Zero has the order 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Part {
    pub value: i64,
    order: i64,
}

impl Part {
    pub fn new(value: i64, order: i64) -> Self {
        let value = if order == 0 { value } else { value.rem_euclid(order) };
        Part { value, order: if value == 0 { 0 } else { order } }
    }

    /// Orders are within their limit, so a product of residues fits.
    fn plus_multiple(self, factor: i64, other: Part) -> Self {
        let order = self.order.max(other.order);
        let factor = if order == 0 { factor } else { factor % order };
        Part::new(self.value.saturating_add(factor.saturating_mul(other.value)), order)
    }
}

/// A degree. The order compares hefts first.
#[derive(Clone, Debug, Default, Eq, PartialOrd, Ord)]
pub struct Degree {
    pub heft: i64,
    /// Without the zeros at its end.
    offset: Vec<Part>,
}

/// The derived comparison calls `memcmp`, which takes hundreds of cycles on the dangling address of an empty vector.
impl PartialEq for Degree {
    fn eq(&self, other: &Self) -> bool {
        self.heft == other.heft && self.offset.iter().eq(&other.offset)
    }
}

impl Hash for Degree {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.heft, &self.offset).hash(state);
    }
}

impl Degree {
    pub const ZERO: Degree = Degree::of_heft(0);

    /// The degree heft·u. For r = 1 that is the integer itself.
    pub const fn of_heft(heft: i64) -> Self {
        Degree { heft, offset: Vec::new() }
    }

    pub(super) fn new(heft: i64, mut offset: Vec<Part>) -> Self {
        while offset.last() == Some(&Part::default()) {
            offset.pop();
        }
        Degree { heft, offset }
    }

    pub(super) fn offset(&self) -> &[Part] {
        &self.offset
    }

    /// Adds `factor` times another degree.
    pub fn add_multiple(&mut self, factor: i64, other: &Degree) {
        self.heft = self.heft.saturating_add(factor.saturating_mul(other.heft));
        if other.offset.is_empty() {
            return;
        }
        let mut offset = std::mem::take(&mut self.offset);
        offset.resize(offset.len().max(other.offset.len()), Part::default());
        for (own, added) in offset.iter_mut().zip(&other.offset) {
            *own = own.plus_multiple(factor, *added);
        }
        *self = Degree::new(self.heft, offset);
    }

    fn plus_multiple(mut self, factor: i64, other: &Degree) -> Self {
        self.add_multiple(factor, other);
        self
    }

    /// Refuses a degree that is too large for a twist or a generator.
    pub fn check(&self) -> Result<()> {
        let mut parts = self.offset.iter().map(|part| part.value).chain([self.heft]);
        parts.try_for_each(|part| limits::TWIST.check(part.unsigned_abs()))
    }
}

macro_rules! sum_and_difference {
    ($($left:ty, $right:ty;)*) => {$(
        impl Add<$right> for $left {
            type Output = Degree;

            fn add(self, other: $right) -> Degree {
                self.to_owned().plus_multiple(1, &other)
            }
        }

        impl Sub<$right> for $left {
            type Output = Degree;

            fn sub(self, other: $right) -> Degree {
                self.to_owned().plus_multiple(-1, &other)
            }
        }
    )*};
}

sum_and_difference!(Degree, Degree; Degree, &Degree; &Degree, Degree; &Degree, &Degree;);

impl Mul<i64> for &Degree {
    type Output = Degree;

    fn mul(self, factor: i64) -> Degree {
        Degree::ZERO.plus_multiple(factor, self)
    }
}

impl Neg for &Degree {
    type Output = Degree;

    fn neg(self) -> Degree {
        self * -1
    }
}

impl Neg for Degree {
    type Output = Degree;

    fn neg(self) -> Degree {
        -&self
    }
}

impl std::iter::Sum for Degree {
    fn sum<I: Iterator<Item = Degree>>(degrees: I) -> Degree {
        degrees.fold(Degree::ZERO, |sum, degree| sum.plus_multiple(1, &degree))
    }
}

/// A graded free module: the degree of each generator. As a slice it shows their hefts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Degrees {
    hefts: Vec<i64>,
    /// Up to the last that is not 0.
    offsets: Vec<Vec<Part>>,
}

impl Deref for Degrees {
    type Target = [i64];

    fn deref(&self) -> &[i64] {
        &self.hefts
    }
}

impl Degrees {
    /// The degrees heft·u. This loses the multidegrees of a matrix whose hefts they are, so it is for r = 1.
    pub fn of_hefts(hefts: Vec<i64>) -> Self {
        Degrees { hefts, offsets: Vec::new() }
    }

    /// The module S^rank.
    pub fn zeros(rank: usize) -> Self {
        Degrees::of_hefts(vec![0; rank])
    }

    /// Whether it is S itself.
    pub fn is_ring(&self) -> bool {
        self.hefts == [0] && self.offsets.is_empty()
    }

    pub fn at(&self, k: usize) -> Degree {
        Degree { heft: self.hefts[k], offset: self.offsets.get(k).cloned().unwrap_or_default() }
    }

    /// The degree of each generator in turn.
    pub fn each(&self) -> impl ExactSizeIterator<Item = Degree> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|k| self.at(k))
    }

    pub fn push(&mut self, degree: Degree) {
        if !degree.offset.is_empty() {
            self.offsets.resize(self.hefts.len(), Vec::new());
            self.offsets.push(degree.offset);
        }
        self.hefts.push(degree.heft);
    }

    pub fn select(&self, generators: impl IntoIterator<Item = usize>) -> Self {
        generators.into_iter().map(|k| self.at(k)).collect()
    }

    /// The direct sum.
    pub fn followed_by(&self, other: &Self) -> Self {
        self.each().chain(other.each()).collect()
    }

    pub fn dual(&self) -> Self {
        self.each().map(Degree::neg).collect()
    }

    /// Each degree plus `shift`: the tensor product with S(−shift).
    pub fn shifted(&self, shift: &Degree) -> Self {
        self.each().map(|degree| degree + shift).collect()
    }

    /// The tensor product. The generator e_i ⊗ f_j has the number i · rank + j, as in Macaulay2.
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        limits::RANK.check(self.len().saturating_mul(other.len()))?;
        let product: Degrees = self.each().flat_map(|left| other.each().map(move |right| right + &left)).collect();
        product.check().map(|()| product)
    }

    /// For each list of generators, the degree of their product.
    pub fn products(&self, lists: &[Vec<usize>]) -> Self {
        lists.iter().map(|factors| factors.iter().map(|&k| self.at(k)).sum::<Degree>()).collect()
    }

    /// Refuses a rank or a degree past the limits.
    pub fn check(&self) -> Result<()> {
        limits::RANK.check(self.len())?;
        let mut parts = self.hefts.iter().chain(self.offsets.iter().flatten().map(|part| &part.value));
        parts.try_for_each(|part| limits::TWIST.check(part.unsigned_abs()))
    }
}

impl Extend<Degree> for Degrees {
    fn extend<I: IntoIterator<Item = Degree>>(&mut self, degrees: I) {
        let degrees = degrees.into_iter();
        self.hefts.reserve(degrees.size_hint().0);
        degrees.for_each(|degree| self.push(degree));
    }
}

impl FromIterator<Degree> for Degrees {
    fn from_iter<I: IntoIterator<Item = Degree>>(degrees: I) -> Self {
        let mut all = Degrees::default();
        all.extend(degrees);
        all
    }
}
