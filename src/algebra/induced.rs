//! Maps that come from others: composites, tensor products, the two Hom functors, lifts and inverses.

use super::Homomorphism;
use crate::module::Subquotient;
use crate::polynomial::subsets::{position, subsets};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::{Context, Error, Field, Matrix, Result, limits};

impl<F: Field> Subquotient<F> {
    /// The identity map.
    pub fn identity(&self) -> Homomorphism<F> {
        Homomorphism::assemble(self.clone(), self.clone(), self.on_generators())
    }

    fn on_generators(&self) -> Matrix<F> {
        Matrix::identity(self.ring().ambient(), self.cover().clone())
    }

    /// The zero map to another module.
    pub(crate) fn zero_map(&self, target: &Self) -> Homomorphism<F> {
        let matrix = Matrix::zero(self.ring().ambient(), target.cover().clone(), self.cover().clone());
        Homomorphism::assemble(target.clone(), self.clone(), matrix)
    }

    /// Columns of the free module, which must lie in this module, as combinations of its generators.
    pub(crate) fn express(&self, columns: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        if self.relations().target_degrees() != columns.target_degrees() {
            return Err(Error::input("the two modules lie in different free modules"));
        }
        if self.is_cokernel() {
            return Ok(columns.clone());
        }
        if *self.generators() == *columns {
            return Ok(self.on_generators());
        }
        self.coordinates(columns, context)?
            .ok_or_else(|| Error::input("the image of the one map is not inside that of the other"))
    }

    /// The map to a module in the same free module that the identity of that free module induces.
    pub fn induced_map(&self, target: &Self, context: &Context) -> Result<Homomorphism<F>> {
        Homomorphism::new(target, self, target.express(&self.generators(), context)?, context)
    }

    /// The inclusion into a module that the caller knows to contain this one.
    pub(crate) fn inclusion(&self, target: &Self, context: &Context) -> Result<Homomorphism<F>> {
        Ok(Homomorphism::assemble(target.clone(), self.clone(), target.express(&self.generators(), context)?))
    }

    /// The isomorphism to a cokernel on a minimal set of the generators.
    pub(crate) fn to_minimal(&self, context: &Context) -> Result<Homomorphism<F>> {
        let trimmed = self.trim(context)?;
        let minimal = Subquotient::cokernel(self.ring(), trimmed.presentation(context)?.clone())?;
        Ok(Homomorphism::assemble(minimal, self.clone(), trimmed.express(&self.generators(), context)?))
    }

    /// The product Λ^p M ⊗ Λ^q M → Λ^(p+q) M.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring, Subquotient};
    /// let free = Subquotient::free(&(&Ring::new(Rationals, [1, 1])?).into(), [0, 1, 1])?;
    /// assert_eq!(free.wedge_product(1, 2, &Context::default())?.target().degrees(), [2]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn wedge_product(&self, p: usize, q: usize, context: &Context) -> Result<Homomorphism<F>> {
        let (ring, rank) = (self.ring().ambient(), self.degrees().len());
        let source = self.exterior_power(p, context)?.tensor(&self.exterior_power(q, context)?, context)?;
        let target = self.exterior_power(p.saturating_add(q), context)?;
        let (seconds, mut columns) = (subsets(rank, q, limits::RANK)?, Vec::new());
        for first in subsets(rank, p, limits::RANK)? {
            for second in &seconds {
                let inversions: usize = second.iter().map(|j| first.iter().filter(|&i| i > j).count()).sum();
                let mut union = [&first[..], second].concat();
                union.sort_unstable();
                let sign =
                    if union.windows(2).any(|pair| pair[0] == pair[1]) { 0 } else { 1 - inversions as i64 % 2 * 2 };
                columns.push(Vector::term(
                    ring.field(),
                    position(&union) as u32,
                    &vec![0; ring.variables()],
                    ring.field().integer(sign),
                ));
            }
        }
        let matrix = Matrix::from_columns(ring, target.cover().clone(), source.cover().clone(), columns);
        Ok(Homomorphism::assemble(target, source, matrix))
    }

    /// The map M → N that a column of the free module of Hom(M, N) stands for, with its source twisted to give it degree 0.
    pub(crate) fn map_from_element(
        &self,
        target: &Self,
        element: &Matrix<F>,
        context: &Context,
    ) -> Result<Homomorphism<F>> {
        let (ring, whole) = (self.ring().ambient(), target.relations().target_degrees());
        let source = self.twisted(&-element.source_degrees().at(0))?;
        let entries = element.entries().map(|(k, _, entry)| (k % whole.len(), k / whole.len(), entry));
        let images = Matrix::homogeneous(ring, whole.clone(), source.cover().clone(), entries)?;
        Ok(Homomorphism::assemble(target.clone(), source, target.express(&images, context)?))
    }
}

impl<F: Field> Homomorphism<F> {
    /// The composite `self ∘ before`.
    pub fn after(&self, before: &Self, context: &Context) -> Result<Self> {
        if !self.source().is_same(before.target()) {
            return Err(Error::input(
                "the two maps are not composable: the source of the first is not the target of the second",
            ));
        }
        Ok(Homomorphism::assemble(
            self.target().clone(),
            before.source().clone(),
            self.matrix().product(before.matrix(), context)?,
        ))
    }

    /// `self + factor · other`, for two maps between the same modules.
    pub(crate) fn plus_multiple(&self, factor: &F::Element, other: &Self) -> Self {
        let (matrix, ring) = (self.matrix(), self.matrix().ring());
        let sum = |(a, b): (&Vector<F>, &Vector<F>)| {
            Vector::sum(ring.field(), ring.variables(), [a, &b.scaled(ring.field(), factor)])
        };
        let columns = matrix.columns().iter().zip(other.matrix().columns()).map(sum).collect();
        let matrix =
            Matrix::from_columns(ring, matrix.target_degrees().clone(), matrix.source_degrees().clone(), columns);
        Homomorphism::assemble(self.target().clone(), self.source().clone(), matrix)
    }

    pub(crate) fn twisted(&self, twist: &Degree) -> Result<Self> {
        Ok(Homomorphism::assemble(
            self.target().twisted(twist)?,
            self.source().twisted(twist)?,
            self.matrix().clone().twisted(twist)?,
        ))
    }

    /// The tensor product.
    pub fn tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let (target, source) =
            (self.target().tensor(other.target(), context)?, self.source().tensor(other.source(), context)?);
        Ok(Homomorphism::assemble(target, source, self.matrix().tensor(other.matrix(), context)?))
    }

    /// The direct sum.
    pub fn direct_sum(&self, other: &Self) -> Result<Self> {
        let (target, source) = (self.target().direct_sum(other.target())?, self.source().direct_sum(other.source())?);
        Ok(Homomorphism::assemble(target, source, self.matrix().direct_sum(other.matrix())?))
    }

    /// For this map A → B, the map Hom(B, N) → Hom(A, N).
    pub fn hom_into(&self, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        let (source, target) = (self.target().hom(module, context)?, self.source().hom(module, context)?);
        let on_free = self.matrix().transpose().tensor(&module.whole().generators(), context)?;
        let matrix = target.express(&on_free.product(&source.generators(), context)?, context)?;
        Ok(Homomorphism::assemble(target, source, matrix))
    }

    /// For this map A → B, the map Hom(M, A) → Hom(M, B).
    pub fn hom_from(&self, module: &Subquotient<F>, context: &Context) -> Result<Self> {
        let (source, target) = (module.hom(self.source(), context)?, module.hom(self.target(), context)?);
        let copies = Subquotient::free_on(module.ring(), module.cover().dual())?.identity().tensor(self, context)?;
        let images = copies.after(&source.inclusion(copies.source(), context)?, context)?.columns(context)?;
        let matrix = target.express(&images, context)?;
        Ok(Homomorphism::assemble(target, source, matrix))
    }

    /// The dual map.
    pub fn dual(&self, context: &Context) -> Result<Self> {
        self.hom_into(&Subquotient::free(self.source().ring(), [0])?, context)
    }

    /// This map M → N as a column of the free module of Hom(M, N).
    pub(crate) fn to_element(&self, context: &Context) -> Result<Matrix<F>> {
        let images = self.columns(context)?;
        let (rows, free) = (images.target().len(), self.source().cover().dual().tensor(images.target_degrees())?);
        let entries = images.entries().map(|(i, j, entry)| (j * rows + i, 0, entry));
        Matrix::homogeneous(images.ring(), free, Degrees::zeros(1), entries)
    }

    /// A preimage of a map's element under a map of Hom modules, as a map from `source` to `target`.
    fn solved(&self, along: &Self, [target, source]: [&Subquotient<F>; 2], context: &Context) -> Result<Option<Self>> {
        let Some(found) = along.image(context)?.coordinates(&self.to_element(context)?, context)? else {
            return Ok(None);
        };
        source.map_from_element(target, &along.source().combine(&found, context)?, context).map(Some)
    }

    /// A map h with `through ∘ h = self`, if there is one.
    pub fn lift(&self, through: &Self, context: &Context) -> Result<Option<Self>> {
        if !self.target().is_same(through.target()) {
            return Err(Error::input("the two maps have different targets"));
        }
        if !self.source().is_free() {
            return self.solved(&through.hom_from(self.source(), context)?, [through.source(), self.source()], context);
        }
        let found = through.image(context)?.coordinates(&self.columns(context)?, context)?;
        Ok(found.map(|matrix| Homomorphism::assemble(through.source().clone(), self.source().clone(), matrix)))
    }

    /// A map h with `h ∘ along = self`, if there is one.
    pub fn extend(&self, along: &Self, context: &Context) -> Result<Option<Self>> {
        if !self.source().is_same(along.source()) {
            return Err(Error::input("the two maps have different sources"));
        }
        self.solved(&along.hom_into(self.target(), context)?, [self.target(), along.target()], context)
    }

    /// The inverse. Fails unless this is an isomorphism.
    pub fn inverse(&self, context: &Context) -> Result<Self> {
        let found = self.image(context)?.coordinates(&self.target().generators(), context)?;
        match found {
            Some(matrix) if self.kernel(context)?.is_zero(context)? => {
                Ok(Homomorphism::assemble(self.source().clone(), self.target().clone(), matrix))
            }
            _ => Err(Error::input("the map is not invertible")),
        }
    }

    /// The map between a submodule of the source and a module, in the free module of the target, that holds its image.
    pub(crate) fn between(&self, target: &Subquotient<F>, source: &Subquotient<F>, context: &Context) -> Result<Self> {
        let images = self.after(&source.inclusion(self.source(), context)?, context)?.columns(context)?;
        Ok(Homomorphism::assemble(target.clone(), source.clone(), target.express(&images, context)?))
    }

    /// The map between the parts in degrees `degree` and above.
    pub fn truncate(&self, degree: i64, context: &Context) -> Result<Self> {
        self.between(&self.target().truncate(degree, context)?, &self.source().truncate(degree, context)?, context)
    }
}
