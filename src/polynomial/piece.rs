//! The monomials of one multidegree: listing them, and counting them.
//!
//! Both go through the variables from the last to the first, and keep the degree that is still to be made up.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::{Degree, Grading, monomial, size};
use crate::{Context, Result, limits};

/// A test that every degree of a monomial in the first k variables passes: in each coordinate, the ratio to the heft lies
/// between the least and the greatest ratio of those variables. On a product of projective spaces little else passes.
struct Reach {
    /// For each k ≥ 1 and each coordinate, those two ratios as fractions.
    ratios: Vec<Vec<[(i128, i128); 2]>>,
}

impl Reach {
    fn new(grading: &Grading) -> Self {
        let mut ratios: Vec<Vec<[(i128, i128); 2]>> = Vec::new();
        for (multidegree, &weight) in grading.multidegrees().iter().zip(grading.weights()) {
            let widened = |(c, &part): (usize, &i64)| {
                // A residue passes at every positive heft, and must be 0 at the end.
                if grading.orders()[c] != 0 {
                    return [(0, 1), (grading.orders()[c].into(), 1)];
                }
                let own = (i128::from(part), i128::from(weight));
                let [low, high] = ratios.last().map_or([own; 2], |before| before[c]);
                let is_below = |a: (i128, i128), b: (i128, i128)| a.0 * b.1 < b.0 * a.1;
                [if is_below(own, low) { own } else { low }, if is_below(high, own) { own } else { high }]
            };
            ratios.push(multidegree.iter().enumerate().map(widened).collect());
        }
        Reach { ratios }
    }

    fn allows(&self, variables: usize, rest: &Rest) -> bool {
        let Some(last) = variables.checked_sub(1) else { return rest.parts.iter().all(|&part| part == 0) };
        let heft = i128::from(rest.heft);
        let fits = |(&part, [low, high]): (&i64, &[(i128, i128); 2])| {
            low.0 * heft <= i128::from(part) * low.1 && i128::from(part) * high.1 <= high.0 * heft
        };
        heft >= 0 && rest.parts.iter().zip(&self.ratios[last]).all(fits)
    }
}

/// A degree that is still to be made up.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Rest {
    heft: i64,
    parts: Vec<i64>,
}

impl Rest {
    fn new(grading: &Grading, degree: &Degree) -> Self {
        Rest { heft: degree.heft, parts: grading.multidegree(degree) }
    }

    fn take(&mut self, grading: &Grading, variable: usize) {
        self.heft -= i64::from(grading.weights()[variable]);
        for ((part, own), &order) in self.parts.iter_mut().zip(&grading.multidegrees()[variable]).zip(grading.orders())
        {
            *part -= own;
            if *part < 0 {
                *part += order;
            }
        }
    }
}

struct Search<'a> {
    grading: &'a Grading,
    reach: Reach,
    keep: &'a dyn Fn(&[u32]) -> bool,
    context: &'a Context,
    exponents: Vec<u32>,
    found: Vec<Vec<u32>>,
    steps: u64,
}

impl Search<'_> {
    /// Completes the exponents of the first `variables` variables in all ways.
    fn complete(&mut self, variables: usize, mut rest: Rest) -> Result<()> {
        let Some(k) = variables.checked_sub(1) else {
            self.found.push(self.exponents.clone());
            return limits::TERMS.check(self.found.len());
        };
        // The test is convex, so an exponent that fails it is never mended by a higher one.
        while self.reach.allows(variables, &rest) && (self.keep)(&self.exponents) {
            self.steps += 1;
            if self.steps.is_multiple_of(1024) {
                self.context.check()?;
                limits::SEARCH.check(self.steps)?;
            }
            if self.reach.allows(k, &rest) {
                self.complete(k, rest.clone())?;
            }
            rest.take(self.grading, k);
            self.exponents[k] += 1;
        }
        self.exponents[k] = 0;
        Ok(())
    }
}

impl Grading {
    /// All monomials of a degree, largest first.
    pub(crate) fn monomials(&self, degree: &Degree, context: &Context) -> Result<Vec<Vec<u32>>> {
        if self.rank() == 1 {
            size::check_monomials(self.weights(), degree.heft, context)?;
        }
        self.monomials_where(degree, &|_| true, context)
    }

    /// Those that pass `keep`, which must reject all multiples of whatever it rejects.
    pub(crate) fn monomials_where(
        &self,
        degree: &Degree,
        keep: &dyn Fn(&[u32]) -> bool,
        context: &Context,
    ) -> Result<Vec<Vec<u32>>> {
        if self.rank() == 1 || degree.heft < 0 {
            return monomial::of_degree(self.weights(), degree.heft, keep, context);
        }
        limits::DEGREE.check(degree.heft)?;
        let (reach, variables, rest) = (Reach::new(self), self.weights().len(), Rest::new(self, degree));
        if !reach.allows(variables, &rest) {
            return Ok(Vec::new());
        }
        let exponents = vec![0; variables];
        let mut search = Search { grading: self, reach, keep, context, exponents, found: Vec::new(), steps: 0 };
        search.complete(variables, rest)?;
        Ok(search.found)
    }

    /// Σ c · dim S_d over the given pairs (d, c).
    pub(crate) fn count_monomials(&self, terms: &[(Degree, BigInt)], context: &Context) -> Result<BigInt> {
        let (reach, mut steps) = (Reach::new(self), 0u64);
        let mut open: BTreeMap<Rest, BigInt> = BTreeMap::new();
        for (degree, count) in terms {
            *open.entry(Rest::new(self, degree)).or_default() += count;
        }
        // With N_k(d) the number in k variables, N_k(d) = N_(k−1)(d) + N_k(d − deg x_k).
        for k in (0..self.weights().len()).rev() {
            let mut without = BTreeMap::new();
            while let Some((mut rest, count)) = open.pop_last() {
                steps += 1;
                context.check()?;
                limits::COUNTING.check(steps)?;
                if reach.allows(k, &rest) {
                    without.insert(rest.clone(), count.clone());
                }
                rest.take(self, k);
                if reach.allows(k + 1, &rest) {
                    *open.entry(rest).or_default() += count;
                }
            }
            open = without;
        }
        Ok(open.into_values().sum())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_multidegree_has_the_monomials_of_its_heft_that_have_it() {
        let context = Context::default();
        let grading = Grading::new([[1, 0], [-3, 1], [4, -1], [0, 1], [1, 1]]).unwrap();
        for multidegree in (-4..5).flat_map(|a| (-2..4).map(move |b| [a, b])) {
            let degree = grading.degree(&multidegree).unwrap();
            let mut expected = monomial::of_degree(grading.weights(), degree.heft, |_| true, &context).unwrap();
            expected.retain(|exponents| grading.of_monomial(exponents) == degree);
            assert_eq!(grading.monomials(&degree, &context).unwrap(), expected);
            assert_eq!(grading.count_monomials(&[(degree, 1.into())], &context).unwrap(), expected.len().into());
        }
    }
}
