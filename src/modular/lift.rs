//! From relations modulo a prime to relations over Q, by one linear system for each degree.
//!
//! A reduced relation modulo p is its lead plus standard monomials, whose images are independent. So the only unknowns
//! are the coefficients that are not 0 modulo p, and those of the multiples of N that show the image to lie in N.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use wtate_kernels::{Field, PrimeField, Progress, Rationals, lift};

use super::integral::Integral;
use super::reduce::{as_rational, from_rational, reduce};
use crate::polynomial::{Key, Monomials, Vector};
use crate::{Context, Matrix, Result};

/// Integral vectors that `map` sends into the span of `relations`, and whose reductions are unit multiples of `wanted`.
///
/// The wanted columns must be elements of a reduced Gröbner basis of that kernel modulo p. `None` if p is unlucky.
pub(crate) fn lift_columns<F: Field>(
    map: &Matrix<F>,
    relations: &Matrix<F>,
    wanted: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<F>>> {
    let Some((map, relations)) = as_rational(map).zip(as_rational(relations)) else { return Ok(None) };
    Ok(lift_rational_columns(map, relations, wanted, context)?.map(from_rational))
}

fn lift_rational_columns(
    map: &Matrix<Rationals>,
    relations: &Matrix<Rationals>,
    wanted: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let (field, order) = (*wanted.ring().field(), wanted.order());
    let (Some(reduced), Some(modulus)) = (reduce(map, field), reduce(relations, field)) else { return Ok(None) };
    // map · wanted = relations · multipliers modulo p. Both sides are lifted together, as relations among all columns.
    let images = reduced.product(wanted, context)?;
    let multipliers = match images.is_zero() {
        true => Matrix::zero(wanted.ring(), relations.source_degrees().clone(), wanted.source_degrees().clone()),
        false => match modulus.solve_by(&modulus.solver_for(&images, context)?, &images, context)? {
            Some(multipliers) => multipliers,
            None => return Ok(None),
        },
    };
    let lead = |column: &'_ Vector<PrimeField>| {
        column.terms().map(|term| term.0).min_by_key(|key| order.sort_key(key)).map(<[u32]>::to_vec)
    };
    let Some(leads) = wanted.columns().iter().map(lead).collect::<Option<Vec<_>>>() else { return Ok(None) };
    let Some(lifts) = lift_relations(map.clone().beside(relations), &wanted.above(&multipliers), &leads, context)?
    else {
        return Ok(None);
    };
    let checked = |((relation, lead), wanted): ((&Vector<Rationals>, &Vec<u32>), &Vector<PrimeField>)| {
        let vector =
            primitive(relation.map_components(&Rationals, |i| Some(i).filter(|&i| i < map.source().len() as u32)));
        let reduced = vector.map_coefficients(&field, |x| field.rational(x))?;
        let unit = reduced.terms().find(|(key, _)| key == lead)?.1;
        (wanted.scaled(&field, unit) == reduced).then_some(vector)
    };
    let columns: Option<Vec<_>> = lifts.iter().zip(&leads).zip(wanted.columns()).map(checked).collect();
    let (target, source) = (map.source_degrees().clone(), wanted.source_degrees().clone());
    Ok(columns.map(|columns| Matrix::from_columns(map.ring(), target, source, columns)))
}

/// A matrix X with `left · X = right` that has no terms but those of a solution modulo p, if there is one.
pub(crate) fn lift_solution<F: Field>(
    left: &Matrix<F>,
    right: &Matrix<F>,
    modular: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<F>>> {
    let Some((left, right)) = as_rational(left).zip(as_rational(right)) else { return Ok(None) };
    Ok(lift_rational_solution(left, right, modular, context)?.map(from_rational))
}

fn lift_rational_solution(
    left: &Matrix<Rationals>,
    right: &Matrix<Rationals>,
    modular: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let (units, offset) =
        (Matrix::identity(modular.ring(), right.source_degrees().clone()), right.source().len() as u32);
    let leads: Vec<Vec<u32>> = units.columns().iter().map(|unit| unit.key(0).to_vec()).collect();
    let lifts = lift_relations(right.clone().beside(left), &units.above(modular), &leads, context)?;
    // The first term of a relation is the factor of its column of the right side.
    let solution = |relation: &Vector<Rationals>| {
        let factor = -relation.coefficients()[0].recip();
        relation.map_components(&Rationals, |i| i.checked_sub(offset)).scaled(&Rationals, &factor)
    };
    let (target, source) = (left.source_degrees().clone(), right.source_degrees().clone());
    Ok(lifts.map(|lifts| Matrix::from_columns(left.ring(), target, source, lifts.iter().map(solution).collect())))
}

/// For each column of `supports`, an integral relation among the columns of `map`, on the terms that occur in its
/// degree. Of the given leads it has its own and no other.
fn lift_relations(
    map: Matrix<Rationals>,
    supports: &Matrix<PrimeField>,
    leads: &[Vec<u32>],
    context: &Context,
) -> Result<Option<Vec<Vector<Rationals>>>> {
    let mut relations = vec![Vector::zero(map.ring().variables()); leads.len()];
    let system =
        System { integral: map.columns().iter().map(Integral::new).collect(), map, field: *supports.ring().field() };
    let mut by_degree: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    supports.source().iter().enumerate().for_each(|(j, &degree)| by_degree.entry(degree).or_default().push(j));
    for (degree, numbers) in by_degree {
        context.report(Progress::new("lifting syzygies").degree(degree));
        let leads: Vec<&[u32]> = numbers.iter().map(|&j| &leads[j][..]).collect();
        let terms = numbers.iter().flat_map(|&j| supports.columns()[j].terms()).map(|term| term.0);
        let Some(lifts) = system.solve(&leads, terms, context)? else { return Ok(None) };
        numbers.iter().zip(lifts).for_each(|(&j, lifted)| relations[j] = lifted);
    }
    Ok(Some(relations))
}

struct System {
    map: Matrix<Rationals>,
    integral: Vec<Integral>,
    field: PrimeField,
}

impl System {
    /// The relations of one degree.
    fn solve<'a>(
        &self,
        leads: &[&'a [u32]],
        terms: impl Iterator<Item = &'a [u32]>,
        context: &Context,
    ) -> Result<Option<Vec<Vector<Rationals>>>> {
        let variables = self.map.ring().variables();
        // The unknowns are numbered with the leads first, and used with the leads last.
        let mut unknowns = Monomials::new(variables + 1);
        leads.iter().copied().chain(terms).for_each(|key| _ = unknowns.intern(key));
        let (count, all) = (leads.len() as u32, unknowns.len() as u32);
        let keys: Vec<&[u32]> = (count..all).chain(0..count).map(|k| unknowns.get(k)).collect();
        let (places, equations) = self.images(&keys, context)?;
        let column = |key: &[u32]| &self.integral[key.row()];
        let rows: Vec<(&[u32], &[BigInt])> =
            keys.iter().zip(&places).map(|(key, places)| (&places[..], &column(key).values[..])).collect();
        let Some(relations) = lift::relations(equations, &rows, keys.len() - leads.len(), self.field, context)? else {
            return Ok(None);
        };
        let lifted = |i: usize| {
            let terms = relations.entries(i).map(|(k, x)| (keys[k as usize], x));
            let value = |(key, x): (&[u32], &BigRational)| (x.numer() * &column(key).factor).into();
            let flat = terms.clone().flat_map(|(key, _)| key).copied().collect();
            Vector::from_flat(&Rationals, variables, flat, terms.map(value).collect())
        };
        Ok(Some((0..leads.len()).map(lifted).collect()))
    }

    /// For each monomial of the source, the numbers of the terms of its image; and how many such terms there are.
    fn images(&self, keys: &[&[u32]], context: &Context) -> Result<(Vec<Vec<u32>>, usize)> {
        let (mut terms, mut places) = (Monomials::new(self.map.ring().variables() + 1), Vec::new());
        for key in keys {
            context.check()?;
            let product = self.map.columns()[key.row()].terms().map(|(term, _)| {
                let mut product = term.to_vec();
                product.multiply(key.exponents());
                terms.intern(&product)
            });
            places.push(product.collect());
        }
        Ok((places, terms.len()))
    }
}

/// A vector of integers, divided by their common factor.
fn primitive(vector: Vector<Rationals>) -> Vector<Rationals> {
    let content = lift::content(vector.coefficients().iter().map(BigRational::numer));
    let divided = vector.map_coefficients(&Rationals, |x| Some((x.numer() / &content).into()));
    divided.unwrap_or(vector)
}
