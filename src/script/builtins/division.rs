//! Division with remainder by a matrix, and Gröbner bases that stop at a degree.

use super::modules::Submodule;
use super::table::{Call, Row, parameter, table};
use super::types::{Basis, Element, FreeMatrix, Matrix, Module, Scalar, opaque_parameter};
use crate::script::values::{self, Map, Net, Object, Opaque, Value, ask, over};
use crate::{Error, Result};

/// `gb(I, DegreeLimit => d)`.
struct PartialBasis {
    module: values::Module,
    top: i64,
}

opaque_parameter!(PartialBasis, "GroebnerBasis with a DegreeLimit");

impl Opaque for PartialBasis {
    fn describe(&self) -> &'static str {
        "a Gröbner basis with a `DegreeLimit`"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("GroebnerBasis"))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        Ok(format!("GroebnerBasis[status: DegreeLimit; up to degree {}]", self.top).into())
    }
}

parameter!(
    /// A submodule, or a matrix as its image.
    Span, "Matrix, Module or GroebnerBasis", values::Module, |call, value|
    Value::Object(Object::Matrix(_)) => call.builtin("image", std::slice::from_ref(value)).and_then(|image| call.take::<Module>(&image))?,
    Value::Object(Object::Module(_)) => call.take::<Module>(value)?,
    Value::Object(Object::Basis(_)) => call.take::<Basis>(value)?);

pub(super) const ROWS: &[Row] = table! { |call, context|
    "gb" (module: Submodule) => basis(call, module)?;
    "gb" (module: Span) if !matches!(call.values[0].object(), Some(Object::Basis(_))) => basis(call, module)?;
    "gens generators" (basis: PartialBasis) => {
        let module = &basis.module;
        Map::of(&module.ring(), &over!(module => module.standard_basis_up_to(basis.top, context)?.without_denominators()), context)?
    };
    "leadTerm" (_: PartialBasis) => call.again_on("gens")?;
    "target" (module: Basis) => call.builtin("ambient", &[module.into()])?;

    "% remainder" (map: FreeMatrix, by: Span) if by.ring() == map.ring() => {
        if !ask!(by => by.relations().is_zero() && by.relations().target_degrees() == map.target.cover()) {
            return Err(Error::input("the two matrices must have one free module as their target"));
        }
        let columns = map.matrix()?;
        let mut rest = Map::between(map.ends(), &over!(by, columns => by.remainders(columns, context)?), context)?;
        rest.degree = map.degree.clone();
        rest
    };
    "//" (a: Matrix, b: Matrix) if a.target.is_same(&b.target) && a.term_count() == 0 =>
        call.builtin("map", &[b.source.clone().into(), a.source.clone().into(), 0i64.into()])?;
    "//" (a: Matrix, b: Matrix) if a.target.is_same(&b.target) => match exact_quotient(call, &a, &b)? {
        Some(quotient) => quotient,
        None if a.is_free() => {
            let rest = call.builtin("%", call.values).and_then(|rest| call.take::<Matrix>(&rest))?;
            exact_quotient(call, &a.minus(&rest, context)?, &b)?.ok_or_else(not_inside)?
        }
        None => return Err(not_inside()),
    };
    "quotient" (_: Matrix, _: Matrix) => call.builtin("//", call.values)?;
    "quotientRemainder" (_: Matrix, _: Matrix) => Value::sequence([call.builtin("//", call.values)?, call.builtin("%", call.values)?])?;
    "//" (_: Scalar, by: Matrix) => multiple(call, 0, &by).and_then(|map| call.again(&[map, call.values[1].clone()]))?;
    "//" (map: Matrix, _: Scalar) => multiple(call, 1, &map).and_then(|by| call.again(&[call.values[0].clone(), by]))?;
    "%" (_: Element, by: Matrix) if by.rows() == 1 => {
        let ideal = call.builtin("ideal", &call.values[1..])?;
        call.again(&[call.values[0].clone(), ideal])?
    };
};

fn not_inside() -> Error {
    Error::input("the image of the one map is not inside that of the other")
}

fn basis(call: &mut Call, module: values::Module) -> Result<Value> {
    // These only speed Macaulay2 up, or make it keep more than the basis.
    for key in ["Hilbert", "ChangeMatrix", "Syzygies", "SyzygyRows", "MaxReductionCount"] {
        call.option(key);
    }
    let Some(top) = call.bound("DegreeLimit")? else { return Ok(Object::Basis(module).into()) };
    if call.ring().grading().rank() > 1
        || call.ring().heft_factor() > 1
        || !ask!(module => module.relations().is_zero())
    {
        return Err(Error::input(
            "`gb` with a `DegreeLimit` is supported for submodules of free modules, with one grading",
        ));
    }
    Ok(Value::opaque(PartialBasis { module, top }))
}

/// An argument times the identity of the target of a map.
fn multiple(call: &mut Call, argument: usize, map: &Map) -> Result<Value> {
    let identity = Map::identity(&map.target, &call.context)?;
    call.builtin("*", &[call.values[argument].clone(), identity.into()])
}

/// A map q with b·q = a, if there is one.
fn exact_quotient(call: &Call, a: &Map, b: &Map) -> Result<Option<Map>> {
    let context = &*call.context;
    let (map, through) = (a.graded(context)?, b.graded(context)?);
    let Some(lifted) = over!(map, through => map.lift(through, context)?).transpose() else { return Ok(None) };
    let ends = [b.source.clone(), a.source.clone()];
    let mut quotient = Map::between(ends, &over!(lifted => lifted.matrix().clone()), context)?;
    quotient.degree = &a.degree - &b.degree;
    Ok(Some(quotient))
}
