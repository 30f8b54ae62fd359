//! Proofs that a prime p is lucky for a module over Q, by lifting syzygies and checking them exactly.
//!
//! Let f be a matrix over Z_(p). If generators of the kernel of f mod p lift to the kernel of f, then
//! coker f is flat at p: each graded piece of f has the same rank over Q as modulo p. Repeating this
//! lifts a whole resolution. Syzygies are lifted in place of a Gröbner basis since their
//! coefficients are far smaller.

use std::collections::BTreeSet;

use wtate_kernels::{Field, PrimeField, Progress, Rationals, SparseMatrix};

use super::invariants::betti_in_own_field;
use super::reduce;
use crate::groebner::Laurent;
use crate::polynomial::{Monomials, Vector, monomial};
use crate::{Context, Matrix, Options, Result, parallel};

/// A graded piece with more monomials than this is left to exact Gröbner bases.
const LARGEST_PIECE: usize = 100_000;

/// A resolution modulo p, lifted to Z_(p) as far as has been asked.
pub(crate) struct Lifting<'a> {
    field: PrimeField,
    /// The Betti numbers modulo p.
    betti: Vec<Laurent>,
    /// d_1, d_2, …
    maps: Vec<Matrix<Rationals>>,
    options: &'a Options,
}

/// The degrees of minimal generators of the kernel of d_i, and perhaps more. Only d_1 may be redundant.
fn syzygy_degrees<F: Field>(map: &Matrix<F>, i: usize, betti: &[Laurent]) -> BTreeSet<i64> {
    let minimal = betti.get(i + 1).into_iter().flat_map(|level| level.terms().iter().map(|term| term.0));
    minimal.chain(map.source().iter().copied().filter(|_| i == 1)).collect()
}

impl<'a> Lifting<'a> {
    /// The lifting of the first two maps, which proves that the Hilbert series is that modulo p.
    pub fn flat(exact: &Matrix<Rationals>, reduced: &Matrix<PrimeField>, options: &'a Options) -> Result<Option<Self>> {
        Lifting::with_betti(exact, *reduced.ring().field(), betti_in_own_field(reduced, options)?, options)
    }

    pub(super) fn with_betti(
        exact: &Matrix<Rationals>,
        field: PrimeField,
        betti: Vec<Laurent>,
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
            let none = Matrix::zero(last.ring(), last.source().to_vec(), Vec::new());
            match lift_kernel(last, none, degrees, self.field, &self.options.context)? {
                Some(next) => self.maps.push(next),
                None => return Ok(false),
            }
        }
        Ok(true)
    }

    /// Whether the Betti numbers are those modulo p. They can only drop, in pairs (i − 1, d), (i, d).
    pub(super) fn keeps_betti(&mut self) -> Result<bool> {
        for i in 1..self.betti.len() {
            let shared = |term: &(i64, _)| self.betti[i - 1].terms().iter().any(|other| other.0 == term.0);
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
        let known = match i {
            1 => Matrix::zero(dual.ring(), dual.source().to_vec(), Vec::new()),
            _ => self.maps[i - 2].transpose(),
        };
        let mut degrees = syzygy_degrees(&dual, 1, &betti_in_own_field(&reduced, self.options)?);
        degrees.retain(|&degree| degree <= top);
        Ok(lift_kernel(&dual, known, degrees, self.field, &self.options.context)?.is_some())
    }
}

/// The monomials of one degree in a free module, unless there are too many.
fn piece(weights: &[u32], generators: &[i64], degree: i64, context: &Context) -> Result<Option<Monomials>> {
    let series = crate::Series::new(Laurent::counting(generators.iter().copied()), weights);
    if series.expand(degree, degree, context)?[0] > LARGEST_PIECE.into() {
        return Ok(None);
    }
    let mut keys = Monomials::new(weights.len() + 1);
    for (component, generator) in (0..).zip(generators) {
        for exponents in monomial::of_degree(weights, degree - generator, |_| true, context)? {
            keys.intern(&[&[component], &exponents[..]].concat());
        }
    }
    Ok(Some(keys))
}

/// The images of some monomials of the source, as rows over the monomials of their degree in the target.
fn images<F: Field>(map: &Matrix<F>, keys: &[&[u32]], target: &Monomials) -> SparseMatrix<F> {
    let empty = SparseMatrix::new(map.ring().field().clone(), target.len());
    let terms = keys.iter().map(|key| map.columns()[key[0] as usize].len()).sum();
    let parts = parallel::map(&keys.chunks(64).collect::<Vec<_>>(), terms, |keys| {
        let (mut rows, mut product) = (empty.clone(), vec![0; map.ring().variables() + 1]);
        for key in *keys {
            rows.push_row(map.columns()[key[0] as usize].terms().filter_map(|(term, value)| {
                product.copy_from_slice(term);
                product[1..].iter_mut().zip(&key[1..]).for_each(|(e, t)| *e += t);
                Some((target.find(&product)?, value.clone()))
            }));
        }
        rows
    });
    let mut matrix = empty;
    parts.iter().for_each(|rows| matrix.append(rows));
    matrix
}

/// Extends `known`, some exact syzygies of `map`, until they span its kernel modulo p in the given
/// degrees. `None` if p is unlucky or a piece is too large.
fn lift_kernel(
    map: &Matrix<Rationals>,
    mut known: Matrix<Rationals>,
    degrees: BTreeSet<i64>,
    field: PrimeField,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let (weights, width) = (map.ring().weights(), map.ring().variables() + 1);
    let (Some(reduced), Some(mut known_reduced)) = (reduce(map, field), reduce(&known, field)) else {
        return Ok(None);
    };
    for degree in degrees {
        let piece = |generators: &[i64]| piece(weights, generators, degree, context);
        let (Some(target), Some(source), Some(multiples)) =
            (piece(map.target())?, piece(map.source())?, piece(known.source())?)
        else {
            return Ok(None);
        };
        // New syzygies can be taken to vanish at the pivots of the multiples of the known ones.
        let all: Vec<&[u32]> = (0..multiples.len() as u32).map(|k| multiples.get(k)).collect();
        let mut is_taken = vec![false; source.len()];
        let taken = images(&known_reduced, &all, &source).pivots(None, context)?.columns;
        taken.into_iter().for_each(|k| is_taken[k as usize] = true);
        let open: Vec<&[u32]> = (0..source.len()).filter(|&k| !is_taken[k]).map(|k| source.get(k as u32)).collect();
        let modular = images(&reduced, &open, &target);
        let mut rows = modular.pivots(None, context)?.rows;
        let rank = rows.len();
        if rank == open.len() {
            continue;
        }
        // The rows that are independent modulo p come first. If over Q they still span the others, the
        // coefficients have a denominator prime to p, and give syzygies that are independent modulo p.
        rows.sort_unstable();
        let dependent: Vec<u32> = (0..open.len() as u32).filter(|k| rows.binary_search(k).is_err()).collect();
        let keys: Vec<&[u32]> = rows.iter().chain(&dependent).map(|&k| open[k as usize]).collect();
        context.report(Progress::new("lifting syzygies").degree(degree).size(keys.len(), modular.columns()));
        let echelon = images(map, &keys, &target).transpose().echelon(context)?;
        if echelon.pivots().len() > rank {
            return Ok(None);
        }
        let combinations = echelon.matrix().transpose();
        let syzygy = |k: usize| {
            let (places, values) = combinations.row(k);
            let flat = places.iter().flat_map(|&i| keys[i as usize]).chain(keys[k]).copied().collect();
            let values = values.iter().cloned().chain([Rationals.integer(-1)]).collect();
            without_denominators(Vector::from_flat(&Rationals, width - 1, flat, values))
        };
        let columns = (rank..keys.len()).map(syzygy).collect();
        let fresh = Matrix::from_columns(map.ring(), map.source().to_vec(), vec![degree; dependent.len()], columns);
        let Some(fresh_reduced) = reduce(&fresh, field) else {
            return Ok(None);
        };
        (known, known_reduced) = (known.beside(&fresh), known_reduced.beside(&fresh_reduced));
    }
    Ok(Some(known))
}

/// The multiple by the least common denominator, which is a unit modulo p.
fn without_denominators(vector: Vector<Rationals>) -> Vector<Rationals> {
    use num_integer::Integer;
    let lcm = |all: num_bigint::BigInt, q: &num_rational::BigRational| {
        if all.is_multiple_of(q.denom()) { all } else { all.lcm(q.denom()) }
    };
    let common = vector.coefficients().iter().fold(1.into(), lcm);
    let scaled = vector.map_coefficients(&Rationals, |q| Some((q.numer() * (&common / q.denom())).into()));
    scaled.unwrap_or(vector)
}
