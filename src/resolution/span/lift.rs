//! From relations modulo a prime to relations over Q, by one linear system for each degree.
//!
//! A reduced relation modulo p is its lead plus standard monomials, whose images are independent. So the only unknowns
//! are the coefficients that are not 0 modulo p, and those of the multiples of N that show the image to lie in N.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use wtate_kernels::{Field, PrimeField, Progress, Rationals, lift};

use crate::groebner::Order;
use crate::polynomial::{Monomials, Vector};
use crate::resolution::lifted_kernel::{Integral, modulo};
use crate::resolution::reduce;
use crate::{Context, Matrix, Result};

/// Integral vectors that `map` sends into the span of `relations`, and whose reductions are unit multiples of `wanted`.
///
/// The wanted columns must be elements of a reduced Gröbner basis of that kernel modulo p. `None` if p is unlucky.
pub(crate) fn lift_columns(
    map: &Matrix<Rationals>,
    relations: &Matrix<Rationals>,
    wanted: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let (field, order) = (*wanted.ring().field(), wanted.order());
    let (Some(reduced), Some(modulus)) = (reduce(map, field), reduce(relations, field)) else { return Ok(None) };
    let images = reduced.product(wanted, context)?;
    let multipliers = match images.is_zero() {
        true => Matrix::zero(wanted.ring(), relations.source_degrees().clone(), wanted.source_degrees().clone()),
        false => match modulus.solve(&images, context)? {
            Some(multipliers) => multipliers,
            None => return Ok(None),
        },
    };
    let both = map.clone().beside(relations);
    let system = System { integral: both.columns().iter().map(Integral::new).collect(), both, order, field };
    let mut by_degree: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    wanted.source().iter().enumerate().for_each(|(j, &degree)| by_degree.entry(degree).or_default().push(j));
    let mut columns = vec![Vector::zero(map.ring().variables()); wanted.source().len()];
    for (degree, numbers) in by_degree {
        context.report(Progress::new("lifting syzygies").degree(degree));
        let select = |matrix: &'_ Matrix<PrimeField>| matrix.select_columns(numbers.iter().copied());
        let Some(lifts) = system.solve(&select(wanted), &select(&multipliers), context)? else { return Ok(None) };
        numbers.iter().zip(lifts).for_each(|(&j, lifted)| columns[j] = lifted);
    }
    let lifted =
        Matrix::from_columns(map.ring(), map.source_degrees().clone(), wanted.source_degrees().clone(), columns);
    Ok(Some(lifted))
}

struct System {
    /// The map beside the relations.
    both: Matrix<Rationals>,
    integral: Vec<Integral>,
    /// The order on the source of the map.
    order: Order,
    field: PrimeField,
}

impl System {
    /// The lifts of columns of one degree.
    fn solve(
        &self,
        wanted: &Matrix<PrimeField>,
        multipliers: &Matrix<PrimeField>,
        context: &Context,
    ) -> Result<Option<Vec<Vector<Rationals>>>> {
        let (variables, offset) = (self.both.ring().variables(), wanted.target().len() as u32);
        let lead = |column: &'_ Vector<PrimeField>| {
            column.terms().map(|term| term.0).min_by_key(|key| self.order.sort_key(key)).map(<[u32]>::to_vec)
        };
        let Some(leads) = wanted.columns().iter().map(lead).collect::<Option<Vec<_>>>() else { return Ok(None) };
        // The unknowns are numbered with the leads first, and used with the leads last.
        let mut unknowns = Monomials::new(variables + 1);
        leads.iter().for_each(|key| _ = unknowns.intern(key));
        for (key, _) in wanted.columns().iter().flat_map(Vector::terms) {
            unknowns.intern(key);
        }
        for (key, _) in multipliers.columns().iter().flat_map(Vector::terms) {
            unknowns.intern(&[&[key[0] + offset], &key[1..]].concat());
        }
        let keys: Vec<&[u32]> = (0..unknowns.len() as u32).map(|k| unknowns.get(k)).collect();
        let (places, equations) = self.images(&keys, context)?;

        let count = leads.len();
        let others = modulo(self.field, &self.integral, &keys[count..], &places[count..], equations);
        let independent = others.pivots(None, context)?.rows;
        let used: Vec<usize> = independent.iter().map(|&k| k as usize + count).chain(0..count).collect();
        let rows: Vec<(&[u32], &[BigInt])> =
            used.iter().map(|&k| (&places[k][..], &self.integral[keys[k][0] as usize].values[..])).collect();
        let kernel = lift::kernel(equations, &rows, context)?;
        if kernel.rows() != count {
            return Ok(None);
        }
        let lifted = |i: usize| {
            let terms = kernel.entries(i).map(|(k, x)| (keys[used[k as usize]], x)).filter(|(key, _)| key[0] < offset);
            let value = |(key, x): (&[u32], &BigRational)| (x.numer() * &self.integral[key[0] as usize].factor).into();
            let flat = terms.clone().flat_map(|(key, _)| key).copied().collect();
            let vector = Vector::from_flat(&Rationals, variables, flat, terms.map(value).collect());
            let vector = primitive(vector);
            let reduced = vector.map_coefficients(&self.field, |x| self.field.rational(x))?;
            let unit = reduced.terms().find(|(key, _)| *key == leads[i])?.1;
            (wanted.columns()[i].scaled(&self.field, unit) == reduced).then_some(vector)
        };
        Ok((0..count).map(lifted).collect())
    }

    /// For each monomial of the source, the numbers of the terms of its image; and how many such terms there are.
    fn images(&self, keys: &[&[u32]], context: &Context) -> Result<(Vec<Vec<u32>>, usize)> {
        let (mut terms, mut places) = (Monomials::new(self.both.ring().variables() + 1), Vec::new());
        for key in keys {
            context.check()?;
            let product = self.both.columns()[key[0] as usize].terms().map(|(term, _)| {
                let mut product = term.to_vec();
                product[1..].iter_mut().zip(&key[1..]).for_each(|(e, t)| *e += t);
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
