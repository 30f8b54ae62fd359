//! Null vectors from their expansions at one prime (Dixon), for when they are few and long.
//!
//! Start from `x = e_column` and the residual `r = Ax`. A step solves `Ad ≡ −r (mod p)` on the pivot columns, with
//! a `Solver` made once, and replaces `r` by `(r + Ad) / p`. That division is checked in every row, so after
//! `t` steps `Ax ≡ 0 (mod p^t)` is a verified fact. A step costs a product where another prime costs an elimination.

use num_bigint::{BigInt, BigUint, Sign};

use super::images::Image;
use super::integers::Integers;
use super::null_vector::{NullVector, Precision};
use super::solver::Solver;
use crate::elimination::complement;
use crate::lists::Lists;
use crate::{Context, Field, PrimeField, Stop, parallel};

/// Long integers are signed limbs in this base. A limb times a digit is below 2^92, so an `i128` holds a row's sum.
const LIMB_BITS: u64 = 62;
/// The vectors that are expanded together.
const BATCH: usize = 32;

/// The pivot columns on which these null vectors have entries modulo the prime.
fn support(image: &Image, columns: &[u32]) -> Vec<u32> {
    let used: Vec<u32> = columns.iter().flat_map(|&j| image.by_column.get(j as usize)).map(|entry| entry.0).collect();
    complement(&complement(&used, image.by_column.len()), image.by_column.len())
}

/// Whether to expand these columns rather than go on to `primes` primes. All costs are rough cycles.
pub(super) fn pays(matrix: &Integers, image: &Image, columns: &[u32], primes: usize) -> bool {
    let (size, count, entries) =
        (support(image, columns).len() as f64, columns.len() as f64, matrix.rows.items.len() as f64);
    let density =
        columns.iter().map(|&j| image.by_column.get(j as usize).len()).sum::<usize>() as f64 / (size * count).max(1.0);
    let prime = 20_000.0 + 80.0 * entries + density * size.powi(3) / 30.0 + 100.0 * image.by_column.items.len() as f64;
    let limbs = matrix.norm_bits.div_ceil(LIMB_BITS) as f64;
    let step = size * size * (count + 4.0) / 5.0 + count * limbs * (1.5 * entries + 60.0 * matrix.rows.len() as f64);
    let setup = 2.0 * prime + 60.0 * size * size + size.powi(3) / 8.0;
    size > 0.0 && primes > 2 && 1.5 * step < prime && setup < 3.0 * primes as f64 * prime
}

/// The proved null vectors of these columns, or `None` if the prime of the image is unlucky.
pub(super) fn null_vectors(
    matrix: &Integers,
    image: &Image,
    columns: &[u32],
    context: &Context,
) -> Result<Option<Vec<NullVector>>, Stop> {
    let system = System::new(matrix, image.field, support(image, columns), context)?;
    let batches = columns.chunks(BATCH);
    let batches = parallel::map(batches, 50.0 * system.step_cost(columns.len()), |batch| system.expand(batch))?;
    Ok(batches.into_iter().collect::<Option<Vec<_>>>().map(|batches| batches.into_iter().flatten().collect()))
}

/// The matrix on some independent columns, ready for steps.
struct System<'a> {
    matrix: &'a Integers,
    field: PrimeField,
    context: &'a Context,
    leads: Vec<u32>,
    solver: Solver,
    /// The limbs in a number.
    length: usize,
    /// For each row, the indices into `leads` of its entries.
    places: Lists<u32>,
    /// For each row, the lowest limbs of those entries, then the next, and so on.
    limbs: Lists<i64>,
}

impl<'a> System<'a> {
    fn new(matrix: &'a Integers, field: PrimeField, leads: Vec<u32>, context: &'a Context) -> Result<Self, Stop> {
        let solver = Solver::new(&matrix.modulo(field).select_columns(&leads), context)?;
        let length = matrix.numbers.iter().map(|x| x.bits().div_ceil(LIMB_BITS)).fold(1, u64::max) as usize;
        context.reserve(8 * length * (matrix.numbers.len() + matrix.rows.items.len()))?;
        let numbers: Vec<i64> = matrix.numbers.iter().flat_map(|x| (0..length).map(move |l| limb(x, l))).collect();
        let mut place_of = vec![None; matrix.columns];
        leads.iter().zip(0..).for_each(|(&j, k)| place_of[j as usize] = Some(k));
        let (mut places, mut limbs) = (Lists::new(), Lists::new());
        for i in 0..matrix.rows.len() {
            let entries = || matrix.rows.get(i).iter().filter_map(|&(j, number)| Some((place_of[j as usize]?, number)));
            places.push(entries().map(|entry| entry.0));
            limbs.push((0..length).flat_map(|l| entries().map(move |entry| entry.1 * length + l)).map(|k| numbers[k]));
        }
        Ok(Self { matrix, field, context, leads, solver, length, places, limbs })
    }

    fn step_cost(&self, count: usize) -> f64 {
        (count * (self.solver.cost() + 2 * self.limbs.items.len() + 60 * self.length * self.places.len())) as f64
    }

    /// The null vectors of one batch of columns.
    fn expand(&self, columns: &[u32]) -> Result<Option<Vec<NullVector>>, Stop> {
        let (size, row_length) = (self.leads.len(), columns.len() * self.length);
        // By row, vector and limb.
        self.context.reserve(16 * self.places.len() * row_length)?;
        let mut residuals = vec![0i128; self.places.len() * row_length];
        for (i, row) in residuals.chunks_exact_mut(row_length).enumerate() {
            for (j, number) in self.matrix.rows.get(i) {
                if let Ok(v) = columns.binary_search(j) {
                    (0..self.length)
                        .for_each(|l| row[v * self.length + l] = limb(&self.matrix.numbers[*number], l).into());
                }
            }
        }
        // By step, vector and lead.
        let mut digits: Vec<Vec<i32>> = Vec::new();
        let mut slots = self.solver.slots(self.context)?;
        let (mut vectors, mut goal) = (Vec::new(), self.matrix.norm_bits as usize / 31 + 2);
        while vectors.len() < columns.len() {
            let step = self.solve(&mut slots, &residuals, columns.len())?;
            // An entry to the right of its column would mean that these are not the leftmost pivots.
            let is_left = |(digits, column): (&[i32], &u32)| {
                digits[self.leads.partition_point(|j| j < column)..].iter().all(|&d| d == 0)
            };
            if !step.chunks_exact(size).zip(columns).all(is_left) || !self.advance(&mut residuals, &step)? {
                return Ok(None);
            }
            digits.push(step);
            if digits.len() == goal {
                goal += 1 + goal / 10;
                self.reconstruct(&digits, columns, &mut vectors)?;
            }
        }
        Ok(Some(vectors))
    }

    /// The next digits of each vector.
    fn solve(&self, slots: &mut [i32], residuals: &[i128], count: usize) -> Result<Vec<i32>, Stop> {
        let negative = |v: usize, i: usize| {
            let limbs = residuals[(i * count + v) * self.length..][..self.length].iter().rev();
            let residue = limbs.fold(0, |high, &limb| ((high << LIMB_BITS) + limb) % i128::from(self.field.modulus()));
            self.field.integer(-residue as i64)
        };
        self.solver.solve(count, negative, slots, self.context)
    }

    /// Adds the product with the digits to the residuals and divides them by p. Says whether that was exact.
    fn advance(&self, residuals: &mut [i128], digits: &[i32]) -> Result<bool, Stop> {
        let (count, p) = (digits.len() / self.leads.len(), i128::from(self.field.modulus()));
        let rows = residuals.chunks_exact_mut(count * self.length).enumerate();
        let are_exact = parallel::map(rows, self.step_cost(count), |(i, row)| {
            let (places, limbs, mut is_exact) = (self.places.get(i), self.limbs.get(i), true);
            for (residual, digits) in row.chunks_exact_mut(self.length).zip(digits.chunks_exact(self.leads.len())) {
                let mut remainder = 0;
                for (l, limb) in residual.iter_mut().enumerate().rev() {
                    let products = places.iter().zip(&limbs[l * places.len()..]);
                    let sum: i128 = products.map(|(&k, &a)| i128::from(a) * i128::from(digits[k as usize])).sum();
                    let total = (remainder << LIMB_BITS) + *limb + sum;
                    *limb = total / p;
                    remainder = total - *limb * p;
                }
                is_exact &= remainder == 0;
            }
            if i % 16 == 0 { self.context.check().map(|()| is_exact) } else { Ok(is_exact) }
        })?;
        Ok(!are_exact.contains(&false))
    }

    /// Adds the next null vectors, up to the first that needs more digits.
    fn reconstruct(&self, digits: &[Vec<i32>], columns: &[u32], vectors: &mut Vec<NullVector>) -> Result<(), Stop> {
        let (p, norm_bits) = (self.field.modulus(), self.matrix.norm_bits);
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
            NullVector::reconstruct(columns[v], &self.leads, &precision, entry, self.context)
        };
        let cost = (self.leads.len() * (digits.len() * digits.len() / 2 + 500)) as f64;
        NullVector::extend(vectors, columns.len(), |_| cost, null_vector)
    }
}

/// Limb `l` of the absolute value, with the sign of `x`.
fn limb(x: &BigInt, l: usize) -> i64 {
    let limb = (crate::euclid::word_at(x.magnitude(), l as u64 * LIMB_BITS) % (1 << LIMB_BITS)) as i64;
    if x.sign() == Sign::Minus { -limb } else { limb }
}
