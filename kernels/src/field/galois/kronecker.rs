//! Single products in GF(p^k) by Kronecker's substitution: one product of integers multiplies two polynomials.

use super::residues::Residues;
use super::spread::Spread;

/// An element is split as x = x_0(a²) + a·x_1(a²). Each half is a word whose lanes have twice the usual width.
pub(super) struct Kronecker {
    /// The halves of a^k, …, a^(2k − 2).
    high_powers: Vec<[u64; 2]>,
}

fn halves(spread: &Spread, element: u64) -> [u64; 2] {
    let word = spread.word(element);
    [word & spread.even_lanes, word >> spread.width & spread.even_lanes]
}

impl Kronecker {
    /// `None` unless a double lane holds a sum of 2k products of coordinates.
    pub fn new(ring: &Residues, spread: &Spread) -> Option<Self> {
        let (k, width) = (spread.degree, spread.width);
        let largest_sum = u128::from(2 * k) * u128::from(spread.p - 1).pow(2);
        if spread.p == 2 || k.next_multiple_of(2) * width > u64::BITS || largest_sum >> (2 * width) != 0 {
            return None;
        }
        let high_powers = (k..2 * k - 1).map(|d| halves(spread, ring.power(ring.root(), d.into()))).collect();
        Some(Kronecker { high_powers })
    }

    /// x·y = (x_0·y_0 + a²·x_1·y_1) + a·(x_0·y_1 + x_1·y_0), in which each a^d with d ≥ k is then replaced.
    pub fn mul(&self, ring: &Residues, spread: &Spread, x: u64, y: u64) -> u64 {
        let (k, width) = (spread.degree, spread.width);
        let [[x0, x1], [y0, y1]] = [x, y].map(|factor| halves(spread, factor).map(u128::from));
        let product = [x0 * y0 + ((x1 * y1) << (2 * width)), x0 * y1 + x1 * y0];
        let lane = u64::MAX >> (u64::BITS - 2 * width);
        // What lies in or is carried into the lanes from k on is never read.
        let mut low = product.map(|half| half as u64);
        for (d, power) in (k..).zip(&self.high_powers) {
            let coefficient = ring.prime.reduce((product[d as usize % 2] >> (d / 2 * 2 * width)) as u64 & lane);
            low = [0, 1].map(|half| low[half].wrapping_add(coefficient * power[half]));
        }
        let coordinate = |d: u32| ring.prime.reduce(low[d as usize % 2] >> (d / 2 * 2 * width) & lane);
        (0..k).rev().fold(0, |high, d| high * spread.p + coordinate(d))
    }
}
