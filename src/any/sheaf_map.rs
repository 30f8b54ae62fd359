//! Maps of sheaves, and the maps that they give on cohomology.

use wtate_kernels::SparseMatrix;

use super::{Matrix, Module, Sheaf, SheafMap, ask, calls, over};
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Error, Field, Result};

impl SheafMap {
    calls! { |map|
        fn twisted(twist: &Degree) -> SheafMap = over!(map => map.twisted(twist)?);
        /// The composite: first `before`, and then this.
        fn after(before: &SheafMap, context: &Context) -> SheafMap = over!(map, before => map.after(before, context)?);
        /// This map plus an integer multiple of another.
        fn plus_multiple(factor: i64, other: &SheafMap, context: &Context) -> SheafMap =
            over!(map, other => map.plus_multiple(&map.source().ring().ambient().field().integer(factor), other, context)?);
        fn dual(context: &Context) -> SheafMap = over!(map => map.dual(context)?);
        fn inverse(context: &Context) -> SheafMap = over!(map => map.inverse(context)?);
        fn prune(context: &Context) -> SheafMap = over!(map => map.prune(context)?);

        fn kernel(context: &Context) -> Module = over!(map => map.kernel(context)?);
        fn image(context: &Context) -> Module = over!(map => map.image(context)?);
        fn cokernel(context: &Context) -> Module = over!(map => map.cokernel(context)?);
        fn homology(before: &SheafMap, context: &Context) -> Module = over!(map, before => map.homology(before, context)?);
        /// (ker + im) / im, which is the homology if the composite is 0.
        fn kernel_modulo(before: &SheafMap, context: &Context) -> Module =
            over!(map, before => map.kernel(context)?.modulo(&before.on_modules().columns(context)?)?);
        /// The kernel, with a module that is made only on demand.
        fn kernel_sheaf() -> Sheaf = over!(map => crate::Sheaf::kernel(map.on_modules()));
        /// The image, with a module that is made only on demand.
        fn image_sheaf(context: &Context) -> Sheaf = over!(map => crate::Sheaf::image(map.on_modules(), context)?);
        /// The cokernel, with a module that is made only on demand.
        fn cokernel_sheaf(context: &Context) -> Sheaf = over!(map => crate::Sheaf::cokernel(map.on_modules(), context)?);

        /// The matrix of H^i(f) over the field.
        fn on_cohomology(i: usize, context: &Context) -> Matrix = over!(map => linear(&map.on_cohomology(i, context)?)?);
        /// The matrix of Ext^i(F, f) over the field. For a sum of line bundles it has the bases of H^i.
        fn on_ext(i: usize, module: &Module, context: &Context) -> Matrix = over!(map, module => match module.is_free() {
            true => linear(&crate::SheafMap::from(module.identity().dual(context)?).tensor(map, context)?.on_cohomology(i, context)?)?,
            false => constants(&map.on_ext(i, module, context)?)?,
        });
        /// Its coordinates in the basis of Hom(F, G), as a column over the field.
        fn to_element(context: &Context) -> Matrix = over!(map => {
            let found = map.coordinates(&crate::SheafMap::basis(map.target(), map.source(), context)?, context)?;
            let found = found.ok_or_else(|| Error::internal("a map of sheaves is not in the span of a basis"))?;
            let mut row = SparseMatrix::new(*map.source().ring().ambient().field(), found.len());
            row.push_row((0..).zip(found));
            linear(&row)?
        });
        /// The matrix of H^i(C) → H^(i+1)(A), where A → B → C is short exact and this is its second map.
        fn connecting_map(before: &SheafMap, i: usize, context: &Context) -> Matrix =
            over!(map, before => linear(&map.connecting_map(before, i, context)?)?);
    }

    pub fn source(&self) -> Module {
        let map = self;
        over!(map => map.source().clone())
    }

    pub fn target(&self) -> Module {
        let map = self;
        over!(map => map.target().clone())
    }

    /// As in Macaulay2, maps between sheaves that are written differently are compared on their modules of sections.
    pub fn equals(&self, other: &SheafMap, context: &Context) -> Result<bool> {
        self.source().ring().require(&other.source().ring())?;
        let are_parallel =
            |a: &SheafMap, b: &SheafMap| a.source().is_same(&b.source()) && a.target().is_same(&b.target());
        let agree = |a: &SheafMap, b: &SheafMap| ask!(a, b => a.equals(b, context));
        if are_parallel(self, other) {
            return agree(self, other);
        }
        let (ours, theirs) = (self.prune(context)?, other.prune(context)?);
        if are_parallel(&ours, &theirs) && agree(&ours, &theirs)? { Ok(true) } else { Err(depends_on_choices()) }
    }
}

pub(crate) fn depends_on_choices() -> Error {
    Error::input("this comparison is not supported: its answer depends on a choice of generators or bases")
        .with_help("wtate's choices need not be Macaulay2's; compare ranks, Betti numbers or Hilbert series")
}

/// A map on row vectors as a matrix over the field, which acts on columns.
fn linear<F: Field>(map: &SparseMatrix<F>) -> Result<crate::Matrix<F>> {
    let field = crate::Ring::without_variables(map.field().clone());
    let entries = (0..map.rows()).flat_map(|k| map.entries(k).map(move |(j, value)| (j as usize, k, value)));
    let entries = entries.map(|(i, j, value)| (i, j, field.constant(value.clone())));
    crate::Matrix::homogeneous(&field, Degrees::zeros(map.columns()), Degrees::zeros(map.rows()), entries)
}

/// A matrix of constants as one over the field.
fn constants<F: Field>(matrix: &crate::Matrix<F>) -> Result<crate::Matrix<F>> {
    let field = crate::Ring::without_variables(matrix.ring().field().clone());
    let entries = matrix.entries().filter_map(|(i, j, entry)| Some((i, j, field.constant(entry.as_constant()?))));
    let [rows, columns] = [matrix.target(), matrix.source()].map(|degrees| Degrees::zeros(degrees.len()));
    crate::Matrix::homogeneous(&field, rows, columns, entries)
}
