//! Minimal free flag resolutions of finitely generated differential modules.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use wtate_kernels::{Field, Progress};

use super::free::Generators;
use super::matrix::Images;
use super::strands::Term;
use super::{Bidegree, Cone, DifferentialModule, Matrix, Morphism, Search};
use crate::polynomial::Degrees;
use crate::sort::Arrange;
use crate::{Context, Result, limits};

/// The first steps F_(n) ⊕ F_(n+1) ⊕ … of a minimal free flag resolution F → D.
///
/// F_(i) is generated in the bidegrees (d; h) with h − d = i, and ∂ maps it into the earlier steps.
///
/// ```
/// use wtate::exterior::{Algebra, Bidegree, DifferentialModule, Matrix};
/// use wtate::{Context, Rationals, Ring};
/// let algebra = Algebra::new(&Ring::new(Rationals, [1, 2])?);
/// // The residue field E/(e_0, e_1).
/// let (target, source) = (vec![Bidegree::new(0, 0)], vec![Bidegree::new(-1, -1), Bidegree::new(-2, -1)]);
/// let row = vec![algebra.variable(0)?, algebra.variable(1)?];
/// let field = DifferentialModule::cokernel(Matrix::new(&algebra, target, source, Bidegree::default(), vec![row])?);
/// let resolution = field.resolution(5, &Context::default())?;
/// let ranks: Vec<usize> = resolution.flag().map(|(_, generators)| generators.len()).collect();
/// assert_eq!(ranks, [1, 1, 2, 2, 3]);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FlagResolution<F: Field>(Morphism<F>);

impl<F: Field> FlagResolution<F> {
    /// The free module F, with its generators in the order of the flag.
    pub fn module(&self) -> &DifferentialModule<F> {
        self.0.source()
    }

    /// The augmentation F → D. It is a quasi-isomorphism if the resolution has ended.
    pub fn augmentation(&self) -> &Morphism<F> {
        &self.0
    }

    /// Each flag degree i with F_(i) ≠ 0, in ascending order, and the numbers of its generators.
    pub fn flag(&self) -> impl Iterator<Item = (i64, Range<usize>)> {
        self.module().generators().chunk_by(|a, b| a.flag() == b.flag()).scan(0, |end, step| {
            *end += step.len();
            Some((step[0].flag(), *end - step.len()..*end))
        })
    }
}

/// Finds the generators of F up to the flag degree `last`, given the bidegrees of the homology of D.
///
/// This is the loop of the twisted flag algorithm. The cone can have homology only where D has, and at the multiples
/// g · e_I of the generators that have been added.
fn sweep<'a, F: Field>(
    module: &'a DifferentialModule<F>,
    homology: impl Iterator<Item = Bidegree>,
    last: i64,
    context: &Context,
) -> Result<Cone<'a, F, DifferentialModule<F>>> {
    // For each degree, the lowest and highest level at which the cone can have homology.
    let mut open: BTreeMap<i64, (i64, i64)> = BTreeMap::new();
    let visit = |open: &mut BTreeMap<i64, (i64, i64)>, at: Bidegree| {
        if at.flag() <= last {
            let (low, high) = open.entry(at.degree).or_insert((at.homological, at.homological));
            (*low, *high) = (at.homological.min(*low), at.homological.max(*high));
        }
    };
    homology.for_each(|at| visit(&mut open, at));
    let multiples = module.algebra().span([Bidegree::default()], context)?;
    let mut cone = Cone::new(module);
    while let Some((degree, (low, high))) = open.pop_last() {
        limits::BIDEGREES.check(high - low)?;
        let progress = Progress::new("flag resolution").degree(degree);
        let search = Search { degree, levels: low..=high, support: None, cycles: true, progress };
        for classes in cone.homology(&search, context)? {
            let generator = classes.at.above();
            for &multiple in multiples.iter().filter(|multiple| multiple.degree < 0) {
                visit(&mut open, generator + multiple);
            }
            cone.kill(classes);
        }
    }
    Ok(cone)
}

impl<F: Field> DifferentialModule<F> {
    /// The minimal free flag resolution by the twisted flag algorithm, in `steps` flag degrees from the
    /// least one in which there is homology.
    ///
    /// Each step takes generators of the cone's homology as an E-module. A basis over the field would not
    /// be minimal, because a variable of weight 1 keeps the flag degree.
    pub fn resolution(&self, steps: usize, context: &Context) -> Result<FlagResolution<F>> {
        limits::WINDOW.check(steps)?;
        let homology = self.homology_dimensions(context)?;
        let first = homology.keys().map(|at| at.flag()).min().unwrap_or(0);
        let cone = sweep(self, homology.into_keys(), first + steps as i64 - 1, context)?;
        let (mut ranks, mut differential, mut augmentation) = (Vec::new(), Images::new(), Images::new());
        // The cycle of a generator g is (ε(g), −∂g).
        for (in_cone, rank, cycles) in cone.generators() {
            let at = in_cone.below();
            ranks.push((at, rank));
            differential.insert(at, cycles.flag.iter().map(Term::negated).collect());
            augmentation.insert(at, self.lift(at, &cycles.base, context)?);
        }
        ranks.arrange_by_key(|&(at, _)| (at.flag(), at));
        let source = DifferentialModule::from_images(self.algebra(), Generators::with_ranks(ranks)?, differential);
        let (cover, free) = (self.differential().source.clone(), source.differential().source.clone());
        let matrix = Matrix::from_images(self.algebra(), cover, free, Bidegree::default(), augmentation);
        if matrix.target.multidegrees.is_none() {
            return Ok(FlagResolution(Morphism { target: self.clone(), source, matrix }));
        }
        let degrees = multidegrees(&matrix, source.differential());
        let free = Arc::new(Generators::clone(&matrix.source).graded(self.algebra(), degrees));
        let source =
            DifferentialModule::trusted_free(source.differential().clone().with_ends(free.clone(), free.clone()));
        Ok(FlagResolution(Morphism {
            target: self.clone(),
            source,
            matrix: matrix.with_ends(self.differential().source.clone(), free),
        }))
    }
}

/// The internal degrees of the generators of a flag. Each has that of any term of its augmentation or its differential.
fn multidegrees<F: Field>(augmentation: &Matrix<F>, differential: &Matrix<F>) -> Option<Degrees> {
    let (algebra, cover) = (augmentation.algebra(), augmentation.target.multidegrees.as_ref()?);
    let mut degrees = vec![None; augmentation.source().len()];
    for (i, j, entry) in augmentation.entries() {
        degrees[j] = Some(cover.at(i) - algebra.degree(entry.terms().next()?.0));
    }
    // The differential of a generator involves only earlier ones.
    for (i, j, entry) in differential.entries() {
        degrees[j] = Some(degrees[i].as_ref()? - algebra.degree(entry.terms().next()?.0));
    }
    degrees.into_iter().collect()
}
