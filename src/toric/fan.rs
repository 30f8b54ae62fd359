//! Complete simplicial fans, and the proof that some rays and cones are one.
//!
//! Simplicial cones of full dimension form a complete fan exactly if each wall has one cone on either side, and
//! some point inside one cone lies in no other. For then the cones cover the sphere, with degree 1.

use std::collections::BTreeMap;

use crate::lattice::hermite::{DualBasis, Row};
use crate::polynomial::braces;
use crate::{Context, Error, Result, limits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Fan {
    pub rays: Vec<Vec<i64>>,
    /// The maximal cones as ascending lists of rays, in lexicographic order.
    pub cones: Vec<Vec<usize>>,
}

/// A maximal cone beside a wall, and the place in it of the ray that is not on the wall.
#[derive(Clone, Copy)]
struct Side {
    cone: usize,
    place: usize,
}

impl Fan {
    pub fn new(rays: Vec<Vec<i64>>, cones: Vec<Vec<usize>>, context: &Context) -> Result<Self> {
        let fan = Fan::trusted(rays, cones)?;
        fan.check_rays()?;
        fan.check_lists()?;
        fan.check_cover(context)?;
        Ok(fan)
    }

    /// A fan that is complete and simplicial by its construction.
    pub fn trusted(rays: Vec<Vec<i64>>, mut cones: Vec<Vec<usize>>) -> Result<Self> {
        limits::VARIABLES.check(rays.len())?;
        limits::CONES.check(cones.len())?;
        cones.iter_mut().for_each(|cone| cone.sort_unstable());
        cones.sort_unstable();
        Ok(Fan { rays, cones })
    }

    pub fn dimension(&self) -> usize {
        self.rays.first().map_or(0, Vec::len)
    }

    fn check_rays(&self) -> Result<()> {
        let d = self.dimension();
        if d == 0 || self.cones.is_empty() {
            return Err(Error::input("a fan needs rays with at least one coordinate, and cones"));
        }
        for (i, ray) in self.rays.iter().enumerate() {
            if ray.len() != d {
                return Err(Error::input(format!("ray {i} has {} coordinates, but ray 0 has {d}", ray.len())));
            }
            ray.iter().try_for_each(|x| limits::RAY.check(x.unsigned_abs()))?;
            if ray.iter().all(|&x| x == 0) {
                return Err(Error::input(format!("ray {i} is the zero vector")));
            }
            if let Some(earlier) = self.rays[..i].iter().position(|other| other == ray) {
                return Err(Error::input(format!("rays {earlier} and {i} are both {}", braces(ray))));
            }
        }
        Ok(())
    }

    fn check_lists(&self) -> Result<()> {
        let mut used = vec![false; self.rays.len()];
        for (k, cone) in self.cones.iter().enumerate() {
            let fault = |what: String| Error::input(format!("the cone {} {what}", braces(cone)));
            if let Some(ray) = cone.iter().find(|&&ray| ray >= used.len()) {
                return Err(fault(format!("names ray {ray}, but the rays are numbered 0 to {}", used.len() - 1)));
            }
            if let Some(pair) = cone.windows(2).find(|pair| pair[0] == pair[1]) {
                return Err(fault(format!("names ray {} twice", pair[0])));
            }
            if k > 0 && self.cones[k - 1] == *cone {
                return Err(fault("is listed twice".into()));
            }
            if cone.len() < self.dimension() {
                return Err(self.small_cone(cone));
            }
            cone.iter().for_each(|&ray| used[ray] = true);
        }
        match used.iter().position(|&is_used| !is_used) {
            Some(ray) => Err(Error::input(format!("this is not a fan: ray {ray} lies in no cone"))),
            None => Ok(()),
        }
    }

    fn small_cone(&self, cone: &[usize]) -> Error {
        let holds_it = |other: &&Vec<usize>| other.len() > cone.len() && cone.iter().all(|ray| other.contains(ray));
        let (name, d) = (braces(cone), self.dimension());
        match self.cones.iter().find(holds_it) {
            Some(other) => Error::input(format!("the cone {name} is not maximal: it lies in {}", braces(other)))
                .with_help("list only the maximal cones"),
            None => Error::input(format!("the fan is not complete: its maximal cone {name} has fewer than {d} rays")),
        }
    }

    /// The two conditions at the head of this file.
    fn check_cover(&self, context: &Context) -> Result<()> {
        let overlap = |a: usize, b: usize| {
            let (a, b) = (braces(&self.cones[a]), braces(&self.cones[b]));
            Error::input(format!("this is not a fan: the cones {a} and {b} overlap"))
        };
        let mut duals = Vec::new();
        for cone in &self.cones {
            context.check()?;
            context.reserve(size_of::<i128>() * cone.len() * cone.len())?;
            duals.push(self.dual_basis(cone)?);
        }
        let walls = self.walls(context)?;
        // The form dual to a cone's apex is 0 on the wall, and positive on that cone's side of it.
        for sides in walls.values() {
            for (k, one) in sides.iter().enumerate() {
                for other in &sides[k + 1..] {
                    let other_apex = duals[one.cone].coordinates(&self.rays[self.apex(*other)])?;
                    if other_apex[one.place] > 0 {
                        return Err(overlap(one.cone, other.cone));
                    }
                }
            }
        }
        let inner = self.sum_of_rays(&self.cones[0]);
        for (k, dual) in duals.iter().enumerate().skip(1) {
            if dual.coordinates(&inner)?.iter().all(|&x| x >= 0) {
                return Err(overlap(0, k));
            }
        }
        match walls.iter().find(|(_, sides)| sides.len() == 1) {
            Some((wall, sides)) => Err(Error::input(format!(
                "the fan is not complete: no other cone has the wall {} of the cone {}",
                braces(wall),
                braces(&self.cones[sides[0].cone])
            ))),
            None => Ok(()),
        }
    }

    pub fn sum_of_rays(&self, cone: &[usize]) -> Vec<i64> {
        (0..self.dimension()).map(|k| cone.iter().map(|&ray| self.rays[ray][k]).sum()).collect()
    }

    /// The basis dual to the rays of a maximal cone.
    pub fn dual_basis(&self, cone: &[usize]) -> Result<DualBasis> {
        let rays: Vec<&[i64]> = cone.iter().map(|&ray| self.rays[ray].as_slice()).collect();
        DualBasis::new(&rays)?.ok_or_else(|| {
            Error::input(format!("the fan is not simplicial: the rays of the cone {} are dependent", braces(cone)))
                .with_help("subdivide it into cones on the same rays")
        })
    }

    /// The ray of a cone that is not on the wall.
    fn apex(&self, side: Side) -> usize {
        self.cones[side.cone][side.place]
    }

    /// The cones of codimension 1, each with the maximal cones that have it as a face.
    fn walls(&self, context: &Context) -> Result<BTreeMap<Vec<usize>, Vec<Side>>> {
        let mut walls: BTreeMap<Vec<usize>, Vec<Side>> = BTreeMap::new();
        for (k, cone) in self.cones.iter().enumerate() {
            context.check()?;
            context.reserve(size_of::<usize>() * cone.len() * cone.len())?;
            for place in 0..cone.len() {
                let wall = [&cone[..place], &cone[place + 1..]].concat();
                walls.entry(wall).or_default().push(Side { cone: k, place });
            }
        }
        Ok(walls)
    }

    /// The classes of the invariant curves, which span the Mori cone: each is the relation among the rays of two
    /// neighbouring cones, and its entry i is a positive multiple of D_i · C.
    pub fn curves(&self, context: &Context) -> Result<Vec<Row>> {
        let mut curves = std::collections::BTreeSet::new();
        for sides in self.walls(context)?.values() {
            context.check()?;
            let (cone, beyond) = (&self.cones[sides[0].cone], self.apex(sides[1]));
            let dual = self.dual_basis(cone)?;
            // index · (the ray beyond the wall) − Σ (its coordinates) · (the rays of the cone) = 0.
            let mut relation = vec![0; self.rays.len()];
            relation[beyond] = dual.index;
            for (&ray, coordinate) in cone.iter().zip(dual.coordinates(&self.rays[beyond])?) {
                relation[ray] = -coordinate;
            }
            curves.insert(crate::lattice::hermite::primitive(relation));
        }
        Ok(curves.into_iter().collect())
    }
}
