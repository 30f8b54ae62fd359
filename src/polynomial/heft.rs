//! The search for a heft: an integer linear form that is positive on the degree of every variable.
//!
//! The forms that are nowhere negative on the degrees are a cone. If any form is positive on all of them, so is the sum
//! of that cone's extreme rays. Macaulay2 makes the same choice, so that Betti tables come out in its rows.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::sort::Arrange;
use crate::{Result, limits};

type Form = Vec<BigInt>;

/// An extreme ray, and for each degree so far whether it vanishes there.
struct Ray {
    form: Form,
    vanishes: Vec<bool>,
}

fn value(form: &Form, degree: &[i64]) -> BigInt {
    form.iter().zip(degree).map(|(a, &d)| a * d).sum()
}

fn primitive(form: Form) -> Form {
    let divisor = form.iter().fold(BigInt::zero(), |gcd, a| gcd.gcd(a));
    if divisor.is_zero() { form } else { form.into_iter().map(|a| a / &divisor).collect() }
}

/// The form `positive(d)·other − other(d)·positive`, which vanishes at d.
fn vanishing_at(degree: &[i64], positive: &Form, other: &Form) -> Form {
    let (a, b) = (value(positive, degree), value(other, degree));
    primitive(other.iter().zip(positive).map(|(x, y)| &a * x - &b * y).collect())
}

/// Two rays span a face unless a third one vanishes wherever both do.
fn are_neighbours(rays: &[Ray], a: usize, b: usize) -> Option<Vec<bool>> {
    let common: Vec<bool> = rays[a].vanishes.iter().zip(&rays[b].vanishes).map(|(x, y)| x & y).collect();
    let covers = |ray: &Ray| common.iter().zip(&ray.vanishes).all(|(both, own)| !both | own);
    rays.iter().enumerate().all(|(k, ray)| k == a || k == b || !covers(ray)).then_some(common)
}

/// The extreme rays, modulo the forms that vanish on all degrees, by Motzkin's double description.
fn extreme_rays(degrees: &[Vec<i64>], rank: usize) -> Result<Vec<Form>> {
    let mut lines: Vec<Form> = (0..rank).map(|i| (0..rank).map(|j| u8::from(i == j).into()).collect()).collect();
    let mut rays: Vec<Ray> = Vec::new();
    for (count, degree) in degrees.iter().enumerate() {
        if let Some(k) = lines.iter().position(|line| !value(line, degree).is_zero()) {
            let sign = value(&lines[k], degree).signum();
            let half: Form = lines.remove(k).into_iter().map(|a| a * &sign).collect();
            for form in lines.iter_mut().chain(rays.iter_mut().map(|ray| &mut ray.form)) {
                *form = vanishing_at(degree, &half, form);
            }
            rays.push(Ray { form: half, vanishes: vec![true; count] });
        }
        let values: Vec<BigInt> = rays.iter().map(|ray| value(&ray.form, degree)).collect();
        let mut crossings = Vec::new();
        for above in (0..rays.len()).filter(|&k| values[k].is_positive()) {
            for below in (0..rays.len()).filter(|&k| values[k].is_negative()) {
                if let Some(vanishes) = are_neighbours(&rays, above, below) {
                    crossings.push(Ray { form: vanishing_at(degree, &rays[above].form, &rays[below].form), vanishes });
                }
            }
        }
        rays.retain(|ray| !value(&ray.form, degree).is_negative());
        rays.extend(crossings);
        limits::FACETS.check(rays.len())?;
        for ray in &mut rays {
            ray.vanishes.push(value(&ray.form, degree).is_zero());
        }
    }
    Ok(rays.into_iter().map(|ray| ray.form).collect())
}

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
