//! The finite fields that are chosen at run time. They are one type, so generic code is compiled once for all.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use super::Field;
use super::galois::{self, Extension};
use super::prime::Prime;
use crate::Error;

/// A [`FiniteField`] with a prime number of elements, as [`FiniteField::new`] makes it.
pub type PrimeField = FiniteField;

/// The field ZZ/p for a prime p < 2^63, or GF(p^k) = (ZZ/p)\[a\]/(f) for k · ⌈log₂ p⌉ ≤ 62.
///
/// The element c_0 + c_1 a + c_2 a² + … is the number c_0 + c_1 p + c_2 p² + …, so those of ZZ/p are the residues
/// `0..p`. The arithmetic expects such numbers; matrices reduce any other `u64` modulo the size of the field.
///
/// ```
/// use wtate_kernels::{Field, FiniteField};
///
/// let field = FiniteField::with_order(9, "a")?;
/// let a = field.element(&[0, 1]);
/// assert_eq!(field.coordinates(field.mul(&a, &a)), [1, 1]);
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FiniteField {
    prime: Prime,
    extension: Option<&'static Extension>,
}

impl FiniteField {
    /// The field with `p` elements. Fails unless `p` is a prime below 2^63.
    pub fn new(p: u64) -> Result<Self, Error> {
        Ok(Self { prime: Prime::new(p)?, extension: None })
    }

    /// The field with `q` elements. Unless `q` is prime, `generator` names a root of the Conway polynomial.
    ///
    /// That polynomial is computed for q = p^k up to 2^31, for 2^32, and for any q if k is 4 or a prime.
    pub fn with_order(q: u64, generator: &str) -> Result<Self, Error> {
        match galois::as_prime_power(q) {
            Some((prime, 1)) => Ok(Self { prime, extension: None }),
            Some((prime, k)) => Ok(Self { prime, extension: Some(Extension::conway(prime, k, generator)?) }),
            None if q >> 63 != 0 => Err(Error::ModulusTooLarge(q)),
            None => Err(Error::Field(format!("no field has {q} elements: it is not prime, nor a power of a prime"))),
        }
    }

    /// (ZZ/p)\[generator\]/(f), for an irreducible f of degree 2 or more, given by its coefficients from the constant on.
    pub fn with_polynomial(p: u64, coefficients: &[i64], generator: &str) -> Result<Self, Error> {
        let prime = Prime::new(p)?;
        let residues = coefficients.iter().map(|&c| prime.integer(c)).collect();
        Ok(Self { prime, extension: Some(Extension::given(prime, residues, generator)?) })
    }

    /// The prime.
    #[inline]
    pub fn modulus(&self) -> u64 {
        self.prime.p
    }

    /// The number of elements.
    pub fn order(&self) -> u64 {
        self.extension.map_or(self.prime.p, |extension| extension.residues.order)
    }

    /// The name of the generator, unless the field is prime.
    pub fn generator(&self) -> Option<&'static str> {
        self.extension.map(|extension| extension.generator.as_str())
    }

    /// The coefficients of the monic f, from the constant on, each in `0..p`. A prime field has none.
    pub fn polynomial(&self) -> Vec<u64> {
        let of = |own: &Extension| own.residues.top.iter().map(|&c| self.prime.neg(c)).chain([1]).collect();
        self.extension.map(of).unwrap_or_default()
    }

    /// The element c_0 + c_1 a + c_2 a² + …. In a prime field a counts as 0.
    pub fn element(&self, coordinates: &[i64]) -> u64 {
        let a = self.canonical(self.prime.p);
        coordinates.iter().rev().fold(0, |high, &c| self.add(&self.mul(&high, &a), &self.integer(c)))
    }

    /// The k coordinates of an element in the basis 1, a, a², …, each in (−p/2, p/2].
    pub fn coordinates(&self, element: u64) -> Vec<i64> {
        let (element, degree) = (self.canonical(element), self.extension.map_or(1, |own| own.residues.degree()));
        galois::digits(self.prime, element).take(degree).map(|c| self.prime.centred(c)).collect()
    }

    /// The residue of any word.
    #[inline]
    pub fn reduce(&self, x: u64) -> u64 {
        self.prime.reduce(x)
    }

    /// The residue of `x < p · 2^64`.
    #[inline]
    pub(crate) fn reduce_wide(&self, x: u128) -> u64 {
        self.prime.reduce_wide(x)
    }

    /// The representative of a residue in (−p/2, p/2].
    #[inline]
    pub(crate) fn centred(&self, a: u64) -> i64 {
        self.prime.centred(a)
    }

    pub(crate) fn extension(&self) -> Option<&'static Extension> {
        self.extension
    }

    #[cold]
    fn wrapped(&self, a: u64) -> u64 {
        self.extension.map_or_else(|| self.reduce(a), |extension| extension.canonical(a))
    }
}

impl fmt::Debug for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.extension {
            None => f.debug_tuple("PrimeField").field(&self.prime.p).finish(),
            Some(extension) => f.write_str(&extension.name),
        }
    }
}

impl Field for FiniteField {
    type Element = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        match self.extension {
            None => self.prime.add(*a, *b),
            Some(extension) => extension.add(*a, *b),
        }
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        match self.extension {
            None => self.prime.sub(*a, *b),
            Some(extension) => extension.sub(*a, *b),
        }
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match self.extension {
            None => self.prime.mul(*a, *b),
            Some(extension) => extension.mul(*a, *b),
        }
    }

    #[inline]
    fn neg(&self, a: &u64) -> u64 {
        self.sub(&0, a)
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        match self.extension {
            None => self.prime.inverse(*a),
            Some(extension) => extension.inverse(extension.canonical(*a)),
        }
    }

    #[inline]
    fn integer(&self, n: i64) -> u64 {
        self.prime.integer(n)
    }

    fn big_integer(&self, n: &BigInt) -> u64 {
        self.prime.big_integer(n)
    }

    fn to_rational(&self, a: &u64) -> Option<BigRational> {
        let a = self.canonical(*a);
        (a < self.prime.p).then(|| BigRational::from_integer(self.centred(a).into()))
    }

    fn characteristic(&self) -> BigUint {
        self.prime.p.into()
    }

    fn name(&self) -> String {
        self.extension.map_or_else(|| format!("ZZ/{}", self.prime.p), |extension| extension.name.clone())
    }

    fn pick(&self, random: i64) -> u64 {
        self.extension.map_or_else(|| self.integer(random), |extension| extension.canonical(random as u64))
    }

    #[inline]
    fn canonical(&self, a: u64) -> u64 {
        if a < self.prime.p { a } else { self.wrapped(a) }
    }
}
