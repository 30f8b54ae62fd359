//! Reduction of rows by a unit upper triangular system: the inner loop of F4, and of every Schur complement.
//!
//! Rows that meet few pivots go one by one through a sparse accumulator, at the cost of what they touch.
//! Otherwise they go together, as the lanes of a sweep, or the free columns do if those are fewer. A few sampled rows decide.

mod accumulator;
mod columns;
pub(crate) mod fractions;
mod lanes;
mod reducer;
mod scatter;
mod terms;

use std::cmp::Reverse;

pub(crate) use accumulator::Accumulator;
pub(crate) use lanes::{Slots, sweep_cost};
pub(crate) use reducer::Reducer;

use crate::sparse::check_size;
use crate::tuning::LONG_ROW;
use crate::tuning::{SYSTEM_ENTRY_COST, SYSTEM_PRODUCT_COST};
use crate::{Context, Echelon, Error, Field, Row, SparseMatrix, parallel};

/// This many bundles are checked in one task.
const CHECKED_TOGETHER: usize = 256;
/// In `Triangular::places`, a column that is no lead.
const FREE: u32 = u32::MAX;

/// What is known of the rank, and how far the search for it goes.
#[derive(Clone, Copy)]
pub struct Search {
    pub(crate) bound: usize,
    /// Whether all rows are reduced unless the bound is reached. Otherwise combinations that find nothing end it.
    pub(crate) is_exhaustive: bool,
}

/// Pivot rows with distinct leads, each with its other entries to the right of its lead.
///
/// ```
/// use wtate_kernels::{Context, PrimeField, Row, Triangular};
///
/// // Modulo e_0 + 2·e_1 and e_1 + 3·e_2, the row e_0 is 6·e_2.
/// let pivots = vec![
///     Row { lead: Some(0), columns: &[1], values: &[2] },
///     Row { lead: Some(1), columns: &[2], values: &[3] },
/// ];
/// let system = Triangular::new(&PrimeField::new(101)?, 3, pivots)?;
/// let remainders = system.remainders(&[Row { lead: Some(0), columns: &[], values: &[] }], &Context::default())?;
/// assert_eq!(remainders.row(0), (&[2][..], &[6][..]));
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
#[derive(Debug)]
pub struct Triangular<'a, F: Field> {
    field: F,
    pivots: Vec<Row<'a, F::Element>>,
    /// For each column, the index of the pivot row that it leads.
    places: Vec<u32>,
    /// The entries of all pivot rows, besides their leads.
    entries: usize,
    /// Whether the columns of every pivot row are known to ascend.
    ascending: bool,
    /// Whether the pivot rows are sorted into bundles.
    is_bundled: bool,
}

fn end_of<E>(row: &Row<E>) -> usize {
    row.columns.as_ptr_range().end.addr()
}

/// Brings together the rows that share the end of one array of columns, as the multiples of polynomials by one
/// monomial do, with the longest first.
fn sort_into_bundles<E>(rows: &mut [Row<E>]) {
    rows.sort_unstable_by_key(|row| (end_of(row), Reverse(row.columns.len())));
}

/// The runs of rows each of whose columns are the last of those of the row before.
fn bundles<'r, 'a, E>(rows: &'r [Row<'a, E>]) -> impl Iterator<Item = &'r [Row<'a, E>]> {
    rows.chunk_by(|a, b| end_of(a) == end_of(b) && a.columns.len() >= b.columns.len())
}

/// Fails unless each row of a bundle has its entries to the right of its lead. Says whether their columns ascend.
fn check_bundle<E>(bundle: &[Row<E>], columns: usize) -> Result<bool, Error> {
    let is_ascending = bundle[0].is_ascending();
    for row in bundle {
        let lead = row.lead.ok_or_else(|| Error::Shape("a pivot row has no lead".into()))?;
        let ends = row.columns.first().zip(row.columns.last()).filter(|_| is_ascending);
        let is_inside = ends.is_some_and(|(&first, &last)| lead < first && (last as usize) < columns);
        if !is_inside || row.columns.len() != row.values.len() {
            row.check(lead.saturating_add(1), columns)?;
        }
    }
    Ok(is_ascending)
}

impl<'a, F: Field> Triangular<'a, F> {
    /// The system with these pivot rows, in any order.
    pub fn new(field: &F, columns: usize, mut pivots: Vec<Row<'a, F::Element>>) -> Result<Self, Error> {
        check_size(pivots.len(), columns)?;
        Context::default().reserve(columns.saturating_mul(size_of::<u32>()))?;
        let is_bundled = pivots.iter().map(|row| row.columns.len()).sum::<usize>() > LONG_ROW * pivots.len();
        if is_bundled {
            sort_into_bundles(&mut pivots);
        }
        let all: Vec<_> = bundles(&pivots).collect();
        let cost = all.iter().map(|bundle| bundle[0].columns.len()).sum::<usize>() as f64 / 2.0;
        let ascending = parallel::map(all.chunks(CHECKED_TOGETHER), cost, |some| {
            some.iter().try_fold(true, |ascending, bundle| check_bundle(bundle, columns).map(|own| ascending && own))
        })?;
        let ascending = !ascending.contains(&false);
        let system = Self { ascending, is_bundled, ..Self::trusted(field, columns, pivots) };
        let repeated = system.leads().zip(0..).find(|&(lead, k)| system.places[lead as usize] != k);
        match repeated {
            Some((lead, _)) => Err(Error::Shape(format!("two pivot rows have the lead {lead}"))),
            None => Ok(system),
        }
    }

    /// As `new`, for rows known to be triangular.
    pub(crate) fn trusted(field: &F, columns: usize, pivots: Vec<Row<'a, F::Element>>) -> Self {
        let mut places = vec![FREE; columns];
        pivots.iter().filter_map(|row| row.lead).zip(0..).for_each(|(lead, k)| places[lead as usize] = k);
        Self {
            field: field.clone(),
            entries: pivots.iter().map(|row| row.columns.len()).sum(),
            pivots,
            places,
            ascending: false,
            is_bundled: false,
        }
    }

    pub(crate) fn field(&self) -> &F {
        &self.field
    }

    pub(crate) fn columns(&self) -> usize {
        self.places.len()
    }

    fn leads(&self) -> impl Iterator<Item = u32> {
        self.pivots.iter().filter_map(|row| row.lead)
    }

    /// The columns that are no leads, in ascending order.
    pub(crate) fn free_columns(&self) -> Vec<u32> {
        (0..).zip(&self.places).filter(|(_, place)| **place == FREE).map(|(j, _)| j).collect()
    }

    fn check(&self, rows: &[Row<F::Element>]) -> Result<(), Error> {
        check_size(rows.len(), self.columns())?;
        let cost = rows.iter().map(|row| row.columns.len()).sum::<usize>() as f64 / 2.0;
        parallel::for_each(rows.iter(), cost, |row| row.check(0, self.columns()))
    }

    /// Checks the rows, and counts the work of building the system and reducing them by it.
    fn admit(&self, rows: &[Row<F::Element>], context: &Context) -> Result<(), Error> {
        let entries = (self.entries + rows.iter().map(|row| row.columns.len()).sum::<usize>()) as f64;
        let dense = rows.len().min(self.columns() - self.pivots.len()) as f64;
        let products = rows.len() as f64 * (self.entries as f64 + dense * dense / 3.0);
        context.spend(SYSTEM_ENTRY_COST * entries + SYSTEM_PRODUCT_COST * products)?;
        self.check(rows)
    }

    /// Each row reduced to the columns that are not leads. Columns keep their numbers.
    pub fn remainders(&self, rows: &[Row<F::Element>], context: &Context) -> Result<SparseMatrix<F>, Error> {
        self.admit(rows, context)?;
        Ok(F::engine_divide(self, rows, false, context)?.1)
    }

    /// `(q, r)` with `rows[i] = Σ_c q[i][c] · (the pivot row with lead c) + r[i]`, where `r` are the remainders.
    pub fn quotients(
        &self,
        rows: &[Row<F::Element>],
        context: &Context,
    ) -> Result<(SparseMatrix<F>, SparseMatrix<F>), Error> {
        self.admit(rows, context)?;
        Ok(F::engine_divide(self, rows, true, context)?)
    }

    /// The reduced row echelon form of the remainders.
    pub fn echelon(&self, rows: &[Row<F::Element>], context: &Context) -> Result<Echelon<F>, Error> {
        self.echelon_within(rows, usize::MAX, context)
    }

    /// [`Self::echelon`], where the caller promises that the rank of the remainders is at most `bound`.
    ///
    /// If the rank is the bound, the work is about that of so many rows, however many are given.
    ///
    /// ```
    /// use wtate_kernels::{Context, PrimeField, Row, Triangular};
    ///
    /// // Modulo e_0 + e_1, the rows e_0 and e_1 are multiples of each other.
    /// let system = Triangular::new(&PrimeField::new(101)?, 3, vec![Row { lead: Some(0), columns: &[1], values: &[1] }])?;
    /// let rows = [0, 1].map(|j| Row { lead: Some(j), columns: &[], values: &[] });
    /// assert_eq!(system.echelon_within(&rows, 1, &Context::default())?.pivots(), [1]);
    /// # Ok::<(), wtate_kernels::Error>(())
    /// ```
    pub fn echelon_within(
        &self,
        rows: &[Row<F::Element>],
        bound: usize,
        context: &Context,
    ) -> Result<Echelon<F>, Error> {
        self.admit(rows, context)?;
        Ok(F::engine_reduce_remainders(self, rows, Search { bound, is_exhaustive: true }, context)?)
    }

    /// The echelon form of some combinations of the remainders, which most likely span them all.
    ///
    /// It is the same on every run. Use it where any elements of the span will do, or where the result is checked.
    ///
    /// ```
    /// use wtate_kernels::{Context, PrimeField, Row, Triangular};
    ///
    /// let system = Triangular::new(&PrimeField::new(101)?, 3, Vec::new())?;
    /// let rows = [Row { lead: Some(2), columns: &[], values: &[] }; 100];
    /// assert_eq!(system.likely_echelon(&rows, usize::MAX, &Context::default())?.pivots(), [2]);
    /// # Ok::<(), wtate_kernels::Error>(())
    /// ```
    pub fn likely_echelon(
        &self,
        rows: &[Row<F::Element>],
        bound: usize,
        context: &Context,
    ) -> Result<Echelon<F>, Error> {
        self.admit(rows, context)?;
        Ok(F::engine_reduce_remainders(self, rows, Search { bound, is_exhaustive: false }, context)?)
    }
}
