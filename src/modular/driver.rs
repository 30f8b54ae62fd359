//! Reduce, compute, prove.
//!
//! A result modulo p counts only if a judge proves that it holds over Q. If a few primes give none, the answer is `None`
//! and the caller computes in the field itself, so no choice of primes can make a result wrong. For data over any other
//! field the answer is `None` at once.

use wtate_kernels::{Field, PrimeField, Rationals};

use super::reduce::as_rational;
use super::{Primes, Reduce, is_binomial, is_rational, suggest_probable};
use crate::{Error, Matrix, Options, Reduction, Result};

/// How many random primes must agree on a probable result, and how many are drawn.
const AGREEING: usize = 3;
const DRAWN: usize = 8;

/// A result, and whether it is proved.
pub(crate) struct Verdict<T> {
    pub value: T,
    pub proved: bool,
}

/// Some data, and the primes at which to reduce them.
pub(crate) struct Driver<D> {
    data: D,
    primes: Primes,
    tries: usize,
}

impl<D: Reduce> Driver<D> {
    pub fn new(data: D, primes: Primes) -> Self {
        Driver { data, primes, tries: usize::MAX }
    }

    /// Gives up after so many reductions. A prime at which there is none does not count.
    pub fn tries(self, tries: usize) -> Self {
        Driver { tries, ..self }
    }

    /// The reductions at the first `drawn` of some primes, each with its field.
    fn reductions(&self, primes: Primes, drawn: usize) -> impl Iterator<Item = Result<(PrimeField, D::Reduced)>> {
        let primes = is_rational::<D::Field>().then(|| primes.draw().take(drawn)).into_iter().flatten();
        primes.filter_map(|prime| Some(self.data.reduce(prime).transpose()?.map(|reduced| (prime.field, reduced))))
    }

    fn attempts(&self) -> impl Iterator<Item = Result<(PrimeField, D::Reduced)>> {
        self.reductions(self.primes, usize::MAX).take(self.tries)
    }

    /// The first reduction. It needs no judge where a bound or an estimate is all that is asked.
    pub fn first(&self) -> Result<Option<D::Reduced>> {
        Ok(self.attempts().next().transpose()?.map(|(_, reduced)| reduced))
    }

    /// Whether some reduction has an open property, such as finite length, which then holds over Q.
    pub fn shows(&self, property: impl Fn(&D::Reduced) -> Result<bool>) -> Result<bool> {
        Ok(self.run(|reduced| Ok(property(reduced)?.then_some(())), |_, ()| Ok(Some(())))?.is_some())
    }

    /// What the judge makes over Q of the first result modulo a prime that it accepts. Either step may pass a prime over.
    pub fn run<T, U>(
        &self,
        compute: impl Fn(&D::Reduced) -> Result<Option<T>>,
        judge: impl Fn(&D::Reduced, T) -> Result<Option<U>>,
    ) -> Result<Option<U>> {
        for attempt in self.attempts() {
            let (_, reduced) = attempt?;
            if let Some(modular) = compute(&reduced)?
                && let Some(exact) = judge(&reduced, modular)?
            {
                return Ok(Some(exact));
            }
        }
        Ok(None)
    }

    /// The answer to a user's question, which is a result modulo a prime that the judge shows to hold over Q.
    ///
    /// If the options ask only for a probable one, it is the result on which several random primes agree.
    pub fn answer<T: PartialEq, E: From<Error>>(
        &self,
        options: &Options,
        compute: impl Fn(&D::Reduced) -> Result<T, E>,
        judge: impl Fn(&D::Reduced, &T) -> Result<bool>,
    ) -> Result<Option<Verdict<T>>, E> {
        if !options.allows(Reduction::Modular) {
            return Ok(None);
        }
        let compute = |field: PrimeField, reduced: &D::Reduced| {
            options.context.note(|| format!("working over {}", field.name()));
            compute(reduced)
        };
        if options.probable {
            let mut seen: Vec<T> = Vec::new();
            for attempt in self.reductions(Primes::Random(options.seed), DRAWN) {
                let (field, reduced) = attempt?;
                let value = compute(field, &reduced)?;
                if seen.iter().filter(|&other| *other == value).count() + 1 == AGREEING {
                    return Ok(Some(Verdict { value, proved: false }));
                }
                seen.push(value);
            }
        }
        for attempt in self.attempts() {
            let (field, reduced) = attempt?;
            let value = compute(field, &reduced)?;
            let holds = options.timed("proof over QQ", || judge(&reduced, &value));
            if holds.map_err(|error| suggest_probable::<D::Field>(error, options))? {
                return Ok(Some(Verdict { value, proved: true }));
            }
        }
        Ok(None)
    }
}

/// Data that are the cokernel of a matrix.
pub(crate) trait Presented: Reduce + Copy {
    fn matrix(&self) -> &Matrix<Self::Field>;
}

/// [`Driver::answer`] for a presentation, whose judge also gets the matrix over Q.
pub(crate) fn modulo_primes<D: Presented, T: PartialEq, E: From<Error>>(
    data: D,
    options: &Options,
    compute: impl Fn(&D::Reduced) -> Result<T, E>,
    judge: impl Fn(&Matrix<Rationals>, &D::Reduced, &T) -> Result<bool>,
) -> Result<Option<Verdict<T>>, E> {
    let Some(exact) = as_rational(data.matrix()) else { return Ok(None) };
    let driver = Driver::new(data, Primes::Fast).tries(if is_binomial(exact) { 0 } else { usize::MAX });
    let verdict = driver.answer(options, compute, |reduced, value| judge(exact, reduced, value))?;
    if verdict.is_none() {
        options.context.note(|| "working with exact fractions".to_owned());
    }
    Ok(verdict)
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;
    use crate::Ring;

    fn row<F: Field>(field: F, entry: &str) -> Matrix<F> {
        let ring = Ring::new(field, [1, 1]).unwrap();
        Matrix::row(&ring, vec![ring.parse(entry).unwrap()]).unwrap()
    }

    fn prime(reduced: &Matrix<PrimeField>) -> u64 {
        reduced.ring().field().modulus()
    }

    #[test]
    fn other_fields_are_declined() {
        let matrix = row(PrimeField::new(101).unwrap(), "x_0");
        assert!(Driver::new(&matrix, Primes::All).first().unwrap().is_none());
    }

    #[test]
    fn a_prime_in_a_denominator_of_any_part_is_passed_over_and_not_counted() {
        let (plain, awkward) = (row(Rationals, "x_0"), row(Rationals, "1/32749*x_0"));
        let (first, _) = Driver::new((&plain, &awkward), Primes::Fast).tries(1).first().unwrap().unwrap();
        assert_eq!(prime(&first), 2_147_483_647);
    }

    #[test]
    fn only_what_the_judge_accepts_is_returned() {
        let matrix = row(Rationals, "32749*x_0");
        let is_nonzero = |tries| Driver::new(&matrix, Primes::Fast).tries(tries).shows(|m| Ok(!m.is_zero())).unwrap();
        assert!(!is_nonzero(1) && is_nonzero(2));
        let judged = RefCell::new(Vec::new());
        let refuse = |_: &_, p| {
            judged.borrow_mut().push(p);
            Ok(None::<()>)
        };
        assert_eq!(Driver::new(&matrix, Primes::Large).run(|m| Ok(Some(prime(m))), refuse).unwrap(), None);
        assert_eq!(judged.into_inner(), [2_146_000_007, 2_145_000_023]);
    }

    #[test]
    fn agreement_is_probable_and_disagreement_falls_back_on_the_proof() {
        let (matrix, options) = (row(Rationals, "x_0"), Options::default().probable(true).seed(1));
        let answer = |compute: fn(&Matrix<PrimeField>) -> u64| {
            let driver = Driver::new(&matrix, Primes::Fast);
            let verdict = driver.answer(&options, |m| Ok::<_, Error>(compute(m)), |_, _| Ok(true)).unwrap().unwrap();
            (verdict.value, verdict.proved)
        };
        assert_eq!(answer(|_| 7), (7, false));
        assert_eq!(answer(prime), (32_749, true));
    }
}
