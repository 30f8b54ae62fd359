//! The last row of the Betti table of a Cohen–Macaulay module, as the first linear strand of its canonical module ω.
//!
//! If M has codimension c, the dual of its minimal resolution resolves ω, so β_{c−p,d}(M) = β_{p,−d}(ω). The first strand needs
//! only the lowest piece ω_0 and its products with the lightest variables V. Both come from the Koszul homology H at the
//! small end of the complex, since the linear part of the last differential is the contraction ι:
//!
//! ```text
//! ω_0 = (H_c in its highest degree)*,        V·ω_0 = ker(ι: V* ⊗ ω_0* → H_{c−1})*.
//! ```

use std::collections::BTreeMap;
use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::complex::Complex;
use super::layout::Layout;
use super::packing::Key;
use super::subsets::{Subset, Subsets, members};
use crate::{Context, Error, Result};

/// A cycle of Λ^c V ⊗ M, as its terms value · e_I ⊗ m.
type Cycle<F> = Vec<(Subset, u32, <F as Field>::Element)>;

impl<F: Field> Complex<F> {
    /// The Koszul complex of ω_0 ⊕ V·ω_0, for c ≥ 1. `degrees` has all degrees of the highest heft of H_c, and `lightest`
    /// the variables of the least weight.
    pub(super) fn canonical_strand(
        &self,
        c: usize,
        degrees: &[Key],
        lightest: &[usize],
        context: &Context,
    ) -> Result<Self> {
        let variables = &self.layout.subsets.variables;
        let (mut cycles, mut elements) = (Vec::<Cycle<F>>::new(), Vec::new());
        // The basis x_i* ⊗ cycle of V* ⊗ ω_0*, by degree.
        let mut pairs: BTreeMap<Key, Vec<(usize, usize)>> = BTreeMap::new();
        for &degree in degrees {
            let (incoming, outgoing) =
                (self.differential(c + 1, degree, context)?, self.differential(c, degree, context)?);
            let classes = SparseMatrix::homology(&incoming, &outgoing, context)?;
            let basis: Vec<(Subset, u32)> = self.layout.space(c, degree, context)?.basis().collect();
            for class in 0..classes.rows() {
                for (k, &i) in lightest.iter().enumerate() {
                    pairs.entry(degree - variables[i]).or_default().push((k, cycles.len()));
                }
                let term = |(j, value): (u32, &F::Element)| (basis[j as usize].0, basis[j as usize].1, value.clone());
                cycles.push(classes.entries(class).map(term).collect());
                elements.push(-degree);
            }
        }
        let mut products = vec![Vec::new(); lightest.len()];
        for (degree, mut pairs) in pairs {
            pairs.sort_unstable_by(|a, b| b.cmp(a));
            let contracted = pairs.iter().map(|&(k, cycle)| (lightest[k], &cycles[cycle]));
            let kernel = self.kernel_of_contraction(c, degree, contracted, context)?;
            // In the dual basis, the coordinates of x_i·ω are the entries of the kernel's vectors at x_i* ⊗ ω*.
            for vector in 0..kernel.rows() {
                for (pair, value) in kernel.entries(vector) {
                    let (k, cycle) = pairs[pair as usize];
                    products[k].push((cycle, elements.len(), value.clone()));
                }
                elements.push(-degree);
            }
        }
        let subsets = match lightest.len() == variables.len() {
            true => self.layout.subsets.clone(),
            false => Subsets::new(lightest.iter().map(|&i| variables[i]).collect(), usize::MAX)
                .map(Arc::new)
                .ok_or_else(|| Error::internal("fewer variables have more subsets"))?,
        };
        Complex::from_products(self.field.clone(), Layout::new(subsets, elements), products)
    }

    /// The echelon basis of the combinations of the contractions ι_i(cycle) that are boundaries in (Λ^{c−1} V ⊗ M)_degree.
    fn kernel_of_contraction<'a>(
        &self,
        c: usize,
        degree: Key,
        pairs: impl Iterator<Item = (usize, &'a Cycle<F>)>,
        context: &Context,
    ) -> Result<SparseMatrix<F>> {
        let target = self.layout.space(c - 1, degree, context)?;
        let (offsets, mut rows) = (target.offsets(), SparseMatrix::new(self.field.clone(), target.dimension));
        for (i, cycle) in pairs {
            rows.push_row(cycle.iter().filter_map(|(set, m, value)| {
                let (_, is_odd) = members(*set).find(|member| member.0 == i)?;
                let column = offsets[&(set ^ 1 << i)] + self.layout.places[*m as usize];
                Some((column, if is_odd { self.field.neg(value) } else { value.clone() }))
            }));
        }
        let contractions: Vec<u32> = (0..rows.rows() as u32).collect();
        rows.append(&self.differential(c, degree, context)?.image(context)?);
        Ok(rows.kernel(context)?.select_columns(&contractions).echelon(context)?.into_matrix())
    }
}
