//! The pure resolutions of Eisenbud and Schreyer, as the package BGG has them.
//!
//! A Koszul complex of multilinear forms on a product of projective spaces over Spec A is twisted so that the terms between
//! two wanted degrees have no cohomology. Its direct image is then pure.

use super::skew::require_polynomial_ring;
use super::table::{Call, Row, table};
use super::towers::given;
use super::types::{Complex, FreeMatrix, List, Natural, Ring};
use crate::script::values::{self, AnyField, Map, Value};
use crate::{Error, Grading, PrimeField, Result, limits};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "projectiveProduct" (ring: Ring, dimensions: List) => product_with_forms(call, &ring, None, &dimensions)?;
    "projectiveProduct" (matrix: FreeMatrix, dimensions: List) => product_with_forms(call, &matrix.ring(), Some(&matrix), &dimensions)?;
    "pureResolution" (ring: Ring, degrees: List) => {
        if ring.names().len() + 1 < degrees.len() {
            return Err(Error::raised(format!("these degrees need at least {} variables", degrees.len() - 1)));
        }
        resolution(call, &ring, None, &degrees)?
    };
    "pureResolution" (matrix: FreeMatrix, degrees: List) => resolution(call, &matrix.ring(), Some(&matrix), &degrees)?;
    "pureResolution" (p: Natural, degrees: List) => {
        let ring = new_ring(call, p, degrees.len().saturating_sub(1))?;
        resolution(call, &ring, None, &degrees)?
    };
    "pureResolution" (p: Natural, columns: Natural, degrees: List) => {
        let rows = gaps(&call.integers(&degrees)?)?.iter().fold(1, |rows: usize, (_, n)| rows.saturating_mul(n + 1));
        let ring = new_ring(call, p, rows.saturating_mul(columns))?;
        let generic = call.builtin("genericMatrix", &[ring.into(), rows.into(), columns.into()])?;
        call.again(&[generic, call.values[2].clone()])?
    };
};

/// The ring in a_0, a_1, … of a characteristic. Its variables do not come into use.
fn new_ring(call: &Call, characteristic: usize, variables: usize) -> Result<values::Ring> {
    limits::VARIABLES.check(variables)?;
    let field = if characteristic == 0 { AnyField::Rational } else { PrimeField::new(characteristic as u64)?.into() };
    let names = (0..variables).map(|k| format!("a_{k}")).collect();
    values::Ring::of_field(call.field.unwrap_or(field)).with_variables(Grading::new(vec![[1]; variables])?, names)
}

/// For each gap between two degrees, how far the degree before it is from the first, and how many it leaves out.
fn gaps(degrees: &[i64]) -> Result<Vec<(i64, usize)>> {
    degrees.iter().try_for_each(|degree| limits::WEIGHT.check(degree.unsigned_abs()))?;
    if degrees.is_empty() || !degrees.is_sorted_by(|a, b| a < b) {
        return Err(Error::raised("the degrees must be a strictly increasing list"));
    }
    let gap = |pair: &[i64]| (pair[0] - degrees[0], (pair[1] - pair[0] - 1) as usize);
    Ok(degrees.windows(2).map(gap).filter(|gap| gap.1 > 0).collect())
}

/// The ring of a product over a base, and the row of its multilinear forms.
fn product(call: &mut Call, base: &values::Ring, matrix: Option<&Map>, dimensions: &[usize]) -> Result<[Value; 2]> {
    require_polynomial_ring(base)?;
    let is_linear = |f: &values::Poly| f.terms().iter().all(|(exponents, _)| exponents.iter().sum::<u32>() == 1);
    let is_standard = base.grading().multidegrees().iter().all(|degree| *degree == [1]);
    if !is_standard || !matrix.is_none_or(|matrix| matrix.entries().iter().all(is_linear)) {
        return Err(Error::input(format!("`{}` needs variables and entries of degree 1", call.name)));
    }
    let ring = base.projective_product(dimensions)?;
    let forms = ring.multilinear_forms(dimensions, matrix, &call.context)?;
    let ends = [0, 1].map(|d| vec![vec![d; ring.grading().rank()]; if d == 0 { 1 } else { forms.len() }]);
    let [target, source] = ends.map(|degrees| ring.free(ring.grading().free(degrees)?));
    let row = Map::from_fn([target?, source?], Default::default(), &mut |_, j| Ok(forms[j].clone()), &call.context)?;
    Ok([ring.into(), row.into()])
}

fn product_with_forms(
    call: &mut Call,
    base: &values::Ring,
    matrix: Option<&Map>,
    dimensions: &[Value],
) -> Result<Value> {
    let dimensions = dimensions.iter().map(|n| call.natural(n)).collect::<Result<Vec<_>>>()?;
    Value::sequence(product(call, base, matrix, &dimensions)?)
}

fn resolution(call: &mut Call, base: &values::Ring, matrix: Option<&Map>, degrees: &[Value]) -> Result<Value> {
    let (degrees, context) = (call.integers(degrees)?, call.context.clone());
    let (twists, dimensions): (Vec<i64>, Vec<usize>) = gaps(&degrees)?.into_iter().unzip();
    let [ring, row] = product(call, base, matrix, &dimensions)?;
    let twist = Value::list(twists.into_iter().rev().chain([-degrees[0]]))?;
    let factors = [call.builtin("^", &[ring, Value::list([twist])?])?, call.builtin("koszulComplex", &[row])?];
    let twisted = call.builtin("**", &factors)?;
    if dimensions.is_empty() {
        return Ok(twisted);
    }
    let image = call.take::<super::types::Own<Complex>>(&twisted)?.whole(&context)?.direct_image(base, &context)?;
    Ok(call.chosen(given(image)).into())
}
