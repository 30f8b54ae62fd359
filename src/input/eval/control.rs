//! Functions, conditions, loops, and the built-in functions that call back into the script.

use super::Evaluator;
use super::object::Object;
use super::value::{Shape, Value};
use crate::input::syntax::{Expr, Function, Kind, Name};
use crate::{Error, Result, limits};

type Clauses<'e> = &'e [(&'static str, Expr)];

fn clause<'e>(clauses: Clauses<'e>, keyword: &str) -> Option<&'e Expr> {
    clauses.iter().find(|(own, _)| *own == keyword).map(|(_, expr)| expr)
}

fn is_function(value: &Value) -> bool {
    matches!(value, Value::Closure(..) | Value::Symbol(..))
        || value.shaped(Shape::Partial).is_some()
        || with_object!(value, object => matches!(**object, Object::RingMap(_)), else false)
}

/// The shape of what is made from the items of a list, or from `0..n` for an integer.
fn shape_of(value: &Value) -> Shape {
    if let Value::List(list) = value { list.shape } else { Shape::List }
}

fn pair(first: &Value, second: &Value) -> Result<Value> {
    Value::collection(Shape::Sequence, vec![first.clone(), second.clone()])
}

impl Evaluator<'_> {
    fn in_frame<T>(&mut self, parent: Option<usize>, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.scopes.enter(parent);
        let result = run(self);
        if self.scopes.leave(outer) && result.is_ok() {
            self.hold(256)?;
        }
        result
    }

    #[inline(never)]
    pub(super) fn call_closure(&mut self, function: &Function, frame: usize, argument: Value) -> Result<Value> {
        let arguments = if function.variadic { std::slice::from_ref(&argument) } else { argument.spread() };
        let (wanted, found) = (function.parameters.len(), arguments.len());
        if wanted != found {
            return Err(Error::input(format!("the function takes {wanted} arguments, but got {found}")));
        }
        let result = self.in_frame(Some(frame), |this| {
            function
                .parameters
                .iter()
                .zip(arguments)
                .for_each(|(name, value)| this.scopes.declare(name.clone(), value.clone()));
            this.evaluate(&function.body)
        });
        match self.jump.take_if(|(keyword, _)| *keyword == "return") {
            Some((_, value)) => Ok(value.unwrap_or(Value::Null)),
            None => result,
        }
    }

    pub(super) fn jump(&mut self, keyword: &'static str, operand: &Expr) -> Result<Value> {
        let value = if matches!(operand.kind, Kind::Empty) { None } else { Some(self.evaluate(operand)?) };
        self.jump = Some((keyword, value));
        Err(Error::input(format!("`{keyword}` has no loop or function to leave")))
    }

    fn truth(&self, value: &Value) -> Result<bool> {
        if let Value::Bool(truth) = value { Ok(*truth) } else { Err(self.expected("true or false", value)) }
    }

    fn holds(&mut self, condition: &Expr) -> Result<bool> {
        self.evaluate(condition)
            .and_then(|value| self.truth(&value))
            .map_err(|error| self.locate(error, condition.span))
    }

    #[inline(never)]
    pub(super) fn control(&mut self, clauses: Clauses) -> Result<Value> {
        let (keyword, head) = &clauses[0];
        match (*keyword, &head.kind) {
            ("if", _) => {
                let [taken, passed] = if self.holds(head)? { ["then", "else"] } else { ["else", "then"] };
                clause(clauses, passed).map_or(Ok(()), |branch| self.declare_unassigned(branch))?;
                clause(clauses, taken).map_or(Ok(Value::Null), |branch| self.evaluate(branch))
            }
            ("while", _) => self.repeat(clauses, None, &mut std::iter::repeat(Value::Null)),
            (_, Kind::Name(variable)) => {
                // As in Macaulay2, all rounds share one frame, which the functions made in them see.
                let mut values = self.loop_values(clauses)?;
                self.in_frame(None, |this| this.repeat(clauses, Some(variable), &mut values))
            }
            _ => Err(self.locate(Error::input("`for` needs a name"), head.span)),
        }
    }

    /// In Macaulay2, `t := …` makes t local even in a branch that is not taken.
    fn declare_unassigned(&mut self, branch: &Expr) -> Result<()> {
        self.spend(1)?;
        match &branch.kind {
            Kind::Block(statements) => statements.iter().try_for_each(|part| self.declare_unassigned(part))?,
            Kind::Assign(":=", sides) => {
                if let Kind::Name(name) = &sides[0].kind {
                    self.scopes.hide_outer(name);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn repeat(
        &mut self,
        clauses: Clauses,
        variable: Option<&Name>,
        values: &mut dyn Iterator<Item = Value>,
    ) -> Result<Value> {
        let mut results = Vec::new();
        for value in values {
            self.spend(4)?;
            if let Some(name) = variable {
                self.scopes.forget_locals();
                self.scopes.declare(name.clone(), value);
            }
            let went_on = self.loop_body(clauses, &mut results);
            match self.jump.take_if(|(keyword, _)| *keyword != "return") {
                Some(("continue", value)) => results.extend(value),
                Some((_, Some(value))) => return Ok(value),
                Some((_, None)) => break,
                None if went_on? => {}
                None => break,
            }
            limits::LIST.check(results.len())?;
        }
        self.hold(results.len() * size_of::<Value>())?;
        clause(clauses, "list").map_or(Ok(Value::Null), |_| Value::list(results))
    }

    fn loop_values(&mut self, clauses: Clauses) -> Result<Box<dyn Iterator<Item = Value>>> {
        if let Some(list) = clause(clauses, "in") {
            if clause(clauses, "from").or(clause(clauses, "to")).is_some() {
                return Err(Error::input("`for` takes `in`, or `from` and `to`, but not both"));
            }
            let list = self.evaluate(list)?;
            let items = list.items().ok_or_else(|| self.expected("a list", &list))?.to_vec();
            self.spend(items.len() / 8)?;
            return Ok(Box::new(items.into_iter()));
        }
        let mut bound = |keyword| {
            clause(clauses, keyword).map(|bound| self.evaluate(bound).and_then(|n| self.integer(&n))).transpose()
        };
        let (from, to) = (bound("from")?.unwrap_or(0), bound("to")?);
        Ok(Box::new((from..=to.unwrap_or(i64::MAX)).map(Value::Integer)))
    }

    /// One round of a loop. Tells whether its condition held.
    fn loop_body(&mut self, clauses: Clauses, results: &mut Vec<Value>) -> Result<bool> {
        for (keyword, expr) in clauses {
            match *keyword {
                "while" | "when" if !self.holds(expr)? => return Ok(false),
                "list" => results.push(self.evaluate(expr)?),
                "do" => drop(self.evaluate(expr)?),
                _ => {}
            }
        }
        Ok(true)
    }

    /// The items of a list, or `0..n` for an integer.
    fn range_or_items(&mut self, value: &Value) -> Result<Vec<Value>> {
        let items = match value.items() {
            Some(items) => items.to_vec(),
            None if value.is_number() => {
                let count = self.integer(value)?.max(0);
                limits::LIST.check(count)?;
                (0..count).map(Value::Integer).collect()
            }
            None => return Err(self.expected("a list or an integer", value)),
        };
        self.hold(items.len() * size_of::<Value>())?;
        Ok(items)
    }

    /// The function on each item of one list, or on the pairs from two.
    fn mapped(&mut self, lists: &[Value], function: &Value) -> Result<Vec<Value>> {
        let mut items = self.range_or_items(&lists[0])?;
        if let Some(second) = lists.get(1) {
            let second = self.range_or_items(second)?;
            if second.len() != items.len() {
                return Err(Error::input(format!(
                    "the lists have different lengths, {} and {}",
                    items.len(),
                    second.len()
                )));
            }
            items = items.iter().zip(&second).map(|(a, b)| pair(a, b)).collect::<Result<_>>()?;
        }
        for item in &mut items {
            self.spend(1)?;
            *item = self.apply(function, item.clone())?;
        }
        Ok(items)
    }

    /// The built-in functions that take a function.
    pub(super) fn iteration(&mut self, name: &str, arguments: &[Value]) -> Result<Option<Value>> {
        match (name, arguments) {
            ("/", [list, function]) | ("\\", [function, list]) if list.items().is_some() && is_function(function) => {
                self.over_list("apply", std::slice::from_ref(list), function)
            }
            ("//", [argument, function]) if is_function(function) => self.apply(function, argument.clone()).map(Some),
            ("fold", [function, start @ .., list]) if start.len() <= 1 && is_function(function) => {
                let items = [start, &self.range_or_items(list)?].concat();
                self.fold(items.into_iter(), |this, folded, item| this.apply(function, pair(folded, item)?))
            }
            // With the function last, the fold starts at the right.
            ("fold", [list, start @ .., function]) if start.len() <= 1 && is_function(function) => {
                let items = [&self.range_or_items(list)?, start].concat();
                self.fold(items.into_iter().rev(), |this, folded, item| this.apply(function, pair(item, folded)?))
            }
            (_, [lists @ .., function]) if matches!(lists.len(), 1 | 2) && is_function(function) => {
                self.over_list(name, lists, function)
            }
            _ => Ok(None),
        }
    }

    #[inline(never)]
    fn fold(
        &mut self,
        mut items: impl Iterator<Item = Value>,
        step: impl Fn(&mut Self, &Value, &Value) -> Result<Value>,
    ) -> Result<Option<Value>> {
        let first = items.next().ok_or_else(|| Error::input("`fold` needs a list that is not empty"))?;
        items.try_fold(first, |folded, item| step(self, &folded, &item)).map(Some)
    }

    #[inline(never)]
    fn over_list(&mut self, name: &str, lists: &[Value], function: &Value) -> Result<Option<Value>> {
        let shape = shape_of(&lists[0]);
        Ok(Some(match (name, lists) {
            ("apply", _) => {
                // Of two shapes, a list prevails, and then an array.
                let occurs = |shape: &Shape| lists.iter().any(|list| shape_of(list) == *shape);
                let shape = [Shape::List, Shape::Array].into_iter().find(occurs).unwrap_or(shape);
                Value::collection(shape, self.mapped(lists, function)?)?
            }
            ("scan", _) => match self.mapped(lists, function) {
                Ok(_) => Value::Null,
                Err(error) => self.jump.take_if(|jump| jump.0 == "break").ok_or(error)?.1.unwrap_or(Value::Null),
            },
            ("sum" | "product", _) => {
                let items = Value::list(self.mapped(lists, function)?)?;
                self.builtin(name, &[items])?
            }
            ("table", [rows, columns]) => {
                let (across, columns, mut table) = (shape_of(columns), self.range_or_items(columns)?, Vec::new());
                let rows = self.range_or_items(rows)?;
                limits::LIST.check(rows.len().saturating_mul(columns.len()))?;
                for row in rows {
                    let pairs = columns.iter().map(|column| pair(&row, column)).collect::<Result<Vec<_>>>()?;
                    table.push(Value::collection(across, self.mapped(&[Value::list(pairs)?], function)?)?);
                }
                Value::collection(shape, table)?
            }
            ("select" | "positions" | "all" | "any" | "number", [list]) => {
                let verdicts = self.mapped(lists, function)?;
                self.selection(name, shape, list, &verdicts)?
            }
            _ => return Ok(None),
        }))
    }

    #[inline(never)]
    fn selection(&mut self, name: &str, shape: Shape, list: &Value, verdicts: &[Value]) -> Result<Value> {
        let verdicts = verdicts.iter().map(|verdict| self.truth(verdict)).collect::<Result<Vec<_>>>()?;
        let (items, chosen) = (self.range_or_items(list)?, (0..verdicts.len()).filter(|&k| verdicts[k]));
        match name {
            "select" => Value::collection(shape, chosen.map(|k| items[k].clone()).collect()),
            "positions" => Value::list(chosen.map(Value::from)),
            "all" => Ok(Value::Bool(chosen.count() == items.len())),
            "any" => Ok(Value::Bool(chosen.count() > 0)),
            _ => Ok(chosen.count().into()),
        }
    }
}
