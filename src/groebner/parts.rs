//! Gröbner bases that follow from others without a pair: of direct sums, of summands, and of saturations by a variable.

use std::ops::Range;
use std::sync::OnceLock;

use wtate_kernels::Field;

use super::{Basis, Elements, Order};
use crate::hilbert::Laurent;
use crate::polynomial::{Degree, Degrees, Key, Vector};
use crate::{Context, Matrix, Result, Ring};

impl<F: Field> Basis<F> {
    /// The basis of 0.
    pub fn empty(ring: &Ring<F>, target: Degrees, order: Order) -> Self {
        let elements = Elements::new(super::Leads::new(ring.variables(), target.len()));
        Basis { ring: ring.clone(), target, order, elements, numerator: OnceLock::new() }
    }

    /// A basis in the plain order.
    fn plain(ring: &Ring<F>, target: Degrees, elements: Elements<F>) -> Self {
        Basis { order: Order::plain(ring, &target), ring: ring.clone(), target, elements, numerator: OnceLock::new() }
    }

    /// The direct sum of bases in the plain order, with the degrees of each raised by its shift.
    pub fn direct_sum(ring: &Ring<F>, parts: &[(&Self, Degree)], context: &Context) -> Result<Self> {
        let (mut target, mut terms) = (Degrees::default(), Vec::new());
        for (part, shift) in parts {
            target.extend(part.target.each().map(|degree| degree + shift));
            terms.extend(part.heft_numerator(context)?.terms().iter().map(|(e, c)| (e + shift.heft, c.clone())));
        }
        let size: usize = parts.iter().map(|(part, _)| part.elements.size()).sum();
        context.reserve(size.saturating_mul(2 * size_of::<F::Element>()))?;
        let elements = Elements::direct_sum(ring.variables(), parts.iter().map(|(part, _)| &part.elements));
        Ok(Basis { numerator: Laurent::sum(terms).into(), ..Basis::plain(ring, target, elements) })
    }

    /// This basis of a direct sum, for the order in which the components from `split` on come last.
    pub fn splitting(self, split: usize) -> Self {
        Basis { order: self.order.splitting(split), ..self }
    }

    /// The elements that lead in some components, without their terms in others. On either side of the split, that is
    /// a basis: of the projection to the first summand, or of the intersection with the second.
    pub fn summand(&self, components: Range<usize>) -> Self {
        let elements = self.elements.image(self.ring.field(), [self.ring.variables(), components.len()], |old, new| {
            new.copy_from_slice(old);
            new.set_component(old.component().wrapping_sub(components.start as u32));
            components.contains(&old.row())
        });
        Basis::plain(&self.ring, self.target.select(components), elements)
    }

    /// The basis of F/N modulo the variables that no lead involves.
    ///
    /// These are a regular sequence on F/in(N), hence on F/N, so the Betti numbers stay the same.
    pub fn modulo_free_variables(&self) -> Self {
        let support = self.leads().support();
        if support.len() == self.ring.variables() {
            return self.clone();
        }
        let free: Vec<usize> = (0..self.ring.variables()).filter(|k| !support.contains(k)).collect();
        let elements = self.elements.image(self.ring.field(), [support.len(), self.target.len()], |old, new| {
            new.set_component(old.component());
            new.exponents_mut().iter_mut().zip(&support).for_each(|(e, &k)| *e = old.exponents()[k]);
            free.iter().all(|&k| old.exponents()[k] == 0)
        });
        Basis::plain(&self.ring.on_variables(&support), self.target.clone(), elements)
    }

    /// The basis without those of its first `given` elements whose lead is a multiple of a later one.
    pub(super) fn without_redundant(self, given: usize) -> Self {
        let leads = self.leads();
        let is_needed = |&number: &u32| {
            let key = leads.key(number);
            number as usize >= given
                || leads.divisors_after(given as u32 - 1, key.component(), key.exponents()).next().is_none()
        };
        let needed: Vec<u32> = (0..leads.len() as u32).filter(is_needed).collect();
        if needed.len() == leads.len() { self } else { Basis { elements: self.elements.reordered(&needed), ..self } }
    }

    /// A Gröbner basis of N : x^∞ for the last variable x, as columns, with the numerator of its Hilbert series.
    ///
    /// In reverse lexicographic order, a power of x that divides a lead divides the whole element.
    pub fn saturated_by_last(&self, context: &Context) -> Result<(Matrix<F>, Laurent)> {
        let (field, variables, leads) = (self.ring.field(), self.ring.variables(), self.leads());
        let (mut divided, mut columns) = (super::Leads::new(variables, leads.rank()), Vec::new());
        for component in 0..leads.rank() as u32 {
            context.check()?;
            let numbers: Vec<u32> = leads.in_component(component).collect();
            let others: Vec<&[u32]> = numbers.iter().map(|&number| &leads.exponents(number)[..variables - 1]).collect();
            let minimal: Vec<u32> = crate::polynomial::monomial::minimal(&others).iter().map(|&k| numbers[k]).collect();
            for (vector, &number) in self.elements.vectors(field, &minimal).iter().zip(&minimal) {
                let power = leads.key(number)[variables];
                divided.push(&[&leads.key(number)[..variables], &[0]].concat());
                columns.push(Vector::map_keys(vector, field, variables, |old, new| {
                    new.copy_from_slice(old);
                    new[variables] -= power;
                    true
                }));
            }
        }
        let source = divided.keys().map(|key| self.degree_of(key)).collect();
        let matrix = Matrix::from_columns(&self.ring, self.target.clone(), source, columns);
        let monomial = Basis::plain(&self.ring, self.target.clone(), Elements::new(divided));
        Ok((matrix, monomial.heft_numerator(context)?.clone()))
    }
}
