//! Fields, polynomial rings and the names of their variables.

use std::rc::Rc;

use super::Evaluator;
use super::object::{Coefficients, Object};
use super::value::{Shape, Value, splice};
use crate::input::source::Span;
use crate::input::syntax::Name;
use crate::{AnyField, Error, PrimeField, QuotientRing, Rationals, Result, Ring, limits};

/// The one-letter names in the order of Macaulay2's `vars`.
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Options of a ring that change neither its grading nor any module over it.
const HARMLESS: [&str; 4] = ["MonomialSize", "Heft", "Join", "Global"];

/// A field as a ring with no variables.
pub(super) fn constants<F: Coefficients>(field: F) -> QuotientRing<F> {
    (&Ring::without_variables(field)).into()
}

pub(super) fn field(field: AnyField) -> Value {
    match field {
        AnyField::Prime(field) => constants(field).into(),
        AnyField::Rational => constants(Rationals).into(),
    }
}

/// The stem and the subscript of a name such as `x_(1,2)`.
pub(super) fn split_name(name: &str) -> (&str, Vec<i64>) {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    (stem, subscript.split(['(', ',', ')']).filter_map(|index| index.parse().ok()).collect())
}

fn join_name(stem: &str, subscript: &[i64]) -> Name {
    match subscript {
        [index] if *index >= 0 => format!("{stem}_{index}").into(),
        _ => format!("{stem}_({})", subscript.iter().map(i64::to_string).collect::<Vec<_>>().join(",")).into(),
    }
}

/// The name of a symbol, or of a variable of a ring.
pub(super) fn name_of(value: &Value) -> Option<&str> {
    match value {
        Value::Symbol(name, _) => Some(name),
        _ => with_object!(value, object => Some(&object.ring().ambient().names()[object.variable()?]), else None),
    }
}

/// The variable of a ring that has a name.
fn variable_named<F: Coefficients>(ring: &QuotientRing<F>, name: &str) -> Option<Value> {
    let variable = ring.ambient().variable(ring.ambient().names().iter().position(|own| own == name)?).ok()?;
    Some(Object::Element(ring.clone(), Rc::new(variable)).into())
}

pub(super) fn not_a_field(what: &str) -> Error {
    Error::input(format!("{what} is not a field that wtate supports")).with_help(
        "the coefficient field is QQ or ZZ/p, as in ZZ/32003[x, y, z]; name all variables in one pair of brackets",
    )
}

impl Evaluator<'_> {
    /// The name that `stem_subscript` is, if it is one.
    pub(super) fn subscripted(&self, stem: &Value, subscript: &Value) -> Option<Name> {
        let index = |value: &Value| if let Value::Integer(index) = value { Some(*index) } else { None };
        let indices = subscript.items().unwrap_or(std::slice::from_ref(subscript));
        let indices: Vec<i64> =
            Some(indices).filter(|all| (1..=16).contains(&all.len()))?.iter().map(index).collect::<Option<_>>()?;
        name_of(stem).filter(|stem| !stem.contains('_')).map(|stem| join_name(stem, &indices))
    }

    /// Gives the names of a ring's variables their values.
    pub(super) fn use_ring<F: Coefficients>(&mut self, ring: &QuotientRing<F>) -> Result<()> {
        let names = ring.ambient().names();
        self.hold(names.len() * (4 * names.len() + 256))?;
        self.spend(16 * names.len())?;
        for (k, name) in names.iter().enumerate() {
            if let Some((stem, _)) = name.split_once('_') {
                self.scopes.forget(stem);
            }
            let variable = Object::Element(ring.clone(), Rc::new(ring.ambient().variable(k)?));
            self.scopes.bind_variable(name.as_str().into(), variable.into());
        }
        Ok(())
    }

    /// `a..d` or `x_(1,1)..x_(2,3)`. Between two variables of a ring, these are variables of that ring.
    fn names_between(&mut self, ends: [&Value; 2], names: [&str; 2], inclusive: bool) -> Result<Value> {
        let ((stem, low), (other, mut high)) = (split_name(names[0]), split_name(names[1]));
        let letter = |name: &str| LETTERS.find(name).filter(|_| name.len() == 1);
        let all: Vec<Name> = match names.map(letter) {
            [Some(first), Some(last)] => {
                (first..last + usize::from(inclusive)).map(|k| LETTERS[k..=k].into()).collect()
            }
            _ if stem == other && low.len() == high.len() && !low.is_empty() => {
                high.iter_mut().for_each(|end| *end = end.saturating_sub((!inclusive).into()));
                self.range(&low, &high)?.iter().map(|subscript| join_name(stem, subscript)).collect()
            }
            _ => {
                return Err(Error::input(format!("there is no range of names from {} to {}", names[0], names[1]))
                    .with_help("write a..d, x_0..x_4 or x_(1,1)..x_(2,3)"));
            }
        };
        self.hold(128 * all.len())?;
        let span = if let Value::Symbol(_, span) = ends[0] { *span } else { Span::new(0, 0) };
        let value = |name: Name| {
            let own = with_object!(ends[0], object => variable_named(object.ring(), &name), else None);
            let assigned = || self.scopes.get(&name).filter(|_| name.contains('_')).cloned();
            own.or_else(assigned).unwrap_or(Value::Symbol(name, span))
        };
        Value::collection(Shape::Sequence, all.into_iter().map(value).collect())
    }

    fn variable_names(&mut self, value: &Value, names: &mut Vec<String>) -> Result<()> {
        match (value, value.items()) {
            (_, Some(items)) => return items.iter().try_for_each(|item| self.variable_names(item, names)),
            (Value::Text(name), _) => names.push(name.to_string()),
            _ => names.push(
                name_of(value)
                    .ok_or_else(|| {
                        self.expected("the name of a variable", value)
                            .with_help("this name has a value already; use another")
                    })?
                    .into(),
            ),
        }
        limits::VARIABLES.check(names.len())
    }

    fn weights(&self, value: &Value) -> Result<Vec<u32>> {
        let listed = splice(value.items().ok_or_else(|| self.expected("a list of weights", value))?);
        let weight = |value: &Value| match self.degree(value)? {
            weight @ ..=0 => Err(Error::input(format!("the weight {weight} is not positive"))
                .with_help("every variable of a weighted projective space has a degree of at least 1")),
            weight => limits::WEIGHT.check(weight).map(|()| weight as u32),
        };
        listed.iter().map(weight).collect()
    }

    /// `field[variables, options]`.
    #[inline(never)]
    pub(super) fn polynomial_ring(&mut self, field: &Value, brackets: &Value) -> Result<Value> {
        if field.is_symbol("monoid") {
            return Ok(brackets.clone());
        }
        let (mut names, mut weights, mut count, mut stem) = (Vec::new(), None, 0, "p".to_string());
        self.each(brackets.items().unwrap_or_default(), |this, item| {
            let Some([key, value]) = item.shaped(Shape::Option) else { return this.variable_names(item, &mut names) };
            match (name_of(key).unwrap_or_default(), value) {
                ("Degrees", _) => weights = Some(this.weights(value)?),
                ("Variables", Value::Integer(_)) => count = this.natural(value)?,
                ("Variables", _) => this.variable_names(value, &mut names)?,
                ("VariableBaseName", Value::Text(name)) => stem = name.to_string(),
                ("VariableBaseName", _) => stem = name_of(value).ok_or_else(|| this.expected("a name", value))?.into(),
                ("DegreeRank", Value::Integer(1))
                | ("Constants" | "Inverses" | "Local" | "SkewCommutative", Value::Bool(false)) => {}
                ("SkewCommutative" | "WeylAlgebra", _) if value.items().is_some_and(<[_]>::is_empty) => {}
                ("DegreeRank", _) => return Err(Error::input("multigraded rings are not supported")),
                ("MonomialOrder" | "Weights", _) => this.other_order |= !value.is_symbol("GRevLex"),
                (key, _) if HARMLESS.contains(&key) && !(key == "Global" && matches!(value, Value::Bool(false))) => {}
                (key, _) => return Err(Error::input(format!("the option `{key}` of a ring is not supported"))),
            }
            limits::VARIABLES.check(count)
        })?;
        names.extend((0..count).map(|k| format!("{stem}_{k}")));
        let weights = weights.unwrap_or_else(|| vec![1; names.len()]);
        if weights.len() != names.len() {
            return Err(Error::input(format!("there are {} weights for {} variables", weights.len(), names.len()))
                .with_help("Degrees lists one weight for each variable"));
        }
        self.new_ring(field, weights, names, true)
    }

    fn new_ring(&mut self, field: &Value, weights: Vec<u32>, names: Vec<String>, used: bool) -> Result<Value> {
        with_object!(field, object => match &**object {
            Object::Ring(ring) if ring.ambient().variables() == 0 && ring.is_polynomial_ring() => {
                let ring = QuotientRing::from(&Ring::new(*ring.ambient().field(), weights)?.with_names(names)?);
                if used {
                    self.use_ring(&ring)?;
                }
                Ok(ring.into())
            }
            other => Err(not_a_field(other.describe())),
        }, else Err(not_a_field(&field.describe())))
    }

    /// `weightedProjectiveSpace`, from the package NormalToricVarieties.
    fn weighted_space(&mut self, weights: &Value, options: &[Value]) -> Result<Value> {
        let (mut field, mut stem) = (self.lookup(&"QQ".into(), Span::new(0, 0)), "x");
        for option in options {
            match option.shaped(Shape::Option) {
                Some([key, value]) if key.is_symbol("CoefficientRing") => field = value.clone(),
                Some([key, value]) if key.is_symbol("Variable") => {
                    stem = name_of(value).ok_or_else(|| self.expected("a name", value))?;
                }
                _ => return Err(Error::input("the only options supported here are CoefficientRing and Variable")),
            }
        }
        let weights = self.weights(weights)?;
        limits::VARIABLES.check(weights.len())?;
        let names = (0..weights.len()).map(|k| format!("{stem}_{k}")).collect();
        let ring = self.new_ring(&field, weights, names, true)?;
        self.builtin("Proj", &[ring])
    }

    #[inline(never)]
    pub(super) fn ring_table(&mut self, name: &str, arguments: &[Value]) -> Result<Option<Value>> {
        let is_integers = |value: &Value| value.is_symbol("ZZ");
        Ok(Some(match (name, arguments) {
            ("/", [integers, p]) if is_integers(integers) && p.is_number() => {
                self.ring_table("GF", &arguments[1..])?.unwrap_or(Value::Null)
            }
            ("GF", [p] | [p, Value::Integer(1)]) if p.is_number() => {
                let modulus = p.number().filter(|p| p.is_integer()).ok_or_else(|| self.expected("a prime", p))?;
                self.spend(256)?;
                field(self.field.unwrap_or(AnyField::modulo(modulus.numer())?))
            }
            ("GF", [p, option]) if option.shaped(Shape::Option).is_some_and(|pair| pair[0].is_symbol("Variable")) => {
                return self.ring_table(name, std::slice::from_ref(p));
            }
            ("nextPrime", [Value::Integer(from)]) => {
                self.spend(1024)?;
                let prime = (*from.max(&2)..i64::MAX).find(|&n| PrimeField::new(n as u64).is_ok());
                return Ok(prime.map(Value::Integer));
            }
            ("GF", _) => return Err(not_a_field("an extension of ZZ/p")),
            (".." | "..<", [low, high]) => match (name_of(low), name_of(high)) {
                (Some(first), Some(last)) => self.names_between([low, high], [first, last], name == "..")?,
                _ => return Ok(None),
            },
            ("vars", indices)
                if splice(indices).iter().all(Value::is_number) || indices.iter().all(|v| v.items().is_some()) =>
            {
                let indices = if let [list] = indices { list.items().unwrap_or(indices) } else { indices };
                let letter = |index: &Value| {
                    let k = self.natural(index)?;
                    let name = LETTERS.get(k..=k).map_or_else(|| format!("x{}", k - LETTERS.len()), String::from);
                    Ok(Value::Symbol(name.into(), Span::new(0, 0)))
                };
                match splice(indices).as_slice() {
                    [index] => letter(index)?,
                    all => Value::collection(Shape::Sequence, all.iter().map(letter).collect::<Result<_>>()?)?,
                }
            }
            ("^", [integers, rank]) if is_integers(integers) => {
                self.builtin(name, &[field(AnyField::Rational), rank.clone()])?
            }
            ("use", [owner]) => {
                with_object!(owner, object => match &**object {
      Object::Ring(ring) => self.use_ring(ring)?,
      _ => return Ok(None),
   }, else return Ok(None));
                owner.clone()
            }
            // These occur only in monomial orders.
            ("Eliminate" | "ProductOrder" | "VerticalList", [order]) => {
                Value::collection(Shape::Option, vec![Value::Symbol(name.into(), Span::new(0, 0)), order.clone()])?
            }
            ("getSymbol", [Value::Text(name)]) if !name.contains('_') => Value::Symbol(name.clone(), Span::new(0, 0)),
            ("weightedProjectiveSpace", [weights, options @ ..]) => self.weighted_space(weights, options)?,
            ("_", [Value::Symbol(name, _), ring]) if !matches!(&**name, "OO" | "id") => {
                let named = with_object!(ring, object => match &**object {
                    Object::Ring(ring) => variable_named(ring, name),
                    _ => None,
                }, else return Ok(None));
                named.map_or_else(|| Value::collection(Shape::Partial, arguments.to_vec()), Ok)?
            }
            ("^", [function, _]) if function.is_symbol("Ext") || function.is_symbol("sheafExt") => {
                Value::collection(Shape::Partial, arguments.to_vec())?
            }
            ("_", [number, integers]) | ("sub" | "substitute" | "lift" | "promote", [number, integers])
                if is_integers(integers) && number.is_number() =>
            {
                Value::Integer(self.integer(number)?)
            }
            _ => return Ok(None),
        }))
    }
}
