//! Values as Macaulay2 writes them: in two dimensions for `print`, and as source for `toString`.

mod layout;
mod polynomial;
mod source;

pub(crate) use layout::net;
pub(crate) use polynomial::{Spelled, sum_net, sum_source};
pub(crate) use source::source;

use super::session::Session;
use super::values::{Map, Module, Object, Value, ask, over};
use crate::{Context, Error, Options, Result};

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

/// The generators of a module, unless it is a cokernel, and its relations, unless they are 0.
fn matrices_of(module: &Module, context: &Context) -> Result<[Option<Map>; 2]> {
    let generators = || Map::of(&module.ring(), &over!(module => module.generators().into_owned()), context);
    let relations = Map::of(&module.ring(), &over!(module => module.relations().clone()), context)?;
    Ok([(!module.is_cokernel()).then(generators).transpose()?, (relations.term_count() > 0).then_some(relations)])
}

/// Over A[x], Macaulay2 collects the coefficients of each monomial in the x. So only what shows no polynomial is written.
fn require_plain_terms(session: &Session, object: &Object) -> Result<()> {
    let ring = object.ring();
    let shows_only_a_name = match object {
        Object::Ring(_) | Object::Complex(_) => true,
        Object::Module(module) => ask!(module => module.as_free().is_some()),
        _ => false,
    };
    match ring.tower().is_none() || (shows_only_a_name && session.title(&Object::Ring(ring)).is_some()) {
        true => Ok(()),
        false => Err(Error::input(format!(
            "showing {} is not supported over a ring whose coefficients are polynomials",
            object.describe()
        ))
        .with_help("end the statement with `;`")),
    }
}
