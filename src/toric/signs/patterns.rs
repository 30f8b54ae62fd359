//! The search for the patterns that can carry cohomology in a degree.
//!
//! The cones that avoid a pattern form a cone over some ray, and so have no homology, unless the rays outside the
//! pattern are a union of primitive collections. By Alexander duality the pattern must be such a union too. The
//! search fixes one sign after the other, and stops where either fails or no real exponents have these signs.

use super::faces::Faces;
use super::halfspaces::{Halfspace, halfspaces};
use super::{Contraction, members, set_of};
use crate::lattice::hermite::{DualBasis, dot};
use crate::{Context, Error, Field, Result, limits};

/// What the cohomology of line bundles needs to know of a fan, whatever the field.
#[derive(Debug)]
pub(crate) struct Signs {
    pub(super) degrees: Vec<Vec<i64>>,
    faces: Faces,
    pub(super) halfspaces: Vec<Halfspace>,
    /// The rays of a maximal cone of least index. Their exponents fix the others.
    pub(super) free: Vec<usize>,
    /// The other rays, and the basis dual to their degrees.
    pub(super) bound: Vec<usize>,
    pub(super) dual: DualBasis,
}

impl Signs {
    /// From the degree of each variable and the maximal cones of a complete simplicial fan.
    pub fn new(degrees: Vec<Vec<i64>>, cones: &[Vec<usize>], context: &Context) -> Result<Self> {
        limits::RAYS.check(degrees.len())?;
        let mut best: Option<(Vec<usize>, Vec<usize>, DualBasis)> = None;
        for cone in cones {
            context.check()?;
            let outside: Vec<usize> = (0..degrees.len()).filter(|ray| !cone.contains(ray)).collect();
            let dual = DualBasis::of_chart(&degrees, &outside)?;
            let is_smooth = dual.index == 1;
            if best.as_ref().is_none_or(|(_, _, other)| dual.index < other.index) {
                best = Some((cone.clone(), outside, dual));
            }
            if is_smooth {
                break;
            }
        }
        let (free, bound, dual) = best.ok_or_else(|| Error::internal("a fan has no cone"))?;
        let faces = Faces::new(degrees.len(), cones, context)?;
        Ok(Signs { halfspaces: halfspaces(&degrees, context)?, degrees, faces, free, bound, dual })
    }

    /// The contraction of the complex of the cones that avoid a pattern.
    pub fn contraction<F: Field>(&self, field: &F, pattern: u64) -> Contraction<F> {
        let cones = self.faces.cones.iter().copied().filter(|cone| cone & pattern == 0).collect();
        Contraction::new(field, cones)
    }

    /// A list of patterns that holds each one with cohomology and with a monomial of this degree.
    pub fn patterns(&self, degree: &[i64], context: &Context) -> Result<Vec<u64>> {
        // The inequalities that the degree breaks, by the last variable that they involve.
        let mut broken: Vec<Vec<&Halfspace>> = vec![Vec::new(); self.degrees.len()];
        for halfspace in &self.halfspaces {
            if dot(&halfspace.form, degree)? < halfspace.least(u64::MAX) {
                let last = members(halfspace.positive | halfspace.negative).last().unwrap_or(0);
                broken[last].push(halfspace);
            }
        }
        let mut patterns = vec![0];
        for (i, broken) in broken.iter().enumerate() {
            context.check()?;
            let fixed = set_of(0..=i);
            let is_possible = |&pattern: &u64| {
                let rest = fixed & !pattern;
                !broken.iter().any(|halfspace| halfspace.applies(pattern, fixed))
                    && self.faces.is_covered(pattern, rest)
                    && self.faces.is_covered(rest, pattern)
            };
            patterns = patterns.iter().flat_map(|&pattern| [pattern, pattern | 1 << i]).filter(is_possible).collect();
            limits::CONES.check(patterns.len())?;
        }
        Ok(patterns)
    }
}
