//! A module that is free over a subring A on some of the variables, and its maps as matrices over A.

use wtate_kernels::Field;

use super::Basis;
use super::macaulay::Rewrite;
use crate::polynomial::{Degrees, Key, Monomials};
use crate::{Context, Matrix, Result, Ring, tuning};

/// No lead involves a variable of A. So the standard monomials in the other variables are a basis over A.
pub(crate) struct FreeOverSubring<F: Field> {
    basis: Basis<F>,
    subring: Ring<F>,
    variables: Vec<usize>,
    generators: Monomials,
}

impl<F: Field> Basis<F> {
    /// The module over the subring on some variables, if its leads show it to be free and finite there.
    pub fn free_over(self, variables: Vec<usize>) -> Option<FreeOverSubring<F>> {
        let others: Vec<usize> = (0..self.ring.variables()).filter(|k| !variables.contains(k)).collect();
        let is_free = self.leads().support().iter().all(|k| others.contains(k));
        if !is_free || self.parameters().iter().any(|k| others.contains(k)) {
            return None;
        }
        let generators = self.generators_in(&others, tuning::MOST_GENERATORS_OVER_A_SUBRING)?;
        Some(FreeOverSubring { subring: self.ring.on_variables(&variables), basis: self, variables, generators })
    }
}

impl<F: Field> FreeOverSubring<F> {
    pub fn subring(&self) -> &Ring<F> {
        &self.subring
    }

    /// The degrees of its generators over S.
    pub fn cover(&self) -> &Degrees {
        &self.basis.target
    }

    /// The degrees of its basis over A.
    pub fn degrees(&self) -> Degrees {
        self.keys().map(|key| self.basis.degree_of(key)).collect()
    }

    fn keys(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.generators.len() as u32).map(|k| self.generators.get(k))
    }

    /// The matrix over A of a map into this module, which is given on the generators over S.
    pub fn map_from(&self, source: &Self, map: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.coordinates(&source.on_basis(map, context)?, context)
    }

    /// Some elements, which are given on the generators over S, in the basis over A.
    pub fn coordinates(&self, elements: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        let split = |old: &[u32], new: &mut [u32]| new_key(&self.generators, &self.variables, old, new);
        let keys = (self.variables.len(), &split as Rewrite);
        let columns =
            self.basis.reduce(elements.source(), |rows, j| rows.push_vector(&elements.columns()[j]), keys, context)?;
        Ok(Matrix::from_columns(&self.subring, self.degrees(), elements.source_degrees().clone(), columns))
    }

    /// The matrices over A of the products with the entries of a row. Those of one degree share their reduction.
    pub fn multiplications(&self, factors: &Matrix<F>, context: &Context) -> Result<Vec<Matrix<F>>> {
        let (count, rank) = (factors.source().len(), self.generators.len());
        let mut products = Matrix::zero(factors.ring(), self.cover().clone(), Degrees::default());
        for j in 0..count {
            let map = factors.select_columns([j]).on_each(self.cover(), context)?;
            products = products.beside(&self.on_basis(&map, context)?);
        }
        let products = self.coordinates(&products, context)?;
        Ok((0..count).map(|j| products.select_columns(j * rank..(j + 1) * rank)).collect())
    }

    /// The images of the basis over A, under a map that is given on the generators over S.
    fn on_basis(&self, map: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        map.multiples(self.keys().map(|key| (key.row(), key.exponents())), context)
    }
}

/// A standard monomial as a monomial in some variables, in the component of the generator that is its other factor.
pub(super) fn new_key(generators: &Monomials, variables: &[usize], old: &[u32], new: &mut [u32]) {
    let mut head = old.to_vec();
    new.exponents_mut().iter_mut().zip(variables).for_each(|(e, &k)| *e = std::mem::take(&mut head.exponents_mut()[k]));
    new.set_component(generators.find(&head).expect("every factor of a standard monomial is standard"));
}
