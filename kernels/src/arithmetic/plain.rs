//! Scalar arithmetic, for fields whose elements are not machine words.

use super::Arithmetic;
use crate::Field;

/// Any field, through its own operations.
pub(crate) struct Plain<F>(pub F);

impl<F: Field> Arithmetic for Plain<F> {
    type Field = F;
    type Word = F::Element;
    type Sum = Option<F::Element>;

    fn field(&self) -> &F {
        &self.0
    }

    fn word(&self, a: &F::Element) -> F::Element {
        a.clone()
    }

    fn element(&self, word: &F::Element) -> F::Element {
        word.clone()
    }

    fn is_zero(&self, word: &F::Element) -> bool {
        self.0.is_zero(word)
    }

    fn empty_sum(&self) -> Self::Sum {
        None
    }

    fn add_product(&self, sum: &mut Self::Sum, a: &F::Element, b: &F::Element) {
        if !self.0.is_zero(b) {
            let product = self.0.mul(a, b);
            *sum = Some(match sum {
                Some(sum) => self.0.add(sum, &product),
                None => product,
            });
        }
    }

    fn take(&self, sum: &mut Self::Sum) -> Option<F::Element> {
        sum.take().filter(|sum| !self.0.is_zero(sum))
    }

    fn product_cost(&self) -> f64 {
        100.0
    }
}
