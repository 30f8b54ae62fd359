//! Gröbner bases of submodules as Macaulay2 gives them: in the monomial order of the ring, and over its quotients.

use num_integer::Integer;
use num_rational::BigRational;

use crate::polynomial::{Key, Vector};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, Subquotient};

impl<F: Field> Subquotient<F> {
    /// The reduced Gröbner basis of a submodule of a free module, by ascending lead term.
    ///
    /// The elements that only the relations of the ring call for are left out.
    pub(crate) fn standard_basis(&self, context: &Context) -> Result<Matrix<F>> {
        self.standard_basis_up_to(i64::MAX, context)
    }

    /// The elements of the [standard basis](Self::standard_basis) up to a degree.
    pub(crate) fn standard_basis_up_to(&self, top: i64, context: &Context) -> Result<Matrix<F>> {
        let ring = self.ring();
        let order = ring.ambient().monomial_order();
        let basis = if top == i64::MAX && self.has_plain_order() {
            self.inner()?.reduced_basis(&self.preimage(context)?, context)?
        } else {
            self.inner()?.basis_in(&order, top, context)?
        };
        let mut kept = Vec::new();
        for (j, key) in basis.leads().keys().enumerate() {
            let lead = ring.ambient().monomial(key.exponents())?;
            if basis.degree_of(key).heft <= top && ring.reduce(&lead, context)? == lead {
                kept.push((order.module_key(key.row(), key.exponents()), j));
            }
        }
        kept.arrange_by(Ord::cmp);
        Ok(basis.to_matrix().select_columns(kept.into_iter().map(|(_, j)| j)))
    }

    /// Whether the order of the engines is that of the ring on this free module.
    fn has_plain_order(&self) -> bool {
        self.relations().target().len() == 1 && self.ring().ambient().chosen_order().is_none()
    }

    /// The remainders of some columns of the free module, after division by the standard basis.
    pub(crate) fn remainders(&self, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        match columns.source().iter().max() {
            Some(&top) if !self.has_plain_order() => {
                let basis = self.inner()?.basis_in(&self.ring().ambient().monomial_order(), top, context)?;
                basis.normal_form(columns, context)
            }
            _ => self.inner()?.normal_form(columns, context),
        }
    }
}

impl<F: Field> Matrix<F> {
    /// Over Q, each column times the least common denominator of its coefficients.
    pub(crate) fn without_denominators(&self) -> Self {
        let columns = self.columns().iter().map(|column| without_denominators(self.ring().field(), column)).collect();
        Matrix::from_columns(self.ring(), self.target_degrees().clone(), self.source_degrees().clone(), columns)
    }
}

/// Over Q, a vector times the least common denominator of its coefficients.
pub(super) fn without_denominators<F: Field>(field: &F, vector: &Vector<F>) -> Vector<F> {
    let numbers = vector.coefficients().iter().filter_map(|c| field.to_rational(c));
    let common = numbers.fold(1.into(), |common: num_bigint::BigInt, number| common.lcm(number.denom()));
    vector.scaled(field, &field.rational(&BigRational::from(common)).unwrap_or_else(|| field.one()))
}
