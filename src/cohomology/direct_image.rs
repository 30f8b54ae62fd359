//! The derived direct image along P × Spec A → Spec A, where P is a product of weighted projective stacks.
//!
//! For a complex of free modules over A[x], it is the cohomology on P of each term, as a free A-module, with the
//! differential p δ i − p δ h δ i + … of the perturbation lemma. The contraction (i, p, h) is that of the Čech complexes
//! on P, with the sign (−1)^index on h, and δ multiplies the coefficients by polynomials of A.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use crate::polynomial::Degrees;
use crate::toric::line_bundles::{self, LineBundles};
use crate::{ChainComplex, Context, Error, Field, Grading, Matrix, Polynomial, Result, Ring, limits};

/// A summand, a cell or a class, and the exponents of a Laurent monomial in the x.
type Cochain = (usize, u64, Vec<i32>);

/// A combination of cochains with coefficients in A.
type Combination<F> = BTreeMap<Cochain, Polynomial<F>>;

fn add<F: Field>(sum: &mut Combination<F>, cochain: Cochain, coefficient: Polynomial<F>) -> Result<()> {
    match sum.entry(cochain) {
        Entry::Vacant(new) => _ = new.insert(coefficient),
        Entry::Occupied(mut known) => *known.get_mut() = known.get().add(&coefficient)?,
    }
    Ok(())
}

/// The terms of δ on each summand: the target, a monomial in the x, and its coefficient.
fn arrows<F: Field>(differential: &Matrix<F>, base: &Ring<F>) -> Result<Vec<Combination<F>>> {
    let mut arrows = vec![Combination::new(); differential.source().len()];
    for (i, j, entry) in differential.entries() {
        for (exponents, coefficient) in entry.terms() {
            let (fibre, rest) = exponents.split_at(exponents.len() - base.variables());
            let monomial = fibre.iter().map(|&e| e as i32).collect();
            add(&mut arrows[j], (i, 0, monomial), base.from_terms([(rest, coefficient.clone())])?)?;
        }
    }
    Ok(arrows)
}

/// The differential of a class in the row q of a summand at some index, as a combination of the classes in each row.
fn transferred<F: Field>(
    (space, base): (&dyn LineBundles<F>, &Ring<F>),
    arrows: &[Combination<F>],
    (index, q, (summand, class, monomial)): (i64, usize, &Cochain),
    context: &Context,
) -> Result<Vec<(usize, Cochain, Polynomial<F>)>> {
    let (mut cochains, mut images) = (Combination::new(), Vec::new());
    space.include(monomial, q, *class as u32, &mut |cell, weight| {
        cochains.insert((*summand, cell, monomial.clone()), base.constant(weight));
    });
    for (steps, q) in (1..).zip((0..=q).rev()) {
        let (sign, mut lowered) = (base.field().integer(if (index - steps) % 2 == 0 { -1 } else { 1 }), Vec::new());
        for ((summand, cell, monomial), value) in std::mem::take(&mut cochains) {
            context.check()?;
            for ((target, _, factor), coefficient) in &arrows[summand] {
                let product: Vec<i32> = monomial.iter().zip(factor).map(|(a, b)| a + b).collect();
                let value = value.mul_in(coefficient, context)?;
                space.project(&product, q, cell, &mut |class, share| {
                    images.push((q, (*target, class.into(), product.clone()), value.scale(&share)));
                });
                space.contract(&product, q, cell, &mut |lower, share| {
                    lowered.push(((*target, lower, product.clone()), value.scale(&base.field().mul(&sign, &share))));
                });
            }
        }
        lowered.into_iter().try_for_each(|(cochain, value)| add(&mut cochains, cochain, value))?;
    }
    Ok(images)
}

impl<F: Field> ChainComplex<F> {
    /// The minimal free complex over A for a complex of free modules over A[x].
    ///
    /// The variables and the coordinates of the degrees of A come last.
    pub(crate) fn direct_image(&self, base: &Ring<F>, context: &Context) -> Result<Self> {
        let ring = self.ring().ambient();
        if !self.ring().is_polynomial_ring() || !self.indices().all(|i| self.term(i).is_free()) {
            return Err(Error::input("the direct image of a complex needs free modules over a polynomial ring"));
        }
        let (count, rank) = (ring.variables() - base.variables(), ring.grading().rank() - base.grading().rank());
        let fibre = Grading::new(ring.grading().multidegrees()[..count].iter().map(|degree| &degree[..rank]))?;
        let space = line_bundles::of(&Ring::graded(ring.field().clone(), fibre.clone()))?;
        let (differential, indices) = self.folded(&crate::polynomial::Degree::ZERO)?;

        // Each class in H^q of a summand at the index i is a generator at the index i − q.
        let mut classes: BTreeMap<(i64, usize, Cochain), usize> = BTreeMap::new();
        let degrees = differential.target_multidegrees();
        for (summand, degree) in degrees.iter().enumerate() {
            let twist = -fibre.degree(&degree[..rank])?;
            for (q, dimension) in space.dimensions(&twist, context)?.into_iter().enumerate() {
                limits::RANK.check(dimension + classes.len())?;
                let mut note = |monomial: &[i32], class: u32| {
                    classes.insert((indices[summand] - q as i64, q, (summand, class.into(), monomial.to_vec())), 0);
                };
                space.classes(&twist, q, &mut note, context)?;
            }
        }
        let mut terms: BTreeMap<i64, Degrees> = BTreeMap::new();
        for ((index, _, (summand, ..)), place) in &mut classes {
            let term = terms.entry(*index).or_default();
            *place = term.len();
            term.push(base.grading().degree(&degrees[*summand][rank..])?);
        }

        let (arrows, mut entries) = (arrows(&differential, base)?, BTreeMap::<i64, Vec<_>>::new());
        for ((index, q, class), &column) in &classes {
            for (row, image, value) in transferred((&*space, base), &arrows, (index + *q as i64, *q, class), context)? {
                let row = classes.get(&(index - 1, row, image)).ok_or_else(|| Error::internal("a class is missing"))?;
                entries.entry(*index).or_default().push((*row, column, value));
            }
        }
        let term = |index: i64| terms.get(&index).cloned().unwrap_or_default();
        let [lowest, highest] = [terms.keys().next(), terms.keys().last()].map(|index| index.copied().unwrap_or(0));
        let map = |index: i64| {
            Matrix::homogeneous(base, term(index - 1), term(index), entries.remove(&index).unwrap_or_default())
        };
        let maps = (lowest + 1..=highest).map(map).collect::<Result<_>>()?;
        ChainComplex::of_free(&base.into(), lowest, &term(lowest), maps)?.without_units(context)
    }

    /// The terms of a free complex up to an index.
    pub(crate) fn up_to_index(&self, last: i64) -> Result<Self> {
        let (lowest, highest) = ((*self.indices().start()).min(last), (*self.indices().end()).min(last));
        let maps = (lowest + 1..=highest).map(|i| self.differential(i).matrix().clone()).collect();
        ChainComplex::of_free(self.ring(), lowest, self.term(lowest).cover(), maps)
    }
}
