//! The parts of a module in a range of degrees.

use std::cmp::Ordering;
use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::groebner::Basis;
use crate::lattice::inequalities::least_solutions;
use crate::module::Subquotient;
use crate::polynomial::{Degrees, Key, Vector, monomial, size};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, limits};

impl<F: Field> Subquotient<F> {
    /// A Gröbner basis of the relations up to a degree, in the monomial order of the ring.
    fn relations_up_to(&self, degree: i64, context: &Context) -> Result<Arc<Basis<F>>> {
        match self.ring().ambient().chosen_order() {
            Some(order) => self.presented(context)?.basis_in(order, degree, context),
            None => self.presented(context)?.basis_up_to(degree, context),
        }
    }

    /// A basis of the part in the given degrees, as monomial multiples of the generators.
    pub fn basis(&self, degrees: RangeInclusive<i64>, context: &Context) -> Result<Matrix<F>> {
        let (ring, basis) = (self.ring().ambient(), self.relations_up_to(*degrees.end(), context)?);
        let least = self.degrees().iter().copied().min().unwrap_or(i64::MAX).max(*degrees.start());
        limits::TWIST.check(degrees.end().unsigned_abs())?;
        limits::WINDOW.check(degrees.end().saturating_sub(least).max(0))?;
        let mut found = Vec::new();
        for degree in least..=*degrees.end() {
            for (k, &own) in self.degrees().iter().enumerate() {
                if basis.leads().in_component(k as u32).next().is_none() {
                    size::check_monomials(ring.weights(), degree - own, context)?;
                }
            }
            found.append(&mut basis.standard_keys(degree, context)?);
            limits::RANK.check(found.len() / (ring.variables() + 1))?;
        }
        Ok(self.listed(found.chunks_exact(ring.variables() + 1).collect()))
    }

    /// A basis of the part in one degree in Z^r, as monomial multiples of the generators.
    pub fn basis_at(&self, multidegree: &[i64], context: &Context) -> Result<Matrix<F>> {
        let grading = self.ring().ambient().grading();
        let degree = grading.degree(multidegree)?;
        if grading.rank() == 1 {
            return self.basis(degree.heft..=degree.heft, context);
        }
        let (basis, mut found) = (self.relations_up_to(degree.heft, context)?, Vec::new());
        for (k, own) in (0..).zip(self.cover().each()) {
            let is_standard = |exponents: &[u32]| basis.leads().divisors(k, exponents).next().is_none();
            let monomials = grading.monomials_where(&(&degree - own), &is_standard, context)?;
            found.extend(monomials.iter().map(|exponents| [&[k], &exponents[..]].concat()));
            limits::RANK.check(found.len())?;
        }
        Ok(self.listed(found.iter().map(Vec::as_slice).collect()))
    }

    /// Monomials as columns. Macaulay2 lists them by generator, and then lexicographically, each before its multiples.
    fn listed(&self, mut keys: Vec<&[u32]>) -> Matrix<F> {
        presort(&mut keys);
        keys.sort_unstable_by(|a, b| {
            let Some(k) = a.iter().zip(*b).position(|(e, f)| e != f) else { return Ordering::Equal };
            let (order, lower) = if a[k] < b[k] { (Ordering::Less, a) } else { (Ordering::Greater, b) };
            if k == 0 || lower[k + 1..].iter().all(|&e| e == 0) { order } else { order.reverse() }
        });
        let ring = self.ring().ambient();
        let source: Degrees = keys.iter().map(|key| ring.grading().of_key(self.cover(), key)).collect();
        let columns =
            keys.iter().map(|key| Vector::term(ring.field(), key.component(), key.exponents(), ring.field().one()));
        Matrix::from_columns(ring, self.cover().clone(), source, columns.collect())
    }

    /// The submodule of the elements whose degree is at least the given one in each coordinate. Residues play no part.
    ///
    /// If a variable has a negative coordinate, those elements form no submodule, and this is the one that they generate.
    pub fn truncate_at(&self, multidegree: &[i64], context: &Context) -> Result<Self> {
        let grading = self.ring().ambient().grading();
        let degree = grading.degree(multidegree)?;
        if grading.is_weighted() {
            return self.truncate(degree.heft, context);
        }
        let (cover, multidegree) = (grading.cover()?, grading.free_part(multidegree));
        let has_negative_degrees = cover.multidegrees().iter().flatten().any(|&part| part < 0);
        let mut keys = Vec::new();
        for (k, own) in (0..).zip(self.multidegrees().iter().map(|own| grading.free_part(own))) {
            if has_negative_degrees {
                let bound: Vec<i64> = multidegree.iter().zip(own).map(|(wanted, own)| wanted - own).collect();
                let least = least_solutions(cover.multidegrees(), &bound, context)?;
                keys.extend(least.iter().map(|exponents| [&[k], &exponents[..]].concat()));
                continue;
            }
            // The monomials that are high enough are an intersection of monomial ideals, one for each coordinate.
            let mut common = vec![vec![0; grading.weights().len()]];
            for (c, (wanted, own)) in multidegree.iter().zip(own).enumerate().filter(|(_, (wanted, own))| *wanted > own)
            {
                let parts: Vec<u32> = cover.multidegrees().iter().map(|degree| degree[c] as u32).collect();
                common = monomial::intersection(&common, &reaching(&parts, wanted - own, context)?)?;
            }
            keys.extend(common.iter().map(|exponents| [&[k], &exponents[..]].concat()));
            limits::RANK.check(keys.len())?;
        }
        self.spanned_by(self.combine(&self.listed(keys.iter().map(Vec::as_slice).collect()), context)?).trim(context)
    }

    /// The submodule of the elements of degree at least `degree`.
    pub fn truncate(&self, degree: i64, context: &Context) -> Result<Self> {
        limits::TWIST.check(degree.unsigned_abs())?;
        // Dividing by a variable lowers the degree by at most the largest weight.
        let reach = self.ring().ambient().weights().iter().max().map_or(0, |&a| i64::from(a) - 1);
        let (basis, weights) = (self.basis(degree..=degree + reach, context)?, self.ring().ambient().weights());
        let is_needed = |&j: &usize| {
            let mut factors = basis.columns()[j].key(0).exponents().iter().zip(weights);
            factors.all(|(&e, &a)| e == 0 || basis.source()[j] - i64::from(a) < degree)
        };
        let lowest = self.combine(&basis.select_columns((0..basis.source().len()).filter(is_needed)), context)?;
        let higher = (0..self.degrees().len()).filter(|&j| self.degrees()[j] > degree + reach);
        let all = lowest.joined(&self.generators().select_columns(higher))?;
        // Macaulay2 lists the generators by ascending degree.
        let mut order: Vec<usize> = (0..all.source().len()).collect();
        order.arrange_by_key(|&j| all.source()[j]);
        self.spanned_by(all.select_columns(order)).trim(context)
    }
}

/// Sorts keys as `listed` does, as far as one word can tell them apart. Mostly that leaves nothing to do.
///
/// An exponent e counts as e if all later ones are 0, and otherwise as its complement, which is larger and descends.
fn presort(keys: &mut [&[u32]]) {
    let (component, exponent) =
        keys.iter().fold((0, 0), |(c, e), key| (c | key.component(), key.exponents().iter().fold(e, |e, f| e | f)));
    let [component_bits, bits] = [component, exponent].map(|all| 1 + u32::BITS - all.leading_zeros());
    let count = ((u64::BITS - component_bits) / bits) as usize;
    keys.arrange_by_key(|key| {
        let last = key.exponents().iter().rposition(|&e| e > 0).unwrap_or(0);
        let digit = |(k, &e): (usize, &u32)| if k < last { (1 << bits) - 1 - u64::from(e) } else { e.into() };
        key.exponents()
            .iter()
            .enumerate()
            .take(count)
            .map(digit)
            .fold(u64::from(key.component()), |word, digit| word << bits | digit)
    });
}

/// Generators of the ideal of the monomials whose degree is at least `least`, for weights that may be 0.
fn reaching(weights: &[u32], least: i64, context: &Context) -> Result<Vec<Vec<u32>>> {
    let positive: Vec<u32> = weights.iter().copied().filter(|&a| a > 0).collect();
    let mut found = Vec::new();
    for degree in least..least + i64::from(positive.iter().copied().max().unwrap_or(0)) {
        size::check_monomials(&positive, degree, context)?;
        for exponents in monomial::of_degree(&positive, degree, |_| true, context)? {
            let mut exponents = exponents.into_iter();
            found.push(weights.iter().map(|&a| if a > 0 { exponents.next().unwrap_or(0) } else { 0 }).collect());
        }
        limits::RANK.check(found.len())?;
    }
    Ok(found)
}
