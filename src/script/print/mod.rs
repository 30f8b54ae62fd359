//! Values as Macaulay2 writes them: in two dimensions for `print`, and as source for `toString`.

mod layout;
mod polynomial;
mod source;

pub(crate) use layout::net;
pub(crate) use polynomial::{sum_net, sum_source};
pub(crate) use source::source;

use super::session::Session;
use super::values::Value;
use crate::{Options, Result};

/// What `toString` gives for a value that belongs to no script.
pub(crate) fn to_source(value: &Value) -> Result<String> {
    source(&Session::new(Options::default(), None, 0), value)
}

/// What `print` shows for a value that belongs to no script.
pub(crate) fn to_layout(value: &Value) -> Result<String> {
    Ok(net(&Session::new(Options::default(), None, 0), value)?.to_string())
}

/// A polynomial in normal form, on one line.
pub(crate) fn polynomial_source(ring: &super::values::Ring, f: &super::values::Poly) -> String {
    polynomial::Spelled::new(ring, f).source()
}
