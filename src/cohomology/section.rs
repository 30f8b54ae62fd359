//! A proof that a module is Cohen–Macaulay where its lead terms do not show it.
//!
//! The last dim M variables are replaced by random forms in the others. Forms y_k of degrees a_k
//! are a regular sequence if and only if M/(y)M has the Hilbert series of M times ∏(1 − t^a_k).
//! So the random choice can only fail to give a proof.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use wtate_kernels::Field;

use crate::groebner::{Basis, Laurent};
use crate::polynomial::{Sum, Vector, monomial};
use crate::{Context, Matrix, Polynomial, Result, Series, tuning};

pub(super) fn is_cohen_macaulay<F: Field>(matrix: &Matrix<F>, hilbert: &Series, context: &Context) -> Result<bool> {
    let (weights, field) = (matrix.ring().weights(), matrix.ring().field());
    let codimension = weights.len() - hilbert.dimension().unwrap_or(0);
    let ring = matrix.ring().on_variables(&(0..codimension).collect::<Vec<_>>());
    let divide = |n: Laurent, &a: &u32| n.over_binomial(a.into(), tuning::LARGEST_SECTION);
    let Some(expected) = ring.weights().iter().try_fold(hilbert.laurent().clone(), divide) else {
        return Ok(false);
    };
    let top = matrix.source().iter().max().copied().unwrap_or(0);
    let free = Series::new(Laurent::counting(matrix.target().iter().copied()), ring.weights());
    let size =
        expected.terms().iter().map(|term| &term.1).sum::<BigInt>().max(free.expand(top, top, context)?.remove(0));
    if field.characteristic().is_zero()
        || expected.terms().iter().any(|t| t.1.is_negative())
        || size > tuning::LARGEST_SECTION.into()
    {
        return Ok(false);
    }
    let mut random = fastrand::Rng::with_seed(1);
    let mut forms: Vec<Polynomial<F>> = Vec::new();
    for &a in &weights[codimension..] {
        let light = |m: &[u32]| m.iter().sum::<u32>() <= 4;
        let monomials = monomial::of_degree(ring.weights(), a.into(), light, context)?;
        forms.push(ring.from_terms(monomials.into_iter().map(|m| (m, field.pick(random.i64(..)))))?);
    }
    let substitute = |column: &Vector<F>| -> Result<Vector<F>> {
        let mut sum = Sum::new(field, codimension);
        for (key, coefficient) in column.terms() {
            let mut product = ring.constant(field.one());
            for (form, &e) in forms.iter().zip(&key[1 + codimension..]).filter(|(_, e)| **e > 0) {
                product = product.mul_in(&form.pow_in(e, context)?, context)?;
            }
            sum.add_multiple(coefficient, &key[1..=codimension], &product.into_vector().in_component(key[0]));
        }
        Ok(sum.finish())
    };
    let columns = matrix.columns().iter().map(substitute).collect::<Result<_>>()?;
    let section =
        Matrix::from_columns(&ring, matrix.target_degrees().clone(), matrix.source_degrees().clone(), columns);
    Ok(Basis::new(&section, context)?.hilbert_series(context)?.laurent() == hilbert.laurent())
}
