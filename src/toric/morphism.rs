//! Toric maps X → Y, each given by a matrix that takes the lattice of the rays of X to that of Y.

use super::ToricVariety;
use crate::lattice::hermite::{self, DualBasis};
use crate::{Context, Error, Field, Ideal, QuotientRing, Result};

impl ToricVariety {
    /// Whether a matrix, given by its rows, takes each cone of another fan into a cone of this one.
    pub(crate) fn receives(&self, source: &ToricVariety, rows: &[Vec<i64>], context: &Context) -> Result<bool> {
        let image = |ray: &Vec<i64>| {
            hermite::narrow(
                &rows.iter().map(|row| hermite::dot(&hermite::widen(row), ray)).collect::<Result<Vec<_>>>()?,
            )
        };
        let images = source.rays().iter().map(image).collect::<Result<Vec<_>>>()?;
        let mut homeless: Vec<&Vec<usize>> = source.cones().iter().collect();
        for cone in self.cones() {
            context.check()?;
            let rays: Vec<&[i64]> = cone.iter().map(|&k| &self.rays()[k][..]).collect();
            let dual = DualBasis::new(&rays)?.ok_or_else(|| Error::internal("the rays of a cone are no basis"))?;
            let is_inside = |image: &Vec<i64>| Ok(dual.coordinates(image)?.iter().all(|&x| x >= 0));
            let inside = images.iter().map(is_inside).collect::<Result<Vec<_>>>()?;
            homeless.retain(|own| !own.iter().all(|&k| inside[k]));
        }
        Ok(homeless.is_empty())
    }

    /// The ideal in the Cox ring of the image of a toric map to this variety.
    ///
    /// The image is the closure of the subtorus on which the characters m with m·A = 0 are 1. So its ideal is that of the
    /// lattice of their divisors.
    pub(crate) fn ideal_of_image<F: Field>(
        &self,
        ring: &QuotientRing<F>,
        rows: &[Vec<i64>],
        context: &Context,
    ) -> Result<Ideal<F>> {
        let (ambient, mut binomials) = (ring.ambient(), Vec::new());
        for character in hermite::relations(rows)?.basis {
            let divisor = self.rays().iter().map(|ray| hermite::dot(&character, ray)).collect::<Result<Vec<_>>>()?;
            let part =
                |sign: i128| divisor.iter().map(|x| (sign * x).clamp(0, u32::MAX.into()) as u32).collect::<Vec<_>>();
            binomials.push(ambient.monomial(&part(1))?.sub(&ambient.monomial(&part(-1))?)?);
        }
        let boundary = Ideal::new(ring, vec![ambient.monomial(&vec![1; ambient.variables()])?])?;
        Ideal::new(ring, binomials)?.saturate_by(&boundary, context)
    }
}
