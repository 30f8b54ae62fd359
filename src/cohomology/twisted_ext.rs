//! Global Ext in all twists from a bound on, as a graded module, and the maps on cohomology of a map of sheaves.

use wtate_kernels::SparseMatrix;

use crate::{Context, Error, Field, Result, Sheaf, SheafMap, Subquotient};

impl<F: Field> Sheaf<F> {
    /// The graded module ⊕ Ext^i(F, G(j)) over the j from a bound on. With no bound it is offered for i = 0.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring, Sheaf};
    /// let line = Sheaf::structure(&(&Ring::new(Rationals, [1, 2])?).into());
    /// assert_eq!(line.ext_module(1, &line, Some(-3), &Context::default())?.degrees(), [-3]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn ext_module(&self, i: usize, other: &Self, from: Option<i64>, context: &Context) -> Result<Subquotient<F>> {
        self.ring().require(other.ring())?;
        self.ring().ambient().grading().require_weighted("a module of Ext groups")?;
        let Some(from) = from else {
            if i > 0 {
                return Err(Error::input("`Ext` in all twists is supported only in degree 0")
                    .with_help("give a bound, as in G(>= 0)"));
            }
            return self.module(context)?.hom(&other.cohomology_module(0, None, context)?, context)?.prune(context);
        };
        let r = other.module(context)?.ext_bound(i, from, context)?;
        let ext = self.module(context)?.truncate(r, context)?.ext(i, other.module(context)?, context)?;
        ext.truncate(from, context)?.prune(context)
    }
}

impl<F: Field> SheafMap<F> {
    /// The map on H^i, in the bases of [`Homomorphism::on_cohomology`](crate::Homomorphism::on_cohomology).
    pub fn on_cohomology(&self, i: usize, context: &Context) -> Result<SparseMatrix<F>> {
        let (domain, on_domain) = (self.on_modules().source(), self.on_modules().on_cohomology(i, context)?);
        self.on_whole_source(domain, on_domain, i, context)
    }

    /// The connecting map H^i(C) → H^(i+1)(A) of a short exact sequence of sheaves, where this map is B → C and `before` is
    /// A → B. Both must come from maps of modules.
    pub fn connecting_map(&self, before: &Self, i: usize, context: &Context) -> Result<SparseMatrix<F>> {
        if [self, before].iter().any(|map| !map.on_modules().source().is_same(map.source())) {
            return Err(Error::input(
                "a connecting map is supported only for maps that are given on their whole sources",
            ));
        }
        self.on_modules().connecting_map(before.on_modules(), i, context)
    }

    /// A map from H^i of the domain, as one from H^i of the source.
    fn on_whole_source(
        &self,
        domain: &Subquotient<F>,
        on_domain: SparseMatrix<F>,
        i: usize,
        context: &Context,
    ) -> Result<SparseMatrix<F>> {
        if domain.is_same(self.source()) {
            return Ok(on_domain);
        }
        // The inclusion of the domain gives an invertible A, and the echelon form of (A | B) is (1 | A⁻¹B).
        let inclusion = domain.inclusion(self.source(), context)?.on_cohomology(i, context)?;
        let (size, width) = (inclusion.columns() as u32, on_domain.columns() as u32);
        let mut both = SparseMatrix::new(inclusion.field().clone(), (size + width) as usize);
        for k in 0..inclusion.rows() {
            let right = on_domain.entries(k).map(|(j, value)| (size + j, value));
            both.push_row(inclusion.entries(k).chain(right).map(|(j, value)| (j, value.clone())));
        }
        Ok(both.echelon(context)?.matrix().select_columns(&(size..size + width).collect::<Vec<_>>()))
    }
}
