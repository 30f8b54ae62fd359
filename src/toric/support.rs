//! The dimension of the support of a sheaf on a toric space.
//!
//! The space is proper, and a module degenerates flatly to its lead terms, so their sheaves have supports of one
//! dimension. That of a monomial ideal is a union of orbit closures V(τ), of codimension |τ|: those for which each
//! generator has a variable in τ. Part of a Gröbner basis gives an upper bound, which often is all that is asked.

use super::Shape;
use super::sylvester::Piece;
use crate::groebner::{F4, Leads};
use crate::modular::{Driver, Primes, is_rational};
use crate::polynomial::monomial;
use crate::{Context, Field, Matrix, Result, tuning};

/// Whether the sheaf of a cokernel is 0.
pub(crate) fn vanishes<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<bool> {
    has_codimension(matrix, usize::MAX, context)
}

/// Whether the sheaf of a cokernel is 0 outside a locus of at least this codimension in the space.
pub(crate) fn has_codimension<F: Field>(matrix: &Matrix<F>, codimension: usize, context: &Context) -> Result<bool> {
    // A support is no smaller modulo a prime, so that one prime can prove the bound over Q.
    let driver = Driver::new(matrix, Primes::Fast).tries(tuning::PRIMES_FOR_A_SUPPORT);
    Ok(driver.shows(|reduced| Ok(codimension_up_to(reduced, codimension, context)? >= codimension))?
        || codimension_up_to(matrix, codimension, context)? >= codimension)
}

/// The dimension of the support of the sheaf of a cokernel, or `None` if that sheaf is 0.
pub(crate) fn dimension<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<Option<usize>> {
    let whole = Shape::of(matrix.ring().grading())?.dimension();
    Ok(whole.checked_sub(codimension_up_to(matrix, usize::MAX, context)?))
}

/// The lesser of the codimension and `enough`. The empty set has an infinite codimension.
fn codimension_up_to<F: Field>(matrix: &Matrix<F>, enough: usize, context: &Context) -> Result<usize> {
    let shape = Shape::of(matrix.ring().grading())?;
    let mut run = F4::new(matrix, matrix.order());
    // A lower bound on the codimension, from the first `leads` lead terms.
    let mut known = of_leads(&shape, run.basis().leads(), enough, context)?;
    let mut leads = 0;
    // If the question is whether the sheaf is 0, one rank may answer it. That is tried once, if the basis is slow.
    let asks_for_zero = enough > shape.dimension();
    let mut piece = match &shape {
        Shape::Product(blocks) if blocks.len() > 1 && asks_for_zero && !is_rational::<F>() => {
            Piece::choose(matrix, blocks)
        }
        _ => None,
    };
    let metered = &context.budgeted(f64::INFINITY);
    while let Some(degree) = run.next_degree().filter(|_| known < enough) {
        let seconds = metered.spent() / tuning::CYCLES_PER_SECOND;
        let due = piece.take_if(|piece| seconds >= tuning::PATIENCE_BEFORE_A_RANK * piece.seconds());
        if let Some(piece) = due {
            context.note(|| format!("the Gröbner basis is slow in degree {degree}, so one rank is tried"));
            if piece.is_filled_by(matrix, context)? {
                return Ok(enough);
            }
        }
        run.advance(degree, metered)?;
        if run.basis().leads().len() > leads {
            leads = run.basis().leads().len();
            known = of_leads(&shape, run.basis().leads(), enough, context)?;
        }
    }
    Ok(known)
}

/// The lesser of `enough` and the codimension of the sheaf of some lead terms.
fn of_leads(shape: &Shape, leads: &Leads, enough: usize, context: &Context) -> Result<usize> {
    let mut least = enough;
    for component in 0..leads.rank() as u32 {
        let radical = |number: u32| leads.exponents(number).iter().map(|&e| e.min(1)).collect();
        let radicals: Vec<Vec<u32>> = leads.in_component(component).map(radical).collect();
        let support = |k: usize| (0..leads.variables()).filter(|&i| radicals[k][i] > 0).collect();
        let generators: Vec<Vec<usize>> = monomial::minimal(&radicals).into_iter().map(support).collect();
        let mut search = Search { shape, cone: Vec::new(), barred: vec![false; leads.variables()], least, context };
        search.extend(&generators)?;
        least = search.least;
    }
    Ok(least)
}

/// The search for the smallest cone that has a variable of each generator.
struct Search<'a> {
    shape: &'a Shape<'a>,
    cone: Vec<usize>,
    /// The variables that an earlier branch has tried.
    barred: Vec<bool>,
    least: usize,
    context: &'a Context,
}

impl Search<'_> {
    /// Branches on the variables of the first generator that the cone misses.
    fn extend(&mut self, generators: &[Vec<usize>]) -> Result<()> {
        self.context.check()?;
        if self.cone.len() >= self.least || !self.shape.is_cone(&self.cone) {
            return Ok(());
        }
        let is_missed = |generator: &Vec<usize>| !generator.iter().any(|k| self.cone.contains(k));
        let Some(first) = generators.iter().position(is_missed) else {
            self.least = self.cone.len();
            return Ok(());
        };
        let choices: Vec<usize> = generators[first].iter().copied().filter(|&k| !self.barred[k]).collect();
        for &k in &choices {
            self.cone.push(k);
            self.extend(&generators[first + 1..])?;
            self.cone.pop();
            self.barred[k] = true;
        }
        choices.iter().for_each(|&k| self.barred[k] = false);
        Ok(())
    }
}
