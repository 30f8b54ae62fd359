//! Submodules that monomials generate. Their intersections, colons and saturations need no Gröbner basis.

use crate::module::Span;
use crate::polynomial::{Key, Vector, monomial};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, limits};

/// The minimal generators of a monomial ideal.
type Generators = Vec<Vec<u32>>;

/// A monomial ideal for each component.
#[derive(Clone)]
pub(super) struct Monomial(Vec<Generators>);

fn minimal(mut all: Generators) -> Generators {
    monomial::minimal(&all).into_iter().map(|k| std::mem::take(&mut all[k])).collect()
}

fn is_in(ideal: &Generators, multiple: &[u32]) -> bool {
    ideal.iter().any(|factor| monomial::divides(factor, multiple))
}

/// A generator of one ideal that lies in the other needs no least common multiples.
fn intersection(first: &Generators, second: &Generators, context: &Context) -> Result<Generators> {
    let (mut all, ours): (Generators, Generators) = first.iter().cloned().partition(|m| is_in(second, m));
    let (inside, theirs): (Generators, Generators) = second.iter().cloned().partition(|m| is_in(first, m));
    all.extend(inside);
    for own in &ours {
        context.check()?;
        let lcm = |other: &Vec<u32>| own.iter().zip(other).map(|(&a, &b)| a.max(b)).collect();
        all.extend(minimal(theirs.iter().map(lcm).collect()));
        limits::TERMS.check(all.len())?;
    }
    Ok(minimal(all))
}

impl Monomial {
    /// A span whose generators have one term each, or none.
    pub fn of<F: Field>(span: &Span<F>, context: &Context) -> Result<Option<Self>> {
        if !span.has_at_most(1) {
            return Ok(None);
        }
        let mut ideals = vec![Generators::new(); span.target().len()];
        for (key, _) in span.matrix(context)?.columns().iter().flat_map(Vector::terms) {
            ideals[key.row()].push(key.exponents().to_vec());
        }
        Ok(Some(Monomial(ideals.into_iter().map(minimal).collect())))
    }

    /// The generators of an ideal.
    pub fn into_ideal(mut self) -> Generators {
        self.0.swap_remove(0)
    }

    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.0.iter().zip(&other.0).map(|(a, b)| intersection(a, b, context)).collect::<Result<_>>().map(Monomial)
    }

    /// The colon by an ideal, which is the intersection of those by its generators.
    pub fn colon(&self, factors: &[Vec<u32>], variables: usize, context: &Context) -> Result<Self> {
        let mut common = Monomial(vec![vec![vec![0; variables]]; self.0.len()]);
        for factor in factors {
            let divide = |m: &Vec<u32>| m.iter().zip(factor).map(|(e, f)| e.saturating_sub(*f)).collect();
            let quotient = self.0.iter().map(|ideal| minimal(ideal.iter().map(divide).collect()));
            common = common.intersect(&Monomial(quotient.collect()), context)?;
        }
        Ok(common)
    }

    /// The saturation: the colon by powers of the generators that are higher than any exponent.
    pub fn saturate(&self, factors: &[Vec<u32>], variables: usize, context: &Context) -> Result<Self> {
        let highest = |m: &Vec<u32>| m.iter().map(|&e| if e > 0 { u32::MAX } else { 0 }).collect();
        self.colon(&minimal(factors.iter().map(highest).collect()), variables, context)
    }

    /// This module, as a smaller span plus minimal generators by ascending degree.
    pub fn over<F: Field>(&self, smaller: &Span<F>, context: &Context) -> Result<Span<F>> {
        let (ring, target) = (smaller.ring(), smaller.target());
        let mut keys: Vec<Vec<u32>> = Vec::new();
        for (component, ideal) in (0..).zip(&self.0) {
            keys.extend(ideal.iter().map(|exponents| [&[component], &exponents[..]].concat()));
        }
        limits::RANK.check(keys.len())?;
        let degree = |key: &[u32]| target[key.row()] + monomial::degree(ring.weights(), key.exponents());
        keys.arrange_by(|a, b| degree(a).cmp(&degree(b)).then_with(|| monomial::revlex(a, b)));
        let source = keys.iter().map(|key| ring.grading().of_key(target, key)).collect();
        let columns =
            keys.iter().map(|key| Vector::term(ring.field(), key.component(), key.exponents(), ring.field().one()));
        let all = Matrix::checked(ring, target.clone(), source, columns.collect())?;
        let generators = if smaller.is_zero() { all } else { smaller.minimal_generators(&all, context)? };
        let span = smaller.plus(generators);
        span.set_minimal();
        Ok(span)
    }
}
