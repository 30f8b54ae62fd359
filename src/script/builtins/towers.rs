//! Rings A[x] over a polynomial ring. These rows see only calls with a value of such a ring.

use std::sync::Arc;

use super::table::{Call, Row, table};
use super::types::{Complex, Module, Ring};
use crate::script::values::{self, Object, Value, over};
use crate::{Error, Result};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "coefficientRing" (_: Ring) => base(call)?;
    "vars" (_: Ring) => call.builtin("gens", call.values).and_then(|row| call.builtin("matrix", &[Value::list([row])?]))?;

    "directImageComplex" (complex: Complex) => given(complex.whole(context)?.direct_image(&base(call)?, context)?);
    "directImageComplex" (module: Module) => {
        let image = module.free_resolution(context)?.direct_image(&base(call)?, context)?;
        // The package BGG stops at the index 1, which a module that is flat over A does not reach.
        given(over!(image => image.up_to_index(1)?))
    };
};

fn base(call: &Call) -> Result<values::Ring> {
    call.ring().base()?.ok_or_else(|| Error::input("this needs a ring whose coefficients are polynomials"))
}

pub(super) fn given(complex: values::ChainComplex) -> Object {
    Object::Complex(Arc::new(values::LazyComplex::Given(complex)))
}
