//! X in the smallest weighted space that its equations show, so that one variety takes one route however it is written.

use crate::algebra::RingMap;
use crate::module::QuotientRing;
use crate::polynomial::{Key, Vector};
use crate::{Context, ErrorKind, Field, Matrix, Result};

#[derive(PartialEq)]
struct WithoutLinearEquations;

impl<F: Field> QuotientRing<F> {
    /// Whether some equation has a variable among its terms.
    pub(crate) fn has_linear_equation(&self) -> bool {
        self.relations().columns().iter().any(|equation| linear_term(equation).is_some())
    }

    /// An isomorphic ring on fewer variables, if some equation has a variable among its terms.
    ///
    /// Over Q that would lengthen the coefficients, so it is left to the reductions modulo primes.
    pub(crate) fn without_linear_equations(&self, context: &Context) -> Result<Option<Self>> {
        let ambient = self.ambient();
        if crate::modular::is_rational::<F>() || !ambient.grading().is_weighted() {
            return Ok(None);
        }
        self.memo().recall(WithoutLinearEquations, || {
            let mut smaller = None;
            loop {
                match without_one_variable(smaller.as_ref().unwrap_or(self.relations()), context) {
                    Ok(Some(equations)) => smaller = Some(equations),
                    Ok(None) => break,
                    // A substitution can make sparse equations too long to hold.
                    Err(error) if error.kind() == ErrorKind::Limit && context.check().is_ok() => break,
                    Err(error) => return Err(error),
                }
            }
            smaller.map(|equations| QuotientRing::try_from(&crate::Module::cokernel(equations))).transpose()
        })
    }
}

/// The first variable that is a term of an equation, with its coefficient.
fn linear_term<F: Field>(equation: &Vector<F>) -> Option<(usize, &F::Element)> {
    let (key, coefficient) = equation.terms().find(|(key, _)| key.exponents().iter().sum::<u32>() == 1)?;
    Some((key.exponents().iter().position(|&e| e == 1)?, coefficient))
}

/// Solves the equation of the lowest degree that has a variable among its terms, and substitutes in the others.
fn without_one_variable<F: Field>(equations: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
    let (ring, field) = (equations.ring(), equations.ring().field());
    let solvable = |j: usize| {
        let (k, coefficient) = linear_term(&equations.columns()[j])?;
        Some((j, k, field.inverse(coefficient)?))
    };
    let lowest = (0..equations.source().len()).filter_map(solvable).min_by_key(|&(j, ..)| equations.source()[j]);
    let Some((j, k, inverse)) = lowest.filter(|_| ring.variables() > 1) else { return Ok(None) };

    // No other term of that degree holds the variable, so setting it to 0 leaves the rest of the equation.
    let others: Vec<usize> = (0..ring.variables()).filter(|&other| other != k).collect();
    let rest = equations.select_columns([j]).on_variables(&others);
    let smaller = rest.ring();
    let mut images = (0..others.len()).map(|place| smaller.variable(place)).collect::<Result<Vec<_>>>()?;
    images.insert(k, rest.to_rows()[0][0].scale(&field.neg(&inverse)));
    let substitution = RingMap::new(&smaller.into(), &ring.into(), images)?;
    Ok(Some(substitution.apply_to_matrix(equations, context)?.without_zero_columns()))
}
