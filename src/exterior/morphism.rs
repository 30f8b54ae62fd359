//! Morphisms of differential modules, and their mapping cones.

use std::sync::Arc;

use wtate_kernels::Field;

use super::{Bidegree, DifferentialModule, Generators, Matrix};
use crate::{Context, Error, Result};

/// An E-linear map of bidegree (0; 0) that commutes with the differentials.
///
/// ```
/// use wtate::exterior::{Matrix, Morphism};
/// use wtate::{Context, Module, Rationals, Ring};
/// let context = Context::default();
/// let module = Module::free(&Ring::new(Rationals, [1, 2])?, [0])?.bgg(&context)?.up_to(2, &context)?;
/// let identity = Matrix::identity(module.algebra(), module.generators().to_vec())?;
/// assert!(Morphism::new(&module, &module, identity, &context)?.cone()?.is_exact(&context)?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Morphism<F: Field> {
    pub(super) target: DifferentialModule<F>,
    pub(super) source: DifferentialModule<F>,
    pub(super) matrix: Matrix<F>,
}

impl<F: Field> DifferentialModule<F> {
    /// The identity morphism.
    pub fn identity(&self) -> Result<Morphism<F>> {
        let generators = &self.differential().source;
        let matrix = Matrix::identity(self.algebra(), self.generators().to_vec())?
            .with_ends(generators.clone(), generators.clone());
        Ok(Morphism { target: self.clone(), source: self.clone(), matrix })
    }
}

impl<F: Field> Morphism<F> {
    /// The morphism whose matrix has the images of the generators as its columns.
    ///
    /// Fails unless it respects the bidegrees, the relations and the differentials.
    pub fn new(
        target: &DifferentialModule<F>,
        source: &DifferentialModule<F>,
        matrix: Matrix<F>,
        context: &Context,
    ) -> Result<Self> {
        if matrix.bidegree() != Bidegree::default() {
            return Err(Error::input(format!("a morphism has bidegree (0; 0), not {}", matrix.bidegree())));
        }
        if !matrix.source.agrees(&source.differential().source) || !matrix.target.agrees(&target.differential().source)
        {
            return Err(Error::input("the matrix does not map the source's generators to the target's"));
        }
        if !target.kills(&matrix.product(source.relations(), context)?, context)? {
            return Err(Error::input("the matrix does not map the relations of the source to 0"));
        }
        let after = target.differential().product(&matrix, context)?;
        if !target.kills(&after.sub(&matrix.product(source.differential(), context)?)?, context)? {
            return Err(Error::input("the matrix does not commute with the differentials"));
        }
        Ok(Morphism { target: target.clone(), source: source.clone(), matrix })
    }

    /// The module that it maps from.
    pub fn source(&self) -> &DifferentialModule<F> {
        &self.source
    }

    /// The module that it maps to.
    pub fn target(&self) -> &DifferentialModule<F> {
        &self.target
    }

    /// The images of the generators.
    pub fn matrix(&self) -> &Matrix<F> {
        &self.matrix
    }

    /// The mapping cone D′ ⊕ D(0; −1) of f: D → D′, with ∂(y, z) = (∂y + f(z), −∂z). D′ comes first.
    pub fn cone(&self) -> Result<DifferentialModule<F>> {
        let (algebra, target, source) = (self.matrix.algebra(), &self.target, &self.source);
        // The columns of a block diagonal matrix of the bidegree `shift`, whose second block is moved up by (0; 1).
        let sum = |first: &Matrix<F>, second: &Matrix<F>, shift: Bidegree| -> Result<Arc<Generators>> {
            let degrees = first.source.degrees(algebra).zip(second.source.degrees(algebra));
            let degrees =
                degrees.filter(|_| self.matrix.is_multigraded()).map(|(first, second)| first.followed_by(&second));
            let first = first.source().iter().map(|&at| at + first.bidegree() - shift);
            let second = second.source().iter().map(|&at| at.above() + second.bidegree() - shift);
            Ok(Arc::new(Generators::new(first.chain(second))?.graded(algebra, degrees)))
        };
        let generators = sum(target.differential(), source.differential(), Bidegree::DIFFERENTIAL)?;
        let (rank, count) = (target.generators().len(), target.relations().source().len());
        let differential = (target.differential().entries())
            .chain(self.matrix.entries().map(|(i, j, entry)| (i, rank + j, entry)))
            .chain(source.differential().entries().map(|(i, j, entry)| (rank + i, rank + j, entry.neg())));
        let relations = (target.relations().entries())
            .chain(source.relations().entries().map(|(i, j, entry)| (rank + i, count + j, entry)));
        let relation_degrees = sum(target.relations(), source.relations(), Bidegree::default())?;
        Ok(DifferentialModule::trusted(
            Matrix::between(algebra, generators.clone(), relation_degrees, Bidegree::default(), relations)?,
            Matrix::between(algebra, generators.clone(), generators, Bidegree::DIFFERENTIAL, differential)?,
        ))
    }

    /// Whether it is an isomorphism on homology, that is, whether its cone is exact.
    pub fn is_quasi_isomorphism(&self, context: &Context) -> Result<bool> {
        self.cone()?.is_exact(context)
    }
}
