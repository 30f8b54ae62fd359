//! Syzygies over Q by linear algebra, in the degrees in which there are new ones modulo a prime.
//!
//! Each is reduced in the monomial order, as in a Gröbner basis. With pivots of free choice, its coefficients would be
//! several times as long, and so would those of every later kernel.

use std::collections::BTreeSet;

use num_rational::BigRational;
use wtate_kernels::{PrimeField, Progress, Rationals, SparseMatrix, lift};

use super::Span;
use crate::hilbert::Laurent;
use crate::modular::integral::Integral;
use crate::modular::{lift_columns, reduce};
use crate::polynomial::{Degrees, Key, Monomials, Vector, monomial};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, parallel, tuning};

/// The monomials of one degree in a free module, largest first, unless there are too many.
fn piece(weights: &[u32], generators: &[i64], degree: i64, context: &Context) -> Result<Option<Monomials>> {
    let series = crate::Series::new(Laurent::counting(generators.iter().copied()), weights);
    if series.expand(degree, degree, context)?[0] > tuning::LARGEST_LISTED_PIECE.into() {
        return Ok(None);
    }
    let mut all = Vec::new();
    for (component, generator) in (0..).zip(generators) {
        for exponents in monomial::of_degree(weights, degree - generator, |_| true, context)? {
            all.push([&[component], &exponents[..]].concat());
        }
    }
    all.arrange_by(|a, b| monomial::revlex(a.exponents(), b.exponents()).then(a.component().cmp(&b.component())));
    let mut keys = Monomials::new(weights.len() + 1);
    all.iter().for_each(|key| _ = keys.intern(key));
    Ok(Some(keys))
}

/// For some monomials of the source, the places of the terms of their images among the monomials of the target.
fn images<F: Field>(map: &Matrix<F>, keys: &[&[u32]], target: &Monomials) -> Vec<Vec<u32>> {
    let terms = keys.iter().map(|key| map.columns()[key.row()].len()).sum();
    parallel::map(keys, terms, |key| {
        let mut product = key.to_vec();
        let place = |(term, _): (&[u32], _)| {
            product.copy_from_slice(term);
            product.multiply(key.exponents());
            target.find(&product).expect("the target has every monomial of its degree")
        };
        map.columns()[key.row()].terms().map(place).collect()
    })
}

/// The matrix with a row for each key, on the places of its image.
fn modulo(
    field: PrimeField,
    map: &[Integral],
    keys: &[&[u32]],
    places: &[Vec<u32>],
    columns: usize,
) -> SparseMatrix<PrimeField> {
    let residues = |column: &Integral| column.values.iter().map(|x| field.big_integer(x)).collect();
    let (residues, mut matrix): (Vec<Vec<u64>>, _) =
        (map.iter().map(residues).collect(), SparseMatrix::new(field, columns));
    matrix.reserve(keys.len(), places.iter().map(Vec::len).sum());
    for (key, places) in keys.iter().zip(places) {
        matrix.push_row(places.iter().copied().zip(residues[key.row()].iter().copied()));
    }
    matrix
}

/// Extends `known`, some exact syzygies of `map`, until they span its kernel modulo p in the given
/// degrees. `None` if p is unlucky.
pub(crate) fn lift_kernel(
    map: &Matrix<Rationals>,
    known: Option<Matrix<Rationals>>,
    degrees: BTreeSet<i64>,
    field: PrimeField,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let (ring, weights) = (map.ring(), map.ring().weights());
    let mut known = known.unwrap_or_else(|| Matrix::zero(ring, map.source_degrees().clone(), Degrees::default()));
    // Denominators are then units modulo p, so clearing them changes no rank.
    if reduce(map, field).is_none() || reduce(&known, field).is_none() {
        return Ok(None);
    }
    let [columns, mut known_columns] =
        [map, &known].map(|of| of.columns().iter().map(Integral::new).collect::<Vec<_>>());
    let top = degrees.last().copied().unwrap_or(i64::MIN);
    for degree in degrees {
        let piece = |generators: &[i64]| piece(weights, generators, degree, context);
        let (Some(target), Some(source), Some(multiples)) =
            (piece(map.target())?, piece(map.source())?, piece(known.source())?)
        else {
            return on_supports(map, known, top, field, context);
        };
        // New syzygies can be taken to vanish at the leads of the multiples of the known ones.
        let all: Vec<&[u32]> = (0..multiples.len() as u32).map(|k| multiples.get(k)).collect();
        let mut is_taken = vec![false; source.len()];
        let taken = modulo(field, &known_columns, &all, &images(&known, &all, &source), source.len());
        taken.echelon(context)?.pivots().iter().for_each(|&k| is_taken[k as usize] = true);
        let open: Vec<&[u32]> =
            (0..source.len()).rev().filter(|&k| !is_taken[k]).map(|k| source.get(k as u32)).collect();
        let places = images(map, &open, &target);
        let missing = open.len() - modulo(field, &columns, &open, &places, target.len()).rank(context)?;
        if missing == 0 {
            continue;
        }
        context.report(Progress::new("lifting syzygies").degree(degree).size(open.len(), target.len()));
        let rows: Vec<_> =
            open.iter().zip(&places).map(|(key, places)| (&places[..], &columns[key.row()].values[..])).collect();
        let kernel = lift::kernel(target.len(), &rows, context)?;
        let mut reduced = SparseMatrix::new(field, open.len());
        (0..kernel.rows())
            .for_each(|i| reduced.push_row(kernel.entries(i).map(|(k, x)| (k, field.big_integer(x.numer())))));
        if reduced.rank(context)? < missing {
            return Ok(None);
        }
        let syzygy = |i: usize| {
            let keys = kernel.row(i).0.iter().flat_map(|&k| open[k as usize]).copied().collect();
            let value = |(k, x): (u32, &BigRational)| (x.numer() * &columns[open[k as usize].row()].factor).into();
            Vector::from_flat(&Rationals, ring.variables(), keys, kernel.entries(i).map(value).collect())
        };
        let fresh: Vec<_> = (0..missing).map(syzygy).collect();
        known_columns.extend(fresh.iter().map(Integral::new));
        // The matrix is a sum of blocks by multidegree, so each reduced null vector lies in one.
        let source = fresh.iter().map(|syzygy| ring.grading().of_key(map.source_degrees(), syzygy.key(0))).collect();
        known = known.beside(&Matrix::from_columns(ring, map.source_degrees().clone(), source, fresh));
    }
    Ok(Some(known))
}

/// Lifts syzygies up to a degree, where the pieces are too large. Only the monomials that occur modulo p are unknowns.
fn on_supports(
    map: &Matrix<Rationals>,
    known: Matrix<Rationals>,
    top: i64,
    field: PrimeField,
    context: &Context,
) -> Result<Option<Matrix<Rationals>>> {
    let Some((reduced, inside)) = reduce(map, field).zip(reduce(&known, field)) else { return Ok(None) };
    let zero = Span::zero(reduced.ring(), reduced.target_degrees().clone());
    let kernel = zero.preimage_up_to(&reduced, &Span::of_columns(inside), top, context)?;
    let fresh = lift_columns(map, &map.without_columns(), kernel.columns(), context)?;
    Ok(fresh.map(|fresh| known.beside(&fresh)))
}
