//! Fields of coefficients. A field is a small value that is passed along, and its elements are plain data.

#[cfg(feature = "ark-ff")]
mod ark;
mod finite;
pub(crate) mod galois;
mod prime;
mod rationals;

use std::fmt::Debug;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

#[cfg(feature = "ark-ff")]
pub use ark::ArkField;
pub use finite::{FiniteField, PrimeField};
pub use rationals::Rationals;

use crate::engine::Engine;

/// A field with exact arithmetic: [`FiniteField`], [`Rationals`] or `ArkField`. The trait is sealed.
///
/// ```
/// use wtate_kernels::{Field, PrimeField};
///
/// let field = PrimeField::new(7)?;
/// let third = field.inverse(&field.integer(3)).unwrap();
/// assert_eq!(field.add(&third, &field.integer(-1)), 4);
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
pub trait Field: Engine + Clone + Debug + PartialEq + Send + Sync + 'static {
    /// The elements.
    type Element: Clone + Debug + PartialEq + Send + Sync + 'static;

    /// The element 0.
    fn zero(&self) -> Self::Element;
    /// The element 1.
    fn one(&self) -> Self::Element;
    /// Whether `a` is 0.
    fn is_zero(&self, a: &Self::Element) -> bool;
    /// `a + b`.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a − b`.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a · b`.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `−a`.
    fn neg(&self, a: &Self::Element) -> Self::Element;
    /// `1 / a`, or `None` for 0.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;
    /// The image of an integer.
    fn integer(&self, n: i64) -> Self::Element;
    /// The image of an integer of any size.
    fn big_integer(&self, n: &BigInt) -> Self::Element;
    /// The image of a fraction, or `None` if the characteristic divides its denominator.
    fn rational(&self, q: &BigRational) -> Option<Self::Element> {
        Some(self.mul(&self.big_integer(q.numer()), &self.inverse(&self.big_integer(q.denom()))?))
    }
    /// `a` as a number: in characteristic p its residue in (−p/2, p/2]. `None` outside the prime subfield.
    fn to_rational(&self, a: &Self::Element) -> Option<BigRational>;
    /// The characteristic.
    fn characteristic(&self) -> BigUint;
    /// The name in Macaulay2's notation, such as `ZZ/32003` or `QQ`.
    fn name(&self) -> String;

    /// The element that a random number picks: its image, except in a [`FiniteField`] that is not prime.
    #[doc(hidden)]
    fn pick(&self, random: i64) -> Self::Element {
        self.integer(random)
    }

    /// The standard representative of a value that came from outside.
    #[doc(hidden)]
    #[inline]
    fn canonical(&self, a: Self::Element) -> Self::Element {
        a
    }
}
