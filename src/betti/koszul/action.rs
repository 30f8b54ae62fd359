//! A module up to some degree, as a vector space on which the variables act.
//!
//! The basis of M_d is picked greedily from the products x_n·M, x_{n−1}·M, … So multiplication by the last variable is as near
//! to an identity matrix as can be, and every such entry is a pivot of the Koszul matrices that needs no arithmetic. On a
//! general canonical curve that gives half of the rank, where the standard monomials give a third.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::complex::KoszulComplex;
use super::layout::Layout;
use super::packing::Key;
use super::subsets::Subsets;
use crate::groebner::Basis;
use crate::limits::Limit;
use crate::polynomial::Degrees;
use crate::sort::{Arrange, gathered};
use crate::tuning::{CYCLES_PER_SECOND, SECONDS_FOR_A_PRODUCT, SECONDS_FOR_AN_ENTRY};
use crate::{Context, Pieces, Result};

/// The chosen basis of one M_d.
struct Piece<F: Field> {
    /// The number of its first element.
    first: usize,
    /// Its elements, in terms of the standard monomials.
    basis: SparseMatrix<F>,
}

/// The Koszul complex of M/M_{>top}, for a Gröbner basis whose generators have the given degrees. `size` bounds the dimension.
///
/// The `preferred` variables count as the last ones. With torsion, the degrees of the basis elements come with it.
pub(super) fn truncated_complex<F: Field>(
    basis: Basis<F>,
    subsets: Arc<Subsets>,
    generators: &[Key],
    (top, size): (i64, Limit),
    preferred: &[usize],
    context: &Context,
) -> Result<(KoszulComplex<F>, Degrees)> {
    let (field, weights) = (basis.ring().field().clone(), basis.ring().weights().to_vec());
    let mut ahead: BTreeSet<i64> = gathered(basis.target().iter().copied());
    let (grading, target, mut degrees) = (basis.ring().grading().clone(), basis.target().clone(), Degrees::default());
    let standard = Pieces::new(basis);
    let (mut pieces, mut elements) = (BTreeMap::<i64, Piece<F>>::new(), Vec::new());
    let mut products = vec![Vec::new(); weights.len()];
    let mut variables: Vec<usize> = (0..weights.len()).rev().collect();
    variables.arrange_by_key(|k| !preferred.contains(k));
    while let Some(heft) = ahead.pop_first().filter(|&heft| heft <= top) {
        let dimension = standard.dimension(heft, context)?;
        size.check(elements.len() + dimension)?;
        if dimension == 0 {
            continue;
        }
        ahead.extend(weights.iter().map(|&weight| heft + i64::from(weight)));

        // The candidates are the products x_k·m, and then the standard monomials, for any new generators.
        let (mut candidates, mut factors) = (SparseMatrix::new(field.clone(), dimension), Vec::new());
        for &k in &variables {
            let below = heft - i64::from(weights[k]);
            if let Some(piece) = pieces.get(&below) {
                candidates.append(&piece.basis.product(&*standard.multiplication(k, below, context)?, context)?);
                factors.extend((0..piece.basis.rows()).map(|m| (k, piece.first + m)));
            }
        }
        candidates.append(&SparseMatrix::identity(field.clone(), dimension));
        let entries = candidates.nonzeros() as f64;
        context
            .spend(entries * (SECONDS_FOR_AN_ENTRY + SECONDS_FOR_A_PRODUCT * dimension as f64) * CYCLES_PER_SECOND)?;
        // The echelon form of the transpose names the first independent candidates, and writes each in terms of those.
        let echelon = candidates.transpose().echelon(context)?;
        let (first, coordinates) = (elements.len(), echelon.matrix().transpose());
        for (row, &(k, m)) in factors.iter().enumerate() {
            products[k].extend(coordinates.entries(row).map(|(j, value)| (m, first + j as usize, value.clone())));
        }
        let (chosen, monomials) = (candidates.select_rows(echelon.pivots()), standard.basis(heft, context)?);
        elements.extend((0..dimension).map(|m| {
            let (generator, exponents) = &monomials[chosen.row(m).0[0] as usize];
            if grading.has_torsion() {
                degrees.push(target.at(*generator) + grading.of_monomial(exponents));
            }
            let powers = exponents.iter().zip(&subsets.variables).map(|(&e, degree)| Key::from(e) * degree);
            generators[*generator] + powers.sum::<Key>()
        }));
        pieces.insert(heft, Piece { first, basis: chosen });
    }
    Ok((KoszulComplex::from_products(field, Layout::new(subsets, elements), products)?, degrees))
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, complex, prime};
    use crate::Context;

    #[test]
    fn the_variables_commute_and_the_last_one_acts_by_inclusions() {
        // x_2 is regular, and the Hilbert series is (1 − t^4) / (1 − t)²(1 − t²).
        let complex = complex(basis(prime(), &[2, 1, 1], &["x_0^2 + 3*x_0*x_1*x_2 + x_1^4 + 5*x_2^4"]), 5);
        let dimension = |degree| complex.layout.elements.iter().filter(|&&key| key == degree).count();
        assert_eq!([0, 1, 2, 3, 4, 5, 6].map(dimension), [1, 2, 4, 6, 8, 10, 0]);
        let product = |i: usize, j: usize| complex.action[i].product(&complex.action[j], &Context::default()).unwrap();
        assert!(product(0, 1) == product(1, 0) && product(0, 2) == product(2, 0) && product(1, 2) == product(2, 1));
        assert!((0..21).all(|m| complex.action[2].row(m).1 == [1]));
    }
}
