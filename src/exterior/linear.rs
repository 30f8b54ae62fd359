//! Quotients, kernels and solutions in the bases that reduced echelon forms give.

use wtate_kernels::{Field, SparseMatrix};

use crate::{Context, Error, Result};

/// The matrix with `columns` columns whose column `places[j]` is column j of this one.
pub(crate) fn spread<F: Field>(matrix: &SparseMatrix<F>, places: &[u32], columns: usize) -> SparseMatrix<F> {
    let row = |i: usize| matrix.entries(i).map(|(j, x)| (places[j as usize], x.clone()));
    SparseMatrix::from_fn(matrix.field().clone(), [matrix.rows(), columns], matrix.nonzeros(), row)
}

/// The unit vectors of some coordinates in a space of the given dimension.
pub(crate) fn units<F: Field>(field: &F, coordinates: &[u32], dimension: usize) -> SparseMatrix<F> {
    spread(&SparseMatrix::identity(field.clone(), coordinates.len()), coordinates, dimension)
}

/// The numbers below `count` that are not among the ascending `taken`.
pub(crate) fn others(count: usize, taken: &[u32]) -> Vec<u32> {
    let mut taken = taken.iter().peekable();
    (0..count as u32).filter(|j| taken.next_if_eq(&j).is_none()).collect()
}

/// A matrix X with X · `map` = `images`, whose rows lie in the image of `map`.
///
/// In the reduced echelon form of (mapᵀ | imagesᵀ), the right part holds the columns of X that belong to the pivots.
pub(crate) fn solve<F: Field>(
    map: &SparseMatrix<F>,
    images: &SparseMatrix<F>,
    context: &Context,
) -> Result<SparseMatrix<F>> {
    let mut stacked = map.clone();
    stacked.append(images);
    let echelon = stacked.transpose().echelon(context)?;
    if echelon.pivots().last().is_some_and(|&last| last as usize >= map.rows()) {
        return Err(Error::internal("a linear system has no solution"));
    }
    let right: Vec<u32> = (map.rows() as u32..stacked.rows() as u32).collect();
    Ok(spread(&echelon.matrix().select_columns(&right).transpose(), echelon.pivots(), map.rows()))
}

/// A vector space modulo a subspace.
#[derive(Debug)]
pub(crate) struct Quotient<F: Field> {
    /// The coordinates whose classes are its basis.
    pub basis: Vec<u32>,
    pub projection: SparseMatrix<F>,
}

impl<F: Field> Quotient<F> {
    /// The quotient by the rows of a matrix.
    ///
    /// A row of the reduced echelon form is e_j + tail, with the tail on the other coordinates. So e_j goes to −tail.
    pub fn new(rows: &SparseMatrix<F>, context: &Context) -> Result<Self> {
        let (field, echelon) = (rows.field(), rows.echelon(context)?);
        let basis = others(rows.columns(), echelon.pivots());
        let (tails, pivots) = (echelon.matrix().select_columns(&basis), echelon.pivots());
        let image = |j: usize| {
            let place = pivots.binary_search(&(j as u32));
            let tail = place.into_iter().flat_map(|k| tails.entries(k).map(|(k, x)| (k, field.neg(x))));
            tail.chain(place.err().map(|passed| ((j - passed) as u32, field.one())))
        };
        let projection = SparseMatrix::from_fn(field.clone(), [rows.columns(), basis.len()], tails.nonzeros(), image);
        Ok(Quotient { basis, projection })
    }
}

/// The basis of the kernel that is the identity on the last coordinates that allow it.
///
/// The choice keeps a sweep sparse. Coordinates g·e_k are ordered by k, then by g, so by induction this basis of
/// H^i(F(j)) is dual to the standard monomials of a module in reverse lexicographic order, and the blocks of ∂ are
/// transposed multiplication tables. With pivots chosen for one matrix alone, they fill in from twist to twist.
pub(crate) fn standard_kernel<F: Field>(matrix: &SparseMatrix<F>, context: &Context) -> Result<SparseMatrix<F>> {
    context.reserve(matrix.nonzeros().saturating_mul(size_of::<(u32, F::Element)>()))?;
    Ok(Quotient::new(&matrix.transpose(), context)?.projection.transpose())
}
