//! R as a module over a polynomial subring A with few variables, mostly as many as its dimension.
//!
//! An R-module has the same cohomology over A. There a presentation needs no Gröbner basis but that of R, and a
//! resolution is short. Where the variables do not give such a subring, a linear change of coordinates does.

use std::sync::Arc;

use super::RingMap;
use crate::groebner::{Basis, best_order};
use crate::module::{QuotientRing, Span};
use crate::{Context, Field, Matrix, Module, Result, tuning};

/// R in coordinates in which it is finite over the last variables.
pub(crate) struct Normalisation<F: Field> {
    /// The change of coordinates, between polynomial rings.
    change: RingMap<F>,
    /// The equations in the new coordinates, with their Gröbner basis.
    equations: Matrix<F>,
    basis: Basis<F>,
}

#[derive(PartialEq)]
struct GoodCoordinates;

impl<F: Field> QuotientRing<F> {
    /// Good coordinates for this ring, which must be weighted and should be over a finite field.
    pub(crate) fn normalisation(&self, context: &Context) -> Result<Arc<Normalisation<F>>> {
        self.memo().recall(GoodCoordinates, || Normalisation::new(self, context).map(Arc::new))
    }
}

impl<F: Field> Normalisation<F> {
    fn new(ring: &QuotientRing<F>, context: &Context) -> Result<Self> {
        let (order, dimension) = (best_order(ring.relations(), context)?.0, ring.cone_dimension(context)?);
        let mut best = Normalisation::changed(ring, &order, 0, 0, context)?;
        for seed in 0..tuning::CHANGES_OF_COORDINATES {
            if best.parameters() <= dimension {
                break;
            }
            let next = Normalisation::changed(ring, &order, dimension, seed, context)?;
            if next.parameters() < best.parameters() {
                best = next;
            }
        }
        Ok(best)
    }

    /// Puts the variables in an order, and adds to each of the last `count` the earlier ones of its weight, at random.
    fn changed(ring: &QuotientRing<F>, order: &[usize], count: usize, seed: u64, context: &Context) -> Result<Self> {
        let (new, mut random) = (ring.ambient().on_variables(order), fastrand::Rng::with_seed(seed));
        let (weights, front) = (new.weights(), order.len() - count);
        let mut images = vec![new.zero(); order.len()];
        for (place, &k) in order.iter().enumerate() {
            images[k] = new.variable(place)?;
            for earlier in (0..front).filter(|&earlier| place >= front && weights[earlier] == weights[place]) {
                images[k] = images[k].add(&new.variable(earlier)?.scale(&new.field().pick(random.i64(..))))?;
            }
        }
        let change = RingMap::new(&(&new).into(), &ring.ambient().into(), images)?;
        let equations = change.apply_to_matrix(ring.relations(), context)?;
        let basis = Basis::with_series(&equations, &ring.span().series(context)?, context)?;
        Ok(Normalisation { change, equations, basis })
    }

    /// The number of variables that R is finite over.
    pub fn parameters(&self) -> usize {
        self.basis.parameters().len()
    }

    /// Minimal generators of the ideal, in the new coordinates.
    pub fn equations(&self, context: &Context) -> Result<Matrix<F>> {
        self.equations.minimal_generators(context)
    }

    /// A matrix in the new coordinates.
    pub fn moved(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.change.apply_to_matrix(matrix, context)
    }

    /// The cokernel over R of a matrix in the new coordinates, as a module over A or else over S.
    ///
    /// Its relations over A are the columns times all generators of R. Where the highest of those lie in large pieces, most
    /// are redundant, and a Gröbner basis over S leads the engines to the subring at less cost.
    pub fn cokernel(&self, matrix: Matrix<F>, context: &Context) -> Result<Module<F>> {
        let series = self.basis.hilbert_series(context)?;
        // The generators of R over A end near the degree of the series plus the weights of the parameters.
        let weights = self.basis.ring().weights();
        let nilpotent = self.basis.ring().total_weight()
            - self.basis.parameters().iter().map(|&k| i64::from(weights[k])).sum::<i64>();
        let last_generator = series.laurent().terms().last().map_or(0, |term| term.0) - nilpotent;
        let spread = matrix.source().iter().max().unwrap_or(&0) - matrix.target().iter().min().unwrap_or(&0);
        let top = last_generator + spread.max(0);
        let columns = series.expand(top, top, context)?.remove(0) * matrix.target().len();
        if (matrix.is_zero() || columns <= tuning::LARGEST_PUSHED_PIECE.into())
            && let Some(pushed) = self.basis.push_forward(&matrix, context)?
        {
            return Ok(Module::cokernel(pushed));
        }
        let killed = self.equations.on_each(matrix.target_degrees(), context)?;
        Ok(Module::cokernel(matrix.joined(&killed)?))
    }

    /// Whether the lead terms show that R is Cohen–Macaulay: the variables that none involves are a regular sequence.
    pub fn is_cohen_macaulay(&self) -> bool {
        self.basis.modulo_free_variables().parameters().is_empty()
    }

    /// The a with ω_R = R(a), if R is shown to be Gorenstein: its quotient by a regular sequence has a simple socle.
    pub fn gorenstein_twist(&self, context: &Context) -> Result<Option<i64>> {
        if !self.is_cohen_macaulay() {
            return Ok(None);
        }
        let artinian = Span::of_columns(self.basis.modulo_free_variables().to_matrix());
        let small = artinian.ring();
        let variables = (0..small.variables()).map(|k| small.variable(k)).collect::<Result<_>>()?;
        let column = Matrix::row(small, variables)?.transpose();
        let socle = artinian.on_each(column.target_degrees())?.preimage(&column, &artinian, context)?;
        // For a regular sequence of degrees a_i, the socle of the quotient lies in degree a + Σ a_i.
        let regular = self.basis.ring().total_weight() - small.total_weight();
        Ok(match socle.columns().source() {
            [degree] => Some(degree - regular),
            _ => None,
        })
    }
}
