//! The finest grading of a presentation: all degrees for the variables and generators that make each relation homogeneous.

use wtate_kernels::{Field, Rationals, SparseMatrix};

use crate::lattice::hermite::{self, Row};
use crate::polynomial::{Degrees, Key};
use crate::{Context, Grading, Matrix, Module, Result, Ring, limits};

/// One coordinate of a grading by Z^r.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Coordinate {
    pub variables: Vec<i64>,
    pub generators: Vec<i64>,
}

/// The coordinates of the ring's own grading.
pub(super) fn own_coordinates<F: Field>(matrix: &Matrix<F>) -> Vec<Coordinate> {
    let (grading, generators) = (matrix.ring().grading(), matrix.target_multidegrees());
    let part = |degrees: &[Vec<i64>], k: usize| degrees.iter().map(|degree| degree[k]).collect();
    let coordinate = |k| Coordinate { variables: part(grading.multidegrees(), k), generators: part(&generators, k) };
    (0..grading.rank()).map(coordinate).collect()
}

/// Those of them that are no residues.
pub(super) fn free_coordinates<F: Field>(matrix: &Matrix<F>) -> Vec<Coordinate> {
    let all = own_coordinates(matrix).into_iter().zip(matrix.ring().grading().orders());
    all.filter(|(_, order)| **order == 0).map(|(coordinate, _)| coordinate).collect()
}

/// Further coordinates, which with the ring's own span every grading of the variables that the relations respect.
///
/// They are a basis, in Hermite's normal form, of the integer vectors that are orthogonal to the difference of the exponents
/// of any two terms of a relation, and are 0 on a few variables on which the ring's own coordinates are independent. Those
/// that would overflow or pass a limit are left out.
pub(super) fn finer_coordinates<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<Vec<Coordinate>> {
    let variables = matrix.ring().variables();
    let mut own = SparseMatrix::new(Rationals, variables);
    for coordinate in free_coordinates(matrix) {
        own.push_row((0..).zip(coordinate.variables.iter().map(|&degree| Rationals.integer(degree))));
    }
    let fixed = own.echelon(context)?.pivots().to_vec();
    let unit = |k: usize| (0..variables).map(|j| i128::from(j == k)).collect();
    let mut lattice: Vec<Row> = (0..variables).filter(|&k| !fixed.contains(&(k as u32))).map(unit).collect();

    let shifts = generator_shifts(matrix);
    let mut difference = vec![0; variables];
    for relation in matrix.columns().iter().filter(|relation| !relation.is_zero()) {
        context.check()?;
        let exponent = |key: &[u32], k: usize| shifts[key.row()][k] + i64::from(key.exponents()[k]);
        for (key, _) in relation.terms().skip(1) {
            (0..variables).for_each(|k| difference[k] = exponent(key, k) - exponent(relation.key(0), k));
            lattice = hermite::orthogonal_part(lattice, &difference).unwrap_or_default();
            if lattice.is_empty() {
                return Ok(Vec::new());
            }
        }
    }
    let within = |degrees: &[i128], limit: limits::Limit| {
        hermite::narrow(degrees).ok().filter(|degrees| degrees.iter().all(|d| d.unsigned_abs() <= limit.most))
    };
    let coordinate = |row: &Row| {
        let generators: Row = shifts.iter().map(|shift| hermite::dot(row, shift).ok()).collect::<Option<_>>()?;
        Some(Coordinate { variables: within(row, limits::WEIGHT)?, generators: within(&generators, limits::TWIST)? })
    };
    Ok(hermite::textbook_hermite(lattice).unwrap_or_default().iter().filter_map(coordinate).collect())
}

/// For each generator, the exponents of a Laurent monomial that has its degree in every grading. The first generator of each
/// part that the relations link is given degree 0.
fn generator_shifts<F: Field>(matrix: &Matrix<F>) -> Vec<Vec<i64>> {
    // For each generator, a term of each relation that involves it.
    let mut terms = vec![Vec::new(); matrix.target().len()];
    for (j, relation) in matrix.columns().iter().enumerate() {
        for (key, _) in relation.terms() {
            let own: &mut Vec<(usize, &[u32])> = &mut terms[key.row()];
            if own.last().is_none_or(|last| last.0 != j) {
                own.push((j, key));
            }
        }
    }
    let mut shifts: Vec<Option<Vec<i64>>> = vec![None; terms.len()];
    let mut is_read = vec![false; matrix.columns().len()];
    for root in 0..terms.len() {
        if shifts[root].is_some() {
            continue;
        }
        shifts[root] = Some(vec![0; matrix.ring().variables()]);
        let mut reached = vec![root];
        while let Some(generator) = reached.pop() {
            let shift = shifts[generator].clone().unwrap_or_default();
            for &(j, own) in &terms[generator] {
                if is_read[j] {
                    continue;
                }
                is_read[j] = true;
                for (key, _) in matrix.columns()[j].terms() {
                    let other = key.row();
                    if shifts[other].is_none() {
                        let exponent =
                            |k: usize| shift[k] + i64::from(own.exponents()[k]) - i64::from(key.exponents()[k]);
                        shifts[other] = Some((0..shift.len()).map(exponent).collect());
                        reached.push(other);
                    }
                }
            }
        }
    }
    shifts.into_iter().flatten().collect()
}

impl<F: Field> Module<F> {
    /// This module in the finest grading for which each of its relations is homogeneous.
    ///
    /// A multidegree starts with the present one, and the heft stays. The further coordinates are 0 on the first variable
    /// and on the first generator.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let conic = Ring::new(Rationals, [1, 1, 1])?.quotient(["x_0*x_2 - x_1^2"])?.finely_graded(&Context::default())?;
    /// assert_eq!(conic.ring().grading().multidegrees(), [[1, 0], [1, 1], [1, 2]]);
    /// assert_eq!(conic.betti()?.multigraded().last(), Some(&(1, vec![2, 2], 1.into())));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    #[inline(never)]
    pub fn finely_graded(&self, context: &Context) -> Result<Self> {
        let (matrix, ring) = (self.presentation().without_zero_columns(), self.ring());
        let mut coordinates = own_coordinates(&matrix);
        coordinates.extend(finer_coordinates(&matrix, context)?);
        if coordinates.len() == ring.grading().rank() {
            return Ok(self.clone());
        }
        let (mut heft, mut orders) = (ring.grading().heft().to_vec(), ring.grading().orders().to_vec());
        heft.resize(coordinates.len(), 0);
        orders.resize(coordinates.len(), 0);
        let of_variable = |k: usize| coordinates.iter().map(|part| part.variables[k]).collect::<Vec<_>>();
        let of_generator = |k: usize| coordinates.iter().map(|part| part.generators[k]).collect::<Vec<_>>();
        let grading = Grading::with_torsion((0..ring.variables()).map(of_variable), orders, Some(&heft))?;
        let target = grading.free((0..matrix.target().len()).map(of_generator))?;
        let source: Degrees = matrix.columns().iter().map(|column| grading.of_key(&target, column.key(0))).collect();
        let ring = Ring::graded(ring.field().clone(), grading).with_names(ring.names().iter().cloned())?;
        Ok(Module::cokernel(Matrix::from_columns(&ring, target, source, matrix.columns().to_vec())))
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, prime};
    use super::*;

    fn finer(generators: &[&str]) -> Vec<Vec<i64>> {
        let coordinates = finer_coordinates(&basis(prime(), &[1; 4], generators).to_matrix(), &Context::default());
        coordinates.unwrap().into_iter().map(|coordinate| coordinate.variables).collect()
    }

    #[test]
    fn the_coordinates_are_the_hermite_basis_of_all_gradings() {
        assert_eq!(finer(&TWISTED_CUBIC), [[0, 1, 2, 3]]);
        assert_eq!(finer(&["x_1^2*x_2 - x_3^3"]), [[0, 1, 1, 1], [0, 0, 3, 1]]);
        assert!(finer(&["x_0 + x_1 + x_2 + x_3"]).is_empty());
    }
}
