//! Logarithms in a small field, to the base of a generator g of its units.

use super::factors::prime_factors;
use super::residues::Residues;

/// With n = q − 1 units, the logarithm of 0 is taken to be 2n, and all powers from there on are 0. A product with
/// one factor that may be 0 then needs no test.
pub(crate) struct Tables {
    /// n.
    units: u32,
    logarithms: Vec<u32>,
    /// g^e, for e ≤ 4n.
    powers: Vec<u32>,
    /// Zech's logarithms: that of 1 + g^e, for e < 2n.
    successors: Vec<u32>,
}

impl Tables {
    /// The bytes for each element of the field.
    pub const BYTES: usize = 4 + 16 + 8;

    pub fn new(field: &Residues) -> Self {
        let (n, prime) = (field.order as usize - 1, field.prime);
        let factors = prime_factors(n as u64);
        let g = (field.root()..).find(|&x| field.is_primitive(x, &factors)).expect("the units are cyclic");
        let cycle: Vec<u32> =
            std::iter::successors(Some(1), |&x| Some(field.mul(x, g))).take(n).map(|x| x as u32).collect();

        let mut logarithms = vec![2 * n as u32; n + 1];
        (0..).zip(&cycle).for_each(|(e, &x)| logarithms[x as usize] = e);
        let plus_one = |&x: &u32| if prime.reduce(x.into()) + 1 < prime.p { x + 1 } else { x + 1 - prime.p as u32 };
        let successors: Vec<u32> = cycle.iter().map(|x| logarithms[plus_one(x) as usize]).collect();
        let mut powers = cycle.repeat(2);
        powers.resize(4 * n + 1, 0);
        Self { units: n as u32, logarithms, powers, successors: successors.repeat(2) }
    }

    #[inline]
    fn logarithm(&self, x: u64) -> u32 {
        self.logarithms[x as usize]
    }

    #[inline]
    fn power(&self, exponent: u32) -> u64 {
        self.powers[exponent as usize].into()
    }

    #[inline]
    pub fn mul(&self, x: u64, y: u64) -> u64 {
        self.power(self.logarithm(x) + self.logarithm(y))
    }

    /// x + y = x · (1 + y/x).
    #[inline]
    pub fn add(&self, x: u64, y: u64) -> u64 {
        if x == 0 || y == 0 {
            return x | y;
        }
        let (x, y) = (self.logarithm(x), self.logarithm(y));
        self.power(x + self.successors[(self.units + y - x) as usize])
    }

    /// 1/x, for x ≠ 0.
    pub fn inverse(&self, x: u64) -> u64 {
        self.power(self.units - self.logarithm(x))
    }
}
