//! A reduced Gröbner basis of a submodule N of a free module F, and normal forms modulo N.

use std::collections::BTreeMap;

use wtate_kernels::Field;

use super::{Elements, Exponent, F4, Laurent, Leads, Macaulay, Order, Series, hilbert};
use crate::polynomial::{Degree, Degrees, Monomials, Vector, monomial};
use crate::{Context, Matrix, Result, Ring, parallel};

#[derive(Clone, Debug)]
pub(crate) struct Basis<F: Field> {
    pub(super) ring: Ring<F>,
    pub(super) target: Degrees,
    pub(super) order: Order,
    /// By ascending degree, and within one degree by descending lead.
    pub(super) elements: Elements<F>,
}

impl<F: Field> Matrix<F> {
    /// The plain order on the target.
    pub(crate) fn order(&self) -> Order {
        Order::plain(self.ring(), self.target())
    }
}

impl<F: Field> Basis<F> {
    /// The basis of the span of the columns, in the plain order.
    pub fn new(matrix: &Matrix<F>, context: &Context) -> Result<Self> {
        Basis::up_to(matrix, matrix.order(), i64::MAX, context)
    }

    /// The basis where the quotient's Hilbert series is known. No pair is reduced if the leads of the
    /// columns have that series already.
    pub fn with_series(matrix: &Matrix<F>, series: &Series, context: &Context) -> Result<Self> {
        let mut unpaired = F4::without_pairs(matrix);
        unpaired.advance(i64::MAX, context)?;
        if unpaired.basis().hilbert_series(context)?.over(series.denominator()) == *series {
            return Ok(unpaired.into_basis());
        }
        Basis::new(matrix, context)
    }

    /// The part of the basis up to a degree.
    pub fn up_to(matrix: &Matrix<F>, order: Order, degree: i64, context: &Context) -> Result<Self> {
        let mut run = F4::new(matrix, order);
        run.advance(degree, context)?;
        Ok(run.into_basis())
    }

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

    pub fn into_elements(self) -> Elements<F> {
        self.elements
    }

    pub fn degree_of(&self, key: &[u32]) -> Degree {
        self.ring.grading().of_key(&self.target, key)
    }

    /// Whether every element is a monomial.
    pub fn is_monomial(&self) -> bool {
        (0..self.elements.len() as u32).all(|number| self.elements.tail(number).values.is_empty())
    }

    /// The elements as columns.
    pub fn to_matrix(&self) -> Matrix<F> {
        self.select(|_| true)
    }

    /// The elements whose leads pass a test, as columns.
    pub(super) fn select(&self, keep: impl Fn(&[u32]) -> bool) -> Matrix<F> {
        let chosen = (0..).zip(self.leads().keys()).filter(|(_, key)| keep(key));
        let (numbers, source): (Vec<u32>, _) = chosen.map(|(number, key)| (number, self.degree_of(key))).unzip();
        let columns = self.elements.vectors(self.ring.field(), &numbers);
        Matrix::from_columns(&self.ring, self.target.clone(), source, columns)
    }

    /// The basis of F/N modulo the variables that no lead involves.
    ///
    /// These are a regular sequence on F/in(N), hence on F/N, so the Betti numbers stay the same.
    pub fn modulo_free_variables(&self) -> Self {
        let support = self.leads().support();
        if support.len() == self.ring.variables() {
            return self.clone();
        }
        let elements = self.elements.on_variables(self.ring.field(), &support);
        let ring = self.ring.on_variables(&support);
        Basis { order: Order::plain(&ring, &self.target), ring, target: self.target.clone(), elements }
    }

    /// Reduces, one matrix a degree, the rows that `push` adds for the items with the given degrees.
    pub(super) fn reduce<'a>(
        &'a self,
        degrees: &[i64],
        push: impl Fn(&mut Macaulay<'a, F>, usize) + Sync,
        context: &Context,
    ) -> Result<Vec<Vector<F>>> {
        let mut by_degree: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        degrees.iter().enumerate().for_each(|(item, &degree)| by_degree.entry(degree).or_default().push(item));
        let groups: Vec<(i64, Vec<usize>)> = by_degree.into_iter().collect();
        let forms = parallel::map(&groups, self.elements.size(), |(degree, items)| -> Result<Vec<Vector<F>>> {
            let mut matrix = Macaulay::new(&self.elements, &self.order, *degree);
            items.iter().for_each(|&item| push(&mut matrix, item));
            matrix.close(context)?;
            let remainders = matrix.remainders(self.ring.field(), context)?;
            Ok((0..items.len()).map(|i| matrix.vector(&remainders, i)).collect())
        });
        let mut reduced = vec![Vector::zero(self.ring.variables()); degrees.len()];
        for ((_, items), forms) in groups.iter().zip(forms) {
            items.iter().zip(forms?).for_each(|(&item, form)| reduced[item] = form);
        }
        Ok(reduced)
    }

    /// The normal form of each column of a matrix with target F.
    pub fn normal_form(&self, matrix: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        debug_assert!(*matrix.target_degrees() == self.target);
        let columns = self.reduce(matrix.source(), |rows, j| rows.push_vector(&matrix.columns()[j]), context)?;
        Ok(Matrix::from_columns(&self.ring, self.target.clone(), matrix.source_degrees().clone(), columns))
    }

    /// The keys of the monomials of a degree that no lead divides: a basis of (F/N)_degree.
    pub fn standard_monomials(&self, degree: i64, context: &Context) -> Result<Monomials> {
        let mut found = Monomials::new(self.ring.variables() + 1);
        let mut key = vec![0; self.ring.variables() + 1];
        for (component, generator) in (0..).zip(self.target.iter()) {
            let is_standard = |exponents: &[u32]| self.leads().divisors(component, exponents).next().is_none();
            for exponents in monomial::of_degree(self.ring.weights(), degree - generator, is_standard, context)? {
                key[0] = component;
                key[1..].copy_from_slice(&exponents);
                found.intern(&key);
            }
        }
        Ok(found)
    }

    /// The Hilbert series of F/N.
    pub fn hilbert_series(&self, context: &Context) -> Result<Series> {
        let weights = self.ring.weights();
        let numerator = self.numerator(self.target.iter().copied(), &|m| monomial::degree(weights, m), context)?;
        Ok(Series::new(numerator, weights))
    }

    /// The numerator of the Hilbert series in Z^r.
    pub fn multigraded_numerator(&self, context: &Context) -> Result<Laurent<Degree>> {
        self.numerator(self.target.each(), &|m| self.ring.grading().of_monomial(m), context)
    }

    fn numerator<E: Exponent>(
        &self,
        generators: impl Iterator<Item = E>,
        degree: &dyn Fn(&[u32]) -> E,
        context: &Context,
    ) -> Result<Laurent<E>> {
        let mut terms = Vec::new();
        for (component, shift) in (0..).zip(generators) {
            let ideal = self.leads().in_component(component).map(|number| self.leads().exponents(number).to_vec());
            hilbert::add_numerator(ideal.collect(), degree, shift, &mut terms, context)?;
        }
        Ok(Laurent::sum(terms))
    }
}
