//! The functor L, left adjoint to R, from differential E-modules to complexes of free S-modules.
//!
//! L(D)_h = ⊕_d D_(d; h) ⊗ S(−d), and y ⊗ 1 maps to Σ_k y·e_k ⊗ x_k + (−1)^h ∂y ⊗ 1.

use std::collections::BTreeMap;

use wtate_kernels::Field;

use super::strands::{Strands, flatten};
use super::{Bidegree, DifferentialModule};
use crate::polynomial::{Degree, Degrees};
use crate::{ChainComplex, Context, Error, Matrix, Result, Ring, limits};

/// A bounded complex of graded free S-modules, whose differential lowers the index by 1.
///
/// [`DifferentialModule::adjoint`] makes one, and has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct FreeComplex<F: Field> {
    ring: Ring<F>,
    /// The map out of each nonzero term.
    maps: BTreeMap<i64, Matrix<F>>,
}

impl<F: Field> FreeComplex<F> {
    /// The indices of the nonzero terms, in ascending order.
    pub fn indices(&self) -> impl Iterator<Item = i64> {
        self.maps.keys().copied()
    }

    /// The degrees of the generators of one term.
    pub fn degrees(&self, index: i64) -> &[i64] {
        self.maps.get(&index).map_or(&[], Matrix::source)
    }

    /// The degrees in Z^r of the generators of one term.
    pub fn multidegrees(&self, index: i64) -> Vec<Vec<i64>> {
        self.maps.get(&index).map_or(Vec::new(), Matrix::source_multidegrees)
    }

    /// The complex of free modules, for the constructions on complexes.
    pub fn to_chain_complex(&self) -> Result<ChainComplex<F>> {
        let (lowest, highest) = (self.indices().next().unwrap_or(0), self.indices().last().unwrap_or(0));
        limits::RESOLUTION.check(highest - lowest)?;
        let first = self.differential(lowest).source_degrees().clone();
        let maps = (lowest + 1..=highest).map(|index| self.differential(index)).collect();
        ChainComplex::of_free(&(&self.ring).into(), lowest, &first, maps)
    }

    /// The map from term `index` to the term before it.
    pub fn differential(&self, index: i64) -> Matrix<F> {
        let below = index.checked_sub(1).and_then(|below| self.maps.get(&below));
        let below = || below.map_or_else(Degrees::default, |map| map.source_degrees().clone());
        self.maps.get(&index).cloned().unwrap_or_else(|| Matrix::zero(&self.ring, below(), Degrees::default()))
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
    pub fn adjoint(&self, context: &Context) -> Result<FreeComplex<F>> {
        self.adjoint_where(&|_| true, context)
    }

    /// The subcomplex of L(D) on the S(−d) whose d pass a test. With each d, all d − deg x_k must pass it.
    pub(crate) fn adjoint_where(&self, is_kept: &dyn Fn(&Degree) -> bool, context: &Context) -> Result<FreeComplex<F>> {
        let ring = self.algebra().ring();
        if !self.differential().is_multigraded() {
            return Err(Error::input("over a multigraded ring, the functor L needs a module with multidegrees")
                .with_help("make its matrices with Matrix::multigraded"));
        }
        // For each nonzero piece, the place in its term of each basis vector that is kept.
        let (mut places, mut degrees) = (BTreeMap::new(), BTreeMap::<i64, Degrees>::new());
        for at in self.support(context)? {
            let dimension = self.dimension(at, context)?;
            let own = self.degrees(at, context)?.unwrap_or_else(|| Degrees::of_hefts(vec![at.degree; dimension]));
            let place = |degree: Degree| {
                let term = is_kept(&degree).then(|| degrees.entry(at.homological).or_default())?;
                term.push(degree);
                Some(term.len() - 1)
            };
            let own: Vec<Option<usize>> = own.each().map(place).collect();
            if own.iter().any(Option::is_some) {
                places.insert(at, own);
            }
        }
        let mut entries: BTreeMap<i64, Vec<_>> = BTreeMap::new();
        for (&at, columns) in &places {
            let sign = ring.constant(ring.field().integer(if at.homological % 2 == 0 { 1 } else { -1 }));
            // Each summand of the formula: the piece that it goes to, its factor in S, and its map of scalars.
            let mut parts = vec![(at.below(), sign, self.differential_at(at, context)?)];
            for (k, &weight) in ring.weights().iter().enumerate() {
                parts.push((at - Bidegree::new(weight.into(), 1), ring.variable(k)?, self.action_at(k, at, context)?));
            }
            for (to, factor, blocks) in parts {
                let (map, term) = (flatten(&blocks, context)?, entries.entry(at.homological).or_default());
                for (j, column) in columns.iter().enumerate().filter_map(|(j, column)| Some((j, (*column)?))) {
                    term.extend(
                        map.entries(j).filter_map(|(i, x)| Some((places[&to][i as usize]?, column, factor.scale(x)))),
                    );
                }
            }
        }
        let term = |index: i64| degrees.get(&index).cloned().unwrap_or_default();
        let map = |(index, entries)| Ok((index, Matrix::homogeneous(ring, term(index - 1), term(index), entries)?));
        Ok(FreeComplex { ring: ring.clone(), maps: entries.into_iter().map(map).collect::<Result<_>>()? })
    }
}
