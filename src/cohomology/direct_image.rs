//! The derived direct image along P × Spec A → Spec A, where P is a product of weighted projective stacks.
//!
//! For a complex of free modules over A[x], it is the cohomology on P of each term, as a free A-module, with the
//! differential p δ i − p δ h δ i + … of the perturbation lemma. The contraction (i, p, h) is that of the Čech complexes
//! on P, with the sign (−1)^index on h, and δ multiplies the coefficients by polynomials of A.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use crate::exterior::square_zero::cancel_units;
use crate::toric::line_bundles::{self, LineBundles};
use crate::{
    ChainComplex, ChainMap, Context, Error, Field, Grading, Matrix, Polynomial, QuotientRing, Result, Ring, limits,
};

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

/// A free complex over A as one differential. Each generator has an index, and comes from a summand over A[x].
struct Image<F: Field> {
    differential: Matrix<F>,
    indices: Vec<i64>,
    summands: Vec<usize>,
}

impl<F: Field> ChainComplex<F> {
    /// The minimal free complex over A for a complex of free modules over A[x].
    ///
    /// The variables and the coordinates of the degrees of A come last.
    pub(crate) fn direct_image(&self, base: &Ring<F>, context: &Context) -> Result<Self> {
        let Image { differential, indices, .. } = self.transferred(base, context)?;
        ChainComplex::unfolded(&base.into(), &differential, &indices)?.without_units(context)
    }

    pub(crate) fn require_polynomial_ring(ring: &QuotientRing<F>) -> Result<()> {
        if ring.is_polynomial_ring() {
            Ok(())
        } else {
            Err(Error::input("a direct image needs a ring without relations"))
        }
    }

    fn transferred(&self, base: &Ring<F>, context: &Context) -> Result<Image<F>> {
        let ring = self.ring().ambient();
        ring.grading().require_free("a direct image")?;
        ChainComplex::require_polynomial_ring(self.ring())?;
        if !self.indices().all(|i| self.term(i).is_free()) {
            return Err(Error::input("the direct image of a complex needs free modules"));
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
        classes.values_mut().zip(0..).for_each(|(place, number)| *place = number);
        let (indices, summands): (Vec<i64>, Vec<usize>) =
            classes.keys().map(|(index, _, class)| (*index, class.0)).unzip();
        let generators = base.grading().free(summands.iter().map(|&summand| &degrees[summand][rank..]))?;

        let (arrows, mut entries) = (arrows(&differential, base)?, Vec::new());
        for ((index, q, class), &column) in &classes {
            for (row, image, value) in transferred((&*space, base), &arrows, (index + *q as i64, *q, class), context)? {
                let row = classes.get(&(index - 1, row, image)).ok_or_else(|| Error::internal("a class is missing"))?;
                entries.push((*row, column, value));
            }
        }
        Ok(Image {
            differential: Matrix::homogeneous(base, generators.clone(), generators, entries)?,
            indices,
            summands,
        })
    }

    /// The terms of a free complex up to an index.
    pub(crate) fn up_to_index(&self, last: i64) -> Result<Self> {
        let (lowest, highest) = ((*self.indices().start()).min(last), (*self.indices().end()).min(last));
        let maps = (lowest + 1..=highest).map(|i| self.differential(i).matrix().clone()).collect();
        ChainComplex::of_free(self.ring(), lowest, self.term(lowest).cover(), maps)
    }
}

impl<F: Field> ChainMap<F> {
    /// The map between the minimal direct images of two free complexes, up to an index.
    ///
    /// The image of its cone is the cone of that map. It stays so as units are cancelled on either side.
    pub(crate) fn direct_image(&self, base: &Ring<F>, last: i64, context: &Context) -> Result<Self> {
        let (cone, ring) = (self.cone()?, QuotientRing::from(base));
        let sides = |i: i64| (0..cone.term(i).cover().len()).map(move |k| k < self.source().term(i - 1).cover().len());
        let is_of_source: Vec<bool> = cone.indices().flat_map(sides).collect();
        let Image { differential, indices, summands } = cone.transferred(base, context)?;
        let side = |k: usize| is_of_source[summands[k]];
        let (kept, minimal) = cancel_units(&ring, &differential, &|i, j| side(i) == side(j), context)?;

        // The generators of one side, each with its index there.
        let generators = |of_source: bool| -> (Vec<usize>, Vec<i64>) {
            let own = kept.iter().enumerate().filter(|&(_, &k)| side(k) == of_source);
            own.map(|(place, &k)| (place, indices[k] - i64::from(of_source))).filter(|&(_, i)| i <= last).unzip()
        };
        let block =
            |rows: &[usize], columns: &[usize]| minimal.select_columns(columns.to_vec()).select_rows(rows.to_vec());
        let (to, from) = (generators(false), generators(true));
        let target = ChainComplex::unfolded(&ring, &block(&to.0, &to.0), &to.1)?;
        let source = ChainComplex::unfolded(&ring, &block(&from.0, &from.0).negated(), &from.1)?;
        let at = |(places, indices): &(Vec<usize>, Vec<i64>), i: i64| {
            Vec::from_iter(places.iter().zip(indices).filter(|(_, own)| **own == i).map(|(&place, _)| place))
        };
        Ok(ChainMap::of_matrices(target, source, &|i| block(&at(&to, i), &at(&from, i))))
    }
}
