//! What the engine for complexes asks of a space.
//!
//! The Čech complex of O(m) splits by Laurent monomial. A space chooses for each monomial a finite complex (C, d) of
//! *cells*, such that multiplying by a variable keeps the cell, and a contraction of it onto its cohomology H:
//!
//! ```text
//!     i: H → C,    p: C → H,    h: C^q → C^(q−1),    with  pi = 1  and  1 − ip = dh + hd.
//! ```

use num_bigint::BigUint;

use crate::polynomial::Degree;
use crate::{Context, Field, Result};

/// A space, by the cohomology of its line bundles. A *class* is one of the basis vectors of H^q for a monomial.
pub(crate) trait LineBundles<F: Field>: Send + Sync {
    /// The dimension of the space.
    fn dimension(&self) -> usize;

    /// h^q(O(degree)) for q from 0 to the dimension.
    fn dimensions(&self, degree: &Degree, context: &Context) -> Result<Vec<BigUint>>;

    /// Visits a basis of H^q(O(degree)), always in the same order: the exponents of a monomial, and a class.
    fn classes(&self, degree: &Degree, q: usize, visit: &mut dyn FnMut(&[i32], u32), context: &Context) -> Result<()>;

    /// The map i: a class in H^q as a combination of cells.
    fn include(&self, exponents: &[i32], q: usize, class: u32, emit: &mut dyn FnMut(u64, F::Element));

    /// The map p: a cell in C^q as a combination of classes.
    fn project(&self, exponents: &[i32], q: usize, cell: u64, emit: &mut dyn FnMut(u32, F::Element));

    /// The map h on a cell in C^q. It may leave out cells that no products and further steps of h bring to a class.
    fn contract(&self, exponents: &[i32], q: usize, cell: u64, emit: &mut dyn FnMut(u64, F::Element));
}
