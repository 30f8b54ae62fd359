//! Maps of sheaves.

use super::modules::Level;
use super::sheaves::on_modules;
use super::space::{compared_by_stack, has_zero_sheaf, require_plain_twist};
use super::table::{Call, Row, parameter, table};
use super::types::{
    Any, Degree, Int, Matrix, Natural, Own, Reduced, Sheaf, SheafMap, Symbol, Text, Variety, Zero, opaque_parameter,
};
use crate::script::values::{self, Map, Object, Opaque, Value, over};
use crate::{Error, Result, polynomial};

parameter!(
/// A sheaf as its identity.
Factor, "SheafMap or CoherentSheaf", values::SheafMap, |call, value|
_ if SheafMap::fits(value) => call.take::<SheafMap>(value)?,
_ if Sheaf::fits(value) => {
    let module = call.take::<Sheaf>(value)?.module(&call.context)?;
    over!(module => crate::SheafMap::from(module.identity()))
});

/// The sheaf of a matrix whose degree d is not 0. Only what does not mistake it for a map of degree 0 takes it.
struct Shifted {
    matrix: Value,
    /// The map of degree 0 from the source twisted by −d.
    plain: Value,
}

opaque_parameter!(Shifted, "SheafMap");

impl Opaque for Shifted {
    fn describe(&self) -> &'static str {
        "a map of sheaves whose degree is not 0"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("SheafMap"))
    }
}

pub(super) const ROWS: &[Row] = table! { |call, context|
    "sheaf" (map: Matrix) => {
        let plain = Object::of_sheaf_map(map.sheaf(context)?).into();
        if map.degree == polynomial::Degree::ZERO { plain } else { Value::opaque(Shifted { plain, matrix: call.values[0].clone() }) }
    };
    "matrix" (map: Shifted) => map.matrix.clone();
    "degree" (map: Shifted) => call.again(std::slice::from_ref(&map.matrix))?;
    "source target ker kernel image coker cokernel coimage" (map: Shifted) => {
        let module = call.again(std::slice::from_ref(&map.matrix))?;
        call.builtin("sheaf", &[module])?
    };
    "isWellDefined isInjective isSurjective isIsomorphism" (map: Shifted) => call.again(std::slice::from_ref(&map.plain))?;
    "degree" (_: SheafMap) => call.degree_value(&polynomial::Degree::ZERO)?;
    "sheaf" (_: Variety, _: Matrix) => call.again(&call.values[1..])?;
    "sheaf" (map: Level, low: Int) => Object::SheafMap(over!(map => {
        crate::SheafMap::from(map.clone()).restricted(&map.source().truncate(low, context)?, context)?
    }), low);
    "map" (target: Sheaf, source: Sheaf, map: Level) => Object::of_sheaf_map(between(call, &target, &source, &map)?);
    "map" (target: Sheaf, source: Sheaf, map: Level, low: Int) => Object::SheafMap(between(call, &target, &source, &map)?, low);
    "map" (_: Sheaf, _: Sheaf, _: Any) => of_modules(call)?;
    "inducedMap" (_: Sheaf, _: Sheaf) => of_modules(call)?;
    "wedgeProduct" (_: Natural, _: Natural, _: Sheaf) => of_modules(call)?;
    "_" (name: Symbol, identity: Factor) if &*name == "id" => Object::of_sheaf_map(identity);
    "homomorphism" (element: Own<Matrix>) if element.columns() == 1 => homomorphism(call, &element)?;

    "source" (map: SheafMap) => sheaf(map.source());
    "target" (map: SheafMap) => sheaf(map.target());
    "matrix" (map: SheafMap) => call.map_of(&over!(map => map.on_modules().clone()))?;
    "." (_: SheafMap, key: Text) => match (&*key, call.values[0].object()) {
        ("map", _) => call.builtin("matrix", &call.values[..1])?,
        ("degree", Some(Object::SheafMap(_, degree))) => Value::Integer(*degree),
        _ => return Ok(None),
    };
    "ker kernel" (map: SheafMap) => call.chosen(Object::Sheaf(map.kernel_sheaf()?));
    "image" (map: SheafMap) => Object::Sheaf(map.image_sheaf(context)?);
    "coker cokernel" (map: SheafMap) => Object::Sheaf(map.cokernel_sheaf(context)?);
    "coimage" (map: SheafMap) => sheaf(over!(map => map.on_modules().source().quotient(&map.kernel(context)?, context)?));
    "homology" (after: SheafMap, before: SheafMap) => {
        if !has_zero_sheaf(call, &after.after(&before, context)?.image(context)?)? {
            context.note(|| "the composite of the two maps is not 0, so `homology` gives (ker + im) / im".to_owned());
        }
        call.chosen(sheaf(after.kernel_modulo(&before, context)?))
    };

    "SPACE" (map: SheafMap, twist: Degree) => {
        require_plain_twist(call, &twist)?;
        Object::of_sheaf_map(map.twisted(&twist)?)
    };
    "*" (after: SheafMap, before: SheafMap) => Object::of_sheaf_map(after.after(&before, context)?);
    "*" (scalar: Reduced, map: SheafMap) if scalar.is_constant() => Object::of_sheaf_map(over!(scalar, map => {
        let zero = crate::SheafMap::from(map.source().zero_map(map.target()));
        zero.plus_multiple(&scalar.as_constant().unwrap_or_default(), map, context)?
    }));
    "-" (_: SheafMap) => call.builtin("*", &[Value::Integer(-1), call.values[0].clone()])?;
    "+" (a: SheafMap, b: SheafMap) => Object::of_sheaf_map(a.plus_multiple(1, &b, context)?);
    "-" (a: SheafMap, b: SheafMap) => Object::of_sheaf_map(a.plus_multiple(-1, &b, context)?);
    "^" (map: SheafMap, n: Natural) => {
        call.spend(n.saturating_mul(128))?;
        Object::of_sheaf_map(over!(map => (0..n).try_fold(crate::SheafMap::from(map.source().identity()), |power, _| map.after(&power, context))?))
    };
    "++" (a: SheafMap, b: SheafMap) => Object::of_sheaf_map(over!(a, b => a.direct_sum(b)?));
    "** tensor" (a: Factor, b: Factor) => Object::of_sheaf_map(over!(a, b => a.tensor(b, context)?));
    "^**" (map: SheafMap, n: Natural) if n > 0 => {
        call.spend(n.saturating_mul(128))?;
        Object::of_sheaf_map(over!(map => (1..n).try_fold(map.clone(), |power, _| power.tensor(map, context))?))
    };
    "dual" (map: SheafMap) => Object::of_sheaf_map(map.dual(context)?);
    "inverse" (map: SheafMap) => Object::of_sheaf_map(map.inverse(context)?);
    "prune minimalPresentation" (map: SheafMap) => call.chosen(Object::of_sheaf_map(map.prune(context)?));
    "//" (map: SheafMap, through: SheafMap) => Object::of_sheaf_map(over!(map, through => map.lift(through, context)?).transpose().ok_or_else(no_factor)?);
    "\\\\" (along: SheafMap, map: SheafMap) => Object::of_sheaf_map(over!(map, along => map.extend(along, context)?).transpose().ok_or_else(no_factor)?);

    "== !=" (map: SheafMap, _: Zero) => call.compared(has_zero_sheaf(call, &map.image(context)?)?);
    "== !=" (a: SheafMap, b: SheafMap) => compared_by_stack(call, a.equals(&b, context)?)?;
};

pub(super) const QUESTIONS: &[Row] = table! { |call, context|
    // A map of sheaves is checked when it is made.
    "isWellDefined" (_: Factor) => true;
    "isInjective" (map: SheafMap) => has_zero_sheaf(call, &map.kernel(context)?)?;
    "isSurjective" (map: SheafMap) => has_zero_sheaf(call, &map.cokernel(context)?)?;
    "isIsomorphism" (map: SheafMap) => {
        has_zero_sheaf(call, &map.cokernel(context)?)? && has_zero_sheaf(call, &map.kernel(context)?)?
    };
};

fn no_factor() -> Error {
    Error::input("the one map does not factor through the other")
}

fn sheaf(module: values::Module) -> Object {
    Object::Sheaf(module.sheaf())
}

fn between(
    call: &Call,
    target: &values::Sheaf,
    source: &values::Sheaf,
    map: &values::Homomorphism,
) -> Result<values::SheafMap> {
    let context = &*call.context;
    Ok(
        over!(target, source, map => crate::SheafMap::new(target.module(context)?, source.module(context)?, map, context)?),
    )
}

/// The map of sheaves from the map that the function of the call gives for their modules.
fn of_modules(call: &mut Call) -> Result<Value> {
    let map = on_modules(call)?;
    if call.take::<Matrix>(&map)?.degree != polynomial::Degree::ZERO {
        return Err(Error::input("a map of sheaves must have degree 0"));
    }
    call.builtin("sheaf", &[map])
}

/// The map F → G that an element of Hom(F, G) stands for.
fn homomorphism(call: &Call, element: &Map) -> Result<Object> {
    let context = &*call.context;
    let Some([source, target]) = call.space_of(&element.target).and_then(|space| space.maps.as_ref()) else {
        return Err(Error::input("`homomorphism` needs an element of a space that `Hom` has made"));
    };
    let (source, target) = (source.module(context)?, target.module(context)?);
    let entries = values::Poly::gather(&source.ring(), element.entries())?;
    Ok(Object::of_sheaf_map(over!(source, target, entries => {
        let coefficients: Vec<_> = entries.iter().map(|entry| entry.as_constant().unwrap_or_default()).collect();
        crate::SheafMap::combination(target, source, &crate::SheafMap::basis(target, source, context)?, &coefficients, context)?
    })))
}
