//! Modules and sheaves over any field that input can name.

use std::sync::Arc;

use super::{Over, different_fields};
use crate::{
    AnyField, Betti, BettiPlan, Context, Corner, Count, FiniteField, Hodge, Module, Options, PrimeField, Rationals,
    Result, Series, Sheaf, Table, TableSeries, Unfinished, Window,
};

/// A module over a field that is known only at run time.
///
/// It has the methods of [`Module`] whose results do not depend on the field. For the others, match on it.
///
/// ```
/// use wtate::{Input, Options, ReadOptions};
/// let input = Input::read(b"S = QQ[x, y, z, Degrees => {1, 1, 2}]; ideal(x^4 + y^4 + z^2)", &ReadOptions::default())?;
/// assert_eq!(input.module().cohomology_with(-2..=2, &Options::default())?.row(1), [4, 2, 1, 0, 0]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AnyModule {
    /// A module over ZZ/p.
    Prime(Module<PrimeField>),
    /// A module over QQ.
    Rational(Module<Rationals>),
    /// A module over GF(p^k), for k ≥ 2.
    Galois(Module<FiniteField>),
}

/// A sheaf over a field that is known only at run time.
///
/// ```
/// use wtate::{Options, ReadOptions, Subject};
/// let cubic = Subject::read(b"S = ZZ/101[x, y, z]; S^1/ideal(x^3 + y^3 + z^3)", &ReadOptions::default())?.sheaf();
/// // It moves in the 9-dimensional space of cubics, and in its Jacobian.
/// assert_eq!(cubic.global_ext(1, &cubic, &Options::default())?, 10);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnySheaf {
    /// A sheaf over ZZ/p.
    Prime(Sheaf<PrimeField>),
    /// A sheaf over QQ.
    Rational(Sheaf<Rationals>),
    /// A sheaf over GF(p^k), for k ≥ 2.
    Galois(Sheaf<FiniteField>),
}

impl AnySheaf {
    /// See [`Sheaf::global_ext`].
    pub fn global_ext(&self, i: usize, other: &Self, options: &Options) -> Result<Count> {
        use AnySheaf::{Galois, Prime, Rational};
        match (self, other) {
            (Prime(sheaf) | Galois(sheaf), Prime(other) | Galois(other)) => sheaf.global_ext(i, other, options),
            (Rational(sheaf), Rational(other)) => sheaf.global_ext(i, other, options),
            _ => Err(different_fields()),
        }
    }

    pub(crate) fn erased(sheaf: super::Sheaf) -> Self {
        match sheaf {
            Over::Prime(sheaf) => Arc::unwrap_or_clone(sheaf).into(),
            Over::Rational(sheaf) => AnySheaf::Rational(Arc::unwrap_or_clone(sheaf)),
        }
    }
}

impl From<Sheaf<FiniteField>> for AnySheaf {
    fn from(sheaf: Sheaf<FiniteField>) -> Self {
        let is_prime = sheaf.ring().ambient().field().generator().is_none();
        if is_prime { AnySheaf::Prime(sheaf) } else { AnySheaf::Galois(sheaf) }
    }
}

macro_rules! with_module {
    ($any:expr, $module:ident => $body:expr) => {
        match $any {
            AnyModule::Prime($module) | AnyModule::Galois($module) => $body,
            AnyModule::Rational($module) => $body,
        }
    };
}

impl AnyModule {
    /// The coefficient field.
    pub fn field(&self) -> AnyField {
        match self {
            AnyModule::Prime(module) | AnyModule::Galois(module) => (*module.ring().field()).into(),
            AnyModule::Rational(_) => AnyField::Rational,
        }
    }

    /// The weights of the variables.
    pub fn weights(&self) -> &[u32] {
        with_module!(self, module => module.ring().weights())
    }

    /// See [`Module::cohomology_with`].
    pub fn cohomology_with(&self, window: impl Into<Window>, options: &Options) -> Result<Table, Unfinished> {
        with_module!(self, module => module.cohomology_with(window, options))
    }

    /// See [`Module::cohomology_series`].
    pub fn cohomology_series(&self, options: &Options) -> Result<TableSeries> {
        with_module!(self, module => module.cohomology_series(options))
    }

    /// See [`Module::betti_with`].
    pub fn betti_with(&self, options: &Options) -> Result<Betti> {
        with_module!(self, module => module.betti_with(options))
    }

    /// See [`Module::hilbert_series_with`].
    pub fn hilbert_series_with(&self, options: &Options) -> Result<Series> {
        with_module!(self, module => module.hilbert_series_with(options))
    }

    /// See [`Module::hodge_with`].
    pub fn hodge_with(&self, options: &Options) -> Result<Hodge> {
        with_module!(self, module => module.hodge_with(options))
    }

    /// See [`Module::orbifold_hodge_with`].
    pub fn orbifold_hodge_with(&self, options: &Options) -> Result<Hodge> {
        with_module!(self, module => module.orbifold_hodge_with(options))
    }

    /// See [`Module::describe_with`].
    pub fn describe_with(&self, options: &Options) -> Result<crate::Description, Unfinished<crate::Description>> {
        with_module!(self, module => module.describe_with(options))
    }

    /// See [`Module::to_json`].
    pub fn to_json(&self) -> Result<String> {
        with_module!(self, module => module.to_json())
    }

    /// See [`Module::to_macaulay2`].
    pub fn to_macaulay2(&self) -> Result<String> {
        with_module!(self, module => module.to_macaulay2())
    }
}

/// What only the Python package asks.
#[doc(hidden)]
impl AnyModule {
    /// The numbers of generators and of relations.
    pub fn shape(&self) -> (usize, usize) {
        with_module!(self, module => (module.presentation().target().len(), module.presentation().source().len()))
    }

    pub fn twist(&self, j: i64) -> Result<Self> {
        with_module!(self, module => module.twist(j).map(AnyModule::from))
    }

    pub fn finely_graded(&self, context: &Context) -> Result<Self> {
        with_module!(self, module => module.finely_graded(context).map(AnyModule::from))
    }

    pub fn betti_in(&self, corner: Corner, options: &Options) -> Result<Betti> {
        with_module!(self, module => module.betti_in(corner, options))
    }

    pub fn betti_plan(&self, corner: Corner, options: &Options) -> Result<BettiPlan> {
        with_module!(self, module => module.betti_plan(corner, options))
    }
}

impl From<Module<FiniteField>> for AnyModule {
    fn from(module: Module<FiniteField>) -> Self {
        if module.ring().field().generator().is_some() { AnyModule::Galois(module) } else { AnyModule::Prime(module) }
    }
}

impl From<Module<Rationals>> for AnyModule {
    fn from(module: Module<Rationals>) -> Self {
        AnyModule::Rational(module)
    }
}
