//! Values on their way to another thread. A function travels as its place in the source, with the names that it uses.

use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Result;
use crate::script::session::{Scopes, Session};
use crate::script::syntax::{Expr, Function, Kind, Name, Parser, Span};
use crate::script::values::{Object, Shape, Value};

pub(super) enum Portable {
    Null,
    Bool(bool),
    Integer(i64),
    Big(BigInt),
    Fraction(BigRational),
    Infinity(bool),
    Text(String),
    Symbol(String, Span),
    List(Shape, Vec<Portable>),
    Function { parameters: Vec<String>, variadic: bool, body: Span, frame: usize },
    Object(Object),
    Opaque(Box<dyn Fn() -> Value + Send + Sync>),
}

impl Portable {
    /// `None` for what cannot leave its thread. `frame_of` gives the number that a function's frame has there.
    pub fn of(value: &Value, frame_of: &mut dyn FnMut(&Rc<Function>, usize) -> Option<usize>) -> Option<Self> {
        Some(match value {
            Value::Null => Portable::Null,
            Value::Bool(truth) => Portable::Bool(*truth),
            Value::Integer(n) => Portable::Integer(*n),
            Value::Big(n) => Portable::Big(BigInt::clone(n)),
            Value::Fraction(q) => Portable::Fraction(BigRational::clone(q)),
            Value::Infinity(positive) => Portable::Infinity(*positive),
            Value::Text(text) => Portable::Text(text.to_string()),
            Value::Symbol(name, span) if !READS_ANY_NAME.contains(&&**name) => {
                Portable::Symbol(name.to_string(), *span)
            }
            Value::List(list) => {
                Portable::List(list.shape, list.iter().map(|item| Portable::of(item, frame_of)).collect::<Option<_>>()?)
            }
            Value::Closure(function, frame) => Portable::Function {
                parameters: function.parameters.iter().map(Name::to_string).collect(),
                variadic: function.variadic,
                body: function.body.span,
                frame: frame_of(function, **frame)?,
            },
            Value::Object(object) => Portable::Object(object.clone()),
            Value::Opaque(value) => Portable::Opaque(value.for_threads()?),
            Value::Symbol(..) | Value::Unanswered(..) => return None,
        })
    }

    pub fn value(&self, session: &Session) -> Result<Value> {
        Ok(match self {
            Portable::Null => Value::Null,
            Portable::Bool(truth) => Value::Bool(*truth),
            Portable::Integer(n) => Value::Integer(*n),
            Portable::Big(n) => n.clone().into(),
            Portable::Fraction(q) => q.clone().into(),
            Portable::Infinity(positive) => Value::Infinity(*positive),
            Portable::Text(text) => text.clone().into(),
            Portable::Symbol(name, span) => Value::Symbol(name.as_str().into(), *span),
            Portable::List(shape, items) => {
                Value::collection(*shape, items.iter().map(|item| item.value(session)).collect::<Result<_>>()?)?
            }
            Portable::Function { parameters, variadic, body, frame } => {
                let parameters = parameters.iter().map(|name| name.as_str().into()).collect();
                let body = Parser::tree(session.source(*body), *body)?;
                Value::Closure(Rc::new(Function { parameters, variadic: *variadic, body }), session.scopes.hold(*frame))
            }
            Portable::Object(object) => object.clone().into(),
            Portable::Opaque(make) => make(),
        })
    }
}

/// The functions that read names which do not stand in the text of their caller.
const READS_ANY_NAME: [&str; 3] = ["value", "load", "needs"];

/// Some values, and all names that the functions among them can reach.
pub(super) struct Parcel {
    pub values: Vec<Portable>,
    /// For each frame after the top one, the number of its parent.
    parents: Vec<usize>,
    names: Vec<(usize, String, Portable)>,
}

struct Packer<'a> {
    scopes: &'a Scopes,
    /// The new number of each frame that is taken along.
    numbers: FxHashMap<usize, usize>,
    parents: Vec<usize>,
    /// The functions whose names are still to be packed, with their frames.
    waiting: Vec<(Rc<Function>, usize)>,
}

impl Packer<'_> {
    fn number(&mut self, frame: usize) -> usize {
        let Some(parent) = self.scopes.parent(frame) else { return 0 };
        if let Some(&known) = self.numbers.get(&frame) {
            return known;
        }
        let parent = self.number(parent);
        self.parents.push(parent);
        *self.numbers.entry(frame).or_insert(self.parents.len())
    }

    fn pack(&mut self, value: &Value) -> Option<Portable> {
        Portable::of(value, &mut |function, frame| {
            self.waiting.push((function.clone(), frame));
            Some(self.number(frame))
        })
    }
}

/// Adds the names that stand in an expression.
fn mentioned(expr: &Expr, names: &mut Vec<Name>) {
    match &expr.kind {
        Kind::Name(name) | Kind::Quote(name, _) => names.push(name.clone()),
        Kind::Monomials(sum) => sum.bases.iter().for_each(|base| mentioned(base, names)),
        _ => expr.parts().for_each(|part| mentioned(part, names)),
    }
}

impl Parcel {
    /// `None` if any of it cannot leave this thread.
    pub fn new<'v>(scopes: &Scopes, values: impl Iterator<Item = &'v Value>) -> Option<Self> {
        let mut packer = Packer { scopes, numbers: FxHashMap::default(), parents: Vec::new(), waiting: Vec::new() };
        let values = values.map(|value| packer.pack(value)).collect::<Option<_>>()?;
        // A name with a subscript is put together as the script runs, so all those go along.
        let subscripted = scopes.globals().filter(|(name, _)| name.contains('_'));
        let mut names: Vec<_> =
            subscripted.map(|(name, value)| Some((0, name.to_string(), packer.pack(value)?))).collect::<Option<_>>()?;
        let mut packed = FxHashSet::default();
        while let Some((function, home)) = packer.waiting.pop() {
            let mut used = Vec::new();
            mentioned(&function.body, &mut used);
            for name in used.into_iter().filter(|name| !function.parameters.contains(name)) {
                match scopes.seen_from(home, &name) {
                    Some((frame, value)) if packed.insert((frame, name.clone())) => {
                        names.push((packer.number(frame), name.to_string(), packer.pack(value)?));
                    }
                    None if READS_ANY_NAME.contains(&&*name) => return None,
                    _ => {}
                }
            }
        }
        Some(Parcel { values, parents: packer.parents, names })
    }

    /// Gives a new session the names.
    pub fn unpack(&self, session: &mut Session) -> Result<()> {
        session.scopes = Scopes::of_copies(&self.parents);
        for (frame, name, value) in &self.names {
            let value = value.value(session)?;
            session.scopes.declare_in(*frame, name.as_str().into(), value);
        }
        Ok(())
    }
}
