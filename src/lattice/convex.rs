//! Whether some linear form is positive on each of a list of vectors.
//!
//! By Gordan's theorem there is one unless 0 is a convex combination of them. The simplex method decides that in
//! exact arithmetic, and Bland's rule of the least index makes it end.

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::hermite::Row;
use crate::{Context, Result};

pub(crate) fn lie_in_open_halfspace(vectors: &[Row], context: &Context) -> Result<bool> {
    let (count, length) = (vectors.len(), vectors.first().map_or(0, Vec::len));
    // The equations Σ y_k v_k = 0 and Σ y_k = 1, with their right sides last. Each starts with a slack of its own.
    let coordinate =
        |i: usize| vectors.iter().map(move |v| v[i]).chain([0]).map(|x| BigRational::from_integer(x.into()));
    let mut rows: Vec<Vec<BigRational>> = (0..length).map(|i| coordinate(i).collect()).collect();
    rows.push(vec![BigRational::one(); count + 1]);
    let mut basic: Vec<usize> = (count..count + rows.len()).collect();
    // The sum of the slacks is its last entry, less the others times the y_k.
    let mut slack: Vec<BigRational> = (0..=count).map(|k| rows.iter().map(|row| &row[k]).sum()).collect();
    // Raising a y_k with a positive entry lowers that sum, until the first basic variable reaches 0 and leaves the basis.
    while let Some(entering) = slack[..count].iter().position(Signed::is_positive) {
        context.check()?;
        let limiting = (0..rows.len()).filter(|&i| rows[i][entering].is_positive());
        let room = |i: usize| &rows[i][count] / &rows[i][entering];
        let Some(leaving) = limiting.min_by_key(|&i| (room(i), basic[i])) else { break };
        let pivot: Vec<BigRational> = rows[leaving].iter().map(|x| x / &rows[leaving][entering]).collect();
        for row in rows.iter_mut().chain([&mut slack]).filter(|row| !row[entering].is_zero()) {
            let factor = row[entering].clone();
            row.iter_mut().zip(&pivot).for_each(|(x, p)| *x -= &factor * p);
        }
        rows[leaving] = pivot;
        basic[leaving] = entering;
    }
    // The equations have a solution y ≥ 0 exactly if the slacks can all be 0.
    Ok(slack[count].is_positive())
}
