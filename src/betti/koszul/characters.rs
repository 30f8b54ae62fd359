//! Betti numbers in a grading with torsion, from those on the cover.
//!
//! In a degree of the cover, the numerator of the Hilbert series has the alternating sum of the columns for each character.
//! That settles one column. For any other that is not 0 there, the Koszul homology is ranked character by character.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigInt;
use wtate_kernels::{Field, Progress};

use super::action::truncated_complex;
use super::complex::KoszulComplex;
use super::finest::own_coordinates;
use super::packing::Key;
use super::regular::Cut;
use super::setup::highest_read;
use super::subsets::{Subsets, members};
use crate::groebner::Basis;
use crate::hilbert::Laurent;
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Corner, Error, Result, limits};

/// The polynomials Σ β_{p,d} t^d in a corner. Those of the cover are right there, and upper bounds elsewhere.
pub(crate) fn by_character<F: Field>(
    basis: &Basis<F>,
    on_cover: &[Laurent<Degree>],
    corner: Corner,
    context: &Context,
) -> Result<Vec<Laurent<Degree>>> {
    // A heft has several degrees of the cover. Those are ranked together, and so are looked at together.
    let mut columns: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    for (p, level) in on_cover.iter().enumerate() {
        level.by_heft().terms().iter().for_each(|(heft, _)| columns.entry(*heft).or_default().push(p));
    }
    let (mut ranked, mut settled) = (Vec::new(), BTreeMap::new());
    for (&heft, columns) in &mut columns {
        if columns.iter().all(|&p| corner.holds(p, heft)) {
            settled.extend(columns.pop().map(|p| (heft, p)));
        }
        ranked.extend(columns.iter().filter(|&&p| corner.holds(p, heft)).map(|&p| (p, heft)));
    }

    let mut terms = vec![Vec::new(); on_cover.len()];
    if !ranked.is_empty() {
        let complex = Characters::new(basis, &ranked, context)?;
        for &(p, heft) in &ranked {
            context.report(Progress::new("Koszul ranks by character").degree(heft));
            terms[p].extend(complex.homology(p, heft, context)?);
        }
    }
    let mut levels: Vec<Laurent<Degree>> = terms.into_iter().map(Laurent::sum).collect();
    let rest = basis.multigraded_numerator(context)?.minus(&Laurent::alternating_sum(&levels));
    for (p, level) in levels.iter_mut().enumerate() {
        let own = rest.terms().iter().filter(|(degree, _)| settled.get(&degree.heft) == Some(&p));
        let own = Laurent::sum(own.cloned());
        *level = if p % 2 == 0 { level.plus(&own) } else { level.minus(&own) };
    }
    let totals = |levels: &[Laurent<Degree>]| Vec::from_iter(corner.cut(levels).iter().map(Laurent::by_heft));
    if totals(&levels) != totals(on_cover) {
        return Err(Error::internal("the Betti numbers by character do not add up to those of the cover"));
    }
    Ok(levels)
}

/// A Koszul complex whose keys are hefts, with the whole degree of each variable and of each basis element of the module.
struct Characters<F: Field> {
    complex: KoszulComplex<F>,
    variables: Vec<Degree>,
    elements: Degrees,
}

impl<F: Field> Characters<F> {
    /// For the homology in some columns and hefts.
    fn new(basis: &Basis<F>, places: &[(usize, i64)], context: &Context) -> Result<Self> {
        let basis = Cut::uncut(basis.clone()).furthest(&own_coordinates(&basis.to_matrix()), context)?.basis;
        let (variables, weights) = (basis.ring().grading().variables().to_vec(), basis.ring().weights());
        limits::KOSZUL_VARIABLES.check(weights.len())?;
        let top = highest_read(&Vec::from_iter(places.iter().map(|&(p, heft)| (p.max(1), heft))), weights);
        let subsets = Subsets::new(weights.iter().map(|&a| a.into()).collect(), limits::KOSZUL_TERMS.most as usize);
        let subsets = subsets.ok_or_else(|| Error::limit("the grading has too many degrees for the Koszul route"))?;
        let generators: Vec<Key> = basis.target().iter().map(|&heft| heft.into()).collect();
        let size = (top, limits::KOSZUL_TERMS);
        let (complex, elements) = truncated_complex(basis, Arc::new(subsets), &generators, size, &[], context)?;
        Ok(Characters { complex, variables, elements })
    }

    /// The numbers of the basis elements of Λ^p V ⊗ M in one heft, by their degrees.
    fn parts(&self, p: usize, heft: i64, context: &Context) -> Result<BTreeMap<Degree, Vec<u32>>> {
        let mut parts: BTreeMap<Degree, Vec<u32>> = BTreeMap::new();
        for (number, (set, element)) in (0..).zip(self.complex.layout.space(p, heft.into(), context)?.basis()) {
            let degree = members(set).fold(self.elements.at(element as usize), |sum, (k, _)| sum + &self.variables[k]);
            parts.entry(degree).or_default().push(number);
        }
        Ok(parts)
    }

    /// Terms whose sum is the Hilbert series of H_p in one heft.
    fn homology(&self, p: usize, heft: i64, context: &Context) -> Result<Vec<(Degree, BigInt)>> {
        let mut terms = Vec::from_iter(self.parts(p, heft, context)?.into_iter().map(|(d, all)| (d, all.len().into())));
        for column in [p, p + 1].into_iter().filter(|column| (1..=self.variables.len()).contains(column)) {
            let differential = self.complex.differential(column, heft.into(), context)?;
            for (degree, rows) in self.parts(column, heft, context)? {
                terms.push((degree, -BigInt::from(differential.select_rows(&rows).rank(context)?)));
            }
        }
        Ok(terms)
    }
}
