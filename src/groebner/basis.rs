//! A Gröbner basis of a submodule N of a free module F, and normal forms modulo N.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use wtate_kernels::Field;

use super::macaulay::Rewrite;
use super::{Elements, Leads, Macaulay, Order};
use crate::hilbert::{Exponent, Laurent, Series, monomial_ideal};
use crate::polynomial::{Degree, Degrees, Key, Monomials, Vector, monomial};
use crate::{Context, Matrix, Result, Ring, parallel};

#[derive(Clone, Debug)]
pub(crate) struct Basis<F: Field> {
    pub(super) ring: Ring<F>,
    pub(super) target: Degrees,
    pub(super) order: Order,
    /// From a run of F4, by ascending degree, and within one degree by descending lead.
    pub(super) elements: Elements<F>,
    /// The numerator of the Hilbert series in the heft, once it is known.
    pub(super) numerator: OnceLock<Laurent>,
}

impl<F: Field> Matrix<F> {
    /// The plain order on the target.
    pub(crate) fn order(&self) -> Order {
        Order::plain(self.ring(), self.target())
    }
}

impl<F: Field> Basis<F> {
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The degrees of the generators of F.
    pub fn target(&self) -> &Degrees {
        &self.target
    }

    pub fn leads(&self) -> &Leads {
        &self.elements.leads
    }

    /// These elements as a basis for another order, which must sort the terms of each as this one does.
    pub fn in_order(self, order: Order) -> Self {
        Basis { order, ..self }
    }

    pub fn into_elements(self) -> Elements<F> {
        self.elements
    }

    pub fn degree_of(&self, key: &[u32]) -> Degree {
        self.ring.grading().of_key(&self.target, key)
    }

    /// The terms of all elements.
    pub fn term_count(&self) -> usize {
        (0..self.elements.len() as u32).map(|number| 1 + self.elements.tail(number).values.len()).sum()
    }

    /// Whether every element is a monomial.
    pub fn is_monomial(&self) -> bool {
        (0..self.elements.len() as u32).all(|number| self.elements.tail(number).values.is_empty())
    }

    /// The elements as columns.
    pub fn to_matrix(&self) -> Matrix<F> {
        self.columns(&(0..self.elements.len() as u32).collect::<Vec<_>>())
    }

    /// Some of the elements, as columns.
    pub(super) fn columns(&self, numbers: &[u32]) -> Matrix<F> {
        let source = numbers.iter().map(|&number| self.degree_of(self.leads().key(number))).collect();
        let columns = self.elements.vectors(self.ring.field(), numbers);
        Matrix::from_columns(&self.ring, self.target.clone(), source, columns)
    }

    /// Whether a test holds of every coefficient.
    pub fn all_coefficients(&self, test: impl Fn(&F::Element) -> bool) -> bool {
        (0..self.elements.len() as u32).all(|number| self.elements.tail(number).values.iter().all(&test))
    }

    /// Reduces, one matrix a degree, the rows that `push` adds for the items with the given degrees.
    ///
    /// The remainders are written in so many variables, with their keys rewritten.
    pub(super) fn reduce<'a>(
        &'a self,
        degrees: &[i64],
        push: impl Fn(&mut Macaulay<'a, F>, usize) + Sync,
        (variables, rewrite): (usize, Rewrite),
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let mut by_degree: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        degrees.iter().enumerate().for_each(|(item, &degree)| by_degree.entry(degree).or_default().push(item));
        let groups: Vec<(i64, Vec<usize>)> = by_degree.into_iter().collect();
        let forms = parallel::map(&groups, self.elements.size(), |(degree, items)| -> Result<Vec<Vector<F>>> {
            let mut matrix = Macaulay::new(&self.elements, &self.order, *degree);
            items.iter().for_each(|&item| push(&mut matrix, item));
            matrix.close_sparsely(context)?;
            let remainders = matrix.remainders(self.ring.field(), context)?;
            Ok(matrix.vectors(&remainders, variables, rewrite))
        });
        let mut reduced = vec![Vector::zero(variables); degrees.len()];
        for ((_, items), forms) in groups.iter().zip(forms) {
            items.iter().zip(forms?).for_each(|(&item, form)| reduced[item] = form);
        }
        Ok(reduced)
    }

    /// The normal form of each column of a matrix with target F.
    pub fn normal_form(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        debug_assert!(*matrix.target_degrees() == self.target);
        let keys: (usize, Rewrite) = (self.ring.variables(), &|old, new| new.copy_from_slice(old));
        let columns = self.reduce(matrix.source(), |rows, j| rows.push_vector(&matrix.columns()[j]), keys, context)?;
        Ok(Matrix::from_columns(&self.ring, self.target.clone(), matrix.source_degrees().clone(), columns))
    }

    /// The keys of the monomials of a degree that no lead divides: a basis of (F/N)_degree.
    pub fn standard_monomials(&self, degree: i64, context: &Context) -> Result<Monomials> {
        let (flat, width) = (self.standard_keys(degree, context)?, self.ring.variables() + 1);
        let (mut keys, mut found) = (flat.chunks_exact(width).collect::<Vec<_>>(), Monomials::new(width));
        keys.sort_unstable_by(|a, b| a.component().cmp(&b.component()).then_with(|| monomial::revlex(a, b)));
        keys.iter().for_each(|key| _ = found.intern(key));
        Ok(found)
    }

    /// The keys of the standard monomials of a degree in any order, end to end.
    ///
    /// The search runs through the standard monomials in all variables but one, which makes up the degree. If no lead
    /// involves that one, each of them gives a result.
    pub fn standard_keys(&self, degree: i64, context: &Context) -> Result<Vec<u32>> {
        let (mut found, variables) = (Vec::new(), self.ring.variables());
        for (component, generator) in (0..).zip(self.target.iter()).filter(|(_, generator)| **generator <= degree) {
            let leads = self.leads().in_component(component).map(|number| self.leads().exponents(number));
            let is_free = |k: &usize| leads.clone().all(|lead| lead[*k] == 0);
            let completing = (0..variables).find(is_free).unwrap_or(0);
            let swap = |exponents: &mut [u32]| (completing > 0).then(|| exponents.swap(0, completing));
            let (mut ideal, mut weights) = (Leads::new(variables, 1), self.ring.weights().to_vec());
            swap(&mut weights);
            for mut key in leads.map(|lead| [&[0], lead].concat()) {
                swap(key.exponents_mut());
                ideal.push(&key);
            }
            let is_standard = |exponents: &[u32]| ideal.divisors(0, exponents).next().is_none();
            let mut push = |exponents: &[u32]| {
                found.push(component);
                found.extend_from_slice(exponents);
                let start = found.len() - variables;
                swap(&mut found[start..]);
            };
            monomial::for_each_of_degree(&weights, degree - generator, is_standard, &mut push, context)?;
        }
        Ok(found)
    }

    /// The Hilbert series of F/N.
    pub fn hilbert_series(&self, context: &Context) -> Result<Series> {
        Ok(Series::new(self.heft_numerator(context)?.clone(), self.ring.weights()))
    }

    /// Its numerator.
    pub fn heft_numerator(&self, context: &Context) -> Result<&Laurent> {
        match self.numerator.get() {
            Some(known) => Ok(known),
            None => self.numerator_of_first(self.elements.len(), context).map(|new| self.numerator.get_or_init(|| new)),
        }
    }

    /// The numerator for the leads of the first `count` elements.
    pub(super) fn numerator_of_first(&self, count: usize, context: &Context) -> Result<Laurent> {
        if let Some(known) = self.numerator.get().filter(|_| count == self.elements.len()) {
            return Ok(known.clone());
        }
        self.count(count, self.target.iter().copied(), &|m| monomial::degree(self.ring.weights(), m), context)
    }

    /// The numerator for the leads in so many of the first components.
    pub fn numerator_in_first(&self, components: usize, context: &Context) -> Result<Laurent> {
        let generators = self.target[..components].iter().copied();
        self.count(self.elements.len(), generators, &|m| monomial::degree(self.ring.weights(), m), context)
    }

    /// The numerator of the Hilbert series in Z^r.
    pub fn multigraded_numerator(&self, context: &Context) -> Result<Laurent<Degree>> {
        self.count(self.elements.len(), self.target.each(), &|m| self.ring.grading().of_monomial(m), context)
    }

    fn count<E: Exponent>(
        &self,
        first: usize,
        generators: impl Iterator<Item = E>,
        degree: &dyn Fn(&[u32]) -> E,
        context: &Context,
    ) -> Result<Laurent<E>> {
        let mut terms = Vec::new();
        for (component, shift) in (0..).zip(generators) {
            let numbers = self.leads().in_component(component).take_while(|&number| (number as usize) < first);
            let ideal = numbers.map(|number| self.leads().exponents(number).to_vec());
            monomial_ideal::add_numerator(ideal.collect(), degree, shift, &mut terms, context)?;
        }
        Ok(Laurent::sum(terms))
    }
}
