//! Beilinson's functor on a product of projective spaces, from free modules over E to sums of the bundles U^a.
//!
//! On one factor P^n = P(W), U^a = Ω^a(a) is the cokernel of the Koszul map Λ^(a+2) W ⊗ S(−2) → Λ^(a+1) W ⊗ S(−1) for
//! 0 < a ≤ n, and U^0 is S. On a product, U^a is the tensor product of those. A generator of degree a goes to U^a, or to
//! 0 if there is no such bundle, and an element of E acts by contraction.

use std::ops::Range;

use super::{Map, is_odd, members};
use crate::polynomial::subsets::subsets;
use crate::polynomial::{Degree, Degrees};
use crate::toric::Shape;
use crate::{ChainComplex, Error, Field, Grading, Homomorphism, Matrix, Result, Ring, Subquotient, limits};

/// The variables of each factor, if a grading is the usual one of a product of projective spaces.
pub(crate) fn projective_factors(grading: &Grading) -> Result<Vec<Range<usize>>> {
    let is_plain = !grading.has_torsion() && grading.multidegrees().iter().flatten().all(|&part| part <= 1);
    let blocks = Shape::blocks(grading).filter(|blocks| is_plain && blocks.concat().is_sorted());
    let refusal = || {
        Error::input("the ring is not that of a projective space or a product of them")
            .with_help("give each variable a unit vector for its degree, one factor after another")
    };
    Ok(blocks.ok_or_else(refusal)?.iter().map(|block| block[0]..block[0] + block.len()).collect())
}

/// A bundle U^a in a sum: its a, the number of its first generator, and the monomial of each generator.
type Part = (Vec<usize>, usize, Vec<u64>);

/// A sum of the bundles U^a.
struct Bundles<F: Field> {
    relations: Matrix<F>,
    /// The bundle of each generator over E that has one.
    ///
    /// In a factor with a = 0 the monomial has the first variable. That stands for no generator, and keeps the signs.
    parts: Vec<Option<Part>>,
}

/// The monomials with so many variables from each factor, or with its first one for `None`.
fn monomials(factors: &[Range<usize>], sizes: impl Iterator<Item = Option<usize>>) -> Result<Vec<u64>> {
    let mut products = vec![0];
    for (factor, size) in factors.iter().zip(sizes) {
        let sets = size.map_or(Ok(vec![vec![0]]), |size| subsets(factor.len(), size, limits::RANK))?;
        limits::RANK.check(products.len() * sets.len())?;
        let bits = |set: &Vec<usize>| set.iter().map(|k| 1u64 << (factor.start + k)).sum::<u64>();
        products = products.iter().flat_map(|left| sets.iter().map(move |set| left | bits(set))).collect();
    }
    Ok(products)
}

impl<F: Field> Bundles<F> {
    fn new(ring: &Ring<F>, factors: &[Range<usize>], degrees: Vec<Vec<i64>>) -> Result<Self> {
        let (mut generators, mut relations, mut entries) = (Degrees::default(), Degrees::default(), Vec::new());
        let unit = |f: usize| ring.grading().variables()[factors[f].start].clone();
        let mut parts = Vec::new();
        for degree in degrees {
            let inside = |(&a, factor): (&i64, &Range<usize>)| usize::try_from(a).ok().filter(|&a| a < factor.len());
            let Some(a) = degree.iter().zip(factors).map(inside).collect::<Option<Vec<usize>>>() else {
                parts.push(None);
                continue;
            };
            let sizes = |larger: Option<usize>| {
                a.iter().enumerate().map(move |(f, &a)| (a > 0).then(|| a + 1 + usize::from(larger == Some(f))))
            };
            let (first, own) = (generators.len(), monomials(factors, sizes(None))?);
            let twisted = || (0..a.len()).filter(|&f| a[f] > 0);
            let degree: Degree = twisted().map(unit).sum();
            generators.extend(own.iter().map(|_| degree.clone()));
            generators.check()?;
            for f in twisted() {
                for larger in monomials(factors, sizes(Some(f)))? {
                    for (place, k) in members(larger).filter(|k| factors[f].contains(k)).enumerate() {
                        let row = own.iter().position(|&face| face == larger ^ 1 << k).unwrap_or_default();
                        let x = ring.variable(k)?;
                        entries.push((first + row, relations.len(), if place % 2 == 0 { x } else { x.neg() }));
                    }
                    relations.push(&degree + unit(f));
                }
            }
            parts.push(Some((a, first, own)));
        }
        Ok(Bundles { relations: Matrix::homogeneous(ring, generators, relations, entries)?, parts })
    }
}

/// The map of bundles for a matrix of left modules over the exterior algebra on the variables of a ring.
pub(crate) fn beilinson<F: Field>(matrix: &Matrix<F>, ring: &Ring<F>) -> Result<Homomorphism<F>> {
    let (factors, field) = (projective_factors(ring.grading())?, ring.field());
    if matrix.ring().grading().multidegrees() != ring.grading().multidegrees() || matrix.ring().field() != field {
        return Err(Error::input("the exterior algebra and the polynomial ring must have the same degrees and field"));
    }
    limits::SKEW_VARIABLES.check(ring.variables())?;
    let target = Bundles::new(ring, &factors, matrix.target_multidegrees())?;
    let source = Bundles::new(ring, &factors, matrix.source_multidegrees())?;
    let mut entries = Vec::new();
    for (column, part) in Map::of(matrix).columns.iter().zip(&source.parts) {
        let Some((from, first_column, monomials)) = part else { continue };
        for term in column {
            let Some((to, first_row, images)) = &target.parts[term.row as usize] else { continue };
            for (j, monomial) in monomials.iter().enumerate().filter(|(_, monomial)| term.monomial & !**monomial == 0) {
                let (mut rest, mut exponents) = (monomial ^ term.monomial, vec![0; ring.variables()]);
                let sign = field.integer(if is_odd(term.monomial, rest) { -1 } else { 1 });
                // Where U^a goes to U^0 = S, the one variable that is left becomes a linear form.
                for factor in (0..factors.len()).filter(|&f| from[f] > 0 && to[f] == 0).map(|f| &factors[f]) {
                    let k = members(rest).find(|k| factor.contains(k)).unwrap_or_default();
                    (exponents[k], rest) = (1, rest ^ 1 << k | 1 << factor.start);
                }
                let i = images.iter().position(|&image| image == rest).unwrap_or_default();
                entries.push((
                    first_row + i,
                    first_column + j,
                    ring.from_terms([(exponents, field.mul(&sign, &term.coefficient))])?,
                ));
            }
        }
    }
    let [rows, columns] = [&target, &source].map(|bundles| bundles.relations.target_degrees().clone());
    let [target, source] = [target, source].map(|bundles| Subquotient::cokernel(&ring.into(), bundles.relations));
    Ok(Homomorphism::assemble(target?, source?, Matrix::homogeneous(ring, rows, columns, entries)?))
}

/// The complex of bundles for a complex of free left modules.
pub(crate) fn beilinson_complex<F: Field>(complex: &ChainComplex<F>, ring: &Ring<F>) -> Result<ChainComplex<F>> {
    let (lowest, highest) = complex.indices().into_inner();
    let map = |i: i64| beilinson(complex.differential(i).matrix(), ring);
    match lowest == highest {
        true => ChainComplex::from(map(lowest)?.source().clone()).shift(-lowest),
        false => ChainComplex::new(lowest, &(lowest + 1..=highest).map(map).collect::<Result<Vec<_>>>()?),
    }
}
