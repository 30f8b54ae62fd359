//! Maps of rings with a `DegreeMap`, which says what becomes of the degrees of a matrix.

use super::table::{Call, Row, table};
use super::types::{Any, FreeMatrix, Function, Ideal, Module, Own, Ring, RingMap, opaque_parameter};
use crate::Result;
use crate::polynomial::Degree;
use crate::script::values::{self, Map, Net, Opaque, Value};

struct GradedMap {
    /// The map without the option.
    plain: Value,
    map: values::RingMap,
    on_degrees: Value,
}

opaque_parameter!(GradedMap, "RingMap");

impl Opaque for GradedMap {
    fn describe(&self) -> &'static str {
        "a map of rings with a `DegreeMap`"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("RingMap"))
    }

    fn depth(&self) -> usize {
        1 + super::hash_tables::depth_in(std::slice::from_ref(&self.on_degrees))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        show(&self.plain)
    }
}

impl GradedMap {
    fn degree(&self, call: &mut Call, degree: &Degree) -> Result<Degree> {
        let image = call.host.apply(&self.on_degrees, Value::list(self.map.source().multidegree(degree))?)?;
        call.degree(&image, &self.map.target())
    }

    fn free(&self, call: &mut Call, module: &values::Module) -> Result<values::Module> {
        self.map.source().require(&module.ring())?;
        self.map.target().free(module.cover().each().map(|degree| self.degree(call, &degree)).collect::<Result<_>>()?)
    }
}

pub(super) const ROWS: &[Row] = table! { |call, context|
    "map" (_: Own<Ring>, _: Own<Ring>) [_: Any] if call.has_option("DegreeMap") => {
        let given = call.option("DegreeMap").unwrap_or(Value::Null);
        let (on_degrees, plain) = (call.take::<Function>(&given)?, call.again(call.values)?);
        Value::opaque(GradedMap { map: call.take::<RingMap>(&plain)?, plain, on_degrees })
    };
    "ker kernel coimage source target" (map: GradedMap) => call.again(std::slice::from_ref(&map.plain))?;
    "preimage" (map: GradedMap, _: Ideal) => call.again(&[map.plain.clone(), call.values[1].clone()])?;
    "isHomogeneous" (map: GradedMap) => {
        let mut is_graded = true;
        for (image, degree) in map.map.images().iter().zip(map.map.source().grading().variables()) {
            let wanted = map.degree(call, degree)?;
            is_graded &= map.map.target().reduce(image, context)?.degree().is_ok_and(|found| found.is_none_or(|found| found == wanted));
        }
        is_graded
    };
    "SPACE" (map: GradedMap, matrix: FreeMatrix) => {
        let (ends, degree) = ([map.free(call, &matrix.target)?, map.free(call, &matrix.source)?], map.degree(call, &matrix.degree)?);
        Map::from_fn(ends, degree, &mut |i, j| map.map.apply(matrix.entry(i, j), context), context)?
    };
    "SPACE" (map: GradedMap, module: Module) if module.is_free() => map.free(call, &module)?;
    "SPACE" (map: GradedMap, value: Any) if value.is_scalar() || Ideal::fits(&value) => call.host.apply(&map.plain, value)?;
};
