//! What the degrees alone tell of a complete intersection X = Proj R in a weighted projective stack.
//!
//! With R = S/(f_1..f_c) and n = dim X, the line bundle O_X(m) has only H^0 = R_m and H^n = (R_(κ − m))*.

use crate::Series;
use crate::hilbert::Laurent;

#[derive(Clone, Copy)]
pub(crate) struct Intersection<'a> {
    /// The weights a_i of the variables.
    pub weights: &'a [u32],
    /// The degrees d_j of the equations.
    pub degrees: &'a [i64],
}

impl Intersection<'_> {
    /// n, which is −1 if X is empty.
    pub fn dimension(self) -> i32 {
        self.weights.len() as i32 - 1 - self.degrees.len() as i32
    }

    /// κ = Σ d_j − Σ a_i, so that ω_X = O_X(κ).
    pub fn canonical(self) -> i64 {
        self.degrees.iter().sum::<i64>() - self.weights.iter().map(|&a| i64::from(a)).sum::<i64>()
    }

    /// The numerator of the Hilbert series of ⊕ R(−k), from Σ t^k: its product with Π (1 − t^d_j).
    pub fn numerator(self, generators: Laurent) -> Laurent {
        self.degrees.iter().fold(generators, |product, &d| product.times_binomial(d))
    }

    /// That Hilbert series.
    pub fn series(self, generators: Laurent) -> Series {
        Series::new(self.numerator(generators), self.weights)
    }
}
