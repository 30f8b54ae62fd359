//! A tensor construction on a quasi-smooth X, as Hom from one sheaf that is made of forms to another.

use super::{Expression, Sheaf};
use crate::error::found;
use crate::{Context, Field, Result};

/// Hom(from, to), where a missing sheaf is O. Neither is free if both are there.
pub(crate) struct HomOfForms<F: Field> {
    pub from: Option<Sheaf<F>>,
    pub to: Option<Sheaf<F>>,
}

impl<F: Field> Sheaf<F> {
    /// The sheaf in that form, if it is made from forms, vectors and line bundles by constructions that commute with duals.
    ///
    /// The two are equal where X is quasi-smooth.
    pub(crate) fn as_hom_of_forms(&self, context: &Context) -> Result<Option<HomOfForms<F>>> {
        // A formula bounds the length of the walk.
        if self.formula().is_some() { HomOfForms::of(self, context) } else { Ok(None) }
    }
}

impl<F: Field> HomOfForms<F> {
    fn of(sheaf: &Sheaf<F>, context: &Context) -> Result<Option<Self>> {
        use Expression::*;
        let (ring, of) = (sheaf.ring(), |inner| Self::of(inner, context));
        let field = ring.ambient().field();
        let has_factorial = |k: usize| (1..=k as i64).all(|factor| !field.is_zero(&field.integer(factor)));
        Ok(Some(match sheaf.expression() {
            Tangent => HomOfForms { from: Some(Sheaf::cotangent(ring, 1, context)?), to: None },
            Forms(_) => HomOfForms { from: None, to: Some(sheaf.clone()) },
            Module(module) if module.is_free() => HomOfForms { from: None, to: Some(sheaf.clone()) },
            Pruned(inner) => return of(inner),
            Dual(inner) => found!(of(inner)).dual(),
            Twist(inner, degree) => match found!(of(inner)) {
                HomOfForms { from, to: Some(to) } => HomOfForms { from, to: Some(to.twisted(degree)?) },
                HomOfForms { from, to } => {
                    HomOfForms { from: from.map(|from| from.twisted(&-degree)).transpose()?, to }
                }
            },
            Tensor(left, right) => found!(of(left)).tensor(found!(of(right)), context)?,
            Hom(from, to) => found!(of(from)).dual().tensor(found!(of(to)), context)?,
            TensorPower(inner, n @ 1..) => found!(of(inner)).each(&|side| side.tensor_power(*n, context))?,
            Symmetric(inner, k) if has_factorial(*k) => {
                found!(of(inner).map(Self::one_sided)).each(&|side| side.symmetric_power(*k, context))?
            }
            Exterior(inner, p) => found!(of(inner).map(Self::one_sided)).each(&|side| match side.expression() {
                Forms(1) => Sheaf::cotangent(ring, *p, context),
                _ => side.exterior_power(*p, context),
            })?,
            _ => return Ok(None),
        }))
    }

    fn one_sided(hom: Option<Self>) -> Option<Self> {
        hom.filter(|hom| hom.from.is_none() || hom.to.is_none())
    }

    fn dual(self) -> Self {
        HomOfForms { from: self.to, to: self.from }
    }

    fn each(self, construct: &dyn Fn(&Sheaf<F>) -> Result<Sheaf<F>>) -> Result<Self> {
        let side = |side: Option<Sheaf<F>>| side.as_ref().map(construct).transpose();
        Ok(HomOfForms { from: side(self.from)?, to: side(self.to)? })
    }

    fn tensor(self, other: Self, context: &Context) -> Result<Self> {
        let product = |left: Option<Sheaf<F>>, right: Option<Sheaf<F>>| match (left, right) {
            (Some(left), Some(right)) => left.tensor(&right, context).map(Some),
            (left, right) => Ok(left.or(right)),
        };
        Ok(match (product(self.from, other.from)?, product(self.to, other.to)?) {
            (Some(free), Some(to)) if free.as_free().is_some() => {
                HomOfForms { from: None, to: Some(to.tensor(&free.dual(context)?, context)?) }
            }
            (Some(from), Some(free)) if free.as_free().is_some() => {
                HomOfForms { from: Some(from.tensor(&free.dual(context)?, context)?), to: None }
            }
            (from, to) => HomOfForms { from, to },
        })
    }
}
