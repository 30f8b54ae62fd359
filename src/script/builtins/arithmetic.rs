//! Arithmetic of matrices. The degrees of each result are those that Macaulay2 gives it.

use std::sync::Arc;

use super::polynomials::inverse;
use super::table::{Call, Parameter, Row, parameter, table};
use super::types::{Element, FreeMatrix, Int, Matrix, Module, Natural, Own, Reduced, Ring, Scalar, Vector};
use crate::algebra::Entries;
use crate::polynomial::{Degree, Degrees};
use crate::script::values::{self, Map, MapSource, Object, Poly, Value, ask, over};
use crate::sheaf::expression::sum_in_halves;
use crate::{Action, Context, Error, Result, limits, tuning};

parameter!(
/// A polynomial as a matrix with one entry.
AsMatrix, "Matrix or RingElement", Arc<Map>, |call, value|
_ if Matrix::fits(value) => call.take::<Matrix>(value)?,
_ if value.is_scalar() => {
    let entries = vec![call.take::<Scalar>(value)?];
    Arc::new(Map::new(call.ring().free(Degrees::zeros(1))?, MapSource::Rank(1), Degree::ZERO, entries, &call.context)?)
});
parameter!(
    /// A matrix, a polynomial as a matrix with one entry, or a module as its identity.
    Factor, "Matrix, Module or RingElement", Arc<Map>, |call, value|
    _ if Module::fits(value) => Arc::new(Map::identity(&call.take::<Module>(value)?, &call.context)?),
    _ if AsMatrix::fits(value) => call.take::<AsMatrix>(value)?);

pub(super) const ROWS: &[Row] = table! { |call, context|
    "+" (a: Matrix) => Object::Matrix(a);
    "-" (a: Matrix) => Map::from_fn(a.ends(), a.degree.clone(), &mut |i, j| Ok(a.entry(i, j).negated()), context)?;
    "+ -" (a: Matrix, b: Matrix) => sum(call, &a, &b)?;
    "+ -" (a: Matrix, scalar: Reduced) => sum(call, &a, &like(call, &scalar, &a)?)?;
    "+ -" (scalar: Reduced, b: Matrix) => sum(call, &like(call, &scalar, &b)?, &b)?;
    "+ -" (a: Vector, b: Vector) => Object::Vector(sum(call, &a, &b)?.into());
    "*" (a: Matrix, b: Matrix) => composite(call, &a, &b)?;
    "*" (a: Matrix, b: Vector) => Object::Vector(composite(call, &a, &b)?.into());
    "*" (scalar: Reduced, a: Matrix) => scaled(call, &scalar, &a)?;
    "*" (scalar: Reduced, a: Vector) => Object::Vector(scaled(call, &scalar, &a)?.into());
    "*" (a: Matrix, scalar: Reduced) => scaled(call, &scalar, &a)?;
    "/" (a: Matrix, scalar: Reduced) => scaled(call, &inverse(&call.ring(), &scalar)?, &a)?;
    "^" (a: Matrix, n: Int) if n < 0 => {
        let inverse = call.builtin("inverse", &call.values[..1])?;
        call.again(&[inverse, n.saturating_neg().into()])?
    };
    "^" (a: Matrix, n: Natural) => {
        call.spend(n.saturating_mul(64))?;
        if n == 0 { Map::identity(&a.target, context)? } else { (1..n).try_fold(Map::clone(&a), |power, _| composite(call, &power, &a))? }
    };
    "|" (_: AsMatrix, _: AsMatrix) if has_matrix(call) => blocks(call, &[call.values.to_vec()])?;
    "||" (_: AsMatrix, _: AsMatrix) if has_matrix(call) => blocks(call, &[call.values[..1].to_vec(), call.values[1..].to_vec()])?;
    "++" (a: Matrix, b: Matrix) => blocks(call, &[vec![Object::Matrix(a).into(), Value::Integer(0)], vec![Value::Integer(0), Object::Matrix(b).into()]])?;
    "** tensor" (a: Matrix, b: Factor) => outer(call, [&a, &b], Call::product)?;
    "** tensor" (a: NonMatrix, b: Matrix) => outer(call, [&a, &b], Call::product)?;
    "** promote" (a: Own<Matrix>, ring: Own<Ring>) if ring == call.ring() => changed(call, &a, &ring)?;
    "**" (ring: Own<Ring>, a: Own<Matrix>) if ring == call.ring() => changed(call, &a, &ring)?;
    "transpose dual" (a: FreeMatrix) => {
        let ends = [a.source.dual(context)?, a.target.dual(context)?];
        Map::from_fn(ends, a.degree.clone(), &mut |i, j| Ok(a.entry(j, i).clone()), context)?
    };

    "diff contract" (by: Element, f: Reduced) => derivative(call, &call.ring().reduce(&by, context)?, &f).map(|f| call.element(f))?;
    "diff contract" (by: AsMatrix, of: AsMatrix) if has_matrix(call) => differentiate(call, &by, &of)?;
    "jacobian" (of: AsMatrix) if !call.ring().is_field() => {
        let ring = call.ring();
        differentiate(call, &call.graded(over!(ring => crate::Ideal::irrelevant(ring)?.generators().transpose()))?, &of)?
    };
    "det determinant" (a: FreeMatrix) => expand(&a, Expansion::Determinant, call).map(|mut all| call.element(all.remove(0)))?;
    "trace" (a: FreeMatrix) if a.rows() == a.columns() => call.element(a.ring().sum(&(0..a.rows()).map(|k| a.entry(k, k).clone()).collect::<Vec<_>>())?);
    "exteriorPower" (p: Natural, a: FreeMatrix) => {
        let power = |module: &values::Module| Ok::<_, Error>(over!(module => module.exterior_power(p, context)?));
        let (ends, minors) = ([power(&a.target)?, power(&a.source)?], expand(&a, Expansion::Minors(p), call)?);
        let rows = ends[0].cover().len();
        Map::from_fn(ends, &a.degree * p as i64, &mut |i, j| Ok(minors[j * rows + i].clone()), context)?
    };
    "symmetricPower" (p: Natural, a: FreeMatrix) if a.degree == Degree::ZERO && a.target.cover().is_ring() => {
        limits::DEGREE.check(p)?;
        let (ring, row) = (a.ring(), a.matrix()?);
        call.graded(over!(ring, row => crate::Ideal::of_row(ring, row.clone()).power(p as u32, context)?.generators().clone()))?
    };
    "koszul" (p: Int, a: FreeMatrix) if a.degree == Degree::ZERO && p >= 0 => {
        let row = a.matrix()?;
        call.graded(over!(row => row.koszul(p as usize, context)?))?
    };
};

parameter!(NonMatrix, "Module or RingElement", Arc<Map>, |call, value| _ if Factor::fits(value) && !Matrix::fits(value) => call.take::<Factor>(value)?);

fn has_matrix(call: &Call) -> bool {
    call.values.iter().any(Matrix::fits)
}

/// Whether two modules can stand for each other at the end of a matrix.
fn fits(a: &values::Module, b: &values::Module) -> bool {
    a.cover().len() == b.cover().len() && ((a.is_free() && b.is_free()) || a.is_same(b))
}

/// The map tensored with a ring that its own maps to.
fn changed(call: &mut Call, map: &Arc<Map>, ring: &values::Ring) -> Result<Map> {
    if map.is_free() {
        return call.take::<Matrix>(&Object::Matrix(map.clone()).into()).map(Arc::unwrap_or_clone);
    }
    let context = &*call.context;
    let [target, source] =
        map.ends().map(|module| Ok::<_, Error>(over!(module, ring => module.restrict(ring, context)?)));
    Map::new(target?, MapSource::Module(source?), map.degree.clone(), map.entries().to_vec(), context)
}

fn sum(call: &Call, a: &Map, b: &Map) -> Result<Map> {
    if !fits(&a.target, &b.target) || !fits(&a.source, &b.source) {
        return Err(Error::input(format!(
            "a {} and a {} matrix do not map between the same modules",
            a.shape(),
            b.shape()
        )));
    }
    let entry =
        &mut |i, j| a.entry(i, j).plus(&if call.name == "-" { b.entry(i, j).negated() } else { b.entry(i, j).clone() });
    Map::from_fn(a.ends(), if a.degree == b.degree { a.degree.clone() } else { Degree::ZERO }, entry, &call.context)
}

/// A multiple of the identity, with the target and the source of a square matrix.
fn like(call: &Call, scalar: &Poly, square: &Map) -> Result<Map> {
    if square.rows() != square.columns() && !scalar.is_zero() {
        return Err(Error::input(format!("a scalar cannot be added to a {} matrix", square.shape())));
    }
    let mut multiple = Map::scalar(square.ends(), scalar, &call.context)?;
    multiple.degree = if scalar.is_zero() { square.degree.clone() } else { scalar.lead_degree() };
    Ok(multiple)
}

fn scaled(call: &mut Call, scalar: &Poly, a: &Map) -> Result<Map> {
    let context = call.context.clone();
    Map::from_fn(a.ends(), &a.degree + scalar.lead_degree(), &mut |i, j| call.product(scalar, a.entry(i, j)), &context)
}

fn composite(call: &mut Call, a: &Map, b: &Map) -> Result<Map> {
    if !fits(&a.source, &b.target) {
        return Err(Error::input(format!("a {} and a {} matrix are not composable", a.shape(), b.shape())));
    }
    // Where the two middle modules differ by a twist, the source is twisted to match.
    let mut shifts = a.source.cover().each().zip(b.target.cover().each()).map(|(ours, theirs)| ours - theirs);
    let first = shifts.next().unwrap_or_default();
    let is_one_twist = shifts.all(|other| other == first);
    let shift = if is_one_twist { first } else { Degree::ZERO };
    call.spend(a.entries().len().saturating_mul(b.columns()) / 256)?;
    let (ring, context) = (call.ring(), call.context.clone());
    let (modules, degree) = ([a.target.clone(), b.source.twisted(&-&shift)?], &a.degree + &b.degree);
    if let Some(product) = graded_composite(call, [a, b], &(shift + &a.degree))? {
        let mut composite = Map::between(modules, &product, &context)?;
        composite.degree = degree;
        return Ok(composite);
    }
    let entry = &mut |i: usize, j: usize| {
        let pairs =
            (0..a.columns()).map(|k| (a.entry(i, k), b.entry(k, j))).filter(|(f, g)| !f.is_zero() && !g.is_zero());
        ring.sum(&pairs.map(|(f, g)| call.product(f, g)).collect::<Result<Vec<_>>>()?)
    };
    Map::from_fn(modules, degree, entry, &context)
}

/// The product of two homogeneous matrices over one ring, if they fit once the degrees of the second are raised.
fn graded_composite(call: &mut Call, [a, b]: [&Map; 2], shift: &Degree) -> Result<Option<values::Matrix>> {
    let (Ok(left), Ok(right)) = (a.matrix(), b.matrix()) else { return Ok(None) };
    let fit = a.source.cover().shifted(&a.degree) == b.target.cover().shifted(shift);
    let bits = ask!(left => left.height()) + ask!(right => right.height());
    if !fit || bits > tuning::MOST_BITS_IN_A_PRODUCT || a.ring().require(&b.ring()).is_err() {
        return Ok(None);
    }
    let pairs = |k: usize| {
        let ours: usize = (0..a.rows()).map(|i| a.entry(i, k).size()).sum();
        ours * (0..b.columns()).map(|j| b.entry(k, j).size()).sum::<usize>()
    };
    call.spend((0..a.columns()).map(pairs).sum::<usize>() / 1024)?;
    let context = &*call.context;
    Ok(Some(over!(left, right => left.product(&right.clone().twisted(&-shift)?, context)?)))
}

/// The matrix with a block `combine(f, b)` for each entry f of `a`.
fn outer<'c>(
    call: &mut Call<'c>,
    [a, b]: [&Map; 2],
    combine: fn(&mut Call<'c>, &Poly, &Poly) -> Result<Poly>,
) -> Result<Map> {
    let (context, zero) = (&*call.context.clone(), call.ring().integer(0));
    let ends = [a.target.tensor(&b.target, context)?, a.source.tensor(&b.source, context)?];
    let entry = &mut |i: usize, j: usize| {
        let (f, g) = (a.entry(i / b.rows(), j / b.columns()), b.entry(i % b.rows(), j % b.columns()));
        if f.is_zero() || g.is_zero() { Ok(zero.clone()) } else { combine(call, f, g) }
    };
    Map::from_fn(ends, &a.degree + &b.degree, entry, context)
}

fn derivative(call: &mut Call, by: &Poly, f: &Poly) -> Result<Poly> {
    let action = if call.name == "contract" { Action::Contraction } else { Action::Differentiation };
    call.spend(by.size() * f.size() / 16)?;
    Ok(over!(by, f => by.act_on(f, action, &call.context)?))
}

fn differentiate(call: &mut Call, by: &Map, of: &Map) -> Result<Map> {
    if !by.is_free() || !of.is_free() {
        return Err(Error::input("only a map of free modules has derivatives"));
    }
    let [target, source] = by.ends().map(|module| module.dual(&call.context));
    let lowering = Map::new(target?, MapSource::Module(source?), -&by.degree, by.entries().to_vec(), &call.context)?;
    outer(call, [&lowering, of], derivative)
}

pub(super) enum Expansion {
    Determinant,
    Minors(usize),
    Pfaffians(usize),
}

/// Polynomials that expansion along rows gives. The matrix need not be homogeneous.
pub(super) fn expand(map: &Map, what: Expansion, call: &Call) -> Result<Vec<Poly>> {
    let (ring, shape) = (map.ring(), [map.rows(), map.columns()]);
    let entries = Poly::gather(&ring, map.entries())?;
    let found = over!(ring, entries => {
        let entries = Entries::new(ring.ambient(), shape, entries, &call.context);
        match what {
            Expansion::Determinant => vec![entries.determinant()?],
            Expansion::Minors(size) => entries.minors(size)?,
            Expansion::Pfaffians(size) => entries.pfaffians(size)?,
        }
    });
    Ok(found.spread())
}

fn direct_sum(ring: &values::Ring, modules: &[values::Module], context: &Context) -> Result<values::Module> {
    let modules = values::Module::gather(ring, modules)?;
    Ok(over!(ring, modules => sum_in_halves(ring, modules, context)?))
}

/// The matrix of blocks. A scalar is a multiple of the identity that fits its row and its column.
pub(super) fn blocks(call: &mut Call, rows: &[Vec<Value>]) -> Result<Map> {
    let (width, ring, context) = (rows.first().map_or(0, Vec::len), call.ring(), &*call.context.clone());
    // The matrices give each row of blocks its target, and each column its source. A scalar waits, as an `Err`.
    let (mut targets, mut sources, mut given) = (vec![None; rows.len()], vec![None; width], Vec::new());
    for (k, value) in rows.iter().flatten().enumerate() {
        let block =
            if Matrix::fits(value) { Ok(call.take::<Matrix>(value)?) } else { Err(call.polynomial(value, &ring)?) };
        if let Ok(map) = &block {
            targets[k / width].get_or_insert_with(|| map.target.clone());
            sources[k % width].get_or_insert_with(|| map.source.clone());
        }
        given.push(block);
    }
    let misfit = || Error::input("the sizes of the blocks do not fit together");
    let mut maps = Vec::new();
    for (k, block) in given.into_iter().enumerate() {
        let (target, source) = (&mut targets[k / width], &mut sources[k % width]);
        maps.push(block.or_else(|scalar: Poly| {
            let rows: values::Module = target.clone().or(source.clone()).ok_or_else(misfit)?;
            let shifted = || if target.is_some() { rows.twisted(&-scalar.lead_degree()) } else { Ok(rows.clone()) };
            let columns = source.clone().map_or_else(shifted, Ok)?;
            if rows.cover().len() != columns.cover().len() && !scalar.is_zero() {
                return Err(misfit());
            }
            (*target, *source) = (Some(rows.clone()), Some(columns.clone()));
            Map::scalar([rows, columns], &scalar, context).map(Arc::new)
        })?);
    }
    let [targets, sources] = [targets, sources].map(|modules| modules.into_iter().flatten().collect::<Vec<_>>());
    if !maps
        .iter()
        .enumerate()
        .all(|(k, map)| fits(&map.target, &targets[k / width]) && fits(&map.source, &sources[k % width]))
    {
        return Err(misfit());
    }
    // For each row or column of the whole, its block and its place in that.
    let places = |modules: &[values::Module]| -> Vec<(usize, usize)> {
        modules
            .iter()
            .enumerate()
            .flat_map(|(block, module)| (0..module.cover().len()).map(move |k| (block, k)))
            .collect()
    };
    let (rows, columns) = (places(&targets), places(&sources));
    let entry =
        &mut |i: usize, j: usize| Ok(maps[rows[i].0 * width + columns[j].0].entry(rows[i].1, columns[j].1).clone());
    Map::from_fn(
        [direct_sum(&ring, &targets, context)?, direct_sum(&ring, &sources, context)?],
        Degree::ZERO,
        entry,
        context,
    )
}
