//! The functor L, left adjoint to R, from differential E-modules to complexes of free S-modules.
//!
//! L(D)_h = ⊕_d D_(d; h) ⊗ S(−d), and y ⊗ 1 maps to Σ_k y·e_k ⊗ x_k + (−1)^h ∂y ⊗ 1.

use std::collections::BTreeMap;

use wtate_kernels::Field;

use super::strands::flatten;
use super::{Bidegree, DifferentialModule};
use crate::polynomial::Degrees;
use crate::{Context, Matrix, Result, Ring};

/// A bounded complex of graded free S-modules, whose differential lowers the index by 1.
///
/// [`DifferentialModule::adjoint`] makes one, and has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct Complex<F: Field> {
    ring: Ring<F>,
    /// The map out of each nonzero term.
    maps: BTreeMap<i64, Matrix<F>>,
}

impl<F: Field> Complex<F> {
    /// The indices of the nonzero terms, in ascending order.
    pub fn indices(&self) -> impl Iterator<Item = i64> {
        self.maps.keys().copied()
    }

    /// The degrees of the generators of one term.
    pub fn degrees(&self, index: i64) -> &[i64] {
        self.maps.get(&index).map_or(&[], Matrix::source)
    }

    /// The map from term `index` to the term before it.
    pub fn differential(&self, index: i64) -> Matrix<F> {
        let below = || index.checked_sub(1).map_or(Vec::new(), |below| self.degrees(below).to_vec());
        self.maps
            .get(&index)
            .cloned()
            .unwrap_or_else(|| Matrix::zero(&self.ring, Degrees::of_hefts(below()), Degrees::default()))
    }
}

impl<F: Field> DifferentialModule<F> {
    /// The complex L(D). For an E-module it is linear, and L(R(M)) is a free resolution of M.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring, Module};
    /// let context = Context::default();
    /// // L(ω_E) is the Koszul complex.
    /// let omega = Module::free(&Ring::new(Rationals, [1, 2])?, [0])?.bgg(&context)?.up_to(0, &context)?;
    /// let koszul = omega.adjoint(&context)?;
    /// assert_eq!([koszul.degrees(0), koszul.degrees(1), koszul.degrees(2)], [&[0][..], &[1, 2], &[3]]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn adjoint(&self, context: &Context) -> Result<Complex<F>> {
        let ring = self.algebra().ring();
        // Where each nonzero piece starts in its term.
        let (mut starts, mut degrees) = (BTreeMap::new(), BTreeMap::<i64, Vec<i64>>::new());
        for at in self.support(context)? {
            let dimension = self.dimension(at, context)?;
            if dimension > 0 {
                let term = degrees.entry(at.homological).or_default();
                starts.insert(at, term.len());
                term.extend(std::iter::repeat_n(at.degree, dimension));
            }
        }
        let mut entries: BTreeMap<i64, Vec<_>> = BTreeMap::new();
        for (&at, &start) in &starts {
            let sign = ring.constant(ring.field().integer(if at.homological % 2 == 0 { 1 } else { -1 }));
            // Each summand of the formula: the piece that it goes to, its factor in S, and its map of scalars.
            let mut parts = vec![(at.below(), sign, self.differential_at(at, context)?)];
            for (k, &weight) in ring.weights().iter().enumerate() {
                parts.push((at - Bidegree::new(weight.into(), 1), ring.variable(k)?, self.action_at(k, at, context)?));
            }
            for (to, factor, blocks) in parts {
                let (map, term) = (flatten(&blocks, context)?, entries.entry(at.homological).or_default());
                for j in 0..map.rows() {
                    term.extend(map.entries(j).map(|(i, x)| (starts[&to] + i as usize, start + j, factor.scale(x))));
                }
            }
        }
        let term = |index: i64| degrees.get(&index).cloned().unwrap_or_default();
        let map = |(index, entries)| Ok((index, Matrix::from_entries(ring, term(index - 1), term(index), entries)?));
        Ok(Complex { ring: ring.clone(), maps: entries.into_iter().map(map).collect::<Result<_>>()? })
    }
}
