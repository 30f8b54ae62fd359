//! A module up to some degree, as a vector space on which the variables act.
//!
//! The basis of M_d is picked greedily from the products x_n·M, x_{n−1}·M, … So multiplication by the last variable is as near
//! to an identity matrix as can be, and every such entry is a pivot of the Koszul matrices that needs no arithmetic. On a
//! general canonical curve that gives half of the rank, where the standard monomials give a third.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::complex::Complex;
use super::layout::Layout;
use super::packing::Key;
use super::subsets::Subsets;
use crate::groebner::Basis;
use crate::limits::Limit;
use crate::{Context, Pieces, Result};

/// The chosen basis of one M_d.
struct Piece<F: Field> {
    /// The number of its first element.
    first: usize,
    /// Its elements, in terms of the standard monomials.
    basis: SparseMatrix<F>,
}

/// The Koszul complex of M/M_{>top}, for a Gröbner basis whose generators have the given degrees. `size` bounds the dimension.
pub(super) fn truncated_complex<F: Field>(
    basis: Basis<F>,
    subsets: Arc<Subsets>,
    generators: &[Key],
    (top, size): (i64, Limit),
    context: &Context,
) -> Result<Complex<F>> {
    let (field, weights) = (basis.ring().field().clone(), basis.ring().weights().to_vec());
    let mut ahead: BTreeSet<i64> = basis.target().iter().copied().collect();
    let standard = Pieces::new(basis);
    let (mut pieces, mut elements) = (BTreeMap::<i64, Piece<F>>::new(), Vec::new());
    let mut products = vec![Vec::new(); weights.len()];
    while let Some(heft) = ahead.pop_first().filter(|&heft| heft <= top) {
        let dimension = standard.dimension(heft, context)?;
        size.check(elements.len() + dimension)?;
        if dimension == 0 {
            continue;
        }
        ahead.extend(weights.iter().map(|&weight| heft + i64::from(weight)));

        // The candidates are the products x_k·m, and then the standard monomials, for any new generators.
        let (mut candidates, mut factors) = (SparseMatrix::new(field.clone(), dimension), Vec::new());
        for (k, &weight) in weights.iter().enumerate().rev() {
            let below = heft - i64::from(weight);
            if let Some(piece) = pieces.get(&below) {
                candidates.append(&piece.basis.product(&*standard.multiplication(k, below, context)?, context)?);
                factors.extend((0..piece.basis.rows()).map(|m| (k, piece.first + m)));
            }
        }
        candidates.append(&SparseMatrix::identity(field.clone(), dimension));
        // The echelon form of the transpose names the first independent candidates, and writes each in terms of those.
        let echelon = candidates.transpose().echelon(context)?;
        let (first, coordinates) = (elements.len(), echelon.matrix().transpose());
        for (row, &(k, m)) in factors.iter().enumerate() {
            products[k].extend(coordinates.entries(row).map(|(j, value)| (m, first + j as usize, value.clone())));
        }
        let (chosen, monomials) = (candidates.select_rows(echelon.pivots()), standard.basis(heft, context)?);
        elements.extend((0..dimension).map(|m| {
            let (generator, exponents) = &monomials[chosen.row(m).0[0] as usize];
            let powers = exponents.iter().zip(&subsets.variables).map(|(&e, degree)| Key::from(e) * degree);
            generators[*generator] + powers.sum::<Key>()
        }));
        pieces.insert(heft, Piece { first, basis: chosen });
    }
    Complex::from_products(field, Layout::new(subsets, elements), products)
}
