//! Back substitution: from a triangular basis of the row space to a reduced one, and to the null space.

use super::Basis;
use crate::arithmetic::{Arithmetic, Element};
use crate::indices::{complement, places};
use crate::lists::Rows;
use crate::triangular::Reducer;
use crate::{Context, Echelon, Field, Row, SparseMatrix, Stop, Triangular};

/// The basis `e_leads[k] + tails[k]` of a row space, where no tail has an entry at a lead.
#[derive(Debug)]
pub struct Reduced<F: Field> {
    /// In ascending order.
    pub(crate) leads: Vec<u32>,
    pub(crate) tails: SparseMatrix<F>,
}

impl<F: Field> Reduced<F> {
    /// The echelon form, if the leads are the leftmost.
    pub(crate) fn into_echelon(self) -> Echelon<F> {
        let mut matrix = self.tails;
        matrix.prepend_ones(&self.leads);
        Echelon::new(self.leads, matrix)
    }

    /// A basis of the columns `x` that every row kills, as rows: one with a 1 in each column that is no lead.
    pub(crate) fn null_space(&self) -> SparseMatrix<F> {
        let (field, columns) = (self.tails.field(), self.tails.columns());
        let (by_column, free) = (self.tails.transpose(), complement(&self.leads, columns));
        let lengths = free.iter().map(|&j| 1 + by_column.row(j as usize).0.len());
        let rows = Rows::tabulate(lengths, field.one(), |i, columns, values| {
            let before = by_column.row(free[i] as usize).0.partition_point(|&k| self.leads[k as usize] < free[i]);
            columns[before] = free[i];
            for (place, (k, x)) in by_column.entries(free[i] as usize).enumerate() {
                let place = place + usize::from(place >= before);
                (columns[place], values[place]) = (self.leads[k as usize], field.neg(x));
            }
        });
        SparseMatrix::from_rows(field.clone(), columns, rows)
    }
}

/// With the basis arranged as `[U B]`, computes `U⁻¹·B` column by column. So the cost follows the number of
/// columns that are no leads, which is small for a small kernel.
pub(crate) fn back_substitute<A: Arithmetic>(
    arithmetic: &A,
    basis: &Basis<Element<A>>,
    columns: usize,
    context: &Context,
) -> Result<Reduced<A::Field>, Stop> {
    let (field, rank) = (arithmetic.field(), basis.leads.len());
    context.reserve(3 * basis.tails.values.len() * size_of::<(u32, Element<A>)>())?;
    // Pivots are numbered from the last, which makes the columns of U an upper triangular system.
    let mut numbers = vec![None; columns];
    basis.leads.iter().rev().zip(0..).for_each(|(&lead, t)| numbers[lead as usize] = Some(t));
    let (leads, order): (Vec<u32>, Vec<u32>) = (0..).zip(&numbers).filter_map(|(j, &t)| Some((j, t?))).unzip();
    let gather = |order: &mut dyn Iterator<Item = u32>| {
        let mut tails = SparseMatrix::new(field.clone(), columns);
        tails.reserve(rank, basis.tails.values.len());
        for t in order {
            tails.push_row(basis.tails.get(rank - 1 - t as usize, None).tail().map(|(j, x)| (j, x.clone())));
        }
        tails
    };
    if basis.tails.columns.items.iter().all(|&j| numbers[j as usize].is_none()) {
        return Ok(Reduced { leads, tails: gather(&mut order.into_iter()) });
    }

    let by_column = basis.tails.transposed(columns, |j| j, |k| (rank - 1 - k) as u32, field.zero());
    let column = |j: u32| -> Row<_> { by_column.get(j as usize, numbers[j as usize]) };
    let system = Triangular::trusted(field, rank, leads.iter().map(|&j| column(j)).collect());
    let free: Vec<u32> =
        (0..columns as u32).filter(|&j| column(j).lead.is_none() && !column(j).columns.is_empty()).collect();
    let rows: Vec<_> = free.iter().map(|&j| column(j)).collect();
    let solved = Reducer::new(arithmetic, &system, &rows, context)?.sparse(true)?.0;
    context.reserve(solved.nonzeros() * size_of::<(u32, Element<A>)>())?;
    let places = places(&order);
    let tails = solved.transposed(rank, |t| places[t as usize]).renumbered(columns, |k| free[k as usize]);
    Ok(Reduced { leads, tails })
}
