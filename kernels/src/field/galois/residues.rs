//! The ring (ZZ/p)[a]/(f) for a monic f, without tables. An element is the number whose digits in base p are its
//! coordinates.

use crate::field::prime::{self, Prime};

/// The coordinates of an element must fit in this many bits, which also bounds the degree.
pub(crate) const MOST_BITS: usize = 62;
/// Up to this degree, a product uses a short array.
const LOW_DEGREE: usize = 4;

/// The digits of a number in base p, from the lowest on, without end.
#[inline]
pub(crate) fn digits(prime: Prime, mut number: u64) -> impl Iterator<Item = u64> {
    std::iter::repeat_with(move || {
        let digit;
        (number, digit) = prime.divide(number);
        digit
    })
}

#[derive(Clone)]
pub(crate) struct Residues {
    pub prime: Prime,
    /// The coordinates of a^k, which are the lower coefficients of −f.
    pub top: Vec<u64>,
    /// p^k.
    pub order: u64,
    /// The element a^k.
    top_element: u64,
}

impl Residues {
    /// `top` has at least two entries, and at most [`MOST_BITS`] bits.
    pub fn new(prime: Prime, top: Vec<u64>) -> Self {
        let top_element = top.iter().rev().fold(0, |high, digit| high * prime.p + digit);
        Self { prime, order: prime.p.pow(top.len() as u32), top, top_element }
    }

    pub fn degree(&self) -> usize {
        self.top.len()
    }

    /// The element a.
    pub fn root(&self) -> u64 {
        self.prime.p
    }

    /// x + factor · y, for a factor in ZZ/p.
    pub fn add_multiple(&self, x: u64, factor: u64, y: u64) -> u64 {
        if self.prime.p == 2 {
            return x ^ (factor * y);
        }
        let (mut sum, mut place) = (0, 1);
        for (x, y) in digits(self.prime, x).zip(digits(self.prime, y)).take(self.degree()) {
            sum += place * self.prime.reduce(x + factor * y);
            place *= self.prime.p;
        }
        sum
    }

    /// a · x, for p = 2.
    #[inline]
    fn times_root_in_binary(&self, x: u64) -> u64 {
        let carry = x >> (self.degree() - 1);
        (x << 1) ^ (carry.wrapping_neg() & (self.order | self.top_element))
    }

    pub fn mul(&self, x: u64, y: u64) -> u64 {
        if self.prime.p == 2 {
            let bits = (0..u64::BITS - y.leading_zeros()).rev();
            bits.fold(0, |high, bit| self.times_root_in_binary(high) ^ (x * (y >> bit & 1)))
        } else if self.degree() <= LOW_DEGREE {
            self.schoolbook::<{ 2 * LOW_DEGREE }>(x, y)
        } else {
            // An odd prime has two bits or more.
            self.schoolbook::<MOST_BITS>(x, y)
        }
    }

    /// The product, for 2k ≤ N.
    fn schoolbook<const N: usize>(&self, x: u64, y: u64) -> u64 {
        let (k, mut right, mut product) = (self.degree(), [0; N], [0; N]);
        right[..k].iter_mut().zip(digits(self.prime, y)).for_each(|(place, digit)| *place = digit);
        for (i, digit) in digits(self.prime, x).take(k).enumerate() {
            product[i..].iter_mut().zip(&right[..k]).for_each(|(sum, other)| *sum += digit * other);
        }
        self.reduce(&mut product[..2 * k - 1]);
        product[..k].iter().rev().fold(0, |high, digit| high * self.prime.p + digit)
    }

    /// Reduces a polynomial of degree below 2k − 1, whose coefficients are at most 2^64 − k·p², to its first k entries.
    #[inline]
    fn reduce(&self, polynomial: &mut [u64]) {
        let k = self.degree();
        // a^j = a^(j − k) · top, from the highest j down.
        for j in (k..polynomial.len()).rev() {
            let lead = self.prime.reduce(polynomial[j]);
            polynomial[j - k..].iter_mut().zip(&self.top).for_each(|(sum, top)| *sum += lead * top);
        }
        polynomial[..k].iter_mut().for_each(|digit| *digit = self.prime.reduce(*digit));
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        prime::power(base, exponent, |x, y| self.mul(x, y))
    }

    /// Rabin's test. If a^q = a, the ring is a product of fields whose degrees divide k, so u is a unit exactly if
    /// u^(q − 1) = 1. None has a smaller degree d if a^(p^d) − a is a unit for each.
    pub fn is_field(&self) -> bool {
        let (k, p, a) = (self.degree() as u32, self.prime.p, self.root());
        let is_unit = |u| self.power(u, self.order - 1) == 1;
        let avoids = |d| is_unit(self.add_multiple(self.power(a, p.pow(d)), p - 1, a));
        self.power(a, self.order) == a && (1..k).filter(|&d| k.is_multiple_of(d)).all(avoids)
    }

    /// Whether x has the order q − 1, whose prime factors are given. The ring is then a field.
    pub fn is_primitive(&self, x: u64, factors: &[u64]) -> bool {
        let units = self.order - 1;
        self.power(x, units) == 1 && factors.iter().all(|factor| self.power(x, units / factor) != 1)
    }
}
