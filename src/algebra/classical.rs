//! Ideals with a classical description: Frobenius powers, apolar ideals, Plücker ideals, and those of monomials.

use rustc_hash::FxHashMap;
use wtate_kernels::SparseMatrix;

use super::Ideal;
use crate::module::QuotientRing;
use crate::polynomial::subsets::{position, subsets};
use crate::polynomial::{Action, Degrees, Key, monomial};
use crate::sort::Arrange;
use crate::{Context, Error, Field, Matrix, Polynomial, Result, Ring, limits};

impl<F: Field> Ideal<F> {
    /// The generators in order, zeros included.
    pub(crate) fn polynomials(&self) -> Vec<Polynomial<F>> {
        let row = self.generators();
        row.columns().iter().map(|column| Polynomial::new(row.ring(), column.clone())).collect()
    }

    /// The sum of any number of ideals of one ring.
    pub(crate) fn sum_of(ring: &QuotientRing<F>, parts: &[Self]) -> Result<Self> {
        let mut row = Matrix::zero(ring.ambient(), Degrees::zeros(1), Degrees::default());
        for part in parts {
            ring.require(part.ring())?;
            row = row.beside(part.generators());
        }
        Ok(Ideal::of_row(ring, row))
    }

    /// The ideal with each variable replaced by its q-th power. If q is a power of the characteristic, that is I^[q].
    ///
    /// ```
    /// use wtate::{Context, PrimeField, Ring};
    /// let ideal = Ring::new(PrimeField::new(3)?, [1, 1])?.ideal(["x_0 + x_1", "x_0*x_1"])?;
    /// assert_eq!(ideal.frobenius_power(3, &Context::default())?.generators().source(), [3, 6]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn frobenius_power(&self, q: u32, context: &Context) -> Result<Self> {
        let (ring, ambient) = (self.ring(), self.ring().ambient());
        let powers = (0..ambient.variables()).map(|k| ambient.variable(k)?.pow_in(q, context));
        let map = super::RingMap::new(ring, ring, powers.collect::<Result<_>>()?)?;
        Ideal::new(ring, self.polynomials().iter().map(|f| map.apply(f, context)).collect::<Result<_>>()?)
    }

    /// The ideal with the minimal ones among some monomials as generators, in Macaulay2's order.
    pub(crate) fn of_monomials(ring: &QuotientRing<F>, monomials: &[Vec<u32>]) -> Result<Self> {
        let mut minimal: Vec<&Vec<u32>> = monomial::minimal(monomials).into_iter().map(|k| &monomials[k]).collect();
        minimal.arrange_by(|a, b| monomial::revlex(a, b));
        Ideal::new(
            ring,
            minimal.into_iter().map(|exponents| ring.ambient().monomial(exponents)).collect::<Result<_>>()?,
        )
    }

    /// The lead monomial of each generator that is not 0.
    pub(crate) fn generator_leads(&self) -> Vec<Vec<u32>> {
        let lead = |f: &crate::Polynomial<F>| f.ordered_terms().first().map(|term| term.0.to_vec());
        self.polynomials().iter().filter_map(lead).collect()
    }

    /// Whether it is an ideal of a polynomial ring, and is given by monomials.
    pub(crate) fn is_given_by_monomials(&self) -> bool {
        self.ring().is_polynomial_ring() && self.generators().columns().iter().all(|f| f.len() <= 1)
    }

    fn minimal_monomials(&self, what: &str) -> Result<Vec<Vec<u32>>> {
        if !self.is_given_by_monomials() {
            return Err(Error::input(format!("`{what}` is supported only for a monomial ideal in a polynomial ring"))
                .with_help(crate::text::INSIDE_MACAULAY2));
        }
        let all = self.generator_leads();
        Ok(monomial::minimal(&all).into_iter().map(|k| all[k].clone()).collect())
    }

    /// The radical. Fails unless the generators are monomials.
    ///
    /// ```
    /// let ring = wtate::Ring::new(wtate::Rationals, [1, 1, 1])?;
    /// assert_eq!(ring.ideal(["x_0^2*x_1", "x_2^3"])?.monomial_radical()?.generators().source(), [2, 1]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn monomial_radical(&self) -> Result<Self> {
        let mut monomials = self.minimal_monomials("radical")?;
        monomials.iter_mut().flatten().for_each(|e| *e = (*e).min(1));
        Ideal::of_monomials(self.ring(), &monomials)
    }

    /// The Alexander dual with respect to the least common multiple x^a of the generators, which must be monomials.
    ///
    /// It is the intersection, over the minimal generators x^b, of the ideals (x_k^(a_k + 1 − b_k) : b_k > 0).
    ///
    /// ```
    /// let ring = wtate::Ring::new(wtate::Rationals, [1, 1, 1])?;
    /// let dual = ring.ideal(["x_0*x_1", "x_1*x_2"])?.alexander_dual(&wtate::Context::default())?;
    /// assert_eq!(dual.generators().source(), [1, 2]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn alexander_dual(&self, context: &Context) -> Result<Self> {
        let (monomials, n) = (self.minimal_monomials("dual")?, self.ring().ambient().variables());
        let a: Vec<u32> = (0..n).map(|k| monomials.iter().map(|b| b[k]).max().unwrap_or(0)).collect();
        let mut dual = vec![vec![0; n]];
        for b in &monomials {
            context.check()?;
            let power = |k: usize| (0..n).map(|j| if j == k { a[k] + 1 - b[k] } else { 0 }).collect();
            dual = monomial::intersection(&dual, &(0..n).filter(|&k| b[k] > 0).map(power).collect::<Vec<_>>())?;
        }
        Ideal::of_monomials(self.ring(), &dual)
    }

    /// The ideal of all that kills some forms: the ideal with this inverse system.
    ///
    /// ```
    /// use wtate::{Action, Context, Ideal, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 1])?;
    /// let apolar = Ideal::apolar(&ring, &[ring.parse("x_0^3 + x_1^3")?], Action::Differentiation, &Context::default())?;
    /// assert_eq!(apolar.generators().source(), [2, 3]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn apolar(ring: &Ring<F>, forms: &[Polynomial<F>], action: Action, context: &Context) -> Result<Self> {
        let row = Matrix::row(ring, forms.to_vec())?;
        let top = row.source().iter().copied().max().unwrap_or(0);
        if action == Action::Differentiation
            && (1..=top.unsigned_abs()).contains(&u64::try_from(ring.field().characteristic()).unwrap_or(0))
        {
            return Err(Error::input("differentiation needs a characteristic above the degree of the forms")
                .with_help("use contraction, as `fromDual` does"));
        }
        // Above the top degree everything kills the forms, and a generator lies at most one variable higher.
        let last = top + ring.weights().iter().copied().max().map_or(0, i64::from);
        limits::WINDOW.check(last)?;
        let mut ideal = Ideal::new(&ring.into(), Vec::new())?;
        for degree in 0..=last {
            // The monomials outside the ideal so far make the new generators minimal.
            let candidates = ideal.comodule().basis(degree..=degree, context)?;
            let candidates: Vec<Polynomial<F>> = candidates.entries().map(|entry| entry.2).collect();
            let (mut catalecticant, mut columns) = (SparseMatrix::new(ring.field().clone(), 0), FxHashMap::default());
            for operator in &candidates {
                let mut entries = Vec::new();
                for (k, form) in forms.iter().enumerate() {
                    for (exponents, value) in operator.act_on(form, action, context)?.terms() {
                        let next = columns.len() as u32;
                        entries.push((*columns.entry((k, exponents.to_vec())).or_insert(next), value.clone()));
                    }
                }
                catalecticant.push_row(entries);
            }
            // The reduced basis of the kernel respects every grading that the forms have.
            let kernel = catalecticant.kernel(context)?.echelon(context)?.into_matrix();
            let exponents = |j: u32| candidates[j as usize].vector().key(0).exponents();
            let generator =
                |i: usize| ring.from_terms(kernel.entries(i).map(|(j, value)| (exponents(j), value.clone())));
            if kernel.rows() > 0 {
                ideal =
                    ideal.sum(&Ideal::new(ideal.ring(), (0..kernel.rows()).map(generator).collect::<Result<_>>()?)?)?;
            }
        }
        Ok(ideal)
    }

    /// The Plücker ideal of the k-planes in P^n, in a ring with a variable for each k + 1 of the n + 1 coordinates.
    ///
    /// ```
    /// use wtate::{Context, Ideal, Rationals, Ring};
    /// let lines = Ideal::grassmannian(&Ring::new(Rationals, [1; 10])?, 1, 4, &Context::default())?;
    /// assert_eq!(lines.generators().source(), [2; 5]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn grassmannian(ring: &Ring<F>, k: usize, n: usize, context: &Context) -> Result<Self> {
        let size = k.saturating_add(1);
        let planes = subsets(n.saturating_add(1), size, limits::VARIABLES)?;
        if planes.len() > ring.variables() {
            return Err(Error::input(format!("this Grassmannian needs {} variables", planes.len())));
        }
        // By Sylvester, p_A p_B is the sum over all ways to exchange a fixed part of B for as many elements of A.
        // These relations generate over any field, where those that exchange one element do so only over Q.
        let mut relations = Vec::new();
        for (number, a) in planes.iter().enumerate() {
            for b in &planes[..number] {
                let own = |set: &[usize], other: &[usize]| (0..size).filter(|&i| !other.contains(&set[i])).collect();
                let (in_a, in_b): (Vec<usize>, Vec<usize>) = (own(a, b), own(b, a));
                for count in 1..=in_a.len() / 2 {
                    let parts = subsets(in_a.len(), count, limits::RANK)?;
                    for fixed in &parts {
                        context.check()?;
                        let mut terms = vec![plucker_term(ring, [a.clone(), b.clone()], -1)];
                        for moved in &parts {
                            let (mut a, mut b) = (a.clone(), b.clone());
                            moved
                                .iter()
                                .zip(fixed)
                                .for_each(|(&i, &j)| std::mem::swap(&mut a[in_a[i]], &mut b[in_b[j]]));
                            terms.push(plucker_term(ring, [a, b], 1));
                        }
                        relations.push(ring.from_terms(terms)?);
                        limits::RANK.check(relations.len())?;
                    }
                }
            }
        }
        Ideal::of_nonzero(&ring.into(), relations)?.trim(context)
    }

    /// The ideal of the k-planes in P^n that meet the span of the first `bounds[i] + 1` coordinate points in dimension i at
    /// least, for each i. The coordinates that exceed a bound cut it out of the Grassmannian.
    pub(crate) fn schubert(ring: &Ring<F>, n: usize, bounds: &[usize], context: &Context) -> Result<Self> {
        let mut vanishing = Vec::new();
        for (number, plane) in subsets(n.saturating_add(1), bounds.len(), limits::VARIABLES)?.iter().enumerate() {
            if plane.iter().zip(bounds).any(|(index, bound)| index > bound) {
                vanishing.push(ring.variable(number)?);
            }
        }
        let whole = Ideal::grassmannian(ring, bounds.len().saturating_sub(1), n, context)?;
        Ideal::new(whole.ring(), vanishing)?.sum(&whole)?.trim(context)
    }
}

/// The product of the Plücker coordinates of two lists of distinct numbers, which need not ascend.
fn plucker_term<F: Field>(ring: &Ring<F>, lists: [Vec<usize>; 2], mut sign: i64) -> (Vec<u32>, F::Element) {
    let mut exponents = vec![0; ring.variables()];
    for mut list in lists {
        let inversions: usize = (0..list.len()).map(|i| list[..i].iter().filter(|&&x| x > list[i]).count()).sum();
        sign *= if inversions.is_multiple_of(2) { 1 } else { -1 };
        list.sort_unstable();
        exponents[position(&list)] += 1;
    }
    (exponents, ring.field().integer(sign))
}
