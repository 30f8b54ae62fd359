//! The map Ext^i(F, G) → Ext^i(F, H) on global Ext that a map of sheaves G → H induces.
//!
//! If M and N are modules of F and G, then Ext^i(F, G) is the part of degree 0 of Ext^i(M_{≥r}, N) for large r. Each N has
//! its basis at the r that suffices for it. So the matrix of a composite is the product of the matrices.

use crate::{Context, Error, Field, Homomorphism, Matrix, Options, Result, SheafMap, Subquotient};

impl<F: Field> Subquotient<F> {
    /// An r for which Ext^i(M_{≥r}, N) is the global Ext in the degrees from `from` on, where this is N.
    ///
    /// They differ by groups Ext^p(M_{≥r}, H^q_m(N)) with p + q ≥ i. Step p of a resolution of M_{≥r} starts in degree
    /// r + p, and H^q_m(N) ends in degree reg N − q. So they vanish from degree b on if b + r > reg N − i.
    pub(super) fn ext_bound(&self, i: usize, from: i64, context: &Context) -> Result<i64> {
        let betti = self.to_module(context)?.betti_with(&Options::default().context(context.clone()))?;
        Ok(betti.regularity().map_or(0, |reg| reg.saturating_sub(from).saturating_sub(i as i64) + 1))
    }

    /// The inclusion of M_{≥r}, from a module with a minimal presentation.
    fn tail(&self, r: i64, context: &Context) -> Result<Homomorphism<F>> {
        let part = self.truncate(r, context)?;
        part.inclusion(self, context)?.after(&part.to_minimal(context)?.inverse(context)?, context)
    }
}

impl<F: Field> SheafMap<F> {
    /// The map on Ext^i(F, −), for the sheaf F of a module, as a matrix of constants that acts on columns.
    pub(crate) fn on_ext(&self, i: usize, module: &Subquotient<F>, context: &Context) -> Result<Matrix<F>> {
        let (ring, domain) = (module.ring(), self.on_modules().source());
        ring.require(self.source().ring())?;
        ring.ambient().grading().require_weighted("`Ext` of a map of sheaves")?;
        let bound = |of: &Subquotient<F>| of.ext_bound(i, 0, context);
        let common = module.tail(bound(self.source())?.max(bound(domain)?).max(bound(self.target())?), context)?;
        let lifted = |map: &Homomorphism<F>, through: &Homomorphism<F>| {
            map.lift(through, context)?.ok_or_else(|| Error::internal("a truncation is too low for a map on Ext"))
        };
        // The basis of Ext^i(F, G), as a map from a free module into the Ext of the common truncation.
        let basis = |of: &Subquotient<F>| {
            let own = module.tail(bound(of)?, context)?;
            let (tails, whole) = (own.image(context)?, common.source());
            let within = tails.express(&common.columns(context)?, context)?;
            let restriction =
                Homomorphism::assemble(own.source().clone(), whole.clone(), within).ext_into(i, of, context)?;
            let elements = restriction.source().basis(0..=0, context)?;
            let free = Subquotient::free_on(ring, elements.source_degrees().clone())?;
            restriction.after(&Homomorphism::assemble(restriction.source().clone(), free, elements), context)
        };
        let induced = |map: &Homomorphism<F>| map.ext_from(i, common.source(), context);
        let on_domain = lifted(&basis(self.source())?, &induced(&domain.inclusion(self.source(), context)?)?)?;
        let images = induced(self.on_modules())?.after(&on_domain, context)?;
        Ok(lifted(&images, &basis(self.target())?)?.matrix().clone())
    }
}
