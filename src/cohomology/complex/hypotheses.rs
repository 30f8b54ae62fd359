//! The proofs that a complex of line bundles stands for a sheaf.
//!
//! Each comes down to a bound on the support of a cokernel. Supports only grow modulo a prime, so over Q one prime
//! proves the bound. A proof that fails says nothing: the caller takes another route.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::geometry::forms::{krull_dimension, vanishes};
use crate::memo::cached;
use crate::modular::{Driver, Primes};
use crate::sort::Arrange;
use crate::toric::support;
use crate::{Assumption, Context, Field, Matrix, Options, QuotientRing, Result, tuning};

/// As a codimension: the set is empty, so that what fails only there holds everywhere.
pub(super) const EVERYWHERE: usize = usize::MAX;

/// What is known of X, kept with its ring.
struct Facts<F: Field> {
    equations: OnceLock<Option<Matrix<F>>>,
    /// X is known to be quasi-smooth outside this codimension.
    regular_below: AtomicUsize,
    /// If not 0, the proof has failed for this codimension.
    failed_at: AtomicUsize,
}

impl<F: Field> Default for Facts<F> {
    fn default() -> Self {
        Facts { equations: OnceLock::new(), regular_below: AtomicUsize::new(0), failed_at: AtomicUsize::new(0) }
    }
}

/// Equations of X that are a regular sequence on the space.
pub(crate) struct Equations<F: Field> {
    pub row: Matrix<F>,
    /// Set if that is taken on trust.
    pub assumed: Option<Assumption>,
}

/// Proves hypotheses on X, or takes them on trust where the options say so.
pub(crate) struct Prover<'a, F: Field> {
    pub ring: &'a QuotientRing<F>,
    pub options: &'a Options,
}

impl<F: Field> Prover<'_, F> {
    fn context(&self) -> &Context {
        &self.options.context
    }

    /// X as a complete intersection, if it is found or assumed to be one.
    pub fn equations(&self) -> Result<Option<Equations<F>>> {
        let given = self.ring.relations().without_zero_columns();
        if given.source().len() <= 1 {
            return Ok(Some(Equations { row: given, assumed: None }));
        }
        let is_short = |row: &Matrix<F>| row.source().len() <= tuning::MOST_EQUATIONS.min(row.ring().variables());
        if self.options.assumes(Assumption::Intersection) && is_short(&given) {
            return Ok(Some(Equations { row: given, assumed: Some(Assumption::Intersection) }));
        }
        let find =
            || self.options.timed("test for a complete intersection", || regular_sequence(given, self.context()));
        let facts = self.ring.memo().get::<Facts<F>>();
        let found = cached(&facts.equations, find)?.clone();
        Ok(found.filter(is_short).map(|row| Equations { row, assumed: None }))
    }

    /// Whether a map of free modules is onto at each point of X.
    pub fn is_onto(&self, map: &Matrix<F>) -> Result<bool> {
        if map.source().len() < map.target().len() {
            return Ok(false);
        }
        let cokernel = self.on_x(map)?;
        self.options.timed("rank on every fibre", || has_codimension(&cokernel, EVERYWHERE, self.context()))
    }

    /// Whether a map of free modules is injective on X.
    pub fn is_injective(&self, map: &Matrix<F>) -> Result<bool> {
        if map.source().len() > map.target().len() {
            return Ok(false);
        }
        match self.equations()? {
            // A complete intersection has no embedded points, so the rank at a general point of each component decides.
            Some(Equations { row, assumed: None }) => {
                has_codimension(&self.on_x(&map.transpose())?, row.source().len() + 1, self.context())
            }
            _ => self.is_onto(&map.transpose()),
        }
    }

    /// The cokernel of a map on X, as a cokernel over S.
    fn on_x(&self, map: &Matrix<F>) -> Result<Matrix<F>> {
        map.joined(&self.ring.relations_on(map.target_degrees(), self.context())?)
    }

    /// Whether the complete intersection with these equations is proved to be quasi-smooth outside a subset of the given
    /// codimension in it. That subset is the support of the cokernel of the transposed Jacobian matrix.
    pub fn is_regular_below(&self, equations: &Matrix<F>, codimension: usize) -> Result<bool> {
        let (facts, count) = (self.ring.memo().get::<Facts<F>>(), equations.source().len());
        if count == 0 {
            return Ok(true);
        }
        // Under an assumption the equations may be others than those that the facts are about.
        let is_kept = count == 1 || !self.options.assumes(Assumption::Intersection);
        if is_kept && codimension <= facts.regular_below.load(Ordering::Relaxed) {
            return Ok(true);
        }
        if is_kept && (1..=codimension).contains(&facts.failed_at.load(Ordering::Relaxed)) {
            return Ok(false);
        }
        // By Euler's formula the derivatives of a single equation generate it, if its degree is a unit.
        let (field, derivatives) = (self.ring.ambient().field(), equations.jacobian()?.transpose());
        let is_implied = count == 1 && !field.is_zero(&field.integer(equations.source()[0]));
        let singular = if is_implied { derivatives } else { self.on_x(&derivatives)? };
        let prove = || has_codimension(&singular, count.saturating_add(codimension), self.context());
        let holds = self.options.timed("quasi-smoothness", prove)?;
        if is_kept {
            let fact = if holds { &facts.regular_below } else { &facts.failed_at };
            fact.store(codimension, Ordering::Relaxed);
        }
        Ok(holds)
    }
}

/// The given equations or minimal ones among them, if they are a regular sequence on the space.
fn regular_sequence<F: Field>(given: Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
    let (count, variables) = (given.source().len(), given.ring().variables());
    if count <= variables && has_codimension(&given, count, context)? {
        return Ok(Some(given));
    }
    // Over Q minimal generators are dear, so a prime first tells whether they could help.
    let needed = match Driver::new(&given, Primes::Fast).first()? {
        Some(reduced) => reduced.minimal_generators(context)?.source().len(),
        None => given.minimal_generators(context)?.source().len(),
    };
    if needed == count || needed > variables {
        return Ok(None);
    }
    let minimal = given.minimal_generators(context)?;
    Ok(has_codimension(&minimal, minimal.source().len(), context)?.then_some(minimal))
}

/// Whether the support of a cokernel is shown to have at least the given codimension in the space. The empty set has any.
pub(super) fn has_codimension<F: Field>(matrix: &Matrix<F>, codimension: usize, context: &Context) -> Result<bool> {
    match Driver::new(matrix, Primes::Fast).first()? {
        Some(reduced) => has_codimension_in_own_field(&reduced, codimension, context),
        None => has_codimension_in_own_field(matrix, codimension, context),
    }
}

fn has_codimension_in_own_field<F: Field>(matrix: &Matrix<F>, codimension: usize, context: &Context) -> Result<bool> {
    let (ring, variables) = (matrix.ring(), matrix.ring().variables());
    if !ring.grading().is_weighted() {
        return support::has_codimension(matrix, codimension, context);
    }
    if codimension >= variables {
        return vanishes(matrix, context);
    }
    // A support of codimension below c meets every coordinate subspace on c variables. The lightest ones are tried,
    // since a general X of any degree meets their span properly.
    let mut lightest: Vec<usize> = (0..variables).collect();
    lightest.arrange_by_key(|&k| ring.weights()[k]);
    lightest.truncate(codimension);
    Ok(vanishes(&matrix.on_variables(&lightest), context)?
        || krull_dimension(matrix, context)? + codimension <= variables)
}
