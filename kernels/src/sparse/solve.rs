//! Products, rank, echelon form, kernel, image and homology.

use super::check_size;
use crate::indices::complement;
use crate::{Context, Error, Field, SparseMatrix};

/// The rows and columns of a maximal invertible submatrix, each in ascending order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pivots {
    /// Rows that are a basis of the row space.
    pub rows: Vec<u32>,
    /// Columns that are a basis of the column space.
    pub columns: Vec<u32>,
}

/// The reduced row echelon form of a matrix, without its zero rows.
#[derive(Clone, Debug, PartialEq)]
pub struct Echelon<F: Field> {
    pivots: Vec<u32>,
    matrix: SparseMatrix<F>,
}

impl<F: Field> Echelon<F> {
    pub(crate) fn new(pivots: Vec<u32>, matrix: SparseMatrix<F>) -> Self {
        Self { pivots, matrix }
    }

    /// The pivot columns in ascending order. Row `i` starts with a 1 in column `pivots()[i]`.
    pub fn pivots(&self) -> &[u32] {
        &self.pivots
    }

    /// The rows.
    pub fn matrix(&self) -> &SparseMatrix<F> {
        &self.matrix
    }

    /// The rows, by value.
    pub fn into_matrix(self) -> SparseMatrix<F> {
        self.matrix
    }
}

impl<F: Field> SparseMatrix<F> {
    /// Fails if the matrix is too large to index, or the context stops the work before it starts.
    fn admit(&self, context: &Context) -> Result<(), Error> {
        /// What an elimination holds for each row and column, whether or not they have entries.
        const INDEX_BYTES: usize = 32;
        check_size(self.rows(), self.columns())?;
        context.reserve((self.rows() + self.columns()).saturating_mul(INDEX_BYTES))?;
        Ok(context.check()?)
    }

    fn check_composable(&self, next: &Self) -> Result<(), Error> {
        if self.columns() == next.rows() && self.field() == next.field() {
            return Ok(());
        }
        let describe = |a: &Self| format!("a {} x {} matrix over {}", a.rows(), a.columns(), a.field().name());
        Err(Error::Shape(format!("{} cannot be followed by {}", describe(self), describe(next))))
    }

    /// The product `self · other`: first this map, then `other`.
    pub fn product(&self, other: &Self, context: &Context) -> Result<Self, Error> {
        self.check_composable(other)?;
        other.admit(context)?;
        Ok(F::engine_product(self, other, context)?)
    }

    /// The rank.
    pub fn rank(&self, context: &Context) -> Result<usize, Error> {
        self.rank_at_most(usize::MAX, context)
    }

    /// The smaller of the rank and `bound`. A caller who knows a bound saves the proof that the rank is no larger.
    pub fn rank_at_most(&self, bound: usize, context: &Context) -> Result<usize, Error> {
        self.admit(context)?;
        Ok(F::engine_rank(self, bound, context)?)
    }

    /// An invertible submatrix whose size is the rank, or `bound` if that is smaller. This costs no more than the rank.
    pub fn pivots(&self, bound: Option<usize>, context: &Context) -> Result<Pivots, Error> {
        self.admit(context)?;
        Ok(F::engine_pivots(self, bound.unwrap_or(usize::MAX), context)?)
    }

    /// The reduced row echelon form.
    ///
    /// ```
    /// use wtate_kernels::{Context, PrimeField, SparseMatrix};
    ///
    /// let entries = [(0, 0, 2), (0, 1, 4), (1, 0, 1), (1, 1, 2), (1, 2, 5)];
    /// let matrix = SparseMatrix::from_triplets(PrimeField::new(7)?, 2, 3, entries)?;
    /// let echelon = matrix.echelon(&Context::default())?;
    /// assert_eq!(echelon.pivots(), [0, 2]);
    /// assert_eq!(echelon.matrix().row(0), (&[0, 1][..], &[1, 2][..]));
    /// # Ok::<(), wtate_kernels::Error>(())
    /// ```
    pub fn echelon(&self, context: &Context) -> Result<Echelon<F>, Error> {
        self.admit(context)?;
        Ok(F::engine_reduce(self, context)?.into_echelon())
    }

    /// A basis of the row space, chosen among the rows.
    pub fn image(&self, context: &Context) -> Result<Self, Error> {
        Ok(self.select_rows(&self.pivots(None, context)?.rows))
    }

    /// A basis of `{v : vA = 0}`, as rows.
    ///
    /// Each vector has a column in which the others are zero. Over the rationals its entries are coprime
    /// integers, and over other fields it has a 1 there.
    ///
    /// ```
    /// use wtate_kernels::{Context, Field, Rationals, SparseMatrix};
    ///
    /// let context = Context::default();
    /// let entries = [(0, 0, Rationals.integer(2)), (1, 0, Rationals.integer(3))];
    /// let matrix = SparseMatrix::from_triplets(Rationals, 2, 1, entries)?;
    /// let kernel = matrix.kernel(&context)?;
    /// assert_eq!((kernel.rows(), kernel.product(&matrix, &context)?.nonzeros()), (1, 0));
    /// # Ok::<(), wtate_kernels::Error>(())
    /// ```
    pub fn kernel(&self, context: &Context) -> Result<Self, Error> {
        self.admit(context)?;
        context.reserve(self.nonzeros() * size_of::<(u32, F::Element)>())?;
        Ok(F::engine_null_space(&self.transpose(), context)?)
    }

    /// Cycles that represent a basis of ker(outgoing) / im(incoming).
    ///
    /// The caller promises that `incoming · outgoing = 0`. The cycles are zero on the pivot columns of `incoming`.
    pub fn homology(incoming: &Self, outgoing: &Self, context: &Context) -> Result<Self, Error> {
        incoming.check_composable(outgoing)?;
        // Each class has exactly one representative that vanishes on the pivot columns of the boundaries.
        let free = complement(&incoming.pivots(None, context)?.columns, outgoing.rows());
        Ok(outgoing.select_rows(&free).kernel(context)?.renumbered(outgoing.rows(), |k| free[k as usize]))
    }
}
