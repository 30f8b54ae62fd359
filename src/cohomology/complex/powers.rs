//! Symmetric and exterior powers and Schur functors of a complex C.
//!
//! All are pieces of the free supercommutative algebra on the summands, with the differential as a derivation. For Sym^k
//! a summand is odd if its level is, and for Λ^k the other way round. If C is locally a vector bundle E plus a
//! contractible complex, and k! is invertible, then the power of C is locally that of E plus a contractible complex.
//!
//! Short complexes need no k!. The contractible parts then give Koszul complexes, which are exact in any characteristic:
//! for Sym^k if C has the levels −1 and 0, and for Λ^k if it has the levels −1 to 1, with divided powers at level −1.

use num_bigint::BigUint;
use num_traits::Zero;
use wtate_kernels::SparseMatrix;

use super::{Arrow, BundleComplex, Summand};
use crate::polynomial::Monomials;
use crate::polynomial::size::binomial;
use crate::{Context, Field, Result, limits};

/// The algebra on some copies of the n summands of a complex. The generator `copy · n + k` belongs to summand k.
///
/// A monomial is the ascending list of its factors.
struct Algebra {
    is_odd: Vec<bool>,
    /// Whether the powers e^a of a generator stand for e^a / a!.
    is_divided: Vec<bool>,
}

impl Algebra {
    fn summand(&self, generator: u32) -> usize {
        generator as usize % self.is_odd.len()
    }

    fn odd_factors(&self, factors: &[u32]) -> usize {
        factors.iter().filter(|&&factor| self.is_odd[self.summand(factor)]).count()
    }

    /// The number of monomials with `sizes[c]` factors from copy c. One copy has, with s factors,
    ///
    /// ```text
    ///     Σ_k (odd choose k) · (even + s − k − 1 choose s − k).
    /// ```
    fn count(&self, sizes: &[usize]) -> u64 {
        let odd = self.is_odd.iter().filter(|&&odd| odd).count() as u64;
        let even = self.is_odd.len() as u64 - odd;
        let of_size = |size: u64| {
            let with_odd =
                |k: u64| binomial(odd, k).saturating_mul(binomial((even + size - k).saturating_sub(1), size - k));
            (0..=size.min(odd)).map(with_odd).fold(0, u64::saturating_add)
        };
        sizes.iter().map(|&size| of_size(size as u64)).fold(1, u64::saturating_mul)
    }

    /// Those monomials in lexicographic order, unless they are past the limits.
    fn monomials(&self, sizes: &[usize], context: &Context) -> Result<Option<Monomials>> {
        let (width, n) = (sizes.iter().sum::<usize>(), self.is_odd.len() as u32);
        let count = if limits::SUBSETS.check(width).is_ok() { self.count(sizes) } else { u64::MAX };
        if limits::RANK.check(count).is_err() || limits::SUBSETS.check(count * width as u64).is_err() {
            return Ok(None);
        }
        // For each place in a monomial, its copy, and how many more factors that copy needs after it.
        let places: Vec<(u32, usize)> =
            (0..).zip(sizes).flat_map(|(copy, &size)| (0..size).rev().map(move |after| (copy, after))).collect();
        let last_even = self.is_odd.iter().rposition(|&odd| !odd);
        // After the summand k there must be an even one, which can be repeated, or enough odd ones.
        let can_complete = |k: usize, after: usize| Some(k) <= last_even || k + after < n as usize;
        let (mut found, mut factors) = (Monomials::new(width), Vec::new());
        // A search with backtracking. This is the least generator that the next place has not tried.
        let mut next = 0;
        while (found.len() as u64) < count {
            context.check()?;
            if let Some(&(copy, after)) = places.get(factors.len()) {
                next = next.max(copy * n);
                if next < (copy + 1) * n && can_complete(self.summand(next), after) {
                    factors.push(next);
                    // An odd generator is not repeated.
                    next += u32::from(self.is_odd[self.summand(next)]);
                    continue;
                }
            } else {
                found.intern(&factors);
            }
            let Some(last) = factors.pop() else { break };
            next = last + 1;
        }
        Ok(Some(found))
    }

    /// The distinct factors of a monomial, each by its first place and with the coefficient of the derivative by it.
    ///
    /// That is ±1 for an odd e, which passes the odd factors before it; a for a power e^a; and 1 for a divided power.
    fn derivatives<'a>(&'a self, monomial: &'a [u32]) -> impl Iterator<Item = (usize, i64)> + 'a {
        let mut place = 0;
        monomial.chunk_by(u32::eq).map(move |run| {
            let (first, summand) = (place, self.summand(run[0]));
            place += run.len();
            match (self.is_odd[summand], self.is_divided[summand]) {
                (true, _) if self.odd_factors(&monomial[..first]) % 2 == 1 => (first, -1),
                (true, _) | (false, true) => (first, 1),
                (false, false) => (first, run.len() as i64),
            }
        })
    }

    /// The product of a generator with a monomial less its factor at one place, as a sign and a number in `basis`.
    fn replace(&self, monomial: &[u32], place: usize, generator: u32, basis: &Monomials) -> Option<(i64, u32)> {
        let mut product = [&monomial[..place], &monomial[place + 1..]].concat();
        let before = product.partition_point(|&factor| factor < generator);
        let is_negative = self.is_odd[self.summand(generator)] && self.odd_factors(&product[..before]) % 2 == 1;
        product.insert(before, generator);
        // The square of an odd generator is in no basis.
        Some((if is_negative { -1 } else { 1 }, basis.find(&product)?))
    }
}

impl<F: Field> BundleComplex<F> {
    fn inverts_factorial(&self, k: usize) -> bool {
        let characteristic = self.ring.field().characteristic();
        characteristic.is_zero() || characteristic > BigUint::from(k)
    }

    fn lies_within(&self, lowest: i32, highest: i32) -> bool {
        self.summands.iter().all(|summand| (lowest..=highest).contains(&summand.level))
    }

    fn symmetric_algebra(&self) -> Algebra {
        let is_odd = self.summands.iter().map(|summand| summand.level % 2 != 0).collect();
        Algebra { is_odd, is_divided: vec![false; self.summands.len()] }
    }

    fn exterior_algebra(&self) -> Algebra {
        let is_odd = self.summands.iter().map(|summand| summand.level % 2 == 0).collect();
        Algebra { is_odd, is_divided: vec![false; self.summands.len()] }
    }

    /// Sym^k, unless the characteristic or the limits forbid it.
    pub fn symmetric_power(&self, k: usize, context: &Context) -> Result<Option<Self>> {
        if !self.lies_within(-1, 0) && !self.inverts_factorial(k) {
            return Ok(None);
        }
        Ok(self.piece(&self.symmetric_algebra(), &[k], context)?.map(|(power, _)| power))
    }

    /// Λ^k, unless the characteristic or the limits forbid it.
    pub fn exterior_power(&self, k: usize, context: &Context) -> Result<Option<Self>> {
        let is_short = self.lies_within(-1, 1);
        if !is_short && !self.inverts_factorial(k) {
            return Ok(None);
        }
        let is_divided = self.summands.iter().map(|summand| is_short && summand.level < 0).collect();
        let algebra = Algebra { is_divided, ..self.exterior_algebra() };
        Ok(self.piece(&algebra, &[k], context)?.map(|(power, _)| power))
    }

    /// The tensor product of the powers of the given sizes, with its monomials.
    fn piece(&self, algebra: &Algebra, sizes: &[usize], context: &Context) -> Result<Option<(Self, Monomials)>> {
        let Some(basis) = algebra.monomials(sizes, context)? else { return Ok(None) };
        let (field, mut arrow_count) = (self.ring.field(), 0);
        let mut piece = BundleComplex { entries: self.entries.clone(), ..BundleComplex::zero(&self.ring) };
        for monomial in (0..basis.len() as u32).map(|number| basis.get(number)) {
            context.check()?;
            let factors = || monomial.iter().map(|&factor| &self.summands[algebra.summand(factor)]);
            let degree: crate::polynomial::Degree = factors().map(|factor| factor.degree.clone()).sum();
            degree.check()?;
            piece.summands.push(Summand { level: factors().map(|factor| factor.level).sum(), degree });
            // D = Σ_e D(e) · ∂/∂e.
            let mut arrows = Vec::new();
            for (place, coefficient) in algebra.derivatives(monomial) {
                let summand = algebra.summand(monomial[place]);
                for arrow in &self.arrows[summand] {
                    // The target of the arrow, in the same copy.
                    let generator = monomial[place] - summand as u32 + arrow.target;
                    let Some((sign, target)) = algebra.replace(monomial, place, generator, &basis) else { continue };
                    let factor = field.mul(&arrow.factor, &field.integer(sign * coefficient));
                    if !field.is_zero(&factor) {
                        arrows.push(Arrow { target, factor, ..*arrow });
                    }
                }
            }
            arrow_count += arrows.len();
            if limits::ENTRIES.check(arrow_count).is_err() {
                return Ok(None);
            }
            piece.arrows.push(arrows);
        }
        Ok(Some((piece, basis)))
    }

    /// The Schur functor of the diagram with the given columns, unless the characteristic or the limits forbid it.
    ///
    /// It is the tensor product of the exterior powers of the columns, modulo the images of the derivations that move a
    /// factor from one column to the next. These have scalar entries, and commute with the differential.
    pub fn schur(&self, columns: &[usize], context: &Context) -> Result<Option<Self>> {
        if !self.inverts_factorial(columns.iter().sum()) {
            return Ok(None);
        }
        let (algebra, field, n) = (self.exterior_algebra(), self.ring.field(), self.summands.len() as u32);
        let Some((product, basis)) = self.piece(&algebra, columns, context)? else { return Ok(None) };
        let mut relations = SparseMatrix::new(field.clone(), basis.len());
        for copy in 0..columns.len() - 1 {
            let mut sizes = columns.to_vec();
            sizes[copy] += 1;
            sizes[copy + 1] -= 1;
            let Some(sources) = algebra.monomials(&sizes, context)? else { return Ok(None) };
            for monomial in (0..sources.len() as u32).map(|number| sources.get(number)) {
                context.check()?;
                // Σ_e (e in the next copy) · ∂/∂(e in this copy).
                let moved = algebra.derivatives(monomial).filter(|&(place, _)| monomial[place] / n == copy as u32);
                relations.push_row(moved.filter_map(|(place, coefficient)| {
                    let (sign, target) = algebra.replace(monomial, place, monomial[place] + n, &basis)?;
                    Some((target, field.integer(sign * coefficient)))
                }));
            }
        }
        product.modulo(&relations, context).map(Some)
    }

    /// The quotient by a subcomplex that is spanned by scalar combinations of the summands.
    ///
    /// A row of the reduced echelon form is a pivot plus a tail of other summands. So an arrow to the pivot goes to −tail.
    fn modulo(&self, relations: &SparseMatrix<F>, context: &Context) -> Result<Self> {
        let (field, echelon) = (self.ring.field(), relations.echelon(context)?);
        let row_of = |summand: u32| echelon.pivots().binary_search(&summand);
        let mut quotient = BundleComplex { entries: self.entries.clone(), ..BundleComplex::zero(&self.ring) };
        // A summand that is no pivot comes after this many pivots.
        let renumbered = |summand: u32| summand - row_of(summand).unwrap_or_else(|pivots| pivots) as u32;
        for summand in (0..self.summands.len()).filter(|&summand| row_of(summand as u32).is_err()) {
            context.check()?;
            let mut arrows = Vec::new();
            for arrow in &self.arrows[summand] {
                let Ok(row) = row_of(arrow.target) else {
                    arrows.push(Arrow { target: renumbered(arrow.target), ..arrow.clone() });
                    continue;
                };
                for (target, value) in echelon.matrix().entries(row).skip(1) {
                    let factor = field.neg(&field.mul(&arrow.factor, value));
                    arrows.push(Arrow { target: renumbered(target), factor, ..*arrow });
                }
            }
            quotient.summands.push(self.summands[summand].clone());
            quotient.arrows.push(arrows);
        }
        Ok(quotient)
    }
}
