//! A rational matrix as an integer matrix with the same null space.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use rustc_hash::FxHashMap;

use crate::elimination::complement;
use crate::euclid::gcd;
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
            let mut common = BigInt::one();
            for x in matrix.row(i).1.iter().filter(|x| !x.is_integer()) {
                if !common.is_multiple_of(x.denom()) {
                    common *= x.denom() / gcd(&common, x.denom());
                }
            }
            let (count, mut bits) = (multipliers.len(), 0);
            let multiplier = *multipliers.entry(common.clone()).or_insert(count);
            integers.rows.push(matrix.entries(i).map(|(j, x)| {
                let index = *indices.entry((multiplier, x.numer(), x.denom())).or_insert_with(|| {
                    let scaled = if common.is_one() { x.numer().clone() } else { &common / x.denom() * x.numer() };
                    integers.numbers.push(scaled);
                    integers.numbers.len() - 1
                });
                bits = bits.max(integers.numbers[index].bits());
                (j, index)
            }));
            let length_bits = matrix.row(i).0.len().next_power_of_two().ilog2();
            integers.norm_bits = integers.norm_bits.max(bits + u64::from(length_bits));
        }
        Ok(integers)
    }

    pub(super) fn used_rows(&self) -> usize {
        self.rows.starts.windows(2).filter(|row| row[0] < row[1]).count()
    }

    pub(super) fn used_columns(&self) -> usize {
        let used: Vec<u32> = self.rows.items.iter().map(|entry| entry.0).collect();
        self.columns - complement(&used, self.columns).len()
    }

    pub(super) fn modulo(&self, field: PrimeField) -> SparseMatrix<PrimeField> {
        let residues: Vec<u64> = self.numbers.iter().map(|x| field.big_integer(x)).collect();
        let mut matrix = SparseMatrix::new(field, self.columns);
        matrix.reserve(self.rows.len(), self.rows.items.len());
        (0..self.rows.len())
            .for_each(|i| matrix.push_ascending(self.rows.get(i).iter().map(|&(j, k)| (j, residues[k]))));
        matrix
    }
}
