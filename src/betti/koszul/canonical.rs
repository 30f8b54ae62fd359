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

use super::complex::KoszulComplex;
use super::layout::Layout;
use super::packing::Key;
use super::subsets::{Subset, members};
use crate::{Context, Result};

/// A cycle of Λ^c V ⊗ M, as its terms value · e_I ⊗ m.
type Cycle<F> = Vec<(Subset, u32, <F as Field>::Element)>;

impl<F: Field> KoszulComplex<F> {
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
            false => Arc::new(self.layout.subsets.of_variables(lightest)),
        };
        KoszulComplex::from_products(self.field.clone(), Layout::new(subsets, elements), products)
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

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, complex, prime};
    use crate::Context;

    #[test]
    fn the_strand_of_a_twisted_cubic_is_its_resolution_backwards() {
        let (complex, context) = (complex(basis(prime(), &[1; 4], &TWISTED_CUBIC), 3), &Context::default());
        let strand = complex.canonical_strand(2, &[3], &[0, 1, 2, 3], context).unwrap();
        // ω is the sum of the H^0(O(3k − 2)) on the line.
        assert_eq!([-3, -2].map(|degree| strand.layout.dimension(0, degree)), [2, 5]);
        let syzygies =
            |p: usize| strand.differential(p, p as i128 - 3, context).unwrap().kernel(context).unwrap().rows();
        assert_eq!([1, 2].map(syzygies), [3, 0]);
    }
}
