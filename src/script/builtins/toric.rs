//! The functions of the package NormalToricVarieties.

use std::sync::Arc;

use super::rings::{degrees_of, field_and_stem, new_ring};
use super::table::{Row, table};
use super::types::{List, Toric};
use crate::Grading;
use crate::script::values::{Object, Variety, over};

pub(super) const ROWS: &[Row] = table! { |call, context|
    "weightedProjectiveSpace" (_: List) => {
        let ((field, stem), grading) = (field_and_stem(call, "x")?, Grading::new(degrees_of(call, &call.values[0])?)?);
        grading.require_weighted("a weighted projective space")?;
        let names = (0..grading.weights().len()).map(|k| format!("{stem}_{k}")).collect();
        Object::Variety(Variety { ring: new_ring(call, &field, grading, names)?, toric: Some(Arc::new(())) })
    };
    // The ideal of a toric variety is its irrelevant ideal.
    "ideal" (variety: Toric) => {
        let ring = variety.ring;
        over!(ring => crate::Ideal::irrelevant(ring)?)
    };
};

pub(super) const QUESTIONS: &[Row] = &[];
