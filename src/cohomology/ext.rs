//! Global Ext, and the hypercohomology of a complex of sheaves.

use super::complex::{BundleComplex, Chain, Model, Modeller, Need, Total, homs_from_resolution, with_zero_composites};
use super::hyper::Engine;
use super::twists::hypercohomology;
use crate::polynomial::Degree;
use crate::toric::Shape;
use crate::{Count, Error, Field, Homomorphism, Options, QuotientRing, Result, Sheaf};

impl<F: Field> Sheaf<F> {
    /// The dimension of the global Ext^i(F, G) over X, on the stack. For i = 0 it is that of Hom(F, G).
    ///
    /// It is always proved: assumptions in the options are not used.
    ///
    /// ```
    /// use wtate::{Options, Rationals, Ring, Sheaf};
    /// let line = Sheaf::from(Ring::new(Rationals, [1, 1, 1, 1])?.ideal(["x_0", "x_1"])?.comodule());
    /// // The lines in P^3 form a Grassmannian of dimension 4.
    /// assert_eq!(line.global_ext(1, &line, &Options::default())?, 4);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn global_ext(&self, i: usize, other: &Self, options: &Options) -> Result<Count> {
        self.ring().require(other.ring())?;
        let (options, context) = (&options.clone().without_assumptions(), &options.context);
        let dimension = Shape::of(self.ring().ambient().grading())?.dimension();
        // For a vector bundle, Ext^i(F, G) = H^i(Hom(F, G)).
        if (Modeller { options, resolves: false }).model(self, Need::LocallyFree)?.is_some() {
            let hom = self.hom(other, context)?;
            return Ok(hypercohomology(&hom, &[Degree::ZERO], Some(i..=i), options)?.dimensions.remove(0).remove(0));
        }
        // If F has a finite complex C on X, it is the hypercohomology of C* ⊗ G.
        let modeller = Modeller { options, resolves: true };
        if let Some(model) = modeller.model(self, Need::Coherent)?
            && let Some(total) = modeller.times(&model.dual(), other)?
        {
            let length = (-model.complex.levels().start()).max(0);
            return dimension_at(total, 0..=length, i64::try_from(i).unwrap_or(i64::MAX), options);
        }
        // Otherwise it is that of Hom(P, G), for a resolution P over R that need not end. The level p reaches Ext^i only
        // through H^(i − p), so the levels from i − dimension to i matter, with one more on either side.
        let levels = i.saturating_sub(dimension + 1)..=i.saturating_add(1);
        let maps = homs_from_resolution(self.module(context)?, other.module(context)?, levels.clone(), context)?;
        Sheaf::hypercohomology(&maps, 0, (i - levels.start()) as i64, options)
    }

    /// The dimension of the hypercohomology H^i of a complex of sheaves on X, on the stack.
    ///
    /// The maps come in the order in which they are applied, and the source of the first lies in degree `lowest`. Fails
    /// unless there is a map, and each composite is 0 as a map of sheaves.
    ///
    /// ```
    /// use wtate::{Homomorphism, Options, Rationals, Ring, Sheaf};
    /// let conic = Ring::new(Rationals, [1, 1, 2])?.ideal(["x_0^4 + x_1^4 + x_2^2"])?;
    /// let equation = Homomorphism::free(conic.ring(), conic.generators().clone())?;
    /// // O(−4) → O stands for the structure sheaf of an elliptic curve.
    /// assert_eq!(Sheaf::hypercohomology(&[equation], -1, 1, &Options::default())?, 1);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn hypercohomology(maps: &[Homomorphism<F>], lowest: i64, i: i64, options: &Options) -> Result<Count> {
        let (options, context) = (&options.clone().without_assumptions(), &options.context);
        let ring = maps.first().ok_or_else(|| Error::input("a complex needs at least one map"))?.source().ring();
        let (maps, top) = (with_zero_composites(maps, context)?, maps.len() as i32);
        let total = match of_line_bundles(ring, &maps, options)? {
            Some(total) => total,
            None => Total::of_chain(&Chain::of_complex(&maps, top, context)?),
        };
        dimension_at(total, 0..=top, i.saturating_sub(lowest), options)
    }
}

/// The complex as it stands, if its modules are free and its composites are 0 over S itself.
fn of_line_bundles<F: Field>(
    ring: &QuotientRing<F>,
    maps: &[Homomorphism<F>],
    options: &Options,
) -> Result<Option<Total<F>>> {
    if !maps.iter().all(|map| map.source().is_free() && map.target().is_free()) {
        return Ok(None);
    }
    let matrices: Vec<_> = maps.iter().map(Homomorphism::matrix).collect();
    for pair in matrices.windows(2) {
        if !pair[1].product(pair[0], &options.context)?.is_zero() {
            return Ok(None);
        }
    }
    Modeller { options, resolves: true }.pushed_forward(ring, Model::proved(BundleComplex::of_maps(0, &matrices)))
}

/// The hypercohomology in one degree, of a complex whose homology sheaves lie at the given levels.
fn dimension_at<F: Field>(
    total: Total<F>,
    levels: std::ops::RangeInclusive<i32>,
    i: i64,
    options: &Options,
) -> Result<Count> {
    let engine = Engine::new(total, levels)?;
    let i = i.clamp((i32::MIN / 2).into(), (i32::MAX / 2).into()) as i32;
    Ok(engine.columns(&[Degree::ZERO], i..=i, options).remove(0)?.remove(0))
}
