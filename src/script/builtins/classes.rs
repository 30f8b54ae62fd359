//! Macaulay2's types: `class`, `parent` and `instance`.
//!
//! A type is a symbol with its name. A ring is the type of its elements, and a module that of its vectors.

use super::comparison::is_identical;
use super::dispatch::is_builtin;
use super::integers::ring_of_number;
use super::table::{Call, Row, parameter, table};
use super::types::Any;
use crate::Result;
use crate::script::values::{AnyField, Object, Shape, Value};

/// Each type that has subtypes, and then those.
const SUBTYPES: &[(&str, &str)] = &[
    ("Thing", "BasicList Boolean Function HashTable Net Nothing Number Symbol File"),
    ("Number", "InfiniteNumber"),
    ("Net", "String"),
    ("Function", "FunctionClosure"),
    (
        "BasicList",
        "Expression IndexedVariable LowerBound MutableList Option RingElement SumOfTwists Vector VisibleList",
    ),
    ("Expression", "Divide"),
    ("VisibleList", "Array List Sequence"),
    (
        "HashTable",
        "CoherentSheaf ComplexMap Ideal ImmutableType Matrix MutableHashTable MutableMatrix OptionTable \
         ProjectiveHilbertPolynomial RingMap SheafMap ToricDivisor VirtualTally",
    ),
    ("Ideal", "MonomialIdeal"),
    ("ImmutableType", "Module"),
    ("VirtualTally", "BettiTally Tally"),
    ("BettiTally", "MultigradedBettiTally"),
    ("Tally", "Set"),
    ("MutableHashTable", "CacheTable Complex GroebnerBasis Type Variety"),
    ("Variety", "AffineVariety NormalToricVariety ProjectiveVariety"),
    ("Type", "Ring"),
    ("Ring", "EngineRing SheafOfRings"),
    ("EngineRing", "FractionField GaloisField PolynomialRing QuotientRing"),
];

fn parent_of_name(name: &str) -> Option<&'static str> {
    if name.starts_with("ZZ[") {
        return Some("RingElement");
    }
    SUBTYPES.iter().find(|(_, subtypes)| subtypes.split(' ').any(|own| own == name)).map(|(parent, _)| *parent)
}

pub(crate) fn is_type_name(name: &str) -> bool {
    name == "Thing" || parent_of_name(name).is_some()
}

parameter!(Class, "Type", Value, |call, value|
    Value::Symbol(name, _) if is_type_name(name) => value.clone(),
    Value::Object(Object::Ring(_) | Object::Module(_)) => value.clone());

pub(super) const ROWS: &[Row] = table! { |call, context|
    // Macaulay2 has several types of built-in function.
    "class" (value: Any) => {
        let Some(class) = class_of(&value).filter(|class| !class.is_symbol("Function")) else { return Ok(None) };
        class
    };
    "parent" (class: Class) => parent(&class).unwrap_or(class);
    "ancestors" (class: Class) => Value::list(ancestors(class))?;
    "instance" (value: Any, wanted: Class) => {
        let Some(class) = class_of(&value) else { return Ok(None) };
        is_among(call, &wanted, ancestors(class))?
    };
};

fn is_among(call: &mut Call, wanted: &Value, types: impl Iterator<Item = Value>) -> Result<bool> {
    for class in types {
        if is_identical(call, &class, wanted)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A type, its parent, and so on up to `Thing`.
pub(super) fn ancestors(class: Value) -> impl Iterator<Item = Value> {
    std::iter::successors(Some(class), parent)
}

fn parent(class: &Value) -> Option<Value> {
    Some(Value::symbol(match class {
        Value::Symbol(name, _) => parent_of_name(name)?,
        Value::Object(Object::Ring(ring)) if ring.is_field() && ring.field() == AnyField::Rational => "Number",
        Value::Object(Object::Ring(_)) => "RingElement",
        _ => "Vector",
    }))
}

/// `None` where it is not known.
pub(super) fn class_of(value: &Value) -> Option<Value> {
    Some(Value::symbol(match value {
        Value::Null => "Nothing",
        Value::Bool(_) => "Boolean",
        Value::Integer(_) | Value::Big(_) | Value::Fraction(_) => return Some(ring_of_number(value).into()),
        Value::Infinity(_) => "InfiniteNumber",
        Value::Text(_) => "String",
        Value::Symbol(name, _) if is_type_name(name) => "Type",
        Value::Symbol(name, _) if is_builtin(name) => "Function",
        Value::Symbol(name, _) if name.contains('_') => "IndexedVariable",
        Value::Symbol(..) => "Symbol",
        Value::Closure(..) => "FunctionClosure",
        Value::List(list) => match list.shape {
            Shape::Sequence => "Sequence",
            Shape::List => "List",
            Shape::Array => "Array",
            Shape::Option => "Option",
            Shape::Partial => "Function",
        },
        Value::Unanswered(..) => return None,
        Value::Opaque(value) => return value.class(),
        Value::Object(object) => return class_of_object(object),
    }))
}

fn class_of_object(object: &Object) -> Option<Value> {
    Some(Value::symbol(match object {
        Object::Ring(ring) if ring.depth() > 0 => "QuotientRing",
        Object::Ring(ring) if !ring.is_field() => "PolynomialRing",
        Object::Ring(ring) => match ring.field() {
            AnyField::Prime(_) => "QuotientRing",
            AnyField::Galois(_) => "GaloisField",
            AnyField::Rational => "Ring",
        },
        Object::Element(ring, _) => return Some(ring.clone().into()),
        Object::Vector(vector) => return Some(vector.target.clone().into()),
        Object::Ideal(ideal) if ideal.is_monomial => "MonomialIdeal",
        Object::Ideal(_) => "Ideal",
        Object::Matrix(_) => "Matrix",
        Object::Module(_) | Object::Space(_) => "Module",
        Object::Sheaf(_) => "CoherentSheaf",
        Object::Structure(_) => "SheafOfRings",
        Object::Twists(..) => "SumOfTwists",
        Object::Variety(variety) if variety.toric.is_some() => "NormalToricVariety",
        Object::Variety(_) => "ProjectiveVariety",
        Object::RingMap(_) => "RingMap",
        Object::SheafMap(..) => "SheafMap",
        Object::Complex(_) => "Complex",
        Object::Differential(_) | Object::ChainMap(_) => "ComplexMap",
        Object::Basis(_) => "GroebnerBasis",
    }))
}
