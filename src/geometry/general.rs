//! General forms of given degrees in a weighted space, in characteristic 0. No form is expanded.
//!
//! Take the torus on which just k variables are units. The l equations that have a monomial in those have no base point
//! there, so by Bertini's theorem they cut out something smooth of codimension l. The other equations vanish on the whole
//! stratum, and their derivatives by the other variables are a matrix of general forms and zeros. If some of its rows J
//! have entries in the columns E alone, they are dependent in codimension |E| − |J| + 1: in no less on the torus, by
//! Bertini's theorem again, and in no more on its closure, by that of Eagon and Northcott.
//!
//! For a hypersurface this is the criterion of Iano-Fletcher.

use std::collections::BTreeMap;

use num_traits::Zero;

use super::WeightedIntersection;
use crate::hilbert::Laurent;
use crate::polynomial::Degree;
use crate::toric::stacky_strata;
use crate::{Context, MultigradedSeries, Result, limits};

/// A closed stratum of the space in which the general X is singular.
pub(crate) struct Defect {
    /// The variables that vanish on it.
    pub vanishing: Vec<usize>,
    /// The dimension of the singular locus is the largest of these.
    pub dimension: usize,
}

/// A closed stratum on which some equations vanish identically.
struct BaseStratum {
    vanishing: Vec<usize>,
    /// The Hilbert series of the other variables.
    monomials: MultigradedSeries,
    /// The degrees of those equations, each with the number of equations that have it.
    absent: Vec<(Degree, usize)>,
    /// The Krull dimension that the other equations leave: k − l, or 0.
    cone: usize,
}

fn has_monomial(monomials: &MultigradedSeries, degree: &Degree, context: &Context) -> Result<bool> {
    Ok(degree.heft >= 0 && !monomials.at(degree, context)?.is_zero())
}

fn by_degree(degrees: &[Degree]) -> Vec<(Degree, Vec<usize>)> {
    let mut classes: BTreeMap<Degree, Vec<usize>> = BTreeMap::new();
    for (k, degree) in degrees.iter().enumerate() {
        classes.entry(degree.clone()).or_default().push(k);
    }
    classes.into_iter().collect()
}

impl WeightedIntersection {
    fn monomials_without(&self, vanishing: &[usize]) -> MultigradedSeries {
        MultigradedSeries::new(Laurent::counting([Degree::ZERO]), &self.restricted(vanishing, &[]).grading)
    }

    /// The variables that general equations of their own degrees eliminate, and the numbers of the other equations.
    fn linear_part(&self) -> (Vec<usize>, Vec<usize>) {
        let (variables, mut eliminated, mut others) = (self.grading.variables(), Vec::new(), Vec::new());
        for (j, degree) in self.equations.iter().enumerate() {
            match (0..variables.len()).find(|k| variables[*k] == *degree && !eliminated.contains(k)) {
                Some(k) => eliminated.push(k),
                None => others.push(j),
            }
        }
        (eliminated, others)
    }

    /// General forms of these degrees, less those that are 0 once the linear ones have eliminated their variables.
    pub fn without_zero_forms(mut self, context: &Context) -> Result<Self> {
        let (eliminated, others) = self.linear_part();
        let monomials = self.monomials_without(&eliminated);
        for &j in others.iter().rev() {
            if !has_monomial(&monomials, &self.equations[j], context)? {
                self.equations.remove(j);
            }
        }
        Ok(self)
    }

    /// The strata that hold all variables of a degree or none of them. Any other is no worse than one of these.
    fn base_strata(&self, context: &Context) -> Result<Vec<BaseStratum>> {
        let (classes, equations) = (by_degree(self.grading.variables()), by_degree(&self.equations));
        let all = Vec::from_iter(0..self.grading.variables().len());
        let (mut open, mut strata) = (vec![(all.clone(), 0)], Vec::new());
        while let Some((outside, first)) = open.pop() {
            for (c, (_, variables)) in classes.iter().enumerate().skip(first) {
                context.check()?;
                let vanishing: Vec<usize> = outside.iter().copied().filter(|k| !variables.contains(k)).collect();
                let (monomials, mut absent) = (self.monomials_without(&vanishing), Vec::new());
                for (degree, numbers) in &equations {
                    if !has_monomial(&monomials, degree, context)? {
                        absent.push((degree.clone(), numbers.len()));
                    }
                }
                // If no equation vanishes on a stratum, none does on a larger one.
                if !absent.is_empty() {
                    let present = self.equations.len() - absent.iter().map(|class| class.1).sum::<usize>();
                    let cone = (all.len() - vanishing.len()).saturating_sub(present);
                    open.push((vanishing.clone(), c + 1));
                    strata.push(BaseStratum { vanishing, monomials, absent, cone });
                    limits::BASE_STRATA.check(strata.len())?;
                }
            }
        }
        Ok(strata)
    }

    /// The dimension of the zeros of general forms, which need not be a regular sequence. `None` if they have none.
    pub fn general_dimension(&self, context: &Context) -> Result<Option<usize>> {
        if self.equations.contains(&Degree::ZERO) {
            return Ok(None);
        }
        let in_base_loci = self.base_strata(context)?.iter().map(|stratum| stratum.cone).max().unwrap_or(0);
        Ok(in_base_loci.checked_sub(1).max(self.dimension()))
    }

    /// The dimension of the part of the general X on which the space has stabilisers, unless that is empty.
    pub fn stacky_dimension(&self, context: &Context) -> Result<Option<usize>> {
        let (equations, mut largest) = (Vec::from_iter(0..self.equations.len()), None);
        for (_, vanishing) in stacky_strata(&self.grading, context)? {
            largest = largest.max(self.restricted(&vanishing, &equations).general_dimension(context)?);
        }
        Ok(largest)
    }

    /// Where the general complete intersection is not quasi-smooth.
    pub fn defects(&self, context: &Context) -> Result<Vec<Defect>> {
        // The bound of Eagon and Northcott needs a matrix without constants.
        let (eliminated, others) = self.linear_part();
        let core = self.restricted(&eliminated, &others);
        let kept: Vec<usize> = (0..self.grading.variables().len()).filter(|k| !eliminated.contains(k)).collect();
        let mut defects = Vec::new();
        for stratum in core.base_strata(context)?.iter().filter(|stratum| stratum.cone > 0) {
            if let Some(dimension) = stratum.cone.checked_sub(1 + core.least_codimension(stratum, context)?) {
                defects.push(Defect { vanishing: stratum.vanishing.iter().map(|&k| kept[k]).collect(), dimension });
            }
        }
        Ok(defects)
    }

    /// The codimension in which the derivatives of the equations that vanish on a stratum are dependent.
    fn least_codimension(&self, stratum: &BaseStratum, context: &Context) -> Result<usize> {
        let mut rows = Vec::new();
        for (degree, count) in &stratum.absent {
            let has_entry =
                |&k: &usize| has_monomial(&stratum.monomials, &(degree - &self.grading.variables()[k]), context);
            rows.push((stratum.vanishing.iter().map(has_entry).collect::<Result<Vec<bool>>>()?, count));
        }
        limits::BASE_STRATA.check(2u64.saturating_pow(rows.len() as u32))?;
        let mut least = usize::MAX;
        for subset in 1..1u64 << rows.len() {
            context.check()?;
            let chosen = || rows.iter().enumerate().filter(|(j, _)| subset >> j & 1 == 1).map(|(_, row)| row);
            let columns = (0..stratum.vanishing.len()).filter(|&e| chosen().any(|row| row.0[e])).count();
            least = least.min((columns + 1).saturating_sub(chosen().map(|row| row.1).sum()));
        }
        Ok(least)
    }
}
