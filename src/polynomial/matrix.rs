//! Homogeneous maps of degree 0 between graded free modules.
//!
//! A free module is the list of its generators' degrees: `[0, 2]` is S ⊕ S(−2).

use wtate_kernels::{Field, SparseMatrix};

use super::{Degree, Degrees, Key, Polynomial, Ring, Shape, Vector, products};
use crate::sort::gathered;
use crate::{Context, Error, Result, limits, parallel};

/// A graded matrix of polynomials. Entry (i, j) has degree `source[j] - target[i]`.
///
/// ```
/// use wtate::{Matrix, Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 2])?;
/// let row = Matrix::new(&ring, vec![0], vec![1, 2], vec![vec![ring.variable(0)?, ring.variable(1)?]])?;
/// assert_eq!(row.transpose().target(), [-1, -2]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<F: Field> {
    ring: Ring<F>,
    target: Degrees,
    source: Degrees,
    columns: Vec<Vector<F>>,
}

impl<F: Field> Matrix<F> {
    /// The matrix with the given rows, between free modules with generators in the given degrees.
    pub fn new(ring: &Ring<F>, target: Vec<i64>, source: Vec<i64>, rows: Vec<Vec<Polynomial<F>>>) -> Result<Self> {
        if rows.len() != target.len() {
            return Err(Error::input(format!("there are {} rows for a target of rank {}", rows.len(), target.len())));
        }
        if let Some((i, row)) = rows.iter().enumerate().find(|(_, row)| row.len() != source.len()) {
            return Err(Error::input(format!("row {i} has {} entries, not {}", row.len(), source.len())));
        }
        let entries = rows.into_iter().enumerate().flat_map(|(i, row)| (0..).zip(row).map(move |(j, f)| (i, j, f)));
        Matrix::from_entries(ring, target, source, entries)
    }

    /// The matrix with the given entries (row, column, value), and zeros elsewhere. Repeats are added.
    ///
    /// With several gradings the integers are hefts: rows of equal heft get one multidegree, and each column gets that
    /// of its entries. [`Self::multigraded`] takes the multidegrees themselves.
    pub fn from_entries(
        ring: &Ring<F>,
        target: Vec<i64>,
        source: Vec<i64>,
        entries: impl IntoIterator<Item = (usize, usize, Polynomial<F>)>,
    ) -> Result<Self> {
        let (target, entries) = (Degrees::of_hefts(target), entries.into_iter().collect::<Vec<_>>());
        let mut source: Vec<Degree> = source.into_iter().map(Degree::of_heft).collect();
        for (i, j, entry) in entries.iter().filter(|(i, _, entry)| *i < target.len() && entry.ring() == ring) {
            if let (Some(wanted), Some((exponents, _))) = (source.get_mut(*j), entry.terms().next()) {
                let found = ring.grading().of_monomial(exponents) + target.at(*i);
                if found.heft == wanted.heft {
                    *wanted = found;
                }
            }
        }
        Matrix::homogeneous(ring, target, source.into_iter().collect(), entries)
    }

    /// The matrix with the given entries, between free modules with generators in the given degrees in Z^r.
    ///
    /// ```
    /// use wtate::{Grading, Matrix, Rationals, Ring};
    /// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [0, 1]])?);
    /// let entries = [(0, 0, ring.variable(1)?), (1, 0, ring.variable(0)?)];
    /// let column = Matrix::multigraded(&ring, [[1, 0], [0, 1]], [[1, 1]], entries)?;
    /// assert_eq!((column.source_multidegrees(), column.source()), (vec![vec![1, 1]], &[2][..]));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn multigraded(
        ring: &Ring<F>,
        target: impl IntoIterator<Item = impl AsRef<[i64]>>,
        source: impl IntoIterator<Item = impl AsRef<[i64]>>,
        entries: impl IntoIterator<Item = (usize, usize, Polynomial<F>)>,
    ) -> Result<Self> {
        Matrix::homogeneous(ring, ring.grading().free(target)?, ring.grading().free(source)?, entries)
    }

    /// Fails unless each entry has the degree that its row and its column call for.
    pub(crate) fn homogeneous(
        ring: &Ring<F>,
        target: Degrees,
        source: Degrees,
        entries: impl IntoIterator<Item = (usize, usize, Polynomial<F>)>,
    ) -> Result<Self> {
        target.check()?;
        source.check()?;
        let mut parts = vec![Vec::new(); source.len()];
        for (i, j, entry) in entries {
            ring.require(entry.ring())?;
            if i >= target.len() || j >= source.len() {
                let (rows, columns) = (target.len(), source.len());
                return Err(Error::input(format!("a {rows} × {columns} matrix has no entry ({i}, {j})")));
            }
            let wanted = source.at(j) - target.at(i);
            match entry.homogeneous_degree()? {
                None => {}
                Some(degree) if degree == wanted => parts[j].push(entry.into_vector().in_component(i as u32)),
                Some(degree) => {
                    let [degree, wanted] = [degree, wanted].map(|degree| ring.grading().show(&degree));
                    return Err(Error::input(format!(
                        "the matrix is not homogeneous: entry ({i}, {j}) has degree {degree}, \
                         but its row and column call for {wanted}"
                    )));
                }
            }
        }
        let join = |mut part: Vec<Vector<F>>| match part.len() {
            1 => part.remove(0),
            _ => Vector::sum(ring.field(), ring.variables(), &part),
        };
        Ok(Matrix::from_columns(ring, target, source, parts.into_iter().map(join).collect()))
    }

    /// One row of homogeneous polynomials, as a map to S.
    pub fn row(ring: &Ring<F>, entries: Vec<Polynomial<F>>) -> Result<Self> {
        entries.iter().try_for_each(|entry| ring.require(entry.ring()))?;
        limits::RANK.check(entries.len())?;
        let source = entries.iter().map(|f| Ok(f.homogeneous_degree()?.unwrap_or_default())).collect::<Result<_>>()?;
        let columns = entries.into_iter().map(Polynomial::into_vector).collect();
        Ok(Matrix::from_columns(ring, Degrees::zeros(1), source, columns))
    }

    /// Columns that the caller knows to be homogeneous of the source's degrees.
    pub(crate) fn from_columns(ring: &Ring<F>, target: Degrees, source: Degrees, columns: Vec<Vector<F>>) -> Self {
        debug_assert!(source.len() == columns.len());
        debug_assert!(
            columns.iter().zip(source.each()).all(|(column, degree)| {
                column.terms().all(|(key, _)| ring.grading().of_key(&target, key) == degree)
            })
        );
        Matrix { ring: ring.clone(), target, source, columns }
    }

    /// Homogeneous columns whose degrees may be past the limits.
    pub(crate) fn checked(ring: &Ring<F>, target: Degrees, source: Degrees, columns: Vec<Vector<F>>) -> Result<Self> {
        target.check()?;
        source.check()?;
        for (column, degree) in columns.iter().zip(source.iter()) {
            column.terms().try_for_each(|(key, _)| limits::DEGREE.check(degree - target[key.row()]))?;
        }
        Ok(Matrix::from_columns(ring, target, source, columns))
    }

    pub(crate) fn zero(ring: &Ring<F>, target: Degrees, source: Degrees) -> Self {
        let columns = vec![Vector::zero(ring.variables()); source.len()];
        Matrix::from_columns(ring, target, source, columns)
    }

    pub(crate) fn identity(ring: &Ring<F>, degrees: Degrees) -> Self {
        let (field, one) = (ring.field(), vec![0; ring.variables()]);
        let columns = (0..degrees.len() as u32).map(|k| Vector::term(field, k, &one, field.one())).collect();
        Matrix::from_columns(ring, degrees.clone(), degrees, columns)
    }

    /// The ring of its entries.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The degree of each generator of the target: one for each row.
    pub fn target(&self) -> &[i64] {
        &self.target
    }

    /// The degree of each generator of the source: one for each column.
    pub fn source(&self) -> &[i64] {
        &self.source
    }

    /// The degree in Z^r of each generator of the target. [`Self::target`] has their hefts.
    pub fn target_multidegrees(&self) -> Vec<Vec<i64>> {
        self.ring.grading().multidegrees_of(&self.target)
    }

    /// The degree in Z^r of each generator of the source.
    pub fn source_multidegrees(&self) -> Vec<Vec<i64>> {
        self.ring.grading().multidegrees_of(&self.source)
    }

    pub(crate) fn target_degrees(&self) -> &Degrees {
        &self.target
    }

    pub(crate) fn source_degrees(&self) -> &Degrees {
        &self.source
    }

    pub(crate) fn columns(&self) -> &[Vector<F>] {
        &self.columns
    }

    /// The number of terms in all entries.
    pub(crate) fn term_count(&self) -> usize {
        self.columns.iter().map(Vector::len).sum()
    }

    /// The bits of the largest coefficient over Q, and 0 over a finite field.
    pub(crate) fn height(&self) -> u64 {
        self.columns.iter().map(super::size::height).max().unwrap_or(0)
    }

    fn map_columns(&self, image: impl Fn(&Vector<F>) -> Vector<F> + Sync) -> Vec<Vector<F>> {
        parallel::map(&self.columns, self.term_count(), image)
    }

    /// Each nonzero entry as (row, column, value), column by column.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, Polynomial<F>)> {
        self.columns.iter().enumerate().flat_map(move |(j, column)| {
            column.entries().map(move |(i, entry)| (i as usize, j, Polynomial::new(&self.ring, entry)))
        })
    }

    /// All entries, row by row.
    pub fn to_rows(&self) -> Vec<Vec<Polynomial<F>>> {
        let mut rows = vec![vec![self.ring.zero(); self.source.len()]; self.target.len()];
        self.entries().for_each(|(i, j, entry)| rows[i][j] = entry);
        rows
    }

    /// Whether every entry is 0.
    pub fn is_zero(&self) -> bool {
        self.columns.iter().all(Vector::is_zero)
    }

    /// The dual map, between the dual free modules.
    pub fn transpose(&self) -> Self {
        let mut parts = vec![Vec::new(); self.target.len()];
        let found =
            parallel::map(&self.columns, self.term_count() / 8, |column| column.entry_ranges().collect::<Vec<_>>());
        for (j, entries) in (0u32..).zip(found) {
            entries.into_iter().for_each(|(i, terms)| parts[i as usize].push((j, terms)));
        }
        let rows = parallel::map(&parts, self.term_count() / 2, |parts| {
            let parts = parts.iter().map(|(j, terms)| (*j, &self.columns[*j as usize], terms.clone()));
            Vector::of_entries(self.ring.variables(), parts)
        });
        Matrix::from_columns(&self.ring, self.source.dual(), self.target.dual(), rows)
    }

    /// The composite `self ∘ other`. The source of `self` must be the target of `other`.
    pub fn product(&self, other: &Self, context: &Context) -> Result<Self> {
        self.ring.require(&other.ring)?;
        if self.source != other.target {
            return Err(Error::input("the source of the left matrix is not the target of the right one"));
        }
        let [left, right] = [self, other].map(|matrix| matrix.columns.iter().collect::<Vec<_>>());
        let shape = Shape { variables: self.ring.variables(), is_homogeneous: true, limit: limits::MATRIX_TERMS };
        let columns = products(self.ring.field(), &left, &right, shape, context)?;
        for (image, degree) in columns.iter().zip(other.source()) {
            image.terms().try_for_each(|(key, _)| limits::DEGREE.check(degree - self.target[key.row()]))?;
        }
        Ok(Matrix::from_columns(&self.ring, self.target.clone(), other.source.clone(), columns))
    }

    /// The columns of `self`, then those of `other`, which has the same target.
    pub(crate) fn beside(mut self, other: &Self) -> Self {
        debug_assert!(self.target == other.target);
        self.source.extend(other.source.each());
        self.columns.extend(parallel::map(&other.columns, other.term_count() / 8, Vector::clone));
        self
    }

    /// The rows of `self`, then those of `other`, which has the same source.
    pub(crate) fn above(&self, other: &Self) -> Self {
        debug_assert!(self.source == other.source);
        let stack = |j: usize| self.columns[j].followed_by(&other.columns[j], self.target.len() as u32);
        let columns = parallel::tabulate(self.columns.len(), (self.term_count() + other.term_count()) / 4, &stack);
        Matrix::from_columns(&self.ring, self.target.followed_by(&other.target), self.source.clone(), columns)
    }

    pub(crate) fn negated(&self) -> Self {
        let field = self.ring.field();
        let columns = self.map_columns(|column| column.scaled(field, &field.integer(-1)));
        Matrix::from_columns(&self.ring, self.target.clone(), self.source.clone(), columns)
    }

    pub(crate) fn select_columns(&self, columns: impl IntoIterator<Item = usize>) -> Self {
        let chosen: Vec<usize> = columns.into_iter().collect();
        let terms: usize = chosen.iter().map(|&j| self.columns[j].len()).sum();
        let columns = parallel::map(&chosen, terms / 8, |&j| self.columns[j].clone());
        Matrix { ring: self.ring.clone(), target: self.target.clone(), source: self.source.select(chosen), columns }
    }

    /// Drops all but the given columns, which ascend.
    pub(crate) fn keep_columns(&mut self, kept: &[usize]) {
        for (place, &j) in kept.iter().enumerate() {
            self.columns.swap(place, j);
        }
        self.source = self.source.select(kept.iter().copied());
        self.columns.truncate(kept.len());
    }

    /// The entries of degree 0, with one row for each column.
    pub(crate) fn scalar_part(&self) -> SparseMatrix<F> {
        let mut scalars = SparseMatrix::new(self.ring.field().clone(), self.target.len());
        let degrees: std::collections::BTreeSet<i64> = gathered(self.target.iter().copied());
        for (column, &degree) in self.columns.iter().zip(self.source()) {
            let searched = if degrees.contains(&degree) { column.len() } else { 0 };
            let units = column.terms().take(searched).filter(|(key, _)| self.target[key.row()] == degree);
            scalars.push_row(units.map(|(key, value)| (key.component(), value.clone())));
        }
        scalars
    }

    /// The given rows, which are distinct.
    pub(crate) fn select_rows(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let (mut place, mut target) = (vec![None; self.target.len()], Degrees::default());
        for i in rows {
            place[i] = Some(target.len() as u32);
            target.push(self.target.at(i));
        }
        let columns = self.map_columns(|c| c.map_components(self.ring.field(), |i| place[i as usize]));
        Matrix::from_columns(&self.ring, target, self.source.clone(), columns)
    }

    /// The map from 0 to the target.
    pub(crate) fn without_columns(&self) -> Self {
        self.select_columns([])
    }

    pub(crate) fn without_zero_columns(&self) -> Self {
        self.select_columns((0..self.columns.len()).filter(|&j| !self.columns[j].is_zero()))
    }

    /// The tensor product with S(twist).
    pub(crate) fn twisted(mut self, twist: &Degree) -> Result<Self> {
        twist.check()?;
        for free in [&mut self.target, &mut self.source] {
            *free = free.shifted(&-twist);
            free.check()?;
        }
        Ok(self)
    }

    /// The matrix over the ring on the given variables, in that order, with all others set to 0.
    pub(crate) fn on_variables(&self, variables: &[usize]) -> Self {
        let ring = self.ring.on_variables(variables);
        if variables.iter().copied().eq(0..self.ring.variables()) {
            return Matrix { ring, ..self.clone() };
        }
        let dropped: Vec<usize> = (0..self.ring.variables()).filter(|k| !variables.contains(k)).collect();
        let restrict = |column: &Vector<F>| {
            column.map_keys(ring.field(), variables.len(), |old, new| {
                new.set_component(old.component());
                new.exponents_mut().iter_mut().zip(variables).for_each(|(e, &k)| *e = old.exponents()[k]);
                dropped.iter().all(|&k| old.exponents()[k] == 0)
            })
        };
        Matrix::from_columns(&ring, self.target.clone(), self.source.clone(), self.map_columns(restrict))
    }

    /// The matrix over another field, if `convert` takes every coefficient.
    pub(crate) fn over<G: Field>(
        &self,
        field: G,
        convert: impl Fn(&F::Element) -> Option<G::Element>,
    ) -> Option<Matrix<G>> {
        let columns = self.columns.iter().map(|c| c.map_coefficients(&field, &convert)).collect::<Option<_>>()?;
        Some(Matrix::from_columns(&self.ring.over(field), self.target.clone(), self.source.clone(), columns))
    }
}
