//! The packages TateOnProducts and VirtualResolutions, on products of projective spaces.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::skew::{require_polynomial_ring, resolved, ring_with};
use super::table::{Call, Row, parameter, table};
use super::towers::given;
use super::types::{Complex, FreeMatrix, Ideal, List, Module, Natural, Quotient, Ring, Toric};
use crate::cohomology::Twists;
use crate::exterior::left::projective_factors;
use crate::polynomial::Degrees;
use crate::script::values::{
    self, AnyField, Coefficient, Map, MapSource, Net, Object, Opaque, Shape, Value, ask, over,
};
use crate::{Error, Grading, PrimeField, Result, limits, polynomial};

parameter!(Space, "NormalToricVariety or Ring", (), |call, value| _ if matches!(value.object(), Some(Object::Ring(_) | Object::Variety(_))) => {
    value.object().map_or(Ok(()), |space| call.ring().require(&space.ring()))?
});

/// A matrix over ZZ[h, k], a ring that scripts do not have. It can only be shown.
struct CohomologyMatrix(Value);

impl Opaque for CohomologyMatrix {
    fn describe(&self) -> &'static str {
        "a cohomology matrix"
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        show(&self.0)
    }
}

/// The rows that take values of the exterior algebra.
pub(super) const OVER_SKEW: &[Row] = table! { |call, context|
    "beilinsonWindow" (complex: Complex) => given(complex.whole(context)?.beilinson_window()?);
    "beilinson" (complex: Complex) => call.chosen(given(complex.whole(context)?.beilinson(&partner(&call.ring(), "x", false)?)?));
    "beilinson" (map: FreeMatrix) => call.chosen(call.map_of(&map.beilinson(&partner(&call.ring(), "x", false)?)?)?);
    "beilinson" (module: Module) if module.is_free() => {
        let map = Map::identity(&module, context)?.beilinson(&partner(&call.ring(), "x", false)?)?;
        call.chosen(over!(map => map.source().clone()))
    };
    "cohomologyMatrix cohomologyHashTable" (complex: Complex, low: List, high: List) => {
        let (complex, twists) = (complex.whole(context)?, twists(call, &low, &high)?);
        let (indices, mut counts) = (ask!(complex => complex.indices()), Counts::new());
        for index in indices.clone() {
            for degree in ask!(complex => complex.term(index).multidegrees()) {
                let i = degree.iter().sum::<i64>() - index;
                *counts.entry((degree.iter().map(|part| -part).collect(), i)).or_default() += 1;
            }
        }
        shown(call, &twists, indices, &counts)?
    };
};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "productOfProjectiveSpaces" (dimensions: List) => {
        let field = match call.option("CoefficientField") {
            None => values::Ring::of_field(call.field.unwrap_or(AnyField::from(PrimeField::new(32003)?))),
            Some(field) => call.take::<super::types::Own<Ring>>(&field)?,
        };
        super::rings::require_field(&field)?;
        let dimensions = dimensions.iter().map(|n| call.natural(n)).collect::<Result<Vec<_>>>()?;
        Value::sequence(rings(call, &field, &dimensions)?.map(Value::from))?
    };
    "productOfProjectiveSpaces" (lines: Natural) => {
        limits::GRADINGS.check(lines)?;
        call.again(&[Value::list(vec![1i64; lines])?])?
    };
    "tateResolution" (module: Module, low: List, high: List) => {
        let (algebra, twists) = (partner(&call.ring(), "e", true)?, twists(call, &low, &high)?);
        let (corner, indices) = extent(call, &module, &twists)?;
        let first = module.bgg(&call.ring().degree(&corner)?, &algebra, context)?;
        resolved(call, &algebra.subquotient(None, Some(&first))?, (indices.end() - indices.start()) as usize, *indices.start())?
    };
    "directImageComplex" (module: Module, factors: List) => {
        require_polynomial_ring(&call.ring())?;
        let (factors, options) = (factors.iter().map(|f| call.natural(f)).collect::<Result<Vec<_>>>()?, call.host.session().options.clone());
        let (all, sheaf) = (projective_factors(call.ring().grading())?, module.sheaf());
        let dimensions: Vec<usize> = factors.iter().filter_map(|&f| Some(all.get(f)?.len() - 1)).collect();
        let window = over!(sheaf => sheaf.window(&factors, &options)?);
        let [base, _] = rings(call, &call.ring(), &dimensions)?;
        call.chosen(given(over!(window, base => window.monad(base.ambient())?)))
    };
    "virtualOfPair" (complex: Complex, bounds: List) => {
        let (complex, bounds) = (complex.whole(context)?, bounds.iter().map(|bound| call.multidegree(bound)).collect::<Result<Vec<_>>>()?);
        given(over!(complex => complex.below(&bounds)?))
    };
    "virtualOfPair" (module: Quotient, _: List) => {
        require_polynomial_ring(&call.ring())?;
        let resolution = call.chosen(given(module.free_resolution(context)?));
        call.again(&[resolution.into(), call.values[1].clone()])?
    };
};

pub(super) const QUESTIONS: &[Row] = table! { |call, context|
    "cohomologyMatrix cohomologyHashTable" (module: Module, low: List, high: List) => {
        require_polynomial_ring(&call.ring())?;
        projective_factors(call.ring().grading())?;
        let (twists, sheaf) = (twists(call, &low, &high)?, module.sheaf());
        let table = ask!(sheaf => sheaf.cohomology_box_with(twists.ranges(), &call.host.session().options)?);
        let entries = table.points().enumerate().flat_map(|(k, twist)| (0..).zip(table.rows()).map(move |(i, row)| ((twist.clone(), i), BigInt::from(&row[k]))));
        let indices = if call.name == "cohomologyMatrix" { 0..=0 } else { extent(call, &module, &twists)?.1 };
        shown(call, &twists, indices, &entries.collect())?
    };
    "multigradedRegularity" (_: Space, module: Quotient) => {
        require_polynomial_ring(&call.ring())?;
        let (module, options) = (over!(module => module.to_module(context)?), call.host.session().options.clone());
        let usual = ask!(module => module.box_for_regularity(&options)?);
        let low = call.option("LowerLimit").map_or(Value::list(usual.iter().map(|range| *range.start())), Ok)?;
        let high = call.option("UpperLimit").map_or(Value::list(usual.iter().map(|range| *range.end())), Ok)?;
        let degrees = twists(call, low.items().unwrap_or_default(), high.items().unwrap_or_default())?;
        Value::try_list(ask!(module => module.multigraded_regularity(degrees.ranges(), &options)?).into_iter().map(Value::list))?
    };
    "isVirtual" (space: Toric, complex: Complex) => {
        let complex = call.ring().require(&space.ring).and_then(|()| complex.whole(context))?;
        ask!(complex => complex.is_virtual_resolution(context)?)
    };
    "isVirtual" (irrelevant: Ideal, complex: Complex) => {
        let (complex, mut is_virtual) = (complex.whole(context)?, true);
        for i in ask!(complex => complex.indices()).filter(|&i| i > 0) {
            let rest = over!(complex => complex.homology(i, context)?).annihilator(context)?.saturate_by(&irrelevant, context)?.comodule();
            is_virtual &= ask!(rest => rest.is_zero(context)?);
        }
        is_virtual
    };
};

fn names(stem: &str, dimensions: &[usize]) -> Vec<String> {
    dimensions.iter().enumerate().flat_map(|(f, &n)| (0..=n).map(move |k| format!("{stem}_({f},{k})"))).collect()
}

/// The rings S and E of a product, whose variables come into use.
fn rings(call: &mut Call, like: &values::Ring, dimensions: &[usize]) -> Result<[values::Ring; 2]> {
    limits::SKEW_VARIABLES.check(dimensions.iter().fold(0, |sum: usize, n| sum.saturating_add(n + 1)))?;
    let unit = |f: usize| (0..dimensions.len()).map(|c| i64::from(c == f)).collect::<Vec<_>>();
    let degrees: Vec<Vec<i64>> = dimensions.iter().enumerate().flat_map(|(f, &n)| vec![unit(f); n + 1]).collect();
    let mut ring = |stem, is_skew: bool| {
        ring_with(
            call,
            like,
            names(stem, dimensions).into_iter(),
            degrees.clone(),
            &[("SkewCommutative", is_skew.into())],
        )
    };
    Ok([ring("x", false)?, ring("e", true)?])
}

/// The other of those two rings.
fn partner(ring: &values::Ring, stem: &str, is_skew: bool) -> Result<values::Ring> {
    if is_skew {
        require_polynomial_ring(ring)?;
    }
    let dimensions: Vec<usize> = projective_factors(ring.grading())?.iter().map(|factor| factor.len() - 1).collect();
    let plain = ring.with_variables(Grading::new(ring.grading().multidegrees().to_vec())?, names(stem, &dimensions))?;
    Ok(plain.with_notation(polynomial::Notation { is_skew, ..Default::default() }))
}

fn twists(call: &Call, low: &[Value], high: &[Value]) -> Result<Twists> {
    let (low, high, rank) = (call.integers(low)?, call.integers(high)?, call.ring().grading().rank());
    if low.len() != rank || high.len() != rank || low.iter().zip(&high).any(|(low, high)| low > high) {
        return Err(Error::raised(format!("expected two lists of {rank} integers, the first at most the second")));
    }
    Twists::new(&Vec::from_iter(low.into_iter().zip(high).map(|(low, high)| low..=high)), call.ring().grading())
}

/// The degree at which the package starts its resolution for some twists, and the indices of its terms.
fn extent(call: &Call, module: &values::Module, twists: &Twists) -> Result<(Vec<i64>, RangeInclusive<i64>)> {
    let high: Vec<i64> = twists.ranges().iter().map(|range| *range.end()).collect();
    let corner = module.tate_corner(&high, &call.host.session().options)?;
    let (low, shift) = (twists.ranges().iter().map(|range| *range.start()).sum::<i64>(), high.len() as i64 - 2);
    let indices = shift - corner.iter().sum::<i64>()..=shift - low;
    Ok((corner, indices))
}

/// The numbers h^i(F(j)), by j and i.
type Counts = BTreeMap<(Vec<i64>, i64), BigInt>;

/// The value of `cohomologyMatrix`, or that of `cohomologyHashTable`, which has a key for each index of the resolution.
fn shown(call: &mut Call, twists: &Twists, indices: RangeInclusive<i64>, counts: &Counts) -> Result<Value> {
    if call.name == "cohomologyHashTable" {
        limits::LIST.check(twists.points().len().saturating_mul(indices.clone().count()))?;
        let pair = |(twist, index): (Vec<i64>, i64)| {
            let i = -index - twist.iter().sum::<i64>();
            let h = counts.get(&(twist.clone(), i)).cloned().unwrap_or_default();
            Value::collection(Shape::Option, vec![Value::list([Value::list(twist)?, i.into()])?, h.into()])
        };
        let keys = twists.points().flat_map(|twist| indices.clone().map(move |index| (twist.clone(), index)));
        return call.builtin("hashTable", &[Value::try_list(keys.map(pair))?]);
    }
    let [across, upwards] = twists.ranges() else {
        return Err(Error::raised("`cohomologyMatrix` needs a product of two projective spaces"));
    };
    let ring = values::Ring::of_field(AnyField::Rational)
        .with_variables(Grading::new([[1], [1]])?, vec!["h".into(), "k".into()])?;
    let entry = |twist: Vec<i64>| {
        let cell = counts.range((twist.clone(), i64::MIN)..=(twist, i64::MAX));
        let term = |((_, i), h): (&(Vec<i64>, i64), &BigInt)| {
            (vec![*i.max(&0) as u32, (-i).max(0) as u32], Coefficient::Number(h.clone().into()))
        };
        ring.polynomial(&cell.map(term).collect::<Vec<_>>())
    };
    let entries = upwards
        .clone()
        .rev()
        .flat_map(|k| across.clone().map(move |j| vec![j, k]))
        .map(entry)
        .collect::<Result<_>>()?;
    let (rows, columns) =
        (ring.free(Degrees::zeros(upwards.clone().count()))?, MapSource::Rank(across.clone().count()));
    Ok(Value::opaque(CohomologyMatrix(
        Map::new(rows, columns, polynomial::Degree::ZERO, entries, &call.context)?.into(),
    )))
}
