//! Skew commutative rings, their matrices and their left modules. These rows see only calls with a value of such a ring.

use std::sync::Arc;

use super::betti::Tally;
use super::complexes::corner;
use super::modules::Submodule;
use super::table::{Call, Row, parameter, table};
use super::types::{
    AsModule, Complex, Degree, Element, FreeMatrix, Ideal, Lazy, List, Module, Natural, Quotient, Ring, Scalar, Zero,
};
use crate::script::values::{self, Map, Object, Value, ask, over};
use crate::{Error, Result};

parameter!(Resolved, "Module or Ideal", values::Module, |call, value| _ if Lazy::fits(value) || Ideal::fits(value) => call.take::<Quotient>(value)?);

pub(super) const ROWS: &[Row] = table! { |call, context|
    "^" (f: Element, n: Natural) => {
        call.spend(n)?;
        let mut power = call.ring().integer(1);
        for _ in 0..n {
            power = call.product(&power, &f)?;
        }
        call.element(power)
    };
    "_" (ring: Ring, exponents: List) => {
        let mut product = ring.integer(1);
        for (k, exponent) in exponents.iter().enumerate() {
            for _ in 0..call.natural(exponent)?.min(2) {
                product = call.product(&product, &ring.variable(k)?)?;
            }
        }
        call.element(product)
    };
    "dim" (_: Ring) => 0i64;

    "*" (a: FreeMatrix, scalar: Scalar) => Map::from_fn(a.ends(), &a.degree + scalar.degree_bound(), &mut |i, j| a.entry(i, j).times(&scalar, context), context)?;
    "transpose dual" (a: FreeMatrix) => {
        let ring = call.ring();
        Map::from_fn([ring.free(a.source.cover().dual())?, ring.free(a.target.cover().dual())?], a.degree.clone(), &mut |i, j| ring.reversed(a.entry(j, i)), context)?
    };
    "dual" (module: Module) if module.is_free() => call.ring().free(module.cover().dual())?;
    "dual" (module: Module) => call.builtin("Hom", &[module.into(), call.ring().module()?.into()])?;
    "Hom" (source: Submodule, target: AsModule) if !(source.is_free() && target.is_free()) => {
        let relations = Value::from(call.graded(source.skew_presentation(context)?)?);
        let transposed = call.builtin("transpose", &[relations])?;
        let on_covers = call.builtin("**", &[transposed, call.ring().free(target.cover().clone())?.into()])?;
        let hom = call.take::<FreeMatrix>(&on_covers)?.skew_hom(&source, &target, context)?;
        call.chosen(hom)
    };
    "Hom" (source: Module, target: AsModule) => call.ring().free(source.cover().dual().tensor(target.cover())?)?;
    "rank" (module: Module) if module.is_free() => module.cover().len();

    "module" (ideal: Ideal) => call.ring().subquotient(Some(&row(&ideal)), None)?;
    "module" (module: Lazy) => Object::Module(module);
    "comodule coker cokernel" (ideal: Ideal) => call.ring().subquotient(None, Some(&row(&ideal)))?;
    "coker cokernel" (map: FreeMatrix) => call.ring().subquotient(None, Some(&map.matrix()?))?;
    "image" (map: FreeMatrix) => call.ring().subquotient(Some(&map.matrix()?), None)?;
    "/" (module: Module, ideal: Ideal) if module.is_free() => {
        let generators = row(&ideal);
        call.ring().subquotient(None, Some(&over!(generators => generators.on_each(module.cover(), context)?)))?
    };
    "syz" (map: FreeMatrix) => map.skew_syzygies(context).and_then(|kernel| call.graded(kernel)).map(|kernel| call.chosen(kernel))?;
    "ker kernel" (map: FreeMatrix) => call.ring().subquotient(Some(&map.skew_syzygies(context)?), None).map(|kernel| call.chosen(kernel))?;
    "homology" (after: FreeMatrix, before: FreeMatrix) => {
        if !after.source.is_same(&before.target) || !after.after(&before, context)?.is_zero(context)? {
            return Err(Error::raised("the two maps are not composable with the composite 0"));
        }
        call.ring().subquotient(Some(&after.skew_syzygies(context)?), Some(&before.matrix()?)).map(|homology| call.chosen(homology))?
    };
    "homology" (i: super::types::Int, complex: Complex) => {
        let map = |i: i64| Ok::<_, Error>(Value::from(call.map_of(&complex.differential(i, context)?)?));
        call.again(&[map(i)?, map(i.saturating_add(1))?])?
    };
    "presentation" (module: Module) => call.graded(module.skew_presentation(context)?)?;
    "mingens" (module: Submodule) => call.graded(module.skew_generators(context)?).map(|generators| call.chosen(generators))?;
    "== !=" (module: Submodule, _: Zero) => {
        let generators = module.skew_generators(context)?;
        call.compared(ask!(generators => generators.source().is_empty()))
    };
    "basis" (module: AsModule) if module.is_free() => call.graded(module.skew_basis(None, context)?)?;
    "basis" (degree: Degree, module: AsModule) if module.is_free() => call.graded(module.skew_basis(Some(&degree), context)?)?;
    "hilbertFunction" (degree: Degree, module: Quotient) => columns(&module.skew_basis(Some(&degree), context)?);
    "length" (module: Module) => columns(&module.skew_basis(None, context)?);

    "res resolution freeResolution" (module: Resolved) => resolution(call, &module)?;
    "betti" (_: Lazy) => call.again_on("presentation")?;
    "betti" (complex: Complex) if matches!(*complex, values::LazyComplex::Skew { .. }) => {
        let mut tally = Tally::default();
        if let values::LazyComplex::Skew { ring, resolution, lowest } = &*complex {
            for i in 0..=ask!(resolution => resolution.length()) {
                tally.add_free(lowest + i as i64, ask!(resolution => resolution.degrees(i)), ring);
            }
        }
        Value::opaque(tally)
    };
};

fn row(ideal: &values::Ideal) -> values::Matrix {
    over!(ideal => ideal.generators().clone())
}

fn columns(matrix: &values::Matrix) -> usize {
    ask!(matrix => matrix.source().len())
}

fn resolution(call: &mut Call, module: &values::Module) -> Result<Object> {
    let corner = corner(call)?;
    let Some(length) = corner.last_column().filter(|_| corner.last_row().is_none()) else {
        return Err(Error::input(
            "over a skew commutative ring, a resolution needs a `LengthLimit` and no `DegreeLimit`",
        )
        .with_help("write res(M, LengthLimit => 4)"));
    };
    resolved(call, module, length, 0)
}

/// The free resolution of a module over a skew commutative ring, with its first term at some index.
pub(super) fn resolved(call: &mut Call, module: &values::Module, length: usize, lowest: i64) -> Result<Object> {
    let resolution = module.skew_resolution(length, &call.context)?;
    Ok(call.chosen(Object::Complex(Arc::new(values::LazyComplex::Skew { ring: module.ring(), resolution, lowest }))))
}

/// A new ring whose variables come into use, from its field, its names, its degrees and further options.
pub(super) fn ring_with(
    call: &mut Call,
    like: &values::Ring,
    names: impl Iterator<Item = String>,
    degrees: Vec<Vec<i64>>,
    options: &[(&str, Value)],
) -> Result<values::Ring> {
    let mut items: Vec<Value> = names.map(|name| Value::symbol(&name)).collect();
    items.push(Value::option("Degrees", Value::try_list(degrees.into_iter().map(Value::list))?)?);
    for (key, value) in options {
        items.push(Value::option(key, value.clone())?);
    }
    super::rings::polynomial_ring(call, &values::Ring::of_field(like.field()), &items)
}

/// Refuses a ring that is no plain polynomial ring.
pub(super) fn require_polynomial_ring(ring: &values::Ring) -> Result<()> {
    match ring.is_field()
        || ring.is_skew()
        || ring.tower().is_some()
        || ring.depth() > 0
        || ring.grading().has_torsion()
    {
        true => Err(Error::input("this needs a commutative polynomial ring over a field, graded without torsion")),
        false => Ok(()),
    }
}
