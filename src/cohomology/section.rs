//! A proof that a module is Cohen–Macaulay where its lead terms do not show it.
//!
//! The last dim M variables are replaced by random forms in the others. Forms y_k of degrees a_k
//! are a regular sequence if and only if M/(y)M has the Hilbert series of M times ∏(1 − t^a_k).
//! So the random choice can only fail to give a proof.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use wtate_kernels::Field;

use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::polynomial::{Key, Sum, Vector, monomial};
use crate::{Context, Matrix, Polynomial, Result, Ring, Series, tuning};

pub(super) fn is_cohen_macaulay<F: Field>(matrix: &Matrix<F>, hilbert: &Series, context: &Context) -> Result<bool> {
    let weights = matrix.ring().weights();
    let codimension = weights.len() - hilbert.dimension().unwrap_or(0);
    let ring = matrix.ring().on_variables(&(0..codimension).collect::<Vec<_>>());
    if ring.field().characteristic().is_zero() || !is_worth_trying(matrix, hilbert, &ring, context)? {
        return Ok(false);
    }
    let forms = random_forms(&ring, &weights[codimension..], context)?;
    let section = substituted(matrix, &ring, &forms, context)?;
    // Over the smaller ring, the factor Π (1 − t^a_k) is missing from the denominator. So the numerators must be equal.
    Ok(Basis::new(&section, context)?.hilbert_series(context)?.laurent() == hilbert.laurent())
}

/// Whether the series that the section must have is that of a module of finite length, and the section is small.
fn is_worth_trying<F: Field>(matrix: &Matrix<F>, hilbert: &Series, ring: &Ring<F>, context: &Context) -> Result<bool> {
    let divide = |numerator: Laurent, &a: &u32| numerator.over_binomial(a.into(), tuning::LARGEST_SECTION);
    let Some(expected) = ring.weights().iter().try_fold(hilbert.laurent().clone(), divide) else {
        return Ok(false);
    };
    let dimensions = || expected.terms().iter().map(|(_, dimension)| dimension);
    let length: BigInt = dimensions().sum();
    let top = matrix.source().iter().max().copied().unwrap_or(0);
    let free = Series::new(Laurent::counting(matrix.target().iter().copied()), ring.weights());
    let terms_of_a_relation = free.expand(top, top, context)?.remove(0);
    Ok(!dimensions().any(Signed::is_negative) && length.max(terms_of_a_relation) <= tuning::LARGEST_SECTION.into())
}

/// A form of each degree. The seed is fixed, so that a run can be repeated.
fn random_forms<F: Field>(ring: &Ring<F>, degrees: &[u32], context: &Context) -> Result<Vec<Polynomial<F>>> {
    let mut random = fastrand::Rng::with_seed(1);
    let has_few_factors = |m: &[u32]| m.iter().sum::<u32>() <= tuning::MOST_FACTORS_IN_A_SECTION;
    let mut forms = Vec::new();
    for &degree in degrees {
        let monomials = monomial::of_degree(ring.weights(), degree.into(), has_few_factors, context)?;
        forms.push(ring.from_terms(monomials.into_iter().map(|m| (m, ring.field().pick(random.i64(..)))))?);
    }
    Ok(forms)
}

/// The matrix over the ring of its first variables, with the forms in place of the others.
fn substituted<F: Field>(
    matrix: &Matrix<F>,
    ring: &Ring<F>,
    forms: &[Polynomial<F>],
    context: &Context,
) -> Result<Matrix<F>> {
    let substitute = |column: &Vector<F>| -> Result<Vector<F>> {
        let mut sum = Sum::new(ring.field(), ring.variables());
        for (key, coefficient) in column.terms() {
            let (component, exponents) = (key.component(), key.exponents());
            let (kept, replaced) = exponents.split_at(ring.variables());
            let mut product = ring.constant(ring.field().one());
            for (form, &e) in forms.iter().zip(replaced).filter(|(_, e)| **e > 0) {
                product = product.mul_in(&form.pow_in(e, context)?, context)?;
            }
            sum.add_multiple(coefficient, kept, &product.into_vector().in_component(component));
        }
        Ok(sum.finish())
    };
    let columns = matrix.columns().iter().map(substitute).collect::<Result<_>>()?;
    Ok(Matrix::from_columns(ring, matrix.target_degrees().clone(), matrix.source_degrees().clone(), columns))
}
