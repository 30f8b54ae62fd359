//! The blocks of the Koszul differential, e_I ⊗ m ↦ Σ_{i ∈ I} ± e_{I − i} ⊗ x_i·m, as matrices that act on rows.

use std::sync::Arc;

use wtate_kernels::{Field, SparseMatrix};

use super::cost::Density;
use super::layout::Layout;
use super::packing::Key;
use super::subsets::members;
use crate::{Context, Result};

pub(super) struct KoszulComplex<F: Field> {
    pub field: F,
    pub layout: Layout,
    /// For each variable, multiplication by it. Rows and columns are the basis elements of M.
    pub action: Vec<SparseMatrix<F>>,
    pub density: Density,
}

impl<F: Field> KoszulComplex<F> {
    /// From the triples (m, m′, c) of each variable x, which say that x·m has the term c·m′.
    pub fn from_products(field: F, layout: Layout, products: Vec<Vec<(usize, usize, F::Element)>>) -> Result<Self> {
        let size = layout.elements.len();
        let matrix = |triples| SparseMatrix::from_triplets(field.clone(), size, size, triples);
        let action: Vec<SparseMatrix<F>> = products.into_iter().map(matrix).collect::<Result<_, _>>()?;
        Ok(KoszulComplex::new(field, layout, action))
    }

    /// The complex of the same module on some of the variables.
    pub fn on_variables(&self, numbers: &[usize]) -> Self {
        let layout = Layout::new(Arc::new(self.layout.subsets.of_variables(numbers)), self.layout.elements.clone());
        KoszulComplex::new(self.field.clone(), layout, numbers.iter().map(|&k| self.action[k].clone()).collect())
    }

    fn new(field: F, layout: Layout, action: Vec<SparseMatrix<F>>) -> Self {
        let factors = |m: usize| action.iter().filter(|times| !times.row(m).0.is_empty()).count();
        let factors: Vec<usize> = (0..layout.elements.len()).map(factors).filter(|&count| count > 0).collect();
        let (products, terms) =
            (factors.iter().sum::<usize>(), action.iter().map(SparseMatrix::nonzeros).sum::<usize>());
        let share = products as f64 / (factors.len() * action.len()).max(1) as f64;
        KoszulComplex {
            field,
            layout,
            action,
            density: Density { share, terms: terms as f64 / products.max(1) as f64 },
        }
    }

    /// The map from (Λ^p V ⊗ M)_degree to (Λ^{p−1} V ⊗ M)_degree, for p ≥ 1.
    pub fn differential(&self, p: usize, degree: Key, context: &Context) -> Result<SparseMatrix<F>> {
        let (source, target) = (self.layout.space(p, degree, context)?, self.layout.space(p - 1, degree, context)?);
        let terms =
            |(set, m): (u64, u32)| members(set).map(|(i, _)| self.action[i].row(m as usize).0.len()).sum::<usize>();
        let entries: usize = source.basis().map(terms).sum();
        context.reserve(entries.saturating_mul(size_of::<(u32, F::Element)>()))?;
        let (offsets, mut matrix) = (target.offsets(), SparseMatrix::new(self.field.clone(), target.dimension));
        matrix.reserve(source.dimension, entries);
        let mut row = Vec::new();
        for (count, (set, m)) in source.basis().enumerate() {
            if count % 4096 == 0 {
                context.check()?;
            }
            for (i, is_odd) in members(set) {
                let (elements, values) = self.action[i].row(m as usize);
                if elements.is_empty() {
                    continue;
                }
                let offset = offsets[&(set ^ 1 << i)];
                for (&element, value) in elements.iter().zip(values) {
                    let value = if is_odd { self.field.neg(value) } else { value.clone() };
                    row.push((offset + self.layout.places[element as usize], value));
                }
            }
            matrix.push_row(row.drain(..));
        }
        Ok(matrix)
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, complex, prime};
    use super::*;

    #[test]
    fn the_homology_is_the_betti_table() {
        let (complex, context) = (complex(basis(prime(), &[1; 4], &TWISTED_CUBIC), 4), &Context::default());
        let mut table = Vec::new();
        for (p, degree) in (1..=3).flat_map(|p| (1..=4).map(move |degree| (p, degree))) {
            let [incoming, outgoing] = [p + 1, p].map(|p| complex.differential(p, degree, context).unwrap());
            assert_eq!(incoming.product(&outgoing, context).unwrap().nonzeros(), 0);
            table.push((p, degree, SparseMatrix::homology(&incoming, &outgoing, context).unwrap().rows()));
        }
        table.retain(|entry| entry.2 > 0);
        assert_eq!(table, [(1, 2, 3), (2, 3, 2)]);
    }
}
