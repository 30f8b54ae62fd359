//! The choice between more primes and an expansion at one. Each prime, and each step, gives 31 bits.

use super::images::Image;
use super::integers::Integers;
use super::padic::LIMB_BITS;
use super::solver::Triangle;
use crate::tuning::{
    ECHELON_COST, ECHELON_ENTRY_COST, LEAST_DENSITY_TO_EXPAND, LIMB_PRODUCT_COST, MOST_CELLS_TO_EXPAND,
    PRIMES_TO_REPAY, RESIDUAL_LIMB_COST, RESIDUE_COST, WORD_PRODUCT_COST,
};
use crate::{Context, Stop};

/// Rough cycles for some null vectors of a matrix.
pub(super) struct Costs {
    /// Their echelon form modulo one prime, without its dense part.
    sparse: f64,
    /// Making and factoring the Schur complement.
    setup: f64,
    /// A solution for each. An echelon form pays this too.
    solutions: f64,
    /// The next residual of each.
    residuals: f64,
}

impl Costs {
    /// For `count` vectors with so many entries in all.
    pub(super) fn new(matrix: &Integers, triangle: &Triangle, count: usize, entries: usize) -> Self {
        let limbs: Vec<u64> = matrix.numbers.iter().map(|x| x.bits().div_ceil(LIMB_BITS)).collect();
        let all_limbs = matrix.rows.items.iter().map(|entry| limbs[entry.1]).sum::<u64>() as f64;
        let residual_limbs = (matrix.rows.len() as u64 * (1 + matrix.norm_bits / LIMB_BITS)) as f64;
        Costs {
            sparse: ECHELON_COST
                + ECHELON_ENTRY_COST * matrix.rows.items.len() as f64
                + LIMB_PRODUCT_COST * limbs.iter().sum::<u64>() as f64
                + RESIDUE_COST * entries as f64,
            setup: WORD_PRODUCT_COST * triangle.setup_products(),
            solutions: WORD_PRODUCT_COST * triangle.solution_products(count),
            residuals: count as f64 * (LIMB_PRODUCT_COST * all_limbs + RESIDUAL_LIMB_COST * residual_limbs),
        }
    }

    pub(super) fn step(&self) -> f64 {
        self.solutions + self.residuals
    }

    /// Whether to expand these columns of an image rather than go on to so many primes.
    pub(super) fn favour_steps_after(&self, image: &Image, columns: &[u32], primes: usize) -> bool {
        // The elimination is taken to be as dense as its result.
        let cells = (image.support(columns).len() * columns.len()) as f64;
        let prime = self.sparse + image.entries(columns) as f64 / cells * (self.setup + self.solutions);
        self.step() < prime && self.setup < PRIMES_TO_REPAY * primes as f64 * prime
    }

    /// Whether to expand without any image. That needs a Schur complement which no sparse elimination would spare.
    pub(super) fn favour_steps_at_once(&self, triangle: &Triangle, context: &Context) -> Result<bool, Stop> {
        let [height, width] = triangle.schur_shape();
        Ok(height * width <= MOST_CELLS_TO_EXPAND
            && self.residuals < self.sparse + self.setup
            && (self.setup < self.sparse || triangle.schur_density(context)? >= LEAST_DENSITY_TO_EXPAND))
    }
}
