//! The search for a heft: an integer linear form that is positive on the degree of every variable.
//!
//! The forms that are nowhere negative on the degrees are a cone. If any form is positive on all of them, so is the sum
//! of that cone's extreme rays. Macaulay2 makes the same choice, so that Betti tables come out in its rows.

use num_integer::Integer;

use crate::lattice::cone::{extreme_rays, primitive};
use crate::sort::Arrange;
use crate::{Result, limits};

/// A form that is nowhere negative on the degrees, and positive on each that any such form is positive on.
pub(super) fn most_positive(degrees: &[Vec<i64>], rank: usize) -> Result<Vec<i64>> {
    for sign in [1, -1] {
        if degrees.iter().all(|degree| sign * degree[0] > 0) {
            return Ok((0..rank).map(|k| if k == 0 { sign } else { 0 }).collect());
        }
    }
    let rays = match extreme_rays(degrees, rank) {
        Err(_) if degrees.iter().all(|degree| degree.iter().sum::<i64>() > 0) => return Ok(vec![1; rank]),
        found => found?,
    };
    let sum = primitive((0..rank).map(|k| rays.iter().map(|ray| &ray[k]).sum()).collect());
    sum.iter().map(|a| limits::WEIGHT.check(a.magnitude()).map(|()| a.try_into().unwrap_or(0))).collect()
}

/// A degree on which a primitive form has the value 1.
pub(super) fn unit(heft: &[i64]) -> Vec<i64> {
    let (mut unit, mut reached) = (vec![0; heft.len()], 0i64);
    // The smallest coefficients come first, so that a coefficient ±1 gives a unit vector.
    let mut order: Vec<usize> = (0..heft.len()).filter(|&k| heft[k] != 0).collect();
    order.arrange_by_key(|&k| heft[k].abs());
    for k in order {
        if reached == 0 || heft[k] % reached != 0 {
            let bezout = reached.extended_gcd(&heft[k]);
            unit.iter_mut().for_each(|u: &mut i64| *u = u.saturating_mul(bezout.x));
            (unit[k], reached) = (bezout.y, bezout.gcd);
        }
    }
    unit
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The hefts are those of Macaulay2 1.26.
    #[test]
    fn the_heft_is_the_sum_of_the_facet_normals() {
        let heft = |degrees: &[[i64; 2]]| most_positive(&degrees.iter().map(|d| d.to_vec()).collect::<Vec<_>>(), 2);
        assert_eq!(heft(&[[1, 0], [0, 1], [0, 2]]).unwrap(), [1, 1]);
        assert_eq!(heft(&[[1, 0], [-3, 1], [1, 0], [0, 1]]).unwrap(), [1, 4]);
        assert_eq!(heft(&[[1, 5], [2, -7]]).unwrap(), [1, 0]);
    }

    #[test]
    fn the_unit_has_heft_one() {
        for heft in [vec![1], vec![-1], vec![6, 10, -15], vec![0, 4, -1]] {
            assert_eq!(unit(&heft).iter().zip(&heft).map(|(u, h)| u * h).sum::<i64>(), 1);
        }
    }
}
