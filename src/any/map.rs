//! Macaulay2's `Matrix`: a map of some degree between modules, which need not be homogeneous.
//!
//! A script may take minors of any matrix. Only a map that becomes part of a module must be graded.

use std::sync::{Arc, OnceLock};

use super::over::{Homomorphism, Matrix, Module, Over, Poly, Ring, ask, over};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::{Context, Error, Field, Polynomial, Result, limits};

#[derive(Clone)]
pub struct Map {
    pub target: Module,
    pub source: Module,
    pub degree: Degree,
    /// The library's matrix, if the map was made from one over a polynomial ring. The entries are then listed on demand.
    made_from: Option<Matrix>,
    /// Row by row, in normal form.
    entries: OnceLock<Vec<Poly>>,
}

/// The source of a map, or its rank alone. Each column then gets the degree of its highest term.
pub enum Source {
    Module(Module),
    Rank(usize),
}

fn normal_forms(ring: &Ring, entries: &mut [Poly], context: &Context) -> Result<()> {
    fn replace<F: Field>(
        entries: &mut [Poly],
        forms: Vec<Option<Polynomial<F>>>,
        wrap: fn(Arc<Polynomial<F>>) -> Poly,
    ) {
        for (entry, form) in entries.iter_mut().zip(forms) {
            if let Some(form) = form {
                *entry = wrap(Arc::new(form));
            }
        }
    }
    match ring {
        Over::Prime(ring) => {
            let forms = ring.reduce_all(&entries.iter().filter_map(Poly::prime).collect::<Vec<_>>(), context)?;
            replace(entries, forms, Over::Prime);
        }
        Over::Rational(ring) => {
            let forms = ring.reduce_all(&entries.iter().filter_map(Poly::rational).collect::<Vec<_>>(), context)?;
            replace(entries, forms, Over::Rational);
        }
    }
    Ok(())
}

/// The columns of homogeneous entries that are given row by row.
fn columns<F: Field>(
    ring: &crate::Ring<F>,
    entries: &[&Polynomial<F>],
    [target, source]: [Degrees; 2],
) -> crate::Matrix<F> {
    let column = |j: usize| {
        let entries = entries.iter().skip(j).step_by(source.len());
        let terms = entries.clone().map(|entry| entry.terms().len()).sum::<usize>();
        let (mut keys, mut coefficients) =
            (Vec::with_capacity(terms * (ring.variables() + 1)), Vec::with_capacity(terms));
        for (i, entry) in (0..).zip(entries) {
            for (exponents, coefficient) in entry.terms() {
                keys.push(i);
                keys.extend_from_slice(exponents);
                coefficients.push(coefficient.clone());
            }
        }
        Vector::from_flat(ring.field(), ring.variables(), keys, coefficients)
    };
    let columns = (0..source.len()).map(column).collect();
    crate::Matrix::from_columns(ring, target, source, columns)
}

/// The entries of a matrix, row by row.
fn listed(matrix: &Matrix) -> Vec<Poly> {
    let (rows, columns) = ask!(matrix => (matrix.target().len(), matrix.source().len()));
    let (mut entries, mut places) = (vec![over!(matrix => matrix.ring().zero()); rows * columns], Vec::new());
    let nonzero = over!(matrix => matrix.entries().map(|(i, j, entry)| {
        places.push(i * columns + j);
        entry
    }).collect::<Vec<_>>());
    for (place, entry) in places.into_iter().zip(nonzero.spread()) {
        entries[place] = entry;
    }
    entries
}

impl Map {
    pub fn new(
        target: Module,
        source: Source,
        degree: Degree,
        mut entries: Vec<Poly>,
        context: &Context,
    ) -> Result<Self> {
        degree.check()?;
        let ring = target.ring();
        if ring.depth() > 0 {
            normal_forms(&ring, &mut entries, context)?;
        }
        let source = match source {
            Source::Module(source) => source,
            Source::Rank(columns) => {
                let highest = |j: usize| {
                    let column = entries.iter().skip(j).step_by(columns).zip(target.cover().each());
                    column
                        .filter(|(entry, _)| !entry.is_zero())
                        .map(|(entry, row)| entry.degree_bound() + row - &degree)
                        .reduce(|a, b| ring.grading().join(a, b))
                };
                ring.free((0..columns).map(|j| highest(j).unwrap_or_default()).collect())?
            }
        };
        ring.require(&source.ring())?;
        debug_assert!(entries.len() == target.cover().len() * source.cover().len());
        Ok(Map { target, source, degree, made_from: None, entries: entries.into() })
    }

    /// The map whose entry in row i and column j is `entry(i, j)`.
    pub fn from_fn(
        [target, source]: [Module; 2],
        degree: Degree,
        entry: &mut dyn FnMut(usize, usize) -> Result<Poly>,
        context: &Context,
    ) -> Result<Self> {
        let (rows, columns) = (target.cover().len(), source.cover().len());
        limits::ENTRIES.check(rows * columns)?;
        let entries = (0..rows * columns).map(|k| entry(k / columns, k % columns)).collect::<Result<_>>()?;
        Map::new(target, Source::Module(source), degree, entries, context)
    }

    /// A multiple of the identity matrix.
    pub fn scalar(modules: [Module; 2], scalar: &Poly, context: &Context) -> Result<Self> {
        let zero = modules[0].ring().integer(0);
        Map::from_fn(modules, Degree::ZERO, &mut |i, j| Ok(if i == j { scalar } else { &zero }.clone()), context)
    }

    pub fn identity(module: &Module, context: &Context) -> Result<Self> {
        Map::scalar([module.clone(), module.clone()], &module.ring().integer(1), context)
    }

    /// A graded matrix as a map between free modules.
    pub fn of(ring: &Ring, matrix: &Matrix, context: &Context) -> Result<Self> {
        let (target, source) = ask!(matrix => (matrix.target_degrees().clone(), matrix.source_degrees().clone()));
        limits::ENTRIES.check(target.len() * source.len())?;
        let (target, source) = (ring.free(target)?, ring.free(source)?);
        if ring.depth() > 0 {
            return Map::new(target, Source::Module(source), Degree::ZERO, listed(matrix), context);
        }
        Ok(Map { target, source, degree: Degree::ZERO, made_from: Some(matrix.clone()), entries: OnceLock::new() })
    }

    /// A graded matrix on the generators of two modules.
    pub fn between([target, source]: [Module; 2], matrix: &Matrix, context: &Context) -> Result<Self> {
        let free = Map::of(&target.ring(), matrix, context)?;
        Ok(Map { target, source, ..free })
    }

    pub fn of_homomorphism(map: &Homomorphism, context: &Context) -> Result<Self> {
        let modules = [over!(map => map.target().clone()), over!(map => map.source().clone())];
        Map::between(modules, &over!(map => map.matrix().clone()), context)
    }

    /// Other entries over another ring, between free modules with the same degrees as far as its grading has them.
    pub fn carried(&self, ring: &Ring, entries: Vec<Poly>, context: &Context) -> Result<Map> {
        let (own, new) = (self.ring(), ring.grading());
        if ring.is_field() {
            let source = Source::Module(ring.free(Degrees::zeros(self.columns()))?);
            return Map::new(ring.free(Degrees::zeros(self.rows()))?, source, Degree::ZERO, entries, context);
        }
        if own.is_field() || own.grading().orders() == new.orders() {
            let carry = |degree: Degree| match own.is_field() {
                true => Ok(Degree::of_heft(degree.heft)),
                false => new.degree(&own.grading().multidegree(&degree)),
            };
            let free = |module: &Module| ring.free(module.cover().each().map(carry).collect::<Result<_>>()?);
            let source = Source::Module(free(&self.source)?);
            return Map::new(free(&self.target)?, source, carry(self.degree.clone())?, entries, context);
        }
        if self.target.cover().each().any(|degree| degree != Degree::ZERO) {
            return Err(Error::input(
                "the two rings have degrees of different lengths, so the twists of the rows have no image",
            )
            .with_help("build the matrix again in the new ring, as in map(T^{twists}, , entries A)"));
        }
        Map::new(ring.free(Degrees::zeros(self.rows()))?, Source::Rank(self.columns()), Degree::ZERO, entries, context)
    }

    pub fn ring(&self) -> Ring {
        self.target.ring()
    }

    pub fn is_free(&self) -> bool {
        self.target.is_free() && self.source.is_free()
    }

    pub fn rows(&self) -> usize {
        self.target.cover().len()
    }

    pub fn columns(&self) -> usize {
        self.source.cover().len()
    }

    /// Its size, for a message.
    pub fn shape(&self) -> String {
        format!("{} × {}", self.rows(), self.columns())
    }

    pub fn ends(&self) -> [Module; 2] {
        [self.target.clone(), self.source.clone()]
    }

    pub fn entries(&self) -> &[Poly] {
        self.entries.get_or_init(|| self.made_from.as_ref().map(listed).unwrap_or_default())
    }

    /// The number of terms in all entries.
    pub fn term_count(&self) -> usize {
        match &self.made_from {
            Some(matrix) => ask!(matrix => matrix.term_count()),
            None => self.entries().iter().map(Poly::size).sum(),
        }
    }

    pub fn entry(&self, i: usize, j: usize) -> &Poly {
        &self.entries()[i * self.columns() + j]
    }

    /// The entries column by column.
    pub fn by_columns(&self) -> impl Iterator<Item = &Poly> {
        (0..self.entries().len()).map(|k| self.entry(k % self.rows(), k / self.rows()))
    }

    /// Why it is not homogeneous, if it is not.
    pub fn fault(&self) -> Option<Error> {
        let mut nonzero = self.entries().iter().enumerate().filter(|(_, entry)| !entry.is_zero());
        nonzero.find_map(|(k, entry)| {
            let (i, j) = (k / self.columns(), k % self.columns());
            let wanted = self.source.cover().at(j) + &self.degree - self.target.cover().at(i);
            let found = match entry.degree() {
                Ok(found) => found.filter(|found| *found != wanted)?,
                Err(error) => return Some(error),
            };
            let [found, wanted] = [found, wanted].map(|degree| self.ring().grading().show(&degree));
            let message = format!("entry ({i}, {j}) has degree {found}, but its row and column call for {wanted}");
            let help = "give the twists of the rows and leave out the source, as in map(S^{0, 1}, , rows)";
            Some(Error::input(format!("the matrix is not homogeneous: {message}")).with_help(help))
        })
    }

    /// The graded matrix on the generators. Its source is shifted by the degree of the map.
    pub fn matrix(&self) -> Result<Matrix> {
        let degrees = [self.target.cover().clone(), self.source.cover().shifted(&self.degree)];
        // The ends and the degree may have been replaced since.
        let has_these_degrees =
            |matrix: &&Matrix| ask!(matrix => [matrix.target_degrees(), matrix.source_degrees()] == degrees.each_ref());
        limits::MATRIX_TERMS.check(self.term_count())?;
        if let Some(matrix) = self.made_from.as_ref().filter(has_these_degrees) {
            return Ok(matrix.clone());
        }
        if let Some(error) = self.fault() {
            return Err(error);
        }
        let all = self.entries().iter();
        Ok(match self.ring() {
            Over::Prime(ring) => {
                Over::Prime(columns(ring.ambient(), &all.filter_map(Poly::prime).collect::<Vec<_>>(), degrees).into())
            }
            Over::Rational(ring) => Over::Rational(
                columns(ring.ambient(), &all.filter_map(Poly::rational).collect::<Vec<_>>(), degrees).into(),
            ),
        })
    }

    /// The map of degree 0 from the shifted source.
    pub fn graded(&self, context: &Context) -> Result<Homomorphism> {
        let (target, source, matrix) = (&self.target, self.source.twisted(&-&self.degree)?, self.matrix()?);
        Ok(over!(target, source, matrix => crate::Homomorphism::new(target, source, matrix.clone(), context)?))
    }
}
