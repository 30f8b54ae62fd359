//! The modules that are given over S, as the cokernel of one matrix. This is the form that the engines take.

use std::fmt;
use std::sync::Arc;

use wtate_kernels::Field;

use super::{Span, Subquotient};
use crate::polynomial::{Degrees, Matrix, Polynomial, Ring};
use crate::{Context, Options, Result};

/// A graded S-module, given by generators and relations. Cloning it is cheap.
///
/// The presentation may be redundant, and the generators may have any degrees. It is a [`Subquotient`] of the
/// simplest kind, and keeps its work as that does.
///
/// ```
/// use wtate::{Module, Rationals, Ring};
/// let ring = Ring::new(Rationals, [1, 1, 2])?;
/// let point = Module::cyclic(&ring, vec![ring.variable(0)?, ring.variable(1)?])?;
/// assert_eq!(point.twist(3)?.presentation().target(), [-3]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone)]
pub struct Module<F: Field>(pub(super) Subquotient<F>);

impl<F: Field> fmt::Debug for Module<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Module").field(self.presentation()).finish()
    }
}

/// Two modules are equal if they have the same presentation.
impl<F: Field> PartialEq for Module<F> {
    fn eq(&self, other: &Self) -> bool {
        self.presentation() == other.presentation()
    }
}

#[derive(PartialEq)]
struct WithoutUnits;

impl<F: Field> Module<F> {
    /// The cokernel of a matrix.
    pub fn cokernel(presentation: Matrix<F>) -> Self {
        let presentation = Arc::new(presentation);
        Module::with_span(presentation.clone(), Span::of_columns(presentation))
    }

    /// The cokernel of a matrix, given a span with the same generators.
    pub(super) fn with_span(presentation: Arc<Matrix<F>>, span: Span<F>) -> Self {
        Module(Subquotient::with_relations(&presentation.ring().into(), presentation, span))
    }

    /// The free module with generators in the given degrees: `[2]` is S(−2).
    pub fn free(ring: &Ring<F>, degrees: impl IntoIterator<Item = i64>) -> Result<Self> {
        Matrix::from_entries(ring, degrees.into_iter().collect(), Vec::new(), []).map(Module::cokernel)
    }

    /// The free module with generators in the given degrees in Z^r: `[[1, 2]]` is S(−1, −2).
    pub fn free_multigraded(ring: &Ring<F>, degrees: impl IntoIterator<Item = impl AsRef<[i64]>>) -> Result<Self> {
        Matrix::homogeneous(ring, ring.grading().free(degrees)?, Degrees::default(), []).map(Module::cokernel)
    }

    /// S/I, for the ideal I with the given homogeneous generators.
    pub fn cyclic(ring: &Ring<F>, generators: Vec<Polynomial<F>>) -> Result<Self> {
        Matrix::row(ring, generators).map(Module::cokernel)
    }

    /// The ring S.
    pub fn ring(&self) -> &Ring<F> {
        self.presentation().ring()
    }

    /// The matrix whose cokernel this is.
    pub fn presentation(&self) -> &Matrix<F> {
        self.0.relations()
    }

    /// The module M(j), with M(j)_d = M_{j+d}.
    pub fn twist(&self, j: i64) -> Result<Self> {
        self.0.twist(j).map(Module)
    }

    /// The module M(d), for a degree d in Z^r.
    pub fn twist_by(&self, multidegree: &[i64]) -> Result<Self> {
        self.0.twist_by(multidegree).map(Module)
    }

    /// This module with a minimal presentation.
    pub fn prune(&self, context: &Context) -> Result<Self> {
        self.without_units(context)?.presentation().minimal_generators(context).map(Module::cokernel)
    }

    /// The span of the relations, which keeps the work.
    pub(crate) fn span(&self) -> Result<&Span<F>> {
        self.0.outer()
    }

    /// The module to ask under some options. To verify a result, it is a copy that knows nothing.
    pub(crate) fn asked_with(&self, options: &Options) -> Self {
        Module(self.0.asked_with(options))
    }

    /// This module, presented without unit entries and zero columns.
    pub(crate) fn without_units(&self, context: &Context) -> Result<Self> {
        let (matrix, span) = (self.presentation(), self.span()?);
        if matrix.scalar_part().nonzeros() > 0 {
            let smaller = span.memo().recall(WithoutUnits, || -> Result<Self> {
                Ok(Module::cokernel(matrix.clone().without_units(context)?.matrix.without_zero_columns()))
            })?;
            if let Some(numerator) = span.known_numerator() {
                smaller.span()?.set_numerator(numerator.clone());
            }
            return Ok(smaller);
        }
        if matrix.columns().iter().any(|column| column.is_zero()) {
            return Ok(Module::with_span(matrix.without_zero_columns().into(), span.clone()));
        }
        Ok(self.clone())
    }
}
