//! What each route to the Hodge numbers returns.

use crate::{Count, Error, Field, QuotientRing};

/// The numbers h^{p,q}, by p and then by q.
pub(super) type Diamond = Vec<Vec<Count>>;

/// The Hodge numbers of X, and what was learnt of X on the way.
pub(super) struct Numbers<F: Field> {
    pub rows: Diamond,
    /// Whether no step could have erred by chance, given what the options assume.
    pub proved: bool,
    /// The ring of X with a regular sequence as its relations, if X is a complete intersection.
    pub intersection: Option<QuotientRing<F>>,
}

/// The row p from the row n − p, by Serre duality: h^{p,q} = h^{n−p,n−q} if all components have the dimension n.
pub(super) fn dual_row(row: &[Count]) -> Vec<Count> {
    row.iter().rev().cloned().collect()
}

pub(super) fn empty() -> Error {
    Error::input("X is empty, so it has no Hodge numbers")
}

/// `symptom` says where X is singular.
pub(super) fn singular<F: Field>(ring: &QuotientRing<F>, symptom: &str) -> Error {
    Error::input(format!("X is not quasi-smooth: over {}, {symptom}", ring.ambient().field().name()))
        .with_help("Hodge numbers need a quasi-smooth X; `cotangentSheaf(p, X)` has a cohomology table for any X")
}
