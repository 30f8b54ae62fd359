//! The cones of a simplicial fan as a simplicial complex on its rays.

use rustc_hash::FxHashSet;

use super::{members, set_of};
use crate::{Context, Result, limits};

#[derive(Debug)]
pub(super) struct Faces {
    /// Every cone, the origin included, ascending as numbers. So a cone comes after its faces.
    pub cones: Vec<u64>,
    /// The primitive collections: the least sets of rays that span no cone.
    pub primitive: Vec<u64>,
}

impl Faces {
    pub fn new(rays: usize, maximal: &[Vec<usize>], context: &Context) -> Result<Self> {
        let mut cones: Vec<u64> = maximal.iter().map(|cone| set_of(cone.iter().copied())).collect();
        let mut known: FxHashSet<u64> = cones.iter().copied().collect();
        let mut done = 0;
        while let Some(&cone) = cones.get(done) {
            context.check()?;
            limits::CONES.check(cones.len())?;
            for face in members(cone).map(|ray| cone ^ 1 << ray) {
                let is_new = known.insert(face);
                if is_new {
                    cones.push(face);
                }
            }
            done += 1;
        }
        cones.sort_unstable();
        // A primitive collection less its last ray is a cone, so each is met once.
        let mut primitive = Vec::new();
        for &cone in &cones {
            context.check()?;
            let is_primitive =
                |set: &u64| !known.contains(set) && members(cone).all(|ray| known.contains(&(set ^ 1 << ray)));
            let past_the_last = (u64::BITS - cone.leading_zeros()) as usize;
            primitive.extend((past_the_last..rays).map(|ray| cone | 1 << ray).filter(is_primitive));
        }
        Ok(Faces { cones, primitive })
    }

    /// Whether a set of rays lies in the union of the primitive collections that avoid another set.
    pub fn is_covered(&self, set: u64, avoided: u64) -> bool {
        let allowed = self.primitive.iter().filter(|&collection| collection & avoided == 0);
        set & !allowed.fold(0, |union, collection| union | collection) == 0
    }
}
