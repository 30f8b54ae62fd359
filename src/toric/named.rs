//! The toric varieties that have names, products and blow-ups. Rays and degrees come in Macaulay2's order.

use super::ToricVariety;
use super::fan::Fan;
use crate::lattice::hermite::{self, narrow, widen};
use crate::polynomial::braces;
use crate::{Context, Error, Result, limits};

fn unit(d: usize, k: usize) -> Vec<i64> {
    (0..d).map(|j| i64::from(j == k)).collect()
}

/// The cones of the simplex on some rays: all of them but one.
fn all_but_one(rays: std::ops::Range<usize>) -> Vec<Vec<usize>> {
    rays.clone().map(|left_out| rays.clone().filter(|&ray| ray != left_out).collect()).collect()
}

/// Each cone of the first list together with each of the second.
fn joins(first: &[Vec<usize>], second: &[Vec<usize>]) -> Result<Vec<Vec<usize>>> {
    let count = first.len() as u64 * second.len() as u64;
    limits::CONES.check(count)?;
    limits::SUBSETS.check(count * (first[0].len() + second[0].len()) as u64)?;
    Ok(first.iter().flat_map(|a| second.iter().map(move |b| [a.as_slice(), b].concat())).collect())
}

/// The rows of the block diagonal matrix.
fn diagonal(upper: &[Vec<i64>], lower: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let (left, right) = (vec![0; upper[0].len()], vec![0; lower[0].len()]);
    let upper = upper.iter().map(|row| [row.as_slice(), &right].concat());
    upper.chain(lower.iter().map(|row| [left.as_slice(), row].concat())).collect()
}

impl ToricVariety {
    /// The projective space P^d.
    pub fn projective_space(d: usize) -> Result<Self> {
        if d == 0 {
            return Err(Error::input("a toric projective space needs a dimension of at least 1"));
        }
        limits::VARIABLES.check(d.saturating_add(1))?;
        let rays = [vec![-1; d]].into_iter().chain((0..d).map(|k| unit(d, k))).collect();
        Ok(ToricVariety::graded(Fan::trusted(rays, all_but_one(0..d + 1))?, vec![vec![1]; d + 1]))
    }

    /// The weighted projective stack, for at least two weights without a common factor.
    ///
    /// ```
    /// let plane = wtate::ToricVariety::weighted_projective_space(&[1, 1, 2])?;
    /// assert_eq!(plane.degrees(), [[1], [1], [2]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn weighted_projective_space(weights: &[u32]) -> Result<Self> {
        limits::VARIABLES.check(weights.len())?;
        weights.iter().try_for_each(|&weight| limits::WEIGHT.check(weight))?;
        let degrees: Vec<Vec<i64>> = weights.iter().map(|&weight| vec![weight.into()]).collect();
        let relations = hermite::relations(&degrees)?;
        if weights.len() < 2 || weights.contains(&0) || relations.index != 1 {
            return Err(Error::input(format!(
                "the weights {} have no fan: that needs at least two positive weights without a common factor",
                braces(weights)
            )));
        }
        let rays = relations.gale_dual(weights.len())?;
        Ok(ToricVariety::graded(Fan::trusted(rays, all_but_one(0..weights.len()))?, degrees))
    }

    /// The Hirzebruch surface F_a, with the degrees (1, 0), (−a, 1), (1, 0) and (0, 1).
    pub fn hirzebruch_surface(a: i64) -> Result<Self> {
        limits::RAY.check(a.unsigned_abs())?;
        let rays = vec![vec![1, 0], vec![0, 1], vec![-1, a], vec![0, -1]];
        let fan = Fan::trusted(rays, vec![vec![0, 1], vec![1, 2], vec![2, 3], vec![0, 3]])?;
        Ok(ToricVariety::graded(fan, vec![vec![1, 0], vec![-a, 1], vec![1, 0], vec![0, 1]]))
    }

    /// The bundle P(O ⊕ O(a_1) ⊕ … ⊕ O(a_r)) of dimension d over P^(d − r). By Kleinschmidt's theorem these are
    /// all the smooth complete toric varieties of Picard rank 2.
    ///
    /// ```
    /// let threefold = wtate::ToricVariety::kleinschmidt(3, &[2])?;
    /// assert_eq!(threefold.degrees(), [[0, 1], [-2, 1], [1, 0], [1, 0], [1, 0]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn kleinschmidt(d: usize, twists: &[i64]) -> Result<Self> {
        let r = twists.len();
        if r == 0 || r >= d {
            return Err(Error::input(format!("a bundle of dimension {d} needs at least one twist and fewer than {d}")));
        }
        limits::VARIABLES.check(d.saturating_add(2))?;
        twists.iter().try_for_each(|a| limits::RAY.check(a.unsigned_abs()))?;
        // The rays are −e_1 − … − e_r, then e_1, …, e_d, and then (a_1, …, a_r, −1, …, −1).
        let first = (0..d).map(|k| -i64::from(k < r)).collect();
        let last = (0..d).map(|k| twists.get(k).copied().unwrap_or(-1)).collect();
        let rays = [first].into_iter().chain((0..d).map(|k| unit(d, k))).chain([last]).collect();
        let fan = Fan::trusted(rays, joins(&all_but_one(0..r + 1), &all_but_one(r + 1..d + 2))?)?;
        let fibre = [0].iter().chain(twists).map(|a| vec![-a, 1]);
        Ok(ToricVariety::graded(fan, fibre.chain(vec![vec![1, 0]; d - r + 1]).collect()))
    }

    /// The product, graded by the degrees of this factor and then by those of the other. If the other has torsion,
    /// the degrees are chosen afresh, as by [`Self::new`], so that the residues come first.
    pub fn product(&self, other: &Self) -> Result<Self> {
        let shift = self.rays().len();
        limits::VARIABLES.check(shift + other.rays().len())?;
        let moved: Vec<Vec<usize>> =
            other.cones().iter().map(|cone| cone.iter().map(|ray| ray + shift).collect()).collect();
        let fan = Fan::trusted(diagonal(self.rays(), other.rays()), joins(self.cones(), &moved)?)?;
        if other.has_torsion() {
            return ToricVariety::of_fan(fan);
        }
        Ok(ToricVariety::in_group(
            fan,
            diagonal(self.degrees(), other.degrees()),
            [self.orders(), other.orders()].concat(),
        ))
    }

    /// The blow-up along the orbit closure of a cone. The new ray comes last, and is the primitive vector on the
    /// sum of the cone's rays. The degrees are chosen afresh, as by [`Self::new`].
    ///
    /// ```
    /// use wtate::{Context, ToricVariety};
    /// let surface = ToricVariety::projective_space(2)?.blow_up(&[1, 2], &Context::default())?;
    /// assert_eq!(surface.rays()[3], [1, 1]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn blow_up(&self, cone: &[usize], context: &Context) -> Result<Self> {
        self.require_cone(cone)?;
        let ray = narrow(&hermite::primitive(widen(&self.fan().sum_of_rays(cone))))?;
        self.subdivide(cone, ray, context)
    }

    /// The weighted blow-up: the star subdivision of a cone at a new ray inside it.
    pub fn subdivide(&self, cone: &[usize], ray: Vec<i64>, context: &Context) -> Result<Self> {
        self.require_cone(cone)?;
        if cone.len() == 1 {
            return ToricVariety::of_fan(self.fan().clone());
        }
        let (new, mut cones) = (self.rays().len(), Vec::new());
        for old in self.cones() {
            if cone.iter().all(|ray| old.contains(ray)) {
                let replacing = |gone: &usize| old.iter().map(|ray| if ray == gone { new } else { *ray }).collect();
                cones.extend(cone.iter().map(replacing));
            } else {
                cones.push(old.clone());
            }
        }
        ToricVariety::new([self.rays(), &[ray]].concat(), cones, context)
    }

    fn require_cone(&self, cone: &[usize]) -> Result<()> {
        let is_face = |maximal: &Vec<usize>| maximal.iter().filter(|ray| cone.contains(ray)).count() == cone.len();
        if cone.is_empty() || !self.cones().iter().any(is_face) {
            return Err(Error::input(format!("the rays {} span no cone of the fan", braces(cone))));
        }
        Ok(())
    }
}
