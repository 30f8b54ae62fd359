//! Elimination over the rationals, done modulo primes and proved.
//!
//! Scale the rows of `A` to integers. Modulo a prime, the echelon form gives a null vector for each column that
//! is no pivot. Extend these to a modulus `M`, a product of primes with the same pivots or a power of one, and find
//! for each a short integer vector `x` congruent to a multiple of it. Then `Ax ≡ 0 (mod M)`, so `Ax = 0` as soon as
//! `‖A‖·‖x‖ < M` in the maximum norm. These vectors are independent, and the rank modulo a prime is a lower
//! bound. So they are a basis of the null space, and their supports show that the pivots are the leftmost.
//! An unlucky prime has fewer or later pivots, and can only delay this proof.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::costs::Costs;
use super::images::{self, Image};
use super::integers::Integers;
use super::null_vector::NullVector;
use super::padic;
use super::primes::primes;
use super::solver::Triangle;
use crate::elimination::{Goal, Reduced};
use crate::indices::{complement, places};
use crate::modular::{pivots_modular, reduce_in_order, reduce_modular};
use crate::sparse::check_size;
use crate::tuning::{LEAST_PRIMES_TO_EXPAND, PRIMES_PER_NEW_PRIME, RESIDUE_COST, WORD_PRODUCT_COST};
use crate::{Context, Error, Pivots, PrimeField, Rationals, Row, SparseMatrix, Stop, parallel};

pub(crate) fn pivots(matrix: &SparseMatrix<Rationals>, bound: usize, context: &Context) -> Result<Pivots, Stop> {
    let integers = Integers::new(matrix, context)?;
    let mut rank = bound.min(integers.used_rows()).min(integers.used_columns());
    for (attempt, field) in primes().enumerate() {
        // A submatrix that is invertible modulo a prime is invertible.
        let pivots = pivots_modular(&integers.modulo(field), rank, context)?;
        if attempt == 0 && pivots.rows.len() < rank {
            let transposed = (matrix.rows() < matrix.columns()).then(|| Integers::new(&matrix.transpose(), context));
            let tall = transposed.transpose()?.unwrap_or_else(|| integers.clone());
            rank = rank.min(tall.columns - tall.any_null_space(context)?.len());
        }
        if pivots.rows.len() == rank {
            return Ok(pivots);
        }
    }
    unreachable!("no matrix that fits in memory is unlucky at every prime below 2^31")
}

/// A basis of `{x : Ax = 0}` whose vectors have coprime integer entries.
pub(crate) fn null_space(matrix: &SparseMatrix<Rationals>, context: &Context) -> Result<SparseMatrix<Rationals>, Stop> {
    Ok(stacked(Integers::new(matrix, context)?.any_null_space(context)?, matrix.columns()))
}

fn stacked(vectors: Vec<NullVector>, columns: usize) -> SparseMatrix<Rationals> {
    let mut basis = SparseMatrix::new(Rationals, columns);
    for vector in vectors {
        let entries = vector.entries.into_iter().chain([(vector.column, vector.denominator)]);
        basis.push_row(entries.map(|(j, x)| (j, BigRational::from_integer(x))));
    }
    basis
}

/// The kernel over the rationals of a matrix of integers: for each row that depends on the earlier ones, its
/// relation with those of them that do not, in coprime integers.
///
/// Each row is its distinct columns, in any order, and its values. Rows may borrow the same values, as the
/// multiples of a polynomial do.
///
/// ```
/// use wtate_kernels::{Context, lift};
///
/// let values = [2.into(), (-2).into()];
/// let kernel = lift::kernel(2, &[(&[0, 1], &values), (&[1, 0], &values)], &Context::default())?;
/// assert_eq!(kernel.row(0).1, [num_bigint::BigInt::from(1).into(), num_bigint::BigInt::from(1).into()]);
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
pub fn kernel(
    columns: usize,
    rows: &[(&[u32], &[BigInt])],
    context: &Context,
) -> Result<SparseMatrix<Rationals>, Error> {
    Ok(stacked(checked_transpose(columns, rows, context)?.lift(None, context)?.1, rows.len()))
}

/// For each row from `first` on, a relation with the rows before `first`, in coprime integers.
///
/// The rows are given as for [`kernel`].
///
/// Only rows that are independent modulo a prime are used, and it must lie between 2^30 and 2^31. The result is `None`
/// if there is no such relation, and may be `None` if those rows have a smaller rank modulo that prime.
///
/// ```
/// use wtate_kernels::{Context, lift};
///
/// let (two, three, prime) = ([2.into()], [3.into()], lift::primes().next().unwrap());
/// let relations = lift::relations(1, &[(&[0], &two), (&[0], &three)], 1, prime, &Context::default())?.unwrap();
/// assert_eq!(relations.row(0).1, [-3, 2].map(|x| num_bigint::BigInt::from(x).into()));
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
pub fn relations(
    columns: usize,
    rows: &[(&[u32], &[BigInt])],
    first: usize,
    field: PrimeField,
    context: &Context,
) -> Result<Option<SparseMatrix<Rationals>>, Error> {
    if field.modulus() >> 30 != 1 || field.order() != field.modulus() {
        return Err(Error::Field(format!("{} is no prime between 2^30 and 2^31", field.order())));
    }
    if first > rows.len() {
        return Err(Error::Shape(format!("{} rows have no row {first}", rows.len())));
    }
    let integers = checked_transpose(columns, rows, context)?;
    let (earlier, wanted): (Vec<u32>, Vec<u32>) = (0..rows.len() as u32).partition(|&k| (k as usize) < first);
    let triangle = Triangle::new(&integers, &earlier, field);
    let costs = Costs::new(&integers, &triangle, wanted.len(), wanted.len() * first);
    if first > 0 && costs.favour_steps_at_once(&triangle, context)? {
        let solver = triangle.factor(&integers, &earlier, context)?;
        let vectors = padic::null_vectors(&integers, (&earlier, solver), &wanted, costs.step(), context)?;
        return Ok(vectors.map(|vectors| stacked(vectors, rows.len())));
    }
    let modular = integers.modulo(field).transpose().select_rows(&earlier);
    drop((integers, triangle));
    let used = [pivots_modular(&modular, first, context)?.rows, wanted].concat();
    let chosen: Vec<_> = used.iter().map(|&k| rows[k as usize]).collect();
    let mut vectors = Integers::transpose_of(columns, &chosen).lift(None, context)?.1;
    vectors.iter_mut().for_each(|vector| vector.rename(&used));
    Ok((vectors.len() == rows.len() - first).then(|| stacked(vectors, rows.len())))
}

/// The matrix that has the rows of [`kernel`] as its columns, unless they are malformed.
fn checked_transpose(columns: usize, rows: &[(&[u32], &[BigInt])], context: &Context) -> Result<Integers, Error> {
    check_size(rows.len(), columns)?;
    rows.iter().try_for_each(|&(listed, values)| Row { lead: None, columns: listed, values }.check(0, columns))?;
    context.reserve(32 * (columns + rows.iter().map(|row| row.0.len()).sum::<usize>()))?;
    let integers = Integers::transpose_of(columns, rows);
    if let Some(j) = (0..columns).find(|&j| integers.rows.get(j).windows(2).any(|pair| pair[0].0 == pair[1].0)) {
        return Err(Error::Shape(format!("a row lists column {j} twice")));
    }
    Ok(integers)
}

pub(crate) fn reduce(matrix: &SparseMatrix<Rationals>, context: &Context) -> Result<Reduced<Rationals>, Stop> {
    let (leads, vectors) = Integers::new(matrix, context)?.lift(None, context)?;
    let cost =
        vectors.iter().map(|vector| vector.entries.len() as f64 * (500 + 8 * vector.denominator.bits()) as f64).sum();
    context.spend(cost)?;
    let columns = parallel::map(vectors.into_iter(), cost, |vector| {
        context.check()?;
        Ok((vector.column, vector.into_fractions()))
    })?;
    let mut rows = vec![Vec::new(); leads.len()];
    for (column, entries) in columns {
        entries.into_iter().for_each(|(lead, x)| rows[leads.partition_point(|&j| j < lead)].push((column, -x)));
    }
    let mut tails = SparseMatrix::new(Rationals, matrix.columns());
    rows.into_iter().for_each(|row| tails.push_ascending(row.into_iter()));
    Ok(Reduced { leads, tails })
}

impl Integers {
    /// The null space with free choice of pivots. The first prime chooses them; moved to the front in their
    /// order of elimination, they are the leftmost for the other primes.
    fn any_null_space(mut self, context: &Context) -> Result<Vec<NullVector>, Stop> {
        let field = primes().next().expect("there are primes");
        let (mut order, first) = reduce_in_order(&self.modulo(field), context)?;
        order.extend(complement(&order, self.columns));
        let places = places(&order);
        self.rows.items.iter_mut().for_each(|entry| entry.0 = places[entry.0 as usize]);
        self.rows
            .starts
            .windows(2)
            .for_each(|row| self.rows.items[row[0]..row[1]].sort_unstable_by_key(|entry| entry.0));

        let leads: Vec<u32> = (0..first.leads.len() as u32).collect();
        let rows: Vec<u32> =
            order[..leads.len()].iter().map(|j| first.leads.partition_point(|lead| lead < j) as u32).collect();
        let tails = first.tails.select_rows(&rows).renumbered(self.columns, |j| places[j as usize]);
        let (_, mut vectors) = self.lift(Some(Image::new(Reduced { leads, tails })), context)?;
        vectors.iter_mut().for_each(|vector| vector.rename(&order));
        Ok(vectors)
    }

    /// The null vectors of some columns from the prime of an image, of which there are none if it is unlucky. `None` if
    /// going on to so many primes costs less.
    fn expanded(
        &self,
        image: &Image,
        columns: &[u32],
        primes: usize,
        context: &Context,
    ) -> Result<Option<Vec<NullVector>>, Stop> {
        let leads = image.support(columns);
        let triangle = Triangle::new(self, &leads, image.field);
        let costs = Costs::new(self, &triangle, columns.len(), image.entries(columns));
        if leads.is_empty() || !costs.favour_steps_after(image, columns, primes) {
            return Ok(None);
        }
        let solver = triangle.factor(self, &leads, context)?;
        let found = padic::null_vectors(self, (&leads, solver), columns, costs.step(), context)?;
        Ok(Some(found.unwrap_or_default()))
    }

    /// The leftmost pivots and the null vectors that belong to them. `first` is the image modulo the first prime.
    fn lift(&self, first: Option<Image>, context: &Context) -> Result<(Vec<u32>, Vec<NullVector>), Stop> {
        let mut primes = primes().skip(usize::from(first.is_some()));
        let mut images: Vec<Image> = first.into_iter().collect();
        let mut vectors: Vec<NullVector> = Vec::new();
        let (mut may_expand, mut next_look) = (true, LEAST_PRIMES_TO_EXPAND);
        loop {
            // No proof is possible before M passes ‖A‖. After that, M grows by a share of its length.
            let least = (self.norm_bits as usize / 31 + 1).saturating_sub(images.len());
            let count = if images.is_empty() {
                1
            } else {
                least.max(images.len() / PRIMES_PER_NEW_PRIME).max(images.len().min(2))
            };
            if let Some(image) = images.first() {
                let free = complement(&image.leads, self.columns);
                images::reconstruct(self, &images, &free, &mut vectors, context)?;
                let rest = &free[vectors.len()..];
                if may_expand && !rest.is_empty() && images.len() + count >= next_look {
                    next_look = 2 * (images.len() + count);
                    if let Some(found) = self.expanded(image, rest, images.len() + count, context)? {
                        // This fails only at an unlucky prime, and then more primes take over for good.
                        may_expand = false;
                        vectors.extend(found);
                    }
                }
                if vectors.len() == free.len() {
                    return Ok((images.swap_remove(0).leads, vectors));
                }
            }
            let cost = (count * (100 * self.rows.items.len() + 20_000)) as f64;
            let solve = |field| Ok(Image::new(reduce_modular(&self.modulo(field), Goal::Leftmost, context)?));
            context.spend(cost)?;
            for image in parallel::map(primes.by_ref().take(count), cost, solve)? {
                let products = (self.columns - image.leads.len()) as f64 * self.rows.items.len() as f64;
                context.spend(WORD_PRODUCT_COST * products + RESIDUE_COST * image.by_column.items.len() as f64)?;
                if images.first().is_some_and(|best| image.quality() > best.quality()) {
                    images.clear();
                    vectors.clear();
                }
                if images.first().is_none_or(|best| image.quality() == best.quality()) {
                    images.push(image);
                }
            }
        }
    }
}
