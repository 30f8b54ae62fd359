//! The numbers that a Hilbert series gives: dimension, multiplicity, rank, Euler characteristics and genera.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::Ideal;
use crate::module::{QuotientRing, Subquotient};
use crate::{Context, Error, Field, Matrix, Result, Series};

impl Series {
    /// The value at j of the [quasi-polynomial](Self::quasi_polynomial), whatever its period: χ(F(j)) on the stack.
    ///
    /// ```
    /// let curve = wtate::Ring::new(wtate::Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
    /// assert_eq!(curve.hilbert_series()?.euler_characteristic(-3, &wtate::Context::default())?, (-6).into());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn euler_characteristic(&self, j: i64, context: &Context) -> Result<BigInt> {
        // It is the coefficient of t^j in the expansion at 0, less that in the expansion at infinity.
        let weights = self.denominator();
        let at_zero = self.coefficients(j..=j, context)?.remove(0);
        let reflected = self.laurent().inverted().shifted(weights.iter().map(|&a| i64::from(a)).sum());
        let at_infinity = Series::new(reflected, weights).expand(-j, -j, context)?.remove(0);
        Ok(if weights.len().is_multiple_of(2) { at_zero - at_infinity } else { at_zero + at_infinity })
    }

    /// χ of the sheaf, of its section by a general form of degree 1, and so on down to points: the differences of χ(F(j)).
    pub fn sectional_euler_characteristics(&self, context: &Context) -> Result<Vec<BigInt>> {
        let count = self.dimension().unwrap_or(0);
        let mut values =
            (0..count as i64).map(|k| self.euler_characteristic(-k, context)).collect::<Result<Vec<_>>>()?;
        for round in 1..count {
            (round..count).rev().for_each(|k| values[k] = &values[k - 1] - &values[k]);
        }
        Ok(values)
    }

    /// The arithmetic genus (−1)^dim (χ − 1) of the sheaf and of each of those sections.
    ///
    /// ```
    /// let quartic = wtate::Ring::new(wtate::Rationals, [1, 1, 1])?.quotient(["x_0^4 + x_1^4 + x_2^4"])?;
    /// assert_eq!(quartic.hilbert_series()?.genera(&wtate::Context::default())?, [3.into(), 3.into()]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn genera(&self, context: &Context) -> Result<Vec<BigInt>> {
        let eulers = self.sectional_euler_characteristics(context)?;
        let dimensions = (0..eulers.len()).rev();
        Ok(eulers.iter().zip(dimensions).map(|(chi, d)| if d.is_multiple_of(2) { chi - 1 } else { 1 - chi }).collect())
    }

    /// The [degree](Self::degree) times the product of the weights. That is an integer, and Macaulay2's `degree`.
    pub fn multiplicity(&self) -> BigInt {
        self.laurent().zero_at_one().map(|(_, value)| value).unwrap_or_default()
    }
}

impl<F: Field> Subquotient<F> {
    /// The Krull dimension, which the zero module lacks. That of the sheaf is one less.
    pub fn dimension(&self, context: &Context) -> Result<Option<usize>> {
        Ok(self.series(context)?.dimension())
    }

    /// The rank: the degree of the module over that of the ring, or 0 if it has a lower dimension.
    ///
    /// ```
    /// let ideal = wtate::Ring::new(wtate::Rationals, [1, 2])?.ideal(["x_0", "x_1"])?;
    /// assert_eq!(ideal.module().rank(&wtate::Context::default())?.to_integer(), 1.into());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn rank(&self, context: &Context) -> Result<BigRational> {
        if self.is_free() {
            return Ok(BigInt::from(self.degrees().len()).into());
        }
        let ring = Subquotient::free(self.ring(), [0])?;
        let (own, whole) = (self.series(context)?, ring.series(context)?);
        if own.is_zero() || own.dimension() < whole.dimension() {
            return Ok(BigRational::zero());
        }
        Ok(BigRational::new(own.multiplicity(), whole.multiplicity()))
    }

    /// Whether its sheaf is 0.
    pub fn has_zero_sheaf(&self, context: &Context) -> Result<bool> {
        self.ring().ambient().grading().require_weighted("the test whether a sheaf is 0")?;
        Ok(self.dimension(context)?.unwrap_or(0) == 0)
    }

    /// The highest degree in which a module of finite length is not 0.
    pub(crate) fn top_degree(&self, context: &Context) -> Result<Option<i64>> {
        let series = self.series(context)?;
        if series.dimension().unwrap_or(0) > 0 {
            return Err(Error::input("the module has infinite length"));
        }
        Ok(series.numerator().last().map(|term| term.0 - self.ring().ambient().total_weight()))
    }

    /// A basis of a module of finite length.
    pub(crate) fn whole_basis(&self, context: &Context) -> Result<Matrix<F>> {
        self.basis(i64::MIN..=self.top_degree(context)?.unwrap_or(0), context)
    }

    /// The length of the longest sequence in the ideal that is regular on the module. There is none if I·M = M.
    pub fn depth_along(&self, ideal: &Ideal<F>, context: &Context) -> Result<Option<usize>> {
        for i in 0..=self.dimension(context)?.unwrap_or(0) {
            if !ideal.comodule().ext(i, self, context)?.is_zero(context)? {
                return Ok(Some(i));
            }
        }
        Ok(None)
    }
}

impl<F: Field> QuotientRing<F> {
    /// Whether X = Proj R is smooth as a stack: its affine cone is smooth away from the vertex.
    ///
    /// ```
    /// let cusp = wtate::Ring::new(wtate::Rationals, [1, 1, 1])?.ideal(["x_0^3 - x_1^2*x_2"])?.quotient_ring()?;
    /// assert!(!cusp.is_smooth(&wtate::Context::default())?);
    /// assert_eq!(cusp.singular_locus(&wtate::Context::default())?.relations().source().len(), 4);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn is_smooth(&self, context: &Context) -> Result<bool> {
        if !self.ambient().grading().is_weighted_quotient() {
            self.ambient().grading().require_weighted("`isSmooth`")?;
        }
        let mut rest = self.clone();
        loop {
            let cone = rest.cone_dimension(context)?;
            if cone == 0 || !rest.is_smooth_in(cone, context)? {
                return Ok(cone == 0);
            }
            if cone == 1 || rest.complete_intersection_degrees(cone, context)?.is_some() {
                return Ok(true);
            }
            rest = rest.lower_components(cone, context)?;
        }
    }

    /// R modulo the minors of its Jacobian matrix whose size is its codimension.
    pub fn singular_locus(&self, context: &Context) -> Result<Self> {
        let codimension = self.ambient().variables() - self.cone_dimension(context)?;
        self.ideal().sum(&self.relations().jacobian()?.minors(codimension, context)?)?.quotient_ring()
    }
}
