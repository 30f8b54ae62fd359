//! The values of a script, for the Python package, whose methods are expressions in them. So both have one meaning.
//!
//! This is not part of the library's interface, and may change in any release.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::eval::Evaluator;
use super::print::{net, source};
use super::session::{Host, Session};
use super::subject::Subject;
use super::values::{Coefficient, Object, Over, Ring, Value, over};
use crate::any::module::{AnyModule, AnySheaf};
pub use crate::betti::koszul::RemoteComplex;
pub use crate::cluster::{Cluster, Task};
use crate::{Error, Options, Polynomial, PrimeField, Rationals, Result, Sheaf};

/// A ring, or something that belongs to one.
#[derive(Clone)]
pub struct Handle(Object);

/// What passes in and out of an expression.
#[derive(Clone)]
#[expect(missing_docs)]
pub enum Datum {
    Null,
    Bool(bool),
    Integer(BigInt),
    Fraction(BigRational),
    Text(String),
    List(Vec<Datum>),
    Object(Handle),
}

macro_rules! handles_over {
    ($field:ty, $variant:ident) => {
        impl From<&crate::Ring<$field>> for Handle {
            fn from(ring: &crate::Ring<$field>) -> Self {
                Handle(Object::Ring(Over::$variant(Arc::new(ring.into()))))
            }
        }

        impl From<Polynomial<$field>> for Handle {
            fn from(f: Polynomial<$field>) -> Self {
                Handle(Object::Element(Over::$variant(Arc::new(f.ring().into())), Over::$variant(Arc::new(f))))
            }
        }

        impl From<&crate::Module<$field>> for Handle {
            fn from(module: &crate::Module<$field>) -> Self {
                Handle(Object::Module(Over::$variant(Arc::new(module.into()))))
            }
        }
    };
}

handles_over!(PrimeField, Prime);
handles_over!(Rationals, Rational);

impl Handle {
    /// What it is, such as "an ideal".
    pub fn kind(&self) -> &'static str {
        self.0.describe()
    }

    /// The polynomial ring that it lies over, as the free module of rank 1.
    pub fn ambient(&self) -> AnyModule {
        match self.0.ring().ambient() {
            Ring::Prime(ring) => ring.to_module().into(),
            Ring::Rational(ring) => ring.to_module().into(),
        }
    }

    /// A module or a sheaf, and otherwise the structure sheaf of the ring.
    pub fn subject(&self, description: &str) -> Subject {
        let ring = self.0.ring();
        let sheaf = match &self.0 {
            Object::Module(sheaf) | Object::Sheaf(sheaf) | Object::Structure(sheaf) => sheaf.clone(),
            _ => over!(ring => Sheaf::structure(ring)),
        };
        Subject::of_sheaf(AnySheaf::erased(sheaf), description)
    }
}

fn value(datum: Datum) -> Result<Value> {
    Ok(match datum {
        Datum::Null => Value::Null,
        Datum::Bool(truth) => truth.into(),
        Datum::Integer(n) => n.into(),
        Datum::Fraction(q) => q.into(),
        Datum::Text(text) => text.into(),
        Datum::List(items) => Value::try_list(items.into_iter().map(value))?,
        Datum::Object(handle) => handle.0.into(),
    })
}

fn datum(session: &Session, value: &Value) -> Result<Datum> {
    Ok(match (value, value.items(), value.number()) {
        (Value::Null | Value::Infinity(_), ..) => Datum::Null,
        (Value::Bool(truth), ..) => Datum::Bool(*truth),
        (Value::Object(Object::Element(ring, f)), ..) if ring.is_field() => match f.terms().pop() {
            None => Datum::Integer(0.into()),
            Some((_, Coefficient::Number(number))) => datum(session, &number.into())?,
            Some((_, Coefficient::Galois(coordinates))) => {
                Datum::List(coordinates.into_iter().map(|c| Datum::Integer(c.into())).collect())
            }
        },
        (Value::Object(object), ..) => Datum::Object(Handle(object.clone())),
        (_, Some(items), _) => Datum::List(items.iter().map(|item| datum(session, item)).collect::<Result<_>>()?),
        (.., Some(number)) if number.is_integer() => Datum::Integer(number.to_integer()),
        (.., Some(number)) => Datum::Fraction(number),
        _ => Datum::Text(source(session, value).or_else(|_| net(session, value).map(|shown| shown.to_string()))?),
    })
}

/// The value of an expression in which the arguments are called a, b, c, …. An infinite number comes back as null.
pub fn evaluate(expression: &str, arguments: Vec<Datum>, options: &Options) -> Result<Datum> {
    let mut evaluator = Evaluator::new(Session::new(options.clone(), None, options.seed.unwrap_or(0)));
    evaluator.answering = true;
    for (name, argument) in ('a'..='z').zip(arguments) {
        evaluator.scopes.declare(name.to_string().into(), value(argument)?);
    }
    evaluator.evaluate_text(expression).and_then(|value| datum(&evaluator, &value)).map_err(Error::without_place)
}

/// The options with the Koszul blocks of a Betti table sent to a cluster.
pub fn on_cluster(mut options: Options, cluster: Arc<dyn Cluster>) -> Options {
    options.cluster = Some(cluster);
    options
}

/// An error with which a cluster ends a computation.
pub fn cluster_error(message: String) -> Error {
    Error::limit(message)
}
