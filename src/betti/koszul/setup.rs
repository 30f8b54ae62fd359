//! From a Gröbner basis to a ledger and a Koszul complex. Past this file the field is hidden behind [`Blocks`].

use std::sync::Arc;

use num_bigint::BigInt;
use rustc_hash::FxHashSet;
use wtate_kernels::{Field, Progress};

use super::action::truncated_complex;
use super::bounds::frame_ranks;
use super::complex::KoszulComplex;
use super::cone::Cone;
use super::cost::Density;
use super::finest::{Coordinate, finer_coordinates, free_coordinates, own_coordinates};
use super::layout::Layout;
use super::ledger::Ledger;
use super::packing::{Key, Packing};
use super::regular::Cut;
use super::split::Split;
use super::subsets::Subsets;
use super::symmetry::symmetries;
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::limits::{self, Limit};
use crate::polynomial::{Degree, Key as _, monomial};
use crate::tuning::LEAST_SECONDS_FOR_A_CONE;
use crate::{Context, Corner, Error, Grading, Options, Reduction, Result};

/// A Koszul complex over any field.
pub(super) trait Blocks: Send + Sync {
    fn layout(&self) -> &Layout;
    fn density(&self) -> Density;
    /// The rank of a block of the differential, which is known to be at most `bound`.
    fn rank(&self, p: usize, degree: Key, bound: usize, context: &Context) -> Result<usize>;
    fn canonical_strand(
        &self,
        c: usize,
        degrees: &[Key],
        lightest: &[usize],
        context: &Context,
    ) -> Result<Arc<dyn Blocks>>;
    /// The text from which a [`super::RemoteComplex`] is made.
    fn description(&self) -> Result<String>;
}

impl<F: Field> Blocks for KoszulComplex<F> {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn density(&self) -> Density {
        self.density
    }

    fn rank(&self, p: usize, degree: Key, bound: usize, context: &Context) -> Result<usize> {
        Ok(self.differential(p, degree, context)?.rank_at_most(bound, context)?)
    }

    fn canonical_strand(
        &self,
        c: usize,
        degrees: &[Key],
        lightest: &[usize],
        context: &Context,
    ) -> Result<Arc<dyn Blocks>> {
        Ok(Arc::new(KoszulComplex::canonical_strand(self, c, degrees, lightest, context)?))
    }

    fn description(&self) -> Result<String> {
        KoszulComplex::description(self)
    }
}

/// The entries of a table that are asked for.
pub(super) enum Wanted {
    Corner(Corner),
    /// Columns with hefts. The module may have been truncated just beyond them.
    Places(FxHashSet<(usize, i64)>),
}

impl Wanted {
    /// Whether the blocks between the columns p and p − 1 in a heft bear on them.
    pub fn needs(&self, (p, heft): (usize, i64)) -> bool {
        match self {
            Wanted::Corner(corner) => corner.holds(p, heft) || corner.holds(p - 1, heft),
            Wanted::Places(places) => places.contains(&(p, heft)) || places.contains(&(p - 1, heft)),
        }
    }

    /// Whether the other blocks can be ranked too.
    pub fn may_go_outside(&self) -> bool {
        matches!(self, Wanted::Corner(_))
    }
}

/// The Koszul route for one module, ready to rank its blocks.
pub(crate) struct Koszul {
    pub(super) ledger: Ledger,
    pub(super) wanted: Wanted,
    pub(super) packing: Packing,
    /// The heft, then the ring's own multidegree if it has one, then the coordinates that were found.
    pub(super) coordinates: Vec<Coordinate>,
    /// With torsion, that of the cover.
    pub(super) grading: Grading,
    /// For a checkpoint: the name of the field, and for a first stage also its module.
    pub(super) subject: String,
    pub(super) direct: Arc<dyn Blocks>,
    /// A first stage, where it is expected to save work.
    pub(super) cone: Option<Box<Cone>>,
    /// The variables of the least weight, if the canonical module may be used.
    pub(super) lightest: Option<Vec<usize>>,
    /// How many variables the regular sequence took away.
    pub(super) regular: usize,
    /// Whether all variables of the ring have one weight. Large ranks then tend to reach their bounds, as with weights they do not.
    pub(super) is_unweighted: bool,
}

impl Koszul {
    /// Fails with a limit if the module's tables or its graded pieces would have more than `effort` elements.
    pub fn new<F: Field>(basis: &Basis<F>, corner: Corner, effort: u64, options: &Options) -> Result<Self> {
        let (mut koszul, context) = (Koszul::with_any_cone(basis, corner, effort, options)?, &options.context);
        let Some(cone) = koszul.cone.take() else { return Ok(koszul) };
        let whole = koszul.expected_seconds(context)?;
        if whole >= LEAST_SECONDS_FOR_A_CONE {
            koszul.cone = Some(cone);
            let in_stages = koszul.expected_seconds(context)?;
            context.note(|| format!("expected: {in_stages:.3} s as a cone, {whole:.3} s by whole blocks"));
            if in_stages >= whole {
                koszul.cone = None;
            }
        }
        Ok(koszul)
    }

    /// The route with a first stage wherever there can be one, whatever it costs.
    pub(super) fn with_any_cone<F: Field>(
        basis: &Basis<F>,
        corner: Corner,
        effort: u64,
        options: &Options,
    ) -> Result<Self> {
        let (context, ring, relations) = (&options.context, basis.ring(), basis.to_matrix());
        // Keys add as integers, so residues are left to `characters.rs`.
        let grading = if ring.grading().has_torsion() { ring.grading().cover()? } else { ring.grading().clone() };
        context.report(Progress::new("plan of the Koszul blocks"));
        let heft = Coordinate {
            variables: ring.weights().iter().map(|&a| a.into()).collect(),
            generators: basis.target().to_vec(),
        };
        let mut coordinates = vec![heft];
        coordinates.extend(free_coordinates(&relations).into_iter().filter(|_| !grading.is_weighted()));
        let required = coordinates.len();
        if options.allows(Reduction::FinerGrading) {
            coordinates.extend(finer_coordinates(&relations, context)?);
        }

        let mut cut = Cut::uncut(basis.clone());
        if options.allows(Reduction::FewerVariables) {
            cut = cut.furthest(&[coordinates.clone(), own_coordinates(&relations)].concat(), context)?;
        }
        limits::KOSZUL_VARIABLES.check(cut.variables.len())?;
        let (dimension, weights) = (cut.dimension(context)?, cut.basis.ring().weights().to_vec());
        let effort = effort.min(limits::KOSZUL_TERMS.most);
        let (packing, subsets) = pack(&mut coordinates, required, &cut, effort as usize)?;

        let bounds = frame_ranks(cut.basis.leads(), &weights, (&subsets.variables, &packing.generators), context)?;
        limits::KOSZUL_BOUND.check(bounds.0.iter().flatten().map(|term| term.1 >> 64).max().unwrap_or(0))?;
        let can_cancel = (1..bounds.0.len()).any(|p| bounds.level(p).iter().any(|term| bounds.get(p - 1, term.0) > 0));
        let symmetries = if can_cancel { symmetries(basis, &relations, &coordinates, context)? } else { Vec::new() };
        let least_weight = weights.iter().copied().min().unwrap_or(1);
        let ledger = Ledger::new(&bounds, &symmetries, &packing, weights.len() - dimension, least_weight.into());

        let (wanted, doubts) = (Wanted::Corner(corner), Vec::from_iter(ledger.doubts().into_keys()));
        let split = Split::new(&cut, &packing, (&doubts, &wanted), &symmetries, options)?;

        // In dimension 0 the canonical module is the dual of M, and its blocks are the same ones transposed.
        let is_dual_useful = dimension > 0 && options.allows(Reduction::CohenMacaulay);
        let mut places = doubts;
        if is_dual_useful && !places.is_empty() && ledger.codimension > 0 {
            places.push((ledger.codimension, ledger.extents()[ledger.codimension].1));
        }
        let top = highest_read(&places, &weights).max(split.as_ref().map_or(i64::MIN, Split::highest_read));
        let size = (top, Limit { most: effort, ..limits::KOSZUL_TERMS });
        let preferred = split.as_ref().map_or(&[][..], |split| &split.linear);
        let complex =
            Arc::new(truncated_complex(cut.basis, Arc::new(subsets), &packing.generators, size, preferred, context)?.0);
        let regular = ring.variables() - weights.len();
        context.note(|| {
            let (rank, largest) = (coordinates.len(), ledger.orbits.iter().map(|orbit| orbit.degrees.len()).max().unwrap_or(1));
            format!("Koszul route: {rank} coordinates of degree, a regular sequence of length {regular}, orbits of up to {largest} degrees")
        });
        let lightest = is_dual_useful.then(|| (0..weights.len()).filter(|&k| weights[k] == least_weight).collect());
        let (subject, direct) = (ring.field().name(), complex.clone());
        let is_unweighted = weights.iter().all(|&weight| weight == least_weight);
        let mut koszul = Koszul {
            is_unweighted,
            ledger,
            wanted,
            packing,
            coordinates,
            grading,
            subject,
            direct,
            cone: None,
            lightest,
            regular,
        };
        koszul.cone = split.map(|split| Box::new(split.into_cone(&koszul, &complex)));
        Ok(koszul)
    }

    /// The number of variables in its complex.
    pub(super) fn variables(&self) -> usize {
        self.direct.layout().subsets.variables.len()
    }

    /// The first stage, unless a ledger already has all that is wanted.
    pub(super) fn cone_for(&self, ledger: &Ledger) -> Option<&Cone> {
        self.cone.as_deref().filter(|_| ledger.doubts().into_keys().any(|wave| self.wanted.needs(wave)))
    }

    /// The polynomials Σ β_{p,d} t^d in its grading. They are upper bounds where a doubt is left.
    pub(super) fn levels(&self, ledger: &Ledger) -> Result<Vec<Laurent<Degree>>> {
        let mut levels: Vec<Vec<(Degree, BigInt)>> = Vec::new();
        for orbit in &ledger.orbits {
            for (p, count) in orbit.bounds().filter(|bound| bound.1 > 0) {
                levels.resize(levels.len().max(p + 1), Vec::new());
                if self.grading.is_weighted() {
                    levels[p].push((Degree::of_heft(orbit.heft), BigInt::from(count) * orbit.degrees.len()));
                    continue;
                }
                for &degree in orbit.degrees.iter() {
                    levels[p].push((
                        self.grading.degree(&self.packing.unpack(degree)[1..=self.grading.rank()])?,
                        count.into(),
                    ));
                }
            }
        }
        Ok(levels.into_iter().map(Laurent::sum).collect())
    }
}

/// The highest heft of M that the blocks in some columns and hefts read: for column p, the heft less the p − 1 least weights.
pub(super) fn highest_read(places: &[(usize, i64)], weights: &[u32]) -> i64 {
    let mut sorted: Vec<i64> = weights.iter().map(|&a| a.into()).collect();
    sorted.sort_unstable();
    places.iter().map(|&(p, heft)| heft.saturating_sub(sorted.iter().take(p - 1).sum())).max().unwrap_or(i64::MIN)
}

/// Drops coordinates past the required ones until degrees fit in a key, and the sets of variables have at most `most` degrees.
/// Any coarser grading will do, and the elimination still splits each block into its parts.
fn pack<F: Field>(
    coordinates: &mut Vec<Coordinate>,
    required: usize,
    cut: &Cut<F>,
    most: usize,
) -> Result<(Packing, Subsets)> {
    // Every element of the frame divides the least common multiple of the leads.
    let mut multiple = vec![0; cut.variables.len()];
    for key in cut.basis.leads().keys() {
        multiple.iter_mut().zip(key.exponents()).for_each(|(most, &e)| *most = e.max(*most));
    }
    let generators = &coordinates[0].generators;
    let spread = generators.iter().max().zip(generators.iter().min()).map_or(0, |(most, least)| most - least);
    let reach = monomial::degree(cut.basis.ring().weights(), &multiple) + spread;
    loop {
        if let Some(packing) = Packing::new(coordinates, reach)
            && let Some(subsets) = Subsets::new(cut.variables.iter().map(|&k| packing.variables[k]).collect(), most)
        {
            return Ok((packing, subsets));
        }
        if coordinates.len() == required {
            return Err(Error::limit("the grading has too many degrees for the Koszul route"));
        }
        coordinates.truncate(required + (coordinates.len() - required) * 3 / 4);
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, route};
    use super::*;

    #[test]
    fn the_twisted_cubic_loses_two_variables_and_leaves_no_doubt() {
        let koszul = route(4, &TWISTED_CUBIC);
        assert_eq!((koszul.regular, koszul.variables()), (2, 2));
        assert!(koszul.ledger.doubts().is_empty());
    }

    #[test]
    fn a_block_reads_the_module_up_to_its_heft_less_the_lightest_variables() {
        assert_eq!(highest_read(&[(1, 7)], &[3, 1, 2]), 7);
        assert_eq!(highest_read(&[(3, 9), (2, 6)], &[3, 1, 2]), 6);
    }

    #[test]
    fn an_entry_needs_the_blocks_on_both_its_sides() {
        let wanted = Wanted::Places([(2, 5)].into_iter().collect());
        assert_eq!(
            [(1, 5), (2, 5), (3, 5), (4, 5), (2, 4)].map(|wave| wanted.needs(wave)),
            [false, true, true, false, false]
        );
    }
}
