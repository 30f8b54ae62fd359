//! Null vectors from the echelon forms modulo several primes.

use std::cmp::Reverse;

use num_bigint::BigInt;

use super::integers::Integers;
use super::null_vector::{NullVector, Precision};
use super::remainders::ChineseRemainders;
use crate::elimination::Reduced;
use crate::indices::complement;
use crate::lists::Lists;
use crate::{Context, PrimeField, Stop};

/// The echelon form modulo one prime.
pub(super) struct Image {
    pub field: PrimeField,
    pub leads: Vec<u32>,
    /// For each column, its pairs of a lead and a residue.
    pub by_column: Lists<(u32, u32)>,
}

impl Image {
    pub(super) fn new(Reduced { leads, tails }: Reduced<PrimeField>) -> Self {
        let rows = leads.iter().enumerate();
        let pairs = rows.flat_map(|(k, &lead)| tails.entries(k).map(move |(j, &x)| (j, (lead, x as u32))));
        let by_column = Lists::group(tails.columns(), pairs.clone().map(|pair| pair.0), pairs, (0, 0));
        Self { field: *tails.field(), leads, by_column }
    }

    /// The pivot columns on which the null vectors of these columns have entries.
    pub(super) fn support(&self, columns: &[u32]) -> Vec<u32> {
        let used: Vec<u32> =
            columns.iter().flat_map(|&j| self.by_column.get(j as usize)).map(|entry| entry.0).collect();
        complement(&complement(&used, self.by_column.len()), self.by_column.len())
    }

    /// How many entries they have there.
    pub(super) fn entries(&self, columns: &[u32]) -> usize {
        columns.iter().map(|&j| self.by_column.get(j as usize).len()).sum()
    }

    /// Greatest for the pivots over the rationals.
    pub(super) fn quality(&self) -> (usize, Reverse<&[u32]>) {
        (self.leads.len(), Reverse(&self.leads))
    }
}

/// Adds the null vectors of the next of these columns, up to the first that needs more primes.
pub(super) fn reconstruct(
    matrix: &Integers,
    images: &[Image],
    columns: &[u32],
    vectors: &mut Vec<NullVector>,
    context: &Context,
) -> Result<(), Stop> {
    let primes: Vec<_> = images.iter().map(|image| image.field).collect();
    context.reserve(8 * primes.len() * primes.len())?;
    let moduli = [Precision::short_count(primes.len(), matrix.norm_bits), primes.len()]
        .map(|count| ChineseRemainders::new(&primes[..count]).expect("the primes are distinct"));
    let precision =
        Precision { full: moduli[1].modulus(), short_bits: moduli[0].modulus().bits(), norm_bits: matrix.norm_bits };
    let cost = |v: usize| (images[0].by_column.get(columns[v] as usize).len() * (primes.len().pow(2) / 4 + 500)) as f64;
    NullVector::extend(
        vectors,
        columns.len(),
        cost,
        |v| null_vector(images, &moduli, &precision, columns[v], context),
        context,
    )
}

fn null_vector(
    images: &[Image],
    moduli: &[ChineseRemainders; 2],
    precision: &Precision,
    column: u32,
    context: &Context,
) -> Result<Option<NullVector>, Stop> {
    let lists = || images.iter().map(|image| image.by_column.get(column as usize));
    // The supports differ only where a prime divides an entry.
    let mut leads: Vec<u32> = Vec::new();
    for list in lists() {
        if !list.iter().map(|entry| &entry.0).eq(&leads) {
            leads.extend(list.iter().map(|entry| entry.0));
            leads.sort();
            leads.dedup();
        }
    }
    let mut residues = vec![0; leads.len() * images.len()];
    for (i, list) in lists().enumerate() {
        let mut entries = list.iter().peekable();
        for (lead, residues) in leads.iter().zip(residues.chunks_exact_mut(images.len())) {
            residues[i] = entries.next_if(|entry| entry.0 == *lead).map_or(0, |entry| entry.1);
        }
    }
    // For each modulus, the last denominator and the weights that multiply by its negative.
    let mut weights = [(); 2].map(|()| (BigInt::ZERO, Vec::new()));
    let entry = |k: usize, denominator: &BigInt, is_full: bool| {
        let (modulus, (factor, weights)) = (&moduli[usize::from(is_full)], &mut weights[usize::from(is_full)]);
        if factor != denominator {
            (*factor, *weights) = (denominator.clone(), modulus.weights(&-denominator));
        }
        modulus.combine_weighted(weights, residues[k * images.len()..][..modulus.len()].iter().map(|&x| x.into()))
    };
    NullVector::reconstruct(column, &leads, precision, entry, context)
}
