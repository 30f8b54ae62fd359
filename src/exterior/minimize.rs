//! Minimisation of a free differential module, by cancelling invertible blocks of its differential.
//!
//! If ∂ maps the generators X to the generators Y by an invertible matrix U of scalars, let h be U⁻¹ on Y
//! and 0 elsewhere. Then 1 − h∂ embeds the span of the other generators as a differential submodule, and
//! the quotient is the contractible span of X and ∂X.

use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::linear::solve;
use super::{Bidegree, DifferentialModule, Matrix, Morphism};
use crate::{Context, Error, Result};

/// Cancels a largest invertible block on the generators of one bidegree: the embedding and the new ∂.
fn cancel<F: Field>(differential: &Matrix<F>, at: Bidegree, context: &Context) -> Result<Option<[Matrix<F>; 2]>> {
    let (algebra, all) = (differential.algebra(), &differential.source);
    let scalars = differential.scalars(at)?;
    let pivots = scalars.pivots(None, context)?;
    if pivots.rows.is_empty() {
        return Ok(None);
    }
    let numbers = |at: Bidegree, places: &[u32]| -> Vec<usize> {
        places.iter().map(|&place| differential.source.members[&at][place as usize]).collect()
    };
    let (from, to) = (numbers(at, &pivots.rows), numbers(at.below(), &pivots.columns));
    let block = scalars.select_rows(&pivots.rows).select_columns(&pivots.columns);
    let inverse = solve(&block, &SparseMatrix::identity(algebra.field().clone(), from.len()), context)?;
    let row_of_inverse = |y: usize| inverse.entries(y).map(move |(x, value)| (x as usize, y, value));
    let entries = (0..to.len()).flat_map(row_of_inverse);
    let entries = entries.map(|(x, y, value)| (from[x], to[y], algebra.constant(value.clone())));
    let homotopy = Matrix::between(algebra, all.clone(), all.clone(), Bidegree::default().above(), entries)?;

    let cancelled = |k: &usize| from.binary_search(k).is_ok() || to.binary_search(k).is_ok();
    let kept: Vec<usize> = (0..all.bidegrees.len()).filter(|k| !cancelled(k)).collect();
    let rest = Arc::new(all.select(&kept)?);
    let ones = || kept.iter().enumerate().map(|(new, &old)| (old, new, algebra.constant(algebra.field().one())));
    let inclusion = Matrix::between(algebra, all.clone(), rest.clone(), Bidegree::default(), ones())?;
    let transposed = ones().map(|(old, new, one)| (new, old, one));
    let projection = Matrix::between(algebra, rest, all.clone(), Bidegree::default(), transposed)?;
    // embedding = (1 − h∂) ∘ inclusion, and the new ∂ is projection ∘ ∂ ∘ embedding.
    let embedding = inclusion.sub(&homotopy.product(&differential.product(&inclusion, context)?, context)?)?;
    let smaller = projection.product(&differential.product(&embedding, context)?, context)?;
    Ok(Some([embedding, smaller]))
}

impl<F: Field> DifferentialModule<F> {
    /// For a free module, the inclusion of a minimal free summand whose complement is exact.
    ///
    /// The minimal module is the [`source`](Morphism::source) of this quasi-isomorphism.
    pub fn minimize(&self, context: &Context) -> Result<Morphism<F>> {
        if !self.is_free() {
            return Err(Error::input("only a free differential module can be minimised")
                .with_help("take its minimal free flag resolution instead"));
        }
        let mut differential = self.differential().clone();
        let mut matrix = self.identity()?.matrix;
        // A cancellation leaves no scalars on its own bidegree, and makes none on any other.
        for &at in self.differential().source.members.keys() {
            context.check()?;
            if let Some([embedding, smaller]) = cancel(&differential, at, context)? {
                (matrix, differential) = (matrix.product(&embedding, context)?, smaller);
            }
        }
        Ok(Morphism { target: self.clone(), source: DifferentialModule::trusted_free(differential), matrix })
    }
}
