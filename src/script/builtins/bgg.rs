//! The package BGG: the Bernstein–Gelfand–Gelfand correspondence on projective space.

use super::skew::{require_polynomial_ring, resolved};
use super::table::{Call, Row, table};
use super::types::{Braces, Complex, FreeMatrix, Int, List, Module, Own, Ring};
use crate::polynomial::Degree;
use crate::script::values::{self, Map, Value, ask, over};
use crate::{Error, Result};

/// The rows that take a skew commutative ring or one of its matrices.
pub(super) const OVER_SKEW: &[Row] = table! { |call, context|
    "bgg" (degree: Int, module: Own<Module>, algebra: Own<Ring>) => linear_map(call, &module, degree, &algebra).map(|map| call.chosen(map))?;
    "symExt" (relations: Own<FreeMatrix>, algebra: Own<Ring>) => {
        let (rows, columns) = (relations.target.cover(), relations.source.cover().shifted(&relations.degree));
        let first = rows.first().copied().unwrap_or(0);
        if rows.iter().any(|&degree| degree != first) || columns.iter().any(|&degree| degree != first + 1) {
            return Err(Error::input("`symExt` needs a matrix of linear forms whose rows have one degree"));
        }
        let module = cokernel(&relations)?.twisted(&Degree::of_heft(first))?;
        linear_map(call, &module, 0, &algebra).map(|map| call.chosen(map))?
    };
    "tateResolution" (relations: Own<FreeMatrix>, algebra: Own<Ring>, low: Int, high: Int) => {
        let module = cokernel(&relations)?;
        let start = start(call, &module, high)?;
        let first = linear_map(call, &module, start, &algebra)?.matrix()?;
        resolved(call, &algebra.subquotient(None, Some(&first))?, start.saturating_sub(low).saturating_add(1).max(1) as usize, 0)?
    };
    "beilinson" (map: Own<FreeMatrix>, ring: Own<Ring>) if map.ring().is_skew() => {
        require_projective_space(&ring)?;
        call.map_of(&map.beilinson(&ring)?)?
    };
    "cohomologyTable" (relations: Own<FreeMatrix>, _: Own<Ring>, low: Int, high: Int) => {
        let sheaf = call.builtin("sheaf", &[cokernel(&relations)?.into()])?;
        call.again(&[sheaf, low.into(), high.into()])?
    };
};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "universalExtension" (subs: List, quotients: List) => values::Module::universal_extension(&call.integers(&subs)?, &call.integers(&quotients)?)?;
    "koszulComplex" (forms: Braces) => call.builtin("matrix", &[Value::list(call.values.to_vec())?]).and_then(|row| call.again(&[row]))?;
    "== !=" (a: Complex, b: Complex) if ![&a, &b].iter().any(|complex| matches!(***complex, values::LazyComplex::Sheaves(_))) => {
        let (a, b, mut are_equal) = (a.whole(context)?, b.whole(context)?, true);
        for i in ask!(a => a.indices()).chain(ask!(b => b.indices())) {
            let [ours, theirs] = [&a, &b].map(|complex| Ok::<_, Error>(Value::from(call.map_of(&over!(complex => complex.differential(i)))?)));
            let verdict = call.builtin("==", &[ours?, theirs?])?;
            are_equal &= call.truth(&verdict)?;
        }
        call.compared(are_equal)
    };
};

pub(super) fn is_standard(ring: &values::Ring) -> bool {
    ring.grading().is_weighted() && ring.grading().weights().iter().all(|&weight| weight == 1)
}

fn require_projective_space(ring: &values::Ring) -> Result<()> {
    require_polynomial_ring(ring)?;
    match is_standard(ring) {
        true => Ok(()),
        false => Err(Error::input("the package BGG needs variables of degree 1")
            .with_help("with weights, use `wtate tate` or `wtate cohomology`")),
    }
}

fn cokernel(relations: &Map) -> Result<values::Module> {
    let (ring, matrix) = (relations.ring(), relations.matrix()?);
    require_projective_space(&ring)?;
    Ok(over!(ring, matrix => crate::Subquotient::cokernel(ring, matrix.clone())?))
}

fn linear_map(call: &Call, module: &values::Module, degree: i64, algebra: &values::Ring) -> Result<Map> {
    require_projective_space(&module.ring())?;
    Map::of(algebra, &module.bgg(&module.ring().degree(&[degree])?, algebra, &call.context)?, &call.context)
}

/// The degree at which the package starts to resolve: above the regularity, and no lower than the window needs.
fn start(call: &Call, module: &values::Module, high: i64) -> Result<i64> {
    require_projective_space(&module.ring())?;
    let regularity = ask!(module => module.betti_with(&call.host.session().options)?).regularity();
    Ok(regularity.map_or(i64::MIN, |regularity| regularity + 1).max(high.saturating_sub(1)))
}
