//! Finitely generated differential modules, each a quotient of a free *cover* by relations.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex};

use wtate_kernels::{BlockMatrix, Field, SparseMatrix};

use super::linear::{Quotient, spread};
use super::strands::{Layout, Strands, Term, flatten, join, terms};
use super::{Algebra, Bidegree, Generators, Images, Matrix, Monomial, Multidegree};
use crate::parallel::locked;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Error, Result};

/// A finitely generated bigraded E-module with an E-linear map ∂ of bidegree (0; −1) and square 0.
/// Cloning it is cheap.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree, DifferentialModule, Matrix};
/// use wtate::{Context, Rationals, Ring};
/// let (algebra, context) = (Algebra::new(&Ring::new(Rationals, [1, 2])?), Context::default());
/// let generators = vec![Bidegree::new(0, 0), Bidegree::new(-2, 0)];
/// let entries = [(0, 1, algebra.variable(1)?)];
/// let matrix = Matrix::from_entries(&algebra, generators.clone(), generators, Bidegree::DIFFERENTIAL, entries)?;
/// let module = DifferentialModule::new(matrix, &context)?;
/// assert!(module.is_minimal(&context)?);
/// assert_eq!(module.homology_dimensions(&context)?.values().sum::<usize>(), 4);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DifferentialModule<F: Field>(Arc<Data<F>>);

#[derive(Debug)]
struct Data<F: Field> {
    differential: Matrix<F>,
    relations: Matrix<F>,
    quotients: Mutex<BTreeMap<Bidegree, Arc<Quotient<F>>>>,
}

impl<F: Field> DifferentialModule<F> {
    /// The free module with this differential. Fails unless the bidegrees fit and ∂² = 0.
    pub fn new(differential: Matrix<F>, context: &Context) -> Result<Self> {
        let relations = no_relations(&differential);
        Self::presented(relations, differential, context)
    }

    /// The cokernel of `relations`, with the differential that `differential` induces on it.
    ///
    /// Fails unless the bidegrees fit, ∂ maps the relations into themselves, and ∂² = 0 modulo them.
    pub fn presented(relations: Matrix<F>, differential: Matrix<F>, context: &Context) -> Result<Self> {
        if differential.bidegree() != Bidegree::DIFFERENTIAL || !differential.source.agrees(&differential.target) {
            return Err(Error::input("a differential has bidegree (0; -1), and the same source and target"));
        }
        if !relations.target.agrees(&differential.source) {
            return Err(Error::input("the relations and the differential have different generators"));
        }
        let module = Self::trusted(relations, differential);
        if !module.kills(&module.differential().product(module.relations(), context)?, context)? {
            return Err(Error::input("the differential does not preserve the relations"));
        }
        if !module.kills(&module.differential().product(module.differential(), context)?, context)? {
            return Err(Error::input("the square of the differential is not 0"));
        }
        Ok(module)
    }

    /// The cokernel of a matrix: an E-module, with the differential 0.
    pub fn cokernel(relations: Matrix<F>) -> Self {
        let generators = relations.target.clone();
        let zero = Matrix::zero(relations.algebra(), generators.clone(), generators, Bidegree::DIFFERENTIAL);
        Self::trusted(relations, zero)
    }

    pub(crate) fn trusted(relations: Matrix<F>, differential: Matrix<F>) -> Self {
        let (relations, differential) = match relations.is_multigraded() && differential.is_multigraded() {
            true => (relations, differential),
            false => (relations.by_heft(), differential.by_heft()),
        };
        DifferentialModule(Arc::new(Data { differential, relations, quotients: Mutex::default() }))
    }

    pub(crate) fn trusted_free(differential: Matrix<F>) -> Self {
        Self::trusted(no_relations(&differential), differential)
    }

    /// The free module whose differential has these images of the generators.
    pub(crate) fn from_images(algebra: &Algebra<F>, generators: Generators, images: Images<F>) -> Self {
        let free = Arc::new(generators);
        Self::trusted_free(Matrix::from_images(algebra, free.clone(), free, Bidegree::DIFFERENTIAL, images))
    }

    /// The algebra that acts.
    pub fn algebra(&self) -> &Algebra<F> {
        self.0.differential.algebra()
    }

    /// The bidegree of each generator.
    pub fn generators(&self) -> &[Bidegree] {
        self.0.differential.source()
    }

    /// The differential on the generators.
    pub fn differential(&self) -> &Matrix<F> {
        &self.0.differential
    }

    /// The matrix whose cokernel this is.
    pub fn relations(&self) -> &Matrix<F> {
        &self.0.relations
    }

    /// Whether it is given without relations, and so is free on its generators.
    pub fn is_free(&self) -> bool {
        self.relations().is_zero()
    }

    /// The dimension in one bidegree.
    pub fn dimension(&self, at: Bidegree, context: &Context) -> Result<usize> {
        Strands::dimension(self, at, context)
    }

    /// ∂ in one bidegree, on row vectors. For a `sprs` matrix, add `.to_sparse().to_sprs()`.
    ///
    /// In a free module the summand with the key e_I has the basis g·e_I, for the generators g that fit,
    /// in their order. Any other module has one summand, with the key 1.
    pub fn differential_at(&self, at: Bidegree, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        self.blocks(at, context)
    }

    /// Multiplication by e_k in one bidegree, in the bases of [`differential_at`](Self::differential_at).
    pub fn action_at(&self, k: usize, at: Bidegree, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        self.action(at, &self.algebra().monomial(k)?, context)
    }

    /// The dimension of the homology in each bidegree where it is not 0.
    pub fn homology_dimensions(&self, context: &Context) -> Result<BTreeMap<Bidegree, usize>> {
        let (mut dimensions, mut ranks) = (BTreeMap::new(), BTreeMap::new());
        for at in self.support(context)?.into_iter().rev() {
            let blocks = self.blocks(at, context)?;
            let rank = blocks.rank(context)?;
            let incoming = ranks.remove(&at).unwrap_or(0);
            ranks.insert(at.below(), rank);
            let dimension = blocks.rows() - rank - incoming;
            if dimension > 0 {
                dimensions.insert(at, dimension);
            }
        }
        Ok(dimensions)
    }

    /// The dimension of the homology in each multidegree where it is not 0. Fails for a module given by hefts alone.
    pub fn homology_multidimensions(&self, context: &Context) -> Result<BTreeMap<Multidegree, usize>> {
        let (grading, mut dimensions) = (self.algebra().ring().grading(), BTreeMap::new());
        if !self.differential().is_multigraded() {
            return Err(Error::input("this module was given by hefts alone, and has no multidegrees"));
        }
        for at in self.homology_dimensions(context)?.into_keys() {
            let [incoming, outgoing] = [at.above(), at].map(|at| flatten(&self.blocks(at, context)?, context));
            let (cycles, degrees) =
                (SparseMatrix::homology(&incoming?, &outgoing?, context)?, self.degrees(at, context)?);
            for i in 0..cycles.rows() {
                let degree =
                    degrees.as_ref().map_or(Degree::of_heft(at.degree), |all| all.at(cycles.row(i).0[0] as usize));
                *dimensions.entry(Multidegree::new(grading.multidegree(&degree), at.homological)).or_default() += 1;
            }
        }
        Ok(dimensions)
    }

    /// The degrees of the generators in Z^r × Z. A module that was given by hefts alone has none.
    pub fn multidegrees(&self) -> Option<Vec<Multidegree>> {
        self.differential().source_multidegrees()
    }

    /// Whether the homology is 0.
    pub fn is_exact(&self, context: &Context) -> Result<bool> {
        Ok(self.homology_dimensions(context)?.is_empty())
    }

    /// Whether the differential of D ⊗_E k is 0.
    pub fn is_minimal(&self, context: &Context) -> Result<bool> {
        for &at in self.differential().source.members.keys() {
            let mut rows = self.relations().scalars(at.below() - self.relations().bidegree())?;
            let rank = rows.rank(context)?;
            rows.append(&self.differential().scalars(at)?);
            if rows.rank(context)? > rank {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The bidegrees in which the cover is not 0.
    pub(crate) fn support(&self, context: &Context) -> Result<BTreeSet<Bidegree>> {
        self.algebra().span(self.differential().source.members.keys().copied(), context)
    }

    /// Whether the columns of a matrix into the cover are 0 in the module.
    pub(crate) fn kills(&self, matrix: &Matrix<F>, context: &Context) -> Result<bool> {
        if self.is_free() {
            return Ok(matrix.is_zero());
        }
        for &at in matrix.source.members.keys() {
            if !self.project(at + matrix.bidegree(), matrix.images(at), context)?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn cover(&self, at: Bidegree, context: &Context) -> Result<Layout> {
        self.differential().source.ranks.summands(self.algebra(), at, context)
    }

    fn quotient(&self, at: Bidegree, context: &Context) -> Result<Arc<Quotient<F>>> {
        let known = || locked(&self.0.quotients);
        if let Some(quotient) = known().get(&at) {
            return Ok(quotient.clone());
        }
        let relations = flatten(&self.relations().blocks(at - self.relations().bidegree(), context)?, context)?;
        let quotient = Arc::new(Quotient::new(&relations, context)?);
        Ok(known().entry(at).or_insert(quotient).clone())
    }

    /// The classes of vectors in a piece of the cover, given by their coordinates.
    fn classes(&self, at: Bidegree, vectors: &SparseMatrix<F>, context: &Context) -> Result<Vec<Term<F>>> {
        let classes = vectors.product(&self.quotient(at, context)?.projection, context)?;
        Ok((classes.nonzeros() > 0).then(|| Term::new(Monomial::default(), classes)).into_iter().collect())
    }

    /// The classes of vectors in a piece of the cover of a module with relations.
    fn project(&self, at: Bidegree, vectors: &[Term<F>], context: &Context) -> Result<Vec<Term<F>>> {
        let Some(count) = vectors.first().map(|term| term.matrix.rows()) else { return Ok(Vec::new()) };
        self.classes(at, &join(self.algebra().field(), count, vectors, self.cover(at, context)?)?, context)
    }

    /// Vectors of the cover that represent vectors of the module.
    pub(crate) fn lift(&self, at: Bidegree, vectors: &[Term<F>], context: &Context) -> Result<Vec<Term<F>>> {
        let (Some(first), false) = (vectors.first(), self.is_free()) else { return Ok(vectors.to_vec()) };
        let classes = join(self.algebra().field(), first.matrix.rows(), vectors, self.summands(at, context)?)?;
        let quotient = self.quotient(at, context)?;
        Ok(terms(&spread(&classes, &quotient.basis, quotient.projection.rows()), self.cover(at, context)?))
    }
}

fn no_relations<F: Field>(differential: &Matrix<F>) -> Matrix<F> {
    Matrix::zero(differential.algebra(), differential.source.clone(), Arc::default(), Bidegree::default())
}

impl<F: Field> Strands<F> for DifferentialModule<F> {
    fn algebra(&self) -> &Algebra<F> {
        self.algebra()
    }

    fn summands(&self, at: Bidegree, context: &Context) -> Result<Layout> {
        let cover = self.cover(at, context)?;
        if self.is_free() || cover.is_empty() {
            return Ok(cover);
        }
        let dimension = self.quotient(at, context)?.basis.len();
        Ok((dimension > 0).then(|| (Monomial::default(), dimension)).into_iter().collect())
    }

    fn degrees(&self, at: Bidegree, context: &Context) -> Result<Option<Degrees>> {
        let generators = &self.differential().source;
        if generators.multidegrees.is_none() {
            return Ok(None);
        }
        let degrees = generators.degrees_at(self.algebra(), at, &self.cover(at, context)?);
        if self.is_free() {
            return Ok(degrees);
        }
        let quotient = self.quotient(at, context)?;
        Ok(degrees.map(|degrees| degrees.select(quotient.basis.iter().map(|&j| j as usize))))
    }

    fn boundary(&self, at: Bidegree, summand: &Monomial, context: &Context) -> Result<Vec<Term<F>>> {
        if self.is_free() {
            return Ok(self.differential().image(at, summand));
        }
        let on_cover = flatten(&self.differential().blocks(at, context)?, context)?;
        self.classes(at.below(), &on_cover.select_rows(&self.quotient(at, context)?.basis), context)
    }

    fn times(&self, at: Bidegree, vectors: &[Term<F>], monomial: &Monomial, context: &Context) -> Result<Vec<Term<F>>> {
        let products: Vec<_> =
            self.lift(at, vectors, context)?.iter().filter_map(|term| term.times(monomial)).collect();
        if self.is_free() {
            Ok(products)
        } else {
            self.project(at + self.algebra().bidegree(monomial), &products, context)
        }
    }
}
