//! Permutations of the variables and generators that preserve a module, and what they do to its multidegrees.
//!
//! Such a permutation maps Tor_p(M)_d onto Tor_p(M)_{g·d}, for the linear map g that permutes the degrees in the same way. So the
//! search is for linear symmetries of the set of degrees. Those keep the inner products of the form that is inverse to Σ d·dᵀ,
//! which leaves few to try. Each is then verified on the relations. The search may miss one; it never accepts a false one.

use std::collections::BTreeMap;

use wtate_kernels::{Field, PrimeField, SparseMatrix};

use super::finest::Coordinate;
use crate::groebner::Basis;
use crate::polynomial::Key as _;
use crate::polynomial::Vector;
use crate::tuning::{MOST_FALSE_SYMMETRIES, MOST_SYMMETRIC_POINTS, MOST_SYMMETRY_STEPS};
use crate::{Context, Matrix, Result};

/// Linear algebra on degrees is done modulo this prime, which is far larger than any of their coordinates.
const PRIME: u64 = (1 << 61) - 1;

/// The map g on the degrees of a module.
pub(super) struct Symmetry {
    field: PrimeField,
    /// The echelon form of the rows (point | its image): the coordinate that each row starts in, and its second half.
    rows: Vec<(usize, Vec<u64>)>,
}

impl Symmetry {
    pub fn image(&self, degree: &[i64]) -> Vec<i64> {
        let field = &self.field;
        let coordinate = |k: usize| {
            // A degree in the module has one generator in it, so the last coordinate of its point is 1.
            let term = |(pivot, row): &(usize, Vec<u64>)| {
                field.mul(&field.integer(*degree.get(*pivot).unwrap_or(&1)), &row[k])
            };
            let sum = self.rows.iter().fold(0, |sum, row| field.add(&sum, &term(row)));
            if sum > PRIME / 2 { sum as i64 - PRIME as i64 } else { sum as i64 }
        };
        (0..degree.len()).map(coordinate).collect()
    }
}

/// Generators of a group of symmetries that keep the heft, which is the first coordinate. `relations` are the
/// elements of the basis.
pub(super) fn symmetries<F: Field>(
    basis: &Basis<F>,
    relations: &Matrix<F>,
    coordinates: &[Coordinate],
    context: &Context,
) -> Result<Vec<Symmetry>> {
    let ring = basis.ring();
    // The places are those of the variables, and then those of the generators.
    let preserves = |places: &[usize]| -> Result<bool> {
        let rewrite = |old: &[u32], new: &mut [u32]| {
            new.set_component((places[ring.variables() + old.row()] - ring.variables()) as u32);
            old.exponents().iter().zip(places).for_each(|(&e, &place)| new.exponents_mut()[place] = e);
            true
        };
        let moved = |relation: &Vector<F>| relation.map_keys(ring.field(), ring.variables(), rewrite);
        let moved: Vec<Vector<F>> = relations.columns().iter().map(moved).collect();
        let degrees = moved.iter().map(|relation| basis.degree_of(relation.key(0))).collect();
        let moved = Matrix::from_columns(ring, basis.target().clone(), degrees, moved);
        Ok(basis.normal_form(&moved, context)?.is_zero())
    };
    match Search::new(coordinates, &preserves, context)? {
        Some(search) => search.run(),
        None => Ok(Vec::new()),
    }
}

struct Search<'a> {
    field: PrimeField,
    /// The distinct degrees, with a last coordinate that is 0 for variables and 1 for generators, each with those that have it.
    points: Vec<(Vec<i64>, Vec<usize>)>,
    /// The inner products of the points.
    products: Vec<Vec<u64>>,
    /// Points that are a basis. Their images determine a symmetry.
    base: Vec<usize>,
    preserves: &'a dyn Fn(&[usize]) -> Result<bool>,
    steps: usize,
    failures: usize,
    context: &'a Context,
}

impl<'a> Search<'a> {
    fn new(
        coordinates: &[Coordinate],
        preserves: &'a dyn Fn(&[usize]) -> Result<bool>,
        context: &'a Context,
    ) -> Result<Option<Self>> {
        let (variables, generators) = (coordinates[0].variables.len(), coordinates[0].generators.len());
        let mut points: BTreeMap<Vec<i64>, Vec<usize>> = BTreeMap::new();
        for k in 0..variables + generators {
            let entry =
                |part: &Coordinate| if k < variables { part.variables[k] } else { part.generators[k - variables] };
            points
                .entry(coordinates.iter().map(entry).chain([i64::from(k >= variables)]).collect())
                .or_default()
                .push(k);
        }
        if coordinates.len() == 1 || points.len() > MOST_SYMMETRIC_POINTS {
            return Ok(None);
        }
        let (field, points) = (PrimeField::new(PRIME)?, Vec::from_iter(points));
        let all = matrix(field, points.iter().map(|point| point.0.clone()));
        let pivots = all.pivots(None, context)?;
        // For the independent columns D, the products are D·(DᵀD)⁻¹·Dᵀ, and the echelon form of (DᵀD | Dᵀ) ends in (DᵀD)⁻¹·Dᵀ.
        let independent = all.select_columns(&pivots.columns);
        let (rank, mut system) =
            (independent.columns() as u32, independent.transpose().product(&independent, context)?);
        system.append(&independent);
        let echelon = system.transpose().echelon(context)?;
        let solved = echelon.matrix().select_columns(&Vec::from_iter(rank..rank + points.len() as u32));
        let products = independent.product(&solved, context)?;
        let products = (0..points.len()).map(|i| dense_row(&products, i)).collect();
        let base = pivots.rows.iter().map(|&i| i as usize).collect();
        Ok(Some(Search { field, points, products, base, preserves, steps: 0, failures: 0, context }))
    }

    /// Walks up the chain of the stabilisers of the base, and seeks a symmetry for each image that the known ones do not reach.
    fn run(mut self) -> Result<Vec<Symmetry>> {
        let mut found: Vec<(Vec<usize>, Symmetry)> = Vec::new();
        for level in (0..self.base.len()).rev() {
            for image in 0..self.points.len() {
                let mut orbit = vec![self.base[level]];
                let mut next = 0;
                while let Some(&point) = orbit.get(next) {
                    for (permutation, _) in &found {
                        if !orbit.contains(&permutation[point]) {
                            orbit.push(permutation[point]);
                        }
                    }
                    next += 1;
                }
                let mut images = self.base[..level].to_vec();
                if !orbit.contains(&image) && self.may_map(self.base[level], image, &images) {
                    images.push(image);
                    found.extend(self.extend(&mut images)?);
                }
            }
        }
        Ok(found.into_iter().map(|(_, symmetry)| symmetry).collect())
    }

    /// Whether one point can go to another, where the first points of the base go to `images`.
    fn may_map(&self, from: usize, to: usize, images: &[usize]) -> bool {
        let kind =
            |k: usize| (self.points[k].0[0], self.points[k].0.last(), self.points[k].1.len(), self.products[k][k]);
        kind(from) == kind(to)
            && self.base.iter().zip(images).all(|(&a, &b)| self.products[from][a] == self.products[to][b])
    }

    /// A verified symmetry that starts with these images of the base, with its permutation of the points.
    fn extend(&mut self, images: &mut Vec<usize>) -> Result<Option<(Vec<usize>, Symmetry)>> {
        self.context.check()?;
        self.steps += self.points.len();
        if self.steps > MOST_SYMMETRY_STEPS || self.failures > MOST_FALSE_SYMMETRIES {
            return Ok(None);
        }
        let Some(&next) = self.base.get(images.len()) else { return self.verify(images) };
        for image in 0..self.points.len() {
            if self.may_map(next, image, images) {
                images.push(image);
                if let Some(found) = self.extend(images)? {
                    return Ok(Some(found));
                }
                images.pop();
            }
        }
        Ok(None)
    }

    fn verify(&mut self, images: &[usize]) -> Result<Option<(Vec<usize>, Symmetry)>> {
        let (count, width) = (self.points.len(), self.points[0].0.len());
        self.steps += count * count;
        let image = |from: usize| (0..count).find(|&to| self.may_map(from, to, images));
        let Some(permutation) = (0..count).map(image).collect::<Option<Vec<usize>>>() else { return Ok(None) };
        let pairs = (0..count).map(|k| [&self.points[k].0[..], &self.points[permutation[k]].0[..]].concat());
        let echelon = matrix(self.field, pairs).echelon(self.context)?;
        let is_linear = echelon.pivots().iter().all(|&pivot| (pivot as usize) < width);
        if !is_linear || (0..count).any(|to| !permutation.contains(&to)) {
            return Ok(None);
        }
        let mut places = vec![0; self.points.iter().map(|point| point.1.len()).sum()];
        for (from, &to) in self.points.iter().zip(&permutation) {
            from.1.iter().zip(&self.points[to].1).for_each(|(&k, &place)| places[k] = place);
        }
        if !(self.preserves)(&places)? {
            self.failures += 1;
            return Ok(None);
        }
        let row = |(i, &pivot): (usize, &u32)| (pivot as usize, dense_row(echelon.matrix(), i).split_off(width));
        Ok(Some((
            permutation,
            Symmetry { field: self.field, rows: echelon.pivots().iter().enumerate().map(row).collect() },
        )))
    }
}

fn matrix(field: PrimeField, rows: impl Iterator<Item = Vec<i64>>) -> SparseMatrix<PrimeField> {
    let mut rows = rows.peekable();
    let mut matrix = SparseMatrix::new(field, rows.peek().map_or(0, Vec::len));
    rows.for_each(|row| matrix.push_row((0..).zip(row.iter().map(|&entry| field.integer(entry)))));
    matrix
}

fn dense_row(matrix: &SparseMatrix<PrimeField>, i: usize) -> Vec<u64> {
    let mut row = vec![0; matrix.columns()];
    matrix.entries(i).for_each(|(j, &value)| row[j as usize] = value);
    row
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, prime};
    use super::*;

    /// The images of the degree of x_0·x_1.
    fn images(generators: &[&str]) -> Vec<Vec<i64>> {
        let basis = basis(prime(), &[1; 4], generators);
        let coordinates = [[1; 4], [0, 1, 2, 3]].map(|row| Coordinate { variables: row.into(), generators: vec![0] });
        let found = symmetries(&basis, &basis.to_matrix(), &coordinates, &Context::default()).unwrap();
        found.iter().map(|symmetry| symmetry.image(&[2, 1])).collect()
    }

    #[test]
    fn the_reflection_of_a_line_counts_only_if_it_keeps_the_relations() {
        assert_eq!(images(&TWISTED_CUBIC), [[2, 5]]);
        assert!(images(&TWISTED_CUBIC[..2]).is_empty());
    }
}
