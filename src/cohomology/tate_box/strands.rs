//! The strands of a Tate resolution, and the check that they are exact.
//!
//! For a set P of variables, put e_k = 0 outside P. The strand of the twist j is then the complex of the spaces
//!
//! ```text
//!     T(j, i) = ⊕_(I ⊂ P) H^(i − |I|)(F(j + deg x_I)) ⊗ e_I,
//! ```
//!
//! whose homology is the hypercohomology of F(j) times the Koszul complex of P. So it is exact if P is irrelevant.

use std::ops::RangeInclusive;

use wtate_kernels::BlockMatrix;

use super::TateBox;
use crate::exterior::{Layout, Monomial, assemble, flatten};
use crate::modular::{Driver, Primes};
use crate::polynomial::{Degree, braces};
use crate::toric::Shape;
use crate::{Context, Error, Field, Grading, Result, parallel, tuning};

/// For each grading, the least and the largest degree of a product of distinct variables among these.
pub(super) fn reach(grading: &Grading, variables: &[usize]) -> Vec<RangeInclusive<i64>> {
    let range = |coordinate: usize| {
        // A box holds all values of a residue.
        if grading.orders()[coordinate] != 0 {
            return 0..=0;
        }
        let parts = || variables.iter().map(move |&k| grading.multidegrees()[k][coordinate]);
        parts().map(|part| part.min(0)).sum()..=parts().map(|part| part.max(0)).sum()
    };
    (0..grading.rank()).map(range).collect()
}

impl<F: Field> TateBox<F> {
    fn all_variables(&self) -> Vec<usize> {
        (0..self.weights().len()).collect()
    }

    fn whole_on(&self, variables: &[usize]) -> Vec<RangeInclusive<i64>> {
        let inner = |(own, reach): (&RangeInclusive<i64>, RangeInclusive<i64>)| {
            own.start() - reach.start()..=own.end() - reach.end()
        };
        self.twists().iter().zip(reach(self.grading(), variables)).map(inner).collect()
    }

    /// The box of the twists whose whole strand lies in this box, and so is an exact complex. It may be empty.
    pub fn exact_twists(&self) -> Vec<RangeInclusive<i64>> {
        self.whole_on(&self.all_variables())
    }

    /// ∂ from T(j, i) to T(j, i + 1) on row vectors, where T(j, i) = ⊕_I H^(i − |I|)(F(j + deg x_I)) ⊗ e_I.
    ///
    /// The summands outside the box are left out.
    pub fn differential_at(&self, twist: &[i64], index: usize, context: &Context) -> Result<BlockMatrix<Monomial, F>> {
        self.strand(&self.grading().degree(twist)?, index, &self.all_variables(), context)
    }

    /// The summand whose product with e_I lies in T(j, i).
    fn number(&self, twist: &Degree, index: usize, monomial: &Monomial) -> Option<usize> {
        self.numbers.get(&(twist + self.algebra.degree(monomial), index.checked_sub(monomial.len())?)).copied()
    }

    fn layout(&self, twist: &Degree, index: usize, variables: &[usize], context: &Context) -> Result<Layout> {
        let highest = self.summands.iter().map(|summand| summand.index).max().unwrap_or(0);
        let mut layout = Layout::new();
        for factors in index.saturating_sub(highest)..=index.min(variables.len()) {
            for monomial in Monomial::all_in(variables, factors)? {
                context.check()?;
                layout.extend(self.number(twist, index, &monomial).map(|number| (monomial, self.pieces[number].rank)));
            }
        }
        layout.sort_unstable();
        Ok(layout)
    }

    /// ∂ on T(j, i), with e_k = 0 outside some variables.
    fn strand(
        &self,
        twist: &Degree,
        index: usize,
        variables: &[usize],
        context: &Context,
    ) -> Result<BlockMatrix<Monomial, F>> {
        let source = self.layout(twist, index, variables, context)?;
        let target = self.layout(twist, index.saturating_add(1), variables, context)?;
        assemble(self.algebra.field(), source, target, |monomial| {
            let terms = self.number(twist, index, monomial).into_iter().flat_map(|number| &self.pieces[number].images);
            let inside = terms.filter(|term| term.summand.variables().all(|k| variables.contains(&k)));
            Ok(inside.filter_map(|term| term.times(monomial)).collect())
        })
    }

    /// Checks the strands of some twists, all of which are whole: ∂² = 0, and exactness on each irrelevant set.
    ///
    /// It is enough to take the primitive collections, since the strand on a larger set is filtered by theirs. Over Q,
    /// a complex is exact if it is so modulo a prime.
    pub(super) fn verify(&self, twists: &[Vec<i64>], context: &Context) -> Result<()> {
        let collections = Shape::of(self.grading())?.primitive_collections(self.weights().len())?;
        let reduced = Driver::new(self, Primes::Large).first()?;
        let check = |twist: &Vec<i64>| {
            let degree = self.grading().degree(twist)?;
            if !self.squares_to_zero(&degree, context)? {
                return Err(Error::internal(format!(
                    "the square of the differential is not 0 at the twist {}",
                    braces(twist)
                )));
            }
            for variables in &collections {
                let by_a_prime = reduced.as_ref().map_or(Ok(false), |tate| tate.is_exact(&degree, variables, context));
                if !by_a_prime? && !self.is_exact(&degree, variables, context)? {
                    let (twist, variables) = (braces(twist), braces(variables));
                    return Err(Error::internal(format!(
                        "the strand of the twist {twist} is not exact on the variables {variables}"
                    )));
                }
            }
            Ok(())
        };
        let terms = self.summands.last().map_or(0, |last| last.generators.end) * tuning::TERMS_PER_LINE_BUNDLE;
        parallel::map(twists, terms, check).into_iter().collect::<Result<()>>()?;
        let (twists, sets) = (twists.len(), collections.len());
        context.note(|| {
            format!("verified: the square is 0 at {twists} twists, each exact on {sets} primitive collections")
        });
        Ok(())
    }

    /// Whether ∂² is 0 on the generators of one twist.
    fn squares_to_zero(&self, twist: &Degree, context: &Context) -> Result<bool> {
        let all = self.all_variables();
        for index in (0..all.len()).filter(|&index| self.numbers.contains_key(&(twist.clone(), index))) {
            // The summand with the monomial 1 comes first.
            let first = self.strand(twist, index, &all, context)?;
            let generators: Vec<u32> = first.source()[0].1.clone().map(|row| row as u32).collect();
            let second = flatten(&self.strand(twist, index + 1, &all, context)?, context)?;
            if flatten(&first, context)?.select_rows(&generators).product(&second, context)?.nonzeros() > 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_exact(&self, twist: &Degree, variables: &[usize], context: &Context) -> Result<bool> {
        let highest = self.summands.iter().map(|summand| summand.index).max().unwrap_or(0);
        let mut boundaries = 0;
        for index in 0..=highest + variables.len() {
            let map = self.strand(twist, index, variables, context)?;
            let rank = map.rank(context)?;
            if map.rows() != boundaries + rank {
                return Ok(false);
            }
            boundaries = rank;
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use crate::{Context, Grading, PrimeField, Result, Ring, Sheaf};

    #[test]
    fn the_check_finds_a_lost_term_and_a_wrong_sign() -> Result<()> {
        let ring = Ring::graded(PrimeField::new(101)?, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
        let tate = Sheaf::from(&ring.quotient(["x_0^2*x_2 + x_1^2*x_3"])?).tate_box(&[-3..=3, -3..=3])?;
        let twists: Vec<Vec<i64>> = tate.points().filter(|twist| twist.iter().all(|&j| j <= 1)).collect();
        let context = Context::default();
        tate.verify(&twists, &context)?;

        let mut linear = tate.clone();
        linear.pieces.iter_mut().for_each(|piece| piece.images.retain(|term| term.summand.len() == 1));
        assert!(linear.verify(&twists, &context).unwrap_err().message().contains("not exact"));

        let mut wrong = tate.clone();
        let first = &mut wrong.pieces[0].images[0];
        *first = first.negated();
        assert!(wrong.verify(&twists, &context).unwrap_err().message().contains("square"));
        Ok(())
    }
}
