//! What a table of built-in functions is: rows that name the types they take, and the call that a row is given.

use std::cell::OnceCell;
use std::ops::{Deref, DerefMut};

use crate::polynomial::Degree;
use crate::script::session::{Host, Session};
use crate::script::values::{AnyField, Homomorphism, Map, Matrix, Object, Over, Poly, Ring, Value, find_leaf};
use crate::{Result, polynomial::Degrees};

/// A type that a row can take.
pub(crate) trait Parameter {
    /// What the row gets.
    type Taken;
    const NAME: &'static str;

    fn fits(value: &Value) -> bool;

    /// Converts a value that fits.
    fn take(call: &mut Call, value: &Value) -> Result<Self::Taken>;
}

pub(crate) struct Type {
    pub name: &'static str,
    pub fits: fn(&Value) -> bool,
}

pub(crate) struct Row {
    /// Separated by blanks. Application, as in `F(2)`, has the name `SPACE`.
    pub names: &'static str,
    pub takes: &'static [Type],
    /// The type of any further arguments.
    pub rest: &'static [Type],
    /// `None` passes the call on to the next row.
    pub run: fn(&mut Call) -> Result<Option<Value>>,
}

impl Row {
    pub fn fits(&self, values: &[Value]) -> bool {
        let types = self.takes.iter().chain(self.rest.iter().cycle());
        let count_fits = values.len() == self.takes.len() || (values.len() > self.takes.len() && !self.rest.is_empty());
        count_fits && values.iter().zip(types).all(|(value, wanted)| (wanted.fits)(value))
    }
}

/// The rows of a topic. Each is `"names" (argument: Type, …) [others: Type] if condition => value;`, where the others and
/// the condition may be left out. The first row that fits is taken.
macro_rules! table {
    (|$call:ident, $context:ident| $(
        $names:literal ($($argument:tt: $type:ty),*) $([$rest:tt: $rest_type:ty])? $(if $condition:expr)? => $value:expr;
    )*) => {{
        use $crate::script::builtins::table::{Parameter, Row, Type};
        &[$(Row {
            names: $names,
            takes: &[$(Type { name: <$type>::NAME, fits: <$type>::fits }),*],
            rest: &[$(Type { name: <$rest_type>::NAME, fits: <$rest_type>::fits })?],
            #[allow(unused_variables, unreachable_code, clippy::diverging_sub_expression, clippy::let_unit_value)]
            run: |$call| {
                let $context = &*$call.context.clone();
                $(let $argument = $call.next::<$type>()?;)*
                $(let $rest = $call.remaining::<$rest_type>()?;)?
                $(if !$condition {
                    return Ok(None);
                })?
                Ok(Some(<$crate::script::values::Value as From<_>>::from($value)))
            },
        }),*]
    }};
}
pub(crate) use table;

/// Defines a type that rows can take: its name, what a row gets, which values fit, and how they are converted.
macro_rules! parameter {
    ($(#[$doc:meta])* $type:ident, $name:literal, $taken:ty, |$call:ident, $value:ident| $($pattern:pat $(if $guard:expr)? => $result:expr),+ $(,)?) => {
        $(#[$doc])*
        pub(crate) struct $type;

        #[allow(unused_variables, unreachable_patterns)]
        impl $crate::script::builtins::table::Parameter for $type {
            type Taken = $taken;
            const NAME: &'static str = $name;

            fn fits($value: &$crate::script::values::Value) -> bool {
                match $value {
                    $($pattern $(if $guard)? => true,)+
                    _ => false,
                }
            }

            fn take($call: &mut $crate::script::builtins::table::Call, $value: &$crate::script::values::Value) -> $crate::Result<$taken> {
                match $value {
                    $($pattern $(if $guard)? => Ok($result),)+
                    _ => Err($call.expected($name, $value)),
                }
            }
        }
    };
}
pub(crate) use parameter;

/// One call of a built-in function. It lends the [`Session`].
pub(crate) struct Call<'c> {
    pub host: &'c mut dyn Host,
    pub name: &'c str,
    /// The arguments that are not options.
    pub values: &'c [Value],
    /// The options that no row has taken yet.
    pub options: Vec<(&'c str, &'c Value)>,
    /// How many arguments the row has taken.
    pub taken: usize,
    pub ring: OnceCell<Ring>,
}

impl Deref for Call<'_> {
    type Target = Session;

    fn deref(&self) -> &Session {
        self.host.session()
    }
}

impl DerefMut for Call<'_> {
    fn deref_mut(&mut self) -> &mut Session {
        self.host.session_mut()
    }
}

/// The first of the rings of the values, at any depth, that is largest: after those that it contains or is a quotient of.
pub(crate) fn largest_ring(values: &[Value]) -> Option<Ring> {
    let size = |ring: &Ring| {
        let height = ring.tower().map(|_| ring.names().len());
        (!ring.is_field(), matches!(ring, Over::Prime(_)), ring.depth(), !ring.is_integers(), height)
    };
    let mut best: Option<Ring> = None;
    find_leaf(values, &mut |value| {
        let ring = value.object()?.ring();
        if best.as_ref().is_none_or(|best| size(&ring) > size(best)) {
            best = Some(ring);
        }
        None::<()>
    });
    if best.as_ref().is_some_and(Ring::is_integers) && has_fraction(values) {
        return Some(Ring::of_field(AnyField::Rational));
    }
    best
}

fn has_fraction(values: &[Value]) -> bool {
    find_leaf(values, &mut |value| matches!(value, Value::Fraction(_)).then_some(())).is_some()
}

impl<'c> Call<'c> {
    /// A call with no arguments, for what the evaluator does outside any row.
    pub fn bare(host: &'c mut dyn Host, name: &'c str) -> Self {
        Call { host, name, values: &[], options: Vec::new(), taken: 0, ring: OnceCell::new() }
    }

    #[inline(never)]
    pub fn next<P: Parameter>(&mut self) -> Result<P::Taken> {
        let values = self.values;
        self.taken += 1;
        P::take(self, &values[self.taken - 1])
    }

    #[inline(never)]
    pub fn remaining<P: Parameter>(&mut self) -> Result<Vec<P::Taken>> {
        (self.taken..self.values.len()).map(|_| self.next::<P>()).collect()
    }

    /// A value of some type, from another built-in function or a list.
    pub fn take<P: Parameter>(&mut self, value: &Value) -> Result<P::Taken> {
        P::take(self, value)
    }

    /// The largest ring that an argument belongs to. Polynomials, ideals and matrices are brought into it.
    #[inline(never)]
    pub fn ring(&self) -> Ring {
        self.ring
            .get_or_init(|| largest_ring(self.values).unwrap_or_else(|| Ring::of_field(AnyField::Rational)))
            .clone()
    }

    /// Makes ZZ the ring of a call that has integers alone.
    pub fn allow_integers(&mut self) {
        if largest_ring(self.values).is_none() && !has_fraction(self.values) {
            self.ring = Ring::integers().into();
        }
    }

    pub fn builtin(&mut self, name: &str, arguments: &[Value]) -> Result<Value> {
        self.host.builtin(name, arguments)
    }

    /// Calls this function on other arguments, with the options of this call.
    pub fn again(&mut self, arguments: &[Value]) -> Result<Value> {
        self.with_options(self.name, arguments)
    }

    /// Calls a function with the options of this call.
    pub fn with_options(&mut self, name: &str, arguments: &[Value]) -> Result<Value> {
        let mut arguments = arguments.to_vec();
        for (key, value) in std::mem::take(&mut self.options) {
            arguments.push(Value::option(key, value.clone())?);
        }
        self.host.builtin(name, &arguments)
    }

    /// Calls this function on what another makes of the arguments.
    pub fn again_on(&mut self, function: &str) -> Result<Value> {
        let made = self.builtin(function, self.values)?;
        self.again(&[made])
    }

    pub fn has_option(&self, key: &str) -> bool {
        self.options.iter().any(|(own, _)| *own == key)
    }

    /// Takes an option of the call. Of several with one key, the last counts.
    pub fn option(&mut self, key: &str) -> Option<Value> {
        let last = self.options.iter().rfind(|(own, _)| *own == key)?.1.clone();
        self.options.retain(|(own, _)| *own != key);
        Some(last)
    }

    /// Takes an option for which `null` means the default.
    pub fn option_unless_null(&mut self, key: &str) -> Option<Value> {
        self.option(key).filter(|given| !matches!(given, Value::Null))
    }

    /// Takes an option that is true or false.
    pub fn flag(&mut self, key: &str, default: bool) -> Result<bool> {
        self.option(key).map_or(Ok(default), |value| self.truth(&value))
    }

    /// Takes an option that is an integer or `infinity`.
    pub fn bound(&mut self, key: &str) -> Result<Option<i64>> {
        let Some(value) = self.option(key) else { return Ok(None) };
        match (&value, value.items()) {
            (Value::Infinity(true), _) => Ok(None),
            (_, Some([single])) | (single, _) => self.integer(single).map(Some),
        }
    }

    /// Takes an option that is a name, or a string with one.
    pub fn name_option(&mut self, key: &str, default: &str) -> Result<String> {
        Ok(match self.option(key) {
            None | Some(Value::Null) => default.into(),
            Some(Value::Text(name)) => name.to_string(),
            Some(other) => other.name().ok_or_else(|| self.expected("a name", &other))?.into(),
        })
    }

    /// The answer of `==` or `!=`, whichever is called.
    pub fn compared(&self, equal: bool) -> bool {
        equal == matches!(self.name, "==" | "===")
    }

    pub fn element(&self, f: Poly) -> Value {
        Value::element(&self.ring(), f)
    }

    pub fn elements(&mut self, all: Vec<Poly>) -> Result<Value> {
        let width = 4 * self.ring().names().len() + 12;
        self.hold(all.iter().map(|f| f.size() * width + 128).sum())?;
        Value::list(all.into_iter().map(|f| self.element(f)))
    }

    /// A graded matrix as a map between free modules.
    pub fn graded(&self, matrix: Matrix) -> Result<Map> {
        Map::of(&self.ring(), &matrix, &self.context)
    }

    /// The heft of the ring as the script has given it, with its common factor.
    pub fn heft(&self) -> Vec<i64> {
        self.ring().grading().heft().iter().map(|part| part * self.ring().heft_factor()).collect()
    }

    /// A homomorphism as a map between its own ends.
    pub fn map_of(&self, map: &Homomorphism) -> Result<Map> {
        Map::of_homomorphism(map, &self.context)
    }

    pub fn degree_value(&self, degree: &Degree) -> Result<Value> {
        Value::list(self.ring().grading().multidegree(degree).into_iter().filter(|_| !self.ring().is_field()))
    }

    pub fn degrees_value(&self, degrees: &Degrees) -> Result<Value> {
        Value::try_list(degrees.each().map(|degree| self.degree_value(&degree)))
    }

    pub fn product(&mut self, f: &Poly, g: &Poly) -> Result<Poly> {
        self.spend(f.size() * g.size() / 1024)?;
        f.times(g, &self.context)
    }

    /// Marks a failure as caused by one of the arguments.
    pub fn about<T>(&mut self, k: usize, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let several = self.values.len() + self.options.len() > 1;
        run(self).inspect_err(|_| self.culprit.extend(several.then_some(k)))
    }

    /// Notes that a result has generators of wtate's choice.
    pub fn chosen<T>(&mut self, result: T) -> T {
        self.has_choices = true;
        result
    }

    /// A cohomology group over the field of the call.
    pub fn space(&self, dimension: num_bigint::BigInt, maps: Option<[crate::script::values::Sheaf; 2]>) -> Object {
        let field = Ring::of_field(self.ring().field());
        Object::Space(crate::script::values::Space { field, dimension, maps, module: Default::default() }.into())
    }
}
