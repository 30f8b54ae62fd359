//! Determinants in polynomial time: by elimination for constants, and by Berkowitz's method for polynomials in few variables.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use wtate_kernels::lift::{ChineseRemainders, primes};

use crate::tuning::{MOST_MINORS_COUNTED, MOST_ROWS_EXPANDED};
use crate::{Context, Field, Polynomial, Result, Ring};

/// The determinant of a square matrix that is given row by row, unless expansion by minors is the better route.
pub(super) fn without_expansion<F: Field>(
    ring: &Ring<F>,
    size: usize,
    entries: &[&Polynomial<F>],
    context: &Context,
) -> Result<Option<Polynomial<F>>> {
    if size <= MOST_ROWS_EXPANDED {
        return Ok(None);
    }
    let field = ring.field();
    let constant = |f: &&Polynomial<F>| if f.is_zero() { Some(field.zero()) } else { f.as_constant() };
    if let Some(constants) = entries.iter().map(constant).collect::<Option<Vec<_>>>() {
        let numbers = constants.iter().map(|c| field.to_rational(c).filter(|_| crate::modular::is_rational::<F>()));
        let value = match numbers.collect::<Option<Vec<_>>>() {
            Some(numbers) => field.rational(&by_primes(size, &numbers, context)?).unwrap_or_else(|| field.zero()),
            None => by_elimination(field, size, constants, context)?,
        };
        return Ok(Some(ring.constant(value)));
    }
    // Most minors have half the size, and so 2^(v−1) times fewer terms than the determinant, in v variables. Berkowitz's
    // method takes about size⁴/v products with all of them, where each minor takes size/2.
    let occurs = |k: &usize| entries.iter().any(|f| f.terms().any(|(exponents, _)| exponents[*k] > 0));
    let variables = (0..ring.variables()).filter(occurs).count().max(1);
    let most = size.saturating_pow(3).saturating_mul(2usize.saturating_pow(variables as u32 - 1)) / variables;
    let is_nonzero: Vec<bool> = entries.iter().map(|f| !f.is_zero()).collect();
    if most > MOST_MINORS_COUNTED.max(size.saturating_pow(3))
        || has_few_minors(size, &is_nonzero, most.min(MOST_MINORS_COUNTED))
    {
        return Ok(None);
    }
    by_berkowitz(ring, size, entries, context).map(Some)
}

/// Whether expansion along the rows meets at most so many sets of columns.
fn has_few_minors(size: usize, is_nonzero: &[bool], mut most: usize) -> bool {
    let mut level = BTreeSet::from([vec![false; size]]);
    for row in is_nonzero.chunks(size) {
        let mut next = BTreeSet::new();
        for taken in &level {
            for j in (0..size).filter(|&j| row[j] && !taken[j]) {
                next.insert([&taken[..j], &[true], &taken[j + 1..]].concat());
            }
            if next.len() > most {
                return false;
            }
        }
        (most, level) = (most - next.len(), next);
    }
    true
}

fn by_elimination<F: Field>(field: &F, size: usize, entries: Vec<F::Element>, context: &Context) -> Result<F::Element> {
    let (mut rows, mut product): (Vec<Vec<_>>, _) = (entries.chunks(size).map(<[_]>::to_vec).collect(), field.one());
    // Each step clears the last column, and drops it with the last row.
    for last in (0..size).rev() {
        context.check()?;
        let pivot = rows.iter().enumerate().rev().find_map(|(k, row)| Some((k, field.inverse(&row[last])?)));
        let Some((k, inverse)) = pivot else { return Ok(field.zero()) };
        let pivot = rows.swap_remove(k);
        product = field.mul(&product, &if k == last { pivot[last].clone() } else { field.neg(&pivot[last]) });
        for row in rows.iter_mut().filter(|row| !field.is_zero(&row[last])) {
            let factor = field.neg(&field.mul(&row[last], &inverse));
            row[..last].iter_mut().zip(&pivot).for_each(|(own, c)| *own = field.add(own, &field.mul(&factor, c)));
        }
    }
    Ok(product)
}

/// With integral rows, Hadamard's bound says how many primes determine the determinant.
fn by_primes(size: usize, entries: &[BigRational], context: &Context) -> Result<BigRational> {
    let (mut integers, mut denominator, mut bits) = (Vec::new(), BigInt::one(), 2);
    for row in entries.chunks(size) {
        let common = row.iter().fold(BigInt::one(), |common, c| common.lcm(c.denom()));
        let row: Vec<BigInt> = row.iter().map(|c| c.numer() * (&common / c.denom())).collect();
        bits += row.iter().fold(BigInt::zero(), |norm, c| norm + c * c).bits().div_ceil(2);
        denominator *= common;
        integers.extend(row);
    }
    crate::polynomial::size::check_bits(bits)?;
    // Each prime has more than 30 bits.
    let fields: Vec<_> = primes().take(bits.div_ceil(30) as usize).collect();
    let residue = |field: &crate::PrimeField| {
        by_elimination(field, size, integers.iter().map(|c| field.big_integer(c)).collect(), context)
    };
    let residues: Result<Vec<u64>> =
        crate::parallel::map(&fields, fields.len() * entries.len() * size, residue).into_iter().collect();
    let remainders = ChineseRemainders::new(&fields)?;
    let modulus = BigInt::from(remainders.modulus().clone());
    let value = remainders.combine(&residues?)?.mod_floor(&modulus);
    Ok(BigRational::new(if &value * 2 > modulus { value - modulus } else { value }, denominator))
}

/// The characteristic polynomial of each leading block comes from that of the one before, with no division. If that block
/// is A, bordered by the row r, the column c and the corner a, the factor is the series 1 − a·t − Σ (r·A^k·c)·t^(k+2).
fn by_berkowitz<F: Field>(
    ring: &Ring<F>,
    size: usize,
    entries: &[&Polynomial<F>],
    context: &Context,
) -> Result<Polynomial<F>> {
    let one = ring.constant(ring.field().one());
    let times_row = |i: usize, vector: &[Polynomial<F>]| {
        let pairs: Vec<_> = entries[i * size..].iter().zip(vector).map(|(&entry, f)| [entry, f]).collect();
        Polynomial::sum_of_products(ring, &pairs, context)
    };
    let mut characteristic = vec![one.clone()];
    for n in 0..size {
        let mut series = vec![one.clone(), entries[n * size + n].neg()];
        let mut vector: Vec<_> = (0..n).map(|i| entries[i * size + n].clone()).collect();
        for k in 0..n {
            context.check()?;
            series.push(times_row(n, &vector)?.neg());
            if k + 1 < n {
                vector = (0..n).map(|i| times_row(i, &vector)).collect::<Result<_>>()?;
            }
        }
        let coefficient = |k: usize| {
            let pairs: Vec<_> = characteristic.iter().zip(series[..=k].iter().rev()).map(|(f, g)| [f, g]).collect();
            Polynomial::sum_of_products(ring, &pairs, context)
        };
        // Of the last polynomial only the constant term is wanted.
        characteristic = (if n + 1 == size { size } else { 0 }..n + 2).map(coefficient).collect::<Result<_>>()?;
    }
    let constant = characteristic.pop().unwrap_or(one);
    Ok(if size.is_multiple_of(2) { constant } else { constant.neg() })
}
