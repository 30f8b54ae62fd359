//! Dimensions of vector spaces, which may pass any machine integer.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use crate::{Error, Result};

/// A natural number of any size: an entry of a table. It compares with `u64`.
///
/// ```
/// let count = wtate::Count::from(7);
/// assert_eq!(count, 7);
/// assert_eq!(count.to_u64(), Some(7));
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(BigUint);

impl Count {
    pub(crate) const ZERO: Count = Count(BigUint::ZERO);

    /// A dimension that came from an alternating sum.
    pub(crate) fn from_signed(value: BigInt) -> Result<Self> {
        BigUint::try_from(value).map(Count).map_err(|_| Error::internal("a dimension came out negative"))
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// The value, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// The value.
    pub fn as_big(&self) -> &BigUint {
        &self.0
    }
}

impl From<u64> for Count {
    fn from(value: u64) -> Self {
        Count(value.into())
    }
}

impl From<&Count> for BigInt {
    fn from(count: &Count) -> Self {
        count.0.clone().into()
    }
}

impl PartialEq<u64> for Count {
    fn eq(&self, other: &u64) -> bool {
        self.to_u64() == Some(*other)
    }
}

impl fmt::Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_u64() {
            Some(small) => small.fmt(out),
            None => self.0.fmt(out),
        }
    }
}

impl fmt::Debug for Count {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
