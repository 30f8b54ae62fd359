//! Betti tables as values, and the numbers that they give.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_traits::Zero;

use super::complexes::corner;
use super::table::{Call, Row, table};
use super::types::{
    Any, Array, AsModule, Basis, Complex, Ideal, Int, Lazy, List, Matrix, Module, Quotient, Ring, opaque_parameter,
};
use crate::polynomial::{Degree, Degrees, braces};
use crate::script::print::sum_source;
use crate::script::values::{self, Net, Object, Opaque, Shape, Value, ask, over};
use crate::sort::gathered;
use crate::text::separated;
use crate::{Corner, Error, Result, limits};

/// The rank for each index, multidegree and heft.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Tally(pub BTreeMap<(i64, Vec<i64>, i64), BigInt>);

opaque_parameter!(Tally, "BettiTally");

impl Tally {
    fn add(&mut self, key: (i64, Vec<i64>, i64), rank: BigInt) {
        *self.0.entry(key.clone()).or_default() += rank;
        if self.0[&key].is_zero() {
            self.0.remove(&key);
        }
    }

    pub(super) fn add_free(&mut self, i: i64, degrees: &Degrees, ring: &values::Ring) {
        degrees.each().for_each(|degree| self.add_summands(i, &degree, 1.into(), ring));
    }

    fn add_summands(&mut self, i: i64, degree: &Degree, count: BigInt, ring: &values::Ring) {
        self.add((i, ring.grading().multidegree(degree), degree.heft * ring.heft_factor()), count);
    }

    fn regularity(&self) -> Value {
        self.0.keys().map(|(i, _, heft)| heft - i).max().map_or(Value::Infinity(false), Value::Integer)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn length(&self) -> i64 {
        let indices = || self.0.keys().map(|key| key.0);
        indices().max().zip(indices().min()).map_or(0, |(last, first)| last - first)
    }

    /// The table with the hefts that a linear form gives.
    fn weighted(&self, weights: &[i64]) -> Result<Self> {
        weights.iter().try_for_each(|weight| limits::WEIGHT.check(weight.unsigned_abs()))?;
        let mut tally = Tally::default();
        for ((i, degree, _), rank) in &self.0 {
            tally.add((*i, degree.clone(), degree.iter().zip(weights).map(|(d, a)| d * a).sum()), rank.clone());
        }
        Ok(tally)
    }

    /// The table with each index and each heft raised.
    fn moved(&self, index: i64, heft: i64) -> Result<Self> {
        limits::TWIST.check(index.unsigned_abs().max(heft.unsigned_abs()))?;
        Ok(Tally(
            self.0.iter().map(|(key, rank)| ((key.0 + index, key.1.clone(), key.2 + heft), rank.clone())).collect(),
        ))
    }
}

impl Opaque for Tally {
    fn for_threads(&self) -> Option<Box<dyn Fn() -> Value + Send + Sync>> {
        crate::script::values::copier(self)
    }

    fn describe(&self) -> &'static str {
        "a Betti table"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("BettiTally"))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let mut cells: BTreeMap<(i64, i64), BigInt> = BTreeMap::new();
        self.0.iter().for_each(|((i, _, heft), rank)| *cells.entry((heft - i, *i)).or_default() += rank);
        let span = |part: fn(&(i64, i64)) -> i64| {
            cells.keys().map(part).min().unwrap_or(0)..=cells.keys().map(part).max().unwrap_or(-1)
        };
        let (rows, columns) = (span(|cell| cell.0), span(|cell| cell.1));
        limits::LIST.check((rows.end() - rows.start() + 1).saturating_mul(columns.end() - columns.start() + 1))?;
        let columns = Vec::from_iter(columns);
        let total =
            |&i: &i64| cells.iter().filter(|(cell, _)| cell.1 == i).map(|(_, rank)| rank).sum::<BigInt>().to_string();
        let cell = |row: i64, i: i64| cells.get(&(row, i)).map_or(".".into(), BigInt::to_string);
        let rows = rows.map(|row| (format!("{row}:"), columns.iter().map(|&i| cell(row, i)).collect()));
        Ok(Net::table(&columns, [("total:".into(), columns.iter().map(total).collect())].into_iter().chain(rows)))
    }

    fn source(&self) -> Option<String> {
        let entry = |((i, degree, heft), rank): (&(i64, Vec<i64>, i64), _)| {
            format!("({i},{},{heft}) => {rank}", braces(degree))
        };
        Some(format!("new BettiTally from {{{}}}", separated(self.0.iter().map(entry), ", ")))
    }
}

/// A table that shows its multidegrees, as monomials in a, b, …. It has a row for each heft.
struct Multigraded(std::rc::Rc<Tally>);

opaque_parameter!(Multigraded, "MultigradedBettiTally");

impl Opaque for Multigraded {
    fn describe(&self) -> &'static str {
        "a multigraded Betti table"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("MultigradedBettiTally"))
    }

    fn net(&self, _: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let mut rows: BTreeMap<i64, BTreeMap<i64, Vec<_>>> = BTreeMap::new();
        for ((i, degree, heft), rank) in self.0.0.iter().rev() {
            rows.entry(*heft).or_default().entry(*i).or_default().push((degree.clone(), rank.clone().into()));
        }
        let columns: BTreeSet<i64> = gathered(self.0.0.keys().map(|key| key.0));
        let names: Vec<String> = ('a'..='z').chain('A'..='Z').map(String::from).collect();
        let line = |(heft, cells): (&i64, &BTreeMap<i64, Vec<_>>)| {
            let cell = |i: &i64| cells.get(i).map_or(".".into(), |terms| sum_source(&names, terms));
            (format!("{heft}:"), columns.iter().map(cell).collect())
        };
        Ok(Net::table(&Vec::from_iter(columns.clone()), rows.iter().map(line)))
    }
}

pub(super) const ROWS: &[Row] = table! { |call, context|
    "BettiTally" (entries: List) => {
        let mut tally = Tally::default();
        for entry in entries.iter() {
            let Some([key, rank]) = entry.shaped(Shape::Option) else { return Err(call.expected("(i, {d}, d) => rank", entry)) };
            tally.add(key_of(call, key)?, call.integer(rank)?.into());
        }
        Value::opaque(tally)
    };
    "betti" (tally: Tally) => match call.option_unless_null("Weights") {
        Some(weights) => Value::opaque(tally.weighted(&call.multidegree(&weights)?)?),
        None => call.values[0].clone(),
    };
    "betti minimalBetti regularity" (of: Any) if call.has_option("Weights") => {
        let weights = Value::option("Weights", call.option("Weights").unwrap_or(Value::Null))?;
        let is_module = !Tally::fits(&of) && !Complex::fits(&of);
        let tally = match call.name {
            "regularity" if Ideal::fits(&of) => call.builtin("module", &[of]).and_then(|module| whole_table(call, &module)).map(|tally| Value::Opaque(tally as _))?,
            "regularity" if is_module => Value::Opaque(whole_table(call, &of)?),
            "regularity" => call.builtin("betti", &[of])?,
            _ => call.again(&[of])?,
        };
        let tally = call.builtin("betti", &[tally, weights])?;
        if call.name == "regularity" { call.again(&[tally])? } else { tally }
    };
    "multigraded" (tally: Tally) => Value::opaque(Multigraded(tally));
    "betti" (table: Multigraded) => call.again(&[Value::Opaque(table.0.clone())])?;
    "keys values pairs regularity pdim poincare" (table: Multigraded) => call.again(&[Value::Opaque(table.0.clone())])?;
    "# _ #?" (table: Multigraded, key: Any) => call.again(&[Value::Opaque(table.0.clone()), key])?;
    "== !=" (a: Multigraded, b: Multigraded) => call.compared(a.0 == b.0);
    "# _" (tally: Tally, key: Any) => match tally.0.get(&key_of(call, &key)?) {
        None if call.name == "#" => return Err(Error::raised("the Betti table has no such key")),
        rank => rank.cloned().unwrap_or_default(),
    };
    "#?" (tally: Tally, key: Any) => tally.0.contains_key(&key_of(call, &key)?);
    "keys" (tally: Tally) => Value::try_list(tally.0.keys().map(key_value))?;
    "values" (tally: Tally) => Value::list(tally.0.values().cloned())?;
    "pairs" (tally: Tally) => Value::try_list(tally.0.iter().map(|(key, rank)| Value::sequence([key_value(key)?, rank.clone().into()])))?;
    "== !=" (a: Tally, b: Tally) => call.compared(a == b);
    "+ - ++" (a: Tally, b: Tally) => {
        let mut sum = Tally(a.0.clone());
        b.0.iter().for_each(|(key, rank)| sum.add(key.clone(), if call.name == "-" { -rank } else { rank.clone() }));
        Value::opaque(sum)
    };
    "*" (factor: Int, tally: Tally) => Value::opaque(Tally(tally.0.iter().filter(|_| factor != 0).map(|(key, rank)| (key.clone(), rank * factor)).collect()));
    "**" (a: Tally, b: Tally) => {
        limits::LIST.check(a.0.len() * b.0.len())?;
        let mut product = Tally::default();
        for (((i, d, h), m), ((j, e, k), n)) in a.0.iter().flat_map(|ours| b.0.iter().map(move |theirs| (ours, theirs))) {
            let key = (i + j, d.iter().zip(e).map(|(d, e)| d + e).collect::<Vec<_>>(), h + k);
            key.1.iter().chain([&key.0, &key.2]).try_for_each(|part| limits::TWIST.check(part.unsigned_abs()))?;
            if d.len() != e.len() {
                return Ok(None);
            }
            product.add(key, m * n);
        }
        Value::opaque(product)
    };
    "dual" (tally: Tally) => {
        let negated = |((i, degree, heft), rank): (&(i64, Vec<i64>, i64), &BigInt)| ((-i, degree.iter().map(|d| -d).collect(), -heft), rank.clone());
        Value::opaque(Tally(tally.0.iter().map(negated).collect()))
    };
    "regularity" (tally: Tally) => tally.regularity();
    "pdim" (tally: Tally) => tally.length();
    "SPACE" (tally: Tally, shift: Array) if shift.len() == 1 => Value::opaque(tally.moved(call.integer(&shift[0])?.saturating_neg(), 0)?);
    "SPACE" (tally: Tally, twist: Int) => Value::opaque(tally.moved(0, twist.saturating_neg())?);
};

pub(super) const QUESTIONS: &[Row] = table! { |call, context|
    "minimalBetti" (module: Lazy) => {
        let (corner, module) = (corner(call)?, module.module(context)?);
        if call.ring().depth() > 0 && corner.last_column().is_none() {
            return Err(Error::input("over a quotient ring, `minimalBetti` needs a `LengthLimit`"));
        }
        Value::opaque(if call.ring().depth() == 0 { over_ambient(call, &module, corner)? } else {
            let pruned = over!(module => module.prune(context)?).sheaf();
            of_terms(call, &values::LazyComplex::Resolution(pruned, corner))?
        })
    };
    "minimalBetti" (_: Ideal) => call.again_on("comodule")?;
    "betti" (complex: Complex) => Value::opaque(match &*complex {
        values::LazyComplex::Resolution(module, corner) if complex.ring().depth() == 0 => of_resolution(call, module, *corner)?,
        other => of_terms(call, other)?,
    });
    "betti" (map: Matrix) => Value::opaque(of_map(call, map.target.cover(), map.source.cover()));
    "betti" (_: Basis) => call.again_on("gens")?;
    "betti" (ideal: Ideal) => Value::opaque(of_map(call, &Degrees::zeros(1), ideal.degrees()));
    "betti" (module: Module) => Value::opaque(of_map(call, module.cover(), ask!(module => module.presentation(context)?.source_degrees())));

    "regularity" (_: Complex) => call.again_on("betti")?;
    "regularity" (ideal: Ideal) if call.ring().depth() == 0 => {
        // Past its first step, the resolution of S/I is that of I.
        let tally = whole_table(call, &call.values[0])?;
        let rows = tally.0.keys().filter(|key| key.0 > 0).map(|(i, _, heft)| heft - i + 1);
        if tally.0.is_empty() { Value::Integer(0) } else { rows.max().map_or(Value::Infinity(false), Value::Integer) }
    };
    "regularity" (_: Ideal) => call.again_on("module")?;
    "regularity" (_: Lazy) => whole_table(call, &call.values[0])?.regularity();
    "pdim" (module: Module) if call.ring().depth() > 0 =>
        ask!(module => module.resolution_length(&call.host.session().options)?).map_or(Value::Infinity(true), Value::from);
    "pdim" (_: Lazy) => whole_table(call, &call.values[0])?.length();
    "pdim" (_: super::types::Sheaf) => super::sheaves::on_modules(call)?;
    "depth" (_: Lazy) => depth(call)?;
    "depth" (_: Ring) => depth(call)?;
    "depth" (ideal: Ideal, module: AsModule) => ask!(module, ideal => module.depth_along(ideal, context)?).map_or(Value::Infinity(true), Value::from);
    "isCM isCohenMacaulay" (module: Quotient) => {
        let dimension = ask!(module => module.dimension(context)?);
        dimension.is_none() || depth(call)?.number() == dimension.and_then(|d| Value::from(d).number())
    };
};

fn key_of(call: &Call, key: &Value) -> Result<(i64, Vec<i64>, i64)> {
    let [i, degree, heft] = key.spread() else { return Err(call.expected("a key such as (1, {2}, 2)", key)) };
    let (i, heft) = (call.integer(i)?, call.integer(heft)?);
    let degree = call.multidegree(degree)?;
    degree.iter().chain([&i, &heft]).try_for_each(|part| limits::TWIST.check(part.unsigned_abs()))?;
    Ok((i, degree, heft))
}

fn key_value((i, degree, heft): &(i64, Vec<i64>, i64)) -> Result<Value> {
    Value::sequence([(*i).into(), Value::list(degree.clone())?, (*heft).into()])
}

/// The minimal Betti numbers over the polynomial ring.
fn over_ambient(call: &Call, module: &values::Module, corner: Corner) -> Result<Tally> {
    let options = &call.host.session().options;
    let betti = ask!(module => match corner == Corner::default() {
        true => module.betti_with(options)?,
        false => module.to_module(&call.context)?.betti_in(corner, options)?,
    });
    let entry = |(i, degree, rank): &(usize, Vec<i64>, crate::Count)| {
        ((*i as i64, degree.clone(), betti.grading().heft_of(degree) * call.ring().heft_factor()), rank.into())
    };
    Ok(Tally(betti.multigraded().iter().map(entry).collect()))
}

/// The table over the polynomial ring of a module, a ring, or the quotient by an ideal. It is computed once.
fn whole_table(call: &mut Call, of: &Value) -> Result<std::rc::Rc<Tally>> {
    let word = if matches!(of.object(), Some(Object::Ideal(_))) { "comodule" } else { "module" };
    let mut module = if matches!(of.object(), Some(Object::Module(_))) {
        of.clone()
    } else {
        call.builtin(word, std::slice::from_ref(of))?
    };
    if call.ring().depth() > 0 {
        module = call.builtin("liftModule", &[module])?;
    }
    let table = call.builtin("minimalBetti", &[module])?;
    call.take::<Tally>(&table)
}

/// By the formula of Auslander and Buchsbaum.
fn depth(call: &mut Call) -> Result<Value> {
    let tally = whole_table(call, &call.values[0])?;
    Ok(if tally.0.is_empty() {
        Value::Infinity(true)
    } else {
        (call.ring().names().len() as i64 - tally.length()).into()
    })
}

/// Macaulay2's resolution starts at the module's own generators, and has one relation for each that is not needed.
fn of_resolution(call: &mut Call, module: &values::Sheaf, corner: Corner) -> Result<Tally> {
    let (made, ring) = (module.module(&call.context)?, call.ring());
    let mut tally = match corner == Corner::default() {
        true => Tally(whole_table(call, &Object::Module(module.clone()).into())?.0.clone()),
        false => over_ambient(call, &made, corner)?,
    };
    // The given generators, less the minimal ones.
    let mut spare = Tally::default();
    spare.add_free(0, &made.cover().each().filter(|degree| corner.holds(0, degree.heft)).collect(), &ring);
    tally.0.iter().filter(|(key, _)| key.0 == 0).for_each(|(key, rank)| spare.add(key.clone(), -rank));
    for ((_, degree, heft), count) in spare.0 {
        for i in [0, 1].into_iter().filter(|&i| corner.holds(i, heft)) {
            tally.add((i as i64, degree.clone(), heft), count.clone());
        }
    }
    Ok(tally)
}

fn of_terms(call: &Call, complex: &values::LazyComplex) -> Result<Tally> {
    let (context, mut tally) = (&call.context, Tally::default());
    if let values::LazyComplex::Resolution(module, corner) = complex
        && let (Some(length), None) = (corner.last_column(), corner.last_row())
        && let module = module.module(context)?
        && let Some(ranks) = ask!(module => module.ranks_on_generators(length, context)?)
    {
        for (i, ranks) in (0..).zip(ranks) {
            ranks.terms().iter().for_each(|(degree, rank)| tally.add_summands(i, degree, rank.clone(), &call.ring()));
        }
        return Ok(tally);
    }
    let complex = complex.whole(context)?;
    for i in ask!(complex => complex.indices()) {
        tally.add_free(i, over!(complex => complex.term(i)).cover(), &call.ring());
    }
    Ok(tally)
}

fn of_map(call: &Call, target: &Degrees, source: &Degrees) -> Tally {
    let mut tally = Tally::default();
    tally.add_free(0, target, &call.ring());
    tally.add_free(1, source, &call.ring());
    tally
}
