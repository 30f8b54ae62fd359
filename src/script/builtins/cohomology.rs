//! Cohomology: of sheaves, of their maps and complexes, and of modules; global Ext; Hodge numbers.

use num_bigint::BigInt;

use super::space::require_stack;
use super::table::{Call, Row, table};
use super::types::{Any, AsModule, Complex, Int, Module, Natural, Own, Projective, Sheaf, SheafMap, Twists, Variety};
use crate::cohomology::graded::Wanted;
use crate::output::{Format, Render, Style};
use crate::script::values::{self, Map, Net, Opaque, Value, ask, over};
use crate::{Count, ErrorKind, Options, Result, Space, Table};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "HH cohomology" (i: Int, complex: Complex) if !matches!(*complex, values::LazyComplex::Sheaves(_)) => call.builtin("homology", &[i.saturating_neg().into(), call.values[1].clone()])?;
    "HH cohomology" (_: Int, _: Variety, of: Any) => {
        let moved = match (of.object(), call.values[1].object()) {
            (Some(object), Some(space)) => space.ring().require(&object.ring()).map(|()| of)?,
            _ => of,
        };
        call.again(&[call.values[0].clone(), moved])?
    };
    "HH cohomology" (i: Natural, (sheaf, from): Twists) => {
        require_stack(call)?;
        call.chosen(over!(sheaf => sheaf.cohomology_module_in(i, from.map_or(Wanted::All, Wanted::AtLeastFrom), context)?))
    };
    "HH cohomology" (i: Natural, module: Module) => {
        let from = call.bound("Degree")?.unwrap_or(0);
        call.chosen(over!(module => module.local_cohomology_in(i, Wanted::AtLeastFrom(from), context)?))
    };
    "Hom" (a: Sheaf, _: Twists) => call.builtin("Ext", &[Value::Integer(0), call.values[0].clone(), call.values[1].clone()])?;
    "Ext" (i: Natural, a: Sheaf, (b, from): Twists) => {
        require_stack(call)?;
        call.chosen(over!(a, b => a.ext_module(i, b, from, context)?))
    };
};

pub(super) const QUESTIONS: &[Row] = table! { |call, context|
    "HH cohomology" (i: Int, sheaf: Sheaf) => call.space(sheaf.h(i, options(call))?, None);
    "HH cohomology" (i: Natural, map: SheafMap) => {
        require_stack(call)?;
        between_spaces(call, &map.on_cohomology(i, context)?)?
    };
    "HH cohomology" (i: Int, complex: Complex) => {
        require_stack(call)?;
        call.space(hypercohomology(call, i, &complex.whole(context)?)?, None)
    };
    "connectingMap" (i: Natural, after: SheafMap, before: SheafMap) => {
        require_stack(call)?;
        between_spaces(call, &after.connecting_map(&before, i, context)?)?
    };
    "Hom" (a: Sheaf, b: Sheaf) => call.space(global_ext(call, 0, &a, &b)?, Some([a, b]));
    "Ext" (i: Int, a: Sheaf, b: Sheaf) => call.space(global_ext(call, i, &a, &b)?, (i == 0).then_some([a, b]));
    "Ext" (i: Natural, sheaf: Sheaf, map: SheafMap) => {
        require_stack(call)?;
        between_spaces(call, &map.on_ext(i, &sheaf.module(context)?, context)?)?
    };
    "homomorphism'" (map: SheafMap) => {
        let ends = [map.source(), map.target()].map(|module| values::Object::Sheaf(module.sheaf()).into());
        let space = call.builtin("Hom", &ends).and_then(|space| call.take::<Own<AsModule>>(&space))?;
        let line = space.ring().module()?;
        Map::between([space, line], &map.to_element(context)?, context)?
    };
    "isLocallyFree" (sheaf: Sheaf) => require_stack(call).and_then(|()| sheaf.is_locally_free(context))?;
    "euler" (sheaf: Sheaf) => sheaf.euler(options(call))?;
    "hh" (p: Natural, q: Int, _: Variety) => {
        let forms = call.builtin("cotangentSheaf", &[p.into(), call.values[2].clone()])?;
        call.take::<Sheaf>(&forms).and_then(|forms| forms.h(q, options(call)))?
    };
    "euler" (ring: Projective) => topological_euler(call, &ring)?;
    "cohomologyTable" (sheaf: Sheaf, low: Int, high: Int) => cohomology_table(call, &sheaf, low, high)?;
};

fn options<'a>(call: &'a Call) -> &'a Options {
    &call.host.session().options
}

fn global_ext(call: &Call, i: i64, a: &values::Sheaf, b: &values::Sheaf) -> Result<BigInt> {
    require_stack(call)?;
    a.global_ext(i, b, options(call))
}

/// A complex has homological indices, so that C_k stands in cohomological degree −k.
fn hypercohomology(call: &Call, i: i64, complex: &values::ChainComplex) -> Result<BigInt> {
    let (low, high) = ask!(complex => complex.indices()).into_inner();
    let options = options(call).clone().space(Space::Stack);
    let found: Count = ask!(complex => {
        let maps: Vec<_> = (low..=high).rev().map(|k| complex.differential(k)).collect();
        crate::Sheaf::hypercohomology(&maps, -high, i, &options)?
    });
    Ok((&found).into())
}

fn between_spaces(call: &mut Call, matrix: &values::Matrix) -> Result<Map> {
    let (rows, columns) = ask!(matrix => (matrix.target().len(), matrix.source().len()));
    let [target, source] = [rows, columns]
        .map(|size| Value::from(call.space(size.into(), None)))
        .map(|space| call.take::<Own<AsModule>>(&space));
    Map::between([target?, source?], matrix, &call.context)
}

/// Σ (−1)^(p+q) h^q(Ω^p).
fn topological_euler(call: &mut Call, ring: &values::Ring) -> Result<BigInt> {
    let sign = |p: usize, q: usize| if (p + q).is_multiple_of(2) { 1 } else { -1 };
    match ask!(ring => ring.to_module().hodge_with(options(call))) {
        Ok(hodge) => {
            let rows = hodge.rows().iter().enumerate();
            return Ok(rows
                .flat_map(|(p, row)| row.iter().enumerate().map(move |(q, h)| BigInt::from(h) * sign(p, q)))
                .sum());
        }
        Err(error) if error.kind() != ErrorKind::Input => return Err(error),
        // On a singular X, Macaulay2 takes the same sum.
        Err(_) => {}
    }
    let (dimension, mut sum) = (call.builtin("dim", call.values).and_then(|n| call.integer(&n))?, BigInt::ZERO);
    for p in 0..(dimension + 1) as usize {
        let forms = call.builtin("cotangentSheaf", &[p.into(), call.values[0].clone()])?;
        sum += call.builtin("euler", &[forms])?.number().unwrap_or_default().to_integer() * sign(p, 0);
    }
    Ok(sum)
}

/// A table in the layout of the package BGG, which has h^i(F(c − i)) in row i and column c.
struct Columns {
    table: Table,
    columns: std::ops::RangeInclusive<i64>,
}

impl Opaque for Columns {
    fn describe(&self) -> &'static str {
        "a cohomology table"
    }

    fn picture(&self) -> Option<String> {
        self.table.render(Format::Svg, &Style::default()).ok()
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let entry = |i: usize, c: i64| self.table.get(i, c - i as i64).filter(|h| !h.is_zero());
        let used = |i: &usize| self.columns.clone().any(|c| entry(*i, c).is_some());
        let columns = Vec::from_iter(self.columns.clone());
        let all = 0..self.table.rows().len();
        let rows = all.clone().find(used).unwrap_or(0)..=all.clone().rfind(used).unwrap_or(0);
        let cells = |i: usize| columns.iter().map(|&c| entry(i, c).map_or(".".into(), Count::to_string)).collect();
        Ok(Net::table(&columns, rows.rev().map(|i| (format!("{i}:"), cells(i)))))
    }
}

fn cohomology_table(call: &mut Call, sheaf: &values::Sheaf, low: i64, mut high: i64) -> Result<Value> {
    // In the standard grading BGG goes on to two past the regularity of the module.
    if super::bgg::is_standard(&call.ring()) {
        let module = call.builtin("liftModule", &[values::Object::Module(sheaf.clone()).into()])?;
        if let Value::Integer(regularity) = call.builtin("regularity", &[module])? {
            high = high.max(regularity + 2);
        }
    }
    let lowest = low.saturating_sub(call.ring().names().len() as i64);
    let table = ask!(sheaf => sheaf.cohomology_with(lowest..=high, options(call))?);
    Ok(Value::opaque(Columns { table, columns: low..=high }))
}
