//! Minimal presentations of subquotients that are known as vector spaces, such as homology.

use std::collections::BTreeSet;
use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::free::Generators;
use super::linear::{Quotient, solve};
use super::matrix::Images;
use super::strands::{Layout, Strands, assemble, flatten, terms};
use super::{Algebra, Bidegree, DifferentialModule, Matrix};
use crate::polynomial::Degrees;
use crate::{Context, Result};

/// A map from a free module, which grows by generators from the highest degree down.
struct Cover<F: Field> {
    generators: Generators,
    images: Images<F>,
    /// The internal degree of each generator, for as long as the target tells them.
    degrees: Option<Degrees>,
}

impl<F: Field> Cover<F> {
    fn new() -> Self {
        Cover { generators: Generators::default(), images: Images::new(), degrees: Some(Degrees::default()) }
    }

    fn summands(&self, algebra: &Algebra<F>, at: Bidegree, context: &Context) -> Result<Layout> {
        self.generators.ranks.summands(algebra, at, context)
    }

    /// The map to the piece `at` of its target.
    fn piece(&self, target: &impl Strands<F>, at: Bidegree, context: &Context) -> Result<SparseMatrix<F>> {
        let algebra = target.algebra();
        let (from, to) = (self.summands(algebra, at, context)?, target.summands(at, context)?);
        let blocks = assemble(algebra.field(), from, to, |summand| {
            let generator = at - algebra.bidegree(summand);
            target.times(generator, &self.images[&generator], summand, context)
        })?;
        flatten(&blocks, context)
    }

    /// Adds generators until the image and the rows of `known` span the kernel of `test`.
    fn extend(
        &mut self,
        target: &impl Strands<F>,
        at: Bidegree,
        known: Option<SparseMatrix<F>>,
        test: &SparseMatrix<F>,
        context: &Context,
    ) -> Result<()> {
        let mut image = self.piece(target, at, context)?;
        known.iter().for_each(|known| image.append(known));
        let fresh = SparseMatrix::homology(&image, test, context)?;
        if fresh.rows() > 0 {
            match (&mut self.degrees, target.degrees(at, context)?) {
                (Some(own), Some(all)) => own.extend((0..fresh.rows()).map(|i| all.at(fresh.row(i).0[0] as usize))),
                _ => self.degrees = None,
            }
        }
        self.images.insert(at, terms(&fresh, target.summands(at, context)?));
        self.generators.push(at, fresh.rows())
    }
}

/// Which subquotient of a differential module to take.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// The submodule that the listed bidegrees generate, which is closed under ∂.
    Everything,
    /// The cycles modulo the boundaries.
    Homology,
}

/// A minimal presentation of a part of `module` that is generated in the bidegrees `support`.
pub(crate) fn present<F: Field>(
    module: &impl Strands<F>,
    part: Part,
    support: &BTreeSet<Bidegree>,
    context: &Context,
) -> Result<DifferentialModule<F>> {
    let (algebra, field) = (module.algebra(), module.algebra().field());
    let differential = |at: Bidegree| flatten(&module.blocks(at, context)?, context);
    let boundaries = |at: Bidegree| (part == Part::Homology).then(|| differential(at.above())).transpose();

    // The generators: vectors that the multiples of those of higher degree, and the boundaries, do not span.
    let mut cover = Cover::new();
    for &at in support.iter().rev() {
        let test = match part {
            Part::Everything => SparseMatrix::zero(field.clone(), module.dimension(at, context)?, 0),
            Part::Homology => differential(at)?,
        };
        cover.extend(module, at, boundaries(at)?, &test, context)?;
    }

    // The relations: in the same way, generators of the kernel of the cover.
    let free = DifferentialModule::from_images(
        algebra,
        cover.generators.clone().graded(algebra, cover.degrees.clone()),
        Images::new(),
    );
    let generators = free.differential().source.clone();
    let mut relations = Cover::new();
    for at in free.support(context)?.into_iter().rev() {
        let mut map = cover.piece(module, at, context)?;
        if let Some(boundaries) = boundaries(at)? {
            map = map.product(&Quotient::new(&boundaries, context)?.projection, context)?;
        }
        relations.extend(&free, at, None, &map, context)?;
    }

    // The differential: ∂ of each generator, lifted to the cover. On the homology it is 0.
    let mut lifts = Images::new();
    for (&at, members) in generators.members.iter().filter(|_| part == Part::Everything) {
        // The summand with the monomial 1 comes first, and it holds the generators.
        let vectors = cover.piece(module, at, context)?.select_rows(&(0..members.len() as u32).collect::<Vec<_>>());
        let images = vectors.product(&differential(at)?, context)?;
        let lift = solve(&cover.piece(module, at.below(), context)?, &images, context)?;
        lifts.insert(at, terms(&lift, cover.summands(algebra, at.below(), context)?));
    }
    let source = Arc::new(relations.generators.graded(algebra, relations.degrees));
    Ok(DifferentialModule::trusted(
        Matrix::from_images(algebra, generators.clone(), source, Bidegree::default(), relations.images),
        Matrix::from_images(algebra, generators.clone(), generators, Bidegree::DIFFERENTIAL, lifts),
    ))
}

impl<F: Field> DifferentialModule<F> {
    /// The homology ker ∂ / im ∂, as a minimally presented E-module with the differential 0.
    pub fn homology(&self, context: &Context) -> Result<Self> {
        present(self, Part::Homology, &self.homology_dimensions(context)?.into_keys().collect(), context)
    }
}
