//! Line bundles on the quotient of a space by a finite group.
//!
//! The Čech complex splits by Laurent monomial, and each monomial has one character. So the cells and their contraction are
//! those of the cover, and a line bundle has those classes of the cover that have its character.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::space::LineBundles;
use crate::polynomial::Degree;
use crate::{Context, Field, Grading, Result, Ring, limits};

pub(super) struct Quotient<F: Field> {
    grading: Grading,
    free: Grading,
    cover: Arc<dyn LineBundles<F>>,
}

impl<F: Field> Quotient<F> {
    pub fn new(ring: &Ring<F>) -> Result<Self> {
        let (grading, free) = (ring.grading().clone(), ring.grading().cover()?);
        Ok(Quotient { cover: super::of(&Ring::graded(ring.field().clone(), free.clone()))?, grading, free })
    }

    fn on_cover(&self, degree: &Degree) -> Result<Degree> {
        self.free.degree(&self.grading.free_part(&self.grading.multidegree(degree)))
    }
}

/// Whether a Laurent monomial has the residues of a multidegree.
fn has_character(grading: &Grading, exponents: &[i32], multidegree: &[i64]) -> bool {
    grading.orders().iter().enumerate().filter(|(_, order)| **order != 0).all(|(c, order)| {
        let sum: i64 = exponents.iter().zip(grading.multidegrees()).map(|(&e, own)| i64::from(e) * own[c]).sum();
        sum.rem_euclid(*order) == multidegree[c]
    })
}

impl<F: Field> LineBundles<F> for Quotient<F> {
    fn dimension(&self) -> usize {
        self.cover.dimension()
    }

    fn dimensions(&self, degree: &Degree, context: &Context) -> Result<Vec<BigUint>> {
        let (mut h, n) = (self.cover.dimensions(&self.on_cover(degree)?, context)?, self.dimension());
        for (q, h) in h.iter_mut().enumerate().filter(|(_, h)| **h != BigUint::ZERO) {
            if self.grading.is_weighted_quotient() && n > 0 {
                // The class x^(−1−e) in H^n stands for x^e, so the monomials are counted without a list.
                let dual = || -degree - self.grading.variables().iter().cloned().sum::<Degree>();
                let piece = (if q == 0 { degree.clone() } else { dual() }, BigInt::from(1));
                *h = self.grading.count_monomials(&[piece], context)?.into_parts().1;
            } else {
                let mut count = 0u64;
                limits::CLASSES.check(&*h)?;
                self.classes(degree, q, &mut |_, _| count += 1, context)?;
                *h = count.into();
            }
        }
        Ok(h)
    }

    fn classes(&self, degree: &Degree, q: usize, visit: &mut dyn FnMut(&[i32], u32), context: &Context) -> Result<()> {
        let multidegree = self.grading.multidegree(degree);
        let mut keep = |exponents: &[i32], class: u32| {
            if has_character(&self.grading, exponents, &multidegree) {
                visit(exponents, class);
            }
        };
        self.cover.classes(&self.on_cover(degree)?, q, &mut keep, context)
    }

    fn include(&self, exponents: &[i32], q: usize, class: u32, emit: &mut dyn FnMut(u64, F::Element)) {
        self.cover.include(exponents, q, class, emit);
    }

    fn project(&self, exponents: &[i32], q: usize, cell: u64, emit: &mut dyn FnMut(u32, F::Element)) {
        self.cover.project(exponents, q, cell, emit);
    }

    fn contract(&self, exponents: &[i32], q: usize, cell: u64, emit: &mut dyn FnMut(u64, F::Element)) {
        self.cover.contract(exponents, q, cell, emit);
    }
}
