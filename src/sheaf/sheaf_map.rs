//! Maps of sheaves on a weighted projective stack.
//!
//! Not every map between the sheaves of M and N comes from a map of modules. But each comes from a map D → N on a
//! submodule D of M, its *domain*, such that M/D has finite length.

use crate::algebra::{Homomorphism, Ideal};
use crate::module::Subquotient;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Error, Field, Matrix, Result};

/// A map between the sheaves of two modules.
///
/// ```
/// use wtate::{Context, Homomorphism, Rationals, Ring, SheafMap};
/// let (ring, context) = (Ring::new(Rationals, [1, 2])?, Context::default());
/// let irrelevant = ring.ideal(["x_0", "x_1"])?.module();
/// let inclusion = SheafMap::from(irrelevant.induced_map(&irrelevant.whole(), &context)?);
/// assert!(inclusion.is_isomorphism(&context)?);
/// let identity = inclusion.after(&inclusion.inverse(&context)?, &context)?;
/// assert!(identity.equals(&irrelevant.whole().identity().into(), &context)?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SheafMap<F: Field> {
    source: Subquotient<F>,
    /// From the domain to the target.
    map: Homomorphism<F>,
}

impl<F: Field> From<Homomorphism<F>> for SheafMap<F> {
    fn from(map: Homomorphism<F>) -> Self {
        SheafMap { source: map.source().clone(), map }
    }
}

impl<F: Field> SheafMap<F> {
    /// The map given on a submodule of `source` with the same sheaf, with values in a submodule of `target`.
    pub fn new(
        target: &Subquotient<F>,
        source: &Subquotient<F>,
        map: &Homomorphism<F>,
        context: &Context,
    ) -> Result<Self> {
        let domain = map.source();
        let is_truncation = source.is_same(domain)
            || (source.contains(domain, context)? && source.quotient(domain, context)?.has_zero_sheaf(context)?);
        if !is_truncation {
            return Err(Error::input("the map is not defined on a truncation of the source"));
        }
        Ok(SheafMap { source: source.clone(), map: map.target().induced_map(target, context)?.after(map, context)? })
    }

    /// The module of the source.
    pub fn source(&self) -> &Subquotient<F> {
        &self.source
    }

    /// The module of the target.
    pub fn target(&self) -> &Subquotient<F> {
        self.map.target()
    }

    /// The map of modules behind it. Its source is a submodule of [`Self::source`] with the same sheaf.
    pub fn on_modules(&self) -> &Homomorphism<F> {
        &self.map
    }

    /// This map on a smaller domain.
    pub(crate) fn restricted(&self, domain: &Subquotient<F>, context: &Context) -> Result<Self> {
        Ok(SheafMap { source: self.source.clone(), map: self.map.between(self.target(), domain, context)? })
    }

    pub(crate) fn twisted(&self, twist: &Degree) -> Result<Self> {
        Ok(SheafMap { source: self.source.twisted(twist)?, map: self.map.twisted(twist)? })
    }

    /// The map F(j) → G(j).
    pub fn twist(&self, j: i64) -> Result<Self> {
        self.twisted(&Degree::of_heft(j))
    }

    /// This map where its values lie in a submodule of the target with the same sheaf, as a map to that submodule.
    pub(crate) fn within(&self, part: &Subquotient<F>, context: &Context) -> Result<Homomorphism<F>> {
        if part.is_same(self.target()) {
            return Ok(self.map.clone());
        }
        if part.contains(&self.map.image(context)?, context)? {
            return self.map.between(part, self.map.source(), context);
        }
        let outside = self.target().quotient(part, context)?;
        let preimage =
            Homomorphism::assemble(outside, self.map.source().clone(), self.map.matrix().clone()).kernel(context)?;
        self.map.between(part, &preimage, context)
    }

    /// The composite `self ∘ before`.
    pub fn after(&self, before: &Self, context: &Context) -> Result<Self> {
        if !self.source.is_same(before.target()) {
            return Err(Error::input(
                "the two maps are not composable: the source of the first is not the target of the second",
            ));
        }
        Ok(SheafMap {
            source: before.source.clone(),
            map: self.map.after(&before.within(self.map.source(), context)?, context)?,
        })
    }

    /// The part of a domain on which another map between the same sheaves is defined too.
    fn common_domain(&self, ours: &Subquotient<F>, other: &Self, context: &Context) -> Result<Subquotient<F>> {
        if !self.source.is_same(&other.source) || !self.target().is_same(other.target()) {
            return Err(Error::input("the two maps do not go between the same sheaves"));
        }
        let theirs = other.map.source();
        if ours.is_same(theirs) { Ok(ours.clone()) } else { ours.intersect(theirs, context) }
    }

    /// `self + factor · other`.
    pub(crate) fn plus_multiple(&self, factor: &F::Element, other: &Self, context: &Context) -> Result<Self> {
        let common = self.common_domain(self.map.source(), other, context)?;
        let (ours, theirs) = (self.restricted(&common, context)?, other.restricted(&common, context)?);
        Ok(SheafMap { map: ours.map.plus_multiple(factor, &theirs.map), ..ours })
    }

    /// Whether it is 0.
    pub fn is_zero(&self, context: &Context) -> Result<bool> {
        self.image(context)?.has_zero_sheaf(context)
    }

    /// Whether it is the same map as another between the same sheaves.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        self.plus_multiple(&self.source.ring().ambient().field().integer(-1), other, context)?.is_zero(context)
    }

    /// A module of the kernel.
    pub fn kernel(&self, context: &Context) -> Result<Subquotient<F>> {
        self.map.kernel(context)
    }

    /// A module of the image.
    pub fn image(&self, context: &Context) -> Result<Subquotient<F>> {
        self.map.image(context)
    }

    /// A module of the cokernel.
    pub fn cokernel(&self, context: &Context) -> Result<Subquotient<F>> {
        self.map.cokernel(context)
    }

    /// A module of the kernel of this map modulo the image of `before`. Fails unless their composite is 0.
    pub fn homology(&self, before: &Self, context: &Context) -> Result<Subquotient<F>> {
        if !self.after(before, context)?.is_zero(context)? {
            return Err(Error::input("the two maps have no homology, because their composite is not 0"));
        }
        self.kernel(context)?.modulo(&before.map.columns(context)?)
    }

    /// Whether the kernel is 0.
    pub fn is_injective(&self, context: &Context) -> Result<bool> {
        self.kernel(context)?.has_zero_sheaf(context)
    }

    /// Whether the cokernel is 0.
    pub fn is_surjective(&self, context: &Context) -> Result<bool> {
        self.cokernel(context)?.has_zero_sheaf(context)
    }

    /// Whether both are.
    pub fn is_isomorphism(&self, context: &Context) -> Result<bool> {
        Ok(self.is_surjective(context)? && self.is_injective(context)?)
    }

    /// The inverse. Fails unless this is an isomorphism.
    pub fn inverse(&self, context: &Context) -> Result<Self> {
        if !self.is_isomorphism(context)? {
            return Err(Error::input("the map is not invertible"));
        }
        // Above the top degree of its kernel, the map of modules is an isomorphism to its image.
        let injective = match self.kernel(context)?.top_degree(context)? {
            Some(top) => self.restricted(&self.map.source().truncate(top + 1, context)?, context)?,
            None => self.clone(),
        };
        let back = injective.map.source().inclusion(&self.source, context)?;
        let map = Homomorphism::assemble(self.source.clone(), injective.image(context)?, back.matrix().clone());
        SheafMap { source: self.target().clone(), map }.simplified(context)
    }

    /// This map on the whole source, if its domain is that with other generators.
    fn simplified(self, context: &Context) -> Result<Self> {
        if self.map.source().contains(&self.source, context)? {
            self.restricted(&self.source, context)
        } else {
            Ok(self)
        }
    }

    /// The tensor product.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let inclusion = |of: &Self| of.map.source().inclusion(&of.source, context);
        SheafMap::from(self.map.tensor(&other.map, context)?)
            .along(&inclusion(self)?.tensor(&inclusion(other)?, context)?, context)
    }

    /// This map after the inverse of a map of modules that is an isomorphism of sheaves.
    fn along(self, isomorphism: &Homomorphism<F>, context: &Context) -> Result<Self> {
        if isomorphism.source().is_same(isomorphism.target()) {
            return Ok(self);
        }
        self.after(&SheafMap::from(isomorphism.clone()).inverse(context)?, context)
    }

    /// The direct sum.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        Ok(SheafMap { source: self.source.direct_sum(&other.source)?, map: self.map.direct_sum(&other.map)? })
    }

    /// The dual map.
    pub fn dual(&self, context: &Context) -> Result<Self> {
        let dual = SheafMap::from(self.map.dual(context)?);
        if self.source.is_same(self.map.source()) {
            return Ok(dual);
        }
        let restriction = self.map.source().inclusion(&self.source, context)?.dual(context)?;
        SheafMap::from(restriction).inverse(context)?.after(&dual, context)
    }

    /// This map between the modules of sections of its two sheaves, with minimal presentations.
    pub fn prune(&self, context: &Context) -> Result<Self> {
        let (from, to) = (self.source.to_sections(0, context)?, self.target().to_sections(0, context)?);
        let pruned = SheafMap::from(to).after(self, context)?.along(&from, context)?;
        let whole = pruned.map.extend(&pruned.map.source().inclusion(&pruned.source, context)?, context)?;
        Ok(whole.map_or(pruned, SheafMap::from))
    }

    /// A map h with `through ∘ h = self`, if there is one.
    pub fn lift(&self, through: &Self, context: &Context) -> Result<Option<Self>> {
        let composites = SheafMap::basis(&through.source, &self.source, context)?;
        self.combination_of(composites, |h| through.after(h, context), [&through.source, &self.source], context)
    }

    /// A map h with `h ∘ along = self`, if there is one.
    pub fn extend(&self, along: &Self, context: &Context) -> Result<Option<Self>> {
        let candidates = SheafMap::basis(self.target(), along.target(), context)?;
        self.combination_of(candidates, |h| h.after(along, context), [self.target(), along.target()], context)
    }

    /// The combination h of the candidates, which go from `source` to `target`, with `image(h) = self`.
    fn combination_of(
        &self,
        candidates: Vec<Self>,
        image: impl Fn(&Self) -> Result<Self>,
        [target, source]: [&Subquotient<F>; 2],
        context: &Context,
    ) -> Result<Option<Self>> {
        let images = candidates.iter().map(image).collect::<Result<Vec<_>>>()?;
        let Some(coefficients) = self.coordinates(&images, context)? else { return Ok(None) };
        SheafMap::combination(target, source, &candidates, &coefficients, context).map(Some)
    }

    /// Σ c_k · f_k, for maps from `source` to `target`.
    pub(crate) fn combination(
        target: &Subquotient<F>,
        source: &Subquotient<F>,
        maps: &[Self],
        coefficients: &[F::Element],
        context: &Context,
    ) -> Result<Self> {
        let mut terms = maps.iter().zip(coefficients).filter(|(_, c)| !source.ring().ambient().field().is_zero(c));
        terms.try_fold(source.zero_map(target).into(), |sum: Self, (map, c)| sum.plus_multiple(c, map, context))
    }

    /// This map as a combination of others between the same sheaves, if it is one.
    pub(crate) fn coordinates(&self, maps: &[Self], context: &Context) -> Result<Option<Vec<F::Element>>> {
        let (ring, mut common) = (self.source.ring().ambient(), self.map.source().clone());
        for other in maps {
            common = self.common_domain(&common, other, context)?;
        }
        // Two maps of modules give one map of sheaves if they agree modulo the torsion of the target.
        let element = |map: &Self| map.restricted(&common, context)?.map.to_element(context);
        let wanted = element(self)?;
        let none = Matrix::zero(ring, wanted.target_degrees().clone(), Degrees::default());
        let given = maps.iter().try_fold(none, |all, map| Ok::<_, Error>(all.beside(&element(map)?)))?;
        let torsion = self.target().torsion(context)?.preimage(context)?.on_each(&common.cover().dual(), context)?;
        let Some(solution) = given.beside(&torsion).solve(&wanted, context)? else { return Ok(None) };
        let constant = |row: &Vec<crate::Polynomial<F>>| row[0].as_constant().unwrap_or_else(|| ring.field().zero());
        Ok(Some(solution.select_rows(0..maps.len()).to_rows().iter().map(constant).collect()))
    }

    /// A basis of the maps from the sheaf of `source` to that of `target`.
    pub fn basis(target: &Subquotient<F>, source: &Subquotient<F>, context: &Context) -> Result<Vec<Self>> {
        // Hom(F, G) = Hom(M, Γ(G))_0, which reads Γ(G) only from the lowest generator of M on.
        let to_sections = target.to_sections(source.degrees().iter().copied().min().unwrap_or(0), context)?;
        let (sections, back) = (to_sections.target(), SheafMap::from(to_sections.clone()).inverse(context)?);
        let hom = source.hom(sections, context)?;
        let elements = hom.combine(&hom.basis(0..=0, context)?, context)?;
        let map = |j: usize| {
            back.after(&source.map_from_element(sections, &elements.select_columns([j]), context)?.into(), context)
        };
        (0..elements.source().len()).map(map).collect()
    }
}

impl<F: Field> Subquotient<F> {
    /// The elements of [`whole`](Self::whole) that a power of the irrelevant ideal kills.
    pub(crate) fn torsion(&self, context: &Context) -> Result<Self> {
        self.spanned_by(self.relations().without_columns()).saturate_by(&Ideal::irrelevant(self.ring())?, context)
    }

    /// The map to Γ(F) = ⊕ H^0(F(j)), with a minimal presentation. If that is not finitely generated, as for a point, the
    /// target is a submodule that has all of it from the degree `lowest` on.
    pub(crate) fn to_sections(&self, lowest: i64, context: &Context) -> Result<Homomorphism<F>> {
        let (ring, ambient) = (self.ring(), self.ring().ambient());
        ambient.grading().require_weighted("a module of sections")?;
        let presented = Subquotient::cokernel(ring, self.presentation(context)?.clone())?;
        let torsion_free = presented.modulo(&presented.torsion(context)?.generators())?;
        let start = Homomorphism::assemble(torsion_free.clone(), self.clone(), presented.identity().matrix().clone());
        let mut map = torsion_free.to_minimal(context)?.after(&start, context)?;
        let irrelevant = Ideal::irrelevant(ring)?.module();
        let mut is_endless = None;
        loop {
            // N → Hom(m, N) sends v to (x_k·v). Its cokernel is the socle of Γ(F)/N, and so has that module's top degree.
            let current = map.target().clone();
            let larger = irrelevant.hom(&current, context)?;
            let products = irrelevant.generators().transpose().tensor(&current.generators(), context)?;
            let step = Homomorphism::assemble(larger.clone(), current, larger.express(&products, context)?);
            let Some(top) = step.cokernel(context)?.top_degree(context)? else { return Ok(map) };
            if top < lowest && is_endless.is_none() {
                let (over_ambient, free) =
                    (Subquotient::from(&self.to_module(context)?), Subquotient::free(&ambient.into(), [0])?);
                is_endless = Some(!over_ambient.ext(ambient.variables() - 1, &free, context)?.has_zero_sheaf(context)?);
            }
            if top < lowest && is_endless == Some(true) {
                return Ok(map);
            }
            map = larger.to_minimal(context)?.after(&step.after(&map, context)?, context)?;
        }
    }
}
