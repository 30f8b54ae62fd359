//! Many solutions of one linear system modulo a prime.
//!
//! Unknowns whose last equations differ form a triangular system, as most multiples of polynomials do. Only the Schur
//! complement `S` of the others is inverted. To write `r` as a combination: its remainder times `S⁻¹` gives the
//! coefficients of the others, and the quotient of what these leave gives the rest.

use crate::arithmetic::{Arithmetic, Packed};
use crate::dense::Aligned;
use crate::elimination::{Goal, complement};
use crate::lists::Lists;
use crate::modular::{pivots_modular, reduce_modular};
use crate::triangular::Reducer;
use crate::vector::{Kernel, Wide};
use crate::{Context, Field, PrimeField, Row, SparseMatrix, Stop, Triangular, parallel};

type Matrix = SparseMatrix<PrimeField>;

/// A matrix whose columns are independent. Here they are rows, and the equations are numbered from the last.
pub(super) struct Solver {
    arithmetic: Packed<Wide>,
    /// The triangular columns, scaled to begin with 1.
    pivots: Matrix,
    /// For each equation, the unknown that it leads and the factor that scaled its column.
    leaders: Vec<Option<(u32, u64)>>,
    /// The other unknowns, and their columns.
    others: Vec<u32>,
    other_columns: Matrix,
    /// The equations on which `S` is invertible.
    chosen: Vec<u32>,
    /// `S⁻¹` as a sweep reads it: for each group of the other unknowns, a slot for each chosen equation and one more.
    inverse: Vec<i32>,
}

fn triangular(pivots: &Matrix) -> Triangular<'_, PrimeField> {
    let row = |k: usize| {
        let (columns, values) = pivots.row(k);
        Row { lead: Some(columns[0]), columns: &columns[1..], values: &values[1..] }
    };
    Triangular::trusted(pivots.field(), pivots.columns(), (0..pivots.rows()).map(row).collect())
}

impl Solver {
    pub(super) fn new(matrix: &Matrix, context: &Context) -> Result<Self, Stop> {
        let (field, equations) = (*matrix.field(), matrix.rows());
        let arithmetic =
            Packed::new(field, Wide::new(field.modulus()).expect("an odd prime below 2^31"), Kernel::selected());
        let columns = matrix.select_rows(&(0..equations as u32).rev().collect::<Vec<_>>()).transpose();
        let (mut leaders, mut pivots, mut triangular_ones) =
            (vec![None; equations], Matrix::new(field, equations), Vec::new());
        for k in 0..columns.rows() {
            if let Some((lead, value)) = columns.entries(k).next().filter(|(lead, _)| leaders[*lead as usize].is_none())
                && let Some(factor) = field.inverse(value)
            {
                leaders[lead as usize] = Some((k as u32, factor));
                pivots.push_ascending(columns.entries(k).map(|(i, x)| (i, field.mul(x, &factor))));
                triangular_ones.push(k as u32);
            }
        }
        let others = complement(&triangular_ones, columns.rows());
        let other_columns = columns.select_rows(&others);
        let schur =
            Reducer::new(&arithmetic, &triangular(&pivots), &other_columns.as_rows(), context)?.sparse(false)?.1;
        let mut chosen = pivots_modular(&schur, others.len(), context)?.columns;
        chosen.sort_unstable();

        let (size, width, square) = (others.len(), arithmetic.slot_width(), schur.select_columns(&chosen));
        let mut augmented = Matrix::new(field, 2 * size);
        for k in 0..size {
            augmented.push_ascending(square.entries(k).map(|(j, &x)| (j, x)).chain([((size + k) as u32, 1)]));
        }
        let tails = reduce_modular(&augmented, Goal::Leftmost, context)?.tails;
        context.reserve(size.next_multiple_of(width) * (size + 1) * size_of::<i32>())?;
        let mut inverse = vec![0; size.next_multiple_of(width) * (size + 1)];
        for slot in 0..size {
            for (k, x) in tails.entries(slot).map(|(j, x)| (j as usize - size, x)) {
                inverse[(k / width * (size + 1) + slot) * width + k % width] = arithmetic.word(x);
            }
        }
        Ok(Self { arithmetic, pivots, leaders, others, other_columns, chosen, inverse })
    }

    /// Rough cycles for one solution.
    pub(super) fn cost(&self) -> usize {
        self.inverse.len() / 4 + 5 * (2 * self.pivots.nonzeros() + self.other_columns.nonzeros())
    }

    /// The scratch space of [`Self::solve`].
    pub(super) fn slots(&self, context: &Context) -> Result<Aligned<i32>, Stop> {
        let mut slots = Aligned::filled(0, self.inverse.len(), 1, context)?;
        slots.copy_from_slice(&self.inverse);
        Ok(slots)
    }

    /// The centred solution for each of `count` right sides, end to end. `side(v, i)` is the entry of side v in
    /// equation i. A side that has no solution gets some vector.
    pub(super) fn solve(
        &self,
        count: usize,
        side: impl Fn(usize, usize) -> u64,
        slots: &mut [i32],
        context: &Context,
    ) -> Result<Vec<i32>, Stop> {
        let (arithmetic, field, equations) = (&self.arithmetic, self.arithmetic.field(), self.leaders.len());
        let (system, unknowns) = (triangular(&self.pivots), self.pivots.rows() + self.others.len());
        let mut sides = Matrix::new(*field, equations);
        (0..count).for_each(|v| sides.push_ascending((0..).zip((0..equations).rev().map(|i| side(v, i)))));
        let remainders = Reducer::new(arithmetic, &system, &sides.as_rows(), context)?.sparse(false)?.1;
        let coefficients = self.times_inverse(&remainders.select_columns(&self.chosen), slots, context)?;

        let (mut solutions, mut rests) = (vec![0; count * unknowns], Matrix::new(*field, equations));
        for (v, coefficients) in coefficients.iter().enumerate() {
            let mut sums = vec![0; equations];
            sides.entries(v).for_each(|(i, &x)| sums[i as usize] = x);
            for (k, (&unknown, word)) in self.others.iter().zip(coefficients).enumerate() {
                solutions[v * unknowns + unknown as usize] = *word;
                let factor = field.neg(&arithmetic.element(word));
                self.other_columns
                    .entries(k)
                    .for_each(|(i, x)| arithmetic.add_product(&mut sums[i as usize], &factor, x));
            }
            rests.push_ascending((0..).zip(sums.into_iter().map(|sum| field.reduce(sum))));
        }
        let quotients = Reducer::new(arithmetic, &system, &rests.as_rows(), context)?.sparse(true)?.0;
        for (v, (lead, x)) in (0..count).flat_map(|v| quotients.entries(v).map(move |entry| (v, entry))) {
            if let Some((unknown, factor)) = self.leaders[lead as usize] {
                solutions[v * unknowns + unknown as usize] = arithmetic.word(&field.mul(x, &factor));
            }
        }
        Ok(solutions)
    }

    /// Each row times `S⁻¹`.
    fn times_inverse(&self, rows: &Matrix, slots: &mut [i32], context: &Context) -> Result<Vec<Vec<i32>>, Stop> {
        let (size, width, mut terms) = (self.others.len(), self.arithmetic.slot_width(), Lists::new());
        (0..rows.rows()).for_each(|v| terms.push(rows.entries(v).map(|(j, x)| (j, self.arithmetic.word(x)))));
        let cost = (terms.items.len() * size) as f64 * self.arithmetic.product_cost();
        let groups = parallel::map(slots.chunks_exact_mut((size + 1) * width), cost, |slots| {
            let mut words = Vec::with_capacity(terms.len() * width);
            for starts in terms.starts.windows(2) {
                slots[size * width..].fill(0);
                self.arithmetic.sweep(slots, width, size, starts, &terms.items);
                words.extend_from_slice(&slots[size * width..]);
            }
            context.check().map(|()| words)
        })?;
        let row = |v: usize| groups.iter().flat_map(|words| &words[v * width..][..width]).take(size).copied().collect();
        Ok((0..rows.rows()).map(row).collect())
    }
}
