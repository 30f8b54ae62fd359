//! Complexes of free S-modules that stand for modules, for maps between them, and for complexes of them.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::BundleComplex;
use crate::betti::{Frame, Schreyer};
use crate::groebner::Basis;
use crate::modular::is_rational;
use crate::polynomial::Degrees;
use crate::toric::support::vanishes;
use crate::{Context, Error, Field, Homomorphism, Matrix, Module, Options, Result, Sheaf, Subquotient};

/// A complex of free S-modules … → P_2 → P_1 → P_0, with P_0 at the level `top`.
#[derive(Clone, Debug)]
pub(crate) struct Chain<F: Field> {
    pub top: i32,
    /// d_1, d_2, …, and at least one.
    pub maps: Vec<Matrix<F>>,
}

#[derive(PartialEq)]
struct Resolved;

/// The minimal free resolution over S of the module of a sheaf. It is kept with that module.
pub(crate) fn resolution<F: Field>(sheaf: &Sheaf<F>, options: &Options) -> Result<Arc<Chain<F>>> {
    let module = sheaf.to_module(&options.context)?;
    let resolve = || Chain::minimal(&module, &options.context).map(Arc::new);
    module.span()?.memo().recall(Resolved, || options.timed("free resolution", resolve))
}

/// Whether each Ext^i(M, S) with i > 0 passes a test. If their sheaves vanish, that of M is locally free.
pub(super) fn has_no_higher_ext<F: Field>(
    chain: &Chain<F>,
    vanishes: &dyn Fn(&Matrix<F>) -> Result<bool>,
    context: &Context,
) -> Result<bool> {
    let ring = chain.maps[0].ring().into();
    for i in (0..chain.maps.len()).rev() {
        // Ext^(i+1) = ker d_(i+2)* / im d_(i+1)*.
        let boundaries = chain.maps[i].transpose();
        let ext = match chain.maps.get(i + 1) {
            Some(next) => Subquotient::new(&ring, next.transpose().syzygies(context)?, boundaries)?,
            None => Subquotient::cokernel(&ring, boundaries)?,
        };
        if !vanishes(ext.presentation(context)?)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The maps of Hom(P, N) between the given levels, for the minimal free resolution P of M over R.
pub(crate) fn homs_from_resolution<F: Field>(
    from: &Subquotient<F>,
    to: &Subquotient<F>,
    levels: RangeInclusive<usize>,
    context: &Context,
) -> Result<Vec<Homomorphism<F>>> {
    let (ring, to) = (from.ring(), to.prune(context)?);
    let chain = Chain { top: 0, maps: from.resolution(*levels.end(), context)? };
    let copies = |degrees: &Degrees| Subquotient::free_on(ring, degrees.clone())?.tensor(&to, context);
    let pulled_along = |level: usize| {
        let dual = chain.map_into(level).transpose();
        let matrix = dual.tensor(&Matrix::identity(ring.ambient(), to.cover().clone()), context)?;
        Ok(Homomorphism::assemble(copies(dual.target_degrees())?, copies(dual.source_degrees())?, matrix))
    };
    (*levels.start()..*levels.end()).map(pulled_along).collect()
}

/// A complex of sheaves, as a complex of modules: each module is taken modulo the image of the composite into it.
///
/// Fails unless the maps can be composed, and each composite is 0 as a map of sheaves.
pub(crate) fn with_zero_composites<F: Field>(
    maps: &[Homomorphism<F>],
    context: &Context,
) -> Result<Vec<Homomorphism<F>>> {
    let mut tidy = maps[..1].to_vec();
    for (before, after) in maps.iter().zip(&maps[1..]) {
        if !after.source().is_same(before.target()) {
            return Err(Error::input("the maps are not composable: the target of one is not the source of the next"));
        }
        let mut target = after.target().clone();
        let composite = target.combine(&after.matrix().product(before.matrix(), context)?, context)?;
        if !target.all_relations(context)?.spans(&composite, context)? {
            if !vanishes(target.spanned_by(composite.clone()).to_module(context)?.presentation(), context)? {
                return Err(Error::input("the maps are not a complex of sheaves: a composite is not 0"));
            }
            target = target.modulo(&composite)?;
        }
        tidy.push(Homomorphism::assemble(target, tidy[tidy.len() - 1].target().clone(), after.matrix().clone()));
    }
    Ok(tidy)
}

impl<F: Field> Chain<F> {
    fn minimal(module: &Module<F>, context: &Context) -> Result<Self> {
        // Over Q the syzygies are lifted from a prime, where a Gröbner basis would have long coefficients.
        if is_rational::<F>() {
            return Ok(Chain { top: 0, maps: module.resolution(context)? });
        }
        let pruned = module.presentation().clone().without_units(context)?.matrix;
        let basis = Basis::new(&pruned, context)?;
        let frame = Frame::new(&basis, context)?;
        let (_, maps) = Schreyer::new(basis, frame).minimal(context)?;
        Ok(Chain { top: 0, maps: if maps.is_empty() { vec![pruned] } else { maps } })
    }

    /// A free resolution by repeated kernels that starts with the generators of the module, as they are given.
    pub fn on_generators(module: &Module<F>, context: &Context) -> Result<Self> {
        let mut maps = vec![module.presentation().minimal_generators(context)?];
        loop {
            let next = maps[maps.len() - 1].syzygies(context)?;
            if next.source().is_empty() {
                return Ok(Chain { top: 0, maps });
            }
            maps.push(next);
        }
    }

    /// The summands are ordered by level.
    pub fn to_complex(&self) -> BundleComplex<F> {
        BundleComplex::of_maps(self.top - self.maps.len() as i32, &self.maps.iter().rev().collect::<Vec<_>>())
    }

    /// The free module P_i.
    pub fn term(&self, i: usize) -> Degrees {
        match i.checked_sub(1) {
            None => self.maps[0].target_degrees().clone(),
            Some(before) => self.maps.get(before).map(|map| map.source_degrees().clone()).unwrap_or_default(),
        }
    }

    /// The map P_(i+1) → P_i.
    fn map_into(&self, i: usize) -> Matrix<F> {
        let zero = || Matrix::zero(self.maps[0].ring(), self.term(i), Degrees::default());
        self.maps.get(i).cloned().unwrap_or_else(zero)
    }

    /// The mapping cone of the map of complexes from `source` to this resolution that starts with `first`: P_0 → Q_0.
    ///
    /// Its term i is P_(i−1) ⊕ Q_i, in that order, with the differential (p, q) ↦ (−dp, fp + dq).
    pub fn cone(&self, source: &Self, first: &Matrix<F>, context: &Context) -> Result<Self> {
        let mut component = first.clone();
        let mut maps = vec![component.clone().beside(&self.map_into(0))];
        for i in 1..self.maps.len().max(source.maps.len() + 1) {
            // The next component f_i solves d f_i = f_(i−1) d.
            let (theirs, ours) = (source.map_into(i - 1), self.map_into(i));
            let lifted = self.map_into(i - 1).solve(&component.product(&theirs, context)?, context)?;
            component = lifted.ok_or_else(|| Error::internal("a map does not lift to the resolutions"))?;
            let zero = Matrix::zero(first.ring(), source.term(i - 1), self.term(i + 1));
            let to_source = theirs.negated().beside(&zero);
            let to_target = component.clone().beside(&ours);
            maps.push(to_source.above(&to_target));
        }
        Ok(Chain { top: self.top, maps })
    }

    /// A complex of free S-modules with the same homology as a complex of modules, which ends at the level `top`.
    ///
    /// It is built from the top down, with a map φ to the modules. Each new term maps onto the cycles of the cone of φ:
    /// the pairs (p, m) with dp = 0 and φp = dm, modulo those that are boundaries already.
    ///
    /// ```text
    ///     P_i ──→ P_(i−1) ──d──→ P_(i−2)
    ///      │         │φ
    ///      ↓         ↓
    ///     M_i ─d─→ M_(i−1)
    /// ```
    pub fn of_complex(maps: &[Homomorphism<F>], top: i32, context: &Context) -> Result<Self> {
        let ring = maps[0].matrix().ring();
        let zero = |target: &Degrees, source: &Degrees| Matrix::zero(ring, target.clone(), source.clone());
        let none = Degrees::default();
        // The presentation of the module that lies i levels below the top, and the map into it.
        let module = |i: usize| -> Result<(Matrix<F>, Matrix<F>)> {
            let (module, into) = match maps.len().checked_sub(i) {
                None => return Ok((zero(&none, &none), zero(&none, &none))),
                Some(0) => (maps[0].source(), zero(maps[0].source().cover(), &none)),
                Some(k) => (maps[k - 1].target(), maps[k - 1].matrix().clone()),
            };
            Ok((module.to_module(context)?.presentation().clone(), into))
        };
        // Throughout: the relations of M_(i−1), the map into it, and the two maps that leave P_(i−1).
        let (mut relations, mut into) = module(0)?;
        let mut phi = Matrix::identity(ring, relations.target_degrees().clone());
        let mut d = zero(&none, phi.source_degrees());
        let mut found = Vec::new();
        for i in 1.. {
            let (next_relations, next_into) = module(i)?;
            let (p, p_before) = (d.source_degrees().clone(), d.target_degrees().clone());
            // (p, m) ↦ (dp, φp − dm), into P_(i−2) ⊕ M_(i−1).
            let cone = d.beside(&zero(&p_before, into.source_degrees())).above(&phi.beside(&into.negated()));
            let cycles = cone.kernel_modulo(&zero(&p_before, relations.source_degrees()).above(&relations), context)?;
            // The pairs (0, m) in which m is a relation of M_i, or comes from M_(i+1).
            let boundaries = next_relations.joined(&next_into)?;
            let boundaries = zero(&p, boundaries.source_degrees()).above(&boundaries);
            let pairs = cycles.minimal_generators_modulo(&boundaries, context)?;
            d = pairs.select_rows(0..p.len());
            phi = pairs.select_rows(p.len()..pairs.target().len());
            found.push(d.clone());
            if i >= maps.len() && pairs.source().is_empty() {
                break;
            }
            (relations, into) = (next_relations, next_into);
        }
        Ok(Chain { top, maps: found })
    }
}
