//! The toric variety of a lattice polytope, and the polytope of a divisor. Both lists come in Macaulay2's order.

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Divisor, ToricVariety};
use crate::lattice::cone::{extreme_rays, value};
use crate::lattice::hermite::{column, dot, narrow, relations};
use crate::sort::Arrange;
use crate::{Context, Error, Result, limits};

/// Macaulay2 sorts integer vectors from their last entry to their first, with 0 before all other numbers.
fn sort_key(vector: &[i64]) -> Vec<(bool, i64)> {
    vector.iter().rev().map(|&x| (x != 0, x)).collect()
}

impl ToricVariety {
    /// The variety of the inner normal fan of the convex hull of some lattice points.
    ///
    /// Fails unless that polytope has full dimension and is simple, since its fan must be simplicial.
    ///
    /// ```
    /// use wtate::{Context, ToricVariety};
    /// let cubic = ToricVariety::of_polytope(&[vec![1, 0], vec![0, 1], vec![-1, -1]], &Context::default())?;
    /// assert_eq!((cubic.rays(), cubic.orders()), (&[vec![-1, 2], vec![2, -1], vec![-1, -1]][..], &[3, 0][..]));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn of_polytope(points: &[Vec<i64>], context: &Context) -> Result<Self> {
        let d = points.first().map_or(0, Vec::len);
        if d == 0 || points.iter().any(|point| point.len() != d) {
            return Err(Error::input("a polytope needs points with equally many coordinates, and at least one"));
        }
        limits::VARIABLES.check(points.len().max(d))?;
        points.iter().flatten().try_for_each(|x| limits::RAY.check(x.unsigned_abs()))?;
        let mut lifted: Vec<Vec<i64>> = points.iter().map(|point| [&[1], point.as_slice()].concat()).collect();
        lifted.sort_unstable();
        lifted.dedup();
        if relations(&lifted)?.index == 0 {
            return Err(Error::input(format!(
                "the polytope has a dimension below {d}, so its fan is not complete and simplicial"
            )));
        }
        // A facet is a form (c, v) with c + v·p ≥ 0 on the polytope.
        let mut facets = Vec::new();
        for form in extreme_rays(&lifted, d + 1)? {
            let small = |x: &BigInt| limits::RAY.check(x.magnitude()).map(|()| i64::try_from(x).unwrap_or(0));
            facets.push((form[1..].iter().map(small).collect::<Result<Vec<i64>>>()?, form));
        }
        facets.arrange_by_key(|(ray, _)| sort_key(&ray.iter().map(|x| -x).collect::<Vec<_>>()));
        let through = |point: &Vec<i64>| (0..facets.len()).filter(|&k| value(&facets[k].1, point).is_zero()).collect();
        let faces: Vec<Vec<usize>> = lifted.iter().map(through).collect();
        // A point is a vertex unless another lies on all its facets and more.
        let is_vertex = |own: &&Vec<usize>| {
            !faces.iter().any(|other| other.len() > own.len() && own.iter().all(|k| other.contains(k)))
        };
        let cones = faces.iter().filter(is_vertex).cloned().collect();
        ToricVariety::new(facets.into_iter().map(|(ray, _)| ray).collect(), cones, context)
    }
}

impl Divisor {
    /// The lattice points m of its polytope, for which ⟨m, v_i⟩ + a_i ≥ 0 on each ray v_i. They are a basis of its sections.
    ///
    /// ```
    /// use wtate::{Context, ToricVariety};
    /// let conics = ToricVariety::projective_space(2)?.divisor(vec![2, 0, 0])?;
    /// assert_eq!(conics.lattice_points(&Context::default())?, [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [0, 2]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn lattice_points(&self, context: &Context) -> Result<Vec<Vec<i64>>> {
        let (grading, cone) = (self.variety().grading()?, &self.variety().cones()[0]);
        let (dual, mut points) = (self.variety().fan().dual_basis(cone)?, Vec::new());
        // The section of m has the exponents ⟨m, v_i⟩ + a_i, and those on one cone give m.
        for exponents in grading.monomials(&grading.degree(&self.degree()?)?, context)? {
            context.check()?;
            let values: Vec<i64> = cone.iter().map(|&i| i64::from(exponents[i]) - self.coefficients()[i]).collect();
            let coordinate = |k: usize| Ok(dot(&column(&dual.forms, k), &values)? / dual.index);
            points.push(narrow(&(0..cone.len()).map(coordinate).collect::<Result<Vec<_>>>()?)?);
        }
        points.arrange_by_key(|point| sort_key(point));
        Ok(points)
    }
}
