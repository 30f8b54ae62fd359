//! The quotient of an affine space by a finite abelian group, and the criterion of Reid and Tai.

use std::fmt;

use num_integer::Integer;

use crate::text::separated;
use crate::{Context, Result};

/// How singular a variety is. The order goes from the best to the worst.
///
/// ```
/// use wtate::{Rationals, Ring, Singularities};
/// let cone = Ring::new(Rationals, [1, 1, 2])?.quotient(["0"])?.describe()?;
/// assert_eq!(cone.singularities(), Some(Singularities::Canonical));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Singularities {
    /// The variety is smooth, though its stack may have stabilisers that reflections generate.
    Smooth,
    /// Terminal, and not smooth.
    Terminal,
    /// Canonical, and not terminal.
    Canonical,
    /// Not canonical. Every quotient singularity is log terminal.
    LogTerminal,
}

impl fmt::Display for Singularities {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Singularities::Smooth => "smooth",
            Singularities::Terminal => "terminal",
            Singularities::Canonical => "canonical",
            Singularities::LogTerminal => "log terminal",
        })
    }
}

/// A finite abelian group that acts diagonally: 1/r(a_1, …, a_n), or a product of such.
///
/// ```
/// use wtate::{Rationals, Ring};
/// let space = Ring::new(Rationals, [1, 1, 2, 2])?.quotient(["0"])?.describe()?;
/// assert_eq!(space.strata().unwrap()[0].transverse.to_string(), "1/2(1,1)");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct QuotientSingularity(Vec<(i64, Vec<i64>)>);

impl QuotientSingularity {
    /// From the orders of the cyclic factors, and for each coordinate its weight under each of them.
    pub(crate) fn new(orders: &[i64], mut characters: Vec<Vec<i64>>, context: &Context) -> Result<Self> {
        characters.sort_unstable();
        let weights = |k: usize| characters.iter().map(|character| character[k]).collect::<Vec<_>>();
        let mut factors: Vec<_> = orders.iter().enumerate().map(|(k, &order)| (order, weights(k))).collect();
        if let [(order, least)] = factors.as_mut_slice() {
            let given = least.clone();
            for unit in (2..*order).filter(|unit| unit.gcd(order) == 1) {
                context.check()?;
                let mut multiple: Vec<i64> = given.iter().map(|a| a * unit % *order).collect();
                multiple.sort_unstable();
                if multiple < *least {
                    *least = multiple;
                }
            }
        }
        Ok(QuotientSingularity(factors))
    }

    /// The order r and the weights of each cyclic factor. Each order divides the next.
    ///
    /// The weights of a cyclic group are the least, as a sorted list, among their multiples by the units modulo r.
    pub fn factors(&self) -> &[(i64, Vec<i64>)] {
        &self.0
    }

    /// The order of the group.
    pub fn order(&self) -> i64 {
        self.0.iter().map(|factor| factor.0).product()
    }

    /// The dimension of the space that it acts on.
    pub fn dimension(&self) -> usize {
        self.0.first().map_or(0, |factor| factor.1.len())
    }

    /// Whether no element but the identity fixes a point other than the origin. The group is then cyclic.
    pub fn is_isolated(&self) -> bool {
        matches!(self.factors(), [(order, weights)] if !weights.is_empty() && weights.iter().all(|a| a.gcd(order) == 1))
    }

    /// The exponent e of the group, and each element as the k_i of its eigenvalues exp(2πi k_i / e).
    fn elements(&self) -> (i64, impl Iterator<Item = Vec<i64>> + Clone) {
        let exponent = self.0.last().map_or(1, |factor| factor.0);
        let element = move |mut number: i64| {
            let mut turns = vec![0; self.dimension()];
            for (order, weights) in &self.0 {
                let power = number % order * (exponent / order);
                turns.iter_mut().zip(weights).for_each(|(k, a)| *k = (*k + power * a) % exponent);
                number /= order;
            }
            turns
        };
        (exponent, (0..self.order()).map(element))
    }

    /// By Reid and Tai, the quotient is canonical if each element has an age of at least 1, and terminal if each has more.
    ///
    /// That holds for a group without reflections. So those are divided out first, which raises each coordinate to a power.
    pub(crate) fn classify(&self, context: &Context) -> Result<Singularities> {
        let (exponent, elements) = self.elements();
        let mut powers = vec![1; self.dimension()];
        for turns in elements.clone() {
            context.check()?;
            let mut moved = turns.iter().enumerate().filter(|(_, k)| **k != 0);
            if let (Some((i, k)), None) = (moved.next(), moved.next()) {
                powers[i] = powers[i].lcm(&(exponent / exponent.gcd(k)));
            }
        }
        let age = |turns: Vec<i64>| turns.iter().zip(&powers).map(|(k, power)| k * power % exponent).sum::<i64>();
        Ok(match elements.map(age).filter(|&age| age > 0).min() {
            None => Singularities::Smooth,
            Some(least) if least > exponent => Singularities::Terminal,
            Some(least) if least == exponent => Singularities::Canonical,
            Some(_) => Singularities::LogTerminal,
        })
    }
}

/// As `1/5(1,2,3)` or `1/2(0,1,1) x 1/2(1,0,1)`.
impl fmt::Display for QuotientSingularity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let factor = |(order, weights): &(i64, Vec<i64>)| format!("1/{order}({})", separated(weights, ","));
        out.write_str(&separated(self.0.iter().map(factor), " x "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn class(order: i64, weights: &[i64]) -> Singularities {
        let context = Context::default();
        let characters = weights.iter().map(|&a| vec![a]).collect();
        QuotientSingularity::new(&[order], characters, &context).unwrap().classify(&context).unwrap()
    }

    /// The terminal lemma: an isolated cyclic point of a threefold is terminal just if it is 1/r(a, −a, b).
    #[test]
    fn terminal_threefold_points_have_two_opposite_weights() {
        for r in 2..14i64 {
            let units = || (1..r).filter(move |a| a.gcd(&r) == 1);
            for (a, b) in units().flat_map(|a| units().map(move |b| (a, b))) {
                let has_pair = [1 + a, 1 + b, a + b].contains(&r);
                assert_eq!(class(r, &[1, a, b]) == Singularities::Terminal, has_pair, "1/{r}(1,{a},{b})");
            }
        }
    }

    #[test]
    fn reflections_are_divided_out() {
        assert_eq!(class(6, &[2, 3]), Singularities::Smooth);
        // These are 1/2(1,1) and 1/3(1,1).
        assert_eq!([class(4, &[1, 2]), class(6, &[1, 2])], [Singularities::Canonical, Singularities::LogTerminal]);
    }
}
