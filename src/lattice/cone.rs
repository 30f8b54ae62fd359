//! The cone of the linear forms that are nowhere negative on some vectors. Its extreme rays are the facets of their cone.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::{Result, limits};

pub(crate) type Form = Vec<BigInt>;

/// An extreme ray, and for each vector so far whether it vanishes there.
struct Ray {
    form: Form,
    vanishes: Vec<bool>,
}

pub(crate) fn value(form: &Form, vector: &[i64]) -> BigInt {
    form.iter().zip(vector).map(|(a, &d)| a * d).sum()
}

pub(crate) fn primitive(form: Form) -> Form {
    let divisor = form.iter().fold(BigInt::zero(), |gcd, a| gcd.gcd(a));
    if divisor.is_zero() { form } else { form.into_iter().map(|a| a / &divisor).collect() }
}

/// The form `positive(d)·other − other(d)·positive`, which vanishes at the vector d.
fn vanishing_at(vector: &[i64], positive: &Form, other: &Form) -> Form {
    let (a, b) = (value(positive, vector), value(other, vector));
    primitive(other.iter().zip(positive).map(|(x, y)| &a * x - &b * y).collect())
}

/// Two rays span a face unless a third one vanishes wherever both do.
fn are_neighbours(rays: &[Ray], a: usize, b: usize) -> Option<Vec<bool>> {
    let common: Vec<bool> = rays[a].vanishes.iter().zip(&rays[b].vanishes).map(|(x, y)| x & y).collect();
    let covers = |ray: &Ray| common.iter().zip(&ray.vanishes).all(|(both, own)| !both | own);
    rays.iter().enumerate().all(|(k, ray)| k == a || k == b || !covers(ray)).then_some(common)
}

/// The extreme rays, modulo the forms that vanish on all vectors, by Motzkin's double description.
pub(crate) fn extreme_rays(vectors: &[Vec<i64>], rank: usize) -> Result<Vec<Form>> {
    let mut lines: Vec<Form> = (0..rank).map(|i| (0..rank).map(|j| u8::from(i == j).into()).collect()).collect();
    let mut rays: Vec<Ray> = Vec::new();
    for (count, vector) in vectors.iter().enumerate() {
        if let Some(k) = lines.iter().position(|line| !value(line, vector).is_zero()) {
            let sign = value(&lines[k], vector).signum();
            let half: Form = lines.remove(k).into_iter().map(|a| a * &sign).collect();
            for form in lines.iter_mut().chain(rays.iter_mut().map(|ray| &mut ray.form)) {
                *form = vanishing_at(vector, &half, form);
            }
            rays.push(Ray { form: half, vanishes: vec![true; count] });
        }
        let values: Vec<BigInt> = rays.iter().map(|ray| value(&ray.form, vector)).collect();
        let mut crossings = Vec::new();
        for above in (0..rays.len()).filter(|&k| values[k].is_positive()) {
            for below in (0..rays.len()).filter(|&k| values[k].is_negative()) {
                if let Some(vanishes) = are_neighbours(&rays, above, below) {
                    crossings.push(Ray { form: vanishing_at(vector, &rays[above].form, &rays[below].form), vanishes });
                }
            }
        }
        rays.retain(|ray| !value(&ray.form, vector).is_negative());
        rays.extend(crossings);
        limits::FACETS.check(rays.len())?;
        for ray in &mut rays {
            ray.vanishes.push(value(&ray.form, vector).is_zero());
        }
    }
    Ok(rays.into_iter().map(|ray| ray.form).collect())
}
