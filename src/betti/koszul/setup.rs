//! From a Gröbner basis to a ledger and a Koszul complex. Past this file the field is hidden behind [`Blocks`].

use std::sync::Arc;

use num_bigint::BigInt;
use wtate_kernels::{Field, Progress};

use super::action::truncated_complex;
use super::bounds::frame_ranks;
use super::complex::Complex;
use super::cost::Density;
use super::finest::{Coordinate, finer_coordinates, own_coordinates};
use super::layout::Layout;
use super::ledger::Ledger;
use super::packing::{Key, Packing};
use super::regular::Cut;
use super::subsets::Subsets;
use super::symmetry::symmetries;
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::limits::{self, Limit};
use crate::polynomial::{Degree, Key as _, monomial};
use crate::{Context, Error, Grading, Options, Reduction, Result};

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

impl<F: Field> Blocks for Complex<F> {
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
        Ok(Arc::new(Complex::canonical_strand(self, c, degrees, lightest, context)?))
    }

    fn description(&self) -> Result<String> {
        Complex::description(self)
    }
}

/// The Koszul route for one module, ready to rank its blocks.
pub(crate) struct Koszul {
    pub(super) ledger: Ledger,
    pub(super) packing: Packing,
    /// The heft, then the ring's own multidegree if it has one, then the coordinates that were found.
    pub(super) coordinates: Vec<Coordinate>,
    pub(super) grading: Grading,
    pub(super) field: String,
    pub(super) direct: Arc<dyn Blocks>,
    /// The variables of the least weight, if the canonical module may be used.
    pub(super) lightest: Option<Vec<usize>>,
    /// How many variables the regular sequence took away.
    pub(super) regular: usize,
}

impl Koszul {
    /// Fails with a limit if the module's tables or its graded pieces would have more than `effort` elements.
    pub fn new<F: Field>(basis: &Basis<F>, effort: u64, options: &Options) -> Result<Self> {
        let (context, ring, relations) = (&options.context, basis.ring(), basis.to_matrix());
        context.report(Progress::new("plan of the Koszul blocks"));
        let heft = Coordinate {
            variables: ring.weights().iter().map(|&a| a.into()).collect(),
            generators: basis.target().to_vec(),
        };
        let mut coordinates = vec![heft];
        coordinates.extend(own_coordinates(&relations).into_iter().filter(|_| !ring.grading().is_weighted()));
        let required = coordinates.len();
        if options.allows(Reduction::FinerGrading) {
            coordinates.extend(finer_coordinates(&relations, context)?);
        }

        let mut cut = Cut::uncut(basis.clone());
        if options.allows(Reduction::FewerVariables) {
            cut = cut.furthest(&coordinates, context)?;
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

        // In dimension 0 the canonical module is the dual of M, and its blocks are the same ones transposed.
        let is_dual_useful = dimension > 0 && options.allows(Reduction::CohenMacaulay);
        let mut places: Vec<(usize, i64)> = ledger.doubts().into_keys().collect();
        if is_dual_useful && !places.is_empty() && ledger.codimension > 0 {
            places.push((ledger.codimension, ledger.extents()[ledger.codimension].1));
        }
        // A block in column p reads M up to its heft less the p − 1 least weights.
        let mut sorted: Vec<i64> = weights.iter().map(|&a| a.into()).collect();
        sorted.sort_unstable();
        let top = places.iter().map(|&(p, heft)| heft.saturating_sub(sorted.iter().take(p - 1).sum())).max();
        let size = (top.unwrap_or(i64::MIN), Limit { most: effort, ..limits::KOSZUL_TERMS });
        let regular = ring.variables() - weights.len();
        let direct = Arc::new(truncated_complex(cut.basis, Arc::new(subsets), &packing.generators, size, context)?);
        context.note(|| {
            let (rank, largest) = (coordinates.len(), ledger.orbits.iter().map(|orbit| orbit.degrees.len()).max().unwrap_or(1));
            format!("Koszul route: {rank} coordinates of degree, a regular sequence of length {regular}, orbits of up to {largest} degrees")
        });
        let lightest = is_dual_useful.then(|| (0..weights.len()).filter(|&k| weights[k] == least_weight).collect());
        Ok(Koszul {
            ledger,
            packing,
            coordinates,
            grading: ring.grading().clone(),
            field: ring.field().name(),
            direct,
            lightest,
            regular,
        })
    }

    /// The polynomials Σ β_{p,d} t^d in the ring's own grading. They are upper bounds where a doubt is left.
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
