//! Kernels of graded matrices, and linear systems.

use wtate_kernels::Field;

use super::span::Span;
use crate::modular::{Driver, Primes, has_short_coefficients, lift_solution};
use crate::{Context, Error, Matrix, Result};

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
        // A single column is a Gröbner basis already.
        if self.source().len() <= 1 {
            return Ok(None);
        }
        Driver::new((self, right), Primes::Large).tries(1).run(
            |(left, right)| {
                let solver = left.solver_for(right, context)?;
                if has_short_coefficients(&solver) { Ok(None) } else { left.solve_by(&solver, right, context) }
            },
            |_, solution| lift_solution(self, right, &solution, context),
        )
    }
}
