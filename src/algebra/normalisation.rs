//! R as a module over a polynomial subring A with few variables, mostly as many as its dimension.
//!
//! An R-module has the same cohomology over A. There a presentation needs no Gröbner basis but that of R, and a
//! resolution is short. Where the variables do not give such a subring, a linear change of coordinates does.

use std::sync::{Arc, OnceLock};

use super::RingMap;
use super::functors::Power;
use crate::groebner::{Basis, FreeOverSubring, best_order};
use crate::memo::cached;
use crate::module::{QuotientRing, Span};
use crate::polynomial::{Degrees, Key};
use crate::{Context, Field, Matrix, Module, Result, tuning};

/// R in coordinates in which it is finite over the last variables.
pub(crate) struct Normalisation<F: Field> {
    /// The change of coordinates, between polynomial rings.
    change: RingMap<F>,
    /// The equations in the new coordinates, with their Gröbner basis.
    equations: Matrix<F>,
    basis: Basis<F>,
    minimal: OnceLock<Matrix<F>>,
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
        Ok(Normalisation { change, equations, basis, minimal: OnceLock::new() })
    }

    /// The number of variables that R is finite over.
    pub fn parameters(&self) -> usize {
        self.basis.parameters().len()
    }

    fn minimal_equations(&self, context: &Context) -> Result<&Matrix<F>> {
        cached(&self.minimal, || self.equations.minimal_generators(context))
    }

    /// A matrix in the new coordinates.
    pub fn moved(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.change.apply_to_matrix(matrix, context)
    }

    /// The cokernel over R of a matrix in the new coordinates, as a module over A or else over S.
    pub fn cokernel(&self, matrix: Matrix<F>, context: &Context) -> Result<Module<F>> {
        if self.is_worth_pushing(&matrix, context)?
            && let Some(relations) = self.basis.generators_over_subring(&matrix, context)?
            && let Some(pushed) = self.basis.push_forward(&relations, context)?
        {
            return Ok(Module::cokernel(pushed));
        }
        let killed = self.equations.on_each(matrix.target_degrees(), context)?;
        Ok(Module::cokernel(matrix.joined(&killed)?))
    }

    /// The relations of a cokernel over A are its columns times all generators of R. Where the highest of those lie in large
    /// pieces, a Gröbner basis over S leads the engines to the subring at less cost.
    fn is_worth_pushing(&self, matrix: &Matrix<F>, context: &Context) -> Result<bool> {
        let series = self.basis.hilbert_series(context)?;
        // The generators of R over A end near the degree of the series plus the weights of the parameters.
        let weights = self.basis.ring().weights();
        let nilpotent = self.basis.ring().total_weight()
            - self.basis.parameters().iter().map(|&k| i64::from(weights[k])).sum::<i64>();
        let last_generator = series.laurent().terms().last().map_or(0, |term| term.0) - nilpotent;
        let spread = matrix.source().iter().max().unwrap_or(&0) - matrix.target().iter().min().unwrap_or(&0);
        let top = last_generator + spread.max(0);
        let columns = series.expand(top, top, context)?.remove(0) * matrix.target().len();
        Ok(matrix.is_zero() || columns <= tuning::LARGEST_PUSHED_PIECE.into())
    }

    /// The module of p-forms of R, over A or else over S.
    pub fn forms(&self, p: usize, context: &Context) -> Result<Module<F>> {
        let relations = Power::Exterior.of(&self.minimal_equations(context)?.jacobian()?, p, context)?;
        if !relations.is_zero()
            && self.is_worth_pushing(&relations, context)?
            && let Some(conormal) = self.conormal(context)?
            && let Some(pushed) = self.basis.push_forward(&Power::Exterior.of(&conormal, p, context)?, context)?
        {
            return Ok(Module::cokernel(pushed));
        }
        self.cokernel(relations, context)
    }

    /// The free R-module on generators of some degrees, if R is free over A.
    pub fn free_module(&self, degrees: &Degrees, context: &Context) -> Result<Option<FreeOverSubring<F>>> {
        let copies: Vec<_> = degrees.each().map(|degree| (&self.basis, degree)).collect();
        Ok(Basis::direct_sum(self.basis.ring(), &copies, context)?.free_over(self.basis.parameters()))
    }

    /// If R is Cohen–Macaulay, few multiples of the differentials of the equations that generate all of them over A.
    ///
    /// The variables of A are then a regular sequence, so modulo them I/I² is the conormal module of the ring of finite
    /// length that is left. By Nakayama's lemma, a basis of that generates I/I².
    pub fn conormal(&self, context: &Context) -> Result<Option<Matrix<F>>> {
        if !self.is_cohen_macaulay() {
            return Ok(None);
        }
        let (equations, front) = (self.minimal_equations(context)?, self.basis.leads().support());
        let small = equations.on_variables(&front);
        let square = Span::of_columns(small.clone()).on_each(small.source_degrees())?;
        let Some(basis) = square.plus(small.syzygies(context)?).basis(context)?.all_standard() else { return Ok(None) };
        let spread = |key: &[u32]| {
            let mut exponents = vec![0; equations.ring().variables()];
            front.iter().zip(key.exponents()).for_each(|(&k, &e)| exponents[k] = e);
            (key.row(), exponents)
        };
        let products: Vec<_> = (0..basis.len() as u32).map(|k| spread(basis.get(k))).collect();
        equations.jacobian()?.multiples(products.iter().map(|(j, monomial)| (*j, &monomial[..])), context).map(Some)
    }

    /// The quotient by a span that holds the multiples of the equations, in the new coordinates, if it is free over A.
    pub fn as_free(&self, span: &Span<F>, context: &Context) -> Result<Option<FreeOverSubring<F>>> {
        let basis = Basis::with_series(&self.moved(&span.matrix(context)?, context)?, &span.series(context)?, context)?;
        Ok(basis.free_over(self.basis.parameters()))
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
