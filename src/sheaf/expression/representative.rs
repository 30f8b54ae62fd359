//! A small module with the same sheaf as an expression. It may differ from the expression's own by finite length.

use num_traits::Zero;

use super::{Expression, Sheaf};
use crate::polynomial::{Degrees, Vector};
use crate::{Context, Field, Matrix, Result, Subquotient, tuning};

impl<F: Field> Sheaf<F> {
    /// A module with this sheaf.
    pub(crate) fn representative(&self, context: &Context) -> Result<Subquotient<F>> {
        if let Some(known) = self.known_module() {
            return Ok(known.clone());
        }
        // Over Q, smaller presentations have longer coefficients.
        let ring = self.ring();
        let is_finite = !ring.ambient().field().characteristic().is_zero() && ring.ambient().grading().is_weighted();
        let of = |operand: &Self| operand.representative(context);
        match self.expression() {
            Expression::Canonical if ring.ambient().grading().is_weighted() => {
                match ring.smooth_canonical(false, context)? {
                    Some(dualising) if is_finite => dualising.shrunk(context),
                    Some(dualising) => Ok(dualising),
                    None => self.module(context).cloned(),
                }
            }
            Expression::Normal if is_finite => of(&Sheaf::conormal(ring))?.on_few_generators(context)?.dual(context),
            Expression::Dual(sheaf) if is_finite => of(sheaf)?.on_few_generators(context)?.dual(context),
            Expression::Hom(from, to) if is_finite => of(from)?.on_few_generators(context)?.hom(&of(to)?, context),
            Expression::Tensor(left, right) if is_finite && self.estimated_generators() > tuning::SMALL_TENSOR => {
                of(left)?.small_tensor(&of(right)?, context)
            }
            Expression::TensorPower(sheaf, n) if is_finite && (2..=tuning::SMALL_POWER).contains(&n.unsigned_abs()) => {
                let base = if *n < 0 { of(sheaf)?.dual(context)? } else { of(sheaf)? };
                if base.generic_rank(context)? != Some(1) {
                    return base.tensor_power(n.abs(), context);
                }
                let base = base.shrunk(context)?;
                (1..n.abs()).try_fold(base.clone(), |power, _| power.small_tensor(&base, context))
            }
            _ => self.evaluate(&of, context),
        }
    }
}

impl<F: Field> Subquotient<F> {
    /// The ratio of its degree to that of R, if it has the dimension of R and the ratio is an integer.
    fn generic_rank(&self, context: &Context) -> Result<Option<usize>> {
        let (own, ring) = (self.presented(context)?.series(context)?, self.ring().span().series(context)?);
        if own.dimension() != ring.dimension() || own.dimension().is_none_or(|dimension| dimension == 0) {
            return Ok(None);
        }
        let ratio = own.degree() / ring.degree();
        Ok(ratio.is_integer().then(|| ratio.to_integer().try_into().ok()).flatten())
    }

    /// The tensor product. For sheaves of rank 1, most of its generators differ only by torsion, and those are dropped.
    fn small_tensor(&self, other: &Self, context: &Context) -> Result<Self> {
        let product = self.tensor(other, context)?;
        let is_line = |module: &Self| Ok::<_, crate::Error>(module.generic_rank(context)? == Some(1));
        let is_worth = self.degrees().len().min(other.degrees().len()) > 1 && is_line(self)? && is_line(other)?;
        if is_worth { product.shrunk(context) } else { Ok(product) }
    }

    /// A minimal presentation of the same sheaf, without torsion and on the generators of the lowest degrees that do.
    fn shrunk(&self, context: &Context) -> Result<Self> {
        if self.degrees().len() <= 1 {
            return Ok(self.clone());
        }
        let whole = self.prune(context)?;
        let whole = whole.quotient(&whole.torsion(context)?, context)?.prune(context)?;
        let mut degrees = whole.degrees().to_vec();
        degrees.sort_unstable();
        degrees.dedup();
        for &top in &degrees[..degrees.len().saturating_sub(1)] {
            let lower = (0..whole.degrees().len()).filter(|&j| whole.degrees()[j] <= top);
            if let Some(smaller) = whole.generated_by(whole.generators().select_columns(lower), context)? {
                return Ok(smaller);
            }
        }
        Ok(whole)
    }

    /// The submodule of a cokernel on some columns, as a cokernel, if it has the same sheaf.
    fn generated_by(&self, columns: Matrix<F>, context: &Context) -> Result<Option<Self>> {
        if !self.ring().kills_sheaf_of(&self.relations().joined(&columns)?, context)? {
            return Ok(None);
        }
        self.spanned_by(columns).prune(context).map(Some)
    }

    /// This sheaf on general combinations of the generators of the highest degree, if these are far too many.
    ///
    /// A bundle of rank r on a scheme of dimension n needs r + n. With about twice as many, the relations stay low.
    fn on_few_generators(&self, context: &Context) -> Result<Self> {
        let (count, dimension) = (self.degrees().len(), self.ring().cone_dimension(context)?.saturating_sub(1));
        let is_excessive = |rank: usize| count >= tuning::EXCESS_GENERATORS * (rank + dimension);
        // The rank takes a Hilbert series, so it is found only if even a line bundle would have too many.
        let rank = if is_excessive(1) { self.generic_rank(context)? } else { None };
        let Some(rank) = rank.filter(|&rank| is_excessive(rank)) else { return Ok(self.clone()) };
        let needed = rank + dimension;
        let whole = Subquotient::cokernel(self.ring(), self.presentation(context)?.clone())?;
        let (ring, top) = (self.ring().ambient(), whole.degrees().iter().copied().max().unwrap_or(0));
        let (highest, lower): (Vec<usize>, Vec<usize>) = (0..count).partition(|&j| whole.degrees()[j] == top);
        let wanted = (2 * needed).saturating_sub(2).max(needed + 1);
        if lower.len() + wanted > count / 2 {
            return Ok(self.clone());
        }
        let (field, one) = (ring.field(), vec![0; ring.variables()]);
        let mut random = fastrand::Rng::with_seed(1);
        let mut columns = Vec::new();
        for _ in 0..wanted {
            let term = |&j: &usize| Vector::term(field, j as u32, &one, field.pick(random.i64(..)));
            columns.push(Vector::sum(field, ring.variables(), &highest.iter().map(term).collect::<Vec<_>>()));
        }
        let general = Matrix::from_columns(ring, whole.cover().clone(), Degrees::of_hefts(vec![top; wanted]), columns);
        let smaller = whole.generated_by(whole.generators().select_columns(lower).beside(&general), context)?;
        Ok(smaller.unwrap_or_else(|| self.clone()))
    }
}
