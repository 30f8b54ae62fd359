//! Linear algebra over Z on small matrices, which are lists of rows. An overflow is an error, never a wrong value.

use num_integer::Integer;

use crate::{Error, Result};

pub(crate) type Row = Vec<i128>;

fn overflow() -> Error {
    Error::limit("the determinants of these rays or degrees are past the limit of 127 bits")
}

pub(crate) fn widen(row: &[i64]) -> Row {
    row.iter().map(|&x| x.into()).collect()
}

pub(crate) fn narrow(row: &[i128]) -> Result<Vec<i64>> {
    let too_large = |_| Error::limit("a degree or a ray of this toric variety is past the limit of 63 bits");
    row.iter().map(|&x| i64::try_from(x).map_err(too_large)).collect()
}

/// The entry k of each row.
pub(crate) fn column<T: Copy>(rows: &[Vec<T>], k: usize) -> Vec<T> {
    rows.iter().map(|row| row[k]).collect()
}

/// Σ a_i b_i.
pub(crate) fn dot(a: &[i128], b: &[i64]) -> Result<i128> {
    let mut terms = a.iter().zip(b).filter(|(_, y)| **y != 0);
    let sum = terms.try_fold(0i128, |sum, (&x, &y)| sum.checked_add(x.checked_mul(y.into())?));
    sum.ok_or_else(overflow)
}

/// The row s·a − t·b.
pub(crate) fn combination(s: i128, a: &[i128], t: i128, b: &[i128]) -> Result<Row> {
    let entry = |(&x, &y): (&i128, &i128)| s.checked_mul(x)?.checked_sub(t.checked_mul(y)?).filter(|&z| z > i128::MIN);
    a.iter().zip(b).map(entry).collect::<Option<_>>().ok_or_else(overflow)
}

/// The row divided by the greatest common divisor of its entries.
pub(crate) fn primitive(mut row: Row) -> Row {
    let divisor = row.iter().fold(0, |divisor, x| x.gcd(&divisor));
    if divisor > 1 {
        row.iter_mut().for_each(|x| *x /= divisor);
    }
    row
}

/// The Hermite basis of the lattice that the rows span.
///
/// A row's pivot is its last entry that is not 0. Pivots are positive and move right from row to row, and the
/// entries below a pivot p lie in (−p/2, p/2]. This is the form that Macaulay2 gives to a class group.
pub(crate) fn hermite(rows: Vec<Row>) -> Result<Vec<Row>> {
    let columns = 0..rows.first().map_or(0, Vec::len);
    let mut basis = triangular_basis(rows, &mut columns.rev(), Remainder::Centred)?;
    basis.reverse();
    Ok(basis)
}

/// The Hermite basis as textbooks have it: a row's pivot p is its first entry that is not 0, with [0, p) above it.
pub(crate) fn textbook_hermite(rows: Vec<Row>) -> Result<Vec<Row>> {
    let mut columns = 0..rows.first().map_or(0, Vec::len);
    triangular_basis(rows, &mut columns, Remainder::Least)
}

/// A basis of the sublattice on which a linear form is 0, from a basis of the lattice.
pub(crate) fn orthogonal_part(mut basis: Vec<Row>, form: &[i64]) -> Result<Vec<Row>> {
    for row in &mut basis {
        row.push(dot(row, form)?);
    }
    take_pivot(&mut basis, form.len())?;
    basis.iter_mut().for_each(|row| row.truncate(form.len()));
    Ok(basis)
}

/// Which remainders modulo p are taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Remainder {
    /// Those in [0, p).
    Least,
    /// Those in (−p/2, p/2].
    Centred,
}

/// A basis whose rows have their pivots in the given order of the columns, and are reduced by the later rows.
fn triangular_basis(
    mut rows: Vec<Row>,
    columns: &mut dyn Iterator<Item = usize>,
    remainder: Remainder,
) -> Result<Vec<Row>> {
    let mut basis = Vec::new();
    for column in columns {
        if let Some(pivot) = take_pivot(&mut rows, column)? {
            reduce(&mut basis, &pivot, column, remainder)?;
            basis.push(pivot);
        }
    }
    Ok(basis)
}

/// Euclid's algorithm on a column, until at most one row is not 0 there. That row is removed, and made positive there.
fn take_pivot(rows: &mut Vec<Row>, column: usize) -> Result<Option<Row>> {
    while let Some(least) = least_in_column(rows, column) {
        let mut pivot = rows.swap_remove(least);
        if pivot[column] < 0 {
            pivot.iter_mut().for_each(|x| *x = -*x);
        }
        reduce(rows, &pivot, column, Remainder::Centred)?;
        if rows.iter().all(|row| row[column] == 0) {
            return Ok(Some(pivot));
        }
        rows.push(pivot);
    }
    Ok(None)
}

/// The row whose entry in a column is the smallest that is not 0.
fn least_in_column(rows: &[Row], column: usize) -> Option<usize> {
    (0..rows.len()).filter(|&i| rows[i][column] != 0).min_by_key(|&i| rows[i][column].abs())
}

/// Brings each row's entry in a column to its remainder modulo the pivot's entry there, which is positive.
pub(super) fn reduce(rows: &mut [Row], pivot: &[i128], column: usize, kind: Remainder) -> Result<()> {
    let p = pivot[column];
    for row in rows.iter_mut().filter(|row| row[column] != 0) {
        let (quotient, remainder) = row[column].div_mod_floor(&p);
        *row = combination(1, row, quotient + i128::from(kind == Remainder::Centred && remainder > p / 2), pivot)?;
    }
    Ok(())
}

/// The integer relations among vectors in Z^d.
pub(crate) struct Relations {
    /// The Hermite basis of the c with Σ c_i v_i = 0.
    pub basis: Vec<Row>,
    /// The index in Z^d of the lattice that the vectors span, or 0 if that is infinite.
    pub index: i128,
}

impl Relations {
    /// The basis read by columns: a vector for each of the `count` given ones. It takes rays to degrees, and back.
    pub fn gale_dual(&self, count: usize) -> Result<Vec<Vec<i64>>> {
        (0..count).map(|i| narrow(&column(&self.basis, i))).collect()
    }
}

pub(crate) fn relations(vectors: &[Vec<i64>]) -> Result<Relations> {
    let (n, d) = (vectors.len(), vectors.first().map_or(0, Vec::len));
    // The rows (e_i | v_i). Those of the Hermite basis that end in 0 are the relations.
    let extended = |(i, v): (usize, &Vec<i64>)| (0..n).map(|j| i128::from(i == j)).chain(widen(v)).collect();
    let mut basis = hermite(vectors.iter().enumerate().map(extended).collect())?;
    let spanning = basis.split_off(basis.partition_point(|row| row[n..].iter().all(|&x| x == 0)));
    basis.iter_mut().for_each(|row| row.truncate(n));
    if spanning.len() < d {
        return Ok(Relations { basis, index: 0 });
    }
    // The other rows end in a triangular basis of the span.
    let index = (0..d).try_fold(1i128, |index, k| index.checked_mul(spanning[k][n + k])).ok_or_else(overflow)?;
    Ok(Relations { basis, index })
}

/// The basis dual to d independent vectors v_j in Z^d: `forms[i] · v_j` is `index` for i = j, and else 0.
#[derive(Clone, Debug)]
pub(crate) struct DualBasis {
    pub forms: Vec<Row>,
    /// The absolute value of the determinant.
    pub index: i128,
}

impl DualBasis {
    /// The basis dual to the degrees of the variables of a chart, which are those outside a maximal cone.
    pub fn of_chart(degrees: &[Vec<i64>], chart: &[usize]) -> Result<Self> {
        let vectors: Vec<&[i64]> = chart.iter().map(|&k| degrees[k].as_slice()).collect();
        DualBasis::new(&vectors)?.ok_or_else(|| Error::internal("the degrees outside a maximal cone are no basis"))
    }

    /// `None` unless the vectors are a basis over Q.
    pub fn new(vectors: &[&[i64]]) -> Result<Option<Self>> {
        let d = vectors.len();
        if vectors.iter().any(|vector| vector.len() != d) {
            return Ok(None);
        }
        // Bareiss' elimination takes (V | 1), with the vectors as columns, to (det | det · V⁻¹).
        let row = |i: usize| vectors.iter().map(|v| v[i].into()).chain((0..d).map(|j| i128::from(i == j))).collect();
        let (mut rows, mut previous): (Vec<Row>, i128) = ((0..d).map(row).collect(), 1);
        for k in 0..d {
            let Some(found) = (k..d).find(|&i| rows[i][k] != 0) else { return Ok(None) };
            rows.swap(k, found);
            let pivot = rows[k].clone();
            // row ← (pivot_k · row − row_k · pivot) / (the previous pivot), and the division is exact.
            for i in (0..d).filter(|&i| i != k) {
                if rows[i][k] != 0 || pivot[k] != previous {
                    rows[i] = combination(pivot[k], &rows[i], rows[i][k], &pivot)?;
                    rows[i].iter_mut().for_each(|x| *x /= previous);
                }
            }
            previous = pivot[k];
        }
        let forms = rows.iter().map(|row| row[d..].iter().map(|x| x * previous.signum()).collect()).collect();
        Ok(Some(DualBasis { forms, index: previous.abs() }))
    }

    /// The coordinates of a vector, times the index.
    pub fn coordinates(&self, vector: &[i64]) -> Result<Row> {
        self.forms.iter().map(|form| dot(form, vector)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relations_come_in_the_basis_that_macaulay2_chooses() {
        let found = relations(&[vec![1, 0], vec![1, 2], vec![-1, 1], vec![-1, -2]]).unwrap();
        assert_eq!((found.basis, found.index), (vec![vec![3, -1, 2, 0], vec![0, 1, 0, 1]], 1));
        assert_eq!(relations(&[vec![2, -1], vec![-1, 2], vec![-1, -1]]).unwrap().index, 3);
    }

    #[test]
    fn the_two_conventions_differ_in_their_pivots_and_remainders() {
        let rows = vec![vec![1, 9], vec![0, 5]];
        assert_eq!(textbook_hermite(rows.clone()).unwrap(), [[1, 4], [0, 5]]);
        assert_eq!(hermite(rows).unwrap(), [[5, 0], [-1, 1]]);
    }

    #[test]
    fn the_orthogonal_part_is_saturated() {
        let units = vec![vec![1, 0, 0], vec![0, 1, 0], vec![0, 0, 1]];
        let part = orthogonal_part(units, &[6, 10, 15]).unwrap();
        assert_eq!(textbook_hermite(part).unwrap(), [[5, 0, -2], [0, 3, -2]]);
    }

    #[test]
    fn the_dual_basis_is_dual() {
        let vectors: [&[i64]; 3] = [&[0, 2, 1], &[3, 1, 0], &[1, 1, 4]];
        let dual = DualBasis::new(&vectors).unwrap().unwrap();
        assert_eq!(vectors.map(|v| dual.coordinates(v).unwrap()), [[22, 0, 0], [0, 22, 0], [0, 0, 22]]);
        assert!(DualBasis::new(&[&[1, 2], &[2, 4]]).unwrap().is_none());
    }
}
