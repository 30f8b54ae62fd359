//! Macaulay2's `Matrix`: a map of some degree between modules, which need not be homogeneous.
//!
//! A script may take minors of any matrix. Only a map that becomes part of a module must be graded.

use std::rc::Rc;

use crate::polynomial::Vector;
use crate::sheaf::Entries;
use crate::{Context, Error, Field, Homomorphism, Matrix, Polynomial, QuotientRing, Result, Subquotient, limits};

pub(super) type Entry<F> = Rc<Polynomial<F>>;

#[derive(Clone)]
pub(in crate::input) struct Map<F: Field> {
    pub target: Subquotient<F>,
    pub source: Subquotient<F>,
    pub degree: i64,
    /// Row by row, in normal form.
    entries: Vec<Entry<F>>,
}

impl<F: Field> Map<F> {
    /// The map with the given entries. With no source, each column gets the degree of its highest term.
    pub fn new(
        target: Subquotient<F>,
        source: std::result::Result<Subquotient<F>, usize>,
        degree: i64,
        mut entries: Vec<Entry<F>>,
        context: &Context,
    ) -> Result<Self> {
        limits::TWIST.check(degree.unsigned_abs())?;
        let ring = target.ring();
        if !ring.is_polynomial_ring() {
            let forms = ring.reduce_all(&entries.iter().map(|entry| &**entry).collect::<Vec<_>>(), context)?;
            entries.iter_mut().zip(forms).for_each(|(entry, form)| *entry = form.map_or(entry.clone(), Rc::new));
        }
        let source = source.or_else(|columns| {
            let highest = |j: usize| {
                let column = entries.iter().skip(j).step_by(columns).zip(target.degrees());
                column.filter(|(entry, _)| !entry.is_zero()).map(|(entry, row)| entry.top_degree() + row - degree).max()
            };
            Subquotient::free(ring, (0..columns).map(|j| highest(j).unwrap_or(0)))
        })?;
        ring.require(source.ring())?;
        debug_assert!(entries.len() == target.degrees().len() * source.degrees().len());
        Ok(Map { target, source, degree, entries })
    }

    /// The map whose entry in row i and column j is `entry(i, j)`.
    pub fn from_fn(
        [target, source]: [Subquotient<F>; 2],
        degree: i64,
        mut entry: impl FnMut(usize, usize) -> Result<Entry<F>>,
        context: &Context,
    ) -> Result<Self> {
        let (rows, columns) = (target.degrees().len(), source.degrees().len());
        limits::ENTRIES.check(rows * columns)?;
        let entries = (0..rows * columns).map(|k| entry(k / columns, k % columns)).collect::<Result<_>>()?;
        Map::new(target, Ok(source), degree, entries, context)
    }

    /// A multiple of the identity matrix.
    pub fn scalar(modules: [Subquotient<F>; 2], scalar: &Entry<F>, degree: i64, context: &Context) -> Result<Self> {
        let zero = Rc::new(scalar.ring().zero());
        Map::from_fn(modules, degree, |i, j| Ok(if i == j { scalar } else { &zero }.clone()), context)
    }

    /// A graded matrix as a map between free modules.
    pub fn of(ring: &QuotientRing<F>, matrix: &Matrix<F>, context: &Context) -> Result<Self> {
        let (rows, columns) = (matrix.target().len(), matrix.source().len());
        limits::ENTRIES.check(rows * columns)?;
        let zero = Rc::new(ring.ambient().zero());
        let mut entries = vec![zero; rows * columns];
        matrix.entries().for_each(|(i, j, entry)| entries[i * columns + j] = Rc::new(entry));
        let free = |degrees: &[i64]| Subquotient::free(ring, degrees.iter().copied());
        Map::new(free(matrix.target())?, Ok(free(matrix.source())?), 0, entries, context)
    }

    /// Other entries over another ring, between free modules with the same degrees.
    pub fn carried<G: Field>(
        &self,
        ring: &QuotientRing<G>,
        entries: Vec<Entry<G>>,
        context: &Context,
    ) -> Result<Map<G>> {
        let free = |module: &Subquotient<F>| Subquotient::free(ring, module.degrees().iter().copied());
        Map::new(free(&self.target)?, Ok(free(&self.source)?), self.degree, entries, context)
    }

    pub fn ring(&self) -> &QuotientRing<F> {
        self.target.ring()
    }

    pub fn is_free(&self) -> bool {
        self.target.is_free() && self.source.is_free()
    }

    pub fn rows(&self) -> usize {
        self.target.degrees().len()
    }

    pub fn columns(&self) -> usize {
        self.source.degrees().len()
    }

    pub fn entries(&self) -> &[Entry<F>] {
        &self.entries
    }

    pub fn entry(&self, i: usize, j: usize) -> &Entry<F> {
        &self.entries[i * self.columns() + j]
    }

    /// The entries column by column.
    pub fn by_columns(&self) -> impl Iterator<Item = &Entry<F>> {
        (0..self.entries.len()).map(|k| self.entry(k % self.rows(), k / self.rows()))
    }

    pub fn expansion<'m>(&'m self, context: &'m Context) -> Entries<'m, F> {
        Entries::new(self.ring().ambient(), [self.rows(), self.columns()], &self.entries, context)
    }

    /// Why it is not homogeneous, if it is not.
    pub fn fault(&self) -> Option<Error> {
        self.entries.iter().enumerate().find_map(|(k, entry)| {
            let (i, j) = (k / self.columns(), k % self.columns());
            let wanted = self.source.degrees()[j] + self.degree - self.target.degrees()[i];
            let found = match entry.degree() {
                Ok(found) => found.filter(|&found| found != wanted)?,
                Err(error) => return Some(error),
            };
            let message = format!("entry ({i}, {j}) has degree {found}, but its row and column call for {wanted}");
            let help = "give the twists of the rows and leave out the source, as in map(S^{0, 1}, , rows)";
            Some(Error::input(format!("the matrix is not homogeneous: {message}")).with_help(help))
        })
    }

    /// The graded matrix on the generators. Its source is shifted by the degree of the map.
    pub fn matrix(&self) -> Result<Matrix<F>> {
        if let Some(error) = self.fault() {
            return Err(error);
        }
        let ring = self.ring().ambient();
        let column = |j: usize| {
            let terms = (0..self.rows()).map(|i| self.entry(i, j).terms().len()).sum::<usize>();
            let (mut keys, mut coefficients) =
                (Vec::with_capacity(terms * (ring.variables() + 1)), Vec::with_capacity(terms));
            for i in 0..self.rows() {
                for (exponents, coefficient) in self.entry(i, j).terms() {
                    keys.push(i as u32);
                    keys.extend_from_slice(exponents);
                    coefficients.push(coefficient.clone());
                }
            }
            Vector::from_flat(ring.field(), ring.variables(), keys, coefficients)
        };
        limits::MATRIX_TERMS.check(self.entries.iter().map(|entry| entry.terms().len()).sum::<usize>())?;
        let source = self.source.degrees().iter().map(|degree| degree + self.degree).collect();
        Ok(Matrix::from_columns(
            ring,
            self.target.cover().clone(),
            crate::polynomial::Degrees::of_hefts(source),
            (0..self.columns()).map(column).collect(),
        ))
    }

    /// The map of degree 0 from the shifted source.
    pub fn graded(&self, context: &Context) -> Result<Homomorphism<F>> {
        let source = if self.degree == 0 { self.source.clone() } else { self.source.twist(-self.degree)? };
        Homomorphism::new(&self.target, &source, self.matrix()?, context)
    }
}
