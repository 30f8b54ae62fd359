//! The finite part of a class group, in the basis that Macaulay2 gives it.
//!
//! A splitting of Z^r ⊕ (finite) is a choice, and the line bundle that a script calls `OO_X(a, b)` depends on it. Macaulay2
//! diagonalises the rays by Hermite forms of the columns and of the rows in turn. All those are unique, but for the way in
//! which the first form of the rows is written in them.

use num_integer::Integer;

use super::hermite::{Remainder, Row, column, combination, hermite, narrow, reduce, widen};
use super::smith::Cyclic;
use crate::Result;
use crate::sort::Arrange;

/// The finite summands of Z^n modulo the columns of an n × d matrix of rank d. Each order divides the next.
pub(crate) fn finite_summands(rows: &[Vec<i64>]) -> Result<Vec<Cyclic>> {
    let (n, d) = (rows.len(), rows[0].len());
    let by_columns = |rows: &[Row]| Ok::<_, crate::Error>(transposed(&hermite(transposed(rows))?));
    // A row follows the combination of the given rows that it is.
    let unit = |i: usize| (0..n).map(move |j| i128::from(i == j));
    let first = by_columns(&Vec::from_iter(rows.iter().map(|row| widen(row))))?;
    let mut rows = one_by_one(first.into_iter().enumerate().map(|(i, row)| unit(i).chain(row).collect()).collect(), n)?;
    while (0..d).any(|i| rows[i][n..n + i].iter().any(|&entry| entry != 0)) {
        let square = by_columns(&Vec::from_iter(rows.iter().map(|row| row[n..].to_vec())))?;
        rows = hermite(rows.iter().zip(square).map(|(row, own)| [&row[..n], &own].concat()).collect())?;
    }

    let mut orders: Row = (0..d).map(|i| rows[i][n + i]).collect();
    while orders.windows(2).any(|pair| pair[1] % pair[0] != 0) {
        for i in 0..d - 1 {
            let (a, b) = (orders[i], orders[i + 1]);
            if b % a != 0 {
                let (gcd, u, _) = least_cofactors(a, b);
                (orders[i], orders[i + 1]) = (gcd, a / gcd * b);
                rows[i + 1] = combination(1, &rows[i + 1], -u, &rows[i])?;
                rows[i] = combination(1, &rows[i], a / gcd - 1, &rows[i + 1])?;
                rows[i + 1] = combination(1, &rows[i + 1], 1, &rows[i])?;
            }
        }
    }
    let summand = |(order, row): (i128, Row)| {
        let form: Row = row[..n].iter().map(|entry| entry.rem_euclid(order)).collect();
        Ok(Cyclic { order: narrow(&[order])?[0], form: narrow(&form)? })
    };
    orders.into_iter().zip(rows).filter(|(order, _)| *order > 1).map(summand).collect()
}

fn transposed(rows: &[Row]) -> Vec<Row> {
    (0..rows[0].len()).map(|k| column(rows, k)).collect()
}

/// The gcd of a and a positive b, and the u and v of least size with gcd = u·a + v·b. In a tie, u has the sign of a.
fn least_cofactors(a: i128, b: i128) -> (i128, i128, i128) {
    let found = a.extended_gcd(&b);
    let period = b / found.gcd;
    let (turns, u) = found.x.div_mod_floor(&period);
    let is_high = 2 * u > period || (2 * u == period && a < 0);
    (found.gcd, u - i128::from(is_high) * period, found.y + (turns + i128::from(is_high)) * (a / found.gcd))
}

/// The Hermite basis for the entries from `start` on. The rows join it one by one, in the order of their last entries.
fn one_by_one(mut rows: Vec<Row>, start: usize) -> Result<Vec<Row>> {
    let lead = |row: &Row| row.iter().rposition(|&entry| entry != 0).filter(|&k| k >= start);
    rows.arrange_by_key(lead);
    // The row at k has its pivot there, or is 0.
    let width = rows[0].len();
    let mut basis = vec![vec![0; width]; width];
    for mut row in rows {
        while let Some(k) = lead(&row) {
            let (old, a, b) = (basis[k].clone(), row[k], basis[k][k]);
            if b != 0 && a % b == 0 {
                row = combination(1, &row, a / b, &old)?;
                continue;
            }
            let (gcd, u, v) = if b == 0 { (a, 1, 0) } else { least_cofactors(a, b) };
            basis[k] = combination(u, &row, -v, &old)?;
            row = combination(b / gcd, &row, a / gcd, &old)?;
            for j in (start..k).rev() {
                reduce_by(&mut basis, j, k..k + 1)?;
            }
            // The sign comes last, which matters where a remainder is half of its pivot.
            basis[k].iter_mut().for_each(|entry| *entry *= gcd.signum());
            reduce_by(&mut basis, k, k + 1..width)?;
        }
    }
    for j in (start..width).rev() {
        reduce_by(&mut basis, j, j + 1..width)?;
    }
    Ok(basis.split_off(start))
}

/// Reduces some later rows by the one at j, unless that is 0.
fn reduce_by(basis: &mut [Row], j: usize, later: std::ops::Range<usize>) -> Result<()> {
    let pivot = basis[j].clone();
    if pivot[j] == 0 { Ok(()) } else { reduce(&mut basis[later], &pivot, j, Remainder::Centred) }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Summands = Vec<(i64, Vec<i64>)>;

    /// Each line has a matrix A, and the orders and the forms of `prune coker A` in Macaulay2 1.26.
    #[test]
    fn the_summands_are_those_of_macaulay2() {
        for line in include_str!("../../tests/language/class-groups.txt").lines() {
            let (rows, expected): (Vec<Vec<i64>>, Summands) = serde_json::from_str(line).unwrap();
            let found = finite_summands(&rows).unwrap();
            assert_eq!(Vec::from_iter(found.into_iter().map(|own| (own.order, own.form))), expected, "{rows:?}");
        }
    }
}
