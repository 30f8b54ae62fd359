//! Null vectors from their expansions at one prime (Dixon), for when they are few and long.
//!
//! Start from `x = e_column` and the residual `r = Ax`. A step solves `Ad ≡ −r (mod p)` on the pivot columns, with
//! a `Solver` made once, and replaces `r` by `(r + Ad) / p`. That division is checked in every row, so after
//! `t` steps `Ax ≡ 0 (mod p^t)` is a verified fact. A step costs a product where another prime costs an elimination.

use std::cmp::Reverse;

use num_bigint::{BigInt, BigUint, Sign};

use super::factors::PANEL;
use super::integers::Integers;
use super::null_vector::{NullVector, Precision};
use super::solver::Solver;
use crate::lists::Lists;
use crate::tuning::STEPS_PER_NEW_STEP;
use crate::{Context, Stop, parallel};

/// Long integers are signed limbs in this base. A limb times a digit is below 2^92, so an `i128` holds a row's sum.
pub(super) const LIMB_BITS: u64 = 62;

/// The proved null vectors of some ascending columns, with their other entries at the solver's `leads`.
///
/// `None` if there are none, or if the prime is unlucky. A step for all of them takes about `cycles`.
pub(super) fn null_vectors(
    matrix: &Integers,
    (leads, solver): (&[u32], Solver),
    columns: &[u32],
    cycles: f64,
    context: &Context,
) -> Result<Option<Vec<NullVector>>, Stop> {
    let system = System::new(matrix, leads, solver, context)?;
    let least_steps = system.least_steps() as f64;
    let batches = parallel::map(columns.chunks(PANEL), least_steps * cycles, |batch| {
        system.expand(batch, cycles * batch.len() as f64 / columns.len() as f64)
    })?;
    Ok(batches.into_iter().collect::<Option<Vec<_>>>().map(|batches| batches.into_iter().flatten().collect()))
}

/// The matrix on some columns, ready for steps.
struct System<'a> {
    matrix: &'a Integers,
    context: &'a Context,
    leads: &'a [u32],
    solver: Solver,
    /// The limbs in a residual. A step keeps |r| ≤ ‖A‖, since |r + Ad| ≤ ‖A‖ · (1 + p/2).
    length: usize,
    /// For each row, the indices into `leads` of its entries, longest first.
    places: Lists<u32>,
    /// For each row and each l below the length, limb l of those of its entries that reach so far.
    limbs: Lists<i64>,
}

impl<'a> System<'a> {
    fn new(matrix: &'a Integers, leads: &'a [u32], solver: Solver, context: &'a Context) -> Result<Self, Stop> {
        let (length, place_of) = ((1 + matrix.norm_bits / LIMB_BITS) as usize, matrix.places_of(leads));
        let mut numbers = Lists::new();
        matrix.numbers.iter().for_each(|x| numbers.push(limbs_of(x)));
        let all_limbs: usize = matrix.rows.items.iter().map(|entry| numbers.get(entry.1).len()).sum();
        context.reserve(8 * (all_limbs + length * matrix.rows.len()))?;
        let (mut places, mut limbs, mut entries) = (Lists::new(), Lists::new(), Vec::new());
        limbs.items.reserve(all_limbs);
        for i in 0..matrix.rows.len() {
            entries.clear();
            entries
                .extend(matrix.rows.get(i).iter().filter_map(|&(j, k)| Some((place_of[j as usize]?, numbers.get(k)))));
            entries.sort_by_key(|entry| Reverse(entry.1.len()));
            places.push(entries.iter().map(|entry| entry.0));
            (0..length).for_each(|l| limbs.push(entries.iter().map_while(|entry| entry.1.get(l).copied())));
        }
        Ok(Self { matrix, context, leads, solver, length, places, limbs })
    }

    /// No proof is possible before the modulus passes ‖A‖.
    fn least_steps(&self) -> usize {
        self.matrix.norm_bits as usize / 31 + 2
    }

    /// The null vectors of one batch of columns, for which a step takes about `cycles`.
    fn expand(&self, columns: &[u32], cycles: f64) -> Result<Option<Vec<NullVector>>, Stop> {
        let (size, count) = (self.leads.len(), columns.len());
        // By row, vector and limb.
        self.context.reserve(8 * self.places.len() * count * self.length)?;
        let mut residuals = vec![0; self.places.len() * count * self.length];
        for (i, row) in residuals.chunks_exact_mut(count * self.length).enumerate() {
            for (j, number) in self.matrix.rows.get(i) {
                if let Ok(v) = columns.binary_search(j) {
                    let limbs = limbs_of(&self.matrix.numbers[*number]);
                    row[v * self.length..].iter_mut().zip(limbs).for_each(|(place, limb)| *place = limb);
                }
            }
        }
        // By step, vector and lead.
        let mut digits: Vec<Vec<i32>> = Vec::new();
        let mut scratch = self.solver.scratch(self.context)?;
        let (mut vectors, mut goal) = (Vec::new(), self.least_steps());
        while vectors.len() < count {
            self.context.spend(cycles)?;
            let residue = |v: usize, i: usize| self.residue(&residuals[(i * count + v) * self.length..][..self.length]);
            let step = self.solver.solve(count, residue, &mut scratch, self.context)?;
            // An entry to the right of its column would mean that these are not the leftmost pivots.
            let is_left = |(digits, column): (&[i32], &u32)| {
                digits[self.leads.partition_point(|j| j < column)..].iter().all(|&d| d == 0)
            };
            if !step.chunks_exact(size).zip(columns).all(is_left) || !self.advance(&mut residuals, &step)? {
                return Ok(None);
            }
            digits.push(step);
            if digits.len() == goal {
                goal += 1 + goal / STEPS_PER_NEW_STEP;
                self.reconstruct(&digits, columns, &mut vectors)?;
            }
        }
        Ok(Some(vectors))
    }

    /// Horner's rule. Adding p · 2^33 makes a limb positive.
    fn residue(&self, limbs: &[i64]) -> u64 {
        let field = self.solver.field();
        let offset = i128::from(field.modulus()) << 33;
        let step = |high: u64, &limb: &i64| (i128::from(high) << LIMB_BITS) + i128::from(limb) + offset;
        limbs.iter().rev().fold(0, |high, limb| field.reduce_wide(step(high, limb) as u128))
    }

    /// `r ← (r + Ad) / p`. Says whether the division was exact.
    ///
    /// An exact quotient is found from its lowest limb up, by products with 1/p modulo 2^64 (Jebelean).
    fn advance(&self, residuals: &mut [i64], digits: &[i32]) -> Result<bool, Stop> {
        let (count, p) = (digits.len() / self.leads.len(), self.solver.field().modulus() as i64);
        // Newton's iteration doubles the correct low bits of 1/p, and p itself has three.
        let inverse = (0..5).fold(p, |x, _| x.wrapping_mul(2i64.wrapping_sub(p.wrapping_mul(x))));
        let rows = residuals.chunks_exact_mut(count * self.length).enumerate();
        let are_exact = parallel::map(rows, (count * self.limbs.items.len()) as f64, |(i, row)| {
            let (places, mut is_exact) = (self.places.get(i), true);
            for (residual, digits) in row.chunks_exact_mut(self.length).zip(digits.chunks_exact(self.leads.len())) {
                let mut carry = 0;
                for (l, limb) in residual.iter_mut().enumerate() {
                    let products = places.iter().zip(self.limbs.get(i * self.length + l));
                    let sum: i128 = products.map(|(&k, &a)| i128::from(a) * i128::from(digits[k as usize])).sum();
                    let total = (carry >> LIMB_BITS) + i128::from(*limb) + sum;
                    // The highest limb keeps the sign.
                    let mask = if l + 1 < self.length { (1 << LIMB_BITS) - 1 } else { -1 };
                    *limb = (total as i64).wrapping_mul(inverse) & mask;
                    carry = total - i128::from(*limb) * i128::from(p);
                }
                is_exact &= carry == 0;
            }
            if i % 16 == 0 { self.context.check().map(|()| is_exact) } else { Ok(is_exact) }
        })?;
        Ok(!are_exact.contains(&false))
    }

    /// Adds the next null vectors, up to the first that needs more digits.
    fn reconstruct(&self, digits: &[Vec<i32>], columns: &[u32], vectors: &mut Vec<NullVector>) -> Result<(), Stop> {
        let (p, norm_bits) = (self.solver.field().modulus(), self.matrix.norm_bits);
        let counts = [Precision::short_count(digits.len(), norm_bits), digits.len()];
        let moduli = counts.map(|count| BigUint::from(p).pow(count as u32));
        let precision = Precision { full: &moduli[1], short_bits: moduli[0].bits(), norm_bits };
        let null_vector = |v: usize| {
            let entry = |k: usize, denominator: &BigInt, is_full: bool| {
                let (count, modulus) = (counts[usize::from(is_full)], &moduli[usize::from(is_full)]);
                let mut value = BigInt::ZERO;
                for pair in digits[..count].chunks(2).rev() {
                    value *= p * p;
                    value += pair
                        .iter()
                        .rev()
                        .fold(0, |high, step| high * p as i64 + i64::from(step[v * self.leads.len() + k]));
                }
                let (sign, magnitude) = (value * denominator).into_parts();
                let residue = magnitude % modulus;
                if residue.bits() + 1 >= modulus.bits() && &residue << 1u8 > *modulus {
                    BigInt::from_biguint(-sign, modulus - residue)
                } else {
                    BigInt::from_biguint(sign, residue)
                }
            };
            NullVector::reconstruct(columns[v], self.leads, &precision, entry, self.context)
        };
        let cost = (self.leads.len() * (digits.len() * digits.len() / 2 + 500)) as f64;
        NullVector::extend(vectors, columns.len(), |_| cost, null_vector, self.context)
    }
}

/// The limbs of the absolute value, lowest first, with the sign of `x`.
fn limbs_of(x: &BigInt) -> impl Iterator<Item = i64> {
    (0..x.bits().div_ceil(LIMB_BITS)).map(|l| {
        let limb = (crate::euclid::word_at(x.magnitude(), l * LIMB_BITS) % (1 << LIMB_BITS)) as i64;
        if x.sign() == Sign::Minus { -limb } else { limb }
    })
}
