//! Toric maps, as in the package NormalToricVarieties.

use super::table::{Row, table};
use super::toric::{fan_of, fan_with_its_rays};
use super::types::{FreeMatrix, Own, Toric, opaque_parameter};
use crate::script::values::{Net, Object, Opaque, Value, Variety, over};
use crate::{Error, Result};

struct ToricMap {
    target: Variety,
    source: Variety,
    matrix: Value,
    rows: Vec<Vec<i64>>,
}

opaque_parameter!(ToricMap, "ToricMap");

impl Opaque for ToricMap {
    fn describe(&self) -> &'static str {
        "a toric map"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("ToricMap"))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        show(&self.matrix)
    }
}

impl ToricMap {
    fn is_well_defined(&self, context: &crate::Context) -> Result<bool> {
        fan_of(&self.target)?.receives(&fan_of(&self.source)?, &self.rows, context)
    }
}

pub(super) const ROWS: &[Row] = table! { |call, context|
    "map" (target: Toric, source: Toric, map: Own<FreeMatrix>) if map.ring().is_integers() => {
        let shape = [fan_with_its_rays(&target)?.dimension(), fan_with_its_rays(&source)?.dimension()];
        if shape != [map.rows(), map.columns()] {
            return Err(Error::input(format!("a map between these toric varieties needs a {} × {} matrix", shape[0], shape[1])));
        }
        let rows = super::toric::integer_columns(call, &map.transpose(context)?)?;
        Value::opaque(ToricMap { target, source, matrix: call.values[2].clone(), rows })
    };
    "source" (map: ToricMap) => Object::Variety(map.source.clone());
    "target" (map: ToricMap) => Object::Variety(map.target.clone());
    "matrix" (map: ToricMap) => map.matrix.clone();
    "*" (after: ToricMap, before: ToricMap) if after.source.is_same(&before.target) => {
        let product = call.again(&[after.matrix.clone(), before.matrix.clone()])?;
        call.builtin("map", &[Object::Variety(after.target.clone()).into(), Object::Variety(before.source.clone()).into(), product])?
    };
    "isWellDefined" (map: ToricMap) => map.is_well_defined(context)?;
    "isDominant isSurjective ideal" (map: ToricMap) if !map.is_well_defined(context)? =>
        Err::<Value, _>(Error::input("the map is not well defined: it takes some cone into no cone"))?;
    "isDominant isSurjective" (map: ToricMap) => call.builtin("rank", std::slice::from_ref(&map.matrix)).and_then(|rank| call.natural(&rank))? == map.rows.len();
    "ideal" (map: ToricMap) => {
        let (fan, ring) = (fan_of(&map.target)?, &map.target.ring);
        over!(ring => fan.ideal_of_image(ring, &map.rows, context)?)
    };
};
