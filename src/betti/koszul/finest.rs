//! The finest grading of a presentation: all degrees for the variables and generators that make each relation homogeneous.

use wtate_kernels::{Field, Rationals, SparseMatrix};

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

/// Further coordinates, which with the ring's own span every grading of the variables that the relations respect.
///
/// They are a basis, in Hermite's normal form, of the integer vectors that are orthogonal to the difference of the exponents
/// of any two terms of a relation, and are 0 on a few variables on which the ring's own coordinates are independent.
pub(super) fn finer_coordinates<F: Field>(matrix: &Matrix<F>, context: &Context) -> Result<Vec<Coordinate>> {
    let variables = matrix.ring().variables();
    let mut own = SparseMatrix::new(Rationals, variables);
    for coordinate in own_coordinates(matrix) {
        own.push_row((0..).zip(coordinate.variables.iter().map(|&degree| Rationals.integer(degree))));
    }
    let fixed = own.echelon(context)?.pivots().to_vec();
    let unit = |k: usize| (0..variables).map(|j| i64::from(j == k)).collect();
    let mut lattice = Lattice((0..variables).filter(|&k| !fixed.contains(&(k as u32))).map(unit).collect());

    let shifts = generator_shifts(matrix);
    let mut difference = vec![0; variables];
    for relation in matrix.columns().iter().filter(|relation| !relation.is_zero()) {
        context.check()?;
        let exponent = |key: &[u32], k: usize| shifts[key.row()][k] + i64::from(key.exponents()[k]);
        for (key, _) in relation.terms().skip(1) {
            (0..variables).for_each(|k| difference[k] = exponent(key, k) - exponent(relation.key(0), k));
            if lattice.cut(&difference).is_none() || lattice.0.is_empty() {
                return Ok(Vec::new());
            }
        }
    }
    let is_within = |degrees: &[i64], limit: limits::Limit| degrees.iter().all(|d| d.unsigned_abs() <= limit.most);
    let coordinate = |variables: Vec<i64>| {
        let generators: Vec<i64> = shifts.iter().map(|shift| dot(shift, &variables)).collect::<Option<_>>()?;
        let fits = is_within(&variables, limits::WEIGHT) && is_within(&generators, limits::TWIST);
        fits.then_some(Coordinate { variables, generators })
    };
    Ok(lattice.hermite_basis(variables).unwrap_or_default().into_iter().filter_map(coordinate).collect())
}

/// For each generator, the exponents of a Laurent monomial that has its degree in every grading. The first generator of each
/// part that the relations link is given degree 0.
fn generator_shifts<F: Field>(matrix: &Matrix<F>) -> Vec<Vec<i64>> {
    // For each generator, a term of each relation that involves it.
    let mut terms = vec![Vec::new(); matrix.target().len()];
    for (j, relation) in matrix.columns().iter().enumerate() {
        for (key, _) in relation.terms() {
            let own: &mut Vec<(usize, &[u32])> = &mut terms[key.row()];
            own.extend(own.last().is_none_or(|last| last.0 != j).then_some((j, key)));
        }
    }
    let mut shifts: Vec<Option<Vec<i64>>> = vec![None; terms.len()];
    let mut is_read = vec![false; matrix.columns().len()];
    for root in 0..terms.len() {
        let mut reached = Vec::from_iter(shifts[root].is_none().then_some(root));
        shifts[root].get_or_insert_with(|| vec![0; matrix.ring().variables()]);
        while let Some(generator) = reached.pop() {
            let shift = shifts[generator].clone().unwrap_or_default();
            for &(j, own) in terms[generator].iter().filter(|(j, _)| !std::mem::replace(&mut is_read[*j], true)) {
                for (key, _) in matrix.columns()[j].terms() {
                    shifts[key.row()].get_or_insert_with(|| {
                        reached.push(key.row());
                        (1..key.len()).map(|k| shift[k - 1] + i64::from(own[k]) - i64::from(key[k])).collect()
                    });
                }
            }
        }
    }
    shifts.into_iter().flatten().collect()
}

fn dot(a: &[i64], b: &[i64]) -> Option<i64> {
    a.iter().zip(b).try_fold(0i64, |sum, (a, b)| sum.checked_add(a.checked_mul(*b)?))
}

fn subtract(vector: &mut [i64], factor: i64, other: &[i64]) -> Option<()> {
    for (entry, other) in vector.iter_mut().zip(other) {
        *entry = entry.checked_sub(factor.checked_mul(*other)?)?;
    }
    Some(())
}

/// A basis of a lattice. Its methods give `None` on overflow; the ring's own grading then has to do.
struct Lattice(Vec<Vec<i64>>);

impl Lattice {
    /// Passes to the sublattice on which a linear form is 0, by Euclid's algorithm. Gives the vector that left, if any.
    fn cut(&mut self, form: &[i64]) -> Option<Option<Vec<i64>>> {
        let mut values: Vec<i64> = self.0.iter().map(|vector| dot(vector, form)).collect::<Option<_>>()?;
        while let Some(least) = (0..values.len()).filter(|&k| values[k] != 0).min_by_key(|&k| values[k].unsigned_abs())
        {
            let (pivot, value) = (self.0.swap_remove(least), values.swap_remove(least));
            for (vector, other) in self.0.iter_mut().zip(&mut values).filter(|(_, other)| **other != 0) {
                subtract(vector, other.checked_div(value)?, &pivot)?;
                *other %= value;
            }
            if values.iter().all(|&other| other == 0) {
                return Some(Some(pivot));
            }
            self.0.push(pivot);
            values.push(value);
        }
        Some(None)
    }

    fn hermite_basis(mut self, length: usize) -> Option<Vec<Vec<i64>>> {
        let mut basis: Vec<Vec<i64>> = Vec::new();
        for k in 0..length {
            let form: Vec<i64> = (0..=k).map(|j| i64::from(j == k)).collect();
            let Some(pivot) = self.cut(&form)? else { continue };
            let pivot: Vec<i64> =
                pivot.iter().map(|entry| entry.checked_mul(pivot[k].signum())).collect::<Option<_>>()?;
            for earlier in &mut basis {
                let factor = earlier[k].div_euclid(pivot[k]);
                subtract(earlier, factor, &pivot)?;
            }
            basis.push(pivot);
        }
        Some(basis)
    }
}

impl<F: Field> Module<F> {
    /// The same module in the finest grading for which each of its relations is homogeneous.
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
        let mut heft = ring.grading().heft().to_vec();
        heft.resize(coordinates.len(), 0);
        let of_variable = |k: usize| coordinates.iter().map(|part| part.variables[k]).collect::<Vec<_>>();
        let of_generator = |k: usize| coordinates.iter().map(|part| part.generators[k]).collect::<Vec<_>>();
        let grading = Grading::with_heft((0..ring.variables()).map(of_variable), heft)?;
        let target = grading.free((0..matrix.target().len()).map(of_generator))?;
        let source: Degrees = matrix.columns().iter().map(|column| grading.of_key(&target, column.key(0))).collect();
        let ring = Ring::graded(ring.field().clone(), grading).with_names(ring.names().iter().cloned())?;
        Ok(Module::cokernel(Matrix::from_columns(&ring, target, source, matrix.columns().to_vec())))
    }
}
