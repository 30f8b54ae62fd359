//! Rings that are made from other rings: tensor products, copies with other options, and polynomial rings over them.

use super::rings::polynomial_ring;
use super::sheaves::Polynomials;
use super::table::{Call, Row, parameter, table};
use super::types::{Array, Number, opaque_parameter};
use crate::polynomial::Notation;
use crate::script::values::{self, Net, Opaque, Shape, Value};
use crate::{Error, Grading, Result};

parameter!(OpenProj, "Proj ZZ", Value, |call, value|
    Value::List(list) if list.shape == Shape::Partial && list[0].is_symbol("Proj") => list[1].clone());

/// A polynomial ring over a ring. One computes in its flattening, whose variables and monomials are others.
struct Tower {
    base: values::Ring,
    top: values::Ring,
    flat: values::Ring,
}

opaque_parameter!(Tower, "PolynomialRing");

impl Opaque for Tower {
    fn describe(&self) -> &'static str {
        "a polynomial ring over a ring that is not flattened"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("PolynomialRing"))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        Ok(show(&self.base.clone().into())?.then(format!("[{}]", self.top.names().join(", "))))
    }
}

/// The second value of `flattenRing` for a tower.
struct Flattening;

impl Opaque for Flattening {
    fn describe(&self) -> &'static str {
        "a map from a polynomial ring over a ring"
    }
}

pub(super) const ROWS: &[Row] = table! { |call, context|
    "** tensor" (a: Polynomials, b: Polynomials) if !a.is_quotient_of(&b) && !b.is_quotient_of(&a) => {
        let product = tensor_product(call, &a, &b)?;
        if call.options.is_empty() { product } else { with_options(call, &product)? }
    };
    "newRing" (ring: Polynomials) => with_options(call, &ring)?;
    // `Proj ZZ/211[u, v]` is read as `((Proj ZZ)/211)[u, v]`.
    "/" (integers: OpenProj, _: Number) => {
        let field = call.again(&[integers, call.values[1].clone()])?;
        call.builtin("Proj", &[field])?
    };

    "SPACE" (base: Polynomials, brackets: Array) if call.is_run => {
        if brackets.iter().filter_map(|item| item.shaped(Shape::Option)).any(|option| option[0].is_symbol("Join")) {
            return Err(Error::input("the option `Join` of a polynomial ring over a ring is not supported"));
        }
        let top = polynomial_ring(call, &values::Ring::of_field(base.field()), &brackets)?;
        if top.is_skew() {
            return Err(Error::input("the option `SkewCommutative` of a polynomial ring over a ring is not supported"));
        }
        // Without relations, orders or hefts, `towers.rs` can compute in the ring itself.
        let is_plain = *top.notation() == Notation::default() && !top.grading().has_torsion();
        if let Some(Ok(ring)) = is_plain.then(|| base.extended(top.grading(), top.names().to_vec())) {
            return call.use_ring(&ring).map(|()| Some(ring.into()));
        }
        let flat = tensor_product(call, &top, &base)?;
        // Its own elements are not supported, so its variables get values only once the flattening is used.
        top.names().iter().for_each(|name| call.scopes.forget(name));
        Value::opaque(Tower { base, top, flat })
    };
    "flattenRing dim" (ring: Polynomials) if ring.tower().is_some() => {
        let (base, rank) = (ring.base()?.unwrap_or_else(|| ring.clone()), ring.tower().map_or(0, |tower| tower.rank));
        let own = ring.grading().multidegrees()[..ring.own_names().len()].iter().map(|degree| &degree[..rank]);
        let top = ring.with_variables(Grading::new(own)?, ring.own_names().to_vec())?;
        let flat = tensor_product(call, &top, &base)?;
        call.again(&[Value::opaque(Tower { base, top, flat })])?
    };
    "flattenRing" (tower: Tower) => Value::sequence([tower.flat.clone().into(), Value::opaque(Flattening)])?;
    "coefficientRing" (tower: Tower) => tower.base.clone();
    "numgens" (tower: Tower) => tower.top.names().len();
    "degrees" (tower: Tower) => Value::try_list(tower.flat.grading().multidegrees()[..tower.top.names().len()].iter().map(|degree| Value::list(degree.clone())))?;
    "dim char heft degreeLength" (tower: Tower) => call.again(&[tower.flat.clone().into()])?;
};

/// The variables of both, with degrees in the product of their groups and in the product order.
fn tensor_product(call: &mut Call, a: &values::Ring, b: &values::Ring) -> Result<values::Ring> {
    if a.field() != b.field() {
        return Err(values::different_fields());
    }
    let (left, right) = (a.grading(), b.grading());
    let first = left.multidegrees().iter().map(|degree| [degree.clone(), vec![0; right.rank()]].concat());
    let second = right.multidegrees().iter().map(|degree| [vec![0; left.rank()], degree.clone()].concat());
    let grading = Grading::with_torsion(
        first.chain(second),
        [left.orders(), right.orders()].concat(),
        Some(&[left.heft(), right.heft()].concat()),
    )?;
    let order = a.monomial_order().followed_by(&b.monomial_order());
    let notation = Notation { order: Some(order.into()), ..Notation::default() };
    let ring = a.with_variables(grading, [a.names(), b.names()].concat())?.with_notation(notation);
    with_relations(call, &ring, &[(a, 0), (b, a.names().len())])
}

/// A polynomial ring modulo the relations of other rings, each of whose variables are its own from some place on.
fn with_relations(call: &mut Call, ring: &values::Ring, others: &[(&values::Ring, usize)]) -> Result<values::Ring> {
    let mut relations = Vec::new();
    for &(other, first) in others {
        let variables = (first..first + other.names().len()).map(|k| ring.variable(k)).collect::<Result<Vec<_>>>()?;
        let inclusion = values::RingMap::new(ring, &other.ambient(), &variables)?;
        for relation in other.defining_ideal().polynomials() {
            relations.push(inclusion.apply(&relation, &call.context)?);
        }
    }
    if relations.is_empty() { Ok(ring.clone()) } else { ring.ideal(&relations)?.quotient_ring() }
}

/// The ring with what the options of the call change: its names, its degrees or its order.
fn with_options(call: &mut Call, ring: &values::Ring) -> Result<values::Ring> {
    let given = std::mem::take(&mut call.options);
    let has = |key: &str| given.iter().any(|(own, _)| *own == key);
    let mut items: Vec<Value> =
        ring.names().iter().filter(|_| !has("Variables")).map(|name| name.clone().into()).collect();
    if !has("Degrees") && !has("DegreeRank") {
        items.push(Value::option("Degrees", call.builtin("degrees", &[ring.clone().into()])?)?);
        items.push(Value::option("Heft", call.builtin("heft", &[ring.clone().into()])?)?);
    }
    for (key, value) in &given {
        items.push(Value::option(key, (*value).clone())?);
    }
    let mut new = polynomial_ring(call, &values::Ring::of_field(ring.field()), &items)?;
    if new.names().len() != ring.names().len() {
        return Err(Error::input(format!(
            "there are {} names for {} variables",
            new.names().len(),
            ring.names().len()
        )));
    }
    if !has("MonomialOrder") && !has("Weights") && ring.notation().order.is_some() {
        new = new.with_notation(Notation { order: ring.notation().order.clone(), ..new.notation().clone() });
    }
    if new.is_skew() && ring.depth() > 0 {
        return Err(Error::input("a quotient of a skew commutative ring is not supported"));
    }
    let new = with_relations(call, &new, &[(ring, 0)])?;
    call.use_ring(&new).map(|()| new)
}
