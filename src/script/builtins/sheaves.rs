//! Varieties and sheaves.

use super::modules::free_of;
use super::space::is_as_on_stack;
use super::table::{Call, Row, parameter, table};
use super::types::{
    Any, Array, AsLazy, Braces, Degree, Ideal, Int, Lazy, Natural, Own, Projective, Ring, Sheaf, SheafMap, Symbol,
    Variety, opaque_parameter,
};
use crate::script::syntax::APPLY;
use crate::script::values::{self, Net, Object, Opaque, Shape, Value, over};
use crate::{Result, polynomial};

/// `>= b`.
pub(crate) struct LowerBound(i64);

opaque_parameter!(LowerBound, "LowerBound");

impl Opaque for LowerBound {
    fn describe(&self) -> &'static str {
        "a lower bound"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("LowerBound"))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        Ok(format!("LowerBound{{{}}}", self.0).into())
    }
}

parameter!(Polynomials, "Ring", values::Ring, |call, value| Value::Object(Object::Ring(ring)) if !ring.is_field() => ring.clone());

pub(super) const ROWS: &[Row] = table! { |call, context|
    "Proj variety" (ring: Polynomials) => projective(ring);
    // `Proj QQ[x, y]/I` is read as `((Proj QQ)[x, y])/I`.
    "Proj" (_: Ring) => Value::collection(Shape::Partial, vec![Value::symbol("Proj"), call.values[0].clone()])?;
    "Proj" (_: Own<Ring>, _: Array) => call.builtin(APPLY, call.values).and_then(|ring| call.again(&[ring]))?;
    "/" (ring: Projective, relations: Any) => call.builtin("/", &[ring.into(), relations]).and_then(|ring| call.builtin("Proj", &[ring]))?;
    "variety" (ideal: Ideal) => projective(ideal.quotient_ring()?);
    "variety" (_: Sheaf) => projective(call.ring());
    "variety" (_: SheafMap) => projective(call.ring());
    "_" (name: Symbol, ring: Variety) if &*name == "OO" => structure(&ring);
    "sheaf ~ ^~" (ring: Polynomials) => structure(&ring);
    "sheaf" (ring: Variety) => structure(&ring);
    "sheaf ~ ^~" (module: AsLazy) if !call.ring().is_field() => Object::Sheaf(module);
    "sheaf" (_: Variety, ring: Ring) => structure(&ring);
    "sheaf" (_: Variety, module: AsLazy) => Object::Sheaf(module);
    "module" (sheaf: Sheaf) => Object::Module(sheaf);
    "idealSheaf" (ring: Projective) => Object::Sheaf(over!(ring => ring.own_ideal().module()).sheaf());
    "ambient" (ring: Projective) => projective(over!(ring => ring.parent()));
    "cotangentSheaf" (ring: Variety) => call.again(&[Value::Integer(1), call.values[0].clone()])?;
    "cotangentSheaf" (p: Natural, ring: Variety) => call.chosen(Object::Sheaf(ring.cotangent_sheaf(p, context)?));
    "tangentSheaf" (ring: Variety) => call.chosen(Object::Sheaf(ring.tangent_sheaf(context)?));
    "canonicalBundle" (ring: Variety) => call.chosen(Object::Sheaf(ring.canonical_sheaf(context)?));
    "normalSheaf" (ring: Projective) => call.chosen(Object::Sheaf(ring.normal_sheaf()));
    "conormalSheaf" (ring: Projective) => call.chosen(Object::Sheaf(over!(ring => crate::Sheaf::conormal(ring))));

    "SPACE" (sheaf: Sheaf, twist: Degree) => Object::Sheaf(twisted(call, &sheaf, &twist)?);
    "SPACE" (sheaf: Sheaf, bound: LowerBound) => Object::Twists(sheaf, Some(bound.0));
    "(*)" (sheaf: Sheaf) => Object::Twists(sheaf, None);
    ">= >" (bound: Int) => Value::opaque(LowerBound(bound.saturating_add((call.name == ">").into())));
    "LowerBound" (bound: Braces) if bound.len() == 1 => Value::opaque(LowerBound(call.integer(&bound[0])?));
    "^" (sheaf: Sheaf, copies: Any) if copies.is_number() || (copies.items().is_some() && is_ring(&sheaf)) => {
        let copies = free_of(call, &copies)?.sheaf();
        Object::Sheaf(copies.tensor(&sheaf, context)?)
    };
    "++ directSum" (first: Sheaf) [rest: Sheaf] => Object::Sheaf(first.direct_sum(&rest, context)?);
    "** tensor" (a: Sheaf, b: Sheaf) => Object::Sheaf(a.tensor(&b, context)?);
    "^**" (sheaf: Sheaf, n: Int) => Object::Sheaf(sheaf.tensor_power(n, context)?);
    "sheafHom" (a: Sheaf, b: Sheaf) => call.chosen(Object::Sheaf(a.hom(&b, context)?));
    "sheafExt" (i: Int, a: Sheaf, b: Sheaf) => call.chosen(Object::Sheaf(a.ext(i, &b, context)?));
    "det determinant" (sheaf: Sheaf) => Object::Sheaf(sheaf.determinant(context)?);
    "/" (_: Sheaf, _: Sheaf) => as_sheaf(call)?;
    "/" (_: Sheaf, _: Own<Ideal>) => as_sheaf(call)?;
    "dual prune minimalPresentation ambient cover super" (_: Sheaf) => as_sheaf(call)?;
    "exteriorPower symmetricPower" (_: Natural, _: Sheaf) => as_sheaf(call)?;
    "schurModule schur" (_: Braces, _: Sheaf) => as_sheaf(call)?;
    "numgens degrees ann annihilator" (_: Sheaf) => on_modules(call)?;
};

pub(super) fn projective(ring: values::Ring) -> Object {
    Object::Variety(values::Variety { ring, toric: None })
}

fn structure(ring: &values::Ring) -> Object {
    Object::Structure(ring.structure_sheaf())
}

fn is_ring(sheaf: &values::Sheaf) -> bool {
    values::ask!(sheaf => sheaf.known_module().is_some_and(|module| module.is_free() && module.cover().is_ring()))
}

/// F(j), which on the variety is F ⊗ O(j).
fn twisted(call: &Call, sheaf: &values::Sheaf, twist: &polynomial::Degree) -> Result<values::Sheaf> {
    let context = &*call.context;
    if is_as_on_stack(call, twist) {
        return sheaf.twisted(twist);
    }
    call.ring().grading().require_weighted("a twist on a singular variety, rather than on its stack,")?;
    Ok(over!(sheaf => {
        let line = crate::Subquotient::cokernel(sheaf.ring(), sheaf.ring().ambient().twisting_presentation(twist.heft, context)?)?;
        sheaf.tensor(&line.into(), context)?
    }))
}

/// The function of the call on the modules of the sheaves among its arguments.
pub(super) fn on_modules(call: &mut Call) -> Result<Value> {
    let module = |value: &Value| match value {
        Value::Object(Object::Sheaf(sheaf) | Object::Structure(sheaf)) => Object::Module(sheaf.clone()).into(),
        _ => value.clone(),
    };
    call.again(&call.values.iter().map(module).collect::<Vec<_>>())
}

fn as_sheaf(call: &mut Call) -> Result<Object> {
    let module = on_modules(call)?;
    call.take::<Lazy>(&module).map(Object::Sheaf)
}
