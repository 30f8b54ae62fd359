//! A rational matrix as an integer matrix with the same null space.

use num_bigint::{BigInt, Sign};
use num_traits::One;
use rustc_hash::FxHashMap;

use crate::euclid::common_denominator;
use crate::indices::complement;
use crate::lists::Lists;
use crate::{Context, Field, PrimeField, Rationals, SparseMatrix, Stop};

/// A matrix with its rows scaled to integers. Equal entries, as in a Macaulay matrix, are stored once.
#[derive(Clone)]
pub(super) struct Integers {
    pub columns: usize,
    /// Pairs of a column and an index into `numbers`.
    pub rows: Lists<(u32, usize)>,
    pub numbers: Vec<BigInt>,
    /// The absolute values in each row sum to less than 2 to this power.
    pub norm_bits: u64,
}

impl Integers {
    pub(super) fn new(matrix: &SparseMatrix<Rationals>, context: &Context) -> Result<Self, Stop> {
        let mut integers = Self { columns: matrix.columns(), rows: Lists::new(), numbers: Vec::new(), norm_bits: 0 };
        let mut indices = FxHashMap::default();
        let mut multipliers = FxHashMap::default();
        for i in 0..matrix.rows() {
            context.check()?;
            let common = common_denominator(matrix.row(i).1);
            let count = multipliers.len();
            let multiplier = *multipliers.entry(common.clone()).or_insert(count);
            integers.rows.push(matrix.entries(i).map(|(j, x)| {
                let index = *indices.entry((multiplier, x.numer(), x.denom())).or_insert_with(|| {
                    let scaled = if common.is_one() { x.numer().clone() } else { &common / x.denom() * x.numer() };
                    integers.numbers.push(scaled);
                    integers.numbers.len() - 1
                });
                (j, index)
            }));
        }
        Ok(integers.with_norm())
    }

    /// The transpose of the matrix with these rows, whose columns are below `columns`.
    pub(super) fn transpose_of(columns: usize, rows: &[(&[u32], &[BigInt])]) -> Self {
        let (mut starts, mut numbers) = (FxHashMap::default(), Vec::new());
        let mut start = |values| {
            *starts.entry(std::ptr::from_ref::<[BigInt]>(values)).or_insert_with(|| {
                numbers.extend_from_slice(values);
                numbers.len() - values.len()
            })
        };
        let starts: Vec<usize> = rows.iter().map(|row| start(row.1)).collect();
        let pairs = rows
            .iter()
            .zip(starts)
            .zip(0..)
            .flat_map(|((row, start), i)| row.0.iter().zip(start..).map(move |(&j, number)| (j, (i, number))));
        let keys = rows.iter().flat_map(|row| row.0).copied();
        Self { columns: rows.len(), rows: Lists::group(columns, keys, pairs, (0, 0)), numbers, norm_bits: 0 }
            .with_norm()
    }

    fn with_norm(self) -> Self {
        let bits: Vec<u64> = self.numbers.iter().map(BigInt::bits).collect();
        let norm = |row: &[(u32, usize)]| {
            row.iter().map(|entry| bits[entry.1]).max().unwrap_or(0) + u64::from(row.len().next_power_of_two().ilog2())
        };
        Self { norm_bits: (0..self.rows.len()).map(|i| norm(self.rows.get(i))).max().unwrap_or(0), ..self }
    }

    pub(super) fn used_rows(&self) -> usize {
        self.rows.starts.windows(2).filter(|row| row[0] < row[1]).count()
    }

    pub(super) fn used_columns(&self) -> usize {
        let used: Vec<u32> = self.rows.items.iter().map(|entry| entry.0).collect();
        self.columns - complement(&used, self.columns).len()
    }

    /// For each column, its place in a list of some of them.
    pub(super) fn places_of(&self, columns: &[u32]) -> Vec<Option<u32>> {
        let mut places = vec![None; self.columns];
        columns.iter().zip(0..).for_each(|(&j, k)| places[j as usize] = Some(k));
        places
    }

    pub(super) fn modulo(&self, field: PrimeField) -> SparseMatrix<PrimeField> {
        let residues = self.residues(field);
        let mut matrix = SparseMatrix::new(field, self.columns);
        matrix.reserve(self.rows.len(), self.rows.items.len());
        (0..self.rows.len())
            .for_each(|i| matrix.push_ascending(self.rows.get(i).iter().map(|&(j, k)| (j, residues[k]))));
        matrix
    }

    /// The residues of the numbers modulo a prime below 2^31, as dot products of their words with the powers of 2^64.
    pub(super) fn residues(&self, field: PrimeField) -> Vec<u64> {
        let (longest, radix) =
            (self.numbers.iter().map(|x| x.iter_u64_digits().len()).max(), field.reduce_wide(1 << 64));
        let powers = std::iter::successors(Some(1), |power| Some(field.mul(power, &radix))).take(longest.unwrap_or(0));
        let powers: Vec<u64> = powers.collect();
        let residue = |x: &BigInt| {
            // Each product is below p · 2^64, so 2^33 of them fit.
            let sum: u128 =
                x.iter_u64_digits().zip(&powers).map(|(word, &power)| u128::from(word) * u128::from(power)).sum();
            let residue =
                field.reduce_wide(u128::from(field.reduce((sum >> 64) as u64)) << 64 | u128::from(sum as u64));
            if x.sign() == Sign::Minus { field.neg(&residue) } else { residue }
        };
        self.numbers.iter().map(residue).collect()
    }
}
