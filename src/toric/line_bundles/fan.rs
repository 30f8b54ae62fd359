//! The line bundles of a complete simplicial fan. A cell is a cone, as a set of rays.

use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::space::LineBundles;
use crate::polynomial::Degree;
use crate::toric::signs::{Contraction, Polytope, Signs};
use crate::{Context, Field, Result, Ring, limits};

/// The cell for a global section, which stands for the sum over all maximal cones. Its multiples are sections too.
const SECTION: u64 = u64::MAX;

pub(super) struct Fan<F: Field> {
    ring: Ring<F>,
    dimension: usize,
    /// Found with the first cohomology that is asked for, and so before any cell is.
    signs: OnceLock<Signs>,
    /// The patterns that have been met so far.
    patterns: RwLock<FxHashMap<u64, Arc<Pattern<F>>>>,
}

/// What the monomials with the same negative exponents share.
struct Pattern<F: Field> {
    contraction: Contraction<F>,
    polytope: OnceLock<Polytope>,
}

impl<F: Field> Fan<F> {
    pub fn new(ring: &Ring<F>, dimension: usize) -> Self {
        Fan { ring: ring.clone(), dimension, signs: OnceLock::new(), patterns: RwLock::default() }
    }

    fn signs(&self, context: &Context) -> Result<&Signs> {
        if let Some(known) = self.signs.get() {
            return Ok(known);
        }
        let grading = self.ring.grading();
        let signs = Signs::new(grading.multidegrees().to_vec(), grading.cones().unwrap_or_default(), context)?;
        Ok(self.signs.get_or_init(|| signs))
    }

    fn pattern(&self, signs: &Signs, negative: u64) -> Arc<Pattern<F>> {
        if let Some(known) = self.patterns.read().unwrap_or_else(PoisonError::into_inner).get(&negative) {
            return known.clone();
        }
        let contraction = signs.contraction(self.ring.field(), negative);
        let pattern = Arc::new(Pattern { contraction, polytope: OnceLock::new() });
        self.patterns.write().unwrap_or_else(PoisonError::into_inner).entry(negative).or_insert(pattern).clone()
    }

    fn pattern_of(&self, exponents: &[i32]) -> Arc<Pattern<F>> {
        let signs = self.signs.get().expect("a cell comes from a class");
        let negative = exponents.iter().rev().fold(0, |set, &e| set << 1 | u64::from(e < 0));
        self.pattern(signs, negative)
    }

    /// Visits the monomials of each pattern that has cohomology in a degree, with the q of each of its classes.
    fn each_pattern(
        &self,
        degree: &[i64],
        context: &Context,
        mut visit: impl FnMut(&Polytope, &[usize]) -> Result<()>,
    ) -> Result<()> {
        let signs = self.signs(context)?;
        for negative in signs.patterns(degree, context)? {
            context.check()?;
            let pattern = self.pattern(signs, negative);
            // A cone with s rays lies in the row q = dim X − s.
            let rows: Vec<usize> = pattern.contraction.class_sizes().map(|size| self.dimension() - size).collect();
            if !rows.is_empty() {
                visit(pattern.polytope.get_or_init(|| Polytope::new(signs, negative)), &rows)?;
            }
        }
        Ok(())
    }
}

impl<F: Field> LineBundles<F> for Fan<F> {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn dimensions(&self, degree: &Degree, context: &Context) -> Result<Vec<BigUint>> {
        let (degree, mut h) = (self.ring.grading().multidegree(degree), vec![BigUint::ZERO; self.dimension() + 1]);
        self.each_pattern(&degree, context, |polytope, rows| {
            let monomials = polytope.count(self.signs(context)?, &degree, context)?;
            rows.iter().for_each(|&q| h[q] += monomials);
            Ok(())
        })?;
        Ok(h)
    }

    fn classes(&self, degree: &Degree, q: usize, visit: &mut dyn FnMut(&[i32], u32), context: &Context) -> Result<()> {
        let (degree, mut narrow) = (self.ring.grading().multidegree(degree), vec![0; self.ring.variables()]);
        self.each_pattern(&degree, context, |polytope, rows| {
            if !rows.contains(&q) {
                return Ok(());
            }
            polytope.for_each(self.signs(context)?, &degree, context, &mut |exponents| {
                for (small, &exponent) in narrow.iter_mut().zip(exponents) {
                    // As much again must fit, for the products that follow.
                    limits::DEGREE.check(exponent.unsigned_abs().saturating_mul(2))?;
                    *small = exponent as i32;
                }
                for (class, _) in (0..).zip(rows).filter(|(_, row)| **row == q) {
                    visit(&narrow, class);
                }
                Ok(())
            })
        })
    }

    fn include(&self, exponents: &[i32], q: usize, class: u32, emit: &mut dyn FnMut(u64, F::Element)) {
        if q == 0 {
            return emit(SECTION, self.ring.field().one());
        }
        let pattern = self.pattern_of(exponents);
        pattern.contraction.cycle(class as usize).iter().for_each(|(cone, c)| emit(*cone, c.clone()));
    }

    fn project(&self, exponents: &[i32], _: usize, cell: u64, emit: &mut dyn FnMut(u32, F::Element)) {
        if cell == SECTION {
            return emit(0, self.ring.field().one());
        }
        let pattern = self.pattern_of(exponents);
        pattern.contraction.images(cell).projection.iter().for_each(|(class, c)| emit(*class as u32, c.clone()));
    }

    fn contract(&self, exponents: &[i32], q: usize, cell: u64, emit: &mut dyn FnMut(u64, F::Element)) {
        if q == 0 {
            return;
        }
        let pattern = self.pattern_of(exponents);
        pattern.contraction.images(cell).homotopy.iter().for_each(|(cone, c)| emit(*cone, c.clone()));
    }
}
