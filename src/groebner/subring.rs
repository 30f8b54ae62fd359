//! M as a module over a subring A = k[y] of the variables over which it is finite.
//!
//! Local cohomology and weighted regularity are the same over A as over S. Finiteness is read from
//! the lead terms: M is finite over A if each other variable has a pure power in each component.

use wtate_kernels::Field;

use super::free::new_key;
use super::{Basis, Macaulay};
use crate::polynomial::{Degrees, Key, Monomials, Vector, monomial};
use crate::sort::Arrange;
use crate::tuning::{LEAST_SUBRING_BUDGET, MOST_GENERATORS_OVER_A_SUBRING, SUBRING_GENERATORS_PER_LEAD};
use crate::{Context, Matrix, Result, limits, parallel};

impl<F: Field> Matrix<F> {
    /// The products of some columns, by their numbers, with monomials.
    pub(crate) fn multiples<'a>(
        &self,
        products: impl Iterator<Item = (usize, &'a [u32])>,
        context: &Context,
    ) -> Result<Self> {
        let (mut source, mut columns) = (Degrees::default(), Vec::new());
        for (j, monomial) in products {
            context.check()?;
            source.push(self.source_degrees().at(j) + self.ring().grading().of_monomial(monomial));
            columns.push(self.columns()[j].shifted(monomial));
        }
        Matrix::checked(self.ring(), self.target_degrees().clone(), source, columns)
    }
}

impl<F: Field> Basis<F> {
    /// For each variable, a power that lies in the lead terms of every component, if there is one.
    fn nilpotency(&self) -> Vec<Option<u32>> {
        let leads = self.leads();
        let mut all = vec![Some(0); leads.variables()];
        for component in 0..leads.rank() as u32 {
            let mut here = vec![None; leads.variables()];
            for exponents in leads.in_component(component).map(|number| leads.exponents(number)) {
                let mut support = exponents.iter().enumerate().filter(|(_, e)| **e > 0);
                match (support.next(), support.next()) {
                    (None, _) => here.fill(Some(0)),
                    (Some((k, &e)), None) => here[k] = Some(e),
                    _ => {}
                }
            }
            all.iter_mut().zip(here).for_each(|(power, e)| *power = power.zip(e).map(|(a, b)| a.max(b)));
        }
        all
    }

    /// The variables without a pure power in some component. There are none iff M has finite length.
    pub fn parameters(&self) -> Vec<usize> {
        (0..).zip(self.nilpotency()).filter(|(_, power)| power.is_none()).map(|(k, _)| k).collect()
    }

    /// The standard monomials in the variables `front`, unless there are more than `most`.
    pub(super) fn generators_in(&self, front: &[usize], most: usize) -> Option<Monomials> {
        let mut found = Monomials::new(self.ring.variables() + 1);
        let visit = |key: &[u32], found: &mut Monomials| {
            if self.leads().divisors(key.component(), key.exponents()).next().is_none() {
                found.intern(key);
            }
        };
        let mut key = vec![0; self.ring.variables() + 1];
        for component in 0..self.target.len() as u32 {
            key.set_component(component);
            visit(&key, &mut found);
        }
        let mut next = 0;
        while next < found.len() {
            if found.len() > most {
                return None;
            }
            key.copy_from_slice(found.get(next as u32));
            for &k in front {
                key.exponents_mut()[k] += 1;
                visit(&key, &mut found);
                key.exponents_mut()[k] -= 1;
                if key.exponents()[k] > 0 {
                    break;
                }
            }
            next += 1;
        }
        Some(found)
    }

    /// As many variables with pure powers as keep the number of their standard monomials moderate, and those monomials.
    fn front(&self, context: &Context) -> Result<Option<(Vec<usize>, Monomials)>> {
        let powers = self.nilpotency();
        let most = LEAST_SUBRING_BUDGET + SUBRING_GENERATORS_PER_LEAD * (self.leads().len() + self.target.len());
        let mut front: Vec<usize> = (0..powers.len()).filter(|&k| powers[k].is_some()).collect();
        while let Some(worst) = (0..front.len()).max_by_key(|&place| powers[front[place]]) {
            context.check()?;
            if let Some(generators) = self.generators_in(&front, most) {
                return Ok(Some((front, generators)));
            }
            front.remove(worst);
        }
        Ok(None)
    }

    /// A presentation over the other variables. `None` if they are all.
    pub fn over_subring(&self, context: &Context) -> Result<Option<Matrix<F>>> {
        let none = Matrix::zero(&self.ring, self.target.clone(), Degrees::default());
        self.front(context)?.map(|(front, generators)| self.present(&front, &generators, &none, context)).transpose()
    }

    /// Multiples of some columns over R that generate their span over the subring A, where this is the basis of R.
    ///
    /// They are the products with the monomials that generate R over A.
    pub fn generators_over_subring(&self, matrix: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
        let Some((_, factors)) = self.front(context)? else { return Ok(None) };
        limits::RANK.check(factors.len().saturating_mul(matrix.source().len().max(matrix.target().len())))?;
        limits::MATRIX_TERMS.check(factors.len().saturating_mul(matrix.term_count()))?;
        let on_columns = |k: usize| (0..matrix.source().len()).map(move |j| (j, k as u32));
        let products = (0..factors.len()).flat_map(on_columns).map(|(j, k)| (j, factors.get(k).exponents()));
        matrix.multiples(products, context).map(Some)
    }

    /// A presentation over A of the quotient of a free R-module by what some columns span over A, which is a submodule.
    pub fn push_forward(&self, matrix: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
        let Some((front, factors)) = self.front(context)? else { return Ok(None) };
        limits::RANK.check(factors.len().saturating_mul(matrix.target().len()))?;
        let copies: Vec<_> = matrix.target_degrees().each().map(|degree| (self, degree)).collect();
        let free = Basis::direct_sum(&self.ring, &copies, context)?;
        let Some(generators) = free.generators_in(&front, usize::MAX) else { return Ok(None) };
        free.present(&front, &generators, matrix, context).map(Some)
    }

    /// All standard monomials, for a module of finite length.
    pub fn all_standard(&self) -> Option<Monomials> {
        self.generators_in(&(0..self.ring.variables()).collect::<Vec<_>>(), MOST_GENERATORS_OVER_A_SUBRING)
    }

    /// The relations m·u − NF(m·u), for each generator m and each minimal u in A with m·u in the leads;
    /// and the normal forms of some more.
    fn present<'a>(
        &'a self,
        front: &[usize],
        generators: &Monomials,
        more: &'a Matrix<F>,
        context: &Context,
    ) -> Result<Matrix<F>> {
        let (field, leads) = (self.ring.field(), self.leads());
        let back: Vec<usize> = (0..self.ring.variables()).filter(|k| !front.contains(k)).collect();
        let mixed = |component: u32| -> Vec<&[u32]> {
            let all = leads.in_component(component).map(|number| leads.exponents(number));
            all.filter(|lead| back.iter().any(|&k| lead[k] > 0)).collect()
        };
        let mixed: Vec<Vec<&[u32]>> = (0..self.target.len() as u32).map(mixed).collect();
        // In this order of the generators the relations lead with m·u, if A has the last variables.
        let mut sorted: Vec<u32> = (0..generators.len() as u32).collect();
        sorted.arrange_by_key(|&generator| self.order.sort_key(generators.get(generator)));
        let mut number = vec![0; sorted.len()];
        (0..).zip(&sorted).for_each(|(place, &generator)| number[generator as usize] = place);
        let mut products: Vec<Vec<u32>> = Vec::new();
        for key in sorted.iter().map(|&generator| generators.get(generator)) {
            context.check()?;
            let below = mixed[key.row()].iter().filter(|lead| front.iter().all(|&k| lead[k] <= key.exponents()[k]));
            let factors: Vec<Vec<u32>> = below.map(|lead| back.iter().map(|&k| lead[k]).collect()).collect();
            for factor in monomial::minimal(&factors).into_iter().map(|k| &factors[k]) {
                let mut product = key.to_vec();
                back.iter().zip(factor).for_each(|(&k, &e)| product.exponents_mut()[k] = e);
                products.push(product);
            }
        }
        let mut source: Degrees = products.iter().map(|key| self.degree_of(key)).collect();
        source.extend(more.source_degrees().each());
        let push = |rows: &mut Macaulay<'a, F>, j: usize| match products.get(j) {
            Some(product) => rows.push_monomial(product),
            None => rows.push_vector(&more.columns()[j - products.len()]),
        };
        let split = |old: &[u32], new: &mut [u32]| {
            new_key(generators, &back, old, new);
            new.set_component(number[new.row()]);
        };
        let mut columns = self.reduce(&source, push, (back.len(), &split), context)?;
        let mut relations: Vec<_> = columns.iter_mut().zip(&products).collect();
        let terms = relations.iter().map(|(form, _)| form.len()).sum();
        parallel::update(&mut relations, terms, |(form, product)| {
            let mut key = vec![0; back.len() + 1];
            split(product, &mut key);
            **form = Vector::sum(
                field,
                back.len(),
                [&Vector::term(field, key.component(), key.exponents(), field.integer(-1)), form],
            );
        });
        let target = sorted.iter().map(|&generator| self.degree_of(generators.get(generator))).collect();
        Ok(Matrix::from_columns(&self.ring.on_variables(&back), target, source, columns))
    }
}
