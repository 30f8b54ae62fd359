//! Proofs that a prime p is lucky for a module over Q, by lifting syzygies and checking them exactly.
//!
//! Let f be a matrix over Z_(p). If generators of the kernel of f mod p lift to the kernel of f, then
//! coker f is flat at p: each graded piece of f has the same rank over Q as modulo p. Repeating this
//! lifts a whole resolution. Syzygies are lifted in place of a Gröbner basis since their
//! coefficients are far smaller.

use std::collections::BTreeSet;

use wtate_kernels::{Field, PrimeField, Rationals};

use super::Corner;
use super::choose::in_own_field;
use crate::hilbert::Laurent;
use crate::modular::reduce;
use crate::module::lifted_kernel::lift_kernel;
use crate::polynomial::Degree;
use crate::{Matrix, Module, Options, Result, Route, parallel};

/// A resolution modulo p, lifted to Z_(p) as far as has been asked.
pub(crate) struct Lifting<'a> {
    field: PrimeField,
    /// The Betti numbers modulo p.
    betti: Vec<Laurent<Degree>>,
    /// d_1, d_2, …
    maps: Vec<Matrix<Rationals>>,
    options: &'a Options,
}

/// The degrees of minimal generators of the kernel of d_i, and perhaps more. Only d_1 may be redundant.
fn syzygy_degrees<F: Field>(map: &Matrix<F>, i: usize, betti: &[Laurent<Degree>]) -> BTreeSet<i64> {
    let minimal = betti.get(i + 1).into_iter().flat_map(|level| level.terms().iter().map(|term| term.0.heft));
    minimal.chain(map.source().iter().copied().filter(|_| i == 1)).collect()
}

/// The whole table of a module, as a step of a proof.
fn betti_in_own_field(module: &Module<PrimeField>, options: &Options) -> Result<Vec<Laurent<Degree>>> {
    Ok(in_own_field(module, Corner::default(), None, &options.clone().on_this_machine().route(Route::Auto))?.levels)
}

impl<'a> Lifting<'a> {
    /// The lifting of the first two maps, which proves that the Hilbert series is that modulo p.
    pub fn flat(exact: &Matrix<Rationals>, reduced: &Module<PrimeField>, options: &'a Options) -> Result<Option<Self>> {
        Lifting::with_betti(exact, *reduced.ring().field(), betti_in_own_field(reduced, options)?, options)
    }

    pub(super) fn with_betti(
        exact: &Matrix<Rationals>,
        field: PrimeField,
        betti: Vec<Laurent<Degree>>,
        options: &'a Options,
    ) -> Result<Option<Self>> {
        let mut lifting = Lifting { field, betti, maps: vec![exact.clone()], options };
        Ok(lifting.reach(2)?.then_some(lifting))
    }

    /// Lifts the maps up to d_level.
    fn reach(&mut self, level: usize) -> Result<bool> {
        while self.maps.len() < level {
            let last = &self.maps[self.maps.len() - 1];
            let degrees = syzygy_degrees(last, self.maps.len(), &self.betti);
            match lift_kernel(last, None, degrees, self.field, &self.options.context)? {
                Some(next) => self.maps.push(next),
                None => return Ok(false),
            }
        }
        Ok(true)
    }

    /// Whether the Betti numbers are those modulo p. They can only drop, in pairs (i − 1, d), (i, d).
    pub(super) fn keeps_betti(&mut self) -> Result<bool> {
        for i in 1..self.betti.len() {
            let shared = |term: &(Degree, _)| self.betti[i - 1].has(&term.0);
            if !self.betti[i].terms().iter().any(shared) {
                continue;
            }
            if !self.reach(i)? {
                return Ok(false);
            }
            let (map, context) = (&self.maps[i - 1], &self.options.context);
            let modular = reduce(map, self.field).map(|map| map.scalar_part().rank(context)).transpose()?;
            if modular != Some(map.scalar_part().rank(context)?) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether, for each pair (i, top), the dual of d_i has the same rank over Q as modulo p in every
    /// degree up to `top`.
    pub fn keeps_dual_ranks(&mut self, doubts: &[(usize, i64)]) -> Result<bool> {
        if !self.reach(doubts.iter().map(|doubt| doubt.0).max().unwrap_or(0))? {
            return Ok(false);
        }
        let terms = 16 * self.maps.iter().map(Matrix::term_count).sum::<usize>();
        let kept = parallel::map(doubts, terms, |&(i, top)| self.keeps_dual_rank(i, top));
        kept.into_iter().try_fold(true, |all, kept| Ok(all && kept?))
    }

    fn keeps_dual_rank(&self, i: usize, top: i64) -> Result<bool> {
        let dual = self.maps[i - 1].transpose();
        let Some(reduced) = reduce(&dual, self.field) else {
            return Ok(false);
        };
        let known = i.checked_sub(2).map(|before| self.maps[before].transpose());
        let mut degrees = syzygy_degrees(&dual, 1, &betti_in_own_field(&Module::cokernel(reduced), self.options)?);
        degrees.retain(|&degree| degree <= top);
        Ok(lift_kernel(&dual, known, degrees, self.field, &self.options.context)?.is_some())
    }
}
