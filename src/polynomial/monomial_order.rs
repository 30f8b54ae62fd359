//! The monomial orders that a script may choose for a ring.
//!
//! The engines work in orders of their own. This one decides only how a result is written: the order of terms, normal
//! forms, standard monomials and Gröbner bases.

use crate::{Error, Result};

/// A linear form in the exponents, as pairs of a variable and its coefficient.
type Form = Vec<(usize, i64)>;

/// Monomials are compared by the values of linear forms, in turn. The forms come in *parts*, as in Macaulay2.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct MonomialOrder {
    parts: Vec<Vec<Form>>,
    /// How many variables the parts so far have ordered.
    covered: usize,
    /// In a free module, the generators are compared after so many parts, or else after all.
    position: Option<usize>,
    /// Whether the first generator is the largest, and not the last.
    descends: bool,
}

impl MonomialOrder {
    /// How many variables are ordered. The next part starts after them.
    pub fn covered(&self) -> usize {
        self.covered
    }

    fn weights_form(&self, weights: &[i64]) -> Form {
        (self.covered..).zip(weights.iter().copied()).collect()
    }

    fn then(mut self, variables: usize, forms: impl Iterator<Item = Form>) -> Self {
        self.parts.push(forms.collect());
        self.covered += variables;
        self
    }

    /// Next, the larger weight wins. This uses up no variables.
    pub fn then_weights(self, weights: &[i64]) -> Self {
        let form = self.weights_form(weights);
        self.then(0, [form].into_iter())
    }

    /// Next, the higher power of the first variable in which two monomials differ wins.
    pub fn then_lex(self, count: usize) -> Self {
        let first = self.covered;
        self.then(count, (first..first + count).map(|k| vec![(k, 1)]))
    }

    /// Next, the lower power of the first variable in which two monomials differ wins.
    pub fn then_revlex(self, count: usize) -> Self {
        let first = self.covered;
        self.then(count, (first..first + count).map(|k| vec![(k, -1)]))
    }

    /// Next, the larger weight wins, and then the lower power of the last variable in which two monomials differ.
    pub fn then_grevlex(self, weights: &[i64]) -> Self {
        let (degree, variables) = (self.weights_form(weights), self.covered..self.covered + weights.len());
        self.then(weights.len(), [degree].into_iter().chain(variables.rev().map(|k| vec![(k, -1)])))
    }

    /// Next, the generators of a free module are compared.
    pub fn then_position(self, descends: bool) -> Self {
        MonomialOrder { position: Some(self.parts.len()), descends, ..self }
    }

    /// The whole order, in which the remaining variables are ordered by their weights and reverse lexicographically.
    ///
    /// Fails unless it is a well-order, in which every variable is greater than 1.
    pub fn completed(mut self, weights: &[u32]) -> Result<Self> {
        if self.forms().flatten().any(|&(k, _)| k >= weights.len()) {
            return Err(Error::input("the monomial order is for more variables than the ring has"));
        }
        if self.covered < weights.len() {
            let rest: Vec<i64> = weights[self.covered..].iter().map(|&a| a.into()).collect();
            self = self.then_grevlex(&rest);
        }
        self.position = self.position.filter(|&position| position < self.parts.len());
        let mut signs = vec![0; weights.len()];
        for &(k, coefficient) in self.forms().flatten() {
            if signs[k] == 0 {
                signs[k] = coefficient.signum();
            }
        }
        if signs.iter().any(|&sign| sign <= 0) {
            return Err(Error::input("a monomial order in which some variable is less than 1 is not supported"));
        }
        Ok(self)
    }

    /// The order of a ring that names none.
    pub fn grevlex(weights: &[u32]) -> Self {
        MonomialOrder::default().then_grevlex(&weights.iter().map(|&a| a.into()).collect::<Vec<_>>())
    }

    /// The product order, on the variables of this one and then on those of another.
    pub fn followed_by(&self, other: &Self) -> Self {
        let moved = |form: &Form| form.iter().map(|&(k, coefficient)| (self.covered + k, coefficient)).collect();
        let later = other.parts.iter().map(|part| part.iter().map(moved).collect());
        MonomialOrder {
            parts: self.parts.iter().cloned().chain(later).collect(),
            covered: self.covered + other.covered,
            ..*self
        }
    }

    /// This order on some of the variables, which are numbered anew.
    pub fn on_variables(&self, variables: &[usize]) -> Self {
        let renumbered =
            |&(k, coefficient): &(usize, i64)| Some((variables.iter().position(|&v| v == k)?, coefficient));
        let part = |part: &Vec<Form>| part.iter().map(|form| form.iter().filter_map(renumbered).collect()).collect();
        MonomialOrder { parts: self.parts.iter().map(part).collect(), covered: variables.len(), ..*self }
    }

    fn forms(&self) -> impl Iterator<Item = &Form> {
        self.parts.iter().flatten()
    }

    /// The values on a monomial of the forms in so many first parts. A larger monomial has a larger list.
    pub fn key_in(&self, parts: usize, exponents: &[u32]) -> Vec<i64> {
        let value = |form: &Form| form.iter().map(|&(k, coefficient)| coefficient * i64::from(exponents[k])).sum();
        self.parts.iter().take(parts).flatten().map(value).collect()
    }

    /// The values of all forms on a monomial.
    pub fn key(&self, exponents: &[u32]) -> Vec<i64> {
        self.key_in(self.parts.len(), exponents)
    }

    /// The list by which a monomial times a generator of a free module is compared.
    pub fn module_key(&self, generator: usize, exponents: &[u32]) -> Vec<i64> {
        let mut key = self.key(exponents);
        let place = self.position.map_or(key.len(), |parts| self.parts[..parts].iter().map(Vec::len).sum());
        key.insert(place, if self.descends { -(generator as i64) } else { generator as i64 });
        key
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_three_classical_orders_differ_where_they_should() {
        let (xz, yy, x) = ([1, 0, 1], [0, 2, 0], [1, 0, 0]);
        let lex = MonomialOrder::default().then_lex(3);
        let graded_lex = MonomialOrder::default().then_weights(&[1, 1, 1]).then_lex(3);
        let grevlex = MonomialOrder::grevlex(&[1, 1, 1]);
        let wins = |order: &MonomialOrder, a: &[u32]| order.key(a) > order.key(&yy);
        assert_eq!([&lex, &graded_lex, &grevlex].map(|order| wins(order, &xz)), [true, true, false]);
        assert_eq!([&lex, &graded_lex, &grevlex].map(|order| wins(order, &x)), [true, false, false]);
    }

    #[test]
    fn a_local_order_is_refused() {
        assert!(MonomialOrder::default().then_revlex(2).completed(&[1, 1]).is_err());
        assert!(MonomialOrder::default().then_weights(&[1, 1]).then_revlex(2).completed(&[1, 1]).is_ok());
    }
}
