//! What the degrees alone tell of a complete intersection X = Proj R in a weighted projective stack, or in its quotient by
//! a finite group.
//!
//! With n = dim X > 0, the line bundle O_X(m) has only H^0 = R_m and H^n = (R_(κ − m))*. A class in K-theory is a
//! polynomial in which t^e stands for O_X(−e).

use num_bigint::BigInt;

use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::{Context, Count, Field, Grading, Matrix, MultigradedSeries, Result};

type Class = Laurent<Degree>;

/// The degrees a_i of the variables, and the degrees d_j of a regular sequence.
#[derive(Clone, Debug)]
pub(crate) struct WeightedIntersection {
    pub grading: Grading,
    pub equations: Vec<Degree>,
}

impl WeightedIntersection {
    /// The degrees of a row of equations.
    pub fn of<F: Field>(row: &Matrix<F>) -> Self {
        WeightedIntersection { grading: row.ring().grading().clone(), equations: row.source_degrees().each().collect() }
    }

    /// The locus where some variables vanish, and the equations with the given numbers.
    pub fn restricted(&self, vanishing: &[usize], equations: &[usize]) -> Self {
        let kept = self.grading.variables().iter().enumerate().filter(|(k, _)| !vanishing.contains(k));
        WeightedIntersection {
            grading: self.grading.for_variables(kept.map(|(_, degree)| degree.clone()).collect()),
            equations: equations.iter().map(|&j| self.equations[j].clone()).collect(),
        }
    }

    /// The degrees of the equations, in coordinates.
    pub fn multidegrees(&self) -> Vec<Vec<i64>> {
        self.equations.iter().map(|degree| self.grading.multidegree(degree)).collect()
    }

    /// The dimension n, unless X is empty. Fewer equations than variables always have a common zero.
    pub fn dimension(&self) -> Option<usize> {
        self.grading.variables().len().checked_sub(1 + self.equations.len())
    }

    /// κ = Σ d_j − Σ a_i, so that ω_X = O_X(κ).
    pub fn canonical(&self) -> Degree {
        self.equations.iter().cloned().sum::<Degree>() - self.grading.variables().iter().cloned().sum::<Degree>()
    }

    /// The Hilbert series of R.
    pub fn series(&self) -> MultigradedSeries {
        MultigradedSeries::new(self.numerator(Laurent::counting([Degree::ZERO])), &self.grading)
    }

    fn numerator(&self, class: Class) -> Class {
        self.equations.iter().fold(class, |product, d| product.times_binomial(d.clone()))
    }

    /// Σ c_e dim R_(twist − e), for the class Σ c_e t^e.
    pub fn sections(&self, class: &Class, twist: &Degree, context: &Context) -> Result<BigInt> {
        MultigradedSeries::new(self.numerator(class.clone()), &self.grading).at(twist, context)
    }

    /// The class of the dual bundle.
    pub fn dual(class: &Class) -> Class {
        Laurent::sum(class.terms().iter().map(|(e, c)| (-e, c.clone())))
    }

    /// The number of connected components over the algebraic closure, if X is quasi-smooth and not empty: h^0(O_X).
    pub fn components(&self, context: &Context) -> Result<BigInt> {
        if self.dimension() != Some(0) {
            return Ok(1.into());
        }
        Ok(self.sections(&Laurent::counting([Degree::ZERO]), &self.canonical(), context)? + 1)
    }

    /// The classes of Ω^0, …, Ω^last:
    ///
    /// ```text
    ///     Σ Ω^p y^p = Π (1 + y t^a_i) / ((1 + y) Π (1 + y t^d_j)).
    /// ```
    pub fn classes_of_forms(&self, last: usize, context: &Context) -> Result<Vec<Class>> {
        let mut classes = vec![Class::default(); last + 1];
        classes[0] = Laurent::counting([Degree::ZERO]);
        // A product reads the old coefficient of y^(p−1), and a quotient the new one.
        for a in self.grading.variables() {
            context.check()?;
            for p in (1..=last).rev() {
                classes[p] = classes[p].plus(&classes[p - 1].clone().shifted(a.clone()));
            }
        }
        for d in self.equations.iter().chain(&[Degree::ZERO]) {
            context.check()?;
            for p in 1..=last {
                classes[p] = classes[p].minus(&classes[p - 1].clone().shifted(d.clone()));
            }
        }
        Ok(classes)
    }

    /// h^0(T), …, h^n(T) of a quasi-smooth X, if the characteristic divides no weight and no degree.
    ///
    /// For p < n the module Λ^p Ω_R has depth at least 2, and contraction with the Euler field makes these modules
    /// exact in each degree but 0. So their classes count the sections of Ω^p(j). That gives h^0(T) = h^0(Ω^(n−1)(−κ))
    /// and h^n(T) = h^0(Ω^1(κ)). Between them only h^1 and h^(n−1) = h^1(Ω^1(κ)) can be other than 0, and χ gives h^1.
    pub fn tangent_cohomology(&self, context: &Context) -> Result<Vec<Count>> {
        let n = self.dimension().unwrap_or(0);
        if n == 0 {
            return Ok(vec![Count::ZERO]);
        }
        let (classes, canonical) = (self.classes_of_forms((n - 1).max(1), context)?, self.canonical());
        let is_trivial = canonical == Degree::ZERO;
        let forms = |p: usize, twist: &Degree| match is_trivial {
            true => Ok(BigInt::from(u8::from(p == 0))),
            false => self.sections(&classes[p], twist, context),
        };
        let signed = |i: usize, h: &BigInt| if i.is_multiple_of(2) { h.clone() } else { -h };
        let tangent = WeightedIntersection::dual(&classes[1]);
        let top = self.sections(&classes[1], &canonical, context)?;
        let euler = self.sections(&tangent, &Degree::ZERO, context)? + signed(n, &top);

        let mut h = vec![BigInt::ZERO; n + 1];
        h[0] = forms(n - 1, &-&canonical)?;
        if n >= 2 {
            h[n] = forms(1, &canonical)?;
        }
        if n >= 3 {
            h[n - 1] = u8::from(is_trivial).into();
        }
        h[1] = h.iter().enumerate().map(|(i, h)| signed(i, h)).sum::<BigInt>() - euler;
        h.into_iter().map(Count::from_signed).collect()
    }
}
