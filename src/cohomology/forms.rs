//! The cohomology of Ω^p for any X, from the forms on its cone U, which have far smaller presentations.
//!
//! Contraction with the Euler field gives 0 → Ω^p_X → Ω^p_U → Ω^(p−1)_X → 0. At a twist j that is not 0 in the field,
//! d/j splits this. Otherwise the connecting map is the product with the class L of O(1), and
//!
//! ```text
//! h^q(Ω^p_U) = h^q(Ω^p_X) − rank(L on H^(q−1)) + h^q(Ω^(p−1)_X) − rank(L on H^q).
//! ```
//!
//! Mostly bounds force these ranks. Where they do not, the caller presents Ω^p_X itself.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::{Field, Method, Options, QuotientRing, Result, Sheaf, Space, tuning};

/// h^q at each twist of a window: by twist, then by q from 0 to dim X.
pub(crate) type Columns = Vec<Vec<BigInt>>;

/// The tables of Ω^0, Ω^1, … in turn.
pub(crate) struct Forms<'a, F: Field> {
    ring: &'a QuotientRing<F>,
    window: (i64, i64),
    options: Options,
    dimension: usize,
    /// Whether L^(dim X) ≠ 0: its trace is the degree of X, up to the weights.
    has_unit_degree: bool,
    /// The engine that gave the last table.
    pub method: Method,
}

impl<'a, F: Field> Forms<'a, F> {
    /// `None` where this route does not pay.
    pub fn new(ring: &'a QuotientRing<F>, window: (i64, i64), options: &Options) -> Result<Option<Self>> {
        let (ambient, field) = (ring.ambient(), ring.ambient().field());
        if field.characteristic().is_zero() || !options.allows(crate::Reduction::FewerVariables) {
            return Ok(None);
        }
        let series = ring.span().series(&options.context)?;
        let cone = series.dimension().unwrap_or(0);
        if cone == 0 || ambient.variables() - cone < tuning::LEAST_CODIMENSION_FOR_CONE {
            return Ok(None);
        }
        let degree = series.laurent().zero_at_one().map(|(_, value)| value).unwrap_or_default();
        let has_unit_degree = !field.is_zero(&field.big_integer(&degree));
        let options = options.clone().space(Space::Stack);
        Ok(Some(Forms { ring, window, options, dimension: cone - 1, has_unit_degree, method: Method::Duality }))
    }

    /// The table of Ω^p_U.
    fn on_cone(&mut self, p: usize) -> Result<Columns> {
        let (context, (lo, hi)) = (&self.options.context, self.window);
        let forms = self.options.timed("forms on the cone", || self.ring.forms_on_cone(p, context))?;
        // As a sheaf, it computes ahead for a loop over twists.
        let table = match forms.presentation().target().len() {
            0 | 1 => forms.cohomology_with(lo..=hi, &self.options)?,
            _ => Sheaf::from(&forms).cohomology_with(lo..=hi, &self.options)?,
        };
        self.method = table.method();
        let column =
            |j: i64| (0..=self.dimension).map(|q| table.get(q, j).map(BigInt::from).unwrap_or_default()).collect();
        Ok((lo..=hi).map(column).collect())
    }

    /// The table of Ω^p_X from that of Ω^(p−1)_X, unless a rank stays in doubt.
    ///
    /// With `is_self_dual`, the caller knows that h^q = h^(dim X − q) at twist 0.
    pub fn next(&mut self, p: usize, before: Option<&Columns>, is_self_dual: bool) -> Result<Option<Columns>> {
        let cone = self.on_cone(p)?;
        let Some(before) = before else { return Ok(Some(cone)) };
        let field = self.ring.ambient().field();
        let column = |(j, (cone, before)): (i64, (&Vec<BigInt>, &Vec<BigInt>))| {
            if !field.is_zero(&field.integer(j)) {
                return Some(cone.iter().zip(before).map(|(all, part)| all - part).collect());
            }
            let power = (j == 0 && self.has_unit_degree).then(|| p - 1);
            by_forced_ranks(cone, before, power, is_self_dual && j == 0)
        };
        Ok((self.window.0..).zip(cone.iter().zip(before)).map(column).collect())
    }

    /// The table of Ω^p_X.
    pub fn table(&mut self, p: usize) -> Result<Option<Columns>> {
        let mut table = None;
        for k in 0..=p {
            table = self.next(k, table.as_ref(), false)?;
            if table.is_none() {
                break;
            }
        }
        Ok(table)
    }
}

/// h^q(Ω^p_X) for each q, if the rank r_q of L: H^q(Ω^(p−1)_X) → H^(q+1)(Ω^p_X) is forced for each q. Then
///
/// ```text
///     h^q(Ω^p_X) = h^q(Ω^p_U) − h^q(Ω^(p−1)_X) + r_(q−1) + r_q.
/// ```
///
/// For q = `power`, the source holds a power of L whose product with L is not 0.
fn by_forced_ranks(
    cone: &[BigInt],
    before: &[BigInt],
    power: Option<usize>,
    is_self_dual: bool,
) -> Option<Vec<BigInt>> {
    let n = cone.len() - 1;
    let mut found: Vec<BigInt> = Vec::new();
    let mut previous_rank = BigInt::ZERO;
    for q in 0..=n {
        // The kernel of L is a quotient of H^q(Ω^p_U).
        let has_power = power == Some(q) && q < n;
        let least = (&before[q] - &cone[q]).max(u8::from(has_power).into());
        // Its target is 0 past the dimension, and by duality may be known already.
        let target = match n.checked_sub(q + 1) {
            None => Some(&BigInt::ZERO),
            Some(dual) => found.get(dual).filter(|_| is_self_dual),
        };
        let most = target.map_or(&before[q], |target| target.min(&before[q]));
        if least != *most {
            return None;
        }
        let rank = least;
        found.push(&cone[q] - &before[q] + &previous_rank + &rank);
        previous_rank = rank;
    }
    Some(found)
}
