//! A quotient k[t]/(f) that is not homogeneous. All that can be done with it is to make it a field.

use super::net::Net;
use super::value::{Opaque, Value};
use crate::any::AnyField;
use crate::any::Coefficient;
use crate::any::{Poly, Ring};
use crate::{Error, Result};

pub(crate) struct Equation {
    pub ring: Ring,
    pub polynomial: Poly,
}

impl Equation {
    /// Over QQ, only a script that is run may have one.
    pub fn new(ring: &Ring, polynomial: &Poly, is_run: bool) -> Result<Self> {
        let refusal =
            |what: &str| Err(Error::input(format!("this relation is not homogeneous, and {what} are not supported")));
        match ring.field() {
            AnyField::Galois(_) => refusal("towers of fields"),
            AnyField::Rational if !is_run => {
                refusal("number fields").map_err(|error| error.with_help(crate::any::NUMBER_FIELDS))
            }
            _ => Ok(Equation { ring: ring.clone(), polynomial: polynomial.clone() }),
        }
    }

    /// The field whose generator is a root.
    pub fn field(&self, generator: &str) -> Result<AnyField> {
        let terms = self.polynomial.terms().into_iter().filter_map(|(exponents, coefficient)| match coefficient {
            Coefficient::Number(number) => Some((exponents[0] as usize, number.to_integer())),
            Coefficient::Galois(_) => None,
        });
        self.ring.field().extended(terms.collect(), generator)
    }
}

impl Opaque for Equation {
    fn describe(&self) -> &'static str {
        "a quotient that is not homogeneous"
    }

    fn class(&self) -> Option<Value> {
        Some(Value::symbol("QuotientRing"))
    }

    fn net(&self, show: &dyn Fn(&Value) -> Result<Net>) -> Result<Net> {
        Ok(Net::fraction(show(&self.ring.clone().into())?, show(&Value::element(&self.ring, self.polynomial.clone()))?))
    }
}
