//! The maps that a map of modules induces on Ext and Tor.

use super::{ChainComplex, ChainMap, Homomorphism};
use crate::{Context, Field, Result, Subquotient};

impl<F: Field> Subquotient<F> {
    /// An isomorphism to a module whose generators are those of the term 0 of its minimal resolution.
    fn to_resolved(&self, context: &Context) -> Result<Homomorphism<F>> {
        let is_minimal = self.resolution(1, context)?[0].target_degrees() == self.cover();
        if is_minimal { Ok(self.identity()) } else { self.to_minimal(context) }
    }

    /// The term i of the minimal resolution.
    fn resolving_term(&self, i: usize, context: &Context) -> Result<Self> {
        Ok(ChainComplex::resolution(self, i, context)?.term(i as i64))
    }
}

impl<F: Field> Homomorphism<F> {
    /// This map between modules with minimal generators, and its lift to the terms i of their resolutions.
    fn resolved(&self, i: usize, context: &Context) -> Result<[Self; 2]> {
        let (target, source) = (self.target().to_resolved(context)?, self.source().to_resolved(context)?);
        let map = target.after(self, context)?.after(&source.inverse(context)?, context)?;
        let resolution = |module: &Subquotient<F>| ChainComplex::resolution(module, i, context);
        let first = Homomorphism::free(self.source().ring(), map.matrix().clone())?;
        let lifted = ChainMap::extend(&resolution(map.target())?, &resolution(map.source())?, &first, context)?;
        Ok([map, lifted.at(i as i64)])
    }

    /// The map between two homology modules of the complexes that this is a term of a map of.
    fn on_homology(&self, [target, source]: [Subquotient<F>; 2], context: &Context) -> Result<Self> {
        if target.degrees().is_empty() || source.degrees().is_empty() {
            return Ok(source.zero_map(&target));
        }
        self.between(&target, &source, context)
    }

    /// For this map A → B, the map Ext^i(B, N) → Ext^i(A, N).
    pub(crate) fn ext_into(&self, i: usize, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        if i == 0 {
            return self.hom_into(module, context);
        }
        let [map, lifted] = self.resolved(i, context)?;
        let ends = [map.source().ext(i, module, context)?, map.target().ext(i, module, context)?];
        module.pulled_along(lifted.matrix(), context)?.on_homology(ends, context)
    }

    /// For this map A → B, the map Ext^i(M, A) → Ext^i(M, B).
    pub(crate) fn ext_from(&self, i: usize, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        if i == 0 {
            return self.hom_from(module, context);
        }
        let copies = Subquotient::free_on(module.ring(), module.resolving_term(i, context)?.cover().dual())?;
        let ends = [module.ext(i, self.target(), context)?, module.ext(i, self.source(), context)?];
        copies.identity().tensor(self, context)?.on_homology(ends, context)
    }

    /// For this map A → B, the map Tor_i(A, N) → Tor_i(B, N).
    pub(crate) fn tor_with(&self, i: usize, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        if i == 0 {
            return self.tensor(&module.identity(), context);
        }
        let [map, lifted] = self.resolved(i, context)?;
        let ends = [map.target().tor(i, module, context)?, map.source().tor(i, module, context)?];
        lifted.tensor(&module.identity(), context)?.on_homology(ends, context)
    }

    /// For this map A → B, the map Tor_i(M, A) → Tor_i(M, B).
    pub(crate) fn tor_after(&self, i: usize, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        if i == 0 {
            return module.identity().tensor(self, context);
        }
        let ends = [module.tor(i, self.target(), context)?, module.tor(i, self.source(), context)?];
        module.resolving_term(i, context)?.identity().tensor(self, context)?.on_homology(ends, context)
    }
}

impl<F: Field> ChainComplex<F> {
    /// The complex of the homology modules, whose maps are 0.
    pub(crate) fn whole_homology(&self, context: &Context) -> Result<Self> {
        let terms = self.indices().map(|i| self.homology(i, context)?.or_whole(context)).collect::<Result<Vec<_>>>()?;
        let maps: Vec<_> = terms.windows(2).map(|pair| pair[1].zero_map(&pair[0])).collect();
        self.with_parts(&terms[0], &maps)
    }

    /// An isomorphic complex whose terms have minimal presentations, without the zeros at its ends.
    pub(crate) fn pruned(&self, context: &Context) -> Result<Self> {
        let minimal = |i: i64| {
            let (term, map) = (self.term(i), self.term(i).to_minimal(context)?);
            Ok(if term.is_free() { term.identity() } else { map })
        };
        let changes = self.indices().map(minimal).collect::<Result<Vec<_>>>()?;
        let is_kept = |change: &Homomorphism<F>| !change.target().degrees().is_empty();
        let (Some(first), Some(last)) = (changes.iter().position(is_kept), changes.iter().rposition(is_kept)) else {
            return Ok(changes[0].target().clone().into());
        };
        let (changes, lowest) = (&changes[first..=last], self.indices().start() + first as i64);
        let map = |(i, pair): (i64, &[Homomorphism<F>])| {
            pair[0].after(&self.differential(i), context)?.after(&pair[1].inverse(context)?, context)
        };
        let maps = (lowest + 1..).zip(changes.windows(2)).map(map).collect::<Result<Vec<_>>>()?;
        self.with_parts(changes[0].target(), &maps)?.starting_at(lowest)
    }

    /// The terms and the maps from one index to another.
    pub(crate) fn part(&self, low: i64, high: i64) -> Result<Self> {
        let (low, high) = (low.max(*self.indices().start()), high.min(*self.indices().end()));
        if low > high {
            return Ok(Subquotient::free(self.ring(), [])?.into());
        }
        let maps: Vec<_> = (low + 1..=high).map(|i| self.differential(i)).collect();
        self.with_parts(&self.term(low), &maps)?.starting_at(low)
    }

    /// For a resolution whose first term has the generators of a module, the map to that module.
    pub(crate) fn augmentation(&self, module: &Subquotient<F>, context: &Context) -> Result<ChainMap<F>> {
        let first = Homomorphism::new(module, &self.term(0), module.identity().matrix().clone(), context)?;
        ChainMap::extend(&module.clone().into(), self, &first, context)
    }

    /// The complex with the same indices, another first term and other maps.
    fn with_parts(&self, first: &Subquotient<F>, maps: &[Homomorphism<F>]) -> Result<Self> {
        let lowest = *self.indices().start();
        if maps.is_empty() {
            ChainComplex::from(first.clone()).starting_at(lowest)
        } else {
            ChainComplex::new(lowest, maps)
        }
    }
}
