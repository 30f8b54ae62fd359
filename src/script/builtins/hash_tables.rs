//! Hash tables, tallies and sets. Their keys come in the order of their arrival, where Macaulay2 has that of their hashes.

use std::cell::RefCell;
use std::collections::HashMap;

use super::comparison::{is_identical, sorted};
use super::table::{Call, Row, table};
use super::types::{Any, Function, List, Text, opaque_parameter};
use crate::script::print::source;
use crate::script::session::Host;
use crate::script::values::{Net, Opaque, Shape, Value, find_leaf};
use crate::sort::Arrange;
use crate::{Error, Result, limits};

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Fixed,
    Mutable,
    Tally,
    Set,
}

#[derive(Default)]
struct Contents {
    pairs: Vec<[Value; 2]>,
    /// The places of the keys, by a text that equal keys share.
    places: HashMap<String, Vec<usize>>,
}

pub(crate) struct Table {
    class: Class,
    contents: RefCell<Contents>,
    /// How deeply tables lie within each other in it. That is limited, which bounds every walk through it.
    depth: usize,
}

opaque_parameter!(Table, "HashTable");

impl Opaque for Table {
    fn describe(&self) -> &'static str {
        if self.class == Class::Set { "a set" } else { "a hash table" }
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol(match self.class {
            Class::Fixed => "HashTable",
            Class::Mutable => "MutableHashTable",
            Class::Tally => "Tally",
            Class::Set => "Set",
        }))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        let mut pairs = self.pairs();
        if self.class == Class::Mutable {
            return Ok(if pairs.is_empty() {
                "MutableHashTable{}".into()
            } else {
                format!("MutableHashTable{{...{}...}}", pairs.len()).into()
            });
        }
        pairs.arrange_by_key(|[key, _]| print_order(key));
        let key = |key: &Value| if let Value::Text(text) = key { Ok(format!("\"{text}\"").into()) } else { show(key) };
        if self.class == Class::Set {
            return Ok(Net::joined(pairs.iter().map(|pair| show(&pair[0])).collect::<Result<Vec<_>>>()?, ", ")
                .enclosed("set {", "}"));
        }
        let lines = pairs
            .iter()
            .map(|pair| Ok(Net::joined([key(&pair[0])?, show(&pair[1])?], " => ")))
            .collect::<Result<Vec<_>>>()?;
        Ok(Net::stack(lines).enclosed(if self.class == Class::Tally { "Tally{" } else { "HashTable{" }, "}"))
    }
}

/// Numbers and lists of them ascend, and strings come after them.
fn print_order(key: &Value) -> Vec<(Option<String>, Option<num_rational::BigRational>)> {
    match key {
        Value::List(list) => list.iter().flat_map(print_order).collect(),
        Value::Text(text) | Value::Symbol(text, _) => vec![(Some(text.to_string()), None)],
        _ => vec![(None, key.number())],
    }
}

fn depth_in(values: &[Value]) -> usize {
    let mut deepest = 0;
    find_leaf(values, &mut |value| {
        if let Some(table) = value.as_opaque::<Table>() {
            deepest = deepest.max(table.depth);
        }
        None::<()>
    });
    deepest
}

impl Table {
    fn of(call: &mut Call, class: Class, pairs: Vec<[Value; 2]>) -> Result<Value> {
        let depth = if class == Class::Mutable { MUTABLE_DEPTH } else { 1 + depth_in(pairs.as_flattened()) };
        limits::TABLES.check(depth)?;
        let table = Table { class, contents: RefCell::default(), depth };
        pairs.into_iter().try_for_each(|[key, value]| table.insert(call, key, value))?;
        Ok(Value::opaque(table))
    }

    fn pairs(&self) -> Vec<[Value; 2]> {
        self.contents.borrow().pairs.clone()
    }

    fn keys(&self) -> Vec<Value> {
        self.pairs().into_iter().map(|[key, _]| key).collect()
    }

    fn find(&self, call: &mut Call, key: &Value) -> Result<(String, Option<usize>)> {
        let is_simple = find_leaf(std::slice::from_ref(key), &mut |leaf| {
            (leaf.object().is_some() && !leaf.is_scalar()).then_some(())
        })
        .is_none();
        let text = if is_simple { source(call, key).unwrap_or_default() } else { String::new() };
        call.spend(4 + text.len() / 8)?;
        let candidates = self.contents.borrow().places.get(&text).cloned().unwrap_or_default();
        for place in candidates {
            let other = self.contents.borrow().pairs[place][0].clone();
            if is_identical(call, key, &other)? {
                return Ok((text, Some(place)));
            }
        }
        Ok((text, None))
    }

    fn get(&self, call: &mut Call, key: &Value) -> Result<Option<Value>> {
        Ok(self.find(call, key)?.1.map(|place| self.contents.borrow().pairs[place][1].clone()))
    }

    fn require(&self, call: &mut Call, key: &Value) -> Result<Value> {
        self.get(call, key)?.ok_or_else(|| Error::raised("the hash table has no such key"))
    }

    /// A tally counts the key once more, and any other table takes the value.
    fn insert(&self, call: &mut Call, key: Value, value: Value) -> Result<()> {
        let (text, place) = self.find(call, &key)?;
        call.hold(256 + text.len())?;
        let contents = &mut *self.contents.borrow_mut();
        match place.map(|place| &mut contents.pairs[place][1]) {
            Some(Value::Integer(count)) if self.class == Class::Tally => *count += 1,
            Some(old) => *old = value,
            None => {
                contents.places.entry(text).or_default().push(contents.pairs.len());
                contents.pairs.push([key, value]);
            }
        }
        limits::LIST.check(contents.pairs.len())
    }
}

/// A mutable table counts as this deep, and takes only what is less so. So it never holds itself.
const MUTABLE_DEPTH: usize = 4;

pub(super) const ROWS: &[Row] = table! { |call, context|
    "hashTable" (pairs: List) => from_pairs(call, Class::Fixed, &pairs)?;
    "tally" (items: List) => Table::of(call, Class::Tally, counted_once(&items))?;
    "set" (items: List) => Table::of(call, Class::Set, counted_once(&items))?;
    "#" (table: Table) => table.contents.borrow().pairs.len();
    "#" (table: Table, key: Any) => table.require(call, &key)?;
    "." (table: Table, key: Text) => table.require(call, &Value::symbol(&key))?;
    "_" (table: Table, key: Any) if table.class == Class::Tally => table.get(call, &key)?.unwrap_or(Value::Integer(0));
    "#?" (table: Table, key: Any) => table.get(call, &key)?.is_some();
    "member isMember" (key: Any, table: Table) if table.class == Class::Set => table.get(call, &key)?.is_some();
    "keys" (table: Table) => Value::list(ordered(call, &table).into_iter().map(|[key, _]| key))?;
    "toList elements" (table: Table) if table.class == Class::Set => Value::list(ordered(call, &table).into_iter().map(|[key, _]| key))?;
    "values" (table: Table) => Value::list(ordered(call, &table).into_iter().map(|[_, value]| value))?;
    "pairs" (table: Table) => Value::try_list(ordered(call, &table).into_iter().map(Value::sequence))?;
    "pairs" (list: List) => Value::collection(list.shape, (0..).zip(list.iter()).map(|(k, item)| Value::sequence([Value::Integer(k), item.clone()])).collect::<Result<_>>()?)?;
    "applyValues" (table: Table, f: Function) if table.class == Class::Fixed => {
        let pairs = table.pairs().into_iter().map(|[key, value]| Ok([key, call.host.apply(&f, value)?])).collect::<Result<_>>()?;
        Table::of(call, Class::Fixed, pairs)?
    };
    "+" (a: Table, b: Table) if [a.class, b.class] == [Class::Set; 2] => Table::of(call, Class::Set, [a.pairs(), b.pairs()].concat())?;
    "* -" (a: Table, b: Table) if [a.class, b.class] == [Class::Set; 2] => {
        let kept = filtered(call, a.keys(), &b, call.name == "*")?;
        Table::of(call, Class::Set, counted_once(&kept))?
    };
    "-" (list: List, b: Table) if b.class == Class::Set => Value::collection(list.shape, filtered(call, list.to_vec(), &b, false)?)?;
    "isSubset" (a: Table, b: Table) if [a.class, b.class] == [Class::Set; 2] => filtered(call, a.keys(), &b, false)?.is_empty();
    "== !=" (a: Table, b: Table) if a.class != Class::Mutable => {
        let mut same = a.class == b.class && a.pairs().len() == b.pairs().len();
        for [key, value] in a.pairs() {
            same = same && b.get(call, &key)?.map_or(Ok(false), |other| is_identical(call, &value, &other))?;
        }
        call.compared(same)
    };
};

fn counted_once(items: &[Value]) -> Vec<[Value; 2]> {
    items.iter().map(|item| [item.clone(), Value::Integer(1)]).collect()
}

/// The pairs by ascending key, if the keys have an order.
fn ordered(call: &mut Call, table: &Table) -> Vec<[Value; 2]> {
    let pairs = table.pairs();
    let tagged: Result<Vec<Value>> = (0..pairs.len()).map(|k| Value::list([pairs[k][0].clone(), k.into()])).collect();
    let place = |tag: &Value| tagged_place(tag).map(|k| pairs[k].clone());
    tagged
        .and_then(|tags| sorted(call, &tags))
        .map_or_else(|_| pairs.clone(), |tags| tags.iter().filter_map(place).collect())
}

fn tagged_place(tag: &Value) -> Option<usize> {
    if let Some([_, Value::Integer(k)]) = tag.items() { Some(*k as usize) } else { None }
}

fn filtered(call: &mut Call, items: Vec<Value>, set: &Table, inside: bool) -> Result<Vec<Value>> {
    let verdict =
        |item: Value| set.get(call, &item).map(|found| (found.is_some() == inside).then_some(item)).transpose();
    items.into_iter().filter_map(verdict).collect()
}

fn from_pairs(call: &mut Call, class: Class, items: &[Value]) -> Result<Value> {
    let pair = |item: &Value| match item.shaped(Shape::Option).or(item.items()) {
        Some([key, value]) => Ok([key.clone(), value.clone()]),
        _ => Err(call.expected("key => value", item)),
    };
    let pairs: Vec<[Value; 2]> =
        items.iter().filter(|item| !matches!(item, Value::Null)).map(pair).collect::<Result<_>>()?;
    if class == Class::Mutable {
        require_shallow(pairs.as_flattened())?;
    }
    Table::of(call, class, pairs)
}

fn require_shallow(values: &[Value]) -> Result<()> {
    if depth_in(values) < MUTABLE_DEPTH {
        Ok(())
    } else {
        Err(Error::input("a mutable hash table within another is not supported"))
    }
}

/// `new Class`, or `new Class from items`.
pub(crate) fn construct(host: &mut dyn Host, class: &str, items: Option<&Value>) -> Result<Value> {
    let call = &mut Call::bare(host, "new");
    let items = match items {
        None => Vec::new(),
        Some(value) => match value.as_opaque::<Table>() {
            Some(table) => table.pairs().into_iter().map(Value::sequence).collect::<Result<_>>()?,
            None => call.take::<List>(value)?.to_vec(),
        },
    };
    match class {
        "HashTable" => from_pairs(call, Class::Fixed, &items),
        "MutableHashTable" => from_pairs(call, Class::Mutable, &items),
        "List" => Value::list(items),
        "Sequence" => Value::sequence(items),
        "BettiTally" => call.builtin("BettiTally", &[Value::list(items)?]),
        _ => Err(Error::input(format!("`new {class}` is not supported"))),
    }
}

/// `table#key = value`.
pub(crate) fn store(host: &mut dyn Host, table: &Value, key: Value, value: &Value) -> Result<()> {
    let call = &mut Call::bare(host, "#");
    let table = table
        .as_opaque::<Table>()
        .filter(|table| table.class == Class::Mutable)
        .ok_or_else(|| call.expected("a mutable hash table", table))?;
    require_shallow(&[key.clone(), value.clone()])?;
    table.insert(call, key, value.clone())
}
