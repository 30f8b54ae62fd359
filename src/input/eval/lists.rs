//! Lists, sequences, ranges, strings and truth values.

use super::value::{Shape, Value, splice};
use super::{Evaluator, numbers};
use crate::sheaf::subsets::subsets;
use crate::{Error, Result, limits};

/// Whether a function takes a sequence as one list, and not as its arguments.
pub(super) fn takes_sequence(name: &str) -> bool {
    matches!(
        name,
        "toList"
            | "toSequence"
            | "splice"
            | "deepSplice"
            | "flatten"
            | "reverse"
            | "first"
            | "last"
            | "length"
            | "unique"
            | "sort"
            | "rsort"
    )
}

/// The place that an index means in a list; a negative one counts from the end.
pub(super) fn place(index: i64, length: usize) -> Result<usize> {
    let from_start = if index < 0 { index + length as i64 } else { index };
    let found = usize::try_from(from_start).ok().filter(|&k| k < length);
    found.ok_or_else(|| {
        Error::input(format!("the index {index} is out of range: there are {length} items, counted from 0"))
    })
}

fn leaves(values: &[Value], into: &mut Vec<Value>) {
    for value in values {
        match value.shaped(Shape::Sequence) {
            Some(items) => leaves(items, into),
            None => into.push(value.clone()),
        }
    }
}

/// Whether two values are of one kind, and of one ring if they have any.
fn same_class(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Prime(a), Value::Prime(b)) => a.ring() == b.ring(),
        (Value::Rational(a), Value::Rational(b)) => a.ring() == b.ring(),
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

impl Evaluator<'_> {
    /// The integers, or the lists of integers, between two ends.
    pub(super) fn range(&mut self, low: &[i64], high: &[i64]) -> Result<Vec<Vec<i64>>> {
        let length = |(a, b): (&i64, &i64)| (i128::from(*b) - i128::from(*a) + 1).clamp(0, u64::MAX.into()) as u64;
        let count = low.iter().zip(high).map(length).fold(1, u64::saturating_mul);
        limits::LIST.check(count.saturating_mul(low.len() as u64))?;
        self.spend(count as usize * low.len())?;
        let next = |point: &Vec<i64>| {
            let k = (0..point.len()).rfind(|&k| point[k] < high[k])?;
            Some([&point[..k], &[point[k] + 1], &low[k + 1..]].concat())
        };
        Ok(std::iter::successors((count > 0).then(|| low.to_vec()), next).collect())
    }

    pub(super) fn integers(&self, values: &[Value]) -> Result<Vec<i64>> {
        values.iter().map(|value| self.integer(value)).collect()
    }

    /// `a == b`, or if `strict` then `a === b`, for which 2 and 2/1 differ, and so do 0 and 0_S.
    fn equal(&mut self, a: &Value, b: &Value, strict: bool) -> Result<bool> {
        self.spend(1)?;
        let is_plain =
            |value: &Value| value.is_scalar() || matches!(value, Value::List(_) | Value::Text(_) | Value::Bool(_));
        Ok(match (a, b) {
            (Value::List(a), Value::List(b)) => {
                let mut same = a.shape == b.shape && a.items.len() == b.items.len();
                for (a, b) in a.items.iter().zip(&b.items) {
                    same = same && self.equal(a, b, strict)?;
                }
                same
            }
            (Value::Text(a), Value::Text(b)) => a == b,
            (Value::Bool(a), Value::Bool(b)) => a == b,
            _ if strict && is_plain(a) && is_plain(b) && !same_class(a, b) => false,
            _ if a.is_scalar() && b.is_scalar() => {
                matches!(self.builtin("==", &[a.clone(), b.clone()])?, Value::Bool(true))
            }
            _ => return Err(self.expected("numbers, polynomials or lists to compare", if is_plain(a) { b } else { a })),
        })
    }

    /// The items that are strictly equal to none of `others`, or with no others, to no earlier item.
    fn distinct(&mut self, items: &[Value], others: Option<&[Value]>) -> Result<Vec<Value>> {
        let mut kept = Vec::new();
        'items: for item in items {
            for other in others.unwrap_or(&kept) {
                if self.equal(item, other, true)? {
                    continue 'items;
                }
            }
            kept.push(item.clone());
        }
        Ok(kept)
    }

    /// Folds a list with an operator.
    pub(super) fn combined(&mut self, symbol: &str, items: &[Value], empty: i64) -> Result<Value> {
        let Some((first, rest)) = items.split_first() else { return Ok(Value::Integer(empty)) };
        if symbol == "+" && items.iter().all(Value::is_scalar) && !items.iter().all(Value::is_number) {
            return self.sum_of_scalars(items.iter().map(|item| (item.clone(), false)).collect());
        }
        rest.iter().try_fold(first.clone(), |total, item| self.builtin(symbol, &[total, item.clone()]))
    }

    #[inline(never)]
    pub(super) fn list_table(&mut self, name: &str, arguments: &[Value]) -> Result<Option<Value>> {
        use Value::{Bool, Integer, Text};
        let sequence = |items| Value::collection(Shape::Sequence, items);
        let value = match (name, arguments) {
            ("not", [Bool(a)]) => Bool(!a),
            ("and" | "or", [Bool(_), Bool(b)]) => Bool(*b),
            ("xor", [Bool(a), Bool(b)]) => Bool(a != b),
            ("|", [Text(a), Text(b)]) => {
                limits::LIST.check(a.len() + b.len())?;
                self.hold(a.len() + b.len())?;
                Text(format!("{a}{b}").into())
            }
            ("|", [Text(_), Integer(n)]) => self.builtin(name, &[arguments[0].clone(), Text(n.to_string().into())])?,
            ("toString", [Integer(n)]) => Text(n.to_string().into()),
            ("===" | "=!=", [a, b]) if !matches!((a, b), (Value::Unanswered(_), _) | (_, Value::Unanswered(_))) => {
                Bool(self.equal(a, b, true)? == (name == "==="))
            }
            ("==" | "!=", [a @ (Bool(_) | Text(_) | Value::List(_)), b]) if same_class(a, b) => {
                Bool(self.equal(a, b, false)? == (name == "=="))
            }
            (".." | "..<", [Integer(low), Integer(high)]) => {
                let high = high.saturating_sub((name == "..<").into());
                limits::LIST.check((i128::from(high) - i128::from(*low) + 1).max(0))?;
                sequence((*low..=high).map(Integer).collect())?
            }
            (":", [count @ Integer(_), item]) => {
                let count = self.integer(count)?.max(0);
                limits::LIST.check(count)?;
                sequence(vec![item.clone(); count as usize])?
            }
            ("_", [function @ Value::Closure(..), first]) => {
                Value::collection(Shape::Partial, vec![function.clone(), first.clone()])?
            }
            ("subsets", [of, size]) if of.is_number() || of.items().is_some() => {
                let count = of.items().map_or_else(|| self.natural(of), |items| Ok(items.len()))?;
                let item = |k: usize| of.items().map_or(k.into(), |items| items[k].clone());
                let all = subsets(count, self.natural(size)?, limits::LIST)?;
                limits::LIST.check(all.iter().map(Vec::len).sum::<usize>())?;
                Value::list(
                    all.into_iter().map(|set| Value::list(set.into_iter().map(item))).collect::<Result<Vec<_>>>()?,
                )?
            }
            ("*", [scalar, Value::List(list)]) if scalar.is_scalar() && list.shape == Shape::List => {
                Value::list(self.each(&list.items, |this, item| this.builtin("*", &[scalar.clone(), item.clone()]))?)?
            }
            ("prepend", [item, list]) | ("append", [list, item]) if list.items().is_some() => {
                let (Value::List(list), item) = (list, std::slice::from_ref(item)) else { return Ok(None) };
                Value::collection(
                    list.shape,
                    if name == "append" { [&list.items, item] } else { [item, &list.items] }.concat(),
                )?
            }
            ("member" | "isMember" | "delete", [item, Value::List(list)]) if arguments[1].items().is_some() => {
                let others = self.distinct(&list.items, Some(std::slice::from_ref(item)))?;
                if name == "delete" {
                    Value::collection(list.shape, others)?
                } else {
                    Bool(others.len() < list.items.len())
                }
            }
            ("splice" | "deepSplice", [single]) if single.items().is_none() => single.clone(),
            (_, [Value::List(list), rest @ ..]) if arguments[0].items().is_some() => {
                return self.on_list(name, list.shape, &list.items, rest);
            }
            _ => return Ok(None),
        };
        self.made(value)
    }

    fn made(&mut self, value: Value) -> Result<Option<Value>> {
        if let Value::List(list) = &value {
            self.hold(list.items.len() * size_of::<Value>())?;
            self.spend(list.items.len() / 8)?;
        }
        Ok(Some(value))
    }

    /// The functions whose first argument is a list.
    #[inline(never)]
    fn on_list(&mut self, name: &str, shape: Shape, items: &[Value], rest: &[Value]) -> Result<Option<Value>> {
        let alike = |items: Vec<Value>| Value::collection(shape, items);
        let item = |index: i64| Ok(Some(items[place(index, items.len())?].clone()));
        let others = if let [only] = rest { only.items() } else { None };
        let value = match (name, rest, others) {
            ("#" | "length", [], _) => items.len().into(),
            ("#" | "_", [index], None) => return item(self.integer(index)?),
            ("first", [], _) => return item(0),
            ("last", [], _) => return item(-1),
            ("_", _, Some(indices)) => {
                let places = self.integers(&splice(indices))?.into_iter().map(|index| place(index, items.len()));
                alike(places.map(|k| Ok(items[k?].clone())).collect::<Result<_>>()?)?
            }
            ("|" | "join", [_, ..], _) if rest.iter().all(|list| list.items().is_some()) => {
                let lists: Vec<&[Value]> = [items].into_iter().chain(rest.iter().filter_map(Value::items)).collect();
                limits::LIST.check(lists.iter().map(|list| list.len()).sum::<usize>())?;
                alike(lists.concat())?
            }
            ("toList", [], _) => Value::list(items.iter().cloned())?,
            ("toSequence", [], _) => Value::collection(Shape::Sequence, items.to_vec())?,
            ("splice", [], _) => alike(splice(items))?,
            ("deepSplice", [], _) => {
                let mut all = Vec::new();
                leaves(items, &mut all);
                alike(all)?
            }
            ("flatten", [], _) => alike(
                items.iter().flat_map(|v| v.shaped(Shape::List).unwrap_or(std::slice::from_ref(v))).cloned().collect(),
            )?,
            ("reverse", [], _) => alike(items.iter().rev().cloned().collect())?,
            ("unique", [], _) => alike(self.distinct(items, None)?)?,
            ("sort" | "rsort", [], _) if items.iter().all(Value::is_number) => {
                let mut sorted = items.to_vec();
                self.spend(16 * items.len())?;
                sorted.sort_by_cached_key(Value::number);
                alike(if name == "sort" { sorted } else { sorted.into_iter().rev().collect() })?
            }
            ("take" | "drop", [bounds], _) => {
                let length = items.len() as i64;
                let (start, end) = match *self.integers(bounds.items().unwrap_or(rest))? {
                    [count] if count < 0 => (length + count, length),
                    [count] => (0, count),
                    [first, last] => (first, last.saturating_add(1)),
                    _ => return Ok(None),
                };
                let kept = (0..).zip(items).filter(|(k, _)| (start..end).contains(k) == (name == "take"));
                self.spend(items.len() / 8)?;
                alike(kept.map(|(_, item)| item.clone()).collect())?
            }
            ("transpose", [], _) => {
                let rows = self.rows(items)?;
                let column = |j: usize| Value::list(rows.iter().map(|row| row[j].clone()));
                Value::list((0..rows.first().map_or(0, Vec::len)).map(column).collect::<Result<Vec<_>>>()?)?
            }

            ("sum", [], _) => self.combined("+", items, 0)?,
            ("product", [], _) => self.combined("*", items, 1)?,
            ("min" | "max" | "gcd" | "lcm", [], _) if items.iter().all(Value::is_number) => {
                self.spend(items.len())?;
                return numbers::table(self, name, items);
            }
            ("-", [], _) => alike(self.each(items, |this, item| this.builtin("-", std::slice::from_ref(item)))?)?,
            ("+" | "-", _, Some(others)) if others.len() == items.len() => {
                let pairs = items.iter().zip(others);
                alike(pairs.map(|(a, b)| self.builtin(name, &[a.clone(), b.clone()])).collect::<Result<_>>()?)?
            }
            ("..", _, Some(high)) if high.len() == items.len() => {
                let points = self.range(&self.integers(items)?, &self.integers(high)?)?;
                let points = points.into_iter().map(|point| alike(point.into_iter().map(Value::Integer).collect()));
                Value::collection(Shape::Sequence, points.collect::<Result<_>>()?)?
            }
            _ => return Ok(None),
        };
        self.made(value)
    }

    /// Lists of equal length.
    pub(super) fn rows(&mut self, rows: &[Value]) -> Result<Vec<Vec<Value>>> {
        let mut length = None;
        self.each(&splice(rows), |this, row| {
            let row = splice(row.items().ok_or_else(|| this.expected("a row such as {x, y}", row))?);
            let first = *length.get_or_insert(row.len());
            if row.len() != first {
                return Err(Error::input(format!(
                    "this row has length {}, but the first row has length {first}",
                    row.len()
                ))
                .with_help("write 0 for each entry that is zero"));
            }
            Ok(row)
        })
    }
}
