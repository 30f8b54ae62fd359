//! Cohomology over a box of twists, on a product of weighted projective stacks or on a toric stack.

mod mirror;
mod table;

use std::ops::RangeInclusive;

pub use table::BoxTable;

pub(crate) use self::table::Twists;
use super::twists::{Columns, hypercohomology};
use crate::polynomial::{Provenance, braces};
use crate::{Count, Error, Field, Method, Module, Options, Result, Sheaf, Space};

impl<F: Field> Sheaf<F> {
    /// The table h^i(F(j)) for the j in a box, which has a range for each grading of the ring.
    ///
    /// Without any ranges, each is −3..=3 for up to two gradings, and −1..=1 for more. With torsion, the ranges
    /// of the residues may be left out, and then they run over all characters.
    ///
    /// ```
    /// use wtate::{Context, PrimeField, QuotientRing, Sheaf};
    /// let (field, context) = (PrimeField::new(32003)?, Context::default());
    /// let k3 = QuotientRing::of_configuration(field, &[[1, 2], [2, 3]], 0, &context)?;
    /// assert_eq!(Sheaf::tangent(&k3, &context)?.cohomology_box(&[0..=0, 0..=0])?.row(1), [20]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn cohomology_box(&self, twists: &[RangeInclusive<i64>]) -> Result<BoxTable> {
        self.cohomology_box_with(twists, &Options::default())
    }

    /// The table under a context and other options.
    #[inline(never)]
    pub fn cohomology_box_with(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<BoxTable> {
        let (ring, space) = (self.ring().ambient(), options.space);
        let twists = Twists::new(twists, ring.grading())?;
        if ring.grading().is_weighted() {
            let table = self.cohomology_with(twists.ranges()[0].clone(), options)?;
            let (method, rows) = (table.method(), table.rows().to_vec());
            return Ok(BoxTable { provenance: table.provenance, space, method, twists, rows });
        }
        let sheaf = self.asked_with(options);
        sheaf.require_toric_options(options)?;
        let points: Vec<Vec<i64>> = twists.points().collect();
        let Columns { dimensions, assumed } = sheaf.at_twists(&points, options)?;
        if options.verify {
            options.timed("second route", || sheaf.verify_at(&points, &dimensions, options))?;
        }
        let rows = (0..dimensions[0].len()).map(|i| dimensions.iter().map(|h| h[i].clone()).collect()).collect();
        let provenance = Provenance::new(ring, true).assuming(assumed);
        Ok(BoxTable { provenance, space, method: Method::Complex, twists, rows })
    }

    fn at_twists(&self, points: &[Vec<i64>], options: &Options) -> Result<Columns> {
        let grading = self.ring().ambient().grading();
        let twists = points.iter().map(|point| grading.degree(point)).collect::<Result<Vec<_>>>()?;
        hypercohomology(self, &twists, None, options)
    }

    fn require_toric_options(&self, options: &Options) -> Result<()> {
        if matches!(options.method, Method::Tate | Method::Duality) {
            let message = format!("the method {} is not supported for a multigraded ring", options.method);
            return Err(Error::input(message).with_help("leave the method at auto"));
        }
        if options.space == Space::Variety {
            let support = self.on_support(&options.context)?;
            if support.as_ref().unwrap_or(self).ring().has_stabilisers(&options.context)? {
                let message = "twists on the variety are not supported where a multigraded space has stabilisers";
                return Err(Error::input(message)
                    .with_help("take the table on the stack: the two agree at each twist that is a Cartier class"));
            }
        }
        Ok(())
    }

    /// Finds h^i at these twists again, from the module of the sheaf on the mirror image of its space.
    pub(crate) fn verify_at(&self, points: &[Vec<i64>], first: &[Vec<Count>], options: &Options) -> Result<()> {
        let (module, sign) = mirror::image(&self.to_module(&options.context)?)?;
        let mirrored: Vec<Vec<i64>> = points.iter().map(|point| mirror::times(sign, point)).collect();
        let second = Sheaf::from(&module).at_twists(&mirrored, &options.clone().without_assumptions())?.dimensions;
        for ((point, one), other) in points.iter().zip(first).zip(&second) {
            if let Some((i, (a, b))) = one.iter().zip(other).enumerate().find(|(_, (a, b))| a != b) {
                let twist = braces(point);
                return Err(Error::internal(format!("the routes differ: h^{i} at twist {twist} is {a}, or else {b}")));
            }
        }
        options.context.note(|| "verified: the module gives these numbers too, by other cochains".to_owned());
        Ok(())
    }
}

impl<F: Field> Module<F> {
    /// The table of its sheaf over a box of twists: see [`Sheaf::cohomology_box`].
    pub fn cohomology_box(&self, twists: &[RangeInclusive<i64>]) -> Result<BoxTable> {
        self.cohomology_box_with(twists, &Options::default())
    }

    /// That table under a context and other options.
    pub fn cohomology_box_with(&self, twists: &[RangeInclusive<i64>], options: &Options) -> Result<BoxTable> {
        Sheaf::from(self).cohomology_box_with(twists, options)
    }
}
