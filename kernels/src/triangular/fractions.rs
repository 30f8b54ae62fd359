//! Division over the rationals with one denominator for each row.
//!
//! Fractions in lowest terms take up to four greatest common divisors for each product. Here a row takes one for
//! each pivot that it meets, and all else is arithmetic of integers.

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;

use super::Triangular;
use crate::engine::Engine;
use crate::euclid::{common_denominator, gcd};
use crate::tuning::{LIMB_PRODUCT_COST, LONG_PRODUCT_COST, SHORT_DENOMINATOR_BITS};
use crate::{Context, Field, PrimeField, Rationals, Row, SparseMatrix, Stop, lift, parallel};

/// What to find for each row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wanted {
    Remainder,
    QuotientAndRemainder,
    /// The multiple of the remainder whose entries are coprime integers.
    Direction,
}

/// Values as integers over one denominator.
struct Scaled {
    denominator: BigInt,
    numerators: Vec<BigInt>,
}

impl Scaled {
    fn new(values: &[BigRational]) -> Self {
        let denominator = common_denominator(values);
        let numerator = |x: &BigRational| &denominator / x.denom() * x.numer();
        Self { numerators: values.iter().map(numerator).collect(), denominator }
    }
}

fn fraction(numerator: &BigInt, denominator: &BigInt) -> BigRational {
    let common = gcd(numerator, denominator);
    BigRational::new_raw(numerator / &common, denominator / &common)
}

/// Whether some fractions are long enough to repay this method.
pub(crate) fn pays(system: &Triangular<Rationals>, rows: &[Row<BigRational>]) -> bool {
    system.pivots.iter().chain(rows).flat_map(|row| row.values).any(|x| x.denom().bits() > SHORT_DENOMINATOR_BITS)
}

/// As many rows as `bound` whose remainders are independent modulo a prime, and so over Q, if there are such.
pub(crate) fn spanning_rows<'a>(
    system: &Triangular<Rationals>,
    rows: &[Row<'a, BigRational>],
    bound: usize,
    context: &Context,
) -> Result<Option<Vec<Row<'a, BigRational>>>, Stop> {
    let bound = bound.min(system.columns() - system.pivots.len());
    if bound >= rows.len() || !pays(system, rows) {
        return Ok(None);
    }
    let field = lift::primes().next().expect("there are primes");
    let mut residues: FxHashMap<*const [BigRational], Vec<u64>> = FxHashMap::default();
    for values in system.pivots.iter().map(|row| row.values).chain(rows.iter().map(|row| row.values)) {
        if let Entry::Vacant(entry) = residues.entry(values) {
            context.check()?;
            let Some(reduced) = values.iter().map(|x| field.rational(x)).collect() else { return Ok(None) };
            entry.insert(reduced);
        }
    }
    let [pivots, reduced] = [&system.pivots[..], rows].map(|rows| {
        let values = |row: &Row<BigRational>| &residues[&std::ptr::from_ref(row.values)][..];
        rows.iter().map(|row| Row { lead: row.lead, columns: row.columns, values: values(row) }).collect::<Vec<_>>()
    });
    let modular = Triangular::trusted(&field, system.columns(), pivots);
    let remainders = PrimeField::engine_divide(&modular, &reduced, false, context)?.1;
    let independent = PrimeField::engine_pivots(&remainders, bound, context)?.rows;
    Ok((independent.len() == bound).then(|| independent.iter().map(|&i| rows[i as usize]).collect()))
}

/// The quotients and the remainders.
pub(crate) fn divide(
    system: &Triangular<Rationals>,
    rows: &[Row<BigRational>],
    wanted: Wanted,
    context: &Context,
) -> Result<(SparseMatrix<Rationals>, SparseMatrix<Rationals>), Stop> {
    // Pivot rows that share their values share the scaled ones.
    let (distinct, numbers) = super::scatter::distinct_values(&system.pivots);
    let cost = 500.0 * distinct.iter().map(|values| values.len()).sum::<usize>() as f64;
    let scaled = parallel::map(distinct.into_iter(), cost, |values| context.check().map(|()| Scaled::new(values)))?;
    let pivots: Vec<&Scaled> = numbers.iter().map(|&k| &scaled[k as usize]).collect();

    let cost = 100.0 * rows.len() as f64 * system.entries as f64;
    let empty = || SparseMatrix::new(Rationals, system.columns());
    let (mut quotients, mut remainders) = (empty(), empty());
    for [quotient, remainder] in
        parallel::map(rows.iter(), cost, |row| divide_row(system, &pivots, row, wanted, context))?
    {
        quotients.push_ascending(quotient.into_iter());
        remainders.push_ascending(remainder.into_iter());
    }
    Ok((quotients, remainders))
}

fn divide_row(
    system: &Triangular<Rationals>,
    pivots: &[&Scaled],
    row: &Row<BigRational>,
    wanted: Wanted,
    context: &Context,
) -> Result<[Vec<(u32, BigRational)>; 2], Stop> {
    let Scaled { mut denominator, numerators } = Scaled::new(row.values);
    let mut open: BTreeMap<u32, BigInt> = row.lead.map(|j| (j, denominator.clone())).into_iter().collect();
    row.columns.iter().zip(numerators).for_each(|(&j, x)| *open.entry(j).or_default() += x);
    let (mut quotient, mut remainder) = (Vec::new(), Vec::<(u32, BigInt)>::new());
    while let Some((j, value)) = open.pop_first() {
        let place = system.places[j as usize] as usize;
        if value.is_zero() {
            continue;
        }
        let Some(pivot) = pivots.get(place) else {
            remainder.push((j, value));
            continue;
        };
        context.check()?;
        let limbs = (value.bits().div_ceil(64) * pivot.denominator.bits().div_ceil(64)) as f64;
        context
            .spend((open.len() + pivot.numerators.len()) as f64 * (LONG_PRODUCT_COST + LIMB_PRODUCT_COST * limbs))?;
        if wanted == Wanted::QuotientAndRemainder {
            quotient.push((j, fraction(&value, &denominator)));
        }
        // The denominator takes on just the part of the pivot's that the value does not cancel.
        let common = gcd(&value, &pivot.denominator);
        let (factor, growth) = (value / &common, &pivot.denominator / &common);
        if !growth.is_one() {
            let entries = open.values_mut().chain(remainder.iter_mut().map(|entry| &mut entry.1));
            entries.chain([&mut denominator]).for_each(|x| *x *= &growth);
        }
        for (&j, x) in system.pivots[place].columns.iter().zip(&pivot.numerators).filter(|(_, x)| !x.is_zero()) {
            *open.entry(j).or_default() -= &factor * x;
        }
    }
    let content = match wanted {
        Wanted::Direction => Some(lift::content(remainder.iter().map(|(_, x)| x))),
        _ => None,
    };
    let entry = |(j, x): (u32, BigInt)| {
        context.check()?;
        Ok((j, content.as_ref().map_or_else(|| fraction(&x, &denominator), |content| (&x / content).into())))
    };
    Ok([quotient, remainder.into_iter().map(entry).collect::<Result<_, _>>()?])
}
