//! Kernels of graded matrices, linear systems, and the free resolution that kernels give.

use wtate_kernels::Field;

use super::span::Span;
use crate::modular::{as_rational, from_rational, has_short_coefficients, large_primes, lift_solution, reduce};
use crate::{Context, Error, Matrix, Module, Result};

impl<F: Field> Matrix<F> {
    /// Minimal generators of the kernel.
    ///
    /// ```
    /// use wtate::{Context, Matrix, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 2])?;
    /// let variables = Matrix::row(&ring, vec![ring.variable(0)?, ring.variable(1)?])?;
    /// assert_eq!(variables.syzygies(&Context::default())?.source(), [3]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn syzygies(&self, context: &Context) -> Result<Self> {
        self.syzygies_up_to(i64::MAX, context)
    }

    /// Those of them that have at most a degree, or with several gradings a heft. The work stops there.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let variables = Ring::new(Rationals, [1, 2, 3])?.ideal(["x_0", "x_1", "x_2"])?;
    /// assert_eq!(variables.generators().syzygies_up_to(4, &Context::default())?.source(), [3, 4]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn syzygies_up_to(&self, degree: i64, context: &Context) -> Result<Self> {
        let [target, source] =
            [self.target_degrees(), self.source_degrees()].map(|f| Span::zero(self.ring(), f.clone()));
        target.preimage_up_to(self, &source, degree, context)?.minimal_modulo(&source, context)
    }

    /// A matrix X with `self · X = right`, if there is one.
    pub fn solve(&self, right: &Self, context: &Context) -> Result<Option<Self>> {
        self.ring().require(right.ring())?;
        if self.target_degrees() != right.target_degrees() {
            return Err(Error::input("the two matrices have different targets"));
        }
        match self.solve_by_a_prime(right, context)? {
            Some(solution) => Ok(Some(solution)),
            None => self.solve_by(&self.solver_for(right, context)?, right, context),
        }
    }

    /// Over Q, the lift of a solution modulo a prime, where the exact Gröbner basis would be long.
    pub(super) fn solve_by_a_prime(&self, right: &Self, context: &Context) -> Result<Option<Self>> {
        let Some((left, right)) = as_rational(self).zip(as_rational(right)) else { return Ok(None) };
        // A single column is a Gröbner basis already.
        let mut primes = large_primes().filter(|_| left.source().len() > 1);
        let Some((reduced, wanted)) = primes.find_map(|field| reduce(left, field).zip(reduce(right, field))) else {
            return Ok(None);
        };
        let solver = reduced.solver_for(&wanted, context)?;
        if has_short_coefficients(&solver) {
            return Ok(None);
        }
        let Some(modular) = reduced.solve_by(&solver, &wanted, context)? else { return Ok(None) };
        Ok(lift_solution(left, right, &modular, context)?.map(from_rational))
    }
}

impl<F: Field> Module<F> {
    /// The maps d_1, d_2, … of the minimal free resolution. The first is there even if it is 0.
    pub fn resolution(&self, context: &Context) -> Result<Vec<Matrix<F>>> {
        let mut maps = vec![self.prune(context)?.presentation().clone()];
        loop {
            let next = maps[maps.len() - 1].syzygies(context)?;
            if next.source().is_empty() {
                return Ok(maps);
            }
            maps.push(next);
        }
    }
}
