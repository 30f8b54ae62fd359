//! The value of an expression: chains of operators, application and assignment.

use super::object::Object;
use super::value::{Shape, Value, find_leaf};
use super::vocabulary::{Word, is_builtin, unreachable_outside, word};
use super::{Evaluator, lists, numbers, questions, rings};
use crate::input::source::Span;
use crate::input::syntax::{APPLY, Bracket, Expr, Kind, Name};
use crate::{Error, Result, limits};

impl Evaluator<'_> {
    pub(super) fn evaluate(&mut self, expr: &Expr) -> Result<Value> {
        self.depth += 1;
        let value = self.step().and_then(|()| self.by_kind(expr));
        self.depth -= 1;
        value.map_err(|error| self.locate(error, expr.span))
    }

    fn step(&mut self) -> Result<()> {
        limits::RECURSION.check(self.depth)?;
        limits::STACK.check(self.stack_base.abs_diff(super::stack_position()))?;
        self.spend(1)
    }

    fn by_kind(&mut self, expr: &Expr) -> Result<Value> {
        match &expr.kind {
            Kind::Empty => Ok(Value::Null),
            Kind::Integer(n) => Ok(Value::Integer(*n)),
            Kind::Big(n) => Ok(Value::Big(n.clone())),
            Kind::Real => Err(Error::input("a decimal number is not exact").with_help("write a fraction, such as 3/2")),
            Kind::Text(text) => Ok(Value::Text(text.clone())),
            Kind::Name(name) => Ok(self.lookup(name, expr.span)),
            Kind::Quote(name, local) => {
                let symbol = Value::Symbol(name.clone(), expr.span);
                if *local {
                    self.scopes.declare(name.clone(), symbol.clone());
                }
                Ok(symbol)
            }
            Kind::Monomials(sum) => self.monomials(sum, expr.span),
            Kind::Group(bracket, items) => self.group(*bracket, items),
            Kind::Block(statements) => statements.iter().try_fold(Value::Null, |_, statement| self.evaluate(statement)),
            Kind::Prefix(symbol, operand) => self.prefix(symbol, operand),
            Kind::Chain(first, links) => self.chain(first, links),
            Kind::Assign(symbol, sides) => self.assignment(symbol, &sides[0], &sides[1]),
            Kind::Function(function) => Ok(Value::Closure(function.clone(), self.scopes.capture())),
            Kind::Control(clauses) => self.control(clauses),
        }
    }

    #[inline(never)]
    pub(super) fn lookup(&self, name: &Name, span: Span) -> Value {
        self.scopes.get(name).cloned().unwrap_or_else(|| match &**name {
            "true" | "false" => Value::Bool(&**name == "true"),
            "null" => Value::Null,
            "QQ" => rings::field(self.field.unwrap_or(crate::AnyField::Rational)),
            _ => Value::Symbol(name.clone(), span),
        })
    }

    #[inline(never)]
    fn group(&mut self, bracket: Bracket, items: &[Expr]) -> Result<Value> {
        let shape = match bracket {
            Bracket::Round => Shape::Sequence,
            Bracket::Curly => Shape::List,
            Bracket::Square => Shape::Array,
        };
        self.hold(items.len() * size_of::<Value>())?;
        let mut values = Vec::with_capacity(items.len());
        for item in items {
            values.push(self.evaluate(item)?);
        }
        Value::collection(shape, values)
    }

    #[inline(never)]
    fn prefix(&mut self, symbol: &'static str, operand: &Expr) -> Result<Value> {
        match symbol {
            "time" | "elapsedTime" => self.evaluate(operand),
            "break" | "continue" | "return" => self.jump(symbol, operand),
            "<<" => self.skip("print".into(), operand),
            "-" | "+" | "#" | "not" => self.evaluate(operand).and_then(|value| self.builtin(symbol, &[value])),
            _ => Err(Error::input(format!("`{symbol}` is not supported here"))),
        }
    }

    #[inline(never)]
    fn chain(&mut self, first: &Expr, links: &[(&'static str, Expr)]) -> Result<Value> {
        let (mut value, mut span) = (self.evaluate(first)?, first.span);
        // Summands wait here, so that a long sum is sorted once.
        let mut summands = Vec::new();
        for (symbol, operand) in links {
            let is_sum = matches!(*symbol, "+" | "-") && value.is_scalar() && !value.is_number();
            if !is_sum {
                value = self.flush(value, &mut summands)?;
            }
            span = span.to(operand.span);
            let right = match (*symbol, &value, &operand.kind) {
                (_, Value::Bool(left), _) if *symbol == if *left { "or" } else { "and" } => continue,
                (".", _, Kind::Name(key)) => Value::Text(key.clone()),
                _ => match questions::skips(symbol, &value) {
                    Some(question) => {
                        value = self.skip(question, operand)?;
                        continue;
                    }
                    None => self.evaluate(operand)?,
                },
            };
            if is_sum && right.is_scalar() {
                summands.push((right, *symbol == "-"));
                continue;
            }
            let left = self.flush(value, &mut summands)?;
            self.culprit.clear();
            value = self.operate(symbol, left, right, span).map_err(|error| self.blame(error, operand, span))?;
        }
        self.flush(value, &mut summands)
    }

    fn flush(&mut self, first: Value, summands: &mut Vec<(Value, bool)>) -> Result<Value> {
        if summands.is_empty() {
            return Ok(first);
        }
        summands.insert(0, (first, false));
        self.sum_of_scalars(std::mem::take(summands))
    }

    /// Places an error at the item of the operand that caused it, or else at the whole operation.
    #[cold]
    fn blame(&mut self, error: Error, operand: &Expr, mut span: Span) -> Error {
        let mut part = operand;
        while let Some(k) = self.culprit.pop() {
            let items = match &part.bare().kind {
                Kind::Group(_, items) => items.as_slice(),
                _ => &[],
            };
            let Some(item) = items.get(k) else { break };
            (part, span) = (item, item.span);
        }
        self.culprit.clear();
        self.locate(error, span)
    }

    fn operate(&mut self, symbol: &'static str, left: Value, right: Value, span: Span) -> Result<Value> {
        match symbol {
            APPLY => self.apply(&left, right),
            "=>" => Value::collection(Shape::Option, vec![left, right]),
            "_" => match self.subscripted(&left, &right) {
                Some(name) => Ok(self.lookup(&name, span)),
                None => self.builtin(symbol, &[left, right]),
            },
            "_*" | "^*" | "^~" | "~" | "!" | "(*)" => self.builtin(symbol, &[left]),
            _ => self.builtin(symbol, &[left, right]),
        }
    }

    pub(super) fn apply(&mut self, function: &Value, argument: Value) -> Result<Value> {
        match function {
            Value::Closure(function, frame) => self.call_closure(function, *frame, argument),
            _ if argument.shaped(Shape::Array).is_some() => self.polynomial_ring(function, &argument),
            Value::Symbol(name, _) if word(name) == Some(Word::NeverAnswered) => Ok(self.unanswered(name.clone())),
            Value::Symbol(name, _) if lists::takes_sequence(name) => self.builtin(name, &[argument]),
            Value::Symbol(name, _) if !name.contains('_') => self.builtin(name, argument.spread()),
            _ => self.apply_other(function, argument),
        }
    }

    /// `f_a b` and `f^a b` are `f(a, b)`.
    #[inline(never)]
    fn apply_other(&mut self, function: &Value, argument: Value) -> Result<Value> {
        if let Some([inner, first]) = function.shaped(Shape::Partial) {
            let arguments = [first.spread(), argument.spread()].concat();
            return self.apply(inner, Value::collection(Shape::Sequence, arguments)?);
        }
        if let Value::Symbol(name, _) = function {
            let (stem, subscript) = rings::split_name(name);
            let arguments: Vec<Value> = subscript.into_iter().map(Value::Integer).chain([argument]).collect();
            return self.builtin(stem, &arguments);
        }
        self.builtin(APPLY, &[function.clone(), argument])
    }

    /// A built-in function or operator.
    pub(super) fn builtin(&mut self, name: &str, arguments: &[Value]) -> Result<Value> {
        self.depth += 1;
        let found = self.step().and_then(|()| match self.iteration(name, arguments)? {
            Some(value) => Ok(value),
            None => self.first_order(name, arguments),
        });
        self.depth -= 1;
        found
    }

    #[inline(never)]
    fn first_order(&mut self, name: &str, arguments: &[Value]) -> Result<Value> {
        if arguments.iter().all(Value::is_number)
            && let Some(value) = numbers::table(self, name, arguments)?
        {
            return Ok(value);
        }
        self.spend(4)?;
        for table in [Self::list_table, Self::ring_table, Self::session_table, Self::substitution_table, Self::algebra]
        {
            if let Some(value) = table(self, name, arguments)? {
                return Ok(value);
            }
        }
        questions::propagate(name, arguments).ok_or_else(|| self.unsupported(name, arguments))
    }

    #[cold]
    fn unsupported(&self, name: &str, arguments: &[Value]) -> Error {
        let plain: Vec<Value> =
            arguments.iter().filter(|value| value.shaped(Shape::Option).is_none()).cloned().collect();
        let is_operator = !name.starts_with(char::is_alphabetic);
        let unusable = &mut |value: &Value| self.unusable(value).filter(|_| !value.is_symbol("ZZ"));
        if let Some(error) = find_leaf(&plain, unusable).filter(|_| is_operator || is_builtin(name)) {
            return error;
        }
        let kinds: Vec<String> = plain.iter().take(5).map(Value::describe).collect();
        match (name, arguments) {
            (APPLY, [left, right]) if left.is_scalar() => {
                Error::input(format!("{} is followed by {}", left.describe(), right.describe()))
                    .with_help("write `*` between factors, as in 2*x*y")
            }
            (APPLY, [left, right]) => {
                Error::input(format!("{} cannot be applied to {}", left.describe(), right.describe()))
            }
            _ if word(name) == Some(Word::Outside) => unreachable_outside(name),
            _ if is_operator || is_builtin(name) => {
                Error::input(format!("`{name}` is not supported for ({})", kinds.join(", ")))
                    .with_help("docs/language.md lists the arguments that it takes")
            }
            _ => Error::input(format!("`{name}` is not supported")).with_help(match self.scopes.factors(name) {
                Some(product) => format!("if it is a product, write `{product}*`"),
                None => "docs/language.md lists the functions; compute this in Macaulay2 and paste the result".into(),
            }),
        }
    }

    #[inline(never)]
    fn assignment(&mut self, symbol: &'static str, target: &Expr, value: &Expr) -> Result<Value> {
        let value = if matches!(symbol, "=" | ":=") {
            self.evaluate(value)?
        } else {
            let Some(operator) = symbol.strip_suffix('=') else { return Err(Error::input("`<-` is not supported")) };
            let sides = [self.evaluate(target)?, self.evaluate(value)?];
            self.builtin(operator, &sides)?
        };
        self.bind(target, &value, symbol == ":=").map_err(|error| self.locate(error, target.span))?;
        Ok(value)
    }

    fn bind(&mut self, target: &Expr, value: &Value, local: bool) -> Result<()> {
        let name = match &target.bare().kind {
            Kind::Name(name) => Some(name.clone()),
            Kind::Group(Bracket::Round, targets) => {
                let values = value.shaped(Shape::Sequence).filter(|values| values.len() == targets.len());
                let values = values.ok_or_else(|| self.expected(&format!("a sequence of {}", targets.len()), value))?;
                return targets.iter().zip(values).try_for_each(|(target, value)| self.bind(target, value, local));
            }
            Kind::Chain(stem, links) if matches!(links.as_slice(), [("_", _)]) && !local => {
                let (stem, subscript) = (self.evaluate(stem)?, self.evaluate(&links[0].1)?);
                self.subscripted(&stem, &subscript)
            }
            _ => None,
        };
        let name = name.ok_or_else(|| Error::input("only a name such as `f` or `f_1` can be assigned to"))?;
        self.hold(128)?;
        self.scopes.note_function(&name, value);
        if local {
            if let Some(function) = self.scopes.user_of(&name) {
                return Err(Error::input(format!("this makes a second `{name}`, and `{function}` uses the first"))
                    .with_help("write `=` to change the first, or choose another name"));
            }
            self.scopes.declare(name, value.clone());
        } else if self.scopes.assign(name.clone(), value.clone()) && !name.contains('_') {
            // As in Macaulay2, the variables of a ring come into use when it gets a global name.
            with_object!(value, object => if let Object::Ring(ring) = &**object { self.use_ring(ring)? }, else ());
        }
        Ok(())
    }
}
