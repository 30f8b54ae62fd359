//! The cohomology of the line bundles on a space, in the form that the engine for complexes reads.

mod fan;
mod product;
mod quotient;
mod space;

use std::sync::Arc;

pub(crate) use space::LineBundles;

use super::Shape;
use crate::{Field, Result, Ring};

/// The space that a ring is the Cox ring of.
pub(crate) fn of<F: Field>(ring: &Ring<F>) -> Result<Arc<dyn LineBundles<F>>> {
    match Shape::of(ring.grading())? {
        _ if ring.grading().has_torsion() => Ok(Arc::new(quotient::Quotient::new(ring)?)),
        Shape::Product(blocks) => Ok(Arc::new(product::Product::new(ring, blocks)?)),
        shape @ Shape::Fan(_) => Ok(Arc::new(fan::Fan::new(ring, shape.dimension()))),
    }
}
