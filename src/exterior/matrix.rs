//! Homogeneous maps between free modules over E, stored as one block of scalars for each monomial.

use std::collections::BTreeMap;
use std::sync::Arc;

use wtate_kernels::block::Sign;
use wtate_kernels::{BlockMatrix, Field, SparseMatrix};

use super::free::Generators;
use super::strands::{Term, assemble, join, product, signed};
use super::{Algebra, Bidegree, Element, Monomial};
use crate::sort::Arrange;
use crate::{Context, Error, Result};

/// For each bidegree of generators, their images.
pub(crate) type Images<F> = BTreeMap<Bidegree, Vec<Term<F>>>;

/// A homogeneous matrix over E. Its columns are the images of the generators of the source, so entry
/// (i, j) has bidegree `source[j] + bidegree - target[i]`.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree, Matrix};
/// use wtate::{Rationals, Ring};
/// let algebra = Algebra::new(&Ring::new(Rationals, [1, 2])?);
/// let (target, source) = (vec![Bidegree::new(0, 0)], vec![Bidegree::new(-1, -1), Bidegree::new(-2, -1)]);
/// let row = vec![algebra.variable(0)?, algebra.variable(1)?];
/// let matrix = Matrix::new(&algebra, target, source, Bidegree::default(), vec![row])?;
/// assert_eq!(matrix.entries().count(), 2);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Matrix<F: Field> {
    algebra: Algebra<F>,
    pub(crate) target: Arc<Generators>,
    pub(crate) source: Arc<Generators>,
    bidegree: Bidegree,
    /// No block is zero, and those of one bidegree have distinct monomials.
    images: Images<F>,
}

impl<F: Field> PartialEq for Matrix<F> {
    fn eq(&self, other: &Self) -> bool {
        (&self.algebra, self.target(), self.source(), self.bidegree)
            == (&other.algebra, other.target(), other.source(), other.bidegree)
            && self.entries().eq(other.entries())
    }
}

impl<F: Field> Matrix<F> {
    /// The map of the given bidegree with the given rows, between free modules with the given generators.
    pub fn new(
        algebra: &Algebra<F>,
        target: Vec<Bidegree>,
        source: Vec<Bidegree>,
        bidegree: Bidegree,
        rows: Vec<Vec<Element<F>>>,
    ) -> Result<Self> {
        if rows.len() != target.len() || rows.iter().any(|row| row.len() != source.len()) {
            return Err(Error::input(format!("the matrix needs {} rows of {} entries", target.len(), source.len())));
        }
        let entries = (0..).zip(rows).flat_map(|(i, row)| (0..).zip(row).map(move |(j, entry)| (i, j, entry)));
        Matrix::from_entries(algebra, target, source, bidegree, entries)
    }

    /// The map with the given entries (row, column, value), and zeros elsewhere. Repeats are added.
    pub fn from_entries(
        algebra: &Algebra<F>,
        target: Vec<Bidegree>,
        source: Vec<Bidegree>,
        bidegree: Bidegree,
        entries: impl IntoIterator<Item = (usize, usize, Element<F>)>,
    ) -> Result<Self> {
        Matrix::between(
            algebra,
            Arc::new(Generators::new(target)?),
            Arc::new(Generators::new(source)?),
            bidegree,
            entries,
        )
    }

    /// The map with the given entries between free modules, which may have multidegrees.
    pub(crate) fn between(
        algebra: &Algebra<F>,
        target: Arc<Generators>,
        source: Arc<Generators>,
        bidegree: Bidegree,
        entries: impl IntoIterator<Item = (usize, usize, Element<F>)>,
    ) -> Result<Self> {
        bidegree.check()?;
        let mut triplets: BTreeMap<(Bidegree, Monomial), Vec<_>> = BTreeMap::new();
        for (i, j, entry) in entries {
            algebra.require(entry.algebra())?;
            let (Some(&row), Some(&column)) = (target.bidegrees.get(i), source.bidegrees.get(j)) else {
                return Err(Error::input(format!("the entry ({i}, {j}) lies outside the matrix")));
            };
            let wanted = column + bidegree - row;
            if let Some(found) = entry.bidegree()?.filter(|&found| found != wanted) {
                return Err(Error::input(format!(
                    "the matrix is not homogeneous: entry ({i}, {j}) has bidegree {found}, \
                     but its row and column call for {wanted}"
                )));
            }
            if let (Some(rows), Some(columns)) = (&target.multidegrees, &source.multidegrees) {
                super::multidegree::check_entry(&entry, (i, j), [rows, columns])?;
            }
            for (monomial, x) in entry.terms() {
                let block = triplets.entry((column, monomial.clone())).or_default();
                block.push((source.places[j], target.places[i], x.clone()));
            }
        }
        let mut images = Images::new();
        for ((at, monomial), triplets) in triplets {
            let (rows, columns) = (source.ranks.get(at), target.ranks.get(at + bidegree - algebra.bidegree(&monomial)));
            let block = SparseMatrix::from_triplets(algebra.field().clone(), rows, columns, triplets)?;
            images.entry(at).or_default().push(Term::new(monomial, block));
        }
        Ok(Matrix::from_images(algebra, target, source, bidegree, images))
    }

    /// The map with these images of the generators. Terms with one monomial are added.
    pub(crate) fn from_images(
        algebra: &Algebra<F>,
        target: Arc<Generators>,
        source: Arc<Generators>,
        bidegree: Bidegree,
        mut images: Images<F>,
    ) -> Self {
        for terms in images.values_mut() {
            terms.arrange_by(|a, b| a.summand.cmp(&b.summand));
            let sums = terms.chunk_by(|a, b| a.summand == b.summand).map(|alike| sum(algebra.field(), alike));
            *terms = sums.filter(|term| term.matrix.nonzeros() > 0).collect();
        }
        images.retain(|_, terms| !terms.is_empty());
        Matrix { algebra: algebra.clone(), target, source, bidegree, images }
    }

    /// The zero map.
    pub(crate) fn zero(
        algebra: &Algebra<F>,
        target: Arc<Generators>,
        source: Arc<Generators>,
        bidegree: Bidegree,
    ) -> Self {
        Matrix::from_images(algebra, target, source, bidegree, Images::new())
    }

    /// The identity map of the free module with the given generators.
    pub fn identity(algebra: &Algebra<F>, generators: Vec<Bidegree>) -> Result<Self> {
        let ones = (0..generators.len()).map(|k| (k, k, algebra.constant(algebra.field().one())));
        Matrix::from_entries(algebra, generators.clone(), generators, Bidegree::default(), ones)
    }

    /// The algebra of its entries.
    pub fn algebra(&self) -> &Algebra<F> {
        &self.algebra
    }

    /// The bidegree of each generator of the target: one for each row.
    pub fn target(&self) -> &[Bidegree] {
        &self.target.bidegrees
    }

    /// The bidegree of each generator of the source: one for each column.
    pub fn source(&self) -> &[Bidegree] {
        &self.source.bidegrees
    }

    /// The bidegree of the map.
    pub fn bidegree(&self) -> Bidegree {
        self.bidegree
    }

    /// Whether every entry is 0.
    pub fn is_zero(&self) -> bool {
        self.images.is_empty()
    }

    /// Each nonzero entry as (row, column, value), column by column and from the top down.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, Element<F>)> {
        self.source().iter().enumerate().flat_map(move |(j, &at)| {
            let mut column: BTreeMap<usize, Vec<_>> = BTreeMap::new();
            for term in self.images(at) {
                let rows = &self.target.members[&self.generator_of(at, term)];
                for (place, x) in term.matrix.entries(self.source.places[j]) {
                    let x = signed(self.algebra.field(), term.sign, x);
                    column.entry(rows[place as usize]).or_default().push((term.summand.clone(), x));
                }
            }
            column.into_iter().map(move |(i, terms)| (i, j, self.algebra.sum(terms)))
        })
    }

    /// The images of the generators of one bidegree.
    pub(crate) fn images(&self, at: Bidegree) -> &[Term<F>] {
        self.images.get(&at).map_or(&[], Vec::as_slice)
    }

    /// The bidegree of the target's generators that a term of `images(at)` involves.
    fn generator_of(&self, at: Bidegree, term: &Term<F>) -> Bidegree {
        at + self.bidegree - self.algebra.bidegree(&term.summand)
    }

    /// The image of the basis of one summand of the source's piece `at`.
    pub(crate) fn image(&self, at: Bidegree, summand: &Monomial) -> Vec<Term<F>> {
        self.images(at - self.algebra.bidegree(summand)).iter().filter_map(|term| term.times(summand)).collect()
    }

    /// The map on the piece `at` of the source.
    pub(crate) fn blocks(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        let source = self.source.ranks.summands(&self.algebra, at, context)?;
        let target = self.target.ranks.summands(&self.algebra, at + self.bidegree, context)?;
        assemble(self.algebra.field(), source, target, |summand| Ok(self.image(at, summand)))
    }

    /// The map modulo the variables, on the generators of one bidegree.
    pub(crate) fn scalars(&self, at: Bidegree) -> Result<SparseMatrix<F>> {
        let constant: Vec<_> = self.images(at).iter().filter(|term| term.summand.len() == 0).cloned().collect();
        let target = vec![(Monomial::default(), self.target.ranks.get(at + self.bidegree))];
        join(self.algebra.field(), self.source.ranks.get(at), &constant, target)
    }

    /// The composite `self ∘ other`. The source of `self` must be the target of `other`.
    pub fn product(&self, other: &Self, context: &Context) -> Result<Self> {
        self.algebra.require(&other.algebra)?;
        if !self.source.agrees(&other.target) {
            return Err(Error::input("the source of the left matrix is not the target of the right one"));
        }
        let bidegree = self.bidegree + other.bidegree;
        bidegree.check()?;
        let mut images = Images::new();
        for (&at, terms) in &other.images {
            for first in terms {
                for second in self.image(at + other.bidegree, &first.summand) {
                    let matrix = Arc::new(first.matrix.product(&second.matrix, context)?);
                    let sign = product(first.sign, second.sign);
                    images.entry(at).or_default().push(Term { sign, matrix, ..second });
                }
            }
        }
        let product = Matrix::from_images(&self.algebra, self.target.clone(), other.source.clone(), bidegree, images);
        Ok(if self.is_multigraded() && other.is_multigraded() { product } else { product.by_heft() })
    }

    /// The difference of two maps with the same source, target and bidegree.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.algebra.require(&other.algebra)?;
        if !self.target.agrees(&other.target) || !self.source.agrees(&other.source) || self.bidegree != other.bidegree {
            return Err(Error::input("the two matrices differ in their source, target or bidegree"));
        }
        let mut images = self.images.clone();
        for (&at, terms) in &other.images {
            images.entry(at).or_default().extend(terms.iter().map(Term::negated));
        }
        let difference =
            Matrix::from_images(&self.algebra, self.target.clone(), self.source.clone(), self.bidegree, images);
        Ok(if other.is_multigraded() { difference } else { difference.by_heft() })
    }

    /// The matrix without its multidegrees, which mean nothing beside a matrix that has none.
    pub(crate) fn by_heft(self) -> Self {
        let coarse = |generators: &Arc<Generators>| match generators.multidegrees {
            Some(_) => Arc::new(Generators { multidegrees: None, ..Generators::clone(generators) }),
            None => generators.clone(),
        };
        Matrix { target: coarse(&self.target), source: coarse(&self.source), ..self }
    }

    /// The matrix on other generators with the same bidegrees.
    pub(crate) fn with_ends(self, target: Arc<Generators>, source: Arc<Generators>) -> Self {
        Matrix { target, source, ..self }
    }
}

/// The sum of one or more terms with the same monomial.
fn sum<F: Field>(field: &F, alike: &[Term<F>]) -> Term<F> {
    let [first, _, ..] = alike else { return alike[0].clone() };
    let mut total = SparseMatrix::new(field.clone(), first.matrix.columns());
    for i in 0..first.matrix.rows() {
        let row = |term: &'_ Term<F>| {
            term.matrix.entries(i).map(|(j, x)| (j, signed(field, term.sign, x))).collect::<Vec<_>>()
        };
        total.push_row(alike.iter().flat_map(row));
    }
    Term { summand: first.summand.clone(), sign: Sign::Plus, matrix: Arc::new(total) }
}
